//! Scoring forecasts of the total: the hindcast, and the paper's leave-one-out.

use serde::{Deserialize, Serialize};

use super::diagnostics::two_sided_p_value;
use super::predictive::{Margin, knots};
use super::{
    Benchmark, Distribution, Draws, Equation, Estimation, Model, Recipe, Record, System, Target,
    Yearly,
};
use crate::numerics::{normal, sample};
use crate::verification::{Bootstrap, percentile_interval};

/// The levels of the quantiles that a hindcast keeps.
const LEVELS: [f64; 5] = [0.05, 0.25, 0.5, 0.75, 0.95];

/// One past year's total, forecast from earlier years alone.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hindcast {
    /// The fiscal year.
    pub year: i32,
    /// The point forecast.
    pub forecast: f64,
    /// The 5% quantile.
    pub q05: f64,
    /// The 25% quantile.
    pub q25: f64,
    /// The median.
    pub q50: f64,
    /// The 75% quantile.
    pub q75: f64,
    /// The 95% quantile.
    pub q95: f64,
    /// The mean of the last ten known years.
    pub moving_average: f64,
    /// The sum of a least-squares line through each region's known years.
    pub trend: f64,
    /// What the year cost.
    pub observed: f64,
}

impl Hindcast {
    /// Selects, fits and simulates afresh. Gives `None` if that fails or the total is unknown.
    pub fn new(record: &Record, recipe: &Recipe, target: Target, draws: Draws) -> Option<Self> {
        let observed = record.total(target.year)?;
        let known = record.until(target.last_known_year);
        let predictive = Model::fit(&known, recipe, target).ok()?.predictive;
        let total = predictive.total(draws);
        let [q05, q25, q50, q75, q95] = LEVELS.map(|p| total.quantile(p));
        Some(Self {
            year: target.year,
            forecast: predictive.point(),
            q05,
            q25,
            q50,
            q75,
            q95,
            moving_average: Benchmark::MovingAverage.point(&known, target)?,
            trend: Benchmark::Trend.point(&known, target)?,
            observed,
        })
    }

    /// The forecast's distribution, rebuilt from its quantiles: on each side of the median, the
    /// cost is a parabola in the normal score. A mean CRPS is then within 1% of that of the draws.
    pub fn distribution(&self) -> Distribution {
        let [near, far] = [LEVELS[3], LEVELS[4]].map(normal::quantile);
        // The distance from the median, which stops growing where the parabola would turn back.
        let distance = |score: f64, quartile: f64, end: f64| {
            let [inner, outer] = [(quartile - self.q50).abs() / near, (end - self.q50).abs() / far];
            let curvature = (outer - inner) / (far - near);
            let slope = inner - curvature * near;
            let score = if curvature < 0.0 { score.min(-0.5 * slope / curvature) } else { score };
            (score * (slope + curvature * score)).max(0.0)
        };
        let floor = if self.q05 >= 0.0 { 0.0 } else { f64::NEG_INFINITY };
        let cost = |score: f64| {
            if score < 0.0 {
                (self.q50 - distance(-score, self.q25, self.q05)).max(floor)
            } else {
                self.q50 + distance(score, self.q75, self.q95)
            }
        };
        Margin::Curve(knots().map(cost).collect()).distribution()
    }

    /// Whether the 90% interval held the cost.
    pub fn is_covered(&self) -> bool {
        (self.q05..=self.q95).contains(&self.observed)
    }
}

/// Each year's total from the system refitted without that year, its terms fixed.
///
/// This is the paper's test. It flatters, since the terms were chosen with every year in view.
pub fn leave_one_out(equations: &[Equation], record: &Record, estimation: Estimation) -> Yearly {
    let forecast = |year| {
        let system = System::fit_without(Some(year), equations, record, estimation).ok()?;
        Some((year, system.predictive(record, year).ok()?.point()))
    };
    record.years().into_iter().filter_map(forecast).collect()
}

/// A forecast and its outcome.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    /// The forecast.
    pub forecast: f64,
    /// What the year cost.
    pub observed: f64,
    /// What the year before cost, where that is known.
    pub previous: Option<f64>,
}

impl Pair {
    fn squared_error(&self) -> f64 {
        (self.forecast - self.observed).powi(2)
    }
}

/// The measures of the paper's Table 5. One that has no years to go on is NaN.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Scores {
    /// The root mean square error.
    pub rmse: f64,
    /// The mean absolute error as a share of the cost, over the years that cost something.
    pub mape: f64,
    /// The share of years in which the forecast and the cost lay on the same side of the year before.
    pub direction: f64,
}

impl Scores {
    /// Scores some forecasts.
    pub fn new(pairs: &[Pair]) -> Self {
        let mean = |value: &dyn Fn(&Pair) -> Option<f64>| {
            sample::mean(&pairs.iter().filter_map(value).collect::<Vec<_>>())
        };
        Self {
            rmse: mean(&|pair| Some(pair.squared_error())).sqrt(),
            mape: mean(&|pair| {
                (pair.observed != 0.0).then(|| (pair.forecast / pair.observed - 1.0).abs())
            }),
            direction: mean(&|pair| {
                let previous = pair.previous?;
                Some(f64::from((pair.forecast > previous) == (pair.observed > previous)))
            }),
        }
    }
}

/// The two-sided p value for equal accuracy of two forecasts of the same years.
///
/// It is Diebold and Mariano's test on squared errors, with the small-sample correction of Harvey,
/// Leybourne and Newbold. One step ahead, that is a paired t test.
pub fn difference_p_value(first: &[Pair], second: &[Pair]) -> f64 {
    let differences: Vec<f64> =
        first.iter().zip(second).map(|(a, b)| a.squared_error() - b.squared_error()).collect();
    let standard_error = (sample::variance(&differences) / differences.len() as f64).sqrt();
    let t = sample::mean(&differences) / standard_error;
    two_sided_p_value(t, differences.len().saturating_sub(1))
}

/// A plain 90% interval for 1 − RMSE / benchmark's RMSE, by resampling the years. The verdict has
/// an interval of its own; see [`Skill`](super::Skill).
pub fn gain_interval(forecasts: &[Pair], benchmark: &[Pair], samples: Draws) -> Option<(f64, f64)> {
    let squares = |(own, other): (&Pair, &Pair)| [own.squared_error(), other.squared_error()];
    let years: Vec<[f64; 2]> = forecasts.iter().zip(benchmark).map(squares).collect();
    let gain = |years: &[[f64; 2]]| {
        let [own, other] = [0, 1].map(|side| years.iter().map(|year| year[side]).sum::<f64>());
        1.0 - f64::sqrt(own / other)
    };
    let bootstrap = Bootstrap { samples: samples.count as u32, seed: samples.seed };
    let (low, high) = percentile_interval(&years, bootstrap, "cost gain", gain)?;
    (years.len() > 1 && (high - low).is_finite()).then_some((low, high))
}
