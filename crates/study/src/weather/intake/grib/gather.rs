//! Unpacks the chosen fields at the chosen points, into the store.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use super::choose::Chosen;
use super::grid::Grid;
use super::scan::GridSection;
use super::window::Window;
use super::{GribFault, refuse, unpack};
use crate::weather::intake::draft::{Address, Draft};
use crate::weather::intake::names::NamedLevel;
use crate::weather::intake::selection::Points;
use crate::weather::intake::store::{Identity, LevelKey, Slot};
use crate::weather::intake::{DetailedFault, Fault, Quantity, Role, SelectionFault};

/// Each point becomes a place with a calibration of its own, so more than these are read only
/// where a box asks for them.
const MOST_POINTS_UNASKED: usize = 10_000;
const MOST_POINTS: usize = 200_000;
/// The most values that one file may unpack to: a gigabyte of them.
const MOST_VALUES: usize = 250_000_000;
/// The pressure 500 m up is more than this share of the ground's, even in air at −60 °C.
const LAYER_TOP_SHARE: f64 = 0.92;

/// The points that are kept of one grid.
struct Kept {
    grid: Grid,
    indices: Vec<usize>,
    identities: Vec<Identity>,
    /// A point becomes a place with its first value, so that a masked sea makes none.
    places: Vec<Option<usize>>,
}

pub fn values(
    mut chosen: Vec<Chosen>,
    sections: &[GridSection],
    window: &mut Window,
    draft: &mut Draft,
) -> Result<(), Fault> {
    let mut grids = keep_points(&chosen, sections, draft)?;
    // The ground's pressure comes first, since it tells which pressure levels are worth unpacking.
    let is_pressure = |column: usize, draft: &Draft| {
        draft.columns[column].role() == Role::Quantity(Quantity::SurfacePressure)
    };
    chosen.sort_by_key(|chosen| !is_pressure(chosen.column, draft));
    let starts_at_ground = chosen.iter().any(|chosen| {
        chosen.level == NamedLevel::Surface && draft.columns[chosen.column].is_weather()
    });
    let mut ground = GroundPressure::UNKNOWN;

    for chosen in &chosen {
        let Some(kept) = grids.get_mut(&chosen.field.grid) else { continue };
        if ground.rules_out(chosen.level) {
            continue;
        }
        let values = unpack::values_at(chosen.field, kept.grid.count(), &kept.indices, window)
            .map_err(|flaw| refuse(flaw.of(chosen.field.message), draft))?;
        if starts_at_ground && is_pressure(chosen.column, draft) {
            values.iter().for_each(|pascals| ground.include(pascals / 100.0));
        }
        store(chosen, &values, kept, draft).map_err(|fault| name_repeats(fault, draft))?;
    }
    draft.settle_repeats().map_err(|fault| name_repeats(fault, draft))
}

/// The points to keep of each grid that a chosen field is on.
fn keep_points(
    chosen: &[Chosen],
    sections: &[GridSection],
    draft: &mut Draft,
) -> Result<BTreeMap<usize, Kept>, Fault> {
    let mut grids = BTreeMap::new();
    let mut value_count = 0;
    for Chosen { field, .. } in chosen {
        let kept = match grids.entry(field.grid) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let grid = Grid::parse(&sections[field.grid]);
                let grid = grid.map_err(|flaw| refuse(flaw.of(field.message), draft))?;
                entry.insert(keep(grid, draft)?)
            }
        };
        value_count += kept.indices.len();
        if value_count > MOST_VALUES {
            let cause = SelectionFault::too_many(kept.indices.len(), draft.selection);
            return Err(cause.ask(&kept.grid, draft));
        }
    }
    Ok(grids)
}

fn keep(grid: Grid, draft: &mut Draft) -> Result<Kept, Fault> {
    if draft.selection.is_empty() && (grid.count() > MOST_POINTS_UNASKED || grid.is_global()) {
        return Err(SelectionFault::Needed { count: grid.count() }.ask(&grid, draft));
    }
    let points = draft.selection.keep_at_most(MOST_POINTS, &grid);
    let points = points.map_err(|cause| cause.ask(&grid, draft))?;
    let (indices, identities): (Vec<_>, _) =
        points.into_iter().map(|point| (point.index, point.identity)).unzip();
    Ok(Kept { grid, places: vec![None; indices.len()], indices, identities })
}

fn store(chosen: &Chosen, values: &[f64], kept: &mut Kept, draft: &mut Draft) -> Result<(), Fault> {
    let Some(quantity) = draft.columns[chosen.column].role().quantity() else { return Ok(()) };
    let channel = draft.channel(chosen.column, quantity, chosen.source);
    for (point, &value) in values.iter().enumerate().filter(|(_, value)| !value.is_nan()) {
        let place = *kept.places[point]
            .get_or_insert_with(|| draft.store.place(kept.identities[point].clone()));
        let at = Address { place, slot: draft.store.places[place].slot(chosen.slot) };
        draft.keep(at, channel, value, None)?;
        chosen.level.record(at, &mut draft.store)?;
        if let NamedLevel::Metres(_) = chosen.level {
            // Beside pressure levels, a height counts only if the ground has one too.
            let ground = Slot { level: LevelKey::SURFACE, ..chosen.slot };
            let at = Address { place, slot: draft.store.places[place].slot(ground) };
            NamedLevel::Metres(0).record(at, &mut draft.store)?;
        }
    }
    Ok(())
}

/// A table's remedy for repeats is a column's role, which a GRIB file has no use for.
fn name_repeats(fault: Fault, draft: &mut Draft) -> Fault {
    if let Fault::Repeated { column, .. } = &fault {
        let cause = GribFault::Repeated { variable: column.clone() };
        return draft.refuse(DetailedFault::Grib(cause), fault);
    }
    fault
}

/// The range of the ground's pressure over all the kept points and times.
struct GroundPressure {
    least_hpa: f64,
    most_hpa: f64,
}

impl GroundPressure {
    const UNKNOWN: Self = Self { least_hpa: f64::NAN, most_hpa: f64::NAN };

    fn include(&mut self, pressure_hpa: f64) {
        self.least_hpa = self.least_hpa.min(pressure_hpa);
        self.most_hpa = self.most_hpa.max(pressure_hpa);
    }

    /// Whether a level is under the ground everywhere, or above its lowest 500 m everywhere.
    fn rules_out(&self, level: NamedLevel) -> bool {
        let NamedLevel::Hectopascals(pressure) = level else { return false };
        let pressure_hpa = f64::from(pressure);
        pressure_hpa > self.most_hpa.ceil() || pressure_hpa < LAYER_TOP_SHARE * self.least_hpa
    }
}
