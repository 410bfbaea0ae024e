//! Ensembles of daily values.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Period;
use super::order::ascending;
use crate::numerics::sample;

/// What is forecast for each day.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Variable {
    /// The Hot-Dry-Windy index: the product of the other two, in hPa m/s.
    #[default]
    Hdw,
    /// The daytime's strongest wind, in m/s.
    Wind,
    /// The daytime's largest vapour pressure deficit, in hPa.
    Vpd,
}

impl Variable {
    /// Every variable, in the order of the arrays that hold something for each.
    pub const ALL: [Self; 3] = [Self::Hdw, Self::Wind, Self::Vpd];
}

/// Each variable, from a day's largest wind and largest deficit.
pub(super) fn from_maxima(wind: f32, vpd: f32) -> [f32; 3] {
    [wind * vpd, wind, vpd]
}

/// The largest value, or a gap if any is one: a maximum over fewer hours would be too small.
pub(super) fn largest(values: impl IntoIterator<Item = f32>) -> f32 {
    let larger = |a: f32, b: f32| if a.is_nan() || a > b { a } else { b };
    values.into_iter().reduce(larger).unwrap_or(f32::NAN)
}

/// Equally likely courses of the weather, as a block of days by members for each variable.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Ensemble {
    member_count: usize,
    values: [Vec<f32>; 3],
}

impl Ensemble {
    /// An ensemble in which every day is still a gap.
    pub(super) fn empty(day_count: usize, member_count: usize) -> Self {
        let values = Variable::ALL.map(|_| vec![f32::NAN; day_count * member_count]);
        Self { member_count, values }
    }

    /// How many members there are.
    pub fn member_count(&self) -> usize {
        self.member_count
    }

    /// How many days there are, gaps included.
    pub fn day_count(&self) -> usize {
        self.values[0].len().checked_div(self.member_count).unwrap_or(0)
    }

    /// The members on a day, counted from 0, unless that day is a gap.
    pub fn day(&self, variable: Variable, day: usize) -> Option<&[f32]> {
        let start = day * self.member_count;
        let members = self.values[variable as usize].get(start..start + self.member_count)?;
        members.first()?.is_finite().then_some(members)
    }

    pub(super) fn day_mut(&mut self, variable: Variable, day: usize) -> &mut [f32] {
        &mut self.values[variable as usize][day * self.member_count..][..self.member_count]
    }

    /// Each member's mean over a period, unless one of its days is a gap.
    pub fn mean_over(&self, variable: Variable, period: Period) -> Option<Vec<f32>> {
        let mut sums = vec![0.0; self.member_count];
        for day in period.days() {
            sums.iter_mut().zip(self.day(variable, day)?).for_each(|(sum, value)| *sum += value);
        }
        let length = period.days().len() as f32;
        Some(sums.into_iter().map(|sum| sum / length).collect())
    }

    /// The median of the members' means over a period.
    pub fn median_over(&self, variable: Variable, period: Period) -> Option<f64> {
        Some(sample::quantile(&ascending(&self.mean_over(variable, period)?), 0.5))
    }

    /// Whether every day is a gap.
    pub(super) fn is_empty(&self) -> bool {
        (0..self.day_count()).all(|day| self.day(Variable::Hdw, day).is_none())
    }
}

/// The mean, and the variance with divisor m.
pub(super) fn moments(values: impl ExactSizeIterator<Item = f64>) -> (f64, f64) {
    let count = values.len() as f64;
    let (sum, squares) =
        values.fold((0.0, 0.0), |(sum, squares), value| (sum + value, squares + value * value));
    let mean = sum / count;
    let variance = squares / count - mean * mean;
    // What is left of no spread at all is rounding error, which a fit must not take for a signal.
    (mean, if variance > 1e-12 * mean * mean { variance } else { 0.0 })
}

/// The levels (k − ½)/m, whose quantiles are the best sample of size m (Bröcker 2012).
pub(super) fn equidistant_levels(count: usize) -> impl Iterator<Item = f64> {
    (0..count).map(move |rank| (rank as f64 + 0.5) / count as f64)
}
