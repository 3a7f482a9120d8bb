//! Questions about single tokens.

use proc_macro::{Ident, TokenTree};

/// Whether a token is this word or this sign.
pub fn is(token: &TokenTree, text: &str) -> bool {
    match token {
        TokenTree::Ident(ident) => {
            text.starts_with(char::is_alphabetic) && ident.to_string() == text
        }
        TokenTree::Punct(punct) => text.len() == 1 && text.starts_with(punct.as_char()),
        TokenTree::Group(_) | TokenTree::Literal(_) => false,
    }
}

/// An identifier without its `r#`.
pub fn name_of(ident: &Ident) -> String {
    ident.to_string().trim_start_matches("r#").into()
}
