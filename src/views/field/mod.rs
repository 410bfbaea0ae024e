//! Controls that write to a study's manifest.

mod choices;

use std::sync::atomic::{AtomicUsize, Ordering};

use document::{Control, Field};
use leptos::prelude::*;
use serde_json::Value;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use words::{Locale, say};

use super::keyed::{keyed, part};
use crate::desk::Desk;
use crate::language::{locale, words};

/// Beyond this, a float no longer holds every whole number.
const LARGEST_EXACT_INTEGER: f64 = 9e15;

/// A group of controls.
pub fn fields(desk: Desk, fields: impl Fn() -> Vec<Field> + Send + Sync + 'static) -> AnyView {
    let key =
        |field: &Field| format!("{} {:?}", field.path, std::mem::discriminant(&field.control));
    let items = keyed(fields, key, move |field| Binding::new(desk, field).view());
    view! { <div class="fields">{items}</div> }.into_any()
}

/// A field on the page. It keeps its path and its kind of control for as long as it lives.
#[derive(Clone, Copy)]
struct Binding {
    desk: Desk,
    field: Memo<Field>,
    label: Memo<String>,
    number: usize,
}

impl Binding {
    fn new(desk: Desk, field: Memo<Field>) -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let label = part(field, |field| field.label.clone());
        Self { desk, field, label, number: COUNT.fetch_add(1, Ordering::Relaxed) }
    }

    fn view(self) -> AnyView {
        let (class, control) = match self.field.get_untracked().control {
            Control::One(_) => ("field", self.select()),
            Control::Several(_) => ("field wide", self.checkboxes()),
            Control::Toggle(_) => ("field", self.toggle()),
            Control::Slider { .. } => ("field", self.slider()),
            Control::Lines { .. } => ("field wide", self.lines()),
            Control::Button { .. } => ("field snug", self.button()),
            Control::Number { .. } | Control::Numbers(_) | Control::Text { .. } => {
                ("field", self.typed())
            }
        };
        let help = part(self.field, |field| field.help.clone());
        view! { <div class=class>{control} <small id=self.help_id()>{help}</small></div> }
            .into_any()
    }

    fn id(self) -> String {
        format!("field-{}", self.number)
    }

    fn help_id(self) -> String {
        format!("help-{}", self.number)
    }

    fn caption(self) -> impl IntoView {
        view! { <label for=self.id()>{self.label}</label> }
    }

    fn write(self, value: Value) {
        self.desk.set(&self.field.get_untracked().path, value);
    }

    fn toggle(self) -> AnyView {
        view! {
            <label class="check">
                <input
                    type="checkbox"
                    aria-describedby=self.help_id()
                    prop:checked=part(self.field, |field| field.control == Control::Toggle(true))
                    on:change=move |event| self.write(event_target_checked(&event).into())
                />
                {self.label}
            </label>
        }
        .into_any()
    }

    fn slider(self) -> AnyView {
        let input = NodeRef::<leptos::html::Input>::new();
        let reading = part(self.field, |field| match &field.control {
            Control::Slider { text, .. } => text.clone(),
            _ => String::new(),
        });
        Effect::new(move || {
            if let (Some(input), Control::Slider { value, minimum, maximum, step, .. }) =
                (input.get(), self.field.get().control)
            {
                input.set_min(&minimum.to_string());
                input.set_max(&maximum.to_string());
                input.set_step(&step.to_string());
                // The worker's answer lags the hand, and must not pull the thumb back.
                if !input.matches(":focus").unwrap_or_default() {
                    input.set_value_as_number(value);
                }
            }
        });
        let moved = move |event| {
            self.write(number(event_target::<HtmlInputElement>(&event).value_as_number()));
        };
        view! {
            <div class="slider-heading">{self.caption()} <span aria-hidden="true">{reading}</span></div>
            <input
                type="range"
                id=self.id()
                node_ref=input
                aria-valuetext=reading
                aria-describedby=self.help_id()
                on:input=moved
            />
        }
        .into_any()
    }

    fn typed(self) -> AnyView {
        let mistyped = RwSignal::new(false);
        let changed = move |event| {
            let typed = event_target::<HtmlInputElement>(&event).value();
            let value = read_typed(&self.field.get_untracked().control, typed.trim(), locale());
            mistyped.set(value.is_none());
            value.into_iter().for_each(|value| self.write(value));
        };
        let complaint = move || say!(words(), "not-a-number", example = locale().editable(12.5));
        let (text, placeholder) = self.editable();
        view! {
            {self.caption()}
            <input
                type="text"
                id=self.id()
                autocomplete="off"
                aria-describedby=self.help_id()
                aria-invalid=move || mistyped.get().to_string()
                placeholder=placeholder
                prop:value=text
                on:change=changed
            />
            {move || mistyped.get().then(|| view! { <small class="fault" role="alert">{complaint}</small> })}
        }
        .into_any()
    }

    fn lines(self) -> AnyView {
        let changed = move |event| {
            let typed = event_target::<HtmlTextAreaElement>(&event).value();
            self.write(typed.lines().map(str::trim).filter(|line| !line.is_empty()).collect());
        };
        let (text, placeholder) = self.editable();
        view! {
            {self.caption()}
            <textarea
                id=self.id()
                rows="4"
                spellcheck="false"
                aria-describedby=self.help_id()
                placeholder=placeholder
                prop:value=text
                on:change=changed
            />
            // Leaving the box is what applies it; this gives the pointer somewhere to go.
            <button type="button" class="apply">{move || say!(words(), "apply")}</button>
        }
        .into_any()
    }

    fn button(self) -> AnyView {
        let pressed = move |_| {
            if let Control::Button { json } = self.field.get_untracked().control {
                self.write(parse(&json));
            }
        };
        view! {
            <button type="button" aria-describedby=self.help_id() on:click=pressed>{self.label}</button>
        }
        .into_any()
    }

    /// The text in a box that is typed in, and its placeholder.
    fn editable(self) -> (Memo<String>, Memo<String>) {
        let both = part(self.field, |field| {
            let editable = |value: f64| locale().editable(value);
            match field.control.clone() {
                Control::Number { value, placeholder } => {
                    (value.map(editable).unwrap_or_default(), placeholder)
                }
                Control::Numbers(values) => {
                    (values.into_iter().map(editable).collect::<Vec<_>>().join("; "), String::new())
                }
                Control::Text { value, placeholder } => (value, placeholder),
                Control::Lines { lines, placeholder } => (lines.join("\n"), placeholder),
                _ => Default::default(),
            }
        });
        (part(both, |both| both.0.clone()), part(both, |both| both.1.clone()))
    }
}

/// The value of what was typed in a control's box, unless it should be a number and is not.
fn read_typed(control: &Control, typed: &str, locale: Locale) -> Option<Value> {
    match control {
        _ if typed.is_empty() => Some(Value::Null),
        Control::Number { .. } => locale.parse_number(typed).map(number),
        Control::Numbers(_) => {
            let items = typed.split([' ', ';']).map(|item| item.trim_end_matches(','));
            items
                .filter(|item| !item.is_empty())
                .map(|item| locale.parse_number(item).map(number))
                .collect()
        }
        _ => Some(typed.into()),
    }
}

/// A whole number is written as an integer, which settings of either type accept.
pub fn number(value: f64) -> Value {
    let whole = value.fract() == 0.0 && value.abs() < LARGEST_EXACT_INTEGER;
    if whole { (value as i64).into() } else { value.into() }
}

fn parse(json: &str) -> Value {
    serde_json::from_str(json).unwrap_or_default()
}
