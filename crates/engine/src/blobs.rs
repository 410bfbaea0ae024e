//! The user's files, which stay with the browser and are read in parts.

use std::io;
use std::sync::Arc;

use js_sys::Uint8Array;
use study::ReadAt;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, FileReaderSync};

use crate::buffers::release;

/// A long read is made in pieces, so that its bytes are never in memory twice.
const PIECE_BYTES: usize = 1 << 24;

struct BlobFile {
    blob: Blob,
    size_bytes: u64,
}

/// A file's bytes, which stay outside the engine's memory.
struct CopiedFile(Uint8Array);

/// A file comes as a blob or, where workers cannot read those, as an array of its bytes.
pub fn is_file(part: &JsValue) -> bool {
    part.is_instance_of::<Blob>() || part.is_instance_of::<Uint8Array>()
}

pub fn file(part: JsValue) -> Arc<dyn ReadAt> {
    if part.is_instance_of::<Uint8Array>() {
        return Arc::new(CopiedFile(part.unchecked_into()));
    }
    let blob = Blob::from(part);
    Arc::new(BlobFile { size_bytes: blob.size() as u64, blob })
}

impl ReadAt for BlobFile {
    fn size_bytes(&self) -> u64 {
        self.size_bytes
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        for (start, piece) in (offset..).step_by(PIECE_BYTES).zip(buffer.chunks_mut(PIECE_BYTES)) {
            let end = start + piece.len() as u64;
            let bytes = (self.blob.slice_with_f64_and_f64(start as f64, end as f64))
                .and_then(|part| FileReaderSync::new()?.read_as_array_buffer(&part))
                .map_err(|_| io::ErrorKind::NotFound)?;
            if bytes.byte_length() as usize != piece.len() {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
            Uint8Array::new(&bytes).copy_to(piece);
            release(&bytes);
        }
        Ok(())
    }
}

impl ReadAt for CopiedFile {
    fn size_bytes(&self) -> u64 {
        self.0.length().into()
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        let end = offset.saturating_add(buffer.len() as u64);
        if end > self.size_bytes() {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        self.0.subarray(offset as u32, end as u32).copy_to(buffer);
        Ok(())
    }
}
