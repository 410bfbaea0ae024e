//! Things that the user should know, which belong to no one outlook.

use std::sync::LazyLock;

use leptos::prelude::*;

/// Something to tell the user until they dismiss it, or it no longer applies.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Notice {
    WorkerReplaced,
    NotSaving,
    /// A file has taken the place of an earlier one of this name.
    Replaced(String),
    /// A sentence from a worker, already in the reader's language.
    Refused(String),
}

static NOTICES: LazyLock<ArcRwSignal<Vec<Notice>>> = LazyLock::new(ArcRwSignal::default);

/// The notices on show. A view that calls this follows their changes.
pub fn current() -> Vec<Notice> {
    NOTICES.get()
}

/// Takes down what was said of the user's last action, once they have made another.
pub fn move_on() {
    if NOTICES.with_untracked(|notices| notices.iter().any(|notice| *notice != Notice::NotSaving)) {
        NOTICES.update(|notices| notices.retain(|notice| *notice == Notice::NotSaving));
    }
}

impl Notice {
    /// Shows the notice, unless it is already on show.
    pub fn post(self) {
        NOTICES.update(|notices| {
            if !notices.contains(&self) {
                notices.push(self);
            }
        });
    }

    pub fn dismiss(&self) {
        NOTICES.update(|notices| notices.retain(|notice| notice != self));
    }
}
