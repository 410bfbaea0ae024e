//! Numerical tools that more than one outlook uses.

pub mod normal;
pub mod random;
pub mod sample;
