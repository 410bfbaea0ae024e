//! The track record: each year's bounds, made from earlier years alone.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::forecaster::through;
use super::{Fits, Forecaster, Model, Record, total};
use crate::numerics::sample;
use crate::verification::scores::pinball_loss;
use crate::verification::{BlockMisses, Comparison, RangeCheck, RangeVerdict, TrackRecord};

/// The chance of exceeding the bound that is tested.
pub const PROBABILITY: f64 = 0.05;

/// The fewest recorded years before a year that is forecast.
pub const MIN_EARLIER_YEARS: usize = 15;

/// A comparison needs so many cases that the bound should be exceeded this often. With fewer, one
/// that is exceeded twice as often as it says escapes every miss in more than 1 record in 20, and
/// wins by being lower.
const FEWEST_EXPECTED_MISSES: f64 = 1.5;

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

/// What both methods said of one territory in one year, for a bound at any chance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    territory: usize,
    year: i32,
    observed: f64,
    mean: f64,
    published: Model,
    recommended: Model,
    earlier: Record,
}

impl Forecast {
    /// `record` holds the year's outcome, and `earlier` what was known before it.
    fn new(
        territory: usize,
        year: i32,
        record: &Record,
        earlier: Record,
        forecaster: &Forecaster,
    ) -> Option<Self> {
        if earlier.entries().len() < MIN_EARLIER_YEARS {
            return None;
        }
        Some(Self {
            territory,
            year,
            observed: record.area_in(year)?,
            mean: record.mean()?,
            published: Model::Published(Fits::new(&earlier).ok()?.best().distribution),
            recommended: Model::Recommended(forecaster.predict(&earlier).ok()?),
            earlier,
        })
    }

    /// The case of the bounds that are exceeded with `probability`.
    pub fn case(&self, probability: f64) -> Case {
        let Self { territory, year, observed, mean, .. } = *self;
        let bounds = ByMethod {
            published: self.published.at_risk(probability),
            recommended: self.recommended.at_risk(probability),
            percentile: benchmark(&self.earlier, probability),
        };
        Case { territory, year, bounds, observed, mean }
    }
}

/// The percentile of a record's years that is exceeded with `probability`, as a spreadsheet gives it.
pub fn benchmark(record: &Record, probability: f64) -> f64 {
    sample::quantile(&sample::sorted(record.areas()), 1.0 - probability)
}

/// The years in which some territory has enough earlier years to be forecast.
pub fn years(records: &[Record]) -> BTreeSet<i32> {
    let entries = records.iter().map(Record::entries);
    let late = entries.flat_map(|entries| entries.iter().skip(MIN_EARLIER_YEARS));
    late.map(|&(year, _)| year).collect()
}

/// The 5% bounds of [`forecasts`].
pub fn cases(records: &[Record], year: i32) -> Vec<Case> {
    let forecasts = forecasts(&Forecaster::as_of(records, year - 1), records, year);
    forecasts.iter().map(|forecast| forecast.case(PROBABILITY)).collect()
}

/// The 5% bounds of [`total_forecast`].
pub fn total_case(records: &[Record], year: i32) -> Option<Case> {
    Some(total_forecast(records, year)?.case(PROBABILITY))
}

/// Forecasts `year` for every territory that recorded it and can be fitted on its earlier years.
/// `forecaster` is the records' as of the year before.
pub fn forecasts(forecaster: &Forecaster, records: &[Record], year: i32) -> Vec<Forecast> {
    let forecast = |(territory, record): (usize, &Record)| {
        Forecast::new(territory, year, record, record.through(year - 1), forecaster)
    };
    records.iter().enumerate().filter_map(forecast).collect()
}

/// Forecasts the total of `year`, over the territories that were on record before it. The
/// forecast's territory is the position after the last record.
pub fn total_forecast(records: &[Record], year: i32) -> Option<Forecast> {
    let (earlier, known) = (through(records, year - 1), through(records, year));
    let members = total::members(&earlier);
    let sum = |all: &[Record]| total::sum(&Vec::from_iter(members.iter().map(|&at| &all[at])));
    let earlier = sum(&earlier);
    let forecaster = Forecaster::as_of(std::slice::from_ref(&earlier), year - 1);
    let forecast = Forecast::new(records.len(), year, &sum(&known), earlier, &forecaster)?;
    Some(Forecast { mean: sum(records).mean()?, ..forecast })
}

/// Judges one method's bounds at `probability` against the benchmark. Territories burn in the same
/// years, so each year is one block.
pub fn track_record(
    cases: &[Case],
    probability: f64,
    bound: impl Fn(ByMethod<f64>) -> f64,
) -> TrackRecord {
    let mut years: BTreeMap<i32, Vec<&Case>> = BTreeMap::new();
    for case in cases {
        years.entry(case.year).or_default().push(case);
    }
    let losses = |case: &&Case| {
        (
            loss(case, bound(case.bounds), probability),
            loss(case, case.bounds.percentile, probability),
        )
    };
    let is_miss = |case: &&Case| case.observed > bound(case.bounds);
    let fewest_cases = (FEWEST_EXPECTED_MISSES / probability.min(1.0 - probability)).round();
    let comparison = Comparison::of(years.values().map(|year| year.iter().map(losses).collect()));
    let misses = years.values().map(|year| year.iter().map(is_miss).collect());
    TrackRecord {
        comparison: comparison.map(|comparison| comparison.needing_cases(fewest_cases as usize)),
        ranges: RangeCheck::of(1.0 - probability, misses),
    }
}

/// The record's own years against a bound for the coming one, if they exceeded it more often than
/// chance allows. It needs no hindcast, and so serves records that are too short for one.
pub fn often_exceeded(record: &Record, bound: f64, probability: f64) -> Option<RangeCheck> {
    let years = record.areas().map(|area| BlockMisses::from_iter([area > bound]));
    RangeCheck::of(1.0 - probability, years)
        .filter(|check| check.verdict == RangeVerdict::TooNarrow)
}

fn loss(case: &Case, bound: f64, probability: f64) -> f64 {
    pinball_loss(1.0 - probability, bound, case.observed) / case.mean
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
    let losses = cases.iter().map(|case| loss(case, bound(&case.bounds), PROBABILITY));
    Score {
        cases: cases.len(),
        exceeded: cases.iter().filter(|case| case.observed > bound(&case.bounds)).count(),
        pinball_loss: losses.sum::<f64>() / cases.len() as f64,
    }
}
