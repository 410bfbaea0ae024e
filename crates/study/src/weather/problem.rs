//! Why a fire-weather study has no result.

use chrono::NaiveDate;

use super::{BadSetting, ShardFault, StoredFault, intake};

/// Why a fire-weather study has no result.
#[derive(Clone, Debug, PartialEq)]
pub enum Problem {
    /// A file of forecasts or observations cannot be used.
    Files(intake::Problem),
    /// A calibration or a shard cannot be opened.
    Stored {
        /// Its index among the inputs.
        input: usize,
        /// What is wrong with it.
        fault: StoredFault,
    },
    /// The shards do not make up one study.
    Shards(ShardFault),
    /// A setting cannot be used.
    Setting(BadSetting),
    /// No file holds forecasts.
    NoForecasts {
        /// The newest observation of both wind and deficit, if there is one.
        latest: Option<Observation>,
    },
    /// No run covers the whole daytime of any day.
    NoWholeDay,
    /// No run was issued on the date that was asked for.
    NoSuchRun {
        /// The date that was asked for.
        date: NaiveDate,
        /// The nearest date that has a run.
        nearest: NaiveDate,
    },
    /// The region names a place that the files do not have.
    NoSuchPlace {
        /// The name that was asked for.
        name: String,
        /// The names that there are.
        places: Vec<String>,
    },
}

/// The index at one place and hour.
#[derive(Clone, Debug, PartialEq)]
pub struct Observation {
    /// The date in UTC.
    pub date: NaiveDate,
    /// Wind times deficit, in hPa m/s.
    pub hdw: f32,
    /// Where in the air it was taken.
    pub depth: methods::weather::archive::Depth,
}

impl From<BadSetting> for Problem {
    fn from(setting: BadSetting) -> Self {
        Self::Setting(setting)
    }
}
