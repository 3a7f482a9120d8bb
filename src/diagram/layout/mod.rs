//! Turns a diagram into a picture, in which everything has a position.
//!
//! The nodes are placed first: where their author put them, in a row, in layers, or as a figure. The edges
//! are then drawn as a book draws them, with straight lines, arcs and loops. Several placements
//! get a glance, the likeliest are sketched in full, and the least cluttered sketch is kept.

mod clutter;
mod edges;
mod effort;
mod figures;
pub(super) mod geometry;
mod measure;
mod place;
mod placement;
pub(super) mod route;
mod row;
mod skeleton;
mod sketch;
pub(super) mod spot;
#[cfg(test)]
mod tests;
pub(super) mod text;
mod untangle;

use effort::{Attempt, Effort};
use geometry::{Circle, Curve, Rect};
use kleene_core::diagnostic::Result;
use measure::Measured;
pub(super) use measure::RING_GAP;
use petgraph::graph::NodeIndex;
use placement::{Figure, Placement};
use route::Route;
use skeleton::Skeleton;
use sketch::Sketch;
use spot::Spot;
use text::Block;

use super::model::{Diagram, Form, Outline};

/// How much clutter it is worth to have the dead state out of the way.
const SUNK_BONUS: f64 = 30.0;
/// The price of a picture that ends with no accepting state. It is more than that of one crossing.
const ACCEPTS_EARLY: f64 = 130.0;
/// The price of an edge that goes to the left, though it closes no cycle.
const NEEDLESSLY_BACKWARDS: f64 = 100.0;
/// The price of a state that stands to the left of the one from which it is first reached.
const REACHED_BACKWARDS: f64 = 15.0;
/// With more crossings than this in the first layers that are tried, no layers will do.
const HOPELESS: usize = 6;
/// A glance leaves out the labels, which can make up about this much between two placements.
const LABELS_WORTH: i64 = 40;
/// How far apart the states move, in turn, while some label or edge has no room.
const RESCUES: [f64; 3] = [1.5, 2.2, 3.0];

/// A diagram laid out. No label in it touches another label or a node.
#[derive(Debug)]
pub(crate) struct Picture {
    pub caption: Vec<String>,
    /// In the order of the diagram's nodes.
    pub discs: Vec<Disc>,
    /// In the order of the diagram's edges.
    pub arrows: Vec<Arrow>,
    /// The start state and the arrow into it. A tree has none, and its edges have no heads.
    pub start: Option<(usize, Curve)>,
    /// Whether the nodes stand where their author put them.
    pub is_as_given: bool,
}

#[derive(Debug)]
pub(crate) struct Disc {
    pub circle: Circle,
    pub outline: Outline,
    pub text: Block,
}

#[derive(Debug)]
pub(crate) struct Arrow {
    pub from: usize,
    pub to: usize,
    pub route: Route,
    pub curve: Curve,
    /// Whether it is one of many that lead to a dead state, and is drawn in grey.
    pub is_faint: bool,
    pub label: Option<Label>,
}

#[derive(Debug)]
pub(crate) struct Label {
    pub text: Block,
    pub spot: Spot,
    pub rect: Rect,
}

impl Picture {
    /// Lays a diagram out.
    pub fn of(diagram: &Diagram) -> Result<Self> {
        let measured = Measured::new(diagram);
        let given = diagram.arrangement.as_ref().and_then(|it| Placement::given(&measured, it));
        let is_as_given = given.is_some();
        let sketch = best_sketch(&measured, given)?;
        let nodes = diagram.graph.node_weights().zip(measured.names).zip(&sketch.states);
        Ok(Self {
            caption: diagram.caption.clone(),
            discs: nodes
                .map(|((node, text), &circle)| Disc { circle, outline: node.outline, text })
                .collect(),
            arrows: sketch.arrows(measured.labels),
            start: sketch.start.map(|curve| (diagram.start.index(), curve)),
            is_as_given,
        })
    }

    /// The smallest rectangle around everything but the caption.
    pub fn bounds(&self) -> Rect {
        let curves =
            self.arrows.iter().map(|arrow| arrow.curve).chain(self.start.map(|(_, curve)| curve));
        let labels = self.arrows.iter().filter_map(|arrow| Some(arrow.label.as_ref()?.rect));
        let discs = self.discs.iter().map(|disc| disc.circle.bounds());
        let parts = discs.chain(labels).chain(curves.map(|curve| curve.flatten().bounds));
        parts.fold(self.discs[0].circle.bounds(), Rect::union)
    }
}

/// A placement, and a sketch of it.
struct Draft {
    placement: Placement,
    sketch: Sketch,
    /// Rounded, so that the last bits of a sine never choose between mirror images.
    price: i64,
}

impl Draft {
    fn new(measured: &Measured, placement: Placement, attempt: Attempt) -> Self {
        let sketch = Sketch::draw(measured, &placement, attempt);
        let price = sketch.cost() + disorder(measured.diagram, &placement) - placement.merit;
        Draft { placement, sketch, price: price.round() as i64 }
    }

    fn is_tidy(&self, measured: &Measured) -> bool {
        !self.sketch.is_awkward() && disorder(measured.diagram, &self.placement) == 0.0
    }
}

/// The price of not reading from the start on the left to acceptance on the right.
fn disorder(diagram: &Diagram, Placement { centres, figure, .. }: &Placement) -> f64 {
    if diagram.form != Form::Automaton || !matches!(figure, Figure::Layers(_) | Figure::Lattice) {
        return 0.0;
    }
    let (graph, x) = (&diagram.graph, |node: NodeIndex| centres[node.index()].x);
    let rightmost = |is_wanted: &dyn Fn(Outline) -> bool| {
        let nodes = graph
            .node_indices()
            .filter(|&node| node != diagram.start && is_wanted(graph[node].outline));
        nodes.map(x).reduce(f64::max)
    };
    let accepting = rightmost(&|outline| outline == Outline::Double);
    let accepts_early =
        accepting.is_some() && accepting < rightmost(&|outline| outline == Outline::Single);
    let mut cycle_of = vec![0; graph.node_count()];
    for (number, component) in petgraph::algo::kosaraju_scc(graph).into_iter().enumerate() {
        component.iter().for_each(|node| cycle_of[node.index()] = number);
    }
    let goes_back =
        |from: NodeIndex, to: NodeIndex| x(to) < x(from) && graph[to].outline != Outline::Dashed;
    let edges = graph.raw_edges().iter().map(|edge| (edge.source(), edge.target()));
    let needless = edges.filter(|&(from, to)| {
        goes_back(from, to) && cycle_of[from.index()] != cycle_of[to.index()]
    });
    let first_ways = skeleton::breadth_first_tree(diagram);
    let reached_backwards = first_ways.iter().filter(|link| goes_back(link.from, link.to));
    ACCEPTS_EARLY * f64::from(accepts_early)
        + NEEDLESSLY_BACKWARDS * needless.count() as f64
        + REACHED_BACKWARDS * reached_backwards.count() as f64
}

fn best_sketch(measured: &Measured, given: Option<Placement>) -> Result<Sketch> {
    let effort = Effort::for_diagram(measured.diagram);
    let (first, retries) = effort.attempts();
    let may_spread =
        given.is_none() || !measured.diagram.arrangement.as_ref().is_some_and(|it| it.is_exact);
    let placements = given.map_or_else(|| finalists(measured, effort), |it| Ok(vec![it]))?;
    let drafts = placements.into_iter().map(|placement| Draft::new(measured, placement, first));
    let Draft { placement, mut sketch, .. } =
        drafts.min_by_key(|draft| draft.price).expect("there is always a finalist");
    let mut cost = sketch.cost();
    let rescues = RESCUES.iter().map(|&spread| ((spread, first.1), true));
    for (attempt, is_rescue) in retries.iter().map(|&attempt| (attempt, false)).chain(rescues) {
        let is_needed = if is_rescue { sketch.is_cramped() } else { sketch.is_cluttered() };
        if is_needed && (may_spread || attempt.0 == 1.0) {
            let other = Sketch::draw(measured, &placement, attempt);
            let other_cost = other.cost();
            if other_cost < cost {
                (sketch, cost) = (other, other_cost);
            }
        }
    }
    Ok(sketch)
}

/// The placements that look best at a glance, of which there is at least one.
fn finalists(measured: &Measured, effort: Effort) -> Result<Vec<Placement>> {
    let is_free = measured.diagram.form == Form::Automaton;
    if let Some(row) = is_free.then(|| row::placement(measured)).flatten() {
        return Ok(vec![row]);
    }
    let glance = |placement| Draft::new(measured, placement, effort.glance());
    let figures = if is_free { figures::candidates(measured) } else { Vec::new() };
    let mut drafts = Vec::from_iter(figures.into_iter().map(glance));
    let mut tried = Vec::new();
    for skeleton in skeleton::candidates(measured.diagram, effort) {
        if tried.contains(&skeleton) {
            continue;
        }
        let placement = layers(measured, &skeleton)?;
        tried.push(skeleton);
        // There is nothing to choose between.
        if drafts.is_empty() && (!is_free || effort == Effort::Least) {
            return Ok(vec![placement]);
        }
        if drafts.iter().all(|known| known.placement.centres != placement.centres) {
            drafts.push(glance(placement));
            drafts.sort_by_key(|draft| draft.price);
        }
        // The layout crate takes most of the time, and no other layers would beat these or mend them.
        let best = &drafts[0];
        if tried.len() > 1 && (best.is_tidy(measured) || best.sketch.crossings() > HOPELESS) {
            break;
        }
    }
    if effort == Effort::Thorough && matches!(drafts[0].placement.figure, Figure::Layers(_)) {
        let mut lattices = untangle::candidates(measured);
        while drafts[0].sketch.is_awkward()
            && let Some(lattice) = lattices.next()
        {
            drafts.push(glance(lattice));
            drafts.sort_by_key(|draft| draft.price);
        }
    }
    let nearly_best = drafts[0].price + drafts[0].price.abs() / 4 + LABELS_WORTH;
    let close = drafts.into_iter().take_while(|draft| draft.price <= nearly_best);
    Ok(close.take(effort.finalists()).map(|draft| draft.placement).collect())
}

/// A skeleton in layers.
fn layers(measured: &Measured, skeleton: &Skeleton) -> Result<Placement> {
    let merit = if skeleton.sunk.is_some() { SUNK_BONUS } else { 0.0 };
    let centres = place::centres(measured, skeleton)?;
    Ok(Placement { centres, figure: Figure::Layers(skeleton.links.clone()), merit })
}

/// A number for printing, the same on every platform.
pub(super) fn rounded(value: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    // The nudge settles halves one way whatever the last bits are. Adding zero turns -0 into 0.
    (value * scale + 1e-6).round() / scale + 0.0
}
