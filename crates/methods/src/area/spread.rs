//! How much years differ within a territory, shrunk towards what the territories share.
//!
//! The logarithm of a sample variance with ν degrees of freedom is nearly normal, with variance
//! 2/ν and a bias of −1/ν. True log variances are taken to be normal over territories.

use serde::{Deserialize, Serialize};

use crate::numerics::sample;

/// With fewer territories, each keeps its own variance.
const MIN_TERRITORIES: usize = 4;

/// True log variances differ by at least this variance, so the others count for at most 20 years.
const MIN_VARIANCE_BETWEEN: f64 = 0.1;

/// An estimated variance.
#[derive(Clone, Copy)]
pub(super) struct Spread {
    pub variance: f64,
    pub degrees_of_freedom: f64,
}

impl Spread {
    fn noise(&self) -> f64 {
        2.0 / self.degrees_of_freedom
    }
}

/// The distribution of true log variances over territories.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Spreads {
    mean_log: f64,
    variance_between: f64,
}

impl Spreads {
    pub fn learn(spreads: &[Spread]) -> Option<Self> {
        let logs = Vec::from_iter(spreads.iter().map(|spread| spread.variance.ln()));
        let noise = sample::mean(&Vec::from_iter(spreads.iter().map(Spread::noise)));
        (spreads.len() >= MIN_TERRITORIES).then(|| Self {
            mean_log: sample::mean(&logs),
            variance_between: (sample::variance(&logs) - noise).max(MIN_VARIANCE_BETWEEN),
        })
    }

    pub fn shrink(&self, own: Spread) -> Spread {
        let trust = self.variance_between / (self.variance_between + own.noise());
        let shared_log = self.mean_log + own.noise() / 2.0;
        Spread {
            variance: (trust * own.variance.ln() + (1.0 - trust) * shared_log).exp(),
            degrees_of_freedom: own.degrees_of_freedom + 2.0 / self.variance_between,
        }
    }
}
