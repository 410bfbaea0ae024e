//! Forecasts a past year again without it, and scores the result.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::archive::{Element, Hour};
use super::order::ascending;
use super::verification::{Month, Verification};
use super::{
    Climate, Date, Ensemble, History, Model, Period, Recipe, Record, Run, Variable, Withheld,
};
use crate::numerics::random::stream;

/// What a hindcast tries.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Trial {
    /// How to calibrate.
    pub recipe: Recipe,
    /// The periods whose tercile outlooks are scored.
    pub periods: Vec<Period>,
    /// The root of the random streams.
    pub seed: u64,
    /// Whether to keep every forecast of HDW, and not only the scores.
    pub keeps_cases: bool,
}

/// One past forecast of a day's HDW.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Case {
    /// When the run was issued.
    pub issued: Hour,
    /// The day ahead, counted from 1.
    pub day: u16,
    /// What happened.
    pub observed: f32,
    /// The calibrated members.
    pub members: Vec<f32>,
    /// The raw members.
    pub raw: Vec<f32>,
    /// As many equidistant quantiles of the other years' climatology.
    pub climatology: Vec<f32>,
}

/// The forecasts of years that were left out.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Hindcast {
    /// The scores.
    pub verification: Verification,
    /// The forecasts, if they were kept, in order of issue and day.
    pub cases: Vec<Case>,
}

impl Hindcast {
    /// Takes in a later year.
    pub fn append(&mut self, later: Self) {
        self.verification.add(&later.verification);
        self.cases.extend(later.cases);
    }
}

/// Forecasts the runs issued in `year`, with the model and the climatology made without that year
/// and without any day that its runs forecast.
///
/// A day counts if it was observed and the other years give it a calibration and a climatology.
pub fn hindcast(record: &Record, year: i32, trial: &Trial) -> Hindcast {
    let left_out = LeftOutYear::new(record, year);
    left_out.score(&left_out.fit(trial.recipe), trial)
}

/// The steps of [`hindcast`], for a caller that keeps the model or has some of the scores.
pub struct LeftOutYear<'a> {
    record: &'a Record,
    withheld: Withheld,
    runs: Vec<&'a Run>,
}

impl<'a> LeftOutYear<'a> {
    /// The runs issued in `year`.
    pub fn new(record: &'a Record, year: i32) -> Self {
        let runs = record.runs().iter().filter(|run| run.year() == year).collect();
        Self { record, withheld: Withheld::year(year, record), runs }
    }

    /// The model for its runs, made without any day that they forecast.
    pub fn fit(&self, recipe: Recipe) -> Model {
        Model::fit(recipe, self.record, &self.withheld, Some(&self.runs))
    }

    /// Every score of the model that [`Self::fit`] gave.
    pub fn score(&self, model: &Model, trial: &Trial) -> Hindcast {
        self.score_each(model, trial, |scorer, run, forecast, raw| {
            scorer.days(run, forecast, raw);
            scorer.periods(run, forecast, raw);
            scorer.margins(run, model, self.record);
        })
    }

    /// The scores of the trial's periods alone.
    pub fn score_periods(&self, model: &Model, trial: &Trial) -> Hindcast {
        self.score_each(model, trial, |scorer, run, forecast, raw| {
            scorer.periods(run, forecast, raw);
        })
    }

    fn score_each(
        &self,
        model: &Model,
        trial: &Trial,
        score: impl Fn(&mut HindcastScorer, &Run, &Ensemble, &Ensemble),
    ) -> Hindcast {
        let history = self.record.history();
        let past = history.without(&self.withheld);
        let running_means = |period: &Period| past.running_means(period.days().len());
        let mut scorer = HindcastScorer {
            trial,
            past_means: trial.periods.iter().map(running_means).collect(),
            climates: Climates { past, by_date: BTreeMap::new() },
            history,
            found: Hindcast::default(),
        };
        for run in &self.runs {
            if let Some(forecast) = model.forecast(run, trial.seed) {
                score(&mut scorer, run, &forecast, &run.daily());
            }
        }
        scorer.found
    }
}

/// The other years' climate of each date, found once: many runs forecast the same date.
struct Climates {
    past: History,
    by_date: BTreeMap<Date, [Option<Climate>; 3]>,
}

impl Climates {
    /// For each variable.
    fn on(&mut self, date: Date) -> &[Option<Climate>; 3] {
        let find = || Variable::ALL.map(|variable| self.past.climate(variable, date));
        self.by_date.entry(date).or_insert_with(find)
    }
}

struct HindcastScorer<'a> {
    trial: &'a Trial,
    history: History,
    /// The running means of the other years, for each period.
    past_means: Vec<History>,
    climates: Climates,
    found: Hindcast,
}

impl HindcastScorer<'_> {
    fn days(&mut self, run: &Run, forecast: &Ensemble, raw: &Ensemble) {
        let month = Month::of(run.issued);
        let mut random = stream(self.trial.seed, "ranks", &[run.issued.0 as u64]);
        for day in 0..run.day_count() {
            let date = run.first_date + day;
            for (variable, climate) in Variable::ALL.into_iter().zip(self.climates.on(date)) {
                if let Some(observed) = self.history.on(variable, date)
                    && let Some(members) = forecast.day(variable, day)
                    && let Some(raw) = raw.day(variable, day)
                    && let Some(climate) = climate
                {
                    let samples = [ascending(members), ascending(raw), climate.members(raw.len())];
                    let tally = self.found.verification.day_mut(variable, day);
                    tally.count(month, &samples, observed.into(), &mut random);
                    if variable == Variable::Hdw && self.trial.keeps_cases {
                        let [.., climatology] = samples;
                        self.found.cases.push(Case {
                            issued: run.issued,
                            day: day as u16 + 1,
                            observed,
                            members: members.to_vec(),
                            raw: raw.to_vec(),
                            climatology: climatology
                                .into_iter()
                                .map(|value| value as f32)
                                .collect(),
                        });
                    }
                }
            }
        }
    }

    fn periods(&mut self, run: &Run, forecast: &Ensemble, raw: &Ensemble) {
        for (&period, past_means) in self.trial.periods.iter().zip(&self.past_means) {
            let (first, length) = (run.first_date + period.days().start, period.days().len());
            for variable in Variable::ALL {
                if let Some(observed) = self.history.mean_from(variable, first, length)
                    && let Some(members) = forecast.mean_over(variable, period)
                    && let Some(raw) = raw.mean_over(variable, period)
                    && self.climates.on(first)[variable as usize].is_some()
                    && let Some(normal) = past_means.period_climate(variable, first)
                {
                    let (month, scores) = (Month::of(run.issued), &mut self.found.verification);
                    let terciles = normal.terciles();
                    let chances = [&members, &raw].map(|means| terciles.chances(means));
                    let outcome = terciles.classify(observed);
                    scores.period_mut(variable, period).count(month, chances, outcome);
                    let samples = [ascending(&members), ascending(&raw), normal.members(raw.len())];
                    scores.count_period_mean((variable, period), month, &samples, observed.into());
                }
            }
        }
    }

    /// The published method forecasts each hour by a distribution, which has a PIT of its own.
    fn margins(&mut self, run: &Run, model: &Model, record: &Record) {
        let Some(model) = model.published() else { return };
        let steps_per_day = record.daytime().hour_count();
        for (element, variable) in Element::ALL.into_iter().zip([Variable::Wind, Variable::Vpd]) {
            for step in 0..run.step_count() {
                if let Some(observed) = record.observed(element, run.time_of(step))
                    && let Some(pit) = model.pit(run, element, step, observed)
                {
                    self.found.verification.day_mut(variable, step / steps_per_day).pit.count(pit);
                }
            }
        }
    }
}
