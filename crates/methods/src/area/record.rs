//! One territory's burned area, year by year.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// The fewest years with fire that a distribution is fitted to.
pub const MIN_POSITIVE_YEARS: usize = 10;

/// Areas closer than this, relative to their size, count as one value.
const SAME_AREA: f64 = 1e-9;

/// Why a record gets no distribution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Unfit {
    /// No year has a value.
    NoYears,
    /// Nothing burned in any year.
    AllZero,
    /// Fewer than [`MIN_POSITIVE_YEARS`] years have fire.
    TooShort {
        /// How many do.
        positive_years: usize,
    },
    /// Every year with fire has the same area.
    Constant,
}

/// The recorded years of one territory, in order. A year that is absent is unknown, not zero.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Record {
    entries: Vec<(i32, f64)>,
    /// A later year that has had fire, but was left out because it is not over.
    unfinished_fire_year: Option<i32>,
    /// What that year had burned so far. No fit sees it.
    unfinished_area: f64,
}

/// Collects years and their areas. Areas of the same year are added, and a negative or non-finite
/// area is left out.
impl FromIterator<(i32, f64)> for Record {
    fn from_iter<I: IntoIterator<Item = (i32, f64)>>(entries: I) -> Self {
        let mut by_year = BTreeMap::new();
        for (year, area) in entries {
            if area.is_finite() && area >= 0.0 {
                *by_year.entry(year).or_insert(0.0) += area;
            }
        }
        Self {
            entries: by_year.into_iter().collect(),
            unfinished_fire_year: None,
            unfinished_area: 0.0,
        }
    }
}

impl Record {
    /// Each year with its area.
    pub fn entries(&self) -> &[(i32, f64)] {
        &self.entries
    }

    /// The areas, in the order of their years.
    pub fn areas(&self) -> impl Iterator<Item = f64> + '_ {
        self.entries.iter().map(|&(_, area)| area)
    }

    /// The area of one year, if it was recorded.
    pub fn area_in(&self, year: i32) -> Option<f64> {
        let position = self.entries.binary_search_by_key(&year, |&(year, _)| year);
        position.ok().map(|position| self.entries[position].1)
    }

    /// The latest recorded year.
    pub fn last_year(&self) -> Option<i32> {
        self.entries.last().map(|&(year, _)| year)
    }

    /// The sum over all years.
    pub fn total(&self) -> f64 {
        self.areas().fold(0.0, |sum, area| sum + area)
    }

    /// The mean over all recorded years, zeros included.
    pub fn mean(&self) -> Option<f64> {
        (!self.entries.is_empty()).then(|| self.total() / self.entries.len() as f64)
    }

    /// The record as it stood at the end of `last_year`.
    pub fn through(&self, last_year: i32) -> Self {
        let known = self.entries.partition_point(|&(year, _)| year <= last_year);
        let unfinished_fire_year = self.unfinished_fire_year.filter(|year| year - 1 <= last_year);
        Self {
            entries: self.entries[..known].to_vec(),
            unfinished_fire_year,
            unfinished_area: unfinished_fire_year.map_or(0.0, |_| self.unfinished_area),
        }
    }

    /// The record without `year`, which is not over. Its area is not yet known, but if it has had
    /// fire it still counts towards [`MIN_POSITIVE_YEARS`], so that leaving it out costs no
    /// territory its outlook.
    pub fn without_unfinished(&self, year: i32) -> Self {
        let has_fire = self.area_in(year) > Some(0.0);
        let whole = self.through(year - 1).with_unfinished_fire(has_fire.then_some(year));
        Self { unfinished_area: self.area_in(year).unwrap_or(0.0), ..whole }
    }

    /// The area of the unfinished year that was left out, or zero.
    pub fn unfinished_area(&self) -> f64 {
        self.unfinished_area
    }

    /// Everything on record, an unfinished year included: the figure to check against the file.
    pub fn recorded_total(&self) -> f64 {
        self.total() + self.unfinished_area
    }

    pub(super) fn with_unfinished_fire(self, year: Option<i32>) -> Self {
        Self { unfinished_fire_year: year, ..self }
    }

    pub(super) fn unfinished_fire_year(&self) -> Option<i32> {
        self.unfinished_fire_year
    }

    /// The year after the last, if a distribution can be fitted for it.
    pub(super) fn coming_year(&self) -> Result<i32, Unfit> {
        self.check()?;
        Ok(self.last_year().ok_or(Unfit::NoYears)? + 1)
    }

    /// The years with fire.
    pub fn positive(&self) -> impl Iterator<Item = (i32, f64)> + '_ {
        self.entries.iter().copied().filter(|&(_, area)| area > 0.0)
    }

    /// Whether a distribution can be fitted.
    pub fn check(&self) -> Result<(), Unfit> {
        let needed = MIN_POSITIVE_YEARS - usize::from(self.unfinished_fire_year.is_some());
        match self.positive().count() {
            _ if self.entries.is_empty() => Err(Unfit::NoYears),
            0 => Err(Unfit::AllZero),
            positive_years if positive_years < needed => Err(Unfit::TooShort { positive_years }),
            _ if !varies(self.positive().map(|(_, area)| area)) => Err(Unfit::Constant),
            _ => Ok(()),
        }
    }
}

/// Whether positive areas differ by more than rounding.
pub(super) fn varies(areas: impl Iterator<Item = f64>) -> bool {
    let (least, greatest) = areas.fold((f64::INFINITY, 0.0_f64), |(least, greatest), area| {
        (least.min(area), greatest.max(area))
    });
    greatest - least > SAME_AREA * greatest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_of_one_year_are_added_and_years_are_ordered() {
        let record = Record::from_iter([(2001, 1.0), (2000, 5.0), (2001, 2.0), (2003, f64::NAN)]);
        assert_eq!(record.entries(), [(2000, 5.0), (2001, 3.0)]);
        assert_eq!(record.through(2000).total(), 5.0);
        assert_eq!(record.area_in(2003), None);
    }

    #[test]
    fn an_unfinished_year_with_fire_counts_as_the_tenth_but_not_for_earlier_fits() {
        let ending_in = |last| {
            let whole = (1..=9).map(|year| (year, f64::from(year)));
            Record::from_iter(whole.chain([(10, last)])).without_unfinished(10)
        };
        assert_eq!((ending_in(0.5).check(), ending_in(0.5).total()), (Ok(()), 45.0));
        assert_eq!(ending_in(0.5).recorded_total(), 45.5);
        assert_eq!(ending_in(0.5).through(9), ending_in(0.5));
        assert_eq!(ending_in(0.5).through(8), ending_in(0.0).through(8));
        assert_eq!(ending_in(0.0).check(), Err(Unfit::TooShort { positive_years: 9 }));
    }

    #[test]
    fn each_unusable_record_has_its_reason() {
        let check = |areas: &[f64]| Record::from_iter((2000..).zip(areas.to_vec())).check();
        assert_eq!(check(&[]), Err(Unfit::NoYears));
        assert_eq!(check(&[0.0; 20]), Err(Unfit::AllZero));
        assert_eq!(check(&[7.0; 20]), Err(Unfit::Constant));
        assert_eq!(check(&[1.0, 0.0, 2.0]), Err(Unfit::TooShort { positive_years: 2 }));
        assert_eq!(check(&[1.0, 2.0].repeat(5)), Ok(()));
    }
}
