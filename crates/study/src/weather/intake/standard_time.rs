//! Brings to UTC the stations that keep local standard time and do not say where they are.

use methods::weather::archive::Position;

use super::file::Contents;
use super::store::{Identity, Slot};
use super::zones::standard_offset_hours;
use super::{
    DetailedFault, DetailedNotice, Fault, NetworkFault, NetworkNotice, Problem, Reading, extent,
};

/// Takes each such station's zone from its typed position, or from the other files.
pub fn settle(files: &mut [Contents], reading: &mut Reading) -> Result<(), Problem> {
    let is_waiting =
        |file: &Contents| file.store.places.iter().any(|place| place.keeps_standard_time);
    if !files.iter().any(is_waiting) {
        return Ok(());
    }
    let places = files.iter().flat_map(|file| &file.store.places);
    let placed: Vec<(String, Position)> =
        places.filter_map(|place| Some((place.identity.key(), place.identity.position?))).collect();

    for file in files.iter_mut().filter(|file| is_waiting(file)) {
        let reading = reading.files.entry(file.input).or_default();
        let mut offsets_hours = Vec::new();
        for place in file.store.places.iter_mut().filter(|place| place.keeps_standard_time) {
            let Some(hours) = offset_hours(&place.identity, &placed) else {
                reading.details.fault = Some(DetailedFault::Network(NetworkFault::NoPosition));
                return Err(Fault::BadOffset.of(file.input));
            };
            let in_utc = |(slot, index): (Slot, u32)| {
                (
                    Slot { valid: slot.valid.after_hours(-hours).unwrap_or(slot.valid), ..slot },
                    index,
                )
            };
            place.slots = place.slots.drain().map(in_utc).collect();
            place.keeps_standard_time = false;
            if !offsets_hours.contains(&hours) {
                offsets_hours.push(hours);
            }
        }
        extent::describe(&file.store, reading);
        if let [only] = offsets_hours[..] {
            reading.utc_offset_hours = Some(only);
        }
        let notice = NetworkNotice::StandardTime { offsets_hours };
        reading.details.notices.push(DetailedNotice::Network(notice));
    }
    Ok(())
}

/// That of its own position, of the place with its name, or the one that all places share.
fn offset_hours(station: &Identity, placed: &[(String, Position)]) -> Option<f64> {
    let key = station.key();
    let namesake = placed.iter().find(|(other, _)| *other == key).map(|&(_, position)| position);
    if let Some(position) = station.position.or(namesake) {
        return Some(standard_offset_hours(position));
    }
    let mut offsets = placed.iter().map(|&(_, position)| standard_offset_hours(position));
    let first = offsets.next()?;
    offsets.all(|other| other == first).then_some(first)
}
