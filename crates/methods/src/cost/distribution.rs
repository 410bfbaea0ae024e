//! A forecast cost's distribution, small enough to keep and quick to ask.

use crate::numerics::{normal, sample};
use crate::verification::scores::pinball_loss;

/// Quantiles are kept at this many even steps of probability.
const STEPS: usize = 1000;
/// The smoothing of the density, as a share of the interquartile range.
const BANDWIDTH_SHARE: f64 = 0.13;

/// A distribution, as its mean and its quantiles at every thousandth.
#[derive(Clone, Debug, PartialEq)]
pub struct Distribution {
    mean: f64,
    quantiles: Vec<f64>,
}

impl Distribution {
    /// The distribution of one or more draws, whose true mean is known.
    pub(super) fn of_draws(mean: f64, draws: &[f64]) -> Self {
        let mut buckets = Buckets::new(draws);
        let last = draws.len() - 1;
        let quantile = |step: usize| {
            let position = step as f64 / STEPS as f64 * last as f64;
            let below = position as usize;
            let (lower, upper) = (buckets.ranked(below), buckets.ranked((below + 1).min(last)));
            lower + (upper - lower) * (position - below as f64)
        };
        Self { mean, quantiles: (0..=STEPS).map(quantile).collect() }
    }

    /// The distribution of an increasing function of a standard normal variable.
    pub(super) fn of_normal_score(mean: f64, function: impl Fn(f64) -> f64) -> Self {
        let score = |step| normal::quantile(step as f64 / STEPS as f64).clamp(-4.0, 4.0);
        Self { mean, quantiles: (0..=STEPS).map(score).map(function).collect() }
    }

    /// The mean.
    pub fn mean(&self) -> f64 {
        self.mean
    }

    /// The amount that is enough with this probability.
    pub fn quantile(&self, probability: f64) -> f64 {
        sample::quantile(&self.quantiles, probability)
    }

    /// The probability that the cost is no more than `amount`.
    pub fn probability_within(&self, amount: f64) -> f64 {
        match self.quantiles.partition_point(|&quantile| quantile <= amount) {
            0 => 0.0,
            above if above > STEPS => 1.0,
            above => {
                let (lower, upper) = (self.quantiles[above - 1], self.quantiles[above]);
                ((above - 1) as f64 + (amount - lower) / (upper - lower)) / STEPS as f64
            }
        }
    }

    /// The probability that the cost is below zero.
    pub fn probability_negative(&self) -> f64 {
        self.probability_within(-f64::MIN_POSITIVE)
    }

    /// The continuous ranked probability score for an outcome y: 2∫ρ(τ, q(τ), y) dτ, where q is the
    /// quantile at the level τ and ρ its pinball loss, summed here over the kept quantiles.
    pub fn crps(&self, observed: f64) -> f64 {
        let loss = |step| pinball_loss(step as f64 / STEPS as f64, self.quantiles[step], observed);
        // The two ends count half, as in the trapezoid rule.
        let sum = (1..STEPS).map(loss).sum::<f64>() + 0.5 * (loss(0) + loss(STEPS));
        2.0 * sum / STEPS as f64
    }

    /// The density, smoothed with a normal kernel.
    pub fn density(&self, amount: f64) -> f64 {
        let bandwidth = BANDWIDTH_SHARE * (self.quantile(0.75) - self.quantile(0.25));
        let inner = &self.quantiles[1..STEPS];
        let rank =
            |bandwidths: f64| inner.partition_point(|&q| q < amount + bandwidths * bandwidth);
        let near = inner[rank(-4.0)..rank(4.0)].iter();
        let sum: f64 = near.map(|quantile| normal::density((quantile - amount) / bandwidth)).sum();
        if sum > 0.0 { sum / (bandwidth * STEPS as f64) } else { 0.0 }
    }

    /// The same cost in other money; `factor` is above zero.
    pub fn scaled(&self, factor: f64) -> Self {
        let quantiles = self.quantiles.iter().map(|quantile| quantile * factor).collect();
        Self { mean: self.mean * factor, quantiles }
    }
}

/// Draws dealt into buckets of equal width. Only the buckets that hold a wanted rank get sorted,
/// which gives exact quantiles several times sooner than a full sort.
struct Buckets {
    values: Vec<f64>,
    /// The rank just past each bucket.
    ends: Vec<u32>,
    next: usize,
    sorted_end: usize,
}

impl Buckets {
    const COUNT: usize = 1 << 13;
    /// The range comes from the first draws, so that one far draw cannot crowd the rest together.
    const PILOT_DRAWS: usize = 256;

    fn new(draws: &[f64]) -> Self {
        let pilot = || draws.iter().take(Self::PILOT_DRAWS).copied();
        let low = pilot().fold(f64::INFINITY, f64::min);
        let per_unit = Self::COUNT as f64 / (pilot().fold(low, f64::max) - low);
        let bucket = |draw: f64| (((draw - low) * per_unit) as u32).min(Self::COUNT as u32 - 1);
        let buckets: Vec<u32> = draws.iter().map(|&draw| bucket(draw)).collect();

        let mut ends = vec![0; Self::COUNT];
        for &bucket in &buckets {
            ends[bucket as usize] += 1;
        }
        let mut start = 0;
        for end in &mut ends {
            start += std::mem::replace(end, start);
        }
        let mut values = vec![0.0; draws.len()];
        for (&draw, &bucket) in draws.iter().zip(&buckets) {
            let end = &mut ends[bucket as usize];
            values[*end as usize] = draw;
            *end += 1;
        }
        Self { values, ends, next: 0, sorted_end: 0 }
    }

    /// The draw of this rank. No rank may be asked for the first time after a higher one.
    fn ranked(&mut self, rank: usize) -> f64 {
        while self.sorted_end <= rank {
            let (start, end) = (self.sorted_end, self.ends[self.next] as usize);
            if rank < end {
                self.values[start..end].sort_unstable_by(f64::total_cmp);
            }
            (self.next, self.sorted_end) = (self.next + 1, end);
        }
        self.values[rank]
    }
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn quantiles_equal_those_of_a_full_sort(
            draws in prop::collection::vec(prop_oneof![Just(0.0), -1e3..1e3, 1e8..1e9], 1..3000),
        ) {
            let sorted = sample::sorted(draws.iter().copied());
            for (step, &quantile) in Distribution::of_draws(0.0, &draws).quantiles.iter().enumerate() {
                prop_assert_eq!(quantile, sample::quantile(&sorted, step as f64 / STEPS as f64));
            }
        }
    }

    #[test]
    fn a_normal_has_the_crps_of_the_closed_form() {
        let distribution = Distribution::of_normal_score(10.0, |score| 10.0 + 5.0 * score);
        for z in [-6.0, 0.0, 0.7, 2.5] {
            let root_pi = std::f64::consts::PI.sqrt();
            let exact = z * (2.0 * normal::cdf(z) - 1.0) + 2.0 * normal::density(z) - 1.0 / root_pi;
            assert_relative_eq!(
                distribution.crps(10.0 + 5.0 * z),
                5.0 * exact,
                max_relative = 1e-3
            );
        }
    }

    #[test]
    fn a_normal_keeps_its_probabilities_and_density() {
        let distribution = Distribution::of_normal_score(10.0, |score| 10.0 + 5.0 * score);
        assert_relative_eq!(distribution.probability_within(15.0), 0.841_345, epsilon = 1e-5);
        assert_relative_eq!(distribution.probability_negative(), 0.022_750, epsilon = 1e-5);
        assert_relative_eq!(distribution.density(10.0), 0.079_788, max_relative = 0.02);
        assert_eq!([-1e9, 1e9].map(|amount| distribution.probability_within(amount)), [0.0, 1.0]);
    }
}
