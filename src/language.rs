//! The reader's language, and the page's own sentences in it.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::LazyLock;

use leptos::prelude::*;
use words::{Language, Locale, Words};

use crate::browser::preferences;

const PREFERENCE: &str = "language";

static LOCALE: LazyLock<ArcRwSignal<Locale>> = LazyLock::new(|| {
    let tag = preferences::get(PREFERENCE).unwrap_or_else(browser_tag);
    ArcRwSignal::new(Locale::from_tag(&tag))
});

thread_local! {
    static WORDS: RefCell<Option<Rc<Words>>> = const { RefCell::new(None) };
}

/// The reader's locale. A view that calls this follows a change of language.
pub fn locale() -> Locale {
    // Event handlers and tasks call it too, and have nothing to follow with.
    let _quiet = leptos::reactive::diagnostics::SpecialNonReactiveZone::enter();
    LOCALE.get()
}

/// Switches to a language, such as `es`. With no region named, numbers follow the browser's.
pub fn choose(tag: &str) {
    let tag = Some(browser_tag()).filter(|own| own.starts_with(tag)).unwrap_or(tag.to_owned());
    preferences::set(PREFERENCE, &tag);
    LOCALE.set(Locale::from_tag(&tag));
}

/// The page's catalogue in the reader's language.
pub fn words() -> Rc<Words> {
    let locale = locale();
    WORDS.with_borrow_mut(|loaded| {
        loaded.take_if(|words| words.locale() != locale);
        Rc::clone(loaded.get_or_insert_with(|| Rc::new(load(locale))))
    })
}

/// A sentence with no blanks, for a view.
pub fn text(key: impl Into<String>) -> Signal<String> {
    let key = key.into();
    Signal::derive(move || words().say(&key, &[]))
}

fn load(locale: Locale) -> Words {
    let catalogues = match locale.language {
        Language::English => [
            include_str!("../www/translations/en/common.ftl"),
            include_str!("../www/translations/en/figures.ftl"),
            include_str!("../www/translations/en/page.ftl"),
        ],
        Language::Spanish => [
            include_str!("../www/translations/es/common.ftl"),
            include_str!("../www/translations/es/figures.ftl"),
            include_str!("../www/translations/es/page.ftl"),
        ],
    };
    Words::new(locale, &catalogues)
}

fn browser_tag() -> String {
    window().navigator().language().unwrap_or_default()
}
