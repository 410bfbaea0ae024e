//! The cost methods, on simulated records and the paper's own tables.

mod calendar;
mod evaluation;
mod recommended;
mod simulated;
mod skill;
mod system;
