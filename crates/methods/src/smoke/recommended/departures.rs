//! The scale on which the response is forecast: its departure from the seasonal cycle, in units of
//! the usual departure at that time of year. An amount first has its eighth root taken.

use crate::numerics::sample::mean;
use crate::smoke::calendar::Period;
use crate::smoke::profile::Profile;
use crate::smoke::record::{Observation, Record};

/// Added to an amount, as a share of its mean in season, so that no fire and next to none are alike.
const OFFSET_SHARE: f64 = 0.02;
const CYCLE_WIDTH_DAYS: f64 = 14.0;
/// An anomaly's cycle is already out, so only a broad remainder is looked for.
const ANOMALY_CYCLE_WIDTH_DAYS: f64 = 45.0;
const SIZE_WIDTH_DAYS: f64 = 21.0;
/// A small fire in a month that seldom has any must not look like a great one, so the usual
/// departure is never taken as less than this share of that in season.
const SMALLEST_SIZE_SHARE: f64 = 0.3;
/// Departures below this share of the level are rounding errors.
const ROUNDING_SHARE: f64 = 1e-9;
/// The standard deviation of a normal law over its mean absolute deviation, √(π/2).
const DEVIATIONS_PER_MEAN_SIZE: f64 = 1.25;

/// An eighth root evens out the skew of burnt areas almost as a logarithm does. It is kinder to
/// zeros, and the way back does not turn a high forecast into an absurd one.
#[derive(Clone, Copy)]
enum Transform {
    Identity,
    EighthRoot { offset: f64 },
}

impl Transform {
    fn apply(self, value: f64) -> f64 {
        match self {
            Self::Identity => value,
            Self::EighthRoot { offset } => (value.max(0.0) + offset).sqrt().sqrt().sqrt(),
        }
    }

    fn undo(self, root: f64) -> f64 {
        match self {
            Self::Identity => root,
            Self::EighthRoot { offset } => (root.max(0.0).powi(8) - offset).max(0.0),
        }
    }
}

/// The way between the response and its departures.
pub struct Departures {
    transform: Transform,
    /// Both by day of the fire year.
    cycle: Profile,
    size: Profile,
}

impl Departures {
    /// Learns from the fire years of the `training` observations, in and out of season.
    pub fn fit(record: &Record, training: &[Observation], is_amount: bool) -> Self {
        let level = mean(&training.iter().map(|seen| seen.value.abs()).collect::<Vec<_>>());
        let transform = if is_amount {
            Transform::EighthRoot { offset: OFFSET_SHARE * level }
        } else {
            Transform::Identity
        };
        let mut points = Vec::new();
        for (period, value) in record.response.known() {
            let (season, day) = record.months.fire_year(record.calendar.date(period));
            if training.binary_search_by_key(&season, |seen| seen.season).is_ok() {
                points.push((day, transform.apply(value)));
            }
        }
        let width = if record.is_anomaly { ANOMALY_CYCLE_WIDTH_DAYS } else { CYCLE_WIDTH_DAYS };
        let cycle = Profile::new(points.iter().copied(), width);
        let size_of = |&(day, value): &(usize, f64)| (day, (value - cycle.at(day)).abs());
        let in_season = |seen: &Observation| {
            size_of(&(day_of(record, seen.period), transform.apply(seen.value))).1
        };
        let usual_size = mean(&training.iter().map(in_season).collect::<Vec<_>>());
        let smallest =
            (SMALLEST_SIZE_SHARE * usual_size).max(ROUNDING_SHARE * transform.apply(level));
        let smallest = if smallest > 0.0 { smallest } else { 1.0 };
        let size = Profile::new(points.iter().map(size_of), SIZE_WIDTH_DAYS).at_least(smallest);
        Self { transform, cycle, size }
    }

    /// The scale in one period.
    pub fn at(&self, record: &Record, period: Period) -> LocalScale {
        let day = day_of(record, period);
        LocalScale {
            transform: self.transform,
            cycle: self.cycle.at(day),
            deviation: DEVIATIONS_PER_MEAN_SIZE * self.size.at(day),
        }
    }
}

fn day_of(record: &Record, period: Period) -> usize {
    record.months.fire_year(record.calendar.date(period)).1
}

/// The scale at one time of year. An *anomaly* here is on the transformed scale.
#[derive(Clone, Copy)]
pub struct LocalScale {
    transform: Transform,
    cycle: f64,
    /// The usual size of anomalies. An anomaly over it is a departure.
    pub deviation: f64,
}

impl LocalScale {
    pub fn anomaly(self, value: f64) -> f64 {
        self.transform.apply(value) - self.cycle
    }

    /// The response that has this anomaly.
    pub fn restore(self, anomaly: f64) -> f64 {
        self.transform.undo(self.cycle + anomaly)
    }
}
