//! Small files of many layouts, each with what it reads as. They are in the folder `cases`.

use fire_outlook_tables::{Error, Options, Summary, read, series};

/// Reads each case as it stands, and as Windows and a classic Mac would save it.
fn check(cases: &str, describe: fn(&[u8]) -> Result<Vec<String>, Error>) {
    let mut failures = Vec::new();
    for case in cases.split("=== ").skip(1) {
        let (name, case) = case.split_once('\n').unwrap();
        let (file, expected) = case.split_once("--->\n").unwrap_or((case, ""));
        let windows = "\u{feff}".to_owned() + &file.replace('\n', "\r\n");
        let windows = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [file.into(), windows, file.replace('\n', "\r").into_bytes()] {
            let lines = describe(&bytes).unwrap_or_else(|error| vec![format!("! {error}")]);
            let found = lines.join("\n").replace("\r\n", "\n").replace('\r', "\n");
            if found != expected.trim_end() {
                failures.push(format!("=== {name}\n{found}\n"));
                break;
            }
        }
    }
    assert!(failures.is_empty(), "these read otherwise:\n{}", failures.concat());
}

fn reported(summary: &Summary) -> impl Iterator<Item = String> {
    let suspects = summary.suspects.first.iter();
    suspects.map(|cell| format!("? {:?} `{}` in row {}", cell.doubt, cell.text, cell.row))
}

#[test]
fn tables_read_as_a_person_would_read_them() {
    check(include_str!("cases/tables.txt"), |bytes| {
        let table = read(bytes, &Options::default())?;
        Ok(crate::lines(&table).into_iter().chain(reported(&table.summary)).collect())
    });
}

#[test]
fn series_get_their_names_and_dates() {
    check(include_str!("cases/series.txt"), |bytes| {
        let file = series(bytes, &Options::default())?;
        let lines = file.series.iter().map(|series| {
            let points = series.points.iter().map(|(date, value)| format!("{date} {value}"));
            format!("{}: {}", series.name, points.collect::<Vec<_>>().join(", "))
        });
        Ok(lines.chain(reported(&file.summary)).collect())
    });
}
