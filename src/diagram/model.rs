//! What a diagram shows, before anything has a position.

use petgraph::graph::{DiGraph, NodeIndex};

/// An automaton or a tree, as every picture format sees it.
#[derive(Debug, Clone)]
pub(crate) struct Diagram {
    /// Lines that say what is shown.
    pub caption: Vec<String>,
    pub form: Form,
    /// At most one edge joins an ordered pair of nodes; its weight is the merged label.
    pub graph: DiGraph<Node, String>,
    /// The start state, or the root of a tree.
    pub start: NodeIndex,
    pub arrangement: Option<Arrangement>,
}

/// Where the author put each node.
#[derive(Debug, Clone)]
pub(crate) struct Arrangement {
    /// In pixels across and down.
    pub centres: Vec<[f64; 2]>,
    /// Whether they were placed in a picture of ours, and not among another program's smaller states.
    pub is_exact: bool,
}

impl Diagram {
    /// Passes every piece of text that is shown to `rewrite`.
    pub fn rewrite(&mut self, mut rewrite: impl FnMut(&mut String)) {
        self.caption.iter_mut().for_each(&mut rewrite);
        self.graph.edge_weights_mut().for_each(&mut rewrite);
        for Node { name, subset, note, .. } in self.graph.node_weights_mut() {
            [name].into_iter().chain(subset).chain(note).for_each(&mut rewrite);
        }
    }
}

/// The conventions that a diagram is drawn by.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    /// Left to right, from a start arrow.
    Automaton,
    /// An automaton with union branches in parallel, and star arcs above and below.
    Thompson,
    /// Top down, with children in order.
    SyntaxTree,
    /// The same, but its nodes are states.
    ComputationTree,
}

impl Form {
    pub fn is_tree(self) -> bool {
        matches!(self, Self::SyntaxTree | Self::ComputationTree)
    }
}

/// A state, or a node of a tree.
#[derive(Debug, Clone)]
pub(crate) struct Node {
    pub name: String,
    /// The NFA states that a subset stands for, as `{0,1,3}`.
    pub subset: Option<String>,
    /// A remark, such as the token that a lexer's state accepts.
    pub note: Option<String>,
    pub outline: Outline,
}

/// How a node is ringed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outline {
    Single,
    /// An accepting state.
    Double,
    /// A dead state, or a branch of a computation that dies.
    Dashed,
}

impl Node {
    /// The name, then the subset and the note where there is one.
    pub fn lines(&self) -> impl Iterator<Item = &str> {
        [Some(&self.name), self.subset.as_ref(), self.note.as_ref()]
            .into_iter()
            .flatten()
            .map(String::as_str)
    }
}
