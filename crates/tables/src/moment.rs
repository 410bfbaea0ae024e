//! A date or time, and how precisely the file gave it.

use std::fmt;

use chrono::{Datelike, Days, Months, NaiveDate, NaiveDateTime, NaiveTime};
use serde::{Deserialize, Serialize};

/// The period that a [`Moment`] stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Precision {
    /// A year, dated 1 January. A span such as `1976 - 1977` is the year in which it ends.
    Year,
    /// A quarter, dated by its first day.
    Quarter,
    /// A run of months such as `DJF 1950`, dated by the first day of its last month.
    Season,
    /// A month, dated by its first day.
    Month,
    /// A day.
    Day,
    /// A time of day with no zone, as written.
    Clock,
    /// A time of day with a zone, converted to UTC.
    Instant,
}

/// A date or time, and how precisely the file gave it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Moment {
    /// The time; midnight where the file gives only a date.
    pub time: NaiveDateTime,
    /// The period that it stands for.
    pub precision: Precision,
}

impl Moment {
    pub(crate) fn on(date: NaiveDate, precision: Precision) -> Self {
        Self { time: date.and_time(NaiveTime::MIN), precision }
    }

    pub(crate) fn of_month(year: i32, month: u32, precision: Precision) -> Option<Self> {
        NaiveDate::from_ymd_opt(year, month, 1).map(|date| Self::on(date, precision))
    }

    pub(crate) fn of_year(year: i32) -> Option<Self> {
        Self::of_month(year, 1, Precision::Year)
    }

    /// The calendar date.
    pub fn date(self) -> NaiveDate {
        self.time.date()
    }

    /// The calendar year.
    pub fn year(self) -> i32 {
        self.time.year()
    }

    /// The first day after the period, when a value for it can first be known.
    pub fn known_from(self) -> NaiveDate {
        let date = self.date();
        match self.precision {
            Precision::Year => date.checked_add_months(Months::new(12)),
            Precision::Quarter => date.checked_add_months(Months::new(3)),
            Precision::Season | Precision::Month => date.checked_add_months(Months::new(1)),
            Precision::Day | Precision::Clock | Precision::Instant => {
                date.checked_add_days(Days::new(1))
            }
        }
        .unwrap_or(NaiveDate::MAX)
    }
}

/// ISO 8601: a year alone, a date, or a date and time.
impl fmt::Display for Moment {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.precision {
            Precision::Year => write!(out, "{}", self.year()),
            Precision::Clock => write!(out, "{}T{}", self.date(), self.time.time()),
            Precision::Instant => write!(out, "{}T{}Z", self.date(), self.time.time()),
            _ => write!(out, "{}", self.date()),
        }
    }
}
