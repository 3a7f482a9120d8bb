//! The functions of a `search` item's module.

#![allow(unused_macros, unused_imports, reason = "only generated code calls it")]

macro_rules! search_api {
    ($runtime:ident, $Engine:ty, $Text:ty) => {
        /// Whether `text` holds a match anywhere.
        #[inline]
        #[must_use]
        pub fn is_match(text: &$Text) -> bool {
            $runtime::search::is_match(<$Engine>::default(), text.as_ref(), 0)
        }

        /// The leftmost match in `text`, and of those the longest, as a range of bytes.
        #[inline]
        #[must_use]
        pub fn find(text: &$Text) -> Option<::core::ops::Range<usize>> {
            find_iter(text).next()
        }

        /// Each successive match in `text`. Finding them all takes time linear in its length.
        #[inline]
        pub fn find_iter(text: &$Text) -> Matches<'_> {
            $runtime::search::ranges::ranges(<$Engine>::default(), text.as_ref())
        }

        /// The iterator that [`find_iter`] returns.
        pub type Matches<'a> = $runtime::search::ranges::Ranges<'a, $Engine>;
    };
}

pub(crate) use search_api;
