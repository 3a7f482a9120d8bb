//! Matches brackets, and turns LaTeX's fonts, overlines and superscripts into plain tokens.

use kleene_core::diagnostic::{Diagnostic, Result, Span};
use kleene_core::expr::Count;
use kleene_core::limits::{MAX_NESTING, too_deep};

use super::Reader;
use super::token::{Bracket, Spanned, Token, number};

const OPEN: Token = Token::Open(Bracket::Round);
const CLOSE: Token = Token::Close(Bracket::Round);
const BRACE: Token = Token::Open(Bracket::Curly);

/// What an open bracket is for.
#[derive(PartialEq)]
enum Purpose {
    Group,
    /// The argument of a font command, with the number of tokens written before it. Its braces do
    /// not show in print, so they do not group.
    Font(usize),
    Overline,
}

impl Reader<'_> {
    pub(super) fn match_brackets(&self, tokens: Vec<Spanned>) -> Result<Vec<Spanned>> {
        let mut out: Vec<Spanned> = Vec::with_capacity(tokens.len());
        let mut open: Vec<(Bracket, Span, Purpose)> = Vec::new();
        let mut tokens = tokens.into_iter().peekable();
        while let Some(Spanned { token, span }) = tokens.next() {
            let mut take = |wanted| tokens.next_if(|next| next.token == wanted).map(|t| t.span);
            let here = |token| Spanned { token, span };
            match token {
                Token::Font | Token::FontSwitch => {
                    open.extend(
                        take(BRACE).map(|at| (Bracket::Curly, at, Purpose::Font(out.len()))),
                    );
                }
                BRACE if take(Token::FontSwitch).is_some() => {
                    open.push((Bracket::Curly, span, Purpose::Font(out.len())));
                }
                Token::Overline => {
                    out.extend([OPEN, Token::Not, OPEN].map(here));
                    if let Some(at) = take(BRACE) {
                        open.push((Bracket::Curly, at, Purpose::Overline));
                    } else {
                        let operand = tokens.next_if(|next| next.token.is_atom());
                        let missing = || self.error(span, "expected `{` after this");
                        out.extend([operand.ok_or_else(missing)?, here(CLOSE), here(CLOSE)]);
                    }
                }
                Token::Open(bracket) => {
                    open.push((bracket, span, Purpose::Group));
                    out.push(here(token));
                }
                Token::Close(bracket) => match self.close(open.pop(), bracket, span)? {
                    Purpose::Group => out.push(here(token)),
                    Purpose::Overline => out.extend([CLOSE, CLOSE].map(here)),
                    Purpose::Font(start) => self.check_font_group(&out[start..], tokens.peek())?,
                },
                _ => out.push(here(token)),
            }
            if open.len() > MAX_NESTING {
                return Err(self.error(span, too_deep()));
            }
        }
        match open.pop() {
            Some((_, span, _)) => Err(self
                .error(span, format!("`{}` is never closed", self.source.slice(span)))
                .also(self.span.after(), "expected a closing bracket by here")),
            None => Ok(out),
        }
    }

    fn close(
        &self,
        open: Option<(Bracket, Span, Purpose)>,
        closing: Bracket,
        span: Span,
    ) -> Result<Purpose> {
        let text = self.source.slice(span);
        match open {
            Some((bracket, _, purpose)) if bracket == closing => Ok(purpose),
            Some((_, opened, _)) => Err(self
                .error(span, format!("`{text}` does not match `{}`", self.source.slice(opened)))
                .also(opened, "opened here")),
            None => Err(self.error(span, format!("`{text}` has no opening bracket"))),
        }
    }

    /// `\mathtt{ab}^*` prints as ab*, though its author may have meant (ab)*.
    fn check_font_group(&self, inside: &[Spanned], next: Option<&Spanned>) -> Result<()> {
        if let [_, .., last] = inside
            && last.token.is_atom()
            && let Some(Spanned { token: Token::Caret | Token::Repeat(_), span }) = next
        {
            let error = self.error(*span, "this could repeat all of the text, or its last symbol");
            return Err(error.help(r"write `(\mathtt{ab})^*` or `\mathtt{a}\mathtt{b}^*`"));
        }
        Ok(())
    }

    /// Replaces each `^` and what it raises with one token.
    pub(super) fn read_superscripts(&self, tokens: Vec<Spanned>) -> Result<Vec<Spanned>> {
        let mut out: Vec<Spanned> = Vec::with_capacity(tokens.len());
        let mut rest = &tokens[..];
        while let [first, after @ ..] = rest {
            rest = after;
            if first.token != Token::Caret {
                out.push(*first);
                continue;
            }
            match out.last().map(|previous| previous.token) {
                Some(Token::Open(Bracket::Square)) => {
                    return Err(self.programmer_syntax(first.span, "a class with `[^`"));
                }
                Some(previous) if previous.ends_operand() || previous == Token::Plus => {}
                _ => return Err(self.programmer_syntax(first.span, "a `^` anchor")),
            }
            let (count, length) = self.superscript(first.span, rest)?;
            let span = first.span.to(rest[length - 1].span);
            out.push(Spanned { token: Token::Repeat(count), span });
            rest = &rest[length..];
        }
        Ok(out)
    }

    /// The count that the tokens after a `^` give, and how many of them it takes.
    fn superscript(&self, caret: Span, tokens: &[Spanned]) -> Result<(Count, usize)> {
        let (raised, length) = match tokens {
            [Spanned { token: Token::Open(_), .. }, inside @ ..] => {
                let length = inside.iter().take_while(|t| !matches!(t.token, Token::Close(_)));
                let length = length.count();
                (&inside[..length], length + 2)
            }
            [first, second, ..] if adjacent_digits(first, second) => {
                return Err(self.ambiguous_power(caret, tokens));
            }
            [_, ..] => (&tokens[..1], 1),
            [] => (tokens, 0),
        };
        let span = raised.last().map_or(caret, |last| caret.to(last.span));
        let count = match raised {
            [Spanned { token: Token::Repeat(count), .. }] => *count,
            [Spanned { token: Token::Plus, .. }] => Count::PLUS,
            [_, ..] if raised.iter().all(|t| t.token.digit().is_some()) => {
                Count::exactly(number(raised.iter().filter_map(|t| t.token.digit())))
            }
            _ => return Err(self.variable_power(span)),
        };
        Ok((count, length))
    }

    fn ambiguous_power(&self, caret: Span, tokens: &[Spanned]) -> Diagnostic {
        let length = 1 + tokens.windows(2).take_while(|w| adjacent_digits(&w[0], &w[1])).count();
        let digits: String = tokens[..length]
            .iter()
            .filter_map(|t| char::from_digit(t.token.digit()?, 10))
            .collect();
        let (first, rest) = digits.split_at(1);
        self.error(caret.to(tokens[length - 1].span), "this power can be read in two ways")
            .help(format!("write `^{{{digits}}}`, or `^{{{first}}}{rest}` for a power and symbols"))
    }

    pub(super) fn variable_power(&self, span: Span) -> Diagnostic {
        self.error(span, "expected `*`, `+` or a number as the power")
            .help("for any number of copies write `r*`, and for a complement write `~r`")
    }
}

fn adjacent_digits(first: &Spanned, second: &Spanned) -> bool {
    first.span.end == second.span.start && first.token.digit().and(second.token.digit()).is_some()
}
