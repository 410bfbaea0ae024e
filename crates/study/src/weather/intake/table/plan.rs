//! Which channel each of a row's cells goes to.

use super::layout::Layout;
use crate::weather::intake::draft::Draft;
use crate::weather::intake::names::NamedLevel;
use crate::weather::intake::store::Source;
use crate::weather::intake::{Holds, Role};

/// For each slot that the headers name, its cells and their channels.
pub type Plan = Vec<(NamedSlot, Vec<(usize, usize)>)>;

/// What a header says of its values' level and run.
#[derive(Clone, Copy, PartialEq)]
pub struct NamedSlot {
    pub level: Option<NamedLevel>,
    pub days_before: Option<u8>,
}

/// The plan for rows that name this variable and source, where rows name them.
pub fn plan_for(
    layout: &Layout,
    variable: Option<usize>,
    row_source: Option<Source>,
    draft: &mut Draft,
) -> Plan {
    let mut plan = Plan::new();
    for (own, column) in layout.columns.iter().enumerate() {
        let Some(named) = (if column.role() == Role::Value { variable } else { Some(own) }) else {
            continue;
        };
        let Some(quantity) = draft.columns[named].role().quantity() else { continue };
        let level = draft.columns[named].level_aloft();
        let slot = NamedSlot { level, days_before: column.meaning.days_before };
        let marked = draft.columns[named].meaning.holds.filter(|_| named != own);
        let group = plan.iter().position(|(known, _)| *known == slot).unwrap_or_else(|| {
            plan.push((slot, Vec::new()));
            plan.len() - 1
        });
        for &(cell, member) in &column.parts {
            let source = match (member, marked.or(column.meaning.holds), row_source) {
                (Some(member), ..) => Source::Member(member),
                (_, None, _) => Source::Shared,
                (_, Some(Holds::Observations), _) => Source::Observed,
                (_, _, Some(Source::Observed)) if !column.is_unmarked => continue,
                (_, _, source) => source.unwrap_or(Source::Member(0)),
            };
            plan[group].1.push((cell, draft.channel(named, quantity, source)));
        }
    }
    plan
}
