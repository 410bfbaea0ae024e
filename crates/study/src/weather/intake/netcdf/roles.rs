//! Gives each variable a role, and settles which of them are the coordinates.

use netcdf_reader::NcVariable;

use super::{attributes, meaning};
use crate::weather::intake::columns::{self, Column};
use crate::weather::intake::draft::Draft;
use crate::weather::intake::{Notice, Role};

/// A column for each variable, in the same order.
pub fn columns(variables: &[NcVariable], draft: &mut Draft) -> Vec<Column> {
    let is_listed_in = |attribute, variable: &NcVariable| {
        variables
            .iter()
            .any(|other| attributes::lists(&other.attributes, attribute, &variable.name))
    };
    let mut columns = Vec::new();
    for (index, variable) in variables.iter().enumerate() {
        let mut column = meaning::column(index, variable);
        if column.role() != Role::Ignored && is_listed_in("bounds", variable) {
            column.recast(Role::Ignored);
        }
        column.correct(draft.settings);
        columns.push(column);
    }
    settle_times(variables, &mut columns, draft);
    columns::drop_rivals(&mut columns, |column| {
        let variable = &variables[column.index()];
        // Each set of dimensions may have coordinates of its own, and so may each variable.
        let is_shared = meaning::is_coordinate(variable, column)
            && !(variable.dimensions.is_empty() && is_listed_in("coordinates", variable));
        let dimensions = Vec::from_iter(variable.dimensions.iter().map(|own| &own.name));
        (column.role(), dimensions, (!is_shared).then_some(column.index()))
    });
    columns
}

/// A plain `time` is that of issue where the weather also runs along a lead.
fn settle_times(variables: &[NcVariable], columns: &mut [Column], draft: &mut Draft) {
    let has = |role| {
        columns.iter().any(|column| column.role() == role && !column.meaning.is_unqualified_time)
    };
    let is_stated = has(Role::Valid);
    if has(Role::Issued) {
        return;
    }
    let leads = variables.iter().zip(&*columns).filter(|(_, column)| column.role() == Role::Lead);
    let leads: Vec<_> =
        leads.flat_map(|(lead, _)| &lead.dimensions).filter(|lead| lead.size > 1).collect();
    let runs_along_lead =
        |variable: &NcVariable| variable.dimensions.iter().any(|own| leads.contains(&own));
    for (column, time) in columns.iter_mut().zip(variables) {
        let is_vague = column.role() == Role::Valid && column.meaning.is_unqualified_time;
        let is_beside_lead = |weather: &NcVariable| {
            runs_along_lead(weather)
                && time.dimensions.iter().all(|own| weather.dimensions.contains(own))
        };
        if is_vague && variables.iter().any(is_beside_lead) && !runs_along_lead(time) {
            column.recast(Role::Issued);
            if !is_stated {
                draft.notice(Notice::TimeAssumed { column: column.name.clone() });
            }
        }
    }
}
