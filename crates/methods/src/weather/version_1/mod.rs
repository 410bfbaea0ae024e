//! The recommended method as calibrations and shards of format version 1 hold it.
//!
//! **Frozen.** Those files must give the same numbers in every release, and the order of the fields
//! here is their layout. Nothing here fits a model; it only applies one. The present method still
//! draws its scenarios with [`scenarios`], and must take a copy before it draws them otherwise.

pub(super) mod scenarios;

use std::f64::consts::TAU;

use nalgebra::{SVector, Vector4};
use serde::{Deserialize, Serialize};

use self::scenarios::{SCENARIO_COUNT, Scenarios};
use super::daily::moments;
use super::{Date, Ensemble, Run, Variable};

/// A place's calibration for the whole year.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Model {
    variables: Vec<Calibration>,
    training_pairs: usize,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Calibration {
    observed_mean: Curve,
    observed_spread: Spread,
    observed_doubts: [f64; 12],
    /// For each day ahead.
    forecast_means: Vec<Option<Curve>>,
    forecast_spread: Spread,
    /// For each day ahead.
    laws: Vec<Option<Law>>,
    dispersion_weight: f64,
}

/// A constant and three harmonics of the year.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Curve([f64; 7]);

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Spread {
    curve: Curve,
    overall: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Law {
    months: [Option<Regression>; 12],
    /// The standardised errors at normal scores from −2.4 to 2.4, 0.6 apart.
    shape: [f32; 9],
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Regression {
    slopes: [f32; 4],
    error: f32,
    inflation: f32,
    usual_dispersion: f32,
}

/// The mean and variance of the members' square roots, in units of the model's own climate.
#[derive(Clone, Copy)]
struct Anomaly {
    mean: f64,
    variance: f64,
}

impl Model {
    pub(super) fn training_pairs(&self) -> usize {
        self.training_pairs
    }

    pub(super) fn forecast(&self, run: &Run, seed: u64) -> Ensemble {
        let mut ensemble = Ensemble::empty(run.day_count(), SCENARIO_COUNT);
        let raw = run.daily();
        let month = (run.first_date + 6).month();
        let anomalies: Vec<Option<[Anomaly; 3]>> =
            (0..run.day_count()).map(|day| self.anomalies(&raw, run.first_date, day)).collect();
        let mut scenarios = Scenarios::new(run, seed);
        for (variable, calibration) in Variable::ALL.into_iter().zip(&self.variables) {
            for (day, (law, today)) in calibration.laws.iter().zip(&anomalies).enumerate() {
                let (Some(law), Some(today)) = (law, today) else { continue };
                let Some((regression, members)) = law.months[month].zip(raw.day(variable, day))
                else {
                    continue;
                };
                let near = anomalies[day.saturating_sub(2)..].iter().take(day.min(2) + 3).flatten();
                let near: Vec<f64> = near.map(|day| day[variable as usize].mean).collect();
                let around = near.iter().sum::<f64>() / near.len() as f64;
                let predictors = Vector4::new(today[0].mean, today[1].mean, today[2].mean, around);
                let centre = predictors.dot(&Vector4::from(regression.slopes.map(f64::from)));
                let error = regression
                    .error_given(today[variable as usize].variance, calibration.dispersion_weight);

                let date = run.first_date + day;
                let mean = calibration.observed_mean.on(date);
                let spread = calibration.observed_spread.on(date);
                let quantile = |score| {
                    let anomaly = centre + error * law.error_at(score);
                    (mean + spread * anomaly).max(0.0).powi(2) as f32
                };
                scenarios.deal(members, quantile, ensemble.day_mut(variable, day));
            }
        }
        ensemble
    }

    fn anomalies(&self, raw: &Ensemble, first_date: Date, day: usize) -> Option<[Anomaly; 3]> {
        let [hdw, wind, vpd] = Variable::ALL.map(|variable| {
            let calibration = self.variables.get(variable as usize)?;
            let roots = raw.day(variable, day)?.iter().map(|value| value.sqrt().into());
            let (mean, variance) = moments(roots);
            let usual = calibration.forecast_means.get(day)?.as_ref()?.on(first_date + day);
            let spread = calibration.forecast_spread.on(first_date + day);
            let mean = ((mean - usual) / spread).clamp(-6.0, 6.0);
            Some(Anomaly { mean, variance: variance / (spread * spread) })
        });
        Some([hdw?, wind?, vpd?])
    }
}

impl Curve {
    fn on(&self, date: Date) -> f64 {
        let day = date.of_year().min(365) as f64;
        let harmonics = SVector::<f64, 7>::from_fn(|term, _| {
            let angle = TAU * term.div_ceil(2) as f64 * day / 365.25;
            if term % 2 == 0 { libm::cos(angle) } else { libm::sin(angle) }
        });
        harmonics.dot(&SVector::from(self.0))
    }
}

impl Spread {
    fn on(&self, date: Date) -> f64 {
        (TAU / 4.0).sqrt() * self.curve.on(date).max(0.3 * self.overall)
    }
}

impl Law {
    fn error_at(&self, score: f64) -> f64 {
        let knot = |index: usize| 0.6 * (index as f64 - 4.0);
        let below = (((score - knot(0)) / 0.6) as usize).min(7);
        let [low, high] = [self.shape[below], self.shape[below + 1]].map(f64::from);
        low + (high - low) * (score - knot(below)) / 0.6
    }
}

impl Regression {
    fn error_given(self, dispersion: f64, dispersion_weight: f64) -> f64 {
        let usual = f64::from(self.usual_dispersion);
        let excess = if usual > 0.0 { (dispersion / usual).min(4.0) - 1.0 } else { 0.0 };
        f64::from(self.error * self.inflation) * (1.0 + dispersion_weight * excess).sqrt()
    }
}
