//! What one variable says of itself, by its attributes and its name.

use netcdf_reader::{NcType, NcVariable};
use tables::names::mentions;

use super::{attributes, calendar, converters};
use crate::weather::intake::columns::Column;
use crate::weather::intake::names::{self, Meaning};
use crate::weather::intake::{Quantity, Role, Unit};

/// The doubt of a variable that should lose to any plain rival, and be used if it has none.
pub const LAST_RESORT: usize = 8;

pub fn column(index: usize, variable: &NcVariable) -> Column {
    let mut meaning = converters::meaning(variable).unwrap_or_else(|| by_names(variable));
    let units = attributes::text(&variable.attributes, "units");
    match declared_role(variable, &units) {
        Some(role) if role != meaning.role => meaning = Meaning { role, ..Meaning::default() },
        Some(_) => (meaning.doubt, meaning.is_unqualified_time) = (0, false),
        None => confirm_role(&mut meaning, variable, &units),
    }
    let mut column = Column::new(&variable.name, meaning, index);
    // Leads are sometimes counted since their run.
    let unit = calendar::split(&units).filter(|_| column.role() == Role::Lead);
    column.state_unit(unit.map_or(&units, |(unit, _)| unit));
    // A lead in milliseconds, say, is understood although no setting can name its unit.
    if column.role() == Role::Lead && calendar::unit_hours(&units).is_some() {
        column.strange_unit = None;
    }
    column
}

/// Whether a variable gives the levels of others, and no weather of its own.
pub fn is_level(variable: &NcVariable, column: &Column) -> bool {
    matches!(column.role(), Role::Quantity(Quantity::Pressure | Quantity::Height))
        && (variable.is_coordinate_variable() || variable.dimensions.is_empty())
}

/// Whether a variable says where, when or whose the values are.
pub fn is_coordinate(variable: &NcVariable, column: &Column) -> bool {
    use Role::*;
    matches!(column.role(), Site | Latitude | Longitude | Issued | Valid | Lead | Member)
        || is_level(variable, column)
}

pub fn is_text(variable: &NcVariable) -> bool {
    matches!(variable.dtype, NcType::Char | NcType::String)
}

/// What `cell_methods` says was done over time: `mean` in "area: sum time: mean within days".
pub fn method_over_time(variable: &NcVariable) -> Option<String> {
    let methods = attributes::text(&variable.attributes, "cell_methods").to_lowercase();
    let words = methods.split_whitespace();
    let mut from_time = words.skip_while(|word| !word.contains("time") && *word != "day:");
    from_time.find(|word| !word.ends_with(':')).map(str::to_owned)
}

/// The role of a coordinate that CF's attributes declare, whatever its name.
fn declared_role(variable: &NcVariable, units: &str) -> Option<Role> {
    let text = |name| attributes::text(&variable.attributes, name);
    let by_standard_name = match text("standard_name").as_str() {
        "forecast_reference_time" => Some(Role::Issued),
        "forecast_period" => Some(Role::Lead),
        // A rotated pole's degrees are not the globe's.
        "grid_latitude"
        | "grid_longitude"
        | "projection_x_coordinate"
        | "projection_y_coordinate" => Some(Role::Ignored),
        _ if mentions(&text("long_name"), &["rotated"]) && variable.is_coordinate_variable() => {
            Some(Role::Ignored)
        }
        _ => None,
    };
    let by_axis_type = || match text("_CoordinateAxisType").as_str() {
        "RunTime" => Some(Role::Issued),
        "Ensemble" => Some(Role::Member),
        _ => (text("cf_role") == "timeseries_id").then_some(Role::Site),
    };
    (by_standard_name.or_else(by_axis_type))
        .or_else(|| angle_role(variable, units))
        .or_else(|| height_role(variable, units))
}

/// An axis in metres that points up gives heights, but a lone altitude is the station's own.
fn height_role(variable: &NcVariable, units: &str) -> Option<Role> {
    let height = Role::Quantity(Quantity::Height);
    Unit::spelled(units, &[Unit::Metres])?;
    let text = |name| attributes::text(&variable.attributes, name);
    let names = format!("{} {}", variable.name, text("standard_name"));
    let is_lone = variable.dimensions.iter().all(|dimension| dimension.size == 1);
    if is_lone && mentions(&names, &["alt", "altitude", "elevation"]) {
        return Some(Role::Ignored);
    }
    let is_axis = variable.is_coordinate_variable() || variable.dimensions.is_empty();
    (is_axis && (text("positive") == "up" || mentions(&names, &["height"]))).then_some(height)
}

/// CF marks latitude and longitude by their units: `degrees_north`, `degreeE` and their like.
fn angle_role(variable: &NcVariable, units: &str) -> Option<Role> {
    let units = units.to_lowercase();
    let direction = units.strip_prefix("degree")?.trim_start_matches(['s', '_', ' ']);
    let text = |name| attributes::text(&variable.attributes, name);
    let is_axis = |letter: &str| {
        let is_rotated = ["rlat", "rlon"].contains(&variable.name.as_str());
        !is_rotated
            && [&variable.name, &text("axis")].iter().any(|name| name.eq_ignore_ascii_case(letter))
    };
    let names = format!("{} {} {}", variable.name, text("standard_name"), text("long_name"));
    match direction {
        // Some writers give the wind's direction in "degrees north".
        _ if mentions(&names, &["direction", "dir", "wdir", "wd", "azimuth", "heading"]) => None,
        "north" | "n" => Some(Role::Latitude),
        "east" | "e" => Some(Role::Longitude),
        "" if is_axis("y") => Some(Role::Latitude),
        "" if is_axis("x") => Some(Role::Longitude),
        _ => None,
    }
}

/// The best of what the variable's name, `standard_name` and `long_name` say.
fn by_names(variable: &NcVariable) -> Meaning {
    let [standard_name, long_name] =
        ["standard_name", "long_name"].map(|name| attributes::text(&variable.attributes, name));
    let [own, standard, long] =
        [&variable.name, &standard_name, &long_name].map(|name| names::of(name));
    let is_other_thing = standard_name.contains('_') && standard.role == Role::Ignored;
    let rank = |meaning: &Meaning| {
        // Of a wind and its component, or a temperature and a dew point, the second says more.
        let is_broad =
            matches!(meaning.role.quantity(), Some(Quantity::Wind | Quantity::Temperature));
        (meaning.role == Role::Ignored, meaning.doubt, meaning.is_unqualified_time, is_broad)
    };
    let best = [own.clone(), standard, long].into_iter().min_by_key(rank).unwrap_or_default();
    let Some(quantity) = best.role.quantity() else { return best };
    if is_other_thing && !quantity.locates() {
        return Meaning::default();
    }

    let described =
        format!("{} {long_name} {}", variable.name, method_over_time(variable).unwrap_or_default());
    let [is_least, is_most] =
        [["min", "minimum"], ["max", "maximum"]].map(|words| mentions(&described, &words));
    // Of a day's extremes, the windiest, hottest and driest make the fire weather.
    let is_mild = if quantity == Quantity::RelativeHumidity { is_most } else { is_least };
    // In CF this is the temperature of the ground itself.
    let is_skin = standard_name == "surface_temperature";
    let doubts =
        [(own.is_statistic, 1), (is_least || is_most, 2), (is_mild, 1), (is_skin, LAST_RESORT)];
    Meaning {
        level: own.level.or(best.level),
        holds: own.holds.or(best.holds),
        is_statistic: own.is_statistic || best.is_statistic,
        doubt: best.doubt
            + doubts.iter().map(|&(applies, doubt)| usize::from(applies) * doubt).sum::<usize>(),
        ..best
    }
}

/// Holds the role that names suggest against the variable's unit and shape.
fn confirm_role(meaning: &mut Meaning, variable: &NcVariable, units: &str) {
    let is_unit_of = |role: Role| Unit::spelled(units, role.units()).is_some();
    let is_plain = meaning.other_words.is_empty();
    let is_axis = variable.is_coordinate_variable();
    let is_dated = calendar::is_dated(units);
    let pressure = Role::Quantity(Quantity::Pressure);
    meaning.role = match meaning.role {
        role @ (Role::Issued | Role::Valid) if is_dated => role,
        // WRF writes its times out, under this name.
        _ if (is_dated && is_axis) || (variable.name == "Times" && is_text(variable)) => {
            meaning.is_unqualified_time = true;
            Role::Valid
        }
        _ if is_axis && is_unit_of(pressure) => pressure,
        Role::Valid | Role::Clock | Role::Day if is_axis && is_unit_of(Role::Lead) => Role::Lead,
        // Model levels are only numbered.
        role @ Role::Quantity(Quantity::Height) if is_axis && !is_unit_of(role) => Role::Ignored,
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
}
