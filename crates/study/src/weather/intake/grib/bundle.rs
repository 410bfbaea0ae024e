//! GRIB in a gzip file or a zip archive, as Copernicus sends it.

use std::io;

use super::scan::{SEARCH_BYTES, starts_with_message};
use crate::content::Content;
use crate::weather::intake::packed::{self, Packing};

/// Whether a file, or the first file in it, starts with a message.
pub fn holds_grib(head: &[u8]) -> bool {
    starts_with_message(&packed::opening(head, SEARCH_BYTES))
}

/// The German weather service compresses its GRIB so.
pub fn is_bzip2(head: &[u8]) -> bool {
    head.starts_with(b"BZh") && head.get(4..10) == Some(b"1AY&SY")
}

/// The messages of all the GRIB files in an archive, or `None` if the file is not one.
pub fn unpack(content: Content) -> io::Result<Option<Vec<u8>>> {
    let mut messages = Vec::new();
    match Packing::of_content(content)? {
        Packing::Plain => return Ok(None),
        Packing::Gzip => packed::append(packed::stream(content, Packing::Gzip), &mut messages)?,
        Packing::Zip => {
            let mut zip = packed::zip(content)?;
            for index in 0..zip.len() {
                if starts_with_message(&packed::start_of(zip.by_index(index)?, SEARCH_BYTES)) {
                    packed::append(zip.by_index(index)?, &mut messages)?;
                }
            }
        }
    }
    Ok(Some(messages))
}
