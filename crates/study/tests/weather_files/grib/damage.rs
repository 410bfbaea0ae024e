//! Files that are cut short, damaged or absurd.

use fire_outlook_study::weather::intake::{
    self, DetailedFault, GribFault, GribFlaw, Reading, Selection, read_grib,
};
use methods::numerics::random::Random;
use rand::{Rng, SeedableRng};
use serde_json::json;

use super::{fixture, messages, named_message, section_start, selection};
use crate::input;

fn flaw(bytes: &[u8]) -> Option<(usize, GribFlaw)> {
    match read_grib(bytes, &Selection::default()) {
        Err(DetailedFault::Grib(GribFault::Unreadable { message, flaw })) => Some((message, flaw)),
        _ => None,
    }
}

/// A message of edition 2 with other bytes from an octet of one section.
fn altered(name: &str, section: u8, octet: usize, bytes: &[u8]) -> Vec<u8> {
    let mut message = named_message(name);
    let start = section_start(&message, section) + octet - 1;
    message[start..start + bytes.len()].copy_from_slice(bytes);
    message
}

#[test]
fn a_file_cut_anywhere_in_a_message_is_refused_as_truncated() {
    for name in ["era5.grib", "ncep_members.grib2"] {
        let messages = messages(&fixture(name));
        for kept in 1..messages[1].len() {
            let file = [&messages[0], &messages[1][..kept]].concat();
            assert_eq!(flaw(&file), Some((2, GribFlaw::Truncated)), "{name}, {kept}");
        }
    }
}

#[test]
fn a_message_that_has_lost_its_start_or_its_end_is_not_passed_over() {
    let message = named_message("edition 2, simple, 12 bits");
    let headless = [&message, &message[4..], &message].concat();
    assert_eq!(flaw(&headless), Some((2, GribFlaw::Damaged)));
    let endless = [&message[..500], &message, &message].concat();
    assert_eq!(flaw(&endless), Some((1, GribFlaw::Damaged)));
}

#[test]
fn a_huge_grid_is_refused_before_anything_is_unpacked() {
    let huge = |points| Some((1, GribFlaw::HugeGrid { points }));
    let name = "edition 2, simple, constant";
    assert_eq!(flaw(&altered(name, 3, 7, &4_000_000_000_u32.to_be_bytes())), huge(4_000_000_000));
    assert_eq!(flaw(&altered(name, 3, 31, &2_000_000_000_u32.to_be_bytes())), huge(40_000_000_000));

    let mut edition_1 = named_message("edition 1, simple, constant");
    let grid = 8 + usize::from(edition_1[10]);
    edition_1[grid + 6..grid + 10].copy_from_slice(&[0xf0, 0, 0xf0, 0]);
    assert_eq!(flaw(&edition_1), huge(0xf000 * 0xf000));
}

#[test]
fn parts_that_disagree_are_refused_in_every_packing() {
    let damaged = Some((1, GribFlaw::Damaged));
    assert_eq!(flaw(&altered("edition 2, simple, 12 bits", 5, 20, &[13])), damaged);
    assert_eq!(flaw(&altered("edition 2, simple, 12 bits", 3, 34, &[29])), damaged);
    assert_eq!(flaw(&altered("edition 2, simple, bitmap", 6, 20, &[0xff; 8])), damaged);
    assert_eq!(flaw(&altered("edition 2, complex, 12 bits", 5, 32, &[0xff; 4])), damaged);
    assert_eq!(flaw(&altered("edition 2, complex, 12 bits", 5, 46, &[0xff])), damaged);
    assert_eq!(flaw(&altered("edition 2, ccsds, 12 bits", 7, 50, &[0; 300])), damaged);
    assert_eq!(flaw(&altered("edition 2, png, 12 bits", 7, 80, &[0; 20])), damaged);
    // The picture claims four billion columns.
    assert_eq!(flaw(&altered("edition 2, jpeg, 12 bits", 7, 14, &[0xf0])), damaged);
}

#[test]
fn a_kind_of_grid_or_packing_that_is_not_read_is_named_as_such() {
    let name = "edition 2, simple, 12 bits";
    assert_eq!(flaw(&altered(name, 3, 14, &[101])), Some((1, GribFlaw::UnknownGrid)));
    assert_eq!(flaw(&altered(name, 5, 11, &[51])), Some((1, GribFlaw::UnknownPacking)));
}

#[test]
fn changed_bytes_give_whole_fields_or_a_fault_and_never_a_panic() {
    let mut random = Random::seed_from_u64(1);
    let points = selection(json!({ "box": [30, 45, -125, -100] }));
    let names = ["fields.grib", "ncep_members.grib2", "ecmwf_hindcast.grib"];
    for sound in names.into_iter().flat_map(|name| messages(&fixture(name))) {
        for _ in 0..15 {
            let mut message = sound.clone();
            for _ in 0..random.random_range(1..4) {
                // Most of what can go wrong is in the headers.
                let index = random.random_range(0..message.len().min(330));
                message[index] = [0, 0xff, random.random()][random.random_range(0..3)];
            }
            for field in read_grib(&message, &points).unwrap_or_default() {
                assert_eq!(field.values.len(), field.points.len());
            }
            let inputs = [input("run.grib", message)];
            drop(intake::read_selection(&inputs, &points, &mut Reading::default()));
        }
    }
}
