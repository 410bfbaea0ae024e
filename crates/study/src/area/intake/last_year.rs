//! Decides what becomes of a last year that may not be over.

use std::collections::BTreeMap;

use chrono::{Datelike, NaiveDate};
use methods::area::LastYear;
use tables::names::{self, MONTH};
use tables::{Cell, Column, Kind, Precision, Table};

use super::columns;
use super::shape::Shape;
use super::tally::{Series, span};
use crate::area::Settings;

/// The mean length of a month, to set months beside dates.
const DAYS_PER_MONTH: f64 = 30.4;

/// What was found of the last year, and done about it.
#[derive(Default)]
pub struct Ending {
    /// Whether it seems not to be over.
    pub is_early: bool,
    /// The year, if it was left out.
    pub left_out_year: Option<i32>,
}

/// Leaves an unfinished year out of the series, unless the settings keep it or name it as the last.
/// `file_last_year` is the last before the settings cut any: the years before it are over.
pub fn settle(
    series: &mut [Series],
    file_last_year: i32,
    end_days: &BTreeMap<i32, f64>,
    settings: &Settings,
) -> Ending {
    if !settings.includes(file_last_year) {
        return Ending::default();
    }
    let mut finding = LastYear::from_areas(series.iter().map(|each| &each.record));
    if end_days.keys().next_back() == Some(&file_last_year) {
        let end_days = Vec::from_iter(end_days.values().copied());
        finding = finding.max(LastYear::from_end_days(&end_days));
    }
    let is_wanted = settings.keep_unfinished_year
        || settings.last_year == Some(file_last_year)
        || span(series) == Some((file_last_year, file_last_year));
    if finding != LastYear::Unfinished || is_wanted {
        return Ending { is_early: finding != LastYear::Whole, left_out_year: None };
    }
    for each in series {
        each.record = each.record.without_unfinished(file_last_year);
    }
    Ending { is_early: true, left_out_year: Some(file_last_year) }
}

/// For each year, the days from its 1 January to its latest area, where the table has dates, a
/// column of months, or a column for each month.
pub fn end_days(table: &Table, shape: &Shape) -> BTreeMap<i32, f64> {
    let mut ends = BTreeMap::new();
    let Some(years) = shape.year.map(|column| &table.columns[column]) else { return ends };
    let dates = dates(table, years);
    let months = table.columns.iter().find(|column| names::mentions(column.name(), MONTH));
    for source in &shape.area.sources {
        let areas = &table.columns[source.column];
        // A territory such as Mayo is no month.
        let heading_month = names::month(areas.name()).filter(|_| source.territory.is_none());
        if dates.is_none() && months.is_none() && heading_month.is_none() {
            continue;
        }
        let mut year = None;
        for row in table.data_rows() {
            year = years.year(row).or(year);
            let (Some(year), Some(_)) = (year, areas.number(row)) else { continue };
            let day = match dates {
                Some(dates) => day_of(dates.cell(row), year),
                None => heading_month
                    .or_else(|| month_of(months?.cell(row)))
                    .map(|month| f64::from(month) * DAYS_PER_MONTH),
            };
            if let Some(day) = day {
                let end = ends.entry(year).or_insert(day);
                *end = day.max(*end);
            }
        }
    }
    ends
}

/// The first column of dates that mostly fall in their row's year, as a date of entry does not.
fn dates<'a>(table: &'a Table, years: &Column) -> Option<&'a Column> {
    let follows_years = |dates: &&Column| {
        let rows = || columns::sampled_rows(table);
        let agrees =
            |&row: &usize| years.year(row).and_then(|year| day_of(dates.cell(row), year)).is_some();
        matches!(dates.kind(), Kind::Date(precision) if precision > Precision::Year)
            && 2 * rows().filter(agrees).count()
                > rows().filter(|&row| years.year(row).is_some()).count()
    };
    table.columns.iter().find(follows_years)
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
