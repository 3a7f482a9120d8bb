#[inline]
fn after_blanks(_: usize, _: &[u8], at: usize) -> usize {
    at
}

/// This DFA is too large to be written out as code, so the table lexes every token.
#[inline]
fn scan_directly(_: usize, _: &[u8], at: usize) -> (Step, usize) {
    (Step::Unsure, at)
}
