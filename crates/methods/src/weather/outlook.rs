//! One run's forecast, beside the climatology and what then happened.

use serde::{Deserialize, Serialize};

use super::{Chances, Date, Ensemble, History, Period, Tercile, Terciles, Variable, Withheld};
use crate::numerics::sample;

/// The percentiles of the climatology that are shown behind a forecast.
pub const PERCENTILES: [u8; 5] = [25, 50, 75, 90, 95];

/// One run's forecast for a place or a region.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outlook {
    /// The local date of day 1.
    pub first_date: Date,
    /// The run as it came.
    pub raw: Ensemble,
    /// The calibrated members, if there was an archive to learn from.
    pub calibrated: Option<Ensemble>,
    /// Everything that has been observed, before the run and after it.
    pub history: History,
    /// The part of `history` that the climatology leaves out.
    pub withheld: Withheld,
}

/// The forecast of one variable on one day.
#[derive(Clone, Debug)]
pub struct DayOutlook {
    /// The day ahead, counted from 0.
    pub day: usize,
    /// The local date.
    pub date: Date,
    /// The members, ascending.
    pub members: Vec<f64>,
    /// The values observed at this time of year, if there are enough.
    pub climate: Option<super::Climate>,
    /// What happened, once known.
    pub observed: Option<f64>,
}

impl DayOutlook {
    /// A quantile of the members.
    pub fn quantile(&self, probability: f64) -> f64 {
        sample::quantile(&self.members, probability)
    }

    /// The chance of passing the climatology's quantile at this level.
    pub fn chance_beyond(&self, level: f64) -> Option<f64> {
        let threshold = self.climate.as_ref()?.quantile(level);
        let beyond = self.members.iter().filter(|&&member| member > threshold).count();
        Some(beyond as f64 / self.members.len() as f64)
    }
}

/// The forecast of one variable's mean over a period.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct PeriodOutlook {
    /// The chance of each third.
    pub chances: Chances,
    /// The bounds of the middle third.
    pub terciles: Terciles,
    /// The members' median.
    pub median: f64,
    /// What happened, once known.
    pub observed: Option<f32>,
}

impl PeriodOutlook {
    /// The third in which the weather fell, once known.
    pub fn outcome(&self) -> Option<Tercile> {
        self.observed.map(|observed| self.terciles.classify(observed))
    }
}

impl Outlook {
    /// The calibrated members, or failing that the raw ones.
    pub fn members(&self) -> &Ensemble {
        self.calibrated.as_ref().unwrap_or(&self.raw)
    }

    /// Each day that has a forecast.
    pub fn days(&self, variable: Variable) -> Vec<DayOutlook> {
        let past = self.history.without(&self.withheld);
        let outlook = |day| {
            let date = self.first_date + day;
            Some(DayOutlook {
                day,
                date,
                members: super::order::ascending(self.members().day(variable, day)?),
                climate: past.climate(variable, date),
                observed: self.history.on(variable, date).map(f64::from),
            })
        };
        (0..self.members().day_count()).filter_map(outlook).collect()
    }

    /// For each period and variable, the tercile outlook, if there are a forecast and a climatology.
    pub fn periods(&self, periods: &[Period]) -> Vec<[Option<PeriodOutlook>; 3]> {
        let past = self.history.without(&self.withheld);
        let outlooks = |&period: &Period| {
            let (first, length) = (self.first_date + period.days().start, period.days().len());
            let past_means = past.running_means(length);
            Variable::ALL.map(|variable| {
                let terciles = past_means.terciles(variable, first)?;
                Some(PeriodOutlook {
                    chances: terciles.chances(&self.members().mean_over(variable, period)?),
                    terciles,
                    median: self.members().median_over(variable, period)?,
                    observed: self.history.mean_from(variable, first, length),
                })
            })
        };
        periods.iter().map(outlooks).collect()
    }
}
