//! A `regex` item as a value of no size, whose methods are the functions of its module.

use super::super::whole::matcher::{Matcher, Whole};
use super::captures::{CaptureMatches, Captures, captures};
use super::replace::{Closure, Replaced, Replacer, replace};
use super::split::{Split, split};
use super::{Match, Matches, is_match, matches};

/// A regular expression that is already compiled.
#[derive(Clone, Copy, Default)]
pub struct Regex<R>(pub R);

macro_rules! methods {
    ($(fn $name:ident $(<$life:lifetime>)? ($($argument:ident: $kind:ty),*) -> $result:ty = $body:expr;)*) => {$(
        #[inline]
        #[must_use]
        #[allow(clippy::double_must_use)]
        pub fn $name $(<$life>)? (self, $($argument: $kind),*) -> $result {
            $body
        }
    )*};
}

// `Captures` has no name outside, so a closure needs a method that tells it its parameter's type.
macro_rules! replacing_methods {
    ($(fn $name:ident, $by_closure:ident($($argument:ident)?) = $limit:expr;)*) => {$(
        #[inline]
        pub fn $name<'a, With: Replacer<'a, R, Kind>, Kind>(
            self,
            text: &'a R::Text,
            $($argument: usize,)?
            with: With,
        ) -> Replaced<'a, R, With, Kind> {
            replace(text, $limit, with)
        }

        #[inline]
        pub fn $by_closure<'a, With: FnMut(&Captures<'a, R>) -> Piece, Piece: AsRef<R::Text>>(
            self,
            text: &'a R::Text,
            $($argument: usize,)?
            with: With,
        ) -> Replaced<'a, R, With, Closure> {
            replace(text, $limit, with)
        }
    )*};
}

impl<R: super::Regex + Whole> Regex<R> {
    methods! {
        fn accepts(text: &R::Text) -> bool = R::accepts_all(text.as_ref());
        fn matcher() -> Matcher<R> = Matcher::new();
        fn is_match(text: &R::Text) -> bool = is_match::<R>(text, 0);
        fn is_match_at(text: &R::Text, start: usize) -> bool = is_match::<R>(text, start);
        fn find<'a>(text: &'a R::Text) -> Option<Match<'a, R::Text>> = matches::<R>(text, 0).next();
        fn find_at<'a>(text: &'a R::Text, start: usize) -> Option<Match<'a, R::Text>> =
            matches::<R>(text, start).next();
        fn find_iter<'a>(text: &'a R::Text) -> Matches<'a, R> = matches(text, 0);
        fn captures<'a>(text: &'a R::Text) -> Option<Captures<'a, R>> = captures(text, 0).next();
        fn captures_at<'a>(text: &'a R::Text, start: usize) -> Option<Captures<'a, R>> =
            captures(text, start).next();
        fn captures_iter<'a>(text: &'a R::Text) -> CaptureMatches<'a, R> = captures(text, 0);
        fn captures_len() -> usize = R::NAMES.len();
        fn capture_names() -> impl ExactSizeIterator<Item = Option<&'static str>> + Clone =
            R::NAMES.iter().copied();
        fn split<'a>(text: &'a R::Text) -> Split<'a, R> = split(text, usize::MAX);
        fn splitn<'a>(text: &'a R::Text, limit: usize) -> Split<'a, R> = split(text, limit);
    }

    replacing_methods! {
        fn replace, replace_with() = 1;
        fn replace_all, replace_all_with() = 0;
        fn replacen, replacen_with(limit) = limit;
    }
}
