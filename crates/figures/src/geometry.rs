//! Plane geometry in CSS pixels, with `y` growing downwards. plotters can neither clip nor dash.

pub(crate) type Point = (f64, f64);

pub(crate) fn is_finite((x, y): Point) -> bool {
    x.is_finite() && y.is_finite()
}

pub(crate) fn distance(from: Point, to: Point) -> f64 {
    (to.0 - from.0).hypot(to.1 - from.1)
}

fn between(from: Point, to: Point, fraction: f64) -> Point {
    (from.0 + fraction * (to.0 - from.0), from.1 + fraction * (to.1 - from.1))
}

/// Each side of a closed ring.
fn sides(ring: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}

/// The area of a ring, with a sign that says which way it winds.
pub(crate) fn signed_area(ring: &[Point]) -> f64 {
    sides(ring).map(|(from, to)| from.0 * to.1 - to.0 * from.1).sum::<f64>() / 2.0
}

/// Whether a ray from the point crosses the ring an odd number of times.
pub(crate) fn encloses(ring: &[Point], (x, y): Point) -> bool {
    let crossings = sides(ring).filter(|&(from, to)| {
        (from.1 > y) != (to.1 > y) && x < between(from, to, (y - from.1) / (to.1 - from.1)).0
    });
    crossings.count() % 2 == 1
}

/// The drawn parts of a dashed line.
pub(crate) fn dashes(line: &[Point], dash: f64, gap: f64) -> Vec<Vec<Point>> {
    let mut parts = Vec::new();
    let mut part = Vec::from_iter(line.first().copied());
    let mut remaining = dash;
    for pair in line.windows(2) {
        let length = distance(pair[0], pair[1]);
        let mut travelled = 0.0;
        while length - travelled > remaining {
            travelled += remaining;
            part.push(between(pair[0], pair[1], travelled / length));
            remaining = if part.len() > 1 {
                parts.push(std::mem::take(&mut part));
                gap
            } else {
                dash
            };
        }
        remaining -= length - travelled;
        if !part.is_empty() {
            part.push(pair[1]);
        }
    }
    parts.extend((part.len() > 1).then_some(part));
    parts
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn sized((left, top): Point, width: f64, height: f64) -> Self {
        Self { left, top, right: left + width, bottom: top + height }
    }

    /// The rectangle with these opposite corners.
    pub fn spanning(corner: Point, opposite: Point) -> Self {
        Self::sized(corner, 0.0, 0.0).including(opposite)
    }

    /// The least rectangle around the finite points, if there are any.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        let mut points = points.into_iter().filter(|&point| is_finite(point));
        let first = Self::sized(points.next()?, 0.0, 0.0);
        Some(points.fold(first, Self::including))
    }

    /// The rectangle that a ring goes round, if each of its four sides is level or upright.
    pub fn traced_by(ring: &[Point]) -> Option<Self> {
        let is_square_on =
            |(from, to): (Point, Point)| (to.0 - from.0).abs().min((to.1 - from.1).abs()) < 0.01;
        (ring.len() == 4 && sides(ring).all(is_square_on)).then(|| Self::spanning(ring[0], ring[2]))
    }

    fn including(self, (x, y): Point) -> Self {
        Self {
            left: self.left.min(x),
            top: self.top.min(y),
            right: self.right.max(x),
            bottom: self.bottom.max(y),
        }
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(self) -> Point {
        (self.left.midpoint(self.right), self.top.midpoint(self.bottom))
    }

    pub fn corners(self) -> [Point; 4] {
        [
            (self.left, self.top),
            (self.right, self.top),
            (self.right, self.bottom),
            (self.left, self.bottom),
        ]
    }

    pub fn grown(self, sideways: f64, upright: f64) -> Self {
        Self {
            left: self.left - sideways,
            top: self.top - upright,
            right: self.right + sideways,
            bottom: self.bottom + upright,
        }
    }

    pub fn contains(self, (x, y): Point) -> bool {
        (self.left..=self.right).contains(&x) && (self.top..=self.bottom).contains(&y)
    }

    pub fn covers(self, other: Self) -> bool {
        other.corners().into_iter().all(|corner| self.contains(corner))
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    /// The nearest point of the rectangle.
    pub fn nearest(self, (x, y): Point) -> Point {
        (x.max(self.left).min(self.right), y.max(self.top).min(self.bottom))
    }

    /// How far inside each edge a point lies; negative is outside.
    fn depths(self, (x, y): Point) -> [f64; 4] {
        [x - self.left, self.right - x, y - self.top, self.bottom - y]
    }

    /// The part of a polygon that is inside, by Sutherland and Hodgman's method.
    pub fn clip_polygon(self, mut ring: Vec<Point>) -> Vec<Point> {
        ring.retain(|&point| is_finite(point));
        if ring.iter().all(|&point| self.contains(point)) {
            return ring;
        }
        for edge in 0..4 {
            let mut kept = Vec::with_capacity(ring.len());
            for (from, to) in sides(&ring) {
                let (start, end) = (self.depths(from)[edge], self.depths(to)[edge]);
                if start >= 0.0 {
                    kept.push(from);
                }
                if (start >= 0.0) != (end >= 0.0) {
                    kept.push(between(from, to, start / (start - end)));
                }
            }
            ring = kept;
        }
        ring
    }

    /// The runs of a line that are finite and inside.
    pub fn clip_line(self, line: &[Point]) -> Vec<Vec<Point>> {
        let mut runs: Vec<Vec<Point>> = Vec::new();
        let mut joined = false;
        for pair in line.windows(2) {
            let Some((enters, leaves)) = self.crossing(pair[0], pair[1]) else {
                joined = false;
                continue;
            };
            let point_at = |fraction| self.nearest(between(pair[0], pair[1], fraction));
            match runs.last_mut() {
                Some(run) if joined => run.push(point_at(leaves)),
                _ => runs.push(vec![point_at(enters), point_at(leaves)]),
            }
            joined = leaves >= 1.0;
        }
        runs
    }

    /// The fractions of a segment at which it enters and leaves, by Liang and Barsky's method.
    fn crossing(self, from: Point, to: Point) -> Option<(f64, f64)> {
        if !(is_finite(from) && is_finite(to)) {
            return None;
        }
        let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
        for (start, end) in self.depths(from).into_iter().zip(self.depths(to)) {
            match (start < 0.0, end < 0.0) {
                (true, true) => return None,
                (true, false) => enters = enters.max(start / (start - end)),
                (false, true) => leaves = leaves.min(start / (start - end)),
                (false, false) => {}
            }
        }
        (enters <= leaves).then_some((enters, leaves))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FRAME: Rect = Rect { left: 0.0, top: 0.0, right: 10.0, bottom: 10.0 };

    #[test]
    fn a_line_breaks_where_it_leaves_or_has_a_gap() {
        let line = [(5.0, 5.0), (15.0, 5.0), (5.0, 7.0), (f64::NAN, 0.0), (1.0, 1.0), (2.0, 2.0)];
        let runs = [[(5.0, 5.0), (10.0, 5.0)], [(10.0, 6.0), (5.0, 7.0)], [(1.0, 1.0), (2.0, 2.0)]];
        assert_eq!(FRAME.clip_line(&line), runs);
    }

    #[test]
    fn a_clipped_polygon_keeps_the_area_inside() {
        let square = Rect::sized((6.0, -5.0), 10.0, 10.0).corners().to_vec();
        assert_eq!(signed_area(&FRAME.clip_polygon(square)), 20.0);
    }

    #[test]
    fn dashes_turn_corners() {
        let parts = dashes(&[(0.0, 0.0), (8.0, 0.0), (8.0, 4.0)], 4.0, 2.0);
        assert_eq!(parts[0], [(0.0, 0.0), (4.0, 0.0)]);
        assert_eq!(parts[1], [(6.0, 0.0), (8.0, 0.0), (8.0, 2.0)]);
        assert_eq!(parts.len(), 2);
    }
}
