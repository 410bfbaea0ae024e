//! Finds the real files and reference results that some tests compare with.
//!
//! They belong to third parties and are kept beside the checkout, in `../shared`.

use std::io::Write;
use std::path::{Path, PathBuf};

/// The path of a file or folder under `../shared`, such as `data/cost/prepared_table.csv`.
///
/// Where that folder is absent, says that the calling test is skipped and gives `None`.
pub fn path(relative: &str) -> Option<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared");
    if folder.join("data").is_dir() {
        return Some(folder.join(relative));
    }
    let thread = std::thread::current();
    let test = thread.name().unwrap_or("test");
    // Written to the stream itself, since the test runner hides `eprintln!` from passing tests.
    let _ = writeln!(std::io::stderr(), "skipped {test}: needs ../shared/{relative}");
    None
}

/// The bytes of a file under `../shared`; see [`path`].
///
/// # Panics
///
/// If the folder exists and the file cannot be read.
pub fn read(relative: &str) -> Option<Vec<u8>> {
    let read = |path| std::fs::read(path).unwrap_or_else(|error| panic!("{relative}: {error}"));
    path(relative).map(read)
}
