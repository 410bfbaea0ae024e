//! Why a NetCDF file is not read.

use crate::weather::intake::draft::Draft;
use crate::weather::intake::{DetailedFault, Fault, NetCdfFault};

/// The most values that one file may unpack to: a gigabyte of them.
pub const MOST_VALUES: usize = 250_000_000;

/// A fault, with its exact cause where the fault gives only its kind.
pub struct Refusal {
    kind: Fault,
    cause: Option<Box<NetCdfFault>>,
}

impl Refusal {
    pub fn new(cause: NetCdfFault, kind: Fault) -> Self {
        Self { kind, cause: Some(Box::new(cause)) }
    }

    pub fn too_many_values() -> Self {
        Fault::TooManyValues { limit_millions: MOST_VALUES / 1_000_000 }.into()
    }

    pub fn record(self, draft: &mut Draft) -> Fault {
        match self.cause {
            Some(cause) => draft.refuse(DetailedFault::NetCdf(*cause), self.kind),
            None => self.kind,
        }
    }
}

impl From<Fault> for Refusal {
    fn from(kind: Fault) -> Self {
        Self { kind, cause: None }
    }
}

impl From<netcdf_reader::Error> for Refusal {
    fn from(error: netcdf_reader::Error) -> Self {
        let kind = Fault::damaged(&error);
        match error {
            netcdf_reader::Error::Hdf5(hdf5_reader::error::Error::UnsupportedFilter(name)) => {
                Self::new(NetCdfFault::Compression { name }, kind)
            }
            _ => kind.into(),
        }
    }
}
