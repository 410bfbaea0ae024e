//! What either method says about a coming year.

use serde::{Deserialize, Serialize};

use super::{Distribution, Predictive};

/// The tail is averaged over this many equally likely slices.
const TAIL_SLICES: u32 = 100;

/// The distribution of one territory's burned area in a coming year.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Model {
    /// The published method's, which takes every year to have fire.
    Published(Distribution),
    /// The recommended method's.
    Recommended(Predictive),
}

impl Model {
    /// SeR = F⁻¹(1 − P): the area that is exceeded with `probability`, strictly between 0 and 1.
    pub fn at_risk(&self, probability: f64) -> f64 {
        match self {
            Self::Published(distribution) => distribution.quantile(1.0 - probability),
            Self::Recommended(predictive) => predictive.at_risk(probability),
        }
    }

    /// The mean area of the years that exceed [`Self::at_risk`]: (1/P) ∫₀ᴾ SeR(p) dp.
    ///
    /// The midpoint rule stops at years 200 times rarer than the bound. No record speaks for
    /// anything rarer, and with uncertain parameters the exact integral can be infinite.
    pub fn mean_beyond(&self, probability: f64) -> f64 {
        let slices = f64::from(TAIL_SLICES);
        let slice = |slice| {
            let chance = probability * (f64::from(slice) + 0.5) / slices;
            match self {
                Self::Published(_) => self.at_risk(chance),
                Self::Recommended(predictive) => predictive.rough_at_risk(chance),
            }
        };
        (0..TAIL_SLICES).map(slice).sum::<f64>() / slices
    }

    /// The chance of at most `area`.
    pub fn cdf(&self, area: f64) -> f64 {
        match self {
            Self::Published(distribution) => distribution.cdf(area),
            Self::Recommended(predictive) => predictive.cdf(area),
        }
    }

    /// The density at a positive `area`.
    pub fn density(&self, area: f64) -> f64 {
        match self {
            Self::Published(distribution) => distribution.density(area),
            Self::Recommended(predictive) => predictive.density(area),
        }
    }
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;
    use crate::area::Family;

    #[test]
    fn an_exponential_exceeds_any_bound_by_its_scale() {
        let model = Model::Published(Distribution {
            family: Family::Exponential,
            shape: 1.0,
            scale: 100.0,
        });
        let excess = model.mean_beyond(0.05) - model.at_risk(0.05);
        assert_relative_eq!(excess, 100.0, max_relative = 0.005);
    }
}
