//! Simulated records whose truth is known.

use chrono::{NaiveDate, Weekday};
use fire_outlook_methods::numerics::random::stream;
use fire_outlook_methods::smoke::simulate::Simulation;
use fire_outlook_methods::smoke::{Calendar, Months, Period, Record, Timeline};
use rand::Rng;
use rand_distr::StandardNormal;

pub const WEEKLY: Calendar = Calendar::Weekly(Weekday::Wed);

pub fn date(year: i32, month: u32, day: u32) -> NaiveDate {
    NaiveDate::from_ymd_opt(year, month, day).expect("a real date")
}

/// Carbon monoxide from 2001 to 2019, which follows its indices as closely as `coupling` says.
pub fn smoky(seed: u64, coupling: f64) -> Record {
    let Simulation { response, indices } =
        Simulation::new(seed, date(2001, 1, 1), date(2019, 12, 31), coupling);
    Record {
        calendar: WEEKLY,
        months: Months::SEPTEMBER_TO_DECEMBER,
        response: Timeline::averaged(WEEKLY, &response),
        is_anomaly: false,
        indices: indices.iter().map(|index| Timeline::index(WEEKLY, index)).collect(),
    }
}

/// The same indices, and an anomaly that is `truth` plus white noise. `truth` is given a way to
/// look up an index at a lag.
pub fn planted(
    seed: u64,
    noise: f64,
    truth: impl Fn(&dyn Fn(usize, Period) -> f64) -> f64,
) -> Record {
    let record = smoky(seed, 0.0);
    let mut random = stream(seed, "planted noise", &[]);
    let response = rewritten(&record.response, |period, _| {
        let error: f64 = random.sample(StandardNormal);
        truth(&|index, lag| record.indices[index].at(period - lag)) + noise * error
    });
    Record { response, is_anomaly: true, ..record }
}

/// A weekly timeline with each known value replaced. NaN removes it.
pub fn rewritten(timeline: &Timeline, mut value: impl FnMut(Period, f64) -> f64) -> Timeline {
    let points = timeline.known().map(|(period, old)| (WEEKLY.date(period), value(period, old)));
    Timeline::averaged(WEEKLY, &points.collect::<Vec<_>>())
}
