//! Values as the files give them, gathered by place, time, level and member.

mod hollow;
mod identity;
mod sample;
mod slot;

use methods::weather::archive::Hour;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Fault, Holds, Quantity};
pub use hollow::{Hollow, Keep};
use identity::position_key;
pub use identity::{Identity, name_key};
use sample::ValueSample;
pub use slot::{LevelKey, Minute, Slot};

/// Whose values they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Channel {
    pub quantity: Quantity,
    pub source: Source,
    /// The column that gave them, while they are still in its unit.
    pub column: Option<usize>,
}

/// One place's values: for each channel a list by slot, which may stop short. A gap is NaN.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct PlaceValues {
    pub identity: Identity,
    /// Whether its times are still those of its standard time, for want of a position.
    pub keeps_standard_time: bool,
    pub slots: FxHashMap<Slot, u32>,
    pub channels: Vec<Vec<f32>>,
    /// What is known in place of its values, if they are not kept.
    pub hollow: Option<Hollow>,
}

impl PlaceValues {
    pub fn slot(&mut self, slot: Slot) -> usize {
        if let Some(hollow) = &mut self.hollow {
            hollow.runs.extend(slot.issued);
            return 0;
        }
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
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Store {
    pub channels: Vec<Channel>,
    pub places: Vec<PlaceValues>,
    channel_indices: FxHashMap<Channel, usize>,
    place_indices: FxHashMap<String, usize>,
    /// How many values were offered, and how many cells were made to bridge gaps.
    offered: usize,
    cells: usize,
    /// For each channel, whether a hollow place was offered a value.
    is_passed_over: Vec<bool>,
    #[serde(skip)]
    keep: Keep,
    /// For each column, of all places.
    #[serde(skip)]
    samples: Vec<ValueSample>,
}

impl Store {
    pub fn keeping(keep: Keep) -> Self {
        Self { keep, ..Self::default() }
    }

    /// The most places of a file's that it keeps values for.
    pub fn most_kept_places(&self) -> usize {
        match &self.keep {
            Keep::All => usize::MAX,
            Keep::Only(places) => places.len(),
        }
    }

    /// Forgets every place and value.
    pub fn clear(&mut self) {
        *self = Self::keeping(std::mem::take(&mut self.keep));
    }

    pub fn channel(&mut self, channel: Channel) -> usize {
        *self.channel_indices.entry(channel).or_insert_with(|| {
            let columns = channel.column.map_or(0, |column| column + 1).max(self.samples.len());
            self.samples.resize_with(columns, ValueSample::default);
            self.is_passed_over.push(false);
            self.channels.push(channel);
            self.channels.len() - 1
        })
    }

    /// The place of this name, or of this position if it has no name. It is added if need be.
    pub fn place(&mut self, identity: Identity) -> usize {
        let index = *self.place_indices.entry(identity.key()).or_insert_with(|| {
            let hollow = (!self.keep.holds(self.places.len())).then(Hollow::default);
            self.places.push(PlaceValues { hollow, ..PlaceValues::default() });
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
        let Channel { column, source, .. } = self.channels[channel];
        if let Some(column) = column {
            self.samples[column].offer(value);
        }
        if let Some(hollow) = &mut self.places[place].hollow {
            if !value.is_nan() {
                hollow.has_forecasts |= matches!(source, Source::Member(_));
                self.is_passed_over[channel] = true;
            }
            return Ok(false);
        }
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
        self.samples = Vec::new();
        self.channels.iter_mut().for_each(|channel| channel.column = None);
        for channel in 0..self.channels.len() {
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

    /// Frees the values of the places that are not to be kept.
    pub fn hollow_out(&mut self, keep: Keep) {
        for (_, place) in self.places.iter_mut().enumerate().filter(|(at, _)| !keep.holds(*at)) {
            let channels = std::mem::take(&mut place.channels);
            for (values, is_passed_over) in channels.iter().zip(&mut self.is_passed_over) {
                *is_passed_over |= values.iter().any(|value| !value.is_nan());
            }
            place.slots = FxHashMap::default();
            place.hollow = Some(Hollow::default());
        }
    }

    /// Takes in another store's channels, and gives the index that each has here.
    pub fn adopt_channels(&mut self, other: &Self) -> Vec<usize> {
        let adopt = |(&channel, &is_passed_over): (&Channel, &bool)| {
            let index = self.channel(channel);
            self.is_passed_over[index] |= is_passed_over;
            index
        };
        other.channels.iter().zip(&other.is_passed_over).map(adopt).collect()
    }

    /// Whether hollow places were offered such values.
    pub fn passed_over(&self, holds: Holds) -> bool {
        let mut channels = self.channels.iter().zip(&self.is_passed_over);
        channels.any(|(channel, &is_passed_over)| {
            is_passed_over && channel.source.holds() == Some(holds) && !channel.quantity.locates()
        })
    }

    /// Some of the values that a column gave, in its own unit.
    pub fn sample(&self, column: usize) -> impl Iterator<Item = f32> {
        self.samples.get(column).into_iter().flat_map(ValueSample::values)
    }

    /// The channels that were given any value.
    pub fn filled_channels(&self) -> impl Iterator<Item = Channel> {
        let is_filled = |channel: usize| {
            let mut values = self.places.iter().flat_map(|place| place.channel(channel));
            self.is_passed_over[channel] || values.any(|value| !value.is_nan())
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
