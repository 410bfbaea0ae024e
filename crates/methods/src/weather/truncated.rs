//! The normal distribution truncated at zero, and the CRPS of its square.

use std::f64::consts::{FRAC_2_SQRT_PI, SQRT_2};

use crate::numerics::normal;

/// Below this μ/σ, the square of Φ(μ/σ) nears the smallest number there is.
const LOWEST_RATIO: f64 = -20.0;
/// Above this μ/σ, the truncation removes less than rounding does.
const UNTRUNCATED_RATIO: f64 = 8.3;

/// A normal distribution (μ, σ²) of which only the part above zero is kept.
#[derive(Clone, Copy, Debug)]
pub struct TruncatedNormal {
    mu: f64,
    sigma: f64,
    /// w = μ/σ.
    ratio: f64,
    /// p = Φ(w), the share of the normal that is kept.
    kept: f64,
}

/// The CRPS with its first and second derivatives by μ and σ.
pub(super) struct Expansion {
    pub value: f64,
    pub mu: f64,
    pub sigma: f64,
    pub mu_mu: f64,
    pub mu_sigma: f64,
    pub sigma_sigma: f64,
}

impl TruncatedNormal {
    /// `sigma` must be positive.
    ///
    /// Where μ/σ is below −20 the distribution is all but exponential with mean σ²/|μ|, and the
    /// one with μ/σ = −20 and the same mean takes its place.
    pub fn new(mu: f64, sigma: f64) -> Self {
        let ratio = mu / sigma;
        let (mu, sigma, ratio) = if ratio < LOWEST_RATIO {
            let sigma = sigma * LOWEST_RATIO / ratio;
            (LOWEST_RATIO * sigma, sigma, LOWEST_RATIO)
        } else {
            (mu, sigma, ratio)
        };
        let kept = if ratio > UNTRUNCATED_RATIO { 1.0 } else { normal::cdf(ratio) };
        Self { mu, sigma, ratio, kept }
    }

    /// The chance of a value no larger than this.
    pub fn cdf(&self, value: f64) -> f64 {
        (1.0 - normal::cdf((self.mu - value) / self.sigma) / self.kept).clamp(0.0, 1.0)
    }

    /// The quantile at a level.
    pub fn quantile(&self, level: Level) -> f64 {
        let score = if self.kept > 1.0 - 1e-9 {
            level.normal_score
        } else {
            -normal::quantile((1.0 - level.probability) * self.kept)
        };
        (self.mu + self.sigma * score).max(0.0)
    }

    /// The continuous ranked probability score of the distribution's square, for an observation y.
    ///
    /// With w = μ/σ, p = Φ(w) and z = (√y − μ)/σ it is (Taillardat et al. 2016)
    ///
    /// ```text
    /// (y − μ² − σ²)(1 − 2Φ(−z)/p) + 2σ(√y + μ)φ(z)/p − (σφ(w)/p)² − 2μσΦ(√2·w)/(p²√π)
    /// ```
    ///
    /// ```
    /// use fire_outlook_methods::weather::truncated::TruncatedNormal;
    ///
    /// // A forecast with almost no spread scores its distance from the observation.
    /// assert!((TruncatedNormal::new(2.0, 1e-9).crps_of_square(9.0) - 5.0).abs() < 1e-6);
    /// ```
    pub fn crps_of_square(&self, observed: f64) -> f64 {
        self.expand(observed.sqrt()).value
    }

    /// The score for the observation `root`², and its derivatives.
    ///
    /// The score is σ²·G(w, z), with G = z² + 2wz − 1 + 2T/p − K(w), where
    /// T = (2w + z)φ(z) − (z² + 2wz − 1)Φ(−z). Suffixes name partial derivatives.
    pub(super) fn expand(&self, root: f64) -> Expansion {
        let (w, sigma) = (self.ratio, self.sigma);
        let z = (root - self.mu) / sigma;
        let (density, tail) = (normal::density(z) / self.kept, normal::cdf(-z) / self.kept);
        let (r, [k, k_w, k_ww]) = self.spread_term();

        let quadratic = z * z + 2.0 * w * z - 1.0;
        let t = (2.0 * w + z) * density - quadratic * tail;
        let t_w = 2.0 * (density - z * tail);
        let t_z = -2.0 * (z + w) * tail;

        let g = quadratic + 2.0 * t - k;
        let g_w = 2.0 * (z + t_w - r * t) - k_w;
        let g_z = 2.0 * (z + w + t_z);
        let g_ww = 2.0 * r * ((w + 2.0 * r) * t - 2.0 * t_w) - k_ww;
        let g_wz = 2.0 - 4.0 * tail - 2.0 * r * t_z;
        let g_zz = 2.0 - 4.0 * tail + 4.0 * (z + w) * density;

        let radial = w * g_w + z * g_z;
        Expansion {
            value: sigma * sigma * g,
            mu: sigma * (g_w - g_z),
            sigma: sigma * (2.0 * g - radial),
            mu_mu: g_ww - 2.0 * g_wz + g_zz,
            mu_sigma: g_w - g_z - w * (g_ww - g_wz) - z * (g_wz - g_zz),
            sigma_sigma: 2.0 * (g - radial + w * z * g_wz) + w * w * g_ww + z * z * g_zz,
        }
    }

    /// r = φ(w)/p, and K = r² + 2ws with its two derivatives, where s = Φ(√2·w)/(p²√π).
    fn spread_term(&self) -> (f64, [f64; 3]) {
        let w = self.ratio;
        let r = if w > UNTRUNCATED_RATIO { 0.0 } else { normal::density(w) / self.kept };
        let both = if SQRT_2 * w > UNTRUNCATED_RATIO { 1.0 } else { normal::cdf(SQRT_2 * w) };
        let s = 0.5 * FRAC_2_SQRT_PI * both / (self.kept * self.kept);
        let r_w = -r * (w + r);
        let r_ww = -r_w * (w + r) - r * (1.0 + r_w);
        let s_w = 2.0 * r * (r - s);
        let s_ww = 2.0 * (r_w * (r - s) + r * (r_w - s_w));
        let k = r * r + 2.0 * w * s;
        let k_w = 2.0 * (r * r_w + s + w * s_w);
        let k_ww = 2.0 * (r_w * r_w + r * r_ww + 2.0 * s_w + w * s_ww);
        (r, [k, k_w, k_ww])
    }
}

/// A probability, with the normal quantile that most distributions will want for it.
#[derive(Clone, Copy, Debug)]
pub struct Level {
    probability: f64,
    pub(super) normal_score: f64,
}

impl Level {
    /// The levels (k − ½)/m, ascending.
    pub fn equidistant(count: usize) -> Vec<Self> {
        let level = |probability| Self { probability, normal_score: normal::quantile(probability) };
        super::daily::equidistant_levels(count).map(level).collect()
    }
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;

    #[test]
    fn derivatives_match_finite_differences() {
        let step = 1e-5;
        for (mu, sigma, root) in
            [(2.0, 0.7, 1.1), (-1.0, 0.8, 0.3), (0.2, 1.5, 0.0), (9.0, 1.0, 9.5)]
        {
            let at = |mu, sigma| TruncatedNormal::new(mu, sigma).expand(root);
            let along = |mu_step: f64, sigma_step: f64, part: fn(Expansion) -> f64| {
                let after = part(at(mu + mu_step, sigma + sigma_step));
                (after - part(at(mu - mu_step, sigma - sigma_step))) / (2.0 * step)
            };
            let exact = at(mu, sigma);
            for (exact, numerical) in [
                (exact.mu, along(step, 0.0, |point| point.value)),
                (exact.sigma, along(0.0, step, |point| point.value)),
                (exact.mu_mu, along(step, 0.0, |point| point.mu)),
                (exact.mu_sigma, along(0.0, step, |point| point.mu)),
                (exact.sigma_sigma, along(0.0, step, |point| point.sigma)),
            ] {
                assert_relative_eq!(exact, numerical, epsilon = 1e-7, max_relative = 1e-6);
            }
        }
    }

    #[test]
    fn quantiles_invert_the_cdf_however_deep_the_truncation() {
        for mu in [-1e6, -25.0, -3.0, 0.0, 5.0, 40.0] {
            let distribution = TruncatedNormal::new(mu, 1.0);
            for level in Level::equidistant(5) {
                let quantile = distribution.quantile(level);
                assert_relative_eq!(distribution.cdf(quantile), level.probability, epsilon = 1e-7);
            }
            assert_relative_eq!(distribution.cdf(0.0), 0.0, epsilon = 1e-12);
            assert!(distribution.crps_of_square(0.0) >= 0.0, "{mu}");
        }
    }
}
