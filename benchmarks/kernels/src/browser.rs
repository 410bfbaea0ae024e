//! The entry point in a web worker.

use js_sys::Uint8Array;
use study::File;
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

/// See [`crate::time_ms`].
#[wasm_bindgen]
pub fn time_ms(kernel: &str, names: Vec<String>, contents: Vec<Uint8Array>) -> f64 {
    let file = |(name, bytes): (String, Uint8Array)| File { name, bytes: bytes.to_vec() };
    crate::time_ms(kernel, names.into_iter().zip(contents).map(file).collect(), now)
}
