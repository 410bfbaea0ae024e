//! The pieces of a smoke study's work.

use std::sync::Arc;

use methods::smoke::forecast::{Forecast, Replay, Replayed, Target};
use methods::smoke::hindcast::{Fold, Hindcast};
use methods::smoke::published::{self, Analysis, Tuning};
use methods::smoke::recommended::{self, Drivers};
use methods::smoke::studies::MonthlyFit;
use methods::smoke::{Method, Period, Record};
use serde::{Deserialize, Serialize};

/// A piece of work, with the record that it is done on.
#[derive(Serialize, Deserialize)]
pub struct Job {
    pub(super) record: Arc<Record>,
    pub(super) task: Task,
}

/// Leads are in the record's periods.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) enum Task {
    Forecast { method: Method, target: Target, period: Period },
    Drivers { lead: u32, target: Option<Target> },
    Replay { method: Method, replay: Replay, lead: u32 },
    Persistence { lead: u32 },
    Analysis { lead: u32, tuning: Tuning },
    Hindcast { method: Method, lead: u32, seasons: Vec<i32>, with_ranges: bool },
    WithoutIndex { index: usize, lead: u32, tuning: Tuning },
    Monthly { lead_weeks: u32, tuning: Tuning },
}

/// What a job found: nothing where the seasons were too few for it.
#[derive(Serialize, Deserialize)]
pub struct Output(pub(super) Option<Finding>);

#[derive(Serialize, Deserialize)]
pub(super) enum Finding {
    Forecast(Forecast),
    Drivers(Drivers),
    Replay(Vec<Replayed>),
    Persistence { lead: u32, folds: Vec<Fold> },
    Analysis { lead: u32, analysis: Box<Analysis> },
    Hindcast { method: Method, lead: u32, folds: Vec<Fold> },
    WithoutIndex { index: usize, analysis: Box<Analysis> },
    Monthly(MonthlyFit),
}

impl crate::Job for Job {
    type Output = Output;

    fn run(self) -> Output {
        Output(self.task.run(&self.record))
    }
}

impl Task {
    fn run(self, record: &Record) -> Option<Finding> {
        Some(match self {
            Self::Forecast { method, target, period } => {
                Finding::Forecast(Forecast::new(record, method, &target, period)?)
            }
            Self::Drivers { lead, target } => Finding::Drivers(match target {
                Some(target) => {
                    recommended::drivers_from(record, lead, target.issue, target.season)?
                }
                None => recommended::drivers(record, lead)?,
            }),
            Self::Replay { method, replay, lead } => {
                Finding::Replay(replay.forecasts(record, method, lead))
            }
            Self::Persistence { lead } => {
                let hindcast = Hindcast::of_persistence(record, lead);
                let fold = |season| hindcast.season_with_ranges(season);
                let folds = record.seasons(lead).into_iter().filter_map(fold);
                Finding::Persistence { lead, folds: folds.collect() }
            }
            Self::Analysis { lead, tuning } => Finding::Analysis {
                lead,
                analysis: published::analyse(record, lead, tuning)?.into(),
            },
            Self::Hindcast { method, lead, seasons, with_ranges } => {
                let hindcast = Hindcast::new(record, method, lead);
                let fold =
                    if with_ranges { Hindcast::season_with_ranges } else { Hindcast::season };
                let folds = seasons.into_iter().filter_map(|season| fold(&hindcast, season));
                Finding::Hindcast { method, lead, folds: folds.collect() }
            }
            Self::WithoutIndex { index, lead, tuning } => {
                let analysis =
                    published::analyse(&record.without_index(index, lead), lead, tuning)?;
                Finding::WithoutIndex { index, analysis: analysis.into() }
            }
            Self::Monthly { lead_weeks, tuning } => {
                Finding::Monthly(MonthlyFit::new(record, lead_weeks, tuning)?)
            }
        })
    }
}
