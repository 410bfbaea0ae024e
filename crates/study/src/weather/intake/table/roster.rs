//! Leaves each of Open-Meteo's runs with members that are whole and distinct.
//!
//! Where a member has a gap, the methods let another stand in for it. That suits a stray gap in an
//! archive, but here a control or a whole model can end days before the rest.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use methods::weather::archive::Hour;

use crate::weather::intake::draft::Draft;
use crate::weather::intake::names::open_meteo::Reply;
use crate::weather::intake::store::{Channel, PlaceValues, Slot, Source};
use crate::weather::intake::{DetailedNotice, MemberName, NetworkNotice, Quantity};

/// Each member's channels, with their quantities.
type Members = BTreeMap<u32, Vec<(usize, Quantity)>>;
/// The slots of one time, each with its index.
type Step<'a> = &'a [(Slot, usize)];

/// What was left out, over all places and runs.
#[derive(Default)]
struct Cuts {
    short: BTreeSet<u32>,
    twins: BTreeSet<u32>,
    /// The first run's times that were kept, if others were not.
    kept: Option<[Hour; 2]>,
}

pub fn settle(reply: &Reply, draft: &mut Draft) {
    let mut members = Members::new();
    for (index, &Channel { quantity, source, .. }) in draft.store.channels.iter().enumerate() {
        if let Source::Member(member) = source {
            members.entry(member).or_default().push((index, quantity));
        }
    }
    let mut cuts = Cuts::default();
    for place in &mut draft.store.places {
        let mut slots: Vec<_> =
            place.slots.iter().map(|(&slot, &at)| (slot, at as usize)).collect();
        slots.sort_unstable_by_key(|(slot, _)| (slot.issued, slot.valid));
        let last_issue = reply.most_days_before.and_then(|days| last_whole_run(&slots, days));
        for run in slots.chunk_by(|a, b| a.0.issued == b.0.issued) {
            if last_issue.is_some() && run[0].0.issued > last_issue {
                members.values().for_each(|channels| blank(place, channels, run));
            } else {
                even_out(place, run, &members, reply, &mut cuts);
            }
        }
    }
    for notice in notices(reply, cuts) {
        draft.detailed_notice(DetailedNotice::Network(notice));
    }
}

/// The last run whose every day is in the file. A reply that reaches into the future fills the
/// later ones from today's run.
fn last_whole_run(slots: &[(Slot, usize)], most_days_before: u8) -> Option<Hour> {
    let last = slots.iter().map(|(slot, _)| slot.valid.hour()).max()?;
    Some(Hour::start_of(last.after(1).date()).after(-24 * (i32::from(most_days_before) + 1)))
}

/// Keeps the stretch of a run, and the members that span it, which together hold the most values.
fn even_out(
    place: &mut PlaceValues,
    run: &[(Slot, usize)],
    members: &Members,
    reply: &Reply,
    cuts: &mut Cuts,
) {
    let steps: Vec<Step> = run.chunk_by(|a, b| a.0.valid == b.0.valid).collect();
    let held: Vec<Vec<u8>> = (members.values())
        .map(|channels| steps.iter().map(|step| parts_held(place, channels, step)).collect())
        .collect();
    let needed = held.iter().flatten().fold(0, |all, parts| all | parts);
    // A time at which no member is whole is a gap for all, and breaks no member's stretch.
    let usable: Vec<usize> =
        (0..steps.len()).filter(|&step| held.iter().any(|parts| parts[step] == needed)).collect();
    let stretches: Vec<Range<usize>> = (held.iter())
        .map(|parts| longest_stretch(usable.iter().map(|&step| parts[step] == needed)))
        .collect();
    let Some(best) = fullest(&stretches) else { return };
    let kept_steps = usable[best.start]..usable[best.end - 1] + 1;
    if best.len() < usable.len() {
        let ends = [kept_steps.start, kept_steps.end - 1].map(|step| steps[step][0].0.valid.hour());
        cuts.kept.get_or_insert(ends);
    }

    let mut kept: Vec<(u32, Vec<u32>)> = Vec::new();
    for ((&member, channels), stretch) in members.iter().zip(&stretches) {
        let values = bits(place, channels, &steps[kept_steps.clone()]);
        let is_twin = |(other, same): &(u32, Vec<u32>)| {
            reply.member(*other).0 != reply.member(member).0 && *same == values
        };
        if !spans(stretch, &best) {
            cuts.short.insert(member);
            blank(place, channels, run);
        } else if kept.iter().any(is_twin) {
            cuts.twins.insert(member);
            blank(place, channels, run);
        } else {
            let outside = steps[..kept_steps.start].iter().chain(&steps[kept_steps.end..]);
            outside.for_each(|step| blank(place, channels, step));
            kept.push((member, values));
        }
    }
}

/// Which of wind, moisture and temperature a member has at one time, as bits.
fn parts_held(place: &PlaceValues, channels: &[(usize, Quantity)], step: Step) -> u8 {
    let part = |&(channel, quantity): &(usize, Quantity)| {
        let values = place.channel(channel);
        let is_held =
            step.iter().any(|&(_, at)| values.get(at).is_some_and(|value| !value.is_nan()));
        match quantity {
            _ if !is_held || quantity.locates() => 0,
            Quantity::Wind | Quantity::WindEast | Quantity::WindNorth => 0b001,
            Quantity::Temperature => 0b010,
            Quantity::Vpd => 0b110,
            _ => 0b100,
        }
    };
    channels.iter().map(part).fold(0, |all, part| all | part)
}

fn longest_stretch(is_whole: impl Iterator<Item = bool>) -> Range<usize> {
    let (mut longest, mut start) = (0..0, 0);
    for (index, is_whole) in is_whole.enumerate() {
        if !is_whole {
            start = index + 1;
        } else if index + 1 - start > longest.len() {
            longest = start..index + 1;
        }
    }
    longest
}

fn spans(stretch: &Range<usize>, wanted: &Range<usize>) -> bool {
    stretch.start <= wanted.start && wanted.end <= stretch.end
}

/// The stretch that is largest when multiplied by the members that span it; of equals, the longer.
fn fullest(stretches: &[Range<usize>]) -> Option<Range<usize>> {
    let starts: BTreeSet<usize> = stretches.iter().map(|stretch| stretch.start).collect();
    let ends: BTreeSet<usize> = stretches.iter().map(|stretch| stretch.end).collect();
    let candidates =
        starts.iter().flat_map(|&start| ends.range(start + 1..).map(move |&end| start..end));
    candidates.max_by_key(|wanted| {
        let member_count = stretches.iter().filter(|stretch| spans(stretch, wanted)).count();
        (member_count * wanted.len(), wanted.len())
    })
}

/// A member's values, in a form that can be compared.
fn bits(place: &PlaceValues, channels: &[(usize, Quantity)], steps: &[Step]) -> Vec<u32> {
    let values = channels.iter().flat_map(|&(channel, _)| {
        let slots = steps.iter().copied().flatten();
        slots.filter_map(move |&(_, at)| place.channel(channel).get(at))
    });
    values.filter(|value| !value.is_nan()).map(|value| value.to_bits()).collect()
}

fn blank(place: &mut PlaceValues, channels: &[(usize, Quantity)], slots: &[(Slot, usize)]) {
    for &(channel, _) in channels {
        let Some(values) = place.channels.get_mut(channel) else { continue };
        for &(_, at) in slots {
            if let Some(value) = values.get_mut(at) {
                *value = f32::NAN;
            }
        }
    }
}

fn notices(reply: &Reply, cuts: Cuts) -> impl Iterator<Item = NetworkNotice> {
    let named = |members: BTreeSet<u32>| {
        let name = |member| {
            let (model, number) = reply.member(member);
            MemberName { model: model.cloned(), number }
        };
        Some(Vec::from_iter(members.into_iter().map(name))).filter(|names| !names.is_empty())
    };
    let models = match &reply.models[..] {
        [] | [_] => None,
        [first, ..] if reply.is_analysis => {
            Some(NetworkNotice::FirstModel { model: first.clone() })
        }
        models => Some(NetworkNotice::PooledModels { models: models.to_vec() }),
    };
    let all = [
        models,
        reply.most_days_before.map(|days| NetworkNotice::PreviousRuns { days }),
        named(cuts.short).map(|members| NetworkNotice::ShortMembers { members }),
        named(cuts.twins).map(|members| NetworkNotice::TwinMembers { members }),
        cuts.kept.map(|kept| NetworkNotice::RunShortened { kept }),
    ];
    all.into_iter().flatten()
}
