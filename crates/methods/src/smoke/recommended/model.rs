//! Fits the recommended method to a part of a record, and forecasts with it.

use std::borrow::Cow;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::combination::{Clues, Combination, Outcome};
use super::departures::Departures;
use super::indices::IndexEffect;
use super::recent::{Ages, Recent};
use crate::numerics::sample::mean;
use crate::smoke::calendar::Period;
use crate::smoke::errors::{Caution, Errors, Miss, Prediction, STEEPEST_GROWTH};
use crate::smoke::record::{Case, FEWEST_SEASONS, Normal, Observation, Record, distinct};

/// Leaving out a season must leave two to compare.
const FEWEST_TRAINING_SEASONS: usize = 3;
/// With the recent values known, a season's errors are nearer to independent than the published
/// method's, and count as four.
const WIDENING: f64 = 0.5;
/// No predictor of an index reaches this far back from the issue: a year of smoothed lags, of an
/// index that may be a year old.
const INDEX_MEMORY_YEARS: u32 = 3;

/// What the recommended model rests on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Drivers {
    /// Each index's weight in the signal: positive if higher values bring a higher response.
    pub loadings: Vec<f64>,
    /// The weight left to climatology, from 0 to 1.
    pub climatology_weight: f64,
    /// The change from one season to the next, in the response's unit; zero if it is unclear.
    pub trend_a_year: f64,
    /// The share of a lasting departure from normal that is carried into the forecast.
    #[serde(default)]
    pub persistence: f64,
}

/// A record made ready for fitting at one lead.
pub(in crate::smoke) struct Learner {
    record: Record,
    lead: u32,
    ages: Ages,
    /// The record with its indices delayed by their ages, and a case for each of its observations.
    delayed: Record,
    cases: Vec<Case>,
}

impl Learner {
    pub fn new(record: &Record, lead: u32, ages: &Ages) -> Self {
        let delayed = ages.delay_indices(record);
        let cases = delayed.cases(lead, delayed.observations());
        Self { record: record.clone(), lead, ages: ages.clone(), delayed, cases }
    }

    /// The model of all seasons.
    pub fn whole(&self) -> Option<Model<'_>> {
        self.fit(&(Period::MAX..Period::MAX), |_| true, FEWEST_TRAINING_SEASONS, None)
    }

    /// The model of the seasons before `season`, from what was known in `issue`.
    pub fn before(&self, issue: Period, season: i32) -> Option<Model<'_>> {
        self.fit(&(issue + 1..Period::MAX), |other| other < season, FEWEST_SEASONS - 1, None)
    }

    /// The model of the other seasons. It sees no value of any series from the season's first issue
    /// date to the end of its fire year, not even among the predictors of the next season.
    pub fn without_season(&self, season: i32) -> Option<Model<'_>> {
        self.leaving_out(season, None)
    }

    /// The same with no more of a trend than the earlier seasons alone would have shown.
    pub fn without_season_or_hindsight(&self, season: i32) -> Option<Model<'_>> {
        self.leaving_out(season, Some(season))
    }

    fn leaving_out(&self, season: i32, trend_shown_before: Option<i32>) -> Option<Model<'_>> {
        let Record { calendar, months, .. } = self.record;
        let opening = self.record.periods_of(season).next()?.period;
        let end =
            (opening..).find(|&period| months.fire_year(calendar.date(period)).0 != season)?;
        let hidden = opening + 1 - self.lead as Period..end;
        self.fit(&hidden, |other| other != season, FEWEST_TRAINING_SEASONS, trend_shown_before)
    }

    fn fit(
        &self,
        hidden: &Range<Period>,
        is_taught: impl Fn(i32) -> bool,
        fewest_seasons: usize,
        trend_shown_before: Option<i32>,
    ) -> Option<Model<'_>> {
        let visible = self.record.without_periods(hidden);
        let observations: Vec<Observation> =
            visible.observations().filter(|seen| is_taught(seen.season)).collect();
        let cases = self.training_cases(&visible, hidden, &is_taught);
        if distinct(cases.iter().map(|case| case.observation.season)).len() < fewest_seasons {
            return None;
        }
        let normal = Normal::new(observations.iter(), visible.is_anomaly);
        let departures = Departures::fit(&visible, &observations, normal.is_amount());
        let scales: Vec<_> =
            cases.iter().map(|case| departures.at(&visible, case.observation.period)).collect();
        let anomalies: Vec<f64> = (cases.iter().zip(&scales))
            .map(|(case, scale)| scale.anomaly(case.observation.value))
            .collect();
        let indices = IndexEffect::fit(&borrowed(&cases), &anomalies, trend_shown_before);

        let recent = Recent::new(&visible, &departures);
        let outcome = |row: usize| {
            let Observation { season, period, .. } = cases[row].observation;
            let deviation = scales[row].deviation;
            let clues = Clues {
                recent: recent.means(self.newest_response(period)),
                index_effect: indices.left_out[row] / deviation,
            };
            Outcome { season, clues, departure: anomalies[row] / deviation }
        };
        let combination = Combination::fit(&(0..cases.len()).map(outcome).collect::<Vec<_>>());

        let miss = |row: usize| {
            let Observation { season, day, .. } = cases[row].observation;
            let anomaly = combination.left_out[row] * scales[row].deviation;
            Miss { season, day, anomaly, error: anomalies[row] - anomaly }
        };
        // The way back from a root already widens the range of a high forecast.
        let steepest_growth = if normal.is_amount() { 0.0 } else { STEEPEST_GROWTH };
        let caution = Caution { steepest_growth, widening: WIDENING };
        let errors = Errors::new((0..cases.len()).map(miss).collect(), caution)?;
        let recent = Recent::new(&self.record, &departures);
        Some(Model {
            learner: self,
            cases,
            normal,
            departures,
            recent,
            indices,
            combination,
            errors,
        })
    }

    /// The cases of the seasons taught, with predictors that hold nothing hidden. A case whose own
    /// issue date is hidden is left out, since it would teach how forecasts err without any data.
    fn training_cases(
        &self,
        visible: &Record,
        hidden: &Range<Period>,
        is_taught: impl Fn(i32) -> bool,
    ) -> Vec<Cow<'_, Case>> {
        let memory = INDEX_MEMORY_YEARS * visible.calendar.periods_a_year() + self.lead;
        let touched = hidden.start..hidden.end.saturating_add(memory as Period);
        let (mut cases, mut to_remake) = (Vec::new(), Vec::new());
        for case in &self.cases {
            let Observation { season, period, .. } = case.observation;
            let issue = self.newest_response(period).unwrap_or(period - self.lead as Period);
            if !is_taught(season) || hidden.contains(&period) || hidden.contains(&issue) {
                continue;
            }
            if touched.contains(&period) {
                to_remake.push(case.observation);
            } else {
                cases.push(Cow::Borrowed(case));
            }
        }
        let remade = self.ages.delay_indices(visible).cases(self.lead, to_remake);
        cases.extend(remade.into_iter().map(Cow::Owned));
        cases.sort_by_key(|case| case.observation.period);
        fill_missing_lags(&mut cases);
        cases
    }

    fn newest_response(&self, period: Period) -> Option<Period> {
        self.ages.newest_response(period - self.lead as Period)
    }
}

/// Gives a lag that is missing its mean over the other cases, so that a season counts even where an
/// index does not reach it.
fn fill_missing_lags(cases: &mut [Cow<Case>]) {
    let has_gap = |case: &Cow<Case>| case.lags.iter().any(|lag| lag.is_nan());
    let Some(lags) = cases.iter().find(|case| has_gap(case)).map(|case| case.lags.len()) else {
        return;
    };
    for lag in 0..lags {
        let values = cases.iter().map(|case| case.lags[lag]);
        let known: Vec<f64> = values.filter(|value| !value.is_nan()).collect();
        let filler = if known.is_empty() { 0.0 } else { mean(&known) };
        for case in cases.iter_mut().filter(|case| case.lags[lag].is_nan()) {
            case.to_mut().lags[lag] = filler;
        }
    }
}

fn borrowed<'a>(cases: &'a [Cow<Case>]) -> Vec<&'a Case> {
    cases.iter().map(AsRef::as_ref).collect()
}

/// The fitted method.
pub(in crate::smoke) struct Model<'a> {
    learner: &'a Learner,
    cases: Vec<Cow<'a, Case>>,
    normal: Normal,
    departures: Departures,
    /// Of the whole record. A forecast reads it only up to its own issue date.
    recent: Recent,
    indices: IndexEffect,
    combination: Combination,
    errors: Errors,
}

impl Model<'_> {
    /// Forecasts a period from what was known at the learner's lead before it.
    pub fn predict(&self, coming: Observation) -> Prediction {
        let Learner { record, delayed, lead, .. } = self.learner;
        let scale = self.departures.at(record, coming.period);
        let effect =
            delayed.cases(*lead, [coming]).pop().map_or(0.0, |case| self.indices.at(&case));
        let clues = Clues {
            recent: self.recent.means(self.learner.newest_response(coming.period)),
            index_effect: effect / scale.deviation,
        };
        let anomaly = self.combination.predict(&clues) * scale.deviation;
        let usual = self.normal.at(coming.day);
        self.errors.around(coming.day, anomaly, usual, |error| scale.restore(anomaly + error))
    }

    pub fn drivers(&self) -> Drivers {
        // The combination is linear, so a clue's weight is the response to one unit of it.
        let windows = self.recent.means(None).len();
        let response = |recent: f64, index_effect: f64| {
            self.combination.predict(&Clues { recent: vec![recent; windows], index_effect })
        };
        let persistence = response(1.0, 0.0) - response(0.0, 0.0);
        let index_share = (response(0.0, 1.0) - response(0.0, 0.0)).max(0.0);
        let index_weight = index_share * (1.0 - self.indices.climatology_weight());

        let slope = index_share * self.indices.trend_a_year();
        let change = |case: &Cow<Case>| {
            let scale = self.departures.at(&self.learner.record, case.observation.period);
            scale.restore(slope / 2.0) - scale.restore(-slope / 2.0)
        };
        let loadings = self.indices.loadings(&borrowed(&self.cases));
        Drivers {
            loadings: loadings.iter().map(|loading| index_share * loading).collect(),
            climatology_weight: (1.0 - index_weight) * (1.0 - persistence).max(0.0),
            trend_a_year: mean(&self.cases.iter().map(change).collect::<Vec<_>>()),
            persistence,
        }
    }
}
