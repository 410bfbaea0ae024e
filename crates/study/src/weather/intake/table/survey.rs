//! Looks at a table's cells, where its headers leave a doubt.

use std::collections::BTreeSet;

use chrono::NaiveTime;
use tables::{Cell, Reader, Row};

use super::cells;
use crate::weather::intake::{Fault, Holds, names};

const SURVEYED_ROWS: usize = 200;
/// More names of variables than any weather table has.
const MOST_VARIABLES: usize = 500;

/// What a column's first value is like.
#[derive(Clone, Copy, Default)]
pub struct Look {
    pub is_filled: bool,
    pub number: Option<f64>,
    /// The change from the first row to the second.
    pub step: Option<f64>,
    pub is_time: bool,
    pub is_clock: bool,
    pub holds: Option<Holds>,
    /// Whether the column only counts the rows.
    pub counts_rows: bool,
    /// Whether any of its first rows has a time other than midnight.
    pub has_time_of_day: bool,
    /// Whether all its first rows can be times of day.
    pub holds_only_hours: bool,
}

/// How each column begins.
pub fn first_values(reader: &Reader) -> Result<Vec<Look>, Fault> {
    let mut looks = vec![Look::default(); reader.headings().len()];
    let mut rows = 0;
    visit_while(reader, |row| {
        for (look, &cell) in looks.iter_mut().zip(row.cells) {
            if !look.is_filled && !matches!(cell, Cell::Missing | Cell::Unreadable(_)) {
                *look = Look {
                    is_filled: true,
                    number: cell.number(),
                    step: None,
                    is_time: cells::time(cell).is_some(),
                    is_clock: cells::clock_hours(cell).is_some(),
                    holds: cell.text().and_then(|text| names::holds(&text)),
                    counts_rows: look.counts_rows || rows == 0,
                    has_time_of_day: false,
                    holds_only_hours: true,
                };
            }
            look.has_time_of_day |= cell.date().is_some_and(|at| at.time.time() != NaiveTime::MIN);
            look.holds_only_hours &= cell == Cell::Missing || is_hour(cell);
            if rows == 1 {
                look.step = cell.number().zip(look.number).map(|(second, first)| second - first);
            }
            look.counts_rows &=
                cell.number().is_some_and(|number| Some(number - rows as f64) == look.number);
        }
        rows += 1;
        rows < SURVEYED_ROWS
    })?;
    Ok(looks)
}

/// Whether a cell is `13`, `1300` or `13:00`, which no humidity but the lowest is.
fn is_hour(cell: Cell) -> bool {
    match cell.number() {
        Some(number) => number.fract() == 0.0 && (number <= 24.0 || number % 100.0 == 0.0),
        None => cells::clock_hours(cell).is_some(),
    }
}

/// Something from each of the first rows.
pub fn first_rows<T>(reader: &Reader, take: impl Fn(&Row) -> T) -> Result<Vec<T>, Fault> {
    let mut taken = Vec::new();
    visit_while(reader, |row| {
        taken.push(take(row));
        taken.len() < SURVEYED_ROWS
    })?;
    Ok(taken)
}

/// The variables named down a column, each with the unit beside it.
pub fn variables(
    reader: &Reader,
    variable: usize,
    unit: Option<usize>,
) -> Result<BTreeSet<[String; 2]>, Fault> {
    let mut found = BTreeSet::new();
    visit_while(reader, |row| {
        found.insert(variable_of(row, variable, unit));
        found.len() < MOST_VARIABLES
    })?;
    Ok(found)
}

/// A row's variable and its unit, either of which may be empty.
pub fn variable_of(row: &Row, variable: usize, unit: Option<usize>) -> [String; 2] {
    [Some(variable), unit]
        .map(|index| index.map(|index| cells::quoted(row.cells[index])).unwrap_or_default())
}

fn visit_while(reader: &Reader, mut visit: impl FnMut(&Row) -> bool) -> Result<(), Fault> {
    // An error of `None` only stops the reader.
    let outcome =
        reader.for_each_row::<Option<tables::Error>>(|row| visit(row).then_some(()).ok_or(None));
    outcome.err().flatten().map_or(Ok(()), |error| Err(error.into()))
}
