//! Base maps, the matching of place names to them, and equal-area projections.
//!
//! The crate reads no files itself. An [`Atlas`] asks its caller for them by their path under
//! `www/`, and gives `None` for as long as one is not at hand.

mod backdrop;
mod base_map;
mod files;
mod geojson;
mod matching;
mod projection;

pub use self::geojson::{GeoJsonError, looks_like_geojson};
pub use backdrop::Backdrop;
pub use base_map::{BaseMap, Region};
pub use files::{Atlas, Sheet};
pub use matching::{Match, locate_among};
pub use projection::{Bounds, Position, Projection};
