//! Without `dynamic`, every way to make a `Regex` or a `RegexSet` at run time is an error that says what to write.

use super::regex::Regex;
use super::set::RegexSet;
use crate::__private::PatternAtRunTime;
use crate::error::Error;

/// Needs the feature `dynamic`. For a literal, put the flags in the pattern of a `regex!`.
#[derive(Clone, Debug)]
pub enum RegexBuilder {}

/// Needs the feature `dynamic`. For literals, put the flags in the patterns of a `regex_set!`.
#[derive(Clone, Debug)]
pub enum RegexSetBuilder {}

macro_rules! refuse {
    ($($Type:ident -> $Result:ty;)*) => {$(
        impl $Type {
            #[doc(hidden)]
            #[allow(clippy::new_ret_no_self, reason = "it is never called")]
            pub fn new<P: PatternAtRunTime>(pattern: P) -> $Result {
                pattern.never()
            }
        }
    )*};
}

refuse! {
    Regex -> Result<Regex, Error>;
    RegexSet -> Result<RegexSet, Error>;
    RegexBuilder -> P::Builder;
    RegexSetBuilder -> P::Builder;
}
