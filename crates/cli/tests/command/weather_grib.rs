//! GRIB files, and the choice of a grid's points.

use std::path::Path;

use serde_json::Value;
use tempfile::TempDir;

use crate::shell::{json, refusal};

const ENSEMBLE: &[u8] =
    include_bytes!("../../../study/tests/weather_files/data/grib/ncep_members.grib2");

fn with_file(bytes: &[u8]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("run.grib2"), bytes).unwrap();
    folder
}

fn sites(numbers: &Value) -> Vec<&str> {
    let sites = numbers["sites"].as_array().unwrap().iter();
    sites.map(|site| site["site"].as_str().unwrap()).collect()
}

/// The command for all the files of a folder.
fn weather_of(folder: &Path) -> String {
    let names = folder.read_dir().unwrap().map(|entry| entry.unwrap().file_name());
    names.fold("weather".to_owned(), |line, name| format!("{line} {}", name.display()))
}

#[test]
fn a_box_and_places_may_start_with_a_minus_sign() {
    let Some(folder) = reference::path("data/grib/gefs_relabelled") else { return };
    let flags = "--box -10,41,-5,-4.5 --at Bilbao=43.26,-2.93 --at 42.1,358";
    let numbers = json(&folder, &format!("{} {flags}", weather_of(&folder)));
    assert_eq!(sites(&numbers), ["41N 4.5W", "41N 5W", "42N 2W", "Bilbao"]);
}

#[test]
fn a_file_for_each_variable_and_member_gives_the_members_that_eccodes_does() {
    let Some(folder) = reference::path("data/grib/reforecast_relabelled") else { return };
    let numbers = json(&folder, &format!("{} --at 41,-5", weather_of(&folder)));
    let is_wanted = |day: &&Value| day["date"] == "2020-08-16" && day["variable"] == "hdw";
    let day = numbers["daily"].as_array().unwrap().iter().find(is_wanted).unwrap();
    let mut members: Vec<f64> = serde_json::from_value(day["raw"].clone()).unwrap();
    members.sort_by(f64::total_cmp);
    approx::assert_relative_eq!(&members[..], &[207.77, 258.38, 314.13][..], max_relative = 0.005);
}

#[test]
fn a_global_file_asks_for_a_box() {
    let Some(folder) = reference::path("data/grib") else { return };
    let said = refusal(&folder, "weather ecmwf-aifs-0p25-20240802060000-18h-oper-fc-tmp_2m.grib2");
    assert!(said.contains("1,038,240 points") && said.contains("--box"), "{said}");
}

#[test]
fn a_place_off_the_grid_and_a_truncated_file_are_named() {
    let said = refusal(with_file(ENSEMBLE).path(), "weather run.grib2 --at -33.9,18.4");
    assert!(said.contains("“-33.9,18.4” is outside its grid") && said.contains("--at"), "{said}");
    let said = refusal(with_file(&ENSEMBLE[..500]).path(), "weather run.grib2");
    assert!(said.contains("run.grib2") && said.contains("middle of GRIB message 3"), "{said}");
}
