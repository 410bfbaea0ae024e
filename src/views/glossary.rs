//! The glossary, and the links that lead to it from the terms in a text.

use std::sync::LazyLock;

use document::{Glossary, Term};
use leptos::html::Dialog;
use leptos::prelude::*;
use web_sys::MouseEvent;
use words::Language;

use super::button;
use crate::language::{locale, text};
use crate::route::Page;

/// The id of the term whose entry is open.
static OPENED: LazyLock<ArcRwSignal<Option<&'static str>>> = LazyLock::new(ArcRwSignal::default);

/// In the reader's language. A view that calls this follows a change of language.
fn glossary() -> &'static Glossary {
    static ENGLISH: LazyLock<Glossary> = LazyLock::new(|| Glossary::of(Language::English));
    static SPANISH: LazyLock<Glossary> = LazyLock::new(|| Glossary::of(Language::Spanish));
    match locale().language {
        Language::English => &ENGLISH,
        Language::Spanish => &SPANISH,
    }
}

/// A text in which each term opens its entry.
pub fn explained(text: impl Into<Signal<String>>) -> AnyView {
    let text = text.into();
    (move || linked(&text.get())).into_any()
}

pub fn linked(text: &str) -> AnyView {
    let (mut parts, mut done) = (Vec::new(), 0);
    for (place, term) in glossary().find(text) {
        parts.push(text[done..place.start].to_owned().into_any());
        done = place.end;
        parts.push(link(&text[place], term));
    }
    parts.push(text[done..].to_owned().into_any());
    parts.into_any()
}

/// Links to the terms in words that cannot hold links, such as a canvas's or a button's. Those that
/// are in `nearby` have their links already.
pub fn terms_in(source: Memo<String>, nearby: Memo<String>) -> AnyView {
    let links = move || {
        let [found, linked] = [source, nearby].map(|text| {
            Vec::from_iter(glossary().find(&text.read()).into_iter().map(|(_, term)| term))
        });
        let unlinked = found.into_iter().filter(|term| !linked.contains(term));
        let links = Vec::from_iter(unlinked.map(|term| link(term.name, term)));
        (!links.is_empty())
            .then(|| view! { <p class="terms"><span>{text("terms")}</span> {links}</p> })
    };
    links.into_any()
}

fn link(words: &str, term: &Term) -> AnyView {
    let id = term.id;
    let open = move |event: MouseEvent| {
        event.prevent_default();
        OPENED.set(Some(id));
    };
    let (address, words) = (Page::Glossary.address(), words.to_owned());
    view! { <a class="term" href=address aria-haspopup="dialog" on:click=open>{words}</a> }
        .into_any()
}

/// One entry, over the page that the reader is on.
pub fn dialog() -> AnyView {
    let dialog = NodeRef::<Dialog>::new();
    Effect::new(move || match (dialog.get(), OPENED.get()) {
        (Some(dialog), Some(_)) => dialog.show_modal().unwrap_or_default(),
        (Some(dialog), None) => dialog.close(),
        (None, _) => {}
    });
    let term = || glossary().terms().iter().find(|term| Some(term.id) == OPENED.get());
    let close = || OPENED.set(None);
    // Only a click on the backdrop has the dialog itself for its target.
    let clicked = move |event: MouseEvent| {
        if event_target::<web_sys::Element>(&event).tag_name() == "DIALOG" {
            close();
        }
    };
    view! {
        <dialog class="entry" node_ref=dialog aria-labelledby="entry-name" on:close=move |_| close() on:click=clicked>
            <div>
                <h2 id="entry-name">{move || term().map(|term| term.name)}</h2>
                <p>{move || term().map(|term| term.meaning)}</p>
                <div class="actions">
                    {button("close", "primary", close)}
                    <a href=Page::Glossary.address() on:click=move |_| close()>{text("whole-glossary")}</a>
                </div>
            </div>
        </dialog>
    }
    .into_any()
}

pub fn page() -> AnyView {
    let entries = || {
        let mut terms = Vec::from_iter(glossary().terms());
        terms.sort_by_cached_key(|term| term.name.to_lowercase().replace('í', "i"));
        let entry = |term: &Term| view! { <div><dt>{term.name}</dt><dd>{term.meaning}</dd></div> };
        terms.into_iter().map(entry).collect_view()
    };
    view! {
        <div class="page">
            <div class="page-heading"><h1>{text("glossary")}</h1></div>
            <dl class="panel glossary">{entries}</dl>
        </div>
    }
    .into_any()
}
