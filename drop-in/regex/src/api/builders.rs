//! Every way to make a `Regex` or a `RegexSet` at run time.

use alloc::string::String;
use core::str::FromStr;

use super::super::IS_UTF8;
use super::regex::Regex;
use super::set::RegexSet;
use crate::dynamic::Settings;
use crate::engine::Engine;
use crate::error::Error;
use crate::set::SetEngine;

/// The methods that both builders have.
macro_rules! settings {
    () => {
        settings! {
            /// Sets the flag `u`, which is on by default: classes and case folding know Unicode.
            unicode(yes: bool);
            /// Sets the flag `i`: letters match in either case.
            case_insensitive(yes: bool);
            /// Sets the flag `m`: `^` and `$` match at each line.
            multi_line(yes: bool);
            /// Sets the flag `s`: `.` matches the end of a line too.
            dot_matches_new_line(yes: bool);
            /// Sets the flag `R`: `\r`, `\n` and `\r\n` each end a line.
            crlf(yes: bool);
            /// Sets the byte that ends a line, in place of `\n`.
            line_terminator(byte: u8);
            /// Sets the flag `U`: `a*` is lazy, and `a*?` is greedy.
            swap_greed(yes: bool);
            /// Sets the flag `x`: white space means nothing, and `#` starts a comment.
            ignore_whitespace(yes: bool);
            /// Allows octal escapes such as `\101`.
            octal(yes: bool);
            /// Sets how deeply a pattern may nest.
            nest_limit(limit: u32);
        }

        /// Sets about how many bytes the NFA may take. The default is 10 MiB.
        pub fn size_limit(&mut self, bytes: usize) -> &mut Self {
            self.0.size_limit = bytes;
            self
        }

        /// Sets about how many bytes the lazy DFA may take in each thread. The default is 2 MiB.
        pub fn dfa_size_limit(&mut self, bytes: usize) -> &mut Self {
            self.0.dfa_size_limit = bytes;
            self
        }
    };
    ($($(#[$doc:meta])* $name:ident($value:ident: $Value:ty);)+) => {$(
        $(#[$doc])*
        pub fn $name(&mut self, $value: $Value) -> &mut Self {
            self.0.syntax = self.0.syntax.$name($value);
            self
        }
    )+};
}

/// Makes a [`Regex`] at run time, with flags and limits.
#[derive(Clone, Debug)]
pub struct RegexBuilder(Settings);

impl RegexBuilder {
    /// A builder with the default settings. The pattern is not read until it is built.
    pub fn new(pattern: &str) -> Self {
        RegexBuilder(Settings::new([pattern], IS_UTF8))
    }

    /// Compiles the pattern.
    pub fn build(&self) -> Result<Regex, Error> {
        Ok(Regex(Engine::Dynamic(self.0.engine()?)))
    }

    settings!();
}

/// Makes a [`RegexSet`] at run time, with flags and limits.
#[derive(Clone, Debug)]
pub struct RegexSetBuilder(Settings);

impl RegexSetBuilder {
    /// A builder with the default settings. The patterns are not read until it is built.
    pub fn new<I: IntoIterator<Item = S>, S: AsRef<str>>(patterns: I) -> Self {
        RegexSetBuilder(Settings::new(patterns, IS_UTF8))
    }

    /// Compiles the patterns.
    pub fn build(&self) -> Result<RegexSet, Error> {
        Ok(RegexSet(SetEngine::Dynamic(self.0.set()?)))
    }

    settings!();
}

impl Regex {
    /// Compiles a pattern at run time. For a literal, `regex!` has done that already.
    pub fn new(pattern: &str) -> Result<Regex, Error> {
        RegexBuilder::new(pattern).build()
    }
}

impl FromStr for Regex {
    type Err = Error;

    fn from_str(pattern: &str) -> Result<Regex, Error> {
        Regex::new(pattern)
    }
}

impl TryFrom<&str> for Regex {
    type Error = Error;

    fn try_from(pattern: &str) -> Result<Regex, Error> {
        Regex::new(pattern)
    }
}

impl TryFrom<String> for Regex {
    type Error = Error;

    fn try_from(pattern: String) -> Result<Regex, Error> {
        Regex::new(&pattern)
    }
}

impl RegexSet {
    /// Compiles the patterns at run time. They are numbered from 0, in order.
    pub fn new<I: IntoIterator<Item = S>, S: AsRef<str>>(patterns: I) -> Result<RegexSet, Error> {
        RegexSetBuilder::new(patterns).build()
    }
}
