//! Reads patterns, and takes the compiler's problems back to their literals.

use kleene::macros::{Pattern, Problem};
use proc_macro::{Span, TokenTree};

use crate::cursor::Cursor;
use crate::problems::{Error, Result};

/// Where each pattern that was handed to the compiler stands.
#[derive(Default)]
pub struct Origins(Vec<Span>);

impl Origins {
    /// Reads the literal that comes next.
    pub fn pattern(&mut self, input: &mut Cursor) -> Result<Pattern> {
        let missing = input.expected("a string literal");
        let Some(TokenTree::Literal(literal)) = input.next() else { return Err(missing) };
        self.0.push(literal.span());
        Pattern::from_literal(&literal.to_string(), self.0.len() - 1).ok_or(missing)
    }

    /// `whole` is the place to blame when no one pattern is.
    pub fn locate(&self, problems: Vec<Problem>, whole: Span) -> Vec<Error> {
        let locate = |Problem { origin, message }| {
            Error::new(origin.map_or(whole, |origin| self.0[origin]), message)
        };
        problems.into_iter().map(locate).collect()
    }
}
