//! Values and positions, against those of ecCodes.

use fire_outlook_study::weather::intake::{
    DetailedFault, GribField, Selection, SelectionFault, read_grib,
};
use methods::numerics::random::Random;
use methods::weather::archive::Position;
use rand::{Rng, SeedableRng};
use serde_json::{Value, json};

use super::{fixture, messages, named_message, section_start, selection};

/// The expected positions are rounded to five places, and the values to seven.
const DEGREES_TOLERANCE: f64 = 2e-5;
const VALUE_TOLERANCE: f64 = 1e-6;

fn whole(bytes: &[u8]) -> Vec<GribField> {
    read_grib(bytes, &Selection::default()).unwrap()
}

fn degrees_apart(one: Position, other: Position) -> f64 {
    let on_sphere = |Position { latitude, longitude }| {
        let (north, east) = (f64::to_radians(latitude), f64::to_radians(longitude));
        [north.cos() * east.cos(), north.cos() * east.sin(), north.sin()]
    };
    let squares = on_sphere(one).into_iter().zip(on_sphere(other)).map(|(a, b)| (a - b).powi(2));
    2.0 * (squares.sum::<f64>().sqrt() / 2.0).asin().to_degrees()
}

/// How a field differs from what is expected of it.
fn differences(field: &GribField, expected: &Value) -> Vec<String> {
    let present: Vec<f64> = field.values.iter().copied().filter(|value| !value.is_nan()).collect();
    let summary = [
        ("points", field.values.len() as f64),
        ("missing", (field.values.len() - present.len()) as f64),
        ("min", present.iter().copied().fold(f64::NAN, f64::min)),
        ("max", present.iter().copied().fold(f64::NAN, f64::max)),
        ("mean", present.iter().sum::<f64>() / present.len() as f64),
    ];
    let agrees = |found: f64, expected: &Value| match expected.as_f64() {
        Some(expected) => (found - expected).abs() <= VALUE_TOLERANCE,
        None => found.is_nan(),
    };
    let mut differences = Vec::new();
    for (key, found) in summary.into_iter().filter(|&(key, found)| !agrees(found, &expected[key])) {
        differences.push(format!("{key} is {found}, not {}", expected[key]));
    }
    for sample in expected["samples"].as_array().unwrap() {
        let index = sample["index"].as_u64().unwrap() as usize;
        let [latitude, longitude] = ["lat", "lon"].map(|key| sample[key].as_f64().unwrap());
        let (point, value) = (field.points[index], field.values[index]);
        let eastward = (point.longitude - longitude + 180.0).rem_euclid(360.0) - 180.0;
        let is_placed = (point.latitude - latitude).hypot(eastward) <= DEGREES_TOLERANCE;
        if !is_placed || !agrees(value, &sample["value"]) {
            differences.push(format!("{value} at {point:?} is not {sample}"));
        }
    }
    differences
}

#[test]
fn every_packing_grid_and_scanning_order_matches_eccodes() {
    let expected: Vec<Value> = serde_json::from_slice(&fixture("fields.json")).unwrap();
    let messages = messages(&fixture("fields.grib"));
    assert_eq!(messages.len(), expected.len());
    let mut failures = Vec::new();
    for (message, expected) in messages.iter().zip(&expected) {
        let found = match read_grib(message, &Selection::default()) {
            Ok(fields) => differences(&fields[0], expected),
            Err(fault) => vec![format!("{fault:?}")],
        };
        failures.extend(found.iter().map(|found| format!("{}: {found}", expected["name"])));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn the_centres_own_files_match_eccodes() {
    let Some(expected) = reference::read("data/grib/expected.json") else { return };
    let expected: Value = serde_json::from_slice(&expected).unwrap();
    for (name, file) in expected["files"].as_object().unwrap() {
        let fields = whole(&reference::read(&format!("data/grib/{name}")).unwrap());
        assert_eq!(fields.len(), file["fields_in_file"], "{name}");
        for expected in file["fields"].as_array().unwrap() {
            let field = &fields[expected["field"].as_u64().unwrap() as usize - 1];
            assert_eq!(differences(field, expected), [""; 0], "{name}, {}", expected["field"]);
            assert_eq!(json!(field.parameter), expected["parameter"], "{name}");
            assert_eq!(field.issued.format("%Y%m%dT%H%M").to_string(), expected["issued"]);
            let start = expected["step"].as_str().unwrap().split('-').next().unwrap();
            assert_eq!(field.lead_hours, start.parse().ok(), "{name}");
            assert_eq!(field.member.unwrap_or(0), expected["member"].as_u64().unwrap_or(0) as u32);
            let is_mean = expected["product_template"] == 2;
            assert_eq!(field.is_statistic, is_mean || expected["step_type"] != "instant", "{name}");
        }
    }
}

/// The positions and the values as bits, so that gaps compare equal.
fn pairs(field: &GribField) -> Vec<(Position, u64)> {
    field.points.iter().copied().zip(field.values.iter().map(|value| value.to_bits())).collect()
}

#[test]
fn a_box_or_a_place_takes_what_a_search_of_the_whole_field_finds() {
    let mut random = Random::seed_from_u64(1);
    for (number, message) in (1..).zip(messages(&fixture("fields.grib"))) {
        let all = pairs(&whole(&message)[0]);
        for _ in 0..12 {
            let Position { latitude, longitude } = all[random.random_range(0..all.len())].0;
            let mut margin = |most: f64| random.random_range(0.01..most);

            let [south, north] = [latitude - margin(9.0), latitude + margin(9.0)];
            let [west, east] = [longitude - margin(20.0), longitude + margin(20.0)];
            let edges = json!({ "box": [south.max(-90.0), north.min(90.0), west, east] });
            let mut inside = all.clone();
            inside.retain(|(point, _)| {
                (south - 1e-4..=north + 1e-4).contains(&point.latitude)
                    && (point.longitude - west + 1e-4).rem_euclid(360.0) <= east - west + 2e-4
            });
            let found = pairs(&read_grib(&message, &selection(edges.clone())).unwrap()[0]);
            assert!(found == inside, "field {number}, {edges}");

            let latitude = ((latitude + margin(0.3) - 0.15).clamp(-89.9, 89.9) * 1e3).round() / 1e3;
            let longitude =
                ((longitude + margin(0.3) - 0.15).rem_euclid(360.0) * 1e3).round() / 1e3;
            let distance = |point: Position| degrees_apart(point, Position { latitude, longitude });
            let least = all.iter().map(|&(point, _)| distance(point)).fold(f64::NAN, f64::min);
            let places = json!({ "places": [format!("{latitude}, {longitude}")] });
            let found = pairs(&read_grib(&message, &selection(places.clone())).unwrap()[0]);
            let is_nearest = all.contains(&found[0]) && distance(found[0].0) <= least + 1e-9;
            assert!(is_nearest, "field {number}, {places}");
        }
    }
}

#[test]
fn a_place_is_found_anywhere_on_a_global_grid_and_refused_off_a_regional_one() {
    let places = ["90, 0", "-90, 77", "0, 359.9", "1, -180", "44, -2.4"];
    for grid in ["global", "Gaussian", "reduced Gaussian"] {
        let message = named_message(&format!("edition 2, {grid}"));
        let fields = read_grib(&message, &selection(json!({ "places": places }))).unwrap();
        assert_eq!(fields[0].points.len(), places.len(), "{grid}");
    }
    for grid in ["Lambert, tangent", "rotated", "part of a reduced Gaussian", "Mercator"] {
        let message = named_message(&format!("edition 2, {grid}"));
        for line in ["-33, 18", "-90, 0"] {
            let outside = SelectionFault::PlaceOutside { line: line.to_owned() };
            let found = read_grib(&message, &selection(json!({ "places": [line] })));
            assert_eq!(found, Err(DetailedFault::Selection(outside)), "{grid}");
        }
    }
}

#[test]
fn headings_and_padding_between_messages_are_passed_over() {
    let names = ["edition 1, simple, 12 bits", "edition 2, png, 12 bits"];
    let [first, second] = names.map(named_message);
    let heading = b"****0000001234****\r\r\n001\r\r\nHTXA85 KWBC 010000\r\r\n";
    // The second message's first bytes fall at each place in a search's buffer in turn.
    for padding in 950..1050 {
        let file = [heading, &first[..], &vec![0; padding], heading, &second, b"\r\r\n\x03"];
        assert_eq!(whole(&file.concat()), [whole(&first), whole(&second)].concat());
    }
}

#[test]
fn a_second_field_in_a_message_may_reuse_the_first_ones_grid_and_bitmap() {
    let [first, second] =
        ["simple", "ccsds"].map(|kind| named_message(&format!("edition 2, {kind}, bitmap")));
    let [product, bitmap, data] = [4, 6, 7].map(|number| section_start(&second, number));
    let reuse = [0, 0, 0, 6, 6, 254];
    let mut both =
        [&first[..first.len() - 4], &second[product..bitmap], &reuse, &second[data..]].concat();
    let length = (both.len() as u64).to_be_bytes();
    both[8..16].copy_from_slice(&length);

    let found: Vec<_> = whole(&both).iter().map(pairs).collect();
    assert_eq!(found, [pairs(&whole(&first)[0]), pairs(&whole(&second)[0])]);
}
