//! Months, quarters and seasons, by name or by number.

use std::collections::HashSet;

use chrono::NaiveDate;

use super::{counts_to, is_called, position};
use crate::dates::Season;
use crate::vocabulary::QUARTER;
use crate::{Column, Kind, Moment, Precision, Table, names};

/// A part of a year.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Month(u32),
    Quarter(u32),
    Season(Season),
}

impl Part {
    pub fn named(name: &str) -> Option<Self> {
        // Statistical offices number months as `M01`, and the year's mean as `M13`.
        let numbered = name.strip_prefix(['M', 'm']).filter(|number| number.len() == 2);
        let numbered = numbered.and_then(|number| number.parse().ok());
        let month = names::month(name).or(numbered.filter(|month| (1..=12).contains(month)));
        (month.map(Self::Month))
            .or_else(|| names::quarter(name).map(Self::Quarter))
            .or_else(|| Season::named(name).map(Self::Season))
    }

    pub fn of(self, year: i32) -> Option<NaiveDate> {
        match self {
            Self::Month(month) => NaiveDate::from_ymd_opt(year, month, 1),
            Self::Quarter(quarter) => NaiveDate::from_ymd_opt(year, 3 * quarter - 2, 1),
            Self::Season(season) => season.of(year).map(Moment::date),
        }
    }
}

/// The part of the year in each row, if that is what a column holds.
pub fn parts(table: &Table, column: &Column, follows_year: bool) -> Option<Vec<Option<Part>>> {
    let numbered = |part: fn(u32) -> Part, most: u32| {
        let number = |row| column.number(row).map(|number| number as u32);
        let part = |row| number(row).filter(|number| (1..=most).contains(number)).map(part);
        counts_to(table, column, most).then(|| (0..table.len()).map(part).collect())
    };
    let is_last = table.columns.last().is_some_and(|last| std::ptr::eq(last, column));
    let is_months =
        names::mentions(column.name(), names::MONTH) && names::words(column.name()).len() <= 2;
    let years_repeat = || {
        let years = position(table, |column| column.kind() == Kind::Date(Precision::Year));
        let distinct = |column: usize| {
            (0..table.len()).map(|row| table.columns[column].year(row)).collect::<HashSet<_>>()
        };
        years.is_none_or(|column| table.len() < 3 || distinct(column).len() < table.len())
    };
    if (is_called(column, names::MONTH)
        || ((is_months || follows_year) && !is_last && years_repeat()))
        && let Some(months) = numbered(Part::Month, 12)
    {
        return Some(months);
    }
    if is_called(column, QUARTER)
        && let Some(quarters) = numbered(Part::Quarter, 4)
    {
        return Some(quarters);
    }
    if column.kind() != Kind::Text {
        return None;
    }
    // Two initials, or `MAR`, may as well be a state or a country.
    let named = |row| {
        Part::named(
            &column.text(row).filter(|name| name.len() > 2 || name.contains(char::is_numeric))?,
        )
    };
    let parts: Vec<Option<Part>> = (0..table.len()).map(named).collect();
    let varies = parts.iter().any(|part| *part != parts[0]) || is_called(column, names::MONTH);
    (varies && 5 * parts.iter().flatten().count() >= 4 * table.data_rows().count()).then_some(parts)
}
