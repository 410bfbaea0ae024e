//! What the user sees.

mod briefing;
mod field;
mod figure;
mod files;
mod frame;
mod home;
mod keyed;
mod page;
mod table;
mod welcome;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, Element, HtmlElement};
use words::say;

use crate::browser::files::Upload;
use crate::browser::host::{self, Offline};
use crate::browser::set_root_attribute;
use crate::desk::Desks;
use crate::language::{self, words};
use crate::outlook::Outlook;
use crate::route::Route;
use crate::theme;

/// The whole app.
pub fn app(desks: Desks) -> impl IntoView {
    provide_context(desks);
    theme::follow();
    let page = follow_address(desks);
    let dragging = accept_files_anywhere(desks, page);
    let offline = RwSignal::new(Offline::default());
    host::watch_offline(move |state| offline.set(state));

    Effect::new(move || {
        let words = words();
        set_root_attribute("lang", words.language.code());
        let title = page.get().map(|outlook| say!(words, &format!("title-{}", outlook.name())));
        let title = title.map(|title| format!("{title} · ")).unwrap_or_default();
        document().set_title(&format!("{title}Fire Outlook"));
    });

    view! {
        {frame::header(page, offline)}
        <main id="content" tabindex="-1" class:dragging=dragging>
            {move || match page.get() {
                Some(outlook) => page::page(desks.get(outlook)),
                None => home::home(),
            }}
        </main>
        {frame::footer(offline)}
        {frame::notices(offline)}
    }
}

/// The page that the address names. Does what else the address asks.
fn follow_address(desks: Desks) -> Memo<Option<Outlook>> {
    let page = RwSignal::new(None);
    let follow = move || {
        let route = Route::current();
        route.settle();
        route.language.iter().for_each(|tag| language::choose(tag));
        match (route.outlook.map(|outlook| desks.get(outlook)), route.example) {
            (Some(desk), Some(name)) => desk.open_example(name),
            (Some(desk), None) => desk.visit(),
            (None, _) => {}
        }
        page.set(route.outlook);
    };
    follow();
    window_event_listener(ev::hashchange, move |_| follow());

    let page = Memo::new(move |_| page.get());
    let arrive = move |_: &_, _: Option<&_>, _| {
        focus_content();
        window().scroll_to_with_x_and_y(0.0, 0.0);
    };
    Effect::watch(move || page.get(), arrive, false);
    page
}

/// Tells keyboards and screen readers that the page has changed.
fn focus_content() {
    if let Some(content) = document().get_element_by_id("content") {
        let _ = content.unchecked_into::<HtmlElement>().focus();
    }
}

/// Takes files dropped or pasted anywhere in the window. Says whether some are being dragged.
fn accept_files_anywhere(desks: Desks, page: Memo<Option<Outlook>>) -> RwSignal<bool> {
    let dragging = RwSignal::new(false);
    let holds_files = |event: &DragEvent| {
        event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    window_event_listener(ev::dragover, move |event| {
        if holds_files(&event) {
            event.prevent_default();
            dragging.set(true);
        }
    });
    window_event_listener(ev::dragleave, move |event| {
        if event.related_target().is_none() {
            dragging.set(false);
        }
    });
    window_event_listener(ev::drop, move |event| {
        dragging.set(false);
        if holds_files(&event) {
            event.prevent_default();
            let files = event.data_transfer().and_then(|data| data.files());
            desks.receive(page.get_untracked(), Upload::all(files));
        }
    });
    window_event_listener(ev::paste, move |event| {
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let typing = target.is_some_and(|target| {
            target.matches("input:not([type=file]), textarea").unwrap_or_default()
        });
        let (Some(outlook), Some(data), false) =
            (page.get_untracked(), event.clipboard_data(), typing)
        else {
            return;
        };
        // A spreadsheet offers its cells as a picture too, so text comes first.
        match data.get_data("text/plain").ok().filter(|cells| !cells.trim().is_empty()) {
            Some(cells) => files::add_pasted(desks.get(outlook), &cells),
            None => desks.receive(Some(outlook), Upload::all(data.files())),
        }
    });
    dragging
}

/// A button whose words follow the language.
fn button(key: &str, class: &'static str, action: impl Fn() + 'static) -> AnyView {
    let label = language::text(key);
    view! { <button type="button" class=class on:click=move |_| action()>{label}</button> }
        .into_any()
}

/// A part that stays closed, and unbuilt, until the reader opens it.
fn folded(
    class: &'static str,
    summary: impl IntoView + 'static,
    contents: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let opened = RwSignal::new(false);
    let opened_once = Memo::new(move |_| opened.get());
    view! {
        <details class=class on:toggle=move |_| opened.set(true)>
            <summary>{summary}</summary>
            {move || opened_once.get().then(|| untrack(&contents))}
        </details>
    }
    .into_any()
}
