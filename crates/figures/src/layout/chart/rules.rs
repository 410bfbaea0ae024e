//! Reference lines, and labels for them that stay clear of the data.
//!
//! A lone upright rule carries its label on a flag above the plot. Other rules are named in the
//! legend, unless two look alike.

use super::{Plane, marks};
use crate::geometry::Rect;
use crate::layout::sheet::{PILL_HEIGHT, Pen, Sheet};
use crate::layout::text::{Align, Font, Label};
use crate::model::layer::Mark;
use crate::{Chart, Colour, Layer};

const FLAG_HEIGHT: f64 = 17.0;
const HANDLE_GAP: f64 = 4.0;
/// The room for an arrow at each end of a marker's handle.
const ARROW_ROOM: f64 = 17.0;

/// A rule's value, and whether it is drawn upright.
fn rule(chart: &Chart, layer: &Layer) -> Option<(f64, bool)> {
    match layer.mark {
        Mark::XRule(x) | Mark::Marker(x) => Some((x, !chart.horizontal)),
        Mark::YRule(y) => Some((y, chart.horizontal)),
        _ => None,
    }
    .filter(|(value, _)| value.is_finite())
}

fn is_marker(layer: &Layer) -> bool {
    matches!(layer.mark, Mark::Marker(_))
}

pub(super) fn is_in_legend(chart: &Chart, layer: &Layer) -> bool {
    let Some((_, is_upright)) = rule(chart, layer).filter(|_| !is_marker(layer)) else {
        return false;
    };
    let mut fellows = chart.layers.iter().filter(|other| {
        rule(chart, other).is_some_and(|(_, upright)| upright == is_upright)
            && !other.label.is_empty()
            && other.label != layer.label
    });
    let is_alone = fellows.clone().next().is_none();
    let has_double = fellows.any(|other| other.colour == layer.colour && !is_marker(other));
    !(has_double || is_upright && is_alone)
}

struct Flag<'a> {
    layer: &'a Layer,
    x: f64,
    /// The label, at its height above the top of the plot.
    label: Label,
}

impl Flag<'_> {
    fn crowds(&self, label: &Label) -> bool {
        !self.label.text.is_empty() && self.label.bounds().grown(8.0, 0.0).overlaps(label.bounds())
    }
}

/// The upright rules, with their labels in rows above the plot.
pub(super) struct Flags<'a>(Vec<Flag<'a>>);

impl<'a> Flags<'a> {
    /// A marker has the lowest row to itself, so that nothing shifts while it is dragged.
    pub fn new(sheet: &Sheet, chart: &'a Chart, plane: &Plane) -> Self {
        let lowest =
            if chart.layers.iter().any(is_marker) { PILL_HEIGHT + 2.0 * HANDLE_GAP } else { 0.0 };
        let mut flags: Vec<Flag> = Vec::new();
        for layer in &chart.layers {
            let Some((value, true)) = rule(chart, layer) else {
                continue;
            };
            if !(is_marker(layer) || plane.bottom().covers(value)) {
                continue;
            }
            let x = plane.bottom().position_within(value);
            let (font, ink, margin, y) = if is_marker(layer) {
                (Font::STRONG, sheet.theme.paper(), ARROW_ROOM, -PILL_HEIGHT / 2.0 - HANDLE_GAP)
            } else {
                (Font::TICK, label_ink(sheet, layer), 0.0, -lowest - FLAG_HEIGHT / 2.0)
            };
            let text = if is_in_legend(chart, layer) { "" } else { &layer.label };
            let text = font.shorten(text, sheet.width() - 2.0 * margin);
            let mut label = Label::new(&text, (x, y), Align::Centre, font, ink)
                .kept_between(sheet.left + margin, sheet.right - margin);
            while !is_marker(layer) && flags.iter().any(|flag| flag.crowds(&label)) {
                label.at.1 -= FLAG_HEIGHT;
            }
            flags.push(Flag { layer, x, label });
        }
        flags.sort_by_key(|flag| is_marker(flag.layer));
        Self(flags)
    }

    pub fn height(&self) -> f64 {
        let shown =
            self.0.iter().filter(|flag| is_marker(flag.layer) || !flag.label.text.is_empty());
        shown.map(|flag| 5.0 - flag.label.at.1).fold(0.0, f64::max)
    }
}

/// Greys and ambers are too faint for text.
pub(super) fn label_ink(sheet: &Sheet, layer: &Layer) -> crate::palette::Ink {
    match layer.colour {
        Colour::Forecast | Colour::Danger | Colour::Observed | Colour::Above | Colour::Below => {
            sheet.theme.colour(layer.colour)
        }
        _ => sheet.theme.muted(),
    }
}

pub(super) fn draw(sheet: &mut Sheet, chart: &Chart, plane: &Plane, flags: &Flags) {
    let frame = plane.frame;
    level_rules(sheet, chart, plane);
    for Flag { layer, x, label } in &flags.0 {
        let rise = if label.text.is_empty() && !is_marker(layer) { 0.0 } else { label.at.1 + 7.0 };
        sheet.line(&[(*x, frame.bottom), (*x, frame.top + rise)], marks::pen(layer, sheet.theme));
    }
    for Flag { layer, label, x } in &flags.0 {
        sides(layer).into_iter().for_each(|words| write_sides(sheet, frame, *x, words));
        let label = Label { at: (label.at.0, frame.top + label.at.1), ..label.clone() };
        if is_marker(layer) {
            handle(sheet, label, marks::pen(layer, sheet.theme));
        } else if !label.text.is_empty() {
            sheet.backed_text(label);
        }
    }
}

/// What a marker says of what lies before it and after it.
pub(super) fn sides(layer: &Layer) -> Option<&[String; 2]> {
    layer.item_names.first_chunk().filter(|_| is_marker(layer))
}

/// Near an edge both move inwards, so that neither is cut off.
fn write_sides(sheet: &mut Sheet, frame: Rect, x: f64, [before, after]: &[String; 2]) {
    const GAP: f64 = 9.0;
    let fits = |font: &Font| font.width(before) + font.width(after) + 4.0 * GAP <= frame.width();
    let font = [Font::LARGE, Font::TITLE].into_iter().find(fits).unwrap_or(Font::STRONG);
    let x = x.min(frame.right - font.width(after) - GAP).max(frame.left + font.width(before) + GAP);
    let (theme, y) = (sheet.theme, frame.top + font.size / 2.0 + 2.0);
    let [holds, fails] = [Colour::Forecast, Colour::Danger].map(|colour| theme.colour(colour));
    sheet.backed_text(Label::new(before, (x - GAP, y), Align::Right, font, holds));
    sheet.backed_text(Label::new(after, (x + GAP, y), Align::Left, font, fails));
}

/// A pill with an arrow at each end.
fn handle(sheet: &mut Sheet, label: Label, pen: Pen) {
    let bounds = label.bounds().grown(ARROW_ROOM, (PILL_HEIGHT - label.font.size) / 2.0);
    sheet.pill(bounds, pen.ink);
    let y = label.at.1;
    for (tip, inwards) in [(bounds.left + 6.0, 5.0), (bounds.right - 6.0, -5.0)] {
        sheet.grip(vec![(tip, y), (tip + inwards, y - 4.0), (tip + inwards, y + 4.0)], label.ink);
    }
    sheet.text(label);
}

fn level_rules(sheet: &mut Sheet, chart: &Chart, plane: &Plane) {
    let frame = plane.frame;
    let mut labels: Vec<Label> = Vec::new();
    for layer in &chart.layers {
        let Some((value, false)) = rule(chart, layer) else {
            continue;
        };
        if !plane.side().covers(value) {
            continue;
        }
        let y = plane.side().position(value);
        sheet.line(&[(frame.left, y), (frame.right, y)], marks::pen(layer, sheet.theme));
        if layer.label.is_empty() || is_in_legend(chart, layer) {
            continue;
        }
        let text = Font::SMALL.shorten(&layer.label, frame.width() - 8.0);
        let sides = [(frame.left + 4.0, Align::Left), (frame.right - 4.0, Align::Right)];
        let spots =
            [y - 9.0, y + 9.0].into_iter().flat_map(|y| sides.map(|(x, align)| ((x, y), align)));
        let is_free = |bounds: Rect| {
            frame.covers(bounds)
                && !labels.iter().any(|label| label.bounds().grown(4.0, 1.0).overlaps(bounds))
        };
        let mut choices = spots
            .map(|(at, align)| Label::new(&text, at, align, Font::SMALL, label_ink(sheet, layer)));
        labels.extend(choices.find(|label| is_free(label.bounds())));
    }
    labels.into_iter().for_each(|label| sheet.backed_text(label));
}
