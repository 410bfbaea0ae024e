//! Holds times that state no zone against the sun: the air is warmest in the early afternoon.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use methods::weather::archive::Position;

use super::{DAY_MINUTES, DEGREES_PER_HOUR, minutes};
use crate::weather::intake::store::{LevelKey, PlaceValues, Source, Store};
use crate::weather::intake::{CheckFault, Quantity};

/// The hour by the sun at which the daily wave of temperature peaks over land.
const WARMEST_SOLAR_HOUR: f64 = 14.5;
/// Sea breezes, slopes and hourly means move a true peak by up to about this much.
const LEEWAY_HOURS: f64 = 2.5;
/// The peak must be beyond the leeway by this many of its standard errors.
const STANDARD_ERRORS: f64 = 3.0;
/// Fewer whole days cannot tell the daily wave from a passing front.
const FEWEST_DAYS: usize = 5;
/// A day is whole if it has a value in each of its parts, which six-hourly values never have.
const PARTS_OF_DAY: i32 = 8;
/// A grid's points share their clock, so a few spread over it will do.
const MOST_PLACES: usize = 50;

/// Something that follows the day's warmth.
struct Witness {
    quantity: Quantity,
    /// −1 if it falls as the air warms.
    sign: f64,
    /// A weaker wave, as at sea or in the polar night, has other causes than the sun.
    least_amplitude: f64,
}

/// The best first.
const WITNESSES: [Witness; 3] = [
    Witness { quantity: Quantity::Temperature, sign: 1.0, least_amplitude: 1.0 },
    Witness { quantity: Quantity::Vpd, sign: 1.0, least_amplitude: 1.0 },
    Witness { quantity: Quantity::RelativeHumidity, sign: -1.0, least_amplitude: 5.0 },
];

/// When a place's daily wave peaks.
struct Peak {
    hour_utc: f64,
    standard_error_hours: f64,
}

/// The sums that give one day's first harmonic.
#[derive(Default)]
struct Day {
    /// Which of its parts have a value, as bits.
    parts: u8,
    count: f64,
    sum: f64,
    /// The sums of the cosine and the sine of the time of day: alone, and times the value.
    directions: [f64; 2],
    products: [f64; 2],
}

/// Why the times cannot be UTC, if most of the places that show a clear daily wave say so.
pub fn doubt(store: &Store, positions: &[Option<Position>]) -> Option<CheckFault> {
    let placed = store.places.iter().zip(positions).filter(|(place, _)| !place.slots.is_empty());
    let placed: Vec<_> = placed.filter_map(|(place, &position)| Some((place, position?))).collect();
    let (mut judged_count, mut doubts) = (0, Vec::new());
    for &(place, position) in placed.iter().step_by(placed.len() / MOST_PLACES + 1) {
        let Some(peak) = peak(store, place) else { continue };
        judged_count += 1;
        let east_hours = position.longitude / DEGREES_PER_HOUR;
        let late_hours = around_zero(peak.hour_utc + east_hours - WARMEST_SOLAR_HOUR);
        if late_hours.abs() > LEEWAY_HOURS + STANDARD_ERRORS * peak.standard_error_hours {
            doubts.push(CheckFault::Zone {
                place: place.identity.label().unwrap_or_else(|| position.name()),
                solar_hour: (WARMEST_SOLAR_HOUR + late_hours).rem_euclid(24.0),
                offset_hours: likely_offset_hours(late_hours, east_hours),
            });
        }
    }
    if 2 * doubts.len() > judged_count { doubts.into_iter().next() } else { None }
}

/// The longitude's own zone if that explains how late the peak is, or else the hour that does.
fn likely_offset_hours(late_hours: f64, east_hours: f64) -> f64 {
    const EXPLAINED_HOURS: f64 = 1.25;
    let beyond_zone = around_zero(late_hours - east_hours.round());
    let offset_hours = east_hours.round()
        + if beyond_zone.abs() < EXPLAINED_HOURS { 0.0 } else { beyond_zone.round() };
    if (-12.0..=14.0).contains(&offset_hours) { offset_hours } else { around_zero(offset_hours) }
}

/// The same time of day, from −12 to 12 hours.
fn around_zero(hours: f64) -> f64 {
    (hours + 12.0).rem_euclid(24.0) - 12.0
}

/// The peak by the best witness that a place has, unless its wave is too weak or too short.
fn peak(store: &Store, place: &PlaceValues) -> Option<Peak> {
    let (witness, values) = WITNESSES.iter().find_map(|witness| {
        let lists = store.channels.iter().zip(&place.channels);
        let own = lists
            .filter(|(channel, values)| channel.quantity == witness.quantity && !values.is_empty());
        let (_, values) = own.min_by_key(|(channel, _)| channel.source != Source::Observed)?;
        Some((witness, values))
    })?;
    let mut days: BTreeMap<i32, Day> = BTreeMap::new();
    for (&slot, &index) in place.slots.iter().filter(|(slot, _)| slot.level == LevelKey::SURFACE) {
        if let Some(&value) = values.get(index as usize).filter(|value| !value.is_nan()) {
            let day = days.entry(minutes(slot).div_euclid(DAY_MINUTES)).or_default();
            day.add(minutes(slot).rem_euclid(DAY_MINUTES), witness.sign * f64::from(value));
        }
    }
    let waves: Vec<[f64; 2]> = days.values().filter_map(Day::wave).collect();
    if waves.len() < FEWEST_DAYS {
        return None;
    }

    let count = waves.len() as f64;
    let [cosine, sine] =
        [0, 1].map(|part| waves.iter().map(|wave| wave[part]).sum::<f64>() / count);
    let amplitude = libm::hypot(cosine, sine);
    // Only the scatter across the mean wave's direction moves its phase.
    let across = waves.iter().map(|wave| (wave[1] * cosine - wave[0] * sine) / amplitude);
    let variance = across.map(|distance| distance * distance).sum::<f64>() / (count - 1.0);
    (amplitude >= witness.least_amplitude).then(|| Peak {
        hour_utc: libm::atan2(sine, cosine) * 24.0 / TAU,
        standard_error_hours: (variance / count).sqrt() / amplitude * 24.0 / TAU,
    })
}

impl Day {
    fn add(&mut self, minute: i32, value: f64) {
        let (sine, cosine) = libm::sincos(TAU * f64::from(minute) / f64::from(DAY_MINUTES));
        self.parts |= 1 << (minute * PARTS_OF_DAY / DAY_MINUTES);
        self.count += 1.0;
        self.sum += value;
        for (part, direction) in [cosine, sine].into_iter().enumerate() {
            self.directions[part] += direction;
            self.products[part] += direction * value;
        }
    }

    /// The a and b of a cos θ + b sin θ, fitted to a whole day's departures from its mean.
    fn wave(&self) -> Option<[f64; 2]> {
        let mean = self.sum / self.count;
        let coefficient =
            |part: usize| 2.0 * (self.products[part] - mean * self.directions[part]) / self.count;
        (self.parts == u8::MAX).then(|| [0, 1].map(coefficient))
    }
}
