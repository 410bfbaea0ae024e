//! The distribution of the total over territories, which tend to burn in the same years.
//!
//! The territories are joined by a Gaussian copula. With sⱼₜ the normal score of territory j's rank
//! in year t, and one independent normal eₜ for each year, zⱼ = Σₜ sⱼₜ eₜ / √(Σₜ sⱼₜ²) has exactly
//! the correlations of the record. No matrix is factored, so there may be gaps, and more
//! territories than years.

use std::collections::BTreeSet;

use rand::Rng;
use rand_distr::StandardNormal;
use serde::{Deserialize, Serialize};

use super::{Model, Record};
use crate::numerics::random::Random;
use crate::numerics::{normal, sample};

const DRAWS: usize = 20_000;

/// The total is kept as this many equally likely values.
const KEPT_VALUES: usize = 2_000;

/// Each territory's areas are tabulated at normal scores up to this far from zero: about a
/// 1-in-4,000 year, as rare as [`Model::mean_beyond`] looks for a 1-in-20 bound.
const MAX_SCORE: f64 = 3.5;
const SCORE_STEPS: usize = 140;

/// The simulated total of a coming year.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Total {
    ascending: Vec<f64>,
}

impl Total {
    /// Adds up the territories. One without a model repeats its own recorded years.
    pub fn simulate(territories: &[(&Record, Option<Model>)], random: &mut Random) -> Self {
        let entries = territories.iter().flat_map(|(record, _)| record.entries());
        let years = Vec::from_iter(entries.map(|&(year, _)| year).collect::<BTreeSet<_>>());
        let margins: Vec<Margin> = territories
            .iter()
            .filter(|(record, _)| record.total() > 0.0)
            .map(|(record, model)| Margin::new(record, model.as_ref(), &years))
            .collect();

        let mut shocks = vec![0.0; years.len()];
        let totals = sample::sorted((0..DRAWS).map(|_| {
            shocks.fill_with(|| random.sample(StandardNormal));
            margins.iter().fold(0.0, |sum, margin| sum + margin.area(&shocks))
        }));
        let kept = totals.chunks(DRAWS / KEPT_VALUES).map(sample::mean);
        Self { ascending: kept.collect() }
    }

    /// Equally likely totals, ascending.
    pub fn values(&self) -> &[f64] {
        &self.ascending
    }

    /// The total that is exceeded with `probability`.
    pub fn at_risk(&self, probability: f64) -> f64 {
        sample::quantile(&self.ascending, 1.0 - probability)
    }

    /// The mean total of the years that exceed [`Self::at_risk`].
    pub fn mean_beyond(&self, probability: f64) -> f64 {
        let count = self.ascending.len();
        let beyond = ((probability * count as f64).round() as usize).clamp(1, count);
        sample::mean(&self.ascending[count - beyond..])
    }
}

/// One territory: how it follows each year's shock, and its area at each tabulated score.
struct Margin {
    loadings: Vec<f64>,
    areas: Vec<f64>,
}

impl Margin {
    fn new(record: &Record, model: Option<&Model>, years: &[i32]) -> Self {
        let recorded = sample::sorted(record.areas());
        let area = |step| {
            let score = MAX_SCORE * (2.0 * step as f64 / SCORE_STEPS as f64 - 1.0);
            match model {
                Some(model) => model.at_risk(normal::cdf(-score)),
                None => recorded[(normal::cdf(score) * recorded.len() as f64) as usize],
            }
        };
        let growth_rate = match model {
            Some(Model::Recommended(predictive)) => predictive.growth_rate,
            _ => 0.0,
        };
        Self {
            loadings: loadings(record, growth_rate, years),
            areas: (0..=SCORE_STEPS).map(area).collect(),
        }
    }

    fn area(&self, shocks: &[f64]) -> f64 {
        let terms = self.loadings.iter().zip(shocks);
        let score: f64 = terms.map(|(loading, shock)| loading * shock).sum();
        sample::quantile(&self.areas, (score / MAX_SCORE + 1.0) / 2.0)
    }
}

/// The normal scores of the detrended years, scaled to unit length; zero for an unrecorded year.
fn loadings(record: &Record, growth_rate: f64, years: &[i32]) -> Vec<f64> {
    let level = |year: i32, area: f64| area.ln() - growth_rate * f64::from(year);
    let levels = sample::sorted(record.entries().iter().map(|&(year, area)| level(year, area)));
    let score = |&year: &i32| {
        let Some(own) = record.area_in(year).map(|area| level(year, area)) else {
            return 0.0;
        };
        let below = levels.partition_point(|&other| other < own);
        let through = levels.partition_point(|&other| other <= own);
        normal::quantile((below + through) as f64 / (2 * levels.len()) as f64)
    };
    let scores: Vec<f64> = years.iter().map(score).collect();
    let length = scores.iter().map(|score| score * score).sum::<f64>().sqrt();
    let unit = |score| score / length.max(f64::MIN_POSITIVE);
    scores.into_iter().map(unit).collect()
}
