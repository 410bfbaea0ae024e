//! The work for one place.

use std::sync::Arc;

use methods::weather::archive::{Element, Place};
use methods::weather::danger::DailyChances;
use methods::weather::{
    Date, Daytime, Hindcast, History, LeftOutYear, Model, Outlook, Period, Recipe, Record, Run,
    Training, Trial, Withheld,
};
use serde::{Deserialize, Serialize};

use super::calibration::SavedPlace;
use super::{Basis, PlaceFindings, TrainingNotes};

/// One piece of the work for one place.
#[derive(Serialize, Deserialize)]
pub struct Job {
    pub(super) basis: Basis,
    pub(super) site: Site,
    pub(super) task: Task,
}

/// A place, with its part of the saved calibration.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Site {
    pub place: Arc<Place>,
    pub saved: Option<Arc<SavedPlace>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) enum Task {
    /// Calibrates the run that is shown.
    Forecast,
    /// Fits the rest of the year, which the published method leaves until the answer is out.
    Calibrate { uses_own_year: bool },
    /// Forecasts the runs of these years, each without its own.
    Hindcast { years: Vec<i32>, returns_models: bool },
    /// Scores further periods in these years, each with its model if that was kept.
    Rescore { years: Vec<(i32, Option<Arc<Model>>)>, periods: Vec<Period> },
}

/// What a job found.
#[derive(Serialize, Deserialize)]
pub struct Output(pub(super) Found);

#[derive(Serialize, Deserialize)]
pub(super) enum Found {
    Forecast(Arc<PlaceFindings>),
    Calibration(Model),
    Hindcast { scores: Hindcast, models: Vec<(i32, Arc<Model>)> },
}

impl Site {
    /// The daytime's runs and observations. Of a date's runs, the one nearest to the cycle of the
    /// run that is shown.
    pub fn record(&self, issued: Option<Date>, midday_utc: Option<u8>) -> Record {
        let place = &*self.place;
        let daytime = self.saved.as_ref().map(|saved| saved.daytime.clone());
        let daytime = daytime.unwrap_or_else(|| Daytime::of(place, midday_utc));
        Record::new(place, daytime, self.cycle_utc(issued))
    }

    /// The hour of the run that is shown, which is its date's last.
    pub fn cycle_utc(&self, issued: Option<Date>) -> u32 {
        let mut runs = self.place.forecasts.runs().iter();
        let shown = runs.rfind(|&&run| issued.is_none_or(|date| Date::of(run) <= date));
        shown.map_or(0, |run| run.of_day())
    }
}

impl crate::Job for Job {
    type Output = Output;

    fn run(self) -> Output {
        let Basis { recipe, issued, midday_utc, .. } = self.basis;
        let record = self.site.record(Some(issued), midday_utc);
        Output(match &self.task {
            Task::Forecast => Found::Forecast(Arc::new(self.forecast(&record))),
            &Task::Calibrate { uses_own_year } => {
                let withheld = self.withheld_from_training(&record, uses_own_year);
                Found::Calibration(Model::fit(recipe, &record, &withheld, None))
            }
            Task::Hindcast { years, returns_models } => {
                let trial = self.trial(&self.basis.periods);
                let (mut scores, mut models) = (Hindcast::default(), Vec::new());
                for &year in years {
                    let left_out = LeftOutYear::new(&record, year);
                    let model = left_out.fit(recipe);
                    scores.append(left_out.score(&model, &trial));
                    models.extend(returns_models.then(|| (year, Arc::new(model))));
                }
                Found::Hindcast { scores, models }
            }
            Task::Rescore { years, periods } => {
                let (trial, mut scores) = (self.trial(periods), Hindcast::default());
                for (year, model) in years {
                    let left_out = LeftOutYear::new(&record, *year);
                    let model = model.clone().unwrap_or_else(|| Arc::new(left_out.fit(recipe)));
                    scores.append(left_out.score_periods(&model, &trial));
                }
                Found::Hindcast { scores, models: Vec::new() }
            }
        })
    }
}

impl Job {
    fn trial(&self, periods: &[Period]) -> Trial {
        let Basis { recipe, seed, keeps_cases, .. } = self.basis;
        Trial { recipe, periods: periods.to_vec(), seed, keeps_cases }
    }

    fn forecast(&self, record: &Record) -> PlaceFindings {
        let Site { place, saved } = &self.site;
        let run = record.run_on(self.basis.issued);
        let (model, uses_own_year) = match saved {
            Some(saved) => (saved.model.clone(), false),
            None => self.fit_for(run, record),
        };
        let observed = record.history();
        let earlier = saved.iter().flat_map(|saved| saved.history.days());
        let history: History = observed.days().iter().chain(earlier).copied().collect();
        let outlook = Outlook {
            first_date: self.first_date(record),
            raw: run.map(Run::daily).unwrap_or_default(),
            calibrated: run.and_then(|run| model.forecast(run, self.basis.seed)),
            history,
            withheld: Withheld::ahead_of(self.first_date(record)),
        };
        let notes = run.filter(|_| outlook.calibrated.is_some()).map(|run| TrainingNotes {
            pairs: model.training_pairs(run),
            is_widened: model.is_widened(run),
            powers: Element::ALL.map(|element| model.powers(run, element)),
            ..TrainingNotes::default()
        });
        let saved_as = saved.as_ref().map(|saved| saved.name.clone());
        let verification =
            saved.as_ref().map(|saved| saved.verification.clone()).unwrap_or_default();
        PlaceFindings {
            name: place.name.clone(),
            position: place.position.or(saved.as_ref().and_then(|saved| saved.position)),
            daytime: record.daytime().clone(),
            issued: run.map(|run| run.issued),
            periods: outlook.periods(&self.basis.periods),
            daily_chances: DailyChances::of(&outlook),
            outlook: Arc::new(outlook),
            training: TrainingNotes { uses_own_year, saved_as, ..notes.unwrap_or_default() },
            hindcast: Arc::new(Hindcast { verification, cases: Vec::new() }),
            model,
        }
    }

    /// The model for one run, and whether it had to learn from that run's own year.
    fn fit_for(&self, run: Option<&Run>, record: &Record) -> (Arc<Model>, bool) {
        let fit = |uses_own_year| {
            let withheld = self.withheld_from_training(record, uses_own_year);
            let model = Model::fit(self.basis.recipe, record, &withheld, Some(run.as_slice()));
            (Arc::new(model), uses_own_year)
        };
        let usual = fit(false);
        if usual.0.is_empty() && self.trains_on_other_years() { fit(true) } else { usual }
    }

    fn trains_on_other_years(&self) -> bool {
        self.basis.recipe == Recipe::Published(Training::Month)
    }

    fn withheld_from_training(&self, record: &Record, uses_own_year: bool) -> Withheld {
        if self.trains_on_other_years() && !uses_own_year {
            Withheld::year(chrono::Datelike::year(&self.basis.issued.civil()), record)
        } else {
            Withheld::ahead_of(self.first_date(record))
        }
    }

    fn first_date(&self, record: &Record) -> Date {
        record.run_on(self.basis.issued).map_or(self.basis.issued, |run| run.first_date)
    }
}
