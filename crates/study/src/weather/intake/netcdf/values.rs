//! Streams one field's values at the kept places into the store, a slab at a time.

use std::collections::BTreeMap;

use super::dataset::Dataset;
use super::field::Field;
use super::members;
use super::packing::Packing;
use super::points::Places;
use super::refusal::Refusal;
use super::slabs::{self, Block, Numbering};
use crate::weather::intake::draft::{Address, Draft};
use crate::weather::intake::names::NamedLevel;
use crate::weather::intake::selection::KeptPoint;
use crate::weather::intake::store::{LevelKey, Minute, Slot, Source};
use crate::weather::intake::{
    DetailedNotice, Fault, Holds, NetCdfNotice, Quantity, Role, Unit, settings,
};

/// One field on its way to the store.
pub struct Stream<'a> {
    field: &'a Field<'a>,
    places: Places<'a>,
    packing: Packing,
    /// The channel of each number in the coordinate of members, or of the only source.
    channels: Vec<usize>,
    named_level: Option<NamedLevel>,
    level_axis: Option<LevelAxis>,
    typed_issue: Option<Minute>,
    is_daily: bool,
}

/// Where the heights or pressures of a field's levels go.
#[derive(Clone, Copy)]
struct LevelAxis {
    column: usize,
    quantity: Quantity,
    unit: Option<Unit>,
}

/// Kept points that are read together, and the smallest block that holds all their values.
struct Patch<'a> {
    block: Block,
    /// Each point, and its place in the store once it has a value.
    points: Vec<(&'a KeptPoint, Option<usize>)>,
}

/// The values of one block.
struct Slab {
    block: Block,
    values: Vec<f64>,
    numbering: Numbering,
    /// The number that the block's first position has.
    first_number: usize,
    /// For each member, its distance from the first in the values and among the channels.
    members: Vec<[usize; 2]>,
}

impl<'a> Stream<'a> {
    /// `columns` gives the draft's column for each of the file's variables.
    pub fn new(
        field: &'a Field<'a>,
        dataset: &Dataset,
        columns: &[usize],
        is_daily: bool,
        draft: &mut Draft,
    ) -> Result<Self, Fault> {
        let column = columns[field.index];
        let meaning = draft.columns[column].meaning.clone();
        let quantity = meaning.role.quantity().ok_or(Fault::NoWeather)?;
        let source = |number: f64| match meaning.holds {
            Some(Holds::Forecasts) => Source::Member(number as u32),
            Some(Holds::Observations) => Source::Observed,
            None => Source::Shared,
        };
        let lone_member = [members::number(field.variable, dataset).unwrap_or(0).into()];
        let numbers = field.coordinate(Role::Member).map(|members| &members.coordinate.numbers);
        let numbers = numbers.map_or(&lone_member[..], Vec::as_slice).iter();
        let level_axis = field.levels().and_then(|(quantity, levels)| {
            let column = columns[levels.coordinate.variable?];
            Some(LevelAxis { column, quantity, unit: draft.columns[column].meaning.unit })
        });
        Ok(Self {
            field,
            places: Places::of(field),
            packing: Packing::of(field.variable, meaning.unit.map(|unit| (quantity, unit))),
            channels: numbers
                .map(|&number| draft.channel(column, quantity, source(number)))
                .collect(),
            named_level: draft.columns[column].level_aloft(),
            level_axis,
            typed_issue: settings::typed_issue_time(draft.settings)?,
            is_daily,
        })
    }

    pub fn read(
        mut self,
        dataset: &Dataset,
        kept: &[KeptPoint],
        draft: &mut Draft,
    ) -> Result<(), Refusal> {
        let field = self.field;
        if field.shape.contains(&0) {
            return Ok(());
        }
        let chunk_shape = dataset.chunk_shape(field.variable);
        let tile_shape = slabs::fitting_shape(&field.shape, &chunk_shape, &field.member_axes);
        // A tile is one slab, unless it is a single chunk that is larger.
        let slab_shape =
            slabs::fitting_shape(&tile_shape, &vec![1; tile_shape.len()], &field.member_axes);
        for Patch { block, mut points } in self.patches(kept, &tile_shape) {
            for tile in slabs::cut(&block, &tile_shape) {
                for block in slabs::cut(&tile, &slab_shape) {
                    let slab = self.slab(dataset, block)?;
                    self.take(&slab, &mut points, draft)?;
                }
            }
        }
        let notice = DetailedNotice::NetCdf(NetCdfNotice::OutsideValidRange {
            variable: field.variable.name.clone(),
        });
        if self.packing.met_invalid && !draft.reading.details.notices.contains(&notice) {
            draft.detailed_notice(notice);
        }
        Ok(())
    }

    /// Groups the points by the tiles that they lie in.
    fn patches<'k>(&self, kept: &'k [KeptPoint], tile_shape: &[usize]) -> Vec<Patch<'k>> {
        let mut patches: BTreeMap<Vec<usize>, Patch> = BTreeMap::new();
        let mut position = vec![0; tile_shape.len()];
        for point in kept {
            self.places.go_to(point.index, &mut position);
            let tile = position.iter().zip(tile_shape).map(|(index, size)| index / size).collect();
            let patch = patches.entry(tile).or_insert_with(|| Patch {
                block: self.field.shape.iter().map(|&size| 0..size).collect(),
                points: Vec::new(),
            });
            for &axis in &self.field.place_axes {
                let (range, index) = (&mut patch.block[axis], position[axis]);
                *range = if patch.points.is_empty() {
                    index..index + 1
                } else {
                    range.start.min(index)..range.end.max(index + 1)
                };
            }
            patch.points.push((point, None));
        }
        patches.into_values().collect()
    }

    fn slab(&mut self, dataset: &Dataset, block: Block) -> Result<Slab, Refusal> {
        let values = dataset.numbers(self.field.variable, &block, &mut self.packing)?;
        let numbering = Numbering::new(&slabs::lengths(&block), 0..block.len());
        let mut position = slabs::corner(&block);
        let (first_number, first_member) = (numbering.of(&position), self.member(&position));
        let mut members = Vec::new();
        loop {
            members.push([
                numbering.of(&position) - first_number,
                self.member(&position) - first_member,
            ]);
            if !slabs::advance(&mut position, &self.field.member_axes, &block) {
                return Ok(Slab { block, values, numbering, first_number, members });
            }
        }
    }

    /// Goes through a slab place by place, since that is how the store holds values.
    fn take(
        &self,
        slab: &Slab,
        points: &mut [(&KeptPoint, Option<usize>)],
        draft: &mut Draft,
    ) -> Result<(), Fault> {
        let mut position = slabs::corner(&slab.block);
        for (point, place) in points {
            self.places.go_to(point.index, &mut position);
            let mut has_more =
                position.iter().zip(&slab.block).all(|(index, range)| range.contains(index));
            while has_more {
                self.take_members(slab, &position, point, place, draft)?;
                has_more = slabs::advance(&mut position, &self.field.moment_axes, &slab.block);
            }
        }
        Ok(())
    }

    /// Keeps every member's value at one place, time and level.
    fn take_members(
        &self,
        slab: &Slab,
        position: &[usize],
        point: &KeptPoint,
        place: &mut Option<usize>,
        draft: &mut Draft,
    ) -> Result<(), Fault> {
        let values = &slab.values[slab.numbering.of(position) - slab.first_number..];
        if slab.members.iter().all(|&[offset, _]| values[offset].is_nan()) {
            return Ok(());
        }
        let Some((issued, valid)) = self.field.times(position, self.typed_issue, self.is_daily)?
        else {
            return Ok(());
        };
        let place = *place.get_or_insert_with(|| draft.store.place(point.identity.clone()));
        let slot = Slot { issued: issued.map(Minute::hour), valid, level: LevelKey::SURFACE };
        let at = self.address(position, place, slot, draft)?;

        let (first_member, has_versions) = (self.member(position), self.field.has_versions());
        for &[offset, member] in &slab.members {
            let (value, channel) = (values[offset], self.channels.get(first_member + member));
            let (false, Some(&channel)) = (value.is_nan(), channel) else { continue };
            if has_versions {
                draft.store.set(at.place, channel, at.slot, value as f32)?;
            } else {
                draft.keep(at, channel, value, None)?;
            }
        }
        Ok(())
    }

    /// Where a position's values go. Its height or pressure, if it is aloft, is stored there.
    fn address(
        &self,
        position: &[usize],
        place: usize,
        slot: Slot,
        draft: &mut Draft,
    ) -> Result<Address, Fault> {
        let mut at_level =
            |level| Address { place, slot: draft.store.places[place].slot(Slot { level, ..slot }) };
        if let Some(level) = self.named_level {
            let at = at_level(level.key());
            return level.record(at, &mut draft.store).map(|()| at);
        }
        let level =
            self.level_axis.and_then(|axis| Some((axis, self.field.level_aloft(position)?)));
        let Some((LevelAxis { column, quantity, unit }, level)) = level else {
            return Ok(at_level(LevelKey::SURFACE));
        };
        // Axes in different units must agree on their levels, and 850 m is not 850 hPa.
        let sign = if quantity == Quantity::Height { -1.0 } else { 1.0 };
        let at = at_level(LevelKey::of(sign * unit.map_or(level, |unit| unit.convert(level))));
        let channel = draft.channel(column, quantity, Source::Shared);
        draft.keep(at, channel, level, None).map(|()| at)
    }

    /// A position's index in the coordinate of members.
    fn member(&self, position: &[usize]) -> usize {
        self.field.coordinate(Role::Member).map_or(0, |members| members.numbering.of(position))
    }
}
