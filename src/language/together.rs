//! Languages that are compared share their symbols, or `Σ*1` would mean `1*1` beside `(0+1)*1`.

use super::{Definition, Language};
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Error};
use crate::expr::Node;

/// Reads a language, given the symbols of the one that it is compared with.
pub(crate) type ReadBeside<'a> =
    &'a dyn Fn(&CharSet, &mut Vec<Diagnostic>) -> Result<Language, Error>;

impl Language {
    /// Its symbols, if they are few enough to have been listed.
    pub fn symbols(&self) -> CharSet {
        const MOST_SYMBOLS: usize = 256;
        let symbols = match &self.definition {
            Definition::Automaton(nfa) => nfa.alphabet.universe.chars(),
            Definition::Expression(expr) => expr.symbols.clone().unwrap_or_else(|| {
                CharSet::union_of(expr.nodes.iter().filter_map(|node| match node {
                    Node::Symbol(chars) => Some(chars),
                    _ => None,
                }))
            }),
            Definition::Lexer(..) => CharSet::default(),
        };
        if symbols.len() <= MOST_SYMBOLS { symbols } else { CharSet::default() }
    }
}

/// One side of a comparison, read once by itself to learn its symbols.
pub(crate) struct Comparand<'a> {
    read: ReadBeside<'a>,
    pub alone: Result<Language, Error>,
    warnings: Vec<Diagnostic>,
}

impl<'a> Comparand<'a> {
    pub fn new(read: ReadBeside<'a>) -> Self {
        let mut warnings = Vec::new();
        Comparand { read, alone: read(&CharSet::default(), &mut warnings), warnings }
    }

    pub fn symbols(&self) -> CharSet {
        self.alone.as_ref().map(Language::symbols).unwrap_or_default()
    }

    /// The language beside `others`, or `None` if they add nothing to it as it was read alone.
    pub fn widened(
        &self,
        others: &CharSet,
        warnings: &mut Vec<Diagnostic>,
    ) -> Option<Result<Language, Error>> {
        // A pattern is over all of Unicode already.
        let is_pattern = |language: &Language| matches!(&language.definition, Definition::Expression(expr) if expr.symbols.is_none());
        if self.alone.as_ref().is_ok_and(is_pattern)
            || others.difference(&self.symbols()).is_empty()
        {
            warnings.extend_from_slice(&self.warnings);
            return None;
        }
        Some((self.read)(others, warnings))
    }

    pub fn beside(
        self,
        others: &CharSet,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Language, Error> {
        self.widened(others, warnings).unwrap_or(self.alone)
    }
}

/// Reads two languages, each over the symbols of both.
pub(crate) fn read_together(
    sides: [ReadBeside; 2],
    warnings: &mut Vec<Diagnostic>,
) -> Result<[Language; 2], Error> {
    let [first, second] = sides.map(Comparand::new);
    let [of_first, of_second] = [&first, &second].map(Comparand::symbols);
    let [first, second] = [first.beside(&of_second, warnings), second.beside(&of_first, warnings)];
    Ok([first?, second?])
}
