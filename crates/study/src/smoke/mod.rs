//! Smoke season: how intense will this fire season be, week by week?

mod activity;
mod example;
mod files;
mod inputs;
mod job;
mod list;
mod notice;
mod plan;
mod problem;
mod recognise;
mod report;
mod settings;
mod subject;

use std::collections::VecDeque;

pub use inputs::FileReading;
pub use job::{Job, Output};
pub use notice::{Notice, Tally};
pub use problem::Problem;
pub use report::{AtLead, Checks, Report, TrackRecord};
pub use settings::{Gaps, InputSettings, Role, Settings};
pub use subject::{Measure, Reading, Subject};

use self::job::Task;
use self::report::Gathering;
use crate::{Example, File, Kind, Outlook, Stage, Study};

/// The smoke season outlook at work on one study.
pub struct Smoke {
    gathering: Gathering,
    steps: VecDeque<plan::Step>,
    /// The open stage's.
    tasks: Vec<Task>,
}

impl Outlook for Smoke {
    const KIND: Kind = Kind::Smoke;

    type Settings = Settings;
    type InputSettings = InputSettings;
    type Reading = Reading;
    type Problem = Problem;
    type Job = Job;
    type Report = Report;

    fn prepare(study: &Study<Self>, reading: &mut Reading) -> Result<Self, Problem> {
        let subject = Subject::read(study, reading)?;
        Ok(Self { steps: plan::steps(&subject), gathering: Gathering::new(subject), tasks: vec![] })
    }

    fn next_stage(&mut self) -> Result<Option<Stage>, Problem> {
        self.gathering.close_stage(&std::mem::take(&mut self.tasks));
        while self.steps.front().is_some_and(|step| !plan::is_needed(step, &self.gathering.report))
        {
            self.steps.pop_front();
        }
        let Some((name, tasks)) = self.steps.pop_front() else {
            self.gathering.report.is_complete = true;
            return Ok(None);
        };
        self.tasks = tasks;
        Ok(Some(Stage { name, jobs: self.tasks.len() }))
    }

    fn job(&self, index: usize) -> Job {
        let record = self.gathering.report.subject.record.clone();
        Job { record, task: self.tasks[index].clone() }
    }

    fn accept(&mut self, _index: usize, Output(finding): Output) {
        if let Some(finding) = finding {
            self.gathering.add(finding);
        }
    }

    fn report(&self) -> Option<Report> {
        let report = &self.gathering.report;
        let has_news = !report.forecasts.is_empty() || report.analysis().is_some();
        (has_news || report.is_complete).then(|| report.clone())
    }

    fn examples() -> Vec<Example<Self>> {
        vec![Example { name: "simulated", build: example::simulated }]
    }

    fn template() -> File {
        example::template()
    }
}
