//! Why the files give no archive.

use methods::weather::archive::Hour;

use super::{Holds, Role, Unit};

/// Why the files give no archive.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// The index of the input at fault.
    pub input: usize,
    /// What is wrong with it.
    pub fault: Fault,
}

/// What is wrong with a file. Rows are counted from 1, as in a spreadsheet.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum Fault {
    /// Its bytes are no table.
    Table(tables::Error),
    /// It is NetCDF or JSON, but cannot be decoded.
    Damaged { detail: String },
    /// It is GRIB, which must be converted first.
    Grib,
    /// It unpacks to more values than can be held.
    TooManyValues { limit_millions: usize },
    /// Its places, times and members hardly ever recur together, so a role must be wrong.
    Scattered,
    /// No column is wind, humidity or temperature.
    NoWeather,
    /// Its weather columns hold no usable value.
    NoValues,
    /// No column says when the values hold.
    NoTime,
    /// Its forecasts have no issue time, and span too long to be one run.
    NoIssueTime,
    /// Its forecasts or observations lack something that no other file supplies.
    Lacks { holds: Holds, need: Need },
    /// A cell cannot be what its column stands for.
    BadCell { row: usize, column: String, text: String, role: Role },
    /// A correction names a column that is not there.
    NoSuchColumn { column: String },
    /// A column's unit is not one that its role can have.
    UnknownUnit { column: String, role: Role, text: String },
    /// Many of a column's values are impossible in its unit; `value` is one of them.
    WrongUnit { column: String, role: Role, unit: Unit, value: f64 },
    /// One place, time and member has several values, so some column's role was missed.
    Repeated { row: Option<usize>, column: String },
    /// It gives other forecasts than an earlier file for the same place and run.
    Contradicts { issued: Hour },
    /// A NetCDF variable runs along a dimension that has no role.
    UnknownDimension { variable: String, dimension: String },
    /// A NetCDF time has a unit or calendar that is not the real world's.
    Calendar { variable: String, text: String },
    /// It is about one place, which could be any of `sites`.
    WhichSite { sites: Vec<String> },
    /// None of its `stations` is at or near any of the forecasts' `sites`.
    NoSharedPlace { stations: Vec<String>, sites: Vec<String> },
    /// A typed line is not a site of these files with a latitude and a longitude.
    BadCoordinates { line: String },
    /// The typed issue time is not a date.
    BadIssueTime { text: String },
    /// The typed offset from UTC is not that of any time zone.
    BadOffset,
}

/// One of the things from which the index is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    /// Wind speed, or both components.
    Wind,
    /// Moisture in any form.
    Humidity,
    /// Temperature, which every form of moisture but the deficit needs.
    Temperature,
}

impl From<tables::Error> for Fault {
    fn from(error: tables::Error) -> Self {
        Self::Table(error)
    }
}

impl Fault {
    pub(super) fn of(self, input: usize) -> Problem {
        Problem { input, fault: self }
    }

    /// Its bytes could not be had.
    pub(super) fn unread(error: std::io::Error) -> Self {
        match error.kind() {
            std::io::ErrorKind::FileTooLarge => {
                tables::Error::TooLarge { limit_megabytes: tables::Limit::LARGE.megabytes }.into()
            }
            _ => Self::damaged(error),
        }
    }

    pub(super) fn damaged(detail: impl ToString) -> Self {
        Self::Damaged { detail: detail.to_string() }
    }
}
