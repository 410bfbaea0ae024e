//! Named regions, ready to draw.

use serde::{Deserialize, Serialize};

use crate::matching::Gazetteer;
use crate::projection::Coordinates;
use crate::{Bounds, Match, Position, Projection};

/// Points are rounded to this many steps across the map. That bounds the work of drawing a
/// detailed file, and neighbours still meet exactly.
const STEPS_ACROSS: f32 = 3000.0;

/// A region's names, and its rings in some coordinates.
pub(crate) type Outline<Point> = (Vec<String>, Vec<Vec<Point>>);

/// A country, state or district.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Region {
    names: Vec<String>,
    /// Its outlines, islands and holes alike.
    pub rings: Vec<Vec<Position>>,
}

impl Region {
    /// The name to show.
    pub fn name(&self) -> &str {
        self.names.first().map_or("", String::as_str)
    }
}

/// Regions on a plane, with north up.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BaseMap {
    /// The regions.
    pub regions: Vec<Region>,
}

impl BaseMap {
    /// Where each place lies, given its names and codes. No region is given to two places.
    pub fn locate(&self, places: &[&[String]]) -> Vec<Option<Match>> {
        let names = Vec::from_iter(self.regions.iter().map(|region| &region.names));
        Gazetteer::new(&names).locate(places)
    }

    pub(crate) fn from_degrees(outlines: Vec<Outline<Coordinates>>) -> Self {
        let Some(bounds) = Bounds::around(points(&outlines)) else {
            return Self::from_plane(Vec::new());
        };
        let projection = Projection::fitting(bounds);
        let project = |(names, rings): Outline<Coordinates>| {
            let rings = rings.iter().map(|ring| projection.project_all(ring));
            (names, rings.collect())
        };
        Self::from_plane(outlines.into_iter().map(project).collect())
    }

    pub(crate) fn from_plane(outlines: Vec<Outline<Position>>) -> Self {
        let span = |axis: usize| {
            let values = || points(&outlines).map(|point| point[axis]);
            values().fold(f32::MIN, f32::max) - values().fold(f32::MAX, f32::min)
        };
        let step = (span(0).max(span(1)) / STEPS_ACROSS).max(f32::MIN_POSITIVE);
        let region = |(names, rings): Outline<Position>| {
            let thinned = Vec::from_iter(rings.iter().filter_map(|ring| thin(ring, step)));
            // A region smaller than a step keeps its points, so that zooming still finds it.
            let rings = if thinned.is_empty() { rings } else { thinned };
            Region { names, rings }
        };
        Self { regions: outlines.into_iter().map(region).collect() }
    }
}

pub(crate) fn points<Point: Copy>(outlines: &[Outline<Point>]) -> impl Iterator<Item = Point> {
    outlines.iter().flat_map(|(_, rings)| rings).flatten().copied()
}

/// The ring on a grid of `step`, unless that leaves it no area.
fn thin(ring: &[Position], step: f32) -> Option<Vec<Position>> {
    let snap = |point: &Position| point.map(|length| (length / step).round() * step);
    let mut snapped: Vec<Position> = ring.iter().map(snap).collect();
    snapped.dedup();
    (snapped.len() > 3).then_some(snapped)
}
