//! What a table's network, service or zone can have to say.

use methods::weather::archive::Hour;
use serde::{Deserialize, Serialize};

/// Something that was assumed or set aside.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum NetworkNotice {
    /// The times are local standard time, whose offsets were taken from positions.
    StandardTime { offsets_hours: Vec<f64> },
    /// The times are local solar time, whose offsets were taken from longitudes.
    SolarTime { offsets_hours: Vec<f64> },
    /// So many values failed the network's own checks, and were read as missing.
    Flagged { count: usize, first_row: usize },
    /// So many values come from a model, with which the network fills gaps.
    Modelled { count: usize },
    /// So many lines are no whole records, and were set aside.
    StrayLines { count: usize, first_line: usize },
    /// The members of these models were taken as one ensemble.
    PooledModels { models: Vec<String> },
    /// Of several models that stand for observations, only this one was used.
    FirstModel { model: String },
    /// Columns of earlier runs, up to so many days before, were read as a run for each day.
    PreviousRuns { days: u8 },
    /// These members lack part of the run, and were left out.
    ShortMembers { members: Vec<MemberName> },
    /// These members repeat another model's values, and were left out.
    TwinMembers { members: Vec<MemberName> },
    /// Only the times from the first to the last of `kept` were used, since few members have more.
    RunShortened { kept: [Hour; 2] },
}

/// A member, as Open-Meteo names it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct MemberName {
    /// Its model, where the reply has several.
    pub model: Option<String>,
    /// Its number, which is 0 for the control or a model's only run.
    pub number: u32,
}

/// What is wrong with the file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum NetworkFault {
    /// The `text` that should name a zone names none, or several.
    UnknownZone { text: String },
    /// The times are local standard time, and nothing says where the place is.
    NoPosition,
}
