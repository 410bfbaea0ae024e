//! The WebAssembly shell that web workers and the JavaScript library share.
//!
//! It only converts between JavaScript's values and those of `briefing::Session`.

mod blobs;
mod buffers;
mod host;
mod library;
mod worker;

use study::saved;
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

fn parse_manifest(json: &str) -> Result<serde_json::Value, saved::Error> {
    serde_json::from_str(json).map_err(|_| saved::Error::Damaged)
}
