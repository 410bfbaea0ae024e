//! NetCDF files. Those in `data` were written by `data/make.py`, with the reference library.

mod conventions;
mod publishers;
mod times;
mod writer;

use fire_outlook_study::weather::intake::{CheckNotice, NetCdfFault, NetCdfNotice, SelectionFault};
use methods::weather::archive::Depth;
use serde_json::json;

use super::*;
use writer::{NetCdf, Values};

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
fn a_rare_compression_is_read_or_named() {
    let archive = read(&[input("zstd.nc", include_bytes!("data/zstd.nc"))]).0;
    assert_eq!(archive.places[0].observed.values(Element::Wind), [1.0, 2.0, 3.0, 4.0]);
    let named = NetCdfFault::Compression { name: "bzip2".to_owned() };
    assert_eq!(
        cause(input("bzip2.nc", include_bytes!("data/bzip2.nc"))),
        DetailedFault::NetCdf(named)
    );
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
