//! The `smoke` command, on the authors' files and on simulated ones.

use std::fmt::Write;
use std::process::Output;

use approx::assert_abs_diff_eq;
use chrono::{Datelike, NaiveDate};
use methods::smoke::simulate::{Dated, Simulation};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::shell::{errors, parsed, run};

fn smoke(folder: &std::path::Path, arguments: &str) -> Output {
    run(folder, std::iter::once("smoke").chain(arguments.split_whitespace()))
}

/// Simulated files: `co.csv`, `pacific.csv`, and faulty variants of each.
fn simulated(coupling: f64) -> TempDir {
    let day = |year, month, day| NaiveDate::from_ymd_opt(year, month, day).expect("a real date");
    let Simulation { response, indices: [pacific, ..] } =
        Simulation::new(1, day(2006, 1, 1), day(2020, 8, 5), coupling);
    let folder = TempDir::new().expect("a folder");
    let write = |name: &str, points: &Dated, value: &dyn Fn(NaiveDate, f64) -> Option<f64>| {
        let mut text = "date,value\n".to_owned();
        for (date, value) in
            points.iter().filter_map(|&(date, old)| Some((date, value(date, old)?)))
        {
            writeln!(text, "{date},{value:.3}").expect("a string grows");
        }
        std::fs::write(folder.path().join(name), text).expect("a file");
    };
    write("co.csv", &response, &|_, value| Some(value));
    write("recent-co.csv", &response, &|date, value| (date.year() > 2016).then_some(value));
    write("yearly-co.csv", &response, &|date, value| (date.ordinal() <= 7).then_some(value));
    write("pacific.csv", &pacific, &|_, value| Some(value));
    write("constant.csv", &pacific, &|_, _| Some(0.5));
    write("short.csv", &pacific, &|date, value| (date.year() > 2016).then_some(value));
    write("gaps.csv", &pacific, &|date, value| (date.ordinal() % 5 != 0).then_some(value));
    folder
}

#[test]
fn the_authors_files_give_the_models_that_ramp_finds() {
    let Some(folder) = reference::path("data/smoke") else { return };
    let found = parsed(&smoke(
        &folder,
        "MSEA_V8JMOPITT_weeklyanomalies_WEDCEN_nofill.csv --response anomaly_co \
         --index nino=nino34_weekly_avg.csv --index dmi=dmi_weekly_avg.csv \
         --index tsa=tsa_weekly_avg.csv --index aao=aao_weekly_avg.csv --index olr=msea_olr.csv \
         --months 9-12 --lead 1 --method published --no-forecast --json",
    ));
    let expected: Value =
        serde_json::from_slice(&reference::read("reference/smoke_models.json").unwrap()).unwrap();
    assert_eq!(found["observations"], expected["observations"]);
    assert_eq!(found["models"].as_array().unwrap().len(), 11);
    for rung in 0..11 {
        let [ours, theirs] = [&found, &expected].map(|json| &json["models"][rung]);
        let terms =
            |model: &Value| model["terms"].as_object().unwrap().keys().cloned().collect::<Vec<_>>();
        assert_eq!(terms(ours), terms(theirs));
        assert_abs_diff_eq!(
            ours["ebic"].as_f64().unwrap(),
            theirs["ebic"].as_f64().unwrap(),
            epsilon = 0.01
        );
    }
    assert!(found.get("hindcast").is_none());
}

#[test]
fn a_season_across_new_year_gets_a_forecast_and_a_hindcast() {
    let arguments =
        "co.csv --index p=pacific.csv --months 10-1 --lead 9 --monthly --hindcast --json";
    let found = parsed(&smoke(simulated(1.0).path(), arguments));
    assert_eq!((&found["step"], &found["lead"]), (&json!("month"), &json!(2)));
    assert_eq!(found["models"].as_array().unwrap().len(), 11);
    let forecast = &found["forecast"];
    assert_eq!((&forecast["issued"], &forecast["season"]), (&json!("2020-07-31"), &json!(2020)));
    assert_eq!(forecast["periods"][3]["date"], "2021-01-01");
    let hindcast = found["hindcast"].as_array().unwrap();
    assert_eq!(json!(hindcast.len()), found["observations"]);
    for point in hindcast {
        let number = |key: &str| point[key].as_f64().unwrap();
        assert!(
            number("q10") < number("q90") && number("forecast") > 50.0 && number("observed") > 50.0
        );
    }
}

#[test]
fn pure_noise_is_reported_as_having_no_skill() {
    let output = smoke(simulated(0.0).path(), "co.csv --index p=pacific.csv --monthly --hindcast");
    let summary = String::from_utf8_lossy(&output.stdout);
    assert!(summary.contains("showed no skill"), "{summary}");
}

#[test]
fn constant_and_short_indices_are_left_out_with_a_warning_and_gaps_are_borne() {
    let arguments =
        "co.csv --index flat=constant.csv --index g=gaps.csv --index new=short.csv --json";
    let output = smoke(simulated(1.0).path(), arguments);
    let found = parsed(&output);
    assert_eq!((&found["indices"], &found["seasons"]), (&json!(["g"]), &json!(14)));
    assert!(found["forecast"]["season_mean"]["above"].is_number());
    assert!(errors(&output).contains("“flat” is constant"));
    assert!(errors(&output).contains("“new” is too short"));
}

#[test]
fn what_cannot_be_used_exits_2_with_the_cause() {
    let folder = simulated(1.0);
    for (arguments, cause) in [
        ("co.csv", "--index NAME=FILE"),
        ("co.csv --index flat=constant.csv", "“flat” is constant"),
        ("co.csv --index new=short.csv", "covering only 2 seasons"),
        ("co.csv --index p=pacific.csv --index p=gaps.csv", "Two indices are named “p”"),
        ("co.csv --index p=pacific.csv#nino", "no series “nino”"),
        ("co.csv --index p=pacific.csv --response smoke", "--response COL"),
        ("co.csv --index p=pacific.csv --lead 0", "must be from 1 to 104"),
        ("co.csv --index p=pacific.csv --gamma 2", "must be from 0 to 1"),
        ("co.csv --index p=pacific.csv --months 9-13", "from 1 to 12"),
        ("recent-co.csv --index p=pacific.csv", "too few seasons have values (3,"),
        ("yearly-co.csv --index p=pacific.csv", "more than a month apart"),
        ("constant.csv --index p=pacific.csv", "the response is constant"),
    ] {
        let output = smoke(folder.path(), arguments);
        assert_eq!(output.status.code(), Some(2), "{arguments}");
        assert!(errors(&output).contains(cause), "{arguments}: {}", errors(&output));
    }
}
