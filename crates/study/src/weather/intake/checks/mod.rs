//! Checks of a file's values against what the weather does, whatever its format.

mod daily;
mod gaps;
mod stuck;
mod zone;

use methods::weather::archive::{Place, Position};
use serde::{Deserialize, Serialize};

use super::draft::Draft;
use super::store::{Minute, Slot, Store};
use super::{DetailedFault, DetailedNotice, Fault, FileDetails};
pub use daily::is_called_daily;

/// The sun crosses so many degrees of longitude in an hour.
const DEGREES_PER_HOUR: f64 = 15.0;
const DAY_MINUTES: i32 = 24 * 60;

/// What is still to be done about a file's times, once its places' longitudes are known.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Timing {
    /// Whether they state no zone, and were taken as UTC.
    is_zone_assumed: bool,
    /// The indices of the places whose times are the starts of days that the values stand for.
    daily_places: Vec<usize>,
}

/// Runs on one file, once its values are in standard units.
pub fn run(draft: &mut Draft) -> Result<Timing, Fault> {
    stuck::leave_out(draft)?;
    let is_utc = draft.reading.utc_offset_hours == Some(0.0);
    Ok(Timing {
        is_zone_assumed: is_utc && draft.settings.utc_offset_hours.is_none(),
        daily_places: daily::recognise(draft),
    })
}

/// Runs as a file is joined to others, which may give `positions` to places that had none.
pub fn on_site(
    store: &mut Store,
    timing: &Timing,
    positions: &[Option<Position>],
    details: &mut FileDetails,
) -> Result<(), Fault> {
    if timing.is_zone_assumed
        && let Some(doubt) = zone::doubt(store, positions)
    {
        details.fault = Some(DetailedFault::Check(doubt));
        return Err(Fault::BadOffset);
    }
    for &index in &timing.daily_places {
        daily::move_to_afternoon(&mut store.places[index], positions[index]);
    }
    Ok(())
}

/// Runs once the files are joined, since each may hold a part of a run.
pub fn on_archive(places: &[Place]) -> Option<DetailedNotice> {
    places.iter().find_map(gaps::in_newest_run).map(DetailedNotice::Check)
}

/// The minutes from the start of 1970 to the time at which a slot holds.
fn minutes(slot: Slot) -> i32 {
    slot.valid.minutes_since(Minute::ORIGIN)
}
