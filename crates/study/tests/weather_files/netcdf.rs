//! NetCDF files that `data/make.py` wrote with the reference library.

use methods::weather::archive::Depth;

use super::*;

const GRID: &[u8] = include_bytes!("data/grid4.nc");
const LEVELS: &[u8] = include_bytes!("data/levels3.nc");

#[test]
fn a_packed_and_compressed_grid_reads_whatever_the_order_of_its_dimensions() {
    let archive = read(&[input("grid4.nc", GRID)]).0;
    let place = |name| archive.places.iter().find(|place| place.name == name).unwrap();
    let (last, first) = (place("40N 103W"), place("41N 105W"));
    assert_eq!((archive.places.len(), archive.depth), (6, Depth::Surface));
    assert_eq!(last.forecasts.runs(), [hour("2024-08-01 00"), hour("2024-08-02 00")]);
    assert_eq!(last.forecasts.lead_hours(), [12, 18, 24]);
    for element in Element::ALL {
        assert_near(last.forecasts.members(element, 1, 2), &[52.2, 52.21, 52.22, 52.23], 1e-4);
        assert_near(first.forecasts.members(element, 0, 0), &[1.0, 1.01, 1.02, f32::NAN], 1e-4);
    }
    assert_eq!(observed(last, "2024-08-01 18"), [6.0; 2]);
}

#[test]
fn stations_on_pressure_levels_start_from_their_own_ground() {
    let (archive, notices) = read(&[input("levels3.nc", LEVELS)]);
    let [high, low] = &archive.places[..] else { panic!("{:?}", archive.places) };
    assert_eq!((high.name.as_str(), archive.depth, notices), ("Alto", Depth::Layer, vec![]));
    assert_eq!(high.position.unwrap().name(), "41N 106W");
    assert_near(&observed(low, "2024-08-01 06"), &[9.0, 9.95], 0.02);
    assert_eq!(observed(high, "2024-08-01 06")[0], 20.0);
}

#[test]
fn a_damaged_file_never_panics() {
    for (whole, step) in [(LEVELS, 3), (GRID, 101)] {
        for position in (4..whole.len()).step_by(step) {
            let mut altered = whole.to_vec();
            altered[position] ^= 0xa5;
            for bytes in [altered, whole[..position].to_vec()] {
                let _ = intake::read(&[input("damaged.nc", bytes)], &mut Reading::default());
            }
        }
        assert!(matches!(fault(&[input("cut.nc", &whole[..200])]), Fault::Damaged { .. }));
    }
}
