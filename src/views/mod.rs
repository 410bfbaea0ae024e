//! What the user sees.

mod briefing;
mod cover;
mod data;
mod field;
mod figure;
mod files;
mod frame;
mod glossary;
mod home;
mod keyed;
mod menu;
mod page;
mod questions;
mod settings;
mod stage;
mod table;
mod welcome;

use document::Tab;
use leptos::ev;
use leptos::html::Details;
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
use crate::route::{Page, Route};
use crate::{notices, theme};

/// The whole app.
pub fn app(desks: Desks) -> impl IntoView {
    provide_context(desks);
    theme::follow();
    let page = follow_address(desks);
    let outlook = Memo::new(move |_| page.get().outlook().filter(|_| !page.get().is_staged()));
    let dragging = accept_files_anywhere(desks, outlook);
    accept_undo_keys(desks, outlook);
    menu::close_on_leaving();

    let offline = RwSignal::new(Offline::default());
    host::watch_offline(move |state| offline.set(state));
    Effect::new(move || {
        set_root_attribute("lang", words().language.code());
        document().set_title(&title(page.get()));
    });

    // A change of tab keeps the page around it, and the stage stays up from outlook to outlook.
    let scene = Memo::new(move |_| match page.get() {
        Page::Outlook(outlook, _) => Page::of(outlook),
        Page::Present(_) => Page::Tour,
        other => other,
    });
    let tab = Memo::new(move |last: Option<&Tab>| match page.get() {
        Page::Outlook(_, tab) => tab,
        _ => last.copied().unwrap_or_default(),
    });
    let arrive = move |_: &_, _: Option<&_>, _| {
        notices::move_on();
        focus_content();
        window().scroll_to_with_x_and_y(0.0, 0.0);
    };
    Effect::watch(move || scene.get(), arrive, false);
    let is_staged = Memo::new(move |_| page.get().is_staged());
    view! {
        {move || (!is_staged.get()).then(|| frame::header(outlook, offline))}
        <main id="content" tabindex="-1" class:dragging=dragging class:staged=is_staged>
            {move || {
                let scene = scene.get();
                untrack(|| match scene {
                    Page::Home => home::home(),
                    Page::Glossary => glossary::page(),
                    Page::Outlook(outlook, _) => page::page(desks.get(outlook), tab),
                    Page::Present(_) | Page::Tour => stage::stage(desks, page),
                })
            }}
        </main>
        {move || (!is_staged.get()).then(|| frame::footer(offline))}
        {frame::notices(offline)}
        {glossary::dialog()}
    }
}

fn title(page: Page) -> String {
    let tab = match page {
        Page::Outlook(_, Tab::Outlook) => None,
        Page::Outlook(_, tab) => Some(format!("tab-{}", tab.name())),
        Page::Glossary => Some("glossary".to_owned()),
        _ => None,
    };
    let keys =
        tab.into_iter().chain(page.outlook().map(|outlook| format!("title-{}", outlook.name())));
    keys.map(|key| say!(words(), &key) + " · ").collect::<String>() + "Fire Outlook"
}

/// The page that the address names. Does what else the address asks.
fn follow_address(desks: Desks) -> Memo<Page> {
    let page = RwSignal::new(Page::Home);
    let follow = move || {
        let route = Route::current();
        route.settle();
        route.language.iter().for_each(|tag| language::choose(tag));
        match (route.page.outlook().map(|outlook| desks.get(outlook)), route.example) {
            (Some(desk), Some(name)) => desk.open_example(name),
            (Some(desk), None) => desk.visit(),
            (None, _) => {}
        }
        page.set(route.page);
    };
    follow();
    window_event_listener(ev::hashchange, move |_| follow());
    Memo::new(move |_| page.get())
}

/// Whether an event is meant for a box that is being typed in.
fn is_typing(event: &web_sys::Event) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let boxes = "textarea, input:not([type=file], [type=radio], [type=checkbox], [type=range])";
    target.is_some_and(|target| target.matches(boxes).unwrap_or_default())
}

fn accept_undo_keys(desks: Desks, page: Memo<Option<Outlook>>) {
    window_event_listener(ev::keydown, move |event| {
        let is_shortcut = (event.ctrl_key() || event.meta_key()) && !is_typing(&event);
        let Some(desk) =
            page.get_untracked().filter(|_| is_shortcut).map(|outlook| desks.get(outlook))
        else {
            return;
        };
        match (event.key().to_lowercase().as_str(), event.shift_key()) {
            ("z", false) => desk.undo(),
            ("z", true) | ("y", false) => desk.redo(),
            _ => return,
        }
        event.prevent_default();
    });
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
        let Some(data) = event.clipboard_data().filter(|_| !is_typing(&event)) else { return };
        // A spreadsheet offers its cells as a picture too, so text comes first.
        match data.get_data("text/plain").ok().filter(|cells| !cells.trim().is_empty()) {
            Some(cells) => files::add_pasted(desks, page.get_untracked(), &cells),
            None => desks.receive(page.get_untracked(), Upload::all(data.files())),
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

/// A part that stays closed, and unbuilt, until the reader opens it or `is_wanted` holds.
fn folded(
    class: &'static str,
    summary: impl IntoView + 'static,
    is_wanted: Signal<bool>,
    contents: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let (opened, details) = (RwSignal::new(is_wanted.get_untracked()), NodeRef::<Details>::new());
    let opened_once = Memo::new(move |_| opened.get());
    Effect::new(move || {
        if let Some(details) = details.get().filter(|_| is_wanted.get()) {
            details.set_open(true);
        }
    });
    view! {
        <details class=class node_ref=details on:toggle=move |_| opened.set(true)>
            <summary>{summary}</summary>
            {move || opened_once.get().then(|| untrack(&contents))}
        </details>
    }
    .into_any()
}
