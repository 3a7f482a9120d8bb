//! Reads tokens one at a time. Types and expressions are only cut out, and left for rustc to parse.

use std::collections::VecDeque;

use proc_macro::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};

use crate::problems::{Error, Result};
use crate::tokens::is;

pub struct Cursor {
    tokens: VecDeque<TokenTree>,
    /// The place to blame when the tokens run out.
    end: Span,
}

/// What is being cut out, which decides whether `<` opens a bracket.
#[derive(Clone, Copy, PartialEq)]
pub enum Fragment {
    Type,
    Expression,
}

/// `#[…]`.
pub struct Attribute {
    pub tokens: TokenStream,
    /// Its name, unless that is a path.
    pub name: Option<Ident>,
    /// What follows the name.
    pub rest: Cursor,
}

impl Cursor {
    /// The invisible groups that `macro_rules!` puts around its arguments are opened.
    pub fn new(stream: TokenStream, end: Span) -> Self {
        let (mut tokens, mut pending) = (VecDeque::new(), Vec::from_iter(stream));
        while let Some(token) = pending.pop() {
            match token {
                TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                    pending.extend(group.stream());
                }
                _ => tokens.push_front(token),
            }
        }
        Cursor { tokens, end }
    }

    pub fn inside(group: &Group) -> Self {
        Cursor::new(group.stream(), group.span_close())
    }

    pub fn peek(&self, ahead: usize) -> Option<&TokenTree> {
        self.tokens.get(ahead)
    }

    pub fn peek_mut(&mut self) -> Option<&mut TokenTree> {
        self.tokens.front_mut()
    }

    pub fn is_empty(&self) -> bool {
        self.tokens.is_empty()
    }

    pub fn span(&self) -> Span {
        self.peek(0).map_or(self.end, TokenTree::span)
    }

    pub fn expected(&self, wanted: &str) -> Error {
        Error::new(self.span(), format!("expected {wanted}"))
    }

    /// Whether the token so far ahead is this word or this sign.
    pub fn is(&self, ahead: usize, text: &str) -> bool {
        self.peek(ahead).is_some_and(|token| is(token, text))
    }

    pub fn eat(&mut self, text: &str) -> Option<TokenTree> {
        if self.is(0, text) { self.next() } else { None }
    }

    pub fn expect(&mut self, text: &str) -> Result<TokenTree> {
        self.eat(text).ok_or_else(|| self.expected(&format!("`{text}`")))
    }

    pub fn ident(&mut self, wanted: &str) -> Result<Ident> {
        let missing = self.expected(wanted);
        let Some(TokenTree::Ident(ident)) = self.next() else { return Err(missing) };
        Ok(ident)
    }

    pub fn group(&mut self, delimiter: Delimiter) -> Option<Group> {
        let Some(TokenTree::Group(group)) = self.peek(0).cloned() else { return None };
        (group.delimiter() == delimiter).then(|| self.next()).map(|_| group)
    }

    /// What is inside the `(…)` that comes next, if one does.
    pub fn arguments(&mut self) -> Option<Cursor> {
        self.group(Delimiter::Parenthesis).as_ref().map(Cursor::inside)
    }

    /// Passes the comma after an element of a list, which the last one need not have.
    pub fn separator(&mut self) -> Result<()> {
        if self.is_empty() { Ok(()) } else { self.expect(",").map(drop) }
    }

    pub fn boolean(&mut self) -> Result<bool> {
        let value = self.is(0, "true");
        let word = self.eat("true").or_else(|| self.eat("false"));
        word.map(|_| value).ok_or_else(|| self.expected("`true` or `false`"))
    }

    pub fn attributes(&mut self) -> Vec<Attribute> {
        let mut attributes = Vec::new();
        while let Some(hash) = self.eat("#")
            && let Some(group) = self.group(Delimiter::Bracket)
        {
            let mut rest = Cursor::inside(&group);
            let name = rest.ident("a name").ok().filter(|_| !rest.is(0, ":"));
            let tokens = TokenStream::from_iter([hash, group.into()]);
            attributes.push(Attribute { tokens, name, rest });
        }
        attributes
    }

    /// `pub`, `pub(…)` or nothing.
    pub fn visibility(&mut self) -> TokenStream {
        let Some(keyword) = self.eat("pub") else { return TokenStream::new() };
        let scope = self.group(Delimiter::Parenthesis).map(TokenTree::from);
        [keyword].into_iter().chain(scope).collect()
    }

    /// All up to the next `,` or `>` that is no part of the fragment. It may be nothing.
    pub fn fragment(&mut self, fragment: Fragment) -> TokenStream {
        let mut taken: Vec<TokenTree> = Vec::new();
        if fragment == Fragment::Expression {
            taken.extend(self.eat("move"));
            taken.extend(self.closure_parameters());
        }
        let (mut depth, mut is_in_type) = (0, fragment == Fragment::Type);
        while let Some(token) = self.peek(0) {
            let follows = |text| taken.last().is_some_and(|last| is(last, text));
            let is_arrow = is(token, ">") && taken.last().is_some_and(is_joined_minus);
            if is_arrow || is(token, "as") {
                is_in_type = true;
            } else if is(token, "<") {
                depth += usize::from(is_in_type || depth > 0 || follows(":") || taken.is_empty());
            } else if is(token, ">") && depth > 0 {
                depth -= 1;
            } else if depth == 0 && (is(token, ",") || is(token, ">") && fragment == Fragment::Type)
            {
                break;
            } else if depth == 0 && fragment == Fragment::Expression {
                is_in_type &= matches!(token, TokenTree::Ident(_)) || is(token, ":");
            }
            taken.extend(self.next());
        }
        taken.into_iter().collect()
    }

    /// The same, which must not be nothing.
    pub fn required(&mut self, fragment: Fragment, wanted: &str) -> Result<TokenStream> {
        Some(self.fragment(fragment))
            .filter(|it| !it.is_empty())
            .ok_or_else(|| self.expected(wanted))
    }

    /// `|…|`, if that comes next.
    fn closure_parameters(&mut self) -> Vec<TokenTree> {
        let close = (1..self.tokens.len()).find(|&ahead| self.is(ahead, "|"));
        let length = close.filter(|_| self.is(0, "|")).map_or(0, |close| close + 1);
        self.tokens.drain(..length).collect()
    }
}

impl Iterator for Cursor {
    type Item = TokenTree;

    fn next(&mut self) -> Option<TokenTree> {
        self.tokens.pop_front()
    }
}

fn is_joined_minus(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(sign) if *sign == '-' && sign.spacing() == Spacing::Joint)
}
