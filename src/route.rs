//! Addresses. They live in the fragment, so they work on any static host and from a file.

use document::Tab;
use leptos::prelude::window;
use web_sys::UrlSearchParams;

use crate::outlook::Outlook;

const PRESENT: &str = "present";

/// What fills the window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Page {
    #[default]
    Home,
    Glossary,
    /// One tab of an outlook.
    Outlook(Outlook, Tab),
    /// An outlook's answer in large type.
    Present(Outlook),
    /// The examples in turn, unattended.
    Tour,
}

impl Page {
    /// An outlook's first tab.
    pub fn of(outlook: Outlook) -> Self {
        Self::Outlook(outlook, Tab::Outlook)
    }

    fn at(path: &str) -> Self {
        let mut parts = path.split('/').skip(1);
        let (first, second) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
        match Outlook::ALL.into_iter().find(|outlook| outlook.path()[1..] == *first) {
            Some(outlook) if second == PRESENT => Self::Present(outlook),
            Some(outlook) => Self::Outlook(
                outlook,
                Tab::ALL.into_iter().find(|tab| tab.name() == second).unwrap_or_default(),
            ),
            None if first == "glossary" => Self::Glossary,
            None if first == "tour" => Self::Tour,
            None => Self::Home,
        }
    }

    pub fn outlook(self) -> Option<Outlook> {
        match self {
            Self::Outlook(outlook, _) | Self::Present(outlook) => Some(outlook),
            _ => None,
        }
    }

    /// Whether it has the whole screen to itself.
    pub fn is_staged(self) -> bool {
        matches!(self, Self::Present(_) | Self::Tour)
    }

    pub fn address(self) -> String {
        match self {
            Self::Home => "#/".to_owned(),
            Self::Glossary => "#/glossary".to_owned(),
            Self::Tour => "#/tour".to_owned(),
            Self::Outlook(outlook, Tab::Outlook) => format!("#{}", outlook.path()),
            Self::Outlook(outlook, tab) => format!("#{}/{}", outlook.path(), tab.name()),
            Self::Present(outlook) => format!("#{}/{PRESENT}", outlook.path()),
        }
    }

    /// Goes there, as a click on a link would.
    pub fn visit(self) {
        go(&self.address());
    }
}

/// What an address such as `#/area-at-risk/method?example=mexico&language=es` asks for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    pub page: Page,
    pub example: Option<String>,
    pub language: Option<String>,
}

impl Route {
    /// The route in the address bar.
    pub fn current() -> Self {
        let fragment = window().location().hash().unwrap_or_default();
        let fragment = fragment.trim_start_matches('#');
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        Self {
            page: Page::at(path),
            example: parameter(query, "example"),
            language: parameter(query, "language"),
        }
    }

    /// Takes what was asked out of the address bar, so that a reload keeps what the user did since.
    pub fn settle(&self) {
        if self.example.is_some() || self.language.is_some() {
            let address = self.page.address();
            let _ = window().history().and_then(|history| {
                history.replace_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&address))
            });
        }
    }
}

/// The address that opens an example.
pub fn example_address(outlook: Outlook, name: &str) -> String {
    format!("#{}?example={}", outlook.path(), js_sys::encode_uri_component(name))
}

/// Follows an address, as a click on a link would.
pub fn go(address: &str) {
    let _ = window().location().set_hash(address);
}

/// One value of a query string.
pub fn parameter(query: &str, name: &str) -> Option<String> {
    UrlSearchParams::new_with_str(query).ok()?.get(name)
}
