//! What one file covers, and a sample of its values.

use std::collections::BTreeSet;

use methods::weather::archive::{Depth, Hour};

use super::derive::Sorted;
use super::store::{Slot, Source, Store};
use super::{FileReading, ForecastExtent, Holds, ObservedExtent, Sample};

const PREVIEW_ROWS: usize = 6;

pub fn describe(store: &Store, reading: &mut FileReading) {
    let Some(first_place) = store.places.iter().find(|place| place.hollow.is_none()) else {
        return;
    };
    let sorted = Sorted::new(first_place, &store.channels);
    let places = store.places.iter().map(|place| &place.identity);
    reading.places =
        places.map(|identity| (identity.label().unwrap_or_default(), identity.position)).collect();
    reading.forecasts = forecasts(store);
    reading.observations = span(
        slots_holding(store, Holds::Observations).map(|slot| slot.valid.hour()),
    )
    .map(|times| ObservedExtent {
        times,
        latest_hdw: latest_index(&sorted, reading.depth),
        latest_surface_hdw: latest_index(&sorted, Depth::Surface),
    });
    reading.preview = preview(&sorted, reading.depth);
}

fn forecasts(store: &Store) -> Option<ForecastExtent> {
    let (mut runs, mut leads) = (BTreeSet::new(), BTreeSet::new());
    for slot in slots_holding(store, Holds::Forecasts) {
        if let Some(lead) = slot.lead_hours() {
            runs.extend(slot.issued);
            leads.insert(lead);
        }
    }
    let sources = store.filled_channels().map(|channel| channel.source);
    let members: BTreeSet<Source> =
        sources.filter(|source| source.holds() == Some(Holds::Forecasts)).collect();
    Some(ForecastExtent {
        runs: runs.len(),
        issued: span(runs)?,
        lead_hours: span(leads)?,
        members: members.len(),
    })
}

fn slots_holding(store: &Store, holds: Holds) -> impl Iterator<Item = Slot> {
    store.places.iter().flat_map(move |place| {
        let lists: Vec<&Vec<f32>> = (store.channels.iter().zip(&place.channels))
            .filter(|(channel, _)| {
                channel.source.holds() == Some(holds) && !channel.quantity.locates()
            })
            .map(|(_, values)| values)
            .collect();
        let is_filled = move |index: u32| {
            lists
                .iter()
                .any(|values| values.get(index as usize).is_some_and(|value| !value.is_nan()))
        };
        place.slots.iter().filter(move |&(_, &index)| is_filled(index)).map(|(&slot, _)| slot)
    })
}

fn span<T: Ord + Copy>(items: impl IntoIterator<Item = T>) -> Option<[T; 2]> {
    items.into_iter().fold(None, |span, item| {
        let [first, last] = span.unwrap_or([item; 2]);
        Some([item.min(first), item.max(last)])
    })
}

fn latest_index(sorted: &Sorted, depth: Depth) -> Option<f32> {
    let indices = sorted.readings(depth).into_iter().map(|(time, [wind, vpd])| (time, wind * vpd));
    let complete = indices.filter(|(_, index)| !index.is_nan());
    complete.rev().max_by_key(|&(time, _)| time).map(|(_, index)| index)
}

fn preview(sorted: &Sorted, depth: Depth) -> Vec<Sample> {
    let sample = |issued: Option<Hour>, valid, [wind_ms, vpd_hpa]: [f32; 2]| Sample {
        issued,
        valid,
        wind_ms,
        vpd_hpa,
    };
    match sorted.runs().first() {
        Some(run) => (run.leads.iter().take(PREVIEW_ROWS))
            .map(|&(lead, profile)| {
                sample(
                    Some(run.issued),
                    run.issued.after(lead),
                    run.members[0].factors(profile, depth),
                )
            })
            .collect(),
        None => (sorted.readings(depth).into_iter().take(PREVIEW_ROWS))
            .map(|(time, factors)| sample(None, time, factors))
            .collect(),
    }
}
