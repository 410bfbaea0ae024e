//! The distribution of a forecast's error, learnt from hindcasts.
//!
//! An error is its spread times a draw from the past errors divided by theirs, which keeps their
//! skew. The spread follows the time of season, and grows when a bad season is expected.

use serde::{Deserialize, Serialize};

use super::profile::Profile;
use super::scale::Scale;
use crate::numerics::sample::{mean, quantile, sorted};

/// The spread grows by at most e^0.5 for each standard deviation of the forecast.
pub(super) const STEEPEST_GROWTH: f64 = 0.5;
/// It stops changing at this many standard deviations.
const FURTHEST_SCORE: f64 = 2.5;
/// Keeps the logarithm of a near-perfect forecast's error from dominating.
const ERROR_OFFSET: f64 = 0.1;
/// A past error stands for a day of the season if it was made this close to it.
const NEAR_DAYS: usize = 10;
/// An expected value is the mean of this many evenly spaced quantiles, so that no one past error
/// dominates it.
const QUANTILES_IN_MEAN: u32 = 40;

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
    /// The share of outcomes that should fall between `q10` and `q90`.
    pub const OUTER_LEVEL: f64 = 0.8;

    /// Whether a value lies in the 80% interval.
    pub fn holds(&self, value: f64) -> bool {
        (self.q10..=self.q90).contains(&value)
    }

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
    fn new(misses: &[Miss], steepest_growth: f64) -> Self {
        let size = Profile::of_size(misses.iter().map(|miss| (miss.day, miss.error)));
        let scale = Scale::of(misses.iter().map(|miss| miss.anomaly / size.at(miss.day)));
        let slope_term = |miss: &Miss| {
            let size = size.at(miss.day);
            scale.apply(miss.anomaly / size) * libm::log(miss.error.abs() / size + ERROR_OFFSET)
        };
        let slope = mean(&misses.iter().map(slope_term).collect::<Vec<_>>());
        Self { size, scale, growth: slope.clamp(0.0, steepest_growth) }
    }

    fn at(&self, day: usize, anomaly: f64) -> f64 {
        let size = self.size.at(day);
        let score = self.scale.apply(anomaly / size).clamp(-FURTHEST_SCORE, FURTHEST_SCORE);
        size * libm::exp(self.growth * score)
    }
}

/// How far past errors are trusted.
#[derive(Clone, Copy)]
pub(super) struct Caution {
    /// At most [`STEEPEST_GROWTH`].
    pub steepest_growth: f64,
    /// A sample's quantiles lie too close together for a new value, so their levels are moved
    /// apart by this much over the number of seasons.
    pub widening: f64,
}

/// What is forecast for one period, in the response's own terms.
pub(super) struct Prediction {
    pub expected: f64,
    pub range: Range,
    /// The seasonal cycle.
    pub normal: f64,
    /// For each past season, the outcome if the forecast errs as that season's hindcast did.
    pub analogues: Vec<(i32, f64)>,
}

pub(super) struct Errors {
    spread: Spread,
    /// By season and then by day, each error divided by its spread.
    scaled: Vec<Miss>,
    ascending: Vec<f64>,
    /// The factor that moves the levels of quantiles away from the median.
    widening: f64,
}

impl Errors {
    pub fn new(mut misses: Vec<Miss>, caution: Caution) -> Option<Self> {
        if misses.is_empty() {
            return None;
        }
        misses.sort_by_key(|miss| (miss.season, miss.day));
        let spread = Spread::new(&misses, caution.steepest_growth);
        for miss in &mut misses {
            miss.error /= spread.at(miss.day, miss.anomaly);
        }
        let ascending = sorted(misses.iter().map(|miss| miss.error));
        let widening = 1.0 + caution.widening / by_season(&misses).count() as f64;
        Some(Self { spread, scaled: misses, ascending, widening })
    }

    /// The distribution around a predicted anomaly. `outcome` gives the response that would come
    /// with an error.
    pub fn around(
        &self,
        day: usize,
        anomaly: f64,
        normal: f64,
        outcome: impl Fn(f64) -> f64,
    ) -> Prediction {
        let spread = self.spread.at(day, anomaly);
        let at = |level: f64| outcome(quantile(&self.ascending, level) * spread);
        let analogue = |season: &[Miss]| {
            let miss = season.iter().min_by_key(|miss| miss.day.abs_diff(day))?;
            (miss.day.abs_diff(day) <= NEAR_DAYS)
                .then(|| (miss.season, outcome(miss.error * spread)))
        };
        let count = f64::from(QUANTILES_IN_MEAN);
        let levels = (0..QUANTILES_IN_MEAN).map(|rank| (f64::from(rank) + 0.5) / count);
        Prediction {
            expected: levels.map(at).sum::<f64>() / count,
            range: Range::from_quantiles(|level| at(0.5 + (level - 0.5) * self.widening)),
            normal,
            analogues: by_season(&self.scaled).filter_map(analogue).collect(),
        }
    }
}

fn by_season(misses: &[Miss]) -> impl Iterator<Item = &[Miss]> {
    misses.chunk_by(|a, b| a.season == b.season)
}
