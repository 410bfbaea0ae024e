//! Light or dark: the system's choice, until the reader makes their own.

use std::sync::LazyLock;

use figures::Theme;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::MediaQueryList;

use crate::browser::preferences;

const PREFERENCE: &str = "theme";

static THEME: LazyLock<ArcRwSignal<Theme>> = LazyLock::new(|| ArcRwSignal::new(preferred()));

/// The theme. A view that calls this follows its changes.
pub fn current() -> Theme {
    THEME.get()
}

/// Switches to the other theme.
pub fn toggle() {
    let other = if THEME.get_untracked() == Theme::Dark { Theme::Light } else { Theme::Dark };
    preferences::set(PREFERENCE, name(other));
    THEME.set(other);
}

/// Keeps the style sheet and the figures in step with the system and the reader.
pub fn follow() {
    if let Some(query) = dark_query() {
        let on_change = Closure::<dyn Fn()>::new(|| THEME.set(preferred())).into_js_value();
        query.set_onchange(Some(on_change.unchecked_ref()));
    }
    Effect::new(|| crate::browser::set_root_attribute("data-theme", name(current())));
}

fn preferred() -> Theme {
    let dark = match preferences::get(PREFERENCE) {
        Some(chosen) => chosen == name(Theme::Dark),
        None => dark_query().is_some_and(|query| query.matches()),
    };
    if dark { Theme::Dark } else { Theme::Light }
}

fn dark_query() -> Option<MediaQueryList> {
    window().match_media("(prefers-color-scheme: dark)").ok().flatten()
}

fn name(theme: Theme) -> &'static str {
    match theme {
        Theme::Light => "light",
        Theme::Dark => "dark",
    }
}
