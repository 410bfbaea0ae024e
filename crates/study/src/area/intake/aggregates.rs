//! Finds the names that are sums of the others.

use std::collections::BTreeMap;

use atlas::Sheet;

use super::labels::is_summary;
use super::tally::{Series, labels_of, totals_by_year};
use crate::roles::vocabulary::COUNTRY_GROUP;
use crate::roles::{Caution, checks};

/// A sum may differ from its parts by this share, through rounding and small omissions.
const SUM_TOLERANCE: f64 = 0.01;

/// The fewest years from which anything is inferred.
const FEWEST_YEARS: usize = 3;

/// The names of totals, of the whole country, and of groups of countries. A name on the map is a
/// territory whatever it says, and so is everything in a file that has nothing else.
/// A list of fires has no subtotals.
pub fn aggregates(series: &[Series], is_list: bool, cautions: &mut Vec<Caution>) -> Vec<String> {
    let labels = labels_of(series);
    let sheet = Sheet::find(&labels);
    let located = sheet.map_or(vec![None; series.len()], |sheet| sheet.locate(&labels));
    let is_mapped = |position: usize| located[position].is_some_and(|found| !found.is_guess);
    let is_named_so = |series: &Series| match sheet {
        _ if is_summary(series.name()) => true,
        Some(sheet) if sheet.id == Sheet::WORLD => COUNTRY_GROUP.occurs_in(series.name()),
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
    let rest = Vec::from_iter(rest.iter().copied().filter(|position| !found.contains(position)));
    if !is_list && !rest.iter().all(|&position| is_mapped(position)) {
        let by_year =
            |&at: &usize| BTreeMap::from_iter(series[at].record.entries().iter().copied());
        let columns = checks::aligned(Vec::from_iter(rest.iter().map(by_year)).iter());
        let name = |place: &usize| series[rest[*place]].name().to_owned();
        for sum in checks::sums(&columns).iter().filter(|sum| !is_mapped(rest[sum.total])) {
            found.push(rest[sum.total]);
            let parts = sum.parts.iter().map(name).collect();
            cautions.push(Caution::Total { name: name(&sum.total), parts });
        }
    }
    found.into_iter().map(|position| series[position].name().to_owned()).collect()
}
