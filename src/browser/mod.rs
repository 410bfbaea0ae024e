//! The browser's services, in the shapes that the app wants them.

pub mod files;
pub mod host;
pub mod preferences;

use std::time::Duration;

use futures::channel::oneshot;
use leptos::prelude::{document, set_timeout};

pub async fn sleep(duration: Duration) {
    let (wake, woken) = oneshot::channel();
    set_timeout(move || wake.send(()).unwrap_or_default(), duration);
    let _ = woken.await;
}

/// Sets an attribute of the `html` element.
pub fn set_root_attribute(name: &str, value: &str) {
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute(name, value);
    }
}

/// A fresh random number.
pub fn random() -> u32 {
    getrandom::u32().unwrap_or_else(|_| js_sys::Date::now() as u64 as u32)
}
