//! From weather files in any layout to one [`Archive`].
//!
//! Each file's columns or variables get a [`Role`] from their names. Its values stream into a
//! store by place, time, level and member, and are brought to standard units. The stores are
//! joined, and only then are wind and deficit derived, so that one file may hold the wind and
//! another the humidity.

mod columns;
mod convert;
mod derive;
mod draft;
mod extent;
mod file;
mod join;
mod listings;
mod names;
mod netcdf;
mod places;
mod problem;
mod reading;
mod role;
mod settings;
mod store;
mod table;
mod unit;

use methods::weather::archive::Archive;

pub use problem::{Fault, Need, Problem};
pub use reading::{
    ColumnReading, FileReading, ForecastExtent, Format, Notice, ObservedExtent, Reading, Sample,
};
pub use role::{Quantity, Role};
pub use settings::{ColumnSettings, Holds, InputSettings};
pub use unit::Unit;

use crate::Input;

/// Reads every file of forecasts or observations as one archive, which may lack either.
pub fn read(inputs: &[Input<InputSettings>], reading: &mut Reading) -> Result<Archive, Problem> {
    // Stored values take about as much room as their text.
    let mut files = Vec::new();
    for (index, input) in inputs.iter().enumerate() {
        if !super::stored::is_stored(&input.bytes) {
            let file = file::read(index, input, reading.files.entry(index).or_default());
            files.push(file.map_err(|fault| fault.of(index))?);
        }
    }
    places::apply_corrections(&mut files, inputs)?;
    join::archive(files, reading)
}
