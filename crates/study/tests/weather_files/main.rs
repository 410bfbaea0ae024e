//! Weather files of every layout, read as archives.

#![allow(clippy::unwrap_used, reason = "a helper that fails should fail its test")]

mod checks;
mod grib;
mod joining;
mod layouts;
mod netcdf;
mod networks;
mod open_meteo;
mod published;
mod refusals;
mod zones;

use fire_outlook_study::weather::intake::{
    self, DetailedFault, DetailedNotice, Fault, InputSettings, NetworkNotice, Notice, Reading,
};
use fire_outlook_study::{File, Input};
use methods::weather::archive::{Archive, Element, Hour, Place};
use serde_json::Value;

fn input(name: &str, bytes: impl Into<Vec<u8>>) -> Input<InputSettings> {
    File { name: name.to_owned(), bytes: bytes.into() }.into()
}

/// A CSV file whose rows are separated by ` / `.
fn csv(rows: &str) -> Input<InputSettings> {
    input("table.csv", rows.replace(" / ", "\n") + "\n")
}

fn corrected(input: Input<InputSettings>, settings: Value) -> Input<InputSettings> {
    Input { settings: serde_json::from_value(settings).unwrap(), ..input }
}

fn read(inputs: &[Input<InputSettings>]) -> (Archive, Vec<Notice>) {
    let mut reading = Reading::default();
    let archive = intake::read(inputs, &mut reading).unwrap();
    (archive, reading.files.into_values().flat_map(|file| file.notices).collect())
}

fn fault(inputs: &[Input<InputSettings>]) -> Fault {
    intake::read(inputs, &mut Reading::default())
        .map(|archive| archive.places.len())
        .unwrap_err()
        .fault
}

/// The exact cause for which a file is refused.
fn cause(input: Input<InputSettings>) -> DetailedFault {
    let mut reading = Reading::default();
    let fault = intake::read(&[input], &mut reading).map(drop).unwrap_err().fault;
    reading.files[&0].details.fault.clone().unwrap_or_else(|| panic!("only {fault:?}"))
}

/// What the files' formats and the checks of their values have to say.
fn findings(inputs: &[Input<InputSettings>]) -> Vec<DetailedNotice> {
    let mut reading = Reading::default();
    intake::read(inputs, &mut reading).unwrap();
    reading.files.into_values().flat_map(|file| file.details.notices).collect()
}

fn network_notices(file: &intake::FileReading) -> Vec<NetworkNotice> {
    let of_network = |notice: &DetailedNotice| match notice {
        DetailedNotice::Network(notice) => Some(notice.clone()),
        _ => None,
    };
    file.details.notices.iter().filter_map(of_network).collect()
}

fn network_fault(inputs: &[Input<InputSettings>]) -> intake::NetworkFault {
    let mut reading = Reading::default();
    let problem = intake::read(inputs, &mut reading).map(drop).unwrap_err();
    match reading.files.remove(&problem.input).unwrap().details.fault {
        Some(DetailedFault::Network(fault)) => fault,
        _ => panic!("{problem:?}"),
    }
}

/// A time written as `2019-09-01 12`.
fn hour(text: &str) -> Hour {
    Hour::start_of(text[..10].parse().unwrap()).after(text[11..].parse::<i32>().unwrap())
}

/// Wind and deficit as observed at a time.
fn observed(place: &Place, time: &str) -> [f32; 2] {
    Element::ALL.map(|element| place.observed.at(element, hour(time)).unwrap_or(f32::NAN))
}

#[track_caller]
fn assert_near(found: &[f32], expected: &[f32], tolerance: f32) {
    let is_near = |(a, b): (&f32, &f32)| (a - b).abs() <= tolerance || (a.is_nan() && b.is_nan());
    let agree = found.len() == expected.len() && found.iter().zip(expected).all(is_near);
    assert!(agree, "{found:?} is not {expected:?}");
}
