//! From fields to members, runs, levels and observations.
//!
//! In the simulated files the air's deficit is 30.2 hPa, and each member has a wind of its own.

use std::io::{Cursor, Write};

use fire_outlook_study::Input;
use fire_outlook_study::weather::intake::{
    self, DetailedFault, DetailedNotice, GribFault, GribNotice, InputSettings, Reading, Role,
    SelectionFault,
};
use flate2::Compression;
use flate2::write::GzEncoder;
use methods::weather::archive::{Archive, Depth, Element};
use serde_json::{Value, json};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::{fixture, messages, named_message, section_start, selection};
use crate::{assert_near, corrected, hour, input, observed};

type Inputs = Vec<Input<InputSettings>>;

fn files(names: &[&str]) -> Inputs {
    names.iter().map(|name| input(name, fixture(name))).collect()
}

fn one_file(names: &[&str]) -> Inputs {
    vec![input("run.grib", names.iter().flat_map(|name| fixture(name)).collect::<Vec<_>>())]
}

fn file_per_message(names: &[&str]) -> Inputs {
    let messages = names.iter().flat_map(|name| messages(&fixture(name)));
    messages.map(|message| input("part.grib", message)).collect()
}

/// The archive of the grid's first point.
fn read(inputs: &Inputs) -> (Archive, Vec<GribNotice>) {
    let (points, mut reading) = (selection(json!({ "places": ["41, -121"] })), Reading::default());
    let archive = intake::read_selection(inputs, &points, &mut reading).unwrap();
    let notices = reading.files.into_values().flat_map(|file| file.details.notices);
    let notices = notices.filter_map(|notice| match notice {
        DetailedNotice::Grib(notice) => Some(notice),
        _ => None,
    });
    (archive, notices.collect())
}

fn cause(inputs: &Inputs, points: Value) -> Option<DetailedFault> {
    let mut reading = Reading::default();
    let problem = intake::read_selection(inputs, &selection(points), &mut reading).err()?;
    reading.files.remove(&problem.input)?.details.fault
}

/// Each member's wind at the only lead of the only run.
#[track_caller]
fn assert_winds(archive: &Archive, expected: &[f32]) {
    let forecasts = &archive.places[0].forecasts;
    assert_eq!(forecasts.runs(), [hour("2024-08-01 00")]);
    assert_eq!(forecasts.lead_hours(), [18]);
    assert_near(forecasts.members(Element::Wind, 0, 0), expected, 0.001);
}

#[test]
fn a_control_and_both_of_a_pair_are_members_in_any_number_of_files_in_any_order() {
    let mut backwards = file_per_message(&["ncep_members.grib2"]);
    backwards.reverse();
    let twice = ["ncep_members.grib2"; 2];
    for inputs in [files(&["ncep_members.grib2"]), backwards, files(&twice), one_file(&twice)] {
        let (archive, notices) = read(&inputs);
        assert_winds(&archive, &[5.0, 6.0, 7.0]);
        assert_near(archive.places[0].forecasts.members(Element::Vpd, 0, 0), &[30.2; 3], 0.1);
        assert_eq!((archive.places[0].name.as_str(), notices), ("41N 121W", vec![]));
    }
}

#[test]
fn a_reforecast_is_issued_on_its_own_date() {
    assert_winds(&read(&files(&["reforecast.grib2"])).0, &[5.0]);
    assert_winds(&read(&files(&["ecmwf_hindcast.grib"])).0, &[5.0, 6.0]);
}

#[test]
fn means_spreads_and_probabilities_are_no_members() {
    let names = ["ncep_statistics.grib2", "daily_means.grib2", "ncep_members.grib2"];
    let variables = ["DPT_2m", "TMP_2m", "UGRD_10m", "VGRD_10m"].map(String::from).to_vec();
    let (archive, notices) = read(&one_file(&names));
    assert_winds(&archive, &[5.0, 6.0, 7.0]);
    assert_eq!(notices, [GribNotice::Statistics { variables }]);

    let (archive, notices) = read(&files(&names));
    assert_winds(&archive, &[5.0, 6.0, 7.0]);
    assert_eq!(notices, vec![GribNotice::NothingNeeded { has_statistics: true }; 2]);

    let nothing = DetailedFault::Grib(GribFault::NothingNeeded { has_statistics: true });
    assert_eq!(cause(&files(&names[..2]), json!({})), Some(nothing));
}

#[test]
fn an_index_or_a_file_of_other_things_does_not_sink_the_study() {
    let mut inputs = files(&["ncep_members.grib2"]);
    inputs.insert(0, input("run.idx", "1:0:d=2024080100:TMP:2 m above ground:18 hour fcst:\n"));
    // The temperature of the ground itself is not the air's.
    inputs.push(input("ground.grib2", messages(&fixture("ground.grib2")).remove(1)));
    let (archive, notices) = read(&inputs);
    assert_winds(&archive, &[5.0, 6.0, 7.0]);
    assert_eq!(notices, vec![GribNotice::NothingNeeded { has_statistics: false }; 2]);
}

#[test]
fn a_single_forecast_is_the_control_unless_the_ensemble_has_its_own() {
    assert_winds(&read(&files(&["ncep_single.grib2", "reforecast.grib2"])).0, &[9.0, 5.0]);
    let (archive, notices) = read(&one_file(&["ncep_single.grib2", "ncep_members.grib2"]));
    assert_winds(&archive, &[5.0, 6.0, 7.0]);
    assert_eq!(notices, [GribNotice::SingleForecast]);
}

#[test]
fn two_models_with_the_same_members_are_refused() {
    let repeated = DetailedFault::Grib(GribFault::Repeated { variable: "UGRD_10m".to_owned() });
    let inputs = one_file(&["ncep_members.grib2", "reforecast.grib2"]);
    assert_eq!(cause(&inputs, json!({})), Some(repeated));
}

#[test]
fn a_reanalysis_is_observed_even_where_it_is_a_short_forecast() {
    let (archive, _) = read(&files(&["era5.grib", "ncep_members.grib2"]));
    assert_winds(&archive, &[5.0, 6.0, 7.0]);
    assert_near(&observed(&archive.places[0], "2024-08-01 18"), &[3.0, 30.2], 0.1);
    assert_near(&observed(&archive.places[0], "2024-08-01 19"), &[4.0, 30.2], 0.1);
}

#[test]
fn an_ensemble_that_is_called_observations_gives_its_control() {
    let told = json!({ "holds": "observations" });
    let (archive, _) = read(&vec![corrected(files(&["ncep_members.grib2"]).remove(0), told)]);
    assert_near(&observed(&archive.places[0], "2024-08-01 18"), &[5.0, 30.2], 0.1);
}

#[test]
fn only_levels_in_the_lowest_500_m_count() {
    let names = ["pressure_levels.grib2", "ground.grib2", "ncep_members.grib2"];
    let with_heights = [&names[..], &["wind_at_100_m.grib2"]].concat();
    for split in [one_file, files, file_per_message] {
        let (archive, _) = read(&split(&names));
        assert_eq!(archive.depth, Depth::Layer);
        assert_winds(&archive, &[12.0, 6.0, 7.0]);
        assert_near(archive.places[0].forecasts.members(Element::Vpd, 0, 0), &[30.2; 3], 0.1);
        assert_winds(&read(&split(&with_heights)).0, &[15.0, 6.0, 7.0]);
    }
    let surface = corrected(one_file(&with_heights).remove(0), json!({ "depth": "surface" }));
    assert_winds(&read(&vec![surface]).0, &[5.0, 6.0, 7.0]);
}

#[test]
fn winds_aloft_with_no_moisture_beside_them_make_no_profile() {
    let names = ["wind_at_100_m.grib2", "ncep_members.grib2"];
    let mut by_variable = file_per_message(&names);
    // With no pressure at the ground, the lowest level must not be taken for the surface.
    let levels = messages(&fixture("pressure_levels.grib2"));
    by_variable.push(input("winds.grib2", levels[2..4].concat()));
    for inputs in [one_file(&names), files(&names), by_variable] {
        let (archive, _) = read(&inputs);
        assert_eq!(archive.depth, Depth::Surface);
        assert_winds(&archive, &[5.0, 6.0, 7.0]);
    }
}

#[test]
fn a_field_that_is_not_needed_is_not_unpacked() {
    let unreadable = |mut message: Vec<u8>| {
        let template = section_start(&message, 5) + 10;
        message[template] = 51;
        message
    };
    // Beside a dew point, the relative humidity is spare; 1000 and 850 hPa are out of the layer.
    let mut levels = messages(&fixture("pressure_levels.grib2"));
    let mut humidity = messages(&fixture("ncep_members.grib2")).remove(1);
    let parameter = section_start(&humidity, 4) + 9;
    humidity[parameter..parameter + 2].copy_from_slice(&[1, 1]);
    let mut bytes = [fixture("ncep_members.grib2"), unreadable(humidity)].concat();
    bytes.extend(levels.drain(4..8).flatten());
    bytes.extend(levels.into_iter().flat_map(unreadable).chain(fixture("ground.grib2")));

    let mut reading = Reading::default();
    intake::read(&[input("run.grib2", bytes)], &mut reading).unwrap();
    let ignored = reading.files[&0].columns.iter().filter(|column| column.role == Role::Ignored);
    assert_eq!(Vec::from_iter(ignored.map(|column| column.name.as_str())), ["RH_2m"]);
}

#[test]
fn a_global_grid_asks_for_a_box_and_a_box_keeps_only_its_points() {
    let mut global = named_message("edition 2, global");
    let level = section_start(&global, 4) + 22;
    global[level..level + 6].copy_from_slice(&[103, 0, 0, 0, 0, 2]);
    let needed = DetailedFault::Selection(SelectionFault::Needed { count: 72 * 37 });
    assert_eq!(cause(&vec![input("global.grib2", global)], json!({})), Some(needed));

    let points = selection(json!({ "box": [39.5, 40.5, -130, -110], "places": ["Camp=41.2,240"] }));
    let inputs = files(&["ncep_members.grib2"]);
    let archive = intake::read_selection(&inputs, &points, &mut Reading::default()).unwrap();
    let names = Vec::from_iter(archive.places.iter().map(|place| place.name.as_str()));
    assert_eq!(names, ["40N 120W", "40N 121W", "Camp"]);
    let controls =
        archive.places.iter().map(|place| place.forecasts.members(Element::Wind, 0, 0)[0]);
    assert_near(&Vec::from_iter(controls), &[8.0, 7.0, 6.0], 0.001);
}

#[test]
fn a_zip_archive_or_a_gzip_file_is_read_as_the_files_in_it() {
    let names = ["ncep_single.grib2", "reforecast.grib2", "make.py"];
    for method in [CompressionMethod::Stored, CompressionMethod::Deflated] {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for name in names {
            zip.start_file(name, SimpleFileOptions::default().compression_method(method)).unwrap();
            zip.write_all(&fixture(name)).unwrap();
        }
        let zip = zip.finish().unwrap().into_inner();
        assert_winds(&read(&vec![input("download.zip", zip)]).0, &[9.0, 5.0]);
    }
    let mut gzip = GzEncoder::new(Vec::new(), Compression::default());
    gzip.write_all(&fixture("reforecast.grib2")).unwrap();
    assert_winds(&read(&vec![input("run.grib2.gz", gzip.finish().unwrap())]).0, &[5.0]);

    let bzip2 = vec![input("run.grib2.bz2", "BZh91AY&SY")];
    assert_eq!(cause(&bzip2, json!({})), Some(DetailedFault::Grib(GribFault::Bzip2)));
}
