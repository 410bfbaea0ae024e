//! The dates, or parts of dates, in a table's header.

use super::{Clue, Part, Values, counts_to, numbers, position};
use crate::dates::{self, short};
use crate::{DateOrder, Error, Heading, Kind, Moment, Precision, Table, columns, names};

/// The columns whose headers are years or dates.
pub fn dates_across(table: &Table, order: DateOrder) -> Vec<Values> {
    let dated = |(column, heading): (usize, &Heading)| {
        let date = heading
            .parts
            .iter()
            .find_map(|part| date_of(part, order))
            .filter(|date| date.precision != Precision::Year);
        let clue = Clue { date: date.map(Moment::date), year: heading.year, ..Clue::default() };
        clue.with(Clue::default())?;
        let parts = heading
            .parts
            .iter()
            .filter(|part| date_of(part, order).is_none() && short::span(part).is_none());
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
pub fn header_order(table: &Table, chosen: Option<DateOrder>) -> Result<DateOrder, Error> {
    let names = numbers(table).filter_map(|(_, heading)| heading.parts.last());
    columns::order_of(names.map(String::as_str), table.source_row(0).saturating_sub(1), chosen)
}

fn date_of(text: &str, order: DateOrder) -> Option<Moment> {
    dates::compact(text).or_else(|| dates::parse(text)?.resolve(order, false))
}

/// The columns of a table that has a row for each year and a column for each month or season.
pub fn months_across(table: &Table, year_column: usize) -> Vec<Values> {
    let (before, after): (Vec<_>, Vec<_>) = numbers(table)
        .filter(|(column, _)| *column != year_column)
        .partition(|(column, _)| *column < year_column);
    let is_named_month = |(_, heading): &(usize, &Heading)| names::month(&heading.name).is_some();
    // Numbers before the year are mostly codes, unless their names say otherwise.
    let columns = Vec::from_iter(before.into_iter().filter(is_named_month).chain(after));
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
