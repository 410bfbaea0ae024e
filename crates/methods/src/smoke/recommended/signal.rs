//! Combines all predictors into one signal, by an adaptive ridge regression.

use nalgebra::{DMatrix, DVector};

/// The sums of products of (1, predictors, target) over some cases, which add up over seasons.
#[derive(Clone)]
pub struct Moments(DMatrix<f64>);

impl Moments {
    /// The moments of rows that each hold the predictors and then the target.
    pub fn of<'a>(
        rows: impl ExactSizeIterator<Item = (&'a [f64], f64)>,
        predictors: usize,
    ) -> Self {
        let count = rows.len();
        let values = rows.flat_map(|(row, target)| {
            std::iter::once(1.0).chain(row.iter().copied()).chain([target])
        });
        let matrix = DMatrix::from_row_iterator(count, predictors + 2, values);
        Self(matrix.tr_mul(&matrix))
    }

    pub fn sum<'a>(parts: impl IntoIterator<Item = &'a Self>) -> Option<Self> {
        let mut parts = parts.into_iter();
        let first = parts.next()?.0.clone();
        Some(Self(parts.fold(first, |sum, part| sum + &part.0)))
    }

    pub fn without(&self, part: &Self) -> Self {
        Self(&self.0 - &part.0)
    }

    pub fn correlations(&self) -> Correlations {
        const SMALLEST_VARIANCE: f64 = 1e-10;
        let (count, size) = (self.0[(0, 0)], self.0.nrows() - 1);
        let means = DVector::from_fn(size, |row, _| self.0[(row + 1, 0)] / count);
        let covariance = |a: usize, b: usize| self.0[(a + 1, b + 1)] / count - means[a] * means[b];
        let inverse_deviations = DVector::from_fn(size, |row, _| match covariance(row, row) {
            variance if variance > SMALLEST_VARIANCE => variance.sqrt().recip(),
            _ => 0.0,
        });
        let correlation = |a, b| covariance(a, b) * inverse_deviations[a] * inverse_deviations[b];
        let target = size - 1;
        Correlations {
            among: DMatrix::from_fn(target, target, correlation),
            with_target: DVector::from_fn(target, |row, _| correlation(row, target)),
            means: means.remove_row(target),
            inverse_deviations: inverse_deviations.remove_row(target),
        }
    }
}

pub struct Correlations {
    among: DMatrix<f64>,
    with_target: DVector<f64>,
    means: DVector<f64>,
    inverse_deviations: DVector<f64>,
}

impl Correlations {
    /// β = D(DRD + κI)⁻¹Dc, where R holds the predictors' correlations, c those with the target
    /// and D = diag(|c| / max|c|): a ridge that is harsher on predictors that say little alone.
    pub fn signal(&self, ridge: f64) -> Signal {
        let relevance = self.with_target.abs() / self.with_target.amax().max(f64::MIN_POSITIVE);
        let mut system = self.among.component_mul(&(&relevance * relevance.transpose()));
        system.set_diagonal(&system.diagonal().add_scalar(ridge));
        let right = relevance.component_mul(&self.with_target);
        let solution = system.cholesky().map_or(0.0 * &right, |factor| factor.solve(&right));
        let direction = solution.component_mul(&relevance);
        let variance = direction.dot(&(&self.among * &direction));
        let unit = if variance > 0.0 { variance.sqrt().recip() } else { 0.0 };
        let weights = direction.component_mul(&self.inverse_deviations) * unit;
        Signal { offset: weights.dot(&self.means), weights: weights.data.into() }
    }
}

/// A weighted sum of predictors with mean zero and variance one, which rises with the response.
#[derive(Clone)]
pub struct Signal {
    pub weights: Vec<f64>,
    offset: f64,
}

impl Signal {
    pub fn at(&self, predictors: &[f64]) -> f64 {
        crate::smoke::search::vector::dot(&self.weights, predictors) - self.offset
    }
}
