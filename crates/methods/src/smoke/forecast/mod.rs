//! The coming season: each week from the model for its lead, the chances for the season's mean,
//! and the track record of those chances.

mod periods;
mod replay;
mod season_mean;

pub use periods::{Forecast, Target, climatology};
pub use replay::{PastOutlook, Replay, Replayed, SeasonRecord, first_skilful};
pub use season_mean::{SeasonMean, Usual};
