//! The grid description section of edition 1.

use methods::weather::archive::Position;

use super::lattice::Scanning;
use super::{GribFlaw, Grid, Octets, Parallels, Projected};
use crate::weather::intake::projection::{Earth, Projection};

/// Edition 1's polar stereographic grids are true to scale here.
const TRUE_LATITUDE: f64 = 60.0;

pub fn grid(section: Octets) -> Result<Grid, GribFlaw> {
    // A message may only name a grid in its centre's catalogue.
    if section.0.is_empty() {
        return Err(GribFlaw::UnknownGrid);
    }
    // The other bits are reserved.
    let scanning = Scanning(section.byte(28)? & 0xe0);
    match section.byte(6)? {
        kind @ (0 | 4 | 10) => parallels(section, kind, scanning)?.grid(),
        kind @ (1 | 3 | 5) => projected(section, kind, scanning)?.grid(),
        _ => Err(GribFlaw::UnknownGrid),
    }
}

/// Regular (0), Gaussian (4) or rotated (10).
fn parallels(section: Octets, kind: u8, scanning: Scanning) -> Result<Parallels, GribFlaw> {
    let columns = section.given(7, 8)?;
    let rows = section.given(9, 10)?.ok_or(GribFlaw::UnknownGrid)?;
    let mut row_lengths = Vec::new();
    if columns.is_none() {
        // The list follows any vertical coordinates, of four octets each.
        let first = usize::from(section.byte(5)?) + 4 * usize::from(section.byte(4)?);
        row_lengths = section.list(first, rows as usize, 2)?;
    }
    let is_rotated = kind == 10;
    if is_rotated && section.unsigned(40, 42)? != 0 {
        return Err(GribFlaw::UnknownGrid);
    }
    Ok(Parallels {
        columns,
        rows,
        first: position(section, 11)?,
        last: position(section, 18)?,
        column_step_degrees: section.given(24, 25)?.map(|step| f64::from(step) / 1e3),
        gaussian_parallels: if kind == 4 { Some(section.unsigned(26, 27)?) } else { None },
        row_lengths,
        scanning,
        south_pole: if is_rotated { Some(position(section, 33)?) } else { None },
    })
}

/// Mercator (1), Lambert conformal (3) or polar stereographic (5).
fn projected(section: Octets, kind: u8, scanning: Scanning) -> Result<Projected, GribFlaw> {
    const IS_OBLATE: u8 = 0x40;
    const IS_SOUTHERN: u8 = 0x80;
    let earth = if section.byte(17)? & IS_OBLATE == 0 { Earth::SPHERE } else { Earth::IAU_1965 };
    let first = position(section, 11)?;
    let (projection, first_step) = match kind {
        1 => (Projection::mercator(earth, first.longitude, degrees(section, 24)?), 29),
        3 => {
            let parallels = [degrees(section, 29)?, degrees(section, 32)?];
            (Projection::lambert(earth, degrees(section, 18)?, parallels), 21)
        }
        _ => {
            let is_southern = section.byte(27)? & IS_SOUTHERN != 0;
            (Projection::polar(earth, degrees(section, 18)?, TRUE_LATITUDE, is_southern), 21)
        }
    };
    // Some centres sign a step, although the scanning mode gives its direction.
    let step_m = |first| section.signed(first, first + 2).map(f64::abs);
    Ok(Projected {
        columns: section.unsigned(7, 8)?,
        rows: section.unsigned(9, 10)?,
        first,
        steps_m: [step_m(first_step)?, step_m(first_step + 3)?],
        scanning,
        projection,
    })
}

fn position(section: Octets, first: usize) -> Result<Position, GribFlaw> {
    Ok(Position { latitude: degrees(section, first)?, longitude: degrees(section, first + 3)? })
}

fn degrees(section: Octets, first: usize) -> Result<f64, GribFlaw> {
    Ok(section.signed(first, first + 2)? / 1e3)
}
