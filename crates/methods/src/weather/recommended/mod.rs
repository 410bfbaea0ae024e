//! The recommended method, made for archives of a year or three.
//!
//! It works on square roots of daily values, and calibrates HDW, wind and deficit each directly:
//!
//! ```text
//! √y = μ(t) + σ(t)·(b·x + s·√(1 + γ·e)·ε)
//! ```
//!
//! μ and σ are the observed climate on the date t. x holds the ensemble mean's anomalies from the
//! model's own climate, and b their slopes, which fade to zero where there is no skill. s is the
//! usual error, e the excess of the members' variance over its usual size, and ε has the shape of
//! past errors. Taking out the seasons lets every run of the year teach every month.

mod anomalies;
mod curve;
mod regression;
mod shape;

use serde::{Deserialize, Serialize};

use self::anomalies::{Anomalies, ForecastClimate, ObservedClimate, Summary, Track};
use self::curve::Smoother;
use self::regression::{Lesson, Regression, Sums};
use self::shape::Shape;
use super::version_1::scenarios::{SCENARIO_COUNT, Scenarios};
use super::{Date, Ensemble, History, Record, Run, Variable, Withheld};

/// The largest γ. Members that agree never promise more than halving the error.
const MOST_DISPERSION_WEIGHT: f64 = 0.7;

/// A place's calibration for the whole year.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Model {
    variables: Vec<Calibration>,
    training_pairs: usize,
}

/// The calibration of one variable.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Calibration {
    observed: ObservedClimate,
    forecast: ForecastClimate,
    /// For each day ahead.
    laws: Vec<Option<Law>>,
    /// γ.
    dispersion_weight: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Law {
    months: [Option<Regression>; 12],
    shape: Shape,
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

        let (mut observed, mut forecast) = (Vec::new(), Vec::new());
        for variable in Variable::ALL {
            let climate = ObservedClimate::fit(history, variable)?;
            forecast
                .push(ForecastClimate::fit(variable, &climate, &summaries, &tracks, &smoothers)?);
            observed.push(climate);
        }
        let climates = [&forecast[0], &forecast[1], &forecast[2]];
        let anomalies: Vec<Anomalies> =
            summaries.iter().map(|summary| summary.anomalies(climates)).collect();

        let mut variables = Vec::new();
        for (variable, (observed, forecast)) in
            Variable::ALL.into_iter().zip(observed.into_iter().zip(forecast))
        {
            let lessons_of = |(day, track): (usize, &Track)| {
                let lesson = |((&run, &date), values): ((&usize, &Date), &[f32; 3])| {
                    let (predictors, dispersion) = anomalies[run].predictors(variable, day)?;
                    let anomaly = observed.anomaly(date, values[variable as usize]);
                    Some(Lesson { month: summaries[run].month, predictors, dispersion, anomaly })
                };
                track
                    .runs
                    .iter()
                    .zip(&track.dates)
                    .zip(&track.observed)
                    .filter_map(lesson)
                    .collect()
            };
            let lessons: Vec<Vec<Lesson>> = tracks.iter().enumerate().map(lessons_of).collect();
            let (laws, dispersion_weight) =
                fit_laws(variable, &lessons, &smoothers, observed.doubts);
            variables.push(Calibration { observed, forecast, laws, dispersion_weight });
        }
        Some(Self { variables, training_pairs: tracks.iter().map(|track| track.runs.len()).max()? })
    }

    pub fn training_pairs(&self) -> usize {
        self.training_pairs
    }

    /// Days that the model has learned too little of stay gaps.
    pub fn forecast(&self, run: &Run, seed: u64) -> Ensemble {
        let mut ensemble = Ensemble::empty(run.day_count(), SCENARIO_COUNT);
        let [hdw, wind, vpd] = self.variables.as_slice() else {
            return ensemble;
        };
        let raw = run.daily();
        let summary = Summary::new(run, &raw);
        let anomalies = summary.anomalies([&hdw.forecast, &wind.forecast, &vpd.forecast]);
        let mut scenarios = Scenarios::new(run, seed);
        for (variable, calibration) in Variable::ALL.into_iter().zip(&self.variables) {
            for (day, law) in calibration.laws.iter().enumerate() {
                if let Some(law) = law
                    && let Some(regression) = law.months[summary.month]
                    && let Some((predictors, dispersion)) = anomalies.predictors(variable, day)
                    && let Some(members) = raw.day(variable, day)
                {
                    let centre = regression.predict(&predictors);
                    let widening =
                        1.0 + calibration.dispersion_weight * regression.excess(dispersion);
                    let error =
                        f64::from(regression.error * regression.inflation) * widening.sqrt();
                    let value_of = calibration.observed.values_on(run.first_date + day);
                    let quantile = |score| value_of(centre + error * law.shape.at(score));
                    scenarios.deal(members, quantile, ensemble.day_mut(variable, day));
                }
            }
        }
        ensemble
    }
}

/// Each day's regressions and shape, and γ: the slope of squared errors on the members' variance.
fn fit_laws(
    variable: Variable,
    lessons: &[Vec<Lesson>],
    smoothers: &[Option<Smoother>],
    observed_doubts: [f64; 12],
) -> (Vec<Option<Law>>, f64) {
    let independence = |day: usize| smoothers[day].as_ref().map_or(0.0, Smoother::independence);
    let sums: Vec<[Option<Sums>; 12]> = (0..)
        .zip(lessons)
        .map(|(day, lessons)| Sums::by_month(lessons, independence(day)))
        .collect();
    let regressions_of = |(day, smoother): (usize, &Option<Smoother>)| {
        let doubts = smoother.as_ref()?.doubts();
        Some(std::array::from_fn(|month| {
            let own = sums[day][month].as_ref()?;
            let days =
                (0..).zip(&sums).filter_map(|(day, sums)| Some((day, sums[month].as_ref()?)));
            let doubts = [observed_doubts[month], doubts[month]];
            Some(Regression::fit(variable, own, &Sums::around(day, days), doubts))
        }))
    };
    let regressions: Vec<Option<[Option<Regression>; 12]>> =
        smoothers.iter().enumerate().map(regressions_of).collect();

    let errors = |day: usize| {
        let months = regressions[day].as_ref();
        lessons[day].iter().filter_map(move |lesson| {
            let regression = months?[lesson.month].as_ref()?;
            let error = lesson.anomaly - regression.predict(&lesson.predictors);
            Some((error / f64::from(regression.error), regression.excess(lesson.dispersion)))
        })
    };
    let (mut covariance, mut variance) = (0.0, 1.0);
    for (error, excess) in (0..lessons.len()).flat_map(errors) {
        covariance += (error * error - 1.0) * excess;
        variance += excess * excess;
    }
    let weight = (covariance / variance).clamp(0.0, MOST_DISPERSION_WEIGHT);

    let law = |day: usize| {
        let errors = errors(day).map(|(error, excess)| error / (1.0 + weight * excess).sqrt());
        Some(Law { months: regressions[day]?, shape: Shape::fit(errors, independence(day)) })
    };
    ((0..lessons.len()).map(law).collect(), weight)
}
