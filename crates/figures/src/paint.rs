//! Paints a laid-out figure on a plotters backend.

use plotters::drawing::DrawingAreaErrorKind;
use plotters::prelude::{DrawingBackend, SVGBackend};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters::style::{Color, FontDesc, FontFamily, FontStyle, TextStyle};

use crate::geometry::Point;
use crate::layout::{Align, Label, Picture, Shape, lay_out, lay_out_within, printable};
use crate::{Figure, Hits, Style};

/// Text widths are estimated for the first of these, which is the widest.
const FONTS: &str = "Inter, Segoe UI, Roboto, Helvetica Neue, Arial, sans-serif";
/// Units of an SVG's view box to a CSS pixel.
const SVG_SCALE: f64 = 8.0;
/// plotters' SVG backend divides font sizes by this, and its canvas backend does not.
const SVG_FONT_DIVISOR: f64 = 1.24;
/// Few enough that a browser paints them within a frame or so.
const SHAPES_A_PART: usize = 1000;

type Failure<Backend> = DrawingAreaErrorKind<<Backend as DrawingBackend>::ErrorType>;

/// A figure that has been laid out once, and can be painted a part at a time.
pub struct Drawing {
    picture: Picture,
    scale: f64,
}

impl Drawing {
    /// How tall it is, in CSS pixels.
    pub fn height_px(&self) -> u32 {
        self.picture.height as u32
    }

    /// How many parts there are: one, unless it has thousands of shapes.
    pub fn part_count(&self) -> usize {
        self.picture.shapes.len().div_ceil(SHAPES_A_PART).max(1)
    }

    /// Paints one part over those before it, in the coordinates of the style's scale.
    ///
    /// # Errors
    ///
    /// Only those of the backend.
    pub fn paint_part<Backend: DrawingBackend>(
        &self,
        part: usize,
        backend: Backend,
    ) -> Result<(), Failure<Backend>> {
        let painter = Painter { backend, scale: self.scale, font_scale: self.scale };
        let shapes = self.picture.shapes.chunks(SHAPES_A_PART).nth(part).unwrap_or_default();
        painter.paint((part == 0).then_some(&self.picture), shapes)
    }

    /// What lies under each point of it.
    pub fn into_hits(self) -> Hits {
        self.picture.hits
    }
}

impl Figure {
    /// Lays the figure out at a width in CSS pixels.
    pub fn lay_out(&self, style: &Style, width_px: u32) -> Drawing {
        let picture = lay_out(self, style, width_px.into());
        let picture = if style.titled { picture.still() } else { picture };
        Drawing { picture, scale: style.scale }
    }

    /// Lays the figure out to fill a width and a height in CSS pixels. It is taller only if it could
    /// not otherwise be read.
    pub fn lay_out_within(&self, style: &Style, width_px: u32, height_px: u32) -> Drawing {
        let picture = lay_out_within(self, style, width_px.into(), height_px.into());
        Drawing { picture, scale: style.scale }
    }

    /// How tall the figure is at this width, both in CSS pixels.
    pub fn height_px(&self, style: &Style, width_px: u32) -> u32 {
        self.lay_out(style, width_px).height_px()
    }

    /// Draws the figure across the whole width of a backend, which should be
    /// [`height_px`](Self::height_px) tall before scaling. It never asks the backend to measure text.
    ///
    /// # Errors
    ///
    /// Only those of the backend.
    pub fn draw<Backend: DrawingBackend>(
        &self,
        backend: Backend,
        style: &Style,
    ) -> Result<Hits, Failure<Backend>> {
        let width_px = (f64::from(backend.get_size().0) / style.scale).round();
        let Drawing { picture, scale } = self.lay_out(style, width_px as u32);
        Painter { backend, scale, font_scale: scale }.paint(Some(&picture), &picture.shapes)?;
        Ok(picture.hits)
    }

    /// The figure as an SVG document that can also be set inside HTML.
    pub fn to_svg(&self, style: &Style, width_px: u32) -> String {
        let picture = lay_out(self, style, width_px.into()).still();
        let (width, height) = (picture.width, picture.height);
        let size = ((width * SVG_SCALE) as u32, (height * SVG_SCALE) as u32);
        let mut svg = String::new();
        let backend = SVGBackend::with_string(&mut svg, size);
        Painter { backend, scale: SVG_SCALE, font_scale: SVG_SCALE * SVG_FONT_DIVISOR }
            .paint(Some(&picture), &picture.shapes)
            .expect("writing to a string cannot fail");

        // plotters' root element would show the view box at full size, and has no name to read out.
        let shapes = svg.split_once('>').map_or("", |(_root, shapes)| shapes);
        let font = format!(r#" font-family="{FONTS}""#);
        let shapes = shapes.replace(&font, "").replace(r#" opacity="1""#, "");
        let (name, (across, down)) = (escaped(&self.title), size);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {across} {down}\" role=\"img\" aria-label=\"{name}\"{font} \
             stroke-linejoin=\"round\">{shapes}"
        )
    }
}

fn escaped(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;")];
    entities.into_iter().fold(printable(text), |text, (sign, entity)| text.replace(sign, entity))
}

struct Painter<Backend> {
    backend: Backend,
    scale: f64,
    font_scale: f64,
}

impl<Backend: DrawingBackend> Painter<Backend> {
    /// Paints shapes, on the blank paper of a picture if one is given.
    fn paint(mut self, blank: Option<&Picture>, shapes: &[Shape]) -> Result<(), Failure<Backend>> {
        self.backend.ensure_prepared().map_err(DrawingAreaErrorKind::BackendError)?;
        if let Some(picture) = blank {
            // A backend that scales its coordinates down reports less than they reach.
            let (own, (width, height)) =
                (self.pixel((picture.width, picture.height)), self.backend.get_size());
            let corner = (own.0.max(width as i32), own.1.max(height as i32));
            (self.backend.draw_rect((0, 0), corner, &picture.paper, true))
                .map_err(DrawingAreaErrorKind::BackendError)?;
        }
        shapes.iter().try_for_each(|shape| self.shape(shape))?;
        self.backend.present().map_err(DrawingAreaErrorKind::BackendError)
    }

    fn shape(&mut self, shape: &Shape) -> Result<(), Failure<Backend>> {
        let painted = match shape {
            Shape::Rect(rect, ink) => {
                let [corner, _, opposite, _] = rect.corners().map(|corner| self.pixel(corner));
                self.backend.draw_rect(corner, opposite, ink, true)
            }
            Shape::Polygon(ring, ink) | Shape::Grip(ring, ink) => {
                self.backend.fill_polygon(self.pixels(ring), ink)
            }
            Shape::Line(line, ink, width) => {
                let stroke = ink.stroke_width(self.length(*width));
                self.backend.draw_path(self.pixels(line), &stroke)
            }
            Shape::Disc(centre, radius, ink) => {
                self.backend.draw_circle(self.pixel(*centre), self.length(*radius), ink, true)
            }
            Shape::Text(label) => {
                let style = text_style(label, self.font_scale);
                self.backend.draw_text(&label.text, &style, self.pixel(label.at))
            }
        };
        painted.map_err(DrawingAreaErrorKind::BackendError)
    }

    fn pixel(&self, (x, y): Point) -> (i32, i32) {
        ((x * self.scale).round() as i32, (y * self.scale).round() as i32)
    }

    fn pixels(&self, points: &[Point]) -> Vec<(i32, i32)> {
        let mut pixels: Vec<_> = points.iter().map(|&point| self.pixel(point)).collect();
        pixels.dedup();
        pixels
    }

    fn length(&self, length: f64) -> u32 {
        (length * self.scale).round().max(1.0) as u32
    }
}

fn text_style(label: &Label, scale: f64) -> TextStyle<'static> {
    let weight = if label.font.bold { FontStyle::Bold } else { FontStyle::Normal };
    let side = match label.align {
        Align::Left => HPos::Left,
        Align::Centre => HPos::Center,
        Align::Right => HPos::Right,
    };
    let font = FontDesc::new(FontFamily::Name(FONTS), label.font.size * scale, weight);
    font.color(&label.ink).pos(Pos::new(side, VPos::Center))
}
