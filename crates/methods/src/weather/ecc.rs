//! Ensemble copula coupling (Schefzik, Thorarinsdottir and Gneiting 2013).

use rand::seq::SliceRandom;

use super::order::sorted_by;
use crate::numerics::random::Random;

/// Deals ascending quantiles out to the members in the order of their `template` values, so that
/// the margin is the quantiles' and the ranks are the template's. Ties fall at random.
pub(super) fn reorder(
    quantiles: impl IntoIterator<Item = f32>,
    template: &[f32],
    random: &mut Random,
    members: &mut [f32],
) {
    let ranked: Vec<(f32, usize)> = template.iter().copied().zip(0..).collect();
    let mut order = sorted_by(&ranked, |&(value, _)| value);
    for tied in order.chunk_by_mut(|a, b| a.0 == b.0).filter(|tied| tied.len() > 1) {
        tied.shuffle(random);
    }
    for ((_, member), quantile) in order.into_iter().zip(quantiles) {
        members[member] = quantile;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::numerics::random::stream;
    use crate::weather::order::ascending;

    fn reordered(template: &[f32], seed: u64) -> Vec<f32> {
        let mut members = vec![f32::NAN; template.len()];
        let quantiles = (0..).map(|rank| rank as f32);
        reorder(quantiles, template, &mut stream(seed, "test", &[]), &mut members);
        members
    }

    proptest! {
        #[test]
        fn keeps_the_margin_and_the_raw_ranks(raw in prop::collection::vec(0_u8..20, 1..60), seed: u64) {
            let raw: Vec<f32> = raw.into_iter().map(f32::from).collect();
            let members = reordered(&raw, seed);
            prop_assert!(ascending(&members).into_iter().eq((0..raw.len()).map(|rank| rank as f64)));
            for a in 0..raw.len() {
                for b in (0..raw.len()).filter(|&b| raw[a] < raw[b]) {
                    prop_assert!(members[a] < members[b]);
                }
            }
        }
    }

    #[test]
    fn the_seed_breaks_ties() {
        assert_eq!(reordered(&[0.0; 11], 1), reordered(&[0.0; 11], 1));
        assert_ne!(reordered(&[0.0; 11], 1), reordered(&[0.0; 11], 2));
    }
}
