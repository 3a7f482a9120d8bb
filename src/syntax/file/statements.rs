//! Finds where statements begin, and which words are keywords, ahead of the parser.
//!
//! That lets a word such as `test` or `mode` still be a name, and lets a missing `;` be reported
//! where it is missing. The parser alone would take the next line for more of the expression.

use hashbrown::HashSet;
use kleene_core::diagnostic::{Diagnostic, Source, Span};

use super::token::{Keyword, Token};

type Spanned = (Token, Span);

pub(super) fn delimit(
    source: &Source,
    tokens: &[Spanned],
    errors: &mut Vec<Diagnostic>,
) -> Vec<Spanned> {
    let mut delimiter = Delimiter {
        source,
        defined: defined_names(source, tokens),
        out: Vec::with_capacity(tokens.len()),
        statement: 0,
        braces: 0,
        is_in_set: false,
    };
    let mut rest = tokens;
    while let Some((&(mut token, mut span), after)) = rest.split_first() {
        let mut begins = token == Token::CloseBrace;
        if delimiter.is_at_end(rest) {
            (token, span, rest) = (Token::Keyword(Keyword::AtEnd), span.to(after[0].1), after);
        } else if token == Token::Name {
            (token, begins) = delimiter.classify(span, after);
        }
        if begins {
            delimiter.end_statement(errors);
        }
        delimiter.push(token, span);
        rest = &rest[1..];
    }
    delimiter.end_statement(errors);
    delimiter.out
}

/// The names that an expression can refer to.
fn defined_names<'a>(source: &'a Source, tokens: &[Spanned]) -> HashSet<&'a str> {
    let defined = |window: &[Spanned]| match *window {
        [(Token::Name, role), (Token::Name, name), (Token::Equals, _)] => {
            Keyword::of(source.slice(role))
                .is_some_and(Keyword::is_role)
                .then(|| source.slice(name))
        }
        _ => None,
    };
    tokens.windows(3).filter_map(defined).collect()
}

struct Delimiter<'a> {
    source: &'a Source,
    defined: HashSet<&'a str>,
    out: Vec<Spanned>,
    /// Where the current statement starts in `out`.
    statement: usize,
    /// How many are open.
    braces: usize,
    /// There a statement may start with an expression, and so with any name.
    is_in_set: bool,
}

impl Delimiter<'_> {
    fn push(&mut self, token: Token, span: Span) {
        // A `;` after a mode's closing brace does no harm.
        if token == Token::Semicolon && matches!(self.out.last(), Some((Token::CloseBrace, _))) {
            return;
        }
        self.out.push((token, span));
        match token {
            Token::OpenBrace => {
                self.braces += 1;
                self.is_in_set =
                    self.written().iter().any(|&(token, _)| token == Token::Keyword(Keyword::Set));
            }
            Token::CloseBrace => {
                (self.braces, self.is_in_set) = (self.braces.saturating_sub(1), false)
            }
            Token::Semicolon => {}
            _ => return,
        }
        self.statement = self.out.len();
    }

    /// The current statement so far.
    fn written(&self) -> &[Spanned] {
        &self.out[self.statement..]
    }

    fn spells(&self, tokens: &[Spanned], words: &[&str]) -> bool {
        let texts = tokens.iter().take(words.len()).map(|&(_, span)| self.source.slice(span));
        texts.eq(words.iter().copied())
    }

    /// Whether `rest` starts with the two words of `Name at end`.
    fn is_at_end(&self, rest: &[Spanned]) -> bool {
        let has_head = match self.written() {
            [(Token::Name, _)] | [(Token::Name, _), (Token::Literal, _)] => true,
            [(Token::Keyword(Keyword::Skip), _)] => !self.defined.contains("at"),
            _ => false,
        };
        has_head && !self.is_in_set && self.spells(rest, &["at", "end"])
    }

    /// What a word is, and whether it begins a statement.
    fn classify(&self, word: Span, rest: &[Spanned]) -> (Token, bool) {
        let previous = self.written().last().map(|&(token, _)| token);
        let wants_name = |token| match token {
            Token::Keyword(keyword) => keyword.takes_name(),
            _ => token == Token::Arrow,
        };
        if previous.is_some_and(wants_name) {
            return (Token::Name, false);
        }
        if let [(Token::Equals, _), ..] | [(Token::Literal, _), (Token::Equals, _), ..] = rest {
            // In `patern a = …` the mistake is the first word, and no `;` is missing.
            let head = self.source.text()[..word.start].trim_end_matches([' ', '\t']);
            return (Token::Name, previous != Some(Token::Name) || head.ends_with('\n'));
        }
        match Keyword::of(self.source.slice(word)) {
            Some(keyword) if self.begins(keyword, rest) => (Token::Keyword(keyword), true),
            Some(keyword) if self.continues(keyword) => (Token::Keyword(keyword), false),
            _ => (Token::Name, false),
        }
    }

    /// Whether a word that `rest` follows is the keyword that begins a statement.
    fn begins(&self, keyword: Keyword, rest: &[Spanned]) -> bool {
        use Keyword::*;
        use Token::{Equals, Literal, Name, OpenBrace, Semicolon};
        if self.written().is_empty() && self.is_in_set {
            return keyword == Until;
        } else if self.written().is_empty() {
            let names_kind = match rest {
                [(Semicolon, _), ..] => true,
                [(Literal, _), after @ ..] if keyword == Include => {
                    self.spells(after, &["at", "end"])
                }
                [(Literal, _), ..] => true,
                _ => self.spells(rest, &["at", "end"]),
            };
            return keyword == Skip || !(self.braces > 0 && names_kind);
        }
        let follows = |word| self.spells(rest.get(1..).unwrap_or_default(), &[word]);
        match (keyword, rest) {
            _ if matches!(self.written(), [(Token::Keyword(Bytes), _)]) => false,
            (Skip, _) => !self.lists_kinds(),
            (_, [(Name, _), (Equals, _), ..]) => keyword.is_role(),
            (Lexer | Set | Mode, [(Name, _), (OpenBrace, _), ..]) => true,
            (Test, [(Name, _), (Literal, _), after @ ..]) => self.spells(after, &["gives"]),
            (Test, _) => follows("accepts") || follows("rejects"),
            _ => false,
        }
    }

    /// Whether a word inside a statement is a keyword there.
    fn continues(&self, keyword: Keyword) -> bool {
        match (keyword, self.written()) {
            (_, []) => false,
            (_, [(Token::Keyword(Keyword::Bytes), _)]) => true,
            (Keyword::Gives, [(Token::Keyword(Keyword::Test), _), _, (Token::Literal, _)]) => true,
            (Keyword::Trailing, _) => {
                self.braces > 0 && !self.is_in_set && !self.defined.contains("trailing")
            }
            _ => keyword.is_reserved() && !self.lists_kinds(),
        }
    }

    /// Whether the statement is a test that has come to its list of token names.
    fn lists_kinds(&self) -> bool {
        matches!(self.written().get(3), Some((Token::Keyword(Keyword::Gives), _)))
    }

    /// Supplies a missing `;`. If the statement is unfinished as well, the parser reports that.
    fn end_statement(&mut self, errors: &mut Vec<Diagnostic>) {
        let Some(&(last, span)) = self.written().last() else { return };
        if last.can_end_statement() {
            let message = "expected `;` at the end of this statement";
            errors.push(self.source.error(span.after(), message));
        }
        self.push(Token::Semicolon, span.after());
    }
}
