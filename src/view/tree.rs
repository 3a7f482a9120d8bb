//! Labelled trees: the syntax of an expression, or the computations of an NFA.

use kleene_core::diagnostic::{Place, Result, grouped, printable};
use kleene_core::expr::{Expr, Node};

use super::notation::{Dialect, Writer};

/// The most nodes in a tree. Beyond that nobody could read it.
const MAX_NODES: usize = 2_000;

#[derive(Clone, Debug, Default)]
pub(crate) struct Tree {
    pub caption: Vec<String>,
    /// In pre-order, so the root is first and children come in order after their parent.
    pub nodes: Vec<TreeNode>,
}

#[derive(Clone, Debug, serde::Serialize)]
pub(crate) struct TreeNode {
    pub label: String,
    pub parent: Option<usize>,
    /// The label of the edge from its parent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edge: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mark: Option<Mark>,
}

/// How a computation ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Mark {
    Accepting,
    /// It has no move for the next symbol, or the word ends in a state that does not accept.
    Dead,
    /// ε-moves have led back to an earlier state, so nothing new can follow.
    Cycle,
}

impl Tree {
    pub fn of_expr(expr: &Expr) -> Result<Tree> {
        let (writer, mut tree) = (Writer::new(expr, Dialect::Textbook), Tree::default());
        let mut pending = vec![(expr.root(), None)];
        while let Some((id, parent)) = pending.pop() {
            let node = expr.node(id);
            let leaf = TreeNode { label: writer.operator(node), parent, edge: None, mark: None };
            let index = tree.push(leaf, &expr.budget.place)?;
            let implied = usize::from(matches!(node, Node::Complement(_)));
            pending
                .extend(node.children()[implied..].iter().rev().map(|&child| (child, Some(index))));
        }
        Ok(tree)
    }

    /// Adds a node and returns its index, or blames `place` if the tree is full.
    pub fn push(&mut self, node: TreeNode, place: &Place) -> Result<usize> {
        if self.nodes.len() == MAX_NODES {
            return Err(
                place.error(format!("the tree passes the limit of {} nodes", grouped(MAX_NODES)))
            );
        }
        self.nodes.push(node);
        Ok(self.nodes.len() - 1)
    }

    /// The tree as indented lines.
    pub fn to_text(&self) -> String {
        let mut last_child = vec![0; self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate() {
            node.parent.inspect(|&parent| last_child[parent] = index);
        }
        let mut out: String = self.caption.iter().map(|line| format!("{line}\n")).collect();
        out.push('\n');
        let mut indents: Vec<String> = Vec::new();
        for (index, node) in self.nodes.iter().enumerate() {
            let edge = node.edge.as_ref().map_or(String::new(), |label| format!("{label}→"));
            let (branch, below) = match node.parent {
                None => (String::new(), String::new()),
                Some(parent) => {
                    let (fork, bar) =
                        if last_child[parent] == index { ('└', ' ') } else { ('├', '│') };
                    let (indent, gap) = (&indents[parent], " ".repeat(2 + edge.chars().count()));
                    (format!("{indent}{fork}─{edge} "), format!("{indent}{bar}{gap}"))
                }
            };
            let mark = match node.mark {
                None => "",
                Some(Mark::Accepting) => "  ✓ accepts",
                Some(Mark::Dead) => "  ✗",
                Some(Mark::Cycle) => "  ↺ ε-cycle",
            };
            out += &format!("{branch}{}{mark}\n", printable(&node.label));
            indents.push(below);
        }
        out
    }
}
