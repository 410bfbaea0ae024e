//! The coming season: each week from the model for its lead, and the chances for the season's mean.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::method::{Method, Predictor};
use super::record::{FEWEST_SEASONS, Normal, Observation, Record, Training};
use super::{Period, Range};
use crate::numerics::normal;
use crate::numerics::sample::{mean, quantile, sorted};

/// What is to be forecast, and from when.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Target {
    /// The newest period of index data that may be used.
    pub issue: Period,
    /// The year in which the season starts.
    pub season: i32,
    /// The season's periods after the issue.
    pub periods: Vec<Period>,
}

impl Target {
    /// The lead of the middle one of its periods.
    pub fn middle_lead(&self) -> u32 {
        self.periods.get(self.periods.len() / 2).map_or(1, |period| period.abs_diff(self.issue))
    }

    /// The rest of the season that is under way at `issue`, or else the whole of the next.
    pub fn after(record: &Record, issue: Period) -> Option<Self> {
        let horizon = issue + 2 * record.calendar.periods_a_year() as Period;
        let coming: Vec<Observation> =
            (issue + 1..horizon).filter_map(|period| record.observation(period)).collect();
        let season = coming.chunk_by(|a, b| a.season == b.season).next()?;
        let periods = season.iter().map(|observation| observation.period).collect();
        Some(Self { issue, season: season[0].season, periods })
    }
}

/// The spread of earlier seasons at each date of a season, in the response's own terms.
pub fn climatology(record: &Record, season: i32) -> Vec<(NaiveDate, Range)> {
    const NEAR_DAYS: usize = 10;
    let past: Vec<Observation> =
        record.observations().filter(|seen| seen.season < season).collect();
    let usual = |now: Observation| {
        let near = past.iter().filter(|seen| seen.day.abs_diff(now.day) <= NEAR_DAYS);
        let values = sorted(near.map(|seen| seen.value));
        (record.date(&now), Range::from_quantiles(|share| quantile(&values, share)))
    };
    let opening = record.calendar.period(record.months.opening(season));
    let year = opening..=opening + record.calendar.periods_a_year() as Period + 1;
    let in_season = year.filter_map(|period| record.observation(period));
    in_season.filter(|now| now.season == season).map(usual).collect()
}

/// The forecast of one week or month, in the response's own terms.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    /// The week or month.
    pub date: NaiveDate,
    /// Periods since the issue.
    pub lead: u32,
    /// The expected response.
    pub expected: f64,
    /// Its quantiles.
    pub range: Range,
    /// The seasonal cycle; zero where the response is an anomaly.
    pub normal: f64,
    /// For each past season, the outcome if the forecast errs as that season's hindcast did.
    analogues: Vec<(i32, f64)>,
}

impl Forecast {
    /// Forecasts one of the target's periods from earlier seasons. `None` if they are too few.
    pub fn new(record: &Record, method: Method, target: &Target, period: Period) -> Option<Self> {
        let lead = u32::try_from(period - target.issue).ok()?;
        let earlier = record.usable(lead).filter(|seen| seen.season < target.season);
        let cases = record.cases(lead, earlier);
        let training = Training::new(&cases, record.is_anomaly);
        if training.seasons().len() < FEWEST_SEASONS - 1 {
            return None;
        }
        let coming = record.cases(lead, record.observation(period)).pop()?;
        let anomaly = method.fit(&training)?.anomaly(&coming);
        let (errors, day) = (method.errors(&training)?, coming.observation.day);
        Some(Self {
            date: record.calendar.date(period),
            lead,
            expected: training.normal.restore(day, anomaly),
            range: errors.range(&training.normal, day, anomaly),
            normal: training.normal.at(day),
            analogues: errors.analogues(&training.normal, day, anomaly),
        })
    }
}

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
        let (mut past, later): (Vec<Observation>, Vec<Observation>) =
            record.observations().partition(|seen| seen.season < target.season);
        let normal = Normal::new(past.iter(), record.is_anomaly);
        let so_far: Vec<&Observation> =
            later.iter().filter(|seen| seen.period <= target.issue).collect();
        let count = (so_far.len() + forecasts.len()) as f64;
        let whole_season = |observed: &dyn Fn(&Observation) -> f64,
                            coming: fn(&Forecast) -> f64| {
            let values =
                so_far.iter().map(|seen| observed(seen)).chain(forecasts.iter().map(coming));
            values.sum::<f64>() / count
        };
        let expected = whole_season(&|seen| seen.value, |forecast| forecast.expected);
        let level = whole_season(&|seen| normal.at(seen.day), |forecast| forecast.normal);

        let share_to_come = forecasts.len() as f64 / count;
        let errors = mean_errors(forecasts);
        let outcomes =
            sorted(errors.iter().map(|error| normal.floored(expected + share_to_come * error)));
        // Where the season's start is unobserved, the same part of past seasons is the measure.
        let first = so_far.first().map_or(*target.periods.first()?, |seen| seen.period);
        let half_period = record.calendar.period_days() as usize / 2;
        let first_day = record.observation(first)?.day.saturating_sub(half_period);
        past.retain(|seen| seen.day >= first_day);
        let past_means =
            sorted(mean_anomalies(&past, &normal).iter().map(|anomaly| level + anomaly));
        if outcomes.is_empty() || past_means.is_empty() {
            return None;
        }
        let terciles = [1.0 / 3.0, 2.0 / 3.0].map(|share| quantile(&past_means, share));
        let widening = 1.0 + 2.0 / outcomes.len() as f64;
        Some(Self {
            expected,
            range: Range::from_quantiles(|share| {
                quantile(&outcomes, 0.5 + (share - 0.5) * widening)
            }),
            usual: mean(&past_means),
            terciles,
            chances: chances(&outcomes, terciles, share_to_come),
            observed_periods: so_far.len(),
        })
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
