//! The files that a study writes for a later one: calibrations and shards.
//!
//! Each is one line of text, such as `FireOutlook calibration 2`, then a CRC-32 of the rest in four
//! bytes, least significant first, then the contents as MessagePack in gzip. Every field is named, so
//! a stored type may gain one that has a default. Renaming one, or changing its meaning, needs a
//! new version.

mod version_1;

use std::io::{BufReader, BufWriter, Read, Write};
use std::sync::Arc;

use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use methods::weather::danger::DailyChances;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::calibration::Calibration;
use super::{Findings, Shard};
use crate::content::Content;

const MAGIC: &str = "FireOutlook ";
const CALIBRATION: &str = "calibration";
const SHARD: &str = "shard";
const VERSION: u32 = 2;
/// Real contents shrink to a third or so. A large file that swells far more is not one of ours.
const LARGEST_EXPANSION: u64 = 100;
const LEAST_ROOM_BYTES: u64 = 100_000_000;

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

#[derive(Serialize, Deserialize)]
struct ShardFile {
    shard: Shard,
    findings: Findings,
}

/// Whether a file is meant for [`open`], and not for the readers of weather.
pub(super) fn is_stored(content: Content) -> bool {
    content.part(0, MAGIC.len()).is_ok_and(|start| *start == *MAGIC.as_bytes())
}

pub(super) fn pack_calibration(calibration: &Calibration) -> Vec<u8> {
    pack(CALIBRATION, calibration)
}

pub(super) fn pack_shard(shard: Shard, findings: &Findings) -> Vec<u8> {
    pack(SHARD, &ShardFile { shard, findings: findings.clone() })
}

pub(super) fn open(bytes: &[u8]) -> Result<Stored, StoredFault> {
    let (kind, version, rest) = heading(bytes).ok_or(StoredFault::Damaged)?;
    if version > VERSION {
        return Err(StoredFault::Newer { version });
    }
    let contents = checked(rest).ok_or(StoredFault::Damaged)?;
    let shard = |ShardFile { shard, findings }| Stored::Shard(shard, findings);
    match (kind, version) {
        (CALIBRATION, VERSION) => unpack(contents).map(Stored::Calibration),
        (SHARD, VERSION) => unpack(contents).map(shard),
        (CALIBRATION, 1) => migrate::<version_1::Calibration, _>(contents).map(Stored::Calibration),
        (SHARD, 1) => {
            migrate::<version_1::ShardFile, _>(contents).map(with_daily_chances).map(shard)
        }
        _ => None,
    }
    .ok_or(StoredFault::Damaged)
}

fn pack(kind: &str, contents: &impl Serialize) -> Vec<u8> {
    let write = || -> Option<Vec<u8>> {
        let mut writer = BufWriter::new(GzEncoder::new(Vec::new(), Compression::fast()));
        encode(contents, &mut writer)?;
        writer.into_inner().ok()?.finish().ok()
    };
    let contents = write().expect("results are plain data, and writing to memory cannot fail");
    let heading = format!("{MAGIC}{kind} {VERSION}\n");
    [heading.as_bytes(), &crc32fast::hash(&contents).to_le_bytes(), &contents].concat()
}

fn heading(bytes: &[u8]) -> Option<(&str, u32, &[u8])> {
    let end = bytes.iter().position(|&byte| byte == b'\n')?;
    let (kind, version) =
        str::from_utf8(&bytes[..end]).ok()?.strip_prefix(MAGIC)?.split_once(' ')?;
    Some((kind, version.parse().ok()?, &bytes[end + 1..]))
}

/// The contents after their checksum, if they match it.
fn checked(bytes: &[u8]) -> Option<&[u8]> {
    let (checksum, contents) = bytes.split_first_chunk()?;
    (crc32fast::hash(contents) == u32::from_le_bytes(*checksum)).then_some(contents)
}

fn unpack<Contents: DeserializeOwned>(contents: &[u8]) -> Option<Contents> {
    let room_bytes = LEAST_ROOM_BYTES.max(LARGEST_EXPANSION * contents.len() as u64);
    decode(&mut BufReader::new(GzDecoder::new(contents).take(room_bytes)))
}

fn encode(contents: &impl Serialize, writer: &mut dyn Write) -> Option<()> {
    rmp_serde::encode::write_named(writer, contents).ok()
}

/// One type of reader for every source, so that the engine holds one copy of the decoders.
fn decode<Contents: DeserializeOwned>(reader: &mut dyn Read) -> Option<Contents> {
    rmp_serde::from_read(reader).ok()
}

fn migrate<Old: Serialize + DeserializeOwned, Contents: DeserializeOwned>(
    contents: &[u8],
) -> Option<Contents> {
    let mut named = Vec::new();
    encode(&postcard::from_bytes::<Old>(contents).ok()?, &mut named)?;
    decode(&mut named.as_slice())
}

/// Version 1 did not keep these, but kept all that they follow from.
fn with_daily_chances(mut file: ShardFile) -> ShardFile {
    for place in file.findings.places.iter_mut().map(Arc::make_mut) {
        place.daily_chances = DailyChances::of(&place.outlook);
    }
    file
}
