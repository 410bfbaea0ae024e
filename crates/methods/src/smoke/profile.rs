//! How a quantity varies through the season.

use super::search::vector::dot;

/// A Gaussian-weighted mean for each day of the season.
#[derive(Clone)]
pub(super) struct Profile {
    by_day: Vec<f64>,
}

/// The weight of the overall mean, which decides only on days far from any value.
const FALLBACK_WEIGHT: f64 = 1e-9;

impl Profile {
    /// Smooths `(day, value)` pairs with a kernel whose standard deviation is `width_days`.
    /// NaN values are passed over, and no values give zero.
    pub fn new(points: impl IntoIterator<Item = (usize, f64)>, width_days: f64) -> Self {
        let (mut sums, mut counts) = (vec![0.0], vec![0.0]);
        for (day, value) in points.into_iter().filter(|(_, value)| !value.is_nan()) {
            if day >= sums.len() {
                sums.resize(day + 1, 0.0);
                counts.resize(day + 1, 0.0);
            }
            sums[day] += value;
            counts[day] += 1.0;
        }
        let overall = sums.iter().sum::<f64>() / counts.iter().sum::<f64>().max(1.0);
        let reach = (3.0 * width_days) as usize;
        let weight = |at: usize| libm::exp(-0.5 * (at.abs_diff(reach) as f64 / width_days).powi(2));
        let kernel: Vec<f64> = (0..=2 * reach).map(weight).collect();
        let smooth = |day: usize| {
            let near = day.saturating_sub(reach)..sums.len().min(day + reach + 1);
            let weights = &kernel[near.start + reach - day..][..near.len()];
            (dot(weights, &sums[near.clone()]) + FALLBACK_WEIGHT * overall)
                / (dot(weights, &counts[near]) + FALLBACK_WEIGHT)
        };
        Self { by_day: (0..sums.len()).map(smooth).collect() }
    }

    /// The typical size of the values on each day, never far below their overall size, so that
    /// one can divide by it.
    pub fn of_size(points: impl IntoIterator<Item = (usize, f64)>) -> Self {
        const WIDTH_DAYS: f64 = 14.0;
        const SMALLEST_SHARE: f64 = 0.05;
        let sizes = points.into_iter().map(|(day, value)| (day, value.abs()));
        let profile = Self::new(sizes, WIDTH_DAYS);
        let largest = profile.by_day.iter().copied().fold(0.0, f64::max);
        profile.at_least(if largest > 0.0 { SMALLEST_SHARE * largest } else { 1.0 })
    }

    pub fn at_least(mut self, floor: f64) -> Self {
        for value in &mut self.by_day {
            *value = value.max(floor);
        }
        self
    }

    /// The value on a day, counted from the season's first.
    pub fn at(&self, day: usize) -> f64 {
        self.by_day[day.min(self.by_day.len() - 1)]
    }
}
