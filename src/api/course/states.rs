//! Walking an automaton's states and transitions.

use std::fmt;
use std::ops::RangeInclusive;

use kleene_core::automata::{StateId, nfa};
use kleene_core::charset::CharSet;

use crate::{Dfa, Nfa};

/// A state of a [`Dfa`] or an [`Nfa`]. Two states of one automaton are equal if their indices are.
///
/// ```
/// let dfa = kleene::Expr::regex("[a-c]x")?.compile()?;
/// let [only] = &dfa.start_state().transitions()[..] else { panic!() };
/// assert!(only.ranges().eq(['a'..='c']));
/// assert!(only.target().next('x').is_some_and(|state| state.is_accepting()));
/// # Ok::<(), kleene::Error>(())
/// ```
pub struct State<'a, Automaton> {
    automaton: &'a Automaton,
    id: StateId,
}

/// A move to one state, on any of a set of characters, or on ε.
#[derive(Debug)]
pub struct Transition<'a, Automaton> {
    chars: Option<CharSet>,
    target: State<'a, Automaton>,
}

impl Dfa {
    /// The start state.
    pub fn start_state(&self) -> State<'_, Dfa> {
        State { automaton: self, id: self.0.start() }
    }

    /// Every state, in order of index. The dead state that missing transitions lead to is not among
    /// them, though [`Dfa::state_count`] may count it.
    pub fn states(&self) -> impl Iterator<Item = State<'_, Dfa>> {
        self.0.ids().map(|id| State { automaton: self, id })
    }
}

impl Nfa {
    /// The start state.
    pub fn start_state(&self) -> State<'_, Nfa> {
        State { automaton: self, id: self.0.start() }
    }

    /// Every state, in order of index.
    pub fn states(&self) -> impl Iterator<Item = State<'_, Nfa>> {
        self.0.ids().map(|id| State { automaton: self, id })
    }
}

impl<'a, Automaton> State<'a, Automaton> {
    /// Its number among the automaton's states, from 0.
    pub fn index(self) -> usize {
        self.id.index()
    }

    /// One transition for each target of `moves`, in order of target.
    fn grouped(self, mut moves: Vec<(StateId, &CharSet)>) -> Vec<Transition<'a, Automaton>> {
        moves.sort_by_key(|&(to, _)| to);
        let transition = |group: &[(StateId, &CharSet)]| Transition {
            chars: Some(CharSet::union_of(group.iter().map(|&(_, chars)| chars))),
            target: State { id: group[0].0, ..self },
        };
        moves.chunk_by(|a, b| a.0 == b.0).map(transition).collect()
    }
}

impl<'a> State<'a, Dfa> {
    /// Whether a word that ends here is accepted.
    pub fn is_accepting(self) -> bool {
        self.automaton.0.is_accepting(self.id)
    }

    /// Where `symbol` leads, or `None` if it has no transition here.
    pub fn next(self, symbol: char) -> Option<Self> {
        let class = self.automaton.0.alphabet.class_of(symbol)?;
        Some(State { id: self.automaton.0.next(self.id, class)?, ..self })
    }

    /// One transition for each state that it leads to.
    pub fn transitions(self) -> Vec<Transition<'a, Dfa>> {
        let edges = self.automaton.0.edges(self.id).iter();
        self.grouped(
            edges.map(|edge| (edge.to, self.automaton.0.alphabet.chars(edge.class))).collect(),
        )
    }
}

impl<'a> State<'a, Nfa> {
    /// The name that a file or a builder gave it, or else its index.
    pub fn name(self) -> String {
        self.automaton.0.names.of(self.id)
    }

    /// Whether it is an accepting state.
    pub fn is_accepting(self) -> bool {
        self.automaton.0.is_accepting(self.id)
    }

    /// One transition for each state that it reads a symbol to, and then its ε-moves.
    pub fn transitions(self) -> Vec<Transition<'a, Nfa>> {
        let nfa::Nfa { alphabet, moves, epsilon, .. } = &self.automaton.0;
        let mut reads = Vec::new();
        for step in &moves[self.index()] {
            reads.extend(
                alphabet.classes(step.label).iter().map(|&class| (step.to, alphabet.chars(class))),
            );
        }
        let mut transitions = self.grouped(reads);
        let silent = |&id| Transition { chars: None, target: State { id, ..self } };
        transitions.extend(epsilon[self.index()].iter().map(silent));
        transitions
    }
}

impl<'a, Automaton> Transition<'a, Automaton> {
    /// The state that it leads to.
    pub fn target(&self) -> State<'a, Automaton> {
        self.target
    }

    /// Whether it reads nothing.
    pub fn is_epsilon(&self) -> bool {
        self.chars.is_none()
    }

    /// The characters that it reads, in order. `.flatten()` gives them one by one.
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<char>> {
        self.chars.iter().flat_map(CharSet::ranges)
    }
}

// Deriving these would ask the same of the automaton.
impl<Automaton> Clone for State<'_, Automaton> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Automaton> Copy for State<'_, Automaton> {}

impl<Automaton> PartialEq for State<'_, Automaton> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.automaton, other.automaton) && self.id == other.id
    }
}

impl<Automaton> Eq for State<'_, Automaton> {}

impl<Automaton> fmt::Debug for State<'_, Automaton> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("State").field(&self.id.index()).finish()
    }
}
