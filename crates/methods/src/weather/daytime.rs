//! The hours over which a day's largest wind and deficit are taken.

use serde::{Deserialize, Serialize};

use super::Date;
use super::archive::{Hour, Place};

/// The paper's midday, which holds from 45° W to 135° W.
const AMERICAN_MIDDAY_UTC: i32 = 18;
/// The hours between morning and midday, and between midday and evening.
pub(super) const STEP_HOURS: i32 = 6;

/// Up to three hours of a place's daytime: morning, midday and evening.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Daytime {
    /// Counted from 00 UTC of the local date, so that they may be negative or pass 24.
    hours: Vec<i32>,
}

impl Daytime {
    /// The six-hourly time nearest to solar noon and its two neighbours, which is 12, 18 and
    /// 24 UTC in the Americas and where the longitude is unknown. `midday_utc` overrides the first.
    ///
    /// An hour that the files lack gives way to one within three hours of it, or is left out.
    pub fn of(place: &Place, midday_utc: Option<u8>) -> Self {
        let solar_noon = place.position.map(|position| 12.0 - position.longitude / 15.0);
        let step = f64::from(STEP_HOURS);
        let midday = (midday_utc.map(i32::from))
            .or(solar_noon.map(|noon| ((noon / step).round() * step) as i32))
            .unwrap_or(AMERICAN_MIDDAY_UTC);

        let mut forecast = forecast_hours(place);
        if has(forecast, midday - STEP_HOURS) && has(forecast, midday + STEP_HOURS) {
            forecast |= bit(midday);
        }
        let observed = common_hours(place.observed.times().iter().copied());
        let nearest = |available, hour: i32, reach: i32| {
            (hour - reach..=hour + reach)
                .filter(|&candidate| has(available, candidate))
                .min_by_key(|candidate| (candidate - hour).abs() * 24 + (candidate - midday).abs())
        };
        let within_daytime = |available| {
            let targets = [midday - STEP_HOURS, midday, midday + STEP_HOURS].into_iter();
            let mut hours: Vec<i32> =
                targets.filter_map(|hour| nearest(available, hour, STEP_HOURS / 2)).collect();
            hours.dedup();
            if hours.is_empty() {
                hours.extend(nearest(available, midday, 12));
            }
            Some(hours).filter(|hours| !hours.is_empty())
        };
        let hours = within_daytime(forecast & observed).or_else(|| within_daytime(forecast));
        Self { hours: hours.unwrap_or_else(|| vec![midday]) }
    }

    /// The hours of the UTC day, in the order in which they pass.
    pub fn hours_utc(&self) -> impl ExactSizeIterator<Item = u8> {
        self.hours.iter().map(|hour| hour.rem_euclid(24) as u8)
    }

    pub(super) fn hour_count(&self) -> usize {
        self.hours.len()
    }

    /// The times that make up a date's daytime.
    pub(super) fn on(&self, date: Date) -> impl Iterator<Item = Hour> {
        self.hours.iter().map(move |&hour| date.start().after(hour))
    }

    /// The first date whose daytime begins after `time`: day 1 of a run issued then.
    pub(super) fn first_after(&self, time: Hour) -> Date {
        Date::of(time.after(-self.hours.first().copied().unwrap_or_default())) + 1
    }
}

/// A set of hours of the day, as bits.
type Hours = u32;

fn bit(hour: i32) -> Hours {
    1 << hour.rem_euclid(24)
}

fn has(hours: Hours, hour: i32) -> bool {
    hours & bit(hour) != 0
}

fn forecast_hours(place: &Place) -> Hours {
    let leads = place.forecasts.lead_hours();
    let runs = place.forecasts.runs().iter();
    common_hours(runs.flat_map(|run| leads.iter().map(|&lead| run.after(lead))))
}

/// The hours of the day that are at least a fifth as common as the commonest, so that a stray
/// reading does not claim an hour at which nearly every day has a gap.
fn common_hours(times: impl Iterator<Item = Hour>) -> Hours {
    let mut counts = [0_u64; 24];
    times.for_each(|time| counts[time.of_day() as usize] += 1);
    let most = counts.iter().copied().max().unwrap_or_default().max(1);
    (0..).zip(counts).filter(|&(_, count)| 5 * count >= most).map(|(hour, _)| bit(hour)).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::weather::archive::{Forecasts, Observed, Position};

    fn place(longitude: Option<f64>, step_hours: usize, first_lead: u16) -> Place {
        let leads = (first_lead..=96).step_by(step_hours).collect();
        Place {
            position: longitude.map(|longitude| Position { latitude: 40.0, longitude }),
            forecasts: Forecasts::empty(vec![Hour(0)], leads, 1),
            ..Place::default()
        }
    }

    fn leads_of_day_one(place: &Place) -> Vec<i32> {
        let daytime = Daytime::of(place, None);
        daytime.on(daytime.first_after(Hour(0))).map(|time| time.0).collect()
    }

    #[test]
    fn day_one_follows_the_sun() {
        for longitude in [None, Some(-124.5), Some(-67.0)] {
            assert_eq!(leads_of_day_one(&place(longitude, 1, 0)), [12, 18, 24]);
        }
        assert_eq!(leads_of_day_one(&place(Some(13.4), 3, 0)), [6, 12, 18]);
        assert_eq!(leads_of_day_one(&place(Some(151.0), 6, 0)), [18, 24, 30]);
    }

    #[test]
    fn other_hours_stand_in_for_those_the_file_lacks() {
        assert_eq!(leads_of_day_one(&place(None, 6, 1)), [13, 19, 25]);
        assert_eq!(leads_of_day_one(&place(Some(13.4), 24, 0)).len(), 1);
    }

    #[test]
    fn a_missing_midday_is_kept_unless_it_was_never_observed_either() {
        let mut place = place(None, 12, 12);
        assert_eq!(leads_of_day_one(&place), [12, 18, 24]);
        place.observed = Observed::from_readings(vec![(Hour(12), [1.0; 2]), (Hour(24), [1.0; 2])]);
        assert_eq!(leads_of_day_one(&place), [12, 24]);
    }
}
