//! What surrounds every page.

use figures::Theme;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::MouseEvent;
use words::{Language, say};

use super::{button, focus_content};
use crate::browser::files;
use crate::browser::host::{self, Offline};
use crate::language::{self, text, words};
use crate::notices::{self, Notice};
use crate::outlook::Outlook;
use crate::route::Page;
use crate::theme;

const SINGLE_FILE: &str = "fire-outlook.html";

pub fn header(page: Memo<Option<Outlook>>, offline: RwSignal<Offline>) -> AnyView {
    let link = move |outlook: Outlook| {
        view! {
            <a
                href=Page::of(outlook).address()
                aria-current=move || (page.get() == Some(outlook)).then_some("page")
            >
                {text(format!("title-{}", outlook.name()))}
            </a>
        }
    };
    // Each language is offered in its own words, for a reader who cannot follow the present one.
    let other_language = move || match language::locale().language {
        Language::English => ("es", "Español"),
        Language::Spanish => ("en", "English"),
    };
    let other_theme = move || match theme::current() {
        Theme::Light => say!(words(), "theme-dark"),
        Theme::Dark => say!(words(), "theme-light"),
    };
    view! {
        <header class="masthead">
            {button("skip", "skip", focus_content)}
            <a class="brand" href=Page::Home.address()>
                <span aria-hidden="true" inner_html=include_str!("../../www/icons/icon.svg") />
                "Fire Outlook"
            </a>
            <nav aria-label=text("navigation")>{Outlook::ALL.map(link)}</nav>
            <div class="preferences">
                <span class="offline" role="status">
                    {move || (offline.get() != Offline::Unavailable).then(|| text("offline-ready"))}
                </span>
                <a class="glossary-link" href=Page::Glossary.address()>{text("glossary")}</a>
                <button
                    type="button"
                    class="quiet"
                    lang=move || other_language().0
                    on:click=move |_| language::choose(other_language().0)
                >
                    {move || other_language().1}
                </button>
                <button
                    type="button"
                    class="quiet icon"
                    aria-label=other_theme
                    title=other_theme
                    on:click=|_| theme::toggle()
                    inner_html=include_str!("../../www/pictures/theme.svg")
                />
            </div>
        </header>
    }
    .into_any()
}

pub fn footer(offline: RwSignal<Offline>) -> AnyView {
    let single_file = move || {
        (offline.get() != Offline::SingleFile).then(|| {
            view! {
                <a href=SINGLE_FILE download=SINGLE_FILE on:click=download_single_file>
                    {text("download-single-file")}
                </a>
            }
        })
    };
    view! {
        <footer class="colophon">
            <p>{text("footer-caution")}</p>
            <p>
                <span>"Fire Outlook " {env!("CARGO_PKG_VERSION")}</span>
                <a href=Page::Glossary.address()>{text("glossary")}</a>
                {single_file}
            </p>
        </footer>
    }
    .into_any()
}

/// Chromium sends a link's download past the service worker, where it fails with no network.
fn download_single_file(event: MouseEvent) {
    event.prevent_default();
    spawn_local(async {
        match host::load(SINGLE_FILE).await {
            Ok(bytes) => files::download(SINGLE_FILE, &files::blob(&bytes)),
            Err(_) => Notice::Refused(say!(words(), "engine-not-loaded")).post(),
        }
    });
}

pub fn notices(offline: RwSignal<Offline>) -> AnyView {
    let postponed = RwSignal::new(false);
    let update = move || {
        (offline.get() == Offline::UpdateWaiting && !postponed.get()).then(|| {
            view! {
                <div class="notice" role="status">
                    <p>{text("update-waiting")}</p>
                    {button("update-accept", "primary", host::accept_update)}
                    {button("update-postpone", "quiet", move || postponed.set(true))}
                </div>
            }
        })
    };
    view! {
        <aside class="notices" aria-label=text("notices")>
            {update}
            <For each=notices::current key=Clone::clone children=notice />
        </aside>
    }
    .into_any()
}

fn notice(notice: Notice) -> AnyView {
    let sentence = match &notice {
        Notice::WorkerReplaced => text("worker-replaced"),
        Notice::NotSaving => text("not-saving"),
        Notice::Replaced(file) => say!(words(), "file-replaced", file = file).into(),
        Notice::Refused(sentence) => sentence.clone().into(),
    };
    view! {
        <div class="notice" role="alert">
            <p>{sentence}</p>
            {button("dismiss", "quiet", move || notice.dismiss())}
        </div>
    }
    .into_any()
}
