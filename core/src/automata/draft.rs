//! An NFA under construction, whose edges may still test assertions.

use std::sync::Arc;

use super::alphabet::{Alphabet, ClassId, LabelId};
use super::contexts::{ContextId, Contexts};
use super::dfa::Dfa;
use super::nfa::{Accept, Ask, Move, Nfa, StateNames};
use super::{Answer, RuleId, StateId};
use crate::diagnostic::Result;
use crate::expr::Side;
use crate::index::Rows;
use crate::limits::Budget;

/// An edge that reads nothing, and can be taken only beside a character of one context.
#[derive(Clone, Copy)]
pub struct Guard {
    pub from: StateId,
    pub side: Side,
    pub context: ContextId,
    pub to: StateId,
}

#[derive(Default)]
pub struct Draft {
    pub states: usize,
    pub starts: Vec<StateId>,
    pub accepts: Vec<(StateId, Accept)>,
    pub guards: Vec<Guard>,
    pub asks: Vec<(StateId, Ask)>,
    epsilon: Vec<(StateId, StateId)>,
    moves: Vec<(StateId, Move)>,
}

impl Dfa {
    /// The same states and edges as an NFA. It must be a DFA for whole strings.
    pub fn to_nfa(&self) -> Nfa {
        let mut draft = Draft { starts: self.starts.clone(), ..Draft::default() };
        _ = draft.copy(self);
        self.ids()
            .filter(|&id| self.is_accepting(id))
            .for_each(|id| draft.accept(id, RuleId::default()));
        draft.finish(&self.alphabet, Arc::default(), &self.budget)
    }
}

impl Draft {
    #[inline(always)]
    pub fn state(&mut self) -> StateId {
        self.states += 1;
        StateId::new(self.states - 1)
    }

    pub fn epsilon(&mut self, from: StateId, to: StateId) {
        self.epsilon.push((from, to));
    }

    #[inline(always)]
    pub fn read(&mut self, from: StateId, label: LabelId, to: StateId) {
        self.moves.push((from, Move { label, to }));
    }

    /// A way that is open only on one answer.
    pub fn ask(&mut self, from: StateId, answer: Answer, to: StateId) {
        let asking = self.state();
        self.epsilon(from, asking);
        self.asks.push((asking, Ask { answer, before: None, to }));
    }

    /// What an edge of a DFA over `alphabet` is in an NFA.
    #[inline]
    pub fn copy_edge(&mut self, alphabet: &Alphabet, from: StateId, class: ClassId, to: StateId) {
        match alphabet.answer(class) {
            Some(answer) => self.ask(from, answer, to),
            None => self.read(from, Alphabet::label_of_class(class), to),
        }
    }

    /// An edge that reads `label`, or an ε-move without one.
    pub fn edge(&mut self, from: StateId, label: Option<LabelId>, to: StateId) {
        match label {
            Some(label) => self.read(from, label, to),
            None => self.epsilon(from, to),
        }
    }

    /// The numbers of ε-moves and of other moves so far.
    pub fn edge_counts(&self) -> [usize; 2] {
        [self.epsilon.len(), self.moves.len()]
    }

    /// The edges added since [`Draft::edge_counts`] returned `counts`.
    pub fn edges_since(&self, counts: [usize; 2]) -> impl Iterator<Item = (StateId, StateId)> {
        let moves = self.moves[counts[1]..].iter().map(|&(from, step)| (from, step.to));
        self.epsilon[counts[0]..].iter().copied().chain(moves)
    }

    pub fn accept(&mut self, state: StateId, rule: RuleId) {
        self.accepts.push((state, Accept { rule, before: None }));
    }

    /// Copies in the states and edges of `dfa`, and returns the map from its states to their copies.
    fn copy(&mut self, dfa: &Dfa) -> impl Fn(StateId) -> StateId + use<> {
        let first = self.states;
        let copy = move |state: StateId| StateId::new(first + state.index());
        self.states += dfa.len();
        for state in dfa.ids() {
            for edge in dfa.edges(state) {
                self.copy_edge(&dfa.alphabet, copy(state), edge.class, copy(edge.to));
            }
        }
        copy
    }

    /// Copies in `dfa`, entered from `from`. Returns its first state, for [`Draft::leave`].
    pub fn enter(&mut self, from: StateId, dfa: &Dfa) -> StateId {
        let (first, copy) = (StateId::new(self.states), self.copy(dfa));
        match dfa.starts[..] {
            [start] => self.epsilon(from, copy(start)),
            _ => self.guards.extend(dfa.contexts.behind.ids().map(|context| Guard {
                from,
                side: Side::Behind,
                context,
                to: copy(dfa.start_after(0, context)),
            })),
        }
        first
    }

    /// Leads from wherever the copy of `dfa` that starts at `first` accepts, to `to`.
    pub fn leave(&mut self, first: StateId, dfa: &Dfa, to: StateId) {
        for state in dfa.ids() {
            let from = StateId::new(first.index() + state.index());
            if dfa.rules(state).iter().all(Option::is_some) {
                self.epsilon(from, to);
                continue;
            }
            let contexts = dfa.contexts.ahead.ids().filter(|&c| dfa.rule(state, c).is_some());
            self.guards.extend(contexts.map(|context| Guard {
                from,
                side: Side::Ahead,
                context,
                to,
            }));
        }
    }

    /// Refuses if the draft and the NFA made from it would not fit.
    #[inline(always)]
    pub fn check(&self, budget: &Budget) -> Result<()> {
        let edges =
            self.epsilon.len() + self.moves.len() + 2 * (self.guards.len() + self.asks.len());
        budget.check_memory(40 * self.states + 24 * edges)
    }

    /// The NFA without the guards, which [`super::assertions`] deals with.
    pub fn finish(
        &self,
        alphabet: &Arc<Alphabet>,
        contexts: Arc<Contexts>,
        budget: &Budget,
    ) -> Nfa {
        let mut accept = vec![None; self.states];
        self.accepts.iter().for_each(|&(state, how)| accept[state.index()] = Some(how));
        let mut asks = vec![None; if self.asks.is_empty() { 0 } else { self.states }];
        self.asks.iter().for_each(|&(state, ask)| asks[state.index()] = Some(ask));
        Nfa {
            alphabet: alphabet.clone(),
            contexts,
            starts: self.starts.clone(),
            epsilon: Rows::grouped(self.states, self.epsilon.iter().map(|e| (e.0.index(), e.1))),
            moves: Rows::grouped(self.states, self.moves.iter().map(|m| (m.0.index(), m.1))),
            accept,
            asks,
            names: StateNames::default(),
            budget: budget.clone(),
        }
    }
}
