//! Variables that wgrib2 and THREDDS made from GRIB, which name a parameter and a level apart.
//!
//! Most of GRIB's levels are not the air near the ground: a temperature at the `surface` is the
//! ground's own, and a wind may be the tropopause's.

use netcdf_reader::NcVariable;

use super::attributes;
use crate::weather::intake::names::{self, HIGHEST_SURFACE_M, Meaning, NamedLevel};
use crate::weather::intake::{Quantity, Role};

/// Marks, in a variable's name, of a summary of an ensemble that is not the weather itself.
const SUMMARIES: [&str; 5] = ["stddev", "std_dev", "spread", "probability", "percentile"];

enum Level {
    Ground,
    /// A height above the ground or a pressure, which a coordinate gives.
    AlongAxis,
    Named(NamedLevel),
    Other,
}

/// What a converted variable means. `None` if neither converter wrote it.
pub fn meaning(variable: &NcVariable) -> Option<Meaning> {
    let (parameter, level) = of_wgrib2(variable).or_else(|| of_thredds(variable))?;
    let name = variable.name.to_lowercase();
    let mut meaning = names::of(&parameter);
    let quantity = meaning.role.quantity().filter(|_| meaning.other_words.is_empty());
    if SUMMARIES.iter().any(|mark| name.contains(mark)) {
        return Some(Meaning::default());
    }
    match (quantity, level) {
        (Some(Quantity::Pressure | Quantity::SurfacePressure), Level::Ground) => {
            meaning.role = Role::Quantity(Quantity::SurfacePressure);
        }
        (Some(quantity), Level::AlongAxis) if !quantity.locates() => {}
        (Some(quantity), Level::Named(level)) if !quantity.locates() => meaning.level = Some(level),
        _ => meaning = Meaning::default(),
    }
    Some(meaning)
}

/// wgrib2 writes `TMP_2maboveground`, with the `level` "2 m above ground".
fn of_wgrib2(variable: &NcVariable) -> Option<(String, Level)> {
    let text = |name| attributes::text(&variable.attributes, name);
    let (level, parameter) = (text("level"), text("long_name"));
    if level.is_empty() || parameter.is_empty() || text("short_name").is_empty() {
        return None;
    }
    let number = |unit| level.strip_suffix(unit)?.trim().parse::<f64>().ok();
    let level = match (number("m above ground"), number("mb")) {
        (Some(metres), _) if metres <= HIGHEST_SURFACE_M => Level::Named(NamedLevel::Surface),
        (Some(metres), _) => Level::Named(NamedLevel::Metres(metres.round() as u32)),
        (_, Some(pressure)) => Level::Named(NamedLevel::Hectopascals(pressure.round() as u32)),
        _ if level == "surface" => Level::Ground,
        // With `-nc_nlev`, levels are a dimension.
        _ if variable.ndim() > 3 => Level::AlongAxis,
        _ => Level::Other,
    };
    Some((parameter, level))
}

/// THREDDS writes `Temperature_isobaric`, with the `long_name` "Temperature @ Isobaric surface".
fn of_thredds(variable: &NcVariable) -> Option<(String, Level)> {
    let description = attributes::text(&variable.attributes, "long_name");
    let name = &variable.name;
    let Some((parameter, level)) = description.split_once(" @ ") else {
        let (parameter, rest) = ["_height_above_ground", "_isobaric"]
            .iter()
            .find_map(|level| name.split_once(level))?;
        let level = if rest.starts_with("_layer") { Level::Other } else { Level::AlongAxis };
        return Some((parameter.to_owned(), level));
    };
    // Others write "Temperature @ 2 m", but do not start the variable's name with the parameter.
    let parameter = parameter.split(" (").next()?;
    if !name.starts_with(&format!("{}_", parameter.replace(' ', "_")))
        || level.starts_with(char::is_numeric)
    {
        return None;
    }
    let level = match level.to_lowercase() {
        level if level.contains("layer") => Level::Other,
        level if level.contains("height level above ground") || level.starts_with("isobaric") => {
            Level::AlongAxis
        }
        level if level.starts_with("ground or water surface") => Level::Ground,
        _ => Level::Other,
    };
    Some((parameter.to_owned(), level))
}
