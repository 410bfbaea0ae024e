//! Settles which of a file's fields are needed, and whose values they are.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::parameters::{Level, Variable};
use super::product::Nature;
use super::scan::Field;
use super::{GribFault, GribNotice};
use crate::weather::intake::columns::{self, Column};
use crate::weather::intake::draft::Draft;
use crate::weather::intake::names::{self, Meaning, NamedLevel};
use crate::weather::intake::store::{Minute, Slot, Source};
use crate::weather::intake::{DetailedFault, DetailedNotice, Fault, Holds, Quantity, Role};

/// A field to unpack, and where its values go.
pub struct Chosen<'a> {
    pub field: &'a Field,
    pub column: usize,
    pub level: NamedLevel,
    pub slot: Slot,
    pub source: Source,
}

/// The three things that the index needs, each of which may come in several forms.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Factor {
    Wind,
    Moisture,
    Temperature,
}

impl Factor {
    fn of(quantity: Quantity) -> Option<Self> {
        match quantity {
            Quantity::Wind | Quantity::WindEast | Quantity::WindNorth => Some(Self::Wind),
            Quantity::Temperature => Some(Self::Temperature),
            _ => quantity.is_moisture().then_some(Self::Moisture),
        }
    }
}

/// Gives the draft a column for each variable, and returns the needed fields in the file's order.
pub fn needed<'a>(fields: &'a [Field], draft: &mut Draft) -> Result<Vec<Chosen<'a>>, Fault> {
    let mut chosen = Vec::new();
    let mut variables = Vec::new();
    let is_named_observed = names::file_holds(draft.name) == Some(Holds::Observations);
    for field in fields.iter().filter(|field| !field.product.is_statistic()) {
        let Some(variable) = field.product.variable else { continue };
        let column = column_of(variable, &mut variables, draft);
        let told = draft.columns[column].meaning.holds.or(draft.settings.holds);
        let is_analysis = field.product.nature == Nature::Analysis
            || (is_named_observed && field.product.member.is_none());
        let is_observed = told.map_or(is_analysis, |holds| holds == Holds::Observations);
        chosen.extend(Chosen::new(field, column, variable.named_level(), is_observed));
    }
    match columns::check(&draft.columns, draft.settings) {
        // A file of pressure alone serves those of the other variables.
        Ok(()) | Err(Fault::NoWeather) => {}
        Err(fault) => return Err(fault),
    }

    drop_single_forecast(&mut chosen, draft);
    keep_one_observation(&mut chosen);
    drop_spare_forms(&variables, &chosen, &mut draft.columns);
    choose_depth(draft);
    chosen.retain(|chosen| draft.columns[chosen.column].role().quantity().is_some());
    for chosen in &chosen {
        let holds = &mut draft.columns[chosen.column].meaning.holds;
        if *holds != Some(Holds::Forecasts) {
            *holds = chosen.source.holds();
        }
    }

    let statistics = missed_statistics(fields, &variables);
    if chosen.is_empty() {
        let cause = GribFault::NothingNeeded { has_statistics: !statistics.is_empty() };
        return Err(draft.refuse(DetailedFault::Grib(cause), Fault::NoWeather));
    } else if !statistics.is_empty() {
        let notice = GribNotice::Statistics { variables: statistics };
        draft.detailed_notice(DetailedNotice::Grib(notice));
    }
    Ok(chosen)
}

impl<'a> Chosen<'a> {
    /// `None` if the field's time cannot be that of any weather record.
    fn new(field: &'a Field, column: usize, level: NamedLevel, is_observed: bool) -> Option<Self> {
        let issued = Minute::of(field.product.issued)?;
        let valid = issued.after_hours(field.product.lead_hours?)?;
        let (issued, source) = if is_observed {
            (None, Source::Observed)
        } else {
            // ECMWF publishes its ensemble's control as a single forecast.
            (Some(issued.hour()), Source::Member(field.product.member.unwrap_or(0)))
        };
        let slot = Slot { issued, valid, level: level.key() };
        Some(Self { field, column, level, slot, source })
    }
}

/// The column of a variable, which is added if need be. `variables` has one for each column.
fn column_of(variable: Variable, variables: &mut Vec<Variable>, draft: &mut Draft) -> usize {
    let is_same = |other: &Variable| {
        other.quantity == variable.quantity && is_same_level_or_isobaric(*other, variable)
    };
    if let Some(index) = variables.iter().position(is_same) {
        return index;
    }
    let meaning = Meaning {
        role: Role::Quantity(variable.quantity),
        unit: Some(variable.unit()),
        level: Some(variable.named_level()),
        ..Meaning::default()
    };
    let mut column = Column::new(&variable.name(), meaning, variables.len());
    column.correct(draft.settings);
    draft.columns.push(column);
    variables.push(variable);
    variables.len() - 1
}

fn is_same_level_or_isobaric(one: Variable, other: Variable) -> bool {
    match (one.level, other.level) {
        (Level::Hectopascals(_), Level::Hectopascals(_)) => true,
        (one, other) => one == other,
    }
}

/// A finer model's single forecast is no member of an ensemble that has a control of its own.
fn drop_single_forecast(chosen: &mut Vec<Chosen>, draft: &mut Draft) {
    let controls = chosen.iter().filter(|chosen| chosen.field.product.member == Some(0));
    let controlled_runs: BTreeSet<_> = controls.filter_map(|chosen| chosen.slot.issued).collect();
    let count = chosen.len();
    chosen.retain(|chosen| {
        chosen.field.product.member.is_some()
            || chosen.slot.issued.is_none_or(|run| !controlled_runs.contains(&run))
    });
    if chosen.len() < count {
        draft.detailed_notice(DetailedNotice::Grib(GribNotice::SingleForecast));
    }
}

/// Of several fields that stand for one observation, keeps the first member's shortest lead.
fn keep_one_observation(chosen: &mut Vec<Chosen>) {
    let rank = |chosen: &Chosen| {
        (chosen.field.product.member, std::cmp::Reverse(chosen.field.product.issued))
    };
    let mut seen = FxHashSet::default();
    chosen.sort_by_key(rank);
    chosen.retain(|chosen| {
        chosen.source != Source::Observed
            || seen.insert((chosen.column, chosen.slot, chosen.field.grid))
    });
    chosen.sort_by_key(|chosen| chosen.field.data.start);
}

/// Ignores a variable where a better form of it has as many fields at the same level.
fn drop_spare_forms(variables: &[Variable], chosen: &[Chosen], columns: &mut [Column]) {
    let mut field_counts = vec![0; columns.len()];
    chosen.iter().for_each(|chosen| field_counts[chosen.column] += 1);
    let at_surface = |variable: Variable| variable.named_level() == NamedLevel::Surface;
    // Quantities are declared in the order in which they are preferred.
    let standing = |variable: Variable| (metres_off_the_standard(variable), variable.quantity);
    let is_component = |quantity| matches!(quantity, Quantity::WindEast | Quantity::WindNorth);

    for (index, &own) in variables.iter().enumerate() {
        let is_better = |(rival_index, &rival): (usize, &Variable)| {
            let is_partner = rival.quantity != own.quantity
                && [rival.quantity, own.quantity].into_iter().all(is_component);
            let shares_level =
                is_same_level_or_isobaric(rival, own) || (at_surface(rival) && at_surface(own));
            Factor::of(rival.quantity) == Factor::of(own.quantity)
                && shares_level
                && !is_partner
                && standing(rival) < standing(own)
                && columns[rival_index].role() == Role::Quantity(rival.quantity)
                && field_counts[rival_index] >= field_counts[index]
        };
        if variables.iter().enumerate().any(is_better) {
            columns[index].recast(Role::Ignored);
        }
    }
}

/// Stations measure the wind at 10 m, and the air at 2 m.
fn metres_off_the_standard(variable: Variable) -> f64 {
    let standard_m = if Factor::of(variable.quantity) == Some(Factor::Wind) { 10.0 } else { 2.0 };
    match variable.level {
        Level::Metres(height) => (height - standard_m).abs(),
        Level::Ground | Level::Hectopascals(_) => 0.0,
    }
}

/// Levels make a profile where they have moisture, or where the user says so.
///
/// A file that holds only some of the variables keeps its levels, since another may have the
/// moisture. The depth of the whole archive then decides whether they are used.
fn choose_depth(draft: &mut Draft) {
    let has = |factor, is_aloft: bool| {
        draft.columns.iter().any(|column| {
            column.role().quantity().and_then(Factor::of) == Some(factor)
                && column.level_aloft().is_some() == is_aloft
        })
    };
    let factors = [Factor::Wind, Factor::Moisture, Factor::Temperature];
    let is_complete = factors.into_iter().all(|factor| has(factor, false));
    let wanted = draft.settings.depth;
    if wanted.is_none() && !is_complete && !has(Factor::Moisture, true) {
        draft.reading.has_levels = factors.into_iter().any(|factor| has(factor, true));
    } else {
        draft.reading.depth =
            columns::choose_depth(&mut draft.columns, wanted, &mut draft.reading.has_levels);
    }
}

/// The variables whose statistics the user may have taken for members or for moments.
///
/// Most models give an hour's strongest wind beside the wind itself, and that is no news.
fn missed_statistics(fields: &[Field], used: &[Variable]) -> Vec<String> {
    let mut names = BTreeSet::new();
    for product in fields.iter().map(|field| &field.product) {
        let Some(variable) = product.variable else { continue };
        let is_like =
            |other: &Variable| Factor::of(other.quantity) == Factor::of(variable.quantity);
        if product.nature == Nature::Summary
            || (product.nature == Nature::Period && !used.iter().any(is_like))
        {
            names.insert(variable.name());
        }
    }
    names.into_iter().collect()
}
