//! The NetCDF files in an input: the input itself, or those in a zip or gzip archive.
//!
//! Copernicus sends a zip, whatever its name, when a request spans several kinds of field.

use std::io::Read;

use zip::CompressionMethod;

use super::dataset::Dataset;
use super::refusal::Refusal;
use crate::content::Content;
use crate::weather::intake::Fault;
use crate::weather::intake::packed::{self, FirstEntry, Packing};

const EXTENSIONS: [&str; 4] = ["nc", "nc4", "cdf", "netcdf"];

/// Whether an input, which starts with `head`, is NetCDF or an archive of it.
pub fn is_netcdf(head: &[u8], content: Content) -> bool {
    if Packing::of(head) != Packing::Zip {
        let mark = packed::opening(head, 4);
        return matches!(mark[..], [b'C', b'D', b'F', 1 | 2 | 5] | [0x89, b'H', b'D', b'F']);
    }
    // A download that broke off has lost its directory, but not its first name.
    let first_path = FirstEntry::of(head).and_then(|first| str::from_utf8(first.path).ok());
    first_path.and_then(stem).is_some()
        || packed::zip(content)
            .is_ok_and(|zip| zip.file_names().flatten().any(|path| stem(&path).is_some()))
}

/// Opens each file in turn, so that no two are unpacked at once.
pub fn for_each_dataset(
    name: &str,
    content: Content,
    mut read: impl FnMut(&Dataset) -> Result<(), Refusal>,
) -> Result<(), Refusal> {
    let mut zip = match Packing::of_content(content).map_err(Fault::unread)? {
        Packing::Plain => return read(&Dataset::open(name, content, 0..content.size_bytes())?),
        Packing::Gzip => {
            let bytes = unpacked(packed::stream(content, Packing::Gzip))?;
            return read(&Dataset::from_bytes(name, bytes)?);
        }
        Packing::Zip => packed::zip(content).map_err(Fault::unread)?,
    };
    for index in 0..zip.len() {
        let entry = zip.by_index(index).map_err(Fault::damaged)?;
        let path = entry.name().map_err(Fault::damaged)?.into_owned();
        let Some(name) = stem(&path) else { continue };
        let dataset = match (entry.compression(), entry.data_start()) {
            (CompressionMethod::Stored, Some(start)) => {
                Dataset::open(name, content, start..start.saturating_add(entry.size()))?
            }
            _ => Dataset::from_bytes(name, unpacked(entry)?)?,
        };
        read(&dataset)?;
    }
    Ok(())
}

/// The name of a NetCDF file without its folders and extension. `None` for any other file.
fn stem(path: &str) -> Option<&str> {
    let (stem, extension) = path.rsplit(['/', '\\']).next()?.rsplit_once('.')?;
    let is_netcdf = EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known));
    // macOS adds a hidden twin of each file.
    (is_netcdf && !stem.starts_with('.')).then_some(stem)
}

/// A compressed stream cannot be read in parts, so it is unpacked whole.
fn unpacked(stream: impl Read) -> Result<Vec<u8>, Fault> {
    let mut bytes = Vec::new();
    packed::append(stream, &mut bytes).map_err(Fault::unread)?;
    Ok(bytes)
}
