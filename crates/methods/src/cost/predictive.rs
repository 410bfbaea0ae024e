//! The joint distribution of the regions' costs in one year, and the Monte Carlo for their total.

use nalgebra::DMatrix;
use rand::Rng;
use rand_distr::StandardNormal;
use serde::{Deserialize, Serialize};
use statrs::distribution::{ContinuousCDF, StudentsT};

use super::Distribution;
use crate::numerics::{normal, random};

/// A [`Margin::Curve`] has a knot at each multiple of this normal score, out to ±4.
const KNOT_SPACING: f64 = 0.125;
const KNOTS: usize = 65;
/// Pairs of draws made at a time: few enough to stay in the fastest cache.
const BLOCK: usize = 250;
const MOST_EIGEN_STEPS: usize = 10_000;

/// How many draws to make, and from which seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Draws {
    /// The number of draws.
    pub count: usize,
    /// The root of the random stream.
    pub seed: u64,
}

/// One region's cost, as an increasing function of a standard normal score.
#[derive(Clone, Debug)]
pub(super) enum Margin {
    Normal {
        mean: f64,
        deviation: f64,
    },
    LogNormal {
        log_mean: f64,
        log_deviation: f64,
    },
    /// The cost at each of [`knots`], joined by straight lines.
    Curve(Vec<f64>),
}

/// The normal scores at which a [`Margin::Curve`] is given.
pub(super) fn knots() -> impl Iterator<Item = f64> {
    (0..KNOTS).map(|knot| (knot as f64 - (KNOTS / 2) as f64) * KNOT_SPACING)
}

/// The quantiles of Student's t at the [`knots`]. `None` without any degree of freedom.
pub(super) fn t_quantiles(degrees_of_freedom: f64) -> Option<Vec<f64>> {
    let student = StudentsT::new(0.0, 1.0, degrees_of_freedom).ok()?;
    Some(knots().map(|knot| student.inverse_cdf(normal::cdf(knot))).collect())
}

/// The mean of a function of a standard normal score, from its values at the [`knots`].
pub(super) fn mean_over_knots(values: impl Iterator<Item = f64>) -> f64 {
    let sum: f64 = values.zip(knots()).map(|(value, knot)| value * normal::density(knot)).sum();
    sum / knots().map(normal::density).sum::<f64>()
}

impl Margin {
    #[inline]
    fn at(&self, score: f64) -> f64 {
        match self {
            Self::Normal { mean, deviation } => mean + deviation * score,
            Self::LogNormal { log_mean, log_deviation } => (log_mean + log_deviation * score).exp(),
            Self::Curve(costs) => {
                let last = KNOTS - 1;
                let position = (score / KNOT_SPACING + (KNOTS / 2) as f64).clamp(0.0, last as f64);
                let below = (position as usize).min(last - 1);
                costs[below] + (costs[below + 1] - costs[below]) * (position - below as f64)
            }
        }
    }

    fn mean(&self) -> f64 {
        match self {
            Self::Normal { mean, .. } => *mean,
            Self::LogNormal { log_mean, log_deviation } => {
                (log_mean + 0.5 * log_deviation.powi(2)).exp()
            }
            Self::Curve(costs) => mean_over_knots(costs.iter().copied()),
        }
    }

    pub(super) fn distribution(&self) -> Distribution {
        Distribution::of_normal_score(self.mean(), |score| self.at(score))
    }

    /// Whether even the farthest draw can be added up.
    pub(super) fn is_finite(&self) -> bool {
        [self.at(-8.0), self.at(8.0), self.mean()].iter().all(|cost| cost.abs() < 1e150)
    }
}

/// The joint distribution of the regions' costs: each is a function of a standard normal score,
/// and the scores are correlated.
#[derive(Clone, Debug)]
pub struct Predictive {
    year: i32,
    margins: Vec<Margin>,
    /// A root of the scores' correlation matrix.
    root: DMatrix<f64>,
    points: Vec<f64>,
}

impl Predictive {
    /// `covariance` is that of the scores, on any scale. `points` default to the means.
    pub(super) fn new(
        year: i32,
        margins: Vec<Margin>,
        covariance: &DMatrix<f64>,
        points: Option<Vec<f64>>,
    ) -> Self {
        let points = points.unwrap_or_else(|| margins.iter().map(Margin::mean).collect());
        Self { year, margins, root: correlation_root(covariance), points }
    }

    /// Each region's point forecast.
    pub fn points(&self) -> &[f64] {
        &self.points
    }

    /// The total's point forecast.
    pub fn point(&self) -> f64 {
        self.points.iter().sum()
    }

    /// Each region's distribution. These are exact, and need no draws.
    pub fn regions(&self) -> Vec<Distribution> {
        self.margins.iter().map(Margin::distribution).collect()
    }

    /// The total's distribution, by Monte Carlo. Each set of scores is used with both signs, which
    /// halves the random numbers needed. The mean is exact.
    pub fn total(&self, draws: Draws) -> Distribution {
        let mut random = random::stream(draws.seed, "cost", &[self.year as u64]);
        let mut totals = vec![[0.0; 2]; draws.count.div_ceil(2).max(1)];
        let mut normals = vec![[0.0; BLOCK]; self.margins.len()];
        // Random numbers are dealt by size, so that the order of a file's columns changes nothing.
        let mut by_size: Vec<usize> = (0..self.points.len()).collect();
        by_size.sort_by(|&a, &b| self.points[a].total_cmp(&self.points[b]));
        for totals in totals.chunks_mut(BLOCK) {
            for &region in &by_size {
                normals[region].fill_with(|| random.sample::<f64, _>(StandardNormal));
            }
            for (margin, weights) in self.margins.iter().zip(self.root.row_iter()) {
                let mut scores = [0.0; BLOCK];
                for (weight, normals) in weights.iter().zip(&normals) {
                    for (score, normal) in scores.iter_mut().zip(normals) {
                        *score += weight * normal;
                    }
                }
                for ([with, against], score) in totals.iter_mut().zip(scores) {
                    *with += margin.at(score);
                    *against += margin.at(-score);
                }
            }
        }
        Distribution::of_draws(self.margins.iter().map(Margin::mean).sum(), totals.as_flattened())
    }
}

/// The symmetric root of the correlations, with rows of unit length. Unlike Cholesky's, it exists
/// where there are more regions than years, or where pairwise estimates do not quite agree.
fn correlation_root(covariance: &DMatrix<f64>) -> DMatrix<f64> {
    let size = covariance.nrows();
    let correlation = DMatrix::from_fn(size, size, |i, j| {
        let correlation =
            covariance[(i, j)] / covariance[(i, i)].sqrt() / covariance[(j, j)].sqrt();
        if i != j && correlation.is_finite() { correlation } else { f64::from(i == j) }
    });
    let Some(mut eigen) = correlation.try_symmetric_eigen(f64::EPSILON, MOST_EIGEN_STEPS) else {
        return DMatrix::identity(size, size);
    };
    eigen.eigenvalues.apply(|value| *value = value.max(0.0).sqrt());
    let mut root = eigen.recompose();
    for mut row in root.row_iter_mut() {
        row.normalize_mut();
    }
    root
}
