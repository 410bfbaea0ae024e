//! Forecasts and analyses in GRIB 1 or 2.
//!
//! A first pass reads every message's headers. The second unpacks only the fields that are needed,
//! and of those only the points that are kept.

mod bundle;
mod choose;
mod gather;
mod grid;
mod listing;
mod octets;
mod parameters;
mod product;
mod scan;
mod unpack;
mod window;

pub use listing::{GribField, read_grib};

use super::draft::Draft;
use super::{DetailedFault, DetailedNotice, Fault, FileReading, GribFault, GribFlaw, GribNotice};
use crate::content::Content;
use window::Window;

/// Whether a file is GRIB, compressed or not, or the index that is published beside a GRIB file.
pub fn is_grib(head: &[u8]) -> bool {
    // A NetCDF file's header may well mention GRIB.
    let has_messages = !head.starts_with(b"CDF") && bundle::holds_grib(head);
    has_messages || is_index(head) || bundle::is_bzip2(head)
}

/// NOAA's `.idx` and ECMWF's `.index` are easily swept up with the files that they describe.
fn is_index(head: &[u8]) -> bool {
    let first_line = head.split(|&byte| byte == b'\n').next().unwrap_or_default();
    let is_ecmwf = head.starts_with(b"{") && first_line.windows(9).any(|key| key == b"\"_offset\"");
    is_ecmwf || head.starts_with(b"1:0:d=")
}

pub fn read(content: Content, draft: &mut Draft) -> Result<(), Fault> {
    if bundle::is_bzip2(&content.part(0, 16).map_err(Fault::unread)?) {
        return Err(refuse(GribFault::Bzip2, draft));
    }
    draft.reading.details.layout = Some("GRIB".to_owned());
    let unpacked = bundle::unpack(content).map_err(Fault::unread)?;
    let mut window = Window::new(unpacked.as_deref().map_or(content, Content::Held));
    let inventory = scan::inventory(&mut window).map_err(|cause| refuse(cause, draft))?;
    if let Some(grid) = inventory.grids.first() {
        draft.reading.details.layout = Some(format!("GRIB {}", grid.edition));
    }
    let chosen = choose::needed(&inventory.fields, draft)?;
    gather::values(chosen, &inventory.grids, &mut window, draft)
}

/// If a file's only fault is that it holds nothing needed, makes a notice of that and says so.
pub fn set_aside(reading: &mut FileReading) -> bool {
    let details = &mut reading.details;
    let Some(DetailedFault::Grib(GribFault::NothingNeeded { has_statistics })) = details.fault
    else {
        return false;
    };
    details.fault = None;
    details.notices.push(DetailedNotice::Grib(GribNotice::NothingNeeded { has_statistics }));
    true
}

fn refuse(cause: GribFault, draft: &mut Draft) -> Fault {
    draft.refuse(DetailedFault::Grib(cause), Fault::Grib)
}
