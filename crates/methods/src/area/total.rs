//! The total over territories, as a record of its own.
//!
//! Territories burn in the same years, and their summed record shows how much. Fitting that record
//! needs no model of their dependence, and can be checked on unseen years like any other.

use std::collections::BTreeMap;

use super::Record;

/// A territory belongs to the total if it has a value in this many latest years.
const RECENT_YEARS: i32 = 5;

/// A year is kept if the territories that recorded it hold this share of the usual total.
const LEAST_COVERAGE: f64 = 2.0 / 3.0;

/// The most rounds of proportional fitting.
const ROUNDS: usize = 50;

/// The positions of the records that still run. One that ended long ago may have been renamed.
pub(super) fn members(records: &[Record]) -> Vec<usize> {
    let latest = records.iter().filter_map(Record::last_year).max();
    let runs = |&position: &usize| {
        records[position].last_year() > latest.map(|latest| latest - RECENT_YEARS)
    };
    (0..records.len()).filter(runs).collect()
}

/// Each year's total. Where some territories did not record a year, the others' sum is divided by
/// their usual share: the maximum-likelihood fit of area = share of territory × total of year.
///
/// ```
/// use fire_outlook_methods::area::{Record, total};
///
/// let large = Record::from_iter([(2001, 30.0), (2002, 90.0)]);
/// let small = Record::from_iter([(2001, 10.0)]);
/// let total = total::record(&[large, small]);
/// assert_eq!(total.area_in(2002).map(f64::round), Some(120.0));
/// ```
pub fn record(records: &[Record]) -> Record {
    let members = Vec::from_iter(members(records).into_iter().map(|position| &records[position]));
    sum(&members).with_unfinished_fire(members.iter().find_map(|each| each.unfinished_fire_year()))
}

pub(super) fn sum(records: &[&Record]) -> Record {
    let recorded = by_year(records, |_, area| area);
    let mut totals = recorded.clone();
    let mut coverage = BTreeMap::new();
    for _ in 0..ROUNDS {
        let share = |record: &&Record| {
            let whole: f64 = record.entries().iter().map(|(year, _)| totals[year]).sum();
            record.total() / whole.max(f64::MIN_POSITIVE)
        };
        let shares = Vec::from_iter(records.iter().map(share));
        let all: f64 = shares.iter().sum();
        if all == 0.0 {
            return recorded.into_iter().collect();
        }
        coverage = by_year(records, |position, _| shares[position]);
        for (year, covered) in &mut coverage {
            *covered /= all;
            totals.insert(*year, if *covered > 0.0 { recorded[year] / *covered } else { 0.0 });
        }
        if coverage.values().all(|&covered| covered == 1.0) {
            break;
        }
    }
    totals.into_iter().filter(|(year, _)| coverage[year] >= LEAST_COVERAGE).collect()
}

/// Adds up a value of each record's position and area, over the records that have each year.
fn by_year(records: &[&Record], value: impl Fn(usize, f64) -> f64) -> BTreeMap<i32, f64> {
    let mut sums = BTreeMap::new();
    for (position, record) in records.iter().enumerate() {
        for &(year, area) in record.entries() {
            *sums.entry(year).or_insert(0.0) += value(position, area);
        }
    }
    sums
}
