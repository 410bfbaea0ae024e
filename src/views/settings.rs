//! The settings, which open beside the result.

use leptos::html::Section;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

use super::field::fields;
use super::{button, folded};
use crate::browser::random;
use crate::desk::Desk;
use crate::language::text;

const TOGGLE_ID: &str = "settings-toggle";

pub fn toggle(desk: Desk) -> AnyView {
    let is_open = desk.are_settings_open;
    view! {
        <button type="button" id=TOGGLE_ID aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.update(|open| *open = !*open)>
            {text("settings")}
        </button>
    }
    .into_any()
}

pub fn settings(desk: Desk) -> AnyView {
    let panel = NodeRef::<Section>::new();
    let toggle =
        || document().get_element_by_id(TOGGLE_ID).map(JsCast::unchecked_into::<HtmlElement>);
    panel.on_load(move |panel| {
        if document().active_element().as_ref() == toggle().as_deref() {
            let _ = panel.focus();
        }
    });
    let close = move || {
        desk.are_settings_open.set(false);
        toggle().map(|toggle| toggle.focus());
    };
    let pressed = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            close();
        }
    };
    let is_expert_wanted = Signal::derive(move || {
        let (form, wanted) = (desk.form.read(), desk.wanted_focus.read());
        form.expert_settings.iter().any(|field| Some(&field.path) == wanted.as_ref())
    });
    let expert_settings = move || {
        view! {
            {fields(desk, move || desk.form.read().expert_settings.clone())}
            {button("new-seed", "", move || desk.set("/options/seed", random().into()))}
        }
        .into_any()
    };
    view! {
        <section class="panel settings" node_ref=panel tabindex="-1" aria-label=text("settings") on:keydown=pressed>
            <header>
                <h2>{text("settings")}</h2>
                <button type="button" class="quiet icon" aria-label=text("close") on:click=move |_| close()>"×"</button>
            </header>
            {fields(desk, move || desk.form.read().settings.clone())}
            {folded("more", text("expert-settings"), is_expert_wanted, expert_settings)}
        </section>
    }
    .into_any()
}
