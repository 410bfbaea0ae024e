//! A result: the answer first, then the evidence.

use std::sync::Arc;

use document::{Block, Briefing, Fact, Section, TrackRecord, Verdict};
use leptos::prelude::*;
use protocol::Export;

use super::field::fields;
use super::figure::figure;
use super::keyed::{keyed, part, whenever};
use super::table::{Picking, download_csv, table};
use super::{button, folded};
use crate::desk::Desk;
use crate::language::text;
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

pub fn briefing(desk: Desk, briefing: Memo<Arc<Briefing>>) -> AnyView {
    let how_to_read = part(briefing, |briefing| briefing.how_to_read.clone());
    let credits = part(briefing, |briefing| briefing.credits.clone());
    let sections = move || {
        let panels = move || briefing.read().sections.iter().map(Panel::from).collect();
        keyed(panels, |panel| panel.id.clone(), move |panel| section(desk, panel))
    };
    view! {
        <article class="briefing">
            <section class="panel summary">
                {whenever(
                    move || briefing.read().simulated.clone(),
                    |notice| view! { <p class="simulated">{notice}</p> }.into_any(),
                )}
                <h2 class="answer" aria-live="polite">
                    {part(briefing, |briefing| briefing.answer.clone())}
                </h2>
                {facts("highlights", move || briefing.read().highlights.clone())}
                {whenever(move || briefing.read().track_record.clone(), track_record)}
                {warnings(part(briefing, |briefing| briefing.warnings.clone()))}
                <details class="more how-to-read">
                    <summary>{text("how-to-read")}</summary>
                    <p>{how_to_read}</p>
                </details>
            </section>
            {paced(sections)}
            <div class="credits">
                {move || credits.get().into_iter().map(|line| view! { <p>{line}</p> }).collect_view()}
            </div>
        </article>
    }
    .into_any()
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
    let fact = |Fact { label, value }| view! { <div><dt>{label}</dt><dd>{value}</dd></div> };
    let list = move || {
        let items: Vec<_> = facts.get().into_iter().map(fact).collect();
        (!items.is_empty()).then(|| view! { <dl class=class>{items}</dl> })
    };
    list.into_any()
}

pub fn warnings(warnings: Memo<Vec<String>>) -> AnyView {
    let list = move || {
        let items: Vec<_> =
            warnings.get().into_iter().map(|text| view! { <li>{text}</li> }).collect();
        (!items.is_empty()).then(|| view! { <ul class="warnings">{items}</ul> })
    };
    list.into_any()
}

fn track_record(record: Memo<TrackRecord>) -> AnyView {
    let verdict = part(record, |record| match record.verdict {
        Verdict::Better => "better",
        Verdict::Unclear => "unclear",
        Verdict::Worse => "worse",
    });
    view! {
        <p class="track-record" data-verdict=verdict>
            <strong>{text("track-record")}</strong>
            <span>{part(record, |record| record.sentence.clone())}</span>
        </p>
    }
    .into_any()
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
        folded("panel", heading, blocks)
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
        Block::Text(_) => view! { <p>{sentence}</p> }.into_any(),
        Block::Note(_) => view! { <p class="note">{sentence}</p> }.into_any(),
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
