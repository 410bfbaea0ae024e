//! Keeps a canvas drawn and sharp, without holding up the page.

use figures::{Drawing, Figure, Hits, Style, Viewport};
use leptos::ev;
use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ResizeObserver};

use crate::chore::Chore;
use crate::language::locale;
use crate::pacing::{Purpose, turn};
use crate::theme;

/// A canvas has the screen's own pixels to each CSS pixel, within these limits.
const DENSITIES: (f64, f64) = (1.0, 3.0);
/// plotters has whole coordinates, so even a coarse screen gets two of them to a pixel.
const LEAST_SCALE: f64 = 2.0;

/// Draws the figure at the frame's width whenever anything that it depends on changes.
pub fn keep_drawn(
    frame: NodeRef<Div>,
    surface: NodeRef<Canvas>,
    figure: Memo<Figure>,
    viewport: RwSignal<Viewport>,
) -> StoredValue<Hits> {
    let hits = StoredValue::new(Hits::default());
    let (width_px, density) = (watch_width(frame), watch_density());
    let style = Memo::new(move |_| Style {
        theme: theme::current(),
        locale: locale(),
        scale: density.get().max(LEAST_SCALE),
        titled: false,
        viewport: viewport.get(),
    });
    // The figure may leave the page at any pause, and its signals with it.
    let redraw = async move || {
        turn(Purpose::Drawing).await;
        let (style, width_px) = (style.try_get_untracked()?, width_px.get_untracked());
        let drawing = figure.read_untracked().lay_out(&style, width_px);
        let picture = paint(&drawing, style.scale, width_px, density.get_untracked()).await?;
        let surface = surface.try_get_untracked()??;
        surface.set_width(picture.width());
        surface.set_height(picture.height());
        context(&surface)?.draw_image_with_html_canvas_element(&picture, 0.0, 0.0).ok()?;
        // Browsers limit the memory of canvases, and are slow to collect it.
        picture.set_width(0);
        hits.set_value(drawing.into_hits());
        Some(())
    };
    let drawing = Chore::default();
    Effect::new(move || {
        figure.with(|_| ());
        style.with(|_| ());
        density.with(|_| ());
        if width_px.get() > 0 {
            drawing.request(async move || redraw().await.unwrap_or_default());
        }
    });
    hits
}

/// Paints on a canvas of its own, a part in each turn, so that nobody sees it half done.
pub async fn paint(
    drawing: &Drawing,
    scale: f64,
    width_px: u32,
    density: f64,
) -> Option<HtmlCanvasElement> {
    let picture: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    let pixels = |length_px: u32| (f64::from(length_px) * density).round() as u32;
    picture.set_width(pixels(width_px));
    picture.set_height(pixels(drawing.height_px()));
    context(&picture)?.scale(density / scale, density / scale).ok()?;
    for part in 0..drawing.part_count() {
        turn(Purpose::Drawing).await;
        drawing.paint_part(part, CanvasBackend::with_canvas_object(picture.clone())?).ok()?;
    }
    // The browser has only recorded the shapes so far. It fills the pixels when they are first used.
    turn(Purpose::Drawing).await;
    Some(picture)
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

/// The frame's last width on screen. A frame that is folded away keeps it.
fn watch_width(frame: NodeRef<Div>) -> Memo<u32> {
    let width_px = RwSignal::new(0);
    let watcher = StoredValue::new_local(None);
    frame.on_load(move |element| {
        let measured = element.clone();
        let resized = Closure::<dyn Fn()>::new(move || {
            if let Ok(width @ 1..) = u32::try_from(measured.client_width()) {
                width_px.try_set(width);
            }
        });
        if let Ok(observer) = ResizeObserver::new(resized.as_ref().unchecked_ref()) {
            observer.observe(&element);
            watcher.set_value(Some(Watcher { observer, _resized: resized }));
        }
    });
    Memo::new(move |_| width_px.get())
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
