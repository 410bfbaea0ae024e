//! An outlook's page: its files and settings beside its result.

use document::{Message, Severity};
use leptos::prelude::*;
use protocol::Export;
use words::say;

use super::briefing::{briefing, question_aid};
use super::field::fields;
use super::files::{drop_zone, file_list};
use super::keyed::{part, whenever};
use super::welcome::{example_buttons, examples, welcome, what_to_bring};
use super::{button, folded};
use crate::browser::random;
use crate::desk::{Activity, Desk};
use crate::language::{text, words};
use crate::pacing::{self, paced};
use crate::{route, workers};

pub fn page(desk: Desk) -> AnyView {
    workers::warm_up();
    let name = desk.outlook.name();
    let is_empty = Memo::new(move |_| desk.draft.read().is_empty());
    let is_busy = Memo::new(move |_| desk.activity.read().is_busy());
    let is_unfinished = move || is_busy.get() || pacing::is_building();
    let contents = move || {
        if is_empty.get() {
            view! { {drop_zone(desk)} {welcome(desk)} }.into_any()
        } else {
            paced(move || {
                view! { <div class="workspace">{inputs(desk)} {outcome(desk, is_busy)}</div> }
                    .into_any()
            })
        }
    };
    view! {
        <div class="page" data-outlook=name data-busy=move || is_unfinished().to_string()>
            <div class="page-heading">
                <div>
                    <h1>{text(format!("title-{name}"))}</h1>
                    <p>{text(format!("question-{name}"))}</p>
                </div>
                {actions(desk)}
            </div>
            {contents}
            {activity(desk, is_busy)}
        </div>
    }
    .into_any()
}

fn actions(desk: Desk) -> AnyView {
    let export =
        move |key, class, what: Export| button(key, class, move || desk.export(what.clone()));
    view! {
        <div class="actions">
            <Show when=move || desk.briefing.read().is_some()>
                {export("export-report", "primary", Export::Report)}
                {export("export-study", "", Export::Study)}
                {export("export-json", "", Export::Json)}
            </Show>
            <Show when=move || !desk.draft.read().is_empty()>
                {button("start-over", "", move || desk.start_over())}
            </Show>
            <Show when=move || desk.set_aside.read().is_some()>
                {button("bring-back", "", move || desk.bring_back())}
            </Show>
        </div>
    }
    .into_any()
}

/// The files and settings. On a narrow screen they fold away above the result.
fn inputs(desk: Desk) -> AnyView {
    let expanded = RwSignal::new(false);
    let needed = move || desk.message.read().is_some();
    let expert_settings = move || {
        view! {
            {fields(desk, move || desk.form.read().expert_settings.clone())}
            {button("new-seed", "", move || desk.set("/options/seed", random().into()))}
        }
        .into_any()
    };
    let more = move || {
        view! { {what_to_bring(desk)} <div class="actions">{example_buttons(desk, 0)}</div> }
            .into_any()
    };
    view! {
        <div class="inputs" class:expanded=move || expanded.get() || needed()>
            <button
                type="button"
                class="inputs-toggle"
                hidden=needed
                aria-expanded=move || expanded.get().to_string()
                on:click=move |_| expanded.update(|open| *open = !*open)
            >
                {move || say!(words(), "files-and-settings", count = desk.draft.read().files.len())}
            </button>
            <section class="panel">
                <h2>{text("files")}</h2>
                {file_list(desk)}
                {drop_zone(desk)}
                {folded("more", text("more-data"), more)}
            </section>
            <section class="panel" hidden=move || desk.form.read().settings.is_empty()>
                <h2>{text("settings")}</h2>
                {fields(desk, move || desk.form.read().settings.clone())}
                {folded("more", text("expert-settings"), expert_settings)}
            </section>
        </div>
    }
    .into_any()
}

fn outcome(desk: Desk, is_busy: Memo<bool>) -> AnyView {
    let waiting = move || is_busy.get() && desk.briefing.read().is_none();
    let kept = move || desk.outdated.get() && !is_busy.get() && desk.briefing.read().is_some();
    view! {
        <div class="outcome" class:outdated=desk.outdated>
            {whenever(move || desk.message.get(), move |shown| message(desk, shown))}
            <Show when=move || desk.activity.get() == Activity::Cancelled>
                <div class="message" role="status">
                    <p>{text("cancelled")}</p>
                    <div class="actions">{button("resume", "", move || desk.compute())}</div>
                </div>
            </Show>
            <Show when=kept>
                <p class="kept">{text("earlier-result")}</p>
            </Show>
            {example_label(desk)}
            <Show when=waiting>
                <div class="placeholder" aria-hidden="true" />
            </Show>
            {whenever(move || desk.briefing.get(), move |shown| paced(move || briefing(desk, shown)))}
        </div>
    }
    .into_any()
}

fn message(desk: Desk, message: Memo<Message>) -> AnyView {
    let severity = part(message, |message| match message.severity {
        Severity::Incomplete => "incomplete",
        Severity::Question => "question",
        Severity::Unusable => "unusable",
    });
    let can_undo = move || {
        severity.get() != "incomplete"
            && desk.accepted.with(|old| desk.draft.with(|new| old != new))
    };
    view! {
        <div class="message" data-severity=severity role="alert">
            <h2>{move || say!(words(), &format!("message-{}", severity.get()))}</h2>
            <p>{part(message, |message| message.text.clone())}</p>
            {fields(desk, move || message.read().fields.clone())}
            <Show when=can_undo>
                <div class="actions">{button("undo", "", move || desk.undo())}</div>
            </Show>
        </div>
        {question_aid(desk)}
    }
    .into_any()
}

fn example_label(desk: Desk) -> AnyView {
    let name = Memo::new(move |_| desk.draft.read().example.clone());
    let label = move || {
        let name = name.get()?;
        let (_, title) = examples(desk.outlook).into_iter().find(|(known, _)| *known == name)?;
        Some(view! {
            <p class="example-label">
                <span>{move || say!(words(), "example-label", title = title.get())}</span>
                <a href=route::example_address(desk.outlook, &name)>{text("example-link")}</a>
            </p>
        })
    };
    label.into_any()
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
