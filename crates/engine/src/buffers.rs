//! Bytes on their way between JavaScript's memory and the engine's.

use js_sys::{Array, ArrayBuffer, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, MessageChannel};

/// Smaller buffers are not worth a channel each.
const LEAST_RELEASED_BYTES: u32 = 1 << 17;

/// Takes the bytes out of a buffer.
pub fn bytes(buffer: &JsValue) -> Vec<u8> {
    let bytes = Uint8Array::new(buffer).to_vec();
    release(buffer.unchecked_ref());
    bytes
}

/// Frees a buffer now, by giving it away to a closed port. A busy worker collects its garbage too
/// late, and `ArrayBuffer.transfer` does not free a buffer that Chromium made.
pub fn release(buffer: &ArrayBuffer) {
    if buffer.byte_length() >= LEAST_RELEASED_BYTES
        && let Ok(channel) = MessageChannel::new()
    {
        channel.port2().close();
        let _ = channel.port1().post_message_with_transferable(&JsValue::NULL, &Array::of1(buffer));
        channel.port1().close();
    }
}

pub fn buffer(bytes: &[u8]) -> JsValue {
    Uint8Array::from(bytes).buffer().into()
}

pub fn blob(bytes: &[u8]) -> JsValue {
    // With no type at all, browsers would add `.txt` to the name of a download.
    let options = BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let contents = buffer(bytes);
    let blob = Blob::new_with_buffer_source_sequence_and_options(&Array::of1(&contents), &options);
    release(contents.unchecked_ref());
    blob.expect("a buffer always makes a blob").into()
}
