//! Years, dates and times as people write them.

mod clock;
mod figures;
mod pieces;
mod season;
pub(crate) mod short;

use chrono::NaiveDate;

use crate::{DateOrder, Moment, Precision};
pub(crate) use figures::{DAYS_TO_1904, JULIAN_DAYS, ORDINAL_DAYS, compact, julian, serial, unix};
use pieces::Piece::{self, Figures, Word};
pub(crate) use season::Season;

/// What a text can mean. Its column chooses among the meanings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Written {
    Plain(Moment),
    /// `01/02/2024`; at least one order gives a date.
    Ordered {
        day_first: Option<Moment>,
        month_first: Option<Moment>,
    },
    /// `2010-11`: November, or the season that ends in 2011.
    MonthOrSpan {
        month: Moment,
        span: Moment,
    },
}

impl Written {
    #[inline]
    pub fn resolve(self, order: DateOrder, has_spans: bool) -> Option<Moment> {
        match (self, order) {
            (Self::Plain(moment), _) => Some(moment),
            (Self::Ordered { day_first, .. }, DateOrder::DayFirst) => day_first,
            (Self::Ordered { month_first, .. }, DateOrder::MonthFirst) => month_first,
            (Self::MonthOrSpan { month, span }, _) => Some(if has_spans { span } else { month }),
        }
    }

    /// One of the meanings.
    pub fn any(self) -> Option<Moment> {
        self.resolve(DateOrder::DayFirst, false).or(self.resolve(DateOrder::MonthFirst, false))
    }

    fn map(self, change: impl Fn(Moment) -> Option<Moment>) -> Option<Self> {
        Some(match self {
            Self::Plain(moment) => Self::Plain(change(moment)?),
            Self::Ordered { day_first, month_first } => Self::Ordered {
                day_first: day_first.and_then(&change),
                month_first: month_first.and_then(&change),
            },
            Self::MonthOrSpan { .. } => return None,
        })
    }
}

const YEARS: std::ops::RangeInclusive<i32> = 1700..=2200;

pub(crate) fn whole_year(number: f64) -> Option<i32> {
    Some(number as i32).filter(|year| number.fract() == 0.0 && YEARS.contains(year))
}

/// The year in `2019`, `FY2019`, `2017**` or `1976 - 1977`.
pub(crate) fn year(text: &str) -> Option<i32> {
    let moment = parse(text)?.resolve(DateOrder::DayFirst, true)?;
    (moment.precision == Precision::Year).then(|| moment.year())
}

/// Reads anything but a date that is all digits, such as `20240131`, which could be an amount.
#[inline]
pub(crate) fn parse(text: &str) -> Option<Written> {
    iso(text).map(Written::Plain).or_else(|| free_form(text))
}

/// The form of nearly every date in a large file.
#[inline]
fn iso(text: &str) -> Option<Moment> {
    let [y1, y2, y3, y4, b'-', m1, m2, b'-', d1, d2, ref rest @ ..] = *text.as_bytes() else {
        return None;
    };
    let year = figures::value(&[y1, y2, y3, y4])? as i32;
    let date = day(year, figures::value(&[m1, m2])?, figures::value(&[d1, d2])?)?;
    match rest {
        [] => Some(date),
        [b'T' | b't' | b' ', ..] => clock::parse(&text[11..])?.on(date),
        _ => None,
    }
}

fn day(year: i32, month: u32, day: u32) -> Option<Moment> {
    let date = NaiveDate::from_ymd_opt(year, month, day).filter(|_| YEARS.contains(&year))?;
    Some(Moment::on(date, Precision::Day))
}

fn free_form(text: &str) -> Option<Written> {
    if !(4..=64).contains(&text.len()) || !text.bytes().any(|byte| byte.is_ascii_digit()) {
        return None;
    }
    // No time of day ends in four digits, so this is a date, as AERONET writes them.
    if let [_, _, b':', _, _, b':', b'1' | b'2', _, b'0'..=b'9', b'0'..=b'9'] = text.as_bytes() {
        return free_form(&text.replace(':', "/"));
    }
    let (date, time) = clock::split(without_footnote(text));
    let written = match time.and_then(|_| compact(date.trim_end())) {
        Some(date) => Written::Plain(date),
        None => {
            let (pieces, joint) = pieces::of(date)?;
            // Three numbers between spaces are three cells.
            let is_spaced = pieces.len() == 3 && date.trim_end().contains(' ');
            let joint = joint.filter(|_| !is_spaced);
            from_figures(&pieces, joint).or_else(|| with_words(&pieces).map(Written::Plain))?
        }
    };
    match time {
        Some(time) => clock::parse(time).and_then(|time| written.map(|date| time.on(date))),
        None => Some(written),
    }
}

/// Drops the stars of `2017**` and the brackets of `2023 (p)` and `1990 [YR1990]`.
fn without_footnote(text: &str) -> &str {
    let text = text.trim_end_matches(['*', '†', '‡', '¹', '²', '³', ' ']);
    match text.rfind(['(', '[']).filter(|_| text.ends_with([')', ']'])) {
        Some(bracket) => text[..bracket].trim_end(),
        None => text,
    }
}

/// Two-digit years run from 1946 to 2045.
fn full_year(piece: Piece) -> Option<i32> {
    match piece {
        Figures(year, 4) => Some(year as i32).filter(|year| YEARS.contains(year)),
        Figures(year, 2) => Some(year as i32 + if year <= 45 { 2000 } else { 1900 }),
        _ => None,
    }
}

/// The year in which a span such as `1976-1977` or `1976/77` ends.
fn span(first: Piece, second: Piece) -> Option<Moment> {
    let end = full_year(first)? + 1;
    let follows = second == Figures(end as u32, 4) || second == Figures(end as u32 % 100, 2);
    Moment::of_year(end).filter(|_| follows)
}

/// A date without words. `joint` is the first sign between its figures.
fn from_figures(pieces: &[Piece], joint: Option<char>) -> Option<Written> {
    let month = |year, month| Moment::of_month(full_year(year)?, month, Precision::Month);
    let is_dashed = matches!(joint, Some('-' | '/' | '–' | '—'));
    let plain = match *pieces {
        [year @ Figures(_, 4)] if joint.is_none() => Moment::of_year(full_year(year)?),
        [year @ Figures(_, 4), second @ Figures(number, digits)] if is_dashed => {
            match (month(year, number).filter(|_| digits <= 2), span(year, second)) {
                (Some(month), Some(span)) => return Some(Written::MonthOrSpan { month, span }),
                (month, span) => month.or(span),
            }
        }
        [Figures(number, 1..=2), year @ Figures(_, 4)] if is_dashed => month(year, number),
        [Figures(year, 4), Figures(month, 1..=2), Figures(number, 1..=2)] if joint.is_some() => {
            day(year as i32, month, number)
        }
        [Figures(first, 1..=2), Figures(second, 1..=2), year] if joint.is_some() => {
            let year = full_year(year)?;
            let (day_first, month_first) = (day(year, second, first), day(year, first, second));
            return day_first.or(month_first).map(|_| Written::Ordered { day_first, month_first });
        }
        _ => None,
    };
    plain.map(Written::Plain)
}

fn with_words(pieces: &[Piece]) -> Option<Moment> {
    use pieces::Word::{Fiscal, Month, MonthLetter, Provisional, Quarter, Season, Time, Week};
    let of_month = |year, month, precision| Moment::of_month(full_year(year)?, month, precision);
    match *pieces {
        [Word(Fiscal), year] | [year @ Figures(_, 4), Word(Fiscal | Provisional)] => {
            Moment::of_year(full_year(year)?)
        }
        [Word(Fiscal), first, second] => span(first, second),
        [year @ Figures(_, 4), Word(Month(month)), Figures(number, 1..=2)]
        | [Figures(number, 1..=2), Word(Month(month)), year]
        | [Word(Month(month)), Figures(number, 1..=2), year] => {
            day(full_year(year)?, month, number)
        }
        [Word(Month(month)), year]
        | [year @ Figures(_, 4), Word(Month(month))]
        | [year @ Figures(_, 4), Word(MonthLetter), Figures(month, 1..=2)] => {
            of_month(year, month, Precision::Month)
        }
        [year @ Figures(_, 4), Word(Quarter | Time), Figures(quarter @ 1..=4, 1)]
        | [Word(Quarter | Time), Figures(quarter @ 1..=4, 1), year @ Figures(_, 4)]
        | [Figures(quarter @ 1..=4, 1), Word(Quarter | Time), year @ Figures(_, 4)] => {
            of_month(year, 3 * quarter - 2, Precision::Quarter)
        }
        [year @ Figures(_, 4), Word(Week), Figures(week, 1..=2)] => {
            let monday = NaiveDate::from_isoywd_opt(full_year(year)?, week, chrono::Weekday::Mon)?;
            Some(Moment::on(monday, Precision::Day))
        }
        [Word(Season(season)), year @ Figures(_, 4)]
        | [year @ Figures(_, 4), Word(Season(season))] => season.of(full_year(year)?),
        [Word(Season(season)), first @ Figures(_, 4), second] => {
            season.ending_in(span(first, second)?.year())
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Option<String> {
        Some(parse(text)?.any()?.to_string())
    }

    #[test]
    fn every_spelling_gives_its_date() {
        let days = [
            "2015-10-14",
            "2015/10/14",
            "14/10/2015",
            "10/14/15",
            "14.10.2015",
            "14-Oct-15",
            "14OCT2015",
            "October 14th, 2015",
            "Wed, 14 Oct 2015",
            "14 de octubre de 2015",
            "mercredi 14 octobre 2015",
            "14 ott. 2015",
            "14/out/2015",
        ];
        for text in days {
            assert_eq!(read(text).as_deref(), Some("2015-10-14"), "{text}");
        }
        let others = [
            ("FY2019", "2019"),
            ("FY 19", "2019"),
            ("FY2018-19", "2019"),
            ("2017**", "2017"),
            ("2023 (p)", "2023"),
            ("1976 - 1977", "1977"),
            ("1999/00", "2000"),
            ("DJF 1950", "1950-02-01"),
            ("NDJ 1950", "1951-01-01"),
            ("1950 OND", "1950-12-01"),
            ("DJF 1949/50", "1950-02-01"),
            ("2019Q3", "2019-07-01"),
            ("1990M02", "1990-02-01"),
            ("févr. 1990", "1990-02-01"),
            ("02/1990", "1990-02-01"),
            ("2020-W01", "2019-12-30"),
            ("2018-04-23T00:00Z", "2018-04-23T00:00:00Z"),
            ("2018-04-23T06Z", "2018-04-23T06:00:00Z"),
            ("2018-04-23 01:30:00.000+02:00", "2018-04-22T23:30:00Z"),
            ("2018-04-23 24:00", "2018-04-24T00:00:00"),
            ("4/23/2018 12:05 AM", "2018-04-23T00:05:00"),
            ("23 Apr 2018, 1:05:09 p.m.", "2018-04-23T13:05:09"),
            ("20180423 06:00 UTC", "2018-04-23T06:00:00Z"),
        ];
        for (text, date) in others {
            assert_eq!(read(text).as_deref(), Some(date), "{text}");
        }
    }

    #[test]
    fn what_only_resembles_a_date_is_turned_down() {
        let texts = [
            "038",
            "2009_13",
            "1950 2 -1",
            "1900-2018",
            "2023-02-30",
            "13/13/2020",
            "1950.5",
            "-1950",
            "Zone 2020",
            "2A139",
            "12:30",
            "20150101",
            "2018-04-23T25:00",
            "hectares_2017",
            "(2019)",
        ];
        for text in texts {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
