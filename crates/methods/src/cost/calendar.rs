//! Fiscal years, leads, and the runs of months that become predictors.

use std::ops::RangeInclusive;

use chrono::{Datelike, NaiveDate};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Family, Target};

const MONTH_NAMES: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const SEPTEMBER: i32 = 9;
const LONGEST_LAG_YEARS: u8 = 9;

/// The first and last month of each candidate in the paper's Table 1.
const HALF_YEARS: &[(u8, u8)] = &[(10, 2), (3, 9)];
const QUARTERS: &[(u8, u8)] = &[(10, 12), (1, 3), (4, 6), (7, 9)];
const QUARTER_MIDDLES: &[(u8, u8)] = &[(11, 11), (2, 2), (5, 5), (8, 8)];
const QUARTER_ENDS: &[(u8, u8)] = &[(12, 12), (3, 3), (6, 6), (9, 9)];

/// A month, counted from January of year 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Month(pub(super) i32);

impl Month {
    /// The month that holds a date.
    pub fn of(date: NaiveDate) -> Self {
        Self(12 * date.year() + date.month0() as i32)
    }

    /// The month's first day.
    pub fn first_day(self) -> NaiveDate {
        NaiveDate::from_ymd_opt(self.0.div_euclid(12), self.0.rem_euclid(12) as u32 + 1, 1)
            .unwrap_or_default()
    }

    /// The month so many later.
    pub fn plus(self, months: i32) -> Self {
        Self(self.0 + months)
    }
}

/// When the forecast is made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Lead {
    /// With months to the last September before the fiscal year.
    #[default]
    Fall,
    /// With months to the March after that.
    Spring,
    /// A year before the fall forecast, when the previous year's cost is unknown too.
    YearAhead,
}

impl Lead {
    /// The years from the last known cost to the forecast.
    pub fn years(self) -> i32 {
        if self == Self::YearAhead { 2 } else { 1 }
    }

    /// A forecast of `year` at this lead.
    pub fn target(self, year: i32) -> Target {
        Target { year, last_known_year: year - self.years() }
    }
}

/// The mean of a run of months, such as October to February of the previous fiscal year.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    first_month: u8,
    last_month: u8,
    /// How many fiscal years before the forecast's its last month lies.
    lag_years: u8,
}

impl Window {
    /// October to February of the year being forecast, which a supplied forecast covers.
    pub const COMING_WINTER: Self = Self { first_month: 10, last_month: 2, lag_years: 0 };

    /// Splits a predictor's name into its index and its window.
    ///
    /// ```
    /// use fire_outlook_methods::cost::Window;
    ///
    /// let (index, window) = Window::parse("nino3_oct_feb_1").unwrap();
    /// assert_eq!((index, window.months(), window.lag_years()), ("nino3", (10, 2), 1));
    /// assert_eq!(window.year_earlier().name(index), "nino3_oct_feb_2");
    /// ```
    pub fn parse(name: &str) -> Option<(&str, Self)> {
        fn split_month(name: &str) -> Option<(&str, u8)> {
            let (rest, word) = name.rsplit_once('_')?;
            let month = (1..).zip(MONTH_NAMES).find(|(_, name)| word.eq_ignore_ascii_case(name));
            Some((rest, month?.0))
        }
        let (rest, lag) = name.rsplit_once('_')?;
        let lag_years = lag.parse().ok().filter(|&lag| lag <= LONGEST_LAG_YEARS)?;
        let (rest, last_month) = split_month(rest)?;
        let (index, first_month) = split_month(rest).unwrap_or((rest, last_month));
        Some((index, Self { first_month, last_month, lag_years }))
    }

    /// The name of this window of an index.
    pub fn name(self, index: &str) -> String {
        let [first, last] =
            [self.first_month, self.last_month].map(|month| MONTH_NAMES[usize::from(month) - 1]);
        if first == last {
            format!("{index}_{last}_{}", self.lag_years)
        } else {
            format!("{index}_{first}_{last}_{}", self.lag_years)
        }
    }

    /// The first and last month, January being 1.
    pub fn months(self) -> (u32, u32) {
        (self.first_month.into(), self.last_month.into())
    }

    /// How many fiscal years before the forecast's its last month lies.
    pub fn lag_years(self) -> u8 {
        self.lag_years
    }

    /// The same months, a year before.
    pub fn year_earlier(self) -> Self {
        Self { lag_years: self.lag_years + 1, ..self }
    }
}

/// Fiscal years, each named for the calendar year in which it ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Calendar {
    first_month: i32,
}

impl Calendar {
    /// Fiscal years that start in this month, January being 1.
    pub fn starting_in(first_month: u32) -> Option<Self> {
        (1..=12).contains(&first_month).then_some(Self { first_month: first_month as i32 })
    }

    /// The months of a fiscal year.
    pub fn year(self, year: i32) -> RangeInclusive<Month> {
        let first = Month(12 * year - (13 - self.first_month) % 12);
        first..=first.plus(11)
    }

    /// The months of a window, for the forecast of `year`.
    pub fn window(self, window: Window, year: i32) -> RangeInclusive<Month> {
        let [first, last] = [window.first_month, window.last_month].map(i32::from);
        let start = *self.year(year - i32::from(window.lag_years)).start();
        let end = start.plus((last - self.first_month).rem_euclid(12));
        end.plus(-(last - first).rem_euclid(12))..=end
    }

    /// The last month that a forecast of `year` may use.
    pub fn last_known_month(self, lead: Lead, year: i32) -> Month {
        let months_back = (self.first_month - SEPTEMBER - 1).rem_euclid(12) + 1;
        let september = self.year(year).start().plus(-months_back);
        match lead {
            Lead::Fall => september,
            Lead::Spring => september.plus(6),
            Lead::YearAhead => september.plus(-12),
        }
    }

    /// Whether a window is over by the time of the forecast.
    pub fn is_known(self, window: Window, lead: Lead) -> bool {
        *self.window(window, 0).end() <= self.last_known_month(lead, 0)
    }

    /// The candidate windows of an index.
    ///
    /// They are those of the paper's Table 1: the twelve months to September and any since, and
    /// the November before for the Pacific Decadal Oscillation. A `wide` search gives every index
    /// both single months and seasonal means, and goes back a further year.
    pub fn candidates(self, family: Family, lead: Lead, wide: bool) -> Vec<Window> {
        let runs: &[_] = match (family, wide) {
            (Family::Nino | Family::NinoForecast, false) => &[HALF_YEARS],
            (Family::Arctic, _) => &[QUARTER_MIDDLES, QUARTERS],
            (Family::Drought, false) => &[QUARTER_ENDS],
            (Family::Drought, true) => &[QUARTER_ENDS, HALF_YEARS],
            (_, false) => &[QUARTER_MIDDLES],
            (_, true) => &[QUARTER_MIDDLES, HALF_YEARS],
        };
        let september = self.last_known_month(Lead::Fall, 1 - lead.years());
        let is_recent = |window: &Window| {
            let is_deep = wide || (family == Family::Decadal && window.last_month == 11);
            *self.window(*window, 0).end() > september.plus(if is_deep { -24 } else { -12 })
        };
        let runs = runs.concat();
        let windows = (0..=LONGEST_LAG_YEARS).flat_map(|lag_years| {
            let runs = runs.iter();
            runs.map(move |&(first_month, last_month)| Window {
                first_month,
                last_month,
                lag_years,
            })
        });
        windows.filter(|&window| self.is_known(window, lead)).filter(is_recent).collect()
    }
}
