//! Turns the user's files into each territory's record.

mod aggregates;
mod calendar;
mod categories;
mod columns;
mod entries;
mod extract;
mod files;
mod forest;
mod join;
mod known;
mod labels;
mod last_year;
mod measure;
mod repeats;
mod shape;
mod sums;
mod tally;
mod territories;
mod years;

use tables::Table;

use self::files::AreaInput;
use self::join::{Files, Joined};
use self::last_year::Ending;
pub(super) use self::tally::{Series, labels_of};
use super::{FileReading, Finding, Notice, Problem, Role, Settings, Unit};
use crate::roles::{Caution, checks};

/// A year or two can be a thousand times the others by themselves. This many are a change of unit.
const FEWEST_YEARS_IN_A_UNIT: usize = 3;

/// What the files say.
pub(super) struct Dataset {
    pub unit: Unit,
    /// The note that says where the figures come from.
    pub source: Option<String>,
    pub territories: Vec<Series>,
    pub years: (i32, i32),
    /// Each territory's forest area, in `unit`.
    pub forests: Vec<Option<f64>>,
    pub ending: Ending,
    /// The position of the user's map among the inputs.
    pub map_input: Option<usize>,
}

/// Reads every file. Of several with one role, the last is used, joined with any earlier files of
/// burned area that have its layout.
pub(super) fn read(
    inputs: &[AreaInput],
    settings: &Settings,
    readings: &mut Vec<FileReading>,
) -> Result<Dataset, Problem> {
    *readings = vec![FileReading::default(); inputs.len()];
    let tables = open_all(inputs, readings)?;
    let [burned, forest, maps] =
        [Role::Burned, Role::Forest, Role::Map].map(|role| choose(readings, &tables, role));
    let files = |positions, role, usual_unit, year_starts| Files {
        inputs,
        tables: &tables,
        positions,
        role,
        usual_unit,
        year_starts,
    };

    let Some(&last_file) = burned.last() else {
        if !forest.is_empty() {
            files(&forest, Role::Forest, Unit::Hectares, None).read(readings)?;
        }
        return Err(Problem::NoBurnedArea);
    };
    let mut joined =
        files(&burned, Role::Burned, Unit::Hectares, settings.year_starts).read(readings)?;
    let ending = trim(&mut joined, settings, &mut readings[last_file])?;
    for reading in readings.iter_mut() {
        let left_out = ending.left_out_year.map(Finding::Provisional);
        reading.findings.retain(|finding| Some(finding) != left_out.as_ref());
    }
    let Joined { series: territories, unit, .. } = joined;
    let years = tally::span(&territories).ok_or(Problem::NothingLeft)?;

    let mut forests = vec![None; territories.len()];
    if let Some(&position) = forest.last() {
        let Joined { series, unit: forest_unit, .. } =
            files(&forest, Role::Forest, unit, None).read(readings)?;
        let convert = |area: f64| area * forest_unit.hectares() / unit.hectares();
        let areas = forest::join(&territories, &series, years.1);
        forests = areas.into_iter().map(|area| area.map(convert)).collect();
        let lacking = territories.iter().zip(&forests).filter(|(_, area)| area.is_none());
        let lacking = Vec::from_iter(lacking.map(|(series, _)| series.name().to_owned()));
        if !lacking.is_empty() {
            readings[position].notices.push(Notice::NoForest(lacking));
        }
    }
    let source = tables[last_file].notes.iter().find_map(|note| labels::source_in(note));
    Ok(Dataset {
        unit,
        source,
        territories,
        years,
        forests,
        ending,
        map_input: maps.last().copied(),
    })
}

/// Each file's table. Where no other file has burned area, a GeoJSON file may.
fn open_all(inputs: &[AreaInput], readings: &mut [FileReading]) -> Result<Vec<Table>, Problem> {
    let mut tables = Vec::new();
    for (position, (input, reading)) in inputs.iter().zip(readings.iter_mut()).enumerate() {
        let table = files::open(input, inputs.len() > 1, reading);
        tables.push(table.map_err(|fault| Problem::File { input: position, fault })?);
    }
    if readings.iter().all(|reading| reading.role != Some(Role::Burned)) {
        for (position, input) in inputs.iter().enumerate() {
            if let Some(table) = files::open_perimeters(input, &mut readings[position]) {
                tables[position] = table;
            }
        }
    }
    Ok(tables)
}

/// The inputs that are used for this role. The others that have it are marked as replaced.
fn choose(readings: &mut [FileReading], tables: &[Table], role: Role) -> Vec<usize> {
    let mut chosen =
        Vec::from_iter((0..readings.len()).filter(|&at| readings[at].role == Some(role)));
    let Some(&last) = chosen.last() else { return chosen };
    chosen.retain(|&at| {
        let is_joined = role == Role::Burned && join::share_a_layout(&tables[at], &tables[last]);
        readings[at].is_replaced = at != last && !is_joined;
        !readings[at].is_replaced
    });
    chosen
}

/// Leaves out the years that are unwanted or not whole, and looks at the course of the rest.
fn trim(
    joined: &mut Joined,
    settings: &Settings,
    reading: &mut FileReading,
) -> Result<Ending, Problem> {
    let Joined { series, days, .. } = joined;
    if joined.is_shifted && settings.first_year.is_none() {
        reading.findings.extend(last_year::drop_late_start(series, days).map(Finding::LateStart));
    }
    let years = last_year::drop_empty_years(series, settings);
    if !years.is_empty() {
        days.retain(|year, _| !years.contains(year));
        reading.cautions.push(Caution::TrailingZeros { years });
    }
    let (_, file_last_year) = tally::span(series).ok_or(Problem::NothingLeft)?;
    for each in series.iter_mut() {
        let entries = each.record.entries().iter().copied();
        each.record = entries.filter(|&(year, _)| settings.includes(year)).collect();
    }
    let ending = last_year::settle(series, file_last_year, days, settings);
    series.retain(|each| each.record.last_year().is_some());

    let totals = tally::totals_by_year(series.iter());
    if let Some(year) = checks::thousandfold_step(&totals)
        && totals.range(..year).count().min(totals.range(year..).count()) >= FEWEST_YEARS_IN_A_UNIT
        && let Some(columns) = &reading.columns
    {
        let name = Some(columns.area.as_str()).filter(|name| !name.is_empty());
        let name = name.unwrap_or(joined.unit.key()).to_owned();
        reading.cautions.push(Caution::ThousandfoldStep { name, year });
    }
    Ok(ending)
}
