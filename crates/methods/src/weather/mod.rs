//! The weather methods.

pub mod archive;
