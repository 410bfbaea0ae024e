//! The windiest and the driest air in the lowest 500 m.

use super::{FREEZING_K, Moisture, saturation_pressure_hpa, standard_pressure_hpa, vpd_hpa};
use crate::weather::archive::Depth;

const LAYER_DEPTH_M: f64 = 500.0;
/// The gas constant of dry air over its heat capacity, R / cp.
const POISSON_EXPONENT: f64 = 2.0 / 7.0;
/// The gas constant of dry air over gravity, R / g.
const SCALE_HEIGHT_M_PER_K: f64 = 29.27;
/// Stands in for a missing temperature when only a thickness is wanted.
const STANDARD_TEMPERATURE_C: f64 = 15.0;

/// One level of a profile. Anything may be NaN, but a level needs a height or a pressure.
#[derive(Clone, Copy, Debug)]
pub struct Level {
    /// Height above the sea or above the ground, the same for the whole profile.
    pub height_m: f64,
    /// Air pressure.
    pub pressure_hpa: f64,
    /// Air temperature.
    pub temperature_c: f64,
    /// Water vapour.
    pub moisture: Moisture,
    /// Wind speed.
    pub wind_ms: f64,
}

/// The largest wind and, separately, the largest deficit in the lowest 500 m, as `[m/s, hPa]`;
/// or, for [`Depth::Surface`], those of the lowest level alone.
///
/// Each level is first brought down to the ground dry-adiabatically with its specific humidity
/// kept: T₀ = T (p₀/p)^(R/cp) and e₀ = e p₀/p. The ground is the lowest level that has any
/// weather. Levels whose pressure is above `ground_pressure_hpa`, which may be NaN, are a model's
/// extrapolation into the terrain and are left out. Missing heights or pressures follow from the
/// hypsometric equation. A factor that no level has is NaN.
pub fn extremes(levels: &[Level], ground_pressure_hpa: f64, depth: Depth) -> [f64; 2] {
    let depth_m = match depth {
        Depth::Surface => 0.0,
        Depth::Layer => LAYER_DEPTH_M,
    };
    let underground = |level: &Level| level.pressure_hpa > ground_pressure_hpa;
    let in_the_air = || levels.iter().filter(|level| level.has_weather() && !underground(level));
    let by_pressure = in_the_air().filter(|level| level.pressure_hpa.is_finite());
    let by_height = in_the_air().filter(|level| level.height_m.is_finite());
    let lowest = if by_pressure.clone().count() >= by_height.clone().count() {
        by_pressure.max_by(|a, b| a.pressure_hpa.total_cmp(&b.pressure_hpa))
    } else {
        by_height.min_by(|a, b| a.height_m.total_cmp(&b.height_m))
    };
    let Some(mut ground) = lowest.copied() else {
        return [f64::NAN; 2];
    };
    if ground.pressure_hpa.is_nan() {
        ground.pressure_hpa = or(ground_pressure_hpa, standard_pressure_hpa(ground.height_m));
    }

    in_the_air().fold([f64::NAN; 2], |[wind, deficit], level| {
        let (rise_m, pressure_hpa) = level.above(&ground);
        if rise_m <= depth_m {
            let brought_down = level.deficit_brought_down(pressure_hpa, ground.pressure_hpa);
            [wind.max(level.wind_ms), deficit.max(brought_down)]
        } else {
            [wind, deficit]
        }
    })
}

impl Level {
    fn has_weather(&self) -> bool {
        let given_deficit = matches!(self.moisture, Moisture::Deficit(value) if !value.is_nan());
        given_deficit || !self.temperature_c.is_nan() || !self.wind_ms.is_nan()
    }

    /// This level's height above the ground and its pressure, each from the other if need be.
    fn above(&self, ground: &Self) -> (f64, f64) {
        let mean_c = (self.temperature_c + ground.temperature_c) / 2.0;
        let scale_m = SCALE_HEIGHT_M_PER_K * (or(mean_c, STANDARD_TEMPERATURE_C) + FREEZING_K);
        let thickness_m = scale_m * libm::log(ground.pressure_hpa / self.pressure_hpa);
        let rise_m = or(self.height_m - ground.height_m, thickness_m);
        let implied_hpa = ground.pressure_hpa * libm::exp(-rise_m / scale_m);
        (rise_m, or(self.pressure_hpa, implied_hpa))
    }

    fn deficit_brought_down(&self, pressure_hpa: f64, ground_hpa: f64) -> f64 {
        if self.temperature_c.is_nan() {
            // A deficit given without its temperature can only be taken as it is.
            return vpd_hpa(self.moisture, f64::NAN, pressure_hpa);
        }
        let compression = ground_hpa / pressure_hpa;
        let warmed_k = (self.temperature_c + FREEZING_K) * libm::pow(compression, POISSON_EXPONENT);
        let vapour_hpa = self.moisture.vapour_pressure_hpa(self.temperature_c, pressure_hpa);
        (saturation_pressure_hpa(warmed_k - FREEZING_K) - vapour_hpa * compression)
            .clamp(0.0, f64::INFINITY)
    }
}

fn or(value: f64, fallback: f64) -> f64 {
    if value.is_nan() { fallback } else { value }
}

#[cfg(test)]
mod tests {
    use super::*;
    use approx::assert_abs_diff_eq;

    fn profile() -> Vec<Level> {
        [
            (1000.0, 900.0, 30.0, 5.0, 3.0),
            (1200.0, 880.0, 28.0, 4.0, 9.0),
            (1400.0, 860.0, 28.0, 0.0, 6.0),
            (1700.0, 831.0, 29.0, -20.0, 25.0),
        ]
        .map(|(height_m, pressure_hpa, temperature_c, dew_point, wind_ms)| Level {
            height_m,
            pressure_hpa,
            temperature_c,
            moisture: Moisture::DewPoint(dew_point),
            wind_ms,
        })
        .to_vec()
    }

    #[test]
    fn wind_and_deficit_come_from_different_levels_below_500_m() {
        // The third level reaches the ground at 31.94 °C with 6.40 hPa of vapour.
        let [wind, deficit] = extremes(&profile(), f64::NAN, Depth::Layer);
        assert_eq!(wind, 9.0);
        assert_abs_diff_eq!(deficit, 41.01, epsilon = 0.02);
    }

    #[test]
    fn heights_alone_or_pressures_alone_give_the_same_layer() {
        let strip: [fn(&mut Level); 2] =
            [|level| level.height_m = f64::NAN, |level| level.pressure_hpa = f64::NAN];
        for strip in strip {
            let mut levels = profile();
            levels.reverse();
            levels.iter_mut().for_each(strip);
            let [wind, deficit] = extremes(&levels, f64::NAN, Depth::Layer);
            assert_eq!(wind, 9.0);
            assert_abs_diff_eq!(deficit, 41.01, epsilon = 0.1);
        }
    }

    #[test]
    fn levels_inside_the_terrain_are_left_out() {
        assert_eq!(extremes(&profile(), 865.0, Depth::Layer)[0], 25.0);
        assert!(extremes(&profile(), 700.0, Depth::Layer)[0].is_nan());
    }
}
