//! The weather methods.

pub mod archive;
pub mod atmosphere;
pub mod simulate;
