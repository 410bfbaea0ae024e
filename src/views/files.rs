//! Giving files.

use leptos::prelude::*;
use web_sys::HtmlInputElement;
use words::say;

use super::button;
use crate::browser::files::{Upload, text_blob};
use crate::desk::Desks;
use crate::language::{text, words};
use crate::outlook::Outlook;

/// A button that opens the system's file picker.
pub fn chooser(page: Option<Outlook>, key: &str, class: &'static str) -> AnyView {
    let desks = expect_context::<Desks>();
    let chosen = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        desks.receive(page, Upload::all(input.files()));
        // Otherwise choosing the same file again, after mending it, would go unnoticed.
        input.set_value("");
    };
    view! {
        <label class=class>
            {text(key)} <input type="file" multiple class="unseen" on:change=chosen />
        </label>
    }
    .into_any()
}

/// The place to drop, choose or paste files.
pub fn drop_zone(page: Option<Outlook>) -> AnyView {
    let desks = expect_context::<Desks>();
    let pasting = RwSignal::new(false);
    let cells = RwSignal::new(String::new());
    let use_cells = move || {
        add_pasted(desks, page, &cells.try_update(std::mem::take).unwrap_or_default());
        pasting.set(false);
    };
    let paste_box = move || {
        view! {
            <label class="field wide">
                <span>{text("paste-label")}</span>
                <textarea rows="6" wrap="off" bind:value=cells />
            </label>
            {button("paste-use", "primary", use_cells)}
        }
    };
    view! {
        <div class="drop-zone">
            <p class="prompt">{text("drop-prompt")}</p>
            <p class="formats">{text(format!("formats-{}", page.map_or("any", Outlook::name)))}</p>
            <div class="actions">
                {chooser(page, "choose-files", "button")}
                <button
                    type="button"
                    aria-expanded=move || pasting.get().to_string()
                    on:click=move |_| pasting.update(|open| *open = !*open)
                >
                    {text("paste-cells")}
                </button>
            </div>
            {move || pasting.get().then(paste_box)}
        </div>
    }
    .into_any()
}

/// Adds cells from a spreadsheet as a file of their own.
pub fn add_pasted(desks: Desks, page: Option<Outlook>, cells: &str) {
    let taken = page
        .map(|outlook| desks.get(outlook).draft.read_untracked().file_names())
        .unwrap_or_default();
    let mut names = (1_usize..).map(|number| say!(words(), "pasted-name", number = number));
    if let Some(name) = names.find(|name| !taken.contains(name))
        && !cells.trim().is_empty()
    {
        desks.receive(page, vec![Upload { name, contents: text_blob(cells) }]);
    }
}
