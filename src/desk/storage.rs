//! Keeps each outlook's work in IndexedDB. `docs/saved-studies.md` gives the format.

use std::rc::Rc;

use idb::{Database, DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, TransactionMode};
use js_sys::Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::Draft;
use crate::outlook::Outlook;

const DATABASE: &str = "fire-outlook";
/// An older release cannot open a database of a later version, and so cannot harm it.
const VERSION: u32 = 1;
const RELEASE: &str = env!("CARGO_PKG_VERSION");
/// The only release whose records do not name it.
const FIRST_RELEASE: &str = "0.1.0";
const STORE: &str = "work";
const SLOTS: [&str; 2] = ["current", "set-aside"];

/// What is kept of one outlook: the draft on show, and the one set aside.
pub type Work = [Option<Draft>; 2];

/// A draft without its files, which are kept apart so that a change of setting is quick to write.
#[derive(Serialize, Deserialize)]
struct Record {
    manifest: serde_json::Value,
    files_stamp: u32,
    example: Option<String>,
    /// The release that wrote it.
    release: Option<String>,
}

impl Record {
    /// Marks a study that an earlier release kept, as opening its file would.
    fn into_draft(self, files: &JsValue) -> Draft {
        let files = Array::from(files).iter().map(Into::into).collect();
        let Self { manifest, files_stamp, example, release } = self;
        let mut draft = Draft { manifest, files, files_stamp, example };
        let release = release.as_deref().unwrap_or(FIRST_RELEASE);
        if release != RELEASE {
            draft.mark_first_saved_by(release);
        }
        draft
    }
}

/// The browser's storage could not be used.
pub struct Refusal;

impl From<idb::Error> for Refusal {
    fn from(_: idb::Error) -> Self {
        Self
    }
}

#[derive(Clone)]
pub struct Storage(Rc<Database>);

impl Storage {
    pub async fn open() -> Result<Self, Refusal> {
        let mut request = Factory::new()?.open(DATABASE, Some(VERSION))?;
        request.on_upgrade_needed(|event| {
            if let Ok(database) = event.database() {
                let _ = database.create_object_store(STORE, ObjectStoreParams::new());
            }
        });
        Ok(Self(Rc::new(request.await?)))
    }

    pub async fn read(&self, outlook: Outlook) -> Result<Work, Refusal> {
        let transaction = self.0.transaction(&[STORE], TransactionMode::ReadOnly)?;
        let store = transaction.object_store(STORE)?;
        let mut work = Work::default();
        for (slot, draft) in SLOTS.into_iter().zip(&mut work) {
            let (record_key, files_key) = keys(outlook, slot);
            let files = store.get(files_key)?.await?;
            let record = record(&store, record_key).await?;
            *draft = record.zip(files).map(|(record, files)| record.into_draft(&files));
        }
        Ok(work)
    }

    /// Writes all of the work or, if anything fails, none of it.
    pub async fn write(&self, outlook: Outlook, work: Work) -> Result<(), Refusal> {
        let transaction = self.0.transaction(&[STORE], TransactionMode::ReadWrite)?;
        let store = transaction.object_store(STORE)?;
        for (slot, draft) in SLOTS.into_iter().zip(work) {
            if let Err(refusal) = write_slot(&store, keys(outlook, slot), draft).await {
                let _ = transaction.abort();
                return Err(refusal);
            }
        }
        transaction.await?.is_committed().then_some(()).ok_or(Refusal)
    }
}

async fn write_slot(
    store: &ObjectStore,
    (record_key, files_key): (JsValue, JsValue),
    draft: Option<Draft>,
) -> Result<(), Refusal> {
    let Some(Draft { manifest, files, files_stamp, example }) = draft else {
        store.delete(record_key)?;
        store.delete(files_key)?;
        return Ok(());
    };
    let stored = record(store, record_key.clone()).await?;
    if stored.is_none_or(|stored| stored.files_stamp != files_stamp) {
        store.put(&files.iter().collect::<Array>(), Some(&files_key))?;
    }
    let release = Some(RELEASE.to_owned());
    let json = serde_json::json!(Record { manifest, files_stamp, example, release }).to_string();
    store.put(&json.into(), Some(&record_key))?;
    Ok(())
}

async fn record(store: &ObjectStore, key: JsValue) -> Result<Option<Record>, Refusal> {
    let json = store.get(key)?.await?.and_then(|value| value.as_string());
    Ok(json.and_then(|json| serde_json::from_str(&json).ok()))
}

fn keys(outlook: Outlook, slot: &str) -> (JsValue, JsValue) {
    let key = format!("{}/{slot}", outlook.name());
    (key.as_str().into(), format!("{key}/files").into())
}
