//! Files that the user gives, on their way to the outlook that they suit.

use document::Severity;
use futures::future::join_all;
use leptos::prelude::*;
use protocol::{Call, Recognised, Response};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use super::exchange::{open, report};
use super::{Desk, Desks};
use crate::browser::files::Upload;
use crate::outlook::Outlook;
use crate::route::Page;
use crate::workers::{self, Fault};

const STUDY_EXTENSION: &str = ".fireoutlook";

/// Files that wait for the user to say where they go.
#[derive(Clone, PartialEq)]
pub struct Parcel {
    pub uploads: Vec<Upload>,
    /// The outlooks that they suit: none if none could read them, and `None` until that is known.
    pub outlooks: Option<Vec<Outlook>>,
}

impl Desks {
    /// Takes files given on a page. A saved study goes to its own outlook, wherever it was given.
    pub fn receive(self, page: Option<Outlook>, uploads: Vec<Upload>) {
        let is_study = |upload: &Upload| upload.name.to_lowercase().contains(STUDY_EXTENSION);
        let (studies, tables): (Vec<_>, Vec<_>) = uploads.into_iter().partition(is_study);
        spawn_local(async move {
            for study in studies {
                match open(study).await {
                    Ok((outlook, draft)) => {
                        self.get(outlook).replace(draft);
                        Page::of(outlook).visit();
                    }
                    Err(fault) => report(fault),
                }
            }
            if tables.is_empty() {
                return;
            }
            let tables = join_all(tables.into_iter().map(Upload::copied)).await;
            match page {
                Some(outlook) => self.get(outlook).add_files(tables),
                None => self.sort(tables).await,
            }
        });
    }

    /// Opens files in the outlook that they suit, or asks on the first screen.
    async fn sort(self, uploads: Vec<Upload>) {
        Page::Home.visit();
        let waiting = Parcel { uploads: uploads.clone(), outlooks: None };
        self.unsorted.set(Some(waiting.clone()));
        let found = recognise(&uploads).await.unwrap_or_default();
        if self.unsorted.with_untracked(|parcel| parcel.as_ref() != Some(&waiting)) {
            return;
        }
        match (&outlooks(&found)[..], found.is_sure) {
            (&[only], true) if !self.get(only).has_own_work() => self.deliver(uploads, only, false),
            (outlooks, _) => {
                self.unsorted.set(Some(Parcel { uploads, outlooks: Some(outlooks.to_vec()) }))
            }
        }
    }

    /// Gives files to an outlook, to join its study or to start another, and turns to it.
    pub fn deliver(self, uploads: Vec<Upload>, outlook: Outlook, joins: bool) {
        self.unsorted.set(None);
        let desk = self.get(outlook);
        if joins {
            desk.add_files(uploads)
        } else {
            desk.start_with(uploads)
        }
        Page::of(outlook).visit();
    }
}

impl Desk {
    /// Once new files have been read, and not with confidence, sees whether they belong elsewhere.
    pub(super) fn review_arrivals(self) {
        let uploads = self.arrivals.try_update_value(std::mem::take).unwrap_or_default();
        let severity = self.message.with_untracked(|message| Some(message.as_ref()?.severity));
        if uploads.is_empty() || (severity.is_none() && !self.guidance.read_untracked().is_in_doubt)
        {
            return;
        }
        let draft = self.draft.get_untracked();
        spawn_local(async move {
            let found = recognise(&uploads).await.unwrap_or_default();
            let outlooks = outlooks(&found);
            let is_better = found.is_sure || severity == Some(Severity::Unusable);
            let is_elsewhere = !outlooks.is_empty() && !outlooks.contains(&self.outlook);
            if is_better && is_elsewhere && *self.draft.read_untracked() == draft {
                self.misplaced.set(Some(Parcel { uploads, outlooks: Some(outlooks) }));
            }
        });
    }
}

async fn recognise(uploads: &[Upload]) -> Result<Recognised, Fault> {
    let names = uploads.iter().map(|upload| upload.name.clone()).collect();
    let files = Vec::from_iter(uploads.iter().map(|upload| JsValue::from(&upload.contents)));
    match workers::take().await?.call(Call::Recognise { names }, &files).await? {
        (Response::Recognised(found), _) => Ok(found),
        _ => Err(Fault::Died),
    }
}

fn outlooks(found: &Recognised) -> Vec<Outlook> {
    found.outlooks.iter().filter_map(|name| Outlook::named(name)).collect()
}
