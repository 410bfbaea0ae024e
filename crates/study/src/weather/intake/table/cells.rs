//! Times, leads and angles in the forms that weather tables give them.

use chrono::{DateTime, NaiveDate, NaiveDateTime, TimeDelta, Timelike};
use tables::{Cell, Moment, Precision, Row};

use crate::weather::intake::columns::Column;
use crate::weather::intake::zones::Zone;
use crate::weather::intake::{Fault, Role, Unit, settings};

/// A date or a time: as written, as digits run together, or counted as Unix or Excel count.
pub fn time(cell: Cell) -> Option<Moment> {
    /// The day on which Unix time begins, as Excel numbers it.
    const EXCEL_1970: f64 = 25_569.0;
    if let Cell::Date(moment) = cell {
        return (moment.precision >= Precision::Day).then_some(moment);
    }
    if let Cell::Text(text) | Cell::Unreadable(text) = cell
        && let Some(moment) = basic_iso(text)
    {
        return Some(moment);
    }
    let number = cell.number()?;
    let counted = |seconds: f64, precision| {
        let time = DateTime::from_timestamp(seconds.round() as i64, 0)?.naive_utc();
        Some(Moment { time, precision })
    };
    run_together(number).or_else(|| match number {
        20_000.0..80_000.0 => counted((number - EXCEL_1970) * 86_400.0, Precision::Clock),
        1e8..4e9 => counted(number, Precision::Instant),
        1e11..4e12 => counted(number / 1000.0, Precision::Instant),
        _ => None,
    })
}

/// Reads ISO 8601 without its dashes, as FW21 files have it: `20190901T120000-07:00`.
fn basic_iso(text: &str) -> Option<Moment> {
    let (time, zone) = NaiveDateTime::parse_and_remainder(text, "%Y%m%dT%H%M%S").ok()?;
    if zone.is_empty() {
        return Some(Moment { time, precision: Precision::Clock });
    }
    let offset_minutes = (Zone::named(zone)?.offset_hours(time, None)? * 60.0) as i64;
    Some(Moment { time: time - TimeDelta::minutes(offset_minutes), precision: Precision::Instant })
}

/// Reads `20190901`, `2019090112` or `201909011200`.
fn run_together(number: f64) -> Option<Moment> {
    let (scale, precision) =
        [(1e4, Precision::Day), (1e2, Precision::Clock), (1.0, Precision::Clock)]
            .into_iter()
            .find(|(scale, _)| (1900e8..2100e8).contains(&(number * scale)))?;
    let digits = (number * scale) as u64;
    let pair = |position: u32| (digits / 100_u64.pow(position) % 100) as u32;
    let date = NaiveDate::from_ymd_opt((digits / 100_u64.pow(4)) as i32, pair(3), pair(2))?;
    let time: NaiveDateTime = date.and_hms_opt(pair(1), pair(0), 0)?;
    Some(Moment { time, precision })
}

/// A time of day in hours: `13`, `13:30`, `1330`, `1:30 PM`, `12Z`, or a spreadsheet's fraction.
pub fn clock_hours(cell: Cell) -> Option<f64> {
    let from_digits = |number: f64| match number {
        0.0..1.0 => Some(number * 24.0),
        1.0..=24.0 => Some(number),
        _ => (number % 100.0 < 60.0).then(|| (number / 100.0).floor() + number % 100.0 / 60.0),
    };
    let hours = match cell {
        Cell::Date(Moment { time, precision }) if precision >= Precision::Clock => {
            f64::from(time.num_seconds_from_midnight()) / 3600.0
        }
        Cell::Text(text) | Cell::Unreadable(text) => {
            let text = text.to_ascii_uppercase();
            let digits =
                text.trim_end_matches(|letter: char| letter.is_alphabetic() || letter == ' ');
            let hours = match digits.parse::<u16>() {
                Ok(number) if digits.len() == 4 => {
                    f64::from(number / 100) + f64::from(number % 100) / 60.0
                }
                _ if digits.contains(':') => hours_and_minutes(digits)?,
                number => from_digits(number.ok()?.into())?,
            };
            match text[digits.len()..].split_whitespace().next() {
                Some("AM") => hours % 12.0,
                Some("PM") => hours % 12.0 + 12.0,
                None | Some("H") => hours,
                Some(word) => Zone::named(word).map(|_| hours)?,
            }
        }
        _ => from_digits(cell.number()?)?,
    };
    (0.0..=24.0).contains(&hours).then_some(hours)
}

fn hours_and_minutes(text: &str) -> Option<f64> {
    let mut parts = text.trim().split(':').map(|part| part.parse::<f64>().ok());
    Some(parts.next()?? + parts.next()?? / 60.0)
}

/// A lead in hours: a number in `unit`, or `f012`, `12 hours`, `PT12H` or `1 days 06:00:00`.
pub fn lead_hours(cell: Cell, unit: Unit) -> Option<f64> {
    let (Cell::Text(text) | Cell::Unreadable(text)) = cell else {
        return cell.number().map(|number| unit.convert(number));
    };
    let mut rest =
        text.trim_start_matches(|letter: char| letter.is_alphabetic() || "+ ".contains(letter));
    let mut total = None;
    while !rest.is_empty() {
        let number_end =
            rest.find(|letter: char| !letter.is_ascii_digit() && !".:".contains(letter));
        let (number, after) = rest.split_at(number_end.unwrap_or(rest.len()));
        let (word, after) = after
            .split_at(after.find(|letter: char| letter.is_ascii_digit()).unwrap_or(after.len()));
        let hours = if number.contains(':') {
            hours_and_minutes(number)?
        } else if word.trim().is_empty() {
            unit.convert(number.parse().ok()?)
        } else {
            Unit::spelled(word.trim_end_matches('T'), Role::Lead.units())?
                .convert(number.parse().ok()?)
        };
        total = Some(total.unwrap_or(0.0) + hours);
        rest = after;
    }
    total
}

/// An angle, as a number or with its compass letter.
pub fn degrees(cell: Cell) -> Option<f64> {
    match cell {
        Cell::Text(text) | Cell::Unreadable(text) => settings::degrees(text),
        _ => cell.number(),
    }
}

/// The fault of a cell that cannot be what its column stands for.
pub fn bad_cell(row: &Row, column: &Column) -> Fault {
    Fault::BadCell {
        row: row.source_row,
        column: column.name.clone(),
        text: quoted(row.cells[column.index()]),
        role: column.role(),
    }
}

/// A cell as a message quotes it.
pub fn quoted(cell: Cell) -> String {
    const MOST_CHARACTERS: usize = 60;
    let text = if let Cell::Unreadable(text) = cell { Some(text.into()) } else { cell.text() };
    text.unwrap_or_default().chars().take(MOST_CHARACTERS).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_noon_in_every_count() {
        for number in
            [2_019_090_112.0, 201_909_011_200.0, 43_709.5, 1_567_339_200.0, 1_567_339_200e3]
        {
            let read = time(Cell::Number(number)).unwrap().time;
            assert_eq!(read.to_string(), "2019-09-01 12:00:00", "{number}");
        }
        assert_eq!(time(Cell::Number(12.0)), None);
    }

    #[test]
    fn clocks_and_leads_in_every_spelling() {
        for text in ["13:30", "13:30:00", "1330", "1:30 pm", "1330 UTC", "1:30 PM PDT"] {
            assert_eq!(clock_hours(Cell::Text(text)), Some(13.5), "{text}");
        }
        assert_eq!(clock_hours(Cell::Number(0.5625)), Some(13.5));
        for text in ["f030", "+30", "30 hours", "P1DT6H", "1 days 06:00:00", "1800 min"] {
            assert_eq!(lead_hours(Cell::Text(text), Unit::Hours), Some(30.0), "{text}");
        }
        for text in ["soon", "-6", "6 weeks"] {
            assert_eq!(lead_hours(Cell::Text(text), Unit::Hours), None, "{text}");
        }
    }
}
