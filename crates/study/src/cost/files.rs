//! Recognises each file, in whatever order they come, and reads it for its role.

use methods::cost::Monthly;
use tables::{Column, Dated, Error, Gathering, Kind, Series, SeriesFile, Table};

use super::index::{self, Index, Part};
use super::intake::{Costs, Sheet, have_like_money};
use super::{Fault, FileReading, Holds, InputSettings, Problem, Role, Settings, naming, prices};
use crate::Input;
use crate::roles::vocabulary::COST;
use crate::roles::{ColumnRole, joining};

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
    /// Rows of costs that were read with a later file.
    Joined,
}

/// Reads every file, so that each has its reading, and then reports the first that failed.
pub(super) fn read(
    inputs: &[Input<InputSettings>],
    settings: &Settings,
    readings: &mut Vec<FileReading>,
) -> Result<Files, Problem> {
    *readings = vec![FileReading::default(); inputs.len()];
    let opened = Vec::from_iter(inputs.iter().map(Opened::new));
    let mut contents = Vec::from_iter(inputs.iter().map(|_| None));
    // The latest table comes first, since it is the one that stands where two disagree.
    for place in (0..inputs.len()).rev() {
        if contents[place].is_some() {
            continue;
        }
        let is_free = |&earlier: &usize| contents[earlier].is_none();
        let free = Vec::from_iter((0..place).rev().filter(is_free));
        let content = match read_joined(place, &free, &opened, settings, readings) {
            Some((content, joined)) => {
                joined
                    .into_iter()
                    .for_each(|earlier| contents[earlier] = Some(Ok(Content::Joined)));
                content
            }
            None => opened[place].read(place, settings, &mut readings[place]),
        };
        contents[place] = Some(content.map_err(|fault| fault.in_input(place)));
    }

    let (mut costs, mut deflator, mut parts) = (None::<Costs>, None, Vec::new());
    let mut cost_inputs = Vec::new();
    for (place, content) in contents.into_iter().flatten().enumerate() {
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
            Content::Joined => {}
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

/// A file, as far as it can be read by itself.
struct Opened<'a> {
    input: &'a Input<InputSettings>,
    /// The role that the user gave it, or that it plainly has.
    role: Option<Role>,
    /// Its series, unless the user has said that it has none to use.
    series: Option<Result<SeriesFile, Error>>,
    /// Its table, if it may be one of costs.
    table: Option<Result<Table, Error>>,
}

impl<'a> Opened<'a> {
    fn new(input: &'a Input<InputSettings>) -> Self {
        let mut role = input.settings.role;
        let may_hold_costs = matches!(role, None | Some(Role::Costs));
        let table = may_hold_costs.then(|| joining::read(&input.bytes, &input.table));
        let names_costs = table.iter().flatten().any(names_costs);
        let needs_series = !matches!(role, Some(Role::Costs | Role::Unused)) && !names_costs;
        let series = needs_series.then(|| match &table {
            Some(Ok(table)) if table.summary.other_rows == 0 => {
                Dated::of(table.clone(), input.table.date_order)?.series(&Gathering::default())
            }
            _ => tables::series(&input.bytes, &input.table),
        });
        if let (None, Some(Ok(file))) = (role, &series) {
            role = plain_role(&input.name, file);
        }
        Self {
            input,
            role,
            series,
            table: table.filter(|_| matches!(role, None | Some(Role::Costs))),
        }
    }

    fn table(&self) -> Option<&Table> {
        self.table.as_ref()?.as_ref().ok()
    }

    fn read(
        &self,
        place: usize,
        settings: &Settings,
        reading: &mut FileReading,
    ) -> Result<Content, Fault> {
        reading.role = self.role;
        if let Some(table) = &self.table {
            // What is left is a yearly table. It holds costs unless its columns are all predictors.
            let table = table.as_ref().map_err(Error::clone)?;
            match (read_costs(place, self.input, table, settings, reading), &self.series) {
                (Err(Fault::NoCosts), Some(Ok(_))) if is_all_predictors(reading) => {
                    *reading = FileReading::default();
                }
                (Err(Fault::NoYears { .. }), Some(Err(error))) if error.is_question() => {}
                (outcome, _) => return outcome,
            }
            reading.role = Some(Role::Index);
        }
        match &self.series {
            Some(file) => {
                read_series(place, self.input, file.as_ref().map_err(Error::clone)?, reading)
            }
            None => Ok(Content::Parts(Vec::new())),
        }
    }
}

/// Reads a cost table as one with those of the `earlier` files that it continues, and says which
/// they are. The corrections made to any of them hold for all.
fn read_joined(
    place: usize,
    earlier: &[usize],
    opened: &[Opened],
    settings: &Settings,
    readings: &mut [FileReading],
) -> Option<(Result<Content, Fault>, Vec<usize>)> {
    let main = opened[place].table()?;
    let tables = earlier.iter().filter_map(|&other| Some((other, opened[other].table()?)));
    let (places, tables): (Vec<_>, Vec<_>) =
        tables.filter(|(_, table)| have_like_money(main, table)).unzip();
    let (table, used) = joining::join(main, &tables)?;
    let joined = Vec::from_iter(used.iter().map(|&at| places[at]));

    let is_corrected = |input: &&Input<InputSettings>| {
        InputSettings { role: None, ..input.settings.clone() } != InputSettings::default()
    };
    let corrected =
        [&place].into_iter().chain(&joined).map(|&at| opened[at].input).find(is_corrected);
    let input = corrected.unwrap_or(opened[place].input);
    let mut reading = FileReading::default();
    let content = read_costs(place, input, &table, settings, &mut reading);
    if content.is_err() && reading.obstacle.is_none() {
        return None;
    }
    for (&other, at) in joined.iter().zip(used) {
        let summary = Some(tables[at].summary.clone());
        let (notices, obstacle, summed_rows) = (Vec::new(), None, None);
        readings[other] =
            FileReading { summary, notices, obstacle, summed_rows, ..reading.clone() };
    }
    readings[place] = reading;
    Some((content, joined))
}

fn is_all_predictors(reading: &FileReading) -> bool {
    reading.amounts.is_empty() && reading.columns.iter().all(|(_, held)| *held == Holds::Predictor)
}

/// Whether a column of numbers is headed as costs, which spares reading the file as series too.
fn names_costs(table: &Table) -> bool {
    let is_cost = |column: &Column| column.kind() == Kind::Number && COST.occurs_in(column.name());
    table.columns.iter().any(is_cost)
}

/// The role of a file that is plainly not a cost table.
fn plain_role(file_name: &str, file: &SeriesFile) -> Option<Role> {
    let names = || file.series.iter().map(|series| series.name.as_str());
    if names().any(|name| COST.occurs_in(name)) {
        return None;
    }
    let is_about = |says: fn(&str) -> bool| {
        names().all(says) || (says(file_name) && !COST.occurs_in(file_name))
    };
    let is_yearly = file.series.iter().all(index::is_yearly);
    let is_known_index = || is_about(|name| naming::known_index(name).is_some());
    if prices::are_held_by(file_name, file) {
        Some(Role::Deflator)
    } else if is_yearly && (file.series.len() > 1 || !is_known_index()) {
        None
    } else if is_about(naming::is_forecast) {
        Some(Role::Forecast)
    } else if is_of_money(file_name, file) {
        None
    } else {
        Some(Role::Index)
    }
}

/// Whether a file by month is one of money, though none of its series is called a cost.
fn is_of_money(file_name: &str, file: &SeriesFile) -> bool {
    let is_money = |unit: &str| ColumnRole::Spending.score(unit) > Some(0);
    let mut units = file.summary.columns.iter().filter_map(|heading| heading.unit.as_deref());
    !file.series.iter().any(|series| naming::is_predictor(&series.name))
        && !naming::is_predictor(file_name)
        && (COST.occurs_in(file_name) || units.any(is_money))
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
    let is_level = |series: &&Series| prices::is_level_series(series, &file.summary);
    let is_open = reading.role == Some(Role::Deflator) && settings.series.is_empty();
    // Publishers put rates of inflation beside the index itself.
    let chosen =
        match Vec::from_iter(file.series.iter().filter(|series| is_open && is_level(series))) {
            levels if levels.len() == 1 => levels,
            _ => index::choose(file, settings)?,
        };
    reading.chosen = chosen.iter().map(|series| series.name.clone()).collect();
    reading.is_area_assumed = settings.series.is_empty()
        && reading.offered.len() > 1
        && reading.chosen == [index::WESTERN_AREA];
    let dates = || chosen.iter().flat_map(|series| &series.points).map(|point| point.0);
    reading.span = dates().min().zip(dates().max());
    if reading.role == Some(Role::Deflator) {
        if !is_level(&chosen[0]) {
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
