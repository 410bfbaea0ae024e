//! Whether a record's last year was over when the file was made.
//!
//! The evidence is the file's own, and never today's date, so that a study gives the same numbers
//! on any day. A really quiet year must stay in the record, so only strong evidence counts as
//! [`LastYear::Unfinished`].

use std::collections::BTreeMap;

use statrs::distribution::{ContinuousCDF, StudentsT};

use super::Record;
use crate::numerics::sample;

/// The fewest earlier years from which anything is inferred.
const FEWEST_YEARS: usize = 3;

/// Below this share of the quietest earlier year, or of the territories of the year before, a last
/// year is in doubt.
const DOUBTFUL_SHARE: f64 = 0.6;

/// A last year is unfinished if it burned less than such a share of the quietest earlier year, and a
/// whole year would be that quiet with less than such a chance. The second pair serves large
/// regions, whose years differ so little that a smaller shortfall is beyond doubt.
const UNFINISHED_SHARES_AND_CHANCES: [(f64, f64); 2] = [(DOUBTFUL_SHARE, 0.005), (0.8, 0.0005)];

/// One or two territories may be late for reasons of their own. This many show that the year is open.
const FEWEST_LATE_TERRITORIES: usize = 3;

/// A dated table is in doubt if its last year stops this long before every other: a short month.
const DOUBTFUL_GAP_DAYS: f64 = 28.0;

/// It is unfinished if a whole year would stop that early with less than this chance. Dates speak
/// more directly than areas do, and so need less proof.
const UNFINISHED_END_CHANCE: f64 = 0.02;

/// What the evidence says of the last year, from the weakest finding to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LastYear {
    /// Nothing speaks against its being whole.
    Whole,
    /// It may be unfinished, or else a quiet year.
    Doubtful,
    /// It can hardly be a whole year.
    Unfinished,
}

impl LastYear {
    /// From how much burned in it, and from how many territories report it.
    ///
    /// ```
    /// use fire_outlook_methods::area::{LastYear, Record};
    ///
    /// let ending_in = |last| Record::from_iter((2020..).zip([90.0, 120.0, 100.0, 80.0, last]));
    /// assert_eq!(LastYear::from_areas([&ending_in(70.0)]), LastYear::Whole);
    /// assert_eq!(LastYear::from_areas([&ending_in(9.0)]), LastYear::Unfinished);
    /// ```
    pub fn from_areas<'a>(records: impl IntoIterator<Item = &'a Record>) -> Self {
        let mut areas_by_year: BTreeMap<i32, Vec<f64>> = BTreeMap::new();
        for &(year, area) in records.into_iter().flat_map(Record::entries) {
            areas_by_year.entry(year).or_default().push(area);
        }
        let years = Vec::from_iter(areas_by_year.into_values());
        let Some((last, earlier)) = years.split_last() else { return Self::Whole };
        if earlier.len() < FEWEST_YEARS {
            return Self::Whole;
        }
        let totals = Vec::from_iter(earlier.iter().map(|areas| areas.iter().sum()));
        let reporting_before = earlier[earlier.len() - 1].len();
        by_total(&totals, last.iter().sum()).max(by_reporting(reporting_before, last.len()))
    }

    /// From the day of the year on which each year's entries stop, in the order of the years.
    pub fn from_end_days(end_days: &[f64]) -> Self {
        let Some((&last, earlier)) = end_days.split_last() else { return Self::Whole };
        if earlier.len() < FEWEST_YEARS || earlier.iter().any(|end| last + DOUBTFUL_GAP_DAYS > *end)
        {
            return Self::Whole;
        }
        if chance_of_less(earlier, last) < UNFINISHED_END_CHANCE {
            return Self::Unfinished;
        }
        Self::Doubtful
    }
}

fn by_total(earlier: &[f64], last: f64) -> LastYear {
    let quietest = earlier.iter().copied().fold(f64::INFINITY, f64::min);
    if last >= quietest {
        return LastYear::Whole;
    }
    let logs = Vec::from_iter(earlier.iter().map(|total| total.ln()));
    let chance = chance_of_less(&logs, last.ln());
    for (share, most_chance) in UNFINISHED_SHARES_AND_CHANCES {
        if last < share * quietest && chance < most_chance {
            return LastYear::Unfinished;
        }
    }
    if last < DOUBTFUL_SHARE * quietest { LastYear::Doubtful } else { LastYear::Whole }
}

fn by_reporting(before: usize, last: usize) -> LastYear {
    if last as f64 >= DOUBTFUL_SHARE * before as f64 {
        return LastYear::Whole;
    }
    if before - last >= FEWEST_LATE_TERRITORIES { LastYear::Unfinished } else { LastYear::Doubtful }
}

/// The chance that one more draw from the normal law of `earlier` is below `value`, which is below
/// them all: a Student t with n − 1 degrees of freedom and scale s √(1 + 1/n).
fn chance_of_less(earlier: &[f64], value: f64) -> f64 {
    let count = earlier.len() as f64;
    let scale = (sample::variance(earlier) * (1.0 + 1.0 / count)).sqrt();
    // Equal years have no scale, and leave no chance for a smaller one.
    StudentsT::new(sample::mean(earlier), scale, count - 1.0).map_or(0.0, |law| law.cdf(value))
}
