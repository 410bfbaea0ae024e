//! Archives, dBase tables and GeoJSON. All the figures are invented.

use std::io::Write;

use fire_outlook_tables::{Error, Foreign, Limit, Options, Reader, Remark, read};
use flate2::{Compression, write::GzEncoder};
use proptest::prelude::*;

use crate::workbooks::{archive, xlsx};
use crate::{lines, table};

const CSV: &str = "state,year,area\nLeón,2008,1.234\nLeón,2009,45\n";
const LINES: [&str; 3] = ["state|year|area", "León|2008|1.234", "León|2009|45"];

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

/// A dBase table of fields with a name, a type and a length, and records that start with a flag.
fn dbf(fields: &[(&[u8], u8, u8)], records: &[&[u8]]) -> Vec<u8> {
    let mut bytes = vec![3, 124, 1, 1];
    bytes.extend((records.len() as u32).to_le_bytes());
    bytes.extend((33 + 32 * fields.len() as u16).to_le_bytes());
    bytes.extend((records[0].len() as u16).to_le_bytes());
    bytes.resize(32, 0);
    for &(name, kind, length) in fields {
        let mut field = [0; 32];
        field[..name.len()].copy_from_slice(name);
        (field[11], field[16]) = (kind, length);
        bytes.extend(field);
    }
    [bytes, vec![0x0d], records.concat(), vec![0x1a]].concat()
}

fn attributes() -> Vec<u8> {
    dbf(
        &[(b"regi\xf3n", b'C', 5), (b"start", b'D', 8), (b"area", b'F', 15)],
        &[
            b" Le\xf3n 200807031.23456789e+006",
            b"*Gone 20090101              9",
            b" Le\xf3n 00000000          1.234",
            b" Le\xf3n 20100704***************",
        ],
    )
}

#[test]
fn a_packed_table_reads_as_the_plain_one() {
    let with_extras = [
        ("data/fires.csv", CSV),
        ("README.txt", "About"),
        ("Metadata_Country.csv", "a,b\n1,2"),
        ("__MACOSX/data/._fires.csv", "?"),
    ];
    let in_two_parts = [gzip(&CSV[..16]), gzip(&CSV[16..])].concat();
    for bytes in [gzip(CSV), in_two_parts, archive(with_extras)] {
        assert_eq!(lines(&table(bytes)), LINES);
    }
}

#[test]
fn an_archive_of_several_tables_is_a_question() {
    let workbook = xlsx(&[("A", "A1=x;B1=y;A2=1;B2=2;A3=3;B3=4"), ("B", "A1=p;B1=q;A2=5;B2=6")]);
    let bytes = archive([("fires.csv", CSV.into()), ("costs.xlsx", workbook)]);
    let sheets = vec!["fires.csv".to_owned(), "costs.xlsx".to_owned()];
    let question = Error::NoSuchSheet { wanted: String::new(), sheets };
    assert_eq!(read(&bytes, &Options::default()).unwrap_err(), question);

    let chosen =
        |name: &str| read(&bytes, &Options { sheet: Some(name.into()), ..Options::default() });
    assert_eq!(lines(&chosen("fires").unwrap()), LINES);
    assert_eq!(chosen("costs.xlsx").unwrap().summary.sheet.unwrap(), "costs.xlsx/A");
    assert_eq!(lines(&chosen("costs.xlsx/B").unwrap()), ["p|q", "5|6"]);
}

#[test]
fn the_limit_applies_to_the_unpacked_size() {
    let text = "2001,1\n".repeat(150_000);
    for bytes in [gzip(&text), archive([("fires.csv", &text)])] {
        let opened = Reader::open(&bytes, &Options::default(), Limit { megabytes: 1 });
        assert_eq!(opened.err(), Some(Error::UnpacksTooLarge { limit_megabytes: 1 }));
    }
    let twice = read(&gzip(gzip(CSV)), &Options::default());
    assert_eq!(twice.unwrap_err(), Error::NotATable { format: Foreign::Archive });
}

#[test]
fn a_shapefiles_attributes_are_read_alone_or_zipped() {
    let expected =
        ["región|start|area", "León|2008-07-03|1234567.89", "León||1.234", "León|2010-07-04|"];
    let zipped = archive([("a.shp", vec![0; 999]), ("a.dbf", attributes()), ("a.prj", vec![])]);
    assert_eq!(lines(&table(attributes())), expected);
    assert_eq!(lines(&table(zipped)), expected);
    let cut_short = read(&attributes()[..150], &Options::default());
    assert_eq!(cut_short.unwrap_err(), Error::NotATable { format: Foreign::Binary });
}

#[test]
fn each_feature_is_a_row() {
    let table = table(
        r#"{"type": "FeatureCollection", "properties": {"exceededTransferLimit": true}, "features": [
            {"properties": {"name": "Creek", "FireDate": 1215043200000}, "geometry": null},
            {"properties": null},
            {"geometry": {"coordinates": [1, 2]}, "properties": {"area": 1.234, "name": "Ridge"}}]}"#,
    );
    assert_eq!(
        lines(&table),
        ["name|FireDate|area", "Creek|2008-07-03T00:00:00Z|", "Ridge||1.234"]
    );
    assert!(table.summary.remarks.contains(&Remark::CutShortByServer));
}

proptest! {
    #[test]
    fn a_damaged_container_is_read_or_refused_without_a_panic(place in 0..1000_usize, byte: u8) {
        for mut bytes in [attributes(), gzip(CSV), archive([("fires.csv", CSV)])] {
            let place = place % bytes.len();
            bytes[place] = byte;
            if let Ok(table) = read(&bytes, &Options::default()) {
                prop_assert!(!table.is_empty());
            }
        }
    }
}
