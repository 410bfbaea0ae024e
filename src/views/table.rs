//! A table that can be sorted, and that shows its rows a few at a time.

use std::cmp::Ordering;

use figures::{Cell, Row, Table};
use js_sys::Intl::Collator;
use js_sys::{Array, Object};
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use words::say;

use super::glossary::{explained, terms_in};
use super::keyed::part;
use crate::browser::files;
use crate::desk::Desk;
use crate::language::words;

const FIRST_ROWS: usize = 15;
const MORE_ROWS: usize = 100;
/// Dates, ranges and most names are no longer, and are kept on one line.
const MOST_LETTERS_UNBROKEN: usize = 26;
/// A longer text widens its column, or its row would fill a phone's screen.
const MOST_LINES_IN_A_CELL: usize = 10;

/// Where a clicked row's key is written.
#[derive(Clone)]
pub struct Picking {
    pub desk: Desk,
    pub path: String,
}

#[derive(Clone, Copy, PartialEq)]
struct Order {
    column: usize,
    descending: bool,
}

pub fn table(table: Memo<Table>, picking: Option<Picking>) -> AnyView {
    let order = RwSignal::new(None);
    let shown_rows = RwSignal::new(FIRST_ROWS);
    let caption = part(table, |table| table.caption.clone());
    let columns = part(table, |table| {
        let column = |(index, name): (usize, &String)| (name.clone(), table.is_numeric(index));
        table.columns.iter().enumerate().map(column).collect::<Vec<_>>()
    });
    let headings = move || {
        let heading = |(column, (name, numeric))| heading(name, column, numeric, order);
        columns.get().into_iter().enumerate().map(heading).collect_view()
    };
    let body = move || {
        let (table, columns) = (table.read(), columns.read());
        let rows = match order.get() {
            Some(order) => sorted(&table.rows, order),
            None => table.rows.iter().collect(),
        };
        let shown = rows.into_iter().take(shown_rows.get());
        shown.map(|shown| row(shown, &columns, picking.as_ref())).collect_view()
    };
    let hidden_rows = move || table.read().rows.len().saturating_sub(shown_rows.get());
    view! {
        <div class="table">
            <p class="table-caption">{explained(caption)}</p>
            <div class="scroller" tabindex="0" role="group" aria-label=caption>
                <table aria-label=caption>
                    <thead><tr>{headings}</tr></thead>
                    <tbody>{body}</tbody>
                </table>
            </div>
            {terms_in(part(table, |table| table.columns.join("\n")), caption)}
            <button
                type="button"
                class="quiet"
                hidden=move || hidden_rows() == 0
                on:click=move |_| shown_rows.update(|count| *count += MORE_ROWS)
            >
                {move || say!(words(), "more-rows", count = hidden_rows().min(MORE_ROWS))}
            </button>
        </div>
    }
    .into_any()
}

pub fn download_csv(desk: Desk, table: &Table) {
    files::download(&desk.export_name(&table.id, "csv"), &files::text_blob(&table.to_csv()));
}

fn heading(name: String, column: usize, numeric: bool, order: RwSignal<Option<Order>>) -> AnyView {
    if name.is_empty() {
        return view! { <td /> }.into_any();
    }
    let own_order = move || order.get().filter(|order| order.column == column);
    let direction =
        move || own_order().map(|order| if order.descending { "descending" } else { "ascending" });
    // Numbers start with the largest and names with A, as a reader would want.
    let sort = move |_| {
        let descending = own_order().map_or(numeric, |order| !order.descending);
        order.set(Some(Order { column, descending }));
    };
    view! {
        <th scope="col" class:number=numeric aria-sort=direction>
            <button type="button" on:click=sort>{name}</button>
        </th>
    }
    .into_any()
}

fn row(row: &Row, columns: &[(String, bool)], picking: Option<&Picking>) -> AnyView {
    let cell = |(index, (cell, &(_, numeric))): (usize, (&Cell, &(String, bool)))| {
        let text = cell.text.clone();
        let contents = match picking.cloned().zip(row.key.clone()).filter(|_| index == 0) {
            Some((Picking { desk, path }, key)) => {
                let pick = move |_| desk.set(&path, key.as_str().into());
                view! { <button type="button" class="link" on:click=pick>{text}</button> }
                    .into_any()
            }
            None => text.into_any(),
        };
        let letters = cell.text.chars().count();
        let is_prose = letters > MOST_LETTERS_UNBROKEN;
        let least_width =
            is_prose.then(|| format!("max(9rem, {}ch)", letters / MOST_LINES_IN_A_CELL));
        view! { <td class:number=numeric class:prose=is_prose style:min-width=least_width>{contents}</td> }
    };
    let cells = row.cells.iter().zip(columns).enumerate().map(cell).collect_view();
    view! { <tr>{cells}</tr> }.into_any()
}

/// Numbers come before words and words before blanks, whichever way the column is sorted.
fn sorted(rows: &[Row], Order { column, descending }: Order) -> Vec<&Row> {
    // The browser knows where accented letters belong. Each name is handed over to it only once.
    let collator = Collator::new(&Array::new(), &Object::new()).compare();
    let compare = |first: &SortKey, second: &SortKey| match (first, second) {
        (SortKey::Number(first), SortKey::Number(second)) => first.total_cmp(second),
        (SortKey::Name(first), SortKey::Name(second)) => {
            let sign = collator.call2(&JsValue::UNDEFINED, first, second).ok();
            sign.and_then(|sign| sign.as_f64()?.partial_cmp(&0.0)).unwrap_or(Ordering::Equal)
        }
        _ => Ordering::Equal,
    };
    let mut keyed: Vec<_> =
        rows.iter().map(|row| (SortKey::of(row.cells.get(column)), row)).collect();
    keyed.sort_by(|(first, _), (second, _)| {
        let within_kind = if descending { compare(second, first) } else { compare(first, second) };
        first.rank().cmp(&second.rank()).then(within_kind)
    });
    keyed.into_iter().map(|(_, row)| row).collect()
}

enum SortKey {
    Number(f64),
    Name(JsValue),
    Blank,
}

impl SortKey {
    fn of(cell: Option<&Cell>) -> Self {
        match cell {
            Some(Cell { number: Some(number), .. }) => Self::Number(*number),
            Some(Cell { text, .. }) if !text.is_empty() => Self::Name(text.into()),
            _ => Self::Blank,
        }
    }

    fn rank(&self) -> u8 {
        match self {
            Self::Number(_) => 0,
            Self::Name(_) => 1,
            Self::Blank => 2,
        }
    }
}
