//! The saved study: a zip archive of `study.json` and the input files as they came.

use std::io::{self, Cursor, Read, Write};

use serde::{Deserialize, Serialize};
use serde_json::Value;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::content::Content;
use crate::{Files, Kind, Outlook, Study};

/// The version of the format that this release writes.
pub const VERSION: u64 = 1;
/// The ending of a saved study's file name.
pub const EXTENSION: &str = "fireoutlook";
/// How much a saved study may hold.
pub const LARGEST_UNPACKED_BYTES: u64 = 2_000_000_000;

/// The manifest's key for the release that first saved a study, where that is an earlier one.
pub const FIRST_SAVED_BY: &str = "first_saved_by";

const RELEASE: &str = env!("CARGO_PKG_VERSION");
/// The only release whose files do not name it.
const FIRST_RELEASE: &str = "0.1.0";
const FORMAT: &str = "fire-outlook-study";
const MANIFEST_NAME: &str = "study.json";
const LARGEST_MANIFEST_BYTES: u64 = 10_000_000;

/// Why a saved study cannot be opened.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// It is some other kind of file.
    #[error("not a saved study")]
    NotAStudy,
    /// It was cut short or altered.
    #[error("the saved study is damaged")]
    Damaged,
    /// A later release wrote it.
    #[error("format version {version} is newer than this release")]
    Newer {
        /// The file's format version.
        version: u64,
    },
    /// It unpacks to more than the app can hold.
    #[error("the saved study is too large")]
    TooLarge,
    /// A setting has a value that it cannot take.
    #[error("{detail}")]
    Setting {
        /// What the parser expected and found.
        detail: String,
    },
}

/// A study of any outlook: its manifest, and a file for each of the manifest's inputs.
#[derive(Clone, Debug, PartialEq)]
pub struct Bundle {
    /// The JSON of a [`Study`], with `outlook` naming its [`Kind`] and optionally a `view`.
    pub manifest: Value,
    /// The inputs' contents, in order.
    pub files: Vec<Vec<u8>>,
}

#[derive(Serialize, Deserialize)]
struct Envelope {
    format: String,
    version: u64,
    release: Option<String>,
    #[serde(flatten)]
    manifest: Value,
}

impl<O: Outlook> Study<O> {
    /// The study's JSON with every default spelled out, so that it outlives a change of defaults.
    pub fn manifest(&self) -> Value {
        let mut manifest = serde_json::json!(self);
        manifest["outlook"] = O::KIND.name().into();
        manifest
    }
}

impl<O: Outlook> From<Study<O>> for Bundle {
    fn from(study: Study<O>) -> Self {
        let manifest = study.manifest();
        Self { manifest, files: study.inputs.into_iter().map(|input| input.bytes).collect() }
    }
}

impl std::str::FromStr for Kind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::deserialize(Value::from(name)).map_err(setting_error)
    }
}

impl Bundle {
    /// Which outlook the manifest is for.
    pub fn kind(&self) -> Result<Kind, Error> {
        Kind::deserialize(&self.manifest["outlook"]).map_err(setting_error)
    }

    /// The study without its files' contents, with its settings checked against their types.
    pub fn settings<O: Outlook>(&self) -> Result<Study<O>, Error> {
        Study::deserialize(&self.manifest).map_err(setting_error)
    }

    /// The whole study.
    pub fn into_study<O: Outlook>(self) -> Result<Study<O>, Error> {
        let mut study = self.settings::<O>()?;
        if study.inputs.len() != self.files.len() {
            return Err(Error::Damaged);
        }
        for (input, bytes) in study.inputs.iter_mut().zip(self.files) {
            input.bytes = bytes;
        }
        Ok(study)
    }

    /// Opens a saved study.
    pub fn open(bytes: &[u8]) -> Result<Self, Error> {
        if !bytes.starts_with(b"PK") {
            return Err(Error::NotAStudy);
        }
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| Error::Damaged)?;
        archive.index_for_name(MANIFEST_NAME).ok_or(Error::NotAStudy)?;
        let json = unpack(&mut archive, MANIFEST_NAME, LARGEST_MANIFEST_BYTES)?;
        let Envelope { format, version, release, mut manifest } =
            serde_json::from_slice(&json).map_err(|_| Error::Damaged)?;
        if format != FORMAT {
            return Err(Error::NotAStudy);
        }
        if version > VERSION {
            return Err(Error::Newer { version });
        }
        let release = release.as_deref().unwrap_or(FIRST_RELEASE);
        if release != RELEASE
            && let Some(entries) = manifest.as_object_mut()
        {
            entries.entry(FIRST_SAVED_BY).or_insert(release.into());
        }

        let mut room_bytes = LARGEST_UNPACKED_BYTES;
        let mut files = Vec::new();
        for index in 0..manifest["inputs"].as_array().ok_or(Error::Damaged)?.len() {
            let file = unpack(&mut archive, &entry_name(index), room_bytes)?;
            room_bytes -= file.len() as u64;
            files.push(file);
        }
        Ok(Self { manifest, files })
    }
}

/// Packs a manifest and its inputs' contents as a saved study.
pub fn pack<'a>(manifest: Value, files: impl IntoIterator<Item = &'a [u8]>) -> Vec<u8> {
    write(manifest, files.into_iter().map(Content::Held)).expect("writing to memory cannot fail")
}

/// The same for files that lie outside memory. It fails if one can no longer be read, or if the
/// study would be too large to open again.
pub fn pack_files(manifest: Value, files: &Files) -> io::Result<Vec<u8>> {
    if files.size_bytes() > LARGEST_UNPACKED_BYTES {
        return Err(io::ErrorKind::FileTooLarge.into());
    }
    write(manifest, files.handles().iter().map(Content::Outside))
}

fn write<'a>(manifest: Value, files: impl Iterator<Item = Content<'a>>) -> io::Result<Vec<u8>> {
    let release = Some(RELEASE.to_owned());
    let envelope = Envelope { format: FORMAT.to_owned(), version: VERSION, release, manifest };
    let options = SimpleFileOptions::default().compression_level(Some(2));
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(MANIFEST_NAME, options)?;
    serde_json::to_writer_pretty(&mut archive, &envelope)?;
    for (index, content) in files.enumerate() {
        archive.start_file(entry_name(index), options)?;
        for part in content.parts() {
            archive.write_all(&part?)?;
        }
    }
    Ok(archive.finish()?.into_inner())
}

/// Entries are numbered, so that no name from a user's file becomes a path.
fn entry_name(index: usize) -> String {
    format!("inputs/{index}")
}

fn unpack(
    archive: &mut ZipArchive<Cursor<&[u8]>>,
    name: &str,
    room_bytes: u64,
) -> Result<Vec<u8>, Error> {
    let entry = archive.by_name(name).map_err(|_| Error::Damaged)?;
    let declared_bytes = entry.size();
    let mut bytes = Vec::new();
    if declared_bytes > room_bytes || bytes.try_reserve_exact(declared_bytes as usize).is_err() {
        return Err(Error::TooLarge);
    }
    // Asking for one byte more reaches the end of the entry, where its checksum is tested.
    match entry.take(declared_bytes + 1).read_to_end(&mut bytes) {
        Ok(length) if length as u64 == declared_bytes => Ok(bytes),
        _ => Err(Error::Damaged),
    }
}

fn setting_error(error: serde_json::Error) -> Error {
    Error::Setting { detail: error.to_string() }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn bundle() -> Bundle {
        Bundle {
            manifest: json!({"outlook": "area", "inputs": [{"name": "../a.csv"}], "view": {}}),
            files: vec![b"year,area\n2020,15\n".repeat(20)],
        }
    }

    fn packed() -> Vec<u8> {
        let Bundle { manifest, files } = bundle();
        pack(manifest, files.iter().map(Vec::as_slice))
    }

    fn archive_of(name: &str, text: &str) -> Vec<u8> {
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
        archive.finish().unwrap().into_inner()
    }

    #[test]
    fn opens_what_it_packed() {
        assert_eq!(Bundle::open(&packed()), Ok(bundle()));
    }

    #[test]
    fn damage_is_refused_or_harmless() {
        let whole = packed();
        for position in 0..whole.len() {
            assert!(Bundle::open(&whole[..position]).is_err(), "cut at {position}");
            let mut altered = whole.clone();
            altered[position] ^= 0x55;
            if let Ok(opened) = Bundle::open(&altered) {
                assert_eq!(opened, bundle(), "altered at {position}");
            }
        }
    }

    #[test]
    fn tells_newer_studies_from_other_files() {
        let newer = archive_of(MANIFEST_NAME, r#"{"format": "fire-outlook-study", "version": 99}"#);
        assert_eq!(Bundle::open(&newer), Err(Error::Newer { version: 99 }));
        assert_eq!(Bundle::open(&archive_of("xl/workbook.xml", "")), Err(Error::NotAStudy));
        assert_eq!(Bundle::open(b"year,area"), Err(Error::NotAStudy));
    }
}
