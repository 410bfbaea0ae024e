//! Any bytes give whole fields and an archive, or an error.

#![no_main]

use study::File;
use study::weather::intake::{self, Reading, Selection};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if !bytes.starts_with(b"GRIB") {
        return;
    }
    let mut boxed = Selection::default();
    boxed.bounds = vec![35.0, 42.0, -122.0, -112.0];
    let mut placed = Selection::default();
    placed.places = vec!["40, -120".to_owned()];

    for selection in [&boxed, &placed] {
        for field in intake::read_grib(bytes, selection).unwrap_or_default() {
            assert_eq!(field.values.len(), field.points.len());
            assert!(field.points.iter().all(|point| point.latitude.abs() <= 90.0));
        }
    }
    let file = File { name: "run.grib".to_owned(), bytes: bytes.to_vec() };
    drop(intake::read_selection(&[file.into()], &placed, &mut Reading::default()));
});
