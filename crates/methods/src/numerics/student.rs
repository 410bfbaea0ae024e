//! Student's t distribution, where speed matters more than the last digits.

use std::f64::consts::FRAC_PI_2;

use super::normal;

/// The value that t passes with this chance, strictly between 0 and 1, by the expansions of Hill
/// (1970). From four degrees of freedom on it is within one part in 10,000, and needs no iteration.
pub(crate) fn upper_quantile(chance: f64, freedom: f64) -> f64 {
    if chance > 0.5 {
        return -upper_quantile(1.0 - chance, freedom);
    }
    let a = 1.0 / (freedom - 0.5);
    let b = 48.0 / (a * a);
    let c = ((20_700.0 * a / b - 98.0) * a - 16.0) * a + 96.36;
    let d = ((94.5 / (b + c) - 3.0) / b + 1.0) * (a * FRAC_PI_2).sqrt() * freedom;
    let y = (2.0 * d * chance).powf(2.0 / freedom);
    // t² over the degrees of freedom: about the normal in the body, and as a power in the far tail.
    let ratio = if y > 0.05 + a {
        let z = normal::quantile(chance);
        let small_sample = if freedom < 5.0 { 0.3 * (freedom - 4.5) * (z + 0.6) } else { 0.0 };
        let divisor = (((0.05 * d * z - 5.0) * z - 7.0) * z - 2.0) * z + b + c + small_sample;
        let square = z * z;
        let series = (((0.4 * square + 6.3) * square + 36.0) * square + 94.5) / divisor;
        let corrected = ((series - square - 3.0) / b + 1.0) * z;
        (a * corrected * corrected).exp_m1()
    } else {
        let inner = ((freedom + 6.0) / (freedom * y) - 0.089 * d - 0.822) * (freedom + 2.0) * 3.0;
        let series = (1.0 / inner + 0.5 / (freedom + 4.0)) * y - 1.0;
        series * (freedom + 1.0) / (freedom + 2.0) + 1.0 / y
    };
    (freedom * ratio).sqrt()
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;
    use statrs::distribution::{ContinuousCDF, StudentsT};

    use super::*;

    #[test]
    fn it_agrees_with_the_exact_quantile() {
        for freedom in [4.0, 8.0, 13.7, 60.0, 500.0] {
            let exact = StudentsT::new(0.0, 1.0, freedom).unwrap();
            for chance in [1e-6, 5e-5, 0.001, 0.05, 0.3, 0.9] {
                let quick = upper_quantile(chance, freedom);
                assert_relative_eq!(quick, -exact.inverse_cdf(chance), max_relative = 1e-4);
            }
        }
    }
}
