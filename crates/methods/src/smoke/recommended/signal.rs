//! Combines the recent means into one signal, by an adaptive ridge regression.

use nalgebra::{DMatrix, DVector};

use crate::smoke::search::vector::{dot, subtract_scaled};

/// A case's predictors and the value that they are to predict.
pub type Sample<'a> = (&'a [f64], f64);

/// The sums of products of (1, predictors, target), kept by season so that one can be taken out.
pub struct Moments {
    by_season: Vec<DMatrix<f64>>,
    total: DMatrix<f64>,
}

impl Moments {
    /// Takes at least one season, none of them empty.
    pub fn new(seasons: &[Vec<Sample>]) -> Self {
        let size = seasons[0][0].0.len() + 2;
        let of = |samples: &Vec<Sample>| {
            let (mut sums, mut values) = (DMatrix::zeros(size, size), Vec::<f64>::new());
            for &(predictors, target) in samples {
                values.clear();
                values.extend([1.0].iter().chain(predictors).chain([&target]));
                for (column, &value) in sums.as_mut_slice().chunks_exact_mut(size).zip(&values) {
                    subtract_scaled(column, -value, &values);
                }
            }
            sums
        };
        let by_season: Vec<_> = seasons.iter().map(of).collect();
        Self { total: by_season.iter().sum(), by_season }
    }

    /// The means and covariances of the predictors and, last, the target.
    pub fn covariances(&self, left_out: Option<usize>) -> (DVector<f64>, DMatrix<f64>) {
        let mut sums = self.total.clone();
        if let Some(season) = left_out {
            sums -= &self.by_season[season];
        }
        sums /= sums[(0, 0)];
        let size = sums.nrows() - 1;
        let means = DVector::from_fn(size, |row, _| sums[(row + 1, 0)]);
        let covariance = |a: usize, b: usize| sums[(a + 1, b + 1)] - means[a] * means[b];
        let covariances = DMatrix::from_fn(size, size, covariance);
        (means, covariances)
    }

    pub fn correlations(&self, left_out: Option<usize>) -> Correlations {
        const SMALLEST_VARIANCE: f64 = 1e-10;
        let (means, covariances) = self.covariances(left_out);
        let (size, covariance) = (means.len(), |a: usize, b: usize| covariances[(a, b)]);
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
    /// β = D(DRD + κI)⁻¹Dc, where R holds the predictors' correlations and c those with the
    /// target: a ridge that is harsher on predictors whose relevance D is low.
    ///
    /// Dⱼ ∝ √|cⱼ|·|lⱼ|, where l is c for the `latest` values before the response, and is zero if
    /// the two differ in sign. An index that does not act at short range seldom foretells anything
    /// at long range, however well it fits twenty seasons.
    pub fn signal(&self, latest: &Self, ridge: f64) -> Signal {
        let relevance = self.with_target.zip_map(&latest.with_target, |early, late| {
            if early * late > 0.0 { early.abs().sqrt() * late.abs() } else { 0.0 }
        });
        let relevance = &relevance / relevance.max().max(f64::MIN_POSITIVE);
        let mut system = self.among.component_mul(&(&relevance * relevance.transpose()));
        system.set_diagonal(&system.diagonal().add_scalar(ridge));
        let right = relevance.component_mul(&self.with_target);
        let solution = system.cholesky().map_or(0.0 * &right, |factor| factor.solve(&right));
        let direction = solution.component_mul(&relevance);
        let variance = direction.dot(&(&self.among * &direction));
        let unit = if variance > 0.0 { variance.sqrt().recip() } else { 0.0 };
        let weights = direction.component_mul(&self.inverse_deviations) * unit;
        Signal { offset: weights.dot(&self.means), weights: weights.data.into(), lags: Vec::new() }
    }
}

/// A weighted sum of predictors with mean zero and variance one, which rises with the response.
#[derive(Clone)]
pub struct Signal {
    /// A weight for each recent mean, or none.
    pub weights: Vec<f64>,
    /// The positions of a few lags, with their weights.
    pub lags: Vec<(usize, f64)>,
    offset: f64,
}

impl Signal {
    pub fn of_lags(lags: Vec<(usize, f64)>, averages: &[f64]) -> Self {
        let offset = lags.iter().map(|&(lag, weight)| weight * averages[lag]).sum();
        Self { weights: Vec::new(), lags, offset }
    }

    /// Zero where a lag is unknown.
    pub fn at(&self, means: &[f64], lags: &[f64]) -> f64 {
        let broad = dot(&self.weights, &means[..self.weights.len()]);
        let sharp: f64 = self.lags.iter().map(|&(lag, weight)| weight * lags[lag]).sum();
        let signal = broad + sharp - self.offset;
        if signal.is_nan() { 0.0 } else { signal }
    }
}
