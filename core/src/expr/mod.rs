//! What an expression means, whichever syntax it was written in.

mod around;
mod builder;
mod encoding;
pub mod groups;
pub mod shapes;
mod utf8;

pub use builder::ExprBuilder;
pub use encoding::Encoding;
use hashbrown::HashMap;

use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Span};
use crate::index_type;
use crate::limits::Budget;

index_type! {
    /// A node of an [`Expr`].
    NodeId
}

/// Which neighbour of a position an assertion looks at.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    Behind,
    Ahead,
}

/// A condition on the character on one side of a position. Every anchor, word boundary and
/// look-around of one character is a combination of these.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Assertion {
    pub side: Side,
    pub chars: CharSet,
    /// Whether it holds where the text has no character on that side.
    pub at_edge: bool,
}

/// A condition on the text on one side of a position: that some of it, from there, matches `body`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LookAround {
    pub side: Side,
    pub is_negated: bool,
    pub body: NodeId,
    pub span: Span,
}

impl LookAround {
    /// What follows its `(`.
    pub fn opener(&self) -> &'static str {
        [["?<=", "?<!"], ["?=", "?!"]][self.side as usize][usize::from(self.is_negated)]
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Node {
    Epsilon,
    /// Any one character of the set. With an empty set, this is ∅.
    Symbol(CharSet),
    Assert(Assertion),
    /// One that a single character does not decide, or that has groups.
    Look(LookAround),
    /// Two or more parts.
    Concat(Vec<NodeId>),
    /// Two or more parts.
    Union(Vec<NodeId>),
    Repeat(NodeId, Count),
    Intersection([NodeId; 2]),
    Difference([NodeId; 2]),
    /// The words of the first part, which is always Σ*, that are not in the second.
    Complement([NodeId; 2]),
}

/// How many times a [`Node::Repeat`] repeats.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count {
    pub min: u32,
    pub max: Option<u32>,
}

impl Count {
    pub const STAR: Count = Count { min: 0, max: None };
    pub const PLUS: Count = Count { min: 1, max: None };
    pub const OPTIONAL: Count = Count { min: 0, max: Some(1) };

    pub fn exactly(times: u32) -> Self {
        Count { min: times, max: Some(times) }
    }
}

impl Node {
    pub fn children(&self) -> &[NodeId] {
        match self {
            Node::Epsilon | Node::Symbol(_) | Node::Assert(_) => &[],
            Node::Concat(parts) | Node::Union(parts) => parts,
            Node::Repeat(body, _) | Node::Look(LookAround { body, .. }) => {
                std::slice::from_ref(body)
            }
            Node::Intersection(pair) | Node::Difference(pair) | Node::Complement(pair) => pair,
        }
    }

    fn children_mut(&mut self) -> &mut [NodeId] {
        match self {
            Node::Epsilon | Node::Symbol(_) | Node::Assert(_) => &mut [],
            Node::Concat(parts) | Node::Union(parts) => parts,
            Node::Repeat(body, _) | Node::Look(LookAround { body, .. }) => {
                std::slice::from_mut(body)
            }
            Node::Intersection(pair) | Node::Difference(pair) | Node::Complement(pair) => pair,
        }
    }
}

/// What a node says beyond its language. Only matching by the `regex` crate's rules reads it.
#[derive(Clone, Debug, Default)]
pub struct Annotation {
    /// On the root of a `/pattern/`, each of its groups, in order.
    pub declares: Vec<Group>,
    /// The groups around just this node, as places in the `declares` of its pattern.
    pub captures: Vec<usize>,
    /// Whether it is a repetition that prefers fewer turns.
    pub is_lazy: bool,
    /// Whether it is a repetition that ends after any turn that reads nothing, as in PCRE2.
    pub ends_after_empty_turn: bool,
}

/// A capturing group.
#[derive(Clone, Debug)]
pub struct Group {
    pub name: Option<String>,
    pub span: Span,
}

/// A regular expression, parsed and ready to compile.
#[derive(Clone, Debug)]
pub struct Expr {
    /// Children come before their parents and may be shared, so no pass needs recursion.
    pub nodes: Vec<Node>,
    /// One root for each rule. Only lexers have more than one.
    pub roots: Vec<NodeId>,
    pub annotations: HashMap<NodeId, Annotation>,
    pub encoding: Encoding,
    /// The alphabet of a textbook expression. Without one, the alphabet is all of Unicode.
    pub symbols: Option<CharSet>,
    /// The `\p{…}` classes that the source mentions, for labelling edges.
    pub class_names: Vec<String>,
    pub warnings: Vec<Diagnostic>,
    pub budget: Budget,
}

impl Expr {
    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }

    /// Whether its automata have to ask about the text around a place.
    pub fn looks_around(&self) -> bool {
        self.nodes.iter().any(|node| matches!(node, Node::Look(_)))
    }

    pub fn root(&self) -> NodeId {
        self.roots[0]
    }
}
