//! The part of a grid that the user wants.

use methods::weather::archive::Position;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};

use super::draft::Draft;
use super::settings::{position, typed_position};
use super::store::Identity;
use super::{DetailedFault, Fault, SelectionFault};

/// Positions are kept to a ten-thousandth of a degree, so a point this near an edge is on it.
const EDGE_DEGREES: f64 = 1e-4;
/// How far a grid of one point reaches, having no step to judge by: about 50 km.
const LONE_POINT_REACH_DEGREES: f64 = 0.45;

/// Which points of a grid are kept. With neither a box nor places, all are.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Selection {
    /// The edges of a box in degrees. Only the grid points within it are read.
    #[serde(rename = "box", skip_serializing_if = "Vec::is_empty", deserialize_with = "edges")]
    #[schemars(extend("format" = "edges", "x-flag" = "box SOUTH,NORTH,WEST,EAST"))]
    pub bounds: Vec<f64>,
    /// Places, each of which takes its nearest grid point. No other point is read.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("format" = "positions", "x-flag" = "at [NAME=]LATITUDE,LONGITUDE"))]
    pub places: Vec<String>,
}

/// A click on a map writes a box as text.
fn edges<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<f64>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "the south, north, west and east edges in degrees")]
    enum Edges {
        Numbers(Vec<f64>),
        Text(String),
    }
    match Edges::deserialize(deserializer)? {
        Edges::Numbers(edges) => Ok(edges),
        Edges::Text(text) => {
            let edges = text.split([',', ' ']).filter(|edge| !edge.is_empty());
            edges.map(|edge| edge.parse().map_err(serde::de::Error::custom)).collect()
        }
    }
}

/// Where a grid's points are. A grid that knows its own shape can spare a search through them all.
pub(super) trait Points {
    fn count(&self) -> usize;

    /// `None` where the file has a gap in its coordinates. Longitudes may run from −180 or from 0.
    fn position(&self, index: usize) -> Option<Position>;

    /// In rising order, indices that include those of all the points in a box.
    fn perhaps_within(&self, _bounds: Bounds) -> impl Iterator<Item = usize> {
        0..self.count()
    }

    /// Indices that include those of the point nearest to a place, and of that point's neighbours.
    fn around(&self, _place: Position) -> impl Iterator<Item = usize> {
        // A sparse pass first finds a point so near that most others are ruled out by latitude.
        const SPARSE_STEP: usize = 101;
        (0..self.count()).step_by(SPARSE_STEP).chain(0..self.count())
    }
}

impl Points for [Option<Position>] {
    fn count(&self) -> usize {
        self.len()
    }

    fn position(&self, index: usize) -> Option<Position> {
        self[index]
    }
}

/// A point that is kept. It comes twice if two named places share it.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct KeptPoint {
    pub index: usize,
    /// The point's own position, and the name of the place that it stands for.
    pub identity: Identity,
}

impl Selection {
    /// Whether it has neither a box nor places.
    pub fn is_empty(&self) -> bool {
        self.bounds.is_empty() && self.places.is_empty()
    }

    /// The points to keep, in the grid's order. A box of more than `most` is refused.
    pub(super) fn keep_at_most(
        &self,
        most: usize,
        grid: &(impl Points + ?Sized),
    ) -> Result<Vec<KeptPoint>, SelectionFault> {
        let mut kept = Vec::new();
        for line in &self.places {
            let (name, place) = typed_position(line)
                .ok_or_else(|| SelectionFault::BadPlace { line: line.clone() })?;
            let index = nearest_point(grid, place)
                .ok_or_else(|| SelectionFault::PlaceOutside { line: line.clone() })?;
            let name = (!name.is_empty()).then(|| name.to_owned());
            let identity = Identity { name, position: rounded_position(grid, index) };
            let is_rival =
                |other: &KeptPoint| other.index != index && other.identity.key() == identity.key();
            if identity.name.is_some() && kept.iter().any(is_rival) {
                return Err(SelectionFault::NameRepeated { line: line.clone() });
            }
            kept.push(KeptPoint { index, identity });
        }
        if let Some(bounds) = self.checked_bounds()? {
            let is_inside =
                |&index: &usize| grid.position(index).is_some_and(|at| bounds.holds(at));
            let mut inside = grid.perhaps_within(bounds).filter(is_inside);
            let indices: Vec<usize> = inside.by_ref().take(most).collect();
            match inside.count() {
                0 if indices.is_empty() => return Err(SelectionFault::EmptyBox),
                0 => {}
                more => return Err(SelectionFault::too_many(most + more, self)),
            }
            kept.extend(indices.into_iter().map(|index| KeptPoint {
                index,
                identity: Identity { name: None, position: rounded_position(grid, index) },
            }));
        }
        // A point that has a name is not kept again without one.
        kept.sort_by_key(|point| (point.index, point.identity.name.is_none()));
        kept.dedup_by(|later, earlier| {
            later.index == earlier.index && (later.identity.name.is_none() || later == earlier)
        });
        Ok(kept)
    }

    /// The box, which is the whole globe if nothing is selected.
    fn checked_bounds(&self) -> Result<Option<Bounds>, SelectionFault> {
        match self.bounds[..] {
            [] if self.places.is_empty() => Ok(Some(Bounds::GLOBE)),
            [] => Ok(None),
            [south, north, west, east]
                if [-90.0, south, north, 90.0].is_sorted()
                    && [west, east].iter().all(|edge| edge.abs() <= 360.0) =>
            {
                let width = east - west;
                let width = if width >= 360.0 { 360.0 } else { width.rem_euclid(360.0) };
                Ok(Some(Bounds { south, north, west, width }))
            }
            _ => Err(SelectionFault::BadBox),
        }
    }
}

impl SelectionFault {
    /// Makes it the file's fault, with enough of the grid to draw a map to choose on.
    pub(super) fn ask(self, grid: &(impl Points + ?Sized), draft: &mut Draft) -> Fault {
        const SAMPLE_SIZE: usize = 10_000;
        /// Steps of the golden ratio never fall in line with a grid's rows.
        const STEP: f64 = 0.618_033_988_749_895;
        let index = |step: usize| ((step as f64 * STEP).fract() * grid.count() as f64) as usize;
        let indices = (0..SAMPLE_SIZE).map(index).filter(|&index| index < grid.count());
        draft.reading.details.grid_sample =
            indices.filter_map(|index| rounded_position(grid, index)).collect();
        draft.refuse(DetailedFault::Selection(self), Fault::NoValues)
    }

    /// What to say where a selection, which may be empty, keeps too many points.
    pub(super) fn too_many(count: usize, selection: &Selection) -> Self {
        if selection.is_empty() { Self::Needed { count } } else { Self::BoxTooLarge { count } }
    }
}

/// A box in degrees. It runs east from its western edge, across the date line if need be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Bounds {
    pub south: f64,
    pub north: f64,
    pub west: f64,
    pub width: f64,
}

impl Bounds {
    const GLOBE: Self = Self { south: -90.0, north: 90.0, west: -180.0, width: 360.0 };

    /// A box that holds everything within so many degrees of arc of this one.
    pub fn widened(self, degrees: f64) -> Self {
        let (south, north) = (self.south - degrees, self.north + degrees);
        let poleward = south.abs().max(north.abs()).min(90.0);
        let margin = (degrees / libm::cos(poleward.to_radians())).min(180.0);
        Self { south, north, west: self.west - margin, width: self.width + 2.0 * margin }
    }

    pub fn holds_latitude(self, latitude: f64) -> bool {
        (self.south - EDGE_DEGREES..=self.north + EDGE_DEGREES).contains(&latitude)
    }

    pub fn holds(self, Position { latitude, longitude }: Position) -> bool {
        let eastward = || (longitude - self.west + EDGE_DEGREES).rem_euclid(360.0);
        self.holds_latitude(latitude) && eastward() <= self.width + 2.0 * EDGE_DEGREES
    }
}

fn rounded_position(grid: &(impl Points + ?Sized), index: usize) -> Option<Position> {
    let Position { latitude, longitude } = grid.position(index)?;
    position(latitude, longitude)
}

/// The point nearest to a place, unless the place is more than one step of the grid from it.
fn nearest_point(grid: &(impl Points + ?Sized), place: Position) -> Option<usize> {
    let (index, distance) = nearest(grid, place, |_| true)?;
    let point = grid.position(index)?;
    // Towards a pole the columns close up while the rows do not, so both steps are measured.
    let differs = |one: f64, other: f64| (one - other).abs() > EDGE_DEGREES;
    let steps = [
        nearest(grid, point, |other| differs(other.latitude, point.latitude)),
        nearest(grid, point, |other| differs(other.longitude, point.longitude)),
    ];
    let step = steps.into_iter().flatten().map(|(_, step)| step).reduce(f64::max);
    (distance <= step.unwrap_or(LONE_POINT_REACH_DEGREES)).then_some(index)
}

/// The nearest of the eligible points, and its distance in degrees. Of equals it is the first.
fn nearest(
    grid: &(impl Points + ?Sized),
    place: Position,
    is_eligible: impl Fn(Position) -> bool,
) -> Option<(usize, f64)> {
    let mut best: Option<(usize, f64)> = None;
    for index in grid.around(place) {
        let Some(point) = grid.position(index) else { continue };
        let least_distance = (point.latitude - place.latitude).abs() - EDGE_DEGREES;
        if best.is_some_and(|(_, distance)| least_distance > distance) || !is_eligible(point) {
            continue;
        }
        let distance = arc_degrees(place, point);
        if best.is_none_or(|(first, least)| (distance, index) < (least, first)) {
            best = Some((index, distance));
        }
    }
    best
}

/// The great circle's arc between two positions, by the haversine formula.
pub(super) fn arc_degrees(from: Position, to: Position) -> f64 {
    let haversine = |degrees: f64| libm::sin(degrees.to_radians() / 2.0).powi(2);
    let narrowing = libm::cos(from.latitude.to_radians()) * libm::cos(to.latitude.to_radians());
    // A place halfway between two points must take the same one, however longitudes are counted.
    let eastward = (to.longitude - from.longitude + 180.0).rem_euclid(360.0) - 180.0;
    let sum = haversine(to.latitude - from.latitude) + narrowing * haversine(eastward);
    2.0 * libm::asin(sum.sqrt().min(1.0)).to_degrees()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whole degrees from 80 to 88 north and from 170 east to 170 west, counted from 0 to 360.
    fn kept(bounds: &[f64], places: &[&str]) -> Result<Vec<String>, SelectionFault> {
        let row = |latitude: i32| {
            (170..=190).map(move |longitude: i32| {
                Some(Position { latitude: latitude.into(), longitude: longitude.into() })
            })
        };
        let grid: Vec<_> = (80..=88).flat_map(row).collect();
        let places = places.iter().map(|&line| line.to_owned()).collect();
        let kept = Selection { bounds: bounds.to_vec(), places }.keep_at_most(1000, &grid[..])?;
        Ok(kept.iter().filter_map(|point| point.identity.label()).collect())
    }

    #[test]
    fn a_box_may_cross_the_date_line_in_either_count_of_longitude() {
        for east in [-179.0, 181.0] {
            let names = kept(&[80.0, 80.5, 179.0, east], &[]).unwrap();
            assert_eq!(names, ["80N 179E", "80N 180E", "80N 179W"]);
        }
        assert_eq!(kept(&[], &[]).unwrap().len(), 9 * 21);
        assert_eq!(kept(&[-90.0, 90.0, 0.0, 360.0], &[]).unwrap().len(), 9 * 21);
        assert_eq!(kept(&[80.2, 80.8, 170.0, 190.0], &[]), Err(SelectionFault::EmptyBox));
        assert_eq!(kept(&[88.0, 80.0, 170.0, 190.0], &[]), Err(SelectionFault::BadBox));
    }

    #[test]
    fn a_place_takes_its_nearest_point_once() {
        let names = kept(&[], &["87.4, -175.2", "87.1, 184.9", "Camp=80.1,170.2"]).unwrap();
        assert_eq!(names, ["Camp", "87N 175W"]);
        let names = kept(&[80.0, 80.0, 170.0, 171.0], &["Camp=80,170", "Hut=80.1,170"]).unwrap();
        assert_eq!(names, ["Camp", "Hut", "80N 171E"]);
    }

    #[test]
    fn a_place_that_is_off_the_grid_or_unclear_is_refused() {
        let line = |text: &str| text.to_owned();
        let outside = SelectionFault::PlaceOutside { line: line("78, 175") };
        assert_eq!(kept(&[], &["78, 175"]), Err(outside));
        assert_eq!(kept(&[], &["Camp"]), Err(SelectionFault::BadPlace { line: line("Camp") }));
        let repeated = SelectionFault::NameRepeated { line: line("camp=85,175") };
        assert_eq!(kept(&[], &["Camp=80,170", "camp=85,175"]), Err(repeated));
    }
}
