//! How the `smoke` command reads agencies' tables of fires. All the figures are invented.

use chrono::{Datelike, NaiveDate};
use serde_json::Value;

use crate::shell::{errors, parsed, run};

const SHAPE: [i32; 12] = [20, 20, 20, 20, 40, 50, 300, 1000, 900, 200, 30, 20];
const MONTHS: &str = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";

struct Result {
    json: Value,
    said: String,
}

impl Result {
    fn observed(&self, date: &str) -> Option<f64> {
        let cases = self.json["hindcast"].as_array()?;
        cases.iter().find(|case| case["date"] == date)?["observed"].as_f64()
    }
}

fn output(text: &str, flags: &str) -> std::process::Output {
    let folder = tempfile::tempdir().expect("a folder");
    std::fs::write(folder.path().join("in.csv"), text).expect("a file");
    let line = format!("smoke in.csv --hindcast --no-forecast --bootstrap 0 --json {flags}");
    run(folder.path(), line.split_whitespace())
}

fn smoke(text: &str, flags: &str) -> Result {
    let output = output(text, flags);
    Result { json: parsed(&output), said: errors(&output) }
}

/// A header, and the rows that each day of ten years gives.
fn by_day(header: &str, rows: impl Fn(NaiveDate) -> Vec<String>) -> String {
    let days = NaiveDate::from_ymd_opt(2010, 1, 1).expect("a date").iter_days();
    let rows: Vec<String> = days.take_while(|day| day.year() < 2020).flat_map(rows).collect();
    format!("{header}\n{}\n", rows.join("\n"))
}

fn by_month(header: &str, rows: impl Fn(i32, u32, i32) -> Vec<String>) -> String {
    by_day(header, |day| match day.day() {
        1 => rows(day.year(), day.month(), SHAPE[day.month0() as usize] + day.year() % 10),
        _ => Vec::new(),
    })
}

/// Months across, with the rows of some years replaced.
fn across(changed: &[(i32, &str)]) -> String {
    let row = |year: i32| match changed.iter().find(|(other, _)| *other == year) {
        Some((_, cells)) => format!("{year},{cells}\n"),
        None => {
            format!("{year},{}\n", SHAPE.map(|count| (count + year % 10).to_string()).join(","))
        }
    };
    format!("Year,{MONTHS}\n{}", (2010..=2020).map(row).collect::<String>())
}

/// Two detections a day, for the first 12 days of each month in 2012, and none in October 2014.
fn detections(header: &str, row: impl Fn(NaiveDate, u32) -> String) -> String {
    by_day(header, |day| {
        let is_quiet = (day.year(), day.month()) == (2014, 10);
        let burns = day.month() >= 9 && day.day() as i32 <= day.year() - 2000 && !is_quiet;
        (0..2).filter(|_| burns).map(|number| row(day, 2 * day.ordinal() + number)).collect()
    })
}

#[test]
fn detections_are_counted_whatever_the_other_columns_and_their_order() {
    let cells = |day: NaiveDate, number: u32| {
        let place = f64::from(number) / 1000.0 + f64::from(day.year() % 10) + 0.0001;
        [
            format!("-{place:.4}"),
            format!("11{place:.4}"),
            day.to_string(),
            "50.5".into(),
            "2024-05-01".into(),
            "310".into(),
        ]
    };
    let names =
        ["latitude", "longitude", "acq_date", "frp", "loaded", "brightness"].map(String::from);
    for turn in 0..names.len() {
        let turned = |mut cells: [String; 6]| {
            cells.rotate_left(turn);
            cells.join([",", ";", "\t"][turn % 3])
        };
        let file = detections(&turned(names.clone()), |day, number| turned(cells(day, number)));
        let result = smoke(&file, "--monthly");
        assert_eq!(result.observed("2012-10-01"), Some(24.0), "{turn}");
        assert_eq!(result.observed("2014-10-01"), Some(0.0), "{turn}");
    }
}

#[test]
fn a_list_of_fires_is_summed_by_the_day_of_discovery() {
    let file = detections("out_date,discovery_date,fire_name,size_ha", |day, number| {
        format!("{},{day},Creek {}-{number},2.5", day + chrono::Days::new(40), day.year())
    });
    assert_eq!(smoke(&file, "--monthly").observed("2012-10-01"), Some(60.0));
    assert_eq!(smoke(&file, "--monthly --response count").observed("2012-10-01"), Some(24.0));
    assert_eq!(smoke(&file, "").observed("2012-10-03"), Some(30.0));
}

#[test]
fn days_without_a_row_had_no_fire_unless_the_user_says_otherwise() {
    let file = by_day("date,fires", |day| {
        let has_row = day.year() % 2 == 1 || day.weekday() == chrono::Weekday::Wed;
        Vec::from_iter(has_row.then(|| format!("{day},{}", 70 + day.year() % 2)))
    });
    let result = smoke(&file, "");
    assert_eq!(result.observed("2012-10-03"), Some(10.0));
    assert!(result.said.contains("were read as zero"), "{}", result.said);
    assert_eq!(smoke(&file, "--gaps missing").observed("2012-10-03"), Some(70.0));
    let smoke_itself = file.replace("fires", "pm25");
    assert_eq!(smoke(&smoke_itself, "").observed("2012-10-03"), Some(70.0));
}

#[test]
fn a_dash_among_counts_is_zero_and_a_blank_in_a_busy_month_is_not() {
    let dashed = across(&[(2012, "5,5,5,5,5,25,150,500,450,100,-,-")]);
    assert_eq!(smoke(&dashed, "--months 8-11").observed("2012-11-01"), Some(0.0));
    let blank = smoke(&across(&[(2012, "5,5,5,5,5,25,150,500,,100,10,5")]), "--months 8-11");
    assert_eq!(blank.observed("2012-09-01"), None);
    assert!(blank.said.contains("--gaps zero"), "{}", blank.said);
}

#[test]
fn an_unfinished_month_and_zeros_to_come_are_left_out() {
    for end in ["10,-,-", "10,0,0"] {
        let file = across(&[(2020, &format!("20,20,20,20,40,50,300,1000,900,{end}"))]);
        let result = smoke(&file, "--months 8-11");
        assert_eq!(result.observed("2020-10-01"), None);
        assert!(result.said.contains("unfinished"), "{}", result.said);
        assert!(smoke(&file, "--language es").said.contains("incompleto"));
        assert_eq!(
            smoke(&file, "--months 8-11 --keep-unfinished").observed("2020-10-01"),
            Some(10.0)
        );
    }
}

#[test]
fn classes_are_added_up_and_places_are_a_question() {
    let file = by_month("year,month,confidence,alerts", |year, month, count| {
        vec![format!("{year},{month},high,{count}"), format!("{year},{month},low,3")]
    });
    assert_eq!(smoke(&file, "").observed("2012-09-01"), Some(905.0));
    assert_eq!(smoke(&file, "--response high").observed("2012-09-01"), Some(902.0));
    let asked = errors(&output(&file.replace("confidence", "state").replace("high", "CO"), ""));
    assert!(asked.contains("--response") && asked.contains("“low” (3)"), "{asked}");
}

#[test]
fn rows_of_one_date_are_added_up_unless_they_are_concentrations() {
    let file = by_month("year,month,fires", |year, month, count| {
        vec![format!("{year},{month},{count}"), format!("{year},{month},3")]
    });
    assert_eq!(smoke(&file, "").observed("2012-09-01"), Some(905.0));
    assert!(
        errors(&output(&file.replace("fires", "co"), "")).contains("a second, different value")
    );
}

#[test]
fn running_totals_are_undone() {
    let file = by_month("year,month,hectares", |year, month, _| {
        let so_far: i32 = SHAPE[..month as usize].iter().map(|count| count + year % 10).sum();
        vec![format!("{year},{month},{so_far}")]
    });
    assert_eq!(smoke(&file, "").observed("2012-09-01"), Some(902.0));
}

#[test]
fn the_season_is_found_wherever_in_the_year_it_lies() {
    for shift in 0..12 {
        let file = by_month("year,month,fires", |year, month, count| {
            vec![format!("{year},{},{count}", (month + shift - 1) % 12 + 1)]
        });
        // Sorted, so that no year seems to run across New Year.
        let mut rows: Vec<&str> = file.lines().collect();
        rows[1..].sort_unstable();
        let expected = [7, 10].map(|month| (month + shift - 1) % 12 + 1);
        assert_eq!(smoke(&rows.join("\n"), "").json["months"], serde_json::json!(expected));
    }
}

#[test]
fn a_list_that_stops_in_the_middle_of_a_month_loses_that_month() {
    let last = NaiveDate::from_ymd_opt(2019, 10, 10).expect("a date");
    let file = by_day("fire_id,date", |day| {
        let fires = if day <= last && day.month() >= 8 { day.year() % 3 + 1 } else { 0 };
        (0..fires).map(|number| format!("F{}x{number},{day}", day.num_days_from_ce())).collect()
    });
    let result = smoke(&file, "--monthly --months 8-11");
    assert_eq!([result.observed("2019-09-01"), result.observed("2019-10-01")], [Some(30.0), None]);
    assert!(result.said.contains("1 October 2019"), "{}", result.said);
}

#[test]
fn one_line_says_how_the_file_was_understood() {
    let file = detections("date,fire_name,size_ha", |day, number| {
        format!("{day},Creek {}-{number},2.5", day.year())
    });
    let said = smoke(&file, "--monthly").said;
    let line = "To forecast: size_ha, 2010–2019, from a list of 1,132 rows: 2,830 in all";
    assert!(said.contains(line), "{said}");
    assert!(smoke(&file, "--monthly --language es").said.contains("en total"));
}

#[test]
fn files_that_continue_each_other_are_one_record_and_a_stored_one_names_its_new_season() {
    let folder = tempfile::tempdir().expect("a folder");
    let folder = folder.path();
    for (name, years) in [("early.csv", 2010..2014), ("late.csv", 2014..2020)] {
        let text = by_month("year,month,fires", |year, month, count| {
            Vec::from_iter(years.contains(&year).then(|| format!("{year},{month},{count}")))
        });
        std::fs::write(folder.join(name), text).expect("a file");
    }
    let line = "smoke early.csv late.csv --no-forecast --bootstrap 0 --json --save kept";
    let output = run(folder, line.split(' '));
    assert_eq!(parsed(&output)["seasons"], 10);
    assert!(errors(&output).contains("one table with late.csv"), "{}", errors(&output));

    let notice = "July to October has now been found";
    assert!(!errors(&run(folder, ["run", "kept"])).contains(notice));
    let kept = std::fs::read(folder.join("kept")).expect("a study");
    let mut bundle = study::saved::Bundle::open(&kept).expect("a study");
    bundle.manifest[study::saved::FIRST_SAVED_BY] = "0.1.0".into();
    let old = study::saved::pack(bundle.manifest, bundle.files.iter().map(Vec::as_slice));
    std::fs::write(folder.join("old"), old).expect("a file");
    let said = errors(&run(folder, ["run", "old"]));
    assert!(said.contains(notice), "{said}");
}
