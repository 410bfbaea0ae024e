//! The latitudes and longitudes of a grid that gives only its map's x and y.

use methods::weather::archive::Position;
use netcdf_reader::{NcAttribute, NcVariable};

use super::attributes;
use super::coordinates::{self, Coordinate, MOST_COORDINATES};
use super::dataset::Dataset;
use super::refusal::Refusal;
use crate::weather::intake::Role;
use crate::weather::intake::projection::{Earth, Projection};

/// The globe of NCEP's models, for a mapping that names none.
const USUAL_RADIUS_M: f64 = 6_371_229.0;

/// A projection, and the point on it from which the file counts x and y.
struct Mapping {
    projection: Projection,
    origin: [f64; 2],
}

/// The two coordinates that the file's grid mapping gives, or none if it has no known one.
pub fn coordinates(dataset: &Dataset) -> Result<Vec<Coordinate>, Refusal> {
    let Some((described, [x, y])) = dataset.variables.iter().find_map(|own| parts(own, dataset))
    else {
        return Ok(Vec::new());
    };
    let Some(Mapping { projection, origin }) = Mapping::of(described) else {
        return Ok(Vec::new());
    };
    let is_rotated = matches!(projection, Projection::Rotated(_));
    let on_map =
        |axis: &NcVariable, false_origin: &str, origin: f64| -> Result<Vec<f64>, Refusal> {
            let unit = match attributes::text(&axis.attributes, "units").to_lowercase().as_str() {
                _ if is_rotated => 1.0,
                "m" | "meter" | "meters" | "metre" | "metres" => 1.0,
                "km" | "kilometer" | "kilometers" | "kilometre" | "kilometres" => 1000.0,
                _ => return Ok(Vec::new()),
            };
            let false_origin = attributes::number(described, false_origin).unwrap_or(0.0);
            let numbers = coordinates::numbers(dataset, axis)?.into_iter();
            Ok(numbers.map(|number| (number - false_origin) * unit + origin).collect())
        };
    let columns = on_map(x, "false_easting", origin[0])?;
    let rows = on_map(y, "false_northing", origin[1])?;
    if !(1..=MOST_COORDINATES).contains(&(columns.len() as u64 * rows.len() as u64)) {
        return Ok(Vec::new());
    }

    let (mut latitudes, mut longitudes) = (Vec::new(), Vec::new());
    for &row in &rows {
        for &column in &columns {
            let Position { latitude, longitude } = projection.inverse([column, row]);
            latitudes.push(latitude);
            longitudes.push(longitude.rem_euclid(360.0));
        }
    }
    let dimensions = [&y.dimensions[..], &x.dimensions].concat();
    Ok(vec![
        Coordinate::new(&y.name, Role::Latitude, dimensions.clone(), latitudes),
        Coordinate::new(&x.name, Role::Longitude, dimensions, longitudes),
    ])
}

/// The attributes of a variable's grid mapping, and its axes of x and y.
fn parts<'a>(
    variable: &NcVariable,
    dataset: &'a Dataset,
) -> Option<(&'a [NcAttribute], [&'a NcVariable; 2])> {
    let name = attributes::text(&variable.attributes, "grid_mapping");
    let mapping = dataset.variable(name.split(':').next()?)?;
    let axis = |marks: [&str; 3]| {
        let axes = variable.dimensions.iter().filter_map(|own| dataset.variable(&own.name));
        axes.filter(|axis| axis.is_coordinate_variable()).find(|axis| {
            let text = |name| attributes::text(&axis.attributes, name);
            let names = [axis.name.clone(), text("axis"), text("standard_name")];
            names.iter().any(|name| marks.contains(&name.to_lowercase().as_str()))
        })
    };
    let x = axis(["x", "projection_x_coordinate", "grid_longitude"])?;
    let y = axis(["y", "projection_y_coordinate", "grid_latitude"])?;
    (x.name != y.name).then_some((&mapping.attributes, [x, y]))
}

impl Mapping {
    /// Reads the attributes of the CF conventions' appendix F.
    fn of(described: &[NcAttribute]) -> Option<Self> {
        let number = |name| attributes::number(described, name);
        let parallels = attributes::numbers(described, "standard_parallel");
        let origin_latitude = number("latitude_of_projection_origin");
        let origin_longitude = number("longitude_of_projection_origin");
        let (earth, is_sphere) = earth(described)?;
        let mut origin = [0.0; 2];
        let projection = match attributes::text(described, "grid_mapping_name").as_str() {
            "lambert_conformal_conic" => {
                let longitude = number("longitude_of_central_meridian")?;
                let cone = Projection::lambert(
                    earth,
                    longitude,
                    [*parallels.first()?, *parallels.last()?],
                );
                origin = cone.forward(Position { latitude: origin_latitude?, longitude });
                cone
            }
            "polar_stereographic" => {
                let meridian =
                    number("straight_vertical_longitude_from_pole").or(origin_longitude)?;
                // On a sphere, the scale at the pole is (1 + sin φ)/2 if it is true at φ.
                let of_scale = || {
                    let scale = number("scale_factor_at_projection_origin")?;
                    is_sphere.then(|| libm::asin(2.0 * scale - 1.0).to_degrees())
                };
                let true_latitude = parallels.first().copied().or_else(of_scale)?;
                Projection::polar(earth, meridian, true_latitude, origin_latitude? < 0.0)
            }
            "mercator" => Projection::mercator(earth, origin_longitude?, *parallels.first()?),
            "rotated_latitude_longitude"
                if number("north_pole_grid_longitude").unwrap_or(0.0) == 0.0 =>
            {
                Projection::Rotated(Position {
                    latitude: -number("grid_north_pole_latitude")?,
                    longitude: number("grid_north_pole_longitude")? + 180.0,
                })
            }
            _ => return None,
        };
        Some(Self { projection, origin })
    }
}

/// The earth's figure, and whether it is a sphere.
fn earth(described: &[NcAttribute]) -> Option<(Earth, bool)> {
    let number = |name| attributes::number(described, name);
    let major_m = number("semi_major_axis").or(number("earth_radius")).unwrap_or(USUAL_RADIUS_M);
    let minor_m = match number("inverse_flattening") {
        Some(inverse) if inverse > 0.0 => major_m * (1.0 - 1.0 / inverse),
        _ => number("semi_minor_axis").unwrap_or(major_m),
    };
    let earth = Earth::with_axes(major_m, minor_m);
    earth.is_plausible().then_some((earth, major_m == minor_m))
}
