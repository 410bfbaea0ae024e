//! Names for roles, units, columns and times.

use methods::weather::archive::Hour;
use serde::Serialize;
use study::weather::intake::{ColumnReading, Holds, Role};
use words::{Words, say};

/// How settings spell a role or a unit. A unit's spelling is its symbol.
pub fn spelling(value: impl Serialize) -> String {
    serde_json::json!(value).as_str().unwrap_or_default().to_owned()
}

pub fn role(role: Role, words: &Words) -> String {
    say!(words, &format!("weather-files-role-{}", spelling(role).replace('_', "-")))
}

pub fn holds(holds: Holds, words: &Words) -> String {
    say!(words, &format!("weather-files-{}", spelling(holds)))
}

/// A column's name, with the size of its set.
pub fn column_name(column: &ColumnReading, words: &Words) -> String {
    match column.count {
        1 => column.name.clone(),
        count => say!(words, "weather-files-set", name = &column.name, more = count - 1),
    }
}

/// A column and its use: `t2m: temperature, K, forecasts`.
pub fn column(column: &ColumnReading, words: &Words) -> String {
    let parts = [
        Some(role(column.role, words)),
        column.unit.map(spelling),
        column.holds.map(|kind| holds(kind, words)),
    ];
    format!(
        "{}: {}",
        column_name(column, words),
        Vec::from_iter(parts.into_iter().flatten()).join(", ")
    )
}

pub fn time(hour: Hour) -> String {
    format!("{} {:02}:00 UTC", hour.date(), hour.of_day())
}

/// An offset from UTC: `UTC−8`.
pub fn zone(offset_hours: f64, words: &Words) -> String {
    if offset_hours == 0.0 {
        return "UTC".to_owned();
    }
    let sign = if offset_hours < 0.0 { '−' } else { '+' };
    format!("UTC{sign}{}", words.editable(offset_hours.abs()))
}

/// One date, or from one to another.
pub fn span(times: [Hour; 2], words: &Words) -> String {
    let [first, last] = times.map(|time| words.date(time.date()));
    if first == last {
        first
    } else {
        say!(words, "weather-files-span", first = first, last = last)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use words::Locale;

    #[test]
    fn every_role_has_a_name_in_both_languages() {
        for words in [Locale::ENGLISH, Locale::SPANISH].map(crate::words) {
            assert!(Role::all().all(|each| !role(each, &words).starts_with("weather-files")));
        }
    }
}
