//! The Data tab: each file at full width, with its columns' roles.

use document::{ColumnUse, FileColumns, FilePanel};
use leptos::prelude::*;
use words::say;

use super::briefing::{facts, warnings};
use super::field::{Look, fields, fields_as};
use super::files::drop_zone;
use super::keyed::{keyed, part, whenever};
use super::table::table;
use super::welcome::{example_buttons, what_to_bring};
use super::{button, folded};
use crate::desk::Desk;
use crate::language::{text, words};
use crate::pacing::paced;
use crate::route;

/// An ensemble can come as hundreds of files.
const MOST_LISTED: usize = 24;
const FEWEST_LISTED: usize = 4;

#[derive(Clone, PartialEq)]
struct Entry {
    index: usize,
    name: String,
    panel: FilePanel,
    columns: Option<FileColumns>,
}

/// Each file with how it was read, and the ways to add more.
pub fn files(desk: Desk) -> AnyView {
    let more = move || {
        view! { {what_to_bring(desk)} <div class="actions">{example_buttons(desk, 0)}</div> }
            .into_any()
    };
    let example_link = move || {
        let address = route::example_address(desk.outlook, desk.draft.read().example.as_ref()?);
        Some(view! { <a href=address>{text("example-link")}</a> })
    };
    view! {
        {file_list(desk)}
        <section class="panel more-files" aria-label=text("more-files")>
            {drop_zone(Some(desk.outlook))}
            {folded("more", text("more-data"), false.into(), more)}
            <div class="actions">
                {button("start-over", "narrow", move || desk.start_over())}
                <Show when=move || desk.set_aside.read().is_some()>
                    {button("bring-back", "narrow", move || desk.bring_back())}
                </Show>
                {example_link}
            </div>
        </section>
    }
    .into_any()
}

/// A long list is cut short until the user asks for all of it.
fn file_list(desk: Desk) -> AnyView {
    let names = Memo::new(move |_| desk.draft.with(|draft| draft.file_names()));
    let wants_all = RwSignal::new(false);
    let is_cut_short = Memo::new(move |_| names.read().len() > MOST_LISTED && !wants_all.get());
    let entries = move || {
        let (names, form, guidance) = (names.read(), desk.form.read(), desk.guidance.read());
        let indices = match is_cut_short.get() {
            true => noteworthy(&form.files),
            false => (0..names.len()).collect(),
        };
        let entry = |index: usize| {
            let panel = form.files.get(index).cloned().unwrap_or_default();
            Some(Entry {
                index,
                name: names.get(index)?.clone(),
                panel,
                columns: guidance.columns.get(&index).cloned(),
            })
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
        }
        .into_any()
    };
    let rows = move || {
        // A preview may show what was worked out from the columns, and not the columns themselves.
        let preview = move || {
            let Entry { panel, columns, .. } = &*entry.read();
            panel
                .preview
                .clone()
                .filter(|rows| columns.as_ref().is_none_or(|own| own.table.id != rows.id))
        };
        view! {
            {whenever(move || entry.read().columns.clone(), move |shown| columns(desk, name, shown))}
            {whenever(preview, move |rows| table(part(rows, move |rows| named(rows, &name.get())), None))}
        }
        .into_any()
    };
    view! {
        <li class="panel">
            <div class="file-name">
                <h2>{move || breakable(&name.get())}</h2>
                <button
                    type="button"
                    class="quiet icon"
                    aria-label=remove
                    title=remove
                    on:click=move |_| desk.remove_files(&[entry.read_untracked().index])
                >
                    "×"
                </button>
            </div>
            <p>{part(entry, |entry| entry.panel.summary.clone())}</p>
            {warnings(part(entry, |entry| entry.panel.warnings.clone()))}
            {paced(rows)}
            {folded("reading", text("how-it-was-read"), false.into(), reading)}
        </li>
    }
    .into_any()
}

fn named(rows: &figures::Table, file: &str) -> figures::Table {
    figures::Table { caption: format!("{} · {file}", rows.caption), ..rows.clone() }
}

/// The first rows, under each column's role.
fn columns(desk: Desk, file: Memo<String>, columns: Memo<FileColumns>) -> AnyView {
    let caption = move || format!("{} · {}", columns.read().table.caption, file.get());
    let headings = move || {
        let FileColumns { table, uses } = &*columns.read();
        (0..)
            .zip(&table.columns)
            .zip(uses)
            .map(|((at, name), used)| (name.clone(), table.is_numeric(at), used.clone()))
            .collect()
    };
    let heading = move |column: Memo<(String, bool, ColumnUse)>| {
        let fixed_role = part(column, |(.., used)| match used {
            ColumnUse { field: Some(_), .. } => None,
            ColumnUse { role, .. } => {
                Some(role.clone().unwrap_or_else(|| say!(words(), "column-unused")))
            }
        });
        view! {
            <th scope="col" class:used=move || column.read().2.role.is_some() class:number=move || column.read().1>
                {fields_as(Look::Heading, desk, move || Vec::from_iter(column.read().2.field.clone()))}
                {move || fixed_role.get().map(|role| view! { <small>{role}</small> })}
                {part(column, |(name, ..)| name.clone())}
            </th>
        }
        .into_any()
    };
    let body = move || {
        let FileColumns { table, uses } = &*columns.read();
        let cell = |(cell, used): (&figures::Cell, &ColumnUse)| {
            view! { <td class:used=used.role.is_some() class:number=cell.number.is_some()>{cell.text.clone()}</td> }
        };
        let row = |row: &figures::Row| view! { <tr>{row.cells.iter().zip(uses).map(cell).collect_view()}</tr> };
        table.rows.iter().map(row).collect_view()
    };
    view! {
        <div class="scroller columns" tabindex="0" role="group" aria-label=caption>
            <table aria-label=caption>
                <thead><tr>{keyed(headings, |(name, ..)| name.clone(), heading)}</tr></thead>
                <tbody>{body}</tbody>
            </table>
        </div>
    }
    .into_any()
}

/// A file's name, which may wrap where its words meet.
fn breakable(name: &str) -> AnyView {
    let parts = name.split_inclusive(['_', '.']).map(str::to_owned);
    parts.map(|part| view! { {part}<wbr /> }).collect_view().into_any()
}
