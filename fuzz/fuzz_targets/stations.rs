//! Any bytes, read as a station's file or a service's reply, give an archive or an error.

#![no_main]

use study::File;
use study::weather::intake::{self, Reading};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = File { name: "station.txt".to_owned(), bytes: bytes.to_vec() };
    drop(intake::read(&[file.into()], &mut Reading::default()));
});
