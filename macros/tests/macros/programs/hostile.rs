//! A crate in which no usual name means what it usually does.

#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, rust_2018_idioms, unreachable_pub, unused_qualifications)]
#![deny(clippy::all, clippy::pedantic)]

#[allow(unused_macros)]
#[macro_use]
mod macros {
    macro_rules! assert { () => {} }
    macro_rules! matches { () => {} }
    macro_rules! write { () => {} }
    macro_rules! compile_error { () => {} }
}

#[allow(missing_docs, non_camel_case_types, non_snake_case, non_upper_case_globals)]
pub mod names {
    pub const plain: u8 = 0;
    pub const extras: u8 = 0;
    pub static source: u8 = 0;
    pub struct Option;
    pub struct Result;
    pub struct Default;
    pub struct Iterator;
    pub struct Kind;
    pub struct Skip;
    pub struct str;
    pub struct usize;
    pub fn Some() {}
    pub fn Ok() {}
    pub mod core {}
    pub mod automaton {}
}

pub use self::names::*;

fn lexer() -> u8 {
    1
}

fn kind<'a>(_: &mut token_lexer::Lexer<'a, Token<'a>>) -> u8 {
    2
}

fn skip<'a>(_: &mut token_lexer::Lexer<'a, Token<'a>>) -> u8 {
    3
}

/// Its variants have the names of what the derive declares.
#[derive(::kleene_macros::Lexer)]
#[kleene(skip r"\s+")]
pub enum Token<'a> {
    /// A keyword.
    #[token("if")]
    #[token("else")]
    #[token("while")]
    Error,
    /// A word.
    #[regex(r"\w+", priority = 1)]
    Extras(&'a ::core::primitive::str),
    /// Its callbacks are this crate's.
    #[token("+", |_| lexer())]
    #[token("-", kind)]
    #[token("*", skip)]
    Output(u8),
    /// Text that could end a comment or a literal.
    #[regex(r#"/\*"\$s.*\*/\u{202E}"#)]
    K0,
    /// Its laziness makes no difference.
    #[regex("<[^>]*?>")]
    #[regex("#[a-z]+?[0-9]+")]
    Tag,
    /// It can change, and has no rule.
    Cell(::core::cell::Cell<u8>),
}

#[derive(::kleene_macros::Lexer)]
enum Private {
    #[token("a")]
    Only,
    #[token("b", logos::skip)]
    Skipped,
    #[token("c", |_| false)]
    Rejected,
}

/// It has no rules.
#[derive(::kleene_macros::Lexer)]
pub enum Empty {}

::kleene_macros::regex!(pub public = r"(?<type>\w+) \*/ $text");
::kleene_macros::regex!(private = "a\nmod b \\{\nassert!(x)");

/// Uses what is private.
#[must_use]
pub fn any(text: &::core::primitive::str) -> bool {
    let first = ::core::iter::Iterator::next(&mut Private::lexer(text));
    first.is_some() || private::is_match(text) || ::kleene_macros::regex!("a|b").is_match(text)
}
