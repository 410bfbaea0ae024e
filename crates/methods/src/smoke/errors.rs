//! The distribution of a forecast's error, learnt from hindcasts.
//!
//! An error is its spread times a draw from the past errors divided by theirs, which keeps their
//! skew. The spread follows the time of season, and grows when a bad season is expected.

use serde::{Deserialize, Serialize};

use super::profile::Profile;
use super::record::Normal;
use super::search::Scale;
use crate::numerics::sample::{mean, quantile, sorted};

/// The spread grows by at most e^0.5 for each standard deviation of the forecast.
const STEEPEST_GROWTH: f64 = 0.5;
/// It stops changing at this many standard deviations.
const FURTHEST_SCORE: f64 = 2.5;
/// Keeps the logarithm of a near-perfect forecast's error from dominating.
const ERROR_OFFSET: f64 = 0.1;
/// A past error stands for a day of the season if it was made this close to it.
const NEAR_DAYS: usize = 10;

/// Quantiles of a forecast, in the response's own terms.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Range {
    /// The lower end of the 80% interval.
    pub q10: f64,
    /// The lower end of the 50% interval.
    pub q25: f64,
    /// The median.
    pub q50: f64,
    /// The upper end of the 50% interval.
    pub q75: f64,
    /// The upper end of the 80% interval.
    pub q90: f64,
}

impl Range {
    pub(super) fn from_quantiles(at: impl Fn(f64) -> f64) -> Self {
        Self { q10: at(0.1), q25: at(0.25), q50: at(0.5), q75: at(0.75), q90: at(0.9) }
    }
}

/// A prediction of a season that the model had not seen.
pub(super) struct Miss {
    pub season: i32,
    pub day: usize,
    /// What was predicted.
    pub anomaly: f64,
    /// Observed less predicted.
    pub error: f64,
}

struct Spread {
    size: Profile,
    /// Of predictions divided by the size on their day.
    scale: Scale,
    growth: f64,
}

impl Spread {
    fn new(misses: &[Miss]) -> Self {
        let size = Profile::of_size(misses.iter().map(|miss| (miss.day, miss.error)));
        let scale = Scale::of(misses.iter().map(|miss| miss.anomaly / size.at(miss.day)));
        let slope_term = |miss: &Miss| {
            let size = size.at(miss.day);
            scale.apply(miss.anomaly / size) * libm::log(miss.error.abs() / size + ERROR_OFFSET)
        };
        let slope = mean(&misses.iter().map(slope_term).collect::<Vec<_>>());
        Self { size, scale, growth: slope.clamp(0.0, STEEPEST_GROWTH) }
    }

    fn at(&self, day: usize, anomaly: f64) -> f64 {
        let size = self.size.at(day);
        let score = self.scale.apply(anomaly / size).clamp(-FURTHEST_SCORE, FURTHEST_SCORE);
        size * libm::exp(self.growth * score)
    }
}

pub(super) struct Errors {
    spread: Spread,
    /// By season and then by day, each error divided by its spread.
    scaled: Vec<Miss>,
    ascending: Vec<f64>,
}

impl Errors {
    pub fn new(mut misses: Vec<Miss>) -> Option<Self> {
        if misses.is_empty() {
            return None;
        }
        misses.sort_by_key(|miss| (miss.season, miss.day));
        let spread = Spread::new(&misses);
        for miss in &mut misses {
            miss.error /= spread.at(miss.day, miss.anomaly);
        }
        let ascending = sorted(misses.iter().map(|miss| miss.error));
        Some(Self { spread, scaled: misses, ascending })
    }

    /// The quantiles around a predicted anomaly.
    pub fn range(&self, normal: &Normal, day: usize, anomaly: f64) -> Range {
        // A sample's quantiles lie too close together for a new value. A season's errors move
        // together, and count here as two independent ones.
        let widening = 1.0 + 1.0 / self.seasons().count() as f64;
        Range::from_quantiles(|probability| {
            let error = quantile(&self.ascending, 0.5 + (probability - 0.5) * widening);
            self.outcome(normal, day, anomaly, error)
        })
    }

    /// The outcome if the prediction erred as it did at this time of each past season.
    pub fn analogues(&self, normal: &Normal, day: usize, anomaly: f64) -> Vec<(i32, f64)> {
        let nearest = |season: &[Miss]| {
            let miss = season.iter().min_by_key(|miss| miss.day.abs_diff(day))?;
            (miss.day.abs_diff(day) <= NEAR_DAYS)
                .then(|| (miss.season, self.outcome(normal, day, anomaly, miss.error)))
        };
        self.seasons().filter_map(nearest).collect()
    }

    fn outcome(&self, normal: &Normal, day: usize, anomaly: f64, scaled_error: f64) -> f64 {
        let expected = normal.restore(day, anomaly) - normal.at(day);
        normal.restore(day, expected + scaled_error * self.spread.at(day, anomaly))
    }

    fn seasons(&self) -> impl Iterator<Item = &[Miss]> {
        self.scaled.chunk_by(|a, b| a.season == b.season)
    }
}
