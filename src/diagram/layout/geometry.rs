//! Points, boxes and curves, in pixels, with y growing downwards.

use std::ops::{Add, Mul, Sub};

/// How far the straight pieces that stand in for a curve may stray from it.
pub(super) const FLATNESS: f64 = 1.0;

/// A position, or the step between two.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit step at an angle, in degrees anticlockwise from east.
    pub fn towards(degrees: f64) -> Self {
        Self::new(1.0, 0.0).turned_left(degrees)
    }

    /// The angle of this step, as `towards` takes it.
    pub fn degrees(self) -> f64 {
        (-self.y).atan2(self.x).to_degrees()
    }

    pub fn turned_left(self, degrees: f64) -> Self {
        let (sin, cos) = degrees.to_radians().sin_cos();
        Self::new(self.x * cos + self.y * sin, self.y * cos - self.x * sin)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn unit(self) -> Self {
        self * (1.0 / self.length().max(f64::EPSILON))
    }

    fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    fn lerp(self, other: Self, t: f64) -> Self {
        self + (other - self) * t
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// An upright rectangle.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn centred(centre: Point, size: Point) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    /// The rectangle with these opposite corners.
    pub fn spanning(a: Point, b: Point) -> Self {
        // `f64::min` takes several times as long, since it has to allow for NaN.
        let in_order = |a: f64, b: f64| if a < b { (a, b) } else { (b, a) };
        let ((left, right), (top, bottom)) = (in_order(a.x, b.x), in_order(a.y, b.y));
        Self { min: Point::new(left, top), max: Point::new(right, bottom) }
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        self.min.lerp(self.max, 0.5)
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: Self::spanning(self.min, other.min).min,
            max: Self::spanning(self.max, other.max).max,
        }
    }

    pub fn grown(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self { min: self.min - margin, max: self.max + margin }
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }

    pub fn distance(self, point: Point) -> f64 {
        let x = point.x.clamp(self.min.x, self.max.x);
        let y = point.y.clamp(self.min.y, self.max.y);
        (point - Point::new(x, y)).length()
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Circle {
    pub centre: Point,
    pub radius: f64,
}

impl Circle {
    /// The point of the outline in a unit direction from the centre.
    pub fn rim(self, direction: Point) -> Point {
        self.centre + direction * self.radius
    }

    pub fn bounds(self) -> Rect {
        Rect::spanning(self.centre, self.centre).grown(self.radius)
    }
}

/// A cubic Bézier curve: its start, two control points and end.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Curve(pub [Point; 4]);

impl Curve {
    pub fn line(from: Point, to: Point) -> Self {
        Self([from, from.lerp(to, 1.0 / 3.0), from.lerp(to, 2.0 / 3.0), to])
    }

    /// The part from the start to the parameter `t`, by de Casteljau's construction.
    pub fn until(self, t: f64) -> Self {
        let [a, b, c, d] = self.0;
        let (ab, bc, cd) = (a.lerp(b, t), b.lerp(c, t), c.lerp(d, t));
        let (abc, bcd) = (ab.lerp(bc, t), bc.lerp(cd, t));
        Self([a, ab, abc, abc.lerp(bcd, t)])
    }

    pub fn end(self) -> Point {
        self.0[3]
    }

    pub fn at(self, t: f64) -> Point {
        self.until(t).end()
    }

    /// The unit direction of travel at `t`, for `t > 0`.
    pub fn heading(self, t: f64) -> Point {
        let [.., control, end] = self.until(t).0;
        (end - control).unit()
    }

    /// Straight pieces that stray from the curve by at most [`FLATNESS`].
    pub fn flatten(self) -> Polyline {
        let [a, b, c, d] = self.0;
        let bulge = (a + c - b * 2.0).length().max((b + d - c * 2.0).length());
        let pieces = (0.75 * bulge / FLATNESS).sqrt().ceil().max(1.0) as u32;
        let points: Vec<_> =
            (0..=pieces).map(|i| self.at(f64::from(i) / f64::from(pieces))).collect();
        let bounds =
            points.iter().fold(Rect::spanning(a, d), |all, &p| all.union(Rect::spanning(p, p)));
        Polyline { points, bounds }
    }
}

/// A chain of straight pieces through two or more points.
#[derive(Debug, Clone)]
pub(crate) struct Polyline {
    pub points: Vec<Point>,
    pub bounds: Rect,
}

impl Polyline {
    pub fn end(&self) -> Point {
        self.points[self.points.len() - 1]
    }

    pub fn length(&self) -> f64 {
        self.pieces().map(|(a, b)| (b - a).length()).sum()
    }

    /// How far `point` is inside a band of `reach` around the line; zero outside it.
    pub fn intrusion(&self, point: Point, reach: f64) -> f64 {
        let around = Rect::spanning(point, point).grown(reach);
        if !self.bounds.overlaps(around) {
            return 0.0;
        }
        let distance = |(a, b): (Point, Point)| {
            let along = (point - a).dot(b - a) / (b - a).dot(b - a).max(f64::EPSILON);
            (point - a.lerp(b, along.clamp(0.0, 1.0))).length()
        };
        reach - self.pieces_near(around).map(distance).fold(reach, f64::min)
    }

    pub fn crossings(&self, other: &Self) -> usize {
        let mut count = 0;
        self.for_each_crossing(other, |_| count += 1);
        count
    }

    pub fn for_each_crossing(&self, other: &Self, mut visit: impl FnMut(Point)) {
        for (a, b) in self.pieces_near(other.bounds) {
            // Only a piece whose ends are on opposite sides of this one can cross it.
            let side = |point: Point| (b - a).cross(point - a);
            let mut before = side(other.points[0]);
            for (c, d) in other.pieces() {
                let after = side(d);
                if (before > 0.0) != (after > 0.0)
                    && separates(c, d, a, b)
                    && Rect::spanning(a, b).overlaps(Rect::spanning(c, d))
                {
                    visit(c.lerp(d, before / (before - after)));
                }
                before = after;
            }
        }
    }

    pub fn touches(&self, rect: Rect) -> bool {
        let Rect { min, max } = rect;
        let (top_right, bottom_left) = (Point::new(max.x, min.y), Point::new(min.x, max.y));
        self.pieces_near(rect)
            .any(|(a, b)| separates(a, b, min, max) || separates(a, b, top_right, bottom_left))
    }

    fn pieces(&self) -> impl Iterator<Item = (Point, Point)> {
        self.points.windows(2).map(|pair| (pair[0], pair[1]))
    }

    fn pieces_near(&self, rect: Rect) -> impl Iterator<Item = (Point, Point)> {
        let count = if self.bounds.overlaps(rect) { self.points.len() } else { 0 };
        self.pieces().take(count).filter(move |&(a, b)| Rect::spanning(a, b).overlaps(rect))
    }
}

/// Whether `p` and `q` lie on opposite sides of the line through `a` and `b`.
fn separates(a: Point, b: Point, p: Point, q: Point) -> bool {
    ((b - a).cross(p - a) > 0.0) != ((b - a).cross(q - a) > 0.0)
}
