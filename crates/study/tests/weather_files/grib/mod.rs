//! GRIB files. `data/grib/make.py` writes the simulated ones.

mod damage;
mod fields;
mod members;

use fire_outlook_study::weather::intake::Selection;
use serde_json::Value;

fn fixture(name: &str) -> Vec<u8> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/weather_files/data/grib");
    std::fs::read(format!("{folder}/{name}")).unwrap()
}

fn selection(settings: Value) -> Selection {
    serde_json::from_value(settings).unwrap()
}

/// The messages of a file that has nothing between them.
fn messages(mut bytes: &[u8]) -> Vec<Vec<u8>> {
    let mut messages = Vec::new();
    while !bytes.is_empty() {
        let length = if bytes[7] == 1 { &bytes[4..7] } else { &bytes[8..16] };
        let length = length.iter().fold(0, |length, &byte| length << 8 | usize::from(byte));
        messages.push(bytes.split_off(..length).unwrap().to_vec());
    }
    messages
}

/// The message of `fields.grib` that has this name.
fn named_message(name: &str) -> Vec<u8> {
    let fields: Vec<Value> = serde_json::from_slice(&fixture("fields.json")).unwrap();
    let index = fields.iter().position(|field| field["name"] == name).unwrap();
    messages(&fixture("fields.grib")).swap_remove(index)
}

/// Where a section of a message of edition 2 starts.
fn section_start(message: &[u8], number: u8) -> usize {
    let mut start = 16;
    while message[start + 4] != number {
        start += u32::from_be_bytes(*message[start..].first_chunk().unwrap()) as usize;
    }
    start
}
