//! What a run of hindcasts says of the outlook, against each benchmark.

use super::{Benchmark, Hindcast, Record, Target};
use crate::numerics::sample;
use crate::verification::{BlockLosses, BlockMisses, Comparison, RangeCheck, TrackRecord};

/// The range that is judged: the one that the answer gives.
const RANGE_LEVEL: f64 = 0.9;
/// An error below this share of the cost is rounding. Costs that never change would otherwise get
/// a verdict on their last digits.
const ROUNDING_SHARE: f64 = 1e-8;

/// How the outlook did against both benchmarks. Each year is one case, and one block.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Skill {
    /// The verdict, which is on the RMSE against the ten-year average, and the 90% range's record.
    pub track_record: TrackRecord,
    /// The outlook's own distributions, in the years in which both benchmarks have one too.
    pub forecast: DistributionScores,
    /// Against the ten-year average.
    pub moving_average: BenchmarkSkill,
    /// Against the bare trend.
    pub trend: BenchmarkSkill,
}

/// The outlook against one benchmark.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct BenchmarkSkill {
    /// The outlook's gain in the error of its point forecast.
    pub rmse: Option<Comparison>,
    /// Its gain in the score of its whole distribution.
    pub crps: Option<Comparison>,
    /// How the benchmark's own distributions did.
    pub scores: DistributionScores,
}

/// How one forecaster's distributions did. The means of no years are NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct DistributionScores {
    /// The mean continuous ranked probability score, in money.
    pub crps: f64,
    /// The mean width of the 90% range.
    pub range_width: f64,
    /// The record of that range.
    pub ranges: Option<RangeCheck>,
}

/// One distribution, beside what the year cost.
#[derive(Clone, Copy)]
struct Case {
    crps: f64,
    low: f64,
    high: f64,
    observed: f64,
}

impl Skill {
    /// Judges hindcasts, in order of year, that were each made `years_ahead` of their last cost.
    pub fn new(record: &Record, hindcasts: &[Hindcast], years_ahead: i32) -> Self {
        let (mut own, mut averages, mut trends) = (Vec::new(), Vec::new(), Vec::new());
        let all: Vec<Case> = hindcasts.iter().map(Case::of_hindcast).collect();
        for (past, &own_case) in hindcasts.iter().zip(&all) {
            let target = Target { year: past.year, last_known_year: past.year - years_ahead };
            let case = |benchmark| Case::of_benchmark(benchmark, record, target, past.observed);
            if let Some(average) = case(Benchmark::MovingAverage)
                && let Some(trend) = case(Benchmark::Trend)
            {
                own.push(own_case);
                averages.push(average);
                trends.push(trend);
            }
        }
        let against = |point: fn(&Hindcast) -> f64, cases: &[Case]| BenchmarkSkill {
            rmse: Comparison::of_squared_errors(hindcasts.iter().map(|past| {
                let square = |value: f64| loss(value - past.observed, past.observed).powi(2);
                BlockLosses::from_iter([(square(past.forecast), square(point(past)))])
            })),
            crps: Comparison::of(own.iter().zip(cases).map(|(own, other)| {
                let crps = |case: &Case| loss(case.crps, case.observed);
                BlockLosses::from_iter([(crps(own), crps(other))])
            })),
            scores: DistributionScores::of(cases),
        };
        let moving_average = against(|past| past.moving_average, &averages);
        let ranges = range_check(&all);
        Self {
            track_record: TrackRecord { comparison: moving_average.rmse, ranges },
            forecast: DistributionScores::of(&own),
            moving_average,
            trend: against(|past| past.trend, &trends),
        }
    }
}

impl DistributionScores {
    fn of(cases: &[Case]) -> Self {
        let mean = |of: fn(&Case) -> f64| sample::mean(&Vec::from_iter(cases.iter().map(of)));
        Self {
            crps: mean(|case| case.crps),
            range_width: mean(|case| case.high - case.low),
            ranges: range_check(cases),
        }
    }
}

impl Case {
    fn of_hindcast(past: &Hindcast) -> Self {
        let crps = past.distribution().crps(past.observed);
        Self { crps, low: past.q05, high: past.q95, observed: past.observed }
    }

    fn of_benchmark(
        benchmark: Benchmark,
        record: &Record,
        target: Target,
        observed: f64,
    ) -> Option<Self> {
        let distribution = benchmark.distribution(record, target)?;
        let [low, high] = [0.05, 0.95].map(|level| distribution.quantile(level));
        Some(Self { crps: distribution.crps(observed), low, high, observed })
    }

    fn is_miss(self) -> bool {
        let outside = (self.low - self.observed).max(self.observed - self.high).max(0.0);
        loss(outside, self.observed) > 0.0
    }
}

fn range_check(cases: &[Case]) -> Option<RangeCheck> {
    RangeCheck::of(RANGE_LEVEL, cases.iter().map(|case| BlockMisses::from_iter([case.is_miss()])))
}

/// The size of an error, or zero where it is only rounding.
fn loss(error: f64, observed: f64) -> f64 {
    if error.abs() <= ROUNDING_SHARE * observed.abs() { 0.0 } else { error.abs() }
}
