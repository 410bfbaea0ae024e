//! The user's corrections to what a weather file means.

use std::collections::BTreeMap;

use chrono::{NaiveDate, NaiveTime};
use methods::weather::archive::{Depth, Position};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::store::Minute;
use super::{Fault, Role, Unit};

/// Corrections to what one file means. Whatever is left unset is detected.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct InputSettings {
    /// What the values are, where their column does not say.
    pub holds: Option<Holds>,
    /// Corrections by column name. The first of a set of member columns stands for the set.
    pub columns: BTreeMap<String, ColumnSettings>,
    /// The name of the site, for a file about one place.
    pub site: Option<String>,
    /// Lines of a name, a latitude and a longitude. A file about one place needs no name.
    #[schemars(extend("format" = "positions"))]
    pub coordinates: Vec<String>,
    /// The issue time of a run that states none: `2019-09-01` or `2019-09-01 12:00`, in UTC.
    pub issued: Option<String>,
    /// The hours by which times without a zone are ahead of UTC.
    pub utc_offset_hours: Option<f64>,
    /// Whether to use the file's levels or the surface alone.
    pub depth: Option<Depth>,
}

/// Whether values are forecast or observed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Holds {
    /// Members of an ensemble, or a single forecast.
    Forecasts,
    /// Measurements, or an analysis that stands for them.
    Observations,
}

/// Corrections to one column, set of member columns or NetCDF variable.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct ColumnSettings {
    /// What it stands for.
    pub role: Option<Role>,
    /// Its unit.
    pub unit: Option<Unit>,
    /// Whether its values are forecast or observed.
    pub holds: Option<Holds>,
}

/// Reads [`InputSettings::issued`].
pub(super) fn typed_issue_time(settings: &InputSettings) -> Result<Option<Minute>, Fault> {
    let parse = |text: &str| {
        let (date, clock) = NaiveDate::parse_and_remainder(text.trim(), "%Y-%m-%d").ok()?;
        let hour = clock.trim_matches(['T', 'Z', ' ']).split(':').next()?;
        let hour = if hour.is_empty() { 0 } else { hour.parse().ok()? };
        Minute::of(date.and_time(NaiveTime::from_hms_opt(hour, 0, 0)?))
    };
    let typed = settings.issued.as_ref();
    typed
        .map(|text| parse(text).ok_or_else(|| Fault::BadIssueTime { text: text.clone() }))
        .transpose()
}

/// A position from degrees as files give them, with longitudes from −180 or from 0.
pub(super) fn position(latitude: f64, longitude: f64) -> Option<Position> {
    // Single and double precision must name the same grid point.
    let rounded = |degrees: f64| (degrees * 1e4).round() / 1e4;
    let turn = if longitude > 180.0 { 360.0 } else { 0.0 };
    (latitude.abs() <= 90.0 && (-180.0..=360.0).contains(&longitude))
        .then(|| Position { latitude: rounded(latitude), longitude: rounded(longitude - turn) })
}

/// Reads an angle such as `-79.84`, `79,84 W` or `37.3°N`.
pub(super) fn degrees(text: &str) -> Option<f64> {
    let text = text.trim().to_uppercase().replace(',', ".");
    let sign = if text.ends_with(['S', 'W', 'O']) { -1.0 } else { 1.0 };
    let digits = text.trim_end_matches(['N', 'S', 'E', 'W', 'O', '°', ' ']);
    let value: f64 = digits.replace('−', "-").parse().ok()?;
    Some(if sign < 0.0 { -value.abs() } else { value })
}

/// Reads a line of [`InputSettings::coordinates`]; the name may be empty.
pub(super) fn typed_position(line: &str) -> Option<(&str, Position)> {
    const GAPS: [char; 5] = [';', '\t', '=', ',', ' '];
    let split_at = |separators: &[char]| {
        let (rest, longitude) = line.trim().rsplit_once(separators)?;
        let rest = rest.trim_end_matches(GAPS);
        let (name, latitude) = rest.rsplit_once(separators).unwrap_or(("", rest));
        let position = position(degrees(latitude)?, degrees(longitude)?)?;
        Some((name.trim_matches(GAPS), position))
    };
    // A comma separates only where nothing else does, since it may mark the decimals.
    [&[';', '\t', '='][..], &[' ', '='], &[',', '='], &GAPS].into_iter().find_map(split_at)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typed_coordinates_read_in_every_usual_spelling() {
        for (line, name) in [
            ("Falling Creek, 37.3, -79.84", "Falling Creek"),
            ("Falling Creek\t37,3\t-79,84", "Falling Creek"),
            ("fcre=37.3,-79.84", "fcre"),
            ("Tower 2 37.3N 79.84W", "Tower 2"),
            ("Tower 2,37.3,-79.84", "Tower 2"),
            ("37.3 N, 79.84 W", ""),
            ("37,3; 280,16", ""),
        ] {
            let expected = position(37.3, -79.84).map(|position| (name, position));
            assert_eq!(typed_position(line), expected, "{line}");
        }
        assert_eq!(typed_position("fcre, 137.3, -79.84"), None);
    }
}
