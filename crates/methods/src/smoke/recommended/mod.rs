//! The recommended method, for records of a few dozen seasons at most.
//!
//! The response becomes a standardised departure from its seasonal cycle (`departures`). That is
//! forecast from its own recent means (`recent`) and from the climate indices (`indices`), each as
//! far as seasons left out support it (`combination`). The errors on those seasons give the range.

mod combination;
mod departures;
mod ensemble;
mod indices;
mod model;
mod pursuit;
mod recent;
mod signal;
mod trend;
mod weights;

pub use model::Drivers;
pub(super) use model::Learner;
pub(super) use recent::Ages;

use super::calendar::Period;
use super::record::Record;

/// Fits all seasons at one lead. `None` if they are too few.
pub fn drivers(record: &Record, lead: u32) -> Option<Drivers> {
    Some(Learner::new(record, lead, &Ages::FRESH).whole()?.drivers())
}

/// The same for the model that forecasts `season` from what was known in `issue`.
pub fn drivers_from(record: &Record, lead: u32, issue: Period, season: i32) -> Option<Drivers> {
    Some(Learner::new(record, lead, &Ages::at(record, issue)).before(issue, season)?.drivers())
}
