//! The NFA that production code is compiled from: Thompson's idea, with few ε-moves.
//!
//! Each part is wired between two states that already exist. A part never adds an edge into its
//! first state or out of its last, so the branches of a union can share both.

use super::StateId;
use super::compile::{Compiler, Entry};
use super::draft::Draft;
use crate::diagnostic::Result;
use crate::expr::{Count, Node, NodeId};

pub(super) fn construct(compiler: &Compiler, entries: &[Entry]) -> Result<Draft> {
    let mut wiring = Wiring { compiler, draft: Draft::default(), pending: Vec::new() };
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
        wiring.draft.check(&compiler.expr.budget)?;
    }
    Ok(wiring.draft)
}

struct Wiring<'a> {
    compiler: &'a Compiler<'a>,
    draft: Draft,
    pending: Vec<(StateId, NodeId, StateId)>,
}

impl Wiring<'_> {
    #[inline]
    fn connect(&mut self, from: StateId, node: NodeId, to: StateId) {
        match self.compiler.expr.node(node) {
            Node::Symbol(_) => self.compiler.wire_leaf(&mut self.draft, from, node, to),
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
        match self.compiler.expr.node(node) {
            Node::Epsilon | Node::Symbol(_) | Node::Assert(_) => {
                self.compiler.wire_leaf(&mut self.draft, from, node, to);
            }
            Node::Union(parts) => parts.iter().for_each(|&part| self.connect(from, part, to)),
            Node::Concat(parts) => {
                let last = parts.len() - 1;
                let at = parts[..last].iter().fold(from, |at, &part| self.extend(at, part));
                self.connect(at, parts[last], to);
            }
            &Node::Repeat(body, Count { min, max: None }) => self.at_least(from, body, min, to),
            &Node::Repeat(body, Count { min, max: Some(max) }) => {
                self.between(from, body, min..max, to);
            }
            Node::Intersection(_) | Node::Difference(_) | Node::Complement(_) => {
                let dfa = self.compiler.spliced(node);
                let first = self.draft.enter(from, dfa);
                self.draft.leave(first, dfa, to);
            }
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
