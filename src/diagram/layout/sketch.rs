//! Draws the edges and labels around states whose positions are fixed.
//!
//! Each edge in turn takes the cheapest route and label spot, given all the others. Going round
//! again lets the early ones make way for the later ones.

use std::cell::OnceCell;
use std::rc::Rc;

use super::clutter::{Clutter, Neighbour, THROUGH_LABEL, THROUGH_STATE, fixed_cost};
use super::edges::{Course, Edge, edges};
use super::effort::{Attempt, Effort, Round};
use super::geometry::{Circle, Curve, Point, Polyline, Rect};
use super::measure::Measured;
use super::placement::{Figure, Placement};
use super::spot::Spot;
use super::text::Block;
use super::{Arrow, Label};

/// The length of the start arrow.
const START_LENGTH: f64 = 30.0;
/// Further than an edge strays from the states.
const FAR: f64 = 1e4;
/// The price of a pixel of line, which keeps pictures small.
const INK: f64 = 0.03;
/// The price, for each edge, of a pixel of the slide that the picture needs.
const SPRAWL: f64 = 0.01;

/// The price, for each edge, of a crossing. A picture may grow by 400 pixels to be rid of one.
const TANGLE: f64 = 400.0 * SPRAWL;
/// How much a faint edge counts in the price of a picture.
const FAINT_WEIGHT: f64 = 0.3;
/// Taller than three rows of states.
const TALL: f64 = 360.0;

/// Up to this many states, no line goes through a label, and no two labels share a crossing.
const MOST_STATES_KEPT_CLEAR: usize = 20;

/// One attempt at a picture.
pub(super) struct Sketch {
    pub states: Vec<Circle>,
    pub start: Option<Curve>,
    /// The start arrow, drawn out to the left so that no edge circles round behind it.
    start_line: Option<Polyline>,
    edges: Vec<Edge>,
    /// How each edge is drawn, once it is.
    strokes: Vec<Option<Stroke>>,
    effort: Effort,
}

struct Stroke {
    course: Rc<Course>,
    label: Option<(Spot, Rect)>,
    cost: f64,
}

impl Sketch {
    pub fn draw(measured: &Measured, placement: &Placement, (spread, rounds): Attempt) -> Self {
        let diagram = measured.diagram;
        let effort = Effort::for_diagram(diagram);
        let circle =
            |(&centre, &radius): (&Point, &f64)| Circle { centre: centre * spread, radius };
        let states: Vec<_> = placement.centres.iter().zip(&measured.radii).map(circle).collect();
        let tip = states[diagram.start.index()].rim(Point::towards(180.0));
        let start = (!diagram.form.is_tree())
            .then(|| Curve::line(tip - Point::new(START_LENGTH, 0.0), tip));
        // An author may have put the start anywhere, with edges that have to pass behind it.
        let reach = if matches!(placement.figure, Figure::Given) { START_LENGTH } else { FAR };
        let start_line = start.map(|_| Curve::line(tip - Point::new(reach, 0.0), tip).flatten());
        let edges = edges(measured, placement);
        let strokes = edges.iter().map(|_| None).collect();
        let mut sketch = Self { states, start, start_line, edges, strokes, effort };

        let order = sketch.shortest_first();
        // The courses of each edge that have been worked out, in the order of its routes.
        let mut courses = vec![Vec::new(); order.len()];
        for &round in rounds {
            for &edge in &order {
                let old = sketch.strokes[edge].take().map(|stroke| stroke.course);
                sketch.strokes[edge] =
                    sketch.best_stroke(&sketch.edges[edge], old, &mut courses[edge], round);
            }
        }
        sketch
    }

    pub fn cost(&self) -> f64 {
        let slide_width = self.extent().x.max(1.5 * self.extent().y);
        let weight = |edge: &Edge| if edge.is_faint { FAINT_WEIGHT } else { 1.0 };
        let strokes: f64 = self.drawn().map(|(edge, stroke)| weight(edge) * stroke.cost).sum();
        let crossings = if self.effort.minds_lines() { self.crossings() } else { 0 };
        strokes + (SPRAWL * slide_width + TANGLE * crossings as f64) * self.edges.len() as f64
    }

    /// Those between lines that are not faint.
    pub fn crossings(&self) -> usize {
        let firm = self.drawn().filter(|(edge, _)| !edge.is_faint);
        let lines = Vec::from_iter(firm.map(|(_, stroke)| &stroke.course.line));
        let pairs = (0..lines.len()).flat_map(|at| (0..at).map(move |earlier| (at, earlier)));
        pairs.map(|(at, earlier)| lines[at].crossings(lines[earlier])).sum()
    }

    /// Whether anything is in another's way, so that more room or another try could help.
    pub fn is_cluttered(&self) -> bool {
        /// Less than a label costs for being off the middle of its edge.
        const TRIFLE: f64 = 1.5;
        self.drawn().any(|(_, stroke)| stroke.cost > stroke.course.cost + TRIFLE)
            || self.is_cramped()
    }

    /// Whether an edge runs through a state, or a label has no room beside its edge.
    pub fn is_cramped(&self) -> bool {
        let is_pushed = |stroke: &Stroke| stroke.label.is_some_and(|(spot, _)| spot.push > 0.0);
        self.drawn().any(|(_, stroke)| stroke.cost >= THROUGH_STATE || is_pushed(stroke))
    }

    fn drawn(&self) -> impl Iterator<Item = (&Edge, &Stroke)> {
        self.edges
            .iter()
            .zip(&self.strokes)
            .filter_map(|(edge, stroke)| Some((edge, stroke.as_ref()?)))
    }

    /// Whether it is worth looking for better: edges cross, or it is too tall for a slide.
    pub fn is_awkward(&self) -> bool {
        self.extent().y > TALL || self.crossings() > 0
    }

    fn extent(&self) -> Point {
        let bounds = self.states.iter().map(|state| state.bounds()).reduce(Rect::union);
        bounds.map(Rect::size).unwrap_or_default()
    }

    /// The finished edges, in the diagram's order.
    pub fn arrows(&self, labels: Vec<Block>) -> Vec<Arrow> {
        let arrows = self.drawn().zip(labels).map(|((edge, stroke), text)| Arrow {
            from: edge.ends[0],
            to: edge.ends[1],
            route: stroke.course.route,
            curve: stroke.course.curve,
            is_faint: edge.is_faint,
            label: stroke.label.map(|(spot, rect)| Label { text, spot, rect }),
        });
        arrows.collect()
    }

    /// Short edges have the least choice, so they choose first. Loops have the most, and faint edges give way.
    fn shortest_first(&self) -> Vec<usize> {
        let length = |edge: &Edge| match edge.ends.map(|end| self.states[end].centre) {
            _ if edge.ends[0] == edge.ends[1] => u64::MAX,
            [from, to] => (to - from).length().round() as u64,
        };
        let mut order: Vec<_> = (0..self.edges.len()).collect();
        order.sort_by_key(|&edge| (self.edges[edge].is_faint, length(&self.edges[edge])));
        order
    }

    /// What `edge` has to avoid. At any effort that includes its opposite, and for a loop the
    /// other edges of its state.
    fn clutter(&self, edge: &Edge, round: Round) -> Clutter<'_> {
        let is_minded = |other: &Edge| {
            self.effort.minds_lines() || edge.ends.iter().all(|end| other.ends.contains(end))
        };
        let label = |stroke: &Stroke| stroke.label.map(|(_, rect)| rect);
        let minded = self.drawn().filter(|(other, _)| is_minded(other));
        let others = minded.map(|(other, stroke)| Neighbour {
            line: &stroke.course.line,
            label: label(stroke),
            is_faint: other.is_faint,
        });
        let start =
            self.start_line.iter().map(|line| Neighbour { line, label: None, is_faint: false });
        let is_loop = edge.ends[0] == edge.ends[1];
        Clutter {
            states: &self.states,
            neighbours: others.chain(start).collect(),
            labels: self.drawn().filter_map(|(_, stroke)| label(stroke)).collect(),
            is_faint: edge.is_faint,
            minds_crowding: is_loop || self.effort != Effort::Brisk && round != Round::Crossings,
            is_strict: round == Round::Labels && self.states.len() <= MOST_STATES_KEPT_CLEAR,
        }
    }

    /// The cheapest way to draw an edge. Its `old` course is priced first, since that rules out most others.
    fn best_stroke(
        &self,
        edge: &Edge,
        old: Option<Rc<Course>>,
        courses: &mut Vec<Rc<Course>>,
        round: Round,
    ) -> Option<Stroke> {
        let clutter = self.clutter(edge, round);
        let mut best =
            old.as_ref().and_then(|old| stroke(edge, old, round, &clutter, f64::INFINITY));
        if round == Round::Labels {
            return best;
        }
        let [from, to] = edge.ends.map(|end| self.states[end]);
        let least_ink =
            INK * ((to.centre - from.centre).length() - from.radius - to.radius).max(0.0);
        let mut tries_left = self.effort.most_courses();
        for (index, &(looks, route)) in edge.routes.iter().enumerate() {
            let budget = best.as_ref().map_or(f64::INFINITY, |best| best.cost);
            if looks + least_ink >= budget || tries_left == 0 {
                break;
            }
            if index == courses.len() {
                let curve = route.curve(from, to);
                let line = curve.flatten();
                let obstacles =
                    fixed_cost(&line, edge.ends, &self.states, self.start_line.as_ref());
                let cost = looks + INK * line.length() + obstacles;
                courses.push(Rc::new(Course { route, curve, line, cost, spots: OnceCell::new() }));
            }
            let course = &courses[index];
            tries_left -= usize::from(course.cost < THROUGH_STATE);
            if course.cost < budget && old.as_ref().is_none_or(|old| old.route != route) {
                best = stroke(edge, course, round, &clutter, budget).or(best);
            }
        }
        best
    }
}

/// An edge drawn along `course`, if that costs less than `budget`.
fn stroke(
    edge: &Edge,
    course: &Rc<Course>,
    round: Round,
    clutter: &Clutter,
    budget: f64,
) -> Option<Stroke> {
    let cost = course.cost + clutter.line_cost(&course.line, budget - course.cost)?;
    let mut stroke = Stroke { course: course.clone(), label: None, cost };
    if let Some(size) = edge.label_size.filter(|_| matches!(round, Round::Labels | Round::Both)) {
        let (label_cost, spot) = best_spot(course, size, clutter, budget - cost)?;
        stroke.label = Some((spot, spot.rect(course.curve, size)));
        stroke.cost += label_cost;
    }
    Some(stroke)
}

/// The cheapest spot for a label that touches no state and no other label. With an unlimited
/// `budget` there always is one, since the label is pushed outwards until it is clear.
fn best_spot(
    course: &Course,
    size: Point,
    clutter: &Clutter,
    mut budget: f64,
) -> Option<(f64, Spot)> {
    let spots = course.spots.get_or_init(|| Spot::beside(course.route, course.curve));
    let crossings = clutter.labelled_crossings(&course.line);
    let mut best = None;
    let mut push = 0.0;
    loop {
        for &(looks, spot) in spots {
            let spot = Spot { push, ..spot };
            let looks = looks + if push > 0.0 { 2.0 * THROUGH_LABEL + push } else { 0.0 };
            if looks >= budget {
                break;
            }
            let rect = spot.rect(course.curve, size);
            if let Some(cost) = clutter.label_cost(rect, &course.line, &crossings, budget - looks) {
                budget = looks + cost;
                best = Some((budget, spot));
            }
        }
        push = 4.0 + 1.5 * push;
        if best.is_some() || push >= budget {
            return best;
        }
    }
}
