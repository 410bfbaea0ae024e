//! Lays out a heat map.

use super::classes::Classes;
use super::ruler::Ruler;
use super::sheet::{Sheet, TALLEST_PLOT};
use super::text::{Align, Font};
use super::ticks::{Run, numbered, thinned};
use crate::geometry::Rect;
use crate::hover::Region;
use crate::{Axis, HeatMap};

/// Smaller cells are drawn without a gap between them.
const LEAST_SPACED_CELL: f64 = 9.0;

pub(super) fn lay_out(sheet: &mut Sheet, heat_map: &HeatMap) {
    let HeatMap { rows, columns, readings, shading } = heat_map;
    let (font, muted) = (Font::TICK, sheet.theme.muted());
    sheet.paragraph(&rows.label, Font::LABEL, muted);
    sheet.clear_stamp();

    let name_width = font.widest(&rows.names).min(0.35 * sheet.width());
    let row_count = rows.names.len().max(1) as f64;
    // Rows named in words must each keep their name; numbered ones can be thinned.
    let least_height = if name_width > 60.0 { 16.0 } else { 2.0 };
    let row_height = (340.0 / row_count).clamp(least_height, 30.0).round();
    let row_height = row_height.min(TALLEST_PLOT / row_count);
    let left = sheet.left + name_width + 8.0;
    let frame = Rect::sized((left, sheet.cursor + 6.0), sheet.right - left, row_height * row_count);
    let column_width = frame.width() / columns.names.len().max(1) as f64;

    let classes = Classes::new(shading, readings.iter().flatten().copied(), sheet.theme);
    // Whole pixels make the gaps even. Without gaps, cells overlap so that no seam shows.
    let gap = if row_height.min(column_width) < LEAST_SPACED_CELL { -0.75 } else { 1.0 };
    let corner = |column: usize, row: usize| {
        let (x, y) = (column as f64 * column_width, row as f64 * row_height);
        ((frame.left + x).round(), (frame.top + y).round())
    };
    for (row, readings) in readings.iter().enumerate() {
        for (column, &reading) in readings.iter().enumerate() {
            let (right, bottom) = corner(column + 1, row + 1);
            let cell = Rect::spanning(corner(column, row), (right - gap, bottom - gap));
            sheet.rect(cell, classes.ink(reading));
        }
    }

    let slots = |names: &[String]| Ruler::fitting(&Axis::categories("", names), &[], 0.0);
    let down = slots(&rows.names).placed(frame.top, frame.bottom);
    for (row, name) in thinned(numbered(&rows.names), &down, Run::Upright) {
        let at = (frame.left - 8.0, down.position(row));
        sheet.lines(&[font.shorten(&name, name_width)], at, Align::Right, font, muted);
    }
    sheet.cursor = frame.bottom + 4.0;
    let across = slots(&columns.names).placed(frame.left, frame.right);
    let ticks = thinned(numbered(&columns.names), &across, Run::Across);
    super::chart::tick_labels(sheet, &ticks, &across);
    sheet.bottom_label(&columns.label, frame);

    sheet.cursor += 10.0;
    classes.legend(sheet);
    sheet.regions.push(Region::HeatMap(Box::new(heat_map.clone()), frame));
}
