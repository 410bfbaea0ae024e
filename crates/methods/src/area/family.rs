//! The four families of the published method.
//!
//! All are scale families, so the work is done on t = ln(area / scale), where no density
//! overflows whatever the unit.

use std::f64::consts::PI;

use serde::{Deserialize, Serialize};

use crate::numerics::normal;
use crate::numerics::optimize::increasing_root;

/// Above this shape the gamma's series is slow, and Wilson and Hilferty's cube-root normal is
/// within 1e-6 of it.
const LARGE_GAMMA_SHAPE: f64 = 1e4;

/// Beyond the mode, the gamma's tail is lost in rounding once its log density is below this.
const NEGLIGIBLE_LOG: f64 = -40.0;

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
}

/// The distribution of t for one family and shape.
#[derive(Clone, Copy)]
pub(super) struct Shaped {
    family: Family,
    pub shape: f64,
    /// ln Γ(shape), which the gamma needs at every point.
    log_gamma: f64,
}

impl Shaped {
    pub fn new(family: Family, shape: f64) -> Self {
        let log_gamma = if family == Family::Gamma { libm::lgamma(shape) } else { 0.0 };
        Self { family, shape, log_gamma }
    }

    /// A value of t in the body of the distribution.
    pub fn centre(self) -> f64 {
        match self.family {
            Family::Gamma => self.shape.ln() - 1.0 / (3.0 * self.shape),
            Family::Lognormal => 0.0,
            Family::Exponential | Family::Weibull => 2_f64.ln().ln() / self.shape,
        }
    }

    pub fn cdf(self, t: f64) -> f64 {
        let shape = self.shape;
        match self.family {
            Family::Gamma if shape > LARGE_GAMMA_SHAPE => normal::cdf(cube_root_score(shape, t)),
            Family::Gamma => self.gamma_series(t),
            Family::Lognormal => normal::cdf(t / shape),
            Family::Exponential | Family::Weibull => 1.0 - (-(shape * t).exp()).exp(),
        }
    }

    pub fn density(self, t: f64) -> f64 {
        let shape = self.shape;
        match self.family {
            Family::Gamma if shape > LARGE_GAMMA_SHAPE => {
                normal::density(cube_root_score(shape, t)) * shape.sqrt()
            }
            Family::Gamma => (shape * t - t.exp() - self.log_gamma).exp(),
            Family::Lognormal => normal::density(t / shape) / shape,
            Family::Exponential | Family::Weibull => shape * (shape * t - (shape * t).exp()).exp(),
        }
    }

    fn quantile(self, probability: f64) -> f64 {
        match self.family {
            Family::Gamma => {
                let miss = |t| (self.cdf(t) - probability, self.density(t));
                increasing_root(miss, self.centre(), self.shape.sqrt().recip(), 1e-13)
            }
            Family::Lognormal => self.shape * normal::quantile(probability),
            Family::Exponential | Family::Weibull => (-(-probability).ln_1p()).ln() / self.shape,
        }
    }

    /// P(k, x) = xᵏ e⁻ˣ / Γ(k) · Σₙ xⁿ / (k (k + 1) … (k + n)), with x = eᵗ. It is written here
    /// because a library's would compute ln Γ(k) anew at every point.
    fn gamma_series(self, t: f64) -> f64 {
        let x = t.exp();
        let log_factor = self.shape * t - x - self.log_gamma;
        if x > self.shape && log_factor < NEGLIGIBLE_LOG {
            return 1.0;
        }
        let mut divisor = self.shape;
        let mut term = divisor.recip();
        let mut sum = term;
        while term > f64::EPSILON * sum {
            divisor += 1.0;
            term *= x / divisor;
            sum += term;
        }
        (sum * log_factor.exp()).min(1.0)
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
        self.shaped().cdf((area / self.scale).ln())
    }

    /// f(area), for a positive area.
    pub fn density(&self, area: f64) -> f64 {
        self.shaped().density((area / self.scale).ln()) / area
    }

    /// F⁻¹(probability), for a probability strictly between 0 and 1.
    pub fn quantile(&self, probability: f64) -> f64 {
        self.scale * self.shaped().quantile(probability).exp()
    }

    fn shaped(&self) -> Shaped {
        Shaped::new(self.family, self.shape)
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
    fn the_gamma_agrees_with_a_library() {
        for shape in [0.01, 0.5, 3.0, 200.0, LARGE_GAMMA_SHAPE, 2.0 * LARGE_GAMMA_SHAPE] {
            let tolerance = if shape > LARGE_GAMMA_SHAPE { 1e-6 } else { 1e-10 };
            for ratio in [1e-9, 0.2, 0.99, 1.0, 1.02, 3.0, 40.0, 1e200] {
                let expected = statrs::function::gamma::gamma_lr(shape, shape * ratio);
                let found = Shaped::new(Family::Gamma, shape).cdf((shape * ratio).ln());
                assert_abs_diff_eq!(found, expected, epsilon = tolerance);
            }
        }
    }
}
