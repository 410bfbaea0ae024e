//! One table in several sheets or files.

use std::io::{Cursor, Write};

use chrono::Datelike;
use fire_outlook_study::area::Area;
use fire_outlook_study::cost::{Cost, Multiple, Reading};
use fire_outlook_study::{Outlook, Run, Study};

use crate::cost::{costs, spent, study};
use crate::record::{Row, YEAR, by_place, fires};
use crate::template::down;

const HEADER: &str = "Year,Region,Hectares,Cost";
const ROW: &str = "%Y,{@North;South;East},{area},{cost}";

fn table(is_wanted: impl Fn(&Row) -> bool) -> String {
    down(HEADER, ROW, &Vec::from_iter(by_place(YEAR).into_iter().filter(is_wanted)))
}

/// An OpenDocument workbook with each of these tables on a sheet.
fn workbook(sheets: &[String]) -> Vec<u8> {
    let cell = |text: &str| {
        format!(
            "<table:table-cell office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>"
        )
    };
    let row = |line: &str| {
        format!(
            "<table:table-row>{}</table:table-row>",
            String::from_iter(line.split(',').map(cell))
        )
    };
    let sheet = |(number, text): (usize, &String)| {
        let rows = String::from_iter(text.lines().map(row));
        format!("<table:table table:name=\"Sheet {number}\">{rows}</table:table>")
    };
    let sheets = String::from_iter(sheets.iter().enumerate().map(sheet));
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet>{sheets}</office:spreadsheet></office:body></office:document-content>"
    );
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    for (name, text) in [("mimetype", kind), ("content.xml", &content)] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn sheets_that_continue_each_other_are_one_table() {
    let early = table(|row| row.date.year() <= 2012);
    let late = table(|row| row.date.year() >= 2012);
    let other = down(HEADER, "%Y,Somewhere,{noise},{noise}", &by_place(YEAR)[18..24]);
    let bytes = workbook(&[early, late, other.replace("Somewhere", "North")]);

    let mut of_costs = study(&[("book.ods", "")]);
    of_costs.inputs[0].bytes.clone_from(&bytes);
    assert_eq!(costs(&of_costs), (spent(Multiple::Ones), 3));

    let mut of_areas = crate::study::<Area>(&[("book.ods", "")]);
    of_areas.inputs[0].bytes = bytes;
    let territories = Run::complete(&of_areas).unwrap().territories;
    let total: f64 = territories.iter().map(|territory| territory.record.total()).sum();
    assert_eq!(total, fires().iter().map(|fire| fire.area).sum::<f64>());
}

#[test]
fn files_of_other_regions_are_joined_and_a_revised_one_replaces() {
    let (north, rest) = (table(|row| row.place == 0), table(|row| row.place > 0));
    assert_eq!(costs(&study(&[("a.csv", &north), ("b.csv", &rest)])), (spent(Multiple::Ones), 3));

    let draft = down(HEADER, &ROW.replace("{cost}", "{cost*0.5}"), &by_place(YEAR));
    let study = study(&[("draft.csv", &draft), ("final.csv", &table(|_| true))]);
    assert_eq!(costs(&study), (spent(Multiple::Ones), 3));
    let mut reading = Reading::default();
    Cost::prepare(&study, &mut reading).map(|_| ()).unwrap();
    assert!(reading.files[0].is_replaced);
}

#[test]
fn a_regions_spellings_are_one_region() {
    let row = "%Y,{@North;South;East}{?;;.},{area},{cost}";
    let text = down(HEADER, row, &by_place(YEAR)).replacen("South", "SOUTH", 2);
    assert_eq!(costs(&study(&[("costs.csv", &text)])), (spent(Multiple::Ones), 3));
}

#[test]
fn a_stored_october_holds_against_the_tables_own_month() {
    let first_month = |settings: &str| {
        let mut study: Study<Cost> =
            study(&[("costs.csv", &format!("Years from April to March\n{}", table(|_| true)))]);
        study.settings = serde_json::from_str(settings).unwrap();
        let calendar = Run::complete(&study).unwrap().forecast.calendar;
        calendar.year(2020).start().first_day().month()
    };
    assert_eq!(first_month("{}"), 4);
    assert_eq!(first_month(r#"{"fiscal_year_start": 10}"#), 10);
    assert_eq!(first_month(r#"{"fiscal_year_start": 10, "ignore_stated_fiscal_year": false}"#), 4);
}
