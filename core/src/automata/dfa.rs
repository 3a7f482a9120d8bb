//! Deterministic automata.

use std::sync::Arc;

use super::alphabet::{Alphabet, ClassId};
use super::contexts::{ContextId, Contexts};
use super::nfa::StateNames;
use super::{Answer, QuestionId, RuleId, StateId};
use crate::index::Rows;
use crate::limits::Budget;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Edge {
    pub class: ClassId,
    pub to: StateId,
}

/// How a DFA came about, and so what its states stand for.
#[derive(Clone, Debug)]
pub enum Origin {
    Minimal,
    /// Each state is a set of NFA states, listed in no particular order.
    Subsets(Rows<StateId>, StateNames),
    /// Each state is a pair of states of two other DFAs, either of which may have died.
    Pairs(Vec<[Option<StateId>; 2]>),
}

impl Origin {
    /// Sets of NFA states, which were not kept.
    pub fn unrecorded() -> Self {
        Origin::Subsets(Rows::default(), StateNames::default())
    }
}

/// A deterministic finite automaton.
///
/// It is partial: a missing edge leads to the dead state, which is not stored. Every state is
/// reachable, and they are numbered in breadth-first order.
///
/// One for searching or lexing may also ask a question in a state, and go on by the answer without reading.
/// Such a state keeps its edges and its rule only for the contexts ahead in which the answer does not matter.
#[derive(Clone, Debug)]
pub struct Dfa {
    pub alphabet: Arc<Alphabet>,
    pub contexts: Arc<Contexts>,
    /// For each entry (a lexer has one for each mode), a start for each context behind.
    pub starts: Vec<StateId>,
    /// Each state's edges, in class order, and then any for answers.
    pub edges: Rows<Edge>,
    /// For each state, the rule that it accepts before each context ahead.
    pub accept: Vec<Option<RuleId>>,
    pub origin: Origin,
    pub budget: Budget,
}

impl Dfa {
    /// Whether the whole of `word` is in the language.
    pub fn accepts(&self, word: &str) -> bool {
        self.walk(self.start(), word).is_some_and(|state| self.is_accepting(state))
    }

    /// The number of states, as a table shows them: a textbook expression's DFA counts a dead state
    /// if it needs one, and one from programmer syntax does not.
    pub fn state_count(&self) -> usize {
        let needs_dead = self.edges.items().len() < self.len() * self.alphabet.len();
        let shown = self.alphabet.universe.is_named() && !self.start_is_dead();
        self.len() + usize::from(needs_dead && shown)
    }

    /// Whether this is the minimal DFA of the empty language, whose only state is the dead one.
    pub fn start_is_dead(&self) -> bool {
        matches!(self.origin, Origin::Minimal) && self.accept.iter().all(Option::is_none)
    }

    /// Another DFA over the same alphabet and contexts.
    pub fn with_states(
        &self,
        starts: Vec<StateId>,
        edges: Rows<Edge>,
        accept: Vec<Option<RuleId>>,
        origin: Origin,
    ) -> Dfa {
        let (alphabet, contexts) = (self.alphabet.clone(), self.contexts.clone());
        Dfa { alphabet, contexts, starts, edges, accept, origin, budget: self.budget.clone() }
    }

    /// The number of stored states.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.edges.len()
    }

    pub fn ids(&self) -> impl Iterator<Item = StateId> + Clone + use<> {
        (0..self.len()).map(StateId::new)
    }

    /// The start for a whole string.
    pub fn start(&self) -> StateId {
        self.starts[0]
    }

    pub fn start_after(&self, entry: usize, behind: ContextId) -> StateId {
        self.starts[entry * self.contexts.behind.len() + behind.index()]
    }

    #[inline(always)]
    pub fn edges(&self, state: StateId) -> &[Edge] {
        &self.edges[state.index()]
    }

    /// The edges that read a character, and those that are taken on an answer.
    #[inline]
    pub fn reads_and_answers(&self, state: StateId) -> (&[Edge], &[Edge]) {
        let edges = self.edges(state);
        let answers =
            edges.iter().rev().take_while(|edge| edge.class.index() >= self.alphabet.len());
        edges.split_at(edges.len() - answers.count())
    }

    pub fn question(&self, state: StateId) -> Option<QuestionId> {
        Some(self.alphabet.answer(self.edges(state).last()?.class)?.question)
    }

    pub fn asks_questions(&self) -> bool {
        self.ids().any(|state| self.question(state).is_some())
    }

    pub fn next_on_answer(&self, state: StateId, answer: Answer) -> Option<StateId> {
        self.next(state, self.alphabet.class_of_answer(answer))
    }

    #[inline]
    pub fn next(&self, state: StateId, class: ClassId) -> Option<StateId> {
        let edges = self.edges(state);
        match edges.get(class.index()) {
            Some(edge) if edge.class == class => Some(edge.to),
            _ => edges.binary_search_by_key(&class, |edge| edge.class).ok().map(|at| edges[at].to),
        }
    }

    pub fn walk(&self, from: StateId, word: &str) -> Option<StateId> {
        word.chars().try_fold(from, |state, c| self.next(state, self.alphabet.class_of(c)?))
    }

    /// The rule that `state` accepts before each context.
    #[inline(always)]
    pub fn rules(&self, state: StateId) -> &[Option<RuleId>] {
        let width = self.contexts.ahead.len();
        &self.accept[state.index() * width..][..width]
    }

    #[inline]
    pub fn rule(&self, state: StateId, ahead: ContextId) -> Option<RuleId> {
        self.accept[state.index() * self.contexts.ahead.len() + ahead.index()]
    }

    /// Whether `state` accepts at the end of the text.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.rule(state, ContextId::EDGE).is_some()
    }

    /// Each state's incoming edges. In these, `to` is the state that the edge comes from.
    pub fn reversed_edges(&self) -> Rows<Edge> {
        let reversed = self.ids().flat_map(|from| {
            self.edges(from).iter().map(move |e| (e.to.index(), Edge { class: e.class, to: from }))
        });
        Rows::grouped(self.len(), reversed)
    }

    /// The classes in groups that this DFA never tells apart, in order of their first characters.
    pub fn equivalent_classes(&self) -> Vec<Vec<ClassId>> {
        let by_class = self.ids().flat_map(|from| {
            self.edges(from).iter().map(move |edge| (edge.class.index(), (from, edge.to)))
        });
        let columns = Rows::grouped(self.alphabet.len(), by_class);
        let signature = |class: &ClassId| {
            let Contexts { behind, ahead } = &*self.contexts;
            let column = &columns[class.index()];
            (behind.of(Some(*class)), ahead.of(Some(*class)), column.len(), column)
        };
        let mut classes: Vec<_> = self.alphabet.ids().collect();
        classes.sort_by(|a, b| signature(a).cmp(&signature(b)));
        let mut groups: Vec<Vec<ClassId>> =
            classes.chunk_by(|a, b| signature(a) == signature(b)).map(<[_]>::to_vec).collect();
        groups.sort_unstable();
        groups
    }

    /// Its own [`Dfa::footprint`].
    pub fn bytes(&self) -> usize {
        Dfa::footprint(self.len(), self.edges.items().len(), &self.contexts)
    }

    /// The bytes that a DFA of this size takes at its peak, which is while it is minimised.
    pub fn footprint(states: usize, edges: usize, contexts: &Contexts) -> usize {
        states * (64 + 16 * contexts.ahead.len()) + edges * 28
    }
}
