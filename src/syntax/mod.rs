//! Textbook expressions and pattern files, as text. Programmer syntax is in `kleene-core`.

pub(crate) mod file;
pub(crate) mod textbook;

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Result, Source, Span};
use kleene_core::expr::{Encoding, Expr, ExprBuilder};
use kleene_core::limits::Limits;
use kleene_core::syntax::{check_room, programmer};

/// Defines `mod grammar`, as LALRPOP made it from `grammar/NAME.lalrpop`: now, or before shipping.
macro_rules! grammar {
    ($name:literal) => {
        #[allow(clippy::all, unused_imports)]
        mod grammar {
            #[cfg(feature = "grammars")]
            include!(concat!(env!("OUT_DIR"), "/", $name, ".rs"));
            #[cfg(not(feature = "grammars"))]
            include!(concat!("../../../grammar/generated/", $name, ".rs"));
        }
    };
}

use grammar;

/// Extends a token over the characters that `belongs` to it. A loop in a pattern would do the same,
/// but unoptimised, logos takes stack frames for each turn of one that goes beyond ASCII.
pub(crate) fn extend_while<'a, T: logos::Logos<'a, Source = str>>(
    lexer: &mut logos::Lexer<'a, T>,
    belongs: impl Fn(char) -> bool,
) {
    let rest = lexer.remainder();
    lexer.bump(rest.len() - rest.trim_start_matches(belongs).len());
}

/// The syntax of an expression that stands alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Syntax {
    Textbook,
    /// The expressions that JFLAP saves, in which `+` is always union and `!` is ε.
    Jflap,
    Programmer,
}

/// How to read an expression that stands alone.
#[derive(Clone, Default)]
pub(crate) struct Options {
    /// The alphabet, where it is not to be worked out from the expression.
    pub alphabet: Option<CharSet>,
    /// The symbols of a language that it is compared with. They join an alphabet that is worked out.
    pub other_symbols: CharSet,
    /// Whether that language is a key, whose symbols are all that an answer should use.
    pub has_key: bool,
    pub encoding: Encoding,
    pub limits: Limits,
    /// Whether it will be searched for, which rules out lazy repetitions.
    pub searching: bool,
}

impl Options {
    /// Whether a letter such as `e` or `U` is meant as a symbol, if anything outside the text tells.
    pub fn is_symbol(&self, letter: char) -> Option<bool> {
        match &self.alphabet {
            Some(alphabet) => Some(alphabet.contains(letter)),
            None if self.other_symbols.contains(letter) => Some(true),
            None => self.has_key.then_some(false),
        }
    }

    /// Whether every character of `text` is known to be a symbol, so that it is no word or name.
    pub fn are_symbols(&self, text: &str) -> bool {
        text.chars().all(|c| self.is_symbol(c) == Some(true))
    }
}

/// Parses a textbook expression, or programmer syntax between slashes, and says which it was.
pub(crate) fn parse_either(
    source: &Source,
    span: Span,
    options: &Options,
) -> Result<(Expr, Syntax)> {
    let span = source.trim(span);
    let (span, syntax) = match source.slice(span).starts_with('/') {
        true => (slashed(source, span)?, Syntax::Programmer),
        false => (span, Syntax::Textbook),
    };
    Ok((parse(source, span, syntax, options)?, syntax))
}

/// The inside of an operand that starts with a slash.
fn slashed(source: &Source, span: Span) -> Result<Span> {
    let text = &source.slice(span)[1..];
    let unclosed =
        || source.error(Span::new(span.start, span.start + 1), "this `/` is never closed");
    match text.rsplit_once('/').ok_or_else(unclosed)? {
        (_, "") => Ok(span.inside()),
        (pattern, flags) if flags.chars().all(|flag| "gimsuxU".contains(flag)) => {
            let error = source
                .error(Span::new(span.end - flags.len(), span.end), "flags go inside the pattern");
            let flags = flags.replace('g', "");
            let prefix = if flags.is_empty() { flags } else { format!("(?{flags})") };
            Err(error.help(format!("write /{prefix}{pattern}/")))
        }
        _ => Err(unclosed().note("if this is the path of a file, that file does not exist")),
    }
}

/// Parses the expression at `span`.
pub(crate) fn parse(
    source: &Source,
    span: Span,
    syntax: Syntax,
    options: &Options,
) -> Result<Expr> {
    check_room(source, span, options.limits)?;
    let mut builder = ExprBuilder::new(source);
    builder.encoding = options.encoding;
    let mut warnings = Vec::new();
    let (root, symbols) = match syntax {
        Syntax::Programmer => {
            let part = programmer::parse(source, span, &mut builder)?;
            warnings = part.warnings;
            (part.root, options.alphabet.clone())
        }
        Syntax::Textbook | Syntax::Jflap => {
            let (root, symbols) = textbook::parse(source, span, syntax, options, &mut builder)?;
            (root, Some(symbols))
        }
    };
    if options.searching {
        builder.check_greedy(root)?;
    }
    let symbols = symbols.filter(|_| options.encoding == Encoding::Text);
    Ok(Expr { symbols, warnings, ..builder.finish(&[root], span, options.limits)? })
}
