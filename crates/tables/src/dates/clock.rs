//! Times of day.

use chrono::TimeDelta;

use super::figures;
use crate::{Moment, Precision};

/// A time of day, with any zone taken off.
#[derive(Clone, Copy, Debug)]
pub struct Time {
    seconds: i64,
    precision: Precision,
}

impl Time {
    #[inline]
    pub fn on(self, date: Moment) -> Option<Moment> {
        let time = date.time.checked_add_signed(TimeDelta::seconds(self.seconds))?;
        (date.precision == Precision::Day).then_some(Moment { time, precision: self.precision })
    }
}

/// Parts a date from the time after it.
pub fn split(text: &str) -> (&str, Option<&str>) {
    let Some(colon) = text.find(':') else {
        return (text, None);
    };
    let date = text[..colon].trim_end_matches(|letter: char| letter.is_ascii_digit());
    (date.strip_suffix('T').unwrap_or(date), Some(&text[date.len()..]))
}

/// `6:30`, `06:30:15.5`, `6:30 pm`, `06Z`, `0630Z` or `06:30+02:00`.
#[inline]
pub fn parse(text: &str) -> Option<Time> {
    let mut rest = text.as_bytes().trim_ascii_start();
    let (mut hour, minute, second) = clock(&mut rest)?;
    if let [b'.' | b',', fraction @ ..] = rest {
        rest = &fraction[fraction.iter().take_while(|byte| byte.is_ascii_digit()).count()..];
    }
    let ahead_seconds = match rest {
        [] => None,
        [b'Z' | b'z'] => Some(0),
        _ => suffix(rest, &mut hour)?,
    };
    let seconds = i64::from(3600 * hour + 60 * minute + second);
    let precision = if ahead_seconds.is_some() { Precision::Instant } else { Precision::Clock };
    (minute < 60 && second <= 60 && seconds <= 86_400)
        .then(|| Time { seconds: seconds - ahead_seconds.unwrap_or(0), precision })
}

/// Takes hours, and any minutes and seconds, off the front.
#[inline]
fn clock(rest: &mut &[u8]) -> Option<(u32, u32, u32)> {
    let mut next = || {
        let text = rest.strip_prefix(b":").unwrap_or(rest);
        let length = text.iter().take(2).take_while(|byte| byte.is_ascii_digit()).count();
        *rest = &text[length..];
        figures::value(&text[..length]).filter(|_| length > 0)
    };
    Some((next()?, next().unwrap_or(0), next().unwrap_or(0)))
}

/// Applies `am` or `pm`, and gives how far any zone is ahead of UTC.
fn suffix(rest: &[u8], hour: &mut u32) -> Option<Option<i64>> {
    let letters = rest.iter().filter(|byte| byte.is_ascii() && !b" .".contains(byte));
    let letters: Vec<u8> = letters.map(u8::to_ascii_lowercase).collect();
    let mut rest = letters.as_slice();
    if let [half @ (b'a' | b'p'), b'm', after @ ..] = rest {
        *hour = Some(*hour).filter(|&hour| hour <= 12)? % 12 + if *half == b'p' { 12 } else { 0 };
        rest = after;
    }
    let named = [&b"utc"[..], b"gmt", b"z"].iter().find_map(|name| rest.strip_prefix(*name));
    match named.unwrap_or(rest) {
        [] => Some(named.map(|_| 0)),
        [sign @ (b'+' | b'-'), offset @ ..] => {
            let mut offset = offset;
            let (hours, minutes, _) = clock(&mut offset)?;
            let seconds = i64::from(3600 * hours + 60 * minutes);
            (offset.is_empty() && hours <= 14).then_some(Some(if *sign == b'-' {
                -seconds
            } else {
                seconds
            }))
        }
        // Abbreviations such as CST mean different zones in different countries.
        [_, _, b't'] | [_, _, _, b't'] => Some(None),
        _ => None,
    }
}
