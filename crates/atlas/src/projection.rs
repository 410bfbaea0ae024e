//! Equal-area projections of the sphere, so that a map gives every hectare the same ink.

use std::f64::consts::SQRT_2;

const EARTH_RADIUS_KM: f64 = 6371.0;

/// A box wider than this is drawn as part of a world map.
const WIDEST_REGIONAL_DEGREES: f64 = 200.0;

/// Degrees east and north.
pub(crate) type Coordinates = [f64; 2];

/// Kilometres east and north of the projection's centre.
pub type Position = [f32; 2];

/// A box of longitudes and latitudes, in degrees. Across the 180th meridian, `east` exceeds 180.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    /// The least longitude.
    pub west: f64,
    /// The least latitude.
    pub south: f64,
    /// The greatest longitude.
    pub east: f64,
    /// The greatest latitude.
    pub north: f64,
}

impl Bounds {
    /// The narrowest box around points given as `[longitude, latitude]`, if there is any.
    /// Longitudes may run from −180 to 180 or from 0 to 360.
    pub fn around(points: impl IntoIterator<Item = [f64; 2]>) -> Option<Self> {
        // One of the two ways of cutting the globe open leaves the points together.
        let boxes = |[longitude, latitude]: Coordinates| {
            [0.0, 180.0].map(|meridian| {
                let longitude = near_meridian(longitude, meridian);
                Self { west: longitude, south: latitude, east: longitude, north: latitude }
            })
        };
        let join = |[a, b]: [Self; 2], [c, d]: [Self; 2]| [a.union(c), b.union(d)];
        let [atlantic, pacific] = points.into_iter().map(boxes).reduce(join)?;
        let is_pacific = pacific.width() < atlantic.width().min(WIDEST_REGIONAL_DEGREES) - 1e-6;
        Some(if is_pacific { pacific } else { atlantic })
    }

    /// The box with a margin on every side.
    pub fn padded(self, degrees: f64) -> Self {
        Self {
            west: self.west - degrees,
            south: (self.south - degrees).max(-90.0),
            east: self.east + degrees,
            north: (self.north + degrees).min(90.0),
        }
    }

    fn union(self, other: Self) -> Self {
        Self {
            west: self.west.min(other.west),
            south: self.south.min(other.south),
            east: self.east.max(other.east),
            north: self.north.max(other.north),
        }
    }

    fn width(self) -> f64 {
        self.east - self.west
    }

    /// The longer side, in degrees.
    pub(crate) fn size(self) -> f64 {
        self.width().max(self.north - self.south)
    }

    fn centre(self) -> Coordinates {
        [self.west.midpoint(self.east), self.south.midpoint(self.north)]
    }

    pub(crate) fn meets(self, other: Self) -> bool {
        let apart = near_meridian(other.centre()[0] - self.centre()[0], 0.0).abs();
        apart <= self.width().midpoint(other.width())
            && self.south <= other.north
            && other.south <= self.north
    }
}

/// The same longitude, within half a turn of `meridian`.
fn near_meridian(longitude: f64, meridian: f64) -> f64 {
    (longitude - meridian + 180.0).rem_euclid(360.0) + meridian - 180.0
}

/// An equal-area projection with north up: Lambert's azimuthal for a region, and Equal Earth for
/// the world.
///
/// ```
/// use fire_outlook_atlas::{Bounds, Projection};
///
/// let projection = Projection::fitting(Bounds { west: -1.0, south: -1.0, east: 1.0, north: 1.0 });
/// let [east_km, north_km] = projection.project(0.0, 1.0);
/// assert!(east_km == 0.0 && (north_km - 111.2).abs() < 0.1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Projection {
    /// `None` for the world.
    centre: Option<Coordinates>,
}

impl Projection {
    /// The projection that distorts shapes least inside `bounds`.
    pub fn fitting(bounds: Bounds) -> Self {
        Self { centre: (bounds.width() <= WIDEST_REGIONAL_DEGREES).then(|| bounds.centre()) }
    }

    /// Where a point lies on the map.
    pub fn project(&self, longitude: f64, latitude: f64) -> Position {
        let unit = match self.centre {
            Some([meridian, parallel]) => azimuthal(longitude - meridian, latitude, parallel),
            None => equal_earth(longitude, latitude),
        };
        unit.map(|length| (length * EARTH_RADIUS_KM) as f32)
    }

    pub(crate) fn project_all(&self, line: &[Coordinates]) -> Vec<Position> {
        let project = |&[longitude, latitude]: &Coordinates| self.project(longitude, latitude);
        line.iter().map(project).collect()
    }
}

fn azimuthal(longitude: f64, latitude: f64, centre_latitude: f64) -> [f64; 2] {
    let (across, along) = longitude.to_radians().sin_cos();
    let (sine, cosine) = latitude.to_radians().sin_cos();
    let (centre_sine, centre_cosine) = centre_latitude.to_radians().sin_cos();
    let closeness = 1.0 + centre_sine * sine + centre_cosine * cosine * along;
    let stretch = SQRT_2 / closeness.max(1e-9).sqrt();
    [stretch * cosine * across, stretch * (centre_cosine * sine - centre_sine * cosine * along)]
}

fn equal_earth(longitude: f64, latitude: f64) -> [f64; 2] {
    /// The northing as a polynomial in the parametric latitude: each power and its coefficient.
    const TERMS: [(i32, f64); 4] =
        [(1, 1.340_264), (3, -0.081_106), (7, 0.000_893), (9, 0.003_796)];
    /// Chukotka and Fiji stay whole, by running this far past the 180th meridian.
    const OVERHANG_DEGREES: f64 = 11.0;

    let flattening = 3_f64.sqrt() / 2.0;
    let angle = (flattening * latitude.to_radians().sin()).asin();
    let north = TERMS.map(|(power, weight)| weight * angle.powi(power));
    let slope = TERMS.map(|(power, weight)| f64::from(power) * weight * angle.powi(power - 1));
    let longitude =
        if longitude > 180.0 + OVERHANG_DEGREES { longitude - 360.0 } else { longitude };
    [
        longitude.to_radians() * angle.cos() / (flattening * slope.iter().sum::<f64>()),
        north.iter().sum(),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_projections_keep_areas() {
        for centre in [None, Some([-100.0, 45.0])] {
            for [west, south] in [[-100.0, 0.0], [-150.0, 65.0], [-60.0, -30.0]] {
                let ring = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
                let corners = ring.map(|[east, north]| [west + east, south + north]);
                let [a, b, c, d] = Projection { centre }.project_all(&corners)[..] else {
                    unreachable!("four corners went in");
                };
                let mapped = ((c[0] - a[0]) * (d[1] - b[1]) - (d[0] - b[0]) * (c[1] - a[1])) / 2.0;
                let band = (south + 1.0_f64).to_radians().sin() - south.to_radians().sin();
                let true_km2 = EARTH_RADIUS_KM.powi(2) * 1_f64.to_radians() * band;
                assert!((f64::from(mapped) / true_km2 - 1.0).abs() < 1e-3);
            }
        }
    }

    #[test]
    fn a_box_may_cross_the_date_line() {
        let fiji = Bounds::around([[177.0, -18.0], [-179.0, -16.0]]).unwrap();
        assert_eq!((fiji.west, fiji.east), (177.0, 181.0));
        assert!(fiji.meets(Bounds::around([[-179.5, -17.0]]).unwrap()));
        assert!(!fiji.meets(Bounds::around([[170.0, -17.0]]).unwrap()));
        assert_eq!(Bounds::around([[240.0, 40.0]]).unwrap().west, -120.0);
    }
}
