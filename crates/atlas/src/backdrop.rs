//! Coasts and borders to draw behind data that has coordinates of its own.

use rustc_hash::FxHashSet;

use crate::projection::Coordinates;
use crate::{Atlas, Bounds, Position, Projection, Sheet};

/// A country's states are drawn if it is at least this large beside the box.
const LEAST_COUNTRY_SHARE: f64 = 0.4;

/// No states are drawn in a box larger than this.
const LARGEST_BOX_WITH_STATES_DEGREES: f64 = 100.0;

/// The land in and around a box. Its lines run on beyond the box, for the figure to cut off.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Backdrop {
    /// The rings of countries, to fill.
    pub land: Vec<Vec<Position>>,
    /// Coasts, and the borders of countries and of states.
    pub outlines: Vec<Vec<Position>>,
}

impl Atlas<'_> {
    /// The rings of every country, in degrees east and north.
    pub fn world_in_degrees(&self) -> Option<Vec<Vec<Position>>> {
        let rings = self.rings(Sheet::with_id(Sheet::WORLD)?)?.concat();
        let narrowed = |ring: Vec<Coordinates>| {
            ring.iter().map(|at| at.map(|degrees| degrees as f32)).collect()
        };
        Some(rings.into_iter().map(narrowed).collect())
    }

    /// What lies in `bounds`, under [`Projection::fitting`] those bounds.
    pub fn backdrop(&self, bounds: Bounds) -> Option<Backdrop> {
        let projection = Projection::fitting(bounds);
        // A figure is seldom the shape of its box, and shows more on two sides.
        let surroundings = bounds.padded(bounds.size().min(30.0));
        let visible = |lines: Vec<Vec<Coordinates>>| -> Vec<Vec<Position>> {
            let is_near = |line: &&Vec<Coordinates>| {
                Bounds::around(line.iter().copied()).is_some_and(|own| own.meets(surroundings))
            };
            let near = lines.iter().filter(is_near);
            near.map(|line| projection.project_all(line)).collect()
        };

        // Every file is asked for before any is missed, so that one round of fetching is enough.
        let countries = Sheet::all().iter().filter(|sheet| shows_states(sheet, bounds));
        let states = Vec::from_iter(countries.map(|sheet| self.rings(sheet)));
        let land = visible(self.rings(Sheet::with_id(Sheet::WORLD)?)?.concat());
        let mut outlines = land.clone();
        for regions in states {
            outlines.extend(visible(inner_borders(&regions?.concat())));
        }
        Some(Backdrop { land, outlines })
    }
}

fn shows_states(sheet: &Sheet, bounds: Bounds) -> bool {
    bounds.size() <= LARGEST_BOX_WITH_STATES_DEGREES
        && sheet.border_bounds().is_some_and(|country| {
            country.meets(bounds) && country.size() >= LEAST_COUNTRY_SHARE * bounds.size()
        })
}

/// The edges that two rings share, each once. Coasts are left to the world's sheet, where no
/// island has been moved into an inset.
fn inner_borders(rings: &[Vec<Coordinates>]) -> Vec<Vec<Coordinates>> {
    let mut seen = FxHashSet::default();
    let mut lines: Vec<Vec<Coordinates>> = Vec::new();
    for edge in rings.iter().flat_map(|ring| ring.windows(2)) {
        let mut ends = [edge[0], edge[1]].map(|point| point.map(f64::to_bits));
        ends.sort_unstable();
        if seen.insert(ends) {
            continue;
        }
        match lines.last_mut() {
            Some(line) if line.last() == Some(&edge[0]) => line.push(edge[1]),
            _ => lines.push(edge.to_vec()),
        }
    }
    lines
}
