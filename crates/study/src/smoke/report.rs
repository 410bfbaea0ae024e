//! What a smoke study has found.

use std::collections::BTreeMap;
use std::sync::Arc;

use methods::smoke::forecast::{Forecast, Replayed, SeasonMean, SeasonRecord, Usual};
use methods::smoke::hindcast::{Fold, Point};
use methods::smoke::published::Analysis;
use methods::smoke::recommended::Drivers;
use methods::smoke::skill::{self, Score, Skill};
use methods::smoke::studies::MonthlyFit;
use methods::verification::{self, Comparison};

use super::Subject;
use super::job::{Finding, Task};
use crate::Method;

/// The result so far. Later stages fill in what is empty.
#[derive(Clone, Debug)]
pub struct Report {
    /// What the study is about.
    pub subject: Arc<Subject>,
    /// The forecast of each coming week or month of the season.
    pub forecasts: Vec<Forecast>,
    /// The outlook for the season's mean.
    pub season_mean: Option<SeasonMean>,
    /// What the recommended forecast rests on.
    pub drivers: Option<Drivers>,
    /// What was found at each lead, in the record's periods.
    pub leads: BTreeMap<u32, AtLead>,
    /// The published fit without each index, by the index's position.
    pub without_index: BTreeMap<usize, Arc<Analysis>>,
    /// The published fit to monthly means of a weekly record.
    pub monthly: Option<MonthlyFit>,
    /// Whether every stage has ended.
    pub is_complete: bool,
    /// What the outlook is held against.
    pub checks: Checks,
}

/// The track record of the season's outlook, and the benchmarks.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Checks {
    /// What past seasons say of this one.
    pub usual: Option<Usual>,
    /// How the outlook for the season's mean has done from this time of year.
    pub season: Option<SeasonRecord>,
    /// The same from later dates, where it has no skill from this one.
    pub later: Vec<SeasonRecord>,
    /// The hindcast from the response's own recent values alone, by lead.
    pub persistence: BTreeMap<u32, Arc<TrackRecord>>,
    /// The recommended method against that, by lead: what the indices add.
    pub gain_from_indices: BTreeMap<u32, Comparison>,
}

/// What was found at one lead.
#[derive(Clone, Debug, Default)]
pub struct AtLead {
    /// The published method, in sample.
    pub analysis: Option<Arc<Analysis>>,
    /// The published method on unseen seasons.
    pub published: Option<Arc<TrackRecord>>,
    /// The recommended method on unseen seasons.
    pub recommended: Option<Arc<TrackRecord>>,
}

/// A method's hindcast of every season at one lead.
#[derive(Debug)]
pub struct TrackRecord {
    /// Each season's hindcast, oldest first.
    pub folds: Vec<Fold>,
    /// The pooled scores.
    pub score: Score,
    /// The comparison with climatology.
    pub skill: Skill,
    /// The verdict on that comparison, and on the ranges.
    pub verified: verification::TrackRecord,
}

impl TrackRecord {
    fn new(folds: Vec<Fold>, subject: &Subject) -> Arc<Self> {
        Arc::new(Self {
            score: Score::of(folds.iter().flat_map(|fold| &fold.points)),
            skill: Skill::of(&folds, subject.resamples(), subject.options.seed),
            verified: skill::track_record(&folds),
            folds,
        })
    }

    /// Every week or month, oldest first.
    pub fn points(&self) -> impl Iterator<Item = &Point> + Clone {
        self.folds.iter().flat_map(|fold| &fold.points)
    }
}

impl AtLead {
    /// One method's hindcast.
    pub fn track_record(&self, method: Method) -> Option<&TrackRecord> {
        match method {
            Method::Recommended => self.recommended.as_deref(),
            Method::Published => self.published.as_deref(),
        }
    }
}

impl Report {
    /// The published method in sample, at the study's lead.
    pub fn analysis(&self) -> Option<&Analysis> {
        self.leads.get(&self.subject.lead)?.analysis.as_deref()
    }

    /// The hindcast of the study's method at a lead.
    pub fn track_record(&self, lead: u32) -> Option<&TrackRecord> {
        self.leads.get(&lead)?.track_record(self.subject.options.method)
    }
}

/// Gathers findings into a report.
pub(super) struct Gathering {
    pub report: Report,
    /// The open stage's folds, by lead and by whether they are the recommended method's.
    folds: BTreeMap<(u32, bool), Vec<Fold>>,
    /// The open stage's forecasts of past seasons.
    replayed: Vec<Replayed>,
}

impl Gathering {
    pub fn new(subject: Subject) -> Self {
        let report = Report {
            subject: Arc::new(subject),
            forecasts: Vec::new(),
            season_mean: None,
            drivers: None,
            leads: BTreeMap::new(),
            without_index: BTreeMap::new(),
            monthly: None,
            is_complete: false,
            checks: Checks::default(),
        };
        Self { report, folds: BTreeMap::new(), replayed: Vec::new() }
    }

    pub fn add(&mut self, finding: Finding) {
        let report = &mut self.report;
        match finding {
            Finding::Forecast(forecast) => report.forecasts.push(forecast),
            Finding::Drivers(drivers) => report.drivers = Some(drivers),
            Finding::Replay(forecasts) => self.replayed.extend(forecasts),
            Finding::Persistence { folds, .. } if folds.is_empty() => {}
            Finding::Persistence { lead, folds } => {
                report.checks.persistence.insert(lead, TrackRecord::new(folds, &report.subject));
            }
            Finding::Analysis { lead, analysis } => {
                report.leads.entry(lead).or_default().analysis = Some(analysis.into());
            }
            Finding::Hindcast { method, lead, folds } => {
                let is_recommended = method == methods::smoke::Method::Recommended;
                self.folds.entry((lead, is_recommended)).or_default().extend(folds);
            }
            Finding::WithoutIndex { index, analysis } => {
                report.without_index.insert(index, analysis.into());
            }
            Finding::Monthly(fit) => report.monthly = Some(fit),
        }
    }

    /// Works out what needs all the findings of a stage, which had these tasks.
    pub fn close_stage(&mut self, tasks: &[Task]) {
        self.join_season(tasks);
        let Report { subject, leads, checks, .. } = &mut self.report;
        let stage_folds = std::mem::take(&mut self.folds).into_iter();
        for ((lead, is_recommended), folds) in stage_folds.filter(|(_, folds)| !folds.is_empty()) {
            let at_lead = leads.entry(lead).or_default();
            let slot =
                if is_recommended { &mut at_lead.recommended } else { &mut at_lead.published };
            *slot = Some(TrackRecord::new(folds, subject));
        }
        for (&lead, persistence) in &checks.persistence {
            if !checks.gain_from_indices.contains_key(&lead)
                && let Some(both) = leads.get(&lead).and_then(|at| at.recommended.as_ref())
                && let Some(gain) = skill::against(&both.folds, &persistence.folds)
            {
                checks.gain_from_indices.insert(lead, gain);
            }
        }
    }

    fn join_season(&mut self, tasks: &[Task]) {
        let Report { subject, forecasts, season_mean, checks, .. } = &mut self.report;
        let Subject { record, target: Some(target), .. } = &**subject else { return };
        match tasks.first() {
            Some(Task::Forecast { .. }) if forecasts.len() == target.periods.len() => {
                *season_mean = SeasonMean::new(record, target, forecasts);
                checks.usual = Usual::new(record, target, forecasts);
            }
            Some(Task::Replay { replay, .. }) => {
                for found in replay.records(record, &std::mem::take(&mut self.replayed)) {
                    if found.issue == target.issue {
                        checks.season = Some(found);
                    } else {
                        checks.later.push(found);
                    }
                }
            }
            _ => {}
        }
    }
}
