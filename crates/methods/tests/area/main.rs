//! The area methods against simulated records, whose truth is known.

mod calibrated;
mod fits;
mod recommended;
mod regression;
mod simulated;
mod total;
