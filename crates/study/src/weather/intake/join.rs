//! Joins the files' values into one archive.

use std::collections::BTreeSet;

use methods::weather::archive::{Archive, Depth, Observed, Place};

use super::derive::Sorted;
use super::file::Contents;
use super::store::{Hollow, PlaceValues, Source, Store};
use super::{Fault, FileReading, Holds, Need, Notice, Problem, Quantity, Reading};
use super::{checks, places, standard_time};

/// Every file's values, still as the files give them.
pub struct Joined {
    pub store: Store,
    /// For each place, the files' places that it is made of.
    pub parts: Vec<Vec<Part>>,
    first_input: usize,
    /// The name of a place that no file names or locates.
    fallback_name: String,
    forecast_depth: Depth,
    depth: Depth,
}

/// One place of one file.
#[derive(Clone)]
pub struct Part {
    pub input: usize,
    /// Its index among that file's places.
    pub place: usize,
    pub hollow: Option<Hollow>,
}

impl Joined {
    pub fn name_of(&self, place: &PlaceValues) -> String {
        place.identity.label().unwrap_or_else(|| self.fallback_name.clone())
    }

    fn add(&mut self, mut file: Contents, reading: &mut FileReading) -> Result<(), Fault> {
        let notices = &mut reading.notices;
        let targets = places::assign(&mut self.store, &file, notices)?;
        let position = |(place, targets): (&PlaceValues, &Vec<usize>)| {
            let site = targets.first().and_then(|&site| self.store.places[site].identity.position);
            site.or(place.identity.position)
        };
        let positions: Vec<_> = file.store.places.iter().zip(&targets).map(position).collect();
        checks::on_site(&mut file.store, &file.timing, &positions, &mut reading.details)?;
        self.parts.resize_with(self.store.places.len(), Vec::new);
        let channels = self.store.adopt_channels(&file.store);
        let mut disagreements = 0;
        for (index, (values, targets)) in file.store.places.into_iter().zip(targets).enumerate() {
            let copies = std::iter::repeat_n(values, targets.len());
            for (mut values, place) in copies.zip(targets) {
                let hollow = values.hollow.take();
                self.parts[place].push(Part { input: file.input, place: index, hollow });
                let clashes = self.store.absorb(place, values, &channels)?;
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
}

pub fn archive(files: Vec<Contents>, reading: &mut Reading) -> Result<Archive, Problem> {
    for holds in [Holds::Forecasts, Holds::Observations] {
        check_needs(&files, holds)?;
    }
    let Some(mut joined) = stores(files, reading)? else { return Ok(Archive::default()) };
    let Joined { first_input, forecast_depth, depth, .. } = joined;
    let notices = &mut reading.files.entry(first_input).or_default().notices;
    notices.extend(pressure_notice(&joined.store, forecast_depth));

    // Each place's stored values are freed as it is derived, so the two are never held whole.
    let mut places = Vec::new();
    for values in std::mem::take(&mut joined.store.places) {
        let sorted = Sorted::new(&values, &joined.store.channels);
        places.push(Place {
            name: joined.name_of(&values),
            position: values.identity.position,
            forecasts: sorted.forecasts(forecast_depth).map_err(|fault| fault.of(first_input))?,
            observed: Observed::from_readings(sorted.readings(depth)),
        });
    }
    places.sort_by(|a, b| a.name.cmp(&b.name));
    let details = &mut reading.files.entry(first_input).or_default().details;
    details.notices.extend(checks::on_archive(&places));
    Ok(Archive { places, depth })
}

/// Matches the files' places, and pools their values. `None` if there are no files.
pub fn stores(mut files: Vec<Contents>, reading: &mut Reading) -> Result<Option<Joined>, Problem> {
    standard_time::settle(&mut files, reading)?;
    // Forecasts decide which places there are, and files that name theirs go first.
    files.sort_by_cached_key(|file| {
        let is_unnamed = file.store.places.iter().all(|place| place.identity.name.is_none());
        (!file.has_forecasts, file.store.places.len() == 1, is_unnamed)
    });
    let Some(first) = files.first() else { return Ok(None) };
    let depth_of = |holds| {
        let depths = files.iter().filter(|file| file.holds(holds)).map(|file| file.depth);
        depths.max_by_key(|&depth| depth == Depth::Layer)
    };
    let forecast_depth = depth_of(Holds::Forecasts).unwrap_or_default();
    let mut joined = Joined {
        store: Store::default(),
        parts: Vec::new(),
        first_input: first.input,
        fallback_name: first.stem.clone(),
        forecast_depth,
        // Calibration carries forecasts over to whatever was observed.
        depth: depth_of(Holds::Observations).unwrap_or(forecast_depth),
    };
    for file in files {
        let input = file.input;
        let reading = reading.files.entry(input).or_default();
        if !file.has_forecasts && file.depth == Depth::Surface && forecast_depth == Depth::Layer {
            reading.notices.push(Notice::MixedDepth);
        }
        joined.add(file, reading).map_err(|fault| fault.of(input))?;
    }
    Ok(Some(joined))
}

/// Refuses a file that lacks part of the index, unless other such files make up for it.
///
/// A complete file does not: mixing one source's wind with another's would go unseen.
fn check_needs(files: &[Contents], holds: Holds) -> Result<(), Problem> {
    let holders = files.iter().filter(|file| file.holds(holds));
    let (complete, partial): (Vec<_>, Vec<_>) =
        holders.partition(|file| lacking(&quantities(&file.store, holds)).is_none());
    let pooled = partial.iter().flat_map(|file| quantities(&file.store, holds)).collect();
    // An archive's own partial observations do no harm beside a complete record, nor do more levels.
    let is_excused = |file: &Contents| {
        let is_harmless =
            file.is_supplement || (holds == Holds::Observations && file.has_forecasts);
        is_harmless && !complete.is_empty()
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
