//! The places that an edge's label may take.

use super::geometry::{Curve, Point, Rect};
use super::route::Route;

/// The gap between a label and its edge.
const GAP: f64 = 4.0;
/// How far along its edge a label may sit.
const STOPS: [f64; 10] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1];

/// Where a label sits, in the terms of TikZ: beside a point of its edge.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Spot {
    /// How far along the edge, from 0 to 1.
    pub along: f64,
    /// To which side of that point: each coordinate is -1, 0 or 1.
    pub side: Point,
    /// How much further out than usual, where there is no room beside the edge.
    pub push: f64,
}

impl Spot {
    /// The spots to try, each with a cost for its looks alone, cheapest first.
    pub(super) fn beside(route: Route, curve: Curve) -> Vec<(f64, Self)> {
        // A loop's label goes at its tip, and never inside it.
        let (stops, sides) =
            if matches!(route, Route::Loop { .. }) { (1, 1) } else { (STOPS.len(), 2) };
        let inside_cost = if route == Route::Straight { 2.0 } else { 11.0 };
        let mut spots = Vec::new();
        for &along in &STOPS[..stops] {
            let outward = outward(route, curve.heading(along));
            for (normal, extra) in
                [(outward, 0.0), (outward * -1.0, inside_cost)].into_iter().take(sides)
            {
                // A wide label needs the corner as soon as its edge slopes at all.
                for (slope, extra) in [(0.3, extra), (0.02, extra + 1.0)] {
                    let sign = |part: f64| if part.abs() < slope { 0.0 } else { part.signum() };
                    let side = Point::new(sign(normal.x), sign(normal.y));
                    spots.push((
                        20.0 * (along - 0.5).abs() + extra,
                        Self { along, side, push: 0.0 },
                    ));
                }
            }
        }
        spots.dedup_by_key(|(_, spot)| *spot);
        spots.sort_by(|a, b| a.0.total_cmp(&b.0));
        spots
    }

    /// The room that a label of this size takes here.
    pub(super) fn rect(self, curve: Curve, size: Point) -> Rect {
        let corner = curve.at(self.along) + self.side.unit() * (GAP + self.push);
        Rect::centred(corner + Point::new(self.side.x * size.x, self.side.y * size.y) * 0.5, size)
    }
}

/// The better side for a label: outside a curve, and above a straight line.
fn outward(route: Route, heading: Point) -> Point {
    let is_left = match route {
        Route::Straight => heading.x > -0.01,
        Route::Bend { left, .. } => left > 0.0,
        Route::Loop { .. } => true,
    };
    heading.turned_left(if is_left { 90.0 } else { -90.0 })
}
