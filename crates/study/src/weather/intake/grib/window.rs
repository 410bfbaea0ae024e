//! The part of a file that is in memory.

use std::borrow::Cow;

use super::GribFlaw;
use crate::content::Content;

/// A browser's read costs the same for one byte as for this many.
const LEAST_READ_BYTES: usize = 64 * 1024;

/// Where some bytes are in a file.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub start: u64,
    pub length: usize,
}

impl Span {
    pub fn end(self) -> u64 {
        self.start + self.length as u64
    }
}

/// Reads a file in large pieces, however small those that are asked for.
pub struct Window<'a> {
    content: Content<'a>,
    start: u64,
    bytes: Cow<'a, [u8]>,
}

impl<'a> Window<'a> {
    pub fn new(content: Content<'a>) -> Self {
        Self { content, start: 0, bytes: Cow::Borrowed(&[]) }
    }

    pub fn file_bytes(&self) -> u64 {
        self.content.size_bytes()
    }

    pub fn read(&mut self, span: Span) -> Result<&[u8], GribFlaw> {
        if span.end() > self.file_bytes() {
            return Err(GribFlaw::Truncated);
        }
        if span.start < self.start || span.end() > self.start + self.bytes.len() as u64 {
            let part = self.content.part(span.start, span.length.max(LEAST_READ_BYTES));
            (self.start, self.bytes) = (span.start, part.map_err(|_| GribFlaw::Truncated)?);
        }
        Ok(&self.bytes[(span.start - self.start) as usize..][..span.length])
    }

    /// Up to `most_bytes` from an offset. There are fewer only at the end of the file.
    pub fn read_some(&mut self, start: u64, most_bytes: usize) -> Result<&[u8], GribFlaw> {
        let length = self.file_bytes().saturating_sub(start).min(most_bytes as u64) as usize;
        self.read(Span { start, length })
    }
}
