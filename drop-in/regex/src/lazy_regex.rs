//! What the crate has in common with lazy-regex, so that it can stand in for that too.

use alloc::borrow::Cow;

#[cfg(feature = "std")]
#[doc(no_inline)]
pub use once_cell::sync::Lazy;

#[doc(no_inline)]
pub use crate::bytes::{Regex as BytesRegex, RegexBuilder as BytesRegexBuilder};
use crate::text::api::Regex;

/// Defines each macro, and its twin for bytes. `$d` is a dollar, which a macro cannot otherwise write.
macro_rules! macros {
    ($d:tt $($(#[$doc:meta])* $kind:ident: $text:ident, $bytes:ident;)*) => {$(
        $(#[$doc])*
        #[macro_export]
        macro_rules! $text {
            ($d($d input:tt)*) => { $crate::__private::compile!($crate text $kind $d($d input)*) };
        }

        #[doc = concat!("[`", stringify!($text), "!`] for a haystack of bytes.")]
        #[macro_export]
        macro_rules! $bytes {
            ($d($d input:tt)*) => { $crate::__private::compile!($crate bytes $kind $d($d input)*) };
        }
    )*};
}

macros! {$
    /// A `Lazy<Regex>`. In new code, a `static` can hold what [`regex!`](crate::regex!) gives.
    ///
    /// ```
    /// use kleene_regex::{Lazy, Regex, lazy_regex};
    ///
    /// static GREETING: Lazy<Regex> = lazy_regex!("^hello"i);
    /// assert!(GREETING.is_match("Hello, world"));
    /// ```
    lazy: lazy_regex, bytes_lazy_regex;

    /// Whether a text has a match.
    ///
    /// ```
    /// assert!(kleene_regex::regex_is_match!("[0-9]{4}", "in 2027"));
    /// ```
    is_match: regex_is_match, bytes_regex_is_match;

    /// The text of the first match.
    ///
    /// ```
    /// assert_eq!(kleene_regex::regex_find!("[0-9]+", "room 101"), Some("101"));
    /// ```
    find: regex_find, bytes_regex_find;

    /// The first match and each of its groups, as a tuple. A group that took no part is empty.
    ///
    /// ```
    /// let found = kleene_regex::regex_captures!(r"(\w+)=(\d+)?", "width=");
    /// assert_eq!(found, Some(("width=", "width", "")));
    /// ```
    captures: regex_captures, bytes_regex_captures;

    /// The [`Captures`](crate::Captures) of each successive match.
    ///
    /// ```
    /// let keys = kleene_regex::regex_captures_iter!(r"(\w)=", "x=1 y=2").map(|it| it.extract().1);
    /// assert!(keys.eq([["x"], ["y"]]));
    /// ```
    captures_iter: regex_captures_iter, bytes_regex_captures_iter;

    /// A text with its first match replaced. A closure takes the match and then each group, and anything
    /// else is a [`Replacer`](crate::Replacer).
    ///
    /// ```
    /// let swapped = kleene_regex::regex_replace!(r"(\w)-(\w)", "a-b c-d", |_, x, y| format!("{y}-{x}"));
    /// assert_eq!(swapped, "b-a c-d");
    /// ```
    replace: regex_replace, bytes_regex_replace;

    /// The same as [`regex_replace!`], for every match.
    replace_all: regex_replace_all, bytes_regex_replace_all;

    /// A text without its first match. It is borrowed if what is left is in one piece.
    ///
    /// ```
    /// assert_eq!(kleene_regex::regex_remove!(r"\.\w+$", "notes.txt"), "notes");
    /// ```
    remove: regex_remove, bytes_regex_remove;

    /// The same as [`regex_remove!`], for every match.
    remove_all: regex_remove_all, bytes_regex_remove_all;

    /// If a text has a match, `Some` of an expression in which each named group is a variable.
    ///
    /// ```
    /// assert_eq!(kleene_regex::regex_if!(r"(?<share>\d+)%", "75%", share.len()), Some(2));
    /// ```
    if: regex_if, bytes_regex_if;

    /// `Some` of the expression for the first pattern that matches, in which each named group is a variable.
    ///
    /// All the patterns are looked for in one pass. An arm that can never be reached gets a warning.
    ///
    /// ```
    /// let steps = kleene_regex::regex_switch!("go 3",
    ///     "^stop$" => 0,
    ///     r"^go (?<count>[0-9]{1,4})$" => count.parse().unwrap(),
    /// );
    /// assert_eq!(steps, Some(3));
    /// ```
    switch: regex_switch, bytes_regex_switch;
}

/// What [`regex_remove!`] does, for any `Regex`.
pub fn remove_match<'h>(pattern: &Regex, haystack: &'h str) -> Cow<'h, str> {
    pattern.__remove(haystack, 1)
}

/// What [`regex_remove_all!`] does, for any `Regex`.
pub fn remove_all_matches<'h>(pattern: &Regex, haystack: &'h str) -> Cow<'h, str> {
    pattern.__remove(haystack, usize::MAX)
}

/// [`remove_match`] for a haystack of bytes.
pub fn bytes_remove_match<'h>(pattern: &BytesRegex, haystack: &'h [u8]) -> Cow<'h, [u8]> {
    pattern.__remove(haystack, 1)
}

/// [`remove_all_matches`] for a haystack of bytes.
pub fn bytes_remove_all_matches<'h>(pattern: &BytesRegex, haystack: &'h [u8]) -> Cow<'h, [u8]> {
    pattern.__remove(haystack, usize::MAX)
}
