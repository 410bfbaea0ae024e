//! Regression of observed on forecast anomalies, which fades to the climatology.

use nalgebra::Matrix4;

use super::sums::{Predictors, Sums};
use crate::weather::Variable;

/// How large a slope is expected to be: on the variable's own forecast, and on any other.
const OWN_SLOPE: f64 = 0.5;
const OTHER_SLOPE: f64 = 0.2;
/// About how many of four slopes the data are free to choose, for they overlap and are shrunk.
pub const FREE_SLOPES: f64 = 2.0;

/// The share of the anomalies' variance that these slopes explain.
pub fn explained(sums: &Sums, slopes: &Predictors) -> f64 {
    let errors = slopes.push(-1.0);
    1.0 - errors.dot(&(sums.products * errors)) / sums.products[(4, 4)].max(f64::MIN_POSITIVE)
}

/// The slopes on the anomalies of HDW, wind and deficit, and of the wanted one on the days around.
///
/// It is ridge regression, faded by the positive-part James–Stein factor 1 − k/F. Where the
/// evidence F for any skill is no more than chance gives, the slopes are zero: the climatology.
pub fn slopes(sums: &Sums, variable: Variable) -> Predictors {
    let own = variable as usize;
    let prior = Predictors::from_fn(|index, _| if index == own { OWN_SLOPE } else { OTHER_SLOPE });
    let ridge = Matrix4::from_diagonal(&prior.map(|size| size.powi(-2)));
    let covariances: Predictors = sums.products.fixed_view::<4, 1>(0, 4).into();
    let solve = |noise: f64| {
        let system = sums.products.fixed_view::<4, 4>(0, 0) + ridge * noise.max(1e-3);
        Some(system.cholesky()?.solve(&covariances))
    };
    // The prior weighs as much as the errors are large, which a first pass finds out.
    let slopes = solve(1.0).and_then(|first| solve(1.0 - explained(sums, &first)));
    match slopes {
        Some(slopes) if covariances[own] > 0.0 => {
            let explained = explained(sums, &slopes).clamp(1e-9, 1.0);
            slopes * (1.0 - FREE_SLOPES * (1.0 - explained) / (sums.count * explained)).max(0.0)
        }
        _ => Predictors::zeros(),
    }
}
