//! What a file's items take between them. Each has the limits to itself as it is built, but all are
//! kept until the file is written out, and many can name one large `let`.

use crate::automata::dfa::Dfa;
use crate::diagnostic::{Place, Result};
use crate::expr::{Expr, Node};
use crate::limits::{Budget, Limits};

/// What a module takes whatever its size, as source and in the structs that describe it.
pub(crate) const BYTES_PER_MODULE: usize = 4 << 10;

/// The bytes of the items so far.
#[derive(Default)]
pub struct Room(pub(crate) usize);

impl Room {
    /// Refuses the item at `place` if those before it have used up the memory limit.
    pub fn check(&self, limits: Limits, place: Place) -> Result<()> {
        let note = "the items before this one have taken that much between them";
        Budget { limits, place }.check_memory(self.0).map_err(|error| error.note(note))
    }

    pub fn bytes(&self) -> usize {
        self.0
    }

    pub fn add_expr(&mut self, expr: &Expr) {
        let node = |node: &Node| match node {
            Node::Symbol(chars) => size_of_val(chars.boundaries()),
            _ => size_of_val(node.children()),
        };
        self.0 += size_of_val(&expr.nodes[..]) + expr.nodes.iter().map(node).sum::<usize>();
        self.0 +=
            expr.class_names.iter().map(|name| size_of::<String>() + name.len()).sum::<usize>();
    }

    pub(crate) fn add_dfa(&mut self, dfa: &Dfa) {
        /// A cell of its table in the source.
        const BYTES_PER_CELL: usize = 4;
        let table = dfa.len().saturating_mul(dfa.alphabet.len() * BYTES_PER_CELL);
        let stored = size_of_val(dfa.edges.items()) + size_of_val(&dfa.accept[..]);
        self.0 += stored + table.min(dfa.budget.limits.memory);
    }
}
