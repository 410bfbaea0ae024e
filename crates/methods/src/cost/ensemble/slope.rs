//! The prior on a trend's slope, which keeps a few erratic years from passing for a steep trend.

use nalgebra::DVector;

use crate::numerics::least_squares::LeastSquares;

/// The standard deviation of the yearly growth beforehand, as a share of the cost. Costs that keep
/// doubling every seven years are possible, and much faster ones must show it clearly.
const USUAL_GROWTH: f64 = 0.1;

/// A trend's fit once its slope has been drawn toward zero.
pub(super) struct RestrainedTrend {
    /// The intercept, and the slope if there is one.
    pub coefficients: DVector<f64>,
    pub slope: f64,
    pub slope_variance: f64,
    /// The share of the forecast's variance that is left.
    pub variance_share: f64,
}

impl RestrainedTrend {
    /// The normal update for a prior of N(0, τ²) on the slope b, where τ is the usual growth times
    /// `size`, the size of a cost in the fit's unit. With c the coefficients' covariance with b and
    /// d = var(b) + τ², they move by −c·b/d, and the variance at `row` x falls by (c·x)²/d.
    pub fn new(fit: &LeastSquares, row: &DVector<f64>, size: f64) -> Self {
        let coefficients = fit.coefficients.clone();
        let Some(&slope) = coefficients.get(1) else {
            return Self { coefficients, slope: 0.0, slope_variance: 0.0, variance_share: 1.0 };
        };
        let covariances = fit.covariance().column(1).into_owned();
        let total = (covariances[1] + (USUAL_GROWTH * size).powi(2)).max(f64::MIN_POSITIVE);
        let coefficients = coefficients - &covariances / total * slope;
        let variance = fit.residual_variance() * (1.0 + fit.leverage(row.as_slice()));
        let shared = covariances.dot(row);
        Self {
            slope: coefficients[1],
            coefficients,
            slope_variance: covariances[1] * (1.0 - covariances[1] / total),
            variance_share: 1.0 - (shared / total) * (shared / variance.max(f64::MIN_POSITIVE)),
        }
    }
}
