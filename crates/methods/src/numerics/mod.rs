//! Numerical tools that more than one outlook uses.

pub mod least_squares;
pub mod normal;
pub mod optimize;
pub mod random;
pub mod sample;
pub(crate) mod student;
