//! Every field of a file as it stands, for programs and for checks against other readers.

use std::sync::Arc;

use chrono::NaiveDateTime;
use methods::weather::archive::Position;

use super::grid::Grid;
use super::parameters::Parameter;
use super::window::Window;
use super::{GribFlaw, scan, unpack};
use crate::content::Content;
use crate::weather::intake::selection::Points;
use crate::weather::intake::{DetailedFault, Selection, SelectionFault};

/// With their positions, these take up to 600 MB.
const MOST_VALUES: usize = 25_000_000;

/// One parameter at one level and time, in the file's own codes and units.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct GribField {
    /// In edition 1 its table and number; in edition 2 its discipline, category and number.
    pub parameter: Vec<u8>,
    /// The code of its kind of level, and the level's value.
    pub level: Option<(u8, f64)>,
    /// When the run started, in UTC.
    pub issued: NaiveDateTime,
    /// The time from then to the field, or to the start of its period.
    pub lead_hours: Option<f64>,
    /// Its number in an ensemble. A negatively perturbed member has 1000 added.
    pub member: Option<u32>,
    /// Whether it sums up a period or an ensemble.
    pub is_statistic: bool,
    /// The kept points in the file's order, with longitudes from −180. Fields on a grid share them.
    pub points: Arc<[Position]>,
    /// The value at each of them. A gap is NaN.
    pub values: Vec<f64>,
}

/// The points that are kept of one grid.
struct Kept {
    point_count: usize,
    indices: Vec<usize>,
    positions: Arc<[Position]>,
}

/// Reads every field of a GRIB file at the selected points, or at all of them if none is selected.
pub fn read_grib(bytes: &[u8], selection: &Selection) -> Result<Vec<GribField>, DetailedFault> {
    let flawed = |flaw: GribFlaw, message| DetailedFault::Grib(flaw.of(message));
    let mut window = Window::new(Content::Held(bytes));
    let inventory = scan::inventory(&mut window).map_err(DetailedFault::Grib)?;
    if inventory.fields.is_empty() {
        return Err(flawed(GribFlaw::Damaged, 1));
    }

    let (mut grids, mut fields, mut room) = (Vec::new(), Vec::new(), MOST_VALUES);
    for field in &inventory.fields {
        // Grids are numbered in the order in which fields first use them.
        if field.grid == grids.len() {
            let grid = Grid::parse(&inventory.grids[field.grid]);
            let grid = grid.map_err(|flaw| flawed(flaw, field.message))?;
            grids.push(keep(&grid, selection, room).map_err(DetailedFault::Selection)?);
        }
        let Kept { point_count, indices, positions } = &grids[field.grid];
        let too_many = SelectionFault::too_many(indices.len(), selection);
        room = room.checked_sub(indices.len()).ok_or(DetailedFault::Selection(too_many))?;
        let values = unpack::values_at(field, *point_count, indices, &mut window);
        let product = &field.product;
        fields.push(GribField {
            parameter: match product.parameter {
                Parameter::Edition1 { table, number } => vec![table, number],
                Parameter::Edition2 { discipline, category, number } => {
                    vec![discipline, category, number]
                }
            },
            level: product.level,
            issued: product.issued,
            lead_hours: product.lead_hours,
            member: product.member,
            is_statistic: product.is_statistic(),
            points: positions.clone(),
            values: values.map_err(|flaw| flawed(flaw, field.message))?,
        });
    }
    Ok(fields)
}

fn keep(grid: &Grid, selection: &Selection, most: usize) -> Result<Kept, SelectionFault> {
    let point_count = grid.count();
    let indices: Vec<usize> = if !selection.is_empty() {
        selection.keep_at_most(most, grid)?.iter().map(|point| point.index).collect()
    } else if point_count <= most {
        (0..point_count).collect()
    } else {
        return Err(SelectionFault::Needed { count: point_count });
    };
    let positions = indices.iter().map(|&index| grid.locate(index)).collect();
    Ok(Kept { point_count, indices, positions })
}
