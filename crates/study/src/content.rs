//! A file's bytes, which need not be in memory.

use std::borrow::Cow;
use std::io::{self, Read, Seek, SeekFrom};
use std::sync::Arc;

use tables::ReadAt;

use crate::Kind;

/// Large enough that a browser's cost for each read does not count.
const PART_BYTES: usize = 2 << 20;

/// One input's bytes, wherever they are.
#[derive(Clone, Copy)]
pub(crate) enum Content<'a> {
    /// In memory.
    Held(&'a [u8]),
    /// Read when they are needed.
    Outside(&'a Arc<dyn ReadAt>),
}

impl<'a> Content<'a> {
    pub fn size_bytes(self) -> u64 {
        match self {
            Self::Held(bytes) => bytes.len() as u64,
            Self::Outside(file) => file.size_bytes(),
        }
    }

    /// Up to `most_bytes` from an offset. There are fewer only at the end of the file.
    pub fn part(self, offset: u64, most_bytes: usize) -> io::Result<Cow<'a, [u8]>> {
        let offset = offset.min(self.size_bytes());
        let length = (self.size_bytes() - offset).min(most_bytes as u64) as usize;
        match self {
            Self::Held(bytes) => Ok(Cow::Borrowed(&bytes[offset as usize..][..length])),
            Self::Outside(file) => {
                let mut bytes = Vec::new();
                bytes.try_reserve_exact(length)?;
                bytes.resize(length, 0);
                file.read_exact_at(offset, &mut bytes)?;
                Ok(Cow::Owned(bytes))
            }
        }
    }

    /// Whether it is small enough to be held.
    pub fn fits_in_memory(self) -> bool {
        self.size_bytes() <= Kind::Weather.largest_file_bytes()
    }

    /// All of it at once, for formats that cannot be read in parts.
    pub fn whole(self) -> io::Result<Cow<'a, [u8]>> {
        if !self.fits_in_memory() {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.part(0, usize::MAX)
    }

    /// All of it, a part at a time.
    pub fn parts(self) -> impl Iterator<Item = io::Result<Cow<'a, [u8]>>> {
        (0..self.size_bytes()).step_by(PART_BYTES).map(move |offset| self.part(offset, PART_BYTES))
    }

    /// Reads it from the start.
    pub fn reader(self) -> ContentReader<'a> {
        ContentReader { content: self, offset: 0 }
    }
}

/// A position in some [`Content`].
pub(crate) struct ContentReader<'a> {
    content: Content<'a>,
    offset: u64,
}

impl Read for ContentReader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let part = self.content.part(self.offset, buffer.len())?;
        buffer[..part.len()].copy_from_slice(&part);
        self.offset += part.len() as u64;
        Ok(part.len())
    }
}

impl Seek for ContentReader<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let offset = match to {
            SeekFrom::Start(offset) => Some(offset),
            SeekFrom::End(distance) => self.content.size_bytes().checked_add_signed(distance),
            SeekFrom::Current(distance) => self.offset.checked_add_signed(distance),
        };
        self.offset = offset.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.offset)
    }
}
