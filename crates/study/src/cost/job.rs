//! The slow part of a cost study: fitting again and again without one year.

use std::sync::Arc;

use methods::cost::{
    Draws, Fit, Hindcast, Lead, Model, Recipe, Record, Target, Yearly, leave_one_out,
};
use serde::{Deserialize, Serialize};

/// One piece of a cost study.
#[derive(Debug, Serialize, Deserialize)]
pub struct Job {
    pub(super) record: Arc<Record>,
    pub(super) recipe: Recipe,
    pub(super) target: Target,
    pub(super) task: Task,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) enum Task {
    Hindcast(Draws),
    LeaveOneOut(Lead),
}

/// What a [`Job`] finds.
#[derive(Debug, Serialize, Deserialize)]
pub enum Output {
    /// One year's hindcast, unless the method failed for that year.
    Hindcast(i32, Option<Hindcast>),
    /// The leave-one-out forecasts of the total at one lead.
    LeaveOneOut(Lead, Yearly),
}

impl crate::Job for Job {
    type Output = Output;

    fn run(self) -> Output {
        match self.task {
            Task::Hindcast(draws) => {
                let hindcast = Hindcast::new(&self.record, &self.recipe, self.target, draws);
                Output::Hindcast(self.target.year, hindcast)
            }
            Task::LeaveOneOut(lead) => {
                Output::LeaveOneOut(lead, self.leave_one_out().unwrap_or_default())
            }
        }
    }
}

impl Job {
    fn leave_one_out(&self) -> Option<Yearly> {
        let Recipe::Published { estimation, .. } = self.recipe else {
            return None;
        };
        let Fit::System(system) = Model::fit(&self.record, &self.recipe, self.target).ok()?.fit
        else {
            return None;
        };
        let equations: Vec<_> = system.equations.iter().map(|fit| fit.equation().clone()).collect();
        Some(leave_one_out(&equations, &self.record.until(self.target.last_known_year), estimation))
    }
}
