//! Work that only needs to catch up with the latest change, however many there were.

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

/// Runs one at a time. Asked again while it runs, it runs once more afterwards.
#[derive(Clone, Copy, Default)]
pub struct Chore {
    running: StoredValue<bool>,
    wanted: StoredValue<bool>,
}

impl Chore {
    pub fn request(self, work: impl AsyncFn() + 'static) {
        self.wanted.set_value(true);
        if self.running.get_value() {
            return;
        }
        self.running.set_value(true);
        // The chore's owner may be gone by the time that the work is.
        spawn_local(async move {
            while self.wanted.try_update_value(std::mem::take) == Some(true) {
                work().await;
            }
            self.running.try_set_value(false);
        });
    }
}
