//! Lays out charts: the legend, the axes, the marks and then the rules.

mod axes;
mod bars;
mod days;
mod extent;
mod keys;
mod line_names;
mod marks;
mod rules;

pub(super) use axes::tick_labels;

use super::ruler::Ruler;
use super::sheet::Sheet;
use super::text::Font;
use crate::Chart;
use crate::geometry::{Point, Rect};
use crate::hover::Region;
use crate::model::layer::Mark;
use axes::Side;
use line_names::LineNames;

const LEAST_PLOT_HEIGHT: f64 = 150.0;
const LEAST_PANEL_HEIGHT: f64 = 96.0;
/// Leaves room for half of a dot on the right edge.
const RIGHT_MARGIN: f64 = 6.0;

/// From a chart's values to pixels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Plane {
    pub frame: Rect,
    pub x: Ruler,
    pub y: Ruler,
    /// Whether `x` runs down the side and `y` along the bottom.
    pub horizontal: bool,
}

impl Plane {
    fn new(frame: Rect, (x, y): (Ruler, Ruler), horizontal: bool) -> Self {
        let (x, y) = if horizontal {
            (x.placed(frame.top, frame.bottom), y.placed(frame.left, frame.right))
        } else {
            (x.placed(frame.left, frame.right), y.placed(frame.bottom, frame.top))
        };
        Self { frame, x, y, horizontal }
    }

    pub fn point(&self, (x, y): (f64, f64)) -> Point {
        self.oriented(self.x.position(x), self.y.position(y))
    }

    /// The point at these pixels along `x` and along `y`.
    fn oriented(&self, along_x: f64, along_y: f64) -> Point {
        if self.horizontal { (along_y, along_x) } else { (along_x, along_y) }
    }

    /// The strip across the whole frame between two values of `x`.
    fn strip(&self, from: f64, to: f64) -> Rect {
        let corner = |x, y| self.oriented(self.x.position_within(x), self.y.position_within(y));
        Rect::spanning(corner(from, f64::NEG_INFINITY), corner(to, f64::INFINITY))
    }

    pub fn bottom(&self) -> &Ruler {
        if self.horizontal { &self.y } else { &self.x }
    }

    fn side(&self) -> &Ruler {
        if self.horizontal { &self.x } else { &self.y }
    }
}

fn usual_height(sheet: &Sheet) -> f64 {
    (130.0 + 0.22 * sheet.width()).clamp(200.0, 360.0).round()
}

pub(super) fn single(sheet: &mut Sheet, chart: &Chart) {
    let chart = &Chart {
        horizontal: chart.horizontal || axes::is_better_turned(chart, sheet.width()),
        ..chart.clone()
    };
    let height = if chart.has(|mark| matches!(mark, Mark::Diagonal)) {
        (0.75 * sheet.width()).clamp(200.0, 380.0)
    } else {
        usual_height(sheet)
    };
    let rulers = extent::rulers(chart, std::slice::from_ref(chart));
    let side =
        Side::new(sheet, chart, rulers, (height.round() + sheet.stretch).max(LEAST_PLOT_HEIGHT));
    if let Some(header) = &chart.header {
        let across = rulers.0.placed(sheet.left + side.width, sheet.right - RIGHT_MARGIN);
        days::header(sheet, chart, header, &across);
        let plane = plot(sheet, chart, rulers, &side, (side.width, 0.0));
        days::footer(sheet, chart, &plane);
        return keys::legend(sheet, std::slice::from_ref(chart), &[]);
    }
    let names = LineNames::new(sheet, chart, rulers);
    keys::legend(sheet, std::slice::from_ref(chart), &names.labels());
    let plane = plot(sheet, chart, rulers, &side, (side.width, names.width));
    names.draw(sheet, &plane);
    axes::bottom_labels(sheet, chart, &plane);
}

pub(super) fn panels(sheet: &mut Sheet, charts: &[Chart]) {
    keys::legend(sheet, charts, &[]);
    let is_shared = charts
        .windows(2)
        .all(|pair| pair[0].x == pair[1].x && !pair[0].horizontal && !pair[1].horizontal);
    let height = (1.8 * usual_height(sheet) / charts.len() as f64).round();
    let height = height.max(LEAST_PANEL_HEIGHT).min(usual_height(sheet));
    let prepared: Vec<_> = charts
        .iter()
        .map(|chart| {
            let rulers =
                extent::rulers(chart, if is_shared { charts } else { std::slice::from_ref(chart) });
            (chart, rulers, Side::new(sheet, chart, rulers, height))
        })
        .collect();
    let side_width = prepared.iter().map(|(.., side)| side.width).fold(0.0, f64::max);
    for (index, (chart, rulers, side)) in prepared.iter().enumerate() {
        let plane = plot(sheet, chart, *rulers, side, (side_width, 0.0));
        let is_last = index + 1 == charts.len();
        if is_last || !is_shared {
            axes::bottom_labels(sheet, chart, &plane);
        }
        if !is_last {
            sheet.cursor += 14.0;
        }
    }
}

/// Draws all but the labels of the bottom axis, and leaves the cursor on that axis.
fn plot(
    sheet: &mut Sheet,
    chart: &Chart,
    rulers: (Ruler, Ruler),
    side: &Side,
    (side_width, names_width): (f64, f64),
) -> Plane {
    let heading = if chart.horizontal { &chart.x.label } else { &chart.y.label };
    sheet.paragraph(heading, Font::LABEL, sheet.theme.muted());
    sheet.clear_stamp();

    let left = sheet.left + side_width;
    let width = sheet.right
        - left
        - RIGHT_MARGIN
        - names_width
        - bars::room_for_values(chart, sheet.locale).min(sheet.width() / 4.0);
    let plane_at = |top: f64| {
        Plane::new(Rect::sized((left, top), width, side.height), rulers, chart.horizontal)
    };
    let flags = rules::Flags::new(sheet, chart, &plane_at(0.0));
    let plane = plane_at(
        (sheet.cursor + flags.height() + if chart.horizontal { 4.0 } else { 10.0 }).round(),
    );

    axes::backdrop(sheet, chart, &plane, side);
    marks::draw(sheet, chart, &plane);
    rules::draw(sheet, chart, &plane, &flags);
    bars::values(sheet, chart, &plane);
    sheet.cursor = plane.frame.bottom;
    sheet.regions.push(Region::Chart(Box::new(chart.clone()), plane));
    plane
}
