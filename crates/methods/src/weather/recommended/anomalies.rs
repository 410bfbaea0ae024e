//! Takes the seasons out of forecasts and observations.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::curve::{Curve, Smoother, Spread};
use super::sums::Predictors;
use crate::weather::daily::moments;
use crate::weather::learning::FEWEST_PAIRS;
use crate::weather::{Date, Ensemble, History, Run, Variable};

/// Anomalies are held within this many standard deviations, so that one faulty value does no harm.
const LARGEST_ANOMALY: f64 = 6.0;

/// Each variable's mean and variance over the members, unless the day is a gap.
type DayMoments = Option<[(f64, f64); 3]>;

/// A run, reduced to the mean and variance of its members' square roots.
pub struct Summary {
    pub first_date: Date,
    pub month: usize,
    pub days: Vec<DayMoments>,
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

    /// The members' mean, over the days within `reach` of `day` that are no gaps.
    pub fn mean_around(&self, variable: Variable, day: usize, reach: usize) -> Option<f64> {
        mean_around(&self.days, variable, day, reach)
    }

    pub fn anomalies(&self, climates: [&ForecastClimate; 3]) -> Anomalies {
        let day = |(day, moments): (usize, &DayMoments)| {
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
pub struct Anomalies(Vec<DayMoments>);

impl Anomalies {
    /// The predictors and the members' variance. The days around help, for a forecast often has
    /// the right weather on the wrong day.
    pub fn predictors(&self, variable: Variable, day: usize) -> Option<(Predictors, f64)> {
        let today = (*self.0.get(day)?)?;
        let around = mean_around(&self.0, variable, day, 2)?;
        let predictors = Predictors::new(today[0].0, today[1].0, today[2].0, around);
        Some((predictors, today[variable as usize].1))
    }
}

fn mean_around(days: &[DayMoments], variable: Variable, day: usize, reach: usize) -> Option<f64> {
    let near = days.iter().take(day + reach + 1).skip(day.saturating_sub(reach)).flatten();
    let (count, sum) =
        near.fold((0.0, 0.0), |(count, sum), day| (count + 1.0, sum + day[variable as usize].0));
    (count > 0.0).then(|| sum / count)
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

    /// Each case's run, date and observed values.
    pub fn cases(&self) -> impl Iterator<Item = (usize, Date, [f32; 3])> {
        (0..self.runs.len()).map(|case| (self.runs[case], self.dates[case], self.observed[case]))
    }

    pub fn smoother(&self) -> Option<Smoother<'_>> {
        if self.dates.len() < FEWEST_PAIRS {
            return None;
        }
        Smoother::new(&self.dates)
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
        self.root_anomaly(date, value.sqrt().into())
    }

    pub fn root_anomaly(&self, date: Date, root: f64) -> f64 {
        let anomaly = (root - self.mean.on(date)) / self.spread.on(date);
        anomaly.clamp(-LARGEST_ANOMALY, LARGEST_ANOMALY)
    }

    /// A value's square root, held to the largest anomaly.
    pub fn plausible_root(&self, date: Date, value: f32) -> f64 {
        let (mean, reach) = (self.mean.on(date), LARGEST_ANOMALY * self.spread.on(date));
        f64::from(value.sqrt()).max(mean - reach).min(mean + reach)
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
