//! The normal distribution truncated at zero, and the CRPS of its square.

use super::expansion::Expansion;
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
        let (z, shift) = (level.normal_score, level.sensitivity * (1.0 - self.kept));
        let score = if shift < 0.005 {
            // A slight truncation barely moves the normal's quantile: Taylor's series is good to 1e-8.
            z + shift * (1.0 + shift * (z / 2.0 + shift * (1.0 + 2.0 * z * z) / 6.0))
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
    pub(super) fn expand(&self, root: f64) -> Expansion {
        Expansion::exact(self.ratio, (root - self.mu) / self.sigma, self.sigma)
    }
}

/// A probability, with the normal quantile that most distributions will want for it.
#[derive(Clone, Copy, Debug)]
pub struct Level {
    probability: f64,
    pub(super) normal_score: f64,
    /// How far the normal score moves for each unit of probability that truncation removes.
    sensitivity: f64,
}

impl Level {
    /// The levels (k − ½)/m, ascending.
    pub fn equidistant(count: usize) -> Vec<Self> {
        let level = |probability| {
            let normal_score = normal::quantile(probability);
            Self {
                probability,
                normal_score,
                sensitivity: (1.0 - probability) / normal::density(normal_score),
            }
        };
        super::daily::equidistant_levels(count).map(level).collect()
    }
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;

    #[test]
    fn quantiles_invert_the_cdf_however_deep_the_truncation() {
        for mu in [-1e6, -25.0, -3.0, 0.0, 2.5, 3.2, 5.0, 40.0] {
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
