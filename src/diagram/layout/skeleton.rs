//! Chooses the edges that decide where states go.
//!
//! Given every edge, a layered layout reserves a lane for each one that runs backwards, which
//! pushes the states of `(a+b)*abb` out of their row and takes seconds for a hundred states. So it
//! is given an acyclic part of the graph, and the other edges are curved around the result.

use std::collections::VecDeque;

use petgraph::algo::has_path_connecting;
use petgraph::graph::NodeIndex;
use petgraph::visit::{DfsPostOrder, EdgeFiltered, EdgeRef};

use super::effort::Effort;
use crate::diagram::model::{Diagram, Form, Outline};

/// An edge that puts `to` some columns after `from`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Link {
    pub from: NodeIndex,
    pub to: NodeIndex,
    pub columns: i32,
}

/// An acyclic set of links.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Skeleton {
    pub links: Vec<Link>,
    /// A dead state that goes below all the others, and has no links.
    pub sunk: Option<NodeIndex>,
}

/// The skeletons worth trying, the likeliest first.
pub(super) fn candidates(diagram: &Diagram, effort: Effort) -> impl Iterator<Item = Skeleton> {
    let recipes: &[Recipe] = match diagram.form {
        Form::SyntaxTree | Form::ComputationTree => &[breadth_first_tree],
        Form::Thompson => &[depth_first_paths],
        Form::Automaton => match effort {
            Effort::Thorough => &[
                breadth_first_tree,
                breadth_first_layers,
                paths_in_row_order,
                depth_first_paths,
                every_edge,
            ],
            Effort::Brisk => &[breadth_first_tree, every_edge],
            Effort::Least => &[breadth_first_tree],
        },
    };
    let dead = dead_state(diagram).filter(|_| diagram.form == Form::Automaton);
    let afloat = (busy_dead_state(diagram).is_none()).then_some(None);
    let sinkings = dead.map(Some).into_iter().chain(afloat);
    sinkings.flat_map(move |sunk| {
        recipes.iter().map(move |recipe| {
            let mut links = recipe(diagram);
            links.retain(|link| Some(link.to) != sunk);
            Skeleton { links, sunk }
        })
    })
}

type Recipe = fn(&Diagram) -> Vec<Link>;

/// Each state follows the one from which a breadth-first search finds it.
pub(super) fn breadth_first_tree(diagram: &Diagram) -> Vec<Link> {
    let mut found = vec![false; diagram.graph.node_count()];
    let mut links = Vec::new();
    for root in roots(diagram) {
        let was_found = std::mem::replace(&mut found[root.index()], true);
        let mut queue = VecDeque::from_iter((!was_found).then_some(root));
        while let Some(from) = queue.pop_front() {
            for to in successors(diagram, from) {
                if !std::mem::replace(&mut found[to.index()], true) {
                    links.push(Link { from, to, columns: 1 });
                    queue.push_back(to);
                }
            }
        }
    }
    links
}

/// The same columns, ordered by every edge that leads from one to the next.
fn breadth_first_layers(diagram: &Diagram) -> Vec<Link> {
    let mut depth = vec![0; diagram.graph.node_count()];
    for Link { from, to, .. } in breadth_first_tree(diagram) {
        depth[to.index()] = depth[from.index()] + 1;
    }
    edges(diagram).filter(|link| depth[link.to.index()] == depth[link.from.index()] + 1).collect()
}

/// The longest paths of a depth-first search. In Thompson's construction, the edges left out are
/// the two arcs of each star.
fn depth_first_paths(diagram: &Diagram) -> Vec<Link> {
    longest_paths(diagram, depth_first_order(diagram))
}

/// Every edge, turned round if it runs backwards, so that each has a lane. That suits long words
/// with a few ways back. With many more edges than states it takes too long, and a tree stands in.
fn every_edge(diagram: &Diagram) -> Vec<Link> {
    let mut place = vec![0; diagram.graph.node_count()];
    for (index, node) in depth_first_order(diagram).enumerate() {
        place[node.index()] = index;
    }
    let dead = dead_state(diagram);
    let mut links = Vec::new();
    for Link { from, to, columns } in edges(diagram).filter(|it| it.from != it.to) {
        let (from, to) =
            if place[from.index()] < place[to.index()] { (from, to) } else { (to, from) };
        links.extend((Some(to) != dead).then_some(Link { from, to, columns }));
    }
    links.sort_by_key(|link| (link.from, link.to));
    links.dedup();
    if 2 * links.len() > 3 * place.len() {
        return breadth_first_tree(diagram);
    }
    // The dead state follows the last state that leads to it.
    let to_dead = edges(diagram).filter(|link| Some(link.to) == dead && link.from != link.to);
    links.extend(to_dead.max_by_key(|link| place[link.from.index()]));
    links
}

/// An order in which only the edges that close a cycle run backwards.
fn depth_first_order(diagram: &Diagram) -> impl Iterator<Item = NodeIndex> {
    let mut search = DfsPostOrder::empty(&diagram.graph);
    let mut finished = Vec::new();
    for root in roots(diagram) {
        search.move_to(root);
        finished.extend(std::iter::from_fn(|| search.next(&diagram.graph)));
    }
    finished.into_iter().rev()
}

/// The longest paths that keep to the order of the table's rows.
fn paths_in_row_order(diagram: &Diagram) -> Vec<Link> {
    let others = diagram.graph.node_indices().filter(|&node| node != diagram.start);
    longest_paths(diagram, [diagram.start].into_iter().chain(others))
}

/// The edges that go forwards in `order`, but for those that cut a longer path short.
fn longest_paths(diagram: &Diagram, order: impl Iterator<Item = NodeIndex>) -> Vec<Link> {
    let graph = &diagram.graph;
    let mut place = vec![0; graph.node_count()];
    for (index, node) in order.enumerate() {
        place[node.index()] = index;
    }
    let is_forward = |from: NodeIndex, to: NodeIndex| place[from.index()] < place[to.index()];
    let is_shortcut = |from, to| {
        let detours = EdgeFiltered::from_fn(graph, |edge| {
            let ends = (edge.source(), edge.target());
            is_forward(ends.0, ends.1) && ends != (from, to)
        });
        has_path_connecting(&detours, from, to, None)
    };
    let mut links: Vec<_> = edges(diagram).collect();
    links.retain(|link| is_forward(link.from, link.to) && !is_shortcut(link.from, link.to));
    links.sort_by_key(|link| place[link.from.index()]);
    centre_short_branches(&mut links, graph.node_count());
    links.sort_by_key(|link| (link.from, link.to));
    links
}

/// Stretches links, given in topological order, so that each node is halfway between the first and
/// the last column it could take.
fn centre_short_branches(links: &mut [Link], nodes: usize) {
    let mut first = vec![0; nodes];
    for link in links.iter() {
        first[link.to.index()] = first[link.to.index()].max(first[link.from.index()] + 1);
    }
    let mut last: Vec<Option<i32>> = vec![None; nodes];
    for link in links.iter().rev() {
        let before = last[link.to.index()].unwrap_or(first[link.to.index()]) - 1;
        let from = &mut last[link.from.index()];
        *from = Some(from.map_or(before, |column| column.min(before)));
    }
    let column = |node: NodeIndex| {
        first[node.index()].midpoint(last[node.index()].unwrap_or(first[node.index()]))
    };
    for link in links {
        link.columns = column(link.to) - column(link.from);
    }
}

/// A rejecting state that several others lead to and that cannot be left.
pub(super) fn dead_state(diagram: &Diagram) -> Option<NodeIndex> {
    let graph = &diagram.graph;
    graph.node_indices().find(|&node| {
        let sources = graph.neighbors_directed(node, petgraph::Incoming);
        node != diagram.start
            && graph[node].outline != Outline::Double
            && graph.neighbors(node).all(|next| next == node)
            && sources.filter(|&source| source != node).count() > 1
    })
}

/// A dead state with so many edges that they would hide the rest. It always goes below the others.
pub(super) fn busy_dead_state(diagram: &Diagram) -> Option<NodeIndex> {
    const FEWEST_SOURCES: usize = 3;
    let sources = |dead| {
        diagram.graph.neighbors_directed(dead, petgraph::Incoming).filter(|&it| it != dead).count()
    };
    dead_state(diagram)
        .filter(|&dead| diagram.form == Form::Automaton && sources(dead) >= FEWEST_SOURCES)
}

/// The start, and then every node, since an automaton from a file may have unreachable ones.
fn roots(diagram: &Diagram) -> impl Iterator<Item = NodeIndex> {
    [diagram.start].into_iter().chain(diagram.graph.node_indices())
}

/// In the order their edges were added, which is the reverse of petgraph's.
fn successors(diagram: &Diagram, node: NodeIndex) -> impl Iterator<Item = NodeIndex> {
    Vec::from_iter(diagram.graph.neighbors(node)).into_iter().rev()
}

fn edges(diagram: &Diagram) -> impl Iterator<Item = Link> {
    diagram.graph.edge_references().map(|edge| Link {
        from: edge.source(),
        to: edge.target(),
        columns: 1,
    })
}
