//! Recognises each file, in whatever order they come, and reads it for its role.

use chrono::NaiveDate;
use methods::cost::Monthly;
use tables::{Series, SeriesFile, Summary, Table};

use super::columns::{self, Holds, Unit};
use super::index::{self, Index, Part};
use super::sheet::Sheet;
use super::{Fault, InputSettings, Problem, Role, vocabulary};
use crate::Input;

/// How one file was understood.
#[derive(Clone, Debug, Default)]
pub struct FileReading {
    /// What it is for, once that is known.
    pub role: Option<Role>,
    /// Whether a later file has taken its role.
    pub is_replaced: bool,
    /// How its bytes were read.
    pub summary: Option<Summary>,
    /// A cost table's column of years.
    pub year_column: Option<String>,
    /// A cost table's columns, and what each holds.
    pub columns: Vec<(String, Holds)>,
    /// A cost table's unit.
    pub unit: Unit,
    /// The series that the file offers.
    pub offered: Vec<String>,
    /// Those that are used.
    pub chosen: Vec<String>,
    /// Whether that is the western United States, for want of a choice among a drought file's areas.
    pub is_area_assumed: bool,
    /// Their first and last date.
    pub span: Option<(NaiveDate, NaiveDate)>,
    /// The names of the indices made from them.
    pub indices: Vec<String>,
}

/// The cost table.
pub(super) struct Costs {
    pub input: usize,
    pub sheet: Sheet,
    pub holds: Vec<Holds>,
    pub unit: Unit,
}

/// What the files hold.
pub(super) struct Files {
    pub costs: Costs,
    /// The deflator's place among the inputs, and its values.
    pub deflator: Option<(usize, Monthly)>,
    pub indices: Vec<Index>,
}

enum Content {
    Costs(Costs),
    Deflator(Monthly),
    Parts(Vec<Part>),
}

/// Reads every file, so that each has its reading, and then reports the first that failed.
pub(super) fn read(
    inputs: &[Input<InputSettings>],
    readings: &mut Vec<FileReading>,
) -> Result<Files, Problem> {
    *readings = vec![FileReading::default(); inputs.len()];
    let contents = inputs.iter().zip(readings.iter_mut()).enumerate();
    let contents: Vec<_> = contents
        .map(|(place, (input, reading))| {
            read_file(place, input, reading).map_err(|fault| fault.in_input(place))
        })
        .collect();

    let (mut costs, mut deflator, mut parts) = (None, None, Vec::new());
    for (place, content) in contents.into_iter().enumerate() {
        let replaced = match content? {
            Content::Costs(table) => costs.replace(table).map(|earlier| earlier.input),
            Content::Deflator(prices) => deflator.replace((place, prices)).map(|earlier| earlier.0),
            Content::Parts(more) => {
                parts.extend(more);
                None
            }
        };
        if let Some(replaced) = replaced {
            readings[replaced].is_replaced = true;
        }
    }
    let indices = index::combine(parts);
    for index in &indices {
        for &input in &index.inputs {
            readings[input].indices.push(index.name.clone());
            readings[input].indices.dedup();
        }
    }
    Ok(Files { costs: costs.ok_or(Problem::NoCostTable)?, deflator, indices })
}

fn read_file(
    place: usize,
    input: &Input<InputSettings>,
    reading: &mut FileReading,
) -> Result<Content, Fault> {
    let table = || tables::read(&input.bytes, &input.table);
    reading.role = input.settings.role;
    match reading.role {
        Some(Role::Unused) => return Ok(Content::Parts(Vec::new())),
        Some(Role::Costs) => return read_costs(place, input, &table()?, reading),
        _ => {}
    }
    let series = tables::series(&input.bytes, &input.table);
    if reading.role.is_none() {
        reading.role = series.as_ref().ok().and_then(|file| plain_role(&input.name, file));
    }
    if reading.role.is_none() {
        // What is left is a yearly table. It holds costs unless its columns are all predictors.
        match (read_costs(place, input, &table()?, reading), &series) {
            (Err(Fault::NoCosts), Ok(_)) if is_all_predictors(reading) => reading.columns.clear(),
            (Err(Fault::NoYears { .. }), Err(error)) if error.is_question() => {}
            (outcome, _) => return outcome,
        }
        reading.role = Some(Role::Index);
    }
    read_series(place, input, &series?, reading)
}

fn is_all_predictors(reading: &FileReading) -> bool {
    reading.columns.iter().all(|(_, held)| *held == Holds::Predictor)
}

/// The role of a file that is plainly not a cost table.
fn plain_role(file_name: &str, file: &SeriesFile) -> Option<Role> {
    let names = || file.series.iter().map(|series| series.name.as_str());
    if names().any(vocabulary::is_cost) {
        return None;
    }
    let only = match &file.series[..] {
        [only] => Some(only),
        _ => None,
    };
    let is_about = |says: fn(&str) -> bool| {
        names().all(says) || (says(file_name) && !vocabulary::is_cost(file_name))
    };
    let is_yearly = file.series.iter().all(index::is_yearly);
    if is_yearly && only.is_none() {
        None
    } else if is_about(vocabulary::is_prices) || only.is_some_and(looks_like_prices) {
        Some(Role::Deflator)
    } else if is_yearly && !is_about(|name| vocabulary::known_index(name).is_some()) {
        None
    } else if is_about(vocabulary::is_forecast) {
        Some(Role::Forecast)
    } else {
        Some(Role::Index)
    }
}

/// A price index passes through 100, and nearly always rises. Costs and climate do not.
fn looks_like_prices(series: &Series) -> bool {
    let values = || series.points.iter().map(|point| point.1);
    let rises = values().zip(values().skip(1)).filter(|(before, after)| after >= before).count();
    values().all(|value| value > 0.0)
        && values().any(|value| (97.0..=103.0).contains(&value))
        && series.points.len() >= 10
        && 100 * rises >= 85 * (series.points.len() - 1)
}

fn read_costs(
    input: usize,
    Input { settings, .. }: &Input<InputSettings>,
    table: &Table,
    reading: &mut FileReading,
) -> Result<Content, Fault> {
    reading.role = Some(Role::Costs);
    reading.summary = Some(table.summary.clone());
    let sheet = Sheet::new(table, settings.year_column.as_deref())?;
    reading.year_column = sheet.year_column.clone();
    reading.columns = sheet.names().map(|name| (name.to_owned(), Holds::Other)).collect();
    let holds = columns::classify(&sheet, settings)?;
    reading.columns.iter_mut().zip(&holds).for_each(|(column, held)| column.1 = *held);
    if !holds.contains(&Holds::Costs) {
        return Err(Fault::NoCosts);
    }
    reading.unit = Unit::new(&sheet, &holds, settings)?;
    Ok(Content::Costs(Costs { input, sheet, holds, unit: reading.unit.clone() }))
}

fn read_series(
    place: usize,
    input: &Input<InputSettings>,
    file: &SeriesFile,
    reading: &mut FileReading,
) -> Result<Content, Fault> {
    let settings = &input.settings;
    reading.summary = Some(file.summary.clone());
    reading.offered = file.series.iter().map(|series| series.name.clone()).collect();
    let chosen = index::choose(file, settings)?;
    reading.chosen = chosen.iter().map(|series| series.name.clone()).collect();
    reading.is_area_assumed = settings.series.is_empty()
        && reading.offered.len() > 1
        && reading.chosen == [index::WESTERN_AREA];
    let dates = || chosen.iter().flat_map(|series| &series.points).map(|point| point.0);
    reading.span = dates().min().zip(dates().max());
    if reading.role == Some(Role::Deflator) {
        return Ok(Content::Deflator(index::monthly(chosen[0])));
    }

    let weights = &settings.weights;
    let are_positive = weights.iter().all(|weight| weight.is_normal() && *weight > 0.0);
    if !(weights.is_empty() || (weights.len() == chosen.len() && are_positive)) {
        return Err(Fault::Weights { series: chosen.len() });
    }
    let names = index::names(&input.name, file, &chosen);
    let parts = chosen.iter().zip(&names).enumerate().map(|(slot, (&series, name))| Part {
        input: place,
        file: input.name.clone(),
        name: match &settings.name {
            Some(given) => given.trim().to_owned(),
            None if weights.is_empty() => name.clone(),
            None => names[0].clone(),
        },
        is_named: settings.name.is_some(),
        is_forecast: reading.role == Some(Role::Forecast)
            || settings.name.as_deref().is_some_and(vocabulary::is_forecast)
            || vocabulary::is_forecast(&series.name),
        weight: weights.get(slot).copied().unwrap_or(1.0),
        series: series.clone(),
    });
    Ok(Content::Parts(parts.collect()))
}
