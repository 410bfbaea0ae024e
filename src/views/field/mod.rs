//! Controls that write to a study's manifest.

mod choices;
mod pickers;

use std::sync::atomic::{AtomicUsize, Ordering};

use document::{Control, Entry, Field, Hint};
use leptos::html::Div;
use leptos::prelude::*;
use serde_json::Value;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement, HtmlTextAreaElement};
use words::{Locale, say};

use super::keyed::{keyed, part};
use crate::desk::Desk;
use crate::language::{locale, words};

/// Beyond this, a float no longer holds every whole number.
const LARGEST_EXACT_INTEGER: f64 = 9e15;

/// Where a group of controls stands, which decides what they look like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Look {
    /// Each under its label.
    Form,
    /// In a row by a picture. A short choice is a row of buttons.
    Toolbar,
    /// Under a question. Each choice is a button, with some of the file's values.
    Question,
    /// At the head of a column.
    Heading,
}

/// A group of controls, each under its label.
pub fn fields(desk: Desk, fields: impl Fn() -> Vec<Field> + Send + Sync + 'static) -> AnyView {
    fields_as(Look::Form, desk, fields)
}

pub fn fields_as(
    look: Look,
    desk: Desk,
    fields: impl Fn() -> Vec<Field> + Send + Sync + 'static,
) -> AnyView {
    let key =
        |field: &Field| format!("{} {:?}", field.path, std::mem::discriminant(&field.control));
    let items = keyed(fields, key, move |field| Binding::new(look, desk, field).view());
    let class = match look {
        Look::Toolbar => "fields toolbar",
        Look::Heading => "fields terse",
        Look::Form | Look::Question => "fields",
    };
    view! { <div class=class>{items}</div> }.into_any()
}

/// A field on the page. It keeps its path and its kind of control for as long as it lives.
#[derive(Clone, Copy)]
struct Binding {
    look: Look,
    desk: Desk,
    field: Memo<Field>,
    hint: Memo<Hint>,
    label: Memo<String>,
    /// Why what was entered has not been written.
    complaint: RwSignal<Option<String>>,
    number: usize,
}

impl Binding {
    fn new(look: Look, desk: Desk, field: Memo<Field>) -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let label = part(field, |field| field.label.clone());
        let hint = part(field, move |field| {
            desk.guidance.read().hints.get(&field.path).cloned().unwrap_or_default()
        });
        let (complaint, number) = (RwSignal::new(None), COUNT.fetch_add(1, Ordering::Relaxed));
        Effect::watch(move || field.with(|_| ()), move |_, _, _| complaint.set(None), false);
        Self { look, desk, field, hint, label, complaint, number }
    }

    fn view(self) -> AnyView {
        let (class, control) =
            match (self.field.get_untracked().control, self.hint.get_untracked().entry) {
                (Control::One(_), _) if self.look == Look::Question => ("field wide", self.one()),
                (Control::One(_), _) => ("field", self.one()),
                (Control::Several(_), _) => ("field wide", self.checkboxes()),
                (Control::Toggle(_), _) => ("field", self.toggle()),
                (Control::Slider { .. }, _) => ("field", self.slider()),
                (Control::Lines { .. }, Entry::Positions) => {
                    ("field wide", (self.lines(), self.map()).into_any())
                }
                (Control::Lines { .. }, _) => ("field wide", self.lines()),
                (Control::Button { .. }, _) => ("field snug", self.button()),
                (Control::Text { .. }, Entry::Date(_)) => ("field", self.date()),
                (Control::Numbers(_), Entry::Days) => ("field", self.days()),
                (Control::Numbers(_), Entry::Edges) => {
                    ("field wide", (self.typed(), self.map()).into_any())
                }
                (Control::Number { .. } | Control::Numbers(_) | Control::Text { .. }, _) => {
                    ("field typed", self.typed())
                }
            };
        let help = part(self.field, |field| field.help.clone());
        let fault = move || {
            self.fault().map(|fault| view! { <small class="fault" role="alert">{fault}</small> })
        };
        let frame = NodeRef::new();
        self.take_focus_when_wanted(frame);
        view! { <div class=class node_ref=frame>{control} {fault} <small id=self.help_id()>{help}</small></div> }
            .into_any()
    }

    /// What is wrong with the field's value. Under a question, the question says so itself.
    fn fault(self) -> Option<String> {
        // A button that clears a value says that the value is at fault. Any other only suggests one.
        let blames =
            |field: &Field| !matches!(&field.control, Control::Button { json } if json != "null");
        let is_own = |field: &Field| blames(field) && field.path == self.field.read().path;
        let message = self.desk.message.read();
        let about_this = message.as_ref().filter(|message| {
            self.look == Look::Form
                && !is_button(&self.field.read())
                && message.fields.iter().any(is_own)
        });
        self.complaint.get().or_else(|| Some(about_this?.text.clone()))
    }

    fn is_invalid(self) -> impl Fn() -> String + Copy {
        move || self.fault().is_some().to_string()
    }

    fn take_focus_when_wanted(self, frame: NodeRef<Div>) {
        let Self { desk, field, .. } = self;
        Effect::new(move || {
            let is_wanted = desk.wanted_focus.read().as_ref() == Some(&field.read().path);
            if !is_wanted || (desk.outdated.get() && desk.message.read().is_none()) {
                return;
            }
            let control =
                frame.get().and_then(|frame| frame.query_selector("textarea, input").ok()?);
            if let Some(control) = control.filter(|_| self.look == Look::Form) {
                desk.wanted_focus.set(None);
                let _ = control.unchecked_into::<HtmlElement>().focus();
            }
        });
    }

    /// Writes a value that was entered, or says at the field why it cannot be used.
    fn enter(self, value: Option<Value>) {
        let complaint = match &value {
            Some(value) => outside_bounds(value, &self.hint.read_untracked()),
            None => Some(say!(words(), "not-a-number", example = locale().editable(12.5))),
        };
        let is_sound = complaint.is_none();
        self.complaint.set(complaint);
        value.filter(|_| is_sound).into_iter().for_each(|value| self.write(value));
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
        let changed = move |event| {
            let typed = event_target::<HtmlInputElement>(&event).value();
            self.enter(read_typed(&self.field.get_untracked().control, typed.trim(), locale()));
        };
        let (text, placeholder) = self.editable();
        view! {
            {self.caption()}
            <input
                type="text"
                id=self.id()
                autocomplete="off"
                aria-describedby=self.help_id()
                aria-invalid=self.is_invalid()
                placeholder=placeholder
                prop:value=text
                on:change=changed
            />
        }
        .into_any()
    }

    fn lines(self) -> AnyView {
        let changed = move |event| {
            let typed = event_target::<HtmlTextAreaElement>(&event).value();
            self.write(typed.lines().map(str::trim).filter(|line| !line.is_empty()).collect());
        };
        let (text, placeholder) = self.editable();
        let names = move || {
            let names = Vec::from_iter(
                self.hint.get().names.into_iter().map(|name| view! { <code>{name}</code> " " }),
            );
            let heading = say!(words(), "accepted-names");
            (!names.is_empty()).then(|| {
                view! { <div class="names" tabindex="0" role="group" aria-label=heading.clone()>{heading.clone()} " " {names}</div> }
            })
        };
        view! {
            {self.caption()}
            <textarea
                id=self.id()
                rows="4"
                spellcheck="false"
                aria-invalid=self.is_invalid()
                aria-describedby=self.help_id()
                placeholder=placeholder
                prop:value=text
                on:change=changed
            />
            // Leaving the box is what applies it; this gives the pointer somewhere to go.
            <button type="button" class="apply">{move || say!(words(), "apply")}</button>
            {names}
        }
        .into_any()
    }

    fn button(self) -> AnyView {
        let pressed = move |_| {
            let Field { path, control: Control::Button { json }, .. } = self.field.get_untracked()
            else {
                return;
            };
            let is_filled = |field: &Field| {
                let is_box = matches!(
                    field.control,
                    Control::Lines { .. } | Control::Text { .. } | Control::Number { .. }
                );
                is_box && field.path == path && json != "null"
            };
            let desk = self.desk;
            let fills_a_box = desk.form.with_untracked(|form| {
                form.settings.iter().chain(&form.expert_settings).any(is_filled)
            });
            self.write(parse(&json));
            if fills_a_box {
                desk.are_settings_open.set(true);
                desk.wanted_focus.set(Some(path));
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

fn is_button(field: &Field) -> bool {
    matches!(field.control, Control::Button { .. })
}

/// What a number, or one in a list, should have been.
fn outside_bounds(value: &Value, &Hint { is_whole, least, most, .. }: &Hint) -> Option<String> {
    let mut numbers =
        value.as_array().into_iter().flatten().chain([value]).filter_map(Value::as_f64);
    let is_outside = |number: f64| {
        least.is_some_and(|least| number < least) || most.is_some_and(|most| number > most)
    };
    let number =
        numbers.find(|&number| is_outside(number) || (is_whole && number.fract() != 0.0))?;
    let [low, high] = [least, most].map(|end| locale().editable(end.unwrap_or_default()));
    let key = match (least, most) {
        _ if !is_outside(number) => "type-whole",
        (Some(_), Some(_)) => "type-between",
        (Some(_), None) => "type-at-least",
        (None, _) => "type-at-most",
    };
    Some(say!(words(), key, low = low, high = high))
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
