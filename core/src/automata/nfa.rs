//! Nondeterministic automata with ε-moves.

use std::sync::Arc;

use super::alphabet::{Alphabet, LabelId};
use super::contexts::{ContextId, Contexts};
use super::{Answer, RuleId, StateId};
use crate::index::Rows;
use crate::limits::Budget;

/// An edge that reads one character.
#[derive(Clone, Copy, Debug, Default)]
pub struct Move {
    pub label: LabelId,
    pub to: StateId,
}

/// An edge that reads nothing, and can be taken only on one answer. No other edge leaves its state.
#[derive(Clone, Copy, Debug)]
pub struct Ask {
    pub answer: Answer,
    /// The context that must come next, if it matters.
    pub before: Option<ContextId>,
    pub to: StateId,
}

/// What makes a state accepting.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Accept {
    pub rule: RuleId,
    /// The context that must come next, if it matters.
    pub before: Option<ContextId>,
}

/// A nondeterministic finite automaton with ε-moves.
///
/// No edge tests an assertion. All that is left of them is which start to use, and `Accept::before`.
#[derive(Clone, Debug)]
pub struct Nfa {
    pub alphabet: Arc<Alphabet>,
    pub contexts: Arc<Contexts>,
    /// For each entry (a lexer has one for each mode), a start for each context behind.
    pub starts: Vec<StateId>,
    pub epsilon: Rows<StateId>,
    pub moves: Rows<Move>,
    pub accept: Vec<Option<Accept>>,
    /// By state, unless there are none. There never are in an NFA for whole strings.
    pub asks: Vec<Option<Ask>>,
    pub names: StateNames,
    pub budget: Budget,
}

impl Nfa {
    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.accept.len()
    }

    pub fn ids(&self) -> impl Iterator<Item = StateId> + Clone + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    pub fn start(&self) -> StateId {
        self.starts[0]
    }

    #[inline(always)]
    pub fn ask(&self, state: StateId) -> Option<Ask> {
        *self.asks.get(state.index())?
    }

    pub fn is_accepting(&self, state: StateId) -> bool {
        self.accept[state.index()].is_some()
    }

    /// Whether it has no ε-move, and no state has two moves on one character.
    pub fn is_deterministic(&self) -> bool {
        let mut last_read_in = vec![None; self.alphabet.len()];
        let has_no_fork = |state: StateId| {
            let mut classes =
                self.moves[state.index()].iter().flat_map(|it| self.alphabet.classes(it.label));
            classes.all(|class| last_read_in[class.index()].replace(state) != Some(state))
        };
        self.epsilon.items().is_empty() && self.ids().all(has_no_fork)
    }

    /// Every edge, with `None` for the label of an ε-move.
    pub fn edges(&self) -> impl Iterator<Item = (StateId, Option<LabelId>, StateId)> {
        self.ids().flat_map(|from| {
            let moves = self.moves[from.index()].iter().map(move |m| (from, Some(m.label), m.to));
            moves.chain(self.epsilon[from.index()].iter().map(move |&to| (from, None, to)))
        })
    }
}

/// The names that an automaton's states were given. Without any, they go by their numbers.
#[derive(Clone, Debug, Default)]
pub struct StateNames(Option<Arc<[String]>>);

impl StateNames {
    pub fn of(&self, state: StateId) -> String {
        self.0.as_ref().map_or_else(|| state.index().to_string(), |all| all[state.index()].clone())
    }

    /// The length of the names that `states` were given, in all.
    pub fn bytes(&self, states: &[StateId]) -> usize {
        let Some(all) = &self.0 else { return 0 };
        states.iter().map(|state| all[state.index()].len()).fold(0, usize::saturating_add)
    }
}

impl From<Vec<String>> for StateNames {
    fn from(names: Vec<String>) -> Self {
        StateNames(Some(names.into()))
    }
}
