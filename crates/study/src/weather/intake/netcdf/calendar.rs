//! Times as CF and UDUNITS spell them: `hours since 2019-9-1 12:00 -6:00`, in some calendar.

use chrono::{Datelike, NaiveDate};

pub const DAY_HOURS: f64 = 24.0;
/// The days from the start of year 1 to the start of 1970.
const DAYS_BEFORE_1970: i32 = 719_163;
/// The words that UDUNITS allows between a unit and its origin.
const SHIFTS: [&str; 5] = [" since ", " after ", " from ", " ref ", "@"];
/// CDO's absolute times, whose digits spell the date.
const SPELLED_DATES: &str = "day as %Y%m%d.%f";

/// The calendars whose dates are all real ones.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Calendar {
    /// Julian until October 1582, and Gregorian since.
    Standard,
    /// Gregorian at all times.
    Proleptic,
    /// Gregorian without 29 February.
    NoLeap,
}

impl Calendar {
    pub fn named(name: &str) -> Option<Self> {
        match name.to_lowercase().as_str() {
            // Leap seconds add up to less than a minute.
            "" | "standard" | "gregorian" | "utc" | "tai" => Some(Self::Standard),
            "proleptic_gregorian" => Some(Self::Proleptic),
            "noleap" | "no_leap" | "365_day" => Some(Self::NoLeap),
            _ => None,
        }
    }

    /// How many of the calendar's days a date comes after 1 January 1970.
    fn days(self, [year, month, day]: [i32; 3]) -> Option<i32> {
        let date =
            |year| NaiveDate::from_ymd_opt(year, month.try_into().ok()?, day.try_into().ok()?);
        match self {
            Self::Standard if [year, month, day] < [1582, 10, 15] => {
                // Year 1 follows year −1, and every fourth year is a leap year.
                let years_before = if year < 0 { year } else { (year != 0).then_some(year - 1)? };
                let like_year = if years_before.rem_euclid(4) == 3 { 2000 } else { 2001 };
                let ordinal = date(like_year)?.ordinal() as i32;
                // The Julian year 1 began two days before the Gregorian.
                Some(
                    365 * years_before + years_before.div_euclid(4) + ordinal
                        - 2
                        - DAYS_BEFORE_1970,
                )
            }
            Self::Standard | Self::Proleptic => {
                Some(date(year)?.num_days_from_ce() - DAYS_BEFORE_1970)
            }
            Self::NoLeap => Some(365 * (year - 1970) + date(1970)?.ordinal0() as i32),
        }
    }

    /// The real hours since 1970 of the date and time that so many of the calendar's hours name.
    fn real_hours(self, hours: f64) -> Option<f64> {
        if self != Self::NoLeap || !hours.is_finite() {
            return Some(hours);
        }
        let days = (hours / DAY_HOURS).floor() as i32;
        let in_1970 = NaiveDate::from_yo_opt(1970, days.rem_euclid(365) as u32 + 1)?;
        let date = in_1970.with_year(1970 + days.div_euclid(365))?;
        let real_days = date.num_days_from_ce() - DAYS_BEFORE_1970;
        Some(f64::from(real_days) * DAY_HOURS + hours.rem_euclid(DAY_HOURS))
    }
}

/// A written time.
#[derive(Debug, PartialEq)]
pub struct Stamp<'a> {
    /// Since the start of 1970, on its own clock and in its own calendar.
    pub hours: f64,
    /// Whatever follows the time of day.
    pub zone: &'a str,
}

impl<'a> Stamp<'a> {
    /// Reads `2019-9-1`, `20190901T1200Z`, `2019-09-01_12:00:0.0 -6:00` and their like.
    pub fn parse(text: &'a str, calendar: Calendar) -> Option<Self> {
        let text = text.trim();
        let (year_sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
        let (date, rest) = leading(text, "-/.");
        let (mut date, packed_clock) = date_parts(date)?;
        date[0] *= year_sign;
        let after_gap = rest.trim_start_matches(['T', 't', '_', ' ']);
        let (clock, zone) = match leading(after_gap, ":.") {
            ("", _) => (packed_clock, rest),
            clock_and_zone => clock_and_zone,
        };
        let clock_hours = if clock.is_empty() { 0.0 } else { clock_hours(clock)? };
        let hours = f64::from(calendar.days(date)?) * DAY_HOURS + clock_hours;
        Some(Self { hours, zone: zone.trim() })
    }
}

/// What a variable's numbers count, and from when.
#[derive(Debug, PartialEq)]
pub enum TimeScale<'a> {
    Counted { unit_hours: f64, origin: Stamp<'a>, calendar: Calendar },
    SpelledDates,
}

impl<'a> TimeScale<'a> {
    pub fn parse(units: &'a str, calendar: Calendar) -> Option<Self> {
        if units == SPELLED_DATES {
            return Some(Self::SpelledDates);
        }
        let (unit, origin) = split(units)?;
        let origin = Stamp::parse(origin, calendar)?;
        Some(Self::Counted { unit_hours: unit_hours(unit)?, origin, calendar })
    }

    /// The real hours since 1970 that a number stands for, on the file's own clock.
    pub fn hours(&self, number: f64) -> Option<f64> {
        match self {
            Self::Counted { unit_hours, origin, calendar } => {
                calendar.real_hours(origin.hours + number * unit_hours)
            }
            Self::SpelledDates => {
                let digits = number as i32;
                let days = Calendar::Proleptic.days([
                    digits / 10_000,
                    digits / 100 % 100,
                    digits % 100,
                ])?;
                Some((f64::from(days) + number.fract()) * DAY_HOURS)
            }
        }
    }
}

/// Whether a `units` attribute is that of a time, readable or not.
pub fn is_dated(units: &str) -> bool {
    let has_origin =
        |(_, origin): (&str, &str)| origin.contains(|letter: char| letter.is_ascii_digit());
    units == SPELLED_DATES || split(units).is_some_and(has_origin)
}

/// The unit and the origin in `hours since 2019-09-01`.
pub fn split(units: &str) -> Option<(&str, &str)> {
    let lower = units.to_ascii_lowercase();
    let (at, shift) = SHIFTS.iter().find_map(|shift| Some((lower.find(shift)?, shift)))?;
    Some((units[..at].trim(), &units[at + shift.len()..]))
}

/// The length of a unit such as `days`, `ms` or `3 hours`.
///
/// Months and years are not read: UDUNITS gives them a fixed length, which files seldom mean.
pub fn unit_hours(unit: &str) -> Option<f64> {
    const SECOND: f64 = 1.0 / 3600.0;
    let (count, name) = leading(unit.trim(), ".");
    let count = if count.is_empty() { 1.0 } else { count.parse().ok()? };
    let hours = match name.trim().to_lowercase().as_str() {
        "week" | "weeks" => 7.0 * DAY_HOURS,
        "d" | "day" | "days" => DAY_HOURS,
        "h" | "hr" | "hrs" | "hour" | "hours" => 1.0,
        "min" | "mins" | "minute" | "minutes" => 60.0 * SECOND,
        "s" | "sec" | "secs" | "second" | "seconds" => SECOND,
        "ms" | "msec" | "msecs" | "millisec" | "millisecs" | "millisecond" | "milliseconds" => {
            1e-3 * SECOND
        }
        "us" | "µs" | "μs" | "usec" | "usecs" | "microsec" | "microsecs" | "microsecond"
        | "microseconds" => 1e-6 * SECOND,
        "ns" | "nsec" | "nsecs" | "nanosec" | "nanosecs" | "nanosecond" | "nanoseconds" => {
            1e-9 * SECOND
        }
        _ => return None,
    };
    Some(count * hours)
}

/// The hours ahead of UTC of a zone in digits: `Z`, `-6`, `-0600`, `UTC+5:30`, or `0:00` unsigned.
pub fn offset_hours(zone: &str) -> Option<f64> {
    const FARTHEST_ZONE_HOURS: f64 = 14.0;
    let zone = zone.to_ascii_uppercase().replace(' ', "");
    let digits = ["UTC", "GMT", "Z"]
        .iter()
        .fold(zone.as_str(), |rest, name| rest.trim_start_matches(name).trim_end_matches(name));
    if digits.is_empty() {
        return (!zone.is_empty()).then_some(0.0);
    }
    let sign = if digits.starts_with('-') { -1.0 } else { 1.0 };
    let hours = clock_hours(digits.trim_start_matches(['+', '-']))?;
    (hours <= FARTHEST_ZONE_HOURS).then_some(sign * hours)
}

/// Splits a text after the digits and the `marks` that it starts with.
fn leading<'a>(text: &'a str, marks: &str) -> (&'a str, &'a str) {
    let end = text.find(|letter: char| !letter.is_ascii_digit() && !marks.contains(letter));
    text.split_at(end.unwrap_or(text.len()))
}

/// The year, month and day, and any digits of a clock that are packed behind them.
fn date_parts(text: &str) -> Option<([i32; 3], &str)> {
    let mut parts: Vec<&str> = text.split(['-', '/', '.']).collect();
    let mut clock = "";
    if parts.len() == 1 && text.len() > 4 {
        let (year, month) = (text.get(..4)?, text.get(4..6)?);
        parts = [year, month].into_iter().chain(text.get(6..8)).collect();
        clock = text.get(8..).unwrap_or_default();
    }
    let part = |index: usize| parts.get(index).map_or(Some(1), |part| part.parse::<i16>().ok());
    (parts.len() <= 3).then_some(([part(0)?, part(1)?, part(2)?].map(i32::from), clock))
}

/// Reads `6`, `6:30`, `06:30:0.0`, `630` or `063000`.
fn clock_hours(text: &str) -> Option<f64> {
    if !leading(text, ":.").1.is_empty() {
        return None;
    }
    let whole_digits = text.find('.').unwrap_or(text.len());
    let hour_digits = 2 - whole_digits % 2;
    let parts: Vec<&str> = match whole_digits {
        _ if text.contains(':') => text.split(':').collect(),
        0..=2 => vec![text],
        3..=4 => vec![&text[..hour_digits], &text[hour_digits..]],
        _ => vec![&text[..hour_digits], &text[hour_digits..][..2], &text[hour_digits + 2..]],
    };
    let mut hours = 0.0;
    for (part, (per_hour, most)) in parts.iter().zip([(1.0, 24.0), (60.0, 60.0), (3600.0, 61.0)]) {
        hours += part.parse::<f64>().ok().filter(|&number| number <= most)? / per_hour;
    }
    Some(hours)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 2024-08-01 00:00.
    const AUGUST_1: f64 = 478_464.0;

    fn utc_hours(number: f64, units: &str, calendar: &str) -> Option<f64> {
        let scale = TimeScale::parse(units, Calendar::named(calendar)?)?;
        let offset = match &scale {
            TimeScale::Counted { origin, .. } if !origin.zone.is_empty() => {
                offset_hours(origin.zone)?
            }
            _ => 0.0,
        };
        Some(scale.hours(number)? - offset)
    }

    #[test]
    fn every_spelling_names_the_same_hour() {
        for (number, units) in [
            (0.0, "hours since 2024-8-1"),
            (0.0, "days since 2024-08"),
            (213.0, "d since 2024"),
            (6.0, "Hour SINCE 2024-07-31T18:00:00Z"),
            (6.0, "hr after 2024/07/31 18"),
            (6.0, "h @ 20240731T180000 UTC"),
            (2.0, "3 hours from 2024073118"),
            (30.0, "minutes ref 2024-07-31_23:30:0.0"),
            (1.0, "weeks since 2024.07.25 00:00:00 GMT"),
            (0.0, "hours since 2024-07-31 18:00:00 -0600"),
            (0.0, "hours since 2024-07-31 18:00:00-6"),
            (0.0, "hours since 2024-07-31 18:00 -600"),
            (0.0, "hours since 2024-08-01 05:30+05:30"),
            (0.0, "hours since 2024-08-01 10:00 UTC+10"),
            (2.0, "hours since 2024-08-01 +02:00"),
            (0.0, "hours since 2024-07-31 24:00"),
            (1_722_470_400.0, "seconds since 1970-01-01 00:00:00.0 0:00"),
            (1.722_470_4e12, "msec since 1970-1-1"),
            (1.722_470_4e15, "microseconds since 1970-01-01"),
            (1.722_470_4e18, "ns since 1970-01-01T00:00:00.000000000"),
            (20_240_801.0, SPELLED_DATES),
        ] {
            let hours = utc_hours(number, units, "").unwrap();
            assert!((hours - AUGUST_1).abs() < 1e-6, "{units}");
        }
    }

    /// The numbers are those of cftime's `date2num`.
    #[test]
    fn calendars_count_their_own_days() {
        for (number, units, calendar) in [
            (191_591.0, "days since 1500-01-01", "standard"),
            (191_532.0, "days since 1500-02-29", "gregorian"),
            (191_600.0, "days since 1500-01-01", "proleptic_gregorian"),
            (739_100.0, "days since 1-1-1 00:00:0.0", "standard"),
            (2_460_523.5, "days since -4713-01-01 12:00", "standard"),
            (63_722.0, "days since 1850-01-01", "noleap"),
            (738_972.0, "days since 0000-01-01", "365_day"),
        ] {
            assert_eq!(utc_hours(number, units, calendar), Some(AUGUST_1), "{units} {calendar}");
        }
    }

    #[test]
    fn what_gives_no_real_time_is_not_read() {
        for (units, calendar) in [
            ("days since 2000-01-01", "360_day"),
            ("days since 2000-01-01", "julian"),
            ("months since 2000-01-01", ""),
            ("days since 0000-01-01", ""),
            ("days since 01-08-2024", ""),
            ("days since 2024-02-29", "noleap"),
            ("hours since 2024-08-01 25:00", ""),
            ("hours since 2024-08-01 00:00 +15", ""),
            ("hours since the flood", ""),
        ] {
            assert_eq!(utc_hours(0.0, units, calendar), None, "{units} {calendar}");
        }
    }

    proptest::proptest! {
        #[test]
        fn no_spelling_panics(origin in "-?[0-9]{0,14}([-/.:T +é][0-9]{0,7}){0,7}", number: f64) {
            for calendar in ["standard", "proleptic_gregorian", "noleap"] {
                let hours = utc_hours(0.0, &format!("days since {origin}"), calendar);
                proptest::prop_assert!(hours.is_none_or(f64::is_finite));
                utc_hours(number, &format!("days since {origin}"), calendar);
            }
            utc_hours(number, SPELLED_DATES, "");
        }
    }
}
