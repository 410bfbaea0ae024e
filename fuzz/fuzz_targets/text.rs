//! Any text gives a consistent table and ordered series, or an error.

#![no_main]

use tables::{Options, Separator};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&corrections, text)) = bytes.split_last() else {
        return;
    };
    let is_workbook = text.starts_with(b"PK") || text.starts_with(b"\xd0\xcf");
    if is_workbook {
        return;
    }
    // A file that ends in a line break is read without corrections.
    let choice = |shift: u8| (corrections >= 0x80).then_some(usize::from(corrections >> shift & 3));
    let separators = [Separator::Comma, Separator::Semicolon, Separator::Tab, Separator::Spaces];
    let options = Options {
        separator: choice(0).map(|index| separators[index]),
        skip_rows: choice(2).and_then(|rows| rows.checked_sub(1)),
        header_rows: choice(4).and_then(|rows| rows.checked_sub(1)),
        ..Options::default()
    };

    for table in tables::read_all(text, &options).unwrap_or_default() {
        assert_eq!(table.data_rows().count(), table.summary.rows);
        for column in &table.columns {
            assert!((0..table.len()).filter_map(|row| column.number(row)).all(f64::is_finite));
        }
    }
    for series in tables::series(text, &options).unwrap_or_default().series {
        assert!(series.points.is_sorted_by(|earlier, later| earlier.0 < later.0));
    }
});
