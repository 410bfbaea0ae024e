//! Standard scores.

use crate::numerics::sample::{mean, variance};

/// The mean and standard deviation of a column's known values.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    mean: f64,
    /// Zero for a constant column, which so becomes all zeros and never enters a model.
    inverse_deviation: f64,
}

impl Scale {
    pub fn of(values: impl IntoIterator<Item = f64>) -> Self {
        let known: Vec<f64> = values.into_iter().filter(|value| !value.is_nan()).collect();
        let (mean, deviation) = (mean(&known), variance(&known).sqrt());
        let varies = deviation > 1e-12 * mean.abs();
        Self { mean, inverse_deviation: if varies { 1.0 / deviation } else { 0.0 } }
    }

    /// The standard score. A missing value counts as the mean.
    pub fn apply(self, value: f64) -> f64 {
        let score = (value - self.mean) * self.inverse_deviation;
        if score.is_nan() { 0.0 } else { score }
    }

    pub fn standardise(values: &[f64]) -> Vec<f64> {
        let scale = Self::of(values.iter().copied());
        values.iter().map(|&value| scale.apply(value)).collect()
    }
}
