//! CF's ragged arrays, in which all stations' records lie along one dimension.

use netcdf_reader::NcDimension;

use super::attributes;
use super::coordinates::{self, Coordinate};
use super::dataset::Dataset;
use super::refusal::Refusal;

/// Repeats each station's name and position for every one of its records.
pub fn spread_stations(coordinates: &mut [Coordinate], dataset: &Dataset) -> Result<(), Refusal> {
    for variable in &dataset.variables {
        let [own] = &variable.dimensions[..] else { continue };
        let named_by = |attribute| {
            let name = attributes::text(&variable.attributes, attribute);
            dataset.dimensions.iter().find(|dimension| dimension.name == name)
        };
        if let Some(stations) = named_by("instance_dimension") {
            // The variable gives each record's station.
            let index = |number: f64| if number >= 0.0 { number as usize } else { usize::MAX };
            let owners =
                Vec::from_iter(coordinates::numbers(dataset, variable)?.into_iter().map(index));
            spread(coordinates, stations, own, &owners);
        } else if let Some(records) = named_by("sample_dimension") {
            // The variable counts each station's records.
            if records.size > coordinates::MOST_COORDINATES {
                return Err(Refusal::too_many_values());
            }
            let counts = coordinates::numbers(dataset, variable)?.into_iter().enumerate();
            let owners =
                counts.flat_map(|(station, count)| std::iter::repeat_n(station, count as usize));
            spread(coordinates, own, records, &Vec::from_iter(owners.take(records.size as usize)));
        }
    }
    Ok(())
}

fn spread(
    coordinates: &mut [Coordinate],
    stations: &NcDimension,
    records: &NcDimension,
    owners: &[usize],
) {
    for coordinate in coordinates {
        if coordinate.dimensions != std::slice::from_ref(stations)
            || coordinate.role.quantity().is_some()
        {
            continue;
        }
        let number = |&owner: &usize| coordinate.numbers.get(owner).copied().unwrap_or(f64::NAN);
        coordinate.numbers = owners.iter().map(number).collect();
        if !coordinate.texts.is_empty() {
            let text = |&owner: &usize| coordinate.texts.get(owner).cloned().unwrap_or_default();
            coordinate.texts = owners.iter().map(text).collect();
        }
        coordinate.dimensions = vec![records.clone()];
    }
}
