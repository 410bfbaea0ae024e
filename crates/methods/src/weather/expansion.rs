//! The CRPS of a truncated normal's square, with the derivatives that Newton's method needs.

use std::f64::consts::{FRAC_2_SQRT_PI, SQRT_2, TAU};

use super::truncated::TruncatedNormal;
use crate::numerics::normal;

/// The CRPS with its first and second derivatives by μ and σ.
pub(super) struct Expansion {
    pub value: f64,
    pub mu: f64,
    pub sigma: f64,
    pub mu_mu: f64,
    pub mu_sigma: f64,
    pub sigma_sigma: f64,
}

/// The values of the normal that the score is made of, for w = μ/σ and z = (√y − μ)/σ.
struct Normals {
    /// φ(z) and Φ(−z).
    at_z: (f64, f64),
    /// φ(w) and p = Φ(w).
    at_w: (f64, f64),
    /// Φ(√2·w).
    both: f64,
}

impl Expansion {
    pub fn exact(w: f64, z: f64, sigma: f64) -> Self {
        let at_z = (normal::density(z), normal::cdf(-z));
        let at_w = (normal::density(w), normal::cdf(w));
        Self::new(w, z, sigma, Normals { at_z, at_w, both: normal::cdf(SQRT_2 * w) })
    }

    /// The same to about one part in a million, from two exponentials where the exact one takes
    /// eight. That is ample for a search, whose minimum it misses by the square of that.
    pub fn rough(mu: f64, sigma: f64, root: f64) -> Self {
        if mu < 0.0 {
            return TruncatedNormal::new(mu, sigma).expand(root);
        }
        let (w, z) = (mu / sigma, (root - mu) / sigma);
        let density = normal::density(z);
        let beyond = density * mills_ratio(z.abs());
        let at_z = (density, if z < 0.0 { 1.0 - beyond } else { beyond });
        let normals = if w > 6.0 {
            Normals { at_z, at_w: (0.0, 1.0), both: 1.0 }
        } else {
            let density = normal::density(w);
            let both = 1.0 - TAU.sqrt() * density * density * mills_ratio(SQRT_2 * w);
            Normals { at_z, at_w: (density, 1.0 - density * mills_ratio(w)), both }
        };
        Self::new(w, z, sigma, normals)
    }

    /// The score is σ²·G(w, z), with G = z² + 2wz − 1 + 2T − K, where
    ///
    /// ```text
    /// T = ((2w + z)φ(z) − (z² + 2wz − 1)Φ(−z))/p
    /// K = r² + 2ws,  r = φ(w)/p,  s = Φ(√2·w)/(p²√π)
    /// ```
    ///
    /// Suffixes name partial derivatives. Those of T hold p fixed.
    #[inline]
    fn new(w: f64, z: f64, sigma: f64, Normals { at_z, at_w, both }: Normals) -> Self {
        let per_kept = at_w.1.recip();
        let (density, tail) = (at_z.0 * per_kept, at_z.1 * per_kept);

        let r = at_w.0 * per_kept;
        let r_w = -r * (w + r);
        let r_ww = -r_w * (w + r) - r * (1.0 + r_w);
        let s = 0.5 * FRAC_2_SQRT_PI * both * per_kept * per_kept;
        let s_w = 2.0 * r * (r - s);
        let s_ww = 2.0 * (r_w * (r - s) + r * (r_w - s_w));
        let k = r * r + 2.0 * w * s;
        let k_w = 2.0 * (r * r_w + s + w * s_w);
        let k_ww = 2.0 * (r_w * r_w + r * r_ww + 2.0 * s_w + w * s_ww);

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
        Self {
            value: sigma * sigma * g,
            mu: sigma * (g_w - g_z),
            sigma: sigma * (2.0 * g - radial),
            mu_mu: g_ww - 2.0 * g_wz + g_zz,
            mu_sigma: g_w - g_z - w * (g_ww - g_wz) - z * (g_wz - g_zz),
            sigma_sigma: 2.0 * (g - radial + w * z * g_wz) + w * w * g_ww + z * z * g_zz,
        }
    }
}

/// Φ(−x)/φ(x) for x ≥ 0, which gives Φ to 7.5e-8 (Abramowitz and Stegun, 26.2.17).
fn mills_ratio(x: f64) -> f64 {
    const TERMS: [f64; 5] =
        [1.330_274_429, -1.821_255_978, 1.781_477_937, -0.356_563_782, 0.319_381_530];
    let t = (1.0 + 0.231_641_9 * x).recip();
    TERMS.into_iter().fold(0.0, |sum, term| (sum + term) * t)
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;
    use proptest::prelude::*;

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

    proptest! {
        #[test]
        fn the_rough_score_is_close_to_the_exact_one(mu in -2.0..9.0, sigma in 0.1..3.0, root in 0.0..12.0) {
            let exact = TruncatedNormal::new(mu, sigma).expand(root).value;
            assert_relative_eq!(Expansion::rough(mu, sigma, root).value, exact, max_relative = 5e-6);
        }
    }
}
