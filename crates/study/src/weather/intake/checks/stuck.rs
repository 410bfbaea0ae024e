//! Finds the stretches in which a sensor kept one value for longer than the weather can.
//!
//! Calms, fog and coarse rounding also repeat a value. So a stretch must last for a day or more, and
//! be far longer than the record's own habit of repeating itself could explain.

use std::collections::BTreeMap;

use methods::weather::archive::Hour;

use super::minutes;
use crate::weather::intake::draft::Draft;
use crate::weather::intake::store::{Channel, LevelKey, PlaceValues, Slot, Source};
use crate::weather::intake::{
    CheckFault, CheckNotice, DetailedFault, DetailedNotice, Fault, Quantity,
};

/// A stretch of fewer readings is never stuck, however far apart they are.
const FEWEST_READINGS: usize = 8;
/// A stretch is stuck if the record's habit gives it less than this chance. Repeats come in spells,
/// so the chance of independent ones must be very small.
const LEAST_CHANCE: f64 = 1e-9;
/// Equal readings on either side of a longer gap are no evidence of anything.
const LONGEST_GAP_MINUTES: i32 = 50 * 60;
/// A record that never changes has no habit to judge by, and may be a short one that was typed.
const SHORTEST_CONSTANT_RECORD_HOURS: i32 = 14 * 24;

/// What the air is doing, which bears on how long it can stay the same.
#[derive(Clone, Copy, PartialEq)]
enum State {
    Ordinary,
    /// Too light a wind to turn the cups.
    Calm,
    /// Fog or rain, in which many hygrometers stop a little short of 100%.
    Saturated,
}

impl State {
    fn of(quantity: Quantity, value: f32) -> Self {
        match quantity {
            Quantity::Wind if value < 0.5 => Self::Calm,
            Quantity::RelativeHumidity if value >= 95.0 => Self::Saturated,
            Quantity::Vpd if value <= 0.5 => Self::Saturated,
            _ => Self::Ordinary,
        }
    }

    /// The longest that the air holds one value in this state.
    fn longest_hours(self) -> i32 {
        match self {
            Self::Ordinary => 24,
            Self::Calm => 2 * 24,
            Self::Saturated => 14 * 24,
        }
    }
}

/// One observed column, or the two that are an anemometer's components.
struct Sensor {
    quantity: Quantity,
    column: usize,
    channels: Vec<usize>,
}

/// A value, with its time and the index of its slot.
#[derive(Clone, Copy)]
struct Reading {
    slot: Slot,
    index: usize,
    value: f32,
}

/// What was left out of one column.
struct Finding {
    count: usize,
    place: usize,
    longest: [Hour; 2],
}

/// Blanks each observed column's stuck stretches, and reports them.
pub fn leave_out(draft: &mut Draft) -> Result<(), Fault> {
    let sensors = sensors(&draft.store.channels);
    let is_one_station = draft.store.places.len() == 1;
    let mut findings: BTreeMap<usize, Finding> = BTreeMap::new();
    for (place_index, place) in draft.store.places.iter_mut().enumerate() {
        let slots = if sensors.is_empty() { Vec::new() } else { slots_in_order(place) };
        for sensor in &sensors {
            let readings = sensor.readings(place, &slots);
            for stretch in stuck_stretches(&readings, sensor.quantity) {
                if is_one_station && stretch.len() == readings.len() {
                    let column = draft.columns[sensor.column].name.clone();
                    let cause = DetailedFault::Check(CheckFault::NeverChanges { column });
                    return Err(draft.refuse(cause, Fault::NoValues));
                }
                sensor.blank(place, stretch);
                let span =
                    [stretch[0], stretch[stretch.len() - 1]].map(|end| end.slot.valid.hour());
                let first = Finding { count: 0, place: place_index, longest: span };
                findings.entry(sensor.column).or_insert(first).add(
                    reading_count(stretch),
                    place_index,
                    span,
                );
            }
        }
    }
    for (column, Finding { count, place, longest }) in findings {
        let column = draft.columns[column].name.clone();
        let place = draft.store.places[place].identity.label().unwrap_or_default();
        draft.detailed_notice(DetailedNotice::Check(CheckNotice::Stuck {
            column,
            count,
            place,
            longest,
        }));
    }
    Ok(())
}

fn sensors(channels: &[Channel]) -> Vec<Sensor> {
    let observed =
        || channels.iter().enumerate().filter(|(_, channel)| channel.source == Source::Observed);
    let north = observed().find(|(_, channel)| channel.quantity == Quantity::WindNorth);
    let sensor = |(index, channel): (usize, &Channel)| {
        let (quantity, channels) = match channel.quantity {
            // One component stays at zero in a wind that blows along the other.
            Quantity::WindEast => (Quantity::Wind, vec![index, north?.0]),
            quantity if quantity == Quantity::WindNorth || quantity.locates() => return None,
            quantity => (quantity, vec![index]),
        };
        Some(Sensor { quantity, column: channel.column?, channels })
    };
    observed().filter_map(sensor).collect()
}

/// A place's slots at the surface with their indices, in order of time.
fn slots_in_order(place: &PlaceValues) -> Vec<(Slot, usize)> {
    // Most files are in order already, and sorting what is sorted takes one pass.
    let mut by_index = vec![None; place.slots.len()];
    for (&slot, &index) in place.slots.iter().filter(|(slot, _)| slot.level == LevelKey::SURFACE) {
        if let Some(entry) = by_index.get_mut(index as usize) {
            *entry = Some((slot, index as usize));
        }
    }
    let mut slots: Vec<_> = by_index.into_iter().flatten().collect();
    slots.sort_by_key(|(slot, _)| slot.valid);
    slots
}

fn stuck_stretches(readings: &[Reading], quantity: Quantity) -> Vec<&[Reading]> {
    let stretches = || {
        readings.chunk_by(|a, b| {
            a.value == b.value && minutes(b.slot) - minutes(a.slot) <= LONGEST_GAP_MINUTES
        })
    };
    let state = |stretch: &[Reading]| State::of(quantity, stretch[0].value);
    let is_suspect = |stretch: &[Reading]| {
        let hours = (minutes(stretch[stretch.len() - 1].slot) - minutes(stretch[0].slot)) / 60;
        let is_whole_record = stretch.len() == readings.len();
        let longest_hours = if is_whole_record {
            SHORTEST_CONSTANT_RECORD_HOURS
        } else {
            state(stretch).longest_hours()
        };
        hours > longest_hours && reading_count(stretch) >= FEWEST_READINGS
    };
    let mut suspects: Vec<&[Reading]> = stretches().filter(|stretch| is_suspect(stretch)).collect();
    if suspects.is_empty() {
        return suspects;
    }

    // For each state, how often a reading was followed by its equal and how often not. Each count
    // starts at one, so that a state that was never seen is as likely to last as to end.
    let mut habits = [[1.0_f64; 2]; 3];
    for stretch in stretches().filter(|stretch| !is_suspect(stretch)) {
        let [repeats, changes] = &mut habits[state(stretch) as usize];
        *repeats += (reading_count(stretch) - 1) as f64;
        *changes += 1.0;
    }
    suspects.retain(|stretch| {
        let [repeats, changes] = habits[state(stretch) as usize];
        libm::pow(repeats / (repeats + changes), (reading_count(stretch) - 1) as f64) < LEAST_CHANCE
    });
    suspects
}

/// How many times a stretch covers. An archive repeats an observation beside each run.
fn reading_count(stretch: &[Reading]) -> usize {
    stretch.chunk_by(|a, b| a.slot.valid == b.slot.valid).count()
}

impl Sensor {
    fn readings(&self, place: &PlaceValues, slots: &[(Slot, usize)]) -> Vec<Reading> {
        let (first, second) = (place.channel(self.channels[0]), self.channels.get(1));
        let reading = |&(slot, index): &(Slot, usize)| {
            let mut value = *first.get(index)?;
            if let Some(&north) = second {
                value = (value.powi(2) + place.channel(north).get(index)?.powi(2)).sqrt();
            }
            (!value.is_nan()).then_some(Reading { slot, index, value })
        };
        slots.iter().filter_map(reading).collect()
    }

    fn blank(&self, place: &mut PlaceValues, stretch: &[Reading]) {
        for &channel in &self.channels {
            for reading in stretch {
                place.channels[channel][reading.index] = f32::NAN;
            }
        }
    }
}

impl Finding {
    fn add(&mut self, count: usize, place: usize, span: [Hour; 2]) {
        let hours = |[first, last]: [Hour; 2]| last.0 - first.0;
        self.count += count;
        if hours(span) > hours(self.longest) {
            (self.place, self.longest) = (place, span);
        }
    }
}
