//! From weather files in any layout to one [`Archive`].
//!
//! Each file's columns or variables get a [`Role`] from their names. Its values stream into a
//! store by place, time, level and member, and are brought to standard units. The stores are
//! joined, and only then are wind and deficit derived, so that one file may hold the wind and
//! another the humidity.

pub(super) mod census;
pub(super) mod digest;

mod checks;
mod columns;
mod convert;
mod derive;
mod details;
mod draft;
mod extent;
mod file;
mod grib;
mod join;
mod listings;
mod names;
mod netcdf;
mod networks;
mod packed;
mod places;
mod problem;
mod projection;
mod reading;
mod role;
mod selection;
mod settings;
mod standard_time;
mod store;
mod table;
mod unit;
mod zones;

use std::collections::BTreeMap;

use methods::weather::archive::Archive;

pub use details::*;
pub use grib::{GribField, read_grib};
pub use problem::{Fault, Need, Problem};
pub use reading::{
    ColumnReading, FileReading, ForecastExtent, Format, Notice, ObservedExtent, Reading, Sample,
};
pub use role::{Quantity, Role};
pub use selection::Selection;
pub use settings::{ColumnSettings, Holds, InputSettings};
pub use unit::Unit;

pub(super) use self::file::InputFile;
use self::store::Keep;
use crate::Input;
use crate::content::Content;

/// What other workers made of some inputs, by their index.
pub(super) type Digests = BTreeMap<usize, Vec<u8>>;

/// Reads every file of forecasts or observations as one archive, which may lack either.
pub fn read(inputs: &[Input<InputSettings>], reading: &mut Reading) -> Result<Archive, Problem> {
    read_selection(inputs, &Selection::default(), reading)
}

/// The same, keeping only some points of a grid.
pub fn read_selection(
    inputs: &[Input<InputSettings>],
    selection: &Selection,
    reading: &mut Reading,
) -> Result<Archive, Problem> {
    let contents: Vec<_> = inputs.iter().map(|input| Content::Held(&input.bytes)).collect();
    let mut files = InputFile::all(inputs, &contents, selection);
    files.retain(|file| !super::stored::is_stored(file.content));
    read_files(&files, Digests::new(), reading)
}

pub(super) fn read_files(
    files: &[InputFile],
    mut digests: Digests,
    reading: &mut Reading,
) -> Result<Archive, Problem> {
    let mut contents = file::read_each(files, reading, |file, reading| {
        let digest = digests.remove(&file.index);
        match digest.and_then(|digest| digest::open(&digest, file.index)) {
            Some((digested, its_reading)) => {
                *reading = its_reading;
                Ok(digested)
            }
            None => file::read(file, Keep::All, reading),
        }
    })?;
    places::apply_corrections(&mut contents, files)?;
    join::archive(contents, reading)
}
