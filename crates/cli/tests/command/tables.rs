//! The `table` and `series` commands.

use crate::shell;

/// The exit code, standard output and standard error of a command run on a file `in.csv`.
fn run(text: &str, arguments: &str) -> (i32, String, String) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("in.csv"), text).unwrap();
    let output = shell::run(folder.path(), arguments.split(' '));
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn a_table_is_printed_clean_and_its_omissions_are_listed() {
    let file = "Incendios\nzona;año;área\n=A1;2001;1.200,5\nSur, alto;038;s/d\nEste;2003;7\nTotal;;1.207,5\n";
    let (code, csv, notes) = run(file, "table in.csv");
    assert_eq!(
        (code, &*csv),
        (0, "zona,año,área\n'=A1,2001,1200.5\n\"Sur, alto\",,\nEste,2003,7\n")
    );
    for part in
        ["“s/d” (1 cell)", "Row 1: “Incendios”", "Row 6: “Total", "“038” in row 4, column “año”"]
    {
        assert!(notes.contains(part), "{part} is not in {notes}");
    }
    assert!(run(file, "table in.csv --totals").1.ends_with("Total,,1207.5\n"));
    assert!(run(file, "table in.csv --explain --language es").2.contains("punto y coma"));
}

#[test]
fn series_leave_out_missing_values() {
    let file = "YR MON A B\n2001 1 0.5 -999.9\n2001 2 -0.5 1.5\n";
    let all = "series,date,value\nA,2001-01-01,0.5\nA,2001-02-01,-0.5\nB,2001-02-01,1.5\n";
    assert_eq!(run(file, "series in.csv").1, all);
    assert_eq!(run(file, "series in.csv --series b").1, "series,date,value\nB,2001-02-01,1.5\n");
}

#[test]
fn an_ambiguity_names_its_cell_and_the_flag_that_settles_it() {
    let file = "date,value\n01/02/2024,1\n";
    let (code, csv, cause) = run(file, "series in.csv");
    assert_eq!((code, &*csv), (2, ""));
    assert!(cause.starts_with("in.csv: “01/02/2024” in row 2, column “date”"), "{cause}");
    assert!(cause.contains("--date-order day_first|month_first"), "{cause}");
    assert!(run(file, "series in.csv --date-order day-first").1.ends_with("2024-02-01,1\n"));
}

#[test]
fn values_that_share_a_date_are_added_up_on_request() {
    let file = "code,name,year,week,fires\nAB,Alberta,2020,2,1\nAB,Alberta,2020,2,4\nBC,Columbia,2020,2,7\n";
    let (code, _, cause) = run(file, "series in.csv");
    assert!(code == 2 && cause.contains("--sum"), "{cause}");
    let (_, csv, notes) = run(file, "series in.csv --sum --series Alberta");
    assert_eq!(csv, "series,date,value\nAB,2020-01-06,5\n");
    assert!(notes.contains("1 value was added") && notes.contains("ISO weeks"), "{notes}");
}

#[test]
fn no_control_character_from_a_file_is_printed() {
    let name = "\x1b[31mRed\u{9b}0m\x7f Mountains and the Plains of the Far North and West";
    let row = |year| format!("{name},{year},{}\n", year % 7 * 100 + 5);
    let file = format!("territory,year,burned_ha\n{}", (2000..2020).map(row).collect::<String>());
    for command in ["table in.csv --explain", "series in.csv", "area in.csv", "area in.csv --json"]
    {
        let (code, printed, notes) = run(&file, command);
        assert_eq!(code, 0, "{notes}");
        assert!(!(printed + &notes).contains(|c: char| c.is_control() && c != '\n'), "{command}");
    }
}

#[test]
fn geojson_of_fires_is_a_table_of_burned_area() {
    let feature = |year| {
        format!(
            r#"{{"type":"Feature","properties":{{"year":{year},"area_ha":{}}},"geometry":null}}"#,
            year - 2000
        )
    };
    let features: Vec<String> = (2001..=2012).map(feature).collect();
    let file = format!(r#"{{"type":"FeatureCollection","features":[{}]}}"#, features.join(","));
    let (_, printed, notes) = run(&file, "area in.csv --json");
    let result: serde_json::Value = serde_json::from_str(&printed).expect(&notes);
    assert_eq!(result["territories"][0]["total"], 78.0);
}
