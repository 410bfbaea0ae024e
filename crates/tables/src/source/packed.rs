//! Takes the table out of a gzip file or a zip archive.

use std::io::{Cursor, Read};

use flate2::read::MultiGzDecoder;
use zip::ZipArchive;

use crate::{Error, Foreign, Limit, Remark, Summary, names};

const NO_TABLE: Error = Error::NotATable { format: Foreign::Archive };
/// Members with these endings are tables.
const TABLES: &[&str] = &["csv", "tsv", "psv", "xlsx", "xlsm", "xls", "ods", "dbf", "geojson"];
/// Members with these endings are tables if no other is.
const PERHAPS_TABLES: &[&str] = &["txt", "dat", "data", "tab", "ascii", "json", ""];
/// Words in the names of members that describe the data.
const DESCRIPTIONS: &[&str] = &[
    "readme",
    "read me",
    "metadata",
    "meta data",
    "metadatos",
    "metadados",
    "metadonnees",
    "license",
    "licence",
    "leeme",
    "leiame",
    "lisezmoi",
];

/// One file out of an archive.
pub struct Unpacked {
    pub bytes: Vec<u8>,
    /// The sheet that the user wants, if the file turns out to be a workbook.
    pub sheet: Option<String>,
    member: Option<String>,
    /// Every table in the archive.
    members: Vec<String>,
}

/// The file inside; `None` if the bytes are no archive, or are a workbook.
///
/// Several tables in a zip archive are chosen among like sheets, as `FILE` or `FILE/SHEET`.
pub fn unpack(bytes: &[u8], wanted: Option<&str>, limit: Limit) -> Result<Option<Unpacked>, Error> {
    if bytes.starts_with(b"\x1f\x8b") {
        let bytes = within(limit, MultiGzDecoder::new(bytes))?;
        let sheet = wanted.map(str::to_owned);
        return Ok(Some(Unpacked { bytes, sheet, member: None, members: Vec::new() }));
    }
    if !bytes.starts_with(b"PK\x03\x04") {
        return Ok(None);
    }
    let Ok(mut archive) = ZipArchive::new(Cursor::new(bytes)) else {
        return Ok(None);
    };
    let marks_of_documents = ["content.xml", "xl/workbook.xml", "[Content_Types].xml"];
    if marks_of_documents.iter().any(|name| archive.index_for_name(name).is_some()) {
        return Ok(None);
    }
    let (places, members): (Vec<usize>, Vec<String>) = tables_in(&archive).into_iter().unzip();
    let (index, sheet) = choose(&members, wanted)?;
    let member = archive.by_index(places[index]).map_err(|_| NO_TABLE)?;
    if member.size() > limit.bytes() {
        return Err(Error::UnpacksTooLarge { limit_megabytes: limit.megabytes });
    }
    let bytes = within(limit, member)?;
    Ok(Some(Unpacked { bytes, sheet, member: Some(members[index].clone()), members }))
}

impl Unpacked {
    /// Adds the archive to what is known of the file that was in it.
    pub fn describe(&self, summary: &mut Summary) {
        summary.remarks.insert(0, Remark::Unpacked { member: self.member.clone() });
        let Some(member) = self.member.as_ref().filter(|_| self.members.len() > 1) else {
            return;
        };
        let within = |sheet: &String| format!("{member}/{sheet}");
        let sheets: Vec<String> = summary.sheets.iter().map(within).collect();
        summary.sheet = Some(summary.sheet.as_ref().map_or_else(|| member.clone(), within));
        summary.sheets = [self.members.clone(), sheets].concat();
    }
}

/// The size that an archive declares may be false, so unpacking stops at the limit.
fn within(limit: Limit, packed: impl Read) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    packed.take(limit.bytes().saturating_add(1)).read_to_end(&mut bytes).map_err(|_| NO_TABLE)?;
    if bytes.len() as u64 > limit.bytes() {
        return Err(Error::UnpacksTooLarge { limit_megabytes: limit.megabytes });
    }
    Ok(bytes)
}

/// The place and name of each member that is most likely to be a table.
fn tables_in(archive: &ZipArchive<Cursor<&[u8]>>) -> Vec<(usize, String)> {
    let mut ranked = Vec::new();
    for (place, path) in archive.file_names().enumerate() {
        let Ok(path) = path else { continue };
        let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
        let ending = name.rsplit_once('.').map_or("", |(_, ending)| ending).to_lowercase();
        let is_table = TABLES.contains(&ending.as_str());
        let is_hidden = name.is_empty() || name.starts_with(['.', '~']);
        if !is_hidden && (is_table || PERHAPS_TABLES.contains(&ending.as_str())) {
            ranked.push((
                (!names::mentions(name, DESCRIPTIONS), is_table),
                place,
                path.to_string(),
            ));
        }
    }
    let best = ranked.iter().map(|(rank, ..)| *rank).max();
    ranked.retain(|(rank, ..)| Some(*rank) == best);
    ranked.into_iter().map(|(_, place, path)| (place, path)).collect()
}

/// The index of the member to read, and the sheet that is wanted from it.
fn choose(members: &[String], wanted: Option<&str>) -> Result<(usize, Option<String>), Error> {
    match members {
        [] => return Err(NO_TABLE),
        [_] => return Ok((0, wanted.map(str::to_owned))),
        _ => {}
    }
    let wanted = wanted.unwrap_or_default();
    for (index, member) in members.iter().enumerate() {
        if let Some(sheet) = wanted.strip_prefix(&format!("{member}/")) {
            return Ok((index, Some(sheet.to_owned())));
        }
    }
    let names = members.iter().map(String::as_str);
    match names::find(names.clone(), wanted).or_else(|| names::find_or_count(names, wanted)) {
        Some(index) => Ok((index, None)),
        None => Err(Error::NoSuchSheet { wanted: wanted.to_owned(), sheets: members.to_vec() }),
    }
}
