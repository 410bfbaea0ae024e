//! How a figure is shown, as against what it shows.

use words::Locale;

use crate::Hits;
use crate::geometry::{Point, Rect};

const GREATEST_ZOOM: f64 = 40.0;

/// The ground that a figure is drawn on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    /// Dark marks on white.
    #[default]
    Light,
    /// Light marks on near black.
    Dark,
}

/// The choices that belong to the reader and the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    /// Light or dark.
    pub theme: Theme,
    /// How ticks and hovered values are written.
    pub locale: Locale,
    /// The backend's pixels to one CSS pixel. plotters has whole coordinates, so curves are
    /// smooth only from about 2.
    pub scale: f64,
    /// Whether the title and caption are part of the picture, as an export needs.
    pub titled: bool,
    /// The part of a map that is in view.
    pub viewport: Viewport,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            theme: Theme::Light,
            locale: Locale::ENGLISH,
            scale: 2.0,
            titled: true,
            viewport: Viewport::default(),
        }
    }
}

/// The part of a map that is in view: all of it by default. It holds when the map is resized.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    zoom: f64,
    /// The middle of the view, as fractions of the whole map's frame.
    centre: Point,
}

impl Default for Viewport {
    fn default() -> Self {
        Self { zoom: 1.0, centre: (0.5, 0.5) }
    }
}

impl Viewport {
    /// Whether part of the map is out of view.
    pub fn is_zoomed(self) -> bool {
        self.zoom > 1.0
    }

    /// The view magnified by `factor`, with the place at `(x, y)` of a drawing kept still.
    pub fn zoomed(self, drawing: &Hits, x: f64, y: f64, factor: f64) -> Self {
        let Some(frame) = drawing.map_frame() else {
            return self;
        };
        let zoom = (self.zoom * factor).clamp(1.0, GREATEST_ZOOM);
        let (middle_x, middle_y) = frame.centre();
        let pull = 1.0 / self.zoom - 1.0 / zoom;
        self.moved(frame, zoom, ((x - middle_x) * pull, (y - middle_y) * pull))
    }

    /// The view after a drawing is dragged by so many CSS pixels. It stops at the map's edge.
    pub fn panned(self, drawing: &Hits, right: f64, down: f64) -> Self {
        let Some(frame) = drawing.map_frame() else {
            return self;
        };
        self.moved(frame, self.zoom, (-right / self.zoom, -down / self.zoom))
    }

    /// Moves the middle by pixels of the unzoomed map.
    fn moved(self, frame: Rect, zoom: f64, (right, down): Point) -> Self {
        let centre = (self.centre.0 + right / frame.width(), self.centre.1 + down / frame.height());
        if !(centre.0 + centre.1 + zoom).is_finite() {
            return self;
        }
        let within = |fraction: f64| fraction.clamp(0.5 / zoom, 1.0 - 0.5 / zoom);
        Self { zoom, centre: (within(centre.0), within(centre.1)) }
    }

    pub(crate) fn zoom(self) -> f64 {
        self.zoom
    }

    /// How far the middle of the view is from the middle of the unzoomed map, in its pixels.
    pub(crate) fn offset(self, frame: Rect) -> Point {
        ((self.centre.0 - 0.5) * frame.width(), (self.centre.1 - 0.5) * frame.height())
    }
}
