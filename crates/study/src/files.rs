//! A study's files where they lie, and what has been learned from them.

use std::any::Any;
use std::collections::BTreeMap;
use std::io;
use std::sync::{Arc, OnceLock};

use tables::ReadAt;

use crate::content::Content;

/// One file for each of a study's inputs, read only as it is needed.
///
/// The same files can serve a study again after its settings have changed.
pub struct Files {
    handles: Vec<Arc<dyn ReadAt>>,
    first_failure: Arc<OnceLock<usize>>,
    /// What other workers made of some inputs.
    digests: BTreeMap<usize, Vec<u8>>,
    /// What the outlook has kept for its next run.
    memory: Option<Box<dyn Any + Send>>,
    remembers: bool,
}

impl Files {
    /// Files for a single run, which frees what it can as it goes.
    pub fn new(handles: impl IntoIterator<Item = Arc<dyn ReadAt>>) -> Self {
        let first_failure = Arc::new(OnceLock::new());
        let watched = |(input, file)| -> Arc<dyn ReadAt> {
            Arc::new(Watched { input, file, first_failure: Arc::clone(&first_failure) })
        };
        let handles = handles.into_iter().enumerate().map(watched).collect();
        Self { handles, first_failure, digests: BTreeMap::new(), memory: None, remembers: false }
    }

    /// The same files for many runs, of which each redoes only what its settings have changed.
    pub fn remembering(self) -> Self {
        Self { remembers: true, ..self }
    }

    /// The same files, without what has been learned from them.
    pub fn share(&self) -> Self {
        let (handles, first_failure) = (self.handles.clone(), Arc::clone(&self.first_failure));
        Self { handles, first_failure, ..Self::new([]) }
    }

    /// The files, in the order of the inputs.
    pub fn handles(&self) -> &[Arc<dyn ReadAt>] {
        &self.handles
    }

    /// Takes what [`Outlook::digest`](crate::Outlook::digest) made of an input, for the next run.
    pub fn accept_digest(&mut self, input: usize, digest: Vec<u8>) {
        self.digests.insert(input, digest);
    }

    /// The first input that could not be read. Whatever a reader made of it means nothing.
    pub fn failure(&self) -> Option<usize> {
        self.first_failure.get().copied()
    }

    /// One input's bytes, all at once.
    pub fn load(&self, input: usize) -> io::Result<Vec<u8>> {
        Ok(Content::Outside(&self.handles[input]).part(0, usize::MAX)?.into_owned())
    }

    pub(crate) fn size_bytes(&self) -> u64 {
        self.handles.iter().map(|file| file.size_bytes()).sum()
    }

    pub(crate) fn take_digests(&mut self) -> BTreeMap<usize, Vec<u8>> {
        std::mem::take(&mut self.digests)
    }

    /// What the last run kept.
    pub(crate) fn recall<Memory: Any>(&self) -> Option<&Memory> {
        self.memory.as_ref()?.downcast_ref()
    }

    /// Where to keep things for the next run, if there may be one.
    pub(crate) fn memory<Memory: Any + Default + Send>(&mut self) -> Option<&mut Memory> {
        if !self.remembers {
            return None;
        }
        self.memory.get_or_insert_with(|| Box::new(Memory::default())).downcast_mut()
    }
}

/// Notes a failure to read, which each format's reader would report in its own way, as damage.
struct Watched {
    input: usize,
    file: Arc<dyn ReadAt>,
    first_failure: Arc<OnceLock<usize>>,
}

impl ReadAt for Watched {
    fn size_bytes(&self) -> u64 {
        self.file.size_bytes()
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        // A damaged file can send its reader past the end.
        if offset.saturating_add(buffer.len() as u64) > self.size_bytes() {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        self.file.read_exact_at(offset, buffer).inspect_err(|_| {
            self.first_failure.get_or_init(|| self.input);
        })
    }
}
