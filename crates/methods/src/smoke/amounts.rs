//! Amounts that add up, such as fires and burned area: their gaps, their end and their season.
//!
//! Points ascend by date throughout.

use std::collections::BTreeSet;

use chrono::{Datelike, NaiveDate};

use super::{Calendar, Months};
use crate::numerics::sample::mean;

type Point = (NaiveDate, f64);

/// The total of each period that has a value.
pub fn totals(calendar: Calendar, points: &[Point]) -> Vec<Point> {
    let periods = points.chunk_by(|a, b| calendar.period(a.0) == calendar.period(b.0));
    let total = |group: &[Point]| {
        (calendar.date(calendar.period(group[0].0)), group.iter().map(|point| point.1).sum())
    };
    periods.map(total).collect()
}

/// The days, weeks or months without a value between the first and the last. Months of the year
/// that never have one are outside the record, and so is any stretch of over a year.
pub fn gaps(points: &[Point]) -> Vec<NaiveDate> {
    const LONGEST_GAP_DAYS: i64 = 366;
    let days = |pair: &[Point]| (pair[1].0 - pair[0].0).num_days();
    let is_step: fn(NaiveDate, NaiveDate) -> bool = if points.iter().all(|point| point.0.day() == 1)
    {
        |_, date| date.day() == 1
    } else if points.windows(2).all(|pair| days(pair) % 7 == 0) {
        |known, date| date.weekday() == known.weekday()
    } else if 20 * points.windows(2).filter(|pair| days(pair) <= 3).count() > points.len() {
        |_, _| true
    } else {
        return Vec::new();
    };
    let months: BTreeSet<u32> = points.iter().map(|point| point.0.month()).collect();
    let mut gaps = Vec::new();
    for pair in points.windows(2).filter(|pair| days(pair) <= LONGEST_GAP_DAYS) {
        let between = pair[0].0.iter_days().skip(1).take_while(|&date| date < pair[1].0);
        gaps.extend(
            between.filter(|&date| is_step(pair[0].0, date) && months.contains(&date.month())),
        );
    }
    gaps
}

/// For each month of the year, whether its values come so near zero that a gap may well be one.
pub fn quiet_months(points: &[Point]) -> [bool; 12] {
    /// A count this small could as well have been none.
    const SMALL_COUNT: f64 = 10.0;
    /// So could an amount that is this share of the mean.
    const SMALL_SHARE: f64 = 0.02;
    let values: Vec<f64> = points.iter().map(|point| point.1).collect();
    let are_counts = values.iter().all(|value| value.fract() == 0.0);
    let small = (SMALL_SHARE * mean(&values)).max(if are_counts { SMALL_COUNT } else { 0.0 });
    let mut quiet = [false; 12];
    for &(date, value) in points {
        quiet[date.month0() as usize] |= value <= small;
    }
    quiet
}

/// How many of the last monthly values are placeholders or were taken before their month was over:
/// zeros in months that never had none, and one value far below any that its month has had.
pub fn unfinished_months(points: &[Point]) -> usize {
    /// With fewer years, a new low is no surprise.
    const FEWEST_YEARS: usize = 5;
    /// A whole month seldom falls under this share of the lowest on record.
    const LEAST_SHARE: f64 = 1.0 / 3.0;
    let is_far_below = |end: usize| {
        let Some((&(date, value), earlier)) = points[..end].split_last() else {
            return false;
        };
        let same = earlier.iter().filter(|point| point.0.month() == date.month());
        same.clone().count() >= FEWEST_YEARS
            && same.clone().all(|point| value < LEAST_SHARE * point.1)
    };
    let mut end = points.len();
    while points.len() - end < 11 && is_far_below(end) && points[end - 1].1 == 0.0 {
        end -= 1;
    }
    // Two such months in a row are a quiet year.
    if is_far_below(end) && !is_far_below(end - 1) {
        end -= 1;
    }
    points.len() - end
}

/// Whether a list of fires stops so long before the end of its last period that the remaining days
/// would hardly all have been without one, even at the lowest rate of late or of any earlier year.
pub fn stops_early(calendar: Calendar, points: &[Point]) -> bool {
    const RECENT_DAYS: i64 = 28;
    const LEAST_CHANCE: f64 = 0.05;
    let Some(&(last, _)) = points.last() else {
        return false;
    };
    let recent = points.iter().rev().take_while(|point| (last - point.0).num_days() < RECENT_DAYS);
    let days_with_fire = recent.map(|point| point.0).collect::<BTreeSet<_>>().len();
    let in_period = |date: &NaiveDate| calendar.period(*date) == calendar.period(last);
    let days_left = last.iter_days().skip(1).take_while(in_period).count();
    let left = last.ordinal() + 1..=last.ordinal() + days_left as u32;
    let in_those_days = points.iter().filter(|point| left.contains(&point.0.ordinal()));
    let in_those_days: BTreeSet<NaiveDate> = in_those_days.map(|point| point.0).collect();
    let share_in = |year: i32| {
        in_those_days.iter().filter(|date| date.year() == year).count() as f64 / days_left as f64
    };
    // The first year may itself have started late.
    let shares = (points[0].0.year() + 1..last.year()).map(share_in);
    let least_share = shares.fold(days_with_fire as f64 / RECENT_DAYS as f64, f64::min);
    (1.0 - least_share).powi(days_left as i32) < LEAST_CHANCE
}

/// Each period's own amount, from totals that start anew each calendar year.
pub fn increments(points: &[Point]) -> Vec<Point> {
    let mut increments = Vec::new();
    for year in points.chunk_by(|a, b| a.0.year() == b.0.year()) {
        let mut so_far = 0.0;
        for &(date, total) in year {
            increments.push((date, (total - so_far).max(0.0)));
            so_far = total;
        }
    }
    increments
}

/// The four months in which an amount is greatest, if it has a marked season. Months at either end
/// that have no values are dropped.
pub fn season(points: &[Point]) -> Option<Months> {
    /// A third of the year is a season if it holds this share of the year's amount.
    const LEAST_SHARE: f64 = 0.5;
    let mean_of = |month: u32| {
        let values = points.iter().filter(|point| point.0.month() == month).map(|point| point.1);
        Some(mean(&values.collect::<Vec<_>>())).filter(|mean| !mean.is_nan())
    };
    let means: Vec<Option<f64>> = (1..=12).map(mean_of).collect();
    let months = |first: u32| {
        (0..super::character::SEASON_MONTHS).map(move |step| (first + step - 1) % 12 + 1)
    };
    let amount = |first| months(first).filter_map(|month| means[month as usize - 1]).sum::<f64>();
    let first = (1..=12).max_by(|&a, &b| amount(a).total_cmp(&amount(b)))?;
    let is_marked = amount(first) > LEAST_SHARE * means.iter().flatten().sum::<f64>();
    if !is_marked || points.iter().any(|point| point.1 < 0.0) {
        return None;
    }
    let observed: Vec<u32> =
        months(first).filter(|&month| means[month as usize - 1].is_some()).collect();
    Months::new(*observed.first()?, *observed.last()?)
}
