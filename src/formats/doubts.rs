//! What is open to two readings in an automaton, until all of it has been read and its alphabet is known.
//!
//! A doubt that nothing settles is an error. It waits here, and does not fail the reader at once, since
//! then a worse reading of the same lines would win.

use std::collections::{BTreeMap, BTreeSet};

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Place, Result, Setting};

use super::spelling::{is_epsilon, resembles_epsilon};
use crate::syntax::Options;
use crate::syntax::textbook::is_plainly_a_letter;

/// What people type for ε in any format, since it is hard to type.
const EPSILON_LETTERS: &str = "eE€&^";
/// What programs take for ε as well, in the lists and grammars that are their input.
pub(super) const EPSILON_SIGNS: &str = "eE€&^$#_~@-!";

#[derive(Clone, Debug, Default)]
pub(super) struct Doubts {
    /// Whether the file lists its alphabet, so that an `e` in it is no doubt a symbol.
    pub has_sure_alphabet: bool,
    /// Whether it is laid out as we write it, so that every letter is that letter.
    pub is_ours: bool,
    spells_epsilon: bool,
    /// Where `Σ` first stands as a label.
    pub any_symbol: Option<Place>,
    /// Where each letter that may be typed for ε first stands as a bare label.
    pub letters: BTreeMap<char, Place>,
    /// The warning or the error for an automaton that has no accepting state.
    pub if_none_accepts: Option<Diagnostic>,
    /// The first doubt that nothing can settle.
    refusal: Option<Diagnostic>,
    /// Characters that may not be meant as symbols, and the error unless the alphabet has them all.
    unsure: Option<(BTreeSet<char>, Diagnostic)>,
    /// Where the file's own tool would read it otherwise, or it does not say what it seems to.
    warnings: Vec<Diagnostic>,
}

impl Doubts {
    pub fn refuse(&mut self, error: impl FnOnce() -> Diagnostic) {
        self.refusal.get_or_insert_with(error);
    }

    pub fn refuse_unless_symbols(&mut self, text: &str, error: impl FnOnce() -> Diagnostic) {
        self.unsure.get_or_insert_with(|| (BTreeSet::new(), error())).0.extend(text.chars());
    }

    /// Warns, once for each message, of a reading that is sure but may surprise.
    pub fn warn(&mut self, message: &'static str, place: impl FnOnce() -> Place) {
        if self.warnings.iter().all(|given| given.parts().next() != Some(message)) {
            self.warnings.push(place().warning(message));
        }
    }

    /// Notes a label that was written without quotes, in case it is ε or may be typed for it.
    pub fn notice_label(&mut self, label: &str, place: impl FnOnce() -> Place) {
        self.spells_epsilon |= is_epsilon(label);
        if let Ok(letter) = label.parse::<char>()
            && (EPSILON_LETTERS.contains(letter) || resembles_epsilon(label))
        {
            self.notice_letter(letter, place);
        }
    }

    pub fn notice_letter(&mut self, letter: char, place: impl FnOnce() -> Place) {
        self.letters.entry(letter).or_insert_with(place);
    }

    pub fn settle(
        &mut self,
        has_accepting: bool,
        options: &Options,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<()> {
        let is_open =
            |(chars, _): &(BTreeSet<char>, _)| !options.are_symbols(&String::from_iter(chars));
        let unsure = self.unsure.take().filter(is_open).map(|(_, error)| error);
        let none_accepts = self.if_none_accepts.take().filter(|_| !has_accepting);
        for problem in [self.refusal.take(), unsure, none_accepts].into_iter().flatten() {
            if problem.is_error() {
                return Err(problem);
            }
            warnings.push(problem);
        }
        warnings.append(&mut self.warnings);
        Ok(())
    }

    /// Whether one of the `letters` is ε. A look-alike such as `Ɛ` is, unless it stands among its own
    /// script. An `e` is not if ε is spelt out too, or if it `is_total` as a DFA's symbols are.
    pub fn is_epsilon(
        &self,
        letter: char,
        place: &Place,
        symbols: &CharSet,
        is_total: bool,
        options: &Options,
    ) -> Result<bool> {
        let looks_alike = resembles_epsilon(letter.encode_utf8(&mut [0; 4]));
        let has_other =
            |is_like: fn(char) -> bool| symbols.chars().any(|it| it != letter && is_like(it));
        let is_plain = match letter {
            _ if self.is_ours || self.has_sure_alphabet => true,
            _ if looks_alike => has_other(|it| it.is_alphabetic() && !it.is_ascii()),
            _ if self.spells_epsilon || is_total => true,
            'e' | 'E' => {
                is_plainly_a_letter(letter, symbols)
                    || symbols.contains('e') && symbols.contains('E')
            }
            _ => has_other(|it| !it.is_alphanumeric()),
        };
        match options.is_symbol(letter) {
            Some(is_symbol) if is_symbol || options.alphabet.is_some() => Ok(!is_symbol),
            _ if is_plain => Ok(false),
            known if looks_alike || known.is_some() => Ok(true),
            _ => Err(place
                .error(format!("`{letter}` could be the empty string, or a symbol"))
                .help("for the empty string, write `ε` or `eps`")
                .help("for the symbol, put it in quotes, or list it in `--alphabet`")
                .about(Setting::Alphabet)),
        }
    }
}
