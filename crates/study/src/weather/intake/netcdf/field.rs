//! Streams one variable of weather into the store, a slab at a time.

use netcdf_reader::{NcFile, NcSliceInfo, NcSliceInfoElem, NcVariable};

use super::coordinates::{Coordinate, minute};
use super::variables::attribute;
use crate::weather::intake::draft::{Address, Draft};
use crate::weather::intake::names::{HIGHEST_SURFACE_M, NamedLevel};
use crate::weather::intake::store::{Identity, LevelKey, Minute, Slot, Source};
use crate::weather::intake::{Fault, Holds, Quantity, Role, settings};

/// How many values are decoded at a time.
const SLAB_VALUES: usize = 4_000_000;
/// Unwritten values hold a default fill of about 1e37, with no attribute to say so.
const LEAST_FILL: f64 = 1e30;

/// A variable of weather, with the coordinates that apply to it.
pub struct Field<'a> {
    column: usize,
    variable: &'a NcVariable,
    shape: Vec<usize>,
    coordinates: Vec<Aligned<'a>>,
    /// Numbers every combination of the dimensions that give a place.
    places: Numbering,
    /// Numbers every combination of all dimensions but the members'.
    cells: Numbering,
}

/// A coordinate, and where each position in a field falls in it.
struct Aligned<'a> {
    coordinate: &'a Coordinate,
    numbering: Numbering,
}

/// Numbers the combinations of some of a field's dimensions.
struct Numbering {
    strides: Vec<usize>,
    count: usize,
}

impl Numbering {
    /// `axes` are in order from the slowest to the fastest.
    fn new(shape: &[usize], axes: impl DoubleEndedIterator<Item = usize>) -> Self {
        let mut numbering = Self { strides: vec![0; shape.len()], count: 1 };
        for axis in axes.rev() {
            numbering.strides[axis] = numbering.count;
            numbering.count = numbering.count.saturating_mul(shape[axis]);
        }
        numbering
    }

    #[inline]
    fn of(&self, position: &[usize]) -> usize {
        self.strides.iter().zip(position).map(|(stride, index)| stride * index).sum()
    }
}

impl Aligned<'_> {
    fn number(&self, position: &[usize]) -> Option<f64> {
        let number = self.coordinate.numbers.get(self.numbering.of(position));
        number.copied().filter(|number| !number.is_nan())
    }

    fn spans(&self, axis: usize) -> bool {
        self.numbering.strides[axis] != 0
    }
}

impl<'a> Field<'a> {
    /// `None` for a pressure or height that has no time, such as the terrain's.
    pub fn new(
        column: usize,
        variable: &'a NcVariable,
        coordinates: &'a [Coordinate],
        draft: &mut Draft,
    ) -> Result<Option<Self>, Fault> {
        let sizes = variable.dimensions.iter().map(|dimension| usize::try_from(dimension.size));
        let shape: Vec<usize> =
            sizes.collect::<Result<_, _>>().map_err(|_| super::too_many_values())?;
        let listed = attribute(variable, "coordinates").unwrap_or_default();
        let align = |coordinate: &'a Coordinate| {
            let axis = |own| variable.dimensions.iter().position(|dimension| dimension == own);
            let long = coordinate
                .dimensions
                .iter()
                .filter(|own| own.size != 1 || coordinate.role.quantity().is_some());
            let axes: Vec<usize> = long.map(axis).collect::<Option<_>>()?;
            // A lone level belongs only to the variables that list it.
            let is_listed = || {
                listed
                    .split(' ')
                    .any(|name| coordinate.variable.as_ref().is_some_and(|own| own.0 == name))
            };
            let applies = coordinate.role.quantity().is_none() || !axes.is_empty() || is_listed();
            applies.then(|| Aligned {
                coordinate,
                numbering: Numbering::new(&shape, axes.into_iter()),
            })
        };
        let mut coordinates: Vec<Aligned> = coordinates.iter().filter_map(align).collect();
        coordinates.sort_by_key(|aligned| std::cmp::Reverse(aligned.numbering.count));

        let has_role = |axis, roles: &[Role]| {
            coordinates
                .iter()
                .any(|aligned| roles.contains(&aligned.coordinate.role) && aligned.spans(axis))
        };
        let axes = || 0..shape.len();
        let is_timed = axes().any(|axis| has_role(axis, &[Role::Issued, Role::Valid, Role::Lead]));
        if !draft.columns[column].is_weather() && !is_timed {
            draft.columns[column].meaning.role = Role::Ignored;
            return Ok(None);
        }
        if let Some(axis) = axes()
            .find(|&axis| shape[axis] > 1 && !coordinates.iter().any(|aligned| aligned.spans(axis)))
        {
            let dimension = variable.dimensions[axis].name.clone();
            return Err(Fault::UnknownDimension { variable: variable.name.clone(), dimension });
        }
        let places = Numbering::new(
            &shape,
            axes().filter(|&axis| has_role(axis, &[Role::Site, Role::Latitude, Role::Longitude])),
        );
        let is_members_alone = |axis| {
            coordinates
                .iter()
                .all(|aligned| aligned.coordinate.role == Role::Member || !aligned.spans(axis))
        };
        let cells = Numbering::new(&shape, axes().filter(|&axis| !is_members_alone(axis)));
        Ok(Some(Self { column, variable, shape, coordinates, places, cells }))
    }

    pub fn value_count(&self) -> usize {
        self.shape.iter().copied().fold(1, usize::saturating_mul)
    }

    /// The memory that finding its places and times takes, counted in values.
    pub fn index_cost(&self) -> usize {
        self.cells.count.saturating_mul(12).saturating_add(self.places.count.saturating_mul(100))
    }

    pub fn read(&self, file: &NcFile, draft: &mut Draft) -> Result<(), Fault> {
        let column = &draft.columns[self.column];
        let (Some(quantity), 1..) = (column.role().quantity(), self.value_count()) else {
            return Ok(());
        };
        let (holds, named_level) = (column.meaning.holds, column.level_aloft());
        let typed_issue = settings::typed_issue_time(draft.settings)?;
        let member = self.coordinate(Role::Member);
        let source = |number: f64| match holds {
            Some(Holds::Forecasts) => Source::Member(number as u32),
            Some(Holds::Observations) => Source::Observed,
            None => Source::Shared,
        };
        let numbers = member.map_or(&[0.0][..], |member| &member.coordinate.numbers);
        let channels: Vec<usize> = numbers
            .iter()
            .map(|&number| draft.channel(self.column, quantity, source(number)))
            .collect();

        let mut places = vec![None; self.places.count];
        let mut addresses: Vec<Option<[u32; 2]>> = vec![None; self.cells.count];
        let mut position = vec![0; self.shape.len()];
        let mut remaining = self.value_count();
        while remaining > 0 {
            let slab = file
                .read_variable_slice_unpacked_masked(&self.variable.name, &self.slab_at(&position));
            let slab = slab.map_err(Fault::damaged)?;
            remaining = remaining.checked_sub(slab.len().max(1)).ok_or(Fault::NoValues)?;
            for &value in &slab {
                if value.abs() < LEAST_FILL {
                    let address = &mut addresses[self.cells.of(&position)];
                    if address.is_none() {
                        let place = &mut places[self.places.of(&position)];
                        let at = self.address(&position, place, named_level, typed_issue, draft)?;
                        *address = at.map(|at| [at.place as u32, at.slot as u32]);
                    }
                    let channel =
                        channels.get(member.map_or(0, |member| member.numbering.of(&position)));
                    if let Some(([place, slot], &channel)) = address.zip(channel) {
                        draft.keep(
                            Address { place: place as usize, slot: slot as usize },
                            channel,
                            value,
                            None,
                        )?;
                    }
                }
                self.advance(&mut position);
            }
        }
        Ok(())
    }

    /// The largest block that starts at a position, follows the file's order and fits a slab.
    fn slab_at(&self, position: &[usize]) -> NcSliceInfo {
        let mut room = SLAB_VALUES;
        let mut selections = Vec::new();
        for (&size, &start) in self.shape.iter().zip(position).rev() {
            let end = size.min(start + room.max(1));
            selections.push(NcSliceInfoElem::Slice {
                start: start as u64,
                end: end as u64,
                step: 1,
            });
            room /= size;
        }
        selections.reverse();
        NcSliceInfo { selections }
    }

    #[inline]
    fn advance(&self, position: &mut [usize]) {
        for (index, &size) in position.iter_mut().zip(&self.shape).rev() {
            *index += 1;
            if *index < size {
                return;
            }
            *index = 0;
        }
    }

    fn coordinate(&self, role: Role) -> Option<&Aligned<'a>> {
        self.coordinates.iter().find(|aligned| aligned.coordinate.role == role)
    }

    /// Where a position's values go, or `None` if a coordinate has a gap there.
    fn address(
        &self,
        position: &[usize],
        place: &mut Option<usize>,
        named_level: Option<NamedLevel>,
        typed_issue: Option<Minute>,
        draft: &mut Draft,
    ) -> Result<Option<Address>, Fault> {
        let Some((issued, valid)) = self.times(position, typed_issue)? else { return Ok(None) };
        let place = *place.get_or_insert_with(|| draft.store.place(self.identity(position)));
        let level = self.level(position).filter(|_| named_level.is_none());
        let key = named_level.map(NamedLevel::key).or(level.map(|(.., value)| LevelKey::of(value)));
        let slot = Slot {
            issued: issued.map(Minute::hour),
            valid,
            level: key.unwrap_or(LevelKey::SURFACE),
        };
        let at = Address { place, slot: draft.store.places[place].slot(slot) };
        if let Some(level) = named_level {
            level.record(at, &mut draft.store)?;
        } else if let Some((column, quantity, value)) = level {
            let channel = draft.channel(column, quantity, Source::Shared);
            draft.keep(at, channel, value, None)?;
        }
        Ok(Some(at))
    }

    fn times(
        &self,
        position: &[usize],
        typed_issue: Option<Minute>,
    ) -> Result<Option<(Option<Minute>, Minute)>, Fault> {
        let [issued, valid, lead] =
            [Role::Issued, Role::Valid, Role::Lead].map(|role| self.coordinate(role));
        let time = |aligned: &Aligned| minute(aligned.number(position)?);
        let after = |issued: Option<Minute>, lead: &Aligned| {
            Some((issued, issued?.after_hours(lead.number(position)?)?))
        };
        Ok(match (issued, valid, lead) {
            (Some(issued), Some(valid), None)
                if valid.numbering.count >= issued.numbering.count =>
            {
                time(valid).map(|valid| (time(issued), valid))
            }
            (Some(issued), valid, Some(lead))
                if valid.is_none_or(|valid| {
                    valid.numbering.count <= issued.numbering.count * lead.numbering.count
                }) =>
            {
                after(time(issued), lead)
            }
            (None, Some(valid), lead) | (Some(_), Some(valid), lead @ Some(_)) => {
                time(valid).map(|valid| {
                    (lead.and_then(|lead| valid.after_hours(-lead.number(position)?)), valid)
                })
            }
            (Some(only), ..) => time(only).map(|valid| (None, valid)),
            (None, None, Some(lead)) => after(Some(typed_issue.ok_or(Fault::NoIssueTime)?), lead),
            (None, None, None) => return Err(Fault::NoTime),
        })
    }

    fn identity(&self, position: &[usize]) -> Identity {
        let angle = |role| self.coordinate(role)?.number(position);
        let located = angle(Role::Latitude).zip(angle(Role::Longitude));
        let site = self.coordinate(Role::Site);
        let text = site.and_then(|site| site.coordinate.texts.get(site.numbering.of(position)));
        let number = || site?.number(position).map(|number| number.to_string());
        Identity {
            name: text.map(|text| text.trim().to_owned()).or_else(number),
            position: located
                .and_then(|(latitude, longitude)| settings::position(latitude, longitude)),
        }
    }

    /// The column, quantity and value of a position's level, unless it is at the surface.
    fn level(&self, position: &[usize]) -> Option<(usize, Quantity, f64)> {
        let (quantity, aligned) = [Quantity::Pressure, Quantity::Height]
            .into_iter()
            .find_map(|quantity| Some((quantity, self.coordinate(Role::Quantity(quantity))?)))?;
        let value = aligned.number(position)?;
        let is_low = |height: &f64| *height <= HIGHEST_SURFACE_M;
        let is_surface = quantity == Quantity::Height
            && is_low(&value)
            && aligned.coordinate.numbers.iter().copied().filter(is_low).count() == 1;
        (!is_surface).then_some((aligned.coordinate.variable.as_ref()?.1, quantity, value))
    }
}
