//! The command, as scripts and readers use it.

#![allow(clippy::unwrap_used, reason = "a helper that fails should fail its test")]

mod area;
mod cost;
mod released;
mod settings;
mod shell;
mod smoke;
mod smoke_files;
mod stored;
mod tables;
mod weather;
mod weather_grib;
mod weather_netcdf;
mod weather_networks;
mod writing;
