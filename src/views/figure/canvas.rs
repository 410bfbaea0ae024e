//! Keeps a canvas drawn and sharp, without holding up the page.

use std::cell::RefCell;
use std::collections::VecDeque;

use figures::{Figure, Hits, Style, Viewport};
use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{HtmlCanvasElement, ResizeObserver};

use crate::language::locale;
use crate::theme;

/// plotters has whole coordinates, so even a coarse screen gets two pixels to one.
const SCALES: (f64, f64) = (2.0, 3.0);

thread_local! {
    static WAITING: RefCell<VecDeque<Box<dyn FnOnce()>>> = const { RefCell::new(VecDeque::new()) };
}

/// Draws the figure at the frame's width whenever anything that it depends on changes.
pub fn keep_drawn(
    frame: NodeRef<Div>,
    surface: NodeRef<Canvas>,
    figure: Memo<Figure>,
    viewport: RwSignal<Viewport>,
) -> StoredValue<Hits> {
    let hits = StoredValue::new(Hits::default());
    let width_px = watch_width(frame);
    let style = Memo::new(move |_| Style {
        theme: theme::current(),
        locale: locale(),
        titled: false,
        viewport: viewport.get(),
        ..Style::default()
    });
    let queued = StoredValue::new(false);
    let redraw = move || {
        // The figure may have left the page while it waited for its turn.
        if queued.try_set_value(false).is_none()
            && let Some(surface) = surface.get_untracked()
        {
            let scale = window().device_pixel_ratio().clamp(SCALES.0, SCALES.1);
            let style = Style { scale, ..style.get_untracked() };
            hits.set_value(draw(
                &surface,
                &figure.read_untracked(),
                &style,
                width_px.get_untracked(),
            ));
        }
    };
    Effect::new(move || {
        figure.with(|_| ());
        style.with(|_| ());
        if width_px.get() > 0 && !queued.get_value() {
            queued.set_value(true);
            enqueue(Box::new(redraw));
        }
    });
    hits
}

/// Sizes a canvas for a figure and draws it.
pub fn draw(surface: &HtmlCanvasElement, figure: &Figure, style: &Style, width_px: u32) -> Hits {
    let scaled = |length_px: u32| (f64::from(length_px) * style.scale).round() as u32;
    surface.set_width(scaled(width_px));
    surface.set_height(scaled(figure.height_px(style, width_px)));
    let backend = CanvasBackend::with_canvas_object(surface.clone());
    backend.and_then(|backend| figure.draw(backend, style).ok()).unwrap_or_default()
}

/// One figure is drawn in each frame, so a page of them never blocks for long.
fn enqueue(drawing: Box<dyn FnOnce()>) {
    fn draw_next() {
        let (next, more) = WAITING.with_borrow_mut(|queue| (queue.pop_front(), !queue.is_empty()));
        if more {
            request_animation_frame(draw_next);
        }
        next.into_iter().for_each(|drawing| drawing());
    }
    WAITING.with_borrow_mut(|queue| {
        if queue.is_empty() {
            request_animation_frame(draw_next);
        }
        queue.push_back(drawing);
    });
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
