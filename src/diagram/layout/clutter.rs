//! Prices what an edge or a label would run into.

use super::geometry::{Circle, FLATNESS, Point, Polyline, Rect};

/// An edge through a state, which reads as a different automaton.
pub(super) const THROUGH_STATE: f64 = 1e6;
/// A line through a label.
pub(super) const THROUGH_LABEL: f64 = 110.0;
/// An edge that circles round behind the start, and hides it.
const BEHIND_START: f64 = 80.0;
const CROSSING: f64 = 22.0;
/// A crossing in which one of the two lines is faint.
const FAINT_CROSSING: f64 = 5.0;
/// A label so near another edge or label that it could be taken to belong with it.
const AMBIGUOUS: f64 = 9.0;

/// Nearer than this, two things seem to touch.
const TOUCHING: f64 = 2.0;
/// The room that looks right between a state and a passing edge.
const STATE_ROOM: f64 = 18.0;
/// The room that an arrowhead needs.
const HEAD_ROOM: f64 = 9.0;
/// The room that looks right between two lines, or around a label.
const LINE_ROOM: f64 = 7.0;
/// If the labels of two lines are both this near to where they cross, either could be either's.
const CROSSING_ROOM: f64 = 16.0;

/// Another edge, as it is drawn at present.
#[derive(Clone, Copy)]
pub(super) struct Neighbour<'a> {
    pub line: &'a Polyline,
    pub label: Option<Rect>,
    pub is_faint: bool,
}

/// Everything on the page but the edge that is being drawn.
pub(super) struct Clutter<'a> {
    pub states: &'a [Circle],
    /// The edges whose lines are to be avoided, and the start arrow.
    pub neighbours: Vec<Neighbour<'a>>,
    pub labels: Vec<Rect>,
    /// Whether the edge that is being drawn is faint.
    pub is_faint: bool,
    /// Whether to measure how close lines run, which takes far longer than counting crossings.
    pub minds_crowding: bool,
    /// Whether a label must be clear of every line, however far it has to go for that.
    pub is_strict: bool,
}

/// The price of a line between the states `ends` that does not depend on the other edges.
pub(super) fn fixed_cost(
    line: &Polyline,
    ends: [usize; 2],
    states: &[Circle],
    start: Option<&Polyline>,
) -> f64 {
    let mut cost = start.map_or(0.0, |start| BEHIND_START * line.crossings(start) as f64);
    for (_, state) in states.iter().enumerate().filter(|(index, _)| !ends.contains(index)) {
        let intrusion = line.intrusion(state.centre, state.radius + STATE_ROOM);
        cost +=
            if intrusion > STATE_ROOM - 2.0 * TOUCHING { THROUGH_STATE } else { 2.0 * intrusion };
    }
    cost
}

impl Clutter<'_> {
    /// What other edges add to the price of a line, or `None` once that reaches `budget`.
    pub fn line_cost(&self, line: &Polyline, budget: f64) -> Option<f64> {
        let labels = self.labels.iter().map(|&label| brushing_cost(line, label));
        let crossings = self.neighbours.iter().map(|other| {
            let each = if self.is_faint || other.is_faint { FAINT_CROSSING } else { CROSSING };
            each * line.crossings(other.line) as f64
        });
        let crowded = if self.minds_crowding { &self.neighbours[..] } else { &[] };
        let crowding = crowded.iter().map(|other| crowding_cost(line, other.line));
        total_within(budget, crossings.chain(labels).chain(crowding))
    }

    /// Where `line` crosses an edge whose label stands at that crossing.
    pub fn labelled_crossings(&self, line: &Polyline) -> Vec<Point> {
        let mut points = Vec::new();
        for other in self.neighbours.iter().filter(|_| self.minds_crowding || self.is_strict) {
            let Some(label) = other.label.filter(|it| line.touches(it.grown(CROSSING_ROOM))) else {
                continue;
            };
            line.for_each_crossing(other.line, |point| {
                points.extend((label.distance(point) < CROSSING_ROOM).then_some(point));
            });
        }
        points
    }

    /// The price of a label for the edge `own`, which has these [`Self::labelled_crossings`]. It is
    /// `None` once it reaches `budget`, and whenever the label would touch a state or another label.
    pub fn label_cost(
        &self,
        label: Rect,
        own: &Polyline,
        crossings: &[Point],
        budget: f64,
    ) -> Option<f64> {
        let (close, around) = (label.grown(TOUCHING), label.grown(LINE_ROOM));
        let states = self.states.iter().filter(|state| state.bounds().overlaps(around));
        let states = states.map(|state| {
            let gap = label.distance(state.centre) - state.radius;
            if gap < TOUCHING { f64::INFINITY } else { (LINE_ROOM - gap).max(0.0) / 2.0 }
        });
        let labels = self.labels.iter().filter(|other| other.overlaps(around));
        let labels =
            labels.map(|other| if other.overlaps(close) { f64::INFINITY } else { AMBIGUOUS });
        let is_at_crossing = crossings.iter().any(|&point| label.distance(point) < CROSSING_ROOM);
        let own = (is_at_crossing || own.touches(label.grown(FLATNESS))).then_some(THROUGH_LABEL);
        let lines = self.neighbours.iter().map(|other| brushing_cost(other.line, label));
        let forbid =
            |cost: f64| if self.is_strict && cost >= THROUGH_LABEL { f64::INFINITY } else { cost };
        total_within(budget, states.chain(labels).chain(own.into_iter().chain(lines).map(forbid)))
    }
}

/// The price of a line passing through or beside another edge's label.
fn brushing_cost(line: &Polyline, label: Rect) -> f64 {
    if !line.touches(label.grown(LINE_ROOM)) {
        0.0
    } else if line.touches(label.grown(TOUCHING)) {
        THROUGH_LABEL
    } else {
        AMBIGUOUS
    }
}

/// The price of two lines running together or ending at the same place.
fn crowding_cost(a: &Polyline, b: &Polyline) -> f64 {
    if !a.bounds.grown(HEAD_ROOM).overlaps(b.bounds) {
        return 0.0;
    }
    let crowding = |a: &Polyline, b: &Polyline| {
        let head = b.intrusion(a.end(), HEAD_ROOM);
        let sides: f64 = a.points.iter().map(|&point| b.intrusion(point, LINE_ROOM)).sum();
        3.0 * head + 0.8 * sides
    };
    crowding(a, b) + crowding(b, a)
}

fn total_within(budget: f64, mut costs: impl Iterator<Item = f64>) -> Option<f64> {
    let within = |total: f64| (total < budget).then_some(total);
    costs.try_fold(within(0.0)?, |total, cost| within(total + cost))
}
