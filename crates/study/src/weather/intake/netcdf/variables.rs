//! Settles what each of a NetCDF file's variables stands for.

use methods::weather::archive::Depth;
use netcdf_reader::NcVariable;

use crate::weather::intake::columns::{self, Column};
use crate::weather::intake::draft::Draft;
use crate::weather::intake::names::{self, Meaning};
use crate::weather::intake::{Holds, Notice, Quantity, Role, Unit};

/// Gives the draft a column for each variable, in the same order.
pub fn settle(variables: &[NcVariable], draft: &mut Draft) {
    let mut columns: Vec<Column> =
        variables.iter().enumerate().map(|(index, variable)| column(index, variable)).collect();
    columns.iter_mut().for_each(|column| column.correct(draft.settings));
    settle_times(variables, &mut columns, draft);

    let levels = dimensions_of(variables, &columns, is_level);
    let members = dimensions_of(variables, &columns, |_, column| column.role() == Role::Member);
    let leads = dimensions_of(variables, &columns, |_, column| column.role() == Role::Lead);
    let has_members = |variable: &NcVariable| {
        runs_along(variable, &members) || dimension_roles(variable).any(|role| role == Role::Member)
    };
    let is_aloft = |column: &Column| runs_along(&variables[column.index()], &levels);

    let wanted = draft.settings.depth;
    draft.reading.depth =
        columns::choose_depth(&mut columns, wanted, &mut draft.reading.has_levels);
    for quantity in columns
        .iter()
        .filter(|column| is_aloft(column))
        .filter_map(|column| column.role().quantity())
    {
        draft.reading.has_levels |= !quantity.locates();
        if !quantity.locates()
            && wanted.map_or(quantity.is_moisture(), |depth| depth == Depth::Layer)
        {
            draft.reading.depth = Depth::Layer;
        }
    }

    let is_ensemble =
        columns.iter().any(|column| column.is_weather() && has_members(&variables[column.index()]));
    let named = names::file_holds(draft.name);
    for (column, variable) in columns.iter_mut().zip(variables) {
        if column.role().quantity().is_none() || !(column.is_weather() || has_members(variable)) {
            continue;
        }
        let by_shape = match (has_members(variable), runs_along(variable, &leads)) {
            (true, _) => Holds::Forecasts,
            _ if is_ensemble => Holds::Observations,
            (_, true) => named.unwrap_or(Holds::Forecasts),
            _ => named.unwrap_or(Holds::Observations),
        };
        let told = draft.settings.holds.filter(|_| !is_ensemble);
        if is_ensemble
            && column.meaning.is_statistic
            && !has_members(variable)
            && column.meaning.holds.is_none()
        {
            column.recast(Role::Ignored);
        }
        column.meaning.holds = column.meaning.holds.or(told).or(Some(by_shape));
    }
    columns::drop_rivals(&mut columns, |column| {
        let variable = &variables[column.index()];
        // Each set of dimensions may have coordinates of its own.
        let is_coordinate = column.role().quantity().is_none() || is_level(variable, column);
        let dimensions = is_coordinate.then(|| {
            variable.dimensions.iter().map(|dimension| &dimension.name).collect::<Vec<_>>()
        });
        (column.role(), column.level_aloft(), column.meaning.holds, is_aloft(column), dimensions)
    });
    draft.columns = columns;
}

/// Whether a variable gives the levels of others, and no weather of its own.
pub fn is_level(variable: &NcVariable, column: &Column) -> bool {
    matches!(column.role(), Role::Quantity(Quantity::Pressure | Quantity::Height))
        && (variable.is_coordinate_variable() || variable.dimensions.is_empty())
}

pub fn attribute(variable: &NcVariable, name: &str) -> Option<String> {
    variable.attribute(name)?.value.as_string()
}

fn column(index: usize, variable: &NcVariable) -> Column {
    let own = names::of(&variable.name);
    let described = ["standard_name", "long_name"]
        .map(|name| attribute(variable, name).map(|text| names::of(&text)));
    let best = ([own.clone()].into_iter().chain(described.into_iter().flatten()))
        .min_by_key(|meaning| {
            (meaning.role == Role::Ignored, meaning.doubt, meaning.is_unqualified_time)
        })
        .unwrap_or_default();
    let meaning = Meaning {
        level: own.level.or(best.level),
        holds: own.holds.or(best.holds),
        is_statistic: own.is_statistic || best.is_statistic,
        doubt: best.doubt + usize::from(own.is_statistic),
        ..best
    };
    let mut column = Column::new(&variable.name, meaning, index);

    let units = attribute(variable, "units").unwrap_or_default();
    let is_unit_of = |role: Role| Unit::spelled(&units, role.units()).is_some();
    let is_plain = column.meaning.other_words.is_empty();
    let is_axis = variable.is_coordinate_variable();
    let pressure = Role::Quantity(Quantity::Pressure);
    column.meaning.role = match column.role() {
        role @ (Role::Issued | Role::Valid) if units.contains(" since ") => role,
        _ if units.contains(" since ") && is_axis => {
            column.meaning.is_unqualified_time = true;
            Role::Valid
        }
        _ if is_axis && is_unit_of(pressure) => pressure,
        Role::Valid | Role::Clock | Role::Day if is_axis && is_unit_of(Role::Lead) => Role::Lead,
        // Model levels are only numbered.
        Role::Quantity(Quantity::Height) if is_axis && !is_unit_of(column.role()) => Role::Ignored,
        // A name that only resembles the weather's gives itself away by its unit.
        role @ Role::Quantity(_) if is_plain || is_unit_of(role) => role,
        role @ (Role::Latitude | Role::Longitude | Role::Site | Role::Member | Role::Lead)
            if is_plain || is_axis =>
        {
            role
        }
        role @ (Role::Issued | Role::Valid) if is_plain => role,
        _ => Role::Ignored,
    };
    column.state_unit(&units);
    column
}

/// A plain `time` is that of issue where the weather also runs along a lead.
fn settle_times(variables: &[NcVariable], columns: &mut [Column], draft: &mut Draft) {
    let leads = dimensions_of(variables, columns, |_, column| column.role() == Role::Lead);
    let has = |role| {
        columns.iter().any(|column| column.role() == role && !column.meaning.is_unqualified_time)
    };
    let is_stated = has(Role::Valid);
    if has(Role::Issued) {
        return;
    }
    for (column, time) in columns.iter_mut().zip(variables) {
        let is_vague = column.role() == Role::Valid && column.meaning.is_unqualified_time;
        let is_beside_lead = variables.iter().any(|weather| {
            runs_along(weather, &leads)
                && time.dimensions.iter().all(|own| weather.dimensions.contains(own))
        });
        if is_vague && is_beside_lead && !runs_along(time, &leads) {
            column.recast(Role::Issued);
            if !is_stated {
                draft.notice(Notice::TimeAssumed { column: column.name.clone() });
            }
        }
    }
}

/// The names of the dimensions, longer than one, of the chosen variables.
fn dimensions_of<'a>(
    variables: &'a [NcVariable],
    columns: &[Column],
    is_chosen: impl Fn(&NcVariable, &Column) -> bool,
) -> Vec<&'a str> {
    let chosen =
        variables.iter().zip(columns).filter(|(variable, column)| is_chosen(variable, column));
    let dimensions = chosen.flat_map(|(variable, _)| &variable.dimensions);
    dimensions
        .filter(|dimension| dimension.size > 1)
        .map(|dimension| dimension.name.as_str())
        .collect()
}

fn runs_along(variable: &NcVariable, dimensions: &[&str]) -> bool {
    variable.dimensions.iter().any(|dimension| dimensions.contains(&dimension.name.as_str()))
}

fn dimension_roles(variable: &NcVariable) -> impl Iterator<Item = Role> {
    let long = variable.dimensions.iter().filter(|dimension| dimension.size > 1);
    long.map(|dimension| names::of(&dimension.name).role)
}
