//! Area at risk: how much could burn in a 1-in-20 year, and where.

mod estimate;
mod geography;
mod intake;
mod job;
mod reading;
mod report;
mod settings;
mod unit;

use std::ops::Range;

use methods::area::hindcast::{self, Forecast};
use methods::area::{Forecaster, Record, total};

use self::estimate::Plan;
pub use self::estimate::{Bound, Direction, Estimate, STEADY_SHARE, Uncertainty};
pub use self::geography::Geography;
use self::job::{Job, Output};
pub use self::reading::{
    Category, Columns, Contents, Fault, FileReading, Finding, Flaw, Notice, Part, Problem,
};
pub use self::report::{Report, Territory, TrackRecords};
pub use self::settings::{
    InputSettings, Layout, MOST_CHOICES, MOST_REPLICATES, Month, Role, Settings,
};
pub use self::unit::Unit;
use crate::{Example, File, Kind, Outlook, Stage, Study};

const DEFAULT_REPLICATES: u32 = 200;
const TERRITORIES_PER_JOB: usize = 16;

/// The outlook at work on one study.
pub struct Area {
    report: Report,
    plan: Plan,
    /// The total shares no trend or shape with its parts, and so has a plan of its own.
    total_plan: Plan,
    seed: u64,
    replicates: usize,
    wants_hindcast: bool,
    /// The forecasts of past years so far, for the territories and for their total.
    forecasts: Vec<Forecast>,
    total_forecasts: Vec<Forecast>,
    step: Step,
}

/// The open stage. The answer comes first, and the evidence for it after.
enum Step {
    Read,
    Estimate,
    /// With the years to forecast, and what was known before each.
    Hindcast(Vec<(i32, Forecaster)>),
    /// With the positions that were fitted. The total comes after the territories.
    Bootstrap(Vec<usize>),
}

impl Outlook for Area {
    const KIND: Kind = Kind::Area;

    type Settings = Settings;
    type InputSettings = InputSettings;
    type Reading = Vec<FileReading>;
    type Problem = Problem;
    type Job = Job;
    type Report = Report;

    fn prepare(study: &Study<Self>, reading: &mut Self::Reading) -> Result<Self, Problem> {
        let Study { inputs, options, settings } = study;
        let data = intake::read(inputs, settings, reading)?;
        settings.check(options)?;
        let (probabilities, periods) = (settings.probabilities(), settings.periods());
        let replicates = options.bootstrap.unwrap_or(DEFAULT_REPLICATES);
        if replicates > MOST_REPLICATES {
            return Err(Problem::Replicates);
        }

        let labels = intake::labels_of(&data.territories);
        let own_map = data.map_input.map(|input| (input, inputs[input].bytes.as_slice()));
        let geography = Geography::choose(settings, own_map, &data.territories)?;
        let places = geography.locate(settings, &labels);
        let records = Vec::from_iter(data.territories.iter().map(|series| series.record.clone()));
        let total = total::record(&records);
        let plan = |records: &[Record]| {
            let (last_year, hectares) = (data.years.1, data.unit.hectares());
            Plan::new(options.method, probabilities.clone(), &periods, records, last_year, hectares)
        };
        let (plan, total_plan) = (plan(&records), plan(std::slice::from_ref(&total)));
        let territory = |((series, place), forest_area): ((intake::Series, _), _)| Territory {
            place,
            is_placed_by_hand: settings.places.contains_key(series.name()),
            forest_area,
            ..Territory::new(series.name().to_owned(), series.record)
        };
        let territories = data.territories.into_iter().zip(places).zip(data.forests);
        let report = Report {
            method: options.method,
            unit: data.unit,
            source: data.source,
            years: data.years,
            ends_early: data.ending.is_early,
            left_out_year: data.ending.left_out_year,
            probabilities,
            main_probability: settings.main_probability(),
            periods,
            geography,
            territories: territories.map(territory).collect(),
            total: Territory::new(String::new(), total),
            regressions: Vec::new(),
            hindcast: None,
            total_hindcast: Vec::new(),
            track_records: Vec::new(),
        };
        Ok(Self {
            report,
            plan,
            total_plan,
            seed: options.seed,
            replicates: replicates as usize,
            wants_hindcast: options.hindcast,
            forecasts: Vec::new(),
            total_forecasts: Vec::new(),
            step: Step::Read,
        })
    }

    fn next_stage(&mut self) -> Result<Option<Stage>, Problem> {
        let count = self.report.territories.len();
        let (step, name, jobs) = match self.step {
            Step::Read => {
                (Step::Estimate, "area-stage-fit", 1 + count.div_ceil(TERRITORIES_PER_JOB))
            }
            Step::Estimate => {
                self.report.fit_regressions();
                let years = if self.wants_hindcast { self.hindcast_years() } else { Vec::new() };
                let jobs = years.len();
                (Step::Hindcast(years), "area-stage-hindcast", jobs)
            }
            Step::Hindcast(_) => {
                if self.wants_hindcast {
                    self.report.add_hindcast(&self.forecasts, &self.total_forecasts);
                }
                let is_due =
                    |&at: &usize| self.replicates > 0 && self.subject(at).0.estimate.is_ok();
                let positions = Vec::from_iter((0..=count).filter(is_due));
                let jobs = positions.len();
                (Step::Bootstrap(positions), "area-stage-bootstrap", jobs)
            }
            Step::Bootstrap(_) => return Ok(None),
        };
        self.step = step;
        Ok(Some(Stage { name, jobs }))
    }

    fn job(&self, index: usize) -> Job {
        match &self.step {
            Step::Read | Step::Estimate => {
                let batch = self.batch(index);
                let plan = self.subject(batch.start).1.clone();
                let records = batch.map(|position| self.subject(position).0.record.clone());
                Job::Estimate { plan, records: records.collect() }
            }
            Step::Hindcast(years) => {
                let (year, forecaster) = years[index];
                Job::Hindcast { forecaster, records: self.records(), year }
            }
            Step::Bootstrap(positions) => {
                let (territory, plan) = self.subject(positions[index]);
                let Territory { name, record, estimate, .. } = territory.clone();
                let fits = estimate.expect("only fitted territories are bootstrapped").fits;
                let Self { replicates, seed, .. } = *self;
                Job::Bootstrap { plan: plan.clone(), name, record, fits, replicates, seed }
            }
        }
    }

    fn accept(&mut self, index: usize, output: Output) {
        match output {
            Output::Estimates(estimates) => {
                for (position, estimate) in self.batch(index).zip(estimates) {
                    self.subject_mut(position).estimate = estimate;
                }
            }
            Output::Forecasts { territories, total } => {
                self.forecasts.extend(territories);
                self.total_forecasts.extend(total);
            }
            Output::Uncertainty(uncertainty) => {
                if let Step::Bootstrap(positions) = &self.step {
                    self.subject_mut(positions[index]).uncertainty = Some(uncertainty);
                }
            }
        }
    }

    fn report(&self) -> Option<Report> {
        matches!(self.step, Step::Hindcast(_) | Step::Bootstrap(_)).then(|| self.report.clone())
    }

    fn examples() -> Vec<Example<Self>> {
        macro_rules! example {
            ($name:literal, $file:literal) => {
                Example {
                    name: $name,
                    build: || {
                        let bytes = include_bytes!(concat!("../../../../www/examples/", $file));
                        Study::from_files([File { name: $file.to_owned(), bytes: bytes.to_vec() }])
                    },
                }
            };
        }
        vec![example!("us", "us-states.csv"), example!("mexico", "mexico-states.csv")]
    }

    fn template() -> File {
        let rows = "territory,year,burned_ha\n\
            North,2022,1250\nNorth,2023,0\nNorth,2024,8400.5\n\
            South,2022,310\nSouth,2023,95\nSouth,2024,2700\n";
        File { name: "burned-area-template.csv".to_owned(), bytes: rows.into() }
    }
}

impl Area {
    /// The territory at a position, or past the last the total, with its plan.
    fn subject(&self, position: usize) -> (&Territory, &Plan) {
        match self.report.territories.get(position) {
            Some(territory) => (territory, &self.plan),
            None => (&self.report.total, &self.total_plan),
        }
    }

    fn subject_mut(&mut self, position: usize) -> &mut Territory {
        self.report.territories.get_mut(position).unwrap_or(&mut self.report.total)
    }

    /// The positions that one job fits. The total has the last job to itself.
    fn batch(&self, index: usize) -> Range<usize> {
        let (start, count) = (index * TERRITORIES_PER_JOB, self.report.territories.len());
        if start < count { start..count.min(start + TERRITORIES_PER_JOB) } else { count..count + 1 }
    }

    fn hindcast_years(&self) -> Vec<(i32, Forecaster)> {
        let records = self.records();
        let years = hindcast::years(&records);
        let years_before = Vec::from_iter(years.iter().map(|year| year - 1));
        years.into_iter().zip(Forecaster::as_of_each(&records, &years_before)).collect()
    }

    fn records(&self) -> Vec<Record> {
        self.report.territories.iter().map(|territory| territory.record.clone()).collect()
    }
}
