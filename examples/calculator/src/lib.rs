//! The lexer and the parser of arithmetic.

include!(concat!(env!("OUT_DIR"), "/calc.rs"));
lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, unused_imports)]
    pub grammar
);

#[cfg(doctest)]
#[doc = include_str!("../../../docs/parsers.md")]
struct Manual;
