//! Suppression cost: what will the season cost, and will the budget hold?
//!
//! The forecast itself takes milliseconds, and is made as the files are read. The jobs are the
//! refits that judge it.

mod columns;
mod example;
mod files;
mod index;
mod job;
mod plan;
mod predictors;
mod problem;
mod regions;
mod report;
mod settings;
mod sheet;
mod vocabulary;

use std::sync::Arc;

pub use columns::{Holds, Unit};
pub use files::FileReading;
use job::Task;
pub use job::{Job, Output};
use methods::cost::{Draws, Lead, Model, Recipe, Record, Target, gain_interval};
use plan::{Plan, check};
pub use problem::{Fault, Finding, LineFault, MissingMonths, Problem};
pub use report::{Forecast, Report, TrackRecord};
pub use settings::{InputSettings, Multiple, Role, Settings};

use crate::{Example, File, Kind, Outlook, Stage, Study};

const BOOTSTRAP_SAMPLES: u32 = 2000;

/// How a cost study's files were understood.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    /// One for each input.
    pub files: Vec<FileReading>,
    /// The first and last year with costs.
    pub cost_years: Option<(i32, i32)>,
    /// The fiscal year to forecast.
    pub forecast_year: Option<i32>,
    /// Whether costs are deflated.
    pub has_deflator: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Forecast,
    LeaveOneOut,
    Hindcast,
    Done,
}

/// A cost study at work.
pub struct Cost {
    report: Report,
    recipe: Recipe,
    phase: Phase,
    /// The records to score by leave-one-out, the forecast's own first.
    leads: Vec<(Lead, Arc<Record>)>,
    hindcast_years: Vec<i32>,
    /// The hindcast so far, if one is wanted. It joins the report when it is complete.
    track_record: Option<TrackRecord>,
    bootstrap: Draws,
}

impl Outlook for Cost {
    const KIND: Kind = Kind::Cost;

    type Settings = Settings;
    type InputSettings = InputSettings;
    type Reading = Reading;
    type Problem = Problem;
    type Job = Job;
    type Report = Report;

    fn prepare(study: &Study<Self>, reading: &mut Reading) -> Result<Self, Problem> {
        let Study { inputs, options, settings } = study;
        let files = files::read(inputs, &mut reading.files)?;
        let samples = options.bootstrap.unwrap_or(BOOTSTRAP_SAMPLES);
        check("bootstrap", samples.into(), 0..=100_000)?;
        check("draws", settings.draws.into(), 1000..=1_000_000)?;
        check("training_years", settings.training_years.into(), 8..=100)?;
        if settings.budget.is_some_and(|budget| !(0.0..f64::INFINITY).contains(&budget)) {
            return Err(Problem::Budget);
        }

        let Plan { record, recipe, target, calendar, other_lead, prices, findings } =
            Plan::new(study, &files, reading)?;
        let model = Model::fit(&record, &recipe, target).map_err(Problem::Method)?;
        let draws = Draws { count: settings.draws as usize, seed: options.seed };
        let record = Arc::new(record);
        let forecast = Forecast {
            record: Arc::clone(&record),
            target,
            lead: settings.lead,
            calendar,
            total: model.predictive.total(draws),
            regions: model.predictive.regions(),
            draws,
            effects: model.effects(),
            trend: model.trend(),
            model,
            unit: files.costs.unit,
            base_year: prices.map(|prices| prices.0),
            budget: settings.budget,
            nominal_factor: prices.map(|prices| prices.1).filter(|_| settings.nominal_budget),
            findings,
        };

        let own_lead =
            (recipe != Recipe::Recommended).then(|| (settings.lead, Arc::clone(&record)));
        let other_lead = other_lead.map(|(lead, record)| (lead, Arc::new(record)));
        let training_years = settings.training_years;
        Ok(Self {
            report: Report {
                forecast: Arc::new(forecast),
                leave_one_out: Vec::new(),
                track_record: None,
            },
            recipe,
            phase: Phase::Forecast,
            leads: own_lead.into_iter().chain(other_lead).collect(),
            hindcast_years: hindcast_years(&record, settings),
            track_record: options
                .hindcast
                .then(|| TrackRecord { training_years, ..Default::default() }),
            bootstrap: Draws { count: samples as usize, seed: options.seed },
        })
    }

    fn next_stage(&mut self) -> Result<Option<Stage>, Problem> {
        let stage;
        (self.phase, stage) = match self.phase {
            Phase::Forecast => (
                Phase::LeaveOneOut,
                Some(Stage { name: "cost-stage-leave-one-out", jobs: self.leads.len() }),
            ),
            Phase::LeaveOneOut if self.track_record.is_some() => (
                Phase::Hindcast,
                Some(Stage { name: "cost-stage-hindcast", jobs: self.hindcast_years.len() }),
            ),
            Phase::Hindcast => {
                self.finish_hindcast();
                (Phase::Done, None)
            }
            Phase::LeaveOneOut | Phase::Done => (Phase::Done, None),
        };
        Ok(stage)
    }

    fn job(&self, index: usize) -> Job {
        let Forecast { record, target, lead, draws, .. } = &*self.report.forecast;
        let (record, target, task) = if self.phase == Phase::LeaveOneOut {
            let (lead, record) = &self.leads[index];
            // The other lead's months may not have come yet, so its terms are chosen for a past year.
            let year =
                if index == 0 { target.year } else { self.report.forecast.last_fitted_year() };
            (record, Target { year, ..*target }, Task::LeaveOneOut(*lead))
        } else {
            (record, lead.target(self.hindcast_years[index]), Task::Hindcast(*draws))
        };
        Job { record: Arc::clone(record), recipe: self.recipe.clone(), target, task }
    }

    fn accept(&mut self, _index: usize, output: Output) {
        match (output, &mut self.track_record) {
            (Output::LeaveOneOut(lead, totals), _) if !totals.is_empty() => {
                self.report.leave_one_out.push((lead, totals));
            }
            (Output::Hindcast(_, Some(hindcast)), Some(record)) => record.hindcasts.push(hindcast),
            (Output::Hindcast(year, None), Some(record)) => record.failed_years.push(year),
            _ => {}
        }
    }

    fn report(&self) -> Option<Report> {
        Some(self.report.clone())
    }

    fn examples() -> Vec<Example<Self>> {
        vec![Example { name: "simulated", build: example::simulated }]
    }

    fn template() -> File {
        example::template()
    }
}

impl Cost {
    fn finish_hindcast(&mut self) {
        let report = &mut self.report;
        report.track_record = self.track_record.take();
        let own = report.hindcast_pairs(|past| past.forecast);
        let benchmark = report.hindcast_pairs(|past| past.moving_average);
        if let Some(record) = &mut report.track_record {
            record.gain_interval = gain_interval(&own, &benchmark, self.bootstrap);
        }
    }
}

/// The years with a total, and with enough known years before them.
fn hindcast_years(record: &Record, settings: &Settings) -> Vec<i32> {
    let years = record.years();
    let can_be_scored = |&year: &i32| {
        let known = years.partition_point(|&past| past <= year - settings.lead.years());
        known >= settings.training_years as usize && record.total(year).is_some()
    };
    years.iter().copied().filter(can_be_scored).collect()
}
