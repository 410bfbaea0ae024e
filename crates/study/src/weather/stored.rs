//! The files that a study writes for a later one: calibrations and shards.
//!
//! Each is one line of text, such as `FireOutlook calibration 1`, then a CRC-32 of the rest in four
//! bytes, least significant first, then the contents as postcard. Postcard does not describe
//! itself, so any change to a type that is stored needs a new version.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::calibration::Calibration;
use super::{Findings, Shard};

const MAGIC: &str = "FireOutlook ";
const CALIBRATION: &str = "calibration";
const SHARD: &str = "shard";
const VERSION: u32 = 1;

/// Why a calibration or a shard cannot be opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoredFault {
    /// It was cut short or altered.
    Damaged,
    /// A later release wrote it.
    Newer {
        /// The file's format version.
        version: u32,
    },
}

pub(super) enum Stored {
    Calibration(Calibration),
    Shard(Shard, Findings),
}

/// Whether these bytes are meant for [`open`], and not for the reader of tables.
pub(super) fn is_stored(bytes: &[u8]) -> bool {
    bytes.starts_with(MAGIC.as_bytes())
}

pub(super) fn pack_calibration(calibration: &Calibration) -> Vec<u8> {
    pack(CALIBRATION, calibration)
}

pub(super) fn pack_shard(shard: Shard, findings: &Findings) -> Vec<u8> {
    pack(SHARD, &(shard, findings))
}

pub(super) fn open(bytes: &[u8]) -> Result<Stored, StoredFault> {
    let (kind, version, rest) = heading(bytes).ok_or(StoredFault::Damaged)?;
    match (kind, version) {
        (CALIBRATION, VERSION) => unpack(rest).map(Stored::Calibration),
        (SHARD, VERSION) => unpack(rest).map(|(shard, findings)| Stored::Shard(shard, findings)),
        _ if version > VERSION => return Err(StoredFault::Newer { version }),
        _ => None,
    }
    .ok_or(StoredFault::Damaged)
}

fn pack(kind: &str, contents: &impl Serialize) -> Vec<u8> {
    let contents = postcard::to_stdvec(contents).expect("results are plain data");
    let heading = format!("{MAGIC}{kind} {VERSION}\n");
    [heading.as_bytes(), &crc32fast::hash(&contents).to_le_bytes(), &contents].concat()
}

fn heading(bytes: &[u8]) -> Option<(&str, u32, &[u8])> {
    let end = bytes.iter().position(|&byte| byte == b'\n')?;
    let (kind, version) =
        str::from_utf8(&bytes[..end]).ok()?.strip_prefix(MAGIC)?.split_once(' ')?;
    Some((kind, version.parse().ok()?, &bytes[end + 1..]))
}

fn unpack<Contents: DeserializeOwned>(bytes: &[u8]) -> Option<Contents> {
    let (checksum, contents) = bytes.split_first_chunk()?;
    let is_whole = crc32fast::hash(contents) == u32::from_le_bytes(*checksum);
    is_whole.then(|| postcard::from_bytes(contents).ok())?
}
