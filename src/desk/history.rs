//! Undoing and redoing the user's changes.

use leptos::prelude::*;

use super::{Desk, Draft};
use crate::notices;

const MOST_STEPS: usize = 200;
/// Writes to one place that follow each other this closely are one change, as in a drag.
const GESTURE_GAP_MS: f64 = 700.0;

/// What the user had at one time.
#[derive(Clone)]
struct Snapshot {
    draft: Draft,
    set_aside: Option<Draft>,
}

#[derive(Default)]
pub struct History {
    past: Vec<Snapshot>,
    future: Vec<Snapshot>,
    /// The last place that was written to, and when.
    gesture: Option<(String, f64)>,
}

impl Desk {
    pub fn can_undo(self) -> bool {
        !self.history.read().past.is_empty()
    }

    pub fn can_redo(self) -> bool {
        !self.history.read().future.is_empty()
    }

    pub fn undo(self) {
        self.travel(|history, now| {
            let then = history.past.pop()?;
            history.future.push(now);
            Some(then)
        });
    }

    pub fn redo(self) {
        self.travel(|history, now| {
            let then = history.future.pop()?;
            history.past.push(now);
            Some(then)
        });
    }

    /// Notes what there is before a change, which may be a write to `path`.
    pub(super) fn remember(self, path: Option<&str>) {
        self.drop_offers();
        let (now, now_ms) = (self.snapshot(), js_sys::Date::now());
        self.history.update(|history| {
            let last =
                std::mem::replace(&mut history.gesture, path.map(|path| (path.to_owned(), now_ms)));
            if !last.is_some_and(|(last, at_ms)| {
                Some(&*last) == path && now_ms - at_ms < GESTURE_GAP_MS
            }) {
                history.past.push(now);
                history.past.drain(..history.past.len().saturating_sub(MOST_STEPS));
            }
            history.future.clear();
        });
    }

    fn snapshot(self) -> Snapshot {
        Snapshot { draft: self.draft.get_untracked(), set_aside: self.set_aside.get_untracked() }
    }

    fn drop_offers(self) {
        notices::move_on();
        self.arrivals.set_value(Vec::new());
        if self.misplaced.with_untracked(Option::is_some) {
            self.misplaced.set(None);
        }
    }

    fn travel(self, step: impl FnOnce(&mut History, Snapshot) -> Option<Snapshot>) {
        let now = self.snapshot();
        let then = self.history.try_update(|history| {
            history.gesture = None;
            step(history, now.clone())
        });
        let Some(Snapshot { draft, set_aside }) = then.flatten() else { return };
        self.drop_offers();
        self.set_aside.set(set_aside);
        if draft.computes_as(&now.draft) {
            self.draft.set(draft);
            self.refresh();
            self.autosave();
        } else if draft.files_beyond(&now.draft) == draft.files.len() {
            self.show_afresh(draft);
        } else {
            self.change_files(draft);
        }
    }
}
