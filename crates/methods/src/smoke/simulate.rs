//! Simulated climate indices and the smoke that they drive, for examples and tests.

use std::f64::consts::TAU;

use chrono::{Datelike, NaiveDate, Weekday};
use rand::Rng;
use rand_distr::StandardNormal;

use super::{Calendar, Period};
use crate::numerics::random::stream;

const CALENDAR: Calendar = Calendar::Weekly(Weekday::Wed);
/// Indices start this long before the response, so that its first season has all its lags.
const HEAD_START_WEEKS: usize = 110;
/// Burning peaks in the middle of October.
const PEAK_DAY: f64 = 288.0;

/// Values by ascending date.
pub type Dated = Vec<(NaiveDate, f64)>;

/// A weekly record of a region that burns from September to December.
#[derive(Clone, Debug)]
pub struct Simulation {
    /// Carbon monoxide in parts per billion, with its seasonal cycle and a few missing weeks.
    pub response: Dated,
    /// A slow Pacific index that drives drought, a faster Indian Ocean one that adds to it, an
    /// Atlantic one with no effect, and cloudiness, which follows the Pacific and the weather.
    pub indices: [Dated; 4],
}

impl Simulation {
    /// Simulates the weeks from `first` to `last`. With `coupling` 1 the indices explain about
    /// half of the anomalies' variance, and with 0 nothing.
    pub fn new(seed: u64, first: NaiveDate, last: NaiveDate, coupling: f64) -> Self {
        let start = CALENDAR.period(first) - HEAD_START_WEEKS as Period;
        let dates: Vec<NaiveDate> =
            (start..=CALENDAR.period(last)).map(|week| CALENDAR.date(week)).collect();
        let noise = |identity, memory_weeks| red_noise(seed, identity, memory_weeks, dates.len());
        let pacific = noise(0, 40.0);
        let indian = mix(&pacific, 0.4, &noise(1, 16.0));
        let cloudiness = mix(&pacific, -0.4, &noise(2, 2.0));
        let (weather, background) = (noise(3, 4.0), noise(4, 6.0));

        let mut random = stream(seed, "smoke gaps", &[]);
        let carbon_monoxide = |week: usize| {
            let recent = |index: &[f64], weeks: usize| {
                index[week - weeks..week].iter().sum::<f64>() / weeks as f64
            };
            let drought = 0.5 * recent(&pacific, 16) + 0.25 * recent(&indian, 8)
                - 0.1 * recent(&cloudiness, 2);
            let angle = TAU * (f64::from(dates[week].ordinal()) - PEAK_DAY) / 365.25;
            let burning = 26.0 * libm::exp(3.5 * (libm::cos(angle) - 1.0));
            let fires = burning * libm::exp(coupling * drought + 0.3 * weather[week]);
            (dates[week], 78.0 + fires + 3.0 * background[week])
        };
        let observed = (HEAD_START_WEEKS..dates.len()).filter(|_| random.random_bool(0.97));
        let response = observed.map(carbon_monoxide).collect();
        let dated = |values: Vec<f64>| dates.iter().copied().zip(values).collect();
        Self { response, indices: [pacific, indian, noise(5, 20.0), cloudiness].map(dated) }
    }
}

/// A first-order autoregression with unit variance.
fn red_noise(seed: u64, identity: u64, memory_weeks: f64, weeks: usize) -> Vec<f64> {
    let mut random = stream(seed, "smoke simulation", &[identity]);
    let mut draw = || -> f64 { random.sample(StandardNormal) };
    let persistence = libm::exp(-1.0 / memory_weeks);
    let innovation = (1.0 - persistence * persistence).sqrt();
    let first = draw();
    let next = |previous: &f64| Some(persistence * previous + innovation * draw());
    std::iter::successors(Some(first), next).take(weeks).collect()
}

/// A series with unit variance and the given correlation with `shared`.
fn mix(shared: &[f64], correlation: f64, own: &[f64]) -> Vec<f64> {
    let rest = (1.0 - correlation * correlation).sqrt();
    shared.iter().zip(own).map(|(shared, own)| correlation * shared + rest * own).collect()
}
