//! NetCDF files, given to the command.

use std::path::Path;

use crate::shell::{json, refusal};

#[test]
fn a_compression_that_is_not_read_is_named() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../study/tests/weather_files/data");
    assert!(refusal(&folder, "weather bzip2.nc").contains("compressed with bzip2"));
}

#[test]
fn what_wgrib2_writes_is_an_ensemble_whole_or_in_a_box() {
    let Some(folder) = reference::path("data/grib/gefs_by_wgrib2") else { return };
    let files = "weather gec00.t00z.nc gep01.t00z.nc gep02.t00z.nc";
    let [whole, boxed] =
        ["", " --box 41,41,-5,-4.5"].map(|flag| json(&folder, &format!("{files}{flag}")));
    assert_eq!([&whole, &boxed].map(|found| found["sites"].as_array().unwrap().len()), [609, 2]);
    let first_day = &boxed["daily"][0];
    assert_eq!(first_day["raw"].as_array().unwrap().len(), 3);
    assert!(whole["daily"].as_array().unwrap().contains(first_day));
}

#[test]
fn a_station_in_local_time_is_told_its_likely_offset_and_its_stuck_sensor() {
    let Some(folder) = reference::path("data/agencies/weather") else { return };
    let said = refusal(&folder, "weather observed-met_barc.nc");
    assert!(said.contains("--set '/inputs/0/settings/utc_offset_hours=-5'"), "{said}");
    assert!(said.contains("17 April 2020 to 16 June 2020"), "{said}");
}
