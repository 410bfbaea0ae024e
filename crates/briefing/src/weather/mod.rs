//! Fire weather.

mod maps;
mod reading;
