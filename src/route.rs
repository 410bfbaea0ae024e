//! Addresses. They live in the fragment, so they work on any static host and from a file.

use leptos::prelude::window;
use web_sys::UrlSearchParams;

use crate::outlook::Outlook;

/// What an address such as `#/area-at-risk?example=mexico&language=es` asks for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    /// The page, or `None` for the first screen.
    pub outlook: Option<Outlook>,
    pub example: Option<String>,
    pub language: Option<String>,
}

impl Route {
    /// The route in the address bar.
    pub fn current() -> Self {
        let fragment = window().location().hash().unwrap_or_default();
        let fragment = fragment.trim_start_matches('#');
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let path = path.trim_end_matches('/');
        Self {
            outlook: Outlook::ALL.into_iter().find(|outlook| outlook.path() == path),
            example: parameter(query, "example"),
            language: parameter(query, "language"),
        }
    }

    /// Takes what was asked out of the address bar, so that a reload keeps what the user did since.
    pub fn settle(&self) {
        if self.example.is_some() || self.language.is_some() {
            let address = address(self.outlook);
            let _ = window().history().and_then(|history| {
                history.replace_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&address))
            });
        }
    }
}

/// The address of a page, or of the first screen.
pub fn address(outlook: Option<Outlook>) -> String {
    format!("#{}", outlook.map_or("/", Outlook::path))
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
