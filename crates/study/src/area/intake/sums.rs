//! Finds the values that already hold others: running totals, and the totals of a category.

use std::collections::BTreeMap;

use tables::Table;

use super::categories::Filter;
use super::entries::Entry;
use crate::roles::{Caution, checks};

/// A short season can rise from month to month in every year, but hardly for this many periods.
const FEWEST_PERIODS: usize = 6;

/// The check for running totals reads whole years of some territories, with about this many values.
const CHECKED_ENTRIES: usize = 5000;

/// Whether a category divides periods is judged from the first so many values.
const SAMPLED_ENTRIES: usize = 2000;

/// Turns running totals into what each period added, and says whether they were such totals.
/// `is_said` tells that their heading calls them so, which makes the order of the rows evidence.
pub fn undo_running_totals(
    entries: &mut [Entry],
    table: &Table,
    filter: &Filter,
    is_said: bool,
) -> bool {
    if !is_said && entries.iter().all(|entry| entry.when.day.is_none()) {
        return false;
    }
    // Totals start afresh with the season, or else with the year that the file gives.
    let by_season: fn(&Entry) -> i32 = |entry| entry.when.year;
    let mut groupings = vec![by_season];
    if entries.iter().any(|entry| entry.when.year != entry.when.written_year) {
        groupings.push(|entry| entry.when.written_year);
    }
    let values = |run: &Vec<usize>| Vec::from_iter(run.iter().map(|&at| entries[at].area));
    let falls = |runs: &[Vec<f64>]| {
        runs.iter().flat_map(|run| run.windows(2)).filter(|pair| pair[1] < pair[0]).count()
    };
    let sample = |year_of| {
        let runs = runs(entries, table, filter, year_of, entries.len() / CHECKED_ENTRIES + 1);
        let is_periodic = |run: &&Vec<usize>| {
            let day = |at: usize| entries[at].when.day;
            is_said
                || (run.len() >= FEWEST_PERIODS
                    && run.windows(2).all(|pair| day(pair[0]) != day(pair[1])))
        };
        let periodic = Vec::from_iter(runs.iter().filter(is_periodic).map(values));
        (year_of, if 2 * periodic.len() > runs.len() { periodic } else { Vec::new() })
    };
    let samples = groupings.into_iter().map(sample).filter(|(_, runs)| checks::is_cumulative(runs));
    let Some((year_of, _)) = samples.min_by_key(|(_, runs)| falls(runs)) else { return false };

    for run in runs(entries, table, filter, year_of, 1) {
        // A fall is a correction of what went before, so the latest figure stands.
        let mut ceiling = f64::INFINITY;
        for &at in run.iter().rev() {
            ceiling = ceiling.min(entries[at].area);
            entries[at].area = ceiling;
        }
        for pair in run.windows(2).rev() {
            entries[pair[1]].area -= entries[pair[0]].area;
        }
    }
    true
}

/// The positions of the entries of each territory, year and category, in order of time. Only
/// one in `stride` of the territories' years is taken.
fn runs(
    entries: &[Entry],
    table: &Table,
    filter: &Filter,
    year_of: fn(&Entry) -> i32,
    stride: usize,
) -> Vec<Vec<usize>> {
    // A column that only names the period, as one of months does, divides nothing.
    let repeats_a_day = |column: &usize| {
        let mut seen = BTreeMap::new();
        entries.iter().take(SAMPLED_ENTRIES).any(|entry| {
            let time = (entry.place, entry.when.year, entry.when.day.map(f64::to_bits));
            let text = table.columns[*column].text(entry.row);
            *seen.entry(time).or_insert(text.clone()) != text
        })
    };
    let categories = Vec::from_iter(filter.dividing_columns().filter(repeats_a_day));
    let mut runs: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    let turn = |entry: &Entry| (entry.place + year_of(entry).unsigned_abs() as usize) % stride;
    let taken = entries.get(entries.len() / 2).map(turn);
    for (at, entry) in entries.iter().enumerate().filter(|(_, entry)| Some(turn(entry)) == taken) {
        let kind = Vec::from_iter(categories.iter().map(|&at| table.columns[at].text(entry.row)));
        runs.entry((entry.place, year_of(entry), entry.is_sum, kind)).or_default().push(at);
    }
    let mut runs = Vec::from_iter(runs.into_values());
    for run in &mut runs {
        run.sort_by_key(|&at| (entries[at].when.year, entries[at].when.day.map(|day| day as i32)));
    }
    runs
}

/// Marks the rows of a category's value that is the sum of other values, whatever it is called.
pub fn mark_subtotals(entries: &mut [Entry], table: &Table, filter: &Filter) -> Vec<Caution> {
    let mut cautions = Vec::new();
    for column in filter.dividing_columns().map(|column| &table.columns[column]) {
        let mut by_value: BTreeMap<_, BTreeMap<(usize, i32), f64>> = BTreeMap::new();
        for entry in entries.iter().filter(|entry| !entry.is_sum) {
            let Some(value) = column.text(entry.row) else { continue };
            let areas = by_value.entry(value).or_default();
            *areas.entry((entry.place, entry.when.year)).or_insert(0.0) += entry.area;
        }
        let names = Vec::from_iter(by_value.keys().map(|name| name.to_string()));
        for sum in checks::sums(&checks::aligned(by_value.values())) {
            let name = names[sum.total].clone();
            for entry in entries.iter_mut() {
                entry.is_sum |= column.text(entry.row).as_deref() == Some(&name);
            }
            let parts = sum.parts.iter().map(|&part| names[part].clone()).collect();
            cautions.push(Caution::Total { name, parts });
        }
    }
    cautions
}

/// Whether values that are called cumulative, but do not rise within years, could still hold one
/// another: there are several to a year, or they rise from year to year.
pub fn could_double_count(entries: &[Entry]) -> bool {
    let mut by_place: BTreeMap<usize, BTreeMap<i32, f64>> = BTreeMap::new();
    for entry in entries.iter().filter(|entry| !entry.is_sum) {
        if by_place.entry(entry.place).or_default().insert(entry.when.year, entry.area).is_some() {
            return true;
        }
    }
    by_place.values().all(|years| years.values().is_sorted())
}
