//! Turns the user's files into each territory's record.

mod aggregates;
mod categories;
mod columns;
mod forest;
mod last_year;
mod shape;
mod tally;
mod vocabulary;

use tables::Table;

use self::categories::Filter;
use self::last_year::Ending;
use self::shape::Shape;
use self::tally::Tally;
pub(super) use self::tally::{Series, labels_of};
use super::{Contents, Fault, FileReading, InputSettings, Notice, Problem, Role, Settings, Unit};
use crate::Input;

type AreaInput = Input<InputSettings>;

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

/// Reads every file. Of several with one role, the last is used.
pub(super) fn read(
    inputs: &[AreaInput],
    settings: &Settings,
    readings: &mut Vec<FileReading>,
) -> Result<Dataset, Problem> {
    *readings = vec![FileReading::default(); inputs.len()];
    let blame = |input| move |fault| Problem::File { input, fault };
    let mut tables = Vec::new();
    for (position, (input, reading)) in inputs.iter().zip(readings.iter_mut()).enumerate() {
        tables.push(open(input, inputs.len() > 1, reading).map_err(blame(position))?);
    }
    if readings.iter().all(|reading| reading.role != Some(Role::Burned)) {
        take_fires_from_map(inputs, readings, &mut tables);
    }
    let [burned, forest, map_input] =
        [Role::Burned, Role::Forest, Role::Map].map(|role| choose(readings, role));
    let mut extract_from = |position: usize, role, usual_unit| {
        extract(&inputs[position], &tables[position], role, usual_unit, &mut readings[position])
            .map_err(blame(position))
    };

    let Some(burned) = burned else {
        forest.map(|forest| extract_from(forest, Role::Forest, Unit::Hectares)).transpose()?;
        return Err(Problem::NoBurnedArea);
    };
    let Extract { series: mut territories, unit, shape } =
        extract_from(burned, Role::Burned, Unit::Hectares)?;
    let (_, file_last_year) = tally::span(&territories).ok_or(Problem::NothingLeft)?;
    for series in &mut territories {
        let entries = series.record.entries().iter().copied();
        series.record = entries.filter(|&(year, _)| settings.includes(year)).collect();
    }
    let end_days = last_year::end_days(&tables[burned], &shape);
    let ending = last_year::settle(&mut territories, file_last_year, &end_days, settings);
    territories.retain(|series| series.record.last_year().is_some());
    let years = tally::span(&territories).ok_or(Problem::NothingLeft)?;

    let mut forests = vec![None; territories.len()];
    if let Some(forest) = forest {
        let Extract { series, unit: forest_unit, .. } = extract_from(forest, Role::Forest, unit)?;
        let convert = |area: f64| area * forest_unit.hectares() / unit.hectares();
        let areas = forest::join(&territories, &series, years.1);
        forests = areas.into_iter().map(|area| area.map(convert)).collect();
        let lacking = territories.iter().zip(&forests).filter(|(_, area)| area.is_none());
        let lacking = Vec::from_iter(lacking.map(|(series, _)| series.name().to_owned()));
        if !lacking.is_empty() {
            readings[forest].notices.push(Notice::NoForest(lacking));
        }
    }
    let source = tables[burned].notes.iter().find_map(|note| vocabulary::source_in(note));
    Ok(Dataset { unit, source, territories, years, forests, ending, map_input })
}

/// Decides a file's role, and reads its table. A map's table is empty.
fn open(input: &AreaInput, has_company: bool, reading: &mut FileReading) -> Result<Table, Fault> {
    let is_map = atlas::looks_like_geojson(&input.bytes);
    reading.role = input.settings.role.or(is_map.then_some(Role::Map));
    if reading.role == Some(Role::Map) {
        return Ok(Table::default());
    }
    let table = tables::read(&input.bytes, &input.table).map_err(Fault::Table)?;
    reading.table = Some(table.summary.clone());
    reading.role.get_or_insert_with(|| {
        if holds_forest(input, &table, has_company) { Role::Forest } else { Role::Burned }
    });
    Ok(table)
}

/// Where no table gives burned area, GeoJSON whose features span years is of fires and no map.
fn take_fires_from_map(inputs: &[AreaInput], readings: &mut [FileReading], tables: &mut [Table]) {
    for ((input, reading), table) in inputs.iter().zip(readings).zip(tables) {
        if input.settings.role.is_none()
            && reading.role == Some(Role::Map)
            && let Ok(fires) = tables::read(&input.bytes, &input.table)
            && fires.summary.years.is_some_and(|(first, last)| first < last)
        {
            (reading.role, reading.table) = (Some(Role::Burned), Some(fires.summary.clone()));
            *table = fires;
            return;
        }
    }
}

/// A table of forests says nothing of fire and hardly changes. It either says "forest", or has no
/// years and comes with another file.
fn holds_forest(input: &AreaInput, table: &Table, has_company: bool) -> bool {
    let constants = table.columns.iter().filter_map(|each| columns::distinct_texts(table, each, 1));
    let headings = table.columns.iter().map(|column| column.name().to_owned());
    let texts = headings.chain(constants.flatten()).chain(table.notes.iter().cloned());
    let description = Vec::from_iter(texts.chain([input.name.clone()])).join(" ");
    let says_forest = vocabulary::is_about_forest(&description);
    if vocabulary::is_about_fire(&description) || !(says_forest || has_company) {
        return false;
    }
    match extract(input, table, Role::Forest, Unit::Hectares, &mut FileReading::default()) {
        Ok(Extract { series, .. }) if tally::span(&series).is_none() => true,
        Ok(Extract { series, .. }) => says_forest && forest::is_steady(&series),
        Err(_) => says_forest && has_company,
    }
}

/// The last input with this role. Earlier ones are marked as replaced.
fn choose(readings: &mut [FileReading], role: Role) -> Option<usize> {
    let last = readings.iter().rposition(|reading| reading.role == Some(role))?;
    for reading in readings[..last].iter_mut().filter(|reading| reading.role == Some(role)) {
        reading.is_replaced = true;
    }
    Some(last)
}

/// What one table says.
struct Extract {
    /// Its territories, without those set aside.
    series: Vec<Series>,
    unit: Unit,
    shape: Shape,
}

fn extract(
    input: &AreaInput,
    table: &Table,
    role: Role,
    usual_unit: Unit,
    reading: &mut FileReading,
) -> Result<Extract, Fault> {
    let settings = &input.settings;
    let shape = Shape::of(table, settings, role)?;
    reading.columns = Some(shape.describe(table));
    let filter = Filter::new(table, &shape, settings, role);
    if role == Role::Forest
        && let Some(share) = filter.constants().find(|text| vocabulary::is_ratio(text))
    {
        return Err(Fault::ForestIsShare(share.to_owned()));
    }

    if let Some(category) = filter.mixed_units() {
        return Err(Fault::MixedUnits(category.clone()));
    }

    let written = written_unit(input, table, &shape, &filter);
    let (unit, multiple) = match (settings.unit, written) {
        (Some(unit), Some(written)) if unit == written.0 => written,
        (Some(unit), _) => (unit, 1.0),
        (None, written) => written.unwrap_or((usual_unit, 1.0)),
    };
    let stem = input.name.rsplit_once('.').map_or(input.name.as_str(), |(stem, _)| stem);
    let Tally { mut series, added_values, notices } =
        Tally::new(table, &shape, &filter, stem, multiple);
    reading.notices = notices;
    if settings.unit.is_none() && written.is_none() {
        reading.notices.push(Notice::UnitAssumed(unit));
    }

    let set_aside = settings.set_aside.clone().unwrap_or_else(|| aggregates::aggregates(&series));
    let names = Vec::from_iter(series.iter().map(|series| series.name().to_owned()));
    series.retain(|series| !set_aside.contains(&series.labels[0]));
    let has_values = !names.is_empty();
    reading.contents = Some(Contents {
        unit,
        multiple,
        years: tally::span(&series),
        names,
        set_aside,
        added_values,
        categories: filter.choices(added_values > 0),
    });
    if has_values { Ok(Extract { series, unit, shape }) } else { Err(Fault::NoValues) }
}

/// The unit that the file names nearest to its areas.
fn written_unit(
    input: &AreaInput,
    table: &Table,
    shape: &Shape,
    filter: &Filter,
) -> Option<(Unit, f64)> {
    let heading = &table.columns[shape.area.sources[0].column].heading;
    let mut notes = Vec::from_iter(table.notes.iter().map(String::as_str));
    let is_about_units = |note: &&str| vocabulary::VARIABLE.occur_in(note);
    notes.sort_by_key(|note| !is_about_units(note));
    // A heading such as "Territory (ha)" over the names speaks for the whole of a wide table.
    let corner = shape.territory.or(shape.year).map(|column| table.columns[column].name());
    // A lone constant may be the code of a place, as MI is.
    let constants = filter.constants().filter(|text| !["MI", "KM", "Acre"].contains(text));
    let texts = [shape.area.label.as_str()].into_iter().chain(heading.unit.as_deref());
    let mut texts = texts.chain(constants).chain(corner).chain(notes).chain([input.name.as_str()]);
    texts.find_map(Unit::written_in)
}
