//! What stands where the answer would be: a question, a lack or a fault.

use document::{Message, Severity};
use leptos::prelude::*;
use words::say;

use super::briefing::question_aid;
use super::button;
use super::field::{Look, fields_as};
use super::keyed::{part, whenever};
use crate::desk::{Desk, Desks, Parcel};
use crate::language::{text, words};
use crate::outlook::Outlook;

const MOST_FILES_NAMED: usize = 3;

pub fn all(desk: Desk) -> AnyView {
    let misplaced = move || {
        let parcel = desk.misplaced.get()?;
        let sentence =
            say!(words(), "suits-elsewhere", files = names(&parcel), count = parcel.uploads.len());
        // The files leave this page as they came to it.
        let choices = destinations(&parcel, move || desk.undo());
        Some(view! { <div class="offer" role="status"><p>{sentence}</p> {choices}</div> })
    };
    let is_asked = Memo::new(move |_| has_rivals(desk));
    view! {
        {misplaced}
        {move || is_asked.get().then(|| rivals(desk))}
        {whenever(move || desk.message.get(), move |shown| message(desk, shown))}
    }
    .into_any()
}

fn message(desk: Desk, message: Memo<Message>) -> AnyView {
    let severity = part(message, |message| match message.severity {
        Severity::Incomplete => "incomplete",
        Severity::Question => "question",
        Severity::Unusable => "unusable",
    });
    let sentence = move || {
        let (short, message) = (desk.guidance.read().short_question.clone(), message.get());
        short.filter(|_| message.severity == Severity::Question).unwrap_or(message.text)
    };
    view! {
        <div class="message" data-severity=severity role="alert">
            <h2>{move || say!(words(), &format!("message-{}", severity.get()))}</h2>
            <p>{sentence}</p>
            {fields_as(Look::Question, desk, move || message.read().fields.clone())}
            <Show when=move || severity.get() != "incomplete" && desk.can_undo()>
                <div class="actions">{button("undo-this", "", move || desk.undo())}</div>
            </Show>
        </div>
        {question_aid(desk)}
    }
    .into_any()
}

/// Whether the user must first say which of some files to use.
pub fn has_rivals(desk: Desk) -> bool {
    desk.has_new_files.get() && !desk.guidance.read().rivals.is_empty()
}

fn rivals(desk: Desk) -> AnyView {
    let choices = move || {
        let (all, names) = (desk.guidance.read().rivals.clone(), desk.draft.read().file_names());
        let choice = |&kept: &usize| {
            let others = Vec::from_iter(all.iter().copied().filter(|&index| index != kept));
            let label = say!(words(), "use-file", file = names.get(kept)?);
            Some(
                view! { <button type="button" on:click=move |_| desk.remove_files(&others)>{label}</button> },
            )
        };
        all.iter().filter_map(choice).collect_view()
    };
    view! {
        <div class="message" data-severity="question" role="alert">
            <h2>{text("message-question")}</h2>
            <p>{text("which-rival")}</p>
            <div class="actions">{choices}</div>
        </div>
    }
    .into_any()
}

/// Asks where files that were given on the first screen should go.
pub fn unsorted(desks: Desks) -> AnyView {
    let question = move || {
        let parcel = desks.unsorted.get()?;
        let (files, count) = (names(&parcel), parcel.uploads.len());
        let Some(outlooks) = &parcel.outlooks else {
            let sentence = say!(words(), "sorting-files", files = files);
            return Some(
                view! { <div class="offer" role="status"><p>{sentence}</p></div> }.into_any(),
            );
        };
        let key = if outlooks.is_empty() { "suits-none" } else { "suits-which" };
        let question = view! {
            <div class="message" data-severity="question" role="alert">
                <h2>{text("message-question")}</h2>
                <p>{say!(words(), key, files = files, count = count)}</p>
                {destinations(&parcel, || ())}
                <div class="actions">{button("cancel", "quiet", move || desks.unsorted.set(None))}</div>
            </div>
        };
        Some(question.into_any())
    };
    question.into_any()
}

fn names(parcel: &Parcel) -> String {
    match &parcel.uploads[..] {
        [first, others @ ..] if others.len() >= MOST_FILES_NAMED => {
            say!(words(), "file-and-others", file = &first.name, count = others.len())
        }
        all => words().list(all.iter().map(|upload| &upload.name)),
    }
}

/// A button for each outlook that some files suit, and another where they could join a study.
fn destinations(parcel: &Parcel, before: impl Fn() + Copy + 'static) -> AnyView {
    let desks = expect_context::<Desks>();
    let choice = |outlook: Outlook, joins: bool| {
        let title = say!(words(), &format!("title-{}", outlook.name()));
        let label = say!(words(), if joins { "add-to-study" } else { "open-in" }, outlook = title);
        let uploads = parcel.uploads.clone();
        let chosen = move |_| {
            let uploads = uploads.clone();
            before();
            desks.deliver(uploads, outlook, joins);
        };
        view! { <button type="button" class:primary=!joins on:click=chosen>{label}</button> }
    };
    let suited = parcel.outlooks.as_deref().filter(|all| !all.is_empty()).unwrap_or(&Outlook::ALL);
    let choices = suited.iter().flat_map(|&outlook| {
        [
            Some(choice(outlook, false)),
            desks.get(outlook).has_own_work().then(|| choice(outlook, true)),
        ]
    });
    view! { <div class="actions">{choices.collect_view()}</div> }.into_any()
}
