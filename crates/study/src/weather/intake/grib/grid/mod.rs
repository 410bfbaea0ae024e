//! Where a field's points are. Positions are computed when they are asked for, and never all held.

mod edition_1;
mod edition_2;
mod gaussian;
mod lattice;
mod reduced;

use methods::weather::archive::Position;

use super::GribFlaw;
use super::octets::Octets;
use super::scan::GridSection;
use crate::weather::intake::projection::Projection;
use crate::weather::intake::selection::{Bounds, Points};
use lattice::{Lattice, Scanning};
use reduced::Reduced;

/// The finest global models have 26 million.
const MOST_POINTS: u64 = 50_000_000;
/// Rows or columns.
const MOST_LINES: u32 = 100_000;

pub enum Grid {
    /// Rows of equal length.
    Lattice(Lattice),
    /// Rows along parallels that have fewer points towards the poles.
    Reduced(Reduced),
}

/// What either edition says of a grid whose rows lie along parallels, real or rotated.
struct Parallels {
    /// `None` for a reduced grid.
    columns: Option<u32>,
    rows: u32,
    first: Position,
    last: Position,
    column_step_degrees: Option<f64>,
    /// The number of parallels between a pole and the equator, if they are Gaussian.
    gaussian_parallels: Option<u32>,
    row_lengths: Vec<u32>,
    scanning: Scanning,
    /// Where the grid's own south pole is, if it is rotated.
    south_pole: Option<Position>,
}

/// What either edition says of a grid on a map.
struct Projected {
    columns: u32,
    rows: u32,
    first: Position,
    steps_m: [f64; 2],
    scanning: Scanning,
    projection: Projection,
}

impl Grid {
    pub fn parse(section: &GridSection) -> Result<Self, GribFlaw> {
        match section.edition {
            1 => edition_1::grid(Octets(&section.bytes)),
            _ => edition_2::grid(Octets(&section.bytes)),
        }
    }

    /// A point's position, with its longitude above −180 and up to 180.
    pub fn locate(&self, index: usize) -> Position {
        let Position { latitude, longitude } = match self {
            Self::Lattice(lattice) => lattice.position(index),
            Self::Reduced(reduced) => reduced.position(index),
        };
        Position { latitude, longitude: 180.0 - (180.0 - longitude).rem_euclid(360.0) }
    }

    /// Whether it goes all round the earth, in both hemispheres.
    pub fn is_global(&self) -> bool {
        let [first, last] = [0, self.count() - 1].map(|index| self.locate(index).latitude);
        let goes_round = match self {
            Self::Lattice(lattice) => lattice.goes_round(),
            Self::Reduced(reduced) => reduced.goes_round(),
        };
        goes_round && (first - last).abs() > 90.0
    }
}

impl Points for Grid {
    fn count(&self) -> usize {
        match self {
            Self::Lattice(lattice) => lattice.count(),
            Self::Reduced(reduced) => reduced.count(),
        }
    }

    fn position(&self, index: usize) -> Option<Position> {
        let position = self.locate(index);
        (position.latitude.abs() <= 90.0 && position.longitude.is_finite()).then_some(position)
    }

    fn perhaps_within(&self, bounds: Bounds) -> impl Iterator<Item = usize> {
        let runs = match self {
            Self::Lattice(lattice) => lattice.perhaps_within(bounds),
            Self::Reduced(reduced) => reduced.perhaps_within(bounds),
        };
        runs.into_iter().flatten()
    }

    fn around(&self, place: Position) -> impl Iterator<Item = usize> {
        match self {
            Self::Lattice(lattice) => lattice.around(place).into_iter(),
            Self::Reduced(reduced) => reduced.around(place).into_iter(),
        }
    }
}

impl Parallels {
    fn grid(self) -> Result<Grid, GribFlaw> {
        let longest_row = self.columns.or(self.row_lengths.iter().copied().max());
        check_size(longest_row.unwrap_or(0), self.rows)?;
        if self.first.latitude.abs().max(self.last.latitude.abs()) > 90.001 {
            return Err(GribFlaw::Damaged);
        }
        let latitudes = match self.gaussian_parallels {
            Some(parallels) => {
                gaussian::latitudes(parallels, self.first.latitude, self.last.latitude, self.rows)?
            }
            None => {
                let step = (self.last.latitude - self.first.latitude) / gaps(self.rows);
                let latitude = |row| self.first.latitude + step * f64::from(row);
                (0..self.rows).map(|row| latitude(row).clamp(-90.0, 90.0)).collect()
            }
        };
        let Some(columns) = self.columns else {
            if self.south_pole.is_some() || !self.scanning.is_row_by_row_eastward() {
                return Err(GribFlaw::UnknownGrid);
            }
            let longitudes = [self.first.longitude, self.eastward_span()];
            let is_gaussian = self.gaussian_parallels.is_some();
            let grid = Reduced::new(&latitudes, &self.row_lengths, longitudes, is_gaussian)?;
            return Ok(Grid::Reduced(grid));
        };
        // The stated step is rounded, and its error would add up along a row. But a row may end
        // where it began, if it goes all round or if rows alternate.
        let step = match self.eastward_span() {
            0.0 if self.scanning.alternates() => self.column_step_degrees.unwrap_or(0.0),
            0.0 => 360.0 / gaps(columns),
            span => span / gaps(columns),
        };
        Ok(Grid::Lattice(Lattice {
            columns: columns as usize,
            first_x: self.first.longitude,
            step_x: step * self.scanning.x_sign(),
            ys: latitudes,
            scanning: self.scanning,
            projection: self.south_pole.map_or(Projection::Geographic, Projection::Rotated),
        }))
    }

    /// The degrees from a row's western end to its eastern one.
    fn eastward_span(&self) -> f64 {
        let span = (self.last.longitude - self.first.longitude) * self.scanning.x_sign();
        if span >= 360.0 { span } else { span.rem_euclid(360.0) }
    }
}

impl Projected {
    fn grid(self) -> Result<Grid, GribFlaw> {
        check_size(self.columns, self.rows)?;
        let [first_x, first_y] = self.projection.forward(self.first);
        let [step_x, step_y] = self.steps_m;
        let is_placed = self.first.latitude.abs() <= 90.0 && (first_x + first_y).is_finite();
        if !is_placed || step_x == 0.0 || step_y == 0.0 {
            return Err(GribFlaw::Damaged);
        }
        let y = |row| first_y + step_y * self.scanning.y_sign() * f64::from(row);
        Ok(Grid::Lattice(Lattice {
            columns: self.columns as usize,
            first_x,
            step_x: step_x * self.scanning.x_sign(),
            ys: (0..self.rows).map(y).collect(),
            scanning: self.scanning,
            projection: self.projection,
        }))
    }
}

fn check_size(columns: u32, rows: u32) -> Result<(), GribFlaw> {
    match u64::from(columns) * u64::from(rows) {
        0 => Err(GribFlaw::Damaged),
        points if points > MOST_POINTS || columns.max(rows) > MOST_LINES => {
            Err(GribFlaw::HugeGrid { points })
        }
        _ => Ok(()),
    }
}

/// The number of steps along a line of points, and never none.
fn gaps(points: u32) -> f64 {
    f64::from(points.max(2) - 1)
}

/// The indices of a line's points that are near a fractional index, and those of its two ends.
///
/// Two either side reach the nearest point's neighbours. The ends serve a line that goes round.
fn near(index: f64, count: usize) -> impl Iterator<Item = usize> + Clone {
    let middle = (index.round() as usize).min(count - 1);
    (middle.saturating_sub(2)..count.min(middle + 3)).chain([0, count - 1])
}

/// The index of the first of some rising or falling coordinates that is past a value.
fn place_among(coordinates: &[f64], value: f64) -> f64 {
    let is_rising = coordinates.first() < coordinates.last();
    coordinates.partition_point(|&coordinate| (coordinate < value) == is_rising) as f64
}
