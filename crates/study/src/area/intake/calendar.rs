//! Places each value in its year, and on a day within it.

use chrono::{Datelike, NaiveDate};
use tables::names::{self, MONTH, SEASON};
use tables::{Cell, Column, Kind, Precision, Table};

use super::columns;
use super::measure::Source;
use super::shape::Shape;
use crate::area::{Layout, Month};
use crate::roles::ColumnRole;
use crate::roles::ending::DAYS_PER_MONTH;
use crate::roles::vocabulary::{WEEK, YEAR};

const DAYS_PER_YEAR: f64 = 12.0 * DAYS_PER_MONTH;
const MOST_WEEKS: f64 = 53.0;

/// When a value burned.
#[derive(Clone, Copy)]
pub struct When {
    /// The year that its row or its heading gives.
    pub written_year: i32,
    /// The year in which it counts. One that crosses New Year has the number of its end.
    pub year: i32,
    /// The days from the start of that year, if the table tells.
    pub day: Option<f64>,
}

/// What tells the time of year.
enum Clock<'a> {
    Dates(&'a Column),
    Months(&'a Column),
    Weeks(&'a Column),
    /// The month of each column of areas, by the column's position.
    MonthsAcross(Vec<Option<u32>>),
}

/// Reads the times of one table.
pub struct Calendar<'a> {
    clock: Option<Clock<'a>>,
    /// The first month of a year that is not the calendar's.
    first_month: Option<u32>,
    /// Whether the table's own years are such years already.
    has_seasons: bool,
}

impl<'a> Calendar<'a> {
    pub fn new(table: &'a Table, shape: &Shape, year_starts: Option<Month>) -> Self {
        let years = shape.year.map(|column| &table.columns[column]);
        let first_month = year_starts.map(u32::from).filter(|&month| month > 1);
        let month_of = |source: &Source| names::month(table.columns[source.column].name());
        let has_seasons = years.is_some_and(|years| names::mentions(years.name(), SEASON))
            || (first_month.is_some() && month_of(&shape.area.sources[0]) == first_month);
        Self { clock: clock(table, shape), first_month, has_seasons }
    }

    /// Whether the table can be divided into the years that were asked for.
    pub fn can_divide(&self) -> bool {
        self.first_month.is_none() || self.clock.is_some() || self.has_seasons
    }

    /// Whether the years were divided anew, so that the first may be cut short.
    pub fn is_shifted(&self) -> bool {
        self.first_month.is_some() && self.clock.is_some() && !self.has_seasons
    }

    /// `None` where the year depends on a time of year that the row lacks.
    pub fn when(&self, written_year: i32, row: usize, column: usize) -> Option<When> {
        let day = self.clock.as_ref().and_then(|clock| clock.day(written_year, row, column));
        let as_written = When { written_year, year: written_year, day };
        let (Some(first_month), Some(clock)) = (self.first_month, &self.clock) else {
            return Some(as_written);
        };
        let start_day = f64::from(first_month - 1) * DAYS_PER_MONTH;
        let (year, day, is_before_new_year) = match (clock, day) {
            (_, None) => return self.has_seasons.then_some(as_written),
            (Clock::Dates(dates), _) => {
                let date = dates.date(row)?.date();
                (date.year(), f64::from(date.ordinal0()), date.month() >= first_month)
            }
            // A week belongs to the month of its middle.
            (_, Some(day)) => (written_year, day, day - 3.5 > start_day),
        };
        let (year, day) = match is_before_new_year {
            true => (year + 1, day - start_day),
            false => (year, day + DAYS_PER_YEAR - start_day),
        };
        let year = if self.has_seasons { written_year } else { year };
        Some(When { written_year, year, day: Some(day) })
    }
}

impl Clock<'_> {
    /// The days from the year's 1 January to the date, or to the end of the month or week.
    fn day(&self, year: i32, row: usize, column: usize) -> Option<f64> {
        let month = match self {
            Self::Dates(dates) => return day_of(dates.cell(row), year),
            Self::Weeks(weeks) => return weeks.number(row).map(|week| 7.0 * week),
            Self::Months(months) => month_of(months.cell(row)),
            Self::MonthsAcross(months) => months[column],
        };
        month.map(|month| f64::from(month) * DAYS_PER_MONTH)
    }
}

fn clock<'a>(table: &'a Table, shape: &Shape) -> Option<Clock<'a>> {
    if let Some(dates) = shape.year.and_then(|years| dates(table, &table.columns[years])) {
        return Some(Clock::Dates(dates));
    }
    // A territory such as Mayo is no month.
    let is_month = |source: &Source| {
        source.territory.is_none() && names::month(table.columns[source.column].name()).is_some()
    };
    if shape.area.sources.iter().all(is_month) {
        let months = table.columns.iter().map(|column| names::month(column.name()));
        return Some(Clock::MonthsAcross(months.collect()));
    }
    let holds_months = |column: &&Column| {
        names::mentions(column.name(), MONTH)
            && columns::sample(table, column).any(|cell| month_of(cell).is_some())
    };
    // Where the headings hold the years, a column of small "years" can only number the periods.
    let holds_weeks = |column: &&Column| {
        let is_misnamed = shape.layout == Layout::YearsAcross && YEAR.occurs_in(column.name());
        let is_week = |week: f64| week.fract() == 0.0 && (0.0..=MOST_WEEKS).contains(&week);
        (WEEK.occurs_in(column.name()) || is_misnamed)
            && columns::sample(table, column).all(|cell| cell.number().is_some_and(is_week))
    };
    let is_free = |at: &usize| shape.area.sources.iter().all(|source| source.column != *at);
    let free = || (0..table.columns.len()).filter(is_free).map(|at| &table.columns[at]);
    (free().find(holds_weeks).map(Clock::Weeks))
        .or_else(|| free().find(holds_months).map(Clock::Months))
}

/// The likeliest of the dates that mostly fall in their row's year, as a date of entry does not.
fn dates<'a>(table: &'a Table, years: &'a Column) -> Option<&'a Column> {
    let is_dated = |column: &Column| matches!(column.kind(), Kind::Date(precision) if precision > Precision::Year);
    if is_dated(years) {
        return Some(years);
    }
    let follows_years = |dates: &&Column| {
        let rows = || columns::sampled_rows(table);
        let agrees =
            |&row: &usize| years.year(row).and_then(|year| day_of(dates.cell(row), year)).is_some();
        is_dated(dates)
            && 2 * rows().filter(agrees).count()
                > rows().filter(|&row| years.year(row).is_some()).count()
    };
    let following = table.columns.iter().rev().filter(follows_years);
    following.max_by_key(|dates| ColumnRole::Date.score(dates.name()))
}

/// A season or a fiscal year reaches into the calendar year beside its own.
fn day_of(cell: Cell, year: i32) -> Option<f64> {
    let date = cell.date()?.date();
    let days = (date - NaiveDate::from_yo_opt(year, 1)?).num_days();
    (date.year().abs_diff(year) <= 1).then_some(days as f64)
}

fn month_of(cell: Cell) -> Option<u32> {
    match cell.number() {
        Some(number) => (1.0..=12.0).contains(&number).then_some(number as u32),
        None => names::month(&cell.text()?),
    }
}
