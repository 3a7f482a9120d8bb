//! Makes diagrams of automata and trees.

use std::collections::{BTreeMap, HashMap};

use petgraph::graph::{DiGraph, NodeIndex};

use super::model::{Diagram, Form, Node, Outline};
use crate::charset::CharSet;
use crate::diagnostic::spell_out;
use crate::view::label::Labeller;
use crate::view::tree::{Mark, Tree};
use crate::view::{View, set_text};

/// Up to this many named symbols are always listed, as in `a,b,c`.
const FEW_SYMBOLS: usize = 4;
/// Symbols that are lost beside a line, or in a list, unless they have brackets around them.
const SPECKS: [&str; 4] = [".", ",", "'", "`"];

impl From<&View> for Diagram {
    fn from(view: &View) -> Self {
        let mut graph = DiGraph::new();
        for state in &view.states {
            graph.add_node(Node {
                name: visible(&state.name),
                subset: view.subset_names(state).map(|names| visible(&set_text(&names))),
                note: state.token.as_deref().map(visible),
                outline: if state.accepting { Outline::Double } else { Outline::Single },
            });
        }
        let labeller = Labeller::new(&view.class_names);
        let mut labels = HashMap::new();
        for from in graph.node_indices() {
            for (to, columns) in columns_by_target(view, from.index()) {
                let label = labels
                    .entry(columns)
                    .or_insert_with_key(|columns| merged(view, &labeller, columns));
                graph.add_edge(from, NodeIndex::new(to), label.clone());
            }
        }
        let form = if view.is_thompson { Form::Thompson } else { Form::Automaton };
        Diagram { caption: caption(&view.caption), form, graph, start: NodeIndex::new(view.start) }
    }
}

impl From<&Tree> for Diagram {
    fn from(tree: &Tree) -> Self {
        let mut graph = DiGraph::new();
        for node in &tree.nodes {
            let outline = match node.mark {
                None => Outline::Single,
                Some(Mark::Accepting) => Outline::Double,
                Some(Mark::Dead | Mark::Cycle) => Outline::Dashed,
            };
            let note = (node.mark == Some(Mark::Cycle)).then(|| "cycle".into());
            let child =
                graph.add_node(Node { name: visible(&node.label), subset: None, note, outline });
            if let Some(parent) = node.parent {
                graph.add_edge(
                    NodeIndex::new(parent),
                    child,
                    visible(node.edge.as_deref().unwrap_or("")),
                );
            }
        }
        let has_outcomes = tree.nodes.iter().any(|node| node.mark.is_some());
        let form = if has_outcomes { Form::ComputationTree } else { Form::SyntaxTree };
        Diagram { caption: caption(&tree.caption), form, graph, start: NodeIndex::new(0) }
    }
}

/// What leads from one state to each other: columns in order, then `None` for ε.
pub(super) fn columns_by_target(view: &View, from: usize) -> BTreeMap<usize, Vec<Option<usize>>> {
    let mut targets = BTreeMap::<_, Vec<_>>::new();
    for transition in view.transitions_from(from) {
        targets.entry(transition.to).or_default().push(transition.on);
    }
    targets
}

/// One label for several transitions: a list of symbols, or a class where that is clearer.
fn merged(view: &View, labeller: &Labeller, on: &[Option<usize>]) -> String {
    let columns: Vec<_> = on.iter().flatten().map(|&column| &view.columns[column]).collect();
    let mut parts: Vec<String> = columns.iter().map(|column| column.label.clone()).collect();
    let has_speck = parts.iter().any(|part| SPECKS.contains(&&part[..]));
    if parts.len() > 1 || has_speck {
        let class = labeller.class(&CharSet::union_of(columns.iter().map(|column| &column.chars)));
        let is_short = parts.len() <= FEW_SYMBOLS || parts.join(",").len() <= class.len() + 2;
        if has_speck || !is_short || !view.has_named_symbols {
            parts = vec![class];
        }
    }
    parts.extend(on.contains(&None).then(|| "ε".into()));
    parts.join(",")
}

fn caption(lines: &[String]) -> Vec<String> {
    lines.iter().map(|line| visible(line)).collect()
}

/// Spells out the characters that no format can show, such as a line feed in a state's name.
fn visible(text: &str) -> String {
    spell_out(text, |c| c.is_control() || "\u{2028}\u{2029}\u{FFFE}\u{FFFF}".contains(c))
}
