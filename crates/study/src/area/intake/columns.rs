//! What a table's columns are like.

use std::collections::BTreeSet;

use chrono::Datelike;
use tables::names::{self, DAY, SEASON};
use tables::{Cell, Column, Kind, Precision, Table};

use super::labels;
use crate::area::{Fault, Part};
use crate::roles::vocabulary::{UPKEEP, YEAR};

/// What a column holds is judged from this many rows, spread over the table.
const SAMPLED_ROWS: usize = 400;

/// Dates on more days of the month than this are those of events, not of periods.
const MOST_PERIOD_DAYS: usize = 4;

/// The column that the user named.
pub fn named(table: &Table, wanted: &str, part: Part) -> Result<usize, Fault> {
    table.find(wanted).ok_or_else(|| Fault::NoSuchColumn {
        part,
        wanted: wanted.to_owned(),
        columns: table.columns.iter().map(|column| column.name().to_owned()).collect(),
    })
}

/// The question which of these columns holds a part. No name was given, and so none is wanted.
pub fn which(table: &Table, part: Part, rivals: &[usize]) -> Fault {
    let columns = rivals.iter().map(|&rival| table.columns[rival].name().to_owned()).collect();
    Fault::NoSuchColumn { part, wanted: String::new(), columns }
}

/// Rows spread over the table, enough to judge what a column holds.
pub fn sampled_rows(table: &Table) -> impl Iterator<Item = usize> {
    table.data_rows().step_by(table.len() / SAMPLED_ROWS + 1)
}

pub fn sample<'a>(table: &'a Table, column: &'a Column) -> impl Iterator<Item = Cell<'a>> {
    sampled_rows(table).map(|row| column.cell(row)).filter(|&cell| cell != Cell::Missing)
}

/// The texts of a column in order, unless there are more than `most`.
pub fn distinct_texts(column: &Column, most: usize) -> Option<Vec<String>> {
    if column.texts().len() > most {
        return None;
    }
    Some(BTreeSet::from_iter(column.texts()).into_iter().map(str::to_owned).collect())
}

/// Whether a column is headed as years and holds them.
pub fn is_years(table: &Table, column: &Column) -> bool {
    let years = sample(table, column).filter(|cell| cell.year().is_some()).count();
    (YEAR.occurs_in(column.name()) || names::mentions(column.name(), SEASON))
        && 2 * years > sample(table, column).count()
}

/// Whether no two rows have the same year.
pub fn has_one_row_a_year(table: &Table, year: usize) -> bool {
    let mut seen = BTreeSet::new();
    table.data_rows().filter_map(|row| table.columns[year].year(row)).all(|year| seen.insert(year))
}

/// Whether each row is one fire: it has a day of its own, or a name.
pub fn lists_fires(table: &Table) -> bool {
    let marks_fires = |column: &Column| match column.kind() {
        Kind::Date(precision) => {
            let days = sample(table, column).filter_map(Cell::date).map(|date| date.date().day());
            let is_upkeep = UPKEEP.occurs_in(column.name());
            precision >= Precision::Day
                && !is_upkeep
                && days.collect::<BTreeSet<_>>().len() > MOST_PERIOD_DAYS
        }
        _ => {
            let heading = names::fold(column.name());
            let has_numbers = column.kind() == Kind::Text
                && names::words(column.name()).len() > 1
                && labels::numbers_fires(column.name());
            has_numbers
                || labels::identifies_fires(column.name())
                || DAY.contains(&heading.as_str())
        }
    };
    table.columns.iter().any(marks_fires)
}

/// Whether a column names each group of rows once and leaves the rest blank, as a pivot table does.
pub fn is_grouped(table: &Table, column: &Column) -> bool {
    let mut seen = BTreeSet::new();
    table.data_rows().next().is_some_and(|first| column.text(first).is_some())
        && column.unreadable.is_empty()
        && table.data_rows().filter_map(|row| column.text(row)).all(|text| seen.insert(text))
        && 2 * seen.len() <= table.data_rows().count()
}
