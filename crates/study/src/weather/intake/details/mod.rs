//! What a file's own format, network or values have to say about it.

mod checks;
mod grib;
mod netcdf;
mod network;
mod selection;

use methods::weather::archive::Position;
use serde::{Deserialize, Serialize};

pub use checks::{CheckFault, CheckNotice};
pub use grib::{GribFault, GribFlaw, GribNotice};
pub use netcdf::{NetCdfFault, NetCdfNotice};
pub use network::{MemberName, NetworkFault, NetworkNotice};
pub use selection::SelectionFault;

/// What is known of a file beyond its columns and its extent.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FileDetails {
    /// The published name of its format or layout, such as `GRIB 2` or `NOAA ISD`.
    pub layout: Option<String>,
    /// What was assumed or set aside.
    pub notices: Vec<DetailedNotice>,
    /// The exact cause of the file's [`Fault`](super::Fault), where that gives only its kind.
    pub fault: Option<DetailedFault>,
    /// Some points from all over its grid, where the fault is in the choice among them.
    pub grid_sample: Vec<Position>,
}

/// Something that was assumed or set aside.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DetailedNotice {
    /// In a GRIB file.
    Grib(GribNotice),
    /// In a NetCDF file.
    NetCdf(NetCdfNotice),
    /// In the layout of a station network or a service.
    Network(NetworkNotice),
    /// After a check of the values themselves.
    Check(CheckNotice),
}

/// What is wrong with a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DetailedFault {
    /// In a GRIB file.
    Grib(GribFault),
    /// In a NetCDF file.
    NetCdf(NetCdfFault),
    /// In the layout of a station network or a service.
    Network(NetworkFault),
    /// After a check of the values themselves.
    Check(CheckFault),
    /// In the choice of a grid's points.
    Selection(SelectionFault),
}
