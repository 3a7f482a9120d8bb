//! The NFA that production code is compiled from: Thompson's idea, with few ε-moves.
//!
//! Each part is wired between two states that already exist. A part never adds an edge into its
//! first state or out of its last, so the branches of a union can share both.

use super::StateId;
use super::draft::Draft;
use super::parts::{Entry, Parts};
use crate::diagnostic::Result;
use crate::expr::{Count, Expr, Node, NodeId};

pub(crate) fn construct(parts: &Parts, entries: &[Entry]) -> Result<Draft> {
    let mut wiring = Wiring { parts, draft: Draft::default(), pending: Vec::new() };
    for entry in entries {
        let start = wiring.draft.state();
        wiring.draft.starts.push(start);
        for &(rule, root) in entry {
            let end = wiring.draft.state();
            wiring.draft.accept(end, rule);
            wiring.connect(start, root, end);
        }
    }
    while let Some((from, node, to)) = wiring.pending.pop() {
        wiring.expand(from, node, to);
        wiring.draft.check(&parts.expr.budget)?;
    }
    Ok(wiring.draft)
}

struct Wiring<'a> {
    parts: &'a Parts<'a>,
    draft: Draft,
    pending: Vec<(StateId, NodeId, StateId)>,
}

impl Wiring<'_> {
    #[inline]
    fn connect(&mut self, from: StateId, node: NodeId, to: StateId) {
        match self.parts.expr.node(node) {
            Node::Symbol(_) => self.parts.wire_leaf(&mut self.draft, from, node, to),
            _ => self.pending.push((from, node, to)),
        }
    }

    /// Wires `node` from `from` to a new state, and returns that state.
    #[inline]
    fn extend(&mut self, from: StateId, node: NodeId) -> StateId {
        let next = self.draft.state();
        self.connect(from, node, next);
        next
    }

    fn expand(&mut self, from: StateId, node: NodeId, to: StateId) {
        match self.parts.expr.node(node) {
            Node::Epsilon | Node::Symbol(_) | Node::Assert(_) | Node::Look(_) => {
                self.parts.wire_leaf(&mut self.draft, from, node, to);
            }
            Node::Union(branches) => self.side_by_side(from, branches, to),
            Node::Concat(factors) => {
                let last = factors.len() - 1;
                let at = factors[..last].iter().fold(from, |at, &part| self.extend(at, part));
                self.connect(at, factors[last], to);
            }
            &Node::Repeat(body, Count { min, max: None }) => self.at_least(from, body, min, to),
            &Node::Repeat(body, Count { min, max: Some(max) }) => {
                self.between(from, body, min..max, to);
            }
            Node::Intersection(_) | Node::Difference(_) | Node::Complement(_) => {
                let dfa = self.parts.spliced(node);
                let first = self.draft.enter(from, dfa);
                self.draft.leave(first, dfa, to);
            }
        }
    }

    /// Wires the branches of a union, numbering their states in columns: the first of each branch,
    /// then the second of each, with like branches together. The subset construction visits them in
    /// that order, so on a long word list it reads memory in order too.
    fn side_by_side(&mut self, from: StateId, branches: &[NodeId], to: StateId) {
        let mut branches: Vec<&[NodeId]> =
            branches.iter().map(|it| factors(self.parts.expr, it)).collect();
        branches.sort_unstable();
        // First the height of each column, and then its next free state.
        let mut columns: Vec<usize> = Vec::new();
        for inner in branches.iter().map(|steps| steps.len() - 1) {
            columns.resize(columns.len().max(inner), 0);
            columns[..inner].iter_mut().for_each(|height| *height += 1);
        }
        for column in &mut columns {
            self.draft.states += std::mem::replace(column, self.draft.states);
        }
        for steps in branches {
            let mut at = from;
            for (&step, free) in steps[..steps.len() - 1].iter().zip(&mut columns) {
                let next = StateId::new(std::mem::replace(free, *free + 1));
                self.connect(at, step, next);
                at = next;
            }
            self.connect(at, steps[steps.len() - 1], to);
        }
    }

    /// The loop gets states of its own. Looping on `from` would let `a*|b` match `ab`.
    fn at_least(&mut self, from: StateId, body: NodeId, min: u32, to: StateId) {
        let at = (1..min).fold(from, |at, _| self.extend(at, body));
        let head = self.draft.state();
        self.draft.epsilon(at, head);
        if min == 0 {
            self.connect(head, body, head);
            self.draft.epsilon(head, to);
        } else {
            let tail = self.extend(head, body);
            self.draft.epsilon(tail, head);
            self.draft.epsilon(tail, to);
        }
    }

    /// A chain of copies, with a way out before each optional one. Writing `a?a?a?` instead would
    /// put the whole rest of the chain in every subset.
    fn between(
        &mut self,
        from: StateId,
        body: NodeId,
        optional: std::ops::Range<u32>,
        to: StateId,
    ) {
        if optional.end == 0 {
            return self.draft.epsilon(from, to);
        }
        let mut at = from;
        for copy in 0..optional.end {
            if optional.contains(&copy) {
                self.draft.epsilon(at, to);
            }
            if copy + 1 < optional.end {
                at = self.extend(at, body);
            }
        }
        self.connect(at, body, to);
    }
}

fn factors<'a>(expr: &'a Expr, node: &'a NodeId) -> &'a [NodeId] {
    match expr.node(*node) {
        Node::Concat(parts) => parts,
        _ => std::slice::from_ref(node),
    }
}
