//! Finds the names that are sums of the others.

use std::collections::BTreeMap;

use atlas::Sheet;

use super::tally::{Series, labels_of};
use super::vocabulary::{COUNTRY_GROUP, is_summary};

/// A sum may differ from its parts by this share, through rounding and small omissions.
const SUM_TOLERANCE: f64 = 0.01;

/// The fewest years from which anything is inferred.
const FEWEST_YEARS: usize = 3;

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
