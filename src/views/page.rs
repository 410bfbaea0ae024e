//! An outlook's page: its heading, its tabs, and its settings beside them.

use document::Tab;
use leptos::prelude::*;
use protocol::Export;
use words::say;

use super::files::{chooser, drop_zone};
use super::keyed::whenever;
use super::menu::menu;
use super::settings::{self, settings};
use super::welcome::{examples, welcome};
use super::{briefing, button, data, questions, stage};
use crate::desk::{Activity, Desk};
use crate::language::{text, words};
use crate::pacing;
use crate::route::Page;
use crate::workers;

pub fn page(desk: Desk, tab: Memo<Tab>) -> AnyView {
    workers::warm_up();
    let name = desk.outlook.name();
    let is_empty = Memo::new(move |_| desk.draft.read().is_empty());
    let is_busy = Memo::new(move |_| desk.activity.read().is_busy());
    // With no result there are only the files to look at, and they may be what is asked about.
    let shows_files = Memo::new(move |_| {
        tab.get() == Tab::Data || (desk.briefing.read().is_none() && desk.message.read().is_some())
    });
    let is_unfinished = move || is_busy.get() || pacing::is_building();
    let contents = move || {
        if is_empty.get() {
            return view! { {drop_zone(Some(desk.outlook))} {welcome(desk)} }.into_any();
        }
        view! {
            {tabs(desk, tab)}
            <div class="workspace">
                {move || desk.are_settings_open.get().then(|| untrack(|| settings(desk)))}
                {outcome(desk, tab, is_busy, shows_files)}
            </div>
        }
        .into_any()
    };
    view! {
        <div class="page" class:studying=move || !is_empty.get() data-outlook=name data-busy=move || is_unfinished().to_string()>
            <div class="page-heading">
                <div>
                    <h1>{text(format!("title-{name}"))}</h1>
                    <p>{subject(desk)}</p>
                </div>
                {actions(desk, is_empty, shows_files)}
            </div>
            {contents}
            {activity(desk, is_busy)}
        </div>
    }
    .into_any()
}

/// What the result is of or, until there is one, the outlook's question.
pub fn subject(desk: Desk) -> AnyView {
    let example = Memo::new(move |_| desk.draft.read().example.clone());
    let label = move || {
        let name = example.get()?;
        let (_, title) = examples(desk.outlook).into_iter().find(|(known, _)| *known == name)?;
        Some(
            view! { <span class="example-label">{move || say!(words(), "example-label", title = title.get())}</span> },
        )
    };
    let subject = Memo::new(move |_| match &*desk.briefing.read() {
        Some(result) => result.cover.subject.clone(),
        None => say!(words(), &format!("question-{}", desk.outlook.name())),
    });
    view! { {label} <span>{subject}</span> }.into_any()
}

fn actions(desk: Desk, is_empty: Memo<bool>, shows_files: Memo<bool>) -> AnyView {
    let step = move |key: &'static str, sign: &'static str, can: fn(Desk) -> bool, go: fn(Desk)| {
        view! {
            <button type="button" class="quiet icon" aria-label=text(key) title=text(key) disabled=move || !can(desk) on:click=move |_| go(desk) inner_html=sign />
        }
    };
    let downloads = move || {
        let export = move |key, what: Export| button(key, "", move || desk.export(what.clone()));
        let items = [
            export("export-report", Export::Report),
            export("export-study", Export::Study),
            export("export-json", Export::Json),
        ];
        menu("button primary", text("download").into_any(), None, items.into_any())
    };
    let has_result = Memo::new(move |_| desk.briefing.read().is_some());
    view! {
        <div class="actions">
            {step("undo", include_str!("../../www/pictures/undo.svg"), Desk::can_undo, Desk::undo)}
            {step("redo", include_str!("../../www/pictures/redo.svg"), Desk::can_redo, Desk::redo)}
            <Show when=move || desk.set_aside.read().is_some()>
                {button("bring-back", "quiet occasional", move || desk.bring_back())}
            </Show>
            <Show when=move || !is_empty.get()>
                {button("start-over", "quiet occasional", move || desk.start_over())}
                <Show when=move || !shows_files.get()>
                    {chooser(Some(desk.outlook), "add-files", "button quiet occasional")}
                </Show>
                {settings::toggle(desk)}
            </Show>
            <Show when=move || has_result.get()>
                {button("present", "", move || stage::enter(Page::Present(desk.outlook)))}
                {downloads()}
            </Show>
        </div>
    }
    .into_any()
}

/// Each tab has an address, so they are links.
fn tabs(desk: Desk, present: Memo<Tab>) -> AnyView {
    let link = move |tab: Tab| {
        let label = move || match tab {
            Tab::Data => say!(words(), "tab-files", count = desk.draft.read().files.len()),
            _ => say!(words(), &format!("tab-{}", tab.name())),
        };
        let address = Page::Outlook(desk.outlook, tab).address();
        view! { <a href=address aria-current=move || (present.get() == tab).then_some("page")>{label}</a> }
    };
    let simulated = move || desk.briefing.read().as_ref()?.briefing.simulated.clone();
    view! {
        <div class="tab-row">
            <nav class="tabs" aria-label=text("tabs")>{Tab::ALL.map(link)}</nav>
            {whenever(simulated, |notice| view! { <p class="simulated">{notice}</p> }.into_any())}
        </div>
    }
    .into_any()
}

fn outcome(desk: Desk, tab: Memo<Tab>, is_busy: Memo<bool>, shows_files: Memo<bool>) -> AnyView {
    let has_result = Memo::new(move |_| desk.briefing.read().is_some());
    let kept = move || desk.outdated.get() && !is_busy.get() && has_result.get();
    let is_waiting = move || is_busy.get() && !has_result.get() && !shows_files.get();
    let is_withheld = Memo::new(move |_| questions::has_rivals(desk));
    let shown_tab = move |result| {
        let contents = move || {
            let tab = tab.get();
            untrack(|| briefing::tab(desk, result, tab))
        };
        contents.into_any()
    };
    view! {
        <div class="outcome" class:outdated=desk.outdated>
            {questions::all(desk)}
            <Show when=move || desk.activity.get() == Activity::Cancelled>
                <div class="message" role="status">
                    <p>{text("cancelled")}</p>
                    <div class="actions">{button("resume", "", move || desk.compute())}</div>
                </div>
            </Show>
            {move || shows_files.get().then(|| untrack(|| data::files(desk)))}
            <Show when=kept><p class="kept">{text("earlier-result")}</p></Show>
            <Show when=is_waiting><div class="placeholder" aria-hidden="true" /></Show>
            {whenever(move || desk.briefing.get().filter(|_| !is_withheld.get()), shown_tab)}
        </div>
    }
    .into_any()
}

fn activity(desk: Desk, is_busy: Memo<bool>) -> AnyView {
    let stage = Memo::new(move |_| match desk.activity.get() {
        Activity::Working(progress) => progress.stage,
        Activity::Reading => say!(words(), "reading-files"),
        Activity::Idle | Activity::Cancelled => String::new(),
    });
    let share = move || match &*desk.activity.read() {
        Activity::Working(progress) => Some(progress.share),
        _ => None,
    };
    view! {
        <div class="activity" class:busy=is_busy>
            <span role="status">{stage}</span>
            <Show when=move || is_busy.get()>
                <progress max="1" value=share aria-label=text("progress") />
                {button("cancel", "", move || desk.cancel())}
            </Show>
        </div>
    }
    .into_any()
}
