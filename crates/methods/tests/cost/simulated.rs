//! Records whose truth is known.

use fire_outlook_methods::cost::*;
use fire_outlook_methods::numerics::random::stream;
use rand::Rng;
use rand_distr::StandardNormal;

pub const FIRST_YEAR: i32 = 1950;
pub const DRAWS: Draws = Draws { count: 2000, seed: 1 };

/// What a simulated year's costs are made from.
pub struct Year {
    pub elapsed: f64,
    /// The standard normal predictors `x0`, `x1` and so on.
    pub x: Vec<f64>,
    /// Standard normal errors for the regions `a` and `b`, with a correlation of 0.6.
    pub errors: [f64; 2],
}

/// A record of `years` years and then one more, to forecast.
pub fn record(
    seed: u64,
    years: i32,
    predictors: usize,
    mut costs: impl FnMut(&Year) -> [f64; 2],
) -> Record {
    let mut random = stream(seed, "test", &[]);
    let mut normal = || random.sample::<f64, _>(StandardNormal);
    let predictor = |number| Predictor {
        name: format!("x{number}"),
        family: Family::Other,
        is_candidate: true,
        values: Yearly::new(),
    };
    let mut record = Record {
        regions: ["a", "b"]
            .map(|name| Region { name: name.to_owned(), costs: Yearly::new() })
            .into(),
        predictors: (0..predictors).map(predictor).collect(),
    };
    for elapsed in 0..=years {
        let (first, x) = (normal(), (0..predictors).map(|_| normal()).collect());
        let year =
            Year { elapsed: elapsed.into(), x, errors: [first, 0.6 * first + 0.8 * normal()] };
        for (region, cost) in record.regions.iter_mut().zip(costs(&year)) {
            region.costs.insert(FIRST_YEAR + elapsed, cost);
        }
        for (predictor, value) in record.predictors.iter_mut().zip(year.x) {
            predictor.values.insert(FIRST_YEAR + elapsed, value);
        }
    }
    record
}

/// One linear region and one log-linear, as in [`TRUE_EQUATIONS`].
pub fn linear_and_log(Year { elapsed, x, errors }: &Year) -> [f64; 2] {
    [
        500.0 + 10.0 * elapsed + 80.0 * x[0] + 100.0 * errors[0],
        (4.5 + 0.02 * elapsed - 0.3 * x[1] + 0.3 * errors[1]).exp(),
    ]
}

pub const TRUE_EQUATIONS: [&str; 2] = ["a ~ year + x0", "log(b) ~ year + x1"];

pub fn equations(lines: &[&str]) -> Vec<Equation> {
    lines.iter().map(|line| line.parse().expect("an equation")).collect()
}

pub fn published(lines: &[&str]) -> Recipe {
    Recipe::Published { equations: equations(lines), estimation: Estimation::default() }
}

/// The forecast that follows so many known years.
pub fn after(years: i32) -> Target {
    Lead::Fall.target(FIRST_YEAR + years)
}

/// The hindcast of the last year of each of many records.
pub fn trials(
    count: u64,
    years: i32,
    recipe: &Recipe,
    record: impl Fn(u64) -> Record,
) -> Vec<Hindcast> {
    let trial = |seed| Hindcast::new(&record(seed), recipe, after(years), Draws { seed, ..DRAWS });
    (0..count).map(|seed| trial(seed).expect("a forecast")).collect()
}

pub fn coverage(trials: &[Hindcast]) -> f64 {
    trials.iter().filter(|trial| trial.is_covered()).count() as f64 / trials.len() as f64
}

pub fn rmse(trials: &[Hindcast], forecast: fn(&Hindcast) -> f64) -> f64 {
    let squares: f64 = trials.iter().map(|trial| (forecast(trial) - trial.observed).powi(2)).sum();
    (squares / trials.len() as f64).sqrt()
}
