//! The shapes that an edge may take. They are TikZ's, so that TikZ draws what SVG does.

use super::geometry::{Circle, Curve, Point};

/// How far TikZ puts a bend's control points from its ends, as a share of the distance between them.
const CONTROL_REACH: f64 = 0.3915;
/// How far a loop's control points are from its state.
pub(crate) const LOOP_REACH: f64 = 44.0;
/// How far they are from the loop's axis.
const LOOP_HALF_WIDTH: f64 = 28.0;

/// The angles of the arcs to try, each with its loosenesses.
const BENDS: [(f64, &[f64]); 6] = [
    (18.0, &[1.0]),
    (30.0, &[1.0, 0.6]),
    (45.0, &[1.0, 0.7, 0.4]),
    (60.0, &[1.0, 0.7, 0.4, 0.2, 1.3]),
    (75.0, &[1.0, 0.7, 0.4, 1.3, 1.7]),
    (90.0, &[1.0, 0.7, 1.3, 1.7, 2.2, 3.0]),
];
/// The cost and direction of the loops to try.
const LOOPS: [(f64, f64); 8] = [
    (0.0, 90.0),
    (4.0, 270.0),
    (9.0, 0.0),
    (14.0, 45.0),
    (14.0, 135.0),
    (16.0, 315.0),
    (16.0, 225.0),
    (16.0, 180.0),
];

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Route {
    Straight,
    /// An arc that sets out `left` degrees to the left of the straight line, or to its right if
    /// negative. It is nearly circular at a `looseness` of 1, and flatter below that.
    Bend {
        left: f64,
        looseness: f64,
    },
    /// A self-loop that points `degrees` anticlockwise from east.
    Loop {
        degrees: f64,
    },
}

/// What an edge would like to be, when nothing is in its way.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Habit {
    /// Straight, or else bent to its left, so that a way back passes below and leaves the top for loops.
    Direct,
    /// One of two opposite edges, which curve apart, or a piece of a ring.
    Paired,
    /// Part of a row, or of the structure of Thompson's construction, which bends only if it must.
    Structural,
    /// An arc over or under a row of states. A way back passes below, and a way past above.
    Arc,
    /// An arc of a star. Bent to its right, the way back is above and the way past is below.
    Star,
    /// The way back from the lower branch of a starred union, which stays below it.
    LowerStar,
    Loop,
    /// A loop on a ring, whose outside lies this many degrees anticlockwise from east.
    OuterLoop {
        degrees: f64,
    },
    /// A branch of a tree, which is never bent.
    Branch,
}

impl Habit {
    /// The routes to try, each with a cost for its looks alone, cheapest first.
    pub fn routes(self) -> Vec<(f64, Route)> {
        let straight = [(0.0, Route::Straight)];
        let mut routes: Vec<_> = match self {
            Self::Direct => bends(30.0, [9.0, 18.0]).chain(straight).collect(),
            Self::Paired => bends(18.0, [1.0, 9.0]).collect(),
            Self::Structural => bends(20.0, [50.0, 50.0]).chain(straight).collect(),
            Self::Arc => bends(40.0, [0.0, 8.0]).collect(),
            Self::Star => bends(45.0, [14.0, 0.0]).collect(),
            Self::LowerStar => bends(45.0, [0.0, 14.0]).collect(),
            Self::Loop => LOOPS.map(|(cost, degrees)| (cost, Route::Loop { degrees })).into(),
            Self::OuterLoop { degrees } => {
                let turned =
                    |turn: f64| (turn.abs() / 5.0, Route::Loop { degrees: degrees + turn });
                [0.0, -45.0, 45.0, 180.0].map(turned).into()
            }
            Self::Branch => straight.into(),
        };
        routes.sort_by(|a, b| a.0.total_cmp(&b.0));
        routes
    }
}

/// Arcs to both sides, which cost more the further they are from the `ideal` angle.
fn bends(ideal: f64, [left_cost, right_cost]: [f64; 2]) -> impl Iterator<Item = (f64, Route)> {
    let shapes = BENDS
        .into_iter()
        .flat_map(|(angle, all)| all.iter().map(move |&looseness| (angle, looseness)));
    shapes.flat_map(move |(angle, looseness)| {
        let cost = (angle - ideal).abs() / 8.0 + 5.0 * (looseness - 1.0).abs();
        let bend = |left| Route::Bend { left, looseness };
        [(cost + left_cost, bend(angle)), (cost + right_cost, bend(-angle))]
    })
}

impl Route {
    /// The curve from the rim of one node to the rim of the other.
    pub(super) fn curve(self, from: Circle, to: Circle) -> Curve {
        let ahead = (to.centre - from.centre).unit();
        let curve = |leaving: Point, entering: Point, reach: f64| {
            let (start, end) = (from.rim(leaving), to.rim(entering));
            Curve([start, start + leaving * reach, end + entering * reach, end])
        };
        match self {
            Self::Straight => Curve::line(from.rim(ahead), to.rim(ahead * -1.0)),
            Self::Bend { left, looseness } => {
                let (leaving, entering) =
                    (ahead.turned_left(left), ahead.turned_left(180.0 - left));
                let span = (to.rim(entering) - from.rim(leaving)).length();
                curve(leaving, entering, CONTROL_REACH * looseness * span)
            }
            Self::Loop { degrees } => {
                let [leaving, entering] = loop_angles(degrees, from.radius).map(Point::towards);
                curve(leaving, entering, LOOP_REACH)
            }
        }
    }
}

/// The angles at which a loop leaves and enters its state, so that it is as wide on any state.
pub(crate) fn loop_angles(degrees: f64, radius: f64) -> [f64; 2] {
    let half = (LOOP_HALF_WIDTH / (radius + LOOP_REACH)).asin().to_degrees().round();
    [degrees + half, degrees - half]
}
