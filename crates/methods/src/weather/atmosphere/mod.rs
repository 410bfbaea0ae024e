//! From what instruments and models report to the two factors of the Hot-Dry-Windy index.

mod layer;
mod moisture;

pub use layer::{Level, extremes};
pub use moisture::{Moisture, saturation_pressure_hpa, standard_pressure_hpa, vpd_hpa};

/// Zero Celsius, in kelvin.
pub const FREEZING_K: f64 = 273.15;
/// Pressure at sea level in the standard atmosphere.
pub const SEA_LEVEL_HPA: f64 = 1013.25;
