//! Local dates, and ranges of forecast days.

use std::ops::{Add, Range, Sub};

use chrono::{Datelike, NaiveDate};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::archive::Hour;

const DAYS_PER_YEAR: f64 = 365.2425;

/// A date, counted in days from the start of 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Date(pub i32);

impl Date {
    /// The date in UTC of an hour.
    pub fn of(hour: Hour) -> Self {
        Self(hour.0.div_euclid(24))
    }

    /// The first of January.
    pub fn new_year(year: i32) -> Self {
        NaiveDate::from_yo_opt(year, 1).unwrap_or_default().into()
    }

    /// The same date, with its year, month and day.
    pub fn civil(self) -> NaiveDate {
        self.start().date()
    }

    /// 00 UTC on this date.
    pub(super) fn start(self) -> Hour {
        Hour(self.0.saturating_mul(24))
    }

    /// The month, January being 0.
    pub(super) fn month(self) -> usize {
        self.civil().month0() as usize
    }

    /// The day of the mean year, from 0 to 365, which leap years shift by at most one.
    pub(super) fn of_year(self) -> usize {
        let days = f64::from(self.0);
        (days - (days / DAYS_PER_YEAR).floor() * DAYS_PER_YEAR) as usize
    }

    /// The same day and month in another year. 29 February becomes the 28th where it must.
    pub(super) fn in_year(self, year: i32) -> Self {
        let date = self.civil();
        date.with_year(year).or_else(|| date.pred_opt()?.with_year(year)).map_or(self, Self::from)
    }
}

impl From<NaiveDate> for Date {
    fn from(date: NaiveDate) -> Self {
        Self::of(Hour::start_of(date))
    }
}

impl Add<usize> for Date {
    type Output = Self;

    fn add(self, days: usize) -> Self {
        Self(self.0 + days as i32)
    }
}

impl Sub<usize> for Date {
    type Output = Self;

    fn sub(self, days: usize) -> Self {
        Self(self.0 - days as i32)
    }
}

/// How far apart two parts of a year are, the shorter way round.
pub(super) fn steps_apart(part: usize, other: usize, parts_per_year: usize) -> usize {
    let steps = part.abs_diff(other);
    steps.min(parts_per_year - steps)
}

/// The first and last of a range of forecast days, which are counted from 1.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
pub struct Period(pub u16, pub u16);

impl Period {
    /// The days' indices, which are counted from 0.
    pub fn days(self) -> Range<usize> {
        usize::from(self.0.saturating_sub(1))..usize::from(self.1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn date(year: i32, month: u32, day: u32) -> Date {
        NaiveDate::from_ymd_opt(year, month, day).unwrap().into()
    }

    #[test]
    fn a_leap_day_falls_back_to_the_28th() {
        assert_eq!(date(2020, 2, 29).in_year(2019), date(2019, 2, 28));
        assert_eq!(date(2020, 2, 29).in_year(1968), date(1968, 2, 29));
    }

    #[test]
    fn the_day_of_the_year_holds_on_both_sides_of_1970() {
        for year in 1940..2060 {
            assert!(date(year, 7, 1).of_year().abs_diff(181) <= 1, "{year}");
        }
    }
}
