//! Grid lines and the labels of ticks and categories.

use super::{Plane, bars, marks};
use crate::layout::ruler::Ruler;
use crate::layout::sheet::{Sheet, TALLEST_PLOT};
use crate::layout::text::{Align, Font, Label};
use crate::layout::ticks::{self, Run, Tick};
use crate::model::axis::Scale;
use crate::model::layer::Mark;
use crate::palette::faded;
use crate::{Axis, Chart, Colour};

const FONT: Font = Font::TICK;
const SIDE_GAP: f64 = 8.0;
const TICK_LENGTH: f64 = 4.0;
const LEAST_ROW_HEIGHT: f64 = 17.0;
/// A few rows are not spread over a whole screen.
const MOST_STRETCH: f64 = 2.0;
const MOST_NAME_LINES: usize = 3;
/// The share of the width that names down the side may take.
const SIDE_SHARE: f64 = 0.4;

/// The axis down the left, which settles the height of the plot and where it starts.
pub(super) struct Side {
    pub width: f64,
    pub height: f64,
    /// Each tick's value and lines.
    ticks: Vec<(f64, Vec<String>)>,
}

impl Side {
    pub fn new(sheet: &Sheet, chart: &Chart, (x, y): (Ruler, Ruler), usual_height: f64) -> Self {
        let (axis, ruler) = if chart.horizontal { (&chart.x, x) } else { (&chart.y, y) };
        let wrapped = |ticks: Vec<Tick>, most_lines| -> Vec<_> {
            let wrap = |label: &str| FONT.wrap(label, SIDE_SHARE * sheet.width(), most_lines);
            ticks.into_iter().map(|(value, label)| (value, wrap(&label))).collect()
        };
        let chosen = |height| {
            let ticks = ticks::choose(axis, &ruler.placed(0.0, height), Run::Upright, sheet.locale);
            (wrapped(ticks, 1), height)
        };
        let (ticks, height) = match axis.category_names() {
            Some(names) if chart.horizontal => {
                let names = wrapped(ticks::numbered(names), MOST_NAME_LINES);
                let least = LEAST_ROW_HEIGHT
                    * names.iter().map(|(_, lines)| lines.len()).sum::<usize>() as f64;
                let usual = rows_height(chart, &names);
                let height = (usual + sheet.stretch).clamp(least.min(usual), MOST_STRETCH * usual);
                if height > TALLEST_PLOT { chosen(TALLEST_PLOT) } else { (names, height) }
            }
            _ => chosen(usual_height),
        };
        let width = FONT.widest(ticks.iter().flat_map(|(_, lines)| lines)) + SIDE_GAP;
        Self { width: width.ceil(), height, ticks }
    }
}

/// The height that gives every category room for its name and its marks.
fn rows_height(chart: &Chart, names: &[(f64, Vec<String>)]) -> f64 {
    let lines = names.iter().map(|(_, lines)| lines.len()).max().unwrap_or(1);
    let marks = (17 * bars::abreast(chart)).max(11 * marks::whiskers_abreast(chart)) + 5;
    let roomy: f64 = match names.len() {
        ..=3 => 48.0,
        4..=8 => 32.0,
        _ => 22.0,
    };
    let row = roomy.max(lines as f64 * FONT.line_height() + 4.0).max(marks as f64);
    row * names.len().max(1) as f64
}

fn names_fit(names: &[String], width: f64) -> bool {
    names.iter().all(|name| FONT.fits(name, width / names.len() as f64 - 6.0, MOST_NAME_LINES))
}

/// Whether the categories are words that will not fit along the bottom, but would down the side.
pub(super) fn is_better_turned(chart: &Chart, width: f64) -> bool {
    chart.x.category_names().is_some_and(|names| {
        let are_words = names
            .iter()
            .any(|name| name.chars().filter(|letter| letter.is_alphabetic()).count() > 3);
        are_words
            && chart.header.is_none()
            && !chart.has(Mark::is_continuous)
            && !names_fit(names, width - 70.0)
    })
}

fn bottom_axis(chart: &Chart) -> &Axis {
    if chart.horizontal { &chart.y } else { &chart.x }
}

/// What lies behind the marks: the selection, the grid, and the labels down the side.
pub(super) fn backdrop(sheet: &mut Sheet, chart: &Chart, plane: &Plane, side: &Side) {
    let (theme, frame) = (sheet.theme, plane.frame);
    let (grid, axis) = (theme.grid(), theme.axis());
    let selected = chart
        .keys
        .iter()
        .position(|key| Some(key) == chart.selected.as_ref())
        .map(|index| index as f64);
    if let Some(x) = selected {
        let mut strip = plane.strip(x - 0.5, x + 0.5);
        if plane.horizontal {
            (strip.left, strip.right) = (sheet.left, sheet.right);
        }
        sheet.rect(strip, faded(theme.colour(Colour::Forecast), 0.13));
    }

    // Whiskers float, so stripes say whose they are.
    if marks::whiskers_abreast(chart) > 1 {
        let names = ticks::numbered(chart.x.category_names().unwrap_or_default());
        for (x, _) in names.into_iter().step_by(2) {
            sheet.rect(plane.strip(x - 0.5, x + 0.5), faded(grid, 0.4));
        }
    }

    for (value, lines) in &side.ticks {
        let y = plane.side().position(*value);
        if !plane.horizontal {
            sheet.hairline((frame.left, y), (frame.right, y), grid);
        }
        let first_line = y - lines.len().saturating_sub(1) as f64 * FONT.line_height() / 2.0;
        let ink = if plane.horizontal { theme.text() } else { theme.muted() };
        sheet.lines(lines, (frame.left - SIDE_GAP, first_line), Align::Right, FONT, ink);
    }

    let bottom = bottom_axis(chart);
    let is_gridded = plane.horizontal || chart.has(|mark| matches!(mark, Mark::Diagonal));
    if bottom.category_names().is_none() {
        for (value, _) in ticks::choose(bottom, plane.bottom(), Run::Across, sheet.locale) {
            let x = plane.bottom().position(value);
            if is_gridded {
                sheet.hairline((x, frame.top), (x, frame.bottom), grid);
            }
            sheet.hairline((x, frame.bottom), (x, frame.bottom + TICK_LENGTH), axis);
        }
    }
    sheet.hairline((frame.left, frame.bottom), (frame.right, frame.bottom), axis);
    if chart.y.scale == Scale::Linear && plane.y.covers(0.0) {
        let (first, last) = plane.x.range();
        sheet.hairline(plane.point((first, 0.0)), plane.point((last, 0.0)), axis);
    }
}

/// Labels the bottom axis at the cursor, and moves the cursor past it.
pub(super) fn bottom_labels(sheet: &mut Sheet, chart: &Chart, plane: &Plane) {
    let (axis, ruler) = (bottom_axis(chart), plane.bottom());
    sheet.cursor += TICK_LENGTH + 2.0;
    match axis.category_names() {
        Some(names) if names_fit(names, ruler.length()) => wrapped_names(sheet, names, ruler),
        _ => tick_labels(sheet, &ticks::choose(axis, ruler, Run::Across, sheet.locale), ruler),
    }
    sheet.bottom_label(&axis.label, plane.frame);
}

fn wrapped_names(sheet: &mut Sheet, names: &[String], ruler: &Ruler) {
    let mut most_lines = 0;
    for (slot, name) in ticks::numbered(names) {
        let lines = FONT.wrap(&name, ruler.length() / names.len() as f64 - 6.0, MOST_NAME_LINES);
        let at = (ruler.position(slot), sheet.cursor + FONT.line_height() / 2.0);
        sheet.lines(&lines, at, Align::Centre, FONT, sheet.theme.text());
        most_lines = most_lines.max(lines.len());
    }
    sheet.cursor += most_lines as f64 * FONT.line_height();
}

/// Sets a row of labels at the cursor. One that the edge pushes into its neighbour is left out.
pub(in crate::layout) fn tick_labels(sheet: &mut Sheet, ticks: &[Tick], ruler: &Ruler) {
    let mut previous = None;
    for (value, text) in ticks {
        let at = (ruler.position(*value), sheet.cursor + FONT.line_height() / 2.0);
        let text = FONT.shorten(text, sheet.width());
        let label = Label::new(&text, at, Align::Centre, FONT, sheet.theme.muted())
            .kept_between(sheet.left, sheet.right);
        if !previous.is_some_and(|previous| label.bounds().overlaps(previous)) {
            previous = Some(label.bounds().grown(3.0, 0.0));
            sheet.text(label);
        }
    }
    sheet.cursor += FONT.line_height();
}
