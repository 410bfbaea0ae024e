//! Each coming week or month, from the model for its lead.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use crate::numerics::sample::{quantile, sorted};
use crate::smoke::calendar::Period;
use crate::smoke::errors::{Prediction, Range};
use crate::smoke::method::Method;
use crate::smoke::published_ranges::Forecaster;
use crate::smoke::recommended::{Ages, Learner};
use crate::smoke::record::{FEWEST_SEASONS, Observation, Record, Training};

/// What is to be forecast, and from when.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Target {
    /// The newest period of data that may be used.
    pub issue: Period,
    /// The year in which the season starts.
    pub season: i32,
    /// The season's periods after the issue.
    pub periods: Vec<Period>,
}

impl Target {
    /// The lead of the middle one of its periods.
    pub fn middle_lead(&self) -> u32 {
        self.periods.get(self.periods.len() / 2).map_or(1, |period| period.abs_diff(self.issue))
    }

    /// The rest of the season that is under way at `issue`, or else the whole of the next.
    pub fn after(record: &Record, issue: Period) -> Option<Self> {
        let horizon = issue + 2 * record.calendar.periods_a_year() as Period;
        let coming: Vec<Observation> =
            (issue + 1..horizon).filter_map(|period| record.observation(period)).collect();
        let season = coming.chunk_by(|a, b| a.season == b.season).next()?;
        let periods = season.iter().map(|observation| observation.period).collect();
        Some(Self { issue, season: season[0].season, periods })
    }
}

/// The spread of earlier seasons at each date of a season, in the response's own terms.
pub fn climatology(record: &Record, season: i32) -> Vec<(NaiveDate, Range)> {
    const NEAR_DAYS: usize = 10;
    let past: Vec<Observation> =
        record.observations().filter(|seen| seen.season < season).collect();
    let usual = |now: Observation| {
        let near = past.iter().filter(|seen| seen.day.abs_diff(now.day) <= NEAR_DAYS);
        let values = sorted(near.map(|seen| seen.value));
        (record.date(&now), Range::from_quantiles(|share| quantile(&values, share)))
    };
    record.periods_of(season).map(usual).collect()
}

/// The forecast of one week or month, in the response's own terms.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    /// The week or month.
    pub date: NaiveDate,
    /// Periods since the issue.
    pub lead: u32,
    /// The expected response.
    pub expected: f64,
    /// Its quantiles.
    pub range: Range,
    /// The seasonal cycle; zero where the response is an anomaly.
    pub normal: f64,
    /// For each past season, the outcome if the forecast errs as that season's hindcast did.
    pub(super) analogues: Vec<(i32, f64)>,
}

impl Forecast {
    /// Forecasts one of the target's periods from earlier seasons. `None` if they are too few.
    pub fn new(record: &Record, method: Method, target: &Target, period: Period) -> Option<Self> {
        let lead = u32::try_from(period - target.issue).ok()?;
        let coming = record.observation(period)?;
        let prediction = match method {
            Method::Recommended => {
                let learner = Learner::new(record, lead, &Ages::at(record, target.issue));
                learner.before(target.issue, target.season)?.predict(coming)
            }
            Method::Published(tuning, grid) => {
                let earlier = record.usable(lead).filter(|seen| seen.season < target.season);
                let cases = record.cases(lead, earlier);
                let training = Training::new(&cases, record.is_anomaly);
                if training.seasons().len() < FEWEST_SEASONS - 1 {
                    return None;
                }
                let coming = record.cases(lead, [coming]).pop()?;
                Forecaster::fit(&training, tuning, grid)?.predict(&coming)
            }
        };
        Some(Self::of(record.calendar.date(period), lead, prediction))
    }

    pub(super) fn of(date: NaiveDate, lead: u32, prediction: Prediction) -> Self {
        let Prediction { expected, range, normal, analogues } = prediction;
        Self { date, lead, expected, range, normal, analogues }
    }
}
