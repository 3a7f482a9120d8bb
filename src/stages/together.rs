//! Languages that are compared share their symbols, or `Σ*1` would mean `1*1` beside `(0+1)*1`.

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::Diagnostic;
use kleene_core::expr::Node;

use super::{Definition, Language};
use crate::report::Error;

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

/// The symbols that one side of a comparison uses, and the side itself if it can be read alone.
fn survey(read: ReadBeside, warnings: &mut Vec<Diagnostic>) -> (CharSet, Option<Language>) {
    if let Ok(language) = read(&CharSet::default(), warnings) {
        return (language.symbols(), Some(language));
    }
    // `Σ*1` is refused until it has more symbols, so two noncharacters stand in for the other side's.
    let stand_ins = CharSet::from_sorted(['\u{FDD0}'..='\u{FDD1}']);
    let symbols = read(&stand_ins, &mut Vec::new()).map(|language| language.symbols());
    (symbols.unwrap_or_default().difference(&stand_ins), None)
}

/// Reads two languages, each over the symbols of both.
pub(crate) fn read_together(
    sides: [ReadBeside; 2],
    warnings: &mut Vec<Diagnostic>,
) -> Result<[Language; 2], Error> {
    let surveys = sides.map(|read| {
        let mut own_warnings = Vec::new();
        let (symbols, alone) = survey(read, &mut own_warnings);
        (read, symbols, alone, own_warnings)
    });
    let shared = surveys[0].1.union(&surveys[1].1);
    // A pattern is over all of Unicode already.
    let is_pattern = |language: &Language| matches!(&language.definition, Definition::Expression(expr) if expr.symbols.is_none());
    let [first, second] = surveys.map(|(read, symbols, alone, own_warnings)| match alone {
        Some(language) if symbols == shared || is_pattern(&language) => {
            warnings.extend(own_warnings);
            Ok(language)
        }
        _ => read(&shared, warnings),
    });
    Ok([first?, second?])
}
