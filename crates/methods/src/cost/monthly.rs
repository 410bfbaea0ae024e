//! Monthly indices, and price levels by fiscal year.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::{Calendar, Month};

/// Prices are projected at their mean rate of change over this long.
const INFLATION_MONTHS: i32 = 60;

/// An index, by month.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Monthly(BTreeMap<Month, f64>);

impl Monthly {
    /// The mean of the values that fall in each month.
    pub fn from_values(values: impl IntoIterator<Item = (Month, f64)>) -> Self {
        let mut sums = BTreeMap::<Month, (f64, f64)>::new();
        for (month, value) in values {
            let (sum, count) = sums.entry(month).or_default();
            (*sum, *count) = (*sum + value, *count + 1.0);
        }
        Self(sums.into_iter().map(|(month, (sum, count))| (month, sum / count)).collect())
    }

    /// Σwx / Σw, in the months that every part has.
    pub fn weighted_mean(parts: &[(Self, f64)]) -> Self {
        let total_weight: f64 = parts.iter().map(|(_, weight)| weight).sum();
        let mean = |month: &Month| {
            let terms = parts.iter().map(|(part, weight)| Some(part.0.get(month)? * weight));
            Some((*month, terms.sum::<Option<f64>>()? / total_weight))
        };
        Self(parts.iter().take(1).flat_map(|(first, _)| first.0.keys()).filter_map(mean).collect())
    }

    /// The mean over some months, if none of them is missing.
    pub fn mean(&self, months: RangeInclusive<Month>) -> Option<f64> {
        mean_over(months, |month| self.0.get(&month).copied())
    }

    /// Those of some months that have no value.
    pub fn missing(&self, months: RangeInclusive<Month>) -> impl Iterator<Item = Month> {
        each(months).filter(|month| !self.0.contains_key(month))
    }

    /// The first and last month with a value.
    pub fn span(&self) -> Option<(Month, Month)> {
        Some((*self.0.first_key_value()?.0, *self.0.last_key_value()?.0))
    }
}

/// A price index, averaged over fiscal years.
#[derive(Clone, Debug, PartialEq)]
pub struct Prices {
    index: Monthly,
    calendar: Calendar,
    last: (Month, f64),
    monthly_growth: f64,
}

impl Prices {
    /// Takes an index whose values are all above zero.
    pub fn new(index: Monthly, calendar: Calendar) -> Option<Self> {
        let (&last_month, &last_level) = index.0.last_key_value()?;
        let (month, level) = index.0.range(last_month.plus(-INFLATION_MONTHS)..).next()?;
        let monthly_growth = (last_level / level).ln() / f64::from((last_month.0 - month.0).max(1));
        let is_positive = index.0.values().all(|&level| level > 0.0);
        is_positive.then_some(Self {
            index,
            calendar,
            last: (last_month, last_level),
            monthly_growth,
        })
    }

    /// The mean level over a fiscal year. Months past the end follow the last five years' inflation.
    pub fn level(&self, year: i32) -> Option<f64> {
        let (last_month, last_level) = self.last;
        mean_over(self.calendar.year(year), |month| match month.0 - last_month.0 {
            ..=0 => self.index.0.get(&month).copied(),
            ahead => Some(last_level * (self.monthly_growth * f64::from(ahead)).exp()),
        })
    }

    /// How far past the index's last month a fiscal year ends.
    pub fn months_projected(&self, year: i32) -> i32 {
        (self.calendar.year(year).end().0 - self.last.0.0).max(0)
    }
}

fn each(months: RangeInclusive<Month>) -> impl Iterator<Item = Month> {
    (months.start().0..=months.end().0).map(Month)
}

fn mean_over(months: RangeInclusive<Month>, value: impl Fn(Month) -> Option<f64>) -> Option<f64> {
    let count = months.end().0 - months.start().0 + 1;
    Some(each(months).map(value).sum::<Option<f64>>()? / f64::from(count))
}
