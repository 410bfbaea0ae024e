//! The recommended method. It mends four causes of the published bound's being too low.
//!
//! | Cause | Remedy |
//! |---|---|
//! | Burned area drifts | Past years are brought to next year's level along a trend, shrunk towards the trend that all territories share |
//! | One family is picked on a short record | A Box-Cox power spans the families, and is averaged over a prior learnt from all territories |
//! | The parameters are taken as exact | The forecast is a Student t, widened by the trend's uncertainty |
//! | The least-distance fit ignores the worst years | Moments are used, in which every year counts |
//!
//! Years without fire get a point mass.

use serde::{Deserialize, Serialize};

use super::predictive::{box_cox, inverse_box_cox};
use super::trend::{Rate, Slope, Trends};
use super::{Predictive, Record, Unfit};
use crate::numerics::sample;

/// The Box-Cox powers that are weighed, from the lognormal to lighter tails than the gamma's.
const POWERS: [f64; 6] = [0.0, 0.1, 0.2, 0.3, 0.4, 0.5];

/// Rounds of expectation-maximisation for the prior over [`POWERS`].
const PRIOR_ROUNDS: usize = 30;

/// The least spread, relative to the median, for a record that lies exactly on its trend.
const MIN_SPREAD: f64 = 1e-9;

type PowerWeights = [f64; POWERS.len()];

/// What all territories together say about trends and about the shape of the distribution.
///
/// ```
/// use fire_outlook_methods::area::{Model, Pool, Record};
///
/// let areas = [30.0, 400.0, 90.0, 0.0, 1500.0, 220.0, 60.0, 700.0, 150.0, 45.0, 310.0];
/// let record: Record = (2010..).zip(areas).collect();
/// let predictive = Pool::learn([&record]).predict(&record).expect("ten years have fire");
/// assert!(Model::Recommended(predictive).at_risk(0.05) > 700.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pool {
    trends: Trends,
    power_prior: PowerWeights,
}

impl Pool {
    /// Learns from every record that is long enough to fit.
    pub fn learn<'a>(records: impl IntoIterator<Item = &'a Record>) -> Self {
        let samples: Vec<Vec<(i32, f64)>> = records
            .into_iter()
            .filter(|record| record.check().is_ok())
            .map(|record| record.positive().collect())
            .collect();
        let slopes: Vec<Slope> = samples.iter().map(|sample| Slope::of(sample)).collect();
        let trends = Trends::learn(&slopes);
        let likelihoods: Vec<PowerWeights> = (samples.iter().zip(&slopes))
            .map(|(sample, slope)| Detrended::new(sample, trends.shrink(slope)).likelihoods())
            .collect();
        Self { trends, power_prior: learn_prior(&likelihoods) }
    }

    /// The distribution for the year after the record's last.
    pub fn predict(&self, record: &Record) -> Result<Predictive, Unfit> {
        record.check()?;
        let last_year = record.last_year().ok_or(Unfit::NoYears)?;
        Ok(self.predict_year(record.entries(), last_year + 1))
    }

    /// As [`Self::predict`], for entries that may repeat a year, as a bootstrap's do.
    pub(super) fn predict_year(&self, entries: &[(i32, f64)], year: i32) -> Predictive {
        let has_fire = |&(_, area): &(i32, f64)| area > 0.0;
        let positive: Vec<(i32, f64)> = entries.iter().copied().filter(has_fire).collect();
        let rate = self.trends.shrink(&Slope::of(&positive));
        let detrended = Detrended::new(&positive, rate);
        let weights = posterior(&self.power_prior, &detrended.likelihoods());
        let power: f64 = weights.iter().zip(POWERS).map(|(w, power)| w * power).sum();

        let scores = detrended.scores(power);
        let median = inverse_box_cox(sample::mean(&scores), power);
        // Dividing by median^λ turns the scores into those of area / median.
        let variance = sample::variance(&scores) / median.powf(2.0 * power);
        let count = positive.len() as f64;
        let lead_years = f64::from(year) - detrended.mean_year;
        let spread = (variance * (1.0 + 1.0 / count) + rate.variance * lead_years.powi(2)).sqrt();
        Predictive {
            fire_chance: (count + 1.0) / (entries.len() as f64 + 1.0),
            growth_rate: rate.mean,
            power,
            scale: median * (detrended.mean_log + rate.mean * lead_years).exp(),
            spread: spread.max(MIN_SPREAD),
            degrees_of_freedom: count - 1.0,
        }
    }
}

/// The log areas of the years with fire, less their mean and their trend.
struct Detrended {
    logs: Vec<f64>,
    mean_log: f64,
    mean_year: f64,
}

impl Detrended {
    fn new(positive: &[(i32, f64)], rate: Rate) -> Self {
        let years: Vec<f64> = positive.iter().map(|&(year, _)| year.into()).collect();
        let mut logs: Vec<f64> = positive.iter().map(|(_, area)| area.ln()).collect();
        let (mean_year, mean_log) = (sample::mean(&years), sample::mean(&logs));
        for (log, year) in logs.iter_mut().zip(years) {
            *log -= mean_log + rate.mean * (year - mean_year);
        }
        Self { logs, mean_log, mean_year }
    }

    fn scores(&self, power: f64) -> Vec<f64> {
        self.logs.iter().map(|&log| box_cox(log, power)).collect()
    }

    /// Each power's marginal likelihood, s^−(n − 1), relative to the best. The areas have a
    /// geometric mean of 1, so the transform's Jacobian drops out.
    fn likelihoods(&self) -> PowerWeights {
        let variance = |power| sample::variance(&self.scores(power)).max(MIN_SPREAD.powi(2));
        let variances = POWERS.map(variance);
        let least = variances.into_iter().fold(f64::INFINITY, f64::min);
        let exponent = (self.logs.len() as f64 - 1.0) / 2.0;
        variances.map(|variance| (least / variance).powf(exponent))
    }
}

/// The share of territories at each power. One imagined territory at each keeps the prior broad
/// when the real ones are few.
fn learn_prior(likelihoods: &[PowerWeights]) -> PowerWeights {
    let mut prior = [1.0; POWERS.len()];
    for _ in 0..PRIOR_ROUNDS {
        let mut counts = [1.0; POWERS.len()];
        for likelihood in likelihoods {
            for (count, weight) in counts.iter_mut().zip(posterior(&prior, likelihood)) {
                *count += weight;
            }
        }
        prior = counts;
    }
    prior
}

fn posterior(prior: &PowerWeights, likelihoods: &PowerWeights) -> PowerWeights {
    let joint: PowerWeights = std::array::from_fn(|power| prior[power] * likelihoods[power]);
    let total: f64 = joint.iter().sum();
    joint.map(|weight| weight / total)
}
