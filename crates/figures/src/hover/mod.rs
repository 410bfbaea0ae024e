//! What lies under the pointer. It is worked out when asked, so drawing costs nothing extra.

mod chart;
mod map;

use words::{Locale, say};

use crate::format::{labelled, phrases};
use crate::geometry::{Point, Rect};
use crate::layout::{Plane, Projection};
use crate::model::shading::Scheme;
use crate::{Chart, Feature, HeatMap, Position, Reading, Shading};

/// What to show for a place in a drawing.
#[derive(Clone, Debug, PartialEq)]
pub struct Hit {
    /// A heading, then a line for each value.
    pub lines: Vec<String>,
    /// The point that the lines describe, in CSS pixels.
    pub anchor: (f64, f64),
    /// What a click here picks, if anything.
    pub key: Option<String>,
}

/// The parts of a drawing that answer to the pointer.
#[derive(Clone, Debug, Default)]
pub struct Hits {
    pub(crate) locale: Locale,
    pub(crate) regions: Vec<Region>,
}

#[derive(Clone, Debug)]
pub(crate) enum Region {
    Chart(Box<Chart>, Plane),
    HeatMap(Box<HeatMap>, Rect),
    Map(std::sync::Arc<[Feature]>, Box<Shading>, Projection),
}

impl Hits {
    /// What is at a point, in CSS pixels from the drawing's top left corner.
    pub fn at(&self, x: f64, y: f64) -> Option<Hit> {
        self.regions.iter().find_map(|region| match region {
            Region::Chart(chart, plane) => chart::hit(chart, plane, (x, y), self.locale),
            Region::HeatMap(heat_map, frame) => heat_map_hit(heat_map, *frame, (x, y), self.locale),
            Region::Map(features, shading, projection) => {
                map::hit(features, shading, projection, (x, y), self.locale)
            }
        })
    }

    /// The value of a chart's bottom axis at `x` CSS pixels, kept within the axis, for dragging.
    pub fn x_value(&self, x: f64) -> Option<f64> {
        self.regions.iter().find_map(|region| match region {
            Region::Chart(_, plane) => {
                Some(plane.bottom().value_at(plane.frame.nearest((x, 0.0)).0))
            }
            _ => None,
        })
    }

    /// The position on a map at a point in CSS pixels.
    pub fn position(&self, x: f64, y: f64) -> Option<Position> {
        self.regions.iter().find_map(|region| match region {
            Region::Map(.., projection) => {
                projection.frame.contains((x, y)).then(|| projection.position((x, y)))
            }
            _ => None,
        })
    }

    pub(crate) fn map_frame(&self) -> Option<Rect> {
        self.regions.iter().find_map(|region| match region {
            Region::Map(.., projection) => Some(projection.frame),
            _ => None,
        })
    }
}

fn heat_map_hit(heat_map: &HeatMap, frame: Rect, (x, y): Point, locale: Locale) -> Option<Hit> {
    if !frame.contains((x, y)) {
        return None;
    }
    let HeatMap { rows, columns, readings, shading } = heat_map;
    let width = frame.width() / columns.names.len() as f64;
    let height = frame.height() / rows.names.len() as f64;
    let (column, row) = (((x - frame.left) / width).floor(), ((y - frame.top) / height).floor());
    let mut lines = vec![
        labelled(&columns.label, columns.names.get(column as usize)?),
        labelled(&rows.label, rows.names.get(row as usize)?),
    ];
    lines.extend(describe(shading, *readings.get(row as usize)?.get(column as usize)?, locale));
    let anchor = (frame.left + (column + 0.5) * width, frame.top + (row + 0.5) * height);
    Some(Hit { lines, anchor, key: None })
}

fn describe(shading: &Shading, reading: Reading, locale: Locale) -> Vec<String> {
    let value = match (&shading.scheme, reading) {
        (Scheme::Terciles(labels), Reading::Terciles { below, normal, above, .. }) => {
            let chances =
                [(&labels.above, above), (&labels.normal, normal), (&labels.below, below)];
            return chances.map(|(label, chance)| labelled(label, &locale.chance(chance))).to_vec();
        }
        (Scheme::Categories(classes), Reading::Category(index)) => {
            classes.get(index).map(|(name, _)| name.clone())
        }
        (Scheme::Ordered(_, names), Reading::Category(index)) => names.get(index).cloned(),
        _ => reading.number().map(|number| shading.format.with_unit(number, locale)),
    };
    let no_data = || say!(phrases(locale), "figure-no-data");
    vec![value.map_or_else(no_data, |value| labelled(&shading.label, &value))]
}

/// The item whose distance is least, if it is within `reach`.
fn nearest<Item>(items: impl Iterator<Item = (f64, Item)>, reach: f64) -> Option<Item> {
    items
        .filter(|(distance, _)| *distance <= reach)
        .min_by(|first, second| first.0.total_cmp(&second.0))
        .map(|(_, item)| item)
}
