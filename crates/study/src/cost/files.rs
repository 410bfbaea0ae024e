//! Recognises each file, in whatever order they come, and reads it for its role.

use methods::cost::Monthly;
use tables::{Series, SeriesFile, Table};

use super::index::{self, Index, Part};
use super::intake::{Costs, PriceBasis, Sheet, is_price_level};
use super::{Fault, FileReading, Holds, InputSettings, Problem, Role, Settings, naming};
use crate::Input;
use crate::roles::vocabulary::{COST, INFLATION, Label, PRICES};

/// What the files hold.
pub(super) struct Files {
    pub costs: Costs,
    /// The deflator's place among the inputs, and its values.
    pub deflator: Option<(usize, Monthly)>,
    pub indices: Vec<Index>,
}

enum Content {
    Costs(Box<Costs>),
    Deflator(Monthly),
    Parts(Vec<Part>),
}

/// Reads every file, so that each has its reading, and then reports the first that failed.
pub(super) fn read(
    inputs: &[Input<InputSettings>],
    settings: &Settings,
    readings: &mut Vec<FileReading>,
) -> Result<Files, Problem> {
    *readings = vec![FileReading::default(); inputs.len()];
    let contents = inputs.iter().zip(readings.iter_mut()).enumerate();
    let contents: Vec<_> = contents
        .map(|(place, (input, reading))| {
            read_file(place, input, settings, reading).map_err(|fault| fault.in_input(place))
        })
        .collect();

    let (mut costs, mut deflator, mut parts) = (None::<Costs>, None, Vec::new());
    let mut cost_inputs = Vec::new();
    for (place, content) in contents.into_iter().enumerate() {
        match content? {
            Content::Costs(mut table) => {
                if let Some(sheet) = costs.and_then(|earlier| earlier.continued_by(&table)) {
                    let reading = &mut readings[place];
                    *table = Costs::new(place, sheet, &inputs[place], settings, reading)
                        .map_err(|fault| fault.in_input(place))?;
                } else {
                    cost_inputs
                        .drain(..)
                        .for_each(|input: usize| readings[input].is_replaced = true);
                }
                cost_inputs.push(place);
                costs = Some(*table);
            }
            Content::Deflator(prices) => {
                if let Some((earlier, _)) = deflator.replace((place, prices)) {
                    readings[earlier].is_replaced = true;
                }
            }
            Content::Parts(more) => parts.extend(more),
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
    settings: &Settings,
    reading: &mut FileReading,
) -> Result<Content, Fault> {
    let table = || tables::read(&input.bytes, &input.table);
    reading.role = input.settings.role;
    match reading.role {
        Some(Role::Unused) => return Ok(Content::Parts(Vec::new())),
        Some(Role::Costs) => return read_costs(place, input, &table()?, settings, reading),
        _ => {}
    }
    let series = tables::series(&input.bytes, &input.table);
    if reading.role.is_none() {
        reading.role = series.as_ref().ok().and_then(|file| plain_role(&input.name, file));
    }
    if reading.role.is_none() {
        // What is left is a yearly table. It holds costs unless its columns are all predictors.
        match (read_costs(place, input, &table()?, settings, reading), &series) {
            (Err(Fault::NoCosts), Ok(_)) if is_all_predictors(reading) => {
                *reading = FileReading::default();
            }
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
    if names().any(|name| COST.occurs_in(name)) {
        return None;
    }
    let only = match &file.series[..] {
        [only] => Some(only),
        _ => None,
    };
    let is_about = |says: fn(&str) -> bool| {
        names().all(says) || (says(file_name) && !COST.occurs_in(file_name))
    };
    let is_of_prices = |text: &str| {
        let label = Label::new(text);
        label.says_any(&[PRICES, INFLATION]) && !label.says(COST) && !PriceBasis::of(text).is_real()
    };
    let mut titles = file.summary.set_aside.first.iter().map(|row| row.text.as_str());
    let is_titled = titles.next().is_some_and(is_of_prices);
    let is_yearly = file.series.iter().all(index::is_yearly);
    if (is_titled || is_about(is_of_prices)) && file.series.iter().any(looks_like_prices) {
        Some(Role::Deflator)
    } else if is_yearly && only.is_none() {
        None
    } else if is_about(is_of_prices) || only.is_some_and(looks_like_prices) {
        Some(Role::Deflator)
    } else if is_yearly && !is_about(|name| naming::known_index(name).is_some()) {
        None
    } else if is_about(naming::is_forecast) {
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
    place: usize,
    input: &Input<InputSettings>,
    table: &Table,
    settings: &Settings,
    reading: &mut FileReading,
) -> Result<Content, Fault> {
    reading.role = Some(Role::Costs);
    reading.summary = Some(table.summary.clone());
    let sheet = Sheet::new(table, input, settings, reading)?;
    Ok(Content::Costs(Box::new(Costs::new(place, sheet, input, settings, reading)?)))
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
        if !is_price_level(&Vec::from_iter(chosen[0].points.iter().map(|point| point.1))) {
            return Err(Fault::NotPrices);
        }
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
            || settings.name.as_deref().is_some_and(naming::is_forecast)
            || naming::is_forecast(&series.name),
        weight: weights.get(slot).copied().unwrap_or(1.0),
        series: series.clone(),
    });
    Ok(Content::Parts(parts.collect()))
}
