//! The closure constructions: union, concatenation, star and reversal of NFAs, and products of DFAs.

use std::sync::Arc;

use hashbrown::HashSet;
use kleene_core::automata::dfa::{Dfa, Edge, Origin};
use kleene_core::automata::draft::Draft;
use kleene_core::automata::nfa::Nfa;
use kleene_core::automata::product::{Operation, product};
use kleene_core::automata::subset::{Keep, determinize};
use kleene_core::automata::{RuleId, StateId};
use kleene_core::diagnostic::Result;
use kleene_core::index::Rows;

use crate::constructions::unify::unify;

/// NFAs side by side, with room for new states and ε-moves.
#[derive(Default)]
struct Assembly {
    draft: Draft,
    names: Vec<String>,
    taken: HashSet<String>,
}

/// Where a copied NFA starts and accepts.
struct Part {
    start: StateId,
    accepting: Vec<StateId>,
}

impl Assembly {
    /// A new state called `s`, or `s'` if an operand uses that name.
    fn new_start(&mut self, operands: &[Nfa]) -> StateId {
        let taken: HashSet<String> =
            operands.iter().flat_map(|it| it.ids().map(|id| it.names.of(id))).collect();
        let name =
            (0..).map(|primes| format!("s{}", "'".repeat(primes))).find(|it| !taken.contains(it));
        self.state(name.unwrap_or_default())
    }

    fn state(&mut self, name: String) -> StateId {
        self.taken.insert(name.clone());
        self.names.push(name);
        self.draft.state()
    }

    /// Copies an NFA, forwards or backwards. If any of its names is taken, they all get a prime.
    fn copy(&mut self, nfa: &Nfa, backwards: bool) -> Part {
        let mut primes = String::new();
        while nfa.ids().any(|id| self.taken.contains(&(nfa.names.of(id) + &primes))) {
            primes.push('\'');
        }
        let ids: Vec<StateId> =
            nfa.ids().map(|id| self.state(nfa.names.of(id) + &primes)).collect();
        for (from, label, to) in nfa.edges() {
            let (from, to) = if backwards { (to, from) } else { (from, to) };
            self.draft.edge(ids[from.index()], label, ids[to.index()]);
        }
        let accepting = nfa.ids().filter(|&id| nfa.is_accepting(id)).map(|id| ids[id.index()]);
        Part { start: ids[nfa.start().index()], accepting: accepting.collect() }
    }

    fn finish(mut self, like: &Nfa, start: StateId, accepting: &[StateId]) -> Nfa {
        self.draft.starts.push(start);
        accepting.iter().for_each(|&state| self.draft.accept(state, RuleId::default()));
        Nfa {
            names: self.names.into(),
            ..self.draft.finish(&like.alphabet, Arc::default(), &like.budget)
        }
    }
}

pub(crate) fn union(operands: &[Nfa; 2]) -> Nfa {
    let mut new = Assembly::default();
    let start = new.new_start(operands);
    let [left, right] = operands.each_ref().map(|operand| new.copy(operand, false));
    new.draft.epsilon(start, left.start);
    new.draft.epsilon(start, right.start);
    new.finish(&operands[0], start, &[left.accepting, right.accepting].concat())
}

pub(crate) fn concat(operands: &[Nfa; 2]) -> Nfa {
    let mut new = Assembly::default();
    let [left, right] = operands.each_ref().map(|operand| new.copy(operand, false));
    left.accepting.iter().for_each(|&end| new.draft.epsilon(end, right.start));
    new.finish(&operands[0], left.start, &right.accepting)
}

pub(crate) fn star(operand: &Nfa) -> Nfa {
    let mut new = Assembly::default();
    let start = new.new_start(std::slice::from_ref(operand));
    let mut body = new.copy(operand, false);
    body.accepting.push(start);
    body.accepting.iter().for_each(|&end| new.draft.epsilon(end, body.start));
    new.finish(operand, start, &body.accepting)
}

/// Turns every edge round. A new start is needed unless exactly one state was accepting.
pub(crate) fn reverse(operand: &Nfa) -> Nfa {
    let mut new = Assembly::default();
    let has_one_end = operand.ids().filter(|&id| operand.is_accepting(id)).count() == 1;
    let start = (!has_one_end).then(|| new.new_start(std::slice::from_ref(operand)));
    let body = new.copy(operand, true);
    if let Some(start) = start {
        body.accepting.iter().for_each(|&end| new.draft.epsilon(start, end));
    }
    new.finish(operand, start.unwrap_or_else(|| body.accepting[0]), &[body.start])
}

/// Σ* minus the language of `dfa`, which is its complete DFA with acceptance turned round.
pub(crate) fn complement(dfa: &Dfa) -> Result<Dfa> {
    let (only, mut loops) = (StateId::new(0), Rows::default());
    dfa.alphabet.ids().for_each(|class| loops.push(Edge { class, to: only }));
    loops.close_row();
    let everything =
        dfa.with_states(vec![only], loops, vec![Some(RuleId::default())], Origin::Minimal);
    product(&everything, dfa, Operation::Difference)
}

/// The minimal DFA of a product, over the symbols of both operands.
pub(crate) fn paired(operands: [&Dfa; 2], operation: Operation) -> Result<Dfa> {
    let sides = unify(operands.map(Dfa::to_nfa))?;
    let [left, right] = sides.map(|side| determinize(&side, Keep::Significant));
    Ok(product(&left?, &right?, operation)?.minimize())
}
