//! The standard normal distribution, accurate far into its tails.

use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

const FRAC_1_SQRT_TAU: f64 = 0.398_942_280_401_432_7;

/// φ(z), the density.
pub fn density(z: f64) -> f64 {
    FRAC_1_SQRT_TAU * (-0.5 * z * z).exp()
}

/// Φ(z), from `erfc` so that the lower tail keeps its relative accuracy.
pub fn cdf(z: f64) -> f64 {
    0.5 * libm::erfc(-z * FRAC_1_SQRT_2)
}

/// Φ⁻¹(p), which is infinite at 0 and 1.
///
/// ```
/// use fire_outlook_methods::numerics::normal;
///
/// assert!((normal::quantile(0.975) - 1.959_963_984_540_054).abs() < 1e-12);
/// assert!((normal::cdf(normal::quantile(1e-30)) / 1e-30 - 1.0).abs() < 1e-10);
/// ```
pub fn quantile(probability: f64) -> f64 {
    -SQRT_2 * statrs::function::erf::erfc_inv(2.0 * probability)
}
