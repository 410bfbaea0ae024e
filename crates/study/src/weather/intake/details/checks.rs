//! What a check of the values can have to say.

use methods::weather::archive::Hour;
use serde::{Deserialize, Serialize};

/// Something that was assumed or set aside.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum CheckNotice {
    /// A `column` kept one value for days on end, and `count` such readings were left out.
    /// The `longest` stretch, from its first hour to its last, is at `place`.
    Stuck { column: String, count: usize, place: String, longest: [Hour; 2] },
    /// Each value stands for a day, and was set at that day's afternoon. The columns in `extremes`
    /// are named as the day's highest or lowest.
    Daily { extremes: Vec<String> },
    /// There is one observation a day, at 00 UTC, and nothing says that it stands for the day.
    OnceADay,
    /// In the newest run at `place`, `count` members lack leads that others have, the earliest of
    /// them `first_lead_hours`. Other members stand in for them there.
    MembersLackLeads { count: usize, first_lead_hours: u16, place: String },
}

/// What is wrong with the file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum CheckFault {
    /// Its times state no zone, and as UTC they would make `place` warmest at `solar_hour` by the
    /// sun. They are likely to be `offset_hours` ahead of UTC.
    Zone { place: String, solar_hour: f64, offset_hours: f64 },
    /// A station's `column` keeps one value from start to end.
    NeverChanges { column: String },
}
