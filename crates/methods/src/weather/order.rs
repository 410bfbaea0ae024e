//! Sorting, on which a hindcast would otherwise spend half its time.

/// A bin that holds more is sorted by itself.
const MOST_FOR_INSERTION: usize = 16;

/// Sorts by a finite value, keeping ties in their order.
///
/// Weather values are spread smoothly. So dealing them into even bins leaves only a few in each
/// to compare, and an outlier costs no more than an ordinary sort.
pub(super) fn sorted_by<Item: Copy>(items: &[Item], value: impl Fn(&Item) -> f32) -> Vec<Item> {
    let (lowest, highest) =
        items.iter().map(&value).fold((f32::MAX, f32::MIN), |(low, high), value| {
            (if value < low { value } else { low }, if value > high { value } else { high })
        });
    let last_bin = 2 * items.len();
    let per_unit = last_bin as f32 / (highest - lowest);
    let bin = |item| (((value(item) - lowest) * per_unit) as usize).min(last_bin);
    let bins: Vec<usize> = items.iter().map(bin).collect();

    let mut cursors = vec![0_usize; last_bin + 1];
    bins.iter().for_each(|&bin| cursors[bin] += 1);
    let mut crowded = Vec::new();
    let mut start = 0;
    for cursor in &mut cursors {
        let end = start + *cursor;
        if *cursor > MOST_FOR_INSERTION {
            crowded.push(start..end);
        }
        (*cursor, start) = (start, end);
    }
    let mut sorted = items.to_vec();
    for (&item, bin) in items.iter().zip(bins) {
        sorted[cursors[bin]] = item;
        cursors[bin] += 1;
    }

    for bin in crowded {
        sorted[bin].sort_by(|a, b| value(a).total_cmp(&value(b)));
    }
    for next in 1..sorted.len() {
        let (item, mut place) = (sorted[next], next);
        while place > 0 && value(&sorted[place - 1]) > value(&item) {
            sorted[place] = sorted[place - 1];
            place -= 1;
        }
        sorted[place] = item;
    }
    sorted
}

/// The values in ascending order.
pub(super) fn ascending(values: &[f32]) -> Vec<f64> {
    sorted_by(values, |&value| value).into_iter().map(f64::from).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn agrees_with_a_stable_sort(
            values in prop::collection::vec(prop_oneof![50 => -5.0..5.0_f32, 10 => Just(1.0), 1 => Just(1e30)], 0..200),
        ) {
            let mut items: Vec<(f32, usize)> = values.into_iter().zip(0..).collect();
            let sorted = sorted_by(&items, |item| item.0);
            items.sort_by(|a, b| a.0.total_cmp(&b.0));
            prop_assert_eq!(sorted, items);
        }
    }
}
