//! The surface that a figure is laid out on.

use std::f64::consts::FRAC_PI_2;

use words::{Locale, say};

use super::text::{Align, Font, Label};
use crate::format::phrases;
use crate::geometry::{Point, Rect, dashes};
use crate::hover::Region;
use crate::palette::Ink;
use crate::{Hits, Style, Theme, Viewport};

const WIDTHS: (f64, f64) = (200.0, 8000.0);
const BLANK_HEIGHT: f64 = 96.0;
const MOST_PARAGRAPH_LINES: usize = 12;
/// Browsers refuse a much taller canvas on a dense screen.
pub(super) const TALLEST_PLOT: f64 = 3600.0;
pub(super) const PILL_HEIGHT: f64 = 20.0;

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Rect(Rect, Ink),
    Polygon(Vec<Point>, Ink),
    /// A polygon that invites dragging, and so is left out of exports.
    Grip(Vec<Point>, Ink),
    /// A line and its width.
    Line(Vec<Point>, Ink, f64),
    /// A disc and its radius.
    Disc(Point, f64, Ink),
    Text(Label),
}

/// A figure that is ready to paint.
pub(crate) struct Picture {
    pub width: f64,
    pub height: f64,
    pub paper: Ink,
    pub shapes: Vec<Shape>,
    pub hits: Hits,
}

impl Picture {
    /// The picture as it is saved or printed.
    pub fn still(mut self) -> Self {
        self.shapes.retain(|shape| !matches!(shape, Shape::Grip(..)));
        self
    }
}

#[derive(Clone, Copy)]
pub(super) struct Pen {
    pub ink: Ink,
    pub width: f64,
    pub dashed: bool,
}

impl Pen {
    pub fn solid(ink: Ink, width: f64) -> Self {
        Self { ink, width, dashed: false }
    }
}

pub(super) struct Sheet {
    pub theme: Theme,
    pub locale: Locale,
    pub viewport: Viewport,
    pub left: f64,
    pub right: f64,
    /// Where the next row begins.
    pub cursor: f64,
    pub regions: Vec<Region>,
    /// How much taller than usual the plot is to be.
    pub stretch: f64,
    shapes: Vec<Shape>,
    /// The stamp and its margin, which the first rows flow around.
    stamp: Option<Rect>,
}

impl Sheet {
    pub fn new(style: &Style, width: f64) -> Self {
        // An export stands alone, while a page has margins of its own.
        let margin = if style.titled { 16.0 } else { 2.0 };
        Self {
            theme: style.theme,
            locale: style.locale,
            viewport: style.viewport,
            left: margin,
            right: width.max(WIDTHS.0).min(WIDTHS.1) - margin,
            cursor: margin,
            regions: Vec::new(),
            stretch: 0.0,
            shapes: Vec::new(),
            stamp: None,
        }
    }

    pub fn finish(self) -> Picture {
        Picture {
            width: self.right + self.left,
            height: (self.cursor + self.left).ceil(),
            paper: self.theme.paper(),
            shapes: self.shapes,
            hits: Hits { locale: self.locale, regions: self.regions },
        }
    }

    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    /// The width left for a row at the cursor.
    pub fn row_width(&self) -> f64 {
        match self.stamp {
            Some(stamp) if self.cursor < stamp.bottom => stamp.left - self.left,
            _ => self.width(),
        }
    }

    /// Moves the cursor below the stamp, for what needs the whole width.
    pub fn clear_stamp(&mut self) {
        if let Some(stamp) = self.stamp.take() {
            self.cursor = self.cursor.max(stamp.bottom + 4.0);
        }
    }

    pub fn stamp(&mut self, text: &str) {
        let (ground, letters) = self.theme.stamp();
        let text = Font::STRONG.shorten(text, self.width() - PILL_HEIGHT);
        let width = Font::STRONG.width(&text) + PILL_HEIGHT;
        let bounds = Rect::sized((self.right - width, self.cursor), width, PILL_HEIGHT);
        self.pill(bounds, ground);
        self.text(Label::new(&text, bounds.centre(), Align::Centre, Font::STRONG, letters));
        self.stamp = Some(bounds.grown(10.0, 0.0));
        if width > 0.4 * self.width() {
            self.clear_stamp();
        }
    }

    /// Says that there is no data, where a plot would have been.
    pub fn blank(&mut self) {
        self.clear_stamp();
        let frame = Rect::sized((self.left, self.cursor), self.width(), BLANK_HEIGHT);
        let text = say!(phrases(self.locale), "figure-no-data");
        self.outline(frame, Pen::solid(self.theme.grid(), 1.0));
        self.lines(&[text], frame.centre(), Align::Centre, Font::LABEL, self.theme.muted());
        self.cursor = frame.bottom;
    }

    /// Sets wrapped text at the cursor, and moves the cursor past it.
    pub fn paragraph(&mut self, text: &str, font: Font, ink: Ink) {
        for line in font.wrap(text, self.row_width(), MOST_PARAGRAPH_LINES) {
            let at = (self.left, self.cursor + font.line_height() / 2.0);
            self.text(Label::new(&line, at, Align::Left, font, ink));
            self.cursor += font.line_height();
        }
    }

    /// Sets lines one under another, the first at `at`.
    pub fn lines(&mut self, lines: &[String], at: Point, align: Align, font: Font, ink: Ink) {
        for (index, line) in lines.iter().enumerate() {
            let at = (at.0, at.1 + index as f64 * font.line_height());
            self.text(Label::new(line, at, align, font, ink).kept_between(self.left, self.right));
        }
    }

    /// Sets the label of a bottom axis at the cursor, and moves the cursor past it.
    pub fn bottom_label(&mut self, text: &str, frame: Rect) {
        let font = Font::LABEL;
        let lines = font.wrap(text, self.width(), 3);
        if !lines.is_empty() {
            let at = (frame.centre().0, self.cursor + 4.0 + font.line_height() / 2.0);
            self.lines(&lines, at, Align::Centre, font, self.theme.muted());
            self.cursor += 4.0 + lines.len() as f64 * font.line_height();
        }
    }

    pub fn text(&mut self, label: Label) {
        self.shapes.push(Shape::Text(label));
    }

    /// Text on a patch of paper, so that it can be read over lines.
    pub fn backed_text(&mut self, label: Label) {
        self.rect(label.bounds().grown(2.0, 1.0), self.theme.paper());
        self.text(label);
    }

    pub fn rect(&mut self, rect: Rect, ink: Ink) {
        self.shapes.push(Shape::Rect(rect, ink));
    }

    /// How tall some rows would be, were they set at this width.
    pub fn measure(&self, rows: impl FnOnce(&mut Self)) -> f64 {
        let (regions, shapes) = (Vec::new(), Vec::new());
        let mut scratch = Self { cursor: 0.0, regions, shapes, stamp: None, ..*self };
        rows(&mut scratch);
        scratch.cursor
    }

    pub fn pill(&mut self, bounds: Rect, ink: Ink) {
        self.rounded(bounds, bounds.height() / 2.0, ink);
    }

    /// A rectangle with round corners.
    pub fn rounded(&mut self, bounds: Rect, radius: f64, ink: Ink) {
        const STEPS: u8 = 6;
        let radius = radius.min(bounds.width() / 2.0).min(bounds.height() / 2.0);
        let arc = |(quarter, (x, y)): (u8, Point)| {
            (0..=STEPS).map(move |step| {
                let turned = f64::from(quarter) + f64::from(step) / f64::from(STEPS);
                let (sine, cosine) = (turned * FRAC_PI_2).sin_cos();
                (x - radius * cosine, y - radius * sine)
            })
        };
        let centres = bounds.grown(-radius, -radius).corners();
        self.polygon((0..).zip(centres).flat_map(arc).collect(), ink);
    }

    pub fn grip(&mut self, ring: Vec<Point>, ink: Ink) {
        self.shapes.push(Shape::Grip(ring, ink));
    }

    pub fn disc(&mut self, centre: Point, radius: f64, ink: Ink) {
        self.shapes.push(Shape::Disc(centre, radius, ink));
    }

    pub fn polygon(&mut self, ring: Vec<Point>, ink: Ink) {
        // A canvas fills a rectangle in one call, and a path in one for each corner.
        if let Some(rect) = Rect::traced_by(&ring) {
            self.rect(rect, ink);
        } else if ring.len() > 2 {
            self.shapes.push(Shape::Polygon(ring, ink));
        }
    }

    pub fn line(&mut self, line: &[Point], pen: Pen) {
        let parts = if pen.dashed { dashes(line, 5.0, 3.5) } else { vec![line.to_vec()] };
        self.shapes.extend(parts.into_iter().map(|part| Shape::Line(part, pen.ink, pen.width)));
    }

    /// A level or upright line, moved onto whole pixels so that it is sharp.
    pub fn hairline(&mut self, from: Point, to: Point, ink: Ink) {
        let snapped = |(x, y): Point| (x.floor() + 0.5, y.floor() + 0.5);
        self.line(&[snapped(from), snapped(to)], Pen::solid(ink, 1.0));
    }

    /// The parts of a line that are finite and inside `frame`.
    pub fn line_within(&mut self, frame: Rect, line: &[Point], pen: Pen) {
        for run in frame.clip_line(line) {
            self.line(&run, pen);
        }
    }

    pub fn outline(&mut self, rect: Rect, pen: Pen) {
        let corners = rect.corners();
        self.line(&[&corners[..], &corners[..2]].concat(), pen);
    }
}
