//! Gives each node a position, with the `dagre` crate.

use std::thread;

use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};
use kleene_core::diagnostic::{Diagnostic, Result};
use petgraph::graph::NodeIndex;

use super::geometry::Point;
use super::measure::Measured;
use super::skeleton::{Link, Skeleton};
use crate::diagram::model::Form;

/// The height of a self-loop, without its label.
const LOOP_ROOM: f64 = 24.0;
/// The room above and below a state for the arcs that meet it.
const ARC_ROOM: f64 = 16.0;
/// The gap between the lowest state and a dead state sunk below it.
const SUNK_GAP: f64 = 64.0;
/// The greatest slope of a link.
const STEEPEST: f64 = 1.8;

/// The centre of each node.
pub(super) fn centres(measured: &Measured, skeleton: &Skeleton) -> Result<Vec<Point>> {
    let mut centres = on_deep_stack(measured.radii.len(), || run_dagre(measured, skeleton))?
        .ok_or_else(|| failure("dagre gave some state no position"))?;
    if measured.diagram.form == Form::Automaton {
        widen(&mut centres);
    }
    // A tree's rows are an automaton's columns.
    let is_tree = measured.diagram.form.is_tree();
    transpose_if(is_tree, &mut centres);
    open_fans(&mut centres, &skeleton.links);
    transpose_if(is_tree, &mut centres);
    if let Some(dead) = skeleton.sunk {
        centres[dead.index()] = below_the_rest(measured, &centres, dead);
    }
    Ok(centres)
}

/// dagre recurses along paths, so it runs on a stack that grows with the graph. WebAssembly has no
/// threads, and is linked with a stack that is deep enough.
fn on_deep_stack<T: Send>(nodes: usize, work: impl FnOnce() -> T + Send) -> Result<T> {
    if cfg!(target_family = "wasm") {
        return Ok(work());
    }
    let worker = thread::Builder::new().stack_size((1 << 20) + (16 << 10) * nodes);
    thread::scope(|scope| {
        let spawned = worker.spawn_scoped(scope, work);
        let thread = spawned
            .map_err(|error| failure(&format!("dagre's thread could not start: {error}")))?;
        thread.join().map_err(|panic| {
            let formatted = panic.downcast_ref::<String>().map(String::as_str);
            let message =
                formatted.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message");
            failure(&format!("dagre, the layout crate, panicked: {message}"))
                .note("that is a bug, and no fault in the automaton; please report it")
        })
    })
}

fn failure(cause: &str) -> Diagnostic {
    Diagnostic::error("the diagram could not be laid out")
        .note(cause)
        .help("`kleene dot` leaves the layout to Graphviz")
}

fn run_dagre(measured: &Measured, skeleton: &Skeleton) -> Option<Vec<Point>> {
    let nodes = measured.diagram.graph.node_indices();
    let mut layered =
        Graph::with_options(GraphOptions { directed: true, multigraph: true, compound: false });
    for node in nodes.clone().filter(|&node| Some(node) != skeleton.sunk) {
        layered.set_node(key(node), Some(node_room(measured, skeleton, node)));
    }
    for &link in &skeleton.links {
        layered.set_edge(key(link.from), key(link.to), Some(link_room(measured, link)), None);
    }
    dagre::layout(&mut layered, Some(options(measured.diagram.form)));

    let centre = |node| match layered.node(&key(node)) {
        Some(placed) => Some(Point::new(placed.x?, placed.y?)),
        None => Some(Point::default()),
    };
    nodes.map(centre).collect()
}

/// Padded, so that names sort as their numbers do. That order settles ties, and a tree's nodes are
/// numbered in pre-order, so its children stay in order.
fn key(node: NodeIndex) -> String {
    format!("n{:07}", node.index())
}

fn options(form: Form) -> LayoutOptions {
    let (rankdir, ranksep, nodesep) = match form {
        Form::Automaton => (RankDir::LR, 60.0, 60.0),
        Form::Thompson => (RankDir::LR, 32.0, 44.0),
        Form::SyntaxTree | Form::ComputationTree => (RankDir::TB, 26.0, 26.0),
    };
    // Keeping the first of equally good orders leaves a left operand before a right one.
    LayoutOptions { rankdir, ranksep, nodesep, tie_keep_first: true, ..LayoutOptions::default() }
}

fn node_room(measured: &Measured, skeleton: &Skeleton, node: NodeIndex) -> NodeLabel {
    let graph = &measured.diagram.graph;
    let links = skeleton.links.iter().filter(|link| link.from == node || link.to == node);
    let room = if graph.contains_edge(node, node) {
        LOOP_ROOM + measured.label_size(node, node).y
    } else if graph.neighbors_undirected(node).count() > links.count() {
        2.0 * ARC_ROOM
    } else {
        0.0
    };
    let width = 2.0 * measured.radii[node.index()];
    NodeLabel { width, height: width + room, ..NodeLabel::default() }
}

fn link_room(measured: &Measured, Link { from, to, columns }: Link) -> EdgeLabel {
    let (there, back) = (measured.label_size(from, to), measured.label_size(to, from));
    EdgeLabel {
        minlen: columns,
        width: there.x.max(back.x),
        height: there.y + back.y,
        labelpos: LabelPos::Center,
        ..EdgeLabel::default()
    }
}

/// Under the middle of the states that lead to `dead`, and deeper the further they spread.
pub(super) fn below_the_rest(measured: &Measured, centres: &[Point], dead: NodeIndex) -> Point {
    let sources = measured.diagram.graph.neighbors_directed(dead, petgraph::Incoming);
    let (left, right) =
        range(sources.filter(|&source| source != dead).map(|source| centres[source.index()].x));
    let (_, floor) =
        range(centres.iter().zip(&measured.radii).map(|(centre, radius)| centre.y + radius));
    let gap = SUNK_GAP.max((right - left) / 4.0);
    Point::new(left.midpoint(right), floor + gap + measured.radii[dead.index()])
}

/// Moves columns apart until no link is so steep that it grazes the states above its target.
fn open_fans(centres: &mut [Point], links: &[Link]) {
    for link in links {
        let (from, to) = (centres[link.from.index()], centres[link.to.index()]);
        let shortfall = (to.y - from.y).abs() / STEEPEST - (to.x - from.x);
        for centre in centres.iter_mut().filter(|centre| centre.x >= to.x) {
            centre.x += shortfall.max(0.0);
        }
    }
}

fn transpose_if(wanted: bool, centres: &mut [Point]) {
    if wanted {
        centres.iter_mut().for_each(|centre| *centre = Point::new(centre.y, centre.x));
    }
}

/// Moves the columns of a tall layout apart, so that its edges are not all nearly upright.
fn widen(centres: &mut [Point]) {
    let (left, right) = range(centres.iter().map(|centre| centre.x));
    let (top, bottom) = range(centres.iter().map(|centre| centre.y));
    let stretch = (0.8 * (bottom - top) / (right - left).max(1.0)).clamp(1.0, 4.0);
    for centre in centres {
        centre.x *= stretch;
    }
}

fn range(values: impl Iterator<Item = f64>) -> (f64, f64) {
    values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_panic_in_the_layout_crate_is_reported_with_its_message() {
        let error = super::on_deep_stack(1, || panic!("rank {} is empty", std::hint::black_box(3)))
            .unwrap_err();
        assert!(error.parts().any(|part| part.ends_with("panicked: rank 3 is empty")));
    }
}
