//! Regression of observed on forecast anomalies, sharing strength across leads and seasons.

use std::f64::consts::TAU;

use nalgebra::{Matrix4, Matrix5, Vector4, Vector5};
use serde::{Deserialize, Serialize};

use crate::weather::Variable;
use crate::weather::calendar::steps_apart;
use crate::weather::learning::REACH_MONTHS;

/// How large a slope is expected to be: on the variable's own forecast, and on any other.
const OWN_SLOPE: f64 = 0.5;
const OTHER_SLOPE: f64 = 0.2;
/// About how many of the four slopes the data are free to choose, for they overlap and are shrunk.
const FREE_SLOPES: f64 = 2.0;

/// The forecast anomalies of HDW, wind and deficit, and of the wanted one on the days around.
pub type Predictors = Vector4<f64>;

/// One past forecast of one variable and day, with what happened.
pub struct Lesson {
    pub month: usize,
    pub predictors: Predictors,
    /// The members' variance.
    pub dispersion: f64,
    pub anomaly: f64,
}

/// Weighted sums over lessons.
#[derive(Clone, Copy, Default)]
pub struct Sums {
    count: f64,
    dispersion: f64,
    /// Of every product of the predictors and the observed anomaly.
    products: Matrix5<f64>,
}

impl Sums {
    /// For each month that has lessons near it, the sums over all lessons, each counted as
    /// `independence` of a case, and less by exp(cos θ − 1) as its season lies an angle θ away.
    pub fn by_month(lessons: &[Lesson], independence: f64) -> [Option<Self>; 12] {
        let mut own = [Self::default(); 12];
        for lesson in lessons {
            let values: Vector5<f64> = lesson.predictors.push(lesson.anomaly);
            let products = values * values.transpose();
            own[lesson.month]
                .add(&Self { count: 1.0, dispersion: lesson.dispersion, products }, independence);
        }
        let weights: [f64; 7] =
            std::array::from_fn(|apart| libm::exp(libm::cos(TAU * apart as f64 / 12.0) - 1.0));
        std::array::from_fn(|month| {
            let mut sums = Self::default();
            let mut is_in_season = false;
            for (other, own) in own.iter().enumerate().filter(|(_, own)| own.count > 0.0) {
                let apart = steps_apart(month, other, 12);
                sums.add(own, weights[apart]);
                is_in_season |= apart <= REACH_MONTHS;
            }
            is_in_season.then_some(sums)
        })
    }

    /// Pools the sums of the days around `day`. Skill changes quickly over the first days and
    /// slowly later, so the reach grows with the lead.
    pub fn around<'a>(day: usize, days: impl Iterator<Item = (usize, &'a Self)>) -> Self {
        let reach = 0.35 + 0.15 * day as f64;
        let (mut sums, mut total_weight) = (Self::default(), 0.0);
        for (other, own) in days {
            let weight = libm::exp(-0.5 * (day.abs_diff(other) as f64 / reach).powi(2));
            sums.add(own, weight);
            total_weight += weight;
        }
        // The days are different forecasts of the same weather, so k of them count as √k.
        let mut discounted = Self::default();
        discounted.add(&sums, total_weight.sqrt().recip());
        discounted
    }

    fn add(&mut self, other: &Self, weight: f64) {
        self.count += weight * other.count;
        self.dispersion += weight * other.dispersion;
        self.products += weight * other.products;
    }

    /// The share of the anomalies' variance that these slopes explain.
    fn explained(&self, slopes: &Predictors) -> f64 {
        let errors = slopes.push(-1.0);
        1.0 - errors.dot(&(self.products * errors)) / self.products[(4, 4)].max(f64::MIN_POSITIVE)
    }

    /// Ridge regression, faded by the positive-part James–Stein factor 1 − k/F. Where the evidence
    /// F for any skill is no more than chance gives, the slopes are zero: the climatology.
    fn slopes(&self, variable: Variable) -> Predictors {
        let own = variable as usize;
        let prior =
            Predictors::from_fn(|index, _| if index == own { OWN_SLOPE } else { OTHER_SLOPE });
        let ridge = Matrix4::from_diagonal(&prior.map(|size| size.powi(-2)));
        let covariances: Predictors = self.products.fixed_view::<4, 1>(0, 4).into();
        let solve = |noise: f64| {
            let system = self.products.fixed_view::<4, 4>(0, 0) + ridge * noise.max(1e-3);
            Some(system.cholesky()?.solve(&covariances))
        };
        // The prior weighs as much as the errors are large, which a first pass finds out.
        let slopes = solve(1.0).and_then(|first| solve(1.0 - self.explained(&first)));
        let Some(slopes) = slopes.filter(|_| covariances[own] > 0.0) else {
            return Predictors::zeros();
        };
        let explained = self.explained(&slopes).clamp(1e-9, 1.0);
        slopes * (1.0 - FREE_SLOPES * (1.0 - explained) / (self.count * explained)).max(0.0)
    }
}

/// The forecast of one variable's anomaly, for one day ahead and one month.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Regression {
    slopes: [f32; 4],
    /// The standard deviation of past errors.
    pub error: f32,
    /// The factor by which new errors will be larger, as they share nothing with the fit.
    pub inflation: f32,
    usual_dispersion: f32,
}

impl Regression {
    /// Takes its slopes from the `pooled` days and its error from its `own`. The two `doubts` are
    /// the variances of the annual cycles of the observations and of the forecasts.
    pub fn fit(variable: Variable, own: &Sums, pooled: &Sums, doubts: [f64; 2]) -> Self {
        let slopes = pooled.slopes(variable);
        let explained = own.explained(&slopes).min(1.0);
        let variance = (1.0 - explained) * own.products[(4, 4)] / own.count;
        let trust = explained.max(0.0);
        let doubt = (1.0 - trust) * doubts[0] + trust * (doubts[1] + FREE_SLOPES / pooled.count);
        Self {
            slopes: slopes.cast::<f32>().into(),
            error: variance.sqrt().max(1e-3) as f32,
            // Past errors are too small by the fit's variance, and new ones larger by it.
            inflation: (1.0 + 2.0 * doubt).sqrt() as f32,
            usual_dispersion: (own.dispersion / own.count) as f32,
        }
    }

    pub fn predict(&self, predictors: &Predictors) -> f64 {
        predictors.dot(&Predictors::from(self.slopes.map(f64::from)))
    }

    /// By what share of the usual the members' variance exceeds it: from −1 to 3.
    pub fn excess(&self, dispersion: f64) -> f64 {
        let usual = f64::from(self.usual_dispersion);
        if usual > 0.0 { (dispersion / usual).min(4.0) - 1.0 } else { 0.0 }
    }
}
