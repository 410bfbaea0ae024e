//! The response and the indices on one calendar, and the cases that a model learns from.

use std::ops::Range;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::predictors::Kernels;
use super::profile::Profile;
use super::{Calendar, Months, Period, Timeline};

/// Leaving out a season inside a hindcast that leaves out another needs at least this many.
pub const FEWEST_SEASONS: usize = 6;
/// A case needs this share of each index's lags. Those missing take the mean of the rest.
const KNOWN_SHARE_OF_LAGS: f64 = 0.75;
/// An index is set aside if it covers less than this share of what the longest one does.
const SHARE_OF_BEST_COVERAGE: f64 = 0.67;
/// About a week wide, so that the cycle is the mean of each week of the year.
pub(super) const CYCLE_WIDTH_DAYS: f64 = 4.0;
/// A series is stale once it ends this long before the other data.
pub const STALE_WEEKS: u32 = 13;

/// Everything that a smoke model is fitted to.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    /// The step of every timeline.
    pub calendar: Calendar,
    /// The fire season.
    pub months: Months,
    /// What is forecast.
    pub response: Timeline,
    /// Whether the response is already a departure from its seasonal cycle.
    pub is_anomaly: bool,
    /// The climate indices.
    pub indices: Vec<Timeline>,
}

/// The response in one period of one season.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Observation {
    /// The week or month.
    pub period: Period,
    /// The year in which its season starts.
    pub season: i32,
    /// Days since the season's first.
    pub day: usize,
    /// The response as given; NaN for a period still to come.
    pub value: f64,
}

/// Why an index cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Unusable {
    /// It never changes.
    Constant,
    /// It has the year of values before too few of the response's seasons.
    TooShort {
        /// The seasons that it covers.
        seasons: usize,
    },
}

impl Record {
    /// A period's place in its season and its response; `None` out of season.
    pub fn observation(&self, period: Period) -> Option<Observation> {
        let date = self.calendar.date(period);
        let season = self.months.season(date)?;
        let day = (date - self.months.opening(season)).num_days() as usize;
        Some(Observation { period, season, day, value: self.response.at(period) })
    }

    /// The in-season periods that have a response, oldest first.
    pub fn observations(&self) -> impl Iterator<Item = Observation> + '_ {
        self.response.known().filter_map(|(period, _)| self.observation(period))
    }

    /// The observations for which every index has its year of lags, `lead` periods ahead.
    pub fn usable(&self, lead: u32) -> impl Iterator<Item = Observation> + '_ {
        self.observations().filter(move |observation| {
            self.indices.iter().all(|index| self.covers(index, observation.period, lead))
        })
    }

    /// The seasons of [`Self::usable`], oldest first.
    pub fn seasons(&self, lead: u32) -> Vec<i32> {
        distinct(self.usable(lead).map(|observation| observation.season))
    }

    /// For each index, why it should be set aside, if it should.
    pub fn screen_indices(&self, lead: u32) -> Vec<Option<Unusable>> {
        let covered = |index| -> Vec<Observation> {
            let is_covered = |seen: &Observation| self.covers(index, seen.period, lead);
            self.observations().filter(is_covered).collect()
        };
        let coverage: Vec<_> = self.indices.iter().map(covered).collect();
        let varying = self.indices.iter().zip(&coverage).filter(|(index, _)| varies(index));
        let best = varying.map(|(_, covered)| covered.len()).max().unwrap_or(0);
        let judge = |(index, covered): (&Timeline, &Vec<Observation>)| {
            let seasons = distinct(covered.iter().map(|seen| seen.season)).len();
            let is_short = seasons < FEWEST_SEASONS
                || (covered.len() as f64) < SHARE_OF_BEST_COVERAGE * best as f64;
            if !varies(index) && index.known().count() > 1 {
                Some(Unusable::Constant)
            } else {
                is_short.then_some(Unusable::TooShort { seasons })
            }
        };
        self.indices.iter().zip(&coverage).map(judge).collect()
    }

    /// The newest period that every index has reached.
    pub fn newest_issue(&self) -> Option<Period> {
        self.indices.iter().map(Timeline::last).min()
    }

    /// The newest period from which the recommended method forecasts: the response's newest whole
    /// one, or else the newest that every index has reached, leaving aside those that are stale.
    pub fn freshest_issue(&self, newest_response: Period) -> Period {
        let mut ends: Vec<Period> = self.indices.iter().map(Timeline::last).collect();
        ends.sort_unstable();
        let Some(&middle) = ends.get(ends.len() / 2) else { return newest_response };
        let patience = self.calendar.periods_in(STALE_WEEKS) as Period;
        let oldest_fresh = ends.into_iter().find(|&end| middle - end <= patience);
        oldest_fresh.unwrap_or(middle).max(newest_response)
    }

    /// Every period of a season, observed or not.
    pub(super) fn periods_of(&self, season: i32) -> impl Iterator<Item = Observation> + '_ {
        let opening = self.calendar.period(self.months.opening(season));
        let year = opening..=opening + self.calendar.periods_a_year() as Period + 1;
        year.filter_map(|period| self.observation(period)).filter(move |now| now.season == season)
    }

    /// The record with a gap in every series.
    pub(super) fn without_periods(&self, hidden: &Range<Period>) -> Self {
        Self {
            response: self.response.without(hidden),
            indices: self.indices.iter().map(|index| index.without(hidden)).collect(),
            ..*self
        }
    }

    /// The same record with only the indices whose position passes `keep`.
    pub fn keeping(&self, keep: impl Fn(usize) -> bool) -> Self {
        let kept = self.indices.iter().enumerate().filter(|&(position, _)| keep(position));
        Self {
            response: self.response.clone(),
            indices: kept.map(|(_, index)| index.clone()).collect(),
            ..*self
        }
    }

    /// The record without one index, and with only the observations that were usable with it, so
    /// that fits with and without it can be compared.
    pub fn without_index(&self, index: usize, lead: u32) -> Self {
        let usable: Vec<_> = self.usable(lead).map(|seen| (self.date(&seen), seen.value)).collect();
        let response = Timeline::averaged(self.calendar, &usable);
        Self { response, ..self.keeping(|other| other != index) }
    }

    /// The same record averaged to months.
    pub fn monthly(&self) -> Self {
        let calendar = Calendar::Monthly;
        let average = |index: &Timeline| Timeline::index(calendar, &index.dated(self.calendar));
        Self {
            calendar,
            response: Timeline::averaged(calendar, &self.response.dated(self.calendar)),
            indices: self.indices.iter().map(average).collect(),
            ..*self
        }
    }

    /// Gives each observation predictors from `lead` periods before it and earlier.
    pub(super) fn cases(
        &self,
        lead: u32,
        observations: impl IntoIterator<Item = Observation>,
    ) -> Vec<Case> {
        let [kernels, latest] = [lead, 1].map(|lead| Kernels::new(self.calendar, lead));
        let case = |observation: Observation| Case {
            observation,
            lead_days: f64::from(lead) * self.calendar.period_days(),
            lags: kernels.lags(&self.indices, observation.period),
            means: kernels.means(&self.indices, observation.period),
            latest_means: latest.means(&self.indices, observation.period),
        };
        observations.into_iter().map(case).collect()
    }

    pub(super) fn date(&self, observation: &Observation) -> NaiveDate {
        self.calendar.date(observation.period)
    }

    fn covers(&self, index: &Timeline, period: Period, lead: u32) -> bool {
        let lags = self.calendar.periods_a_year();
        let newest = period - lead as Period;
        let oldest = newest - lags as Period + 1;
        let known = (oldest..=newest).filter(|&period| !index.at(period).is_nan());
        index.first() <= oldest
            && newest <= index.last()
            && known.count() as f64 >= KNOWN_SHARE_OF_LAGS * f64::from(lags)
    }
}

fn varies(index: &Timeline) -> bool {
    index.known().any(|(_, value)| value != index.at(index.first()))
}

/// Ascending seasons, each once.
pub(super) fn distinct(seasons: impl Iterator<Item = i32>) -> Vec<i32> {
    let mut seasons: Vec<i32> = seasons.collect();
    seasons.dedup();
    seasons
}

/// An observation with what was known of the indices at its issue date. What was not is NaN.
#[derive(Clone)]
pub(super) struct Case {
    pub observation: Observation,
    /// Days since the issue date.
    pub lead_days: f64,
    /// A year of lags, by index and then by lag.
    pub lags: Vec<f64>,
    /// Recent means, by index and then by window.
    pub means: Vec<f64>,
    /// The same one period before the observation. They come after the issue date, so a model
    /// may learn from those of its training cases and must never predict from them.
    pub latest_means: Vec<f64>,
}

/// The cases that a model learns from, oldest first, and all that follows from them alone.
pub(super) struct Training<'a> {
    pub cases: Vec<&'a Case>,
    /// Each case's response less the seasonal cycle.
    pub anomalies: Vec<f64>,
    pub normal: Normal,
}

impl<'a> Training<'a> {
    pub fn new(cases: impl IntoIterator<Item = &'a Case>, is_anomaly: bool) -> Self {
        let cases: Vec<&Case> = cases.into_iter().collect();
        let observations = cases.iter().map(|case| &case.observation);
        let normal = Normal::new(observations.clone(), is_anomaly);
        let anomalies = observations.map(|seen| normal.anomaly(seen)).collect();
        Self { cases, anomalies, normal }
    }

    /// The same without the seasons that pass `is_left_out`.
    pub fn without(&self, is_left_out: impl Fn(i32) -> bool) -> Self {
        let kept = self.cases.iter().filter(|case| !is_left_out(case.observation.season));
        Self::new(kept.copied(), self.normal.cycle.is_none())
    }

    pub fn seasons(&self) -> Vec<i32> {
        distinct(self.cases.iter().map(|case| case.observation.season))
    }
}

/// The response's mean seasonal cycle, which is zero for one that is given as an anomaly.
#[derive(Clone)]
pub(super) struct Normal {
    cycle: Option<Profile>,
    /// Zero for counts, areas and concentrations; otherwise minus infinity.
    floor: f64,
}

impl Normal {
    pub fn new<'a>(
        observations: impl Iterator<Item = &'a Observation> + Clone,
        is_anomaly: bool,
    ) -> Self {
        let is_amount = !is_anomaly && observations.clone().all(|seen| seen.value >= 0.0);
        let by_day = observations.map(|seen| (seen.day, seen.value));
        Self {
            cycle: (!is_anomaly).then(|| Profile::new(by_day, CYCLE_WIDTH_DAYS)),
            floor: if is_amount { 0.0 } else { f64::NEG_INFINITY },
        }
    }

    pub fn at(&self, day: usize) -> f64 {
        self.cycle.as_ref().map_or(0.0, |cycle| cycle.at(day))
    }

    pub fn anomaly(&self, observation: &Observation) -> f64 {
        observation.value - self.at(observation.day)
    }

    /// An anomaly in the response's own terms, where an amount cannot be negative.
    pub fn restore(&self, day: usize, anomaly: f64) -> f64 {
        self.floored(self.at(day) + anomaly)
    }

    /// Whether the response is a count, an area or a concentration, which is never negative.
    pub fn is_amount(&self) -> bool {
        self.floor == 0.0
    }

    pub fn floored(&self, value: f64) -> f64 {
        value.max(self.floor)
    }
}
