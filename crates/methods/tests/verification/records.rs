//! Simulated hindcasts of each outlook's kind, whose true skill is known.

use fire_outlook_methods::numerics::normal;
use fire_outlook_methods::numerics::random::Random;
use fire_outlook_methods::verification::scores::{pinball_loss, sample_crps};
use fire_outlook_methods::verification::{BlockLosses, BlockMisses, Comparison, RangeCheck};
use rand::Rng;
use rand_distr::StandardNormal;

/// What a simulated forecast is truly worth.
#[derive(Clone, Copy, PartialEq)]
pub enum Truth {
    /// It differs from the benchmark, with the same expected loss. That is the hardest to tell.
    Level,
    ClearlyBetter,
}

/// A standard normal series in which each value keeps `memory` of the one before.
fn series(length: usize, memory: f64, random: &mut Random) -> Vec<f64> {
    let mut value: f64 = random.sample(StandardNormal);
    let mut next = |_| {
        let shock: f64 = random.sample(StandardNormal);
        value = memory * value + (1.0 - memory * memory).sqrt() * shock;
        value
    };
    (0..length).map(&mut next).collect()
}

/// The benchmark N(0, 1), and a forecast from a signal that has the given correlation with the
/// outcome. The level one has a weak signal and doubles it, which exactly undoes its worth.
fn forecasts(truth: Truth, correlation: f64, signals: &[f64], noise: &[f64]) -> BlockLosses {
    let (correlation, slope, spread) = match truth {
        Truth::Level => (0.2, 0.4, 1.0),
        Truth::ClearlyBetter => (correlation, correlation, (1.0 - correlation.powi(2)).sqrt()),
    };
    let scores: [f64; 11] =
        std::array::from_fn(|rank| normal::quantile((rank as f64 + 0.5) / 11.0));
    let case = |(signal, noise): (&f64, &f64)| {
        let observed = correlation * signal + (1.0 - correlation.powi(2)).sqrt() * noise;
        let members = scores.map(|score| slope * signal + spread * score);
        (sample_crps(&members, observed), sample_crps(&scores, observed))
    };
    signals.iter().zip(noise).map(case).collect()
}

/// Fourteen months of daily forecasts, of weather that lasts for days. The true gain is 20%.
pub fn weather(truth: Truth, random: &mut Random) -> Option<Comparison> {
    let [signals, noise] = [(); 2].map(|()| series(14 * 30, 0.7, random));
    let months = signals.chunks(30).zip(noise.chunks(30));
    Comparison::of(months.map(|(signals, noise)| forecasts(truth, 0.6, signals, noise)))
}

/// Eighteen seasons of sixteen weeks, each with nearly one signal. The true gain is 29%.
pub fn smoke(truth: Truth, random: &mut Random) -> Option<Comparison> {
    Comparison::of((0..18).map(|_| {
        let [signals, noise] = [0.95, 0.8].map(|memory| series(16, memory, random));
        forecasts(truth, 0.7, &signals, &noise)
    }))
}

/// Nineteen years of skewed costs, against an average whose error lasts for years. The clearly
/// better forecast follows a trend that the average lags, for a true gain of 39%.
pub fn cost(truth: Truth, random: &mut Random) -> Option<Comparison> {
    let [shocks, own, average] = [0.0, 0.5, 0.7].map(|memory| series(19, memory, random));
    let (lag, error) = if truth == Truth::Level { (0.0, 0.3) } else { (0.6, 0.1) };
    Comparison::of_squared_errors((0..19).map(|year| {
        let surprise = (0.4 * shocks[year]).exp() - 0.08_f64.exp();
        let errors = [error * own[year], error * average[year] - lag];
        let [own, average] = errors.map(|error| (surprise - error).powi(2));
        BlockLosses::from_iter([(own, average)])
    }))
}

/// The lognormal areas of twenty territories in one year, which share a third of their variance.
fn areas(random: &mut Random) -> Vec<f64> {
    let shared = series(1, 0.0, random)[0];
    let area = |own: f64| (0.33_f64.sqrt() * shared + 0.67_f64.sqrt() * own).exp();
    series(20, 0.0, random).into_iter().map(area).collect()
}

/// Twenty years of bounds. The level one is too low and its benchmark too high, so it wins most
/// years by a little and loses a few by much. The right one faces a benchmark that is a third of
/// what it should be, as the percentile of a fast rising record is, for a true gain of 44%.
pub fn area(truth: Truth, random: &mut Random) -> Option<Comparison> {
    match truth {
        Truth::Level => bounds(bound_as_costly_as(8.0), 8.0, random),
        Truth::ClearlyBetter => right_bound_against(1.0 / 3.0, random),
    }
}

/// The right bound, against one that is `factor` times as high.
pub fn right_bound_against(factor: f64, random: &mut Random) -> Option<Comparison> {
    let right = normal::quantile(0.95).exp();
    bounds(right, factor * right, random)
}

fn bounds(bound: f64, benchmark: f64, random: &mut Random) -> Option<Comparison> {
    let losses = |area| (pinball_loss(0.95, bound, area), pinball_loss(0.95, benchmark, area));
    Comparison::of((0..20).map(|_| areas(random).into_iter().map(losses).collect()))
}

/// The bound below the true one that has the same expected loss as `high`, for a lognormal area.
fn bound_as_costly_as(high: f64) -> f64 {
    let mean = 0.5_f64.exp();
    let expected_loss = |bound: f64| {
        let excess = mean * normal::cdf(1.0 - bound.ln()) - bound * normal::cdf(-bound.ln());
        0.05 * (bound - mean) + excess
    };
    let mut bounds = (1000..).map(|thousandths| f64::from(thousandths) / 1000.0);
    bounds.find(|&bound| expected_loss(bound) <= expected_loss(high)).unwrap_or(high)
}

/// A 1-in-20 bound over twenty years of areas, which is truly passed with the chance `miss_share`.
pub fn area_bound(miss_share: f64, random: &mut Random) -> Option<RangeCheck> {
    let bound = normal::quantile(1.0 - miss_share).exp();
    RangeCheck::of(0.95, (0..20).map(|_| areas(random).iter().map(|&area| area > bound).collect()))
}

/// An 80% range over fourteen months of lasting weather, which truly misses `miss_share`.
pub fn weather_range(miss_share: f64, random: &mut Random) -> Option<RangeCheck> {
    let reach = normal::quantile(1.0 - miss_share / 2.0);
    let month = |days: &[f64]| BlockMisses::from_iter(days.iter().map(|day| day.abs() > reach));
    RangeCheck::of(0.8, series(14 * 30, 0.8, random).chunks(30).map(month))
}
