//! Files that ship with the app and are loaded only when a briefing needs them.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

/// Files by their path under `www/`, such as `maps/world.bin`.
///
/// A browser cannot fetch in the middle of a briefing. So what was asked for in vain is noted, and
/// the caller fetches it and briefs again.
#[derive(Default)]
pub struct Assets {
    loaded: BTreeMap<String, Cow<'static, [u8]>>,
    missing: RefCell<BTreeSet<String>>,
}

impl Assets {
    /// The file's contents, if it has been loaded.
    pub fn get(&self, path: &str) -> Option<&[u8]> {
        let bytes = self.loaded.get(path);
        if bytes.is_none() {
            self.missing.borrow_mut().insert(path.to_owned());
        }
        bytes.map(AsRef::as_ref)
    }

    /// Makes a file available.
    pub fn insert(&mut self, path: String, bytes: impl Into<Cow<'static, [u8]>>) {
        self.loaded.insert(path, bytes.into());
    }

    /// The paths asked for in vain since the last call.
    pub fn take_missing(&self) -> Vec<String> {
        self.missing.take().into_iter().collect()
    }
}
