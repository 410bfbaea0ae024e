//! Giving files, and seeing how each was read.

use document::FilePanel;
use leptos::prelude::*;
use web_sys::HtmlInputElement;
use words::say;

use super::briefing::{facts, warnings};
use super::field::fields;
use super::keyed::{keyed, part, whenever};
use super::table::table;
use super::{button, folded};
use crate::browser::files::{Upload, text_blob};
use crate::desk::{Desk, Desks};
use crate::language::{text, words};
use crate::outlook::Outlook;

/// An ensemble can come as hundreds of files, which would push the settings out of reach.
const MOST_LISTED: usize = 24;
const FEWEST_LISTED: usize = 4;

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
pub fn drop_zone(desk: Desk) -> AnyView {
    let pasting = RwSignal::new(false);
    let cells = RwSignal::new(String::new());
    let use_cells = move || {
        add_pasted(desk, &cells.try_update(std::mem::take).unwrap_or_default());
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
            <p class="formats">{text(format!("formats-{}", desk.outlook.name()))}</p>
            <div class="actions">
                {chooser(Some(desk.outlook), "choose-files", "button")}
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
pub fn add_pasted(desk: Desk, cells: &str) {
    let taken = desk.draft.with_untracked(|draft| draft.file_names());
    let mut names = (1_usize..).map(|number| say!(words(), "pasted-name", number = number));
    if let Some(name) = names.find(|name| !taken.contains(name))
        && !cells.trim().is_empty()
    {
        desk.add_files(vec![Upload { name, contents: text_blob(cells) }]);
    }
}

#[derive(Clone, PartialEq)]
struct Entry {
    index: usize,
    name: String,
    panel: FilePanel,
}

/// Each file, with how it was read. A long list is cut short until the user asks for all of it.
pub fn file_list(desk: Desk) -> AnyView {
    let names = Memo::new(move |_| desk.draft.with(|draft| draft.file_names()));
    let wants_all = RwSignal::new(false);
    let is_cut_short = Memo::new(move |_| names.read().len() > MOST_LISTED && !wants_all.get());
    let entries = move || {
        let (names, form) = (names.read(), desk.form.read());
        let indices = match is_cut_short.get() {
            true => noteworthy(&form.files),
            false => (0..names.len()).collect(),
        };
        let entry = |index: usize| {
            let panel = form.files.get(index).cloned().unwrap_or_default();
            Some(Entry { index, name: names.get(index)?.clone(), panel })
        };
        indices.into_iter().filter_map(entry).collect()
    };
    let items = keyed(entries, |entry| entry.name.clone(), move |entry| file(desk, entry));
    view! {
        <ul class="files">{items}</ul>
        <Show when=move || is_cut_short.get()>
            <button type="button" on:click=move |_| wants_all.set(true)>
                {move || say!(words(), "list-all-files", count = names.read().len())}
            </button>
        </Show>
    }
    .into_any()
}

/// The first few files, and the first to give each warning.
fn noteworthy(panels: &[FilePanel]) -> Vec<usize> {
    let (mut indices, mut warned) = (Vec::from_iter(0..FEWEST_LISTED), Vec::new());
    for (index, panel) in panels.iter().enumerate() {
        if indices.len() < MOST_LISTED && panel.warnings.iter().any(|text| !warned.contains(&text))
        {
            warned.extend(&panel.warnings);
            indices.extend((index >= FEWEST_LISTED).then_some(index));
        }
    }
    indices
}

fn file(desk: Desk, entry: Memo<Entry>) -> AnyView {
    let name = part(entry, |entry| entry.name.clone());
    let remove = move || say!(words(), "remove-file", file = name.get());
    let reading = move || {
        view! {
            {facts("facts", move || entry.read().panel.facts.clone())}
            {fields(desk, move || entry.read().panel.fields.clone())}
            {whenever(move || entry.read().panel.preview.clone(), |rows| table(rows, None))}
        }
        .into_any()
    };
    view! {
        <li>
            <div class="file-name">
                <strong>{move || breakable(&name.get())}</strong>
                <button
                    type="button"
                    class="quiet icon"
                    aria-label=remove
                    title=remove
                    on:click=move |_| desk.remove_file(entry.read_untracked().index)
                >
                    "×"
                </button>
            </div>
            <p>{part(entry, |entry| entry.panel.summary.clone())}</p>
            {warnings(part(entry, |entry| entry.panel.warnings.clone()))}
            {folded("reading", text("how-it-was-read"), reading)}
        </li>
    }
    .into_any()
}

/// A file's name, which may wrap where its words meet.
fn breakable(name: &str) -> AnyView {
    let parts = name.split_inclusive(['_', '.']).map(str::to_owned);
    parts.map(|part| view! { {part}<wbr /> }).collect_view().into_any()
}
