//! What a NetCDF file can have to say.

use serde::{Deserialize, Serialize};

/// Something that was assumed or set aside.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum NetCdfNotice {
    /// Some of a `variable`'s values lie outside the range that it calls valid, and became gaps.
    OutsideValidRange { variable: String },
}

/// What is wrong with the file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum NetCdfFault {
    /// Its values have a compression of this `name`, which is not read.
    Compression { name: String },
    /// A `variable` of time has a calendar of this `name`, whose dates are not the real ones.
    Calendar { variable: String, name: String },
    /// A `variable` of time names a `zone` that is unknown, or that several zones share.
    Zone { variable: String, zone: String },
    /// Its grid runs along two `axes`, the rows' and the columns', with no latitudes or longitudes.
    NoLatitudes { axes: [String; 2] },
    /// It holds an ensemble's mean or spread.
    NoMember,
}
