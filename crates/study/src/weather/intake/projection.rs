//! Between positions on the earth and a grid's own coordinates.
//!
//! The three maps are conformal, so all follow from the isometric latitude ψ, which is Mercator's
//! northing on a globe of radius one. Lambert's cone puts a point at a distance of F exp(−nψ) from
//! its apex, and turns it by n times its longitude. The polar stereographic map is the cone with
//! n = ±1. These are the formulas of Snyder, *Map Projections: A Working Manual* (1987), whose t is
//! exp(−ψ).

use libm::{asin, asinh, atan, atan2, atanh, cos, exp, hypot, log, sin, sinh, tan};
use methods::weather::archive::Position;

#[derive(Clone, Copy)]
pub struct Earth {
    radius_m: f64,
    eccentricity: f64,
}

impl Earth {
    /// The first shape of both editions.
    pub const SPHERE: Self = Self { radius_m: 6_367_470.0, eccentricity: 0.0 };
    /// Axes of 6,378,160 and 6,356,775 m.
    pub const IAU_1965: Self = Self { radius_m: 6_378_160.0, eccentricity: 0.081_819_644 };

    pub fn with_axes(major_m: f64, minor_m: f64) -> Self {
        Self { radius_m: major_m, eccentricity: (1.0 - (minor_m / major_m).powi(2)).sqrt() }
    }

    pub fn is_plausible(self) -> bool {
        (6.3e6..6.4e6).contains(&self.radius_m) && self.eccentricity < 0.1
    }

    fn isometric(self, latitude: f64) -> f64 {
        let latitude = latitude.to_radians();
        asinh(tan(latitude)) - self.flattening_term(latitude)
    }

    /// The inverse of [`Self::isometric`]. Each round gains a factor of 150, the first being exact
    /// on a sphere.
    fn latitude(self, isometric: f64) -> f64 {
        let rounds = if self.eccentricity == 0.0 { 0 } else { 4 };
        let mut latitude = atan(sinh(isometric));
        for _ in 0..rounds {
            latitude = atan(sinh(isometric + self.flattening_term(latitude)));
        }
        latitude.to_degrees()
    }

    fn flattening_term(self, latitude_radians: f64) -> f64 {
        self.eccentricity * atanh(self.eccentricity * sin(latitude_radians))
    }

    fn parallel_radius_m(self, latitude: f64) -> f64 {
        let latitude = latitude.to_radians();
        self.radius_m * cos(latitude) / (1.0 - (self.eccentricity * sin(latitude)).powi(2)).sqrt()
    }
}

#[derive(Clone, Copy)]
pub enum Projection {
    /// Degrees of longitude and latitude.
    Geographic,
    /// The same on a globe whose south pole has been moved here.
    Rotated(Position),
    /// Metres east of a meridian, and north of the equator.
    Mercator { earth: Earth, meridian: f64, scale_m: f64 },
    /// Metres from the apex. `cone` is n and `scale_m` is F; both are negative in the south.
    Conic { earth: Earth, meridian: f64, cone: f64, scale_m: f64 },
}

impl Projection {
    pub fn mercator(earth: Earth, meridian: f64, true_latitude: f64) -> Self {
        Self::Mercator { earth, meridian, scale_m: earth.parallel_radius_m(true_latitude) }
    }

    /// A cone that cuts the earth at two parallels, or touches it at one.
    pub fn lambert(earth: Earth, meridian: f64, [one, other]: [f64; 2]) -> Self {
        let cone = if (one - other).abs() < 1e-6 {
            sin(one.to_radians())
        } else {
            log(earth.parallel_radius_m(one) / earth.parallel_radius_m(other))
                / (earth.isometric(other) - earth.isometric(one))
        };
        Self::conic(earth, meridian, cone, one)
    }

    pub fn polar(earth: Earth, meridian: f64, true_latitude: f64, is_southern: bool) -> Self {
        let cone = if is_southern { -1.0 } else { 1.0 };
        Self::conic(earth, meridian, cone, cone * true_latitude.abs())
    }

    fn conic(earth: Earth, meridian: f64, cone: f64, true_latitude: f64) -> Self {
        let distance_m = earth.parallel_radius_m(true_latitude) / cone;
        let scale_m = distance_m * exp(cone * earth.isometric(true_latitude));
        Self::Conic { earth, meridian, cone, scale_m }
    }

    /// The length of x after which it is back at the same meridian, where it ever is.
    pub fn circumference(&self) -> Option<f64> {
        match self {
            Self::Geographic | Self::Rotated(_) => Some(360.0),
            Self::Mercator { scale_m, .. } => Some(std::f64::consts::TAU * scale_m),
            Self::Conic { .. } => None,
        }
    }

    pub fn forward(&self, Position { latitude, longitude }: Position) -> [f64; 2] {
        let from = |meridian: f64| (longitude - meridian + 180.0).rem_euclid(360.0) - 180.0;
        match *self {
            Self::Geographic => [longitude, latitude],
            Self::Rotated(pole) => tilt([from(pole.longitude), latitude], -(90.0 + pole.latitude)),
            Self::Mercator { earth, meridian, scale_m } => {
                [scale_m * from(meridian).to_radians(), scale_m * earth.isometric(latitude)]
            }
            Self::Conic { earth, meridian, cone, scale_m } => {
                let distance_m = scale_m * exp(-cone * earth.isometric(latitude));
                let turn = cone * from(meridian).to_radians();
                [distance_m * sin(turn), -distance_m * cos(turn)]
            }
        }
    }

    pub fn inverse(&self, [x, y]: [f64; 2]) -> Position {
        let [longitude, latitude] = match *self {
            Self::Geographic => [x, y],
            Self::Rotated(pole) => {
                let [eastward, latitude] = tilt([x, y], 90.0 + pole.latitude);
                [pole.longitude + eastward, latitude]
            }
            Self::Mercator { earth, meridian, scale_m } => {
                [meridian + (x / scale_m).to_degrees(), earth.latitude(y / scale_m)]
            }
            Self::Conic { earth, meridian, cone, scale_m } => {
                let turn = atan2(x * cone.signum(), -y * cone.signum());
                let isometric = -log(hypot(x, y) / scale_m.abs()) / cone;
                [meridian + (turn / cone).to_degrees(), earth.latitude(isometric)]
            }
        };
        Position { latitude, longitude }
    }
}

/// Turns the globe so that the point at 0° 0° moves north along its meridian by so many degrees.
fn tilt([longitude, latitude]: [f64; 2], degrees: f64) -> [f64; 2] {
    let [longitude, latitude, angle] = [longitude, latitude, degrees].map(f64::to_radians);
    let [x, y, z] = [cos(latitude) * cos(longitude), cos(latitude) * sin(longitude), sin(latitude)];
    let (x, z) = (x * cos(angle) - z * sin(angle), x * sin(angle) + z * cos(angle));
    [atan2(y, x), asin(z.clamp(-1.0, 1.0))].map(f64::to_degrees)
}
