//! A crate that uses little of its lexers, and forbids what is unused.

#![forbid(dead_code, unused_imports, unreachable_pub, unused_variables, unused_macros)]
#![deny(warnings, clippy::all, clippy::pedantic)]

#[derive(kleene_macros::Lexer)]
#[kleene(skip " +", simd)]
pub(crate) enum Token {
    #[token("if")]
    #[token("else")]
    #[token("while")]
    Keyword,
    #[regex(r"\w+", |_| (true), priority = 1)]
    Word,
    #[regex("'[^']*'", logos::skip)]
    Text,
}

#[must_use]
pub fn count(text: &str) -> usize {
    Token::lexer(text).count()
}
