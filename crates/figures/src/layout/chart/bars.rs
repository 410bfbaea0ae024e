//! Bars, side by side or stacked, and the values at their ends.

use std::collections::HashMap;

use words::Locale;

use super::Plane;
use crate::Chart;
use crate::geometry::Rect;
use crate::layout::sheet::Sheet;
use crate::layout::text::{Align, Font, Label};
use crate::model::layer::Mark;
use crate::palette::{faded, text_on};

const VALUE_FONT: Font = Font::SMALL;
const VALUE_GAP: f64 = 5.0;
const THICKEST: f64 = 72.0;
pub(super) const LIGHT_OPACITY: f64 = 0.45;

pub(super) struct Bar {
    pub x: f64,
    pub end: f64,
    start: f64,
    value: f64,
    layer: usize,
    item: usize,
    /// Its place among the bars that share its slot.
    lane: usize,
}

/// The layers of bars, each with its index in the chart.
fn layers(chart: &Chart) -> impl Iterator<Item = (usize, &[(f64, f64)])> {
    chart.layers.iter().enumerate().filter_map(|(index, layer)| match &layer.mark {
        Mark::Bars(bars) => Some((index, bars.as_slice())),
        _ => None,
    })
}

/// How many bars stand side by side. Layers that never meet at one `x` need no lanes.
pub(super) fn abreast(chart: &Chart) -> usize {
    let mut owners = HashMap::new();
    let meet = layers(chart).any(|(layer, bars)| {
        let mut drawn = bars.iter().filter(|(_, y)| y.is_finite());
        drawn.any(|(x, _)| *owners.entry(x.to_bits()).or_insert(layer) != layer)
    });
    if meet && !chart.stacked { layers(chart).count() } else { 1 }
}

pub(super) fn all(chart: &Chart) -> Vec<Bar> {
    let lanes = abreast(chart);
    let mut stacks = HashMap::new();
    let mut bars = Vec::new();
    for (order, (layer, values)) in layers(chart).enumerate() {
        for (item, &(x, y)) in
            values.iter().enumerate().filter(|(_, (x, y))| x.is_finite() && y.is_finite())
        {
            let top = stacks.entry((x.to_bits(), y < 0.0)).or_insert(0.0);
            let start = if chart.stacked { *top } else { 0.0 };
            *top = start + y;
            bars.push(Bar { x, start, end: *top, value: y, layer, item, lane: order % lanes });
        }
    }
    bars
}

/// The distance along `x` between the nearest bars.
pub(super) fn slot(chart: &Chart) -> f64 {
    let mut xs: Vec<f64> = layers(chart).flat_map(|(_, bars)| bars).map(|&(x, _)| x).collect();
    xs.sort_by(f64::total_cmp);
    let gaps = xs.windows(2).map(|pair| pair[1] - pair[0]).filter(|gap| gap.is_normal());
    gaps.reduce(f64::min).filter(|_| chart.x.category_names().is_none()).unwrap_or(1.0)
}

/// How bars share their slots, in pixels along `x`.
pub(super) struct Lanes {
    count: f64,
    pitch: f64,
}

impl Lanes {
    pub fn of_bars(chart: &Chart, plane: &Plane) -> Self {
        let count = abreast(chart) as f64;
        let last = plane.x.range().1;
        let slot = (plane.x.position(last) - plane.x.position(last - slot(chart))).abs();
        let filled = if chart.x.category_names().is_some() { 0.74 } else { 0.86 };
        Self { count, pitch: (slot * filled / count).min(THICKEST) }
    }

    pub fn new(count: usize, pitch: f64) -> Self {
        Self { count: count as f64, pitch }
    }

    /// The middle of a lane, from the middle of the slot.
    pub fn offset(&self, lane: usize) -> f64 {
        (lane as f64 - (self.count - 1.0) / 2.0) * self.pitch
    }

    fn rect(&self, bar: &Bar, plane: &Plane) -> Rect {
        let gap = if self.count > 1.0 { 1.5 } else { 0.0 };
        let half = (self.pitch - gap).max(0.75) / 2.0;
        let middle = plane.x.position(bar.x) + self.offset(bar.lane);
        let corner = |along: f64, y: f64| {
            plane
                .frame
                .nearest(plane.oriented(along, plane.y.position(y.clamp(f64::MIN, f64::MAX))))
        };
        Rect::spanning(corner(middle - half, bar.start), corner(middle + half, bar.end))
    }
}

/// Draws the bars of one layer.
pub(super) fn draw(sheet: &mut Sheet, chart: &Chart, plane: &Plane, layer_index: usize) {
    let layer = &chart.layers[layer_index];
    let lanes = Lanes::of_bars(chart, plane);
    let opacity = if layer.light { LIGHT_OPACITY } else { 1.0 };
    let labels_parts = chart.stacked && !layer.light && is_plain_and_few(chart);
    for bar in all(chart).iter().filter(|bar| bar.layer == layer_index) {
        let (rect, ink) = (lanes.rect(bar, plane), sheet.theme.colour(layer.colour_of(bar.item)));
        sheet.rect(rect, faded(ink, opacity));
        if labels_parts {
            let text = chart.y.format.bare(bar.value, sheet.locale);
            let label = Label::new(&text, rect.centre(), Align::Centre, Font::STRONG, text_on(ink));
            if rect.covers(label.bounds().grown(2.0, 0.0)) {
                sheet.text(label);
            }
        }
    }
}

/// Values are written only beside plain bars, where they cannot hide another mark.
fn is_plain_and_few(chart: &Chart) -> bool {
    let is_plain = !chart
        .has(|mark| mark.is_continuous() || matches!(mark, Mark::Points(_) | Mark::ErrorBars(_)));
    let is_few = chart
        .x
        .category_names()
        .is_some_and(|names| chart.horizontal || names.len() * abreast(chart) <= 12);
    is_plain && is_few && chart.has(Mark::is_bars) && !chart.y.hides_values()
}

/// Whether values stand beyond the ends of the bars. Those of a stack are written inside it.
pub(super) fn shows_values(chart: &Chart) -> bool {
    is_plain_and_few(chart) && !chart.stacked
}

/// The width that the values need to the right of horizontal bars.
pub(super) fn room_for_values(chart: &Chart, locale: Locale) -> f64 {
    if !(chart.horizontal && shows_values(chart)) {
        return 0.0;
    }
    let widths =
        all(chart).into_iter().map(|bar| VALUE_FONT.width(&chart.y.format.bare(bar.end, locale)));
    widths.fold(0.0, f64::max)
}

/// Writes each bar's value above it or to its right, if they all fit.
pub(super) fn values(sheet: &mut Sheet, chart: &Chart, plane: &Plane) {
    if !shows_values(chart) {
        return;
    }
    let lanes = Lanes::of_bars(chart, plane);
    let label = |bar: &Bar| {
        let rect = lanes.rect(bar, plane);
        let (at, align) = if plane.horizontal {
            ((rect.right + VALUE_GAP, rect.centre().1), Align::Left)
        } else {
            ((rect.centre().0, rect.top - VALUE_GAP - 3.0), Align::Centre)
        };
        Label::new(
            &chart.y.format.bare(bar.end, sheet.locale),
            at,
            align,
            VALUE_FONT,
            sheet.theme.text(),
        )
    };
    let labels: Vec<Label> =
        all(chart).iter().filter(|bar| plane.x.covers(bar.x)).map(label).collect();
    let fits = |label: &Label| {
        let bounds = label.bounds();
        let thickness = if plane.horizontal { bounds.height() } else { bounds.width() };
        sheet.left <= bounds.left && bounds.right <= sheet.right && thickness <= lanes.pitch + 1.0
    };
    if !labels.iter().all(fits) {
        return;
    }
    let may_meet_a_rule = chart.has(|mark| matches!(mark, Mark::YRule(_)));
    for label in labels {
        if may_meet_a_rule { sheet.backed_text(label) } else { sheet.text(label) }
    }
}
