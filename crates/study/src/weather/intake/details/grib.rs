//! What a GRIB file can have to say.

use serde::{Deserialize, Serialize};

/// Something that was assumed or set aside.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum GribNotice {
    /// Means, spreads, extremes or probabilities of these `variables` were set aside.
    Statistics { variables: Vec<String> },
    /// A single forecast beside the ensemble's own control was set aside.
    SingleForecast,
    /// The whole file was set aside. It may have had `statistics` of the weather that is needed.
    NothingNeeded { has_statistics: bool },
}

/// What is wrong with the file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum GribFault {
    /// One `message`, counted from 1, cannot be read.
    Unreadable { message: usize, flaw: GribFlaw },
    /// It holds none of the weather that is needed, though it may have `statistics` of it.
    NothingNeeded { has_statistics: bool },
    /// It has different fields of one `variable` for the same member, level and time.
    Repeated { variable: String },
    /// It is compressed with bzip2, and must be unpacked first.
    Bzip2,
}

/// Why a message cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum GribFlaw {
    /// The file ends within it.
    Truncated,
    /// Its parts do not agree with each other.
    Damaged,
    /// Its grid claims more `points` than any model has.
    HugeGrid { points: u64 },
    /// Its kind of grid is not one that is read.
    UnknownGrid,
    /// Its packing is not one that is read.
    UnknownPacking,
}

impl GribFlaw {
    pub(in crate::weather::intake) fn of(self, message: usize) -> GribFault {
        GribFault::Unreadable { message, flaw: self }
    }
}
