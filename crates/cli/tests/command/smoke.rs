//! The `smoke` command, on the authors' files and on simulated ones.

use std::fmt::Write;
use std::process::Output;

use approx::assert_abs_diff_eq;
use chrono::{Datelike, NaiveDate};
use methods::smoke::simulate::{Dated, Simulation};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::shell::{errors, parsed, run};

const AUTHORS: &str = "MSEA_V8JMOPITT_weeklyanomalies_WEDCEN_nofill.csv --response anomaly_co \
    --index nino=nino34_weekly_avg.csv --index dmi=dmi_weekly_avg.csv \
    --index tsa=tsa_weekly_avg.csv --index aao=aao_weekly_avg.csv --index olr=msea_olr.csv";

fn smoke(folder: &std::path::Path, arguments: &str) -> Output {
    run(folder, std::iter::once("smoke").chain(arguments.split_whitespace()))
}

/// Simulated files: `co.csv`, `pacific.csv`, and faulty variants of each.
fn simulated(coupling: f64) -> TempDir {
    simulated_from(1, coupling)
}

fn simulated_from(seed: u64, coupling: f64) -> TempDir {
    let day = |year, month, day| NaiveDate::from_ymd_opt(year, month, day).expect("a real date");
    let Simulation { response, indices: [pacific, ..] } =
        Simulation::new(seed, day(2006, 1, 1), day(2020, 8, 5), coupling);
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
    write("rare.csv", &response, &|date, value| {
        Some(if date.year() % 4 == 0 { value } else { 0.0 })
    });
    write("pacific.csv", &pacific, &|_, value| Some(value));
    write("constant.csv", &pacific, &|_, _| Some(0.5));
    write("short.csv", &pacific, &|date, value| (date.year() > 2016).then_some(value));
    write("stale.csv", &pacific, &|date, value| (date.year() < 2020).then_some(value));
    write("gaps.csv", &pacific, &|date, value| (date.ordinal() % 5 != 0).then_some(value));
    folder
}

#[test]
fn the_authors_files_give_the_models_that_ramp_finds() {
    let Some(folder) = reference::path("data/smoke") else { return };
    let flags = "--months 9-12 --lead 1 --method published --no-forecast --json";
    let found = parsed(&smoke(&folder, &format!("{AUTHORS} {flags}")));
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

fn answer(found: &Value) -> &str {
    found["answer"]["text"].as_str().expect("an answer")
}

#[test]
fn the_authors_files_are_too_early_to_tell_by_either_method_in_either_language() {
    let Some(folder) = reference::path("data/smoke") else { return };
    for (flags, too_early, lead) in [
        ("--language en", "too early to tell", "31 weeks"),
        ("--language es", "demasiado pronto para saberlo", "31 semanas"),
        ("--language en --method published --penalty lasso", "too early to tell", "31 weeks"),
        (
            "--language es --method published --penalty lasso",
            "demasiado pronto para saberlo",
            "31 semanas",
        ),
    ] {
        let found = parsed(&smoke(&folder, &format!("{AUTHORS} {flags} --hindcast --json")));
        let (answer, record) = (answer(&found), &found["track_record"]);
        assert!(answer.contains(too_early), "{answer}");
        assert!(!answer.contains("likely") && !answer.contains("probablemente"), "{answer}");
        assert!(record["verdict"] == "none" || record["verdict"] == "worse", "{record}");
        assert_eq!((&record["lead"], &record["of"]), (&json!(31), &json!("season_mean")));
        assert!(record["text"].as_str().unwrap().contains(lead));
        assert!(record["skilful_from"].as_str().unwrap() > "2020-04-01");
    }
}

#[test]
fn without_a_hindcast_the_answer_is_unchecked_and_nothing_is_likely() {
    let found = parsed(&smoke(simulated(1.0).path(), "co.csv --issued 2019-12-04 --json"));
    let mean = &found["forecast"]["season_mean"];
    assert!(["below", "normal", "above"].iter().any(|third| mean[third].as_f64().unwrap() > 0.6));
    assert!(answer(&found).starts_with("Unchecked.") && !answer(&found).contains("likely"));
    assert_eq!(found["track_record"]["verdict"], "unchecked");
}

#[test]
fn skill_a_week_ahead_does_not_vouch_for_a_season_months_away() {
    let arguments = "co.csv --issued 2020-03-04 --hindcast --json";
    let found = parsed(&smoke(simulated_from(2, 0.0).path(), arguments));
    assert_eq!(found["skill"]["verdict"], "better");
    assert!(answer(&found).contains("too early to tell"), "{}", answer(&found));
    let [low, high] = [0, 1].map(|end| &found["forecast"]["season_mean"]["usual_range"][end]);
    let range = format!("between {:.2} and {:.2}", low.as_f64().unwrap(), high.as_f64().unwrap());
    assert!(answer(&found).contains(&range), "{} lacks {range}", answer(&found));
}

#[test]
fn a_record_of_mostly_fireless_seasons_gets_its_range_and_no_chances() {
    let arguments = "rare.csv --months 9-12 --monthly --hindcast --json";
    let found = parsed(&smoke(simulated(1.0).path(), arguments));
    assert!(answer(&found).contains("No chances can be given"), "{}", answer(&found));
    assert_eq!(found["track_record"]["verdict"], "unchecked");
}

#[test]
fn a_stale_index_holds_back_only_the_published_method() {
    let folder = simulated(1.0);
    let arguments = "co.csv --index old=stale.csv --penalty lasso --json";
    let [recommended, published] = ["recommended", "published"]
        .map(|method| parsed(&smoke(folder.path(), &format!("{arguments} --method {method}"))));
    assert_eq!(recommended["forecast"]["issued"], "2020-08-05");
    assert_eq!(published["forecast"]["issued"], "2019-12-25");
    for found in [recommended, published] {
        assert!(found["warnings"].to_string().contains("“old” ends at"));
    }
}

#[test]
fn the_months_observed_count_whatever_the_age_of_the_index() {
    let Some(folder) = reference::path("cases/made/smoke") else { return };
    for indices in ["", "--index nino=nino.csv"] {
        let found =
            parsed(&smoke(&folder, &format!("season_under_way.csv {indices} --hindcast --json")));
        let mean = &found["forecast"]["season_mean"];
        assert_eq!(mean["observed_periods"], 2);
        assert!(mean["q10"].as_f64().unwrap() >= 250.0, "{mean}");
    }
}

#[test]
fn a_week_of_daily_values_is_not_known_before_its_last_day() {
    let folder = TempDir::new().unwrap();
    let days = NaiveDate::from_ymd_opt(2010, 1, 1).unwrap().iter_days().take(3650);
    let rows: String =
        days.zip(0..).map(|(day, count)| format!("{day},{}\n", count % 97)).collect();
    std::fs::write(folder.path().join("fires.csv"), format!("date,fires\n{rows}")).unwrap();
    for (asked, issued) in [("2019-10-18", "2019-10-09"), ("2019-10-19", "2019-10-16")] {
        let found = parsed(&smoke(folder.path(), &format!("fires.csv --issued {asked} --json")));
        assert_eq!(found["forecast"]["issued"], issued);
    }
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
        ("co.csv --method published", "--index NAME=FILE"),
        ("co.csv --index flat=constant.csv --method published", "“flat” is constant"),
        ("co.csv --index new=short.csv --method published", "covering only 2 seasons"),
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
