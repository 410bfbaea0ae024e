//! The outlook for a season's mean, joined from the weeks observed and the weeks forecast.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::periods::{Forecast, Target};
use crate::numerics::normal;
use crate::numerics::sample::{mean, quantile, sorted};
use crate::smoke::errors::Range;
use crate::smoke::record::{Normal, Observation, Record};

/// The outlook for the mean of the whole season, including the part already observed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SeasonMean {
    /// The expected mean.
    pub expected: f64,
    /// Its quantiles.
    pub range: Range,
    /// The mean of past seasons.
    pub usual: f64,
    /// The values that split past seasons' means into thirds.
    pub terciles: [f64; 2],
    /// The chances of the lower, middle and upper third.
    pub chances: [f64; 3],
    /// The periods that were already observed.
    pub observed_periods: usize,
}

impl SeasonMean {
    /// Joins the forecasts of all the target's periods. Each past season's errors make one whole
    /// trajectory, which keeps the way that errors persist from week to week.
    pub fn new(record: &Record, target: &Target, forecasts: &[Forecast]) -> Option<Self> {
        Parts::of(record, target, forecasts).join()
    }
}

/// What can be said of a season without any skill.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Usual {
    /// The range that held the means of 80% of past seasons.
    pub range: [f64; 2],
    /// The mean of the periods already observed, and the usual mean of those periods.
    pub so_far: Option<[f64; 2]>,
    /// Whether past seasons can be split into thirds. They cannot where over a third had no fire.
    pub has_thirds: bool,
}

impl Usual {
    /// For the periods that [`SeasonMean::new`] joins.
    pub fn new(record: &Record, target: &Target, forecasts: &[Forecast]) -> Option<Self> {
        let parts = Parts::of(record, target, forecasts);
        let normal = parts.normal();
        let past_means = parts.past_means(&normal)?;
        let range = Range::from_quantiles(|share| quantile(&past_means, share));
        let (observed, usual): (Vec<f64>, Vec<f64>) =
            parts.so_far.iter().map(|seen| (seen.value, normal.at(seen.day))).unzip();
        Some(Self {
            range: [range.q10, range.q90],
            so_far: (!observed.is_empty()).then(|| [mean(&observed), mean(&usual)]),
            has_thirds: parts.has_thirds(),
        })
    }
}

/// What a season's mean is made of, and what it is compared with.
pub(super) struct Parts<'a> {
    pub record: &'a Record,
    /// The observations of the seasons that set the thirds.
    pub past: Vec<Observation>,
    pub so_far: Vec<Observation>,
    pub forecasts: &'a [Forecast],
}

impl<'a> Parts<'a> {
    fn of(record: &'a Record, target: &Target, forecasts: &'a [Forecast]) -> Self {
        let known = record.observations().filter(|seen| seen.period <= target.issue);
        let (past, so_far) = known.partition(|seen| seen.season < target.season);
        Self { record, past, so_far, forecasts }
    }

    pub fn join(&self) -> Option<SeasonMean> {
        let normal = self.normal();
        let past_means = self.past_means(&normal)?;
        let expected = self.mean(|seen| seen.value, |forecast| forecast.expected);
        let count = (self.so_far.len() + self.forecasts.len()) as f64;
        let share_to_come = self.forecasts.len() as f64 / count;
        // What has already burnt cannot be taken back.
        let least = self.mean(|seen| seen.value, |_| normal.floored(f64::NEG_INFINITY));
        let errors = mean_errors(self.forecasts);
        let outcomes =
            sorted(errors.iter().map(|error| (expected + share_to_come * error).max(least)));
        if outcomes.is_empty() {
            return None;
        }
        let terciles = [1.0 / 3.0, 2.0 / 3.0].map(|share| quantile(&past_means, share));
        let widening = 1.0 + 2.0 / outcomes.len() as f64;
        Some(SeasonMean {
            expected,
            range: Range::from_quantiles(|share| {
                quantile(&outcomes, 0.5 + (share - 0.5) * widening)
            }),
            usual: mean(&past_means),
            terciles,
            chances: chances(&outcomes, terciles, share_to_come),
            observed_periods: self.so_far.len(),
        })
    }

    /// The mean over the season of something that its observations and its forecasts both have.
    pub fn mean(
        &self,
        observed: impl Fn(&Observation) -> f64,
        coming: impl Fn(&Forecast) -> f64,
    ) -> f64 {
        let values = self.so_far.iter().map(observed).chain(self.forecasts.iter().map(coming));
        values.sum::<f64>() / (self.so_far.len() + self.forecasts.len()) as f64
    }

    /// Whether no more than a third of past seasons tie for the lowest mean.
    pub fn has_thirds(&self) -> bool {
        let seasons = self.past.chunk_by(|a, b| a.season == b.season);
        let values =
            |season: &[Observation]| season.iter().map(|seen| seen.value).collect::<Vec<_>>();
        let means = sorted(seasons.map(|season| mean(&values(season))));
        let tied = means.iter().take_while(|&&mean| mean == means[0]).count();
        tied == 1 || 3 * tied <= means.len()
    }

    fn normal(&self) -> Normal {
        Normal::new(self.past.iter(), self.record.is_anomaly)
    }

    /// The means of past seasons, ascending. Where this season's start is unobserved, the same part
    /// of past seasons is the measure.
    fn past_means(&self, normal: &Normal) -> Option<Vec<f64>> {
        let calendar = self.record.calendar;
        let first_forecast = calendar.period(self.forecasts.first()?.date);
        let first = self.so_far.first().map_or(first_forecast, |seen| seen.period);
        let half_period = calendar.period_days() as usize / 2;
        let first_day = self.record.observation(first)?.day.saturating_sub(half_period);
        let past: Vec<_> = self.past.iter().copied().filter(|seen| seen.day >= first_day).collect();
        let level = self.mean(|seen| normal.at(seen.day), |forecast| forecast.normal);
        let anomalies = mean_anomalies(&past, normal);
        let means = sorted(anomalies.iter().map(|anomaly| normal.floored(level + anomaly)));
        (!means.is_empty()).then_some(means)
    }
}

/// For each past season that covers at least half of the forecasts, the mean error of its analogue.
fn mean_errors(forecasts: &[Forecast]) -> Vec<f64> {
    let mut by_season: BTreeMap<i32, Vec<f64>> = BTreeMap::new();
    for forecast in forecasts {
        for &(season, outcome) in &forecast.analogues {
            by_season.entry(season).or_default().push(outcome - forecast.expected);
        }
    }
    let covering = by_season.values().filter(|errors| 2 * errors.len() >= forecasts.len());
    covering.map(|errors| mean(errors)).collect()
}

/// The mean anomaly of each season that is at least half as complete as the fullest.
fn mean_anomalies(observations: &[Observation], normal: &Normal) -> Vec<f64> {
    let seasons = || observations.chunk_by(|a, b| a.season == b.season);
    let fullest = seasons().map(<[_]>::len).max().unwrap_or(0);
    let mean_anomaly = |season: &[Observation]| {
        season.iter().map(|seen| normal.anomaly(seen)).sum::<f64>() / season.len() as f64
    };
    seasons().filter(|season| 2 * season.len() >= fullest).map(mean_anomaly).collect()
}

/// The share of ascending outcomes in each third. Each outcome is blurred a little, and up to one
/// more is split evenly, because twenty seasons cannot show that anything is certain.
fn chances(outcomes: &[f64], terciles: [f64; 2], doubt: f64) -> [f64; 3] {
    const BLUR_PER_QUARTILE_RANGE: f64 = 0.2;
    let quartile_range = quantile(outcomes, 0.75) - quantile(outcomes, 0.25);
    let blur = (BLUR_PER_QUARTILE_RANGE * quartile_range).max(f64::MIN_POSITIVE);
    let count = outcomes.len() as f64;
    let [lower, upper] = terciles.map(|limit| -> f64 {
        outcomes.iter().map(|outcome| normal::cdf((limit - outcome) / blur)).sum()
    });
    [lower, upper - lower, count - upper].map(|inside| (inside + doubt / 3.0) / (count + doubt))
}
