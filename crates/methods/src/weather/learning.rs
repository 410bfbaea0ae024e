//! What either method may learn from.

use std::ops::RangeInclusive;

use chrono::Datelike;
use serde::{Deserialize, Serialize};

use super::{Date, Record, Run};

/// With fewer forecasts to learn from, a lead is not calibrated.
pub(super) const FEWEST_PAIRS: usize = 15;
/// A time of year is calibrated only if the archive has runs within this many months of it.
pub(super) const REACH_MONTHS: usize = 2;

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
