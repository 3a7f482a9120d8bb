//! An automaton as a file describes it, before its alphabet is split into classes.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::automata::alphabet::{Alphabet, Universe};
use crate::automata::draft::Draft;
use crate::automata::nfa::Nfa;
use crate::automata::{RuleId, StateId};
use crate::charset::CharSet;
use crate::diagnostic::Result;
use crate::limits::Budget;
use crate::syntax::programmer;

#[derive(Default)]
pub(super) struct Blueprint {
    /// All different.
    pub names: Vec<String>,
    pub start: StateId,
    pub accepting: Vec<StateId>,
    /// The sets of characters that it mentions, each with its number.
    symbols: BTreeMap<CharSet, usize>,
    edges: Vec<(StateId, Option<usize>, StateId)>,
}

impl Blueprint {
    pub fn state(&mut self, name: String, accepting: bool) -> StateId {
        let id = StateId::new(self.names.len());
        self.names.push(name);
        self.accepting.extend(accepting.then_some(id));
        id
    }

    /// Makes `chars` part of the alphabet, and returns the number that edges know it by.
    pub fn symbol(&mut self, chars: CharSet) -> usize {
        let fresh = self.symbols.len();
        *self.symbols.entry(chars).or_insert(fresh)
    }

    /// An edge on a symbol, or an ε-move.
    pub fn edge(&mut self, from: StateId, symbol: Option<usize>, to: StateId) {
        self.edges.push((from, symbol, to));
    }

    pub fn into_nfa(self, budget: Budget, alphabet: Option<&CharSet>) -> Result<Nfa> {
        let mut sets: Vec<&CharSet> = self.symbols.keys().collect();
        sets.sort_by_key(|set| self.symbols[*set]);
        let used = CharSet::union_of(sets.iter().copied());
        let universe = match alphabet {
            Some(given) => match used.difference(given).chars().next() {
                Some(c) => {
                    return Err(budget.place.error(format!(
                        "this automaton reads {c:?}, which is not in the alphabet"
                    )));
                }
                None => Universe::Symbols(given.clone()),
            },
            None if sets.iter().all(|set| set.only().is_some()) => Universe::Symbols(used),
            None => Universe::Columns(used),
        };
        let alphabet = Arc::new(Alphabet::new(universe, &sets, Vec::new(), &budget)?);

        let mut draft = Draft::default();
        draft.states = self.names.len();
        draft.starts.push(self.start);
        self.accepting.iter().for_each(|&state| draft.accept(state, RuleId::default()));
        for &(from, symbol, to) in &self.edges {
            draft.edge(from, symbol.map(|symbol| alphabet.label_of_set(symbol)), to);
        }
        draft.check(&budget)?;
        Ok(Nfa { names: self.names.into(), ..draft.finish(&alphabet, Arc::default(), &budget) })
    }
}

/// Whether a column heading or an edge label is a spelling of ε.
pub(super) fn is_epsilon(text: &str) -> bool {
    const SPELLINGS: &str = r"ε ϵ ɛ λ Λ ∈ 𝜀 𝜖 𝜆 eps epsilon lambda \e \epsilon \varepsilon \lambda";
    SPELLINGS.split(' ').any(|spelling| spelling == text.trim_matches('$'))
}

/// The characters that a label stands for: itself if it is one character, or a class.
pub(super) fn symbol(text: &str) -> Option<CharSet> {
    match text.chars().count() {
        1 => Some(text.chars().collect()),
        _ if text.starts_with(['[', '\\']) => programmer::class(text),
        _ => None,
    }
}
