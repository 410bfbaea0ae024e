//! What the course of one series shows: running totals, a change of unit, empty years, repeats.

use std::collections::{BTreeMap, HashSet};
use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHasher};
use tables::Table;

/// Independent values rise this many times without a fall less than once in a thousand.
const FEWEST_RISES: usize = 10;
/// One step in this many may fall in a running total, as after a correction.
const RISES_PER_FALL: usize = 50;
/// A step between these sizes is a thousandfold one, given how much years differ.
const THOUSANDFOLD: std::ops::Range<f64> = 200.0..5000.0;
/// However the years vary, those on one side of such a step exceed all the others by this much.
const LEAST_GAP: f64 = 20.0;

/// Whether values only rise within each run. A run is one place's year, in order of time.
pub fn is_cumulative<Run: AsRef<[f64]>>(runs: impl IntoIterator<Item = Run>) -> bool {
    let (mut rises, mut falls) = (0, 0);
    for run in runs {
        let values = Vec::from_iter(run.as_ref().iter().filter(|value| !value.is_nan()));
        // Of two values, the second may well be the larger every year.
        if values.len() > 2 {
            rises += values.windows(2).filter(|pair| pair[1] > pair[0]).count();
            falls += values.windows(2).filter(|pair| pair[1] < pair[0]).count();
        }
    }
    rises >= FEWEST_RISES && falls * RISES_PER_FALL <= rises
}

/// The first year after a lasting step of about a thousand times, up or down.
pub fn thousandfold_step(by_year: &BTreeMap<i32, f64>) -> Option<i32> {
    let (years, values): (Vec<i32>, Vec<f64>) =
        by_year.iter().filter(|(_, value)| **value > 0.0).unzip();
    let sorted = |values: &[f64]| {
        let mut values = values.to_vec();
        values.sort_by(f64::total_cmp);
        values
    };
    let is_step = |low: &[f64], high: &[f64]| {
        THOUSANDFOLD.contains(&(high[high.len() / 2] / low[low.len() / 2]))
            && high[0] > LEAST_GAP * low[low.len() - 1]
    };
    let splits = |&at: &usize| {
        let (before, after) = (sorted(&values[..at]), sorted(&values[at..]));
        is_step(&before, &after) || is_step(&after, &before)
    };
    (1..values.len()).find(splits).map(|at| years[at])
}

/// The years after the last whose value is not zero, if there is such a year.
pub fn trailing_zeros(by_year: &BTreeMap<i32, f64>) -> Vec<i32> {
    let last = by_year.iter().rfind(|(_, value)| **value != 0.0).map(|(year, _)| *year);
    by_year.keys().copied().filter(|&year| last.is_some_and(|last| year > last)).collect()
}

/// The places of the keys that an earlier one equals, such as a fire's number, date and size.
pub fn repeats<Key: Hash + Eq>(keys: impl IntoIterator<Item = Key>) -> Vec<usize> {
    let mut seen = HashSet::new();
    let places = keys.into_iter().enumerate();
    places.filter_map(|(place, key)| (!seen.insert(key)).then_some(place)).collect()
}

/// Those of a table's rows that are the same in every cell as an earlier one of them.
pub(crate) fn copied_rows(table: &Table, rows: impl Iterator<Item = usize>) -> Vec<usize> {
    let cells = |row| table.columns.iter().map(move |column| column.identity(row));
    let mut first_rows = FxHashMap::default();
    let is_copy = |&row: &usize| {
        let mut hasher = FxHasher::default();
        cells(row).for_each(|cell| cell.map(|cell| cell ^ (cell >> 32)).hash(&mut hasher));
        let first = *first_rows.entry(hasher.finish()).or_insert(row);
        first != row && cells(first).eq(cells(row))
    };
    rows.filter(is_copy).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn from_2010(values: &[f64]) -> BTreeMap<i32, f64> {
        (2010..).zip(values.iter().copied()).collect()
    }

    #[test]
    fn running_totals_never_fall() {
        assert!(is_cumulative([[0.0, 2.0, 2.0, 9.0, 11.0]; 4]));
        assert!(!is_cumulative([[0.0, 2.0, 5.0, 9.0, 1.0]; 4]));
        assert!(!is_cumulative([[1.0, 2.0]; 20]));
    }

    #[test]
    fn a_change_of_unit_is_told_from_a_bad_year() {
        assert_eq!(thousandfold_step(&from_2010(&[9e4, 11e4, 8e4, 95.0, 120.0])), Some(2013));
        assert_eq!(thousandfold_step(&from_2010(&[90.0, 110.0, 8e4, 95.0, 120.0])), None);
    }

    #[test]
    fn only_zeros_at_the_end_trail() {
        assert_eq!(trailing_zeros(&from_2010(&[0.0, 5.0, 0.0, 0.0])), [2012, 2013]);
        assert!(trailing_zeros(&from_2010(&[0.0, 0.0])).is_empty());
    }

    #[test]
    fn the_first_of_equal_keys_is_no_repeat() {
        assert_eq!(repeats(["F1", "F2", "F1"]), [2]);
    }
}
