//! A value for each place.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{Reading, Shading};

/// A projected position: east and north, in any unit that is the same for both.
pub type Position = [f32; 2];

/// The shape of a place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Geometry {
    /// A territory: all its rings, islands and holes alike. A ring inside another is a hole.
    Rings(Vec<Vec<Position>>),
    /// A cell of a grid, by its corners in order around it. It is drawn without an edge.
    Cell([Position; 4]),
    /// A station.
    Point(Position),
}

impl Geometry {
    /// The closed outlines, of which a station's is a single position.
    pub(crate) fn rings(&self) -> impl Iterator<Item = &[Position]> {
        let (several, single): (&[Vec<Position>], _) = match self {
            Self::Rings(rings) => (rings, None),
            Self::Cell(corners) => (&[], Some(corners.as_slice())),
            Self::Point(position) => (&[], Some(std::slice::from_ref(position))),
        };
        several.iter().map(Vec::as_slice).chain(single)
    }
}

/// A place on a map.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Feature {
    pub(crate) name: String,
    pub(crate) geometry: Geometry,
    pub(crate) reading: Reading,
    pub(crate) key: Option<String>,
    pub(crate) notes: Vec<String>,
}

impl Feature {
    /// A place whose name and reading appear on hover.
    pub fn new(name: impl Into<String>, geometry: Geometry, reading: impl Into<Reading>) -> Self {
        Self { name: name.into(), geometry, reading: reading.into(), key: None, notes: Vec::new() }
    }

    /// Lets the place be clicked, and gives the key that the click reports.
    pub fn pick_key(mut self, key: impl Into<String>) -> Self {
        self.key = Some(key.into());
        self
    }

    /// Adds a line to what appears on hover.
    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }
}

/// Shaded places under coasts and borders. The view fits the features; the rest is cut off.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Map {
    /// Shared, so that each drawing can keep them for hovering at no cost.
    pub(crate) features: Arc<[Feature]>,
    pub(crate) shading: Shading,
    pub(crate) land: Vec<Vec<Position>>,
    pub(crate) outlines: Vec<Vec<Position>>,
    pub(crate) extent: Option<[Position; 2]>,
    pub(crate) selected: Option<String>,
    pub(crate) is_sea_masked: bool,
}

impl Map {
    /// A map of these places.
    pub fn new(features: impl IntoIterator<Item = Feature>, shading: Shading) -> Self {
        Self {
            features: features.into_iter().collect(),
            shading,
            land: Vec::new(),
            outlines: Vec::new(),
            extent: None,
            selected: None,
            is_sea_masked: false,
        }
    }

    /// Adds rings that are filled as plain land beneath the features.
    pub fn land(mut self, rings: impl IntoIterator<Item = Vec<Position>>) -> Self {
        self.land.extend(rings);
        self
    }

    /// Hides the parts of cells that are not over land, unless few cells are.
    pub fn sea_masked(mut self) -> Self {
        self.is_sea_masked = true;
        self
    }

    /// Adds coasts and borders: lines drawn above territories and cells, and below stations.
    pub fn outlines(mut self, lines: impl IntoIterator<Item = Vec<Position>>) -> Self {
        self.outlines.extend(lines);
        self
    }

    /// Shows at least the box between two opposite corners. A lone station needs this, since it
    /// has no size of its own.
    pub fn extent(mut self, corner: Position, opposite: Position) -> Self {
        self.extent = Some([corner, opposite]);
        self
    }

    /// Outlines the feature with this pick key.
    pub fn selected(mut self, key: impl Into<String>) -> Self {
        self.selected = Some(key.into());
        self
    }
}
