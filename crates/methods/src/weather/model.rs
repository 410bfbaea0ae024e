//! A place's calibration, by either method.

use std::ops::RangeInclusive;

use chrono::Datelike;
use serde::{Deserialize, Serialize};

use super::archive::Element;
use super::{Date, Ensemble, Record, Run, Training, published, recommended};

/// With fewer forecasts to learn from, a lead is not calibrated.
pub(super) const FEWEST_PAIRS: usize = 15;
/// A time of year is calibrated only if the archive has runs within this many months of it.
pub(super) const REACH_MONTHS: usize = 2;

/// How to calibrate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Recipe {
    /// Regression of daily anomalies, shared across leads and seasons and faded to climatology.
    Recommended,
    /// The paper's EMOS and ECC-Q.
    Published(Training),
}

/// The dates whose observations a model or a climatology must not see.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Withheld(RangeInclusive<Date>);

impl Withheld {
    /// A calendar year, and every day that its runs forecast.
    ///
    /// A local date can share hours with the UTC date on either side of it, hence the margins.
    pub fn year(year: i32, record: &Record) -> Self {
        let horizon = record.runs().iter().map(Run::day_count).max().unwrap_or_default();
        Self(Date::new_year(year) - 1..=Date::new_year(year + 1) + horizon + 1)
    }

    /// The twelve months that follow a run with this day 1. For the newest run, that leaves all of
    /// the past.
    pub fn ahead_of(first_date: Date) -> Self {
        let first = first_date - 1;
        Self(first..=first.in_year(first.civil().year() + 1))
    }

    pub(super) fn holds(&self, date: Date) -> bool {
        self.0.contains(&date)
    }
}

/// What turns a place's raw run into a calibrated forecast.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Model(Kind);

#[derive(Clone, Debug, Serialize, Deserialize)]
enum Kind {
    Recommended(Box<recommended::Model>),
    Published(published::Model),
}

impl Model {
    /// Fits every time of year that the record can teach. With `only_for`, it may leave out what
    /// those runs do not need; their forecasts are the same either way.
    pub fn fit(
        recipe: Recipe,
        record: &Record,
        withheld: &Withheld,
        only_for: Option<&[&Run]>,
    ) -> Self {
        Self(match recipe {
            Recipe::Recommended => {
                Kind::Recommended(recommended::Model::fit(record, withheld).into())
            }
            Recipe::Published(training) => {
                Kind::Published(published::Model::fit(training, record, withheld, only_for))
            }
        })
    }

    /// Whether it has learned nothing, and so can calibrate no run.
    pub fn is_empty(&self) -> bool {
        match &self.0 {
            Kind::Recommended(model) => model.training_pairs() == 0,
            Kind::Published(model) => model.is_empty(),
        }
    }

    /// The calibrated daily values, unless the model has learned too little of this time of year.
    pub fn forecast(&self, run: &Run, seed: u64) -> Option<Ensemble> {
        let ensemble = match &self.0 {
            Kind::Recommended(model) => model.forecast(run, seed),
            Kind::Published(model) => model.calibrate(run, seed)?.daily(),
        };
        Some(ensemble).filter(|ensemble| !ensemble.is_empty())
    }

    /// How many past forecasts of day 1 this run's calibration learned from.
    pub fn training_pairs(&self, run: &Run) -> usize {
        match &self.0 {
            Kind::Recommended(model) => model.training_pairs(),
            Kind::Published(model) => model.training_pairs(run),
        }
    }

    /// Whether this run's month held too few pairs, so that its neighbours were taken in.
    pub fn is_widened(&self, run: &Run) -> bool {
        self.published().is_some_and(|model| model.is_widened(run))
    }

    /// The power ξ chosen at each of a run's daytime hours. The recommended method chooses none.
    pub fn powers(&self, run: &Run, element: Element) -> Vec<Option<f64>> {
        self.published().map(|model| model.powers(run, element)).unwrap_or_default()
    }

    pub(super) fn published(&self) -> Option<&published::Model> {
        match &self.0 {
            Kind::Recommended(_) => None,
            Kind::Published(model) => Some(model),
        }
    }
}
