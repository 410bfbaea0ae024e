//! Reads files, with failures in the user's words.

use std::convert::Infallible;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use study::{File, Files, Outlook, Study};
use words::{Words, say};

use crate::terminal::Failure;
use crate::{disk, writing};

/// Reads an input, refusing one past the limit before any of it is in memory.
pub fn read(path: &Path, limit_bytes: u64, words: &Words) -> Result<File, Failure> {
    writing::protect(path);
    read_replaceable(path, limit_bytes, words)
}

/// The same for a file that the user may want to save again under its own name.
pub fn read_replaceable(path: &Path, limit_bytes: u64, words: &Words) -> Result<File, Failure> {
    if std::fs::metadata(path).is_ok_and(|metadata| metadata.len() > limit_bytes) {
        let megabytes = words.number(limit_bytes as f64 / 1e6, 0);
        let path = path.display().to_string();
        return Err(Failure(say!(words, "command-too-large", path = path, megabytes = megabytes)));
    }
    let bytes = std::fs::read(path).map_err(|error| cannot_read(path, &error, words))?;
    Ok(File { name: name_of(path), bytes })
}

/// A study of files that stay on disk, with every setting at its default.
pub fn study_on_disk<'a, O: Outlook>(
    paths: impl IntoIterator<Item = &'a PathBuf>,
    words: &Words,
) -> Result<(Study<O>, Files), Failure> {
    let (mut names, mut handles) = (Vec::new(), Vec::new());
    for path in paths {
        writing::protect(path);
        handles.push(disk::open(path).map_err(|error| cannot_read(path, &error, words))?);
        names.push(File { name: name_of(path), bytes: Vec::new() });
    }
    Ok((Study::from_files(names), Files::new(handles)))
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

fn cannot_read(path: &Path, error: &std::io::Error, words: &Words) -> Failure {
    let path = path.display().to_string();
    Failure(say!(words, "command-cannot-read", path = path, cause = error.to_string()))
}

/// A climate index as `--index` takes it: `NAME=FILE[#SERIES]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IndexSource {
    /// What terms call the index; without it, the name comes from the file.
    pub name: Option<String>,
    /// The file.
    pub path: PathBuf,
    /// Which of the file's series, where it has several.
    pub series: Option<String>,
}

impl FromStr for IndexSource {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        // A file whose own name holds `=` or `#` is taken whole.
        let split = |text: &'_ str, at: Option<usize>| at.filter(|_| !Path::new(text).exists());
        let (name, rest) = match split(text, text.find('=')) {
            Some(at) => (Some(text[..at].to_owned()), &text[at + 1..]),
            None => (None, text),
        };
        let (path, series) = match split(rest, rest.rfind('#')) {
            Some(at) => (&rest[..at], Some(rest[at + 1..].to_owned())),
            None => (rest, None),
        };
        Ok(Self { name, path: path.into(), series })
    }
}
