//! Vapour pressure and its deficit.

/// The molar mass of water over that of dry air.
const MASS_RATIO: f64 = 0.622;

/// The water vapour in air, in any usual form.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Moisture {
    /// The vapour pressure deficit itself, in hPa.
    Deficit(f64),
    /// The dew point, in °C.
    DewPoint(f64),
    /// Relative humidity over water, in percent.
    Relative(f64),
    /// Specific humidity: kg of vapour in a kg of moist air.
    Specific(f64),
    /// The mixing ratio: kg of vapour to a kg of dry air.
    MixingRatio(f64),
}

impl Moisture {
    /// The vapour pressure in hPa. Only the two forms by mass use `pressure_hpa`.
    pub fn vapour_pressure_hpa(self, temperature_c: f64, pressure_hpa: f64) -> f64 {
        match self {
            Self::Deficit(deficit) => saturation_pressure_hpa(temperature_c) - deficit,
            Self::DewPoint(dew_point) => saturation_pressure_hpa(dew_point),
            Self::Relative(percent) => saturation_pressure_hpa(temperature_c) * percent / 100.0,
            Self::Specific(share) => {
                share * pressure_hpa / (MASS_RATIO + (1.0 - MASS_RATIO) * share)
            }
            Self::MixingRatio(ratio) => ratio * pressure_hpa / (MASS_RATIO + ratio),
        }
    }
}

/// Saturation vapour pressure over water by Bolton's formula, 6.112 exp(17.67 T / (T + 243.5)).
pub fn saturation_pressure_hpa(temperature_c: f64) -> f64 {
    6.112 * libm::exp(17.67 * temperature_c / (temperature_c + 243.5))
}

/// Pressure in the standard atmosphere at a height above the sea.
pub fn standard_pressure_hpa(elevation_m: f64) -> f64 {
    super::SEA_LEVEL_HPA * libm::pow(1.0 - 2.255_77e-5 * elevation_m, 5.255_88)
}

/// The vapour pressure deficit: zero in supersaturated air, NaN if what it needs is NaN.
///
/// ```
/// use fire_outlook_methods::weather::atmosphere::{Moisture, vpd_hpa};
///
/// let deficit = vpd_hpa(Moisture::Relative(25.0), 30.0, 1000.0);
/// assert!((deficit - 31.84).abs() < 0.01);
/// ```
pub fn vpd_hpa(moisture: Moisture, temperature_c: f64, pressure_hpa: f64) -> f64 {
    let deficit = match moisture {
        Moisture::Deficit(deficit) => deficit,
        Moisture::Relative(percent) => {
            saturation_pressure_hpa(temperature_c) * (1.0 - percent / 100.0)
        }
        _ => {
            saturation_pressure_hpa(temperature_c)
                - moisture.vapour_pressure_hpa(temperature_c, pressure_hpa)
        }
    };
    // Unlike `max`, this keeps a gap a gap.
    deficit.clamp(0.0, f64::INFINITY)
}

#[cfg(test)]
mod tests {
    use super::*;
    use approx::assert_abs_diff_eq;

    #[test]
    fn every_form_of_the_same_air_gives_one_deficit() {
        // Air at 30 °C and 900 hPa that holds 12.272 hPa of vapour.
        for moisture in [
            Moisture::Deficit(30.184),
            Moisture::DewPoint(10.0),
            Moisture::Relative(28.905),
            Moisture::Specific(0.008_525),
            Moisture::MixingRatio(0.008_598),
        ] {
            assert_abs_diff_eq!(vpd_hpa(moisture, 30.0, 900.0), 30.184, epsilon = 0.002);
        }
    }

    #[test]
    fn supersaturation_is_no_deficit_and_a_gap_stays_a_gap() {
        assert_eq!(vpd_hpa(Moisture::Relative(102.0), 5.0, f64::NAN), 0.0);
        assert!(vpd_hpa(Moisture::Relative(50.0), f64::NAN, 1000.0).is_nan());
    }
}
