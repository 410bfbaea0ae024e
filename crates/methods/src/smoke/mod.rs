//! Smoke season: a weekly or monthly measure of fire, forecast from its own recent values and
//! from climate indices.
//!
//! A [`Record`] holds the aligned series. [`published`] is the method of Daniels, Buchholz,
//! Worden, Ahamad and Hammerling (2022), and [`recommended`] is ours. Either [`Method`] gives a
//! [`hindcast`], whose [`skill`] is its track record, and a [`forecast`].

pub mod amounts;
mod calendar;
pub mod character;
mod errors;
pub mod forecast;
pub mod hindcast;
mod method;
mod point;
mod predictors;
mod profile;
pub mod published;
mod published_ranges;
pub mod recommended;
mod record;
mod scale;
mod search;
pub mod simulate;
pub mod skill;
pub mod studies;
mod timeline;

pub use calendar::{Calendar, Months, Period};
pub use errors::Range;
pub use method::Method;
pub use record::{FEWEST_SEASONS, Observation, Record, STALE_WEEKS, Unusable};
pub use timeline::Timeline;
