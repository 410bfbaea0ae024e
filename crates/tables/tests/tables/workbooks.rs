//! Workbooks, built here from their XML.

use std::io::{Cursor, Write};

use fire_outlook_tables::{Container, Error, Foreign, Options, Remark, read};
use zip::write::{SimpleFileOptions, ZipWriter};

use crate::{lines, table};

pub fn archive<Name: ToString>(
    parts: impl IntoIterator<Item = (Name, impl AsRef<[u8]>)>,
) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        writer.start_file(name, SimpleFileOptions::default()).unwrap();
        writer.write_all(content.as_ref()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// A workbook of named sheets, each given as `A1=text;B1=1.5;C1=@45000`, where `@` marks a date
/// and `A2:A3` merges cells. `A1==1+1` is a formula with no saved value.
pub fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    xlsx_with("", sheets)
}

fn xlsx_with(properties: &str, sheets: &[(&str, &str)]) -> Vec<u8> {
    const OFFICE: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let cell = |(at, value): (&str, &str)| match value.strip_prefix('@') {
        Some(days) => format!(r#"<c r="{at}" s="1"><v>{days}</v></c>"#),
        None if value.starts_with('=') => format!(r#"<c r="{at}"><f>{}</f><v/></c>"#, &value[1..]),
        None if value.parse::<f64>().is_ok() => format!(r#"<c r="{at}"><v>{value}</v></c>"#),
        None => format!(r#"<c r="{at}" t="inlineStr"><is><t>{value}</t></is></c>"#),
    };
    let (mut parts, mut names, mut links) = (Vec::new(), String::new(), String::new());
    for (index, (name, items)) in sheets.iter().enumerate() {
        let cells: String =
            items.split(';').filter_map(|item| item.split_once('=')).map(cell).collect();
        let merges = items.split(';').filter(|item| !item.contains('='));
        let merges: String = merges.map(|range| format!(r#"<mergeCell ref="{range}"/>"#)).collect();
        let sheet =
            format!("<sheetData><row>{cells}</row></sheetData><mergeCells>{merges}</mergeCells>");
        parts.push((
            format!("xl/worksheets/{index}.xml"),
            format!("<worksheet>{sheet}</worksheet>"),
        ));
        names += &format!(r#"<sheet name="{name}" sheetId="{index}" r:id="s{index}"/>"#);
        links += &format!(
            r#"<Relationship Id="s{index}" Type="{OFFICE}/worksheet" Target="worksheets/{index}.xml"/>"#
        );
    }
    let root = format!(
        r#"<Relationship Id="w" Type="{OFFICE}/officeDocument" Target="xl/workbook.xml"/>"#
    );
    let styles =
        r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>"#;
    parts.extend([
        ("_rels/.rels".into(), format!("<Relationships>{root}</Relationships>")),
        (
            "xl/workbook.xml".into(),
            format!(
                r#"<workbook xmlns:r="{OFFICE}">{properties}<sheets>{names}</sheets></workbook>"#
            ),
        ),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")),
        ("xl/styles.xml".into(), styles.into()),
    ]);
    archive(parts)
}

fn ods(rows: &str) -> Vec<u8> {
    let rows = rows.replace("row", "table:table-row").replace("cell", "table:table-cell");
    let rows = rows.replace("down=", "table:number-rows-repeated=");
    let rows = rows.replace("across=", "table:number-columns-repeated=");
    archive([("content.xml", format!(r#"<table:table table:name="Data">{rows}</table:table>"#))])
}

#[test]
fn the_sheet_with_most_numbers_is_read_unless_another_is_named() {
    let data = "B2=Date;C2=Area;B3=@36894;C3=1.234;B4=@36901;C4=0.30000000000000004";
    let bytes = xlsx(&[("About", "A1=Name;B1=Size;A2=Atlas;B2=3"), ("Data", data)]);
    let table = table(&bytes);
    assert_eq!(lines(&table), ["Date|Area", "2001-01-03|1.234", "2001-01-10|0.3"]);
    assert_eq!((table.summary.container, table.source_row(0)), (Container::Xlsx, 3));

    let sheet =
        |name: &str| read(&bytes, &Options { sheet: Some(name.into()), ..Options::default() });
    assert_eq!(lines(&sheet("about").unwrap())[1], "Atlas|3");
    assert_eq!(lines(&sheet("1").unwrap())[1], "Atlas|3");
    assert!(
        matches!(sheet("Costs"), Err(Error::NoSuchSheet { sheets, .. }) if sheets == ["About", "Data"])
    );
}

#[test]
fn numbers_typed_as_text_leave_true_numbers_alone() {
    let bytes = xlsx(&[("Data", "A1=Year;B1=Area;A2=2001;B2=1.234;A3=2002;B3=2,5")]);
    assert_eq!(lines(&table(bytes))[1..], ["2001|1.234", "2002|2.5"]);
}

#[test]
fn a_name_merged_downwards_labels_each_of_its_rows() {
    let cells = "A1=Name;B1=Year;C1=Area;A2=North;B2=2001;C2=5;B3=2002;C3=6;A2:A3";
    assert_eq!(lines(&table(xlsx(&[("Data", cells)])))[1..], ["North|2001|5", "North|2002|6"]);
}

#[test]
fn one_far_off_cell_is_no_trouble() {
    let bytes = xlsx(&[("Data", "A1=Year;B1=Area;A2=2001;B2=5;A3=2002;B3=6;XFD1048576=7")]);
    assert!(bytes.len() < 2048);
    let table = table(bytes);
    assert_eq!(lines(&table), ["Year|Area", "2001|5", "2002|6"]);
    assert_eq!(table.summary.set_aside.first[0].row, 1_048_576);
}

#[test]
fn an_open_document_gives_values_and_skips_its_runs_of_blanks() {
    let bytes = ods(r#"
        <row><cell><text:p>R&amp;D<text:s/>day</text:p></cell><cell>A</cell><cell>B</cell></row>
        <row down="2"><cell office:date-value="2001-01-03"><text:p>01/03/01</text:p></cell>
        <cell across="2" office:value="1.234"><text:p>1,2</text:p></cell><cell across="16000"/></row>
        <row down="1048000"><cell across="16384"/></row>
        <row><cell across="16383"/><cell><office:annotation>Why?</office:annotation>End</cell></row>"#);
    let table = table(bytes);
    assert_eq!(lines(&table), ["R&D day|A|B", "2001-01-03|1.234|1.234", "2001-01-03|1.234|1.234"]);
    assert_eq!(
        (table.summary.container, &table.notes[..]),
        (Container::Ods, &["End".to_owned()][..])
    );
}

#[test]
fn an_old_excel_workbook_is_read() {
    let table = table(include_bytes!("cases/simulated.xls"));
    assert_eq!(lines(&table), ["Región|Fecha|Área", "León|2001-01-03|1.234", "León|2002-01-03|20"]);
    assert_eq!(table.summary.container, Container::Xls);
}

#[test]
fn a_workbook_that_unpacks_past_the_limit_is_refused() {
    let too_large = Error::UnpacksTooLarge { limit_megabytes: 200 };
    let repeated = ods(r#"<row down="1000000"><cell across="16000" office:value="1"/></row>"#);
    assert_eq!(read(&repeated, &Options::default()).unwrap_err(), too_large);

    let mut declared = xlsx(&[("Data", "A1=1")]);
    let directory = declared.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    declared[directory + 24..][..4].copy_from_slice(&200_000_001_u32.to_le_bytes());
    assert_eq!(read(&declared, &Options::default()).unwrap_err(), too_large);
}

#[test]
fn damaged_workbooks_and_other_archives_are_named() {
    let xls = include_bytes!("cases/simulated.xls");
    for bytes in [&xlsx(&[("Data", "A1=1")])[..300], &xls[..700]] {
        assert!(matches!(read(bytes, &Options::default()), Err(Error::DamagedWorkbook { .. })));
    }
    let zipped = read(&archive([("report.pdf", "%PDF-1.7")]), &Options::default());
    assert_eq!(zipped.unwrap_err(), Error::NotATable { format: Foreign::Archive });
}

#[test]
fn plain_numbers_under_a_date_follow_the_workbooks_origin() {
    let sheets = [("Data", "A1=date;B1=value;A2=40829;B2=1;A3=40836;B3=2")];
    let from_1904 = xlsx_with(r#"<workbookPr date1904="1"/>"#, &sheets);
    assert_eq!(lines(&table(from_1904))[1], "2015-10-14|1");
    assert_eq!(lines(&table(xlsx(&sheets)))[1], "2011-10-13|1");
}

#[test]
fn formulas_with_no_saved_value_are_named() {
    let all = xlsx(&[("Data", "A1=Year;B1=Area;A2=2001;B2==1+1;A3=2002;B3==2+2")]);
    let cause = Error::DamagedWorkbook { detail: Error::UNSAVED_FORMULAS.into() };
    assert_eq!(read(&all, &Options::default()).unwrap_err(), cause);

    let some =
        table(xlsx(&[("Data", "A1=Year;B1=Area;A2=2001;B2=5;A3=2002;B3==2+2;A4=2003;B4=6")]));
    assert_eq!(some.summary.remarks, [Remark::UnsavedFormulas { count: 1, row: 3 }]);
}
