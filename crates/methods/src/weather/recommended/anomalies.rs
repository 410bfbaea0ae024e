//! Takes the seasons out of forecasts and observations.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::curve::{Curve, Smoother, Spread};
use super::regression::Predictors;
use crate::weather::daily::moments;
use crate::weather::learning::FEWEST_PAIRS;
use crate::weather::{Date, Ensemble, History, Run, Variable};

/// Anomalies are held within this many standard deviations, so that one faulty value does no harm.
const LARGEST_ANOMALY: f64 = 6.0;

/// A run, reduced to the mean and variance of its members' square roots.
pub struct Summary {
    first_date: Date,
    pub month: usize,
    /// For each day and variable.
    pub days: Vec<Option<[(f64, f64); 3]>>,
}

impl Summary {
    pub fn new(run: &Run, raw: &Ensemble) -> Self {
        let day = |day| {
            let [hdw, wind, vpd] = Variable::ALL.map(|variable| {
                Some(moments(raw.day(variable, day)?.iter().map(|value| value.sqrt().into())))
            });
            Some([hdw?, wind?, vpd?])
        };
        Self {
            first_date: run.first_date,
            month: (run.first_date + 6).month(),
            days: (0..run.day_count()).map(day).collect(),
        }
    }

    pub fn anomalies(&self, climates: [&ForecastClimate; 3]) -> Anomalies {
        let day = |(day, moments): (usize, &Option<[(f64, f64); 3]>)| {
            let date = self.first_date + day;
            let mut standardised = (*moments)?;
            for ((mean, variance), climate) in standardised.iter_mut().zip(climates) {
                let spread = climate.spread.on(date);
                let anomaly = (*mean - climate.means.get(day)?.as_ref()?.on(date)) / spread;
                *mean = anomaly.clamp(-LARGEST_ANOMALY, LARGEST_ANOMALY);
                *variance /= spread * spread;
            }
            Some(standardised)
        };
        Anomalies(self.days.iter().enumerate().map(day).collect())
    }
}

/// A [`Summary`] in units of the model's own climate.
pub struct Anomalies(Vec<Option<[(f64, f64); 3]>>);

impl Anomalies {
    /// The predictors and the members' variance. The days around help, for a forecast often has
    /// the right weather on the wrong day.
    pub fn predictors(&self, variable: Variable, day: usize) -> Option<(Predictors, f64)> {
        let today = (*self.0.get(day)?)?;
        let around = self.0[day.saturating_sub(2)..].iter().take(day.min(2) + 3).flatten();
        let (count, sum) = around
            .fold((0.0, 0.0), |(count, sum), day| (count + 1.0, sum + day[variable as usize].0));
        let predictors = Predictors::new(today[0].0, today[1].0, today[2].0, sum / count);
        Some((predictors, today[variable as usize].1))
    }
}

/// The past forecasts of one day ahead whose outcome is known, in order of date.
#[derive(Default)]
pub struct Track {
    pub runs: Vec<usize>,
    pub dates: Vec<Date>,
    pub observed: Vec<[f32; 3]>,
}

impl Track {
    pub fn new(summaries: &[Summary], history: &History, day: usize) -> Self {
        let mut track = Self::default();
        for (run, summary) in summaries.iter().enumerate() {
            let date = summary.first_date + day;
            if let Some(Some(_)) = summary.days.get(day)
                && let Some(observed) = history.all_on(date)
            {
                track.runs.push(run);
                track.dates.push(date);
                track.observed.push(observed);
            }
        }
        track
    }

    pub fn smoother(&self) -> Option<Smoother<'_>> {
        Smoother::new(&self.dates).filter(|_| self.dates.len() >= FEWEST_PAIRS)
    }
}

/// μ(t) and σ(t), from the whole observed record, which may be much longer than the archive.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ObservedClimate {
    mean: Curve,
    spread: Spread,
    pub doubts: [f64; 12],
}

impl ObservedClimate {
    pub fn fit(history: &History, variable: Variable) -> Option<Self> {
        let roots = history
            .days()
            .iter()
            .map(|(date, values)| (*date, f64::from(values[variable as usize].sqrt())));
        let (dates, roots): (Vec<Date>, Vec<f64>) =
            roots.filter(|(_, root)| root.is_finite()).unzip();
        let smoother = Smoother::new(&dates)?;
        let mean = smoother.fit(roots.iter().copied());
        let sizes: Vec<f64> =
            dates.iter().zip(roots).map(|(&date, root)| (root - mean.on(date)).abs()).collect();
        Some(Self { mean, spread: Spread::fit(&dates, &sizes)?, doubts: smoother.doubts() })
    }

    pub fn anomaly(&self, date: Date, value: f32) -> f64 {
        let anomaly = (f64::from(value.sqrt()) - self.mean.on(date)) / self.spread.on(date);
        anomaly.clamp(-LARGEST_ANOMALY, LARGEST_ANOMALY)
    }

    /// The inverse of [`Self::anomaly`].
    pub fn values_on(&self, date: Date) -> impl Fn(f64) -> f32 {
        let (mean, spread) = (self.mean.on(date), self.spread.on(date));
        move |anomaly| (mean + spread * anomaly).max(0.0).powi(2) as f32
    }
}

/// The model's own climate. Its mean is kept for each day ahead, since models drift.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ForecastClimate {
    means: Vec<Option<Curve>>,
    spread: Spread,
}

impl ForecastClimate {
    pub fn fit(
        variable: Variable,
        observed: &ObservedClimate,
        summaries: &[Summary],
        tracks: &[Track],
        smoothers: &[Option<Smoother>],
    ) -> Option<Self> {
        let mut means = vec![None; tracks.len()];
        // For each date, the sum and count of the sizes of its forecasts' departures.
        let mut sizes = BTreeMap::<Date, (f64, f64)>::new();
        for (day, (track, smoother)) in tracks.iter().zip(smoothers).enumerate() {
            let Some(smoother) = smoother else { continue };
            let forecasts = track.runs.iter().filter_map(|&run| summaries[run].days[day]);
            let forecasts: Vec<f64> =
                forecasts.map(|moments| moments[variable as usize].0).collect();
            let anomalies = track.dates.iter().zip(&track.observed);
            let anomalies: Vec<f64> = anomalies
                .map(|(&date, values)| observed.anomaly(date, values[variable as usize]))
                .collect();

            // A dry archive is no sign of a dry model. Take out what the weather itself explains.
            let usual = smoother.fit(forecasts.iter().copied());
            let (mut covariance, mut variance) = (0.0, f64::MIN_POSITIVE);
            for ((&date, forecast), anomaly) in track.dates.iter().zip(&forecasts).zip(&anomalies) {
                let departure = forecast - usual.on(date);
                covariance += departure * anomaly;
                variance += anomaly * anomaly;
                let (sum, count) = sizes.entry(date).or_default();
                (*sum, *count) = (*sum + departure.abs(), *count + 1.0);
            }
            let response = (covariance / variance).max(0.0);
            let neutral = forecasts
                .iter()
                .zip(anomalies)
                .map(|(forecast, anomaly)| forecast - response * anomaly);
            means[day] = Some(smoother.fit(neutral));
        }
        let (dates, sizes): (Vec<Date>, Vec<f64>) =
            sizes.into_iter().map(|(date, (sum, count))| (date, sum / count)).unzip();
        Some(Self { means, spread: Spread::fit(&dates, &sizes)? })
    }
}
