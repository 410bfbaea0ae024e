//! The headline follows the track record, in both languages.

use serde_json::{Value, json};

use super::run::{Folder, monthly, number, table, wobble};

fn answer(json: &Value) -> &str {
    json["answer"]["text"].as_str().unwrap()
}

fn summary(json: &Value) -> &str {
    json["track_record"]["text"].as_str().unwrap()
}

/// The results in English and in Spanish, with a hindcast.
fn in_both_languages(folder: &Folder, arguments: &[&str]) -> [Value; 2] {
    let flags = |language| ["--hindcast", "--draws", "2000", "--language", language];
    ["en", "es"].map(|language| folder.json(&[arguments, &flags(language)].concat()))
}

#[track_caller]
fn assert_answers_hold(results: &[Value; 2], phrases: [&str; 2]) {
    for (json, phrase) in results.iter().zip(phrases) {
        assert!(answer(json).contains(phrase), "{}", answer(json));
    }
}

fn prepared_table() -> Option<String> {
    Some(reference::path("data/cost/prepared_table.csv")?.display().to_string())
}

/// Costs that rise by 40 a year, from 2000 on.
fn rising(years: i32) -> String {
    let row =
        |year| format!("{},{}\n", 2000 + year, f64::from(300 + 40 * year) + 20.0 * wobble(year, 1));
    format!("year,cost\n{}", (0..years).map(row).collect::<String>())
}

#[test]
fn the_national_gain_may_be_luck_and_is_the_trends() {
    let Some(table) = prepared_table() else { return };
    let results = in_both_languages(&Folder::with(&[]), &[&table]);
    assert_answers_hold(&results, ["may be luck", "puede ser suerte"]);
    assert_answers_hold(&results, ["may cost about", "podría costar"]);
    for json in &results {
        let record = &json["track_record"];
        assert_eq!((&record["verdict"], &record["ranges_hold"]), (&json!("perhaps"), &json!(true)));
        let rmse = |name| number(json, &format!("/hindcast_scores/{name}/rmse"));
        let gain = 1.0 - rmse("forecast") / rmse("moving_average");
        assert!((number(record, "/gain") - gain).abs() < 1e-9);
        assert!(number(record, "/interval/0") < 0.0);
        assert_eq!(record["scores"]["trend"]["crps_gain"]["verdict"], "none");
    }
    assert!(summary(&results[0]).contains("The gain is the trend’s"));
}

#[test]
fn the_published_ranges_fail_and_the_chance_of_the_budget_is_marked() {
    let Some(table) = prepared_table() else { return };
    let (folder, published) = (Folder::with(&[]), [&*table, "--method", "published"]);
    let results = in_both_languages(&folder, &published);
    assert_answers_hold(&results, ["too narrow", "demasiado estrechos"]);
    for json in &results {
        assert_eq!(json["track_record"]["ranges_hold"], false);
        assert_eq!(json["track_record"]["ranges"]["misses"], 5);
    }
    let results = in_both_languages(&folder, &[&published[..], &["--budget", "3500"]].concat());
    assert_answers_hold(&results, ["do not rely on that figure", "no se fíe de esa cifra"]);
}

#[test]
fn without_skill_it_is_too_early_and_the_usual_range_is_given() {
    // Every ten years hold the same costs, so nothing beats their average.
    let cycle = [100, 900, 300, 500, 800, 200, 600, 1000, 400, 700];
    let costs = table("year,cost", |year| cycle[year as usize % 10].to_string());
    let folder = Folder::with(&[("costs.csv", &costs)]);
    let results = in_both_languages(&folder, &["costs.csv"]);
    assert_answers_hold(&results, ["too early to tell", "demasiado pronto para saber"]);
    assert_answers_hold(&results, ["between 100 and 1,000", "entre 100 y 1"]);
    assert_answers_hold(&results, ["no sign of knowing more", "nada indica"]);
    let results = in_both_languages(&folder, &["costs.csv", "--budget", "750"]);
    assert_answers_hold(&results, ["covered 7 of the last 10", "cubierto 7 de los últimos 10"]);
}

#[test]
fn a_fall_forecast_without_skill_says_that_spring_should_know() {
    let february = |year: i32| wobble(12 * (year - 1985) + 1, 3);
    let costs = table("year,cost", |year| {
        (500.0 + 300.0 * february(year) + 10.0 * wobble(year, 5)).to_string()
    });
    let index = monthly("date,soi", (2019, 9), |month| wobble(month - 12 * 1985, 3).to_string());
    let folder = Folder::with(&[("costs.csv", &costs), ("soi.csv", &index)]);
    let results = in_both_languages(&folder, &["costs.csv", "soi.csv", "--out", "."]);
    assert_answers_hold(&results, ["should start to know in April 2020", "en abril de 2020"]);
    assert_eq!(results[0]["track_record"]["by_lead"][1]["verdict"], "better");
    for lead in ["fall", "spring"] {
        assert!(folder.path(&format!("figures/cross-validation-{lead}.svg")).exists());
    }
}

#[test]
fn a_short_series_gets_a_track_record_that_admits_it() {
    for (years, hindcasts) in [(12, 6), (16, 10), (20, 10), (23, 10)] {
        let folder = Folder::with(&[("costs.csv", &rising(years))]);
        for method in ["recommended", "published"] {
            let [english, spanish] = in_both_languages(&folder, &["costs.csv", "--method", method]);
            assert_eq!(english["track_record"]["cases"], hindcasts);
            // So few years may leave even a plain trend in doubt.
            let verdict = &english["track_record"]["verdict"];
            assert!(
                verdict == "better" || (years < 20 && verdict == "perhaps"),
                "{years} {method}"
            );
            assert!(summary(&english).contains(&format!("cover only {years} years")));
            assert!(summary(&spanish).contains(&format!("abarcan solo {years} años")));
        }
    }
}

#[test]
fn too_few_years_or_no_hindcast_leave_the_answer_unchecked() {
    let folder = Folder::with(&[("six.csv", &rising(6)), ("nine.csv", &rising(9))]);
    for file in ["six.csv", "nine.csv"] {
        assert_answers_hold(&in_both_languages(&folder, &[file]), ["Unchecked.", "Sin comprobar."]);
    }
    let json = folder.json(&["nine.csv"]);
    assert!(answer(&json).starts_with("Unchecked.") && !answer(&json).contains("expected"));
    assert_eq!(json["track_record"]["verdict"], "unchecked");
}

#[test]
fn a_forecast_far_past_the_last_cost_is_judged_at_that_distance() {
    let folder = Folder::with(&[("costs.csv", &rising(30))]);
    let [json, _] = in_both_languages(&folder, &["costs.csv", "--for", "2033"]);
    assert!(summary(&json).starts_with("4 years past the last known cost"), "{}", summary(&json));
    let record = &json["track_record"];
    assert_eq!([&record["years_ahead"], &record["by_lead"][1]["years_ahead"]], [4, 1]);
    // The average lags the trend by 8.5 years at that distance, and by 5.5 at the lead's own.
    assert!(number(record, "/scores/moving_average/crps") > 6.0 * 40.0);
    assert!((number(&json, "/hindcast_scores/moving_average/rmse") - 5.5 * 40.0).abs() < 20.0);
}
