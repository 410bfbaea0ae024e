//! Dates that are written as one number.

use std::ops::RangeInclusive;

use chrono::{DateTime, NaiveDate, NaiveTime, TimeDelta};

use super::{YEARS, day};
use crate::{Moment, Precision};

/// The value of a few digits.
#[inline]
pub fn value(digits: &[u8]) -> Option<u32> {
    digits.iter().try_fold(0, |value, digit| {
        digit.is_ascii_digit().then(|| value * 10 + u32::from(digit - b'0'))
    })
}

/// `YYYYMM` or `YYYYMMDD`, and perhaps hours, minutes and seconds.
pub(crate) fn compact(text: &str) -> Option<Moment> {
    let digits = text.strip_suffix(".0").unwrap_or(text).as_bytes();
    if !matches!(digits.len(), 6 | 8 | 10 | 12 | 14) {
        return None;
    }
    let year = Some(value(&digits[..4])? as i32).filter(|year| YEARS.contains(year))?;
    let pair = |at: usize| digits.get(at..at + 2).map_or(Some(0), value);
    if digits.len() == 6 {
        return Moment::of_month(year, pair(4)?, Precision::Month);
    }
    let date = day(year, pair(4)?, pair(6)?)?;
    if digits.len() == 8 {
        return Some(date);
    }
    let time = NaiveTime::from_hms_opt(pair(8)?, pair(10)?, pair(12)?)?;
    Some(Moment { time: date.date().and_time(time), precision: Precision::Clock })
}

/// A spreadsheet's count of days. Its day 60 is 29 February 1900, which never was.
pub(crate) fn serial(days: f64) -> Option<Moment> {
    if !(1.0..110_000.0).contains(&days) {
        return None;
    }
    let origin = NaiveDate::from_ymd_opt(1899, 12, if days < 60.0 { 31 } else { 30 })?;
    let minutes = TimeDelta::minutes((days * 1440.0).round() as i64);
    let precision = if days.fract() == 0.0 { Precision::Day } else { Precision::Clock };
    Some(Moment { time: origin.and_time(NaiveTime::MIN) + minutes, precision })
}

/// The days from a spreadsheet's usual origin to that of early Macs, 1 January 1904.
pub(crate) const DAYS_TO_1904: f64 = 1462.0;
/// The Julian days of the years 1858 to 2132.
pub(crate) const JULIAN_DAYS: RangeInclusive<f64> = 2_400_000.0..=2_500_000.0;
/// A year from 1900 to 2100 and its day, as in `2015287`.
pub(crate) const ORDINAL_DAYS: RangeInclusive<f64> = 1_900_001.0..=2_100_366.0;

/// An astronomer's Julian day, which starts at noon; or a year and its day, which agencies also
/// call a Julian date.
pub(crate) fn julian(number: f64) -> Option<Moment> {
    const JULIAN_DAY_OF_1970: f64 = 2_440_587.5;
    if ORDINAL_DAYS.contains(&number) && number.fract() == 0.0 {
        let date = NaiveDate::from_yo_opt(number as i32 / 1000, number as u32 % 1000)?;
        return Some(Moment::on(date, Precision::Day));
    }
    if !JULIAN_DAYS.contains(&number) {
        return None;
    }
    // A whole number names a day, and not its noon.
    let days = number - JULIAN_DAY_OF_1970 - if number.fract() == 0.0 { 0.5 } else { 0.0 };
    unix((days * 1440.0).round() * 60_000.0).map(|moment| match moment.time.time() {
        NaiveTime::MIN => Moment { precision: Precision::Day, ..moment },
        _ => moment,
    })
}

/// Milliseconds since 1970, as map servers write times.
pub(crate) fn unix(milliseconds: f64) -> Option<Moment> {
    let time = DateTime::from_timestamp((milliseconds / 1000.0).round() as i64, 0)?.naive_utc();
    let moment = Moment { time, precision: Precision::Instant };
    YEARS.contains(&moment.year()).then_some(moment)
}
