//! The macros of `kleene-regex`, which links the run-time and has one type for every pattern.

mod call;
mod lazy_regex;

use call::Call;
use proc_macro::{Delimiter, TokenStream, TokenTree};

use crate::problems::{Error, Result};

/// The input is the crate's name, `text` or `bytes`, the kind of macro, and then what the user wrote.
pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let mut call = Call::new(input)?;
    match &call.input.ident("a kind of macro")?.to_string()[..] {
        "regex" => regex(call),
        "set" => set(call),
        kind => lazy_regex::expand(kind, call),
    }
}

fn regex(mut call: Call) -> Result<TokenStream> {
    let pattern = call.pattern()?;
    call.input.separator()?;
    call.options.simd = call.input.eat("simd").is_some();
    if call.options.simd {
        call.input.separator()?;
    }
    if !call.input.is_empty() {
        return Err(call.input.expected("only `simd` after the pattern"));
    }
    Ok(call.regex(&pattern)?.value)
}

fn set(mut call: Call) -> Result<TokenStream> {
    let is_list = |token: &TokenTree| matches!(token, TokenTree::Group(it) if it.delimiter() == Delimiter::Bracket);
    if call.input.peek(usize::from(call.input.is(0, "&"))).is_some_and(is_list) {
        let message = "`regex_set!` takes the patterns themselves, with no array around them\n\
                       help: write `regex_set![\"…\", \"…\"]`";
        return Err(Error::new(call.input.span(), message));
    }
    let mut patterns = Vec::new();
    while !call.input.is_empty() {
        patterns.push(call.pattern()?);
        call.input.separator()?;
    }
    Ok(call.set(&patterns, false)?.value)
}
