//! The forecast distribution of one variable's anomaly: a blend of two regressions, and its errors.

use nalgebra::Vector3;
use serde::{Deserialize, Serialize};

use super::regression::{self, FREE_SLOPES};
use super::shape::Shape;
use super::sums::{Predictors, Sums, SumsByDay, TrainingCase, season_weight};
use crate::weather::Variable;

/// The largest γ. Members that agree never promise more than halving the error.
const MOST_DISPERSION_WEIGHT: f64 = 0.7;
/// The least squared bias of the regression on levels, in units of the daily variance. It is about
/// the doubt in an annual cycle from two whole years, so with that much the two may count equally.
const LEAST_LEVEL_BIAS: f64 = 0.05;

/// What one run says of one variable on one day.
pub struct Signals {
    /// The forecasts' anomalies from the model's own climate.
    pub anomalies: Predictors,
    /// The anomaly that the regression on levels expects.
    pub level: f64,
    /// The members' variance.
    pub dispersion: f64,
}

/// One past forecast, with the anomaly that was then observed.
pub struct PastForecast {
    pub month: usize,
    pub signals: Signals,
    pub anomaly: f64,
}

/// The past forecasts of one day ahead.
pub struct PastDay {
    pub forecasts: Vec<PastForecast>,
    /// What each is worth, in independent cases.
    pub independence: f64,
    /// For each month, the variance of the annual cycle of the observations and of the forecasts.
    pub doubts: [[f64; 2]; 12],
}

/// One variable's laws for each day ahead.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Laws {
    days: Vec<Law>,
    /// γ: the slope of squared errors on the members' variance.
    dispersion_weight: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Law {
    months: [Option<Blend>; 12],
    shape: Shape,
}

/// The forecast for one day ahead and one month.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Blend {
    slopes: [f32; 4],
    /// The share of the regression on levels.
    level_weight: f32,
    /// The standard deviation of past errors.
    error: f32,
    /// The factor by which new errors will be larger, as they share nothing with the fit.
    inflation: f32,
    usual_dispersion: f32,
}

impl Laws {
    pub fn fit(variable: Variable, past: &[PastDay]) -> Self {
        let independences: Vec<f64> = past.iter().map(|day| day.independence).collect();
        let sums = SumsByDay::new(&independences, |day| {
            past[day].forecasts.iter().map(|past| TrainingCase {
                month: past.month,
                predictors: past.signals.anomalies,
                outcome: past.anomaly,
            })
        });
        let blends_of = |(day, past): (usize, &PastDay)| {
            past.blends(std::array::from_fn(|month| {
                let (own, pooled) = (sums.own(day, month)?, sums.pooled(day, month)?);
                Some(AnomalyFit::new(variable, own, &pooled, past.doubts[month]))
            }))
        };
        let blends: Vec<[Option<Blend>; 12]> = past.iter().enumerate().map(blends_of).collect();

        let errors = |day: usize| {
            let months = &blends[day];
            past[day].forecasts.iter().filter_map(|past| {
                let blend = months[past.month]?;
                let error = (past.anomaly - blend.centre(&past.signals)) / f64::from(blend.error);
                Some((error, blend.excess(past.signals.dispersion)))
            })
        };
        let (mut covariance, mut variance) = (0.0, 1.0);
        for (error, excess) in (0..past.len()).flat_map(errors) {
            covariance += (error * error - 1.0) * excess;
            variance += excess * excess;
        }
        let weight = (covariance / variance).clamp(0.0, MOST_DISPERSION_WEIGHT);
        let law = |day: usize| {
            let errors = errors(day).map(|(error, excess)| error / (1.0 + weight * excess).sqrt());
            Law { months: blends[day], shape: Shape::fit(errors, independences[day]) }
        };
        Self { days: (0..past.len()).map(law).collect(), dispersion_weight: weight }
    }

    /// The anomaly at each normal score, unless too little was learned of this day and month.
    pub fn quantiles(
        &self,
        day: usize,
        month: usize,
        signals: &Signals,
    ) -> Option<impl Fn(f64) -> f64 + use<>> {
        let Law { months, shape } = self.days.get(day)?;
        let (blend, shape) = (months[month]?, *shape);
        let centre = blend.centre(signals);
        let widening = 1.0 + self.dispersion_weight * blend.excess(signals.dispersion);
        let error = f64::from(blend.error * blend.inflation) * widening.sqrt();
        Some(move |score| centre + error * shape.at(score))
    }
}

/// The regression on anomalies, for one day ahead and one month.
#[derive(Clone, Copy)]
struct AnomalyFit {
    slopes: Predictors,
    /// The variance that the slopes add to a forecast, in units of the daily variance.
    slope_doubt: f64,
    /// The same for the slopes and the annual cycles together.
    doubt: f64,
}

impl AnomalyFit {
    /// Takes its slopes from the `pooled` days.
    fn new(variable: Variable, own: &Sums, pooled: &Sums, [observed, forecast]: [f64; 2]) -> Self {
        let slopes = regression::slopes(pooled, variable);
        let trust = regression::explained(own, &slopes).clamp(0.0, 1.0);
        let slope_doubt = FREE_SLOPES / pooled.count;
        let doubt = (1.0 - trust) * observed + trust * (forecast + slope_doubt);
        Self { slopes, slope_doubt, doubt }
    }

    /// Each regression counts inversely to its own fault. That on anomalies has its doubt. That on
    /// levels has a bias, which shows where its past errors exceed the other's by more than fitting
    /// the annual cycles explains.
    fn blend(self, [by_anomalies, by_levels]: [f64; 2]) -> Blend {
        let excess = by_levels / by_anomalies.max(f64::MIN_POSITIVE) - 1.0 - self.doubt;
        let level_weight = self.doubt / (self.doubt + LEAST_LEVEL_BIAS + excess.max(0.0));
        let doubt = (1.0 - level_weight) * self.doubt + level_weight * self.slope_doubt;
        Blend {
            slopes: self.slopes.cast::<f32>().into(),
            level_weight: level_weight as f32,
            // Past errors are too small by the fit's variance, and new ones larger by it.
            inflation: (1.0 + 2.0 * doubt).sqrt() as f32,
            error: 1.0,
            usual_dispersion: 0.0,
        }
    }
}

impl PastDay {
    fn blends(&self, fits: [Option<AnomalyFit>; 12]) -> [Option<Blend>; 12] {
        let rivals = self.seasonal_means(|past| {
            let by_anomalies = past.signals.anomalies.dot(&fits[past.month]?.slopes);
            Some([by_anomalies, past.signals.level].map(|centre| (past.anomaly - centre).powi(2)))
        });
        let blends: [_; 12] = std::array::from_fn(|month| Some(fits[month]?.blend(rivals[month])));
        let usual = self.seasonal_means(|past| {
            let error = past.anomaly - blends[past.month]?.centre(&past.signals);
            Some([error * error, past.signals.dispersion])
        });
        std::array::from_fn(|month| {
            let [variance, dispersion] = usual[month];
            let error = variance.sqrt().max(1e-3) as f32;
            Some(Blend { error, usual_dispersion: dispersion as f32, ..blends[month]? })
        })
    }

    /// For each month, the means of two values over all cases, each by its [`season_weight`].
    fn seasonal_means(&self, values: impl Fn(&PastForecast) -> Option<[f64; 2]>) -> [[f64; 2]; 12] {
        let mut own = [Vector3::zeros(); 12];
        for past in &self.forecasts {
            let Some([first, second]) = values(past) else { continue };
            own[past.month] += Vector3::new(first, second, 1.0);
        }
        std::array::from_fn(|month| {
            let sums: Vector3<f64> =
                (0..12).map(|other| season_weight(month, other) * own[other]).sum();
            [sums.x / sums.z, sums.y / sums.z]
        })
    }
}

impl Blend {
    fn centre(&self, signals: &Signals) -> f64 {
        let by_anomalies = signals.anomalies.dot(&Predictors::from(self.slopes.map(f64::from)));
        by_anomalies + f64::from(self.level_weight) * (signals.level - by_anomalies)
    }

    /// By what share of the usual the members' variance exceeds it: from −1 to 3.
    fn excess(&self, dispersion: f64) -> f64 {
        let usual = f64::from(self.usual_dispersion);
        if usual > 0.0 { (dispersion / usual).min(4.0) - 1.0 } else { 0.0 }
    }
}
