//! Ensemble model output statistics: a truncated normal fitted by minimum CRPS.

use nalgebra::{Matrix4, Vector4};
use serde::{Deserialize, Serialize};

use super::daily::moments;
use super::expansion::Expansion;
use super::truncated::TruncatedNormal;

const MAX_EVALUATIONS: usize = 100;
/// The step that promises less than this share of the score is the last.
const TOLERANCE: f64 = 2e-6;
/// The lower bounds of the search's parameters. The third keeps σ above zero.
const BOUNDS: [f64; 4] = [f64::NEG_INFINITY, f64::NEG_INFINITY, 1e-10, 0.0];

/// One forecast and its observation, all raised to the power ξ.
#[derive(Clone, Copy, Debug)]
pub struct Pair {
    /// The members' mean, f.
    pub mean: f64,
    /// The members' variance with divisor m, S².
    pub variance: f64,
    /// The observation.
    pub observed: f64,
}

impl Pair {
    /// Raises members and their observation to a power.
    pub fn new(members: &[f64], observed: f64, power: f64) -> Self {
        let (mean, variance) = moments(members.iter().map(|member| member.powf(power)));
        Self { mean, variance, observed: observed.powf(power) }
    }
}

/// The forecast is a normal truncated at zero, with μ = a + b·f and σ² = c + d·S².
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Coefficients {
    /// The intercept of the mean.
    pub a: f64,
    /// The weight of the members' mean.
    pub b: f64,
    /// The variance when the members agree. It is positive.
    pub c: f64,
    /// The weight of the members' variance. It is not negative.
    pub d: f64,
}

impl Coefficients {
    /// The coefficients with the least [`mean_crps`](Self::mean_crps) on at least one pair.
    ///
    /// Starts from least squares and takes Newton's steps with exact derivatives, damped where
    /// they overshoot. Three or four passes over the pairs are usual.
    ///
    /// ```
    /// use fire_outlook_methods::weather::emos::{Coefficients, Pair};
    ///
    /// let pair = |mean: f64, error: f64| Pair { mean, variance: 0.0, observed: 2.0 * mean + error };
    /// let pairs = [pair(4.0, 0.1), pair(4.0, -0.1), pair(6.0, 0.1), pair(6.0, -0.1)];
    /// assert!((Coefficients::fit(&pairs).b - 2.0).abs() < 1e-3);
    /// ```
    pub fn fit(pairs: &[Pair]) -> Self {
        let (units, mut point) = Units::with_start(pairs);
        let mut here = Surface::at(point, &units, pairs);
        let mut damping = 0.0_f64;
        for _ in 0..MAX_EVALUATIONS {
            if let Some(step) = here.step(point, damping) {
                let next = (point + step).sup(&BOUNDS.into());
                if -0.5 * here.gradient.dot(&step) <= TOLERANCE * here.score {
                    point = next;
                    break;
                }
                let there = Surface::at(next, &units, pairs);
                if there.score < here.score {
                    (point, here) = (next, there);
                    damping = if damping > 1e-3 { damping / 10.0 } else { 0.0 };
                    continue;
                }
            }
            damping = (10.0 * damping).max(1e-2);
        }
        units.coefficients(point)
    }

    /// The forecast for an ensemble with this mean and variance.
    pub fn predict(&self, mean: f64, variance: f64) -> TruncatedNormal {
        TruncatedNormal::new(self.a + self.b * mean, (self.c + self.d * variance).sqrt())
    }

    /// The mean CRPS of the forecasts' squares against the observations' squares.
    pub fn mean_crps(&self, pairs: &[Pair]) -> f64 {
        let crps = |pair: &Pair| self.predict(pair.mean, pair.variance).expand(pair.observed).value;
        pairs.iter().map(crps).sum::<f64>() / pairs.len() as f64
    }
}

/// The search measures in these units, so that its four parameters are all of about size 1.
struct Units {
    /// The mean of f.
    centre: f64,
    /// One over the standard deviation of f, or 0 if it never varies.
    per_mean: f64,
    /// One over the mean of S², or 0 if the members never differ.
    per_variance: f64,
    /// The standard deviation of the residuals of least squares.
    error: f64,
}

impl Units {
    fn with_start(pairs: &[Pair]) -> (Self, Vector4<f64>) {
        let average =
            |part: &dyn Fn(&Pair) -> f64| pairs.iter().map(part).sum::<f64>() / pairs.len() as f64;
        let inverse = |size: f64| if size > 0.0 { size.recip() } else { 0.0 };
        let (centre, mean_variance) = moments(pairs.iter().map(|pair| pair.mean));
        let (level, observed_variance) = moments(pairs.iter().map(|pair| pair.observed));
        let per_mean = inverse(mean_variance.sqrt());
        let slope = per_mean * average(&|pair| (pair.mean - centre) * (pair.observed - level));
        let error = (observed_variance - slope * slope).max(1e-8 * (1.0 + level * level)).sqrt();
        let per_variance = inverse(average(&|pair| pair.variance));
        let from_spread = if per_variance > 0.0 { 0.15 } else { 0.0 };
        let start = Vector4::new(level / error, slope / error, 0.95 - from_spread, from_spread);
        (Self { centre, per_mean, per_variance, error }, start)
    }

    fn coefficients(&self, point: Vector4<f64>) -> Coefficients {
        let b = self.error * point[1] * self.per_mean;
        Coefficients {
            a: self.error * point[0] - b * self.centre,
            b,
            c: self.error.powi(2) * point[2],
            d: self.error.powi(2) * point[3] * self.per_variance,
        }
    }
}

/// The summed score at a point, with its slope and curvature.
struct Surface {
    score: f64,
    gradient: Vector4<f64>,
    hessian: Matrix4<f64>,
}

impl Surface {
    fn at(point: Vector4<f64>, units: &Units, pairs: &[Pair]) -> Self {
        let per_error = units.error.recip();
        let (mut score, mut gradient, mut hessian) = (0.0, [0.0; 4], [[0.0; 4]; 4]);
        for pair in pairs {
            let x = (pair.mean - units.centre) * units.per_mean;
            let s = pair.variance * units.per_variance;
            let sigma = (point[2] + point[3] * s).sqrt();
            let crps = Expansion::rough(point[0] + point[1] * x, sigma, pair.observed * per_error);

            // From σ to σ², in which the model is linear.
            let chain = 0.5 / sigma;
            let first = [crps.mu, crps.sigma * chain];
            let mixed = crps.mu_sigma * chain;
            let in_variance = (crps.sigma_sigma - 2.0 * first[1]) * chain * chain;
            let second = [[crps.mu_mu, mixed], [mixed, in_variance]];

            let factors = [1.0, x, 1.0, s];
            score += crps.value;
            for row in 0..4 {
                gradient[row] += factors[row] * first[row / 2];
                for column in 0..=row {
                    hessian[row][column] +=
                        factors[row] * factors[column] * second[row / 2][column / 2];
                }
            }
        }
        let hessian = Matrix4::from_fn(|row, column| hessian[row.max(column)][row.min(column)]);
        Self { score, gradient: gradient.into(), hessian }
    }

    /// Newton's step, or `None` where the damped surface is not a bowl.
    ///
    /// A parameter that the step would take past its bound stops there, and the step of the
    /// others is found again.
    fn step(&self, point: Vector4<f64>, damping: f64) -> Option<Vector4<f64>> {
        let ridge = (damping + 1e-10) * self.hessian[(0, 0)].abs();
        let curvature = self.hessian + Matrix4::from_diagonal_element(ridge);
        let room = Vector4::from(BOUNDS) - point;
        let mut held =
            [0, 1, 2, 3].map(|index| room[index] >= -1e-14 && self.gradient[index] > 0.0);
        loop {
            let forced = Vector4::from_fn(|index, _| if held[index] { room[index] } else { 0.0 });
            let slope = self.gradient + curvature * forced;
            let target =
                Vector4::from_fn(|index, _| if held[index] { room[index] } else { -slope[index] });
            let system = Matrix4::from_fn(|row, column| match held[row] || held[column] {
                true => f64::from(row == column),
                false => curvature[(row, column)],
            });
            let step = system.cholesky()?.solve(&target);
            match (2..4).find(|&index| !held[index] && step[index] < room[index]) {
                Some(index) => held[index] = true,
                None => return Some(step).filter(|step| self.gradient.dot(step) <= 0.0),
            }
        }
    }
}
