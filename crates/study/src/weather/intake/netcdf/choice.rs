//! Settles which variables of weather are read, and whether each is forecast or observed.

use methods::weather::archive::Depth;
use tables::names::mentions;

use super::coordinates::Coordinate;
use super::dataset::Dataset;
use super::field::Field;
use super::refusal::Refusal;
use super::{attributes, meaning, members};
use crate::weather::intake::columns::{self, Column};
use crate::weather::intake::draft::Draft;
use crate::weather::intake::names::{self, HIGHEST_SURFACE_M, NamedLevel};
use crate::weather::intake::{Fault, Holds, NetCdfFault, Quantity, Role, checks};

/// A series that stays nearer than this to each of its many runs stands in for an analysis.
const SHORTEST_FORECAST_HOURS: f64 = 12.0;
/// A longer series is several runs that were joined under the first one's time.
const LONGEST_FORECAST_HOURS: f64 = 47.0 * 24.0;

/// What a field is for. Of several that are for the same, one is read.
#[derive(PartialEq, Eq, Hash)]
pub struct Use {
    role: Role,
    holds: Option<Holds>,
    named_member: Option<u32>,
    named_level: Option<NamedLevel>,
    /// Whether its levels are heights or pressures, if it has several.
    levels: Option<Quantity>,
}

impl Use {
    pub fn of(field: &Field, column: &Column) -> Self {
        Self {
            role: column.role(),
            holds: column.meaning.holds,
            named_member: members::in_name(field.variable),
            named_level: column.level_aloft(),
            levels: field.levels().filter(|(_, levels)| levels.is_long()).map(|(kind, _)| kind),
        }
    }
}

/// The fields to read. The columns of all others lose their roles.
pub fn fields<'a>(
    dataset: &'a Dataset,
    coordinates: &'a [Coordinate],
    columns: &mut [Column],
    draft: &mut Draft,
) -> Vec<Field<'a>> {
    let mut fields = Vec::new();
    for (index, (variable, column)) in dataset.variables.iter().zip(&mut *columns).enumerate() {
        if column.role().quantity().is_some() && !meaning::is_level(variable, column) {
            let field = Field::new(index, variable, coordinates);
            weigh(&field, column);
            fields.push(field);
        }
    }
    settle_depth(&fields, columns, draft);
    settle_holds(&fields, dataset, columns, draft);
    columns::drop_rivals(columns, |column| {
        // A column that is no field has no rival.
        let found = fields.binary_search_by_key(&column.index(), |field| field.index);
        found.map(|found| Use::of(&fields[found], column)).map_err(|_| column.index())
    });
    fields.retain(|field| columns[field.index].role() != Role::Ignored);
    fields
}

/// Refuses a field whose values cannot be told apart, or that is no member.
pub fn check(field: &Field, dataset: &Dataset, draft: &Draft) -> Result<(), Refusal> {
    if members::is_summary(dataset) && draft.settings.holds.is_none() {
        return Err(Refusal::new(NetCdfFault::NoMember, Fault::NoValues));
    }
    let unknown = field.unknown_dimensions();
    let Some(&first) = unknown.first() else { return Ok(()) };
    let variable = field.variable.name.clone();
    let kind = Fault::UnknownDimension { variable, dimension: first.to_owned() };
    match unknown[..] {
        [.., rows, columns] if field.coordinate(Role::Latitude).is_none() => {
            let axes = [rows, columns].map(str::to_owned);
            Err(Refusal::new(NetCdfFault::NoLatitudes { axes }, kind))
        }
        _ => Err(kind.into()),
    }
}

/// Whether each of a field's values stands for a whole day.
///
/// Values at one instant of each day, such as soundings, look much the same, so it takes a sign.
pub fn is_daily(field: &Field, column: &Column, dataset: &Dataset) -> bool {
    let Some(valid) = field.coordinate(Role::Valid) else { return false };
    let method = meaning::method_over_time(field.variable);
    let is_instant = method.as_deref() == Some("point") || field.coordinate(Role::Lead).is_some();
    let (Some(days), false) = (&valid.coordinate.days, is_instant) else { return false };

    let own = |name| attributes::text(&field.variable.attributes, name);
    let names = format!("{} {} {}", dataset.name, column.name, own("long_name"));
    let is_called_daily = checks::is_called_daily(&names)
        || own("cell_methods").contains("within days")
        || attributes::text(&dataset.attributes, "frequency") == "day";
    let is_statistic = method.is_some() || column.meaning.is_statistic;
    let is_surface_record =
        column.meaning.holds == Some(Holds::Observations) && !field.has_several_levels();
    let has_bare_dates = days.are_counted_in_days && days.are_at_midnight && valid.is_long();
    days.are_bounded
        || is_called_daily
        || (is_statistic && (valid.is_long() || days.are_counted_in_days))
        || (has_bare_dates && is_surface_record)
}

/// Holds a variable's shape against its name.
fn weigh(field: &Field, column: &mut Column) {
    let is_placed = field.unknown_dimensions().is_empty();
    let is_ground = column.role() == Role::Quantity(Quantity::SurfacePressure);
    let is_timed = [Role::Issued, Role::Valid, Role::Lead]
        .into_iter()
        .any(|role| field.coordinate(role).is_some_and(|times| times.is_long() || is_ground));
    // A height that has no time is the terrain's.
    if !(column.is_weather() || (is_placed && is_timed)) {
        column.meaning.role = Role::Ignored;
    }
    let is_lone_level_aloft = field.levels().is_some_and(|(_, levels)| {
        !levels.is_long() && levels.coordinate.largest() > HIGHEST_SURFACE_M
    });
    if !is_placed || is_lone_level_aloft {
        column.meaning.doubt += meaning::LAST_RESORT;
    }
}

fn settle_depth(fields: &[Field], columns: &mut [Column], draft: &mut Draft) {
    let wanted = draft.settings.depth;
    let mut has_levels = false;
    let mut is_layer = columns::choose_depth(columns, wanted, &mut has_levels) == Depth::Layer;
    let is_moisture = |column: &Column| column.role().quantity().is_some_and(Quantity::is_moisture);
    let (aloft, low): (Vec<&Field>, Vec<&Field>) = (fields.iter())
        .filter(|field| columns[field.index].is_weather())
        .partition(|field| field.has_several_levels());
    for field in &aloft {
        has_levels = true;
        is_layer |=
            wanted.map_or(is_moisture(&columns[field.index]), |depth| depth == Depth::Layer);
    }
    draft.reading.has_levels |= has_levels;
    if is_layer {
        draft.reading.depth = Depth::Layer;
    } else if low.iter().any(|field| is_moisture(&columns[field.index])) {
        // The surface has all that is needed, so pressure levels are not worth their memory.
        let is_on_pressures = |field: &Field| field.runs_along(Role::Quantity(Quantity::Pressure));
        for field in aloft.iter().filter(|field| is_on_pressures(field)) {
            let role = columns[field.index].role();
            if fields
                .iter()
                .any(|twin| columns[twin.index].role() == role && !is_on_pressures(twin))
            {
                columns[field.index].recast(Role::Ignored);
            }
        }
    }
}

fn settle_holds(fields: &[Field], dataset: &Dataset, columns: &mut [Column], draft: &Draft) {
    let named_members =
        Vec::from_iter(fields.iter().filter_map(|field| members::in_name(field.variable)));
    let has_members = |field: &Field| {
        // Without a first member, names such as `wind_p50` and `wind_p90` are percentiles.
        let is_named = || {
            members::in_name(field.variable).is_some()
                && named_members.iter().any(|&number| number <= 1)
        };
        field.runs_along(Role::Member)
            || is_named()
            || field.variable.name.contains(members::WGRIB2_MARK)
    };
    let is_ensemble =
        fields.iter().any(|field| columns[field.index].is_weather() && has_members(field));
    let named = names::file_holds(&dataset.name).or_else(|| names::file_holds(draft.name));
    let told = draft.settings.holds.filter(|_| !is_ensemble);
    for field in fields {
        let column = &mut columns[field.index];
        let is_unlabelled = !has_members(field) && column.meaning.holds.is_none();
        let is_summary = members::in_name(field.variable).is_some()
            || (is_ensemble && column.is_weather() && column.meaning.is_statistic);
        if is_unlabelled && is_summary {
            column.recast(Role::Ignored);
        }
        if !column.is_weather() && !has_members(field) {
            continue;
        }
        let by_shape = if has_members(field) {
            Holds::Forecasts
        } else if is_ensemble {
            Holds::Observations
        } else if looks_ahead(field) || members::is_declared(field.variable, dataset) {
            named.unwrap_or(Holds::Forecasts)
        } else {
            named.unwrap_or(Holds::Observations)
        };
        column.meaning.holds = column.meaning.holds.or(told).or(Some(by_shape));
    }
}

/// Whether a field's times are those of a forecast.
fn looks_ahead(field: &Field) -> bool {
    let issued = field.coordinate(Role::Issued);
    // A logger's `base_time` is only the origin of its clock.
    let is_origin = issued
        .is_some_and(|issued| mentions(&issued.coordinate.name, &["base", "start", "origin"]));
    let shortest_hours = if field.runs_along(Role::Issued) { SHORTEST_FORECAST_HOURS } else { 1.0 };
    let is_lead = |hours| (shortest_hours..=LONGEST_FORECAST_HOURS).contains(&hours);
    field.runs_along(Role::Lead)
        || (issued.is_some() && !is_origin && field.longest_lead_hours().is_some_and(is_lead))
}
