//! Writes files so that nothing is lost: not to a full disk or a kill, and never an input.

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use words::{Words, say};

use crate::terminal::Failure;

/// How a calibration of any version starts.
const CALIBRATION_MARK: &[u8] = b"FireOutlook calibration";

/// The files that this run has read, with their links resolved.
static INPUTS: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

/// Keeps a file from being written over by this run.
pub fn protect(input: &Path) {
    let path = fs::canonicalize(input).ok().filter(|path| path.is_file());
    INPUTS.lock().unwrap_or_else(PoisonError::into_inner).extend(path);
}

pub fn is_protected(path: &Path) -> bool {
    let inputs = INPUTS.lock().unwrap_or_else(PoisonError::into_inner);
    fs::canonicalize(path).is_ok_and(|path| inputs.contains(&path))
}

/// Writes a whole file or leaves the old one, making its folder if need be.
pub fn write(path: &Path, bytes: impl AsRef<[u8]>, words: &Words) -> Result<(), Failure> {
    let (bytes, name) = (bytes.as_ref(), path.display().to_string());
    if is_protected(path) && !renews_calibration(path, bytes) {
        return Err(Failure(say!(words, "command-is-an-input", path = name)));
    }
    replace(path, bytes).map_err(|error| {
        Failure(say!(words, "command-cannot-write", path = name, cause = error.to_string()))
    })
}

/// Saving a calibration over the one that was read is a request to bring it up to date.
fn renews_calibration(path: &Path, bytes: &[u8]) -> bool {
    let mut start = [0; CALIBRATION_MARK.len()];
    bytes.starts_with(CALIBRATION_MARK)
        && fs::File::open(path).and_then(|mut old| old.read_exact(&mut start)).is_ok()
        && start == CALIBRATION_MARK
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    // A pipe or a device holds nothing to lose, and must stay what it is.
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, bytes);
    }
    let path = if old.is_some() { fs::canonicalize(path)? } else { std::path::absolute(path)? };
    let folder = path.parent().ok_or(ErrorKind::InvalidInput)?;
    fs::create_dir_all(folder)?;

    // Made as any new file is, since the library's own are for their owner's eyes alone.
    let create = |path: &Path| fs::File::create_new(path);
    let mut new = tempfile::Builder::new().suffix(".partial").make_in(folder, create)?;
    if let Some(old) = old {
        // A rename would pass over the old file's being read-only.
        fs::OpenOptions::new().append(true).open(&path)?;
        new.as_file().set_permissions(old.permissions())?;
    }
    new.as_file_mut().write_all(bytes)?;
    new.as_file().sync_all()?;
    new.persist(path)?;
    Ok(())
}
