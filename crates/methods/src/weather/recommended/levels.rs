//! Regression of the observed wind and deficit on their forecasts as they are, seasons and all.
//!
//! An annual cycle from one year of weather takes that year's dry September for the climate, and
//! anomalies from it pull every September that way. The weather model knows the real cycle, so this
//! regression needs none of its own.

use nalgebra::Matrix4;
use serde::{Deserialize, Serialize};

use super::anomalies::{ObservedClimate, Summary, Track};
use super::sums::{Predictors, Sums, SumsByDay, TrainingCase};
use crate::weather::Variable;

const ELEMENTS: [Variable; 2] = [Variable::Wind, Variable::Vpd];
/// The predictors are means over this many days either side: the day itself, its spell of weather,
/// and the fortnight, which is the model's view of the season.
const REACHES_DAYS: [usize; 3] = [0, 2, 13];
/// How far a slope may be from its third of the whole, in units of that whole.
const SLOPE_DOUBT: f64 = 0.5;
/// About what share of the variance a forecast leaves unexplained, which weighs that prior.
const USUAL_NOISE_SHARE: f64 = 0.4;

/// For each day ahead and month, the intercept and slopes of the wind and of the deficit.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Levels(Vec<[Option<[[f32; 4]; 2]>; 12]>);

impl Levels {
    pub fn fit(
        summaries: &[Summary],
        tracks: &[Track],
        independences: &[f64],
        observed: &[ObservedClimate],
    ) -> Self {
        let sums = ELEMENTS.map(|variable| {
            let climate = &observed[variable as usize];
            SumsByDay::new(independences, |day| {
                tracks[day].cases().filter_map(move |(run, date, values)| {
                    Some(TrainingCase {
                        month: summaries[run].month,
                        predictors: predictors(&summaries[run], variable, day)?,
                        outcome: climate.plausible_root(date, values[variable as usize]),
                    })
                })
            })
        });
        let fit = |day, month| {
            let [wind, vpd] = sums.each_ref().map(|sums| Some(solve(&sums.pooled(day, month)?)));
            Some([wind?, vpd?])
        };
        Self((0..tracks.len()).map(|day| std::array::from_fn(|month| fit(day, month))).collect())
    }

    /// The square root that is expected of each variable. HDW's is the product of the other two.
    pub fn roots(&self, summary: &Summary, day: usize) -> Option<[f64; 3]> {
        let coefficients = self.0.get(day)?[summary.month]?;
        let [wind, vpd] = [0, 1].map(|element| {
            let coefficients = Predictors::from(coefficients[element].map(f64::from));
            Some(predictors(summary, ELEMENTS[element], day)?.dot(&coefficients).max(0.0))
        });
        Some([wind? * vpd?, wind?, vpd?])
    }
}

fn predictors(summary: &Summary, variable: Variable, day: usize) -> Option<Predictors> {
    let [today, spell, season] =
        REACHES_DAYS.map(|reach| summary.mean_around(variable, day, reach));
    Some(Predictors::new(1.0, today?, spell?, season?))
}

/// Ridge regression with a free intercept. The slopes are drawn towards equal thirds of the ratio of
/// the observed mean to the forecast one, so the result does not depend on the units.
fn solve(sums: &Sums) -> [f32; 4] {
    let means = sums.products.column(0) / sums.count;
    let (forecast_mean, observed_mean) = (means[1], means[4]);
    let variance = sums.products[(4, 4)] / sums.count - observed_mean.powi(2);
    let ratio = observed_mean / forecast_mean;
    let weight = USUAL_NOISE_SHARE * variance / (SLOPE_DOUBT * ratio).powi(2);
    let slopes = Predictors::new(0.0, 1.0, 1.0, 1.0);
    let system =
        sums.products.fixed_view::<4, 4>(0, 0) + Matrix4::from_diagonal(&(slopes * weight));
    let target = sums.products.fixed_view::<4, 1>(0, 4) + slopes * (weight * ratio / 3.0);
    match system.cholesky().map(|factor| factor.solve(&target).cast::<f32>()) {
        Some(found) if weight > 0.0 && found.iter().all(|value| value.is_finite()) => found.into(),
        // The forecasts or the observations never vary.
        _ => [observed_mean as f32, 0.0, 0.0, 0.0],
    }
}
