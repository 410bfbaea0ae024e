//! What a series' own values say about it: its step, its season, and whether it is an anomaly.

use chrono::{Datelike, NaiveDate, Weekday};

use super::profile::Profile;
use super::record::CYCLE_WIDTH_DAYS;
use super::timeline::spacing_days;
use super::{Calendar, Months};
use crate::numerics::sample::{mean, variance};

/// A season that is found in the data lasts this long, as the paper's does.
pub(super) const SEASON_MONTHS: u32 = 4;

/// Weeks for daily to eight-daily values, months for values up to a month apart, and otherwise
/// `None`. Weeks are dated by the weekday that most values have, or else by Wednesday.
pub fn calendar(points: &[(NaiveDate, f64)]) -> Option<Calendar> {
    let holds_most = |&weekday: &Weekday| {
        2 * points.iter().filter(|(date, _)| date.weekday() == weekday).count() > points.len()
    };
    match spacing_days(points) {
        ..=8.0 => {
            let mut weekdays = (0..7).filter_map(|number: u8| Weekday::try_from(number).ok());
            Some(Calendar::Weekly(weekdays.find(holds_most).unwrap_or(Weekday::Wed)))
        }
        ..=45.0 => Some(Calendar::Monthly),
        _ => None,
    }
}

/// Whether the values fall on both sides of zero and have no seasonal cycle to speak of.
pub fn is_anomaly(points: &[(NaiveDate, f64)]) -> bool {
    const LEAST_NEGATIVE_SHARE: f64 = 0.1;
    const MOST_SEASONAL_SHARE: f64 = 0.2;
    let values: Vec<f64> = points.iter().map(|&(_, value)| value).collect();
    let negative = values.iter().filter(|&&value| value < 0.0).count();
    let within_months: f64 = by_month(points).iter().map(|month| sum_of_squares(month)).sum();
    negative as f64 >= LEAST_NEGATIVE_SHARE * values.len() as f64
        && within_months >= (1.0 - MOST_SEASONAL_SHARE) * sum_of_squares(&values)
}

/// Whether the values are shaped like a measure of fire: never negative, or with a long upper tail.
pub fn is_fire_like(points: &[(NaiveDate, f64)]) -> bool {
    const LEAST_SKEWNESS: f64 = 1.0;
    let values: Vec<f64> = points.iter().map(|&(_, value)| value).collect();
    let (centre, deviation) = (mean(&values), variance(&values).sqrt());
    let cubes: Vec<f64> = values.iter().map(|x| ((x - centre) / deviation).powi(3)).collect();
    values.iter().all(|&value| value >= 0.0) || mean(&cubes) > LEAST_SKEWNESS
}

/// September to December, as in the paper, unless four other months vary far more from year to
/// year. Of those, the months at either end that have no values are dropped.
pub fn season(points: &[(NaiveDate, f64)]) -> Months {
    const CLEAR_RATIO: f64 = 2.0;
    let values = by_month(points);
    let months = |first: u32| (0..SEASON_MONTHS).map(move |step| (first + step - 1) % 12 + 1);
    let of = |month: u32| &values[month as usize - 1][..];
    let activity = |first| months(first).map(|month| sum_of_squares(of(month))).sum::<f64>();
    let busiest = (1..=12).max_by(|&a, &b| activity(a).total_cmp(&activity(b)));
    let elsewhere = |first| {
        let observed: Vec<u32> = months(first).filter(|&month| !of(month).is_empty()).collect();
        Months::new(*observed.first()?, *observed.last()?)
    };
    let usual = Months::SEPTEMBER_TO_DECEMBER;
    let is_clear = |&first: &u32| activity(first) > CLEAR_RATIO * activity(usual.first());
    busiest.filter(is_clear).and_then(elsewhere).unwrap_or(usual)
}

/// The mean of all years at the time of year of each point.
pub fn seasonal_cycle(points: &[(NaiveDate, f64)]) -> Vec<(NaiveDate, f64)> {
    let day = |date: NaiveDate| date.ordinal0() as usize;
    let by_day = points.iter().map(|&(date, value)| (day(date), value));
    let cycle = Profile::new(by_day, CYCLE_WIDTH_DAYS);
    points.iter().map(|&(date, _)| (date, cycle.at(day(date)))).collect()
}

/// Whether `anomalies` are `measures` less a seasonal cycle. Dates ascend.
pub fn is_anomaly_of(anomalies: &[(NaiveDate, f64)], measures: &[(NaiveDate, f64)]) -> bool {
    /// Two ways to smooth a cycle differ by less than this share of the anomalies' variance.
    const MOST_UNEXPLAINED_SHARE: f64 = 0.05;
    let difference = |&(date, anomaly): &(NaiveDate, f64)| {
        let found = measures.binary_search_by_key(&date, |point| point.0).ok()?;
        Some((date, measures[found].1 - anomaly))
    };
    let differences: Vec<_> = anomalies.iter().filter_map(difference).collect();
    let pairs = differences.iter().zip(seasonal_cycle(&differences));
    let unexplained: f64 = pairs.map(|(point, cycle)| (point.1 - cycle.1).powi(2)).sum();
    let values: Vec<f64> = anomalies.iter().map(|&(_, value)| value).collect();
    differences.len() == anomalies.len()
        && differences.iter().any(|&(_, difference)| difference != 0.0)
        && unexplained < MOST_UNEXPLAINED_SHARE * sum_of_squares(&values)
}

fn by_month(points: &[(NaiveDate, f64)]) -> [Vec<f64>; 12] {
    let mut months = [const { Vec::new() }; 12];
    for &(date, value) in points {
        months[date.month0() as usize].push(value);
    }
    months
}

/// About the mean; zero for no values.
fn sum_of_squares(values: &[f64]) -> f64 {
    let centre = mean(values);
    values.iter().map(|value| (value - centre).powi(2)).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn monthly(value: impl Fn(u32, f64) -> f64) -> Vec<(NaiveDate, f64)> {
        let dates = (24_000..24_240).map(|period| Calendar::Monthly.date(period));
        dates.map(|date| (date, value(date.month(), f64::from(date.year() % 5) - 2.0))).collect()
    }

    #[test]
    fn a_southern_summer_is_found_across_new_year() {
        let burning = |month, wobble| if (3..=10).contains(&month) { 1.0 } else { 9.0 + wobble };
        let later = monthly(|month, wobble| burning((month + 10) % 12 + 1, wobble));
        assert_eq!(Some(season(&later)), Months::new(12, 3));
        assert_eq!(season(&monthly(|_, wobble| wobble)), Months::SEPTEMBER_TO_DECEMBER);
    }

    #[test]
    fn a_measure_is_its_anomaly_and_a_cycle_and_the_cycle_alone_is_not() {
        let anomalies = monthly(|_, wobble| wobble);
        let measures = monthly(|month, wobble| f64::from(month) + wobble);
        assert!(is_anomaly_of(&anomalies, &measures));
        assert!(!is_anomaly_of(&anomalies, &monthly(|month, _| f64::from(month))));
        assert!((seasonal_cycle(&measures)[6].1 - 7.0).abs() < 1e-6);
    }

    #[test]
    fn a_seasonal_cycle_about_zero_is_not_an_anomaly() {
        assert!(is_anomaly(&monthly(|_, wobble| wobble)));
        assert!(!is_anomaly(&monthly(|month, wobble| f64::from(month) - 6.0 + wobble)));
        assert!(!is_anomaly(&monthly(|_, wobble| 50.0 + wobble)));
    }
}
