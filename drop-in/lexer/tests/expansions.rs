//! What the derive expands to compiles where lints are forbidden, and no usual name means what it usually does.

#![no_implicit_prelude]
#![forbid(unsafe_code, dead_code, unused_imports, unreachable_pub, unused_variables, unused_mut)]
#![deny(warnings, rust_2018_idioms, unused_qualifications, clippy::all, clippy::pedantic)]
#![allow(non_camel_case_types, non_snake_case, non_upper_case_globals)]

use ::kleene_lexer::{self as renamed, Logos};

struct usize;
struct Option(usize);
const plain: Option = Option(usize);
static source: u8 = 1;
const bytes: u8 = 2;

fn Kind<'s, T: Logos<'s>>(_: &mut renamed::Lexer<'s, T>) -> u8 {
    source + bytes
}

#[derive(Logos, Debug, PartialEq)]
enum Token {
    #[regex("<[^>]*?>")]
    Error,
    #[regex(r"\w+", Kind)]
    Some(u8),
    #[token(" ", kleene_lexer::skip)]
    Blank,
}

mod inner {
    #[derive(super::Logos)]
    #[logos(crate = super::renamed)]
    pub(crate) enum Up {}
}

#[derive(Logos)]
#[logos(crate = self::renamed)]
enum Here {}

#[derive(Logos)]
#[logos(crate = ::kleene_lexer)]
enum Rooted {}

#[test]
fn the_names_of_the_user_are_left_alone() {
    use ::std::iter::Iterator as _;
    let Option(usize) = plain;
    ::std::assert!(Token::lexer("<a> é").flatten().eq([Token::Error, Token::Some(3)]));
    let errors =
        [inner::Up::lexer("a").count(), Here::lexer("é").count(), Rooted::lexer("").count()];
    ::std::assert_eq!(errors, [1, 1, 0]);
}
