//! Starts a study whose files stay where they are, and says why one could not be read.

use std::io;

use document::{Message, Severity};
use serde_json::{Value, json};
use study::saved::{self, Bundle};
use study::{Files, Outlook, Study};
use words::{Words, say};

use crate::session::{Origin, Typed};
use crate::{Presenter, Session, explain_saved};

pub(crate) fn open<O: Presenter>(
    manifest: Value,
    files: &mut Files,
    words: &Words,
) -> Result<Box<dyn Session>, Message> {
    let origin = Origin::of::<O>(&manifest);
    let mut study = settings::<O>(manifest, files).map_err(|error| explain_saved(&error, words))?;
    if !O::STREAMS {
        for (index, input) in study.inputs.iter_mut().enumerate() {
            let limit_bytes = O::KIND.largest_file_bytes();
            input.bytes = load(files, index, &input.name, limit_bytes, words)?;
        }
    }
    let session = Typed::start(study, Some(files), origin);
    match session.read_failure(words) {
        Some(message) => Err(message),
        None => Ok(Box::new(session)),
    }
}

fn settings<O: Outlook>(manifest: Value, files: &Files) -> Result<Study<O>, saved::Error> {
    Bundle { manifest, files: vec![Vec::new(); files.handles().len()] }.into_study()
}

/// Each job is the study with one of its inputs.
pub(crate) fn reading_jobs<O: Outlook>(manifest: &Value, files: &Files) -> Vec<Vec<u8>> {
    let study = settings::<O>(manifest.clone(), files).ok();
    let Some(study) = study.filter(|study| O::wants_digests(study, files)) else {
        return Vec::new();
    };
    let job = |input| json!({ "inputs": [input], "settings": study.settings }).to_string().into();
    study.inputs.iter().map(job).collect()
}

pub(crate) fn run_reading_job<O: Outlook>(job: &[u8], file: &Files) -> Vec<u8> {
    // Parsing straight to a study would put a second parser for each outlook in the engine.
    let manifest = serde_json::from_slice(job).unwrap_or_default();
    let digest = settings::<O>(manifest, file).map(|study| O::digest(&study, file));
    digest.ok().filter(|_| file.failure().is_none()).unwrap_or_default()
}

/// Reads one of some files whole, refusing one past the limit before any of it is in memory.
pub fn load(
    files: &Files,
    index: usize,
    name: &str,
    limit_bytes: u64,
    words: &Words,
) -> Result<Vec<u8>, Message> {
    let text = if files.handles()[index].size_bytes() > limit_bytes {
        let megabytes = words.number(limit_bytes as f64 / 1e6, 0);
        say!(words, "file-too-large", file = name, megabytes = megabytes)
    } else {
        match files.load(index) {
            Ok(bytes) => return Ok(bytes),
            Err(error) if error.kind() == io::ErrorKind::OutOfMemory => {
                say!(words, "file-beyond-memory", file = name)
            }
            Err(_) => say!(words, "file-gone", file = name),
        }
    };
    Err(Message::new(Severity::Unusable, text))
}
