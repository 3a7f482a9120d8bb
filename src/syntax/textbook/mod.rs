//! Textbook syntax, such as `(0+1)*01`, in all the spellings that people paste.

mod ambiguity;
mod doubts;
mod fold;
mod markup;
mod prose;
mod scan;
pub(crate) mod token;

super::grammar!("textbook");

use lalrpop_util::ParseError;

use super::{Options, Syntax};
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Result, Source, Span, shortened};
use crate::expr::{ExprBuilder, NodeId};
use crate::limits::{MAX_EXPRESSION, check_length};
#[cfg(feature = "course")]
pub(crate) use scan::is_plain_symbol;
use token::{Spanned, Token};
#[cfg(feature = "formats")]
pub(crate) use {fold::composed, fold::fold, prose::is_name_of_symbols};

/// The words that mean ε when no other letter touches them.
pub(crate) const EPSILON_WORDS: [&str; 3] = ["epsilon", "eps", "lambda"];

/// Parses the expression at `span`, and returns it with its alphabet.
pub(crate) fn parse(
    source: &Source,
    span: Span,
    syntax: Syntax,
    options: &Options,
    builder: &mut ExprBuilder,
    warnings: &mut Vec<Diagnostic>,
) -> Result<(NodeId, CharSet)> {
    check_length(source, span, MAX_EXPRESSION)?;
    let alphabet = options.alphabet.as_ref();
    let mut reader =
        Reader { source, span, alphabet, other_symbols: &options.other_symbols, warnings };
    let tokens = if syntax == Syntax::Jflap { reader.scan_jflap() } else { reader.scan()? };
    let tokens = reader.match_brackets(tokens)?;
    let mut tokens = reader.read_superscripts(tokens)?;
    reader.read_letters(&mut tokens);
    reader.read_pluses(&mut tokens);
    reader.warn_of_lines(&tokens);
    reader.refuse_programmer_syntax(&tokens)?;
    let alphabet = reader.settle_alphabet(&tokens)?;
    let stream = tokens.iter().map(|&Spanned { token, span }| match token {
        Token::Quoted(c) => (span.start, Token::Symbol(c), span.end),
        _ => (span.start, token, span.end),
    });
    match grammar::UnionParser::new().parse(builder, &alphabet, stream) {
        Ok(root) => Ok((root, alphabet)),
        Err(ParseError::UnrecognizedToken { token: (start, found, _), .. }) => {
            let at = tokens.iter().position(|t| t.span.start == start && t.token == found);
            Err(reader.unexpected(&tokens, at.unwrap_or(tokens.len())))
        }
        Err(_) => Err(reader.unexpected(&tokens, tokens.len())),
    }
}

/// One expression on its way from text to tokens. Each pass is a method, in a file of its own.
struct Reader<'a> {
    source: &'a Source,
    span: Span,
    alphabet: Option<&'a CharSet>,
    other_symbols: &'a CharSet,
    warnings: &'a mut Vec<Diagnostic>,
}

impl Reader<'_> {
    fn settle_alphabet(&mut self, tokens: &[Spanned]) -> Result<CharSet> {
        const HELP: &str = "name its symbols with `--alphabet 01`, or write `(0+1)`";
        let Some(alphabet) = self.alphabet else {
            let used = token::symbols(tokens.iter()).union(self.other_symbols);
            let Some(any) = tokens.iter().find(|t| t.token == Token::Any) else { return Ok(used) };
            if used.is_empty() {
                return Err(self.error(any.span, "`Σ` has no symbols to stand for").help(HELP));
            }
            if let Some(only) = used.only() {
                let message =
                    format!("`Σ` stands only for {only:?}, since no other symbol is used");
                self.warn(any.span, message, HELP);
            }
            return Ok(used);
        };
        for spanned in tokens {
            if let Token::Symbol(c) | Token::Quoted(c) = spanned.token
                && !alphabet.contains(c)
            {
                let symbols = shortened(&alphabet.chars().collect::<String>());
                return Err(self
                    .error(spanned.span, format!("{c:?} is not in the alphabet"))
                    .note(format!("the alphabet is {symbols:?}")));
            }
        }
        Ok(alphabet.clone())
    }

    /// The error for a parser that could not go on at `tokens[at]`. Brackets are known to match,
    /// so either an operand is missing or a comma is astray.
    fn unexpected(&self, tokens: &[Spanned], at: usize) -> Diagnostic {
        const OPERAND: &str = "expected a symbol, `ε` or `(`";
        let text = |spanned: &Spanned| self.source.slice(spanned.span);
        match (tokens[..at].last(), tokens.get(at)) {
            (None, None) => self
                .error(self.span, "the expression is empty")
                .help("write `ε` for the empty string, or `∅` for the empty language"),
            (Some(before), Some(comma))
                if comma.token == Token::Comma && before.token.ends_operand() =>
            {
                self.error(
                    comma.span,
                    "a comma belongs between the members of a set, as in `{a,b}`",
                )
                .help("for union write `+` or `|`; for the symbol, \",\"")
            }
            (_, Some(found)) if !matches!(found.token, Token::Close(_)) => self
                .error(found.span, format!("`{}` has nothing before it to apply to", text(found)))
                .label(format!("{OPERAND} before this")),
            (Some(before), _) => self
                .error(before.span, format!("`{}` has nothing after it", text(before)))
                .label(format!("{OPERAND} after this")),
            (None, Some(found)) => self.error(found.span, OPERAND),
        }
    }

    fn error(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        self.source.error(span, message)
    }

    /// Warns, unless the same advice has been given already.
    fn warn(&mut self, span: Span, message: impl Into<String>, help: &str) {
        if !self.warnings.iter().any(|given| given.parts().any(|part| part.ends_with(help))) {
            self.warnings.push(self.source.warning(span, message).help(help));
        }
    }

    fn programmer_syntax(&self, span: Span, what: &str) -> Diagnostic {
        let message = format!("{what} is programmer syntax, but this is a textbook expression");
        self.offer_slashes(self.error(span, message))
    }

    fn offer_slashes(&self, diagnostic: Diagnostic) -> Diagnostic {
        let pattern = shortened(self.source.slice(self.span));
        let pattern = pattern.replace(r"\/", "/").replace('/', r"\/");
        diagnostic.help(format!("for programmer syntax, put it between slashes: /{pattern}/"))
    }
}
