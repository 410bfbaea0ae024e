//! What a regression table reports.

use statrs::distribution::{ContinuousCDF, StudentsT};

use crate::numerics::sample;

/// One row of a regression table.
#[derive(Clone, Debug, PartialEq)]
pub struct Coefficient {
    /// The term's name.
    pub term: String,
    /// The estimate.
    pub estimate: f64,
    /// Its standard error.
    pub standard_error: f64,
    /// The two-sided p value of t, on the equation's own degrees of freedom.
    pub p_value: f64,
    /// 1 / (1 − R²) of the term on the others; absent for the intercept.
    pub variance_inflation: Option<f64>,
}

impl Coefficient {
    /// The estimate in standard errors.
    pub fn t_value(&self) -> f64 {
        self.estimate / self.standard_error
    }
}

/// How well an equation fits, and whether its residuals e look independent and normal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Diagnostics {
    /// The number of years, n.
    pub years: usize,
    /// 1 − Σe² / Σ(y − ȳ)².
    pub r_squared: f64,
    /// 1 − (1 − R²)(n − 1)/(n − k), for k coefficients.
    pub adjusted_r_squared: f64,
    /// √(Σe² / (n − k)).
    pub standard_error: f64,
    /// Σ(eₜ − eₜ₋₁)² / Σe², which is near 2 for independent residuals.
    pub durbin_watson: f64,
    /// n(S² + (K − 3)²/4)/6, for skewness S and kurtosis K.
    pub jarque_bera: f64,
}

impl Diagnostics {
    pub(super) fn new(response: &[f64], residuals: &[f64], coefficients: f64) -> Self {
        let years = residuals.len() as f64;
        let squares: f64 = residuals.iter().map(|residual| residual * residual).sum();
        let variance = squares / (years - coefficients);
        let steps: f64 = residuals.windows(2).map(|pair| (pair[1] - pair[0]).powi(2)).sum();

        let (centre, size) = (sample::mean(residuals), variance.sqrt());
        let moment = |power| {
            residuals.iter().map(|e| ((e - centre) / size).powi(power)).sum::<f64>() / years
        };
        let (skewness, kurtosis) = (moment(3) / moment(2).powf(1.5), moment(4) / moment(2).powi(2));
        Self {
            years: residuals.len(),
            r_squared: 1.0 - squares / (sample::variance(response) * (years - 1.0)),
            adjusted_r_squared: 1.0 - variance / sample::variance(response),
            standard_error: size,
            durbin_watson: steps / squares,
            jarque_bera: years * (skewness.powi(2) + (kurtosis - 3.0).powi(2) / 4.0) / 6.0,
        }
    }

    /// The p value of the Jarque-Bera statistic, from χ² with two degrees of freedom.
    pub fn jarque_bera_p_value(&self) -> f64 {
        (-0.5 * self.jarque_bera).exp()
    }
}

/// The chance that Student's t is farther from zero than `t`.
pub(super) fn two_sided_p_value(t: f64, degrees_of_freedom: usize) -> f64 {
    match StudentsT::new(0.0, 1.0, degrees_of_freedom as f64) {
        Ok(distribution) if !t.is_nan() => 2.0 * distribution.cdf(-t.abs()),
        _ => f64::NAN,
    }
}

/// Pearson's correlation, or zero where either side does not vary.
pub(super) fn correlation(pairs: impl Iterator<Item = (f64, f64)>) -> f64 {
    let (x, y): (Vec<f64>, Vec<f64>) = pairs.unzip();
    let (mean_x, mean_y) = (sample::mean(&x), sample::mean(&y));
    let products: f64 = x.iter().zip(&y).map(|(x, y)| (x - mean_x) * (y - mean_y)).sum();
    let spreads = sample::variance(&x).sqrt() * sample::variance(&y).sqrt();
    let correlation = products / (spreads * (x.len() as f64 - 1.0));
    if correlation.is_finite() { correlation } else { 0.0 }
}
