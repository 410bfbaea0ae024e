//! The response's own recent values, and how old each series is when a forecast is issued.

use serde::{Deserialize, Serialize};

use super::departures::Departures;
use crate::smoke::calendar::Period;
use crate::smoke::record::Record;
use crate::smoke::timeline::Timeline;

/// The latest value, and the means of the last month, quarter and year.
const WINDOWS_WEEKS: [u32; 4] = [1, 4, 13, 52];
/// A departure counts as at most this many standard deviations, which no record can calibrate.
const LARGEST_DEPARTURE: f64 = 10.0;
/// A series that is older than this at the issue says nothing, and is not used.
const OLDEST_WEEKS: u32 = 52;

/// How many periods before the issue each series ends. A model is fitted to series that are made
/// just as old, so it trusts a stale value only as far as stale values have deserved.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Ages {
    /// `None` for a series that is too old to use.
    response: Option<u32>,
    /// Those that are not listed are up to date.
    indices: Vec<Option<u32>>,
}

impl Ages {
    pub const FRESH: Self = Self { response: Some(0), indices: Vec::new() };

    pub fn at(record: &Record, issue: Period) -> Self {
        let oldest = record.calendar.periods_in(OLDEST_WEEKS);
        let age = |series: &Timeline| series.age_at(issue).filter(|&age| age <= oldest);
        Self { response: age(&record.response), indices: record.indices.iter().map(age).collect() }
    }

    /// The newest period of the response that a forecast issued in `issue` has.
    pub fn newest_response(&self, issue: Period) -> Option<Period> {
        Some(issue - self.response? as Period)
    }

    /// Whether a forecast issued in `issue` has the response of `period`.
    pub fn has_response(&self, period: Period, issue: Period) -> bool {
        self.newest_response(issue).is_some_and(|newest| period <= newest)
    }

    /// The record with each index's values dated by when they arrive.
    pub fn delay_indices(&self, record: &Record) -> Record {
        let delayed = |(position, index): (usize, &Timeline)| {
            let age = self.indices.get(position).copied().unwrap_or(Some(0));
            age.map_or_else(Timeline::default, |age| index.delayed(age))
        };
        let indices = record.indices.iter().enumerate().map(delayed).collect();
        Record { response: record.response.clone(), indices, ..*record }
    }
}

/// The mean departures over each window up to any period.
pub struct Recent {
    windows: Vec<Period>,
    first: Period,
    /// The sum and the count of the known departures before each period.
    totals: Vec<(f64, f64)>,
}

impl Recent {
    pub fn new(record: &Record, departures: &Departures) -> Self {
        let mut windows =
            WINDOWS_WEEKS.map(|weeks| record.calendar.periods_in(weeks) as Period).to_vec();
        windows.dedup();
        let response = &record.response;
        let (mut sum, mut count) = (0.0, 0.0);
        let mut totals = vec![(sum, count)];
        for period in response.first()..=response.last() {
            let value = response.at(period);
            if !value.is_nan() {
                let scale = departures.at(record, period);
                let departure = scale.anomaly(value) / scale.deviation;
                sum += departure.clamp(-LARGEST_DEPARTURE, LARGEST_DEPARTURE);
                count += 1.0;
            }
            totals.push((sum, count));
        }
        Self { windows, first: response.first(), totals }
    }

    /// From the shortest window to the longest. An empty window takes the next one's mean, and
    /// where nothing is known the response counts as normal.
    pub fn means(&self, newest: Option<Period>) -> Vec<f64> {
        let mut means = vec![0.0; self.windows.len()];
        let Some(newest) = newest else { return means };
        let through = |period: Period| {
            self.totals[((period + 1 - self.first).max(0) as usize).min(self.totals.len() - 1)]
        };
        let mut longer = 0.0;
        for (mean, window) in means.iter_mut().zip(&self.windows).rev() {
            let ((sum, count), (sum_before, count_before)) =
                (through(newest), through(newest - window));
            if count > count_before {
                longer = (sum - sum_before) / (count - count_before);
            }
            *mean = longer;
        }
        means
    }
}
