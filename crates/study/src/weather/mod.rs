//! Fire weather.

pub mod example;
pub mod intake;
