//! How the files were understood, for the user to check and correct.

use std::collections::BTreeMap;

use methods::weather::archive::{Depth, Hour, Position};
use serde::{Deserialize, Serialize};

use super::{FileDetails, Holds, Role, Unit};

/// How the files were understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// Each file that was opened, by its index among the inputs.
    pub files: BTreeMap<usize, FileReading>,
}

/// How one file was understood. After a problem it holds what was known by then.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FileReading {
    /// The kind of file.
    pub format: Format,
    /// How its bytes became a table, if it is one.
    pub table: Option<tables::Summary>,
    /// Its columns or variables, each set of members as one.
    pub columns: Vec<ColumnReading>,
    /// Its places, with their positions where it gives them.
    pub places: Vec<(String, Option<Position>)>,
    /// Its forecasts, if it has any.
    pub forecasts: Option<ForecastExtent>,
    /// Its observations, if it has any.
    pub observations: Option<ObservedExtent>,
    /// Whether levels were used.
    pub depth: Depth,
    /// Whether it has levels, used or not.
    pub has_levels: bool,
    /// The offset from UTC applied to times without a zone, if it has such times.
    pub utc_offset_hours: Option<f64>,
    /// The first values of its first place, as they were understood.
    pub preview: Vec<Sample>,
    /// What was assumed or set aside.
    pub notices: Vec<Notice>,
    /// What its own format, network or values have to say about it.
    pub details: FileDetails,
}

/// A kind of weather file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    /// Text or a workbook.
    #[default]
    Table,
    /// NetCDF 3 or 4.
    NetCdf,
    /// The JSON of Open-Meteo.
    OpenMeteo,
    /// The University of Wyoming's listing of soundings.
    Sounding,
}

/// One column or variable, or a set of member columns.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ColumnReading {
    /// Its name, or the first name of the set, by which corrections refer to it.
    pub name: String,
    /// How many columns the set has.
    pub count: usize,
    /// What it stands for.
    #[serde(with = "role_by_name")]
    pub role: Role,
    /// Its unit, where its role has one.
    pub unit: Option<Unit>,
    /// Whether its values are forecast or observed, where it holds values.
    pub holds: Option<Holds>,
}

/// What a file's forecasts cover.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ForecastExtent {
    /// The number of issue times.
    pub runs: usize,
    /// The first and the last of them.
    pub issued: [Hour; 2],
    /// The shortest and the longest lead.
    pub lead_hours: [u16; 2],
    /// The number of members.
    pub members: usize,
}

/// What a file's observations cover.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ObservedExtent {
    /// The first and the last hour observed.
    pub times: [Hour; 2],
    /// The index at the first place's last complete observation, in hPa m/s.
    pub latest_hdw: Option<f32>,
    /// The same from the surface alone.
    pub latest_surface_hdw: Option<f32>,
}

/// One member's or the observed values at one time.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    /// The issue time, for a forecast.
    pub issued: Option<Hour>,
    /// When the values hold.
    pub valid: Hour,
    /// Wind speed.
    pub wind_ms: f32,
    /// Vapour pressure deficit.
    pub vpd_hpa: f32,
}

/// Something that was assumed or set aside.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum Notice {
    /// A column gives no unit, and its values do not settle it.
    UnitAssumed { column: String, unit: Unit },
    /// Values that the air cannot have were read as missing; `value` is the first.
    Impossible { column: String, count: usize, value: f64, place: String, time: Hour },
    /// A column of weather is mostly words, read as missing; `text` in `row` is the first.
    NotNumbers { column: String, row: usize, text: String },
    /// Rows without a place, time or member, or with an impossible lead, were set aside.
    RowsUnplaced { count: usize, first_row: usize },
    /// Forecast rows among a station's observations were set aside.
    ForecastRows { count: usize },
    /// A few values repeat an earlier one's place and time, and were set aside.
    Repeats { count: usize, first_row: Option<usize> },
    /// The run states no issue time, and was given this one.
    IssueAssumed { issued: Hour },
    /// A column of dates beside a lead does not say which time it is, and was taken as the issue.
    TimeAssumed { column: String },
    /// A column without a number stands beside members, as their control run or as observed.
    HoldsAssumed { column: String, holds: Holds },
    /// Some of its observations differ from an earlier file's, which were kept.
    Disagrees { count: usize },
    /// The times are called local, but their offset from UTC is not given.
    LocalTime,
    /// The observations have dates but no time of day.
    NoClock,
    /// Moisture is by mass and there is no pressure, so that of sea level was used.
    PressureAssumed,
    /// Pressure levels come without the ground's pressure, so the lowest stands for the ground.
    GroundAssumed,
    /// Its observations are of the surface, while the forecasts are of the layer.
    MixedDepth,
    /// Its one place was taken to be this site of another file, for want of any other.
    SameSite { site: String },
    /// Sites took their observations from its nearest station; the farthest pair is named.
    Paired { count: usize, site: String, station: String, distance_km: f64 },
    /// These of its stations are near no forecast, and were set aside.
    Unmatched { stations: Vec<String> },
}

/// A role's own form leaves out a tag, which postcard cannot do without.
mod role_by_name {
    use serde::de::IntoDeserializer;
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use super::Role;

    pub fn serialize<S: Serializer>(role: &Role, serializer: S) -> Result<S::Ok, S::Error> {
        serde_json::json!(role).as_str().unwrap_or_default().serialize(serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Role, D::Error> {
        Role::deserialize(String::deserialize(deserializer)?.into_deserializer())
    }
}
