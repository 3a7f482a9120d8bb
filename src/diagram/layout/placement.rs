//! Where the states stand, before any edge is drawn.

use petgraph::graph::NodeIndex;

use super::geometry::Point;
use super::measure::Measured;
use super::skeleton::Link;
use crate::diagram::model::Arrangement;

/// The least room between two states for an arrow, and the room that it needs beside its label.
const SHORTEST_ARROW: f64 = 68.0;
const BESIDE_LABEL: f64 = 40.0;
/// The least gap between two states that their author placed, and how far that may spread them.
const NARROWEST_GAP: f64 = 36.0;
const GREATEST_SPREAD: f64 = 4.0;
/// The least gap between two states that were placed in a picture of ours.
const NARROWEST_EXACT_GAP: f64 = 12.0;

/// One proposal for the positions of the nodes.
pub(super) struct Placement {
    pub centres: Vec<Point>,
    pub figure: Figure,
    /// How much clutter it is worth, for showing the automaton's structure.
    pub merit: f64,
}

/// What the nodes form, which decides how edges behave.
pub(super) enum Figure {
    /// Columns, which these links hold together.
    Layers(Vec<Link>),
    Lattice,
    /// These nodes stand clockwise around the origin.
    Ring(Vec<NodeIndex>),
    /// These nodes stand from left to right.
    Row(Vec<NodeIndex>),
    /// Whatever the author made.
    Given,
}

/// A place in a lattice.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Cell {
    pub column: i32,
    pub row: i32,
}

impl Placement {
    /// Each node in its cell.
    pub fn lattice(measured: &Measured, cells: &[Cell], merit: f64) -> Self {
        let pitch = pitch(measured);
        let centre = |cell: &Cell| {
            Point::new(f64::from(cell.column) * pitch.x, f64::from(cell.row) * pitch.y)
        };
        Self { centres: cells.iter().map(centre).collect(), figure: Figure::Lattice, merit }
    }

    /// The author's positions, spread until every two states have room for an arrow between them.
    /// It is `None` if some states lie on top of each other.
    pub fn given(measured: &Measured, arrangement: &Arrangement) -> Option<Self> {
        /// Further out than anyone drags a state.
        const FURTHEST: f64 = 1e5;
        let [left, top] = if arrangement.is_exact { [0.0; 2] } else { arrangement.centres[0] };
        let centres =
            Vec::from_iter(arrangement.centres.iter().map(|[x, y]| Point::new(x - left, y - top)));
        let gap = if arrangement.is_exact { NARROWEST_EXACT_GAP } else { NARROWEST_GAP };
        let mut spread = 1.0f64;
        for (index, &centre) in centres.iter().enumerate() {
            for (other, &earlier) in centres[..index].iter().enumerate() {
                let needed = measured.radii[index] + measured.radii[other] + gap;
                spread = spread.max(needed / (centre - earlier).length());
            }
        }
        let is_usable =
            spread <= GREATEST_SPREAD && centres.iter().all(|at| at.length() < FURTHEST);
        let centres = centres.into_iter().map(|centre| centre * spread).collect();
        is_usable.then_some(Self { centres, figure: Figure::Given, merit: 0.0 })
    }
}

/// The distances across and down that leave room for any two states and a label between them.
pub(super) fn pitch(measured: &Measured) -> Point {
    let diameter = 2.0 * measured.radii.iter().copied().fold(0.0, f64::max);
    let widest = |a: Point, b: Point| Point::new(a.x.max(b.x), a.y.max(b.y));
    let gap = room_for_arrow(
        measured.labels.iter().map(|label| label.size()).fold(Point::default(), widest),
    );
    gap + Point::new(diameter, diameter)
}

/// The gaps across and down that an arrow needs, with a label of this size.
pub(super) fn room_for_arrow(label: Point) -> Point {
    Point::new(
        SHORTEST_ARROW.max(label.x + BESIDE_LABEL),
        SHORTEST_ARROW.max(label.y + BESIDE_LABEL),
    )
}
