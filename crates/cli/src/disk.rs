//! Files that stay on disk, and are read in parts.

use std::fs::{self, Metadata};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use study::ReadAt;

/// It is opened for each read, since a study may have more files than a process can keep open.
struct DiskFile {
    path: PathBuf,
    stamp: Stamp,
}

/// What shows that a file has changed between two reads.
#[derive(PartialEq)]
struct Stamp {
    size_bytes: u64,
    modified: Option<SystemTime>,
}

impl Stamp {
    fn of(metadata: &Metadata) -> Self {
        Self { size_bytes: metadata.len(), modified: metadata.modified().ok() }
    }
}

pub fn open(path: &Path) -> io::Result<Arc<dyn ReadAt>> {
    let mut file = fs::File::open(path)?;
    let metadata = file.metadata()?;
    if metadata.is_file() {
        return Ok(Arc::new(DiskFile { path: path.to_owned(), stamp: Stamp::of(&metadata) }));
    }
    // A pipe can be read only once.
    let mut bytes = Vec::new();
    file.read_to_end(&mut bytes)?;
    Ok(Arc::new(bytes))
}

impl ReadAt for DiskFile {
    fn size_bytes(&self) -> u64 {
        self.stamp.size_bytes
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        let mut file = fs::File::open(&self.path)?;
        if Stamp::of(&file.metadata()?) != self.stamp {
            return Err(io::Error::other("it changed while it was being read"));
        }
        file.seek(SeekFrom::Start(offset))?;
        file.read_exact(buffer)
    }
}
