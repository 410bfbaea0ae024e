//! Legends that wrap to the width at hand.

use super::sheet::{Pen, Sheet};
use super::text::{Align, Font, Label};
use crate::geometry::{Point, Rect};
use crate::palette::{Ink, faded};

const GLYPH_WIDTH: f64 = 18.0;
const GLYPH_GAP: f64 = 6.0;
const KEY_GAP: f64 = 14.0;
const LABEL_GAP: f64 = 4.0;
const ROW_GAP: f64 = 4.0;
const STRIP_HEIGHT: f64 = 11.0;

/// A sample of a mark.
#[derive(Clone, Copy)]
pub(super) enum Glyph {
    Line(Pen),
    Patch(Ink),
    /// A patch with an edge, since its colour may be the paper's.
    Swatch(Ink),
    Dot {
        ink: Ink,
        hollow: bool,
    },
    Whisker(Ink),
    Box(Ink),
}

/// A run of classes.
pub(super) struct Strip {
    pub heading: String,
    pub inks: Vec<Ink>,
    /// Labels, each with its distance along the strip in classes.
    pub marks: Vec<(f64, String)>,
    pub class_width: f64,
}

pub(super) enum Key {
    Single(Glyph, String),
    Strip(Strip),
}

/// Sets the keys in rows at the cursor, and moves the cursor past them.
pub(super) fn lay_out(sheet: &mut Sheet, keys: &[Key]) {
    let (mut used, mut row_height) = (0.0, 0.0_f64);
    // Beside a strip, a single key lines up with the colours and not with their heading.
    let mut drop = 0.0;
    for key in keys {
        if used > 0.0 && used + key.width() > sheet.row_width() {
            sheet.cursor += row_height + ROW_GAP;
            (used, row_height, drop) = (0.0, 0.0, 0.0);
        }
        if key.width() > sheet.row_width() {
            sheet.clear_stamp();
        }
        let (left, top) = (sheet.left + used, sheet.cursor);
        let height = match key {
            Key::Single(glyph, label) => drop + single(sheet, *glyph, label, (left, top + drop)),
            Key::Strip(strip) => {
                drop = strip.heading_height();
                strip.draw(sheet, (left, top))
            }
        };
        used += key.width() + KEY_GAP;
        row_height = row_height.max(height);
    }
    sheet.cursor += row_height;
}

impl Key {
    fn width(&self) -> f64 {
        match self {
            Self::Single(_, label) => GLYPH_WIDTH + GLYPH_GAP + Font::LABEL.width(label),
            Self::Strip(strip) => strip.width(),
        }
    }
}

/// Returns the height taken.
fn single(sheet: &mut Sheet, glyph: Glyph, label: &str, (left, top): Point) -> f64 {
    let font = Font::LABEL;
    let middle = top + font.line_height() / 2.0;
    let patch =
        Rect::sized((left + 1.0, middle - STRIP_HEIGHT / 2.0), GLYPH_WIDTH - 2.0, STRIP_HEIGHT);
    let across = [(left, middle), (left + GLYPH_WIDTH, middle)];
    match glyph {
        Glyph::Line(pen) => sheet.line(&across, pen),
        Glyph::Patch(ink) => sheet.rect(patch, ink),
        Glyph::Swatch(ink) => {
            sheet.rect(patch, ink);
            sheet.outline(patch, Pen::solid(sheet.theme.axis(), 0.5));
        }
        Glyph::Dot { ink, hollow } => dot(sheet, patch.centre(), 4.0, ink, hollow),
        Glyph::Box(ink) => {
            sheet.line(&across, Pen::solid(ink, 1.5));
            sheet.rect(patch.grown(-3.5, -1.0), ink);
        }
        Glyph::Whisker(ink) => {
            sheet.line(&across, Pen::solid(ink, 1.5));
            dot(sheet, patch.centre(), 3.5, ink, false);
        }
    }
    let text_left = left + GLYPH_WIDTH + GLYPH_GAP;
    let lines = font.wrap(label, sheet.right - text_left + 0.01, 3);
    sheet.lines(&lines, (text_left, middle), Align::Left, font, sheet.theme.text());
    lines.len() as f64 * font.line_height()
}

/// A dot, set off from what is beneath by a ring of paper.
pub(super) fn dot(sheet: &mut Sheet, centre: Point, radius: f64, ink: Ink, hollow: bool) {
    sheet.disc(centre, radius + 0.75, faded(sheet.theme.paper(), 0.8));
    sheet.disc(centre, radius, ink);
    if hollow {
        sheet.disc(centre, radius * 0.62, sheet.theme.paper());
    }
}

impl Strip {
    fn width(&self) -> f64 {
        self.class_width * self.inks.len() as f64
    }

    fn heading_height(&self) -> f64 {
        if self.heading.is_empty() { 0.0 } else { Font::LABEL.line_height() }
    }

    /// Returns the height taken.
    fn draw(&self, sheet: &mut Sheet, (left, top): Point) -> f64 {
        let heading = Font::LABEL.wrap(&self.heading, self.width(), 1);
        let at = (left, top + self.heading_height() / 2.0);
        sheet.lines(&heading, at, Align::Left, Font::LABEL, sheet.theme.text());

        let colours_top = top + self.heading_height() + 2.5;
        for (index, &ink) in self.inks.iter().enumerate() {
            let corner = (left + index as f64 * self.class_width, colours_top);
            sheet.rect(Rect::sized(corner, (self.class_width - 1.0).max(0.5), STRIP_HEIGHT), ink);
        }

        // Where the labels would touch, every second one drops to a row of its own.
        let widest = Font::SMALL.widest(self.marks.iter().map(|(_, text)| text));
        let row_count = if widest + LABEL_GAP > self.class_width { 2 } else { 1 };
        let row_height = Font::SMALL.line_height();
        let colours_bottom = colours_top + STRIP_HEIGHT;
        let mut taken = [f64::NEG_INFINITY; 2];
        for ((along, text), row) in self.marks.iter().zip((0..row_count).cycle()) {
            let x = left + along * self.class_width;
            let drop = row as f64 * row_height;
            let text = Font::SMALL.shorten(text, self.width());
            let at = (x, colours_bottom + 9.0 + drop);
            let label = Label::new(&text, at, Align::Centre, Font::SMALL, sheet.theme.muted())
                .kept_between(left, left + self.width());
            if label.bounds().left >= taken[row] {
                taken[row] = label.bounds().right + LABEL_GAP;
                if row_count > 1 {
                    let foot = (x - 0.5, colours_bottom + drop + 3.0);
                    sheet.hairline((x - 0.5, colours_bottom), foot, sheet.theme.axis());
                }
                sheet.text(label);
            }
        }
        colours_bottom + 2.0 + row_count as f64 * row_height - top
    }
}
