//! Large and lopsided files.

use std::fmt::Write;

use fire_outlook_tables::{Cell, Error, Kind, Limit, MOST_COLUMNS, Options, Reader, read};

use crate::table;

/// Enough rows that only a sample of them is looked at first.
const ROWS: usize = 150_000;

fn large(header: &str, row: impl Fn(usize) -> String) -> String {
    (0..ROWS).fold(format!("{header}\n"), |text, index| text + &row(index) + "\n")
}

#[test]
fn a_file_past_its_limit_is_refused_unread() {
    let bytes = vec![0; 1_000_001];
    let opened = Reader::open(&bytes, &Options::default(), Limit { megabytes: 1 });
    assert_eq!(opened.err(), Some(Error::TooLarge { limit_megabytes: 1 }));
    assert_eq!(Limit::STANDARD.check(200_000_000), Ok(()));
    assert!(Limit::LARGE.check(1_000_000_001).is_err());
}

#[test]
fn the_most_columns_are_read_and_one_more_is_refused() {
    let text =
        |columns: usize| vec!["a"; columns].join(",") + "\n" + &vec!["0.5"; columns].join(",");
    assert_eq!(table(text(MOST_COLUMNS)).columns.len(), MOST_COLUMNS);
    let refused = read(text(MOST_COLUMNS + 1).as_bytes(), &Options::default());
    assert_eq!(refused.unwrap_err(), Error::TooManyColumns { row: 1, limit: MOST_COLUMNS });
}

#[test]
fn a_wide_header_over_short_rows_is_refused() {
    let text = vec!["a"; MOST_COLUMNS].join(",") + &"\n0.5,7".repeat(5000);
    assert!(matches!(read(text.as_bytes(), &Options::default()), Err(Error::TooSparse { .. })));
}

#[test]
fn streaming_gives_every_row_and_reports_what_the_sample_missed() {
    let mut text = large("Title\nsite,lead,wind", |index| match index {
        70_001 => "north,1,-9999".to_owned(),
        70_002 => "north,1,calm".to_owned(),
        _ => format!("north,{index},{}.5", index % 10),
    });
    writeln!(text, "\nday,rain\n2020-01-01,3\nSource: simulated").unwrap();
    let reader = Reader::open(text.as_bytes(), &Options::default(), Limit::LARGE).unwrap();
    let mut winds = 0;
    let summary = reader.for_each_row(|row| {
        winds += usize::from(matches!(row.cells[2], Cell::Number(_)));
        Ok::<(), Error>(())
    });
    let summary = summary.unwrap();
    assert_eq!((summary.rows, winds), (ROWS, ROWS - 2));
    assert_eq!((summary.missing[0].code.as_str(), summary.missing[0].first_row), ("-9999", 70_004));
    assert_eq!((summary.suspects.first[0].text.as_str(), summary.suspects.count), ("calm", 1));
    assert_eq!(reader.other_tables().unwrap()[0].columns[1].name(), "rain");
}

#[test]
fn one_row_deep_in_a_large_file_still_decides_its_column() {
    let table = table(large("date,dep,area", |index| match index {
        70_001 => "13/02/2020,2A,1".to_owned(),
        _ => "03/02/2020,13,1".to_owned(),
    }));
    assert_eq!(table.columns[0].text(0).unwrap(), "2020-02-03");
    assert_eq!(table.columns[1].kind(), Kind::Text);
}
