//! Checks against the data, which need no vocabulary.
//!
//! Columns are given as slices of one length, a row to each place, with NaN for a missing value.

mod course;
mod ratio;
mod sums;

use std::collections::{BTreeMap, BTreeSet};

pub(crate) use course::copied_rows;
pub use course::{is_cumulative, repeats, thousandfold_step, trailing_zeros};
pub use ratio::{Ratio, ratio};
pub use sums::{Sum, sums};

/// Series by year, or by any other key, as columns with a row for every key that any of them has.
pub fn aligned<'a, Key: Ord + 'a>(
    series: impl Iterator<Item = &'a BTreeMap<Key, f64>> + Clone,
) -> Vec<Vec<f64>> {
    let keys: BTreeSet<&Key> = series.clone().flat_map(BTreeMap::keys).collect();
    let column = |values: &BTreeMap<Key, f64>| {
        keys.iter().map(|key| values.get(key).copied().unwrap_or(f64::NAN)).collect()
    };
    series.map(column).collect()
}
