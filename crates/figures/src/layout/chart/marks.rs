//! Draws the layers of a chart.

use super::bars::{self, Lanes};
use super::{Plane, days};
use crate::geometry::{Point, is_finite};
use crate::layout::legend::dot;
use crate::layout::sheet::{Pen, Sheet};
use crate::model::layer::{Interval, Mark};
use crate::palette::{Ink, faded};
use crate::{Chart, Colour, Layer, Theme};

/// Half the width of a band that has only one `x`.
const LONE_BAND_REACH: f64 = 6.0;

/// The pen of a layer's lines.
pub(super) fn pen(layer: &Layer, theme: Theme) -> Pen {
    let ink = theme.colour(layer.colour);
    let (ink, width) = match &layer.mark {
        Mark::Members(lines) => {
            let opacity = (1.8 / (lines.len() as f64).sqrt()).clamp(0.12, 0.6);
            (faded(ink, if layer.light { opacity * 0.6 } else { opacity }), 1.0)
        }
        Mark::XRule(_) | Mark::YRule(_) | Mark::Diagonal => (ink, 1.25),
        _ if layer.light => (ink, 1.1),
        _ if layer.dashed => (ink, 1.75),
        _ => (ink, 2.1),
    };
    Pen { ink, width, dashed: layer.dashed }
}

/// The ink of a layer's areas.
pub(super) fn fill(layer: &Layer, theme: Theme) -> Ink {
    let opacity = match layer.mark {
        Mark::Bars(_) if layer.light => {
            return faded(theme.colour(layer.colour), bars::LIGHT_OPACITY);
        }
        Mark::Bars(_) => 1.0,
        Mark::Tail { .. } if layer.colour == Colour::Danger => 0.6,
        Mark::Tail { .. } => 0.26,
        Mark::Band(_) => 0.2,
        Mark::Blocks(_) => 0.16,
        _ => 0.1,
    };
    faded(theme.colour(layer.colour), if layer.light { opacity * 0.6 } else { opacity })
}

pub(super) fn draw(sheet: &mut Sheet, chart: &Chart, plane: &Plane) {
    // A line along the edge of the frame keeps its whole width.
    let bounds = plane.frame.grown(0.5, 0.5);
    let placed = |points: &[(f64, f64)]| -> Vec<Point> {
        points.iter().map(|&point| plane.point(point)).collect()
    };
    for (index, layer) in chart.layers.iter().enumerate() {
        let (pen, fill) = (pen(layer, sheet.theme), fill(layer, sheet.theme));
        match &layer.mark {
            Mark::Line(points) => line(sheet, plane, &placed(points), pen),
            Mark::Steps(points) => sheet.line_within(bounds, &placed(&staircase(points)), pen),
            Mark::Members(lines) => {
                lines.iter().for_each(|points| line(sheet, plane, &placed(points), pen))
            }
            Mark::Band(intervals) => band(sheet, plane, intervals, fill),
            Mark::Area(curve) => {
                under(sheet, plane, curve, (f64::NEG_INFINITY, f64::INFINITY), fill);
                sheet.line_within(bounds, &placed(curve), pen);
            }
            Mark::Tail { curve, from, to } => under(sheet, plane, curve, (*from, *to), fill),
            Mark::Points(points) => dots(sheet, plane, layer, &placed(points)),
            Mark::ErrorBars(whiskers) => {
                error_bars(sheet, plane, layer, whiskers, whisker_offset(chart, plane, index))
            }
            Mark::Bars(_) => bars::draw(sheet, chart, plane, index),
            Mark::Boxes(boxes) => days::boxes(sheet, chart, plane, boxes, pen.ink),
            Mark::Blocks(blocks) => days::blocks(sheet, plane, blocks, fill, pen),
            Mark::Span { from, to } if from <= to => sheet.rect(plane.strip(*from, *to), fill),
            Mark::Diagonal => {
                let (low, high) = plane.x.range();
                sheet.line_within(bounds, &placed(&[(low, low), (high, high)]), pen);
            }
            Mark::Span { .. } | Mark::XRule(_) | Mark::YRule(_) | Mark::Marker(_) => {}
        }
    }
}

/// A line, with a dot for any value that has gaps on both sides.
fn line(sheet: &mut Sheet, plane: &Plane, points: &[Point], pen: Pen) {
    let bounds = plane.frame.grown(0.5, 0.5);
    let is_dense = points.len() as f64 > plane.x.length() / 2.0;
    sheet.line_within(
        bounds,
        points,
        Pen { width: if is_dense { pen.width.min(1.4) } else { pen.width }, ..pen },
    );
    for run in points.split(|&point| !is_finite(point)) {
        if let [alone] = *run
            && bounds.contains(alone)
        {
            sheet.disc(alone, pen.width * 1.4, pen.ink);
        }
    }
}

fn staircase(points: &[(f64, f64)]) -> Vec<(f64, f64)> {
    let treads = points.windows(2).flat_map(|pair| [pair[0], (pair[1].0, pair[0].1)]);
    treads.chain(points.last().copied()).collect()
}

fn band(sheet: &mut Sheet, plane: &Plane, intervals: &[Interval], ink: Ink) {
    let is_gap = |interval: &Interval| {
        !(interval.x.is_finite() && interval.low.is_finite() && interval.high.is_finite())
    };
    for run in intervals.split(is_gap) {
        let nudges: &[f64] =
            if run.len() == 1 { &[-LONE_BAND_REACH, LONE_BAND_REACH] } else { &[0.0] };
        let edge = |y: fn(&Interval) -> f64| {
            run.iter().flat_map(move |interval| {
                let (along, up) = (plane.x.position(interval.x), plane.y.position(y(interval)));
                nudges.iter().map(move |nudge| plane.oriented(along + nudge, up))
            })
        };
        let ring = edge(|interval| interval.high).chain(edge(|interval| interval.low).rev());
        sheet.polygon(plane.frame.clip_polygon(ring.collect()), ink);
    }
}

/// Fills between a curve and zero, from one `x` to another.
fn under(sheet: &mut Sheet, plane: &Plane, curve: &[(f64, f64)], (from, to): (f64, f64), ink: Ink) {
    if from.partial_cmp(&to) != Some(std::cmp::Ordering::Less) {
        return;
    }
    for run in curve.split(|&point| !is_finite(point)) {
        let feet = run.last().into_iter().chain(run.first()).map(|&(x, _)| (x, 0.0));
        let ring = run.iter().copied().chain(feet).map(|point| plane.point(point));
        sheet.polygon(plane.strip(from, to).clip_polygon(ring.collect()), ink);
    }
}

fn dots(sheet: &mut Sheet, plane: &Plane, layer: &Layer, points: &[Point]) {
    let is_crowd = points.len() > 100;
    let radius =
        if is_crowd || plane.frame.width() < 12.0 * points.len() as f64 { 2.75 } else { 3.75 };
    for (item, &at) in
        points.iter().enumerate().filter(|&(_, &at)| plane.frame.grown(0.5, 0.5).contains(at))
    {
        let ink = sheet.theme.colour(layer.colour_of(item));
        if is_crowd {
            sheet.disc(at, radius, faded(ink, if layer.light { 0.3 } else { 0.55 }));
        } else {
            dot(sheet, at, radius, ink, layer.light);
        }
    }
}

fn is_whiskers(layer: &&Layer) -> bool {
    matches!(layer.mark, Mark::ErrorBars(_))
}

/// The colours of the error bars. Layers of one colour share a lane, as nested intervals should.
fn whisker_lanes(chart: &Chart) -> Vec<Colour> {
    let mut colours: Vec<Colour> =
        chart.layers.iter().filter(is_whiskers).map(|layer| layer.colour).collect();
    colours.dedup();
    colours
}

pub(super) fn whiskers_abreast(chart: &Chart) -> usize {
    whisker_lanes(chart).len()
}

/// How far a layer of error bars stands from the middle of its category, in pixels.
fn whisker_offset(chart: &Chart, plane: &Plane, layer_index: usize) -> f64 {
    let Some(names) = chart.x.category_names() else {
        return 0.0;
    };
    let order = chart.layers[..layer_index].iter().filter(is_whiskers).count();
    if bars::abreast(chart) > 1 {
        return Lanes::of_bars(chart, plane).offset(order % bars::abreast(chart));
    }
    let colours = whisker_lanes(chart);
    let lane =
        colours.iter().position(|&colour| colour == chart.layers[layer_index].colour).unwrap_or(0);
    let slot = plane.x.length() / names.len().max(1) as f64;
    Lanes::new(colours.len(), (0.7 * slot / colours.len() as f64).min(14.0)).offset(lane)
}

fn error_bars(
    sheet: &mut Sheet,
    plane: &Plane,
    layer: &Layer,
    whiskers: &[(Interval, f64)],
    offset: f64,
) {
    let bounds = plane.frame.grown(0.5, 0.5);
    let is_tight = plane.x.length() < 14.0 * whiskers.len() as f64;
    let (radius, cap) = if is_tight { (2.25, 1.5) } else { (3.75, 3.5) };
    for (item, (interval, middle)) in whiskers.iter().enumerate() {
        let ink = sheet.theme.colour(layer.colour_of(item));
        let pen = Pen::solid(ink, if layer.light || is_tight { 1.0 } else { 1.6 });
        let along = plane.x.position(interval.x) + offset;
        let at = |aside: f64, y: f64| plane.oriented(along + aside, plane.y.position(y));
        sheet.line_within(bounds, &[at(0.0, interval.low), at(0.0, interval.high)], pen);
        for end in [interval.low, interval.high] {
            sheet.line_within(bounds, &[at(-cap, end), at(cap, end)], pen);
        }
        if bounds.contains(at(0.0, *middle)) {
            dot(sheet, at(0.0, *middle), radius, ink, layer.light);
        }
    }
}
