//! Suppression cost: what will the season cost, and will the budget hold?
//!
//! The forecast itself takes milliseconds, and is made as the files are read. The jobs are the
//! refits that judge it.

mod deflator;
mod example;
mod files;
mod hindcasts;
mod index;
mod intake;
mod job;
mod naming;
mod plan;
mod predictors;
mod prices;
mod problem;
mod reading;
mod regions;
mod report;
mod settings;

use std::sync::Arc;

use hindcasts::Series;
use job::Task;
pub use job::{Job, Output};
use methods::cost::{Draws, Lead, Model, Predictor, Recipe, Record, Target, gain_interval};
use plan::{Plan, check};
pub use problem::{Fault, Finding, LineFault, MissingMonths, Notice, Obstacle, Problem};
pub use reading::{FileReading, Holds, Unit};
pub use report::{Forecast, LeadRecord, Report, TrackRecord};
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
    /// The records at fall and spring, but for the forecast's own lead.
    other_leads: Vec<(Lead, Arc<Record>)>,
    /// The hindcasts so far, if any are wanted. They join the report when all are done.
    series: Vec<Series>,
    /// For each job of the hindcast, its place among the series and its year.
    hindcast_jobs: Vec<(usize, i32)>,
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
        let files = files::read(inputs, settings, &mut reading.files)?;
        let samples = options.bootstrap.unwrap_or(BOOTSTRAP_SAMPLES);
        check("bootstrap", samples.into(), 0..=100_000)?;
        if let Some(fault) = Kind::Cost.out_of_bounds(options, settings) {
            let (least, most) = fault.whole_range().into_inner();
            return Err(Problem::OutOfRange { setting: &fault.member.key, least, most });
        }
        if settings.budget.is_some_and(|budget| !(0.0..f64::INFINITY).contains(&budget)) {
            return Err(Problem::Budget);
        }

        let Plan { record, recipe, target, calendar, other_leads, prices, findings } =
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
            nominal_factor: prices.and_then(|prices| prices.1).filter(|_| settings.nominal_budget),
            findings,
        };

        let other_leads: Vec<_> =
            other_leads.into_iter().map(|(lead, record)| (lead, Arc::new(record))).collect();
        let mut leads = Vec::new();
        if recipe != Recipe::Recommended {
            leads.push((settings.lead, Arc::clone(&record)));
            leads.extend(other_leads.first().filter(|other| other.1 != record).cloned());
        }
        let series = if options.hindcast {
            hindcasts::plan(&forecast, &other_leads, &recipe, settings)
        } else {
            Vec::new()
        };
        let mut hindcast_jobs = Vec::new();
        for (place, series) in series.iter().enumerate() {
            hindcast_jobs.extend(series.years.iter().map(|&year| (place, year)));
        }
        Ok(Self {
            report: Report {
                forecast: Arc::new(forecast),
                leave_one_out: Vec::new(),
                track_record: None,
                other_forecasts: Vec::new(),
            },
            recipe,
            phase: Phase::Forecast,
            leads,
            other_leads,
            series,
            hindcast_jobs,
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
            Phase::LeaveOneOut if !self.series.is_empty() => (
                Phase::Hindcast,
                Some(Stage { name: "cost-stage-hindcast", jobs: self.hindcast_jobs.len() }),
            ),
            Phase::LeaveOneOut | Phase::Hindcast => {
                self.finish_hindcast();
                self.forecast_at_other_leads();
                (Phase::Done, None)
            }
            Phase::Done => (Phase::Done, None),
        };
        Ok(stage)
    }

    fn job(&self, index: usize) -> Job {
        let Forecast { target, draws, .. } = &*self.report.forecast;
        let (record, target, task) = if self.phase == Phase::LeaveOneOut {
            let (lead, record) = &self.leads[index];
            // The other lead's months may not have come yet, so its terms are chosen for a past year.
            let year =
                if index == 0 { target.year } else { self.report.forecast.last_fitted_year() };
            (record, Target { year, ..*target }, Task::LeaveOneOut(*lead))
        } else {
            let (place, year) = self.hindcast_jobs[index];
            let series = &self.series[place];
            (&series.record, series.target(year), Task::Hindcast(*draws))
        };
        Job { record: Arc::clone(record), recipe: self.recipe.clone(), target, task }
    }

    fn accept(&mut self, index: usize, output: Output) {
        match output {
            Output::LeaveOneOut(_, totals) if totals.is_empty() => {}
            Output::LeaveOneOut(lead, totals) => self.report.leave_one_out.push((lead, totals)),
            Output::Hindcast(year, hindcast) => {
                let found = &mut self.series[self.hindcast_jobs[index].0].found;
                match hindcast {
                    Some(hindcast) => found.hindcasts.push(hindcast),
                    None => found.failed_years.push(year),
                }
            }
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
        let forecast = &self.report.forecast;
        let by_lead: Vec<LeadRecord> = self.series.drain(..).map(Series::judged).collect();
        let Some(usual) = by_lead.iter().find(|found| found.years_ahead == forecast.lead.years())
        else {
            return;
        };
        let own = forecast.pairs(&usual.hindcasts, |past| past.forecast);
        let benchmark = forecast.pairs(&usual.hindcasts, |past| past.moving_average);
        self.report.track_record = Some(TrackRecord {
            hindcasts: usual.hindcasts.clone(),
            failed_years: usual.failed_years.clone(),
            training_years: usual.training_years,
            gain_interval: gain_interval(&own, &benchmark, self.bootstrap),
            by_lead,
        });
    }

    /// The paper's figures end with each lead's forecast of the coming year.
    fn forecast_at_other_leads(&mut self) {
        let Forecast { record: own, target: Target { year, .. }, .. } = &*self.report.forecast;
        for (lead, record) in &self.other_leads {
            let target = lead.target(*year);
            let is_awaited = |predictor: &Predictor| {
                own.predictor(&predictor.name).is_none()
                    && predictor.values.contains_key(&target.last_known_year)
                    && !predictor.values.contains_key(year)
            };
            let has_costs = record.years().contains(&target.last_known_year);
            if !has_costs || record.predictors.iter().any(is_awaited) {
                continue;
            }
            if let Ok(model) = Model::fit(record, &self.recipe, target) {
                self.report.other_forecasts.push((*lead, model.predictive.point()));
            }
        }
    }
}
