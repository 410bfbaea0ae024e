//! The statistics behind the four outlooks, free of input and output.
//!
//! Every function here takes numbers and returns numbers or typed findings. Reading files is the
//! job of `tables` and `study`; wording is the job of `briefing`.

pub mod area;
pub mod cost;
pub mod numerics;
pub mod smoke;
pub mod verification;
pub mod weather;
