//! The variables that say where, when and whose the values are.

use std::ops::Range;

use netcdf_reader::{NcDimension, NcType, NcVariable};

use super::calendar::{self, Calendar, Stamp};
use super::dataset::{self, Dataset};
use super::packing::Packing;
use super::refusal::Refusal;
use super::times::{Clock, Days};
use super::{attributes, meaning};
use crate::weather::intake::columns::Column;
use crate::weather::intake::draft::Draft;
use crate::weather::intake::{Role, names, settings};

/// More places or times than any archive that fits in memory has.
pub const MOST_COORDINATES: u64 = 20_000_000;

/// A coordinate's values. Times are hours since 1970 and leads are hours; a gap is NaN.
pub struct Coordinate {
    /// The name of its variable or dimension.
    pub name: String,
    /// The index of its variable, if it has one.
    pub variable: Option<usize>,
    pub role: Role,
    pub dimensions: Vec<NcDimension>,
    pub numbers: Vec<f64>,
    /// The names of sites or members, where they have any.
    pub texts: Vec<String>,
    /// Present for times that are whole days apart.
    pub days: Option<Days>,
}

impl Coordinate {
    pub fn new(name: &str, role: Role, dimensions: Vec<NcDimension>, numbers: Vec<f64>) -> Self {
        let name = name.to_owned();
        Self { name, variable: None, role, dimensions, numbers, texts: Vec::new(), days: None }
    }

    /// Its largest number, or NaN if it has only gaps.
    pub fn largest(&self) -> f64 {
        self.numbers.iter().copied().fold(f64::NAN, f64::max)
    }
}

pub fn read(
    dataset: &Dataset,
    columns: &[Column],
    draft: &mut Draft,
) -> Result<Vec<Coordinate>, Refusal> {
    let mut coordinates = Vec::new();
    for (variable, column) in dataset.variables.iter().zip(columns) {
        if meaning::is_coordinate(variable, column) {
            coordinates.push(as_written(dataset, variable, column)?);
        }
    }
    date(&mut coordinates, dataset, draft)?;
    // A dimension of members or of stations needs no variable.
    for dimension in &dataset.dimensions {
        let role = names::of(&dimension.name).role;
        let describes = |known: &Coordinate| known.dimensions.contains(dimension);
        if matches!(role, Role::Member | Role::Site)
            && dimension.size <= MOST_COORDINATES
            && !coordinates.iter().any(describes)
        {
            let numbers = (1..=dimension.size).map(|number| number as f64).collect();
            coordinates.push(Coordinate::new(
                &dimension.name,
                role,
                vec![dimension.clone()],
                numbers,
            ));
        }
    }
    let has_issue = coordinates.iter().any(|coordinate| coordinate.role == Role::Issued);
    if !has_issue && draft.settings.issued.is_none() {
        let issue = issue_in_attributes(dataset);
        coordinates
            .extend(issue.map(|hours| Coordinate::new("", Role::Issued, Vec::new(), vec![hours])));
    }
    Ok(coordinates)
}

/// All of a variable's numbers.
pub fn numbers(dataset: &Dataset, variable: &NcVariable) -> Result<Vec<f64>, Refusal> {
    numbers_in(dataset, variable, &whole(variable))
}

fn numbers_in(
    dataset: &Dataset,
    variable: &NcVariable,
    block: &[Range<usize>],
) -> Result<Vec<f64>, Refusal> {
    check_size(block)?;
    let mut packing = Packing::of(variable, None);
    // Subsetting and shifting a grid often leave its axes with a range that no longer holds.
    if variable.is_coordinate_variable() {
        packing.allow_any_value();
    }
    dataset.numbers(variable, block, &mut packing)
}

fn whole(variable: &NcVariable) -> Vec<Range<usize>> {
    dataset::shape(variable).into_iter().map(|size| 0..size).collect()
}

fn check_size(block: &[Range<usize>]) -> Result<(), Refusal> {
    let count = block.iter().map(|range| range.len().max(1) as u64).fold(1, u64::saturating_mul);
    if count > MOST_COORDINATES { Err(Refusal::too_many_values()) } else { Ok(()) }
}

/// A coordinate whose times are still the variable's own numbers or texts.
fn as_written(
    dataset: &Dataset,
    variable: &NcVariable,
    column: &Column,
) -> Result<Coordinate, Refusal> {
    let role = column.role();
    let mut coordinate =
        Coordinate::new(&variable.name, role, variable.dimensions.clone(), Vec::new());
    coordinate.variable = Some(column.index());
    if meaning::is_text(variable) {
        check_size(&whole(variable))?;
        if variable.dtype == NcType::Char {
            coordinate.dimensions.pop();
        }
        coordinate.texts = dataset.texts(variable)?;
        let number = |(index, text): (usize, &String)| match role {
            Role::Site | Role::Member => index as f64,
            _ => text.trim().parse().unwrap_or(f64::NAN),
        };
        coordinate.numbers = coordinate.texts.iter().enumerate().map(number).collect();
    } else if let Some(numbers) = unmoving_grid(dataset, variable, role)? {
        coordinate.dimensions.remove(0);
        coordinate.numbers = numbers;
    } else {
        coordinate.numbers = numbers(dataset, variable)?;
    }
    if role == Role::Lead {
        let units = attributes::text(&variable.attributes, "units");
        let in_unit = column.meaning.unit.map(|unit| unit.convert(1.0));
        let unit_hours = in_unit.or(calendar::unit_hours(&units)).unwrap_or(1.0);
        coordinate.numbers.iter_mut().for_each(|number| *number *= unit_hours);
    }
    Ok(coordinate)
}

/// The first of the grids of latitudes or longitudes that a model such as WRF repeats at each time.
fn unmoving_grid(
    dataset: &Dataset,
    variable: &NcVariable,
    role: Role,
) -> Result<Option<Vec<f64>>, Refusal> {
    let ([time, _, _], Role::Latitude | Role::Longitude) = (&variable.dimensions[..], role) else {
        return Ok(None);
    };
    let mut block = whole(variable);
    let time_count = block[0].end;
    if names::of(&time.name).role != Role::Valid || time_count == 0 {
        return Ok(None);
    }
    block[0] = 0..1;
    let first = numbers_in(dataset, variable, &block)?;
    block[0] = time_count - 1..time_count;
    Ok((numbers_in(dataset, variable, &block)? == first).then_some(first))
}

/// Turns the coordinates of time into hours of UTC.
fn date(
    coordinates: &mut [Coordinate],
    dataset: &Dataset,
    draft: &mut Draft,
) -> Result<(), Refusal> {
    let first = |role| {
        let angles = &coordinates.iter().find(|coordinate| coordinate.role == role)?.numbers;
        angles.iter().copied().find(|angle| angle.is_finite())
    };
    let angles = first(Role::Latitude).zip(first(Role::Longitude));
    let clock = Clock {
        file_attributes: &dataset.attributes,
        typed_offset_hours: draft.settings.utc_offset_hours,
        position: angles.and_then(|(latitude, longitude)| settings::position(latitude, longitude)),
    };
    for coordinate in coordinates {
        let (Role::Issued | Role::Valid, Some(index)) = (coordinate.role, coordinate.variable)
        else {
            continue;
        };
        let variable = &dataset.variables[index];
        let times = if meaning::is_text(variable) {
            clock.written(variable, &std::mem::take(&mut coordinate.texts))?
        } else {
            let bounds = dataset.variable(&attributes::text(&variable.attributes, "bounds"));
            let bounds = bounds.map(|bounds| numbers(dataset, bounds)).transpose()?;
            clock.counted(variable, &coordinate.numbers, &bounds.unwrap_or_default())?
        };
        (coordinate.numbers, coordinate.days) = (times.hours, times.days);
        if let Some(offset_hours) = times.applied_offset_hours {
            draft.utc_offset_hours = offset_hours;
            draft.reading.utc_offset_hours = Some(offset_hours);
        }
    }
    Ok(())
}

/// The time of the file's one run in hours since 1970, where only an attribute gives it.
fn issue_in_attributes(dataset: &Dataset) -> Option<f64> {
    const NAMES: [&str; 3] =
        ["forecast_reference_time", "initialization_time", "model_initialization_time"];
    /// wgrib2's codes for an analysis and for forecasts whose reference time never changes.
    const FIXED_REFERENCES: [f64; 2] = [1.0, 3.0];
    let of_wgrib2 = dataset.variables.iter().find_map(|time| {
        let number = |name| attributes::number(&time.attributes, name);
        let is_fixed = FIXED_REFERENCES.contains(&number("reference_time_type")?);
        is_fixed.then_some(number("reference_time")? / 3600.0)
    });
    let written = |name| {
        let text = attributes::text(&dataset.attributes, name);
        let Stamp { hours, zone } = Stamp::parse(&text, Calendar::Proleptic)?;
        Some(hours - if zone.is_empty() { 0.0 } else { calendar::offset_hours(zone)? })
    };
    of_wgrib2.or_else(|| NAMES.into_iter().find_map(written))
}
