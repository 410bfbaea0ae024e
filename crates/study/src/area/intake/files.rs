//! Decides what each file holds, and which of its sheets to read.

use tables::{Options, Table};

use super::extract::Request;
use super::labels::{self, NAMES_AN_AREA};
use super::shape::Shape;
use super::{columns, forest, tally};
use crate::Input;
use crate::area::{Fault, FileReading, Finding, InputSettings, Role};
use crate::roles::joining;
use crate::roles::vocabulary::FOREST;

pub type AreaInput = Input<InputSettings>;

/// No more of a workbook's sheets are tried than this.
const MOST_SHEETS: usize = 12;

/// Decides a file's role, and reads its table. A map's table is empty.
pub fn open(
    input: &AreaInput,
    has_company: bool,
    reading: &mut FileReading,
) -> Result<Table, Fault> {
    let is_map = atlas::looks_like_geojson(&input.bytes);
    reading.role = input.settings.role.or(is_map.then_some(Role::Map));
    if reading.role == Some(Role::Map) {
        return Ok(Table::default());
    }
    let mut table = joining::read(&input.bytes, &input.table).map_err(Fault::Table)?;
    let role = *reading.role.get_or_insert_with(|| {
        if holds_forest(input, &table, has_company) { Role::Forest } else { Role::Burned }
    });
    if let Some(better) = better_sheet(input, &table, role) {
        table = better;
        reading.findings.extend(table.summary.sheet.clone().map(Finding::SheetOfAreas));
    }
    reading.table = Some(table.summary.clone());
    Ok(table)
}

/// The table of a GeoJSON file whose features span years, and so are fires and no map.
pub fn open_perimeters(input: &AreaInput, reading: &mut FileReading) -> Option<Table> {
    if reading.role != Some(Role::Map) || input.settings.role.is_some() {
        return None;
    }
    let table = tables::read(&input.bytes, &input.table).ok()?;
    if table.summary.years.is_none_or(|(first, last)| first == last) {
        return None;
    }
    reading.role = Some(Role::Burned);
    reading.table = Some(table.summary.clone());
    Some(table)
}

/// Another sheet, if it has areas by year and the one with most numbers does not say that it has.
fn better_sheet(input: &AreaInput, first: &Table, role: Role) -> Option<Table> {
    let sheets = &first.summary.sheets;
    if sheets.len() < 2 || input.table.sheet.is_some() || input.table.table.is_some() {
        return None;
    }
    let (mut best, mut best_score) = (None, sheet_score(input, first, role));
    if best_score >= Some(NAMES_AN_AREA) {
        return None;
    }
    let others = sheets.iter().filter(|&sheet| Some(sheet) != first.summary.sheet.as_ref());
    for sheet in others.take(MOST_SHEETS) {
        let options = Options { sheet: Some(sheet.clone()), ..input.table.clone() };
        let Ok(table) = tables::read(&input.bytes, &options) else { continue };
        let score = sheet_score(input, &table, role);
        if score > best_score && (score >= Some(NAMES_AN_AREA) || best_score < Some(0)) {
            (best, best_score) = (Some(table), score);
        }
    }
    best
}

/// How surely a sheet holds areas; below zero if it counts fires, and `None` if it cannot be used.
fn sheet_score(input: &AreaInput, table: &Table, role: Role) -> Option<i32> {
    let score = |text: &str| labels::area_score(text, role);
    let heading = match Shape::of(table, &input.settings, role) {
        Ok(shape) => score(&shape.area.label).unwrap_or(0),
        Err(Fault::WhichArea(labels)) => labels.iter().filter_map(|label| score(label)).max()?,
        Err(Fault::NoSuchColumn { wanted, .. }) if wanted.is_empty() => 0,
        Err(_) => return None,
    };
    if heading >= NAMES_AN_AREA {
        return Some(heading);
    }
    let titles = table.summary.sheet.iter().chain(table.notes.first());
    let scores = Vec::from_iter(titles.map(|title| score(title)));
    let best = scores.iter().flatten().copied().max().unwrap_or(0);
    Some(if best < NAMES_AN_AREA && scores.contains(&None) { -1 } else { best.max(0) })
}

/// A table of forests says nothing of fire and hardly changes. It either says "forest", or has no
/// years and comes with another file.
fn holds_forest(input: &AreaInput, table: &Table, has_company: bool) -> bool {
    let constants = table.columns.iter().filter_map(|each| columns::distinct_texts(each, 1));
    let headings = table.columns.iter().map(|column| column.name().to_owned());
    let texts = headings.chain(constants.flatten()).chain(table.notes.iter().cloned());
    let description = Vec::from_iter(texts.chain([input.name.clone()])).join(" ");
    let says_forest = FOREST.occurs_in(&description);
    if labels::is_about_fire(&description) || !(says_forest || has_company) {
        return false;
    }
    match Request::new(table, &input.name, &input.settings, Role::Forest).try_out() {
        Ok(found) if tally::span(&found.tally.series).is_none() => true,
        Ok(found) => says_forest && forest::is_steady(&found.tally.series),
        Err(_) => says_forest && has_company,
    }
}
