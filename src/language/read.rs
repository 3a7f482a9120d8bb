//! From text to the language that it describes.

use std::borrow::Cow;
use std::path::Path;

use super::{Definition, Language};
use crate::automata::alphabet::Alphabet;
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Result, Source, Span};
use crate::expr::{Encoding, Expr};
use crate::files;
use crate::formats::{self, Contents, Excerpt, InputFormat};
use crate::syntax::textbook::composed;
use crate::syntax::{self, Options, Syntax};

impl Language {
    /// Reads an automaton, a grammar or an expression: in the format given, or as the content shows.
    pub fn read(
        source: &Source,
        format: Option<InputFormat>,
        options: &Options,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self> {
        match formats::read(source, format, options, warnings)? {
            Contents::Text(Excerpt { source, alphabet }) => {
                let options = Options { alphabet, ..options.clone() };
                // Advice on programmer syntax fits one line of it, and not some other kind of file.
                let is_one_word = !source.text().trim().contains(char::is_whitespace);
                let is_meant = is_one_word || format.is_some();
                let read = Language::read_expression(&source, &options, warnings);
                read.map_err(|error| if is_meant { error } else { as_no_automaton(error) })
            }
            Contents::Expression(expr) => Ok(with_warnings(expr, Syntax::Textbook, warnings)),
            Contents::Automaton(..) if options.encoding == Encoding::Bytes => {
                let message = format!("{} is an automaton, which reads characters", source.name());
                Err(Diagnostic::error(message)
                    .note("`--bytes` is for expressions and pattern files"))
            }
            Contents::Automaton(nfa, particulars) => {
                let title = files::name_of(Path::new(source.name()));
                Ok(Language { particulars, ..Language::new(title, Definition::Automaton(nfa)) })
            }
        }
    }

    /// Reads a textbook expression, or programmer syntax between slashes.
    pub fn read_expression(
        source: &Source,
        options: &Options,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self> {
        let span = source.trimmed();
        let (span, syntax) = match source.slice(span).starts_with('/') {
            true => (slashed(source, span)?, Syntax::Programmer),
            false => (span, Syntax::Textbook),
        };
        Ok(with_warnings(syntax::parse(source, span, syntax, options)?, syntax, warnings))
    }

    /// Reads programmer syntax that has no slashes around it.
    #[cfg(feature = "cli")]
    pub fn read_pattern(
        source: &Source,
        span: Span,
        options: &Options,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self> {
        let expr = syntax::parse(source, span, Syntax::Programmer, options)?;
        Ok(with_warnings(expr, Syntax::Programmer, warnings))
    }
}

/// A word as it was typed. `ε` and `λ` are the empty word, and a letter with a combining accent is one symbol,
/// unless the alphabet has those characters themselves.
pub(crate) fn word_in<'a>(alphabet: &Alphabet, written: &'a str) -> Cow<'a, str> {
    match written {
        _ if written.is_ascii() || written.chars().all(|c| alphabet.class_of(c).is_some()) => {
            written.into()
        }
        "ε" | "ϵ" | "λ" | "Λ" => "".into(),
        _ => composed(written),
    }
}

/// An alphabet as it was typed: `01`, or as a book writes it, `0,1` or `{0, 1}`.
pub(crate) fn written_alphabet(written: &str) -> CharSet {
    let written = composed(written);
    let inside =
        written.strip_prefix('{').and_then(|it| it.strip_suffix('}')).filter(|it| !it.is_empty());
    let members: Vec<&str> = inside.unwrap_or(&written).split(',').map(str::trim).collect();
    let is_list = members.iter().all(|member| member.chars().count() == 1);
    if is_list { members.concat().chars().collect() } else { written.chars().collect() }
}

fn as_no_automaton(error: Diagnostic) -> Diagnostic {
    error
        .reword_notes(|note| Some(note).filter(|note| !note.contains("between slashes")))
        .note("no automaton was found in this file, so it was read as an expression")
}

fn with_warnings(expr: Expr, syntax: Syntax, warnings: &mut Vec<Diagnostic>) -> Language {
    warnings.extend_from_slice(&expr.warnings);
    Language::of_expr(expr, syntax)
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
