//! The functions that every pattern's module has.

#![allow(unused_macros, unused_imports, reason = "only generated code calls it")]

macro_rules! whole_api {
    ($runtime:ident, $Engine:ty, $Text:ty) => {
        /// Whether the whole of `text` matches.
        #[inline]
        #[must_use]
        pub fn accepts(text: &$Text) -> bool {
            <$Engine as $runtime::whole::matcher::Whole>::accepts_all(text.as_ref())
        }

        /// Tests a text in pieces, with `new()`, `feed(bytes)` and `accepts()`.
        pub type Matcher = $runtime::whole::matcher::Matcher<$Engine>;
    };
}

pub(crate) use whole_api;
