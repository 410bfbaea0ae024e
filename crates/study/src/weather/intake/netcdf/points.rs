//! The places of a field that are kept: all, or the points of a grid that the user chose.

use methods::weather::archive::Position;

use super::coordinates::Coordinate;
use super::field::Field;
use super::refusal::{MOST_VALUES, Refusal};
use super::slabs::Numbering;
use crate::weather::intake::draft::Draft;
use crate::weather::intake::selection::{KeptPoint, Points};
use crate::weather::intake::store::Identity;
use crate::weather::intake::{Role, SelectionFault, settings};

/// A longer list of places is an unstructured grid, whatever its dimension is called.
const MOST_STATIONS: usize = 10_000;
/// Each point becomes a place with a calibration of its own, and no machine wants more of those.
const MOST_POINTS: usize = 200_000;
/// A grid that comes this near to both poles is global. A fine one is surely not wanted whole.
const POLAR_DEGREES: f64 = 10.0;
/// The most points that are searched for the chosen ones: three times the globe at 0.05°.
const MOST_SEARCHED_POINTS: usize = 80_000_000;
/// The memory that a place takes in the store, and each of its times and levels, counted in values.
const PLACE_COST: usize = 100;
const SLOT_COST: usize = 12;

/// A field's places, numbered along its axes of place.
pub struct Places<'a> {
    field: &'a Field<'a>,
    numbering: Numbering,
}

impl<'a> Places<'a> {
    pub fn of(field: &'a Field<'a>) -> Self {
        Self { field, numbering: Numbering::new(&field.shape, field.place_axes.iter().copied()) }
    }

    /// The same for two fields that have the same places under the same numbers.
    pub fn key(&self) -> Vec<&'a str> {
        let field = self.field;
        let axes = field.place_axes.iter().map(|&axis| &field.variable.dimensions[axis].name);
        let roles = [Role::Site, Role::Latitude, Role::Longitude].into_iter();
        let coordinates = roles.filter_map(|role| Some(&field.coordinate(role)?.coordinate.name));
        axes.chain(coordinates).map(String::as_str).collect()
    }

    pub fn keep(&self, draft: &mut Draft) -> Result<Vec<KeptPoint>, Refusal> {
        let count = self.numbering.count;
        if count > MOST_SEARCHED_POINTS || self.value_count(1) > MOST_VALUES {
            return Err(Refusal::too_many_values());
        }
        if self.is_grid() && !draft.selection.is_empty() {
            let kept = draft.selection.keep_at_most(MOST_POINTS, self);
            return Ok(kept.map_err(|cause| cause.ask(self, draft))?);
        }
        let is_huge_grid = self.is_grid() && count > MOST_POINTS && self.is_global();
        if is_huge_grid || count > MOST_VALUES / PLACE_COST {
            return Err(self.too_many(count, draft));
        }
        Ok((0..count).map(|index| KeptPoint { index, identity: self.identity(index) }).collect())
    }

    /// How many values the field has at so many places.
    pub fn value_count(&self, kept_count: usize) -> usize {
        let field = self.field;
        let per_place =
            [&field.member_axes, &field.moment_axes].map(|axes| field.count_along(axes));
        per_place.into_iter().fold(kept_count, usize::saturating_mul)
    }

    /// The memory that so many places and their times take in the store, counted in values.
    pub fn index_cost(&self, kept_count: usize) -> usize {
        let slots = self.field.count_along(&self.field.moment_axes);
        slots.saturating_mul(SLOT_COST).saturating_add(PLACE_COST).saturating_mul(kept_count)
    }

    /// Asks for a box, or a smaller one, where that would help.
    pub fn too_many(&self, count: usize, draft: &mut Draft) -> Refusal {
        if !self.is_grid() {
            return Refusal::too_many_values();
        }
        SelectionFault::too_many(count, draft.selection).ask(self, draft).into()
    }

    /// Moves a position in the field to one of its places.
    pub fn go_to(&self, index: usize, position: &mut [usize]) {
        for &axis in &self.field.place_axes {
            position[axis] = self.numbering.index_along(axis, index, &self.field.shape);
        }
    }

    fn is_grid(&self) -> bool {
        let field = self.field;
        let has = |role| field.coordinate(role).is_some();
        // In a list of records, each has a time as well as a place.
        let is_timed = |&axis: &usize| {
            field.coordinate(Role::Valid).is_some_and(|valid| valid.numbering.spans(axis))
        };
        has(Role::Latitude)
            && has(Role::Longitude)
            && self.numbering.count > 1
            && !field.place_axes.iter().any(is_timed)
            && (!field.runs_along(Role::Site) || self.numbering.count > MOST_STATIONS)
    }

    fn is_global(&self) -> bool {
        let Some(latitudes) = self.field.coordinate(Role::Latitude) else { return false };
        let reaches = |pole: f64| {
            latitudes
                .coordinate
                .numbers
                .iter()
                .any(|latitude| (latitude - pole).abs() < POLAR_DEGREES)
        };
        reaches(90.0) && reaches(-90.0)
    }

    /// The index of a place in the coordinate of a role, if there is one.
    fn index_in(&self, role: Role, index: usize) -> Option<(&'a Coordinate, usize)> {
        let aligned = self.field.coordinate(role)?;
        let along = |&axis: &usize| {
            aligned.numbering.stride(axis)
                * self.numbering.index_along(axis, index, &self.field.shape)
        };
        Some((aligned.coordinate, self.field.place_axes.iter().map(along).sum()))
    }

    fn number(&self, role: Role, index: usize) -> Option<f64> {
        let (coordinate, at) = self.index_in(role, index)?;
        coordinate.numbers.get(at).copied().filter(|number| !number.is_nan())
    }

    fn identity(&self, index: usize) -> Identity {
        let text = self.index_in(Role::Site, index).and_then(|(sites, at)| sites.texts.get(at));
        let number = || self.number(Role::Site, index).map(|number| number.to_string());
        let position = self.position(index);
        Identity {
            name: text
                .map(|text| text.trim().to_owned())
                .or_else(number)
                .filter(|name| !name.is_empty()),
            position: position.and_then(|at| settings::position(at.latitude, at.longitude)),
        }
    }
}

impl Points for Places<'_> {
    fn count(&self) -> usize {
        self.numbering.count
    }

    fn position(&self, index: usize) -> Option<Position> {
        let (latitude, longitude) =
            (self.number(Role::Latitude, index)?, self.number(Role::Longitude, index)?);
        Some(Position { latitude, longitude })
    }
}
