/// Whether the whole of `text` matches.
#[inline]
#[must_use]
pub fn accepts(text: &TEXT) -> bool {
    <engine::Engine as runtime::whole::matcher::Whole>::accepts_all(BYTES)
}

/// The same, for use in constants. At run time `accepts` is faster.
#[must_use]
pub const fn accepts_const(text: &TEXT) -> bool {
    engine::accepts_const(BYTES)
}

/// Tests a text in pieces, with `new()`, `feed(bytes)` and `accepts()`.
pub type Matcher = runtime::whole::matcher::Matcher<engine::Engine>;
