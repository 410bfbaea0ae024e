//! More scenarios than the raw ensemble has members, with its ties across days and places.
//!
//! Frozen with the rest of this module.

use std::sync::LazyLock;

use rand::Rng;
use rand_distr::StandardNormal;

use crate::numerics::random::{Random, stream};
use crate::weather::daily::moments;
use crate::weather::truncated::Level;
use crate::weather::{Run, ecc};

/// Chances come in steps of one in this many. A multiple of three lets no skill be three thirds.
pub const SCENARIO_COUNT: usize = 99;
/// The share of the variance that lasts a whole run, as a season that the model misjudges does.
const LASTING_SHARE: f32 = 0.1;

static LEVELS: LazyLock<Vec<Level>> = LazyLock::new(|| Level::equidistant(SCENARIO_COUNT));

/// Each scenario is a random blend of the raw members' departures from their mean.
///
/// The blends depend only on the seed and the issue time. So scenarios have the raw ensemble's
/// correlations between days, variables and places, although each place is computed alone.
pub struct Scenarios {
    /// For each raw member, its weight in each scenario.
    weights: Vec<[f32; SCENARIO_COUNT]>,
    lasting: [f32; SCENARIO_COUNT],
    random: Random,
}

impl Scenarios {
    pub fn new(run: &Run, seed: u64) -> Self {
        let mut random = stream(seed, "scenarios", &[run.issued.0 as u64]);
        let mut draw = |variance: f32| {
            std::array::from_fn(|_| variance.sqrt() * random.sample::<f32, _>(StandardNormal))
        };
        let lasting = draw(LASTING_SHARE);
        let share = (1.0 - LASTING_SHARE) / run.member_count() as f32;
        let weights = (0..run.member_count()).map(|_| draw(share)).collect();
        Self { weights, lasting, random }
    }

    /// Fills `scenarios` with equidistant quantiles, ranked as the blends of the `raw` members are.
    /// `quantile` takes a normal score.
    pub fn deal(&mut self, raw: &[f32], quantile: impl Fn(f64) -> f32, scenarios: &mut [f32]) {
        let roots = || raw.iter().map(|member| f64::from(member.sqrt()));
        let (mean, variance) = moments(roots());
        let mut template = self.lasting;
        if variance > 0.0 {
            for (root, weights) in roots().zip(&self.weights) {
                let departure = ((root - mean) / variance.sqrt()) as f32;
                template
                    .iter_mut()
                    .zip(weights)
                    .for_each(|(sum, weight)| *sum += weight * departure);
            }
        }
        let quantiles = LEVELS.iter().map(|level| quantile(level.normal_score));
        ecc::reorder(quantiles, &template, &mut self.random, scenarios);
    }
}
