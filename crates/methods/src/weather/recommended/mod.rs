//! The recommended method, made for archives of a few months to a few years.
//!
//! It works on square roots of daily values, and calibrates HDW, wind and deficit each directly:
//!
//! ```text
//! √y = μ(t) + σ(t)·((1 − w)·b·x + w·l + s·√(1 + γ·e)·ε)
//! ```
//!
//! μ and σ are the observed climate on the date t. x holds the ensemble mean's anomalies from the
//! model's own climate, and b their slopes, which fade to zero where there is no skill. Taking out
//! the seasons lets every run of the year teach every month. l is the anomaly that a regression on
//! the forecasts' plain levels expects, and its weight w grows with the doubt in the two climates.
//! s is the usual error, e the excess of the members' variance over its usual size, and ε has the
//! shape of past errors.

mod anomalies;
mod curve;
mod law;
mod levels;
mod regression;
mod shape;
mod sums;

use serde::{Deserialize, Serialize};

use self::anomalies::{Anomalies, ForecastClimate, ObservedClimate, Summary, Track};
use self::curve::Smoother;
use self::law::{Laws, PastDay, PastForecast, Signals};
use self::levels::Levels;
use super::version_1::scenarios::{SCENARIO_COUNT, Scenarios};
use super::{Ensemble, History, Record, Run, Variable, Withheld};

/// A place's calibration for the whole year. Each list has an item for each variable, or none.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Model {
    observed: Vec<ObservedClimate>,
    forecast: Vec<ForecastClimate>,
    levels: Levels,
    laws: Vec<Laws>,
    training_pairs: usize,
}

/// A run, as the two regressions see it.
struct Predicted {
    anomalies: Anomalies,
    /// For each day, the square roots that the regression on levels expects.
    roots: Vec<Option<[f64; 3]>>,
}

impl Model {
    pub fn fit(record: &Record, withheld: &Withheld) -> Self {
        Self::try_fit(record, &record.history().without(withheld)).unwrap_or_default()
    }

    fn try_fit(record: &Record, history: &History) -> Option<Self> {
        let summaries: Vec<Summary> =
            record.runs().iter().map(|run| Summary::new(run, &run.daily())).collect();
        let day_count = summaries.iter().map(|summary| summary.days.len()).max()?;
        let tracks: Vec<Track> =
            (0..day_count).map(|day| Track::new(&summaries, history, day)).collect();
        let smoothers: Vec<Option<Smoother>> = tracks.iter().map(Track::smoother).collect();
        let independence =
            |day: &Option<Smoother>| day.as_ref().map_or(0.0, Smoother::independence);
        let independences: Vec<f64> = smoothers.iter().map(independence).collect();

        let training_pairs = tracks.iter().map(|track| track.runs.len()).max()?;
        let mut model = Self { training_pairs, ..Self::default() };
        for variable in Variable::ALL {
            let climate = ObservedClimate::fit(history, variable)?;
            let forecast =
                ForecastClimate::fit(variable, &climate, &summaries, &tracks, &smoothers);
            model.forecast.push(forecast?);
            model.observed.push(climate);
        }
        model.levels = Levels::fit(&summaries, &tracks, &independences, &model.observed);

        let predicted = summaries.iter().map(|summary| model.predict(summary));
        let predicted: Vec<Predicted> = predicted.collect::<Option<_>>()?;
        for variable in Variable::ALL {
            let climate = &model.observed[variable as usize];
            let past_day = |day: usize| {
                let forecasts = tracks[day].cases().filter_map(|(run, date, values)| {
                    Some(PastForecast {
                        month: summaries[run].month,
                        signals: model.signals(&summaries[run], &predicted[run], variable, day)?,
                        anomaly: climate.anomaly(date, values[variable as usize]),
                    })
                });
                let doubts = smoothers[day].as_ref().map(Smoother::doubts).unwrap_or_default();
                PastDay {
                    forecasts: forecasts.collect(),
                    independence: independences[day],
                    doubts: std::array::from_fn(|month| [climate.doubts[month], doubts[month]]),
                }
            };
            let past: Vec<PastDay> = (0..day_count).map(past_day).collect();
            model.laws.push(Laws::fit(variable, &past));
        }
        Some(model)
    }

    pub fn training_pairs(&self) -> usize {
        self.training_pairs
    }

    /// Days that the model has learned too little of stay gaps.
    pub fn forecast(&self, run: &Run, seed: u64) -> Ensemble {
        let mut ensemble = Ensemble::empty(run.day_count(), SCENARIO_COUNT);
        let raw = run.daily();
        let summary = Summary::new(run, &raw);
        let Some(predicted) = self.predict(&summary) else {
            return ensemble;
        };
        let mut scenarios = Scenarios::new(run, seed);
        for (variable, (laws, climate)) in
            Variable::ALL.into_iter().zip(self.laws.iter().zip(&self.observed))
        {
            for day in 0..run.day_count() {
                if let Some(signals) = self.signals(&summary, &predicted, variable, day)
                    && let Some(anomaly_at) = laws.quantiles(day, summary.month, &signals)
                    && let Some(members) = raw.day(variable, day)
                {
                    let value_of = climate.values_on(run.first_date + day);
                    let quantile = |score| value_of(anomaly_at(score));
                    scenarios.deal(members, quantile, ensemble.day_mut(variable, day));
                }
            }
        }
        ensemble
    }

    fn predict(&self, summary: &Summary) -> Option<Predicted> {
        let [hdw, wind, vpd] = self.forecast.as_slice() else { return None };
        Some(Predicted {
            anomalies: summary.anomalies([hdw, wind, vpd]),
            roots: (0..summary.days.len()).map(|day| self.levels.roots(summary, day)).collect(),
        })
    }

    fn signals(
        &self,
        summary: &Summary,
        predicted: &Predicted,
        variable: Variable,
        day: usize,
    ) -> Option<Signals> {
        let (anomalies, dispersion) = predicted.anomalies.predictors(variable, day)?;
        let root = predicted.roots[day]?[variable as usize];
        let level = self.observed[variable as usize].root_anomaly(summary.first_date + day, root);
        Some(Signals { anomalies, level, dispersion })
    }
}
