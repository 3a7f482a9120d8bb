//! The functions of a `regex` item's module.

#![allow(unused_macros, unused_imports, reason = "only generated code calls it")]

macro_rules! regex_api {
    ($runtime:ident, $Engine:ty, $Text:ty) => {
        pub use $runtime::regex::replace::NoExpand;
        use $runtime::regex::{self, replace::Replacer};

        /// Whether `text` holds a match anywhere.
        #[inline]
        #[must_use]
        pub fn is_match(text: &$Text) -> bool {
            is_match_at(text, 0)
        }

        /// Whether a match starts at `start` or later. Anchors and boundaries still see the whole text.
        #[inline]
        #[must_use]
        pub fn is_match_at(text: &$Text, start: usize) -> bool {
            regex::is_match::<$Engine>(text, start)
        }

        /// The leftmost match in `text`.
        #[inline]
        #[must_use]
        pub fn find(text: &$Text) -> Option<Match<'_>> {
            find_at(text, 0)
        }

        /// The leftmost match that starts at `start` or later.
        #[inline]
        #[must_use]
        pub fn find_at(text: &$Text, start: usize) -> Option<Match<'_>> {
            regex::matches::<$Engine>(text, start).next()
        }

        /// Each successive match in `text`. Finding them all takes time linear in its length.
        #[inline]
        pub fn find_iter(text: &$Text) -> Matches<'_> {
            regex::matches(text, 0)
        }

        /// The groups of the leftmost match in `text`.
        #[inline]
        #[must_use]
        pub fn captures(text: &$Text) -> Option<Captures<'_>> {
            captures_at(text, 0)
        }

        /// The groups of the leftmost match that starts at `start` or later.
        #[inline]
        #[must_use]
        pub fn captures_at(text: &$Text, start: usize) -> Option<Captures<'_>> {
            regex::captures::captures(text, start).next()
        }

        /// The groups of each successive match in `text`.
        #[inline]
        pub fn captures_iter(text: &$Text) -> CaptureMatches<'_> {
            regex::captures::captures(text, 0)
        }

        /// The number of groups, counting the whole match.
        #[inline]
        #[must_use]
        pub fn captures_len() -> usize {
            capture_names().len()
        }

        /// The name of each group that has one.
        #[inline]
        pub fn capture_names() -> impl ExactSizeIterator<Item = Option<&'static str>> + Clone {
            <$Engine as $runtime::search::groups::Capturer>::NAMES.iter().copied()
        }

        /// The pieces of `text` between its matches.
        #[inline]
        pub fn split(text: &$Text) -> Split<'_> {
            splitn(text, usize::MAX)
        }

        /// At most `limit` such pieces, of which the last is all the rest.
        #[inline]
        pub fn splitn(text: &$Text, limit: usize) -> Split<'_> {
            regex::split::split(text, limit)
        }

        /// `text` with its first match replaced, as by [`replace_all`].
        #[inline]
        pub fn replace<'a, With: Replacer<'a, $Engine, Kind>, Kind>(
            text: &'a $Text,
            with: With,
        ) -> Replaced<'a, With, Kind> {
            replacen(text, 1, with)
        }

        /// `text` with each match replaced: by a template such as `"$1 ${name}"`, by what a closure makes
        /// of its `&Captures`, or by [`NoExpand`].
        #[inline]
        pub fn replace_all<'a, With: Replacer<'a, $Engine, Kind>, Kind>(
            text: &'a $Text,
            with: With,
        ) -> Replaced<'a, With, Kind> {
            replacen(text, 0, with)
        }

        /// The same for the first `limit` matches, or with 0, for all.
        #[inline]
        pub fn replacen<'a, With: Replacer<'a, $Engine, Kind>, Kind>(
            text: &'a $Text,
            limit: usize,
            with: With,
        ) -> Replaced<'a, With, Kind> {
            regex::replace::replace(text, limit, with)
        }

        /// A match or a group, with `start()`, `end()`, `range()`, and `as_str()` or `as_bytes()`.
        pub type Match<'a> = regex::Match<'a, $Text>;
        /// The groups of a match, with `groups()`, `get(1)`, `name("a")`, `iter()`, `extract()` and `[…]`.
        pub type Captures<'a> = regex::captures::Captures<'a, $Engine>;
        /// The iterator that [`find_iter`] returns.
        pub type Matches<'a> = regex::Matches<'a, $Engine>;
        /// The iterator that [`captures_iter`] returns.
        pub type CaptureMatches<'a> = regex::captures::CaptureMatches<'a, $Engine>;
        /// The iterator that [`split`] returns.
        pub type Split<'a> = regex::split::Split<'a, $Engine>;
        /// A text with its matches replaced. Take its pieces with `for_each`, or if it is a `str`, display it.
        pub type Replaced<'a, With, Kind> = regex::replace::Replaced<'a, $Engine, With, Kind>;
    };
}

pub(crate) use regex_api;
