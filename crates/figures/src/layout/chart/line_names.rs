//! Names written at the ends of their lines, which spares the reader a look at the legend.

use super::Plane;
use super::rules::label_ink;
use crate::geometry::is_finite;
use crate::layout::ruler::Ruler;
use crate::layout::sheet::{Pen, Sheet};
use crate::layout::text::{Align, Font};
use crate::model::layer::Mark;
use crate::{Chart, Layer};

const FONT: Font = Font::TICK;
const LEAST_CHART_WIDTH: f64 = 640.0;
const WIDEST: f64 = 130.0;
const MOST_LINES: usize = 2;
const MOST_NAMES: usize = 5;
const GAP: f64 = 14.0;
/// A line that stops short of this share of the axis is too far from the margin.
const LEAST_REACH: f64 = 0.9;

#[derive(Default)]
pub(super) struct LineNames<'a> {
    /// Each line, its last point and its name, wrapped.
    ends: Vec<(&'a Layer, (f64, f64), Vec<String>)>,
    /// The margin that they need.
    pub width: f64,
}

impl<'a> LineNames<'a> {
    /// Every named line of the chart, or none if any lacks room.
    pub fn new(sheet: &Sheet, chart: &'a Chart, (x, y): (Ruler, Ruler)) -> Self {
        let end = |layer: &'a Layer| match &layer.mark {
            Mark::Line(points) if !layer.label.is_empty() => {
                let last = points.iter().copied().rfind(|&point| is_finite(point))?;
                Some((layer, last, FONT.wrap(&layer.label, WIDEST, MOST_LINES)))
            }
            _ => None,
        };
        let ends: Vec<_> = chart.layers.iter().filter_map(end).collect();
        let has_room = |(layer, last, _): &(&Layer, (f64, f64), _)| {
            x.position(last.0) >= LEAST_REACH
                && y.covers(last.1)
                && FONT.fits(&layer.label, WIDEST, MOST_LINES)
        };
        let is_wide = sheet.width() >= LEAST_CHART_WIDTH && !chart.horizontal;
        if !(is_wide && (2..=MOST_NAMES).contains(&ends.len()) && ends.iter().all(has_room)) {
            return Self::default();
        }
        Self { width: GAP + FONT.widest(ends.iter().flat_map(|(.., lines)| lines)), ends }
    }

    pub fn labels(&self) -> Vec<&'a String> {
        self.ends.iter().map(|(layer, ..)| &layer.label).collect()
    }

    pub fn draw(mut self, sheet: &mut Sheet, plane: &Plane) {
        self.ends.sort_by(|(_, a, _), (_, b, _)| b.1.total_cmp(&a.1));
        let height = |lines: &Vec<String>| lines.len() as f64 * FONT.line_height() + 2.0;
        let mut still_to_come: f64 = self.ends.iter().map(|(.., lines)| height(lines)).sum();
        let mut free_from = plane.frame.top;
        for (layer, last, lines) in &self.ends {
            let end = plane.point(*last);
            let top = (end.1 - FONT.line_height() / 2.0)
                .min(plane.frame.bottom - still_to_come)
                .max(free_from);
            let at = (plane.frame.right + GAP, top + FONT.line_height() / 2.0);
            let leader = [(plane.frame.right + 2.0, end.1), (at.0 - 3.0, at.1)];
            sheet.line(&leader, Pen::solid(sheet.theme.colour(layer.colour), 1.0));
            sheet.lines(lines, at, Align::Left, FONT, label_ink(sheet, layer));
            free_from = top + height(lines);
            still_to_come -= height(lines);
        }
    }
}
