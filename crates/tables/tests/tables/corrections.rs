//! What the reader reports, and how the user overrules it.

use fire_outlook_tables::{
    Aside, DateOrder, DecimalMark, Error, Foreign, Kind, Options, Precision, Separator, read,
    read_all, series,
};

use crate::{lines, table};

fn with(text: &str, change: impl FnOnce(&mut Options)) -> Vec<String> {
    let mut options = Options::default();
    change(&mut options);
    lines(&read(text.as_bytes(), &options).unwrap())
}

#[test]
fn an_answer_settles_each_question() {
    let amounts = "year\tarea\n2001\t1,200\n";
    assert_eq!(with(amounts, |options| options.decimal = Some(DecimalMark::Point))[1], "2001|1200");
    assert_eq!(with(amounts, |options| options.decimal = Some(DecimalMark::Comma))[1], "2001|1.2");
    let dates = "date,value\n01/02/2024,5\n";
    let in_order = |order| with(dates, |options| options.date_order = Some(order));
    assert_eq!(in_order(DateOrder::DayFirst)[1], "2024-02-01|5");
    assert_eq!(in_order(DateOrder::MonthFirst)[1], "2024-01-02|5");
}

#[test]
fn the_layout_can_be_dictated() {
    let text = "a,b\nc,d\n1,2\n3,4\n";
    assert_eq!(
        with(text, |options| options.header_rows = Some(0))[..2],
        ["column 1|column 2", "|"]
    );
    let header = |skip_rows, header_rows| {
        with(text, |options| (options.skip_rows, options.header_rows) = (skip_rows, header_rows))
    };
    assert_eq!(header(Some(0), Some(2)), ["a c|b d", "1|2", "3|4"]);
    assert_eq!(header(Some(2), Some(1)), ["1|2", "3|4"]);
    assert_eq!(header(Some(2), None), ["column 1|column 2", "1|2", "3|4"]);
    let semicolons = |options: &mut Options| options.separator = Some(Separator::Semicolon);
    assert_eq!(with("a,b;c\n1,5;2\n", semicolons), ["a,b|c", "1.5|2"]);
}

#[test]
fn codes_can_be_added_and_kept() {
    let text = "year,area\n2001,-1\n2002,-9999\n2003,tbd\n2004,5\n";
    let corrected = with(text, |options| {
        options.missing = "-1; tbd".to_owned();
        options.keep = "-9999".to_owned();
    });
    assert_eq!(corrected[1..], ["2001|", "2002|-9999", "2003|", "2004|5"]);
}

#[test]
fn an_encoding_is_found_or_can_be_named() {
    assert_eq!(lines(&table(b"a\xf1o,\xe1rea\n2001,5\n"))[0], "año|área");
    assert_eq!(lines(&table(b"regi\xc3\xb3n,\xc3\xa1rea\nLe\xf3n,5\n")), ["región|área", "León|5"]);
    let mac = b"a\x96o,area\n2001,5\n";
    let named = |label: &str| {
        read(mac, &Options { encoding: Some(label.to_owned()), ..Options::default() })
    };
    assert_eq!(lines(&named("macintosh").unwrap())[0], "año|area");
    assert_eq!(
        named("utf-8").unwrap_err(),
        Error::WrongEncoding { encoding: "UTF-8".into(), row: 1 }
    );
    assert_eq!(named("morse").unwrap_err(), Error::UnknownEncoding { label: "morse".into() });
}

#[test]
fn headings_give_units_years_and_totals() {
    let table = table("Name,Area (km²),FY19,ha_2020,Total,Cost\nA,1,2,3,4,$5\nB,1,2,3,4,$6\n");
    let headings = table.columns.iter().map(|column| &column.heading);
    let found: Vec<_> =
        headings.map(|heading| (heading.unit.as_deref(), heading.year, heading.is_total)).collect();
    let expected = [
        (None, None, false),
        (Some("km²"), None, false),
        (None, Some(2019), false),
        (None, Some(2020), false),
        (None, None, true),
        (Some("$"), None, false),
    ];
    assert_eq!(found, expected);
}

#[test]
fn the_summary_accounts_for_every_row_and_gap() {
    let table = table("Title\n\nYear,A,B\n2001,1,NA\n2002,,NA\n2003,3,4\nTotal,4,4\nSource: x\n");
    let summary = &table.summary;
    let aside: Vec<_> = summary.set_aside.first.iter().map(|row| (row.row, row.reason)).collect();
    assert_eq!(aside, [(1, Aside::Note), (7, Aside::Total), (8, Aside::Note)]);
    assert_eq!((summary.rows, summary.blank_cells, summary.years), (3, 1, Some((2001, 2003))));
    let code = &summary.missing[0];
    assert_eq!((code.code.as_str(), code.count, code.first_row), ("NA", 2, 4));
    assert_eq!(table.notes, ["Title", "Source: x"]);
    assert_eq!(table.columns[0].kind(), Kind::Date(Precision::Year));
}

#[test]
fn stacked_tables_keep_their_own_titles() {
    let sounding = |title: &str| {
        format!(
            "72357 OUN Norman Observations at {title} May 1999\n\n\
             ---------------\n   PRES   TEMP\n    hPa      C\n---------------\n\
             \x20 959.0   22.2\n  931.3   20.2\n  925.0   19.8\n\
             Station information and sounding indices\n  Station number: 72357\n\
             \x20 Station latitude: 35.18\n  Station longitude: -97.44\n"
        )
    };
    let text = sounding("00Z 04") + &sounding("12Z 04");
    let tables = read_all(text.as_bytes(), &Options::default()).unwrap();
    assert_eq!(tables.len(), 2);
    for (table, time) in tables.iter().zip(["00Z", "12Z"]) {
        assert_eq!(lines(table), ["PRES|TEMP", "959|22.2", "931.3|20.2", "925|19.8"]);
        assert!(table.notes[0].contains(time) && table.notes.len() == 5, "{:?}", table.notes);
    }
    let third = Options { table: Some(3), ..Options::default() };
    assert_eq!(
        read(text.as_bytes(), &third).unwrap_err(),
        Error::NoSuchTable { wanted: 3, tables: 2 }
    );
}

#[test]
fn one_of_several_series_must_be_chosen() {
    let file = series(b"year,SOI raw,SOI standardized\n2001,1,2\n2002,3,4\n", &Options::default());
    let file = file.unwrap();
    assert!(matches!(file.choose(None), Err(Error::SeveralSeries { names }) if names.len() == 2));
    for wanted in ["soi_standardized", "Standardized", "2"] {
        assert_eq!(file.choose(Some(wanted)).unwrap().name, "SOI standardized");
    }
    assert!(matches!(file.choose(Some("SOI")), Err(Error::NoSuchSeries { .. })));
}

#[test]
fn what_is_no_table_is_named() {
    let files: [(&[u8], Foreign); 5] = [
        (b"%PDF-1.7\n", Foreign::Pdf),
        (b"\x1f\x8b\x08\0", Foreign::Archive),
        (b"\n<!DOCTYPE html><p>Not found", Foreign::Markup),
        (b"{\n \"latitude\": 52.5}", Foreign::Json),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x01", Foreign::Binary),
    ];
    for (bytes, format) in files {
        assert_eq!(read(bytes, &Options::default()).unwrap_err(), Error::NotATable { format });
    }
    assert_eq!(read(b"\xef\xbb\xbf \n", &Options::default()).unwrap_err(), Error::Empty);
}
