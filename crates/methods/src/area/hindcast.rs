//! The track record: each year's 1-in-20 bound, made from earlier years alone.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Fits, Model, Pool, Record, total};
use crate::numerics::sample;

/// The chance of exceeding the bound that is tested.
pub const PROBABILITY: f64 = 0.05;

/// The fewest recorded years before a year that is forecast.
pub const MIN_EARLIER_YEARS: usize = 15;

/// One value for each way of setting the bound.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ByMethod<T> {
    /// The paper's method.
    pub published: T,
    /// The recommended method.
    pub recommended: T,
    /// The benchmark: the 95th percentile of the earlier years, as a spreadsheet gives it.
    pub percentile: T,
}

/// One territory in one year.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Case {
    /// The territory's position among the records.
    pub territory: usize,
    /// The year forecast.
    pub year: i32,
    /// The bounds set before that year.
    pub bounds: ByMethod<f64>,
    /// What burned.
    pub observed: f64,
    /// The territory's mean over its whole record. It scales the loss and enters no forecast.
    pub mean: f64,
}

/// The years in which some territory has enough earlier years to be forecast.
pub fn years(records: &[Record]) -> BTreeSet<i32> {
    let entries = records.iter().map(Record::entries);
    let late = entries.flat_map(|entries| entries.iter().skip(MIN_EARLIER_YEARS));
    late.map(|&(year, _)| year).collect()
}

/// Forecasts `year` for every territory that recorded it and can be fitted on its earlier years.
pub fn cases(records: &[Record], year: i32) -> Vec<Case> {
    let earlier: Vec<Record> = records.iter().map(|all| all.through(year - 1)).collect();
    let pool = Pool::learn(&earlier);
    let case = |(territory, (record, earlier)): (usize, (&Record, &Record))| {
        Some(Case {
            territory,
            year,
            observed: record.area_in(year)?,
            bounds: bounds(earlier, &pool)?,
            mean: record.mean()?,
        })
    };
    let territories = records.iter().zip(&earlier).enumerate();
    territories.filter_map(case).collect()
}

/// Forecasts the total of `year`, over the territories that were on record before it. The case's
/// territory is the position after the last record.
pub fn total_case(records: &[Record], year: i32) -> Option<Case> {
    let through = |year| Vec::from_iter(records.iter().map(|all| all.through(year)));
    let (earlier, known) = (through(year - 1), through(year));
    let members = total::members(&earlier);
    let sum = |all: &[Record]| total::sum(&Vec::from_iter(members.iter().map(|&at| &all[at])));
    let (earlier, known) = (sum(&earlier), sum(&known));
    Some(Case {
        territory: records.len(),
        year,
        observed: known.area_in(year)?,
        bounds: bounds(&earlier, &Pool::learn([&earlier]))?,
        mean: sum(records).mean()?,
    })
}

fn bounds(earlier: &Record, pool: &Pool) -> Option<ByMethod<f64>> {
    if earlier.entries().len() < MIN_EARLIER_YEARS {
        return None;
    }
    let published = Model::Published(Fits::new(earlier).ok()?.best().distribution);
    let recommended = Model::Recommended(pool.predict(earlier).ok()?);
    Some(ByMethod {
        published: published.at_risk(PROBABILITY),
        recommended: recommended.at_risk(PROBABILITY),
        percentile: sample::quantile(&sample::sorted(earlier.areas()), 1.0 - PROBABILITY),
    })
}

/// How a bound did over many cases.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Score {
    /// The number of cases.
    pub cases: usize,
    /// In how many more burned than the bound.
    pub exceeded: usize,
    /// The mean of max(0.95 (y − q), 0.05 (q − y)) / ȳ, for area y, bound q and the territory's
    /// mean ȳ. The true 95th percentile has the least expected loss.
    pub pinball_loss: f64,
}

impl Score {
    /// The share of cases in which the bound was exceeded.
    pub fn exceeded_share(&self) -> f64 {
        self.exceeded as f64 / self.cases as f64
    }
}

/// Scores each method, if there is any case.
pub fn scores(cases: &[Case]) -> Option<ByMethod<Score>> {
    (!cases.is_empty()).then(|| ByMethod {
        published: score(cases, |bounds| bounds.published),
        recommended: score(cases, |bounds| bounds.recommended),
        percentile: score(cases, |bounds| bounds.percentile),
    })
}

fn score(cases: &[Case], bound: fn(&ByMethod<f64>) -> f64) -> Score {
    let excess = |case: &Case| (case.observed - bound(&case.bounds)) / case.mean;
    let excesses = || cases.iter().map(excess);
    let loss = |excess: f64| (excess * (1.0 - PROBABILITY)).max(-excess * PROBABILITY);
    Score {
        cases: cases.len(),
        exceeded: excesses().filter(|&excess| excess > 0.0).count(),
        pinball_loss: excesses().map(loss).sum::<f64>() / cases.len() as f64,
    }
}
