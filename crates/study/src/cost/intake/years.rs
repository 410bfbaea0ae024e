//! Dates a cost table's rows, finds its fiscal year, and tells a year that is not whole.

use std::collections::BTreeMap;

use chrono::Datelike;
use methods::area::LastYear;
use tables::{Column, Kind, Table, names};

use crate::cost::Fault;
use crate::roles::ending::{self, DAYS_PER_MONTH, Days};
use crate::roles::vocabulary::{BEGINNING, CALENDAR_YEAR, ENDING, FISCAL, YEAR};
use crate::roles::{ColumnRole, Decision, Label, Survey};

/// When a row's money was spent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Period {
    /// The fiscal year.
    pub year: i32,
    /// The months since that year began, where rows are finer than years.
    pub month: Option<i32>,
}

impl Period {
    /// A month of a calendar year, in fiscal years that are named for the year in which they end.
    pub fn of_month(year: i32, month: u32, first_month: u32) -> Self {
        let is_next = first_month > 1 && month >= first_month;
        Self::in_fiscal_year(year + i32::from(is_next), month, first_month)
    }

    pub fn in_fiscal_year(year: i32, month: u32, first_month: u32) -> Self {
        Self { year, month: Some((month as i32 - first_month as i32).rem_euclid(12)) }
    }
}

/// The columns that date a table's rows.
pub struct Dating<'a> {
    /// Years, or else dates.
    pub main: &'a Column,
    /// Dates, months or quarters that divide those years.
    pub finer: Option<&'a Column>,
    /// Whether those are quarters by their number.
    has_quarters: bool,
}

impl<'a> Dating<'a> {
    /// `None` where no column dates the rows.
    pub fn find(
        table: &'a Table,
        survey: &Survey,
        wanted: Option<&str>,
    ) -> Result<Option<Self>, Fault> {
        let holds_years = |place: &usize| {
            let profile = &survey.profiles[*place];
            2 * profile.count(|cell| cell.year().is_some()) > profile.cells.len()
        };
        let likeliest = |role| {
            let ranked = match survey.decide(role, &[]) {
                Decision::Sure(place) => vec![place],
                Decision::Unsure(places) => places,
                Decision::Absent => Vec::new(),
            };
            ranked.into_iter().find(|&place| table.columns[place].heading.year.is_none())
        };
        let dates = likeliest(ColumnRole::Date);
        let main = match wanted {
            Some(wanted) => {
                Some(table.find(wanted).filter(holds_years).ok_or_else(|| no_years(table))?)
            }
            None => {
                let is_fiscal = |place: &usize| FISCAL.occurs_in(table.columns[*place].name());
                let scores = survey.scores(ColumnRole::Year);
                let mut years = (0..scores.len()).filter(|&place| scores[place].is_some());
                years.find(is_fiscal).or(likeliest(ColumnRole::Year)).or(dates)
            }
        };
        let Some(main) = main else {
            return Ok(None);
        };
        let agrees = |place: &usize| {
            let cells = &survey.profiles[*place].cells;
            let is_near = |(row, cell): &&(usize, tables::Cell)| {
                let years = cell.year().zip(table.columns[main].year(*row));
                years.is_some_and(|(first, second)| (first - second).abs() <= 1)
            };
            10 * cells.iter().filter(is_near).count() >= 9 * cells.len()
        };
        let holds_months = |place: &usize| {
            let (column, cells) = (&table.columns[*place], &survey.profiles[*place].cells);
            let months = cells.iter().filter(|(row, _)| month(column, *row).is_some()).count();
            names::mentions(column.name(), names::MONTH) && 2 * months > cells.len()
        };
        let finer = dates.filter(agrees).or((0..table.columns.len()).find(holds_months));
        let holds_quarters = |place: &usize| {
            let (column, cells) = (&table.columns[*place], &survey.profiles[*place].cells);
            let is_headed = names::mentions(column.name(), names::QUARTER);
            (is_headed || column.kind() == Kind::Text)
                && !cells.is_empty()
                && cells.iter().all(|(row, _)| quarter(column, *row).is_some())
        };
        let quarters = (0..table.columns.len()).find(holds_quarters);
        Ok(Some(Self {
            main: &table.columns[main],
            finer: finer.or(quarters).map(|place| &table.columns[place]),
            has_quarters: finer.is_none() && quarters.is_some(),
        }))
    }

    /// Each row's year as written.
    pub fn years(&self, table: &Table) -> Vec<(usize, Period)> {
        let period = |row| Some((row, Period { year: self.main.year(row)?, month: None }));
        table.data_rows().filter_map(period).collect()
    }

    /// Each row's month and fiscal year. A row with a year and no month keeps its year.
    pub fn months(
        &self,
        years: &[(usize, Period)],
        first_month: u32,
    ) -> Option<Vec<(usize, Period)>> {
        let finer = self.finer?;
        let is_fiscal = FISCAL.occurs_in(self.main.name()) && finer.name() != self.main.name();
        // Beside a fiscal year, the quarters are its own.
        let first_quarter_starts = if is_fiscal { first_month } else { 1 };
        let of_quarter =
            |quarter: u32| (first_quarter_starts.clamp(1, 12) - 1 + 3 * (quarter - 1)) % 12 + 1;
        let period = |&(row, written): &(usize, Period)| {
            let year = finer.date(row).map_or(written.year, |date| date.year());
            let month = if self.has_quarters {
                quarter(finer, row).map(of_quarter)
            } else {
                month(finer, row)
            };
            match month {
                Some(month) if is_fiscal => {
                    (row, Period::in_fiscal_year(written.year, month, first_month))
                }
                Some(month) => (row, Period::of_month(year, month, first_month)),
                None => (row, written),
            }
        };
        Some(years.iter().map(period).collect())
    }
}

fn month(column: &Column, row: usize) -> Option<u32> {
    match column.date(row) {
        Some(date) => Some(date.date().month()),
        None => numbered(column, row, 12, names::month),
    }
}

fn quarter(column: &Column, row: usize) -> Option<u32> {
    numbered(column, row, 4, names::quarter)
}

/// A part of the year, by its number or by its name.
fn numbered(column: &Column, row: usize, most: u32, named: fn(&str) -> Option<u32>) -> Option<u32> {
    match column.number(row) {
        Some(number) => (1..=most).find(|&part| f64::from(part) == number),
        None => named(&column.text(row)?),
    }
}

pub fn no_years(table: &Table) -> Fault {
    Fault::NoYears {
        columns: table.columns.iter().map(|column| column.name().to_owned()).collect(),
    }
}

/// The first month of the year that a heading or a note describes: "April to March",
/// "years ending 30 June", "calendar year".
pub fn stated_first_month(text: &str) -> Option<u32> {
    let label = Label::new(text);
    let months = label.words.iter().enumerate();
    let months =
        Vec::from_iter(months.filter_map(|(place, word)| Some((place, names::month(word)?))));
    let follows = |place: usize, term: crate::roles::Term| {
        label.words[place.saturating_sub(3)..place].iter().any(|word| term.has(word))
    };
    let is_of_years = label.says_any(&[YEAR, FISCAL]);
    let span = months.windows(2).find(|pair| pair[1].1 % 12 + 1 == pair[0].1);
    let edge = months.iter().filter(|_| is_of_years).find_map(|&(place, month)| {
        (follows(place, BEGINNING).then_some(month))
            .or(follows(place, ENDING).then_some(month % 12 + 1))
    });
    span.map(|pair| pair[0].1).or(edge).or(label.says(CALENDAR_YEAR).then_some(1))
}

/// The first year, if its rows start later than every other's, and the last, if they stop earlier.
pub fn partial_years(periods: impl Iterator<Item = Period>, is_list: bool) -> [Option<i32>; 2] {
    let mut days = BTreeMap::new();
    for Period { year, month } in periods {
        let Some(month) = month else { continue };
        let day = f64::from(month) * DAYS_PER_MONTH;
        Days { first: day, last: day }.add_to(&mut days, year);
    }
    // Two fires a day apart may fall in different months, so a list has a month of grace.
    let grace = if is_list { DAYS_PER_MONTH } else { 0.0 };
    days.values_mut().take(1).for_each(|first_year| first_year.first -= grace);
    days.values_mut().rev().take(1).for_each(|last_year| last_year.last += grace);
    let is_unfinished = ending::by_last_day(&days) == LastYear::Unfinished;
    [ending::late_start(&days), days.into_keys().next_back().filter(|_| is_unfinished)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fiscal_year_is_read_from_its_span_its_start_or_its_end() {
        for (text, month) in [
            ("Fiscal year (Apr-Mar)", Some(4)),
            ("Ejercicio: del 1 de enero al 31 de diciembre", Some(1)),
            ("Years ended 30 June", Some(7)),
            ("The fiscal year begins on July 1", Some(7)),
            ("Updated March 2023", None),
        ] {
            assert_eq!(stated_first_month(text), month, "{text}");
        }
    }
}
