#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]
#![cfg_attr(not(all(feature = "lexers", feature = "search")), allow(dead_code))]

mod cache;
mod cursor;
#[cfg(feature = "lexers")]
mod derive;
#[cfg(feature = "search")]
mod linked;
mod origins;
mod problems;
#[cfg(feature = "search")]
mod regex;
mod template;
mod tokens;

use proc_macro::TokenStream;

#[cfg(doctest)]
#[doc = include_str!("../MANUAL.md")]
struct Manual;

/// Compiles a regular expression, to a value of no size or to a module.
///
/// ```
/// let pair = kleene_macros::regex!(r"(?<key>\w+)=(?<value>\d+)");
/// let groups = pair.captures("width=80").unwrap().groups();
/// assert_eq!((groups.key, groups.value), ("width", "80"));
///
/// kleene_macros::regex!(pub month = r"(\d{4})-(\d\d)");
/// assert_eq!(month::replace_all("in 2026-12", "$2/$1").to_string(), "in 12/2026");
/// ```
///
/// | After the pattern | Does |
/// |---|---|
/// | `, bytes` | takes `&[u8]`, as `regex::bytes` does. A byte string implies it, and `(?-u)` |
/// | `, simd` | adds vector code, which needs a little `unsafe`, and `std` |
#[cfg(feature = "search")]
#[proc_macro]
pub fn regex(input: TokenStream) -> TokenStream {
    regex::expand(input).unwrap_or_else(first_error)
}

/// What the macros of `kleene-regex` call. It is no part of the API.
#[doc(hidden)]
#[cfg(feature = "search")]
#[proc_macro]
pub fn __linked(input: TokenStream) -> TokenStream {
    linked::expand(input).unwrap_or_else(problems::Error::into_tokens)
}

/// Defines the table that the patterns of `kleene-regex` share. It is no part of the API.
#[doc(hidden)]
#[cfg(feature = "search")]
#[proc_macro]
pub fn __common_unicode(_: TokenStream) -> TokenStream {
    template::parse(&kleene_core::search::expansion::common_unicode())
}

/// One error is an expression or an item, whichever is wanted where the macro stands.
fn first_error(errors: Vec<problems::Error>) -> TokenStream {
    errors.into_iter().take(1).flat_map(problems::Error::into_tokens).collect()
}

/// Makes a lexer for an enum of tokens, from the attributes that logos reads.
///
/// ```
/// use kleene_macros::Lexer;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[kleene(skip r"\s+")]
/// enum Token<'a> {
///     #[token("let", ignore(case))]
///     Let,
///     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
///     Int(u64),
///     #[regex(r"\w+", priority = 1)]
///     Name(&'a str),
/// }
///
/// let tokens: Vec<_> = Token::lexer("LET x 42 ?").collect();
/// assert_eq!(tokens, [Ok(Token::Let), Ok(Token::Name("x")), Ok(Token::Int(42)), Err(())]);
/// ```
///
/// Beside `Token` it puts a module `token_lexer`, which has what the `logos` crate would: `Lexer`,
/// `SpannedIter`, `Span`, `Skip`, `Filter`, `FilterResult` and `skip`.
///
/// | In `#[kleene(…)]` or `#[logos(…)]` | Does |
/// |---|---|
/// | `skip "…"`, `skip("…", …)` | passes over what the pattern matches |
/// | `extras = Type` | gives the lexer a field for callbacks to use |
/// | `error = Type`, `error(Type, callback)` | replaces `()` as the error |
/// | `subpattern name = "…"` | defines `(?&name)` |
/// | `utf8 = false` | lexes `&[u8]` |
/// | `lifetime = 'a`, `type T = Type` | says what the enum's parameters are |
/// | `module = name` | names the module |
/// | `simd` | adds vector code, which needs a little `unsafe` |
///
/// A `#[token]`, a `#[regex]` or a `skip` may have a callback, `priority = N` and `ignore(case)`.
#[cfg(feature = "lexers")]
#[proc_macro_derive(Lexer, attributes(kleene, logos, token, regex, error))]
pub fn derive_lexer(input: TokenStream) -> TokenStream {
    derive::expand(input, derive::Way::Embedded)
}

// `kleene_lexer::Logos`. Under this name it is no part of the API.
#[doc(hidden)]
#[cfg(feature = "lexers")]
#[proc_macro_derive(__Logos, attributes(kleene, logos, token, regex, error, extras, end))]
pub fn derive_logos(input: TokenStream) -> TokenStream {
    derive::expand(input, derive::Way::Linked)
}
