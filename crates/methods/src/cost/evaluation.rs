//! Scoring forecasts of the total: the hindcast, and the paper's leave-one-out.

use nalgebra::{DMatrix, DVector};
use rand::Rng;
use serde::{Deserialize, Serialize};

use super::diagnostics::two_sided_p_value;
use super::{Draws, Equation, Estimation, Model, Recipe, Record, Region, System, Target, Yearly};
use crate::numerics::least_squares::LeastSquares;
use crate::numerics::{random, sample};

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
        let [q05, q25, q50, q75, q95] = [0.05, 0.25, 0.5, 0.75, 0.95].map(|p| total.quantile(p));
        let lines = known.regions.iter().map(|region| straight_line(region, target.year));
        Some(Self {
            year: target.year,
            forecast: predictive.point(),
            q05,
            q25,
            q50,
            q75,
            q95,
            moving_average: known.moving_average(target.last_known_year)?,
            trend: lines.sum::<Option<f64>>()?,
            observed,
        })
    }

    /// Whether the 90% interval held the cost.
    pub fn is_covered(&self) -> bool {
        (self.q05..=self.q95).contains(&self.observed)
    }
}

fn straight_line(region: &Region, year: i32) -> Option<f64> {
    let (offsets, costs): (Vec<f64>, Vec<f64>) =
        region.costs.iter().map(|(past, &cost)| (f64::from(past - year), cost)).unzip();
    let design = DMatrix::from_fn(costs.len(), 2, |row, power| offsets[row].powi(power as i32));
    Some(LeastSquares::fit(&design, &DVector::from_vec(costs)).ok()?.coefficients[0])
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

/// A 90% interval for 1 − RMSE / benchmark's RMSE, by resampling the years.
pub fn gain_interval(forecasts: &[Pair], benchmark: &[Pair], samples: Draws) -> Option<(f64, f64)> {
    let mut random = random::stream(samples.seed, "cost gain", &[]);
    let years = forecasts.len().min(benchmark.len()) as u32;
    let gain = |_| {
        let (mut own, mut other) = (0.0, 0.0);
        for _ in 0..years {
            let year = random.random_range(0..years) as usize;
            own += forecasts[year].squared_error();
            other += benchmark[year].squared_error();
        }
        1.0 - f64::sqrt(own / other)
    };
    let gains = sample::sorted((0..samples.count).map(gain));
    let (low, high) = (sample::quantile(&gains, 0.05), sample::quantile(&gains, 0.95));
    (years > 1 && (high - low).is_finite()).then_some((low, high))
}
