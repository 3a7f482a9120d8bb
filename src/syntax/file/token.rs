//! The tokens of a pattern file.

use kleene_core::diagnostic::{Diagnostic, Source, Span, printable};
use kleene_core::expr::Count;
use kleene_core::syntax::hints;
use logos::Logos;

use super::ast::Attributes;
use super::attribute;
use crate::syntax::extend_while;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keyword {
    Bytes,
    Let,
    Pattern,
    Search,
    Regex,
    Test,
    Lexer,
    Set,
    Mode,
    Skip,
    Until,
    Before,
    Not,
    Include,
    Trailing,
    Gives,
    /// The two words `at end`.
    AtEnd,
}

impl Keyword {
    pub fn of(word: &str) -> Option<Self> {
        Some(match word {
            "bytes" => Keyword::Bytes,
            "let" => Keyword::Let,
            "pattern" => Keyword::Pattern,
            "search" => Keyword::Search,
            "regex" => Keyword::Regex,
            "test" => Keyword::Test,
            "lexer" => Keyword::Lexer,
            "set" => Keyword::Set,
            "mode" => Keyword::Mode,
            "skip" => Keyword::Skip,
            "until" => Keyword::Until,
            "before" => Keyword::Before,
            "not" => Keyword::Not,
            "include" => Keyword::Include,
            "trailing" => Keyword::Trailing,
            "gives" => Keyword::Gives,
            _ => return None,
        })
    }

    /// Whether it begins an item that is one expression.
    pub fn is_role(self) -> bool {
        matches!(self, Keyword::Let | Keyword::Pattern | Keyword::Search | Keyword::Regex)
    }

    /// Whether the word after it is always a name.
    pub fn takes_name(self) -> bool {
        use Keyword::*;
        self.is_role() || matches!(self, Test | Lexer | Set | Mode | Include)
    }

    /// Whether the word is a keyword even inside an expression, so that it cannot be a name there.
    pub fn is_reserved(self) -> bool {
        matches!(self, Keyword::Skip | Keyword::Until | Keyword::Before | Keyword::Not)
    }
}

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip(r"[\s\u{FEFF}\u{200B}]", |lexer| extend_while(lexer, is_blank)))]
pub(crate) enum Token {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    /// A name becomes a keyword by its place in a statement.
    Keyword(Keyword),
    #[token("\"", |lexer| close(lexer, literal_length))]
    Literal,
    #[token("/", |lexer| close(lexer, pattern_length))]
    Programmer,
    #[token("`", |lexer| close(lexer, textbook_length))]
    Textbook,
    /// Text that is no token. It parses as an atom, so that it causes only one error.
    Broken,
    /// Starts a comment or an attribute, neither of which the parser sees.
    #[token("#")]
    Hash,
    #[token("*", |_| Count::STAR)]
    #[token("+", |_| Count::PLUS)]
    #[token("?", |_| Count::OPTIONAL)]
    #[regex(r"\{[0-9]+(,[0-9]*)?\}", |lexer| count(lexer.slice()))]
    #[regex(r"\{([a-zA-Z_][a-zA-Z0-9_-]*|[-+])\}", |_| None)]
    Repeat(Count),
    #[token("=")]
    Equals,
    #[token(";")]
    Semicolon,
    #[token("->")]
    Arrow,
    #[token("|")]
    Bar,
    #[token("&")]
    Ampersand,
    #[token("-")]
    Minus,
    #[token("~")]
    Tilde,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
}

impl Token {
    pub fn can_end_statement(self) -> bool {
        use Token::{CloseParen, Literal, Name, Programmer, Repeat, Textbook};
        matches!(self, Name | Literal | Programmer | Textbook | Repeat(_) | CloseParen)
            || matches!(self, Token::Keyword(Keyword::AtEnd | Keyword::Gives))
    }
}

/// The tokens. Attributes go into `attributes`, by the offset of the token that follows them.
pub(super) fn scan(
    source: &Source,
    attributes: &mut Attributes,
    errors: &mut Vec<Diagnostic>,
) -> Vec<(Token, Span)> {
    let mut lexer = Token::lexer(source.text());
    let (mut tokens, mut waiting) = (Vec::new(), Vec::new());
    while let Some(token) = lexer.next() {
        let span = Span::from(lexer.span());
        if token == Ok(Token::Hash) {
            let (head, text) = source.text().split_at(span.start);
            let head = head.trim_end_matches([' ', '\t']);
            let leads = head.is_empty() || head.ends_with('\n') || !waiting.is_empty();
            let length = attribute::length(text, leads);
            let end = span.start + length.unwrap_or_else(|| text.find('\n').unwrap_or(text.len()));
            let span = Span::new(span.start, end);
            match length {
                Some(_) => waiting.push(span),
                None => errors.extend(misplaced_attribute(source, span)),
            }
            lexer.bump(span.range().len() - 1);
            continue;
        }
        if !waiting.is_empty() {
            attributes.insert(span.start, std::mem::take(&mut waiting));
        }
        if let Ok(token) = token {
            tokens.push((token, span));
            continue;
        }
        // A mistake with no clear end spoils the rest of its line, but for a `;` that ends the line.
        let line = lexer.remainder().lines().next().unwrap_or_default().trim_end();
        let is_comment = lexer.slice() == "/" && line.starts_with(['/', '*']);
        errors.push(unreadable(source, span, is_comment));
        if is_comment {
            lexer.bump(line.len());
        } else if lexer.slice().ends_with('}') {
            tokens.push((Token::Broken, span));
        } else {
            lexer.bump(line.strip_suffix([';', '{']).unwrap_or(line).len());
            tokens.push((Token::Broken, span));
        }
    }
    attributes.insert(source.text().len(), waiting);
    tokens
}

/// The problem with a comment that looks meant as an attribute. It is an error if a statement would be lost.
fn misplaced_attribute(source: &Source, comment: Span) -> Option<Diagnostic> {
    let text = Some(source.slice(comment)).filter(|text| attribute::resembles_one(text))?;
    let after = text.split_once(']').map_or(&text[1..], |(_, after)| after.trim_start());
    let problem = if attribute::may_be_statement(after) {
        source.error(comment, "this begins like an attribute, but is not one")
    } else {
        source.warning(comment, "this begins like an attribute, but is a comment")
    };
    let how =
        "write it as in `#[allow(overlap)]`, on a line of its own or just before its statement";
    Some(problem.help(how).help("to make it a comment, put a space after the `#`"))
}

fn unreadable(source: &Source, span: Span, is_comment: bool) -> Diagnostic {
    let text = source.slice(span);
    let stray = || source.error(span, format!("unexpected `{}`", printable(text)));
    if let Some(error) = hints::foreign_error(source, span.start, source.text().len()) {
        return error;
    }
    match text {
        "<" if source.text()[span.end..].starts_with("<EOF>>") => {
            stray().help("flex's `<<EOF>>` is a rule such as `Eof at end;`")
        }
        "," => stray().help("each statement, and each member of a set, ends with `;`"),
        "<" => stray().help("flex's start conditions are modes: `mode name { … }`"),
        _ if is_comment => source.error(span, "comments start with `#`"),
        "\"" | "`" => source.error(span, format!("this {text} is not closed on its line")),
        "/" => source
            .error(span, "this `/` is not closed on its line")
            .help("a pattern that starts with `(?x)` may go on over several lines"),
        "'" | "‘" | "’" | "“" | "”" => {
            stray().help("write a literal in straight double quotes: \"a\"")
        }
        "[" | "\\" | "." | "^" | "$" => {
            stray().help("write programmer syntax between slashes: /[a-z]/")
        }
        _ if text.starts_with('{') => source.error(span, format!("`{text}` counts downwards")),
        _ if text.starts_with(char::is_alphanumeric) => {
            stray().help("a name is ASCII letters, digits and `_`, and starts with no digit")
        }
        _ => stray(),
    }
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}')
}

/// Extends the token over the rest of an atom, if `length` finds its end.
fn close(lexer: &mut logos::Lexer<Token>, length: fn(&str) -> Option<usize>) -> Result<(), ()> {
    length(lexer.remainder()).map(|length| lexer.bump(length)).ok_or(())
}

/// The characters of `text` that no backslash escapes, with their offsets.
fn unescaped(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut escaped = false;
    text.char_indices().filter(move |&(_, c)| {
        // The `\n` of a line ending belongs with the `\r` before it.
        let plain = !escaped;
        escaped = if plain { c == '\\' } else { c == '\r' };
        plain
    })
}

fn literal_length(rest: &str) -> Option<usize> {
    let (at, c) = unescaped(rest).find(|(_, c)| matches!(c, '"' | '\n'))?;
    (c == '"').then_some(at + 1)
}

/// A textbook expression may go on over several lines, but not past a `;` that ends one.
fn textbook_length(rest: &str) -> Option<usize> {
    let at = rest.find('`')?;
    (!rest[..at].contains(";\n") && !rest[..at].contains(";\r")).then_some(at + 1)
}

/// A `/` inside a bracket class does not end the pattern, unless that class is never closed. Under
/// `(?x)`, a bracket in a comment counts only until the end of its line.
fn pattern_length(rest: &str) -> Option<usize> {
    let flags = rest.strip_prefix("(?").unwrap_or_default();
    let multiline = flags.chars().take_while(char::is_ascii_alphabetic).any(|flag| flag == 'x');
    let (mut depth, mut class_start, mut first_slash) = (0usize, 0, None);
    // Where the comment in hand ends, and the depth before it.
    let mut comment: Option<(usize, usize)> = None;
    for (at, c) in unescaped(rest) {
        if let Some((_, outer_depth)) = comment.take_if(|(end, _)| at >= *end) {
            if outer_depth == 0 && first_slash.is_some() {
                break;
            }
            depth = outer_depth;
        }
        match c {
            '\n' if !multiline => break,
            // These begin comments in other languages, but `//;` ends with an empty pattern.
            '*' | '/' if at == 0 && !rest.starts_with("/;") => return None,
            '/' if depth == 0 => return Some(at + 1),
            '/' => first_slash = first_slash.or(Some(at + 1)),
            '#' if multiline && comment.is_none() => {
                comment = Some((rest[at..].find('\n').map_or(rest.len(), |end| at + end), depth));
            }
            '[' => (depth, class_start) = (depth + 1, at + 1),
            ']' if !matches!(&rest[class_start..at], "" | "^") => {
                depth = depth.saturating_sub(1);
                first_slash = first_slash.filter(|_| depth > 0);
            }
            _ => {}
        }
    }
    first_slash
}

fn count(braced: &str) -> Option<Count> {
    let bounds = braced.trim_matches(['{', '}']);
    let number = |digits: &str| digits.parse().unwrap_or(u32::MAX);
    let (min, max) = bounds.split_once(',').unwrap_or((bounds, bounds));
    let count = Count { min: number(min), max: (!max.is_empty()).then(|| number(max)) };
    count.max.is_none_or(|max| count.min <= max).then_some(count)
}
