//! How good a set of predictions was, and whether it beat climatology.

use rand::Rng;
use serde::{Deserialize, Serialize};

use super::hindcast::{Fold, Point};
use crate::numerics::random::stream;
use crate::numerics::sample::{mean, quantile, sorted, variance};

/// A smaller gain over climatology is of no use to anyone.
const USEFUL_SKILL: f64 = 0.05;

/// Scores pooled over all weeks or months.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Score {
    /// 1 − Σ(observed − forecast)² / Σ(a − ā)², where a is the observed anomaly. The seasonal
    /// cycle earns no credit.
    pub r_squared: f64,
    /// The same for climatology, which is a little below zero on unseen seasons.
    pub climatology_r_squared: f64,
    /// The root mean squared error, in the response's unit.
    pub rmse: f64,
    /// The same for climatology.
    pub climatology_rmse: f64,
    /// The share of observations inside the 80% interval, where there are intervals.
    pub coverage: Option<f64>,
}

impl Score {
    /// Scores these points.
    pub fn of<'a>(points: impl IntoIterator<Item = &'a Point>) -> Self {
        let points: Vec<&Point> = points.into_iter().collect();
        let anomalies: Vec<f64> =
            points.iter().map(|point| point.observed - point.normal).collect();
        let total = variance(&anomalies) * (points.len() as f64 - 1.0);
        let [forecast, climatology] = squared_errors(points.iter().copied());
        let is_inside = |point: &&Point| {
            let range = point.range?;
            Some(f64::from((range.q10..=range.q90).contains(&point.observed)))
        };
        let hits: Vec<f64> = points.iter().filter_map(is_inside).collect();
        Self {
            r_squared: gain(forecast, total),
            climatology_r_squared: gain(climatology, total),
            rmse: (forecast / points.len() as f64).sqrt(),
            climatology_rmse: (climatology / points.len() as f64).sqrt(),
            coverage: (!hits.is_empty()).then(|| mean(&hits)),
        }
    }
}

/// Whether a hindcast beat climatology.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// It did, and not only through the luck of a few seasons.
    Better,
    /// It did, but with so few seasons that may be luck.
    PerhapsBetter,
    /// It did about as well.
    NoSkill,
    /// It did worse.
    Worse,
}

/// A hindcast against climatology.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Skill {
    /// The share of climatology's squared error that the forecasts removed.
    pub gain: f64,
    /// Its 90% interval, from resampling whole seasons; `None` without resamples.
    pub interval: Option<[f64; 2]>,
    /// The seasons in which the forecasts had the smaller error.
    pub seasons_won: usize,
    /// All seasons.
    pub seasons: usize,
}

impl Skill {
    /// Compares the hindcasts of some seasons with climatology.
    pub fn of(folds: &[Fold], resamples: u32, seed: u64) -> Self {
        let seasons: Vec<[f64; 2]> =
            folds.iter().map(|fold| squared_errors(&fold.points)).collect();
        let mut random = stream(seed, "smoke skill", &[]);
        let mut resample = || {
            let draw = |_| seasons[random.random_range(0..seasons.len() as u32) as usize];
            pooled_gain(seasons.iter().map(draw))
        };
        let gains = sorted((0..resamples).map(|_| resample()));
        Self {
            gain: pooled_gain(seasons.iter().copied()),
            interval: (resamples > 0).then(|| [0.05, 0.95].map(|tail| quantile(&gains, tail))),
            seasons_won: seasons.iter().filter(|[ours, benchmark]| ours < benchmark).count(),
            seasons: seasons.len(),
        }
    }

    /// The comparison in a word. Without an interval, most seasons must have been won.
    pub fn verdict(&self) -> Verdict {
        let won_most = 3 * self.seasons_won >= 2 * self.seasons;
        let is_clear = self.interval.map_or(won_most, |[lowest, _]| lowest > 0.0);
        match self.gain {
            gain if gain >= USEFUL_SKILL && is_clear => Verdict::Better,
            gain if gain >= 2.0 * USEFUL_SKILL => Verdict::PerhapsBetter,
            gain if gain > -2.0 * USEFUL_SKILL => Verdict::NoSkill,
            _ => Verdict::Worse,
        }
    }
}

/// The sums of squared errors of the forecasts and of climatology.
fn squared_errors<'a>(points: impl IntoIterator<Item = &'a Point>) -> [f64; 2] {
    points.into_iter().fold([0.0; 2], |[ours, benchmark], point| {
        let square = |prediction: f64| (point.observed - prediction).powi(2);
        [ours + square(point.forecast), benchmark + square(point.climatology)]
    })
}

fn pooled_gain(seasons: impl Iterator<Item = [f64; 2]>) -> f64 {
    let [ours, benchmark] =
        seasons.fold([0.0; 2], |sum, next| [sum[0] + next[0], sum[1] + next[1]]);
    gain(ours, benchmark)
}

fn gain(squared_error: f64, reference: f64) -> f64 {
    if reference > 0.0 { 1.0 - squared_error / reference } else { 0.0 }
}
