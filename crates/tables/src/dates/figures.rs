//! Dates that are written as one number.

use chrono::{NaiveDate, NaiveTime, TimeDelta};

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
