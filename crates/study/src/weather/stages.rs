//! The work, stage by stage. Each job is for one place.
//!
//! The first stage calibrates the run that is shown; the second fits the rest of the year, so that
//! the calibration can be saved; the third is the hindcast. Each starts from what an earlier run
//! has left, where that still holds.

use std::sync::Arc;

use methods::weather::{Hindcast, Period, Recipe};

use super::job::{Found, Job, Site, Task};
use super::memory::{
    ForecastGrounds, HindcastGrounds, KeptForecasts, KeptHindcasts, PlaceHindcast, SharedFits,
};
use super::{Findings, PlaceFindings, plan};
use crate::Stage;

pub(super) struct Stages {
    /// The places to work on, in the order of their findings.
    sites: Vec<Site>,
    findings: Findings,
    step: Step,
    /// The jobs of the open stage, each with the index of its place.
    tasks: Vec<(usize, Task)>,
    is_calibrated: bool,
    /// Each place's hindcast, which joins its findings once all are complete.
    hindcasts: Vec<PlaceHindcast>,
    /// Where there may be another run of the same archive.
    fits: Option<SharedFits>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Step {
    Start,
    Forecast,
    Calibrate,
    Hindcast,
    Done,
}

impl Stages {
    pub fn new(findings: Findings, sites: Vec<Site>, fits: Option<SharedFits>) -> Self {
        let (tasks, hindcasts) = (Vec::new(), Vec::new());
        Self { sites, findings, step: Step::Start, tasks, is_calibrated: false, hindcasts, fits }
    }

    /// Ends the open stage and opens the next, unless the work is complete.
    pub fn open_next(&mut self) -> Option<Stage> {
        let name;
        (self.step, name, self.tasks) = match self.step {
            Step::Start => (Step::Forecast, "weather-stage-forecast", self.open_forecast()),
            Step::Forecast => {
                self.keep_forecasts();
                (Step::Calibrate, "weather-stage-calibrate", self.open_calibration())
            }
            Step::Calibrate => {
                self.is_calibrated = true;
                self.keep_forecasts();
                (Step::Hindcast, "weather-stage-hindcast", self.open_hindcast())
            }
            Step::Hindcast | Step::Done => {
                self.close_hindcast();
                // The archive is by far the largest thing here, and the report needs none of it.
                (self.step, self.sites, self.tasks) = (Step::Done, Vec::new(), Vec::new());
                return None;
            }
        };
        Some(Stage { name, jobs: self.tasks.len() })
    }

    pub fn job(&self, index: usize) -> Job {
        let (place, task) = self.tasks[index].clone();
        Job { basis: self.findings.basis.clone(), site: self.sites[place].clone(), task }
    }

    pub fn accept(&mut self, index: usize, found: Found) {
        let (place, places) = (self.tasks[index].0, &mut self.findings.places);
        match found {
            Found::Forecast(findings) => places.push(findings),
            Found::Calibration(model) => Arc::make_mut(&mut places[place]).model = Arc::new(model),
            Found::Hindcast { scores, models } => {
                Arc::make_mut(&mut self.hindcasts[place].found).append(scores);
                self.hindcasts[place].models.extend(models);
            }
        }
    }

    /// What has been found, once that includes every place's forecast.
    pub fn findings(&self) -> Option<&Findings> {
        (self.step > Step::Forecast).then_some(&self.findings)
    }

    pub fn are_done(&self) -> bool {
        self.step == Step::Done
    }

    fn open_forecast(&mut self) -> Vec<(usize, Task)> {
        let basis = &self.findings.basis;
        let kept = self.fits.as_ref().and_then(|fits| fits.lock().forecasts.clone());
        let Some(kept) = kept.filter(|kept| kept.grounds == ForecastGrounds::of(basis)) else {
            return (0..self.sites.len()).map(|place| (place, Task::Forecast)).collect();
        };
        let with_periods = |place: &Arc<PlaceFindings>| {
            let periods = place.outlook.periods(&basis.periods);
            Arc::new(PlaceFindings { periods, ..PlaceFindings::clone(place) })
        };
        self.findings.places = kept.places.iter().map(with_periods).collect();
        self.is_calibrated = kept.is_calibrated;
        Vec::new()
    }

    fn keep_forecasts(&self) {
        let Some(fits) = &self.fits else { return };
        fits.lock().forecasts = Some(KeptForecasts {
            grounds: ForecastGrounds::of(&self.findings.basis),
            is_calibrated: self.is_calibrated,
            places: self.findings.places.clone(),
        });
    }

    fn open_calibration(&self) -> Vec<(usize, Task)> {
        if self.is_calibrated || self.findings.basis.recipe == Recipe::Recommended {
            return Vec::new();
        }
        let task = |place: usize| {
            let uses_own_year = self.findings.places[place].training.uses_own_year;
            (place, Task::Calibrate { uses_own_year })
        };
        self.learning_places().map(task).collect()
    }

    fn open_hindcast(&mut self) -> Vec<(usize, Task)> {
        let basis = &self.findings.basis;
        if !basis.has_hindcast || self.sites.is_empty() {
            return Vec::new();
        }
        let kept = self.fits.as_ref().and_then(|fits| fits.lock().hindcasts.clone());
        match kept.filter(|kept| kept.grounds == HindcastGrounds::of(basis, &self.sites)) {
            Some(kept) => self.resume_hindcast(kept),
            None => self.start_hindcast(),
        }
    }

    fn start_hindcast(&mut self) -> Vec<(usize, Task)> {
        // A place with a saved calibration comes with its scores.
        let start = |place: &Arc<PlaceFindings>| PlaceHindcast {
            found: Arc::clone(&place.hindcast),
            models: Vec::new(),
        };
        self.hindcasts = self.findings.places.iter().map(start).collect();
        // The recommended method's models are fitted sooner than they could be carried.
        let returns_models =
            self.fits.is_some() && self.findings.basis.recipe != Recipe::Recommended;
        self.hindcast_tasks(|_, years| Task::Hindcast { years, returns_models })
    }

    /// Scores only the periods that the kept hindcast lacks.
    fn resume_hindcast(&mut self, kept: KeptHindcasts) -> Vec<(usize, Task)> {
        let wanted = &self.findings.basis.periods;
        self.hindcasts = kept.places;
        if kept.periods.iter().any(|period| !wanted.contains(period)) {
            for place in self.learning_places().collect::<Vec<_>>() {
                let Hindcast { verification, .. } = Arc::make_mut(&mut self.hindcasts[place].found);
                verification.retain_periods(wanted);
            }
        }
        let periods: Vec<Period> =
            wanted.iter().copied().filter(|period| !kept.periods.contains(period)).collect();
        if periods.is_empty() {
            return Vec::new();
        }
        self.hindcast_tasks(|place, years| {
            let models = &self.hindcasts[place].models;
            let with_model = |year| {
                let found = models.iter().find(|(fitted_for, _)| *fitted_for == year);
                (year, found.map(|(_, model)| Arc::clone(model)))
            };
            let years = years.into_iter().map(with_model).collect();
            Task::Rescore { years, periods: periods.clone() }
        })
    }

    fn hindcast_tasks(&self, task: impl Fn(usize, Vec<i32>) -> Task) -> Vec<(usize, Task)> {
        let mut tasks = Vec::new();
        for place in self.learning_places() {
            let groups = plan::groups_of_years(&self.sites[place].place);
            tasks.extend(groups.into_iter().map(|years| (place, task(place, years))));
        }
        tasks
    }

    fn close_hindcast(&mut self) {
        let places = std::mem::take(&mut self.hindcasts);
        for (findings, hindcast) in self.findings.places.iter_mut().zip(&places) {
            Arc::make_mut(findings).hindcast = Arc::clone(&hindcast.found);
        }
        if let Some(fits) = self.fits.as_ref().filter(|_| !places.is_empty()) {
            let basis = &self.findings.basis;
            let (grounds, periods) =
                (HindcastGrounds::of(basis, &self.sites), basis.periods.clone());
            fits.lock().hindcasts = Some(KeptHindcasts { grounds, periods, places });
        }
    }

    /// The places that have observations, and no saved calibration.
    fn learning_places(&self) -> impl Iterator<Item = usize> {
        (0..self.sites.len()).filter(|&place| {
            let Site { place, saved } = &self.sites[place];
            saved.is_none() && !place.observed.times().is_empty()
        })
    }
}
