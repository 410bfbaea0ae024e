//! The forms that a territory's distribution may take, and how well each suits its record.

use super::predictive::{box_cox, inverse_box_cox};
use crate::numerics::sample;

/// The Box-Cox powers that are weighed, from the lognormal to lighter tails than the gamma's.
const POWERS: [f64; 6] = [0.0, 0.1, 0.2, 0.3, 0.4, 0.5];

/// Each power is weighed with a rise that multiplies, and with one that adds.
const FORMS: usize = 2 * POWERS.len();

/// Rounds of expectation-maximisation for the prior over forms.
const PRIOR_ROUNDS: usize = 30;

/// The least variance, relative to the median, for a record that lies exactly on its trend.
const MIN_VARIANCE: f64 = 1e-18;

/// A number for each form.
pub(super) type Weights = [f64; FORMS];

/// How areas are made normal.
#[derive(Clone, Copy)]
pub(super) struct Form {
    /// The Box-Cox power.
    pub power: f64,
    /// The share of a rise that adds to the transformed areas, and so lifts quiet years by a larger
    /// factor than bad ones. The rest multiplies all areas alike, as any fall does.
    added_share: f64,
}

impl Form {
    fn at(position: usize) -> Self {
        Self { power: POWERS[position / 2], added_share: (position % 2) as f64 }
    }

    /// The mean form under the posterior.
    pub fn likeliest(prior: &Weights, likelihoods: &Weights) -> Self {
        let weights = posterior(prior, likelihoods);
        let mean = |part: fn(Self) -> f64| {
            weights.iter().enumerate().map(|(at, weight)| weight * part(Self::at(at))).sum()
        };
        Self { power: mean(|form| form.power), added_share: mean(|form| form.added_share) }
    }
}

/// The years with fire, about their mean year and their geometric mean area.
pub(super) struct Centred {
    points: Vec<(f64, f64)>,
    growth_rate: f64,
    mean_log: f64,
    pub mean_year: f64,
}

/// A record under one form, as of its mean year.
pub(super) struct Moments {
    pub median: f64,
    /// The variance of the transform of area / median, about the trend.
    pub variance: f64,
    /// The part of the growth rate that adds to that transform.
    pub added_rate: f64,
}

impl Centred {
    pub fn new(positive: &[(i32, f64)], growth_rate: f64) -> Self {
        let (years, logs): (Vec<f64>, Vec<f64>) =
            positive.iter().map(|&(year, area)| (f64::from(year), area.ln())).unzip();
        let (mean_year, mean_log) = (sample::mean(&years), sample::mean(&logs));
        let points = years.iter().zip(logs).map(|(year, log)| (year - mean_year, log - mean_log));
        Self { points: points.collect(), growth_rate, mean_log, mean_year }
    }

    pub fn degrees_of_freedom(&self) -> f64 {
        self.points.len() as f64 - 1.0
    }

    fn added_rate(&self, form: Form) -> f64 {
        form.added_share * self.growth_rate.max(0.0)
    }

    /// The transformed areas less their trend, with their mean.
    fn detrended(&self, form: Form) -> (f64, Vec<f64>) {
        let added_rate = self.added_rate(form);
        let multiplied_rate = self.growth_rate - added_rate;
        let score = |&(time, log): &(f64, f64)| box_cox(log - multiplied_rate * time, form.power);
        let mut scores = Vec::from_iter(self.points.iter().map(score));
        let mean = sample::mean(&scores);
        for (score, (time, _)) in scores.iter_mut().zip(&self.points) {
            *score -= added_rate * (1.0 + form.power * mean) * time;
        }
        (mean, scores)
    }

    /// The mean and the variance of those.
    fn scores(&self, form: Form) -> (f64, f64) {
        let (mean, scores) = self.detrended(form);
        (mean, sample::variance(&scores).max(MIN_VARIANCE))
    }

    /// Each year, with how far the transform of its area / median lay above the trend.
    pub fn departures(&self, form: Form) -> impl Iterator<Item = (f64, f64)> {
        let (mean, scores) = self.detrended(form);
        let departure = move |(score, (time, _)): (f64, &(f64, f64))| {
            (self.mean_year + time, (score - mean) / (1.0 + form.power * mean))
        };
        scores.into_iter().zip(&self.points).map(departure)
    }

    /// The share of the record's variance that is the trend's, given the variance about it.
    pub fn share_explained(&self, variance: f64) -> f64 {
        let rises = self.points.iter().map(|(time, _)| (self.growth_rate * time).powi(2));
        let explained: f64 = rises.sum();
        explained / (explained + variance * self.degrees_of_freedom())
    }

    pub fn moments(&self, form: Form) -> Moments {
        let (mean, variance) = self.scores(form);
        Moments {
            median: inverse_box_cox(mean, form.power) * self.mean_log.exp(),
            variance: variance / (1.0 + form.power * mean).powi(2),
            added_rate: self.added_rate(form),
        }
    }

    /// Each form's marginal likelihood, s^−(n − 1), relative to the best. The areas have a
    /// geometric mean of 1 under any trend, so the transform's Jacobian drops out.
    pub fn likelihoods(&self) -> Weights {
        let variances: Weights = std::array::from_fn(|at| self.scores(Form::at(at)).1);
        let least = variances.into_iter().fold(f64::INFINITY, f64::min);
        variances.map(|variance| (least / variance).powf(self.degrees_of_freedom() / 2.0))
    }
}

/// The number of territories of each form. One imagined territory at each power keeps the prior
/// broad when the real ones are few.
pub(super) fn learn_prior(likelihoods: &[Weights]) -> Weights {
    let imagined = [POWERS.len() as f64 / FORMS as f64; FORMS];
    let mut prior = imagined;
    for _ in 0..PRIOR_ROUNDS {
        let mut counts = imagined;
        for likelihood in likelihoods {
            for (count, weight) in counts.iter_mut().zip(posterior(&prior, likelihood)) {
                *count += weight;
            }
        }
        prior = counts;
    }
    prior
}

fn posterior(prior: &Weights, likelihoods: &Weights) -> Weights {
    let joint: Weights = std::array::from_fn(|form| prior[form] * likelihoods[form]);
    let total: f64 = joint.iter().sum();
    joint.map(|weight| weight / total)
}
