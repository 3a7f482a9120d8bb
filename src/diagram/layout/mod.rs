//! Turns a diagram into a picture, in which everything has a position.
//!
//! The `dagre` crate places the nodes, from a skeleton of the graph, and the edges are then drawn
//! as a book draws them: straight lines, arcs and loops. A small diagram is sketched from several
//! skeletons, and the least cluttered sketch is kept.

mod clutter;
mod effort;
pub(super) mod geometry;
mod measure;
mod place;
pub(super) mod route;
mod skeleton;
mod sketch;
pub(super) mod spot;
#[cfg(test)]
mod tests;
pub(super) mod text;

use super::model::{Diagram, Outline};
use effort::Effort;
use geometry::{Circle, Curve, Point, Rect};
use measure::Measured;
pub(super) use measure::RING_GAP;
use route::Route;
use skeleton::Skeleton;
use sketch::Sketch;
use spot::Spot;
use text::Block;

/// How much clutter it is worth to have the dead state out of the way.
const SUNK_BONUS: f64 = 30.0;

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
    pub label: Option<Label>,
}

#[derive(Debug)]
pub(crate) struct Label {
    pub text: Block,
    pub spot: Spot,
    pub rect: Rect,
}

impl Picture {
    /// Lays a diagram out, or gives `None` if the layout crate fails.
    pub fn of(diagram: &Diagram) -> Option<Self> {
        let measured = Measured::new(diagram);
        let sketch = best_sketch(&measured)?;
        let nodes = diagram.graph.node_weights().zip(measured.names).zip(&sketch.states);
        Some(Self {
            caption: diagram.caption.clone(),
            discs: nodes
                .map(|((node, text), &circle)| Disc { circle, outline: node.outline, text })
                .collect(),
            arrows: sketch.arrows(measured.labels),
            start: sketch.start.map(|curve| (diagram.start.index(), curve)),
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

fn best_sketch(measured: &Measured) -> Option<Sketch> {
    let mut placements: Vec<(Skeleton, Vec<Point>)> = Vec::new();
    let effort = Effort::for_diagram(measured.diagram);
    for skeleton in skeleton::candidates(measured.diagram).take(effort.skeletons()) {
        let centres = place::centres(measured, &skeleton)?;
        if placements.iter().all(|(_, known)| *known != centres) {
            placements.push((skeleton, centres));
        }
    }
    let (first, retries) = effort.attempts();
    let sketches = placements.iter().map(|(skeleton, centres)| {
        (Sketch::draw(measured, skeleton, centres, first), skeleton, centres)
    });
    let (mut best, skeleton, centres) = sketches.min_by_key(|(sketch, skeleton, _)| {
        let bonus = if skeleton.sunk.is_some() { SUNK_BONUS } else { 0.0 };
        // Rounded, so that the last bits of a sine never choose between mirror images.
        (sketch.cost() - bonus).round() as i64
    })?;
    for &attempt in retries {
        let other = Sketch::draw(measured, skeleton, centres, attempt);
        if other.cost() < best.cost() {
            best = other;
        }
    }
    Some(best)
}

/// A number for printing, the same on every platform.
pub(super) fn rounded(value: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    // The nudge settles halves one way whatever the last bits are. Adding zero turns -0 into 0.
    (value * scale + 1e-6).round() / scale + 0.0
}
