//! Smoke season.
