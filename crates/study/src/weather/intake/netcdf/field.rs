//! One variable of weather, lined up with the coordinates that apply to it.

use std::cmp::Reverse;

use netcdf_reader::NcVariable;

use super::coordinates::Coordinate;
use super::slabs::Numbering;
use super::{attributes, dataset};
use crate::weather::intake::names::HIGHEST_SURFACE_M;
use crate::weather::intake::store::Minute;
use crate::weather::intake::{Fault, Quantity, Role};

/// ERA5 splits its record along this dimension into final values and provisional ones.
const VERSIONS: &str = "expver";
/// A sensor up to this height stands for the surface, if its variable has no other level.
const HIGHEST_MAST_M: f64 = 50.0;
const PLACE_ROLES: [Role; 3] = [Role::Site, Role::Latitude, Role::Longitude];

pub struct Field<'a> {
    /// The variable's index in the file.
    pub index: usize,
    pub variable: &'a NcVariable,
    pub shape: Vec<usize>,
    /// The axes that give a place.
    pub place_axes: Vec<usize>,
    /// The axes that give nothing but a member.
    pub member_axes: Vec<usize>,
    /// All others: those of time and level.
    pub moment_axes: Vec<usize>,
    /// For each role, the best comes first.
    coordinates: Vec<Aligned<'a>>,
}

/// A coordinate, and where each position in a field falls in it.
pub struct Aligned<'a> {
    pub coordinate: &'a Coordinate,
    pub numbering: Numbering,
}

impl Aligned<'_> {
    pub fn number(&self, position: &[usize]) -> Option<f64> {
        self.pick(&self.coordinate.numbers, position)
    }

    fn pick(&self, numbers: &[f64], position: &[usize]) -> Option<f64> {
        numbers.get(self.numbering.of(position)).copied().filter(|number| !number.is_nan())
    }

    pub fn is_long(&self) -> bool {
        self.numbering.count > 1
    }
}

impl<'a> Field<'a> {
    pub fn new(index: usize, variable: &'a NcVariable, coordinates: &'a [Coordinate]) -> Self {
        let shape = dataset::shape(variable);
        let axis_of = |own| variable.dimensions.iter().position(|dimension| dimension == own);
        let mut ranked = Vec::new();
        for coordinate in coordinates {
            let dimensions = &coordinate.dimensions;
            let is_own = attributes::lists(&variable.attributes, "coordinates", &coordinate.name)
                || (!dimensions.is_empty() && dimensions.iter().all(|own| axis_of(own).is_some()));
            // A lone place or time holds for the whole file, but a lone level only for its own.
            let is_level = coordinate.role.quantity().is_some();
            let long = dimensions.iter().filter(|own| own.size != 1);
            let Some(axes) = long.map(axis_of).collect::<Option<Vec<_>>>() else { continue };
            if is_own || !is_level {
                ranked.push((
                    is_own,
                    Aligned { coordinate, numbering: Numbering::new(&shape, axes.into_iter()) },
                ));
            }
        }
        ranked.sort_by_key(|(is_own, aligned)| Reverse((aligned.numbering.count, *is_own)));
        let coordinates: Vec<Aligned> = ranked.into_iter().map(|(_, aligned)| aligned).collect();

        let [mut place_axes, mut member_axes, mut moment_axes] = [const { Vec::new() }; 3];
        for axis in 0..shape.len() {
            let along = coordinates.iter().filter(|aligned| aligned.numbering.spans(axis));
            let roles: Vec<Role> = along.map(|aligned| aligned.coordinate.role).collect();
            if roles.iter().any(|role| PLACE_ROLES.contains(role)) {
                place_axes.push(axis);
            } else if !roles.is_empty() && roles.iter().all(|&role| role == Role::Member) {
                member_axes.push(axis);
            } else {
                moment_axes.push(axis);
            }
        }
        Self { index, variable, shape, place_axes, member_axes, moment_axes, coordinates }
    }

    pub fn coordinate(&self, role: Role) -> Option<&Aligned<'a>> {
        self.coordinates.iter().find(|aligned| aligned.coordinate.role == role)
    }

    pub fn runs_along(&self, role: Role) -> bool {
        self.coordinate(role).is_some_and(Aligned::is_long)
    }

    /// The coordinate of its pressures, or else of its heights.
    pub fn levels(&self) -> Option<(Quantity, &Aligned<'a>)> {
        let with_levels = |quantity| Some((quantity, self.coordinate(Role::Quantity(quantity))?));
        [Quantity::Pressure, Quantity::Height].into_iter().find_map(with_levels)
    }

    pub fn has_several_levels(&self) -> bool {
        self.levels().is_some_and(|(_, levels)| levels.is_long())
    }

    /// The height or pressure at a position, unless that is at the surface.
    pub fn level_aloft(&self, position: &[usize]) -> Option<f64> {
        let (quantity, levels) = self.levels()?;
        let level = levels.number(position)?;
        let highest_m = if levels.is_long() { HIGHEST_SURFACE_M } else { HIGHEST_MAST_M };
        let is_low = |height: &&f64| **height <= highest_m;
        let is_surface = quantity == Quantity::Height
            && is_low(&&level)
            && levels.coordinate.numbers.iter().filter(is_low).count() == 1;
        (!is_surface).then_some(level)
    }

    /// Whether several of its values may be for one place, time and member, the first being best.
    pub fn has_versions(&self) -> bool {
        self.variable.dimensions.iter().any(|dimension| dimension.name == VERSIONS)
    }

    /// The names of the dimensions that tell its values apart in some way that is not known.
    pub fn unknown_dimensions(&self) -> Vec<&'a str> {
        let is_known = |axis| self.coordinates.iter().any(|aligned| aligned.numbering.spans(axis));
        let dimensions = self.variable.dimensions.iter().enumerate();
        let unknown = dimensions
            .filter(|&(axis, own)| own.size > 1 && own.name != VERSIONS && !is_known(axis));
        unknown.map(|(_, dimension)| dimension.name.as_str()).collect()
    }

    /// How many combinations some of its axes have.
    pub fn count_along(&self, axes: &[usize]) -> usize {
        axes.iter().map(|&axis| self.shape[axis]).fold(1, usize::saturating_mul)
    }

    /// The lead of its last value in hours, if it says when it was issued.
    pub fn longest_lead_hours(&self) -> Option<f64> {
        let largest = |role| Some(self.coordinate(role)?.coordinate.largest());
        largest(Role::Lead).or_else(|| Some(largest(Role::Valid)? - largest(Role::Issued)?))
    }

    /// When a position's values were issued, if that is known, and when they hold.
    ///
    /// `None` if a coordinate has a gap there. A daily value holds from the start of its day.
    pub fn times(
        &self,
        position: &[usize],
        typed_issue: Option<Minute>,
        is_daily: bool,
    ) -> Result<Option<(Option<Minute>, Minute)>, Fault> {
        let [issued, valid, lead] =
            [Role::Issued, Role::Valid, Role::Lead].map(|role| self.coordinate(role));
        let time = |aligned: &Aligned| Minute::ORIGIN.after_hours(aligned.number(position)?);
        let valid_time = |valid: &Aligned| match &valid.coordinate.days {
            Some(days) if is_daily => {
                Minute::ORIGIN.after_hours(valid.pick(&days.start_hours, position)?)
            }
            _ => time(valid),
        };
        let after = |issued: Option<Minute>, lead: &Aligned| {
            Some((issued, issued?.after_hours(lead.number(position)?)?))
        };
        Ok(match (issued, valid, lead) {
            (Some(issued), Some(valid), None)
                if valid.numbering.count >= issued.numbering.count =>
            {
                valid_time(valid).map(|valid| (time(issued), valid))
            }
            (Some(issued), valid, Some(lead))
                if valid.is_none_or(|valid| {
                    valid.numbering.count
                        <= issued.numbering.count.saturating_mul(lead.numbering.count)
                }) =>
            {
                after(time(issued), lead)
            }
            (None, Some(valid), lead) | (Some(_), Some(valid), lead @ Some(_)) => valid_time(valid)
                .map(|valid| {
                    (lead.and_then(|lead| valid.after_hours(-lead.number(position)?)), valid)
                }),
            (Some(only), ..) => time(only).map(|valid| (None, valid)),
            (None, None, Some(lead)) => after(Some(typed_issue.ok_or(Fault::NoIssueTime)?), lead),
            (None, None, None) => return Err(Fault::NoTime),
        })
    }
}
