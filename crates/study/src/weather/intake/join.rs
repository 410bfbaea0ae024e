//! Joins the files' values into one archive.

use std::collections::BTreeSet;

use methods::weather::archive::{Archive, Depth, Observed, Place};

use super::derive::Sorted;
use super::file::Contents;
use super::store::{Source, Store};
use super::{Fault, Holds, Need, Notice, Problem, Quantity, Reading, places};

pub fn archive(mut files: Vec<Contents>, reading: &mut Reading) -> Result<Archive, Problem> {
    for holds in [Holds::Forecasts, Holds::Observations] {
        check_needs(&files, holds)?;
    }
    // Forecasts decide which places there are, and files that name theirs go first.
    files.sort_by_key(|file| {
        let is_unnamed = file.store.places.iter().all(|place| place.identity.name.is_none());
        (!file.has_forecasts, file.store.places.len() == 1, is_unnamed)
    });
    let Some(first) = files.first() else { return Ok(Archive::default()) };
    let (first_input, fallback_name) = (first.input, first.stem.clone());
    let depth_of = |holds| {
        let depths = files.iter().filter(|file| file.holds(holds)).map(|file| file.depth);
        depths.max_by_key(|&depth| depth == Depth::Layer)
    };
    let forecast_depth = depth_of(Holds::Forecasts).unwrap_or_default();
    // Calibration carries forecasts over to whatever was observed.
    let depth = depth_of(Holds::Observations).unwrap_or(forecast_depth);

    let mut joined = Store::default();
    for file in files {
        let input = file.input;
        let notices = &mut reading.files.entry(input).or_default().notices;
        if !file.has_forecasts && file.depth == Depth::Surface && forecast_depth == Depth::Layer {
            notices.push(Notice::MixedDepth);
        }
        add(&mut joined, file, notices).map_err(|fault| fault.of(input))?;
    }
    let notices = &mut reading.files.entry(first_input).or_default().notices;
    notices.extend(pressure_notice(&joined, forecast_depth));

    // Each place's stored values are freed as it is derived, so the two are never held whole.
    let mut places = Vec::new();
    for values in joined.places {
        let sorted = Sorted::new(&values, &joined.channels);
        places.push(Place {
            name: values.identity.label().unwrap_or_else(|| fallback_name.clone()),
            position: values.identity.position,
            forecasts: sorted.forecasts(forecast_depth).map_err(|fault| fault.of(first_input))?,
            observed: Observed::from_readings(sorted.readings(depth)),
        });
    }
    places.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(Archive { places, depth })
}

fn add(joined: &mut Store, file: Contents, notices: &mut Vec<Notice>) -> Result<(), Fault> {
    let targets = places::assign(joined, &file, notices)?;
    let channels: Vec<usize> =
        file.store.channels.iter().map(|&channel| joined.channel(channel)).collect();
    let mut disagreements = 0;
    for (values, targets) in file.store.places.into_iter().zip(targets) {
        let copies = std::iter::repeat_n(values, targets.len());
        for (values, place) in copies.zip(targets) {
            let clashes = joined.absorb(place, values, &channels)?;
            if let Some(issued) = clashes.run {
                return Err(Fault::Contradicts { issued });
            }
            disagreements += clashes.observations;
        }
    }
    if disagreements > 0 {
        notices.push(Notice::Disagrees { count: disagreements });
    }
    Ok(())
}

/// Refuses a file that lacks part of the index, unless other such files make up for it.
///
/// A complete file does not: mixing one source's wind with another's would go unseen.
fn check_needs(files: &[Contents], holds: Holds) -> Result<(), Problem> {
    let holders = files.iter().filter(|file| file.holds(holds));
    let (complete, partial): (Vec<_>, Vec<_>) =
        holders.partition(|file| lacking(&quantities(&file.store, holds)).is_none());
    let pooled = partial.iter().flat_map(|file| quantities(&file.store, holds)).collect();
    // An archive's own partial observations do no harm beside a complete record.
    let is_excused = |file: &Contents| {
        holds == Holds::Observations && file.has_forecasts && !complete.is_empty()
    };
    match (partial.into_iter().find(|file| !is_excused(file)), lacking(&pooled)) {
        (Some(file), Some(need)) => Err(Fault::Lacks { holds, need }.of(file.input)),
        _ => Ok(()),
    }
}

fn quantities(store: &Store, holds: Holds) -> BTreeSet<Quantity> {
    let held = store.filled_channels().filter(|channel| channel.source.holds() == Some(holds));
    held.map(|channel| channel.quantity).collect()
}

fn lacking(quantities: &BTreeSet<Quantity>) -> Option<Need> {
    let has = |quantity| quantities.contains(&quantity);
    if !quantities.iter().any(|quantity| quantity.is_moisture()) {
        Some(Need::Humidity)
    } else if !(has(Quantity::Vpd) || has(Quantity::Temperature)) {
        Some(Need::Temperature)
    } else if !(has(Quantity::Wind) || has(Quantity::WindEast) && has(Quantity::WindNorth)) {
        Some(Need::Wind)
    } else {
        None
    }
}

/// What was assumed for want of a pressure.
fn pressure_notice(store: &Store, forecast_depth: Depth) -> Option<Notice> {
    use Quantity::*;
    let held: BTreeSet<Quantity> =
        store.filled_channels().map(|channel| channel.quantity).collect();
    let has_any = |wanted: &[Quantity]| wanted.iter().any(|quantity| held.contains(quantity));
    let has_level_pressures = store
        .filled_channels()
        .any(|channel| (channel.quantity, channel.source) == (Pressure, Source::Shared));
    if forecast_depth == Depth::Layer && has_level_pressures && !has_any(&[SurfacePressure]) {
        Some(Notice::GroundAssumed)
    } else {
        let needs_none = has_any(&[Vpd, DewPoint, RelativeHumidity, Pressure, SurfacePressure]);
        (!needs_none).then_some(Notice::PressureAssumed)
    }
}
