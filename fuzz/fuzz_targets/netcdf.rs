//! Any bytes that start as classic NetCDF give an archive or an error.

#![no_main]

use study::File;
use study::weather::intake::{self, Reading};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if !bytes.starts_with(b"CDF") {
        return;
    }
    let file = File { name: "station.nc".to_owned(), bytes: bytes.to_vec() };
    if let Ok(archive) = intake::read(&[file.into()], &mut Reading::default()) {
        assert!(archive.places.iter().all(|place| place.observed.times().is_sorted()));
    }
});
