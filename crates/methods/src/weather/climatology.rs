//! Observed daily values, and what is usual for a time of year.

use chrono::Datelike;
use serde::{Deserialize, Serialize};

use super::daily::equidistant_levels;
use super::order::ascending;
use super::{Date, Terciles, Variable, Withheld};
use crate::numerics::sample;

/// How far either side of the day of the year the climatology reaches.
const WINDOW_DAYS: usize = 33;
/// Fewer values make no climatology. This many years make terciles without a window.
const FEWEST_VALUES: usize = 15;
/// The share of a period's days that its observed mean needs.
const SHARE_OF_DAYS: f32 = 0.8;

/// A place's observed value of each variable, by local date. A gap is NaN.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct History {
    days: Vec<(Date, [f32; 3])>,
}

/// Takes dates in any order. Where one repeats, the first counts.
impl FromIterator<(Date, [f32; 3])> for History {
    fn from_iter<Days: IntoIterator<Item = (Date, [f32; 3])>>(days: Days) -> Self {
        let mut days = Vec::from_iter(days);
        days.retain(|(_, values)| values.iter().any(|value| value.is_finite()));
        days.sort_by_key(|&(date, _)| date);
        days.dedup_by_key(|&mut (date, _)| date);
        Self { days }
    }
}

impl History {
    /// Every date on which anything was observed, ascending.
    pub fn days(&self) -> &[(Date, [f32; 3])] {
        &self.days
    }

    /// What was observed on a date.
    pub fn on(&self, variable: Variable, date: Date) -> Option<f32> {
        Some(self.values_on(date)?[variable as usize]).filter(|value| value.is_finite())
    }

    /// Every variable on a date, if none is a gap.
    pub(super) fn all_on(&self, date: Date) -> Option<[f32; 3]> {
        self.values_on(date).filter(|values| values.iter().all(|value| value.is_finite()))
    }

    fn values_on(&self, date: Date) -> Option<[f32; 3]> {
        let index = self.days.binary_search_by_key(&date, |&(date, _)| date).ok()?;
        Some(self.days[index].1)
    }

    /// The same record, less some dates.
    #[must_use]
    pub fn without(&self, withheld: &Withheld) -> Self {
        self.days.iter().copied().filter(|&(date, _)| !withheld.holds(date)).collect()
    }

    /// The mean of `length` days from `first`, if at least four in five were observed.
    pub(super) fn mean_from(&self, variable: Variable, first: Date, length: usize) -> Option<f32> {
        let values = self.between(variable, first, first + length - 1);
        let (count, sum) =
            values.fold((0.0, 0.0), |(count, sum), value| (count + 1.0, sum + value));
        (count >= SHARE_OF_DAYS * length as f32).then(|| sum / count)
    }

    /// The record of the means of `length` days, each under its first date.
    pub(super) fn running_means(&self, length: usize) -> Self {
        let means = |first| {
            Variable::ALL
                .map(|variable| self.mean_from(variable, first, length).unwrap_or(f32::NAN))
        };
        self.days.iter().map(|&(first, _)| (first, means(first))).collect()
    }

    /// The values within 33 days of this day of the year, in any year.
    pub fn climate(&self, variable: Variable, date: Date) -> Option<Climate> {
        self.within(variable, date, WINDOW_DAYS, FEWEST_VALUES)
    }

    pub(super) fn terciles(&self, variable: Variable, date: Date) -> Option<Terciles> {
        Some(self.period_climate(variable, date)?.terciles())
    }

    /// The values on this day of the year, or within 33 days of it where the record
    /// is short. Running means overlap, so a record that barely touches that window gives nearly
    /// equal terciles, and needs one twice as wide.
    pub(super) fn period_climate(&self, variable: Variable, date: Date) -> Option<Climate> {
        let windows = [
            (0, FEWEST_VALUES),
            (WINDOW_DAYS, 2 * FEWEST_VALUES),
            (2 * WINDOW_DAYS, FEWEST_VALUES),
        ];
        windows.into_iter().find_map(|(reach, fewest)| self.within(variable, date, reach, fewest))
    }

    fn within(
        &self,
        variable: Variable,
        date: Date,
        reach: usize,
        fewest: usize,
    ) -> Option<Climate> {
        let mut values = Vec::new();
        for day in self.anniversaries(date, reach) {
            values.extend(self.between(variable, day - reach, day + reach));
        }
        (values.len() >= fewest).then(|| Climate { ascending: ascending(&values) })
    }

    /// The same day of the year in every year whose window can touch the record.
    fn anniversaries(&self, date: Date, reach: usize) -> impl Iterator<Item = Date> {
        let year = |date: Date| date.civil().year();
        let ends = self.days.first().zip(self.days.last());
        let years = ends.map(|(first, last)| year(first.0 - reach)..=year(last.0 + reach));
        years.into_iter().flatten().map(move |year| date.in_year(year))
    }

    fn between(&self, variable: Variable, first: Date, last: Date) -> impl Iterator<Item = f32> {
        let start = self.days.partition_point(|&(date, _)| date < first);
        let days = self.days[start..].iter().take_while(move |&&(date, _)| date <= last);
        days.map(move |(_, values)| values[variable as usize]).filter(|value| value.is_finite())
    }
}

/// The values observed at one time of year.
#[derive(Clone, Debug)]
pub struct Climate {
    ascending: Vec<f64>,
}

impl Climate {
    /// The values, ascending.
    pub fn values(&self) -> &[f64] {
        &self.ascending
    }

    /// The value that this share of the others lie below.
    pub fn quantile(&self, probability: f64) -> f64 {
        sample::quantile(&self.ascending, probability)
    }

    pub(super) fn terciles(&self) -> Terciles {
        Terciles { lower: self.quantile(1.0 / 3.0), upper: self.quantile(2.0 / 3.0) }
    }

    /// The benchmark forecast: equidistant quantiles.
    pub(super) fn members(&self, count: usize) -> Vec<f64> {
        equidistant_levels(count).map(|level| self.quantile(level)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whole years from 2000 in which each day's value is its year less 2000.
    fn counting_years(years: i32) -> History {
        let dates = (Date::new_year(2000).0..Date::new_year(2000 + years).0).map(Date);
        dates.map(|date| (date, [(date.civil().year() - 2000) as f32; 3])).collect()
    }

    #[test]
    fn the_window_holds_67_days_of_each_year_even_across_new_year() {
        for date in [Date::new_year(2010) + 3, Date::new_year(2010) + 180] {
            let climate = counting_years(3).climate(Variable::Hdw, date).unwrap();
            assert_eq!(climate.values().len(), 3 * 67);
        }
    }

    #[test]
    fn terciles_need_a_window_only_while_the_record_is_short() {
        let july = Date::new_year(2030) + 190;
        let long = counting_years(21).running_means(7).terciles(Variable::Hdw, july).unwrap();
        assert!((long.lower - 20.0 / 3.0).abs() < 1e-9 && (long.upper - 40.0 / 3.0).abs() < 1e-9);
        let short = counting_years(2).running_means(7).terciles(Variable::Hdw, july);
        assert_eq!(short, Some(Terciles { lower: 0.0, upper: 1.0 }));
    }

    #[test]
    fn a_record_that_barely_touches_the_window_widens_it() {
        let autumn: History = (0..60).map(|day| (Date(day), [day as f32; 3])).collect();
        let terciles = autumn.terciles(Variable::Hdw, Date(75)).unwrap();
        assert!(terciles.upper - terciles.lower > 16.0, "{terciles:?}");
    }
}
