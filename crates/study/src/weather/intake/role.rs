//! What a column or a NetCDF variable can stand for.

use std::ops::RangeInclusive;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Unit;

/// Something measured or forecast.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub enum Quantity {
    /// Wind speed.
    Wind,
    /// The wind's component towards the east.
    WindEast,
    /// The wind's component towards the north.
    WindNorth,
    /// Vapour pressure deficit.
    Vpd,
    /// Dew point.
    DewPoint,
    /// Relative humidity.
    RelativeHumidity,
    /// Specific humidity.
    SpecificHumidity,
    /// Water vapour mixing ratio.
    MixingRatio,
    /// Air temperature.
    Temperature,
    /// Pressure at the ground.
    SurfacePressure,
    /// The pressure of a level.
    Pressure,
    /// The height of a level.
    Height,
}

impl Quantity {
    /// Every quantity, in the order of declaration.
    pub const ALL: [Self; 12] = [
        Self::Wind,
        Self::WindEast,
        Self::WindNorth,
        Self::Vpd,
        Self::DewPoint,
        Self::RelativeHumidity,
        Self::SpecificHumidity,
        Self::MixingRatio,
        Self::Temperature,
        Self::SurfacePressure,
        Self::Pressure,
        Self::Height,
    ];

    /// The values that the air can have, in the first of the quantity's units.
    pub(super) fn possible(self) -> RangeInclusive<f32> {
        match self {
            Self::Wind => 0.0..=150.0,
            Self::WindEast | Self::WindNorth => -150.0..=150.0,
            // Rounding, and sensors in fog, overshoot saturation a little.
            Self::Vpd => -2.0..=200.0,
            Self::RelativeHumidity => 0.0..=110.0,
            Self::SpecificHumidity | Self::MixingRatio => 0.0..=0.06,
            Self::DewPoint => -130.0..=45.0,
            Self::Temperature => -98.0..=62.0,
            Self::SurfacePressure => 400.0..=1100.0,
            Self::Pressure => 0.0..=1100.0,
            Self::Height => -500.0..=90_000.0,
        }
    }

    /// Whether it says where the air is, rather than what the weather is there.
    pub(super) fn locates(self) -> bool {
        matches!(self, Self::SurfacePressure | Self::Pressure | Self::Height)
    }

    pub(super) fn is_moisture(self) -> bool {
        (Self::Vpd..=Self::MixingRatio).contains(&self)
    }
}

/// What a column or a NetCDF variable stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    /// Nothing that the outlook uses.
    #[default]
    Ignored,
    /// The name of a site.
    Site,
    /// Degrees north.
    Latitude,
    /// Degrees east.
    Longitude,
    /// When the run was issued.
    Issued,
    /// The hour of the run, where its date stands alone.
    IssuedHour,
    /// When the values hold.
    Valid,
    /// The time from issue to validity.
    Lead,
    /// The year of a date that is spread over columns.
    Year,
    /// The month of such a date.
    Month,
    /// The day of such a date.
    Day,
    /// The time of day, where the date stands alone.
    Clock,
    /// The ensemble member.
    Member,
    /// Whether the row is observed or forecast.
    RowKind,
    /// The name of the quantity that the row holds.
    Variable,
    /// The unit of that quantity.
    Unit,
    /// The value of that quantity.
    Value,
    /// Values of one quantity.
    #[serde(untagged)]
    Quantity(Quantity),
}

impl Role {
    /// Every role, in the order in which to offer them.
    pub fn all() -> impl Iterator<Item = Self> {
        [
            Self::Ignored,
            Self::Site,
            Self::Latitude,
            Self::Longitude,
            Self::Issued,
            Self::IssuedHour,
            Self::Valid,
            Self::Lead,
            Self::Year,
            Self::Month,
            Self::Day,
            Self::Clock,
            Self::Member,
            Self::RowKind,
            Self::Variable,
            Self::Unit,
            Self::Value,
        ]
        .into_iter()
        .chain(Quantity::ALL.map(Self::Quantity))
    }

    /// The units it may come in. Values are converted to the first.
    pub fn units(self) -> &'static [Unit] {
        use {Quantity::*, Unit::*};
        match self {
            Self::Lead => &[Hours, Days, Minutes, Seconds, Nanoseconds],
            Self::Quantity(Wind | WindEast | WindNorth) => {
                &[MetresPerSecond, KilometresPerHour, MilesPerHour, Knots]
            }
            Self::Quantity(Vpd | SurfacePressure | Pressure) => {
                &[Hectopascals, Kilopascals, Pascals, InchesOfMercury]
            }
            Self::Quantity(Temperature | DewPoint) => &[Celsius, Fahrenheit, Kelvin],
            Self::Quantity(RelativeHumidity) => &[Percent, Fraction],
            Self::Quantity(SpecificHumidity | MixingRatio) => {
                &[KilogramsPerKilogram, GramsPerKilogram]
            }
            Self::Quantity(Height) => &[Metres, Feet, Geopotential],
            _ => &[],
        }
    }

    /// The quantity, if the role is to hold one.
    pub fn quantity(self) -> Option<Quantity> {
        match self {
            Self::Quantity(quantity) => Some(quantity),
            _ => None,
        }
    }

    /// Whether it holds values, which may be observed or forecast.
    pub fn holds_values(self) -> bool {
        matches!(self, Self::Quantity(_) | Self::Value)
    }
}
