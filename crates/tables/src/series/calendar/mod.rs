//! Finds the date of each value, which a table may spread over its columns and its header.

mod across;
mod part;

use std::collections::{BTreeMap, HashSet};

use chrono::{Datelike, Days, Months, NaiveDate, Weekday};

use crate::dates;
use crate::summary::excerpt;
use crate::vocabulary::DAY_OF_YEAR;
use crate::{Column, DateOrder, Error, Heading, Kind, Moment, Precision, Remark, Table, names};
use across::{dates_across, header_order, months_across};
use part::{Part, parts};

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
    pub fn is_blank(self) -> bool {
        self.date.is_none() && self.year.is_none() && self.part.is_none()
    }

    pub fn with(self, other: Self) -> Option<NaiveDate> {
        self.date.or(other.date).or_else(|| {
            let year =
                self.year.or(other.year)? - i32::from(self.is_year_before || other.is_year_before);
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

#[derive(Default)]
pub struct Calendar {
    /// One for each row; `None` where the row lacks its share of the date.
    pub rows: Vec<Option<Clue>>,
    pub values: Vec<Values>,
    /// The columns that hold dates or their parts.
    pub used: Vec<usize>,
    /// The area of each row, where that is packed into one key with the year.
    pub areas: Option<Vec<String>>,
    /// What was assumed on the way.
    pub remarks: Vec<Remark>,
}

impl Calendar {
    pub fn find(table: &Table, order: Option<DateOrder>) -> Result<Self, Error> {
        let mut calendar = Self::default();
        let across = dates_across(table, header_order(table, order)?);
        if across.len() >= 2 {
            calendar.rows = vec![Some(Clue::default()); table.len()];
            calendar.values = across;
            calendar.drop_side_table(table);
            calendar.add_parts(table, None);
        } else if let Some(found) = Self::of_date_columns(table) {
            calendar = found;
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

    /// Dates the rows by the first column of dates, or else of years, unless another tells far
    /// more of them apart: the day on which rows were loaded, or 1 January for a year, tells few.
    fn of_date_columns(table: &Table) -> Option<Self> {
        const MOST_DATE_COLUMNS: usize = 6;
        let is_years = |column: usize| table.columns[column].kind() == Kind::Date(Precision::Year);
        let mut columns: Vec<usize> = (0..table.columns.len())
            .filter(|&column| matches!(table.columns[column].kind(), Kind::Date(_)))
            .collect();
        columns.sort_by_key(|&column| is_years(column));
        let years = columns.iter().position(|&column| is_years(column));
        columns.truncate(years.map_or(MOST_DATE_COLUMNS, |first| MOST_DATE_COLUMNS.min(first + 1)));
        let of_column = |column: usize, is_years: bool| {
            if is_years { Self::of_years(table, column) } else { Self::of_dates(table, column) }
        };
        let first = *columns.first()?;
        let mut best = of_column(first, is_years(first));
        let mut rivals: Vec<Self> =
            columns[1..].iter().map(|&column| of_column(column, is_years(column))).collect();
        let is_new_year =
            |row| table.columns[first].date(row).is_none_or(|moment| moment.date().ordinal() == 1);
        if years.is_none() && table.data_rows().all(is_new_year) {
            rivals.push(Self::of_years(table, first));
        }
        for mut rival in rivals {
            if rival.distinct_dates() > 2 * best.distinct_dates() {
                if rival.used[0] != first {
                    let column = excerpt(table.columns[first].name());
                    rival.remarks.push(Remark::UnusedDates { column });
                }
                best = rival;
            }
        }
        Some(best)
    }

    fn of_dates(table: &Table, column: usize) -> Self {
        let mut calendar = Self::default();
        let date = |row| table.columns[column].date(row).map(Moment::date);
        calendar.use_column(table, column, |row| {
            Some(Clue { date: Some(date(row)?), ..Clue::default() })
        });
        calendar
    }

    fn of_years(table: &Table, column: usize) -> Self {
        let mut calendar = Self::default();
        let year = |row| table.columns[column].year(row);
        calendar.use_column(table, column, |row| {
            Some(Clue { year: Some(year(row)?), ..Clue::default() })
        });
        calendar.values = months_across(table, column);
        if calendar.values.is_empty() {
            calendar.add_parts(table, Some(column));
        }
        if calendar.values.is_empty() && calendar.used.len() == 1 {
            calendar.add_weeks(table);
        }
        calendar
    }

    fn distinct_dates(&self) -> usize {
        let dates = self.rows.iter().flatten().map(|clue| clue.with(Clue::default()));
        dates.collect::<HashSet<_>>().len() * self.values.len().max(1)
    }

    /// A column of words and then a date once more start another table, such as a chart's data.
    fn drop_side_table(&mut self, table: &Table) {
        let mut seen = HashSet::new();
        let is_repeat = |values: &Values| {
            !seen.insert((values.clue.with(Clue::default()), values.name.clone()))
        };
        let Some(repeat) = self.values.iter().position(is_repeat) else {
            return;
        };
        let between = self.values[repeat - 1].column..self.values[repeat].column;
        if let Some(labels) =
            table.columns[between].iter().find(|column| column.kind() == Kind::Text)
        {
            self.remarks.push(Remark::SideTable { column: excerpt(labels.name()) });
            self.used.extend(self.values[repeat - 1].column + 1..table.columns.len());
            self.values.truncate(repeat);
        }
    }

    /// Dates the rows by a column that numbers the weeks of each year.
    fn add_weeks(&mut self, table: &Table) {
        let is_weeks = |column: &Column| {
            names::mentions(column.name(), names::WEEK)
                && !names::mentions(column.name(), &["per", "por", "par"])
                && counts_to(table, column, 53)
        };
        let Some(index) = position(table, is_weeks) else {
            return;
        };
        let week =
            |row: usize| Some((self.rows[row]?.year?, table.columns[index].number(row)? as u32));
        let weeks: Vec<Option<(i32, u32)>> = (0..table.len()).map(week).collect();
        // One row to a year gives the week of something, such as the season's peak.
        let years: HashSet<i32> = weeks.iter().flatten().map(|&(year, _)| year).collect();
        if weeks.iter().flatten().count() <= years.len() {
            return;
        }
        let monday = |year, week| NaiveDate::from_isoywd_opt(year, week, Weekday::Mon);
        // Beside calendar years, the first days of January can be in the last year's week 53.
        let or_last_years = |year, week| monday(year, week).or_else(|| monday(year - 1, week));
        let is_iso = (weeks.iter().flatten())
            .all(|&(year, week)| week != 53 || or_last_years(year, week).is_some());
        for (clue, week) in self.rows.iter_mut().zip(weeks) {
            let date =
                week.and_then(
                    |(year, week)| {
                        if is_iso { or_last_years(year, week) } else { monday(year, week) }
                    },
                );
            *clue = date.map(|date| Clue { date: Some(date), ..Clue::default() });
        }
        self.used.push(index);
        self.remarks.push(Remark::NumberedWeeks { column: excerpt(table.columns[index].name()) });
    }

    /// Where a year's rows run from July to June, say, those before January are of the year before.
    fn allow_for_new_year(&mut self) {
        let mut years: BTreeMap<Option<i32>, Vec<u32>> = BTreeMap::new();
        for clue in self.rows.iter().flatten() {
            let months = years.entry(clue.year).or_default();
            match clue.part {
                Some(Part::Month(month)) if !months.contains(&month) => months.push(month),
                _ => {}
            }
        }
        let crosses = |months: &&Vec<u32>| {
            let place = |month: &u32| (month + 12 - months[0]) % 12;
            months.windows(2).any(|pair| pair == [12, 1]) && months.iter().map(place).is_sorted()
        };
        let starts: Vec<u32> = years.values().filter(crosses).map(|months| months[0]).collect();
        let Some(&start) = starts.iter().min().filter(|_| 2 * starts.len() > years.len()) else {
            return;
        };
        for clue in self.rows.iter_mut().flatten() {
            clue.is_year_before = matches!(clue.part, Some(Part::Month(month)) if month >= start);
        }
        self.remarks.push(Remark::YearStarts { month: start });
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
            !self.used.contains(index) && self.values.iter().all(|values| values.column != *index)
        };
        let columns: Vec<usize> = (0..table.columns.len().min(16)).filter(free).collect();
        let mut all_parts = columns.iter().filter_map(|&index| {
            Some((index, parts(table, &table.columns[index], follows(index, year_column))?))
        });
        let parts = all_parts.next();
        // The months once more, in another language, tell no series apart.
        let is_text = |index: &usize| table.columns[*index].kind() == Kind::Text;
        let again: Vec<usize> = all_parts.map(|(index, _)| index).filter(is_text).collect();
        let month_column = parts.as_ref().map(|(index, _)| *index);
        if let Some((index, parts)) = parts {
            for (clue, part) in self.rows.iter_mut().zip(parts) {
                *clue = clue.zip(part).map(|(clue, part)| Clue { part: Some(part), ..clue });
            }
            self.used.push(index);
            self.used.extend(again);
            self.allow_for_new_year();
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
    words.contains(&names::fold(column.name()).replace(' ', "_").as_str())
}

fn counts_to(table: &Table, column: &Column, most: u32) -> bool {
    let is_count = |number: f64| number.fract() == 0.0 && (1.0..=f64::from(most)).contains(&number);
    let counts = table.data_rows().filter(|&row| column.number(row).is_some_and(is_count)).count();
    10 * counts >= 9 * table.data_rows().count()
}
