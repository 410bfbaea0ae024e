//! Fire weather: from ensemble runs and observations to calibrated outlooks.
//!
//! Each job is for one place. The first stage calibrates the run that is shown; the second fits the
//! rest of the year, so that the calibration can be saved; the third is the hindcast.

pub mod example;
pub mod intake;

mod calibration;
mod findings;
mod job;
mod plan;
mod problem;
mod report;
mod settings;
mod shard;
mod stored;

use std::sync::Arc;

use methods::weather::Recipe;

pub use self::findings::{Basis, Findings, PlaceFindings, TrainingNotes};
use self::job::{Found, Job, Output, Site, Task};
pub use self::plan::{Reading, StoredFile};
pub use self::problem::{Observation, Problem};
pub use self::report::{RegionFindings, Report};
pub use self::settings::{BadSetting, MOST_BOOTSTRAP_SAMPLES, MOST_PERIODS, Region, Settings};
pub use self::shard::{Shard, ShardFault};
pub use self::stored::StoredFault;
use crate::{Example, File, Kind, Outlook, Stage, Study};

/// The fire-weather outlook at work on one study.
pub struct Weather {
    /// The places to work on, in the order of their findings.
    sites: Vec<Site>,
    findings: Findings,
    shard: Option<Shard>,
    step: Step,
    /// The jobs of the open stage, each with the index of its place.
    tasks: Vec<(usize, Task)>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Step {
    Start,
    Forecast,
    Calibrate,
    Hindcast,
    Done,
}

impl Weather {
    fn tasks_of(&self, index: usize) -> Vec<Task> {
        let (site, basis) = (&self.sites[index], &self.findings.basis);
        let can_learn = site.saved.is_none() && !site.place.observed.times().is_empty();
        match self.step {
            Step::Forecast => vec![Task::Forecast],
            Step::Calibrate if can_learn && basis.recipe != Recipe::Recommended => {
                vec![Task::Calibrate {
                    uses_own_year: self.findings.places[index].training.uses_own_year,
                }]
            }
            Step::Hindcast if can_learn && basis.has_hindcast => plan::groups_of_years(&site.place)
                .into_iter()
                .map(|years| Task::Hindcast { years })
                .collect(),
            _ => Vec::new(),
        }
    }
}

impl Outlook for Weather {
    const KIND: Kind = Kind::Weather;

    type Settings = Settings;
    type InputSettings = intake::InputSettings;
    type Reading = Reading;
    type Problem = Problem;
    type Job = Job;
    type Report = Report;

    fn prepare(study: &Study<Self>, reading: &mut Reading) -> Result<Self, Problem> {
        let (findings, sites) = plan::prepare(study, reading)?;
        let is_merged = !findings.places.is_empty();
        let shard = study.settings.shard.filter(|_| !is_merged);
        Ok(Self { sites, findings, shard, step: Step::Start, tasks: Vec::new() })
    }

    fn next_stage(&mut self) -> Result<Option<Stage>, Problem> {
        let name;
        (self.step, name) = match self.step {
            Step::Start => (Step::Forecast, Some("weather-stage-forecast")),
            Step::Forecast => (Step::Calibrate, Some("weather-stage-calibrate")),
            Step::Calibrate => (Step::Hindcast, Some("weather-stage-hindcast")),
            Step::Hindcast | Step::Done => (Step::Done, None),
        };
        let tasks = |index| self.tasks_of(index).into_iter().map(move |task| (index, task));
        self.tasks = (0..self.sites.len()).flat_map(tasks).collect();
        if name.is_none() {
            // The archive is by far the largest thing here, and the report needs none of it.
            self.sites = Vec::new();
        }
        Ok(name.map(|name| Stage { name, jobs: self.tasks.len() }))
    }

    fn job(&self, index: usize) -> Job {
        let (place, task) = self.tasks[index].clone();
        Job { basis: self.findings.basis.clone(), site: self.sites[place].clone(), task }
    }

    fn accept(&mut self, index: usize, Output(found): Output) {
        let (place, places) = (self.tasks[index].0, &mut self.findings.places);
        match found {
            Found::Forecast(findings) => places.push(findings),
            Found::Calibration(model) => Arc::make_mut(&mut places[place]).model = Arc::new(model),
            Found::Hindcast(years) => {
                Arc::make_mut(&mut Arc::make_mut(&mut places[place]).hindcast).append(years);
            }
        }
    }

    fn report(&self) -> Option<Report> {
        let is_complete = self.step == Step::Done;
        (self.step > Step::Forecast)
            .then(|| Report::new(self.findings.clone(), self.shard, is_complete))
    }

    fn examples() -> Vec<Example<Self>> {
        let build = || {
            // Nobody needs eight million simulated members.
            let settings = Settings { hindcast_members: Some(false), ..Settings::default() };
            Study { settings, ..Study::from_files(example::files()) }
        };
        vec![Example { name: "simulated", build }]
    }

    fn template() -> File {
        example::template()
    }
}
