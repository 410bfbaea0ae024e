//! Lays places out as the cells of a grid or as stations, over coasts and borders.

use atlas::{Atlas, Backdrop, Bounds, Projection};
use figures::{Feature, Geometry, Map, Reading, Shading};
use methods::weather::archive::Position;
use words::{Words, say};

use crate::Context;

/// The least margin around stations, so that even one has some country around it.
const STATION_MARGIN_DEGREES: f64 = 2.5;

/// The shapes of some places and the land around them, ready to be shaded.
pub(super) struct Canvas {
    /// Each mapped place's index, name and shape.
    shapes: Vec<(usize, String, Geometry)>,
    /// Two opposite corners of the view, for stations.
    extent: Option<[figures::Position; 2]>,
    backdrop: Backdrop,
}

impl Canvas {
    /// Places without a position are left out, and without any there is no map.
    pub(super) fn new(places: &[(&str, Option<Position>)], context: Context) -> Option<Self> {
        let located: Vec<(usize, &str, [f64; 2])> = (places.iter().enumerate())
            .filter_map(|(index, &(name, at))| Some((index, name, [at?.longitude, at?.latitude])))
            .collect();
        let points = || located.iter().map(|&(.., point)| point);
        let tight = Bounds::around(points())?;
        let spacing = grid_spacing(points(), tight);
        let bounds = tight.padded(match spacing {
            Some([east, north]) => east.max(north) / 2.0,
            None => STATION_MARGIN_DEGREES
                .max((tight.east - tight.west).max(tight.north - tight.south) / 8.0),
        });

        let projection = Projection::fitting(bounds);
        // A cell on the seam of a world map must not reach round to the other side.
        let reach = if tight.east - tight.west > 300.0 { 179.999 } else { f64::INFINITY };
        let project = |longitude: f64, latitude: f64| {
            projection.project(longitude.clamp(-reach, reach), latitude.clamp(-90.0, 90.0))
        };
        let shape = |[longitude, latitude]: [f64; 2]| match spacing {
            Some([east, north]) => Geometry::Cell(
                [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]]
                    .map(|[x, y]| project(longitude + x * east, latitude + y * north)),
            ),
            None => Geometry::Point(project(longitude, latitude)),
        };
        let corners = [project(bounds.west, bounds.south), project(bounds.east, bounds.north)];
        Some(Self {
            shapes: (located.iter())
                .map(|&(index, name, point)| (index, name.to_owned(), shape(point)))
                .collect(),
            extent: spacing.is_none().then_some(corners),
            backdrop: Atlas::new(|path| context.assets.get(path))
                .backdrop(bounds)
                .unwrap_or_default(),
        })
    }

    /// Draws each cell as its outline around a dot, which leaves the land in view.
    pub(super) fn outlined(mut self) -> Self {
        for (_, _, shape) in &mut self.shapes {
            let Geometry::Cell(corners) = *shape else { continue };
            let middle = [0, 1].map(|axis| corners.iter().map(|at| at[axis]).sum::<f32>() / 4.0);
            *shape = Geometry::Point(middle);
            self.backdrop.outlines.push([&corners[..], &corners[..1]].concat());
            let [least, most] = self.extent.get_or_insert([middle; 2]);
            for (corner, axis) in corners.iter().flat_map(|corner| [(corner, 0), (corner, 1)]) {
                least[axis] = least[axis].min(corner[axis]);
                most[axis] = most[axis].max(corner[axis]);
            }
        }
        self
    }

    /// A map of what `reading` gives for each index among the places. A click picks a place's name.
    pub(super) fn map(&self, shading: Shading, reading: impl Fn(usize) -> Reading) -> Map {
        let features = self.shapes.iter().map(|(index, name, shape)| {
            Feature::new(name, shape.clone(), reading(*index)).pick_key(name)
        });
        let Backdrop { land, outlines } = self.backdrop.clone();
        let map = Map::new(features, shading).land(land).outlines(outlines).sea_masked();
        match self.extent {
            Some([corner, opposite]) => map.extent(corner, opposite),
            None => map,
        }
    }

    /// The credit for the coasts and borders, if any are drawn.
    pub(super) fn credit(&self, words: &Words) -> Option<String> {
        (!self.backdrop.land.is_empty()).then(|| say!(words, "weather-files-map-credit"))
    }
}

/// The steps in longitude and latitude, if the points fill a good part of a regular grid.
fn grid_spacing(
    points: impl Iterator<Item = [f64; 2]> + Clone,
    bounds: Bounds,
) -> Option<[f64; 2]> {
    /// Sites at whole degrees lie on a grid too, but leave most of it empty.
    const LEAST_FILLED: f64 = 0.2;
    const LARGEST_STEP_DEGREES: f64 = 10.0;
    let eastward = |[longitude, _]: [f64; 2]| (longitude - bounds.west + 1e-6).rem_euclid(360.0);
    let (east, columns) = even_step(points.clone().map(eastward).collect())?;
    let (north, rows) = even_step(points.clone().map(|[_, latitude]| latitude).collect())?;
    let count = points.count() as f64;
    (count >= (LEAST_FILLED * columns * rows).max(4.0) && east.max(north) <= LARGEST_STEP_DEGREES)
        .then_some([east, north])
}

/// The step of which all gaps between the values are multiples, and how many lines it makes.
fn even_step(mut values: Vec<f64>) -> Option<(f64, f64)> {
    /// Gaussian latitudes, and rounded coordinates, are not quite even.
    const TOLERANCE: f64 = 0.1;
    values.sort_unstable_by(f64::total_cmp);
    let gaps = || values.windows(2).map(|pair| pair[1] - pair[0]).filter(|&gap| gap > 1e-3);
    let least = gaps().reduce(f64::min)?;
    let steps = |gap: f64| {
        Some((gap / least).round()).filter(|steps| (gap / least - steps).abs() < TOLERANCE)
    };
    let count = gaps().map(steps).sum::<Option<f64>>()?;
    Some((gaps().sum::<f64>() / count, count + 1.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spacing(points: &[[f64; 2]]) -> Option<[f64; 2]> {
        let found = grid_spacing(points.iter().copied(), Bounds::around(points.iter().copied())?)?;
        Some(found.map(|step| (step * 1e3).round() / 1e3))
    }

    #[test]
    fn a_grid_may_have_holes_and_cross_the_date_line() {
        let points = [[179.0, 60.0], [180.0, 60.0], [-179.0, 60.0], [179.0, 60.5], [-179.0, 61.5]];
        assert_eq!(spacing(&points), Some([1.0, 0.5]));
    }

    #[test]
    fn scattered_sites_are_no_grid_even_at_whole_degrees() {
        assert_eq!(spacing(&[[-82.0, 30.0], [-72.0, 43.0]]), None);
        assert_eq!(spacing(&[[-82.0, 30.0], [-81.0, 31.0], [-72.0, 43.0], [-80.0, 37.0]]), None);
        assert_eq!(
            spacing(&[[-105.2, 39.1], [-105.9, 39.4], [-106.3, 40.0], [-104.1, 38.2]]),
            None
        );
    }
}
