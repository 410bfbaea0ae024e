//! Small choices that outlast a visit. Where storage is refused, they last until the tab closes.

use leptos::prelude::window;

pub fn get(name: &str) -> Option<String> {
    window().local_storage().ok()??.get_item(&key(name)).ok()?
}

pub fn set(name: &str, value: &str) {
    if let Ok(Some(storage)) = window().local_storage() {
        let _ = storage.set_item(&key(name), value);
    }
}

fn key(name: &str) -> String {
    format!("fire-outlook/{name}")
}
