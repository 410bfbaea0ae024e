//! What hovering, clicking, dragging and zooming do to a figure.

use document::FigureBlock;
use figures::{Hit, Hits, Viewport};
use leptos::html::Div;
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

use crate::desk::Desk;
use crate::language::text;
use crate::views::field::number;

/// A press that strays less than this is a click.
const CLICK_REACH_PX: f64 = 5.0;
const ZOOM_STEP: f64 = 1.6;
const ZOOM_PER_WHEEL_PX: f64 = 0.004;
const KEY_STEP_PX: f64 = 60.0;

type Point = (f64, f64);

#[derive(Clone, Copy)]
struct Press {
    at: Point,
    is_drag: bool,
}

#[derive(Clone, Copy)]
pub struct Pointer {
    desk: Desk,
    block: Memo<FigureBlock>,
    hits: StoredValue<Hits>,
    viewport: RwSignal<Viewport>,
    hovered: RwSignal<Option<Hit>>,
    press: StoredValue<Option<Press>>,
}

impl Pointer {
    pub fn new(
        desk: Desk,
        block: Memo<FigureBlock>,
        hits: StoredValue<Hits>,
        viewport: RwSignal<Viewport>,
    ) -> Self {
        let hovered = RwSignal::new(None);
        Effect::watch(move || block.with(|_| ()), move |_, _, _| hovered.set(None), false);
        Self { desk, block, hits, viewport, hovered, press: StoredValue::new(None) }
    }

    /// The class that tells the style sheet what a press would do.
    pub fn cursor(self) -> String {
        let block = self.block.read();
        let over_key = self.hovered.read().as_ref().is_some_and(|hit| hit.key.is_some());
        let classes = [
            ("slides", block.on_drag.is_some()),
            ("pans", self.viewport.get().is_zoomed()),
            ("picks", block.on_pick.is_some() && over_key),
        ];
        classes.iter().filter(|(_, on)| *on).map(|(class, _)| *class).collect::<Vec<_>>().join(" ")
    }

    pub fn press(self, event: &PointerEvent) {
        if event.button() == 0 {
            let _ = event_target::<Element>(event).set_pointer_capture(event.pointer_id());
            self.press.set_value(Some(Press { at: position(event), is_drag: false }));
            self.hover(position(event));
        }
    }

    pub fn travel(self, event: &PointerEvent) {
        let at = position(event);
        let Some(press) = self.press.get_value() else {
            return self.hover(at);
        };
        let (right, down) = (at.0 - press.at.0, at.1 - press.at.1);
        if press.is_drag || right.hypot(down) > CLICK_REACH_PX {
            self.press.set_value(Some(Press { at, is_drag: true }));
            self.slide(at);
            self.pan(right, down);
        }
    }

    pub fn release(self, event: &PointerEvent) {
        let press = self.press.try_update_value(Option::take).flatten();
        if press.is_none_or(|press| press.is_drag) {
            return;
        }
        let (x, y) = position(event);
        self.slide((x, y));
        let key = self.hits.with_value(|hits| hits.at(x, y)?.key);
        if let Some((path, key)) = self.block.with_untracked(|block| block.on_pick.clone()).zip(key)
        {
            self.desk.set(&path, key.into());
        }
    }

    pub fn abandon(self) {
        self.press.set_value(None);
        self.hovered.set(None);
    }

    /// A finger leaves as soon as it lifts, and its tooltip should stay to be read.
    pub fn leave(self, event: &PointerEvent) {
        if event.pointer_type() != "touch" {
            self.hovered.set(None);
        }
    }

    /// A bare wheel scrolls the page past a whole map. A pinch arrives as the wheel with Ctrl.
    pub fn wheel(self, event: &WheelEvent) {
        let meant =
            event.ctrl_key() || event.meta_key() || self.viewport.get_untracked().is_zoomed();
        if meant && self.block.with_untracked(|block| block.figure.is_map()) {
            event.prevent_default();
            self.zoom(position(event), (-event.delta_y() * ZOOM_PER_WHEEL_PX).exp());
        }
    }

    pub fn key(self, event: &KeyboardEvent) {
        let (right, down) = match event.key().as_str() {
            "ArrowLeft" => (KEY_STEP_PX, 0.0),
            "ArrowRight" => (-KEY_STEP_PX, 0.0),
            "ArrowUp" => (0.0, KEY_STEP_PX),
            "ArrowDown" => (0.0, -KEY_STEP_PX),
            _ => return,
        };
        if self.viewport.get_untracked().is_zoomed() {
            event.prevent_default();
            self.pan(right, down);
        }
    }

    /// The values under the pointer, on whichever side of it has more room.
    pub fn tooltip(self, frame: NodeRef<Div>) -> AnyView {
        let tooltip = move || {
            let Hit { lines, anchor: (x, y), .. } = self.hovered.get()?;
            let (middle_x, middle_y) = middle(frame);
            let lines = lines.into_iter().map(|line| view! { <p>{line}</p> }).collect_view();
            Some(view! {
                <div class="anchor" style:left=format!("{x}px") style:top=format!("{y}px")>
                    <div class="tooltip" role="tooltip" class:left={x > middle_x} class:up={y > middle_y}>
                        {lines}
                    </div>
                </div>
            })
        };
        tooltip.into_any()
    }

    pub fn zoom_buttons(self, frame: NodeRef<Div>) -> AnyView {
        let button = move |key, symbol: &'static str, factor: f64| {
            view! {
                <button
                    type="button"
                    class="icon"
                    aria-label=text(key)
                    title=text(key)
                    on:click=move |_| self.zoom(middle(frame), factor)
                >
                    {symbol}
                </button>
            }
        };
        view! {
            <div class="zoom">
                {button("zoom-in", "+", ZOOM_STEP)}
                {button("zoom-out", "−", ZOOM_STEP.recip())}
                <Show when=move || self.viewport.get().is_zoomed()>{button("zoom-whole", "↺", 0.0)}</Show>
            </div>
        }
        .into_any()
    }

    fn hover(self, (x, y): Point) {
        self.hovered.set(self.hits.with_value(|hits| hits.at(x, y)));
    }

    fn slide(self, (x, _): Point) {
        let path = self.block.with_untracked(|block| block.on_drag.clone());
        if let Some((path, value)) = path.zip(self.hits.with_value(|hits| hits.x_value(x))) {
            self.desk.set(&path, number(value));
        }
    }

    fn pan(self, right: f64, down: f64) {
        self.steer(|viewport, hits| viewport.panned(hits, right, down));
    }

    fn zoom(self, (x, y): Point, factor: f64) {
        self.steer(|viewport, hits| viewport.zoomed(hits, x, y, factor));
    }

    fn steer(self, change: impl Fn(Viewport, &Hits) -> Viewport) {
        self.hovered.set(None);
        self.viewport.set(self.hits.with_value(|hits| change(self.viewport.get_untracked(), hits)));
    }
}

/// Where an event happened, in CSS pixels from its canvas's corner.
fn position(event: &MouseEvent) -> Point {
    (f64::from(event.offset_x()), f64::from(event.offset_y()))
}

fn middle(frame: NodeRef<Div>) -> Point {
    let size = frame.get_untracked().map(|frame| (frame.client_width(), frame.client_height()));
    let (width, height) = size.unwrap_or_default();
    (f64::from(width) / 2.0, f64::from(height) / 2.0)
}
