//! A dated series brought to the response's step.

use std::ops::Range;

use chrono::{Days, Months, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{Calendar, Period};
use crate::numerics::sample::{mean, quantile, sorted};

/// A gap in an index keeps the last value for this long.
const BRIDGED_WEEKS: u32 = 4;
/// The newest period of an index counts once this share of it has been measured.
const COMPLETE_SHARE: f64 = 0.85;

/// The usual number of days between ascending dates: the median. NaN for fewer than two.
pub(super) fn spacing_days(points: &[(NaiveDate, f64)]) -> f64 {
    let gaps = points.windows(2).map(|pair| (pair[1].0 - pair[0].0).num_days() as f64);
    quantile(&sorted(gaps.filter(|&days| days > 0.0)), 0.5)
}

/// One value for each of a run of periods. NaN is a gap; the first and last values are known.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Timeline {
    first: Period,
    values: Vec<f64>,
}

impl Timeline {
    /// The mean of the points in each period. Dates ascend.
    pub fn averaged(calendar: Calendar, points: &[(NaiveDate, f64)]) -> Self {
        Self::collect(points.iter().map(|&(date, value)| (calendar.period(date), value)))
    }

    /// An index as it was known at each period. Dates ascend.
    ///
    /// Finer data is averaged. Coarser data, dated by the start of the months that it covers, is
    /// known once they are over and is held until the next value. Short gaps keep the last value,
    /// since interpolation would look ahead.
    pub fn index(calendar: Calendar, points: &[(NaiveDate, f64)]) -> Self {
        let spacing = spacing_days(points);
        let mut bridged = calendar.periods_in(BRIDGED_WEEKS) as usize;
        let timeline = if spacing > 1.5 * calendar.period_days() {
            bridged += (spacing / calendar.period_days()) as usize;
            let known = |&(date, value)| Some((calendar.period(last_day(date, spacing)?), value));
            Self::collect(points.iter().filter_map(known))
        } else {
            Self::averaged(calendar, without_unfinished_period(calendar, points, spacing))
        };
        timeline.bridging(bridged)
    }

    /// Averages values that share a period. Periods ascend.
    fn collect(points: impl Iterator<Item = (Period, f64)>) -> Self {
        let points: Vec<_> = points.filter(|(_, value)| value.is_finite()).collect();
        let first = points.first().map_or(0, |point| point.0);
        let mut values = Vec::new();
        for group in points.chunk_by(|a, b| a.0 == b.0) {
            values.resize((group[0].0 - first) as usize, f64::NAN);
            values.push(mean(&group.iter().map(|point| point.1).collect::<Vec<_>>()));
        }
        Self { first, values }
    }

    fn bridging(mut self, longest: usize) -> Self {
        let (mut latest, mut age) = (f64::NAN, 0);
        for value in &mut self.values {
            if value.is_nan() {
                age += 1;
                if age <= longest {
                    *value = latest;
                }
            } else {
                (latest, age) = (*value, 0);
            }
        }
        self
    }

    /// The same with a gap.
    pub(super) fn without(&self, hidden: &Range<Period>) -> Self {
        let kept = |(period, &value)| if hidden.contains(&period) { f64::NAN } else { value };
        let mut values: Vec<f64> = (self.first..).zip(&self.values).map(kept).collect();
        values.truncate(values.iter().rposition(|value| !value.is_nan()).map_or(0, |at| at + 1));
        let skipped = values.iter().take_while(|value| value.is_nan()).count();
        values.drain(..skipped);
        Self { first: self.first + skipped as Period, values }
    }

    /// The same values, each this many periods later.
    pub(super) fn delayed(&self, periods: u32) -> Self {
        Self { first: self.first + periods as Period, values: self.values.clone() }
    }

    /// How many periods before `period` its newest value by then came; `None` if it had none.
    pub fn age_at(&self, period: Period) -> Option<u32> {
        let newest = (self.first..=period.min(self.last())).rfind(|&at| !self.at(at).is_nan())?;
        Some(period.abs_diff(newest))
    }

    /// The value of a period; NaN in a gap or outside the timeline.
    pub fn at(&self, period: Period) -> f64 {
        let position = usize::try_from(period - self.first).ok();
        position.and_then(|position| self.values.get(position)).map_or(f64::NAN, |&value| value)
    }

    /// The oldest period.
    pub fn first(&self) -> Period {
        self.first
    }

    /// The newest period.
    pub fn last(&self) -> Period {
        self.first + self.values.len() as Period - 1
    }

    /// The periods that have a value, oldest first.
    pub fn known(&self) -> impl Iterator<Item = (Period, f64)> + '_ {
        (self.first..).zip(self.values.iter().copied()).filter(|(_, value)| !value.is_nan())
    }

    /// The known values with their dates.
    pub fn dated(&self, calendar: Calendar) -> Vec<(NaiveDate, f64)> {
        self.known().map(|(period, value)| (calendar.date(period), value)).collect()
    }
}

/// The last day covered by a value that is dated `start`.
fn last_day(start: NaiveDate, spacing_days: f64) -> Option<NaiveDate> {
    let months = spacing_days / Calendar::Monthly.period_days();
    let next = if months > 0.9 {
        start.checked_add_months(Months::new(months.round() as u32))
    } else {
        start.checked_add_days(Days::new(spacing_days as u64))
    };
    next?.pred_opt()
}

fn without_unfinished_period(
    calendar: Calendar,
    points: &[(NaiveDate, f64)],
    spacing_days: f64,
) -> &[(NaiveDate, f64)] {
    let mut periods = points.chunk_by(|a, b| calendar.period(a.0) == calendar.period(b.0));
    let newest = periods.next_back().map_or(0, <[_]>::len);
    if newest as f64 * spacing_days < COMPLETE_SHARE * calendar.period_days() {
        &points[..points.len() - newest]
    } else {
        points
    }
}

#[cfg(test)]
mod tests {
    use chrono::Weekday;

    use super::*;

    const WEEKLY: Calendar = Calendar::Weekly(Weekday::Wed);

    fn date(month: u32, day: u32) -> NaiveDate {
        NaiveDate::from_ymd_opt(2020, month, day).unwrap_or_default()
    }

    #[test]
    fn daily_values_are_averaged_and_an_unfinished_week_waits() {
        let days: Vec<_> = (5..=20).map(|day| (date(1, day), f64::from(day))).collect();
        let weeks = Timeline::index(WEEKLY, &days).dated(WEEKLY);
        assert_eq!(weeks, [(date(1, 8), 8.0), (date(1, 15), 15.0)]);
    }

    #[test]
    fn a_monthly_value_is_known_only_once_its_month_is_over() {
        let months = [1, 2, 3].map(|month| (date(month, 1), f64::from(month)));
        let timeline = Timeline::index(WEEKLY, &months);
        let on = |month, day| timeline.at(WEEKLY.period(date(month, day)));
        assert!(on(1, 22).is_nan());
        assert_eq!([on(2, 5), on(2, 19), on(3, 4), on(3, 25)], [1.0, 1.0, 2.0, 2.0]);
    }

    #[test]
    fn a_gap_keeps_the_last_value_for_four_weeks() {
        let start = WEEKLY.period(date(1, 1));
        let weeks = [0, 1, 2, 9].map(|week| (WEEKLY.date(start + week), f64::from(week)));
        let timeline = Timeline::index(WEEKLY, &weeks);
        assert_eq!(timeline.at(start + 6), 2.0);
        assert!(timeline.at(start + 7).is_nan());
    }
}
