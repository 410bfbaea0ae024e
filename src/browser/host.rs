//! What differs between the site and the single file. `www/scripts/` provides it.

use js_sys::{ArrayBuffer, Function};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = fireOutlookHost)]
extern "C" {
    /// A file that ships with the app, by its path in the site.
    #[wasm_bindgen(catch)]
    pub async fn load(path: &str) -> Result<ArrayBuffer, JsValue>;

    /// A new worker, which has been sent the compiled engine.
    #[wasm_bindgen(catch, js_name = startWorker)]
    pub async fn start_worker() -> Result<web_sys::Worker, JsValue>;

    /// Lets the browser do whatever else is due.
    #[wasm_bindgen(js_name = nextTask)]
    pub async fn next_task();

    /// Lets the browser show what has changed.
    #[wasm_bindgen(js_name = nextFrame)]
    pub async fn next_frame();

    #[wasm_bindgen(js_name = clearSplash)]
    pub fn clear_splash();

    /// Lets a waiting release take over, and reloads.
    #[wasm_bindgen(js_name = acceptUpdate)]
    pub fn accept_update();

    #[wasm_bindgen(js_name = watchOffline)]
    fn watch_offline_with(listener: &Function);

    #[wasm_bindgen(js_name = addedStudies)]
    fn added_studies_json() -> String;
}

/// Whether the app would work with no network.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Offline {
    /// Not yet, or not in this browser.
    #[default]
    Unavailable,
    Ready,
    /// Ready, and a newer release waits for consent.
    UpdateWaiting,
    /// This is the single file, which needs nothing else.
    SingleFile,
}

/// Calls `listener` whenever the app's readiness for offline use changes.
pub fn watch_offline(listener: impl Fn(Offline) + 'static) {
    let listener = Closure::<dyn Fn(String)>::new(move |state: String| {
        listener(match state.as_str() {
            "ready" => Offline::Ready,
            "update" => Offline::UpdateWaiting,
            "file" => Offline::SingleFile,
            _ => Offline::Unavailable,
        });
    });
    watch_offline_with(listener.into_js_value().unchecked_ref());
}

/// A saved study that whoever built this copy added to the examples.
#[derive(Clone, Debug, Deserialize)]
pub struct AddedStudy {
    pub outlook: String,
    pub name: String,
    pub path: String,
}

pub fn added_studies() -> Vec<AddedStudy> {
    serde_json::from_str(&added_studies_json()).unwrap_or_default()
}
