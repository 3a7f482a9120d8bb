//! From text to the language that it describes.

use std::borrow::Cow;
use std::path::Path;

use kleene_core::automata::alphabet::Alphabet;
use kleene_core::diagnostic::{Diagnostic, Result, Setting, Source, Span};
use kleene_core::expr::{Encoding, Expr};

use super::{Definition, Language};
use crate::files;
use crate::formats::{self, Choice, Contents};
use crate::syntax::textbook::composed;
use crate::syntax::{Options, Syntax};

impl Language {
    /// Reads an automaton, a grammar or an expression: in the format given, or as the content shows.
    pub fn read(
        source: &Source,
        choice: &Choice,
        options: &Options,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self> {
        match formats::read(source, choice, options, warnings)? {
            Contents::Expression(expr, syntax) => Ok(with_warnings(*expr, syntax, warnings)),
            Contents::Automaton(..) if options.encoding == Encoding::Bytes => {
                let message = format!("{} is an automaton, which reads characters", source.name());
                Err(Diagnostic::error(message)
                    .note("`--bytes` is for expressions and pattern files")
                    .about(Setting::Flag))
            }
            Contents::Automaton(nfa, particulars) => {
                let title = files::name_of(Path::new(source.name()));
                Ok(Language { particulars, ..Language::new(title, Definition::Automaton(*nfa)) })
            }
        }
    }

    /// Reads a textbook expression, or programmer syntax between slashes.
    pub fn read_expression(
        source: &Source,
        options: &Options,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self> {
        let (expr, syntax) = crate::syntax::parse_either(source, source.trimmed(), options)?;
        Ok(with_warnings(expr, syntax, warnings))
    }

    /// Reads programmer syntax that has no slashes around it.
    pub fn read_pattern(
        source: &Source,
        span: Span,
        options: &Options,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self> {
        let expr = crate::syntax::parse(source, span, Syntax::Programmer, options)?;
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

fn with_warnings(expr: Expr, syntax: Syntax, warnings: &mut Vec<Diagnostic>) -> Language {
    warnings.extend_from_slice(&expr.warnings);
    Language::of_expr(expr, syntax)
}
