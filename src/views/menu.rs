//! A button that opens a short list of actions.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// `name` is read out, where the face says less.
pub fn menu(
    class: &'static str,
    face: AnyView,
    name: Option<Signal<String>>,
    items: AnyView,
) -> AnyView {
    view! {
        <details class="menu">
            <summary class=class aria-label=move || name.map(|name| name.get())>{face}</summary>
            <div>{items}</div>
        </details>
    }
    .into_any()
}

/// Closes the open menu when something is chosen, on Escape, and when the focus moves elsewhere.
pub fn close_on_leaving() {
    let open_menu = || document().query_selector("details.menu[open]").ok().flatten();
    let target = |event: &web_sys::Event| event.target()?.dyn_into::<Element>().ok();
    let close = |menu: &Element, takes_focus: bool| {
        let _ = menu.remove_attribute("open");
        if let Some(summary) = menu.first_element_child().filter(|_| takes_focus) {
            let _ = summary.unchecked_into::<HtmlElement>().focus();
        }
    };
    window_event_listener(ev::click, move |event| {
        let Some((menu, target)) = open_menu().zip(target(&event)) else { return };
        let is_inside = menu.contains(Some(&target));
        if !is_inside || target.closest("summary").ok().flatten().is_none() {
            close(&menu, is_inside);
        }
    });
    window_event_listener(ev::focusin, move |event| {
        let left = open_menu().filter(|menu| !menu.contains(target(&event).as_deref()));
        left.iter().for_each(|menu| close(menu, false));
    });
    window_event_listener(ev::keydown, move |event| {
        open_menu().filter(|_| event.key() == "Escape").iter().for_each(|menu| close(menu, true));
    });
}
