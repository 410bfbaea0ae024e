//! Calibrated forecasts of the Hot-Dry-Windy index (HDW), after Worsnop, Scheuerer and Hamill
//! (2020), *Monthly Weather Review* 148, 499–521.
//!
//! Every place is treated alone. Its [`archive::Place`] is cut down to a [`Record`] of daytime
//! hours; a [`Model`] is fitted to the record and turns a [`Run`] into an [`Ensemble`] of daily
//! values; an [`Outlook`] sets that beside the climatology; and [`hindcast`] does it all again for
//! each past year without that year.

pub mod archive;
pub mod atmosphere;
pub mod danger;
pub mod emos;
pub mod simulate;
pub mod truncated;
pub mod verification;
pub mod version_1;

mod calendar;
mod climatology;
mod daily;
mod daytime;
mod ecc;
mod expansion;
mod hindcast;
mod learning;
mod model;
mod order;
mod outlook;
mod published;
mod recommended;
mod record;
mod region;
mod terciles;

pub use calendar::{Date, Period};
pub use climatology::{Climate, History};
pub use daily::{Ensemble, Variable};
pub use daytime::Daytime;
pub use hindcast::{Case, Hindcast, LeftOutYear, Trial, hindcast};
pub use learning::Withheld;
pub use model::{Model, Recipe};
pub use outlook::{DayOutlook, Outlook, PERCENTILES, PeriodOutlook};
pub use published::{POWERS, Training};
pub use record::{LONGEST_HORIZON_DAYS, Record, Run};
pub use region::regional_mean;
pub use terciles::{Category, Chances, Tercile, Terciles};
