//! Reads tables of one layout as one, where they continue each other: a file for each year, or a
//! sheet for each decade.

use std::collections::{BTreeSet, HashSet};
use std::ops::RangeInclusive;

use chrono::NaiveDate;
use tables::names::{self, DAY, MONTH, QUARTER, WEEK};
use tables::{Column, Error, Kind, Options, Precision, Remark, Table};

use super::{ColumnRole, Label, Survey, territory_rank};

/// A workbook is searched until this many sheets have had another layout.
const MOST_OTHER_SHEETS: usize = 3;

/// A file's main table, with any other sheets that continue it in time.
pub(crate) fn read(bytes: &[u8], options: &Options) -> Result<Table, Error> {
    let main = tables::read(bytes, options)?;
    if options.sheet.is_some() || options.table.is_some() {
        return Ok(main);
    }
    let (mut alike, mut misses) = (Vec::new(), 0);
    for sheet in &main.summary.sheets {
        if Some(sheet) == main.summary.sheet.as_ref() || misses == MOST_OTHER_SHEETS {
            continue;
        }
        let options = Options { sheet: Some(sheet.clone()), ..options.clone() };
        match tables::read(bytes, &options) {
            Ok(table) if table.aligned_with(&main).is_some() => alike.push(table),
            _ => misses += 1,
        }
    }
    // Sheets of the same years are mostly the same fires at another level, or another quantity.
    alike.retain(|table| table.summary.years != main.summary.years);
    let Some((mut table, used)) = join(&main, &Vec::from_iter(&alike)) else { return Ok(main) };
    let sheets = used.iter().filter_map(|&place| alike[place].summary.sheet.clone()).collect();
    table.summary.remarks.push(Remark::JoinedSheets { sheets });
    Ok(table)
}

/// The main table with those of the others that continue it, and their places among the others.
///
/// A row that two tables share counts once. A table that says something else of a period than an
/// earlier one of these does is another version, and is left out.
pub(crate) fn join(main: &Table, others: &[&Table]) -> Option<(Table, Vec<usize>)> {
    let is_alike = |table: &Table| {
        let is_whole = table.summary.other_rows == 0 && main.summary.other_rows == 0;
        is_whole && table.aligned_with(main).is_some()
    };
    let alike = others.iter().copied().enumerate().filter(|(_, table)| is_alike(table));
    let alike = Vec::from_iter(alike);
    let longest = alike.iter().map(|&(_, table)| table).max_by_key(|table| table.len())?;
    let model = if longest.len() > main.len() { longest } else { main };
    let time = time_column(model)?;

    let (mut parts, mut used) = (vec![Part::new(main, model, time)?], Vec::new());
    for (place, table) in alike {
        let Some(mut part) = Part::new(table, model, time) else { continue };
        if parts.iter().all(|other| part.continues(other)) {
            parts.push(part);
            used.push(place);
        }
    }
    let parts = Vec::from_iter(parts.iter().map(|part| (part.table, &part.rows[..])));
    if used.is_empty() {
        return None;
    }
    Some((Table::joined(&parts)?, used))
}

/// The likeliest column of dates or of years, whichever tells more rows apart.
fn time_column(table: &Table) -> Option<usize> {
    let survey = Survey::new(table);
    let likeliest = |role| {
        let scores = survey.scores(role);
        (0..scores.len()).rev().filter(|&at| scores[at] > Some(0)).max_by_key(|&at| scores[at])
    };
    let candidates = [ColumnRole::Year, ColumnRole::Date].into_iter().filter_map(likeliest);
    candidates.max_by_key(|&at| survey.profiles[at].texts().len())
}

/// One table's share of the joined one.
struct Part<'a> {
    table: &'a Table,
    /// In an order that every part shares.
    columns: Vec<&'a Column>,
    time: &'a Column,
    span: RangeInclusive<NaiveDate>,
    /// Those that no other part has.
    rows: Vec<usize>,
}

impl<'a> Part<'a> {
    fn new(table: &'a Table, model: &Table, time: usize) -> Option<Self> {
        let columns = table.aligned_with(model)?;
        let time = columns[time];
        let dates = || table.data_rows().filter_map(|row| date(time, row));
        let span = dates().min()?..=dates().max()?;
        Some(Self { table, columns, time, span, rows: (0..table.len()).collect() })
    }

    /// Gives up the rows that the other has too, and says whether the rest agree with it.
    fn continues(&mut self, other: &Self) -> bool {
        let first = *self.span.start().max(other.span.start());
        let shared = first..=*self.span.end().min(other.span.end());
        if shared.is_empty() || self.is_elsewhere(other) {
            return true;
        }
        let theirs = other.rows_within(&shared);
        let known: HashSet<_> = theirs.iter().map(|&row| other.cells(row, |_| true)).collect();
        let (copies, own): (Vec<_>, Vec<_>) = (self.rows_within(&shared).into_iter())
            .partition(|&row| known.contains(&self.cells(row, |_| true)));
        self.rows.retain(|row| copies.binary_search(row).is_err());
        if own.is_empty() {
            return true;
        }
        // One table may have been cut in two among the rows of one date.
        let labels: HashSet<_> = theirs.iter().map(|&row| other.cells(row, is_label)).collect();
        let are_others = own.iter().all(|&row| !labels.contains(&self.cells(row, is_label)));
        shared.start() == shared.end() && (are_others || self.lists_days() || other.lists_days())
    }

    fn rows_within(&self, span: &RangeInclusive<NaiveDate>) -> Vec<usize> {
        let is_within = |&row: &usize| date(self.time, row).is_some_and(|day| span.contains(&day));
        self.table.data_rows().filter(is_within).collect()
    }

    fn cells(&self, row: usize, is_wanted: fn(&Column) -> bool) -> Vec<String> {
        let wanted = self.columns.iter().filter(|column| is_wanted(column));
        wanted.map(|column| column.text(row).unwrap_or_default().into_owned()).collect()
    }

    /// Whether the two name their territories, and have none in common.
    fn is_elsewhere(&self, other: &Self) -> bool {
        let rank = |&at: &usize| territory_rank(&Label::heading(self.columns[at].name()));
        let Some(at) = (0..self.columns.len()).filter(|at| rank(at) > 0).max_by_key(rank) else {
            return false;
        };
        let [own, theirs] =
            [self, other].map(|part| BTreeSet::from_iter(part.columns[at].texts().map(names::key)));
        !own.is_empty() && !theirs.is_empty() && own.is_disjoint(&theirs)
    }

    /// Whether rows share days that are not those of months or years, as single fires do.
    fn lists_days(&self) -> bool {
        let mut seen = HashSet::new();
        let mut dates = self.table.data_rows().filter_map(|row| date(self.time, row));
        matches!(self.time.kind(), Kind::Date(precision) if precision >= Precision::Day)
            && dates.any(|date| chrono::Datelike::day(&date) > 1 && !seen.insert(date))
    }
}

fn date(column: &Column, row: usize) -> Option<NaiveDate> {
    let of_year = || NaiveDate::from_yo_opt(column.year(row)?, 1);
    column.date(row).map(|moment| moment.date()).or_else(of_year)
}

/// Whether a column may tell apart the rows of one date.
fn is_label(column: &Column) -> bool {
    column.kind() == Kind::Text
        || names::mentions(column.name(), &[QUARTER, MONTH, WEEK, DAY].concat())
}
