// The type of a `regex!` that is an expression. It is printed inside the module that it calls.

use super::runtime::regex::replace::{Closure, Replacer};
use super::engine::Engine;
use super::{CaptureMatches, Captures, Match, Matcher, Matches, Replaced, Split};

/// A regular expression that is already compiled.
#[derive(Clone, Copy, Default)]
pub struct Regex;

macro_rules! methods {
    ($(fn $name:ident $(<$life:lifetime>)? ($($argument:ident: $kind:ty),*) -> $result:ty;)*) => {$(
        #[inline]
        #[must_use]
        pub fn $name $(<$life>)? (self, $($argument: $kind),*) -> $result {
            super::$name($($argument),*)
        }
    )*};
}

// `Captures` has no name outside, so a closure needs a method that tells it its parameter's type.
macro_rules! replacing_methods {
    ($(fn $name:ident, $by_closure:ident($($limit:ident)?);)*) => {$(
        #[inline]
        pub fn $name<'a, With: Replacer<'a, Engine, Kind>, Kind>(
            self,
            text: &'a Text,
            $($limit: usize,)?
            with: With,
        ) -> Replaced<'a, With, Kind> {
            super::$name(text, $($limit,)? with)
        }

        #[inline]
        pub fn $by_closure<'a, With: FnMut(&Captures<'a>) -> Piece, Piece: AsRef<Text>>(
            self,
            text: &'a Text,
            $($limit: usize,)?
            with: With,
        ) -> Replaced<'a, With, Closure> {
            super::$name(text, $($limit,)? with)
        }
    )*};
}

impl Regex {
    methods! {
        fn accepts(text: &Text) -> bool;
        fn is_match(text: &Text) -> bool;
        fn is_match_at(text: &Text, start: usize) -> bool;
        fn find<'a>(text: &'a Text) -> Option<Match<'a>>;
        fn find_at<'a>(text: &'a Text, start: usize) -> Option<Match<'a>>;
        fn find_iter<'a>(text: &'a Text) -> Matches<'a>;
        fn captures<'a>(text: &'a Text) -> Option<Captures<'a>>;
        fn captures_at<'a>(text: &'a Text, start: usize) -> Option<Captures<'a>>;
        fn captures_iter<'a>(text: &'a Text) -> CaptureMatches<'a>;
        fn captures_len() -> usize;
        fn capture_names() -> impl ExactSizeIterator<Item = Option<&'static str>> + Clone;
        fn split<'a>(text: &'a Text) -> Split<'a>;
        fn splitn<'a>(text: &'a Text, limit: usize) -> Split<'a>;
    }

    replacing_methods! {
        fn replace, replace_with();
        fn replace_all, replace_all_with();
        fn replacen, replacen_with(limit);
    }

    #[must_use]
    pub const fn accepts_const(self, text: &Text) -> bool {
        super::accepts_const(text)
    }

    /// Tests a text that arrives in pieces.
    #[must_use]
    pub fn matcher(self) -> Matcher {
        Matcher::new()
    }
}

impl ::core::fmt::Debug for Regex {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        f.debug_tuple("Regex").field(&super::super::PATTERN).finish()
    }
}
