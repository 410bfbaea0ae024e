//! Area at risk: how much could burn in a year that comes once in so many.
//!
//! The published method ([`Fits`]) fits four families to each territory's record. The recommended
//! one ([`Forecaster`]) learns a trend, a shape and a spread from all territories together, and
//! calibrates them on its earlier misses. Either gives a [`Model`] of next year's burned area, whose
//! upper quantiles are the areas at risk.

pub mod bootstrap;
mod calibration;
mod family;
mod fit;
mod forecaster;
mod form;
pub mod hindcast;
mod kolmogorov;
mod last_year;
mod least_distance;
mod model;
mod pool;
mod predictive;
mod projection;
mod record;
pub mod regression;
mod spread;
pub mod total;
mod trend;

pub use family::{Distribution, Family};
pub use fit::{FamilyRank, Fit, Fits, rank_families};
pub use forecaster::Forecaster;
pub use last_year::LastYear;
pub use model::Model;
pub use pool::Pool;
pub use predictive::Predictive;
pub use record::{MIN_POSITIVE_YEARS, Record, Unfit};
