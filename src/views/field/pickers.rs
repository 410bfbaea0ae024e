//! Controls for dates, ranges of days and coordinates.

use document::{Control, Entry, FigureBlock};
use figures::Position;
use leptos::prelude::*;
use protocol::{Call, Response};
use serde_json::Value;
use wasm_bindgen_futures::spawn_local;
use words::say;

use super::{Binding, number};
use crate::browser::host;
use crate::language::{text, words};
use crate::views::figure::{Gesture, picture};
use crate::views::folded;
use crate::views::keyed::{part, whenever};
use crate::workers;

impl Binding {
    pub(super) fn date(self) -> AnyView {
        let limit = move |end: usize| match &self.hint.read().entry {
            Entry::Date(Some(limits)) => Some(limits[end].clone()),
            _ => None,
        };
        // A year that is being typed passes through 0002, 0020 and 0202.
        let changed = move |event| match event_target_value(&event) {
            date if date.starts_with('0') => {}
            date => self.write(Some(date).filter(|date| !date.is_empty()).into()),
        };
        view! {
            {self.caption()}
            <input
                type="date"
                id=self.id()
                min=move || limit(0)
                max=move || limit(1)
                aria-describedby=self.help_id()
                aria-invalid=self.is_invalid()
                prop:value=self.editable().0
                on:change=changed
            />
        }
        .into_any()
    }

    /// Nothing is written while only one of the two days is there.
    pub(super) fn days(self) -> AnyView {
        let (written, entered) = (self.numbers(), RwSignal::new([None; 2]));
        Effect::new(move || entered.set([0, 1].map(|end| written.read().get(end).copied())));
        let day = move |end: usize, key: &'static str| {
            let changed = move |event| {
                entered.update(|days| days[end] = event_target_value(&event).parse::<f64>().ok());
                match entered.get_untracked() {
                    [None, None] => self.enter(Some(Value::Null)),
                    [Some(first), Some(last)] if first <= last => {
                        self.enter(Some([first, last].map(number).into()))
                    }
                    [Some(_), Some(_)] => self.complaint.set(Some(say!(words(), "days-in-order"))),
                    _ => {}
                }
            };
            view! {
                <label>
                    {text(key)}
                    <input
                        type="number"
                        min=move || self.hint.read().least
                        max=move || self.hint.read().most
                        aria-invalid=self.is_invalid()
                        prop:value=move || entered.get()[end].map(|day| day.to_string()).unwrap_or_default()
                        on:change=changed
                    />
                </label>
            }
        };
        view! {
            <fieldset aria-describedby=self.help_id()>
                <legend>{self.label}</legend>
                <div class="pair">{day(0, "first-day")} {day(1, "last-day")}</div>
            </fieldset>
        }
        .into_any()
    }

    fn numbers(self) -> Memo<Vec<f64>> {
        part(self.field, |field| match &field.control {
            Control::Numbers(numbers) => numbers.clone(),
            _ => Vec::new(),
        })
    }

    /// A map on which a click adds a place, or two clicks mark a box.
    pub(super) fn map(self) -> AnyView {
        let corner = RwSignal::new(None);
        let clicked = Callback::new(move |gesture| {
            if let Gesture::Point(position) = gesture {
                self.take_position(position, corner);
            }
        });
        let prompt = move || match (self.hint.get().entry, corner.get()) {
            (Entry::Edges, None) => say!(words(), "click-first-corner"),
            (Entry::Edges, Some(_)) => say!(words(), "click-second-corner"),
            _ => say!(words(), "click-place"),
        };
        let contents = move || {
            let world = RwSignal::new(None);
            spawn_local(async move { drop(world.try_set(world_map().await)) });
            let map = move |block: Memo<FigureBlock>| {
                picture(
                    block,
                    part(block, |block| block.figure.clone()),
                    RwSignal::default(),
                    clicked,
                )
            };
            view! { <small role="status">{prompt}</small> {whenever(move || world.get(), map)} }
                .into_any()
        };
        folded("more", text("pick-on-map"), false.into(), contents)
    }

    fn take_position(self, [east, north]: Position, corner: RwSignal<Option<[f64; 2]>>) {
        let rounded = |degrees: f32, most: f64| {
            (f64::from(degrees) * 100.0).round().clamp(-100.0 * most, 100.0 * most) / 100.0
        };
        let (latitude, longitude) = (rounded(north, 90.0), rounded(east, 180.0));
        if let Control::Lines { mut lines, .. } = self.field.get_untracked().control {
            // A last line that is only a name gets the coordinates.
            let name = lines.pop_if(|line| !line.contains([',', ';', '='])).map(|name| name + ", ");
            lines.push(format!("{}{latitude}, {longitude}", name.unwrap_or_default()));
            return self.write(lines.into());
        }
        match corner.try_update(Option::take).flatten() {
            None => corner.set(Some([latitude, longitude])),
            Some([other_latitude, other_longitude]) => {
                let (south, north) = (latitude.min(other_latitude), latitude.max(other_latitude));
                let (west, east) = (longitude.min(other_longitude), longitude.max(other_longitude));
                self.write([south, north, west, east].into());
            }
        }
    }
}

async fn world_map() -> Option<FigureBlock> {
    let base_map = host::load("maps/world.bin").await.ok()?;
    match workers::take().await.ok()?.call(Call::WorldMap, &[base_map.into()]).await.ok()? {
        (Response::Figure(figure), _) => Some(FigureBlock::full(*figure)),
        _ => None,
    }
}
