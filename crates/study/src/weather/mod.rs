//! Fire weather.
