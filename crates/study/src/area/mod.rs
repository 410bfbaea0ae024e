//! Area at risk: how much could burn in a 1-in-20 year, and where.

mod estimate;
mod geography;
mod intake;
mod job;
mod reading;
mod report;
mod settings;
mod unit;

use methods::area::{Record, Unfit, hindcast};

use self::estimate::Plan;
pub use self::estimate::{Bound, Direction, Estimate, STEADY_SHARE, Uncertainty};
pub use self::geography::Geography;
use self::job::{Job, Output};
pub use self::reading::{
    Category, Columns, Contents, Fault, FileReading, Flaw, Notice, Part, Problem,
};
pub use self::report::{Report, Territory};
pub use self::settings::{InputSettings, Layout, MOST_CHOICES, MOST_REPLICATES, Role, Settings};
pub use self::unit::Unit;
use crate::{Example, File, Kind, Outlook, Stage, Study};

const DEFAULT_REPLICATES: u32 = 200;
const TERRITORIES_PER_JOB: usize = 16;

/// The outlook at work on one study.
pub struct Area {
    report: Report,
    plan: Plan,
    seed: u64,
    replicates: usize,
    wants_hindcast: bool,
    step: Step,
}

/// The open stage. The answer comes first, and the evidence for it after.
enum Step {
    Read,
    Estimate,
    Total,
    /// With the years to forecast.
    Hindcast(Vec<i32>),
    /// With the positions of the territories that were fitted.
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
        let (probabilities, periods) = (settings.probabilities()?, settings.periods()?);
        let replicates = options.bootstrap.unwrap_or(DEFAULT_REPLICATES);
        if replicates > MOST_REPLICATES {
            return Err(Problem::Replicates);
        }

        let labels = intake::labels_of(&data.territories);
        let own_map = data.map_input.map(|input| (input, inputs[input].bytes.as_slice()));
        let geography = Geography::choose(settings, own_map, &labels)?;
        let places = geography.locate(settings, &labels);
        let records = Vec::from_iter(data.territories.iter().map(|series| &series.record));
        let plan = Plan::new(
            options.method,
            probabilities.clone(),
            &periods,
            &records,
            data.years.1,
            data.unit.hectares(),
        );
        let territory = |((series, place), forest_area): ((intake::Series, _), _)| Territory {
            name: series.name().to_owned(),
            place,
            is_placed_by_hand: settings.places.contains_key(series.name()),
            record: series.record,
            forest_area,
            estimate: Err(Unfit::NoYears),
            uncertainty: None,
        };
        let territories = data.territories.into_iter().zip(places).zip(data.forests);
        let report = Report {
            method: options.method,
            unit: data.unit,
            source: data.source,
            years: data.years,
            ends_early: data.ends_early,
            probabilities,
            main_probability: settings.main_probability(),
            periods,
            geography,
            territories: territories.map(territory).collect(),
            total: None,
            regressions: Vec::new(),
            hindcast: None,
        };
        Ok(Self {
            report,
            plan,
            seed: options.seed,
            replicates: replicates as usize,
            wants_hindcast: options.hindcast,
            step: Step::Read,
        })
    }

    fn next_stage(&mut self) -> Result<Option<Stage>, Problem> {
        let territories = &self.report.territories;
        let (step, name, jobs) = match self.step {
            Step::Read => {
                (Step::Estimate, "area-stage-fit", territories.len().div_ceil(TERRITORIES_PER_JOB))
            }
            Step::Estimate => {
                self.report.fit_regressions();
                (Step::Total, "area-stage-total", self.report.fitted().take(1).count())
            }
            Step::Total => {
                let years = hindcast::years(&self.records());
                let years = Vec::from_iter(years.into_iter().filter(|_| self.wants_hindcast));
                let jobs = years.len();
                (Step::Hindcast(years), "area-stage-hindcast", jobs)
            }
            Step::Hindcast(_) => {
                if self.wants_hindcast {
                    let cases = self.report.hindcast.get_or_insert_default();
                    cases.sort_by_key(|case| (case.territory, case.year));
                }
                let is_due = |&at: &usize| self.replicates > 0 && territories[at].estimate.is_ok();
                let positions = Vec::from_iter((0..territories.len()).filter(is_due));
                let jobs = positions.len();
                (Step::Bootstrap(positions), "area-stage-bootstrap", jobs)
            }
            Step::Bootstrap(_) => return Ok(None),
        };
        self.step = step;
        Ok(Some(Stage { name, jobs }))
    }

    fn job(&self, index: usize) -> Job {
        let (territories, seed) = (&self.report.territories, self.seed);
        match &self.step {
            Step::Read | Step::Estimate => {
                let batch = territories.iter().skip(index * TERRITORIES_PER_JOB);
                let records = batch.take(TERRITORIES_PER_JOB).map(|each| each.record.clone());
                Job::Estimate { plan: self.plan.clone(), records: records.collect() }
            }
            Step::Total => {
                let model = |each: &Territory| each.estimate.as_ref().ok().map(|it| it.model);
                let margins = territories.iter().map(|each| (each.record.clone(), model(each)));
                Job::Total { territories: margins.collect(), seed }
            }
            Step::Hindcast(years) => Job::Hindcast { records: self.records(), year: years[index] },
            Step::Bootstrap(positions) => {
                let Territory { name, record, estimate, .. } =
                    territories[positions[index]].clone();
                let fits = estimate.expect("only fitted territories are bootstrapped").fits;
                let (plan, replicates) = (self.plan.clone(), self.replicates);
                Job::Bootstrap { plan, name, record, fits, replicates, seed }
            }
        }
    }

    fn accept(&mut self, index: usize, output: Output) {
        let Report { territories, total, hindcast, .. } = &mut self.report;
        match output {
            Output::Estimates(estimates) => {
                let batch = &mut territories[index * TERRITORIES_PER_JOB..];
                for (territory, estimate) in batch.iter_mut().zip(estimates) {
                    territory.estimate = estimate;
                }
            }
            Output::Total(simulated) => *total = Some(simulated),
            Output::Cases(cases) => hindcast.get_or_insert_default().extend(cases),
            Output::Uncertainty(uncertainty) => {
                if let Step::Bootstrap(positions) = &self.step {
                    territories[positions[index]].uncertainty = Some(uncertainty);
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
    fn records(&self) -> Vec<Record> {
        self.report.territories.iter().map(|territory| territory.record.clone()).collect()
    }
}
