//! A map on which to click coordinates.

use atlas::Atlas;
use figures::{Colour, Figure, Map, Shading};
use words::{Words, say};

/// The world from its base map's file. Its positions are degrees east and north.
pub fn world_map(base_map: &[u8], words: &Words) -> Figure {
    let land = Atlas::new(|_| Some(base_map)).world_in_degrees().unwrap_or_default();
    let map = Map::new([], Shading::categories("", [("", Colour::Forecast); 0]))
        .land(land.clone())
        .outlines(land)
        .extent([-180.0, -60.0], [180.0, 80.0]);
    Figure::new("world", say!(words, "world-map"), map)
}
