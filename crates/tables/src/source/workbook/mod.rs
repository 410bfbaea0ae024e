//! Reads one sheet of a workbook, cell by cell.

mod excel;
mod ods;

use std::fmt::Display;
use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::grid::Grid;
use crate::summary::excerpt;
use crate::{Container, Error, Foreign, Limit, Remark, Summary, names};

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// A workbook of any format.
trait Workbook {
    /// The name of each sheet, and whether it is shown.
    fn sheets(&self) -> Vec<(String, bool)>;
    /// Whether a plain number under a date's name counts days from 1904, as on early Macs.
    fn counts_from_1904(&self) -> bool {
        false
    }
    fn grid(&mut self, index: usize) -> Result<Grid, Error>;
}

/// The sheet that the user names, or else the visible one with the most numbers.
pub fn read(bytes: &[u8], wanted: Option<&str>, summary: &mut Summary) -> Result<Grid, Error> {
    let mut workbook = open(bytes, &mut summary.container)?;
    let (sheets, visible): (Vec<String>, Vec<bool>) = workbook.sheets().into_iter().unzip();
    let candidates = match wanted {
        Some(wanted) => {
            let index =
                names::find_or_count(sheets.iter().map(String::as_str), wanted).ok_or_else(
                    || Error::NoSuchSheet { wanted: wanted.to_owned(), sheets: sheets.clone() },
                )?;
            index..index + 1
        }
        None => 0..sheets.len(),
    };
    let mut best: Option<(_, usize, Grid)> = None;
    for index in candidates {
        let grid = workbook.grid(index)?;
        let rank = (grid.cell_count() > 0, visible[index], grid.weight());
        if best.as_ref().is_none_or(|(best, ..)| rank > *best) {
            best = Some((rank, index, grid));
        }
    }
    let (_, index, grid) = best.ok_or(Error::Empty)?;
    summary.sheet = Some(sheets[index].clone());
    summary.sheets = sheets;
    if workbook.counts_from_1904() {
        summary.remarks.push(Remark::DaysFrom1904);
    }
    if let Some(&row) = grid.unsaved_formulas.first() {
        let count = grid.unsaved_formulas.len();
        summary.remarks.push(Remark::UnsavedFormulas { count, row: row as usize + 1 });
    }
    grid.finish()
}

fn open<'a>(bytes: &'a [u8], container: &mut Container) -> Result<Box<dyn Workbook + 'a>, Error> {
    Limit::STANDARD.check(bytes.len() as u64)?;
    if *container == Container::Xls {
        return Ok(Box::new(excel::Old::open(bytes)?));
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let has = |name| archive.index_for_name(name).is_some();
    if has("content.xml") {
        *container = Container::Ods;
    } else if !has("xl/workbook.xml") {
        return Err(Error::NotATable { format: Foreign::Archive });
    }
    check_unpacked_size(&mut archive)?;
    Ok(match container {
        Container::Ods => Box::new(ods::Spreadsheet::open(&mut archive)?),
        _ => Box::new(excel::New::open(bytes)?),
    })
}

/// The sizes that an archive declares give a quick refusal, but may be false, so it is also
/// unpacked into nothing.
fn check_unpacked_size(archive: &mut Archive<'_>) -> Result<(), Error> {
    let too_large = || Error::UnpacksTooLarge { limit_megabytes: Limit::STANDARD.megabytes };
    let mut room = Limit::STANDARD.bytes();
    for index in 0..archive.len() {
        let declared = archive.by_index_raw(index).map_err(damaged)?.size();
        room = room.checked_sub(declared).ok_or_else(too_large)?;
    }
    let mut room = Limit::STANDARD.bytes();
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?.take(room + 1);
        let unpacked = std::io::copy(&mut part, &mut std::io::sink()).map_err(damaged)?;
        room = room.checked_sub(unpacked).ok_or_else(too_large)?;
    }
    Ok(())
}

fn damaged(cause: impl Display) -> Error {
    Error::DamagedWorkbook { detail: excerpt(&cause.to_string()) }
}

/// A number to the fifteen digits that a spreadsheet shows, so that a sheet and its CSV agree.
fn shown(number: f64) -> f64 {
    if number.fract() == 0.0 { number } else { format!("{number:.14e}").parse().unwrap_or(number) }
}
