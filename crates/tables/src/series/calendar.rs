//! Finds the date of each value, which a table may spread over its columns and its header.

use std::collections::HashSet;

use chrono::{Days, Months, NaiveDate};

use crate::columns;
use crate::dates::{self, Season};
use crate::{Column, DateOrder, Error, Heading, Kind, Moment, Precision, Table, names};

const QUARTER: &[&str] = &["quarter", "qtr", "trimestre"];
const DAY_OF_YEAR: &[&str] = &["doy", "day of year", "yday", "jday", "julian"];

/// A part of a year.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Part {
    Month(u32),
    Quarter(u32),
    Season(Season),
}

impl Part {
    fn named(name: &str) -> Option<Self> {
        let quarter = name.strip_prefix(['Q', 'q', 'T']).and_then(|number| number.parse().ok());
        (names::month(name).map(Self::Month))
            .or(quarter.filter(|number| (1..=4).contains(number)).map(Self::Quarter))
            .or_else(|| Season::named(name).map(Self::Season))
    }

    fn of(self, year: i32) -> Option<NaiveDate> {
        match self {
            Self::Month(month) => NaiveDate::from_ymd_opt(year, month, 1),
            Self::Quarter(quarter) => NaiveDate::from_ymd_opt(year, 3 * quarter - 2, 1),
            Self::Season(season) => season.of(year).map(Moment::date),
        }
    }
}

/// What a row or a column says of a value's date.
#[derive(Clone, Copy, Debug, Default)]
pub struct Clue {
    date: Option<NaiveDate>,
    year: Option<i32>,
    part: Option<Part>,
    /// For the months before January in a year that runs from October to September, say.
    is_year_before: bool,
}

impl Clue {
    pub fn with(self, other: Self) -> Option<NaiveDate> {
        self.date.or(other.date).or_else(|| {
            let year = self.year.or(other.year)? - i32::from(other.is_year_before);
            self.part.or(other.part).unwrap_or(Part::Month(1)).of(year)
        })
    }
}

/// A column of values.
pub struct Values {
    pub column: usize,
    /// What is measured; empty where the header gives only a date.
    pub name: String,
    pub clue: Clue,
}

pub struct Calendar {
    /// One for each row; `None` where the row lacks its share of the date.
    pub rows: Vec<Option<Clue>>,
    pub values: Vec<Values>,
    /// The columns that hold dates or their parts.
    pub used: Vec<usize>,
    /// The area of each row, where that is packed into one key with the year.
    pub areas: Option<Vec<String>>,
}

impl Calendar {
    pub fn find(table: &Table, order: Option<DateOrder>) -> Result<Self, Error> {
        let mut calendar =
            Self { rows: Vec::new(), values: Vec::new(), used: Vec::new(), areas: None };
        let dated = |is_wanted: fn(Precision) -> bool| {
            position(
                table,
                |column| matches!(column.kind(), Kind::Date(precision) if is_wanted(precision)),
            )
        };
        let across = dates_across(table, header_order(table, order)?);
        if across.len() >= 2 {
            calendar.rows = vec![Some(Clue::default()); table.len()];
            calendar.values = across;
            calendar.add_parts(table, None);
        } else if let Some(column) = dated(|precision| precision != Precision::Year) {
            let date = |row| table.columns[column].date(row).map(Moment::date);
            calendar.use_column(table, column, |row| {
                Some(Clue { date: Some(date(row)?), ..Clue::default() })
            });
        } else if let Some(column) = dated(|_| true) {
            let year = |row| table.columns[column].year(row);
            calendar.use_column(table, column, |row| {
                Some(Clue { year: Some(year(row)?), ..Clue::default() })
            });
            calendar.values = months_across(table, column);
            if calendar.values.is_empty() {
                calendar.add_parts(table, Some(column));
            }
        } else {
            calendar
                .use_keys(table)
                .or_else(|| calendar.use_decimal_years(table))
                .ok_or(Error::NoDates)?;
        }
        if calendar.values.is_empty() {
            let columns = numbers(table).filter(|(column, _)| !calendar.used.contains(column));
            let name = |heading: &Heading| heading.name.clone();
            calendar.values = columns
                .map(|(column, heading)| Values {
                    column,
                    name: name(heading),
                    clue: Clue::default(),
                })
                .collect();
            if let [only] = &mut calendar.values[..]
                && table.columns[only.column].heading.parts.is_empty()
            {
                only.name.clear();
            }
        }
        Ok(calendar)
    }

    fn use_column(&mut self, table: &Table, column: usize, clue: impl Fn(usize) -> Option<Clue>) {
        self.rows = (0..table.len()).map(clue).collect();
        self.used.push(column);
    }

    /// Adds the months, seasons or quarters in a column, and the days in another.
    fn add_parts(&mut self, table: &Table, year_column: Option<usize>) {
        let follows = |index: usize, left: Option<usize>| {
            table.columns[index].heading.parts.is_empty()
                && left.map(|left| left + 1) == Some(index)
        };
        let free = |index: &usize| {
            Some(*index) != year_column && self.values.iter().all(|values| values.column != *index)
        };
        let columns: Vec<usize> = (0..table.columns.len().min(16)).filter(free).collect();
        let parts = columns.iter().find_map(|&index| {
            Some((index, parts(table, &table.columns[index], follows(index, year_column))?))
        });
        let month_column = parts.as_ref().map(|(index, _)| *index);
        if let Some((index, parts)) = parts {
            for (clue, part) in self.rows.iter_mut().zip(parts) {
                *clue = clue.zip(part).map(|(clue, part)| Clue { part: Some(part), ..clue });
            }
            self.used.push(index);
        }
        let (words, most) =
            if month_column.is_some() { (names::DAY, 31) } else { (DAY_OF_YEAR, 366) };
        let is_days = |index: &&usize| {
            let column = &table.columns[**index];
            let is_unnamed = follows(**index, month_column) && **index + 1 < table.columns.len();
            (is_called(column, words) || is_unnamed) && counts_to(table, column, most)
        };
        if let Some(&index) = columns.iter().find(is_days).filter(|_| year_column.is_some()) {
            for (row, clue) in self.rows.iter_mut().enumerate() {
                *clue = clue.and_then(|clue| {
                    let start = clue.with(Clue::default())?;
                    let days = (table.columns[index].number(row)? as u64).checked_sub(1)?;
                    let date = start.checked_add_days(Days::new(days))?;
                    let end =
                        start.checked_add_months(Months::new(if most == 31 { 1 } else { 12 }))?;
                    (date < end).then_some(Clue { date: Some(date), ..clue })
                });
            }
            self.used.push(index);
        }
    }

    /// nClimDiv's key: an area of four or five digits, an element of two, and the year.
    fn use_keys(&mut self, table: &Table) -> Option<()> {
        let split = |row| {
            let key = format!("{:0>10}", table.columns[0].text(row)?);
            let is_key = key.len() <= 11 && key.bytes().all(|byte| byte.is_ascii_digit());
            let (rest, year) = is_key.then(|| key.split_at(key.len() - 4))?;
            let (area, element) = rest.split_at(rest.len() - 2);
            Some((area.to_owned(), element.to_owned(), dates::year(year)?))
        };
        let values = Some(months_across(table, 0)).filter(|values| !values.is_empty())?;
        let keys: Vec<_> = (0..table.len()).map(split).collect::<Option<_>>()?;
        // States and regions have three digits and a zero where divisions have four digits.
        let are_states = keys.iter().all(|(area, ..)| area.len() == 4 && area.ends_with('0'));
        let has_one_element = keys.iter().all(|key| key.1 == keys[0].1);
        let name = |(area, element, _): &(String, String, i32)| {
            let area = if are_states { &area[..3] } else { area };
            if has_one_element { area.to_owned() } else { format!("{area} {element}") }
        };
        self.areas = Some(keys.iter().map(name).collect());
        self.values = values;
        self.use_column(table, 0, |row| Some(Clue { year: Some(keys[row].2), ..Clue::default() }));
        Some(())
    }

    /// Years with a fraction that steps by months, such as `1950.042`.
    fn use_decimal_years(&mut self, table: &Table) -> Option<()> {
        let column = table.columns.first().filter(|column| column.kind() == Kind::Number)?;
        let years: Vec<f64> =
            (0..table.len()).map(|row| column.number(row)).collect::<Option<_>>()?;
        let is_monthly = |pair: &[f64]| ((pair[1] - pair[0]).abs() * 12.0 - 1.0).abs() < 0.15;
        if years.len() < 13 || !years.windows(2).all(is_monthly) {
            return None;
        }
        self.use_column(table, 0, |row| {
            let part = Part::Month((years[row].fract() * 12.0 + 0.1) as u32 + 1);
            Some(Clue {
                year: Some(dates::whole_year(years[row].floor())?),
                part: Some(part),
                ..Clue::default()
            })
        });
        Some(())
    }
}

fn position(table: &Table, is_wanted: impl Fn(&Column) -> bool) -> Option<usize> {
    table.columns.iter().position(is_wanted)
}

/// The columns that hold numbers or could.
fn numbers(table: &Table) -> impl Iterator<Item = (usize, &Heading)> {
    let headings = table.columns.iter().map(|column| &column.heading).enumerate();
    headings.filter(|(_, heading)| matches!(heading.kind, Kind::Number | Kind::Empty))
}

fn is_called(column: &Column, words: &[&str]) -> bool {
    words.contains(&names::fold(column.name()).as_str())
}

fn counts_to(table: &Table, column: &Column, most: u32) -> bool {
    let is_count = |number: f64| number.fract() == 0.0 && (1.0..=f64::from(most)).contains(&number);
    let counts = table.data_rows().filter(|&row| column.number(row).is_some_and(is_count)).count();
    10 * counts >= 9 * table.data_rows().count()
}

/// The part of the year in each row, if that is what a column holds.
fn parts(table: &Table, column: &Column, follows_year: bool) -> Option<Vec<Option<Part>>> {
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

/// The columns whose headers are years or dates.
fn dates_across(table: &Table, order: DateOrder) -> Vec<Values> {
    let dated = |(column, heading): (usize, &Heading)| {
        let date = heading
            .parts
            .iter()
            .find_map(|part| date_of(part, order))
            .filter(|date| date.precision != Precision::Year);
        let clue = Clue { date: date.map(Moment::date), year: heading.year, ..Clue::default() };
        clue.with(Clue::default())?;
        let parts = heading.parts.iter().filter(|part| date_of(part, order).is_none());
        let words = parts.flat_map(|part| part.split([' ', '_']));
        let name = words.filter(|word| dates::year(word).is_none()).collect::<Vec<_>>().join(" ");
        let name = heading.year.map_or(name.clone(), |year| name.replace(&year.to_string(), ""));
        Some(Values { column, name, clue })
    };
    let has_dates = position(table, |column| matches!(column.kind(), Kind::Date(_))).is_some();
    let mut across: Vec<Values> = numbers(table).filter(|_| !has_dates).filter_map(dated).collect();
    if across.iter().all(|values| values.name == across[0].name) {
        across.iter_mut().for_each(|values| values.name.clear());
    }
    across
}

/// The order of day and month in a header of dates, which is settled like a column's.
fn header_order(table: &Table, chosen: Option<DateOrder>) -> Result<DateOrder, Error> {
    let names = numbers(table).filter_map(|(_, heading)| heading.parts.last());
    columns::order_of(names.map(String::as_str), table.source_row(0).saturating_sub(1), chosen)
}

fn date_of(text: &str, order: DateOrder) -> Option<Moment> {
    dates::compact(text).or_else(|| dates::parse(text)?.resolve(order, false))
}

/// The columns of a table that has a row for each year and a column for each month or season.
fn months_across(table: &Table, year_column: usize) -> Vec<Values> {
    let columns: Vec<_> = numbers(table).filter(|(column, _)| *column > year_column).collect();
    let name = |heading: &Heading| heading.parts.last().cloned().unwrap_or_default();
    let is_numbered = |month: usize| {
        let name = name(columns[month - 1].1).to_lowercase();
        let number = name.trim_start_matches(['m', 'v', 'x']);
        number.parse() == Ok(month) || names::fold(&name) == "jfmamjjasond"[month - 1..month]
    };
    let is_unnamed = columns.iter().all(|(_, heading)| heading.parts.is_empty());
    // A thirteenth column is the year's mean.
    let are_months = match columns.len() {
        12 | 13 if is_unnamed => !counts_to(table, &table.columns[columns[0].0], 12),
        12.. => (1..=12).all(is_numbered),
        _ => false,
    };
    let mut parts: Vec<(usize, &Heading, Part)> = if are_months {
        (columns.iter().zip(1..=12))
            .map(|(&(column, heading), month)| (column, heading, Part::Month(month)))
            .collect()
    } else {
        let named = |&(column, heading)| Some((column, heading, Part::named(&name(heading))?));
        columns.iter().filter_map(named).collect()
    };
    let is_month = |part: &(usize, &Heading, Part)| matches!(part.2, Part::Month(_));
    if parts.iter().filter(|part| is_month(part)).count() >= 12 {
        parts.retain(is_month);
    }
    if parts.len() < 3 || 2 * parts.len() <= columns.len() {
        return Vec::new();
    }
    let goes_back = |pair: &[(usize, &Heading, Part)]| {
        matches!((pair[0].2, pair[1].2), (Part::Month(12), Part::Month(1)))
    };
    let new_year = parts.windows(2).position(goes_back).filter(|_| parts.len() <= 12);
    let values = |(index, &(column, heading, part)): (usize, &(usize, &Heading, Part))| {
        let is_year_before = new_year.is_some_and(|last| index <= last);
        let name = heading.parts[..heading.parts.len().saturating_sub(1)].join(" ");
        Values { column, name, clue: Clue { part: Some(part), is_year_before, ..Clue::default() } }
    };
    parts.iter().enumerate().map(values).collect()
}
