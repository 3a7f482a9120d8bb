//! Makes diagrams of automata and trees.

use std::collections::{BTreeMap, HashMap};

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::spell_out;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Dfs, Reversed, VisitMap};

use super::model::{Arrangement, Diagram, Form, Node, Outline};
use super::positions;
use crate::view::label::Labeller;
use crate::view::tree::{Mark, Tree};
use crate::view::{View, set_text};

/// Up to this many named symbols are always listed, as in `a,b,c`.
const FEW_SYMBOLS: usize = 4;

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
        let labeller = view.labeller();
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
        let mut caption = caption(&view.caption);
        if form == Form::Automaton && mark_dead_states(&mut graph) {
            caption.push("A dashed state is dead".into());
        }
        let arrangement = positions::of(view)
            .map(|centres| Arrangement { centres, is_exact: view.has_exact_positions });
        Diagram { caption, form, graph, start: NodeIndex::new(view.start), arrangement }
    }
}

impl Diagram {
    /// Where an edge takes every remaining symbol to a dead state, labels it `other`, or `Σ` if it is
    /// the state's only edge. That is done only if some such label is long.
    pub fn abbreviate_dead_edges(&mut self, view: &View) {
        const OTHER: &str = "other";
        let takes_the_rest = |&edge: &petgraph::graph::EdgeIndex| {
            let Some((from, to)) = self.graph.edge_endpoints(edge) else { return false };
            let columns = view.transitions_from(from.index()).iter().map(|step| step.on);
            self.graph[to].outline == Outline::Dashed
                && columns.eq((0..view.columns.len()).map(Some))
                && self
                    .graph
                    .neighbors(from)
                    .filter(|&it| self.graph[it].outline == Outline::Dashed)
                    .count()
                    == 1
        };
        let edges = Vec::from_iter(self.graph.edge_indices().filter(takes_the_rest));
        if edges.iter().all(|&edge| self.graph[edge].chars().count() <= "a,b,c,d".len()) {
            return;
        }
        for edge in edges {
            let is_alone = self
                .graph
                .edge_endpoints(edge)
                .is_some_and(|(from, _)| self.graph.edges(from).count() == 1);
            self.graph[edge] = if is_alone { "Σ" } else { OTHER }.into();
        }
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
        let start = NodeIndex::new(0);
        Diagram { caption: caption(&tree.caption), form, graph, start, arrangement: None }
    }
}

/// Dashes each state from which no word leads to acceptance, and says whether there is one. Several
/// states of which none accepts are a machine of some other kind, or one that is not finished.
fn mark_dead_states(graph: &mut DiGraph<Node, String>) -> bool {
    let accepts = |node: &NodeIndex| graph[*node].outline == Outline::Double;
    let mut search = Dfs::empty(&*graph);
    search.stack.extend(graph.node_indices().filter(accepts));
    if search.stack.is_empty() && graph.node_count() > 1 {
        return false;
    }
    while search.next(Reversed(&*graph)).is_some() {}
    let mut has_dead = false;
    for node in graph.node_indices().filter(|node| !search.discovered.is_visited(node)) {
        graph[node].outline = Outline::Dashed;
        has_dead = true;
    }
    has_dead
}

/// What leads from one state to each other: columns in order, then `None` for ε.
pub(crate) fn columns_by_target(view: &View, from: usize) -> BTreeMap<usize, Vec<Option<usize>>> {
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
    // A comma would read as the one between two symbols, unless it has brackets around it.
    let has_comma = parts.iter().any(|part| part == ",");
    // And a list that starts with `[` and ends with `]` would read as a class.
    let has_brackets = ["[", "]"].iter().all(|bracket| parts.iter().any(|part| part == bracket));
    if parts.len() > 1 || has_comma {
        let class = labeller.class(&CharSet::union_of(columns.iter().map(|column| &column.chars)));
        let is_short = parts.len() <= FEW_SYMBOLS || parts.join(",").len() <= class.len() + 2;
        if has_comma || has_brackets || !is_short || !view.has_named_symbols {
            parts = vec![class];
        }
    }
    parts.extend(on.contains(&None).then(|| view.epsilon.into()));
    parts.join(",")
}

fn caption(lines: &[String]) -> Vec<String> {
    lines.iter().map(|line| visible(line)).collect()
}

/// Spells out the characters that no format can show, such as a line feed in a state's name.
fn visible(text: &str) -> String {
    spell_out(text, |c| c.is_control() || "\u{2028}\u{2029}\u{FFFE}\u{FFFF}".contains(c))
}
