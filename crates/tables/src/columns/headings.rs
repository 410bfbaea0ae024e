//! Names, units and years from the rows of a header.

use std::collections::{HashMap, HashSet};

use crate::dates::short::{self, ShortYears};
use crate::{Heading, dates, names};

const UNITS: &[&str] = &[
    "ha",
    "hectares",
    "hectareas",
    "ettari",
    "acres",
    "ac",
    "km2",
    "m2",
    "sq km",
    "m",
    "km",
    "mm",
    "cm",
    "in",
    "ft",
    "c",
    "f",
    "k",
    "degc",
    "degf",
    "deg c",
    "deg f",
    "deg",
    "degree",
    "degrees",
    "hpa",
    "kpa",
    "pa",
    "mb",
    "mbar",
    "m s",
    "km h",
    "kmh",
    "mph",
    "knot",
    "knots",
    "kt",
    "kts",
    "g kg",
    "kg kg",
    "w m2",
    "pct",
    "percent",
    "ppb",
    "ppbv",
    "ppm",
    "usd",
    "eur",
    "dollars",
    "h",
    "hours",
    "utc",
    "count",
    "number",
    "no",
    "n",
];

/// Whether a row of a header is mostly units, apart from its blanks and dashes.
pub(crate) fn are_units<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let filled = cells.filter(|cell| !matches!(*cell, "" | "-"));
    2 * filled.clone().filter(|cell| is_unit(cell)).count() > filled.count()
}

fn is_unit(text: &str) -> bool {
    let is_bracketed = text.starts_with(['(', '[']) && text.ends_with([')', ']']);
    let is_sign = matches!(text, "%" | "$" | "€" | "£" | "°");
    is_bracketed || is_sign || (text.len() <= 12 && UNITS.contains(&names::fold(text).as_str()))
}

/// One heading for each of `width` columns, not yet distinct and of no kind.
pub(crate) fn headings(mut rows: Vec<Vec<String>>, width: usize) -> Vec<Heading> {
    rows.iter_mut().for_each(|row| row.resize(width, String::new()));
    let is_units = |row: &Vec<String>| are_units(row.iter().map(String::as_str));
    let units = rows.iter().skip(1).position(is_units).map(|index| index + 1);
    // Under merged cells, the units are all that tells the columns apart.
    let units = units.filter(|&index| !has_gaps(&rows[index - 1], &rows[index]));
    let units = units.map(|index| rows.remove(index));
    spread(&mut rows);

    let heading = |column: usize| {
        let mut parts: Vec<String> = rows
            .iter()
            .map(|row| without_remark(&row[column]).to_owned())
            .filter(|part| !part.is_empty())
            .collect();
        parts.dedup();
        let unit = units.as_ref().map(|units| units[column].trim_matches(['(', ')', '[', ']']));
        let unit = unit.filter(|unit| !matches!(*unit, "" | "-"));
        let unit = unit.or_else(|| parts.iter().rev().find_map(|part| bracketed(part)));
        Heading {
            name: parts.join(" "),
            unit: unit.map(str::to_owned),
            year: parts.iter().rev().find_map(|part| year_in(part)),
            is_total: parts.iter().any(|part| names::is_summary(part, true)),
            parts,
            ..Heading::default()
        }
    };
    let mut headings: Vec<Heading> = (0..width).map(heading).collect();
    add_short_spans(&mut headings);
    drop_lone_years(&mut headings);
    headings
}

/// NOAA PSL follows a name with its code for missing values and its address.
fn without_remark(name: &str) -> &str {
    name.split_once(" missing value ").map_or(name, |(name, _)| name)
}

fn has_gaps(upper: &[String], lower: &[String]) -> bool {
    upper.iter().zip(lower).skip(1).any(|(upper, lower)| upper.is_empty() && !lower.is_empty())
}

/// A merged cell is saved as its text and then blanks. It runs on over the columns that have
/// names below it, until a new name starts in its own row or one above.
fn spread(rows: &mut [Vec<String>]) {
    let width = rows.first().map_or(0, Vec::len);
    for column in 1..width {
        let Some(lowest) = rows.iter().rposition(|row| !row[column].is_empty()) else {
            continue;
        };
        // The first column labels the rows. It heads no group, and is in none if it is repeated.
        if column > 1 && rows[lowest][column] != rows[lowest][0] {
            for row in rows[..lowest].iter_mut().take_while(|row| row[column].is_empty()) {
                row[column] = row[column - 1].clone();
            }
        }
    }
}

fn bracketed(part: &str) -> Option<&str> {
    let part = part.trim_end_matches(['*', ' ']).strip_suffix([')', ']'])?;
    let inner = part[part.rfind(['(', '['])? + 1..].trim();
    Some(inner).filter(|inner| !inner.is_empty())
}

/// The year that a name is, or the only one that it contains.
fn year_in(part: &str) -> Option<i32> {
    let digits = |letter: char| letter.is_ascii_digit();
    let figures = part.trim_matches(|letter| !digits(letter));
    dates::year(part).or_else(|| dates::year(figures)).or_else(|| {
        let runs = part.split(|letter| !digits(letter)).filter(|run| run.len() == 4);
        let mut years = runs.filter_map(dates::year);
        let year = years.next().filter(|_| years.next().is_none());
        year.filter(|_| dates::parse(part).is_none())
    })
}

/// Three or more names such as `84-85`, `85-86` and `86-87` are years.
fn add_short_spans(headings: &mut [Heading]) {
    let span = |heading: &Heading| heading.parts.iter().find_map(|part| short::span(part));
    let spans: Vec<u32> = headings.iter().filter_map(span).collect();
    let are_hours = spans.iter().copied().eq(1..=24);
    if spans.len() < 3 || are_hours {
        return;
    }
    let mut years = ShortYears::default();
    spans.iter().for_each(|&year| years.include(year));
    for heading in headings {
        let year =
            span(heading).zip(years.first()).map(|(year, first)| short::in_full(year, first));
        heading.year = year.or(heading.year);
    }
}

/// One year in the names, as in `Cost (2023 dollars)`, does not make a wide table.
fn drop_lone_years(headings: &mut [Heading]) {
    let years: HashSet<i32> = headings.iter().filter_map(|heading| heading.year).collect();
    for heading in headings.iter_mut().filter(|_| years.len() == 1) {
        heading.year = heading.parts.iter().find_map(|part| dates::year(part));
    }
}

/// Names the unnamed columns and tells repeated names apart.
///
/// Where each repeat follows a name of its own, as in `NINO3 ANOM NINO4 ANOM`, it takes that name
/// in front. Other repeats are numbered.
pub(crate) fn make_distinct(headings: &mut [Heading]) {
    let mut columns: HashMap<String, Vec<usize>> = HashMap::new();
    for (column, heading) in headings.iter().enumerate() {
        columns.entry(heading.name.clone()).or_default().push(column);
    }
    let is_single: Vec<bool> =
        headings.iter().map(|heading| columns[&heading.name].len() == 1).collect();
    let owner =
        |column: usize| (column.saturating_sub(3).max(1)..column).rfind(|&left| is_single[left]);
    for (name, repeats) in columns.iter().filter(|(name, all)| all.len() > 1 && !name.is_empty()) {
        let owners: Option<Vec<usize>> = repeats.iter().map(|&column| owner(column)).collect();
        let is_measure = |&owner: &usize| headings[owner].kind == crate::Kind::Number;
        let owners = owners.filter(|owners| {
            owners.iter().all(is_measure) && owners.windows(2).all(|pair| pair[0] != pair[1])
        });
        for (&column, owner) in repeats.iter().zip(owners.unwrap_or_default()) {
            let owner = headings[owner].name.clone();
            headings[column].name = format!("{owner} {name}").trim().to_owned();
            headings[column].parts.insert(0, owner);
        }
    }
    for (column, heading) in
        (1..).zip(&mut *headings).filter(|(_, heading)| heading.name.is_empty())
    {
        heading.name = format!("column {column}");
    }
    names::number_repeats(headings.iter_mut().map(|heading| &mut heading.name));
}
