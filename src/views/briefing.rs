//! A result: the answer first, then the evidence.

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

pub fn briefing(desk: Desk, briefing: Memo<Briefing>) -> AnyView {
    let how_to_read = part(briefing, |briefing| briefing.how_to_read.clone());
    let credits = part(briefing, |briefing| briefing.credits.clone());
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
            {keyed(
                move || briefing.read().sections.clone(),
                |section| section.id.clone(),
                move |shown| section(desk, shown),
            )}
            <div class="credits">
                {move || credits.get().into_iter().map(|line| view! { <p>{line}</p> }).collect_view()}
            </div>
        </article>
    }
    .into_any()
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

fn section(desk: Desk, section: Memo<Section>) -> AnyView {
    let heading = view! { <h2>{part(section, |section| section.title.clone())}</h2> };
    let blocks = move || {
        let blocks =
            keyed(move || section.read().blocks.clone(), block_key, move |item| block(desk, item));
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
fn block(desk: Desk, block: Memo<Block>) -> AnyView {
    let sentence = part(block, |block| match block {
        Block::Text(text) | Block::Note(text) | Block::Download { label: text, .. } => text.clone(),
        _ => String::new(),
    });
    match block.get_untracked() {
        Block::Text(_) => view! { <p>{sentence}</p> }.into_any(),
        Block::Note(_) => view! { <p class="note">{sentence}</p> }.into_any(),
        Block::Controls(_) => fields(desk, move || match block.get() {
            Block::Controls(fields) => fields,
            _ => Vec::new(),
        }),
        Block::Figure(first) => figure(
            desk,
            part(block, move |block| match block {
                Block::Figure(block) => (**block).clone(),
                _ => (*first).clone(),
            }),
        ),
        Block::Table { on_pick, .. } => {
            let rows = part(block, |block| match block {
                Block::Table { table, .. } => table.clone(),
                _ => figures::Table::default(),
            });
            let download = move || download_csv(desk, &rows.read_untracked());
            view! {
                <div>
                    {table(rows, on_pick.map(|path| Picking { desk, path }))}
                    <div class="tools">{button("download-csv", "quiet", download)}</div>
                </div>
            }
            .into_any()
        }
        Block::Download { id, .. } => {
            let download = move |_| desk.export(Export::Download(id.clone()));
            view! { <div><button type="button" on:click=download>{sentence}</button></div> }
                .into_any()
        }
    }
}
