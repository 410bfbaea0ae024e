//! The legend of a chart.

use std::mem::discriminant;

use super::{marks, rules};
use crate::layout::legend::{self, Glyph, Key};
use crate::layout::sheet::{Pen, Sheet};
use crate::model::layer::Mark;
use crate::palette::faded;
use crate::{Chart, Theme};

/// Sets one key for each label at the cursor, and moves the cursor past them. The labels that are
/// `written` beside their lines need none.
pub(super) fn legend(sheet: &mut Sheet, charts: &[Chart], written: &[&String]) {
    let mut seen = written.to_vec();
    let mut keys = Vec::new();
    for chart in charts {
        for (index, layer) in chart.layers.iter().enumerate() {
            let is_said_already = layer.label.is_empty()
                || seen.contains(&&layer.label)
                || (layer.label == chart.y.label && chart.layers.len() == 1);
            if !is_said_already && let Some(glyph) = glyph(chart, index, sheet.theme) {
                seen.push(&layer.label);
                keys.push(Key::Single(glyph, layer.label.clone()));
            }
        }
    }
    if !keys.is_empty() {
        sheet.cursor += 2.0;
        legend::lay_out(sheet, &keys);
        sheet.cursor += 10.0;
    }
}

/// A layer's sample, unless it has nothing to show or is labelled where it is drawn.
fn glyph(chart: &Chart, index: usize, theme: Theme) -> Option<Glyph> {
    let layer = &chart.layers[index];
    let (pen, fill) = (marks::pen(layer, theme), marks::fill(layer, theme));
    let has_data = layer.mark.has_data();
    Some(match layer.mark {
        Mark::XRule(_) | Mark::YRule(_) | Mark::Marker(_) => {
            return rules::is_in_legend(chart, layer).then_some(Glyph::Line(pen));
        }
        Mark::Diagonal => Glyph::Line(pen),
        Mark::Span { .. } => Glyph::Patch(fill),
        Mark::Band(_) if !has_data => return None,
        Mark::Band(_) | Mark::Tail { .. } => {
            Glyph::Patch(faded(fill, stacked_opacity(chart, index, theme)))
        }
        _ if !has_data => return None,
        Mark::Line(_) | Mark::Steps(_) | Mark::Area(_) => Glyph::Line(pen),
        Mark::Members(_) => Glyph::Line(Pen { ink: faded(pen.ink, 0.7), ..pen }),
        Mark::Points(_) => Glyph::Dot { ink: pen.ink, hollow: layer.light },
        Mark::ErrorBars(_) => Glyph::Whisker(pen.ink),
        Mark::Bars(_) | Mark::Blocks(_) => Glyph::Patch(fill),
        Mark::Boxes(_) => Glyph::Box(pen.ink),
    })
}

/// How dark a band looks over the wider ones of its colour.
fn stacked_opacity(chart: &Chart, index: usize, theme: Theme) -> f64 {
    let top = &chart.layers[index];
    let beneath = chart.layers[..=index].iter().filter(|layer| {
        layer.colour == top.colour
            && (discriminant(&layer.mark) == discriminant(&top.mark)
                || matches!(layer.mark, Mark::Area(_)))
    });
    1.0 - beneath.map(|layer| 1.0 - marks::fill(layer, theme).3).product::<f64>()
}
