//! Decides what becomes of the years at a record's ends, which may not be whole.

use std::collections::BTreeMap;

use methods::area::LastYear;

use super::tally::{Series, span, totals_by_year};
use crate::area::Settings;
use crate::roles::checks;
use crate::roles::ending::{self, Days};

/// Years of zeros are blanks only after this many years that all had fire.
const FEWEST_YEARS_WITH_FIRE: usize = 5;

/// What was found of the last year, and done about it.
#[derive(Default)]
pub struct Ending {
    /// Whether it seems not to be over.
    pub is_early: bool,
    /// The year, if it was left out.
    pub left_out_year: Option<i32>,
}

/// Leaves an unfinished year out of the series, unless the settings keep it or name it as the last.
/// `file_last_year` is the last before the settings cut any: the years before it are over.
pub fn settle(
    series: &mut [Series],
    file_last_year: i32,
    days: &BTreeMap<i32, Days>,
    settings: &Settings,
) -> Ending {
    if !settings.includes(file_last_year) {
        return Ending::default();
    }
    let mut finding = LastYear::from_areas(series.iter().map(|each| &each.record));
    if days.keys().next_back() == Some(&file_last_year) {
        finding = finding.max(ending::by_last_day(days));
    }
    let is_wanted = settings.keep_unfinished_year
        || settings.last_year == Some(file_last_year)
        || span(series) == Some((file_last_year, file_last_year));
    if finding != LastYear::Unfinished || is_wanted {
        return Ending { is_early: finding != LastYear::Whole, left_out_year: None };
    }
    for each in series {
        each.record = each.record.without_unfinished(file_last_year);
    }
    Ending { is_early: true, left_out_year: Some(file_last_year) }
}

/// Leaves out a run of years at the end that were laid out in advance and hold only zeros. A
/// single one is judged as any other last year is.
pub fn drop_empty_years(series: &mut [Series], settings: &Settings) -> Vec<i32> {
    let totals = totals_by_year(series.iter());
    let empty = checks::trailing_zeros(&totals);
    let with_fire = totals.values().filter(|&&total| total > 0.0).count();
    let always_burned =
        with_fire >= FEWEST_YEARS_WITH_FIRE && with_fire + empty.len() == totals.len();
    let is_wanted = settings.keep_unfinished_year || settings.last_year.is_some();
    if empty.len() < 2 || !always_burned || is_wanted {
        return Vec::new();
    }
    for each in series {
        each.record = each.record.through(empty[0] - 1);
    }
    empty
}

/// Leaves out the first year if its entries start far later than any other's, as when calendar
/// years are divided into seasons.
pub fn drop_late_start(series: &mut [Series], days: &BTreeMap<i32, Days>) -> Option<i32> {
    let first_year = ending::late_start(days)?;
    for each in series {
        let entries = each.record.entries().iter().copied();
        each.record = entries.filter(|&(year, _)| year != first_year).collect();
    }
    Some(first_year)
}
