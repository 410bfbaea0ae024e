//! A grid of rows and columns, stored in any order.

use std::ops::Range;

use methods::weather::archive::Position;

use super::{near, place_among};
use crate::weather::intake::projection::Projection;
use crate::weather::intake::selection::{Bounds, arc_degrees};

/// The side of the squares of points that a search for a box takes or leaves whole.
const TILE_POINTS: usize = 32;

/// The order in which points are stored: flag table 3.4.
#[derive(Clone, Copy)]
pub struct Scanning(pub u8);

impl Scanning {
    pub fn x_sign(self) -> f64 {
        if self.0 & 0x80 == 0 { 1.0 } else { -1.0 }
    }

    pub fn y_sign(self) -> f64 {
        if self.0 & 0x40 == 0 { -1.0 } else { 1.0 }
    }

    fn is_by_column(self) -> bool {
        self.0 & 0x20 != 0
    }

    /// Whether every other line runs backwards.
    pub fn alternates(self) -> bool {
        self.0 & 0x10 != 0
    }

    pub fn is_row_by_row_eastward(self) -> bool {
        self.x_sign() > 0.0 && !self.is_by_column() && !self.alternates()
    }
}

/// Columns and rows are counted from the first point that is stored.
pub struct Lattice {
    pub columns: usize,
    pub first_x: f64,
    pub step_x: f64,
    /// Each row's coordinate, since Gaussian rows are not evenly spaced.
    pub ys: Vec<f64>,
    pub scanning: Scanning,
    pub projection: Projection,
}

impl Lattice {
    pub fn count(&self) -> usize {
        self.columns * self.ys.len()
    }

    pub fn position(&self, index: usize) -> Position {
        let line = index / self.line_length();
        self.position_on(line, self.along(line, index % self.line_length()))
    }

    pub fn goes_round(&self) -> bool {
        let width = self.step_x.abs() * (self.columns as f64 + 0.5);
        self.projection.circumference().is_some_and(|circumference| width >= circumference)
    }

    pub fn around(&self, place: Position) -> Vec<usize> {
        let [x, y] = self.projection.forward(place);
        let mut distance = (x - self.first_x) * self.step_x.signum();
        if let Some(circumference) = self.projection.circumference() {
            distance = distance.rem_euclid(circumference);
        }
        let columns = near(distance / self.step_x.abs(), self.columns);
        let rows = near(place_among(&self.ys, y), self.ys.len());
        rows.flat_map(|row| columns.clone().map(move |column| self.index(column, row))).collect()
    }

    /// Runs of indices, in rising order, from the tiles that come near a box.
    pub fn perhaps_within(&self, bounds: Bounds) -> Vec<Range<usize>> {
        let length = self.line_length();
        let mut runs = Vec::new();
        for lines in tiles(self.count() / length) {
            let is_near = |points: &Range<usize>| self.comes_near(bounds, &lines, points);
            let near_tiles: Vec<_> = tiles(length).filter(is_near).collect();
            for (line, points) in lines.flat_map(|line| near_tiles.iter().map(move |t| (line, t))) {
                let [one, other] = [points.start, points.end - 1].map(|end| self.along(line, end));
                runs.push(line * length + one.min(other)..line * length + one.max(other) + 1);
            }
        }
        runs.sort_unstable_by_key(|run| run.start);
        runs
    }

    fn comes_near(&self, bounds: Bounds, lines: &Range<usize>, points: &Range<usize>) -> bool {
        /// A larger tile bends so much that its corners do not bound it.
        const LARGEST_RADIUS_DEGREES: f64 = 30.0;
        /// Room for the bending of a smaller one.
        const SLACK: f64 = 1.5;
        let middle = |range: &Range<usize>| (range.start + range.end) / 2;
        let centre = self.position_on(middle(lines), middle(points));
        let mut radius = 0.0_f64;
        for line in [lines.start, lines.end - 1] {
            for point in [points.start, points.end - 1] {
                radius = radius.max(SLACK * arc_degrees(centre, self.position_on(line, point)));
            }
        }
        radius > LARGEST_RADIUS_DEGREES || bounds.widened(radius).holds(centre)
    }

    /// A line is a row or a column, whichever has its points stored together.
    fn line_length(&self) -> usize {
        if self.scanning.is_by_column() { self.ys.len() } else { self.columns }
    }

    /// Turns a point's place in a line as it is stored into its place on the grid, and back.
    fn along(&self, line: usize, point: usize) -> usize {
        let is_backwards = self.scanning.alternates() && line % 2 == 1;
        if is_backwards { self.line_length() - 1 - point } else { point }
    }

    fn position_on(&self, line: usize, point: usize) -> Position {
        let (column, row) =
            if self.scanning.is_by_column() { (line, point) } else { (point, line) };
        self.projection.inverse([self.first_x + self.step_x * column as f64, self.ys[row]])
    }

    fn index(&self, column: usize, row: usize) -> usize {
        let (line, point) =
            if self.scanning.is_by_column() { (column, row) } else { (row, column) };
        line * self.line_length() + self.along(line, point)
    }
}

fn tiles(count: usize) -> impl Iterator<Item = Range<usize>> {
    (0..count).step_by(TILE_POINTS).map(move |start| start..count.min(start + TILE_POINTS))
}
