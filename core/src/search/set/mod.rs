//! Sets: many patterns that are looked for together.

mod compile;
pub(super) mod team;
pub mod useless;

use super::pattern::Searching;
use crate::automata::ordered::OrderedNfa;
use crate::diagnostic::{Span, counted, listed, shortened};
use crate::expr::{Expr, NodeId};

#[derive(Clone)]
pub struct Set {
    pub members: Vec<Member>,
    /// Has the members joined by `|` as its first root, and then two for each member.
    pub all: Expr,
}

#[derive(Clone)]
pub struct Member {
    pub name: Option<String>,
    pub expr: Expr,
    /// Whether it is meant to be of no use to `first`.
    pub allows_hiding: bool,
}

/// A member as it was read.
pub struct WrittenMember {
    pub name: Option<String>,
    pub root: NodeId,
    pub span: Span,
    pub allows_hiding: bool,
}

pub struct CompiledSet {
    pub set: Set,
    /// For each member.
    pub searches: Vec<(Searching, OrderedNfa)>,
}

impl Set {
    /// The members joined by `|`, as a language.
    pub fn joined(&self) -> Expr {
        Expr { roots: vec![self.all.root()], ..self.all.clone() }
    }

    /// A member's node in [`Set::all`].
    pub fn node(&self, member: usize) -> NodeId {
        self.all.roots[1 + 2 * member]
    }

    /// The node for the texts that a member matches in.
    pub fn texts(&self, member: usize) -> NodeId {
        self.all.roots[2 + 2 * member]
    }

    pub fn span(&self, member: usize) -> Span {
        self.members[member].expr.budget.place.span
    }

    /// What to call some members in a message: the first few, each by its name or else its number.
    pub fn labels(&self, members: &[usize]) -> String {
        const MOST_NAMED: usize = 5;
        let label = |&member: &usize| {
            self.members[member]
                .name
                .as_ref()
                .map_or(member.to_string(), |name| format!("`{}`", shortened(name)))
        };
        let mut labels: Vec<_> = members.iter().take(MOST_NAMED).map(label).collect();
        labels.extend(
            (members.len() > MOST_NAMED).then(|| counted(members.len() - MOST_NAMED, "other")),
        );
        format!("member{} {}", if members.len() == 1 { "" } else { "s" }, listed(&labels, "and"))
    }
}
