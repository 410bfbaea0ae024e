//! A result's tabs, and the sections in them.

use std::sync::Arc;

use document::{Block, Fact, Section, Tab, TabbedBriefing, TrackRecord, Verdict, gathered};
use leptos::prelude::*;
use protocol::Export;
use wasm_bindgen::JsCast;
use words::say;

use super::cover::cover;
use super::field::fields;
use super::figure::figure;
use super::glossary::{explained, linked};
use super::keyed::{keyed, part, whenever};
use super::table::{Picking, download_csv, table};
use super::{button, folded};
use crate::desk::Desk;
use crate::language::{text, words};
use crate::pacing::paced;

/// A section whose blocks are shared, since every list on the way to a block copies its items.
#[derive(Clone, PartialEq)]
struct Panel {
    id: String,
    title: String,
    folded: bool,
    blocks: Vec<Arc<Block>>,
}

impl From<&Section> for Panel {
    fn from(Section { id, title, folded, blocks }: &Section) -> Self {
        let blocks = blocks.iter().cloned().map(Arc::new).collect();
        Self { id: id.clone(), title: title.clone(), folded: *folded, blocks }
    }
}

const WARNINGS_ID: &str = "keep-in-mind";

type Tabbed = Memo<Arc<TabbedBriefing>>;

/// What a result has to show in one tab.
pub fn tab(desk: Desk, result: Tabbed, tab: Tab) -> AnyView {
    let opening = match tab {
        Tab::Outlook => outlook_opening(desk, result),
        Tab::TrackRecord => track_record(desk, result),
        _ => ().into_any(),
    };
    let sections = move || {
        let panels = move || {
            let mut panels = Vec::from_iter(result.read().sections(tab).map(Panel::from));
            // Whoever turns to a tab has asked for its first section.
            panels
                .iter_mut()
                .take(usize::from(tab != Tab::Outlook))
                .for_each(|panel| panel.folded = false);
            panels
        };
        keyed(panels, |panel| panel.id.clone(), move |panel| section(desk, panel))
    };
    let credits = part(result, |result| result.briefing.credits.clone());
    let credits =
        move || credits.get().into_iter().map(|line| view! { <p>{line}</p> }).collect_view();
    view! {
        <article class="briefing">
            {opening} {paced(sections)} {(tab != Tab::Data).then(|| view! { <div class="credits">{credits}</div> })}
        </article>
    }
    .into_any()
}

fn outlook_opening(desk: Desk, result: Tabbed) -> AnyView {
    let all = Memo::new(move |_| {
        [&result.read().briefing.warnings[..], &desk.guidance.read().warnings].concat()
    });
    let how_to_read = part(result, |result| result.briefing.how_to_read.clone());
    let reading = move || {
        view! {
            <section class="panel reading-aids">
                <div id=WARNINGS_ID tabindex="-1" hidden=move || all.read().is_empty()>
                    <h2>{text("keep-in-mind")}</h2>
                    {warnings(all)}
                </div>
                <div class="how-to-read">
                    <h2>{text("how-to-read")}</h2>
                    <p>{explained(how_to_read)}</p>
                </div>
            </section>
        }
        .into_any()
    };
    view! { {cover(desk, result, first_warning(all))} {paced(reading)} }.into_any()
}

/// The start of the first warning, and the way to the rest.
fn first_warning(all: Memo<Vec<String>>) -> AnyView {
    let show_all = |_| {
        let list = document().get_element_by_id(WARNINGS_ID);
        list.map(|list| list.unchecked_into::<web_sys::HtmlElement>().focus());
    };
    let notice = move |first: Memo<String>| {
        view! {
            <p class="caution">
                <button type="button" class="link" on:click=show_all>
                    {move || say!(words(), "warning-count", count = gathered(&all.read()).len())}
                </button>
                <span>{explained(first)}</span>
            </p>
        }
        .into_any()
    };
    whenever(move || all.read().first().cloned(), notice)
}

/// A picture by which a question can be answered.
pub fn question_aid(desk: Desk) -> AnyView {
    let panel = move || desk.question_aid.read().as_ref().map(Panel::from);
    whenever(panel, move |panel| section(desk, panel)).into_any()
}

/// Labelled values.
pub fn facts(
    class: &'static str,
    facts: impl Fn() -> Vec<Fact> + Send + Sync + 'static,
) -> AnyView {
    let facts = Memo::new(move |_| facts());
    let fact = |Fact { label, value }: Fact| view! { <div><dt>{linked(&label)}</dt><dd>{linked(&value)}</dd></div> };
    let list = move || {
        let items: Vec<_> = facts.get().into_iter().map(fact).collect();
        (!items.is_empty()).then(|| view! { <dl class=class>{items}</dl> })
    };
    list.into_any()
}

/// Of several like warnings, all but the first are folded away.
pub fn warnings(warnings: Memo<Vec<String>>) -> AnyView {
    let item = |group: Vec<String>| {
        let rest = (group.len() > 1).then(|| {
            let others = group[1..].iter().map(|text| view! { <p>{text.clone()}</p> }).collect_view();
            view! { <details><summary>{say!(words(), "like-warnings", count = group.len() - 1)}</summary>{others}</details> }
        });
        view! { <li>{linked(&group[0])} {rest}</li> }
    };
    let list = move || {
        let items: Vec<_> = gathered(&warnings.read()).into_iter().map(item).collect();
        (!items.is_empty()).then(|| view! { <ul class="warnings">{items}</ul> })
    };
    list.into_any()
}

/// The name by which the style sheet colours a verdict.
pub fn tone(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Better => "better",
        Verdict::Unclear => "unclear",
        Verdict::Worse => "worse",
    }
}

fn track_record(desk: Desk, result: Tabbed) -> AnyView {
    let record = part(result, |result| result.briefing.track_record.clone());
    let label =
        part(result, |result| result.cover.verdict.as_ref().map(|plain| plain.label.clone()));
    let known = move |record: Memo<TrackRecord>| {
        view! {
            <p class="track-record" data-verdict=part(record, |record| tone(record.verdict))>
                <strong>{label}</strong>
                <span>{explained(part(record, |record| record.sentence.clone()))}</span>
            </p>
        }
        .into_any()
    };
    let lacking = move || {
        let key =
            if desk.activity.read().is_busy() { "track-record-coming" } else { "track-record-off" };
        record.read().is_none().then(|| view! { <p class="track-record">{text(key)}</p> })
    };
    view! { {whenever(move || record.get(), known)} {lacking} }.into_any()
}

fn section(desk: Desk, section: Memo<Panel>) -> AnyView {
    let heading = view! { <h2>{part(section, |section| section.title.clone())}</h2> };
    let blocks = move || {
        let render = move |item: Memo<Arc<Block>>| match *item.get_untracked() {
            Block::Text(_) | Block::Note(_) | Block::Download { .. } => block(desk, item),
            _ => paced(move || block(desk, item)),
        };
        let blocks = keyed(move || section.read().blocks.clone(), |item| block_key(item), render);
        view! { <div class="blocks">{blocks}</div> }.into_any()
    };
    if section.with_untracked(|section| section.folded) {
        folded("panel", heading, false.into(), blocks)
    } else {
        view! { <section class="panel">{heading} {blocks()}</section> }.into_any()
    }
}

fn block_key(block: &Block) -> String {
    match block {
        Block::Text(_) => "text".to_owned(),
        Block::Note(_) => "note".to_owned(),
        Block::Controls(_) => "controls".to_owned(),
        Block::Figure(block) => format!("figure {}", block.figure.id),
        Block::Table { table, on_pick } => format!("table {} {on_pick:?}", table.id),
        Block::Download { id, .. } => format!("download {id}"),
    }
}

/// A block keeps its kind for as long as it keeps its key.
fn block(desk: Desk, block: Memo<Arc<Block>>) -> AnyView {
    let sentence = part(block, |block| match &**block {
        Block::Text(text) | Block::Note(text) | Block::Download { label: text, .. } => text.clone(),
        _ => String::new(),
    });
    match &*block.get_untracked() {
        Block::Text(_) => view! { <p>{explained(sentence)}</p> }.into_any(),
        Block::Note(_) => view! { <p class="note">{explained(sentence)}</p> }.into_any(),
        Block::Controls(_) => fields(desk, move || match &*block.get() {
            Block::Controls(fields) => fields.clone(),
            _ => Vec::new(),
        }),
        Block::Figure(first) => {
            let first = first.clone();
            let shown = part(block, move |block| match &**block {
                Block::Figure(block) => (**block).clone(),
                _ => (*first).clone(),
            });
            figure(desk, shown)
        }
        Block::Table { on_pick, .. } => {
            let rows = part(block, |block| match &**block {
                Block::Table { table, .. } => table.clone(),
                _ => figures::Table::default(),
            });
            let download = move || download_csv(desk, &rows.read_untracked());
            view! {
                <div>
                    {table(rows, on_pick.clone().map(|path| Picking { desk, path }))}
                    <div class="tools">{button("download-csv", "quiet", download)}</div>
                </div>
            }
            .into_any()
        }
        Block::Download { id, .. } => {
            let id = id.clone();
            let download = move |_| desk.export(Export::Download(id.clone()));
            view! { <div><button type="button" on:click=download>{sentence}</button></div> }
                .into_any()
        }
    }
}
