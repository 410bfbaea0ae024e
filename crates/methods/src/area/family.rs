//! The four families of the published method.
//!
//! All are scale families, so the work is done on t = ln(area / scale), where no density
//! overflows whatever the unit.

use std::f64::consts::PI;

use serde::{Deserialize, Serialize};
use statrs::function::gamma::{checked_gamma_lr, ln_gamma};

use crate::numerics::normal;
use crate::numerics::optimize::increasing_root;

/// Above this shape the gamma's series is slow, and Wilson and Hilferty's cube-root normal is
/// within 1e-6 of it.
const LARGE_GAMMA_SHAPE: f64 = 1e4;

/// Below this t, the first term of the gamma's series is exact to rounding and cannot underflow.
const SMALL_GAMMA_LOG: f64 = -36.0;

/// A family of distributions on the positive areas.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    /// F(y) = 1 − exp(−y / scale).
    Exponential,
    /// F(y) = P(shape, y / scale), the regularised incomplete gamma function.
    Gamma,
    /// F(y) = Φ(ln(y / scale) / shape): the shape is σ and the scale is the median.
    Lognormal,
    /// F(y) = 1 − exp(−(y / scale)^shape).
    Weibull,
}

impl Family {
    /// Every family, in the order that settles a tie: the exponential is a case of two others.
    pub const ALL: [Self; 4] = [Self::Exponential, Self::Gamma, Self::Lognormal, Self::Weibull];

    /// The name in JSON and in message keys.
    pub fn key(self) -> &'static str {
        match self {
            Self::Exponential => "exponential",
            Self::Gamma => "gamma",
            Self::Lognormal => "lognormal",
            Self::Weibull => "weibull",
        }
    }

    /// The shape for which t has about the standard deviation `spread`. Within a family, a larger
    /// spread moves every pair of quantiles of t further apart.
    pub(super) fn shape_with_spread(self, spread: f64) -> f64 {
        match self {
            Self::Exponential => 1.0,
            // The variance of t is near 1/k + 1/k² for shape k.
            Self::Gamma => (1.0 + (1.0 + 4.0 * spread.powi(2)).sqrt()) / (2.0 * spread.powi(2)),
            Self::Lognormal => spread,
            Self::Weibull => PI / (6_f64.sqrt() * spread),
        }
    }

    /// A value of t in the body of the distribution.
    pub(super) fn centre(self, shape: f64) -> f64 {
        match self {
            Self::Gamma => shape.ln() - 1.0 / (3.0 * shape),
            Self::Lognormal => 0.0,
            Self::Exponential | Self::Weibull => 2_f64.ln().ln() / shape,
        }
    }

    /// The distribution function of t.
    pub(super) fn cdf(self, shape: f64, t: f64) -> f64 {
        match self {
            Self::Gamma => gamma_cdf(shape, t),
            Self::Lognormal => normal::cdf(t / shape),
            Self::Exponential | Self::Weibull => 1.0 - (-(shape * t).exp()).exp(),
        }
    }

    /// The density of t.
    pub(super) fn density(self, shape: f64, t: f64) -> f64 {
        match self {
            Self::Gamma if shape > LARGE_GAMMA_SHAPE => {
                normal::density(cube_root_score(shape, t)) * shape.sqrt()
            }
            Self::Gamma => (shape * t - t.exp() - ln_gamma(shape)).exp(),
            Self::Lognormal => normal::density(t / shape) / shape,
            Self::Exponential | Self::Weibull => shape * (shape * t - (shape * t).exp()).exp(),
        }
    }

    /// The quantile of t.
    fn quantile(self, shape: f64, probability: f64) -> f64 {
        match self {
            Self::Gamma => {
                let miss = |t| (self.cdf(shape, t) - probability, self.density(shape, t));
                increasing_root(miss, self.centre(shape), shape.sqrt().recip(), 1e-13)
            }
            Self::Lognormal => shape * normal::quantile(probability),
            Self::Exponential | Self::Weibull => (-(-probability).ln_1p()).ln() / shape,
        }
    }
}

fn gamma_cdf(shape: f64, t: f64) -> f64 {
    if shape > LARGE_GAMMA_SHAPE {
        normal::cdf(cube_root_score(shape, t))
    } else if t < SMALL_GAMMA_LOG {
        (shape * t - ln_gamma(shape + 1.0)).exp()
    } else {
        // The only argument refused here is one that overflowed.
        checked_gamma_lr(shape, t.exp()).unwrap_or(1.0)
    }
}

fn cube_root_score(shape: f64, t: f64) -> f64 {
    let variance = 1.0 / (9.0 * shape);
    (((t - shape.ln()) / 3.0).exp_m1() + variance) / variance.sqrt()
}

/// One member of a [`Family`].
///
/// ```
/// use fire_outlook_methods::area::{Distribution, Family};
///
/// let distribution = Distribution { family: Family::Exponential, shape: 1.0, scale: 100.0 };
/// assert!((distribution.quantile(0.95) - 100.0 * 20_f64.ln()).abs() < 1e-9);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Distribution {
    /// The family.
    pub family: Family,
    /// Its shape, which is 1 for the exponential.
    pub shape: f64,
    /// Its scale, in the unit of the areas.
    pub scale: f64,
}

impl Distribution {
    /// F(area).
    pub fn cdf(&self, area: f64) -> f64 {
        if area <= 0.0 {
            return 0.0;
        }
        self.family.cdf(self.shape, (area / self.scale).ln())
    }

    /// f(area), for a positive area.
    pub fn density(&self, area: f64) -> f64 {
        self.family.density(self.shape, (area / self.scale).ln()) / area
    }

    /// F⁻¹(probability), for a probability strictly between 0 and 1.
    pub fn quantile(&self, probability: f64) -> f64 {
        self.scale * self.family.quantile(self.shape, probability).exp()
    }
}

#[cfg(test)]
mod tests {
    use approx::{assert_abs_diff_eq, assert_relative_eq};

    use super::*;

    fn members() -> impl Iterator<Item = Distribution> {
        Family::ALL.into_iter().flat_map(|family| {
            [0.003, 0.3, 1.0, 12.0].map(|spread| Distribution {
                family,
                shape: family.shape_with_spread(spread),
                scale: 4e7,
            })
        })
    }

    #[test]
    fn quantiles_invert_the_distribution_function() {
        for distribution in members() {
            for probability in [0.001, 0.1, 0.5, 0.95, 0.9999] {
                let area = distribution.quantile(probability);
                assert_abs_diff_eq!(distribution.cdf(area), probability, epsilon = 1e-10);
            }
        }
    }

    #[test]
    fn the_density_is_the_slope_of_the_distribution_function() {
        for distribution in members() {
            let area = distribution.quantile(0.7);
            let step = area * 1e-6;
            let rise = distribution.cdf(area + step) - distribution.cdf(area - step);
            let density = distribution.density(area);
            assert_relative_eq!(density, rise / (2.0 * step), max_relative = 1e-3);
        }
    }

    #[test]
    fn the_gamma_is_continuous_where_its_formula_changes() {
        for t in [9.19, 9.21, 9.23] {
            let above = gamma_cdf(LARGE_GAMMA_SHAPE + 1e-9, t);
            assert_abs_diff_eq!(gamma_cdf(LARGE_GAMMA_SHAPE, t), above, epsilon = 1e-6);
        }
        let below = gamma_cdf(0.05, SMALL_GAMMA_LOG - 1e-12);
        assert_abs_diff_eq!(gamma_cdf(0.05, SMALL_GAMMA_LOG), below, epsilon = 1e-12);
    }
}
