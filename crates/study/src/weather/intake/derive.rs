//! From one place's stored quantities to its wind and deficit.

use std::collections::{BTreeMap, BTreeSet};

use methods::weather::archive::{Depth, Element, Forecasts, Hour};
use methods::weather::atmosphere::{self, Level, Moisture};

use super::store::{Channel, LevelKey, Minute, PlaceValues, Slot, Source, check_density};
use super::{Fault, Quantity};

/// The slots of one issue and valid time, each with its index: one for each level.
pub type Profile = [(Slot, usize)];

/// One source's values at a place.
#[derive(Clone, Copy, Default)]
pub struct Air<'a> {
    by_quantity: [&'a [f32]; Quantity::ALL.len()],
    /// Whether it has weather at the surface, at a place that has levels aloft too.
    has_own_surface: bool,
}

impl Air<'_> {
    fn get(&self, quantity: Quantity, slot: usize) -> f64 {
        let value = self.by_quantity[quantity as usize].get(slot);
        value.map_or(f64::NAN, |&value| value.into())
    }

    /// Whether the source has any weather in these slots.
    pub fn has_weather(&self, slots: &Profile) -> bool {
        let mut weather = Quantity::ALL.into_iter().filter(|quantity| !quantity.locates());
        weather.any(|quantity| {
            !self.by_quantity[quantity as usize].is_empty()
                && slots.iter().any(|&(_, slot)| !self.get(quantity, slot).is_nan())
        })
    }

    fn level(&self, slot: usize) -> Level {
        let get = |quantity| self.get(quantity, slot);
        let given = |quantity| Some(get(quantity)).filter(|value| !value.is_nan());
        // The forms that lose least to rounding come first.
        let moisture = (given(Quantity::Vpd).map(Moisture::Deficit))
            .or_else(|| given(Quantity::DewPoint).map(Moisture::DewPoint))
            .or_else(|| given(Quantity::RelativeHumidity).map(Moisture::Relative))
            .or_else(|| given(Quantity::SpecificHumidity).map(Moisture::Specific))
            .unwrap_or_else(|| Moisture::MixingRatio(get(Quantity::MixingRatio)));
        let from_components =
            || (get(Quantity::WindEast).powi(2) + get(Quantity::WindNorth).powi(2)).sqrt();
        Level {
            height_m: get(Quantity::Height),
            pressure_hpa: given(Quantity::Pressure)
                .unwrap_or_else(|| get(Quantity::SurfacePressure)),
            temperature_c: get(Quantity::Temperature),
            moisture,
            wind_ms: given(Quantity::Wind).unwrap_or_else(from_components),
        }
    }

    /// Wind in m/s and the deficit in hPa.
    pub fn factors(&self, profile: &Profile, depth: Depth) -> [f32; 2] {
        // No level aloft stands in for a surface that is given, even at a time when it is missing.
        let profile = if depth == Depth::Surface && self.has_own_surface {
            &profile[..profile.partition_point(|(slot, _)| slot.level == LevelKey::SURFACE)]
        } else {
            profile
        };
        let factors = if let [(_, slot)] = profile {
            let level = self.level(*slot);
            let pressure_hpa = Some(level.pressure_hpa)
                .filter(|pressure| !pressure.is_nan())
                .unwrap_or(atmosphere::SEA_LEVEL_HPA);
            [level.wind_ms, atmosphere::vpd_hpa(level.moisture, level.temperature_c, pressure_hpa)]
        } else {
            let (levels, ground_hpa) = self.levels(profile);
            atmosphere::extremes(&levels, ground_hpa, depth)
        };
        factors.map(|factor| factor as f32)
    }

    /// A profile's levels and the pressure at its ground, which may be NaN.
    fn levels(&self, profile: &Profile) -> (Vec<Level>, f64) {
        let largest = |quantity| {
            let values = profile.iter().map(|&(_, slot)| self.get(quantity, slot));
            values.fold(f64::NAN, f64::max)
        };
        let (ground_hpa, lowest_hpa) =
            (largest(Quantity::SurfacePressure), largest(Quantity::Pressure));
        let located = |&(slot, index): &(Slot, usize)| {
            let mut level = self.level(index);
            level.pressure_hpa = self.get(Quantity::Pressure, index);
            if slot.level == LevelKey::SURFACE && level.pressure_hpa.is_nan() {
                if lowest_hpa.is_nan() {
                    // Heights that come without pressures are above the ground.
                    level.height_m = 0.0;
                } else {
                    level.pressure_hpa = if ground_hpa.is_nan() { lowest_hpa } else { ground_hpa };
                }
            }
            level
        };
        // Of two levels at the ground's pressure the later is taken as the ground.
        (profile.iter().rev().map(located).collect(), ground_hpa)
    }
}

/// One place's values, in order of issue and of time.
pub struct Sorted<'a> {
    slots: Vec<(Slot, usize)>,
    pub observed: Air<'a>,
    pub members: Vec<Air<'a>>,
    value_count: usize,
}

impl<'a> Sorted<'a> {
    /// `channels` may name a quantity and source once only.
    pub fn new(place: &'a PlaceValues, channels: &[Channel]) -> Self {
        let mut sources: BTreeMap<Source, Air<'a>> = BTreeMap::new();
        for (channel, values) in channels.iter().zip(&place.channels) {
            if !values.is_empty() {
                sources.entry(channel.source).or_default().by_quantity[channel.quantity as usize] =
                    values;
            }
        }
        let shared = sources.remove(&Source::Shared).unwrap_or_default();
        for air in sources.values_mut() {
            for (own, shared) in air.by_quantity.iter_mut().zip(shared.by_quantity) {
                if own.is_empty() {
                    *own = shared;
                }
            }
        }
        let mut slots: Vec<_> =
            place.slots.iter().map(|(&slot, &index)| (slot, index as usize)).collect();
        slots.sort_unstable_by_key(|&(slot, _)| {
            (
                slot.issued,
                slot.valid.hour(),
                minutes_off_the_hour(slot.valid),
                slot.valid,
                slot.level,
            )
        });
        if slots.iter().any(|(slot, _)| slot.level != LevelKey::SURFACE) {
            let is_surface = |(slot, _): &(Slot, usize)| slot.level == LevelKey::SURFACE;
            let surface: Vec<_> = slots.iter().copied().filter(is_surface).collect();
            sources.values_mut().for_each(|air| air.has_own_surface = air.has_weather(&surface));
        }
        Self {
            slots,
            observed: sources.remove(&Source::Observed).unwrap_or_default(),
            members: sources.into_values().collect(),
            value_count: place.channels.iter().map(Vec::len).sum(),
        }
    }

    /// Every profile; of several in one hour, the nearest to the hour comes first.
    pub fn profiles(&self) -> impl Iterator<Item = &Profile> {
        profiles(&self.slots)
    }

    /// The observations, the nearest to each hour first.
    pub fn readings(&self, depth: Depth) -> Vec<(Hour, [f32; 2])> {
        let observed = self.profiles().filter(|profile| self.observed.has_weather(profile));
        let mut profiles: Vec<&Profile> = observed.collect();
        profiles.sort_by_key(|profile| minutes_off_the_hour(profile[0].0.valid));
        let reading =
            |profile: &Profile| (profile[0].0.valid.hour(), self.observed.factors(profile, depth));
        profiles.into_iter().map(reading).collect()
    }

    /// The runs that have any forecast.
    pub fn runs(&self) -> Vec<Run<'_>> {
        let run = |slots| {
            let members: Vec<&Air> =
                self.members.iter().filter(|air| air.has_weather(slots)).collect();
            let mut leads: Vec<(u16, &Profile)> = profiles(slots)
                .filter(|profile| members.iter().any(|air| air.has_weather(profile)))
                .filter_map(|profile| Some((profile[0].0.lead_hours()?, profile)))
                .collect();
            leads.dedup_by_key(|&mut (lead, _)| lead);
            let issued = leads.first()?.1[0].0.issued?;
            Some(Run { issued, members, leads })
        };
        self.slots.chunk_by(|a, b| a.0.issued == b.0.issued).filter_map(run).collect()
    }

    /// The forecasts. Each run's members close ranks, since files number them from 0 or from 1.
    pub fn forecasts(&self, depth: Depth) -> Result<Forecasts, Fault> {
        let runs = self.runs();
        let all_leads = runs.iter().flat_map(|run| &run.leads).map(|&(lead, _)| lead);
        let lead_hours: Vec<u16> = all_leads.collect::<BTreeSet<_>>().into_iter().collect();
        let member_count = runs.iter().map(|run| run.members.len()).max().unwrap_or(0);
        let cells = runs.len().saturating_mul(lead_hours.len()).saturating_mul(member_count);
        check_density(cells, self.value_count)?;

        let issued = runs.iter().map(|run| run.issued).collect();
        let mut forecasts = Forecasts::empty(issued, lead_hours.clone(), member_count);
        for (run_index, run) in runs.iter().enumerate() {
            for &(hours, profile) in &run.leads {
                let lead = lead_hours.partition_point(|&earlier| earlier < hours);
                for (member, air) in run.members.iter().enumerate() {
                    for (element, value) in
                        Element::ALL.into_iter().zip(air.factors(profile, depth))
                    {
                        forecasts.members_mut(element, run_index, lead)[member] = value;
                    }
                }
            }
        }
        Ok(forecasts)
    }
}

/// One run at one place.
pub struct Run<'a> {
    pub issued: Hour,
    pub members: Vec<&'a Air<'a>>,
    pub leads: Vec<(u16, &'a Profile)>,
}

fn profiles(slots: &[(Slot, usize)]) -> impl Iterator<Item = &Profile> {
    slots.chunk_by(|a, b| (a.0.issued, a.0.valid) == (b.0.issued, b.0.valid))
}

fn minutes_off_the_hour(time: Minute) -> i32 {
    time.minutes_since(Minute::at(time.hour())).abs()
}
