//! Trends in burned area, as growth rates per year, shrunk towards what the territories share.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::numerics::sample;

/// Slopes are taken on this power of the area. On logarithms, a few years with almost no fire
/// would set the trend; on the areas themselves, the worst year would.
const POWER: f64 = 0.25;

/// The prior standard deviation of the shared rate: doubling or halving in 23 years.
const SHARED_PRIOR_DEVIATION: f64 = 0.03;

/// Territories' true rates are taken to differ by at least this standard deviation.
const MIN_DEVIATION_BETWEEN: f64 = 0.01;

/// And by at most this one. Short records scatter more, but only because a few bad years at one end
/// pass for a trend: a rate that lasts seldom differs from its neighbours' by doubling in 14 years.
const MAX_DEVIATION_BETWEEN: f64 = 0.05;

/// A growth rate per year, with the variance of its error.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Rate {
    pub mean: f64,
    pub variance: f64,
}

/// One territory's least-squares growth rate.
pub(super) struct Slope {
    rate: Rate,
    /// Each year's part in the error of the rate.
    influences: Vec<(i32, f64)>,
}

impl Slope {
    /// Needs at least three years with fire, not all the same year.
    pub fn of(positive: &[(i32, f64)]) -> Self {
        let years: Vec<f64> = positive.iter().map(|&(year, _)| year.into()).collect();
        let roots: Vec<f64> = positive.iter().map(|(_, area)| area.powf(POWER)).collect();
        let (mean_year, mean_root) = (sample::mean(&years), sample::mean(&roots));
        let points = || {
            let relative = roots.iter().map(|root| (root / mean_root - 1.0) / POWER);
            years.iter().map(|year| year - mean_year).zip(relative)
        };
        let time_squares: f64 = points().map(|(time, _)| time * time).sum();
        let mean = points().map(|(time, size)| time * size).sum::<f64>() / time_squares;

        let count = positive.len() as f64;
        let inflation = (count / (count - 2.0)).sqrt();
        let residuals = || points().map(|(time, size)| (time, (size - mean * time) * inflation));
        let squares: f64 = residuals().map(|(_, residual)| residual.powi(2)).sum();
        let influences = residuals().map(|(time, residual)| time * residual / time_squares);
        Self {
            rate: Rate { mean, variance: squares / count / time_squares },
            influences: positive.iter().map(|&(year, _)| year).zip(influences).collect(),
        }
    }
}

/// The distribution of true rates over territories.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Trends {
    shared: Rate,
    variance_between: f64,
}

impl Trends {
    /// A random-effects mean of the slopes, itself shrunk towards no trend.
    ///
    /// Territories burn in the same years, so fifty of them are not fifty witnesses: the mean's
    /// variance is summed year by year, across territories, before it is squared.
    pub fn learn(slopes: &[Slope]) -> Self {
        let variance_between = variance_between(slopes);
        let weight = |slope: &Slope| 1.0 / (slope.rate.variance + variance_between);
        let total_weight: f64 = slopes.iter().map(weight).sum();

        let mut mean = 0.0;
        let mut influence_by_year = BTreeMap::new();
        for slope in slopes {
            let share = weight(slope) / total_weight;
            mean += share * slope.rate.mean;
            for &(year, influence) in &slope.influences {
                *influence_by_year.entry(year).or_insert(0.0) += share * influence;
            }
        }
        let sampling: f64 = influence_by_year.values().map(|sum| sum * sum).sum();
        let variance = sampling + variance_between / slopes.len().max(1) as f64;
        let prior_variance = SHARED_PRIOR_DEVIATION.powi(2);
        let trust = prior_variance / (prior_variance + variance);
        Self { shared: Rate { mean: trust * mean, variance: trust * variance }, variance_between }
    }

    /// One territory's rate, given its own slope and the others'.
    pub fn shrink(&self, slope: &Slope) -> Rate {
        let own = slope.rate;
        let trust = self.variance_between / (self.variance_between + own.variance);
        Rate {
            mean: trust * own.mean + (1.0 - trust) * self.shared.mean,
            variance: trust * own.variance + (1.0 - trust).powi(2) * self.shared.variance,
        }
    }
}

/// The moment estimate τ² = (Q − E Q) / (Σw − Σw²/Σw), where Q = Σ w (b − b̄)² and E Q is its mean
/// when all true rates are equal. The weights w are capped, so that an exact slope has no veto.
fn variance_between(slopes: &[Slope]) -> f64 {
    let floor = MIN_DEVIATION_BETWEEN.powi(2);
    if slopes.len() < 2 {
        return floor;
    }
    let sum = |term: &dyn Fn(Rate, f64) -> f64| -> f64 {
        let weighted = |slope: &Slope| term(slope.rate, 1.0 / (slope.rate.variance + floor));
        slopes.iter().map(weighted).sum()
    };
    let total = sum(&|_, weight| weight);
    let mean = sum(&|rate, weight| weight * rate.mean) / total;
    let scatter = sum(&|rate, weight| weight * (rate.mean - mean).powi(2));
    let expected = sum(&|rate, weight| weight * rate.variance * (1.0 - weight / total));
    let capacity = sum(&|_, weight| weight * (1.0 - weight / total));
    ((scatter - expected) / capacity).max(floor).min(MAX_DEVIATION_BETWEEN.powi(2))
}
