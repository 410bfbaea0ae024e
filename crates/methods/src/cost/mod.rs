//! Suppression cost: next year's bill, from its trend and from climate indices.
//!
//! The published method is that of Prestemon, Abt and Gebert (2008), *Forest Science* 54(4): an
//! equation for each region, estimated jointly as a [`System`]. The recommended one is an
//! [`Ensemble`]. A [`Model`] fits either to a [`Record`], and gives a [`Predictive`] distribution.

mod benchmark;
mod calendar;
mod diagnostics;
mod distribution;
mod ensemble;
mod error;
mod evaluation;
mod model;
mod monthly;
mod predictive;
mod published;
mod record;
pub mod simulate;
mod skill;
mod statics;

pub use benchmark::{Benchmark, UsualCosts};
pub use calendar::{Calendar, Lead, Month, Window};
pub use diagnostics::{Coefficient, Diagnostics};
pub use distribution::Distribution;
pub use ensemble::{Ensemble, Form, RegionEnsemble, Scale};
pub use error::Error;
pub use evaluation::{Hindcast, Pair, Scores, difference_p_value, gain_interval, leave_one_out};
pub use model::{Effect, Fit, Model, Recipe, Target, TrendYear};
pub use monthly::{Monthly, Prices};
pub use predictive::{Draws, Predictive};
pub use published::{Equation, Estimation, FittedEquation, SyntaxError, System, Term};
pub use record::{Family, Predictor, Record, Region, Yearly};
pub use skill::{BenchmarkSkill, DistributionScores, Skill};
pub use statics::{PhaseEffect, Regime};
