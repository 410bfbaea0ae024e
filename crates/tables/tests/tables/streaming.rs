//! A large file that is read where it lies gives what it gives in memory.

use std::fmt::Write;

use fire_outlook_tables::{Error, Limit, Options, Reader, Summary};

/// About 6 MB, which is several blocks.
const ROWS: usize = 120_000;

fn rows(ending: &str, site: impl Fn(usize) -> String) -> String {
    let mut text = String::new();
    for row in 0..ROWS {
        let wind = if row % 977 == 0 { "NA".to_owned() } else { format!("{}.5", row % 13) };
        let day = 1 + row % 28;
        write!(text, "{},2024-07-{day:02} 18:00,{wind},{row}.25,1013.25{ending}", site(row))
            .unwrap();
    }
    text
}

fn plain(ending: &str) -> String {
    format!("site,time,wind,count,pressure{ending}{}", rows(ending, |_| "Peña Alta".into()))
}

fn everything(reader: &Reader) -> Result<(Vec<String>, Summary, Vec<String>), Error> {
    let mut rows = Vec::new();
    let summary = reader.for_each_row(|row| {
        rows.push(format!("{} {:?}", row.source_row, row.cells));
        Ok::<(), Error>(())
    })?;
    Ok((rows, summary, reader.notes().to_vec()))
}

/// The summary of a file, which must be the same both ways.
fn read_both_ways(text: String) -> Result<Summary, Error> {
    let (bytes, options) = (text.into_bytes(), Options::default());
    let held = everything(&Reader::open(&bytes, &options, Limit::LARGE).unwrap());
    let streamed = everything(&Reader::stream(&bytes, &options).unwrap().unwrap());
    assert_eq!(held.as_ref().map(|all| &all.1), streamed.as_ref().map(|all| &all.1));
    assert!(held == streamed, "the rows or the notes differ");
    streamed.map(|(_, summary, _)| summary)
}

#[test]
fn every_line_ending_gives_the_same_rows() {
    for ending in ["\n", "\r\n", "\r\r\n", "\n\r"] {
        assert_eq!(read_both_ways(plain(ending)).unwrap().rows, ROWS, "{ending:?}");
    }
}

#[test]
fn titles_notes_and_repeated_headers_are_set_aside() {
    let body = plain("\n");
    let text = format!("\u{feff}Simulated weather\n\n{body}{body}\nSource: nowhere at all\n\x1a");
    let summary = read_both_ways(text).unwrap();
    assert_eq!((summary.rows, summary.set_aside.count), (2 * ROWS, 3));
}

#[test]
fn a_quoted_cell_may_cross_from_one_block_to_the_next() {
    let body = rows("\n", |row| format!("\"North\n\"\"{}\"\"\nridge\nroad\"", row % 5));
    let summary = read_both_ways(format!("site,time,wind,count,pressure\n{body}")).unwrap();
    assert_eq!(summary.rows, ROWS);
}

#[test]
fn a_second_table_deep_in_the_file_is_found() {
    let second = "year,area\n".to_owned() + &"2020,15.5\n".repeat(20_000);
    let summary = read_both_ways(format!("{}\n{second}", plain("\n"))).unwrap();
    assert_eq!((summary.rows, summary.tables.len()), (ROWS, 2));
}

#[test]
fn a_fault_names_its_row_in_the_whole_file() {
    let text = plain("\n").replace(",60000.25,", ",60000.25,7,");
    let fault = Error::ExtraCells { row: 60_002, found: 6, expected: 5 };
    assert_eq!(read_both_ways(text), Err(fault));
}

#[test]
fn other_files_are_left_to_be_read_from_memory() {
    let mut legacy = plain("\n").into_bytes();
    legacy.extend(b"Le\xf3n,2024-07-01 18:00,1.5,1.25,1013.25\n");
    let unclosed = plain("\n").replace(",60000.25,", ",\"60000.25,").into_bytes();
    let small = b"site,wind\nA,1\n".to_vec();
    for bytes in [legacy, unclosed, small, plain("\r").into_bytes()] {
        assert!(Reader::stream(&bytes, &Options::default()).is_none());
    }
}
