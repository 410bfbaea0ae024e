//! Weeks and months as consecutive whole numbers, and the months of the fire season.

use chrono::{Datelike, NaiveDate, Weekday};
use serde::{Deserialize, Serialize};

/// A week or a month of a [`Calendar`]. Neighbours differ by one.
pub type Period = i32;

/// The step of the response, to which every index is brought.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Calendar {
    /// Weeks, each dated by its middle day, which falls on this weekday.
    Weekly(Weekday),
    /// Months, each dated by its first day.
    Monthly,
}

impl Calendar {
    /// The period that holds `date`.
    pub fn period(self, date: NaiveDate) -> Period {
        match self {
            Self::Weekly(middle) => (date.num_days_from_ce() - first_day(middle) + 3).div_euclid(7),
            Self::Monthly => date.year() * 12 + date.month0() as i32,
        }
    }

    /// The date that names a period.
    pub fn date(self, period: Period) -> NaiveDate {
        let date = match self {
            Self::Weekly(middle) => {
                NaiveDate::from_num_days_from_ce_opt(period * 7 + first_day(middle))
            }
            Self::Monthly => {
                NaiveDate::from_ymd_opt(period.div_euclid(12), period.rem_euclid(12) as u32 + 1, 1)
            }
        };
        date.unwrap_or(NaiveDate::MAX)
    }

    /// The newest period that counts on `date`: a week from its own date, a month once it is over.
    pub fn known_on(self, date: NaiveDate) -> Period {
        let period = self.period(date);
        period - Period::from(self.known_from(period) > date)
    }

    /// The first date on which a period counts.
    pub fn known_from(self, period: Period) -> NaiveDate {
        match self {
            Self::Weekly(_) => self.date(period),
            Self::Monthly => self.date(period + 1).pred_opt().unwrap_or(NaiveDate::MAX),
        }
    }

    /// 52 or 12.
    pub fn periods_a_year(self) -> u32 {
        match self {
            Self::Weekly(_) => 52,
            Self::Monthly => 12,
        }
    }

    /// The mean length of a period.
    pub fn period_days(self) -> f64 {
        match self {
            Self::Weekly(_) => 7.0,
            Self::Monthly => 30.44,
        }
    }

    /// The nearest whole number of periods, and at least one.
    pub fn periods_in(self, weeks: u32) -> u32 {
        ((f64::from(weeks) * 7.0 / self.period_days()).round() as u32).max(1)
    }
}

/// The first day of the common era with this weekday. Day 1 was a Monday.
fn first_day(weekday: Weekday) -> i32 {
    weekday.number_from_monday() as i32
}

/// The months of the fire season, which may cross New Year.
///
/// ```
/// use chrono::NaiveDate;
/// use fire_outlook_methods::smoke::Months;
///
/// let summer = Months::new(11, 2).unwrap();
/// let season = |month| summer.season(NaiveDate::from_ymd_opt(2020, month, 15).unwrap());
/// assert_eq!([season(1), season(6), season(12)], [Some(2019), None, Some(2020)]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Months {
    first: u32,
    last: u32,
}

impl Months {
    /// The paper's season, in Maritime Southeast Asia.
    pub const SEPTEMBER_TO_DECEMBER: Self = Self { first: 9, last: 12 };

    /// From `first` to `last` inclusive; `None` unless both are from 1 to 12.
    pub fn new(first: u32, last: u32) -> Option<Self> {
        let is_month = |month| (1..=12).contains(&month);
        (is_month(first) && is_month(last)).then_some(Self { first, last })
    }

    /// The opening month, from 1 to 12.
    pub fn first(self) -> u32 {
        self.first
    }

    /// The closing month, from 1 to 12.
    pub fn last(self) -> u32 {
        self.last
    }

    /// Whether a season ends in the year after it starts.
    pub fn crosses_new_year(self) -> bool {
        self.last < self.first
    }

    /// The year in which the season that holds `date` starts; `None` out of season.
    pub fn season(self, date: NaiveDate) -> Option<i32> {
        let since_opening = |month: u32| (month + 12 - self.first) % 12;
        (since_opening(date.month()) <= since_opening(self.last))
            .then(|| date.year() - i32::from(date.month() < self.first))
    }

    /// The season nearest to `date`, and the days since its *fire year* began. A fire year is a
    /// season with half of the quiet months on either side.
    pub(super) fn fire_year(self, date: NaiveDate) -> (i32, usize) {
        let quiet_months = 11 - (self.last + 12 - self.first) % 12;
        let run_up = chrono::Months::new(quiet_months / 2);
        let shifted = date.checked_add_months(run_up).unwrap_or(date);
        let season = shifted.year() - i32::from(shifted.month() < self.first);
        let start = self.opening(season).checked_sub_months(run_up).unwrap_or(date);
        (season, (date - start).num_days().max(0) as usize)
    }

    /// The first day of a season.
    pub fn opening(self, season: i32) -> NaiveDate {
        NaiveDate::from_ymd_opt(season, self.first, 1).unwrap_or(NaiveDate::MAX)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_week_holds_three_days_either_side_of_its_date() {
        let calendar = Calendar::Weekly(Weekday::Wed);
        let day = |day| NaiveDate::from_ymd_opt(2015, 10, day).unwrap();
        let week_of = |number| calendar.date(calendar.period(day(number)));
        assert_eq!([10, 11, 14, 17, 18].map(week_of), [7, 14, 14, 14, 21].map(day));
    }

    #[test]
    fn a_fire_year_turns_in_the_middle_of_the_quiet_months() {
        let of = |month, day| {
            let date = NaiveDate::from_ymd_opt(2021, month, day).unwrap();
            Months::SEPTEMBER_TO_DECEMBER.fire_year(date)
        };
        assert_eq!([of(4, 30), of(5, 1), of(9, 1)], [(2020, 364), (2021, 0), (2021, 123)]);
    }

    #[test]
    fn leads_in_weeks_become_whole_months() {
        let months = [1, 4, 13, 25, 52].map(|weeks| Calendar::Monthly.periods_in(weeks));
        assert_eq!(months, [1, 1, 3, 6, 12]);
    }
}
