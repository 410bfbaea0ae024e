//! What hovering, clicking, dragging and zooming do to a figure.

use document::FigureBlock;
use figures::{Hit, Hits, Position, Viewport};
use leptos::html::Div;
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

use super::canvas::Drawn;
use crate::language::text;

/// A press that strays less than this is a click.
const CLICK_REACH_PX: f64 = 5.0;
const ZOOM_STEP: f64 = 1.6;
const ZOOM_PER_WHEEL_PX: f64 = 0.004;
const KEY_STEP_PX: f64 = 60.0;

type Point = (f64, f64);

/// What the reader has done to a figure.
pub enum Gesture {
    /// Clicked the mark with this key.
    Pick(String),
    /// Dragged to this value of the bottom axis.
    Drag(f64),
    /// Clicked this position on a map.
    Point(Position),
}

#[derive(Clone, Copy)]
struct Press {
    at: Point,
    is_drag: bool,
}

#[derive(Clone, Copy)]
pub struct Pointer {
    on_gesture: Callback<Gesture>,
    block: Memo<FigureBlock>,
    drawn: StoredValue<Drawn>,
    viewport: RwSignal<Viewport>,
    hovered: RwSignal<Option<Hit>>,
    press: StoredValue<Option<Press>>,
}

impl Pointer {
    pub fn new(
        on_gesture: Callback<Gesture>,
        block: Memo<FigureBlock>,
        drawn: StoredValue<Drawn>,
        viewport: RwSignal<Viewport>,
    ) -> Self {
        let hovered = RwSignal::new(None);
        Effect::watch(move || block.with(|_| ()), move |_, _, _| hovered.set(None), false);
        Self { on_gesture, block, drawn, viewport, hovered, press: StoredValue::new(None) }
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
            self.press.set_value(Some(Press { at: self.position(event), is_drag: false }));
            self.hover(self.position(event));
        }
    }

    pub fn travel(self, event: &PointerEvent) {
        let at = self.position(event);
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
        let (x, y) = self.position(event);
        self.slide((x, y));
        let (key, position) =
            self.with_hits(|hits| (hits.at(x, y).and_then(|hit| hit.key), hits.position(x, y)));
        if let Some(gesture) = key.map(Gesture::Pick).or(position.map(Gesture::Point)) {
            self.on_gesture.run(gesture);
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
            self.zoom(self.position(event), (-event.delta_y() * ZOOM_PER_WHEEL_PX).exp());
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
            let (middle_x, middle_y) = self.middle(frame);
            let lines = lines.into_iter().map(|line| view! { <p>{line}</p> }).collect_view();
            Some(view! {
                <div class="anchor" style:left=self.in_css(x) style:top=self.in_css(y)>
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
                    on:click=move |_| self.zoom(self.middle(frame), factor)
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
        self.hovered.set(self.with_hits(|hits| hits.at(x, y)));
    }

    fn slide(self, (x, _): Point) {
        if let Some(value) = self.with_hits(|hits| hits.x_value(x)) {
            self.on_gesture.run(Gesture::Drag(value));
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
        self.viewport.set(self.with_hits(|hits| change(self.viewport.get_untracked(), hits)));
    }

    fn with_hits<T>(self, read: impl FnOnce(&Hits) -> T) -> T {
        self.drawn.with_value(|drawn| read(&drawn.hits))
    }

    fn in_css(self, length: f64) -> String {
        format!("{}px", length * self.drawn.read_value().zoom)
    }

    fn in_figure(self, across_px: i32, down_px: i32) -> Point {
        let zoom = self.drawn.read_value().zoom;
        (f64::from(across_px) / zoom, f64::from(down_px) / zoom)
    }

    /// Where an event happened, in the figure's pixels from its corner.
    fn position(self, event: &MouseEvent) -> Point {
        self.in_figure(event.offset_x(), event.offset_y())
    }

    fn middle(self, frame: NodeRef<Div>) -> Point {
        let size = frame.get_untracked().map(|frame| (frame.client_width(), frame.client_height()));
        let (width_px, height_px) = size.unwrap_or_default();
        self.in_figure(width_px / 2, height_px / 2)
    }
}
