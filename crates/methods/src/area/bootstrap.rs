//! How far the fits and their bounds would move on another record of the same length.

use rand::Rng;
use rand::distr::Open01;
use serde::{Deserialize, Serialize};

use super::projection::Projection;
use super::record::varies;
use super::{Fits, Forecaster, MIN_POSITIVE_YEARS, Model, Pool, Predictive, Record};
use crate::numerics::random::Random;
use crate::numerics::sample;

/// The share of replicates inside an [`Interval`].
pub const COVERAGE: f64 = 0.9;

/// The fewest years with fire in a resampled record. Three would do for a trend, but leave a
/// Student t so wide that the replicate says nothing about the real record.
const MIN_RESAMPLED_YEARS: usize = 5;

/// A percentile interval for the area exceeded with some probability.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Interval {
    /// The chance of exceeding the area.
    pub probability: f64,
    /// The lower end.
    pub low: f64,
    /// The upper end.
    pub high: f64,
}

impl Interval {
    /// The central [`COVERAGE`] of the replicates' bounds, if there is any replicate.
    pub fn of(replicates: &[Model], probability: f64) -> Option<Self> {
        let bounds = sample::sorted(replicates.iter().map(|model| model.at_risk(probability)));
        (!bounds.is_empty()).then(|| Self {
            probability,
            low: sample::quantile(&bounds, (1.0 - COVERAGE) / 2.0),
            high: sample::quantile(&bounds, (1.0 + COVERAGE) / 2.0),
        })
    }
}

/// A parametric bootstrap of the published method.
#[derive(Clone, Debug, PartialEq)]
pub struct Refits {
    /// The best fit to each simulated record.
    pub models: Vec<Model>,
    /// (1 + replicates that fit no better than the real record) / (1 + replicates).
    pub p_value: f64,
}

/// Draws records from the best fit, and repeats the whole method on each: all four fits and the
/// choice between them.
pub fn refit(fits: &Fits, replicates: usize, random: &mut Random) -> Refits {
    let best = fits.best();
    let years = fits.sample_size();
    // A record one year short was fitted because an unfinished year counted, and so are its copies.
    let unfinished_year = (years < MIN_POSITIVE_YEARS).then_some(years as i32);
    let replicate = |_| {
        let areas = (0..years).map(|_| best.distribution.quantile(random.sample(Open01)));
        Fits::new(&Record::from_iter((0..).zip(areas)).with_unfinished_fire(unfinished_year)).ok()
    };
    let refits = (0..replicates).filter_map(replicate);
    let refits: Vec<_> = refits.map(|fits| fits.best()).collect();
    let worse = refits.iter().filter(|refit| refit.ks_distance >= best.ks_distance);
    Refits {
        p_value: (1 + worse.count()) as f64 / (1 + refits.len()) as f64,
        models: (refits.iter().map(|refit| Model::Published(refit.distribution))).collect(),
    }
}

/// Resamples the record's years and repeats [`Pool::predict`], with the pool held fixed.
pub fn resample(
    pool: &Pool,
    record: &Record,
    replicates: usize,
    random: &mut Random,
) -> Vec<Model> {
    let predict = |entries: &[_], year| pool.predict_year(entries, year, Projection::Straight);
    resample_by(predict, record, replicates, random)
}

/// Resamples the record's years and repeats the recommended method. What the other territories and
/// the earlier misses say is held fixed.
pub fn resample_forecast(
    forecaster: &Forecaster,
    record: &Record,
    replicates: usize,
    random: &mut Random,
) -> Vec<Model> {
    resample_by(|entries, year| forecaster.predict_year(entries, year), record, replicates, random)
}

fn resample_by(
    predict: impl Fn(&[(i32, f64)], i32) -> Predictive,
    record: &Record,
    replicates: usize,
    random: &mut Random,
) -> Vec<Model> {
    let Some(last_year) = record.last_year() else {
        return Vec::new();
    };
    let entries = record.entries();
    let replicate = |_| {
        // A `u32` is drawn alike on 32-bit and 64-bit targets.
        let draw = |_| entries[random.random_range(0..entries.len() as u32) as usize];
        let drawn: Vec<(i32, f64)> = entries.iter().map(draw).collect();
        let positive = || drawn.iter().map(|&(_, area)| area).filter(|&area| area > 0.0);
        (positive().count() >= MIN_RESAMPLED_YEARS && varies(positive()))
            .then(|| Model::Recommended(predict(&drawn, last_year + 1)))
    };
    (0..replicates).filter_map(replicate).collect()
}
