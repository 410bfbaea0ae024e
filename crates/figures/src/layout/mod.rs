//! Turns a figure into shapes in CSS pixels, from the top down.

mod chart;
mod classes;
mod heat_map;
mod legend;
mod map;
mod polygons;
mod ruler;
mod sea;
mod sheet;
mod text;
mod ticks;

pub(crate) use chart::Plane;
pub(crate) use map::Projection;
pub(crate) use sheet::{Picture, Shape};
pub(crate) use text::{Align, Label, printable};

use crate::{Content, Figure, Style};
use sheet::Sheet;
use text::Font;

pub(crate) fn lay_out(figure: &Figure, style: &Style, width: f64) -> Picture {
    on(Sheet::new(style, width), figure, style, None)
}

/// The same at a given height, as far as the plot can shrink and still be read.
pub(crate) fn lay_out_within(figure: &Figure, style: &Style, width: f64, height: f64) -> Picture {
    let mut sheet = Sheet::new(style, width);
    // A map is too slow to lay out twice, and measures its legend instead.
    if !figure.is_map() {
        sheet.stretch = height - lay_out(figure, style, width).height;
    }
    on(sheet, figure, style, Some(height))
}

fn on(mut sheet: Sheet, figure: &Figure, style: &Style, height: Option<f64>) -> Picture {
    if let Some(stamp) = &figure.stamp {
        sheet.stamp(stamp);
    }
    if style.titled {
        sheet.paragraph(&figure.title, Font::TITLE, style.theme.text());
        sheet.cursor += 8.0;
    }
    match &figure.content {
        content if content.is_blank() => sheet.blank(),
        Content::Chart(chart) => chart::single(&mut sheet, chart),
        Content::Panels(panels) => chart::panels(&mut sheet, &panels.charts),
        Content::HeatMap(heat_map) => heat_map::lay_out(&mut sheet, heat_map),
        Content::Map(map) => map::lay_out(&mut sheet, map, height),
    }
    if style.titled && !figure.caption.is_empty() {
        sheet.cursor += 10.0;
        sheet.paragraph(&figure.caption, Font::LABEL, style.theme.muted());
    }
    sheet.finish()
}
