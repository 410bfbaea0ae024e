//! The unit that the reader sees wind in.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The units that the reader has picked.
#[derive(Clone, Copy, Default, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Units {
    /// The unit in which wind is shown. The JSON's numbers are always in m/s.
    pub wind: WindUnit,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub enum WindUnit {
    #[default]
    #[serde(rename = "m/s")]
    MetresASecond,
    #[serde(rename = "km/h")]
    KilometresAnHour,
    #[serde(rename = "mph")]
    MilesAnHour,
}

impl WindUnit {
    pub const ALL: [Self; 3] = [Self::MetresASecond, Self::KilometresAnHour, Self::MilesAnHour];

    pub fn symbol(self) -> &'static str {
        match self {
            Self::MetresASecond => "m/s",
            Self::KilometresAnHour => "km/h",
            Self::MilesAnHour => "mph",
        }
    }

    /// How many of it one metre a second is.
    pub fn factor(self) -> f64 {
        match self {
            Self::MetresASecond => 1.0,
            Self::KilometresAnHour => 3.6,
            Self::MilesAnHour => 3600.0 / 1609.344,
        }
    }
}
