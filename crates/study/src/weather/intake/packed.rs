//! Weather files inside a gzip file or a zip archive, whatever their format.

use std::io::{self, BufReader, Read, Seek};

use flate2::read::{DeflateDecoder, MultiGzDecoder};
use zip::ZipArchive;

use crate::Kind;
use crate::content::Content;

/// A browser's files are slow to read in small pieces.
const PIECE_BYTES: usize = 1 << 18;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Packing {
    Plain,
    Gzip,
    Zip,
}

impl Packing {
    /// The packing of a file that starts so.
    pub fn of(head: &[u8]) -> Self {
        match head {
            [0x1f, 0x8b, ..] => Self::Gzip,
            [b'P', b'K', 3, 4, ..] => Self::Zip,
            _ => Self::Plain,
        }
    }

    pub fn of_content(content: Content) -> io::Result<Self> {
        Ok(Self::of(&content.part(0, 4)?))
    }
}

/// The first file of a zip archive, as far as the archive's head shows it.
pub struct FirstEntry<'a> {
    pub path: &'a [u8],
    is_stored: bool,
    data: &'a [u8],
}

impl<'a> FirstEntry<'a> {
    pub fn of(head: &'a [u8]) -> Option<Self> {
        const METHOD_AT: usize = 8;
        const PATH_LENGTH_AT: usize = 26;
        const EXTRA_LENGTH_AT: usize = 28;
        const HEADER_BYTES: usize = 30;
        let (header, rest) = head.split_at_checked(HEADER_BYTES)?;
        let number = |at: usize| usize::from(u16::from_le_bytes([header[at], header[at + 1]]));
        let (path, rest) = rest.split_at_checked(number(PATH_LENGTH_AT))?;
        let data = rest.get(number(EXTRA_LENGTH_AT)..)?;
        Some(Self { path, is_stored: number(METHOD_AT) == 0, data })
    }
}

/// How a file starts once it is unpacked, or how the first file of a zip archive does.
pub fn opening(head: &[u8], most_bytes: usize) -> Vec<u8> {
    match (Packing::of(head), FirstEntry::of(head)) {
        (Packing::Gzip, _) => start_of(MultiGzDecoder::new(head), most_bytes),
        (Packing::Zip, Some(first)) if first.is_stored => start_of(first.data, most_bytes),
        (Packing::Zip, Some(first)) => start_of(DeflateDecoder::new(first.data), most_bytes),
        _ => start_of(head, most_bytes),
    }
}

/// A stream that breaks off is judged by what came before, and refused when it is read.
pub fn start_of(stream: impl Read, most_bytes: usize) -> Vec<u8> {
    let mut start = Vec::new();
    drop(stream.take(most_bytes as u64).read_to_end(&mut start));
    start
}

/// A plain or a gzip file's own bytes, from the start.
pub fn stream<'a>(content: Content<'a>, packing: Packing) -> Box<dyn Read + 'a> {
    let bytes = BufReader::with_capacity(PIECE_BYTES, content.reader());
    if packing == Packing::Gzip { Box::new(MultiGzDecoder::new(bytes)) } else { Box::new(bytes) }
}

pub fn zip(content: Content) -> io::Result<ZipArchive<impl Read + Seek>> {
    Ok(ZipArchive::new(BufReader::with_capacity(PIECE_BYTES, content.reader()))?)
}

/// Unpacks a stream whole. The size that an archive declares may be false, so it stops at the limit.
pub fn append(stream: impl Read, bytes: &mut Vec<u8>) -> io::Result<()> {
    let room_bytes = Kind::Weather.largest_file_bytes() - bytes.len() as u64;
    if stream.take(room_bytes + 1).read_to_end(bytes)? as u64 > room_bytes {
        return Err(io::ErrorKind::FileTooLarge.into());
    }
    Ok(())
}
