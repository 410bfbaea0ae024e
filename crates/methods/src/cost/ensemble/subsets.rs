//! Bayesian averaging over every small set of predictors.
//!
//! Coefficients have Zellner's g-prior with g = n, so a set of k predictors that explains R² has
//! the Bayes factor (1 + g)^(−k/2) (1 − R²g/(1 + g))^(−n/2) against the empty set, n being the
//! degrees of freedom. Each size is half as likely beforehand as the one below, and sets of one size
//! are equally likely: the more candidates there are, the more evidence each must show.

use nalgebra::{DMatrix, DVector};

const LARGEST_SET: usize = 4;
const YEARS_PER_PREDICTOR: usize = 5;
/// Only so many of the strongest candidates are combined. The rest still dilute the prior.
const MOST_CANDIDATES: usize = 20;
/// A predictor does not join a set that already explains all but this share of it.
const LEAST_NEW_SHARE: f64 = 1e-3;

/// A regression from which the trend has been taken out.
pub(super) struct Regression<'a> {
    pub predictors: &'a DMatrix<f64>,
    pub response: &'a DVector<f64>,
    pub degrees_of_freedom: usize,
    /// The predictors in the year of the forecast, and the trend's leverage there.
    pub row: &'a DVector<f64>,
    pub leverage: f64,
}

/// What the sets say together. Vectors have an entry for each predictor.
pub(super) struct Average {
    /// The logarithm of the Bayes factor against the trend alone.
    pub log_evidence: f64,
    pub coefficients: DVector<f64>,
    pub coefficient_variances: DVector<f64>,
    /// The weight of the sets that hold the predictor.
    pub inclusion: DVector<f64>,
    /// The squared scale of the forecast's error, with the disagreement between sets.
    pub variance: f64,
}

/// The least-squares fit of one set, for columns and a response of unit length.
#[derive(Clone, Copy, Default)]
struct Set {
    size: usize,
    members: [usize; LARGEST_SET],
    coefficients: [f64; LARGEST_SET],
    inverse_gram: [[f64; LARGEST_SET]; LARGEST_SET],
    r_squared: f64,
    prediction: f64,
    leverage: f64,
}

struct Search {
    gram: DMatrix<f64>,
    correlations: DVector<f64>,
    row: DVector<f64>,
    degrees_of_freedom: f64,
    /// For each size, a set's prior probability times (1 + g)^(−k/2).
    size_weights: Vec<f64>,
    sums: Sums,
}

/// Sums over the sets, each weighted by its prior probability times its Bayes factor.
#[derive(Default)]
struct Sums {
    weight: f64,
    prediction: f64,
    squared_error: f64,
    inclusion: [f64; MOST_CANDIDATES],
    coefficients: [f64; MOST_CANDIDATES],
    squared_coefficients: [f64; MOST_CANDIDATES],
}

impl Regression<'_> {
    pub fn average(&self) -> Average {
        let count = self.predictors.ncols();
        let length = self.response.norm().max(f64::MIN_POSITIVE);
        let lengths: Vec<f64> = self.predictors.column_iter().map(|column| column.norm()).collect();
        let strength = |&j: &usize| self.predictors.column(j).dot(self.response).abs() / lengths[j];
        let mut kept: Vec<usize> = (0..count).filter(|&j| lengths[j] > 0.0).collect();
        let candidates = kept.len();
        kept.sort_by(|a, b| strength(b).total_cmp(&strength(a)));
        kept.truncate(MOST_CANDIDATES);

        let columns = self.predictors.select_columns(&kept);
        let columns = columns.map_with_location(|_, slot, value| value / lengths[kept[slot]]);
        let mut search = Search {
            gram: columns.tr_mul(&columns),
            correlations: columns.tr_mul(self.response) / length,
            row: DVector::from_iterator(kept.len(), kept.iter().map(|&j| self.row[j] / lengths[j])),
            degrees_of_freedom: self.degrees_of_freedom as f64,
            size_weights: size_weights(candidates, self.degrees_of_freedom),
            sums: Sums::default(),
        };
        search.visit(&Set::default(), 0, self.leverage);

        let Sums { weight, prediction, squared_error, .. } = search.sums;
        let mut average = Average {
            log_evidence: weight.ln(),
            coefficients: DVector::zeros(count),
            coefficient_variances: DVector::zeros(count),
            inclusion: DVector::zeros(count),
            variance: (squared_error / weight - (prediction / weight).powi(2)) * length.powi(2),
        };
        for (slot, &j) in kept.iter().enumerate() {
            let (mean, unit) = (search.sums.coefficients[slot] / weight, length / lengths[j]);
            let variance = search.sums.squared_coefficients[slot] / weight - mean * mean;
            average.coefficients[j] = mean * unit;
            average.coefficient_variances[j] = variance * unit * unit;
            average.inclusion[j] = search.sums.inclusion[slot] / weight;
        }
        average
    }
}

fn size_weights(candidates: usize, degrees_of_freedom: usize) -> Vec<f64> {
    let largest = LARGEST_SET.min(candidates).min(degrees_of_freedom / YEARS_PER_PREDICTOR);
    let mut weights = vec![1.0 / (2.0 - 0.5_f64.powi(largest as i32))];
    for size in 1..=largest {
        let more_sets = (candidates + 1 - size) as f64 / size as f64;
        weights
            .push(weights[size - 1] / (2.0 * more_sets * (1.0 + degrees_of_freedom as f64).sqrt()));
    }
    weights
}

impl Search {
    /// Counts a set, and every larger one made with candidates from `next` on.
    fn visit(&mut self, set: &Set, next: usize, trend_leverage: f64) {
        let shrinkage = self.degrees_of_freedom / (1.0 + self.degrees_of_freedom);
        let unexplained = 1.0 - shrinkage * set.r_squared.min(1.0);
        let weight =
            self.size_weights[set.size] / unexplained.sqrt().powi(self.degrees_of_freedom as i32);
        let variance = unexplained / self.degrees_of_freedom;
        let prediction = shrinkage * set.prediction;
        let leverage = trend_leverage + shrinkage * set.leverage;

        let sums = &mut self.sums;
        sums.weight += weight;
        sums.prediction += weight * prediction;
        sums.squared_error += weight * (prediction.powi(2) + variance * (1.0 + leverage));
        for (slot, &member) in set.members[..set.size].iter().enumerate() {
            let coefficient = shrinkage * set.coefficients[slot];
            let spread = shrinkage * variance * set.inverse_gram[slot][slot];
            sums.inclusion[member] += weight;
            sums.coefficients[member] += weight * coefficient;
            sums.squared_coefficients[member] += weight * (coefficient.powi(2) + spread);
        }
        if set.size + 1 < self.size_weights.len() {
            for candidate in next..self.row.len() {
                if let Some(larger) = self.with(set, candidate) {
                    self.visit(&larger, candidate + 1, trend_leverage);
                }
            }
        }
    }

    /// The fit with one more predictor, by bordering the inverse of the Gram matrix.
    fn with(&self, set: &Set, candidate: usize) -> Option<Set> {
        let size = set.size;
        // `direction` is the part of the candidate that the set does not explain.
        let mut direction = [0.0; LARGEST_SET];
        for (slot, &member) in set.members[..size].iter().enumerate() {
            for (entry, inverse) in direction.iter_mut().zip(set.inverse_gram[slot]) {
                *entry -= inverse * self.gram[(member, candidate)];
            }
        }
        direction[size] = 1.0;
        let mut larger = Set { size: size + 1, ..*set };
        larger.members[size] = candidate;
        let along = |values: &[f64]| -> f64 {
            larger.members.iter().zip(direction).map(|(&member, part)| part * values[member]).sum()
        };
        let new_share = along(self.gram.column(candidate).as_slice());
        if new_share < LEAST_NEW_SHARE {
            return None;
        }
        let (slope, value) =
            (along(self.correlations.as_slice()) / new_share, along(self.row.as_slice()));
        larger.r_squared += slope * slope * new_share;
        larger.prediction += slope * value;
        larger.leverage += value * value / new_share;
        for (slot, part) in direction.into_iter().enumerate() {
            larger.coefficients[slot] += slope * part;
            let share = part / new_share;
            for (inverse, other) in larger.inverse_gram[slot].iter_mut().zip(direction) {
                *inverse += share * other;
            }
        }
        Some(larger)
    }
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;
    use rand::Rng;

    use super::*;
    use crate::numerics::least_squares::LeastSquares;
    use crate::numerics::random::stream;

    #[test]
    fn the_average_equals_that_of_separate_fits() {
        let mut random = stream(1, "test", &[]);
        let predictors =
            DMatrix::from_fn(24, 4, |_, j| random.random_range(-1.0..1.0) * (j + 1) as f64);
        let response =
            DVector::from_fn(24, |i, _| predictors[(i, 1)] + random.random_range(-3.0..3.0));
        let row = DVector::from_vec(vec![0.5, -1.0, 2.0, 0.3]);
        let (predictors, response) = (&predictors, &response);
        let regression =
            Regression { predictors, response, degrees_of_freedom: 24, row: &row, leverage: 0.0 };

        let prior = |size: usize| 0.5_f64.powi(size as i32) / 1.9375 / [1., 4., 6., 4., 1.][size];
        let (mut evidence, mut coefficients) = (prior(0), DVector::zeros(4));
        for mask in 1..16 {
            let set: Vec<usize> = (0..4).filter(|j| mask >> j & 1 == 1).collect();
            let fit = LeastSquares::fit(&predictors.select_columns(&set), response).unwrap();
            let unexplained = fit.residual_sum_of_squares() / response.norm_squared();
            let factor =
                25_f64.powf((24 - set.len()) as f64 / 2.0) / (1.0 + 24.0 * unexplained).powi(12);
            evidence += prior(set.len()) * factor;
            for (&j, estimate) in set.iter().zip(&fit.coefficients) {
                coefficients[j] += prior(set.len()) * factor * estimate * 24.0 / 25.0;
            }
        }
        let average = regression.average();
        assert_relative_eq!(average.log_evidence, evidence.ln(), epsilon = 1e-10);
        assert_relative_eq!(average.coefficients, coefficients / evidence, epsilon = 1e-10);
    }
}
