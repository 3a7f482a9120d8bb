//! Spellings to tokens.

use kleene_core::diagnostic::{Diagnostic, Result, Span, printable};
use kleene_core::expr::Count;
use kleene_core::syntax::quoted::{closing_quote, quote, unescape};
use logos::Logos;

use super::fold::{Folded, is_kept};
use super::prose::is_usual_symbol;
use super::token::{Bracket, Spanned, Token, number};
use super::{EPSILON_WORDS, Reader};
use crate::syntax::extend_while;

#[derive(Logos, Clone, Copy, PartialEq)]
#[logos(skip(r"\s", |lexer| extend_while(lexer, char::is_whitespace)))]
enum Lexeme {
    #[regex("[a-zA-Z]+")]
    Letters,
    #[token("\"", quoted)]
    Quoted,
    #[regex(r"\\[a-zA-Z]+")]
    Command,
    #[regex(r"\\[^a-zA-Z]")]
    Escape,
    #[regex("[⁰¹²³⁴⁵⁶⁷⁸⁹]", |lexer| extend_while(lexer, |c| RAISED_DIGITS.contains(c)))]
    Superscript,
    /// The marks around LaTeX's mathematics and Markdown's code.
    #[regex(r"\$\$?|`+")]
    Fence,
    #[regex(r"[^\s]", priority = 0)]
    Char,
}

const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

fn quoted(lexer: &mut logos::Lexer<Lexeme>) -> bool {
    closing_quote(lexer.remainder()).inspect(|end| lexer.bump(end + 1)).is_some()
}

/// What a character means, unless it is a symbol.
fn operator(c: char) -> Option<Token> {
    Some(match c {
        'ε' | 'ϵ' | 'λ' | 'Λ' | '∈' => Token::Epsilon,
        '∅' | 'Ø' | 'ø' | 'Φ' | 'ϕ' | 'φ' => Token::Empty,
        'Σ' | '∑' => Token::Any,
        '*' => Token::Repeat(Count::STAR),
        '⁺' => Token::Repeat(Count::PLUS),
        '?' => Token::Repeat(Count::OPTIONAL),
        '+' => Token::Plus,
        '^' => Token::Caret,
        '~' | '¬' => Token::Not,
        '.' | '·' => Token::Dot,
        '&' | '∩' => Token::And,
        '-' => Token::Minus,
        '|' | '∪' | '/' => Token::Union,
        ',' => Token::Comma,
        '(' => Token::Open(Bracket::Round),
        ')' => Token::Close(Bracket::Round),
        '[' => Token::Open(Bracket::Square),
        ']' => Token::Close(Bracket::Square),
        '{' => Token::Open(Bracket::Curly),
        '}' => Token::Close(Bracket::Curly),
        _ => return None,
    })
}

/// LaTeX commands by meaning. Those that only size or space things mean nothing.
const COMMANDS: &[(Option<Token>, &str)] = &[
    (Some(Token::Epsilon), "e eps epsilon varepsilon lambda Lambda in"),
    (Some(Token::Empty), "emptyset varnothing empty phi varphi Phi O"),
    (Some(Token::Any), "Sigma sum"),
    (Some(Token::Repeat(Count::STAR)), "ast star textasteriskcentered"),
    (Some(Token::Caret), "textasciicircum textsuperscript"),
    (Some(Token::Not), "neg lnot sim"),
    (Some(Token::Overline), "overline bar"),
    (Some(Token::Dot), "cdot circ bullet"),
    (Some(Token::And), "cap bigcap land wedge"),
    (Some(Token::Minus), "setminus smallsetminus backslash"),
    (Some(Token::Union), "cup bigcup mid vert textbar lor vee"),
    (Some(Token::Open(Bracket::Curly)), "lbrace"),
    (Some(Token::Close(Bracket::Curly)), "rbrace"),
    (Some(Token::Open(Bracket::Square)), "lbrack"),
    (Some(Token::Close(Bracket::Square)), "rbrack"),
    (Some(Token::Font), "mathtt mathbf mathrm mathit mathsf mathcal mathord mathbin boldsymbol bm"),
    (Some(Token::Font), "texttt textbf textrm textit textsf text mbox ensuremath"),
    (Some(Token::FontSwitch), "tt bf rm it sf"),
    (None, "left right middle quad qquad displaystyle textstyle"),
    (None, "big bigl bigr bigm Big Bigl Bigr Bigm bigg biggl biggr Bigg Biggl Biggr"),
];

/// The words that Typst's mathematics has for signs.
const TYPST: [(Token, &str); 6] = [
    (Token::Union, "union"),
    (Token::And, "sect inter"),
    (Token::Minus, "without"),
    (Token::Empty, "emptyset nothing"),
    (Token::Any, "Sigma"),
    (Token::Dot, "dot compose"),
];

/// The ways of writing "and so on".
const ELLIPSES: [&str; 6] = ["..", "…", "⋯", r"\dots", r"\ldots", r"\cdots"];

fn typst_sign(word: &str) -> Option<Token> {
    TYPST.iter().find(|(_, names)| names.split(' ').any(|name| name == word)).map(|row| row.0)
}

/// Whether `c` is a symbol without quotes around it.
pub(crate) fn is_plain_symbol(c: char) -> bool {
    let raised = matches!(c, 'ª' | 'º' | 'ʰ'..='˿' | 'ᴬ'..='ᶿ' | '⁰'..='₟');
    let letter = c.is_alphabetic() && !raised && operator(c).is_none() && is_kept(c);
    letter || matches!(c, '0'..='9' | '#' | '_')
}

impl Reader<'_> {
    pub(super) fn scan(&self) -> Result<Vec<Spanned>> {
        let folded = Folded::new(self.source, self.span);
        let whole = folded.text.trim();
        let is_all_maths = is_wrapped(whole, [r"\(", r"\)"]) || is_wrapped(whole, [r"\[", r"\]"]);
        let mut tokens = Vec::new();
        let mut open_fence: Option<(&str, Span)> = None;
        for (lexeme, range) in Lexeme::lexer(&folded.text).spanned() {
            let (text, span) = (&folded.text[range.clone()], folded.locate(range.clone()));
            let (before, after) = (&folded.text[..range.start], &folded.text[range.end..]);
            let in_maths =
                open_fence.is_some_and(|(fence, _)| fence.starts_with('$')) || is_all_maths;
            let token = match lexeme.unwrap_or(Lexeme::Char) {
                _ if is_ellipsis(before, &folded.text[range.start..]) => {
                    let error = self.error(span, "an ellipsis cannot stand for what is left out");
                    return Err(error.help("write out every alternative, as in `(0+1+2+3)`"));
                }
                Lexeme::Letters if in_maths && typst_sign(text).is_some() => typst_sign(text),
                Lexeme::Char if in_maths && text == "~" => {
                    self.check_tie(before, after, span)?;
                    None
                }
                Lexeme::Letters if EPSILON_WORDS.contains(&text) => Some(Token::Epsilon),
                Lexeme::Letters => {
                    self.check_buried_epsilon(text, span)?;
                    tokens.extend(range.zip(text.chars()).map(|(at, c)| Spanned {
                        token: Token::Symbol(c),
                        span: folded.locate(at..at + 1),
                    }));
                    None
                }
                Lexeme::Quoted => {
                    tokens.extend(self.quoted(span)?.map(|token| Spanned { token, span }));
                    None
                }
                Lexeme::Fence if open_fence.is_some_and(|(open, _)| open == text) => {
                    open_fence = None;
                    None
                }
                Lexeme::Fence => {
                    open_fence = open_fence.or(Some((text, span)));
                    None
                }
                Lexeme::Command => self.command(&text[1..], span)?,
                Lexeme::Escape if text == r"\\" => {
                    self.check_line_break(after, whole, span)?;
                    None
                }
                Lexeme::Escape => self.escape(text, span, whole)?,
                Lexeme::Superscript => Some(Token::Repeat(superscript(text))),
                Lexeme::Char => Some(self.character(text, span)?),
            };
            tokens.extend(token.map(|token| Spanned { token, span }));
        }
        match open_fence {
            Some(("$", span)) => Err(self.programmer_syntax(span, "a `$` anchor")),
            Some((fence, span)) => Err(self.error(span, format!("`{fence}` is never closed"))),
            None => Ok(tokens),
        }
    }

    /// A quoted string as one operand. It is read from the source, where nothing is folded.
    fn quoted(&self, span: Span) -> Result<impl Iterator<Item = Token> + use<>> {
        let mut written = self.source.slice(span).chars();
        let [open, close] =
            [written.next(), written.next_back()].map(|c| c.map_or(0, char::len_utf8));
        let inside = Span::new(span.start + open, span.end - close);
        let text = unescape(written.as_str()).map_err(|bad| bad.report(self.source, inside))?;
        let mut tokens: Vec<_> = text.chars().map(Token::Quoted).collect();
        if tokens.len() != 1 {
            tokens.insert(0, Token::Open(Bracket::Round));
            tokens.push(Token::Close(Bracket::Round));
        }
        Ok(tokens.into_iter())
    }

    fn command(&self, name: &str, span: Span) -> Result<Option<Token>> {
        if let Some((token, _)) = COMMANDS.iter().find(|row| row.1.split(' ').any(|n| n == name)) {
            return Ok(*token);
        }
        let is_class = name.starts_with(|c: char| "dDwWsSbBAzpPntrfvxu".contains(c));
        if is_class && name.len() == 1 {
            return Err(self.programmer_syntax(span, &format!("`\\{name}`")));
        }
        let known: Vec<String> =
            COMMANDS.iter().flat_map(|row| row.1.split(' ')).map(|n| format!("\\{n}")).collect();
        let error = self
            .error(span, format!("`\\{name}` is not a command that an expression can use"))
            .suggest(&format!("\\{name}"), known.iter().map(String::as_str));
        Err(if is_class { self.offer_slashes(error) } else { error })
    }

    fn escape(&self, text: &str, span: Span, whole: &str) -> Result<Option<Token>> {
        match &text[1..] {
            "," | ";" | ":" | "!" => Ok(None),
            space if space.trim().is_empty() => Ok(None),
            "(" | ")" if is_outermost(whole, [r"\(", r"\)"]) => Ok(None),
            "[" | "]" if is_outermost(whole, [r"\[", r"\]"]) => Ok(None),
            kept @ ("{" | "}" | "*" | "|" | "&" | "#" | "_" | "^" | "~") => {
                self.character(kept, span).map(Some)
            }
            _ => Err(self.programmer_syntax(span, &format!("`{text}`"))),
        }
    }

    fn character(&self, text: &str, span: Span) -> Result<Token> {
        let c = text.chars().next().unwrap_or_default();
        let symbol = || is_plain_symbol(c).then_some(Token::Symbol(c));
        operator(c).or_else(symbol).ok_or_else(|| self.stray(c, span))
    }

    fn stray(&self, c: char, span: Span) -> Diagnostic {
        let shown = printable(&c.to_string());
        let error = self.error(span, format!("`{shown}` is not a symbol or an operator"));
        let quoting = format!("to use it as a symbol, quote it: {}", quote(&c.to_string()));
        match c {
            '"' => self.offer_slashes(self.error(span, "this quote is never closed")),
            '\u{304}' | '\u{305}' | '‾' | '¯' | 'ᶜ' | '′' | '!' => {
                self.offer_slashes(error.help("write a complement as `~r`").help(quoting))
            }
            'ⁿ' | 'ᵐ' | 'ᵏ' | 'ⁱ' => self.variable_power(span),
            '=' => self.offer_slashes(
                error.help("give only the expression, with no name and `=` before it"),
            ),
            '\\' => error.help("write a difference as `a - b`"),
            _ => self.offer_slashes(error.help(quoting)),
        }
    }

    /// `aeps` may be meant as `aε`, but `steps` is a word.
    fn check_buried_epsilon(&self, letters: &str, span: Span) -> Result<()> {
        let is_among_symbols = |word: &&&str| {
            letters.contains(**word) && letters.replace(**word, "").chars().all(is_usual_symbol)
        };
        match EPSILON_WORDS.iter().find(is_among_symbols) {
            Some(word) if !self.options.are_symbols(word) => Err(self
                .error(span, format!("the `{word}` here could be ε, or {} symbols", word.len()))
                .help("for the empty string, write `ε`; for the symbols, put them in quotes")),
            _ => Ok(()),
        }
    }

    /// A `~` that has nothing on its left to tie may be meant as a complement.
    fn check_tie(&self, before: &str, after: &str, span: Span) -> Result<()> {
        let opens = before.ends_with(|c: char| c.is_whitespace() || "$({[+|&".contains(c));
        if opens && after.starts_with(|c: char| c.is_alphanumeric() || "({[".contains(c)) {
            let error =
                self.error(span, "this `~` could be a complement, or a space as LaTeX prints it");
            return Err(error.help(r"for a complement, write `\neg r`; for a space, leave it out"));
        }
        Ok(())
    }

    /// Markdown doubles backslashes, so `\\(` and `\\cup` may be no line breaks. `\\{` means the
    /// same either way.
    fn check_line_break(&self, after: &str, whole: &str, span: Span) -> Result<()> {
        let is_delimiter = after.starts_with(['(', ')']) && is_wrapped(whole, [r"\\(", r"\\)"])
            || after.starts_with(['[', ']']) && is_wrapped(whole, [r"\\[", r"\\]"]);
        if !is_delimiter && after.starts_with(|c: char| !c.is_whitespace() && !"{}$".contains(c)) {
            let error = self.error(span, r"`\\` could be a line break of LaTeX, or one backslash");
            let error =
                error.help("put a space after a line break, and give a command one backslash");
            return Err(error.help("for a sign as a symbol, put it in quotes, as in \"(\""));
        }
        Ok(())
    }

    /// JFLAP has few signs, and every other character is a symbol.
    pub(super) fn scan_jflap(&self) -> Vec<Spanned> {
        let token = |c: char| match c {
            '!' | 'λ' | 'ε' => Token::Epsilon,
            '+' => Token::Union,
            '(' | ')' | '*' | '∅' | 'ø' => operator(c).unwrap_or(Token::Quoted(c)),
            _ => Token::Quoted(c),
        };
        let chars = self.source.slice(self.span).char_indices().filter(|(_, c)| !c.is_whitespace());
        let spanned = |(offset, c): (usize, char)| {
            let start = self.span.start + offset;
            Spanned { token: token(c), span: Span::new(start, start + c.len_utf8()) }
        };
        chars.map(spanned).collect()
    }
}

fn is_wrapped(text: &str, [open, close]: [&str; 2]) -> bool {
    text.starts_with(open) && text.ends_with(close)
}

/// Whether `text` has one pair of these brackets, which is around all of it.
fn is_outermost(text: &str, [open, close]: [&str; 2]) -> bool {
    is_wrapped(text, [open, close]) && text.matches(open).count() + text.matches(close).count() == 2
}

/// Whether `rest` starts with an ellipsis. Dots that follow no list are a programmer's `.`.
fn is_ellipsis(before: &str, rest: &str) -> bool {
    let follows_list = || before.trim_end().ends_with(['+', ',', '|', '∪']);
    ELLIPSES.iter().any(|sign| rest.starts_with(sign) && (*sign != ".." || follows_list()))
}

fn superscript(digits: &str) -> Count {
    let value = |digit| RAISED_DIGITS.chars().position(|c| c == digit);
    Count::exactly(number(digits.chars().filter_map(value).map(|digit| digit as u32)))
}
