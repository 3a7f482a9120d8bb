//! Reads patterns, and takes the compiler's problems back to their literals.

use kleene_core::expansion::{Pattern, Problem};
use proc_macro::{Group, Literal, Span, TokenStream, TokenTree};

use crate::cursor::Cursor;
use crate::problems::{Error, Result};

/// Where each pattern that was handed to the compiler stands.
#[derive(Default)]
pub struct Origins {
    spans: Vec<Span>,
    /// What to write in place of something that is no literal.
    advice: &'static str,
}

impl Origins {
    pub fn with_advice(advice: &'static str) -> Self {
        Origins { spans: Vec::new(), advice }
    }

    /// Reads the literal that comes next, or a `concat!` of literals.
    pub fn pattern(&mut self, input: &mut Cursor) -> Result<Pattern> {
        let (missing, origin) = (input.expected("a string literal"), self.spans.len());
        if let Some(arguments) = concat_arguments(input) {
            self.spans.push(arguments.span());
            let refusal = "`concat!` can join only strings, characters and decimal integers here";
            return Pattern::from_concatenation(&literals(&arguments)?, origin)
                .ok_or_else(|| Error::new(arguments.span(), refusal));
        }
        let advice = if input.is_empty() { "" } else { self.advice };
        let not_a_literal = input.expected(&format!("a string literal{advice}"));
        let Some(TokenTree::Literal(literal)) = input.next() else { return Err(not_a_literal) };
        self.spans.push(literal.span());
        Pattern::from_literal(&literal.to_string(), origin).ok_or(missing)
    }

    /// The blocks that make rustc show these warnings.
    pub fn warnings(&self, warnings: Vec<Problem>) -> TokenStream {
        self.locate(warnings, Span::call_site()).into_iter().map(Error::into_warning).collect()
    }

    /// `whole` is the place to blame when no one pattern is.
    pub fn locate(&self, problems: Vec<Problem>, whole: Span) -> Vec<Error> {
        let locate = |Problem { origin, message }| {
            Error::new(origin.map_or(whole, |origin| self.spans[origin]), message)
        };
        problems.into_iter().map(locate).collect()
    }
}

/// Passes a call of `concat!`, by any path, if one comes next.
fn concat_arguments(input: &mut Cursor) -> Option<Group> {
    let is_path = |ahead: usize| [":", "core", "std"].iter().any(|part| input.is(ahead, part));
    let name = (0..).find(|&ahead| !is_path(ahead))?;
    if !input.is(name, "concat") || !input.is(name + 1, "!") {
        return None;
    }
    if let TokenTree::Group(arguments) = input.nth(name + 2)? { Some(arguments) } else { None }
}

/// The arguments of `concat!` as they are written, with those of any inner call in its place.
fn literals(arguments: &Group) -> Result<Vec<String>> {
    let (mut input, mut found) = (Cursor::inside(arguments), Vec::new());
    while !input.is_empty() {
        let missing = input.expected("a literal, since no other macro is expanded before this one");
        match concat_arguments(&mut input) {
            Some(inner) => found.extend(literals(&inner)?),
            None => match input.next() {
                Some(TokenTree::Literal(literal)) => found.push(literal.to_string()),
                _ => return Err(missing),
            },
        }
        input.separator()?;
    }
    Ok(found)
}

/// A literal with the value of a pattern.
pub fn literal(pattern: &Pattern) -> Literal {
    match pattern.is_byte_string() {
        true => Literal::byte_string(pattern.value()),
        false => Literal::string(&String::from_utf8_lossy(pattern.value())),
    }
}
