//! The grid definition section of edition 2.

use methods::weather::archive::Position;

use super::lattice::Scanning;
use super::{GribFlaw, Grid, MOST_POINTS, Octets, Parallels, Points, Projected};
use crate::weather::intake::projection::{Earth, Projection};

const UNITS_PER_DEGREE: f64 = 1e6;

pub fn grid(section: Octets) -> Result<Grid, GribFlaw> {
    let points = u64::from(section.unsigned(7, 10)?);
    if points > MOST_POINTS {
        return Err(GribFlaw::HugeGrid { points });
    }
    let grid = match section.unsigned(13, 14)? {
        template @ (0 | 1 | 40) => parallels(section, template)?.grid()?,
        template @ (10 | 20 | 30) => projected(section, template)?.grid()?,
        _ => return Err(GribFlaw::UnknownGrid),
    };
    if grid.count() as u64 == points { Ok(grid) } else { Err(GribFlaw::Damaged) }
}

/// Regular (0), rotated (1) or Gaussian (40).
fn parallels(section: Octets, template: u32) -> Result<Parallels, GribFlaw> {
    // A grid may state a unit of angle that its steps are whole numbers of.
    let units_per_degree = match (section.given(39, 42)?, section.given(43, 46)?) {
        (Some(angle @ 1..), Some(parts @ 1..)) => f64::from(parts) / f64::from(angle),
        _ => UNITS_PER_DEGREE,
    };
    let columns = section.given(31, 34)?;
    let rows = section.given(35, 38)?.ok_or(GribFlaw::UnknownGrid)?;
    let is_rotated = template == 1;
    if is_rotated && (columns.is_none() || section.unsigned(81, 84)? != 0) {
        return Err(GribFlaw::UnknownGrid);
    }
    let mut row_lengths = Vec::new();
    if columns.is_none() {
        row_lengths = section.list(73, rows as usize, section.byte(11)?.into())?;
    }
    Ok(Parallels {
        columns,
        rows,
        first: position(section, 47, units_per_degree)?,
        last: position(section, 56, units_per_degree)?,
        column_step_degrees: section.given(64, 67)?.map(|step| f64::from(step) / units_per_degree),
        gaussian_parallels: if template == 40 { Some(section.unsigned(68, 71)?) } else { None },
        row_lengths,
        scanning: scanning(section, 72)?,
        south_pole: if is_rotated { Some(position(section, 73, units_per_degree)?) } else { None },
    })
}

/// Mercator (10), polar stereographic (20) or Lambert conformal (30).
fn projected(section: Octets, template: u32) -> Result<Projected, GribFlaw> {
    const IS_SOUTHERN: u8 = 0x80;
    let degrees = |first| Ok(section.signed(first, first + 3)? / UNITS_PER_DEGREE);
    let (earth, first) = (earth(section)?, position(section, 39, UNITS_PER_DEGREE)?);
    let projection = match template {
        10 if section.given(61, 64)?.is_some_and(|turn| turn != 0) => {
            return Err(GribFlaw::UnknownGrid);
        }
        10 => Projection::mercator(earth, first.longitude, degrees(48)?),
        20 => {
            let is_southern = section.byte(64)? & IS_SOUTHERN != 0;
            Projection::polar(earth, degrees(52)?, degrees(48)?, is_southern)
        }
        _ => Projection::lambert(earth, degrees(52)?, [degrees(66)?, degrees(70)?]),
    };
    let (first_step, scanning_octet) = if template == 10 { (65, 60) } else { (56, 65) };
    let step_m = |first| section.signed(first, first + 3).map(|step_mm| step_mm.abs() / 1e3);
    Ok(Projected {
        columns: section.unsigned(31, 34)?,
        rows: section.unsigned(35, 38)?,
        first,
        steps_m: [step_m(first_step)?, step_m(first_step + 4)?],
        scanning: scanning(section, scanning_octet)?,
        projection,
    })
}

/// Code table 3.2.
fn earth(section: Octets) -> Result<Earth, GribFlaw> {
    let length = |first| section.scaled(first)?.ok_or(GribFlaw::Damaged);
    let earth = match section.byte(15)? {
        0 => Earth::SPHERE,
        1 => Earth::with_axes(length(16)?, length(16)?),
        2 => Earth::IAU_1965,
        3 => Earth::with_axes(1e3 * length(21)?, 1e3 * length(26)?),
        4 | 5 | 10 => Earth::with_axes(6_378_137.0, 6_356_752.314),
        6 => Earth::with_axes(6_371_229.0, 6_371_229.0),
        7 => Earth::with_axes(length(21)?, length(26)?),
        8 => Earth::with_axes(6_371_200.0, 6_371_200.0),
        9 => Earth::with_axes(6_377_563.396, 6_356_256.909),
        _ => return Err(GribFlaw::UnknownGrid),
    };
    if earth.is_plausible() { Ok(earth) } else { Err(GribFlaw::Damaged) }
}

fn scanning(section: Octets, octet: usize) -> Result<Scanning, GribFlaw> {
    const STAGGERING: u8 = 0x0f;
    let mode = section.byte(octet)?;
    if mode & STAGGERING == 0 { Ok(Scanning(mode)) } else { Err(GribFlaw::UnknownGrid) }
}

fn position(section: Octets, first: usize, units_per_degree: f64) -> Result<Position, GribFlaw> {
    let degrees = |first| Ok(section.signed(first, first + 3)? / units_per_degree);
    Ok(Position { latitude: degrees(first)?, longitude: degrees(first + 4)? })
}
