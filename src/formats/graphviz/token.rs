//! The tokens of the DOT language.

use kleene_core::diagnostic::{Result, Source, Span, printable};
use kleene_core::syntax::quoted::closing_quote;
use logos::Logos;

use crate::formats::notes::plain::{without_entities, without_html};
use crate::syntax::extend_while;

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
pub(super) enum Token {
    /// White space or a comment, which the parser never sees. Unoptimised, logos would take a stack
    /// frame for each one in a row that it skipped.
    #[regex(r"[ \t\r\n\f]+")]
    #[regex("//|#", |lexer| extend_while(lexer, |c| c != '\n'))]
    #[token("/*", block_comment)]
    Blank,
    #[regex(r"[a-zA-Z0-9_.\u{80}-\u{10FFFF}]", |lexer| extend_while(lexer, is_in_word))]
    #[regex("-[0-9.]+")]
    Word,
    #[token("\"", quoted)]
    Quoted,
    #[token("<", html)]
    Html,
    #[token("->")]
    #[token("--")]
    Arrow,
    #[regex(r"[{}\[\];,=:+]", |lexer| lexer.slice().chars().next())]
    Sign(char),
}

fn is_in_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '_' | '.') || !c.is_ascii()
}

fn block_comment(lexer: &mut logos::Lexer<Token>) -> bool {
    lexer.remainder().find("*/").inspect(|end| lexer.bump(end + "*/".len())).is_some()
}

fn quoted(lexer: &mut logos::Lexer<Token>) -> bool {
    closing_quote(lexer.remainder()).inspect(|end| lexer.bump(end + 1)).is_some()
}

/// Takes the rest of a string in angle brackets, which nest.
fn html(lexer: &mut logos::Lexer<Token>) -> bool {
    let mut depth = 1;
    let end = lexer.remainder().find(|c| {
        depth += i64::from(c == '<') - i64::from(c == '>');
        depth == 0
    });
    end.inspect(|end| lexer.bump(end + 1)).is_some()
}

/// The tokens from `start` on, with one of lookahead.
pub(super) struct Tokens<'a> {
    pub source: &'a Source,
    lexer: logos::Lexer<'a, Token>,
    next: Option<std::result::Result<Token, ()>>,
}

impl<'a> Tokens<'a> {
    pub fn new(source: &'a Source, start: usize) -> Self {
        let mut lexer = Token::lexer(source.text());
        lexer.bump(start);
        let mut tokens = Tokens { source, next: None, lexer };
        tokens.advance();
        tokens
    }

    fn advance(&mut self) {
        self.next = self.lexer.find(|token| *token != Ok(Token::Blank));
    }

    /// The place of the next token.
    pub fn span(&self) -> Span {
        self.lexer.span().into()
    }

    pub fn take(&mut self, token: Token) -> bool {
        let is_next = self.is_at(token);
        if is_next {
            self.advance();
        }
        is_next
    }

    pub fn is_at(&self, token: Token) -> bool {
        self.next == Some(Ok(token))
    }

    /// Whether what comes next is no token.
    pub fn is_stuck(&self) -> bool {
        self.next == Some(Err(()))
    }

    pub fn take_keyword(&mut self, keyword: &str) -> bool {
        self.lexer.slice().eq_ignore_ascii_case(keyword) && self.take(Token::Word)
    }

    pub fn expect(&mut self, sign: char) -> Result<()> {
        if self.take(Token::Sign(sign)) { Ok(()) } else { self.unexpected(&format!("`{sign}`")) }
    }

    /// The text that an identifier shows, if one is next. Strings joined by `+` are one.
    pub fn identifier(&mut self) -> Option<String> {
        let written = self.lexer.slice();
        if self.take(Token::Word) {
            return Some(written.into());
        }
        if self.take(Token::Html) {
            return Some(without_html(&written[1..written.len() - 1]));
        }
        let mut joined = None;
        while self.is_at(Token::Quoted) {
            let written = self.lexer.slice();
            joined.get_or_insert_with(String::new).push_str(&written[1..written.len() - 1]);
            if !(self.take(Token::Quoted) && self.take(Token::Sign('+'))) {
                break;
            }
        }
        joined.map(|text| without_entities(&unescape(&text)))
    }

    pub fn unexpected<T>(&self, wanted: &str) -> Result<T> {
        let found = match self.lexer.slice().chars().next() {
            None => "the file ends".into(),
            Some(c @ ('"' | '<')) if self.is_stuck() => {
                format!("this `{c}` is never closed")
            }
            Some(c) => format!("found `{}`", printable(&c.to_string())),
        };
        let message = format!("this is not valid Graphviz: expected {wanted}, but {found}");
        Err(self.source.error(Span::new(self.span().start, self.span().start), message))
    }
}

/// `\n`, `\l` and `\r` end a line, unless they begin a LaTeX command, which dot2tex users write.
fn unescape(text: &str) -> String {
    let (mut out, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('\\') {
        out += before;
        let mut chars = after.chars();
        match chars.next() {
            Some('n' | 'l' | 'r') if !after.starts_with("lambda") => out.push('\n'),
            Some(c @ ('"' | '\\')) => out.push(c),
            Some('\n') | None => {}
            Some(c) => out.extend(['\\', c]),
        }
        rest = chars.as_str();
    }
    out + rest
}
