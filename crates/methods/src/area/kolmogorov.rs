//! The distribution of the Kolmogorov-Smirnov distance when the parameters are known.

/// Below this scaled distance the series converges slowly, and its sum is 1 to eleven places.
const CERTAIN_BELOW: f64 = 0.2;
const TERMS: u8 = 25;

/// P(D > `distance`) for a sample of size n: 2 Σₖ (−1)^(k−1) exp(−2k²x²), with Stephens's
/// small-sample scaling x = D (√n + 0.12 + 0.11/√n).
pub(super) fn p_value(distance: f64, sample_size: usize) -> f64 {
    let root = (sample_size as f64).sqrt();
    let scaled = distance * (root + 0.12 + 0.11 / root);
    if scaled < CERTAIN_BELOW {
        return 1.0;
    }
    let term = |k: u8| (-2.0 * (f64::from(k) * scaled).powi(2)).exp();
    let alternating_sum = (1..=TERMS).rev().fold(0.0, |rest, k| term(k) - rest);
    (2.0 * alternating_sum).clamp(0.0, 1.0)
}

#[cfg(test)]
mod tests {
    use approx::assert_abs_diff_eq;

    use super::*;

    #[test]
    fn the_tabulated_critical_values_have_their_levels() {
        assert_abs_diff_eq!(p_value(0.294, 20), 0.05, epsilon = 1e-3);
        assert_abs_diff_eq!(p_value(0.252, 40), 0.01, epsilon = 3e-4);
        assert_eq!(p_value(0.01, 50), 1.0);
    }
}
