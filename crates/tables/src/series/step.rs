//! The usual time between the values of a series.

use chrono::{Datelike, NaiveDate};

use super::Step;

/// The step of sorted points. Months and quarters that are dated by their middle or their last
/// day are moved to their first.
pub fn settle(points: &mut [(NaiveDate, f64)]) -> Step {
    let mut gaps: Vec<i64> =
        points.windows(2).map(|pair| (pair[1].0 - pair[0].0).num_days()).collect();
    gaps.sort_unstable();
    // Missing values only lengthen gaps, so a short one is more telling than the median.
    let step = match gaps.get(gaps.len() / 4) {
        Some(1) => Step::Day,
        Some(7) => Step::Week,
        Some(28..=31) => Step::Month,
        Some(89..=92) => Step::Quarter,
        Some(365..=366) => Step::Year,
        _ => Step::Irregular,
    };
    let start = |date: NaiveDate| {
        let ends_quarter =
            step == Step::Quarter && date.day() >= 28 && date.month().is_multiple_of(3);
        let month = if ends_quarter { date.month() - 2 } else { date.month() };
        NaiveDate::from_ymd_opt(date.year(), month, 1).unwrap_or(date)
    };
    if matches!(step, Step::Month | Step::Quarter) {
        if points.windows(2).any(|pair| start(pair[0].0) >= start(pair[1].0)) {
            return Step::Irregular;
        }
        points.iter_mut().for_each(|(date, _)| *date = start(*date));
    }
    step
}
