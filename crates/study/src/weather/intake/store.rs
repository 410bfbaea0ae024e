//! Values as the files give them, gathered by place, time, level and member.

use chrono::NaiveDateTime;
use methods::weather::archive::{Hour, Position};
use rustc_hash::FxHashMap;

use super::{Fault, Holds, Quantity};

/// A minute of UTC, counted from the start of 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Minute(i32);

impl Minute {
    pub const ORIGIN: Self = Self(0);

    /// The nearest minute, unless the time is centuries away from any weather record.
    pub fn of(time: NaiveDateTime) -> Option<Self> {
        Self::ORIGIN.after_hours(time.and_utc().timestamp() as f64 / 3600.0)
    }

    pub fn at(hour: Hour) -> Self {
        Self(hour.0.saturating_mul(60))
    }

    pub fn after_hours(self, hours: f64) -> Option<Self> {
        const FARTHEST_MINUTES: f64 = 300.0 * 365.25 * 1440.0;
        let minutes = (f64::from(self.0) + hours * 60.0).round();
        (minutes.abs() < FARTHEST_MINUTES).then_some(Self(minutes as i32))
    }

    pub fn hour(self) -> Hour {
        Hour((self.0 + 30).div_euclid(60))
    }

    pub fn minutes_since(self, earlier: Self) -> i32 {
        self.0 - earlier.0
    }
}

/// Tells the levels of a profile apart. Their heights and pressures are stored as values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LevelKey(u32);

impl LevelKey {
    pub const SURFACE: Self = Self(0);

    pub fn of(height_or_pressure: f64) -> Self {
        Self((height_or_pressure as f32).to_bits())
    }
}

/// When and at what level values hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Slot {
    pub issued: Option<Hour>,
    pub valid: Minute,
    pub level: LevelKey,
}

impl Slot {
    /// The lead in hours, if the slot can belong to a forecast.
    pub fn lead_hours(self) -> Option<u16> {
        const LONGEST_LEAD_HOURS: u16 = 24 * 366;
        let lead = u16::try_from(self.valid.hour().0 - self.issued?.0).ok()?;
        (lead <= LONGEST_LEAD_HOURS).then_some(lead)
    }
}

/// Whose values they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Source {
    Observed,
    Member(u32),
    /// A height or pressure that holds for the observation and every member alike.
    Shared,
}

impl Source {
    pub fn holds(self) -> Option<Holds> {
        match self {
            Self::Observed => Some(Holds::Observations),
            Self::Member(_) => Some(Holds::Forecasts),
            Self::Shared => None,
        }
    }
}

/// One source's values of one quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Channel {
    pub quantity: Quantity,
    pub source: Source,
    /// The column that gave them, while they are still in its unit.
    pub column: Option<usize>,
}

/// What a file says about where a place is. It may say nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Identity {
    pub name: Option<String>,
    pub position: Option<Position>,
}

impl Identity {
    /// Its name, or else its coordinates.
    pub fn label(&self) -> Option<String> {
        self.name.clone().or_else(|| self.position.map(Position::name))
    }

    /// The same for two spellings of one place.
    pub fn key(&self) -> String {
        name_key(&self.label().unwrap_or_default())
    }
}

fn position_key(position: Position) -> String {
    name_key(&position.name())
}

/// A name without the case, accents, punctuation and leading zeros that differ from file to file.
pub fn name_key(name: &str) -> String {
    let name = name.trim();
    if let Ok(code) = name.parse::<u64>() {
        return code.to_string();
    }
    // In a name such as `30_-82` the sign is no punctuation.
    let signed = format!(" {name}").replace('_', " ").replace(" -", " minus ");
    Some(tables::names::fold(&signed)).filter(|key| !key.is_empty()).unwrap_or_else(|| name.into())
}

/// One place's values: for each channel a list by slot, which may stop short. A gap is NaN.
#[derive(Clone, Debug, Default)]
pub struct PlaceValues {
    pub identity: Identity,
    pub slots: FxHashMap<Slot, u32>,
    pub channels: Vec<Vec<f32>>,
}

impl PlaceValues {
    pub fn slot(&mut self, slot: Slot) -> usize {
        let next = self.slots.len() as u32;
        *self.slots.entry(slot).or_insert(next) as usize
    }

    pub fn channel(&self, channel: usize) -> &[f32] {
        self.channels.get(channel).map_or(&[], Vec::as_slice)
    }

    /// The slot with this index. It searches, and so is for messages only.
    pub fn slot_at(&self, index: usize) -> Option<Slot> {
        let found = self.slots.iter().find(|&(_, &at)| at as usize == index);
        found.map(|(&slot, _)| slot)
    }
}

/// Where a file's values differ from those that other files gave.
#[derive(Default)]
pub struct Clashes {
    /// The first run whose forecasts differ.
    pub run: Option<Hour>,
    /// How many observations differ.
    pub observations: usize,
}

/// The values of one file, or of several joined.
#[derive(Debug, Default)]
pub struct Store {
    pub channels: Vec<Channel>,
    pub places: Vec<PlaceValues>,
    channel_indices: FxHashMap<Channel, usize>,
    place_indices: FxHashMap<String, usize>,
    /// How many values were offered, and how many cells were made to bridge gaps.
    offered: usize,
    cells: usize,
}

impl Store {
    pub fn channel(&mut self, channel: Channel) -> usize {
        *self.channel_indices.entry(channel).or_insert_with(|| {
            self.channels.push(channel);
            self.channels.len() - 1
        })
    }

    /// The place of this name, or of this position if it has no name. It is added if need be.
    pub fn place(&mut self, identity: Identity) -> usize {
        let index = *self.place_indices.entry(identity.key()).or_insert_with(|| {
            self.places.push(PlaceValues::default());
            self.places.len() - 1
        });
        self.identify(index, &identity);
        index
    }

    /// Learns a place's name or position, where it had none.
    pub fn identify(&mut self, place: usize, identity: &Identity) {
        let known = &mut self.places[place].identity;
        known.name = known.name.take().or_else(|| identity.name.clone());
        known.position = known.position.or(identity.position);
        for key in [Some(known.key()), known.position.map(position_key)].into_iter().flatten() {
            self.place_indices.entry(key).or_insert(place);
        }
    }

    /// The place with the same name; or at the same position, unless both have names.
    pub fn find(&self, identity: &Identity) -> Option<usize> {
        let at_position = || {
            let place = *self.place_indices.get(&position_key(identity.position?))?;
            self.places[place].identity.name.is_none().then_some(place)
        };
        self.place_indices.get(&identity.key()).copied().or_else(at_position)
    }

    /// Keeps a value, unless its cell is taken. Says whether it contradicts the one there.
    #[inline]
    pub fn set(
        &mut self,
        place: usize,
        channel: usize,
        slot: usize,
        value: f32,
    ) -> Result<bool, Fault> {
        self.offered += 1;
        match self.places[place].channels.get_mut(channel) {
            // Files mostly go through a place's slots in order.
            Some(values) if slot == values.len() => {
                values.push(value);
                return Ok(false);
            }
            Some(values) if slot < values.len() => {}
            _ => self.make_room(place, channel, slot)?,
        }
        let cell = &mut self.places[place].channels[channel][slot];
        if cell.is_nan() {
            *cell = value;
        }
        Ok(differ(*cell, value))
    }

    fn make_room(&mut self, place: usize, channel: usize, slot: usize) -> Result<(), Fault> {
        /// The size of an empty list, in values.
        const LIST_CELLS: usize = size_of::<Vec<f32>>() / size_of::<f32>();
        let channels = &mut self.places[place].channels;
        let new_lists = (channel + 1).saturating_sub(channels.len());
        channels.resize_with(channels.len() + new_lists, Vec::new);
        let values = &mut channels[channel];
        self.cells += slot + 1 - values.len() + new_lists * LIST_CELLS;
        check_density(self.cells, self.offered)?;
        values.resize(slot + 1, f32::NAN);
        Ok(())
    }

    /// Adds another store's place to one of this store's; `channels` maps that store's to these.
    pub fn absorb(
        &mut self,
        place: usize,
        other: PlaceValues,
        channels: &[usize],
    ) -> Result<Clashes, Fault> {
        let mut clashes = Clashes::default();
        let filled =
            other.channels.into_iter().zip(channels).filter(|(values, _)| !values.is_empty());
        if self.places[place].slots.is_empty() {
            self.places[place].slots = other.slots;
            for (values, &channel) in filled {
                self.offered += values.len();
                self.make_room(place, channel, 0)?;
                self.places[place].channels[channel] = values;
            }
            return Ok(clashes);
        }

        let mut slots: Vec<(Slot, u32)> = other.slots.into_iter().collect();
        slots.sort_unstable_by_key(|&(_, index)| index);
        let own = &mut self.places[place];
        let targets: Vec<usize> = slots.iter().map(|&(slot, _)| own.slot(slot)).collect();
        for (values, &channel) in filled {
            let Channel { quantity, source, .. } = self.channels[channel];
            for (index, value) in values.into_iter().enumerate() {
                if value.is_nan()
                    || !self.set(place, channel, targets[index], value)?
                    || quantity.locates()
                {
                    continue;
                }
                match source {
                    Source::Member(_) => clashes.run = clashes.run.or(slots[index].0.issued),
                    _ => clashes.observations += 1,
                }
            }
        }
        Ok(clashes)
    }

    /// Leaves one filled channel for each quantity and source, once all are in the same units.
    pub fn unify_channels(&mut self) -> Result<(), Fault> {
        self.channel_indices.clear();
        for channel in 0..self.channels.len() {
            self.channels[channel].column = None;
            let first = *self.channel_indices.entry(self.channels[channel]).or_insert(channel);
            for place in (0..self.places.len()).filter(|_| first != channel) {
                let values = self.places[place].channels.get_mut(channel).map(std::mem::take);
                for (slot, value) in
                    values.into_iter().flatten().enumerate().filter(|(_, value)| !value.is_nan())
                {
                    self.set(place, first, slot, value)?;
                }
            }
        }
        Ok(())
    }

    /// The channels that hold any value.
    pub fn filled_channels(&self) -> impl Iterator<Item = Channel> {
        let is_filled = |channel| {
            self.places.iter().flat_map(|place| place.channel(channel)).any(|value| !value.is_nan())
        };
        (0..self.channels.len())
            .filter(move |&channel| is_filled(channel))
            .map(|channel| self.channels[channel])
    }

    /// Moves every value to another slot. Distinct slots must stay distinct.
    pub fn retime(&mut self, moved: impl Fn(Slot) -> Slot) {
        for place in &mut self.places {
            place.slots = place.slots.drain().map(|(slot, index)| (moved(slot), index)).collect();
        }
    }

    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        self.places.iter().flat_map(|place| place.slots.keys().copied())
    }

    pub fn offered(&self) -> usize {
        self.offered
    }

    pub fn has_forecasts(&self) -> bool {
        self.filled_channels().any(|channel| matches!(channel.source, Source::Member(_)))
    }
}

/// Refuses a block so much larger than its values that memory would outgrow the file.
pub fn check_density(cells: usize, values: usize) -> Result<(), Fault> {
    const FREE_CELLS: usize = 20_000_000;
    const MOST_CELLS_PER_VALUE: usize = 64;
    if cells > values.saturating_mul(MOST_CELLS_PER_VALUE).max(FREE_CELLS) {
        return Err(Fault::Scattered);
    }
    Ok(())
}

/// Whether two values differ by more than a change of unit or precision could explain.
fn differ(kept: f32, value: f32) -> bool {
    (kept - value).abs() > 1e-3 * kept.abs().max(1.0)
}
