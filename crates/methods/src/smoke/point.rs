//! A prediction beside what happened, and the scores of many.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::errors::Range;
use super::record::{Observation, Record, Training};
use crate::numerics::sample::{mean, variance};
use crate::verification::scores::gain;

/// A prediction beside what happened, in the response's own terms.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    /// The week or month.
    pub date: NaiveDate,
    /// The year in which its season starts.
    pub season: i32,
    /// The response.
    pub observed: f64,
    /// The expected response.
    pub forecast: f64,
    /// The benchmark: the mean of the seasons that the model saw.
    pub climatology: f64,
    /// Their seasonal cycle; zero where the response is an anomaly.
    pub normal: f64,
    /// The forecast's quantiles, where they were asked for.
    pub range: Option<Range>,
}

/// Sets observations, each with its expected response, beside the climatology of `training`.
pub(super) fn points(
    record: &Record,
    training: &Training,
    predictions: impl IntoIterator<Item = (Observation, f64)>,
) -> Vec<Point> {
    let (normal, mean_anomaly) = (&training.normal, mean(&training.anomalies));
    let point = |(seen, forecast): (Observation, f64)| Point {
        date: record.date(&seen),
        season: seen.season,
        observed: seen.value,
        forecast,
        climatology: normal.restore(seen.day, mean_anomaly),
        normal: normal.at(seen.day),
        range: None,
    };
    predictions.into_iter().map(point).collect()
}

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
        let is_inside = |point: &&Point| Some(f64::from(point.range?.holds(point.observed)));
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

/// The sums of squared errors of the forecasts and of climatology.
pub(super) fn squared_errors<'a>(points: impl IntoIterator<Item = &'a Point>) -> [f64; 2] {
    points.into_iter().fold([0.0; 2], |[ours, benchmark], point| {
        let square = |prediction: f64| (point.observed - prediction).powi(2);
        [ours + square(point.forecast), benchmark + square(point.climatology)]
    })
}
