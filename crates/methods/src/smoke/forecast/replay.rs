//! The track record of the outlook for a season's mean: the same outlook, issued at the same time
//! of year for each past season, without that season.
//!
//! Skill a week ahead says nothing of an outlook that is issued months before its season, and the
//! weeks already observed make an outlook surer than its weekly forecasts. So the chances of the
//! three thirds are themselves scored, against one in three.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::periods::{Forecast, Target};
use super::season_mean::{Parts, SeasonMean};
use crate::smoke::calendar::Period;
use crate::smoke::errors::{Prediction, Range};
use crate::smoke::method::Method;
use crate::smoke::published_ranges::Forecaster;
use crate::smoke::recommended::{Ages, Learner};
use crate::smoke::record::{Observation, Record, Training, distinct};
use crate::verification::scores::tercile_score;
use crate::verification::{BlockLosses, BlockMisses, Comparison, RangeCheck, TrackRecord, Verdict};

/// Later issue dates are tried from this long before the season opens.
const EARLIEST_LATER_ISSUE_WEEKS: u32 = 12;
const WEEKS_BETWEEN_LATER_ISSUES: u32 = 4;
/// A past season is scored if this share of the periods after its issue was observed and forecast.
const LEAST_SCORED_SHARE: f64 = 0.7;

/// Outlooks from some issue dates, to be made again for every earlier season.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Replay {
    /// The real outlook. Nothing from its season, or from after its issue, is used.
    target: Target,
    /// In the target's year.
    issues: Vec<Period>,
    ages: Ages,
}

/// A forecast of one period of a past season.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Replayed {
    period: Period,
    forecast: Forecast,
}

/// The outlook for a past season, and what came.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PastOutlook {
    /// The year in which the season starts.
    pub season: i32,
    /// What the outlook would have said.
    pub outlook: SeasonMean,
    /// The season's mean.
    pub observed: f64,
}

/// How outlooks from one time of year have done.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SeasonRecord {
    /// That time in the target's year.
    pub issue: Period,
    /// Oldest first.
    pub outlooks: Vec<PastOutlook>,
    /// The ranked probability score of their chances, and their 80% ranges.
    pub track_record: TrackRecord,
}

impl Replay {
    /// The target's own outlook, with each series as far out of date as it is now.
    pub fn of(record: &Record, target: &Target) -> Self {
        let ages = Ages::at(record, target.issue);
        Self { target: target.clone(), issues: vec![target.issue], ages }
    }

    /// The outlooks still to come, about a month apart, each with data that is up to date.
    pub fn later(record: &Record, target: &Target) -> Self {
        let [run_up, step] = [EARLIEST_LATER_ISSUE_WEEKS, WEEKS_BETWEEN_LATER_ISSUES]
            .map(|weeks| record.calendar.periods_in(weeks));
        let first = opening(record, target.season) - 1 - run_up as Period;
        let last = target.periods.last().copied().unwrap_or(target.issue);
        let issues = (first..last).step_by(step as usize).filter(|&issue| issue > target.issue);
        Self { target: target.clone(), issues: issues.collect(), ages: Ages::FRESH }
    }

    /// The leads at which past seasons must be forecast.
    pub fn leads(&self, record: &Record) -> BTreeSet<u32> {
        let mut leads = BTreeSet::new();
        for season in self.seasons(record) {
            for &issue in &self.issues {
                let issue = self.moved(record, issue, season);
                leads.extend(coming(record, season, issue).map(|now| now.period.abs_diff(issue)));
            }
        }
        leads
    }

    /// Forecasts the earlier seasons at one of those leads, each by a model that has not seen it.
    pub fn forecasts(&self, record: &Record, method: Method, lead: u32) -> Vec<Replayed> {
        let known = self.known(record);
        let mut replayed = Vec::new();
        let mut forecast = |season: i32, predict: &dyn Fn(Observation) -> Option<Prediction>| {
            for &issue in &self.issues {
                let period = self.moved(record, issue, season) + lead as Period;
                let now = known.observation(period).filter(|now| now.season == season);
                if let Some(prediction) = now.and_then(predict) {
                    let forecast = Forecast::of(record.calendar.date(period), lead, prediction);
                    replayed.push(Replayed { period, forecast });
                }
            }
        };
        match method {
            Method::Recommended => {
                let learner = Learner::new(&known, lead, &self.ages);
                for season in self.seasons(record) {
                    if let Some(model) = learner.without_season_or_hindsight(season) {
                        forecast(season, &|now| Some(model.predict(now)));
                    }
                }
            }
            Method::Published(tuning, _) => {
                let cases = known.cases(lead, known.usable(lead));
                let case = |period| cases.iter().find(|case| case.observation.period == period);
                let training = Training::new(&cases, known.is_anomaly);
                for (group, model) in Forecaster::without_each_group(&training, tuning) {
                    for season in group {
                        forecast(season, &|now| Some(model.predict(case(now.period)?)));
                    }
                }
            }
        }
        replayed
    }

    /// Joins and scores the forecasts of all the leads: one record for each issue date.
    pub fn records(&self, record: &Record, replayed: &[Replayed]) -> Vec<SeasonRecord> {
        let known = self.known(record);
        let seasons = self.seasons(record);
        let record_of = |&issue: &Period| {
            let outlook = |&season: &i32| {
                self.past_outlook(&known, replayed, season, self.moved(record, issue, season))
            };
            let outlooks: Vec<PastOutlook> = seasons.iter().filter_map(outlook).collect();
            SeasonRecord { issue, track_record: track_record(&outlooks), outlooks }
        };
        self.issues.iter().map(record_of).collect()
    }

    fn past_outlook(
        &self,
        record: &Record,
        replayed: &[Replayed],
        season: i32,
        issue: Period,
    ) -> Option<PastOutlook> {
        let observed =
            |forecast: &Forecast| record.response.at(record.calendar.period(forecast.date));
        let forecast_of = |now: Observation| {
            let lead = now.period.abs_diff(issue);
            let is_it = |one: &&Replayed| one.period == now.period && one.forecast.lead == lead;
            Some(replayed.iter().find(is_it)?.forecast.clone())
        };
        let verifiable = coming(record, season, issue).filter(|now| !now.value.is_nan());
        let forecasts: Vec<Forecast> = verifiable.filter_map(forecast_of).collect();
        let wanted = coming(record, season, issue).count();
        if (forecasts.len() as f64) < LEAST_SCORED_SHARE * wanted as f64 {
            return None;
        }
        let (mut so_far, past): (Vec<Observation>, _) =
            record.observations().partition(|seen| seen.season == season);
        so_far.retain(|seen| self.ages.has_response(seen.period, issue));
        let parts = Parts { record, past, so_far, forecasts: &forecasts };
        if !parts.has_thirds() {
            return None;
        }
        let outlook = parts.join()?;
        Some(PastOutlook { season, outlook, observed: parts.mean(|seen| seen.value, observed) })
    }

    /// The record up to the target's issue or its season's opening, whichever comes first.
    fn known(&self, record: &Record) -> Record {
        let end = opening(record, self.target.season).min(self.target.issue + 1);
        record.without_periods(&(end..Period::MAX))
    }

    fn seasons(&self, record: &Record) -> Vec<i32> {
        let seasons = record.observations().map(|seen| seen.season);
        distinct(seasons.filter(|&season| season < self.target.season))
    }

    /// The period that stands to another season's opening as `issue` does to the target's.
    fn moved(&self, record: &Record, issue: Period, season: i32) -> Period {
        issue - opening(record, self.target.season) + opening(record, season)
    }
}

/// The first of some records, in order of issue, that is better than climatology and is followed by
/// none without a gain. One good date among many may be luck.
pub fn first_skilful(records: &[SeasonRecord]) -> Option<&SeasonRecord> {
    let verdict = |record: &SeasonRecord| record.track_record.verdict();
    let has_no_gain = |record| matches!(verdict(record), Verdict::NoGain | Verdict::Worse);
    let start = records.iter().rposition(has_no_gain).map_or(0, |last| last + 1);
    records[start..].iter().find(|record| verdict(record) == Verdict::Better)
}

/// A season's first period.
fn opening(record: &Record, season: i32) -> Period {
    record.periods_of(season).next().map_or(0, |first| first.period)
}

fn coming(record: &Record, season: i32, issue: Period) -> impl Iterator<Item = Observation> {
    record.periods_of(season).filter(move |now| now.period > issue)
}

fn track_record(outlooks: &[PastOutlook]) -> TrackRecord {
    const THIRD: f64 = 1.0 / 3.0;
    let losses = |PastOutlook { outlook, observed, .. }: &PastOutlook| {
        let [lower, upper] = outlook.terciles;
        let third = usize::from(*observed > lower) + usize::from(*observed > upper);
        let [below, _, above] = outlook.chances;
        let scores = (tercile_score(below, above, third), tercile_score(THIRD, THIRD, third));
        BlockLosses::from_iter([scores])
    };
    let misses =
        |past: &PastOutlook| BlockMisses::from_iter([!past.outlook.range.holds(past.observed)]);
    TrackRecord {
        comparison: Comparison::of(outlooks.iter().map(losses)),
        ranges: RangeCheck::of(Range::OUTER_LEVEL, outlooks.iter().map(misses)),
    }
}
