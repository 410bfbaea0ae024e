//! Finds the columns of years and of territories.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use atlas::Sheet;
use chrono::Datelike;
use tables::names::{self, DAY, SEASON, YEAR};
use tables::{Cell, Column, Kind, Precision, Table};

use super::vocabulary::{self, CATEGORY, CODE, VARIABLE};
use crate::area::{Fault, Part, Role};

/// What a column holds is judged from this many rows, spread over the table.
const SAMPLED_ROWS: usize = 400;

/// This many whole numbers, all in this range, are years whatever their heading.
const FEWEST_UNHEADED_YEARS: usize = 5;
const RECENT_YEARS: std::ops::Range<i32> = 1900..2100;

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

/// Rows spread over the table, enough to judge what a column holds.
pub fn sampled_rows(table: &Table) -> impl Iterator<Item = usize> {
    table.data_rows().step_by(table.len() / SAMPLED_ROWS + 1)
}

fn sample<'a>(table: &'a Table, column: &'a Column) -> impl Iterator<Item = Cell<'a>> {
    sampled_rows(table).map(|row| column.cell(row)).filter(|&cell| cell != Cell::Missing)
}

/// The texts of a column in order, unless there are more than `most`.
pub fn distinct_texts(table: &Table, column: &Column, most: usize) -> Option<Vec<String>> {
    let mut texts = BTreeSet::new();
    for row in 0..table.len() {
        if let Cell::Text(text) = column.cell(row)
            && texts.insert(text)
            && texts.len() > most
        {
            return None;
        }
    }
    Some(texts.into_iter().map(str::to_owned).collect())
}

/// Whether a column is headed as years and holds them.
pub fn is_years(table: &Table, column: &Column) -> bool {
    let years = sample(table, column).filter(|cell| cell.year().is_some()).count();
    (names::mentions(column.name(), YEAR) || names::mentions(column.name(), SEASON))
        && 2 * years > sample(table, column).count()
}

/// The column headed as years, or else the first of dates, or else one of nothing but recent years.
pub fn year(table: &Table) -> Option<usize> {
    let is_recent = |cell: Cell| cell.year().is_some_and(|year| RECENT_YEARS.contains(&year));
    let holds_years = |column: &Column| {
        column.heading.year.is_none()
            && sample(table, column).count() >= FEWEST_UNHEADED_YEARS
            && sample(table, column).all(is_recent)
    };
    let position = |is_it: &dyn Fn(&Column) -> bool| table.columns.iter().position(is_it);
    position(&|column| is_years(table, column))
        .or_else(|| position(&|column| matches!(column.kind(), Kind::Date(_))))
        .or_else(|| position(&holds_years))
}

/// The column of territories: by its heading, else by the places that it names, else the first
/// text that is not known to be something else.
pub fn territory(table: &Table, year: Option<usize>) -> Option<usize> {
    let columns = || (0..).zip(&table.columns).filter(|&(position, _)| Some(position) != year);
    let texts = |column| {
        let texts = sample(table, column).filter_map(Cell::text);
        Vec::from_iter(texts.map(String::from).collect::<BTreeSet<_>>())
    };
    let by_heading = |(position, column): (usize, _)| {
        let rank = vocabulary::territory_rank(Column::name(column));
        let is_text = column.kind() == Kind::Text;
        (rank > 0 && (is_text || holds_codes(table, column))).then(|| {
            let is_name = is_text && !CODE.occur_in(column.name());
            (texts(column).len() > 1, rank, is_name, Reverse(position))
        })
    };
    let headed = columns().filter_map(by_heading).max();
    if let Some((true, .., Reverse(position))) = headed {
        return Some(position);
    }

    let is_measure = |text: &String| vocabulary::names_a_measure(text);
    let could_be = |position: &usize| {
        let column = &table.columns[*position];
        let heading = column.name();
        let names_measures = || VARIABLE.occur_in(heading) && texts(column).iter().any(is_measure);
        column.kind() == Kind::Text
            && !CATEGORY.occur_in(heading)
            && !names_measures()
            && !vocabulary::identifies_fires(heading)
            && vocabulary::area_score(heading, Role::Burned) < Some(3)
    };
    let candidates = || columns().filter(|(position, _)| could_be(position));
    let several = || candidates().filter(|(_, column)| texts(column).len() > 1);
    let are_places = |texts: Vec<String>| Sheet::find(&Vec::from_iter(texts.chunks(1))).is_some();
    (several().find(|(_, column)| are_places(texts(column))).map(|(position, _)| position))
        .or_else(|| several().map(|(position, _)| position).next())
        .or(headed.map(|(.., Reverse(position))| position))
        .or_else(|| candidates().map(|(position, _)| position).next())
}

/// Whether a column of numbers, headed "Department" or "State code", holds codes. One headed
/// "Northern Territory" holds areas.
fn holds_codes(table: &Table, column: &Column) -> bool {
    let is_label = |word: &String| CODE.has(word) || vocabulary::territory_rank(word) > 0;
    column.kind() == Kind::Number
        && names::words(column.name()).iter().all(is_label)
        && sample(table, column).filter_map(Cell::number).all(|number| number.fract() == 0.0)
}

/// The other columns that name or code the same territories.
pub fn aliases(table: &Table, territory: usize) -> Vec<&Column> {
    let names = &table.columns[territory];
    let is_alias = |column: &&Column| {
        let heading = column.name();
        let (mut aliases, mut owners) = (HashMap::new(), HashMap::new());
        let agrees = |row| match (names.text(row), column.cell(row)) {
            (Some(name), Cell::Text(alias)) => {
                *aliases.entry(name.clone()).or_insert(alias) == alias
                    && *owners.entry(alias).or_insert(name.clone()) == name
            }
            _ => true,
        };
        column.kind() == Kind::Text
            && heading != names.name()
            && (CODE.occur_in(heading) || vocabulary::territory_rank(heading) > 0)
            && table.data_rows().all(agrees)
    };
    table.columns.iter().filter(is_alias).collect()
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
            let is_upkeep = names::mentions(column.name(), &["updated", "modified", "revised"]);
            precision >= Precision::Day
                && !is_upkeep
                && days.collect::<BTreeSet<_>>().len() > MOST_PERIOD_DAYS
        }
        _ => {
            let heading = names::fold(column.name());
            vocabulary::identifies_fires(column.name()) || DAY.contains(&heading.as_str())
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
