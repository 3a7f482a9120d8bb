//! What each edge would like to be, and the courses that it could take between fixed states.

use std::cell::OnceCell;
use std::rc::Rc;

use petgraph::graph::NodeIndex;
use petgraph::visit::EdgeRef;

use super::geometry::{Curve, Point, Polyline};
use super::measure::Measured;
use super::placement::{Figure, Placement};
use super::route::{Habit, Route};
use super::skeleton::busy_dead_state;
use super::spot::Spot;
use crate::diagram::model::{Diagram, Form};

/// The routes to try, each with a cost for its looks alone, cheapest first.
type Routes = Rc<[(f64, Route)]>;

pub(super) struct Edge {
    pub ends: [usize; 2],
    pub routes: Routes,
    pub label_size: Option<Point>,
    /// Whether it is one of many that lead to a dead state.
    pub is_faint: bool,
}

/// A route between two states, and its price on a page with no other edge.
pub(super) struct Course {
    pub route: Route,
    pub curve: Curve,
    pub line: Polyline,
    pub cost: f64,
    /// The places for its label, once they are needed.
    pub spots: OnceCell<Vec<(f64, Spot)>>,
}

/// In the diagram's order.
pub(super) fn edges(measured: &Measured, placement: &Placement) -> Vec<Edge> {
    let graph = &measured.diagram.graph;
    let dead = busy_dead_state(measured.diagram);
    let mut known: Vec<(Habit, Routes)> = Vec::new();
    let mut routes = |habit: Habit| {
        let place = known.iter().position(|(other, _)| *other == habit).unwrap_or(known.len());
        known.extend((place == known.len()).then(|| (habit, habit.routes().into())));
        known[place].1.clone()
    };
    let edges = graph.edge_references().zip(&measured.labels).map(|(edge, label)| Edge {
        ends: [edge.source().index(), edge.target().index()],
        routes: routes(habit(measured.diagram, placement, edge.source(), edge.target())),
        label_size: (!label.0.is_empty()).then(|| label.size()),
        is_faint: Some(edge.target()) == dead,
    });
    edges.collect()
}

fn habit(diagram: &Diagram, placement: &Placement, from: NodeIndex, to: NodeIndex) -> Habit {
    let Placement { centres, figure, .. } = placement;
    let step = centres[to.index()] - centres[from.index()];
    let follows = |order: &[NodeIndex]| order.windows(2).any(|pair| pair == [from, to]);
    match (figure, diagram.form) {
        (Figure::Ring(ring), _) if from == to && ring.contains(&from) => {
            Habit::OuterLoop { degrees: centres[from.index()].degrees().round() }
        }
        _ if from == to => Habit::Loop,
        (Figure::Ring(ring), _)
            if follows(ring) || [ring[ring.len() - 1], ring[0]] == [from, to] =>
        {
            Habit::Paired
        }
        (Figure::Row(row), _) if follows(row) => Habit::Structural,
        (Figure::Row(row), _) if row.contains(&to) => Habit::Arc,
        (_, Form::SyntaxTree | Form::ComputationTree) => Habit::Branch,
        (Figure::Layers(links), Form::Thompson) => {
            match links.iter().any(|link| (link.from, link.to) == (from, to)) {
                true => Habit::Structural,
                false if step.x < 0.0 && step.y < -1.0 => Habit::LowerStar,
                false => Habit::Star,
            }
        }
        _ if diagram.graph.contains_edge(to, from) => Habit::Paired,
        _ => Habit::Direct,
    }
}
