//! The values of a chart under the pointer.

use words::{Locale, say};

use super::{Hit, nearest};
use crate::format::{labelled, phrases};
use crate::geometry::{Point, distance};
use crate::layout::Plane;
use crate::model::axis::Scale;
use crate::model::layer::{Datum, Mark};
use crate::{Chart, Layer};

/// How near a dot must be, in pixels, when there is nothing else to show.
const LONE_DOT_REACH: f64 = 30.0;
const DOT_REACH: f64 = 8.0;
/// Curves sampled at different `x` are read together if their samples are this near, in pixels.
const SAMPLE_REACH: f64 = 4.0;

pub(super) fn hit(chart: &Chart, plane: &Plane, pointer: Point, locale: Locale) -> Option<Hit> {
    // The names of the categories answer too, since a short bar is hard to point at.
    let reach = if plane.horizontal { plane.frame.left } else { DOT_REACH };
    if !plane.frame.grown(reach, 2.0).contains(pointer) {
        return None;
    }
    let probe = Probe { chart, plane, pointer, locale };
    let is_scatter = matches!(chart.x.scale, Scale::Linear | Scale::Log)
        && !chart
            .has(|mark| mark.is_continuous() || matches!(mark, Mark::Bars(_) | Mark::ErrorBars(_)));
    if is_scatter { probe.dot(LONE_DOT_REACH) } else { probe.named_dot().or_else(|| probe.slice()) }
}

struct Probe<'a> {
    chart: &'a Chart,
    plane: &'a Plane,
    pointer: Point,
    locale: Locale,
}

impl Probe<'_> {
    fn named_dot(&self) -> Option<Hit> {
        let has_names =
            |layer: &Layer| matches!(layer.mark, Mark::Points(_)) && !layer.item_names.is_empty();
        self.chart.layers.iter().any(has_names).then(|| self.dot(DOT_REACH))?
    }

    /// The nearest dot, with both its values.
    fn dot(&self, reach: f64) -> Option<Hit> {
        let Chart { x, y, layers, .. } = self.chart;
        let dots = layers.iter().flat_map(|layer| {
            let points =
                if let Mark::Points(points) = &layer.mark { points.as_slice() } else { &[] };
            points.iter().enumerate().map(move |(item, &point)| {
                let name = layer.item_names.get(item).unwrap_or(&layer.label);
                (distance(self.plane.point(point), self.pointer), (name, point))
            })
        });
        let (name, point) = nearest(dots, reach)?;
        let mut lines = Vec::from_iter((!name.is_empty()).then(|| name.clone()));
        lines.push(labelled(&x.label, &x.describe(point.0, self.locale)));
        if !y.hides_values() {
            lines.push(labelled(&y.label, &y.describe(point.1, self.locale)));
        }
        Some(Hit { lines, anchor: self.plane.point(point), key: self.key_at(point.0) })
    }

    /// Every layer's value at the nearest `x` that has one.
    fn slice(&self) -> Option<Hit> {
        let Chart { x: x_axis, y: y_axis, layers, .. } = self.chart;
        let along = if self.plane.horizontal { self.pointer.1 } else { self.pointer.0 };
        let data = layers.iter().flat_map(|layer| layer.mark.series()).flatten();
        let x = self.nearest_datum(data, along, f64::INFINITY)?.x;

        let heading = x_axis.describe(x, self.locale);
        let speaks_for_itself = matches!(x_axis.scale, Scale::Dates | Scale::Categories(_));
        let mut lines =
            vec![if speaks_for_itself { heading } else { labelled(&x_axis.label, &heading) }];
        if let Some(header) = &self.chart.header {
            let chance = header.chances.get(x.round() as usize).filter(|chance| chance.is_finite());
            lines
                .extend(chance.map(|&chance| labelled(&header.label, &self.locale.chance(chance))));
        }
        let telling = layers.iter().filter(|layer| !layer.is_decoration);
        let readings: Vec<_> = telling.filter_map(|layer| self.reading(layer, x)).collect();
        if y_axis.hides_values() {
            lines.extend(layers.iter().filter_map(|layer| shading_at(layer, x)));
        } else {
            lines.extend(
                readings.iter().map(|&(name, datum)| labelled(name, &self.describe(datum))),
            );
        }
        let marks = readings.iter().map(|(_, datum)| {
            let at = self.plane.point((x, if datum.y.is_finite() { datum.y } else { datum.high }));
            (distance(at, self.pointer), at)
        });
        let anchor = self.plane.frame.nearest(nearest(marks, f64::INFINITY)?);
        Some(Hit { lines, anchor, key: self.key_at(x) })
    }

    fn nearest_datum(
        &self,
        data: impl Iterator<Item = Datum>,
        along: f64,
        reach: f64,
    ) -> Option<Datum> {
        let visible = data.filter(|datum| !datum.is_gap() && self.plane.x.covers(datum.x));
        nearest(visible.map(|datum| ((self.plane.x.position(datum.x) - along).abs(), datum)), reach)
    }

    /// A layer's name and value at `x`. Of many members, only one under the pointer is given.
    fn reading<'a>(&'a self, layer: &'a Layer, x: f64) -> Option<(&'a str, Datum)> {
        let is_sampled =
            matches!(self.chart.x.scale, Scale::Linear | Scale::Log) && layer.mark.is_continuous();
        let reach = if is_sampled { SAMPLE_REACH } else { 0.0 };
        let along = self.plane.x.position(x);
        let label = if layer.label.is_empty() { &self.chart.y.label } else { &layer.label };
        let series = layer.mark.series().into_iter().enumerate();
        let mut found = series.filter_map(|(index, data)| {
            Some((index, self.nearest_datum(data.into_iter(), along, reach)?))
        });
        if !matches!(layer.mark, Mark::Members(_)) {
            return found.next().map(|(_, datum)| (label.as_str(), datum));
        }
        let members = found.map(|(index, datum)| {
            let name = layer.item_names.get(index).unwrap_or(label);
            (distance(self.plane.point((x, datum.y)), self.pointer), (name.as_str(), datum))
        });
        nearest(members, LONE_DOT_REACH)
    }

    fn describe(&self, datum: Datum) -> String {
        let axis = &self.chart.y;
        let value = axis.describe(datum.y, self.locale);
        if !datum.has_range() {
            return value;
        }
        let (low, high) =
            (axis.cell(datum.low, self.locale).text, axis.describe(datum.high, self.locale));
        let range = say!(phrases(self.locale), "figure-range", low = low, high = high);
        if datum.y.is_finite() { format!("{value} ({range})") } else { range }
    }

    fn key_at(&self, x: f64) -> Option<String> {
        self.chart.keys.get(x.round() as usize).cloned()
    }
}

/// The label of a shaded part of a density, if it covers `x`.
fn shading_at(layer: &Layer, x: f64) -> Option<String> {
    let covers = matches!(layer.mark, Mark::Tail { from, to, .. } if (from..=to).contains(&x));
    (covers && !layer.label.is_empty()).then(|| layer.label.clone())
}
