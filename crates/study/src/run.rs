//! Hands out an outlook's jobs and joins their outputs.

use std::collections::BTreeMap;

use crate::{Files, Job, Outlook, Stage, Study, heap};

type Output<O> = <<O as Outlook>::Job as Job>::Output;

/// How far the open stage has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    /// The open stage.
    pub stage: Stage,
    /// How many of its jobs have come back.
    pub finished_jobs: usize,
}

impl Progress {
    /// The share of the stage's jobs that have come back.
    pub fn share(self) -> f64 {
        self.finished_jobs as f64 / self.stage.jobs as f64
    }
}

/// A study being computed. The result does not depend on how many workers serve it.
pub struct Run<O: Outlook> {
    outlook: O,
    stage: Option<Stage>,
    handed_out: usize,
    accepted: usize,
    /// Outputs that overtook an earlier job.
    early: BTreeMap<usize, Output<O>>,
    report: Option<O::Report>,
}

impl<O: Outlook> Run<O> {
    /// Reads the study's inputs into `reading` and opens the first stage.
    pub fn start(study: &Study<O>, reading: &mut O::Reading) -> Result<Self, O::Problem> {
        heap::widen(study.inputs.iter().map(|input| input.bytes.len()).sum());
        Self::of(O::prepare(study, reading)?)
    }

    /// The same, with the files beside the study. See [`Outlook::STREAMS`].
    pub fn start_from(
        study: &Study<O>,
        files: &mut Files,
        reading: &mut O::Reading,
    ) -> Result<Self, O::Problem> {
        heap::widen_for(files);
        Self::of(O::prepare_from(study, files, reading)?)
    }

    fn of(outlook: O) -> Result<Self, O::Problem> {
        let mut run = Self {
            outlook,
            stage: None,
            handed_out: 0,
            accepted: 0,
            early: BTreeMap::new(),
            report: None,
        };
        run.open_next_stage()?;
        Ok(run)
    }

    /// Computes a whole study on this thread.
    pub fn complete(study: &Study<O>) -> Result<O::Report, O::Problem> {
        let mut run = Self::start(study, &mut O::Reading::default())?;
        while let Some((index, job)) = run.next_job() {
            run.accept(index, job.run())?;
        }
        Ok(run.report.expect("an outlook with no stages left has a report"))
    }

    /// A job and its index, or `None` until the jobs already handed out have come back.
    pub fn next_job(&mut self) -> Option<(usize, O::Job)> {
        let index = self.handed_out;
        (index < self.stage?.jobs).then(|| {
            self.handed_out += 1;
            (index, self.outlook.job(index))
        })
    }

    /// Takes a job's output back. Says whether that ended the stage, and so renewed the report.
    pub fn accept(&mut self, index: usize, output: Output<O>) -> Result<bool, O::Problem> {
        self.early.insert(index, output);
        while let Some(output) = self.early.remove(&self.accepted) {
            self.outlook.accept(self.accepted, output);
            self.accepted += 1;
        }
        let stage_ended = self.stage.is_some_and(|stage| self.accepted == stage.jobs);
        if stage_ended {
            self.open_next_stage()?;
        }
        Ok(stage_ended)
    }

    /// How far the open stage has come, or `None` when the work is over.
    pub fn progress(&self) -> Option<Progress> {
        let finished_jobs = self.accepted + self.early.len();
        self.stage.map(|stage| Progress { stage, finished_jobs })
    }

    /// The result as of the last finished stage.
    pub fn report(&self) -> Option<&O::Report> {
        self.report.as_ref()
    }

    fn open_next_stage(&mut self) -> Result<(), O::Problem> {
        (self.stage, self.handed_out, self.accepted) = (None, 0, 0);
        self.stage = loop {
            match self.outlook.next_stage()? {
                Some(Stage { jobs: 0, .. }) => {}
                stage => break stage,
            }
        };
        self.report = self.outlook.report();
        Ok(())
    }
}
