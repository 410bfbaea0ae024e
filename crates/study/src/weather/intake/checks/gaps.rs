//! Finds the members that lack some of a run's leads, for which the methods let others stand in.

use methods::weather::archive::{Element, Place};

use crate::weather::intake::CheckNotice;

/// Only the newest run is looked at. Its members are the outlook, while an archive's many runs can
/// bear a few gaps.
pub fn in_newest_run(place: &Place) -> Option<CheckNotice> {
    let forecasts = &place.forecasts;
    let run = forecasts.runs().len().checked_sub(1)?;
    let is_held = |lead: usize, member: usize| {
        Element::ALL
            .iter()
            .all(|&element| forecasts.members(element, run, lead)[member].is_finite())
    };
    let members = 0..forecasts.member_count();
    let leads: Vec<usize> = (0..forecasts.lead_hours().len())
        .filter(|&lead| members.clone().any(|member| is_held(lead, member)))
        .collect();
    let first_gap = |member: usize| {
        let is_present = leads.iter().any(|&lead| is_held(lead, member));
        leads.iter().copied().find(|&lead| is_present && !is_held(lead, member))
    };
    let first_gaps: Vec<usize> = members.filter_map(first_gap).collect();
    Some(CheckNotice::MembersLackLeads {
        count: first_gaps.len(),
        first_lead_hours: forecasts.lead_hours()[*first_gaps.iter().min()?],
        place: place.name.clone(),
    })
}
