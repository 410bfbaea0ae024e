//! The user's own map.

use std::collections::BTreeMap;

use geojson::{Feature, GeoJson, GeometryValue};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use tables::names::mentions;

use crate::BaseMap;
use crate::base_map::{Outline, points};
use crate::matching::Gazetteer;
use crate::projection::Coordinates;

const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";
const NAME_WORDS: &[&str] = &["name", "nombre", "nome", "nom"];

/// Why a file is no use as a map.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum GeoJsonError {
    /// It is not GeoJSON.
    #[error("not GeoJSON: {detail}")]
    Invalid {
        /// What the parser says, with the line and column.
        detail: String,
    },
    /// It has only points and lines, or nothing.
    #[error("no feature is a polygon")]
    NoPolygons,
}

/// Whether a file opens as GeoJSON does, rather than as a table.
pub fn looks_like_geojson(bytes: &[u8]) -> bool {
    without_mark(bytes).trim_ascii_start().starts_with(b"{")
}

fn without_mark(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(bytes)
}

impl BaseMap {
    /// Reads polygons, and names them by the property that holds most of these places' names or
    /// codes. Features of the same name become one region. Coordinates that cannot be degrees are
    /// taken as already projected.
    pub fn from_geojson(bytes: &[u8], places: &[&[String]]) -> Result<Self, GeoJsonError> {
        let text = String::from_utf8_lossy(without_mark(bytes));
        let invalid = |error: geojson::Error| GeoJsonError::Invalid { detail: error.to_string() };
        let features = match text.parse().map_err(invalid)? {
            GeoJson::FeatureCollection(collection) => collection.features,
            GeoJson::Feature(feature) => vec![feature],
            GeoJson::Geometry(geometry) => vec![geometry.into()],
        };
        let mut shapes: Vec<(&Feature, _)> = (features.iter())
            .filter_map(|feature| Some((feature, rings(&feature.geometry.as_ref()?.value))))
            .collect();
        shapes.retain(|(_, rings)| !rings.is_empty());
        if shapes.is_empty() {
            return Err(GeoJsonError::NoPolygons);
        }

        let names = best_names(&Vec::from_iter(shapes.iter().map(|shape| shape.0)), places);
        let mut by_name: BTreeMap<String, Vec<Vec<Coordinates>>> = BTreeMap::new();
        for (name, (_, rings)) in names.into_iter().zip(shapes) {
            by_name.entry(name).or_default().extend(rings);
        }
        let outlines = Vec::from_iter(by_name.into_iter().map(|(name, rings)| (vec![name], rings)));
        let in_degrees = |[x, y]: Coordinates| x.abs() <= 360.0 && y.abs() <= 90.001;
        Ok(if points(&outlines).all(in_degrees) {
            Self::from_degrees(outlines)
        } else {
            Self::from_plane(recentred(outlines))
        })
    }
}

fn rings(geometry: &GeometryValue) -> Vec<Vec<Coordinates>> {
    let ring = |positions: &Vec<geojson::Position>| {
        let point = |position: &geojson::Position| position.as_slice().first_chunk().copied();
        let points: Vec<Coordinates> = positions.iter().filter_map(point).collect();
        (points.len() >= 3).then_some(points)
    };
    match geometry {
        GeometryValue::Polygon { coordinates } => coordinates.iter().filter_map(ring).collect(),
        GeometryValue::MultiPolygon { coordinates } => {
            coordinates.iter().flatten().filter_map(ring).collect()
        }
        GeometryValue::GeometryCollection { geometries } => {
            geometries.iter().flat_map(|part| rings(&part.value)).collect()
        }
        _ => Vec::new(),
    }
}

/// Each feature's value of the property that finds most places. Where none finds any, a property
/// called a name is the most use for assigning places by hand.
fn best_names(features: &[&Feature], places: &[&[String]]) -> Vec<String> {
    let unnamed = || Vec::from_iter((1..=features.len()).map(|number| format!("#{number}")));
    let mut by_property: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for (position, feature) in features.iter().enumerate() {
        let id = ("", label(&serde_json::json!(feature.id)));
        let properties = feature.properties_iter().map(|(key, value)| (key.as_str(), label(value)));
        for (key, value) in properties.chain([id]) {
            if let Some(value) = value {
                by_property.entry(key).or_insert_with(unnamed)[position] = value;
            }
        }
    }
    let merit = |(key, names): &(&str, Vec<String>)| {
        let mut distinct = Vec::from_iter(names.iter().map(|name| [name]));
        distinct.sort_unstable();
        distinct.dedup();
        let found = Gazetteer::new(&distinct).locate(places);
        (found.iter().flatten().count(), mentions(key, NAME_WORDS), distinct.len())
    };
    let best = by_property.into_iter().max_by_key(merit);
    best.map_or_else(unnamed, |(_, names)| names)
}

fn label(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.trim().to_owned()).filter(|text| !text.is_empty()),
        Value::Number(number) => number.as_f64().map(|number| number.to_string()),
        _ => None,
    }
}

/// Moves the origin into the map, since an `f32` has too few digits for a northing in metres.
fn recentred(outlines: Vec<Outline<Coordinates>>) -> Vec<Outline<crate::Position>> {
    const FURTHEST: f64 = 1e12;
    let origin = points(&outlines).next().unwrap_or_default();
    let shift = |point: Coordinates| {
        [0, 1].map(|axis| (point[axis] - origin[axis]).clamp(-FURTHEST, FURTHEST) as f32)
    };
    let ring = |ring: Vec<Coordinates>| ring.into_iter().map(shift).collect();
    let outline = |(names, rings): Outline<_>| (names, rings.into_iter().map(ring).collect());
    outlines.into_iter().map(outline).collect()
}
