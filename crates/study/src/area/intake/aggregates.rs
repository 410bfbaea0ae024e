//! Finds the names that are sums of the others, and a last year that is not over.

use std::collections::BTreeMap;

use atlas::Sheet;
use chrono::Datelike;
use tables::{Kind, Precision, Table};

use super::tally::{Series, labels_of, span};
use super::vocabulary::{COUNTRY_GROUP, is_summary};

/// A sum may differ from its parts by this share, through rounding and small omissions.
const SUM_TOLERANCE: f64 = 0.01;

/// The fewest years from which anything is inferred.
const FEWEST_YEARS: usize = 3;

/// A last year looks partial below this share of the quietest earlier year.
const PARTIAL_SHARE: f64 = 0.6;

/// The names of totals, of the whole country, and of groups of countries. A name on the map is a
/// territory whatever it says, and so is everything in a file that has nothing else.
pub fn aggregates(series: &[Series]) -> Vec<String> {
    let labels = labels_of(series);
    let sheet = Sheet::find(&labels);
    let located = sheet.map_or(vec![None; series.len()], |sheet| sheet.locate(&labels));
    let is_mapped = |position: usize| located[position].is_some_and(|found| !found.is_guess);
    let is_named_so = |series: &Series| match sheet {
        _ if is_summary(series.name()) => true,
        Some(sheet) if sheet.id == Sheet::WORLD => COUNTRY_GROUP.occur_in(series.name()),
        Some(sheet) => sheet.is_whole(&series.labels[..1]),
        None => false,
    };
    let (mut found, rest): (Vec<usize>, Vec<usize>) = (0..series.len())
        .partition(|&position| !is_mapped(position) && is_named_so(&series[position]));
    if rest.is_empty() {
        return Vec::new();
    }

    let totals = totals_by_year(rest.iter().map(|&position| &series[position]));
    let is_sum = |&&position: &&usize| {
        let years = || series[position].record.positive();
        let adds_up =
            |&(year, area): &(i32, f64)| (totals[&year] - 2.0 * area).abs() <= SUM_TOLERANCE * area;
        let agreeing = years().filter(adds_up).count();
        !is_mapped(position) && agreeing >= FEWEST_YEARS && 10 * agreeing >= 9 * years().count()
    };
    // Two names that each equal the rest are twins, and neither is a sum.
    if let [&sum] = Vec::from_iter(rest.iter().filter(is_sum))[..] {
        found.push(sum);
    }
    found.into_iter().map(|position| series[position].name().to_owned()).collect()
}

fn totals_by_year<'a>(series: impl Iterator<Item = &'a Series>) -> BTreeMap<i32, f64> {
    let mut totals = BTreeMap::new();
    for &(year, area) in series.flat_map(|series| series.record.entries()) {
        *totals.entry(year).or_insert(0.0) += area;
    }
    totals
}

/// The last year, if far less burned in it than in any other, or far fewer territories report it.
pub fn quiet_last_year(series: &[Series]) -> Option<i32> {
    let mut totals = totals_by_year(series.iter());
    let (last_year, last_total) = totals.pop_last()?;
    let quietest = totals.values().copied().fold(f64::INFINITY, f64::min);
    let reporting =
        |year| series.iter().filter_map(|each| each.record.area_in(year)).count() as f64;
    let is_partial = last_total < PARTIAL_SHARE * quietest
        || reporting(last_year) < PARTIAL_SHARE * reporting(last_year - 1);
    (totals.len() >= FEWEST_YEARS && is_partial).then_some(last_year)
}

/// The last year of a table dated by month or day, if it stops at least a month before every other.
pub fn short_last_year(table: &Table, series: &[Series]) -> Option<i32> {
    let is_dated = |kind| matches!(kind, Kind::Date(precision) if precision > Precision::Year);
    let dates = table.columns.iter().find(|column| is_dated(column.kind()))?;
    let mut ends = BTreeMap::new();
    for date in table.data_rows().filter_map(|row| dates.date(row)) {
        let end = ends.entry(date.year()).or_insert(0);
        *end = date.date().ordinal().max(*end);
    }
    let (last_year, last_end) = ends.pop_last()?;
    let is_short = ends.len() >= FEWEST_YEARS && ends.values().all(|&end| last_end + 28 <= end);
    (is_short && span(series)?.1 == last_year).then_some(last_year)
}
