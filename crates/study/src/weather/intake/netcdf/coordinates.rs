//! The variables that say where, when and whose the values are.

use chrono::{NaiveDate, NaiveDateTime, NaiveTime};
use netcdf_reader::{NcDimension, NcFile, NcType, NcVariable};

use super::variables::{attribute, is_level};
use crate::weather::intake::columns::Column;
use crate::weather::intake::store::Minute;
use crate::weather::intake::{Fault, Role, Unit, names};

/// More places or times than any archive that fits in memory has.
const MOST_COORDINATES: u64 = 20_000_000;

/// A coordinate's values. Times are hours since 1970 and leads are hours; a gap is NaN.
pub struct Coordinate {
    /// The variable's name and index, unless it is a dimension that has none.
    pub variable: Option<(String, usize)>,
    pub role: Role,
    pub dimensions: Vec<NcDimension>,
    pub numbers: Vec<f64>,
    /// The names of sites or members, where they have any.
    pub texts: Vec<String>,
}

pub fn read(
    file: &NcFile,
    variables: &[NcVariable],
    columns: &[Column],
) -> Result<Vec<Coordinate>, Fault> {
    use Role::*;
    let mut coordinates = Vec::new();
    for (variable, column) in variables.iter().zip(columns) {
        if matches!(column.role(), Site | Latitude | Longitude | Issued | Valid | Lead | Member)
            || is_level(variable, column)
        {
            coordinates.push(coordinate(file, variable, column)?);
        }
    }
    // A dimension of members or of stations needs no variable.
    for dimension in file.dimensions().map_err(Fault::damaged)? {
        let role = names::of(&dimension.name).role;
        let describes = |known: &Coordinate| known.dimensions.contains(dimension);
        if matches!(role, Member | Site)
            && dimension.size <= MOST_COORDINATES
            && !coordinates.iter().any(describes)
        {
            let numbers = (1..=dimension.size).map(|number| number as f64).collect();
            let dimensions = vec![dimension.clone()];
            coordinates.push(Coordinate {
                variable: None,
                role,
                dimensions,
                numbers,
                texts: Vec::new(),
            });
        }
    }
    Ok(coordinates)
}

fn coordinate(file: &NcFile, variable: &NcVariable, column: &Column) -> Result<Coordinate, Fault> {
    if variable.num_elements().map_err(Fault::damaged)? > MOST_COORDINATES {
        return Err(super::too_many_values());
    }
    let (name, role) = (&variable.name, column.role());
    let mut dimensions = variable.dimensions.clone();
    let mut texts = Vec::new();
    let mut numbers: Vec<f64> = if matches!(variable.dtype, NcType::Char | NcType::String) {
        if variable.dtype == NcType::Char {
            dimensions.pop();
        }
        texts = file.read_variable_as_strings(name).map_err(Fault::damaged)?;
        let number = |(index, text): (usize, &String)| match role {
            Role::Issued | Role::Valid => time_hours(text).unwrap_or(f64::NAN),
            Role::Site | Role::Member => index as f64,
            _ => text.trim().parse().unwrap_or(f64::NAN),
        };
        texts.iter().enumerate().map(number).collect()
    } else {
        file.read_variable_unpacked_masked(name).map_err(Fault::damaged)?.iter().copied().collect()
    };

    let (unit, origin) = match role {
        Role::Lead => (column.meaning.unit.unwrap_or(Unit::Hours), 0.0),
        Role::Issued | Role::Valid if texts.is_empty() => time_scale(variable)?,
        _ => (Unit::Hours, 0.0),
    };
    numbers.iter_mut().for_each(|number| *number = origin + unit.convert(*number));
    Ok(Coordinate {
        variable: Some((name.clone(), column.index())),
        role,
        dimensions,
        numbers,
        texts,
    })
}

/// The unit and origin in `hours since 2019-09-01`.
fn time_scale(variable: &NcVariable) -> Result<(Unit, f64), Fault> {
    const REAL_CALENDARS: [&str; 3] = ["standard", "gregorian", "proleptic_gregorian"];
    let fault = |text| Fault::Calendar { variable: variable.name.clone(), text };
    let calendar =
        attribute(variable, "calendar").unwrap_or_else(|| "standard".into()).to_lowercase();
    if !REAL_CALENDARS.contains(&calendar.as_str()) {
        return Err(fault(calendar));
    }
    let units = attribute(variable, "units").unwrap_or_default();
    let scale = units.split_once(" since ").and_then(|(unit, origin)| {
        // The standard calendar is Julian before 1582, and its year 1 began two days earlier.
        let is_julian = calendar != "proleptic_gregorian"
            && origin.trim_start_matches([' ', '0']).starts_with("1-");
        let shift_hours = if is_julian { -48.0 } else { 0.0 };
        Some((Unit::spelled(unit, Role::Lead.units())?, time_hours(origin)? + shift_hours))
    });
    scale.ok_or_else(|| fault(units))
}

/// Hours since 1970, of a time such as `2019-9-1`, `2019-09-01T12:00:00Z` or `… 12:00 -6:00`.
fn time_hours(text: &str) -> Option<f64> {
    let (date, rest) = NaiveDate::parse_and_remainder(text.trim(), "%Y-%m-%d").ok()?;
    let rest = rest.trim_start_matches(['T', '_', ' ']).trim_end_matches(['Z', 'U', 'T', 'C', ' ']);
    let (clock, zone) = rest.split_at(rest.find(['+', '-']).unwrap_or(rest.len()));
    let hours = |text: &str| {
        let parts = text.trim().split(':').filter(|part| !part.is_empty());
        parts
            .zip([1.0, 60.0, 3600.0])
            .map(|(part, per_hour)| Some(part.parse::<f64>().ok()?.abs() / per_hour))
            .sum::<Option<f64>>()
    };
    let zone_hours = hours(zone).filter(|&hours| hours <= 14.0)?
        * if zone.starts_with('-') { -1.0 } else { 1.0 };
    let midnight: NaiveDateTime = date.and_time(NaiveTime::MIN);
    Some(midnight.and_utc().timestamp() as f64 / 3600.0 + hours(clock)? - zone_hours)
}

/// The minute so many hours after the start of 1970.
pub fn minute(hours: f64) -> Option<Minute> {
    Minute::ORIGIN.after_hours(hours)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn origins_read_with_and_without_clock_and_zone() {
        for text in [
            "1970-1-2 6",
            "1970-01-02T06:00:00Z",
            "1970-01-02 00:00:0.0 -6:00",
            "1970-01-02 07:30+01:30",
        ] {
            assert_eq!(time_hours(text), Some(30.0), "{text}");
        }
        assert_eq!(time_hours("1970-01-02"), Some(24.0));
        assert_eq!(time_hours("the flood"), None);
    }
}
