//! Adds a table's values up by territory and year.

use std::collections::{BTreeMap, BTreeSet};

use methods::area::Record;

use super::entries::{Entries, UNDATED};
use crate::roles::ending::Days;

/// One name in a table, with its values.
#[derive(Clone, Debug)]
pub struct Series {
    /// The name as first written, then other names and codes.
    pub labels: Vec<String>,
    pub record: Record,
}

impl Series {
    pub fn name(&self) -> &str {
        &self.labels[0]
    }
}

pub fn labels_of(series: &[Series]) -> Vec<&[String]> {
    series.iter().map(|series| series.labels.as_slice()).collect()
}

/// The first and last year of any series.
pub fn span(series: &[Series]) -> Option<(i32, i32)> {
    let years = || series.iter().flat_map(|each| each.record.entries()).map(|&(year, _)| year);
    years().min().zip(years().max()).filter(|&(_, last)| last != UNDATED)
}

pub fn totals_by_year<'a>(series: impl Iterator<Item = &'a Series>) -> BTreeMap<i32, f64> {
    let mut totals = BTreeMap::new();
    for &(year, area) in series.flat_map(|series| series.record.entries()) {
        *totals.entry(year).or_insert(0.0) += area;
    }
    totals
}

/// A table's values by territory and year.
#[derive(Default)]
pub struct Tally {
    /// In the order of their names, whatever the order of the rows.
    pub series: Vec<Series>,
    pub added_values: usize,
    /// For each year, where the table tells the time of year.
    pub days: BTreeMap<i32, Days>,
    /// The years in which a list has no fire at all.
    pub empty_years: Vec<i32>,
}

#[derive(Clone, Default)]
struct Sums {
    parts: BTreeMap<i32, f64>,
    /// What rows of totals say. It counts only for a year that has no other row.
    totals: BTreeMap<i32, f64>,
}

impl Tally {
    /// Each value counts `multiple` units. In a list of fires, a year without a row had none.
    pub fn new(entries: &Entries, multiple: f64, is_list: bool) -> Self {
        let mut tally = Self::default();
        let mut sums = vec![Sums::default(); entries.labels.len()];
        for entry in &entries.all {
            let (sums, year, area) =
                (&mut sums[entry.place], entry.when.year, entry.area * multiple);
            if entry.is_sum {
                let total = sums.totals.entry(year).or_insert(area);
                *total = total.max(area);
                continue;
            }
            let known = sums.parts.len();
            *sums.parts.entry(year).or_insert(0.0) += area;
            tally.added_values += usize::from(sums.parts.len() == known);
            if let Some(day) = entry.when.day {
                Days { first: day, last: day }.add_to(&mut tally.days, year);
            }
        }

        let years = BTreeSet::from_iter(sums.iter().flat_map(|sums| sums.parts.keys().copied()));
        let listed = match (years.first(), years.last()) {
            (Some(&first), Some(&last)) if is_list => Vec::from_iter(first..=last),
            _ => Vec::new(),
        };
        tally.empty_years.extend(listed.iter().filter(|year| !years.contains(year)));
        for place in entries.places_by_name() {
            let Sums { parts, mut totals } = std::mem::take(&mut sums[place]);
            totals.extend(parts);
            if totals.is_empty() {
                continue;
            }
            let record = totals.into_iter().chain(listed.iter().map(|&year| (year, 0.0))).collect();
            tally.series.push(Series { labels: entries.labels[place].clone(), record });
        }
        tally
    }
}
