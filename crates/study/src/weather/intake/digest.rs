//! One file's contents, on their way from the worker that read it.

use serde::{Deserialize, Serialize};

use super::FileReading;
use super::file::{self, Contents, InputFile};
use super::store::Keep;

#[derive(Serialize, Deserialize)]
struct Digest {
    contents: Contents,
    reading: FileReading,
    /// A table's summary leaves these out when it is stored.
    remarks: Vec<tables::Remark>,
}

/// Reads a file. One with a fault gives no bytes, and is read again where the fault is reported.
pub fn make(file: InputFile) -> Vec<u8> {
    let mut reading = FileReading::default();
    let Ok(contents) = file::read(file, Keep::All, &mut reading) else { return Vec::new() };
    let remarks = reading.table.as_ref().map(|table| table.remarks.clone()).unwrap_or_default();
    postcard::to_stdvec(&Digest { contents, reading, remarks }).unwrap_or_default()
}

pub fn open(digest: &[u8], input: usize) -> Option<(Contents, FileReading)> {
    let opened = postcard::from_bytes(digest).ok();
    debug_assert!(opened.is_some() || digest.is_empty(), "a digest is plain data");
    let Digest { contents, mut reading, remarks } = opened?;
    if let Some(table) = &mut reading.table {
        table.remarks = remarks;
    }
    Some((Contents { input, ..contents }, reading))
}
