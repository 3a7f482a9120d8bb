//! Textbook syntax, such as `(0+1)*01`, in all the spellings that people paste.

mod ambiguity;
mod doubts;
mod fold;
mod markup;
mod prose;
mod scan;
pub(crate) mod token;

super::grammar!("textbook");

pub(crate) use doubts::is_plainly_a_letter;
pub(crate) use fold::{composed, fold};
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Place, Result, Setting, Source, Span, shortened};
use kleene_core::expr::{ExprBuilder, NodeId};
use kleene_core::limits::{MAX_EXPRESSION, check_length};
use lalrpop_util::ParseError;
pub(crate) use prose::{is_among, is_name_of_symbols, is_usual_symbol};
pub(crate) use scan::is_plain_symbol;
use token::{Spanned, Token};

use super::{Options, Syntax};

/// The words that mean ε when no other letter touches them.
pub(crate) const EPSILON_WORDS: [&str; 3] = ["epsilon", "eps", "lambda"];

/// Parses the expression at `span`, and returns it with its alphabet.
pub(crate) fn parse(
    source: &Source,
    span: Span,
    syntax: Syntax,
    options: &Options,
    builder: &mut ExprBuilder,
) -> Result<(NodeId, CharSet)> {
    check_length(source, span, MAX_EXPRESSION)?;
    let reader = Reader { source, span, options };
    let tokens = if syntax == Syntax::Jflap { reader.scan_jflap() } else { reader.scan()? };
    let mut tokens = reader.read_superscripts(reader.match_brackets(tokens)?)?;
    reader.settle_doubts(&mut tokens)?;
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

/// Whether an expression that we wrote would be refused as having two meanings, as `a+e` would.
pub(crate) fn is_doubtful(text: &str) -> bool {
    let source = &Source::new("", text);
    let reader = Reader { source, span: source.trimmed(), options: &Options::default() };
    text.contains(char::is_alphabetic)
        && reader
            .scan()
            .and_then(|tokens| reader.settle_doubts(&mut reader.read_superscripts(tokens)?))
            .is_err()
}

/// The error for a `Σ` or a complement among fewer than two symbols. Its author most likely has more in mind.
pub(crate) fn unknown_alphabet(place: &Place, used: &CharSet) -> Diagnostic {
    let used = used.only().map_or("no symbol".into(), |only| format!("only {only:?}"));
    let message = format!("this depends on the alphabet, which is not given, and {used} is used");
    place.error(message).help("name all the symbols with `--alphabet 01`").about(Setting::Alphabet)
}

/// One expression on its way from text to tokens. Each pass is a method, in a file of its own.
struct Reader<'a> {
    source: &'a Source,
    span: Span,
    options: &'a Options,
}

impl Reader<'_> {
    /// Gives each token its one meaning, or refuses an expression that could mean two languages.
    fn settle_doubts(&self, tokens: &mut [Spanned]) -> Result<()> {
        self.read_settled_letters(tokens);
        let pluses = self.read_pluses(tokens);
        // What was meant for a programmer's engine is best told so, whatever else is doubtful in it.
        self.refuse_programmer_syntax(tokens)?;
        self.refuse_prose(tokens)?;
        self.refuse_operator_letters(tokens)?;
        self.refuse_epsilon_letters(tokens)?;
        self.refuse_names(tokens)?;
        self.refuse_alphabet_line(tokens)?;
        pluses
    }

    fn settle_alphabet(&self, tokens: &[Spanned]) -> Result<CharSet> {
        let Some(alphabet) = &self.options.alphabet else {
            let used = token::symbols(tokens.iter()).union(&self.options.other_symbols);
            let ranging = tokens.iter().find(|t| matches!(t.token, Token::Any | Token::Not));
            return match ranging.filter(|_| used.len() < 2) {
                Some(sign) => {
                    let error = unknown_alphabet(&self.source.place(sign.span), &used);
                    Err(error.help("or write them out, as in `(0+1)*1` or `(0+1)* - 0*`"))
                }
                None => Ok(used),
            };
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

    fn programmer_syntax(&self, span: Span, what: &str) -> Diagnostic {
        let message = format!("{what} is programmer syntax, but this is a textbook expression");
        self.offer_slashes(self.error(span, message))
    }

    fn offer_slashes(&self, diagnostic: Diagnostic) -> Diagnostic {
        let pattern = shortened(self.source.slice(self.span));
        let pattern = pattern.replace(r"\/", "/").replace('/', r"\/");
        diagnostic
            .help(format!("for programmer syntax, put it between slashes: /{pattern}/"))
            .about(Setting::Slashes)
    }
}
