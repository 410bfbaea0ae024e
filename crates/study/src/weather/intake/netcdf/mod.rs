//! Forecasts and observations in NetCDF 3 or 4, along any dimensions in any order.

mod coordinates;
mod field;
mod variables;

use netcdf_reader::{NcFile, NcMetadataMode, NcOpenOptions};

use super::draft::Draft;
use super::{Fault, columns};
use field::Field;

/// The most values that one file may unpack to: a gigabyte of them.
const MOST_VALUES: usize = 250_000_000;

pub fn is_netcdf(bytes: &[u8]) -> bool {
    matches!(bytes, [b'C', b'D', b'F', 1 | 2 | 5, ..] | [0x89, b'H', b'D', b'F', ..])
}

pub fn read(bytes: &[u8], draft: &mut Draft) -> Result<(), Fault> {
    // An attribute of some exotic type is no reason to refuse the weather beside it.
    let options =
        NcOpenOptions { metadata_mode: NcMetadataMode::Lossy, ..NcOpenOptions::default() };
    let file = NcFile::from_bytes_with_options(bytes, options).map_err(Fault::damaged)?;
    let variables = file.variables().map_err(Fault::damaged)?;
    variables::settle(variables, draft);
    columns::check(&draft.columns, draft.settings)?;

    let coordinates = coordinates::read(&file, variables, &draft.columns)?;
    let mut fields = Vec::new();
    for (index, variable) in variables.iter().enumerate() {
        if draft.columns[index].role().quantity().is_some()
            && !variables::is_level(variable, &draft.columns[index])
        {
            fields.extend(Field::new(index, variable, &coordinates, draft)?);
        }
    }
    let largest_index = fields.iter().map(Field::index_cost).max().unwrap_or(0);
    let values = fields.iter().map(Field::value_count).fold(largest_index, usize::saturating_add);
    if values > MOST_VALUES {
        return Err(too_many_values());
    }
    crate::heap::widen(values * size_of::<f32>());
    for field in fields {
        field.read(&file, draft)?;
    }
    draft.settle_repeats()
}

fn too_many_values() -> Fault {
    Fault::TooManyValues { limit_millions: MOST_VALUES / 1_000_000 }
}
