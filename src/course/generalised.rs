//! Generalised NFAs, whose edges are expressions, and the removal of their states.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use kleene_core::automata::nfa::Nfa;
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Result, grouped};
use kleene_core::expr::{Expr, NodeId};
use kleene_core::limits::{Budget, MAX_NESTING};

use super::simplify::Simplifier;
use crate::view::notation::Dialect;

/// The longest expression that is written, in symbols and operators.
const MAX_LENGTH: usize = 1_000_000;
/// The most steps of simplification for one automaton, which bounds both time and memory.
const MAX_WORK: usize = 12_000_000;
/// About what a step leaves stored.
const BYTES_PER_STEP: usize = 4;

/// A path `from → state → to`, and how it changed the edge from `from` to `to` when the state went.
#[derive(Clone, Copy)]
pub(super) struct Bypass {
    pub from: usize,
    pub to: usize,
    pub entry: NodeId,
    /// The label of the state's loop.
    pub around: Option<NodeId>,
    pub exit: NodeId,
    pub old: Option<NodeId>,
    pub new: NodeId,
}

/// An automaton whose edges are expressions. After the NFA's states come a new start and a new end.
pub(super) struct Graph<'a> {
    budget: &'a Budget,
    terms: Simplifier,
    outgoing: Vec<BTreeMap<usize, NodeId>>,
    sources: Vec<BTreeSet<usize>>,
}

impl<'a> Graph<'a> {
    pub fn new(nfa: &'a Nfa, dialect: Dialect) -> Result<Self> {
        if nfa.state_count() > MAX_LENGTH {
            return Err(refusal(&nfa.budget));
        }
        let mut terms = Simplifier::default();
        terms.merges_symbols = dialect == Dialect::Programmer;
        // Made first, so that alternatives of equal length come out in alphabetical order.
        let symbols: Vec<_> =
            nfa.alphabet.ids().map(|it| terms.symbol(nfa.alphabet.chars(it).clone())).collect();
        let epsilon = terms.epsilon();
        let size = nfa.state_count() + 2;
        let (outgoing, sources) = (vec![BTreeMap::new(); size], vec![BTreeSet::new(); size]);
        let mut graph = Graph { budget: &nfa.budget, terms, outgoing, sources };
        let [start, end] = graph.ends();
        graph.add(start, epsilon, nfa.start().index())?;
        for state in nfa.ids().filter(|&state| nfa.is_accepting(state)) {
            graph.add(state.index(), epsilon, end)?;
        }
        for (from, label, to) in nfa.edges() {
            let classes =
                label.map(|label| nfa.alphabet.classes(label).iter().map(|it| symbols[it.index()]));
            for term in classes.map_or(vec![epsilon], Iterator::collect) {
                graph.add(from.index(), term, to.index())?;
            }
        }
        Ok(graph)
    }

    /// Every edge, with the new start's first.
    pub fn edges(&self) -> Vec<(usize, NodeId, usize)> {
        let [start, _] = self.ends();
        let leaving =
            |from: usize| self.outgoing[from].iter().map(move |(&to, &term)| (from, term, to));
        [start].into_iter().chain(0..start).flat_map(leaving).collect()
    }

    /// Removes the states in `first`, and then always the one that lengthens the labels least.
    pub fn remove_all(
        &mut self,
        first: &[usize],
        mut report: impl FnMut(usize, &[Bypass]),
    ) -> Result<()> {
        let mut is_gone = vec![false; self.outgoing.len() - 2];
        for &state in first {
            if !std::mem::replace(&mut is_gone[state], true) {
                report(state, &self.remove(state)?);
            }
        }
        let rest = (0..is_gone.len()).filter(|&state| !is_gone[state]);
        let mut queue =
            BinaryHeap::from_iter(rest.map(|state| Reverse((self.weight(state), state))));
        while let Some(Reverse((weight, state))) = queue.pop() {
            // Weights change as neighbours go, so a state may have to go back in the queue.
            match self.weight(state) {
                now if now > weight => queue.push(Reverse((now, state))),
                _ => report(state, &self.remove(state)?),
            }
        }
        Ok(())
    }

    /// Every label that was made, with the one from the start to the end as the root.
    pub fn into_expr(mut self, nfa: &Nfa) -> Expr {
        let [start, end] = self.ends();
        let root = self.outgoing[start].get(&end).copied();
        let root = root.unwrap_or_else(|| self.terms.symbol(CharSet::default()));
        Expr {
            annotations: Default::default(),
            encoding: nfa.alphabet.universe.encoding(),
            nodes: self.terms.nodes,
            roots: vec![root],
            symbols: None,
            class_names: nfa.alphabet.class_names.clone(),
            warnings: Vec::new(),
            budget: nfa.budget.clone(),
        }
    }

    fn ends(&self) -> [usize; 2] {
        [self.outgoing.len() - 2, self.outgoing.len() - 1]
    }

    /// Makes `term` one more alternative of an edge, and returns its new label.
    fn add(&mut self, from: usize, term: NodeId, to: usize) -> Result<NodeId> {
        let term = self.outgoing[from].get(&to).map_or(term, |&old| self.terms.union(old, term));
        self.outgoing[from].insert(to, term);
        self.sources[to].insert(from);
        let facts = self.terms.facts(term);
        if facts.length > MAX_LENGTH || facts.depth > MAX_NESTING || self.terms.work > MAX_WORK {
            return Err(refusal(self.budget));
        }
        self.budget.check_memory(self.terms.work * BYTES_PER_STEP)?;
        Ok(term)
    }

    /// How much longer the labels get if `state` goes, and to break ties, how long they are.
    fn weight(&self, state: usize) -> (usize, usize) {
        let length = |from: usize, to: usize| {
            self.outgoing[from].get(&to).map_or(0, |&it| self.terms.facts(it).length)
        };
        let tally = |(count, sum), length| (count + 1, sum + length);
        let others = |other: &&usize| **other != state;
        let (ins, in_length) = self.sources[state]
            .iter()
            .filter(others)
            .map(|&it| length(it, state))
            .fold((0, 0), tally);
        let (outs, out_length) = self.outgoing[state]
            .keys()
            .filter(others)
            .map(|&it| length(state, it))
            .fold((0, 0), tally);
        let copies = |count: usize| count.saturating_sub(1);
        let growth = in_length * copies(outs)
            + out_length * copies(ins)
            + length(state, state) * copies(ins * outs);
        (growth + copies(ins * outs), in_length + out_length)
    }

    /// Replaces each path `p → state → q` with an edge labelled `in loop* out`.
    fn remove(&mut self, state: usize) -> Result<Vec<Bypass>> {
        let mut exits = std::mem::take(&mut self.outgoing[state]);
        let (around, mut bypasses) = (exits.remove(&state), Vec::new());
        let middle = match around {
            Some(body) => self.terms.star(body),
            None => self.terms.epsilon(),
        };
        exits.keys().for_each(|&to| _ = self.sources[to].remove(&state));
        for from in std::mem::take(&mut self.sources[state]) {
            let Some(entry) = self.outgoing[from].remove(&state) else { continue };
            for (&to, &exit) in &exits {
                let path = self.terms.concat(&[entry, middle, exit]);
                let old = self.outgoing[from].get(&to).copied();
                let new = self.add(from, path, to)?;
                bypasses.push(Bypass { from, to, entry, around, exit, old, new });
            }
        }
        Ok(bypasses)
    }
}

fn refusal(budget: &Budget) -> Diagnostic {
    let (length, depth) = (grouped(MAX_LENGTH), grouped(MAX_NESTING));
    let error = budget.place.error("an expression for this language passes the limit on size");
    error.note(format!(
        "state elimination stops at {length} characters, {depth} levels, or a few seconds of work"
    ))
}
