#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
/// The crate itself, as lazy-regex offers the `regex` crate.
#[doc(hidden)]
pub extern crate self as regex;

pub mod bytes;
#[cfg(feature = "dynamic")]
mod dynamic;
mod engine;
mod error;
mod lazy_regex;
mod set;
mod text;

use alloc::string::String;

pub use error::Error;
pub use lazy_regex::*;
pub use text::api::*;

#[cfg(doctest)]
#[doc = include_str!("../MANUAL.md")]
struct Manual;

/// Compiles a pattern with your program, to a `&'static` [`Regex`].
///
/// The pattern is a string literal, or a `concat!` of literals. [Flags](crate#lazy-regex) may end the literal, as in
/// `"holmes"i`. After it, `, simd` adds vector code, which helps most in looking for something rare.
///
/// ```
/// use kleene_regex::regex;
///
/// let patterns = [regex!("[0-9]+"), regex!(concat!("(?i)", "holmes"), simd)];
/// assert!(patterns.iter().all(|pattern| pattern.is_match("Holmes, 221B")));
/// ```
#[macro_export]
macro_rules! regex {
    ($($input:tt)*) => {
        $crate::__private::compile!($crate text regex $($input)*)
    };
}

/// Compiles a pattern with your program, to a `&'static` [`bytes::Regex`](crate::bytes::Regex).
///
/// It takes what [`regex!`](crate::regex!) does. Under `(?-u)` the pattern may match bytes that are not UTF-8.
#[macro_export]
macro_rules! bytes_regex {
    ($($input:tt)*) => {
        $crate::__private::compile!($crate bytes regex $($input)*)
    };
}

/// Compiles several patterns with your program, to a `&'static` [`RegexSet`].
///
/// Each is a string literal, or a `concat!` of literals.
///
/// ```
/// let routes = kleene_regex::regex_set![r"^/users/(?<id>\d+)$", "^/users/", "^/posts/"];
/// assert!(routes.matches("/users/7").iter().eq([0, 1]));
///
/// let (route, groups) = routes.first("/users/7").unwrap();
/// assert_eq!((route, &groups["id"]), (0, "7"));
/// ```
#[macro_export]
macro_rules! regex_set {
    ($($input:tt)*) => {
        $crate::__private::compile!($crate text set $($input)*)
    };
}

/// Compiles several patterns with your program, to a `&'static` [`bytes::RegexSet`](crate::bytes::RegexSet).
///
/// It takes what [`regex_set!`](crate::regex_set!) does.
#[doc(hidden)]
#[macro_export]
macro_rules! __bytes_regex_set {
    ($($input:tt)*) => {
        $crate::__private::compile!($crate bytes set $($input)*)
    };
}

/// The pattern that matches just `text`.
pub fn escape(text: &str) -> String {
    let mut pattern = String::with_capacity(text.len());
    for character in text.chars() {
        if r"\#$&()*+-.?[]^{|}~".contains(character) {
            pattern.push('\\');
        }
        pattern.push(character);
    }
    pattern
}

/// What the macros expand to. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::set::CompiledSet;
    pub use kleene_macros::__linked as compile;
    pub use kleene_runtime as runtime;
    use runtime::classes;

    kleene_macros::__common_unicode!();

    /// Nothing has this trait. It turns a call that needs `dynamic` into advice.
    #[diagnostic::on_unimplemented(
        message = "`Regex::new`, `RegexSet::new` and the builders need the feature `dynamic` of `kleene-regex`",
        label = "this would be compiled at run time",
        note = "if the pattern is a literal, write `regex!(\"…\")` in place of `Regex::new(\"…\").unwrap()`",
        note = "for a builder, put its flags in the pattern: `regex!(\"(?i)…\")`",
        note = "for a set, write `regex_set![\"…\", \"…\"]`",
        note = "`kleene migrate` makes these edits",
        note = "otherwise add `features = [\"dynamic\"]` to the dependency in Cargo.toml"
    )]
    pub trait PatternAtRunTime {
        /// With this unknown, rustc says nothing of the methods that are called on it.
        type Builder;

        fn never(self) -> !;
    }
}
