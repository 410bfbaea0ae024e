//! The place under the pointer.

use words::Locale;

use super::{Hit, describe, nearest};
use crate::geometry::{Point, distance, encloses};
use crate::layout::Projection;
use crate::{Feature, Geometry, Shading};

const STATION_REACH: f64 = 16.0;

pub(super) fn hit(
    features: &[Feature],
    shading: &Shading,
    projection: &Projection,
    pointer: Point,
    locale: Locale,
) -> Option<Hit> {
    if !projection.frame.contains(pointer) {
        return None;
    }
    let stations = features.iter().filter_map(|feature| match feature.geometry {
        Geometry::Point(position) => {
            let at = projection.point(position);
            Some((distance(at, pointer), (feature, at)))
        }
        _ => None,
    });
    let is_under_pointer = |feature: &&Feature| {
        let around =
            feature.geometry.rings().filter(|ring| encloses(&projection.line(ring), pointer));
        around.count() % 2 == 1
    };
    let (feature, anchor) = nearest(stations, STATION_REACH)
        .or_else(|| Some((features.iter().rev().find(is_under_pointer)?, pointer)))?;

    let mut lines = vec![feature.name.clone()];
    lines.extend(describe(shading, feature.reading, locale));
    lines.extend(feature.notes.iter().cloned());
    Some(Hit { lines, anchor, key: feature.key.clone() })
}
