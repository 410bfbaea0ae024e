//! Keeps a canvas drawn and sharp, without holding up the page.

use figures::{Drawing, Figure, Hits, Style, Viewport};
use leptos::ev;
use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ResizeObserver};

use crate::chore::Chore;
use crate::language::locale;
use crate::pacing::{Purpose, turn};
use crate::theme;

/// A canvas has the screen's own pixels to each CSS pixel, within these limits.
const DENSITIES: (f64, f64) = (1.0, 3.0);
/// plotters has whole coordinates, so even a coarse screen gets two of them to a pixel.
const LEAST_SCALE: f64 = 2.0;

/// The size of type at which a figure's pixel is a CSS pixel.
const USUAL_TYPE_PX: f64 = 16.0;

/// What is on a canvas.
#[derive(Default)]
pub struct Drawn {
    pub hits: Hits,
    /// The CSS pixels to one of the figure's.
    pub zoom: f64,
}

/// The space that the style sheet gives a figure.
#[derive(Clone, Copy, PartialEq)]
struct Room {
    width_px: u32,
    /// The height to fill, where `--fitted` is set. Otherwise the figure takes what it needs.
    height_px: Option<u32>,
    /// A figure grows with the type around it.
    zoom: f64,
}

impl Room {
    fn of(frame: &Element) -> Option<Self> {
        let style = window().get_computed_style(frame).ok()??;
        let value = |name| style.get_property_value(name).unwrap_or_default();
        let type_px = value("font-size").trim_end_matches("px").parse().unwrap_or(USUAL_TYPE_PX);
        Some(Self {
            width_px: u32::try_from(frame.client_width()).ok().filter(|&width| width > 0)?,
            height_px: (value("--fitted").trim() == "1")
                .then(|| frame.client_height().unsigned_abs()),
            zoom: type_px / USUAL_TYPE_PX,
        })
    }

    /// The drawing and its zoom, which is lowered if the figure cannot otherwise fit.
    fn lay_out(self, figure: &Figure, style: &Style) -> (Drawing, f64) {
        let at = |zoom: f64| {
            let width_px = (f64::from(self.width_px) / zoom).round();
            let zoom = f64::from(self.width_px) / width_px;
            let drawing = match self.height_px {
                Some(height_px) => figure.lay_out_within(
                    style,
                    width_px as u32,
                    (f64::from(height_px) / zoom) as u32,
                ),
                None => figure.lay_out(style, width_px as u32),
            };
            (drawing, zoom)
        };
        let (drawing, zoom) = at(self.zoom);
        let needed_px = f64::from(drawing.height_px()) * zoom;
        match self.height_px.map(f64::from) {
            Some(height_px) if needed_px > height_px + 2.0 => {
                at(zoom * (height_px / needed_px).max(0.5))
            }
            _ => (drawing, zoom),
        }
    }
}

/// Draws the figure to suit its frame whenever anything that it depends on changes.
pub fn keep_drawn(
    frame: NodeRef<Div>,
    surface: NodeRef<Canvas>,
    figure: Memo<Figure>,
    viewport: RwSignal<Viewport>,
) -> StoredValue<Drawn> {
    let drawn = StoredValue::new(Drawn { zoom: 1.0, ..Drawn::default() });
    let (room, density) = (watch_room(frame), watch_density());
    let style = Memo::new(move |_| Style {
        theme: theme::current(),
        locale: locale(),
        scale: (density.get() * room.get().map_or(1.0, |room| room.zoom)).max(LEAST_SCALE),
        titled: false,
        viewport: viewport.get(),
    });
    // The figure may leave the page at any pause, and its signals with it.
    let redraw = async move || {
        let purpose = urgency(frame.try_get_untracked()??.as_ref());
        turn(purpose).await;
        let (style, room) = (style.try_get_untracked()?, room.get_untracked()?);
        let (drawing, zoom) = room.lay_out(&figure.read_untracked(), &style);
        let width_px = (f64::from(room.width_px) / zoom).round() as u32;
        let density = zoom * density.get_untracked();
        let picture = paint(&drawing, style.scale, width_px, density, purpose).await?;
        let surface = surface.try_get_untracked()??;
        surface.set_width(picture.width());
        surface.set_height(picture.height());
        context(&surface)?.draw_image_with_html_canvas_element(&picture, 0.0, 0.0).ok()?;
        // Browsers limit the memory of canvases, and are slow to collect it.
        picture.set_width(0);
        drawn.set_value(Drawn { hits: drawing.into_hits(), zoom });
        Some(())
    };
    let drawing = Chore::default();
    Effect::new(move || {
        // A memo is read before any that derives from it, or leptos may miss its change.
        let has_room = room.get().is_some();
        density.with(|_| ());
        style.with(|_| ());
        figure.with(|_| ());
        if has_room {
            drawing.request(async move || redraw().await.unwrap_or_default());
        }
    });
    drawn
}

/// Paints on a canvas of its own, a part in each turn, so that nobody sees it half done.
pub async fn paint(
    drawing: &Drawing,
    scale: f64,
    width_px: u32,
    density: f64,
    purpose: Purpose,
) -> Option<HtmlCanvasElement> {
    let picture: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    let pixels = |length_px: u32| (f64::from(length_px) * density).round() as u32;
    picture.set_width(pixels(width_px));
    picture.set_height(pixels(drawing.height_px()));
    context(&picture)?.scale(density / scale, density / scale).ok()?;
    for part in 0..drawing.part_count() {
        turn(purpose).await;
        drawing.paint_part(part, CanvasBackend::with_canvas_object(picture.clone())?).ok()?;
    }
    // The browser has only recorded the shapes so far. It fills the pixels when they are first used.
    turn(purpose).await;
    Some(picture)
}

/// What the reader can see is drawn first.
fn urgency(frame: &Element) -> Purpose {
    let bounds = frame.get_bounding_client_rect();
    let window_px = window().inner_height().ok().and_then(|height| height.as_f64());
    match bounds.bottom() > 0.0 && window_px.is_none_or(|height_px| bounds.top() < height_px) {
        true => Purpose::Drawing,
        false => Purpose::DrawingOutOfSight,
    }
}

fn context(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

/// The density changes when the reader zooms, or moves the window to another screen.
fn watch_density() -> Memo<f64> {
    let resized = Trigger::new();
    let listener = window_event_listener(ev::resize, move |_| resized.notify());
    on_cleanup(move || listener.remove());
    Memo::new(move |_| {
        resized.track();
        window().device_pixel_ratio().clamp(DENSITIES.0, DENSITIES.1)
    })
}

/// The frame's last room on screen. A frame that is folded away keeps it.
fn watch_room(frame: NodeRef<Div>) -> Memo<Option<Room>> {
    let room = RwSignal::new(None);
    let watcher = StoredValue::new_local(None);
    frame.on_load(move |element| {
        // The observer would say the same, but a frame later.
        room.set(Room::of(&element));
        let measured = element.clone();
        let resized = Closure::<dyn Fn()>::new(move || {
            if let Some(found) = Room::of(&measured) {
                room.try_set(Some(found));
            }
        });
        if let Ok(observer) = ResizeObserver::new(resized.as_ref().unchecked_ref()) {
            observer.observe(&element);
            watcher.set_value(Some(Watcher { observer, _resized: resized }));
        }
    });
    Memo::new(move |_| room.get())
}

struct Watcher {
    observer: ResizeObserver,
    _resized: Closure<dyn Fn()>,
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
