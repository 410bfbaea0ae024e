//! The parameters and levels from which the index is made.

use crate::weather::intake::names::{HIGHEST_SURFACE_M, NamedLevel};
use crate::weather::intake::{Quantity, Unit};

const JMA: u16 = 34;
const ECMWF: u16 = 98;
/// Versions from here on are a centre's own, with other meanings for the same numbers.
const FIRST_LOCAL_TABLE: u8 = 128;
/// The index takes the lowest 500 m.
const HIGHEST_HEIGHT_M: f64 = 500.0;
/// This is 500 m above ground that is 4,400 m high.
const HIGHEST_LEVEL_HPA: f64 = 550.0;
const LOWEST_LEVEL_HPA: f64 = 1100.0;

/// A parameter's code.
#[derive(Clone, Copy, Debug)]
pub enum Parameter {
    Edition1 { table: u8, number: u8 },
    Edition2 { discipline: u8, category: u8, number: u8 },
}

/// A quantity at a level that an outlook can use.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Variable {
    pub quantity: Quantity,
    pub level: Level,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Ground,
    /// Above the ground.
    Metres(f64),
    Hectopascals(f64),
}

impl Parameter {
    /// `level` is the code of its kind and its value.
    pub fn variable(self, level: (u8, f64), centre: u16) -> Option<Variable> {
        let level = match (self, level) {
            (_, (1, _)) => Some(Level::Ground),
            (Self::Edition1 { .. }, (100, pressure)) => Some(Level::Hectopascals(pressure)),
            (Self::Edition2 { .. }, (100, pressure)) => Some(Level::Hectopascals(pressure / 100.0)),
            (Self::Edition1 { .. }, (105, height)) | (Self::Edition2 { .. }, (103, height)) => {
                Some(Level::Metres(height))
            }
            _ => None,
        };
        let (quantity, height_m) = match self {
            Self::Edition2 { discipline: 0, category, number } => {
                (edition_2_quantity(category, number)?, None)
            }
            Self::Edition2 { .. } => return None,
            Self::Edition1 { table, number } => match (centre, table) {
                (_, ..FIRST_LOCAL_TABLE) | (JMA, 200) => (edition_1_quantity(number)?, None),
                (ECMWF, _) => ecmwf_quantity(table, number)?,
                _ => return None,
            },
        };
        let level = height_m.map(Level::Metres).or(level)?;
        let is_pressure = quantity == Quantity::SurfacePressure;
        let is_usable = match level {
            // A temperature at the ground is the soil's or the sea's, not the air's.
            Level::Ground => is_pressure,
            Level::Metres(height) => !is_pressure && height > 0.0 && height <= HIGHEST_HEIGHT_M,
            Level::Hectopascals(pressure) => {
                !is_pressure && (HIGHEST_LEVEL_HPA..=LOWEST_LEVEL_HPA).contains(&pressure)
            }
        };
        is_usable.then_some(Variable { quantity, level })
    }
}

/// Code table 4.2, for meteorology.
fn edition_2_quantity(category: u8, number: u8) -> Option<Quantity> {
    Some(match (category, number) {
        (0, 0) => Quantity::Temperature,
        (0, 6) => Quantity::DewPoint,
        (1, 0) => Quantity::SpecificHumidity,
        (1, 1) => Quantity::RelativeHumidity,
        (1, 2) => Quantity::MixingRatio,
        (2, 1) => Quantity::Wind,
        (2, 2) => Quantity::WindEast,
        (2, 3) => Quantity::WindNorth,
        (3, 0) => Quantity::SurfacePressure,
        _ => return None,
    })
}

/// The WMO's table 2.
fn edition_1_quantity(number: u8) -> Option<Quantity> {
    Some(match number {
        1 => Quantity::SurfacePressure,
        11 => Quantity::Temperature,
        17 => Quantity::DewPoint,
        32 => Quantity::Wind,
        33 => Quantity::WindEast,
        34 => Quantity::WindNorth,
        51 => Quantity::SpecificHumidity,
        52 => Quantity::RelativeHumidity,
        53 => Quantity::MixingRatio,
        _ => return None,
    })
}

/// ECMWF's tables. Some of their parameters imply a height in metres, and state the ground.
fn ecmwf_quantity(table: u8, number: u8) -> Option<(Quantity, Option<f64>)> {
    Some(match (table, number) {
        (128, 10) => (Quantity::Wind, None),
        (128, 130) => (Quantity::Temperature, None),
        (128, 131) => (Quantity::WindEast, None),
        (128, 132) => (Quantity::WindNorth, None),
        (128, 133) => (Quantity::SpecificHumidity, None),
        (128, 134) => (Quantity::SurfacePressure, None),
        (128, 157) => (Quantity::RelativeHumidity, None),
        (128, 165) => (Quantity::WindEast, Some(10.0)),
        (128, 166) => (Quantity::WindNorth, Some(10.0)),
        (128, 167) => (Quantity::Temperature, Some(2.0)),
        (128, 168) => (Quantity::DewPoint, Some(2.0)),
        (128, 207) => (Quantity::Wind, Some(10.0)),
        (228, 246) => (Quantity::WindEast, Some(100.0)),
        (228, 247) => (Quantity::WindNorth, Some(100.0)),
        (228, 249) => (Quantity::Wind, Some(100.0)),
        _ => return None,
    })
}

impl Variable {
    /// NCEP's abbreviation and the level. All pressure levels go under one name.
    pub fn name(self) -> String {
        let abbreviation = match self.quantity {
            Quantity::Wind => "WIND",
            Quantity::WindEast => "UGRD",
            Quantity::WindNorth => "VGRD",
            Quantity::DewPoint => "DPT",
            Quantity::RelativeHumidity => "RH",
            Quantity::SpecificHumidity => "SPFH",
            Quantity::MixingRatio => "MIXR",
            Quantity::Temperature => "TMP",
            _ => "PRES",
        };
        match self.level {
            Level::Ground => format!("{abbreviation}_surface"),
            Level::Metres(height) => format!("{abbreviation}_{height}m"),
            Level::Hectopascals(_) => format!("{abbreviation}_isobaric"),
        }
    }

    /// The code tables allow each parameter one unit.
    pub fn unit(self) -> Unit {
        match self.quantity {
            Quantity::Wind | Quantity::WindEast | Quantity::WindNorth => Unit::MetresPerSecond,
            Quantity::Temperature | Quantity::DewPoint => Unit::Kelvin,
            Quantity::RelativeHumidity => Unit::Percent,
            Quantity::SpecificHumidity | Quantity::MixingRatio => Unit::KilogramsPerKilogram,
            _ => Unit::Pascals,
        }
    }

    /// The level as a profile knows it.
    pub fn named_level(self) -> NamedLevel {
        match self.level {
            Level::Metres(height) if height > HIGHEST_SURFACE_M => {
                NamedLevel::Metres(height.round() as u32)
            }
            Level::Ground | Level::Metres(_) => NamedLevel::Surface,
            Level::Hectopascals(pressure) => NamedLevel::Hectopascals(pressure.round() as u32),
        }
    }
}
