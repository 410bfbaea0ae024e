//! A grid whose rows have fewer points towards the poles.

use std::ops::Range;

use methods::weather::archive::Position;

use super::{GribFlaw, near, place_among};
use crate::weather::intake::selection::Bounds;

/// Edition 1 rounds an area's edges to a thousandth of a degree.
const ROUNDING_DEGREES: f64 = 1e-3;

/// It has at least one row, and no empty one.
pub struct Reduced {
    latitudes: Vec<f64>,
    rows: Vec<Row>,
    goes_round: bool,
}

struct Row {
    indices: Range<usize>,
    first_longitude: f64,
    step_degrees: f64,
}

impl Reduced {
    /// `longitudes` are the western edge, and the degrees from it to the eastern one.
    pub fn new(
        latitudes: &[f64],
        lengths: &[u32],
        [west, width]: [f64; 2],
        is_gaussian: bool,
    ) -> Result<Self, GribFlaw> {
        let longest = lengths.iter().copied().max().map_or(1.0, f64::from);
        let goes_round = width + 1.5 * 360.0 / longest > 360.0;
        let mut grid = Self { latitudes: Vec::new(), rows: Vec::new(), goes_round };
        for (&latitude, &length) in latitudes.iter().zip(lengths).filter(|(_, length)| **length > 0)
        {
            let round_step = 360.0 / f64::from(length);
            let (first_longitude, step_degrees, count) = if goes_round {
                (west, round_step, length as usize)
            } else if is_gaussian {
                // An area cut from the globe lists whole rows, and has those points that are in it.
                let first = ((west - ROUNDING_DEGREES) / round_step).ceil();
                let last = ((west + width + ROUNDING_DEGREES) / round_step).floor();
                (first * round_step, round_step, (last - first + 1.0) as usize)
            } else {
                (west, width / super::gaps(length), length as usize)
            };
            if count > 0 {
                let indices = grid.count()..grid.count() + count;
                grid.rows.push(Row { indices, first_longitude, step_degrees });
                grid.latitudes.push(latitude);
            }
        }
        if grid.rows.is_empty() { Err(GribFlaw::Damaged) } else { Ok(grid) }
    }

    pub fn count(&self) -> usize {
        self.rows.last().map_or(0, |row| row.indices.end)
    }

    pub fn goes_round(&self) -> bool {
        self.goes_round
    }

    pub fn position(&self, index: usize) -> Position {
        let number = self.rows.partition_point(|row| row.indices.end <= index);
        let row = &self.rows[number];
        let longitude = row.first_longitude + row.step_degrees * (index - row.indices.start) as f64;
        Position { latitude: self.latitudes[number], longitude }
    }

    pub fn around(&self, place: Position) -> Vec<usize> {
        let mut indices = Vec::new();
        for number in near(place_among(&self.latitudes, place.latitude), self.rows.len()) {
            let row = &self.rows[number];
            let eastward = (place.longitude - row.first_longitude).rem_euclid(360.0);
            let columns = near(eastward / row.step_degrees, row.indices.len());
            indices.extend(columns.map(|column| row.indices.start + column));
        }
        indices
    }

    /// The rows that cross a box.
    pub fn perhaps_within(&self, bounds: Bounds) -> Vec<Range<usize>> {
        let rows = self.rows.iter().zip(&self.latitudes);
        let crossing = rows.filter(|&(_, &latitude)| bounds.holds_latitude(latitude));
        crossing.map(|(row, _)| row.indices.clone()).collect()
    }
}
