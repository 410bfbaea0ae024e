//! The `area` command, as a script and as a reader use it.

use std::path::Path;
use std::process::Output;

use approx::assert_relative_eq;
use serde_json::Value;

use crate::shell::{parsed, printed, run};

const US: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../www/examples/us-states.csv");
const MEXICO: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../www/examples/mexico-states.csv");

/// Runs the command in `folder`, with flags separated by spaces.
fn area(folder: &Path, file: &str, flags: &str) -> Output {
    run(folder, ["area", file].into_iter().chain(flags.split_whitespace()))
}

fn named<'a>(json: &'a Value, name: &str) -> &'a Value {
    let mut territories = json["territories"].as_array().into_iter().flatten();
    territories.find(|territory| territory["name"] == name).expect("the territory is listed")
}

#[test]
fn countries_are_called_countries_and_named_in_the_readers_language() {
    let folder = tempfile::tempdir().unwrap();
    let row = |year: u32| {
        format!(
            "\nSpain,{year},{}\nGreece,{year},{}\nGermany,{year},{}",
            9000 + year * 37 % 900,
            500 + year * 61 % 90,
            40 + year % 7
        )
    };
    let text = "name,year,burned area (ha)".to_owned() + &String::from_iter((1995..2020).map(row));
    std::fs::write(folder.path().join("burned.csv"), text).unwrap();
    let json = parsed(&area(folder.path(), "burned.csv", "--json --language es"));
    let answer = json["answer"]["text"].as_str().unwrap();
    assert!(answer.contains("3 países") && answer.contains("España"), "{answer}");
    // Scripts still find a territory by the name that the file gave it.
    assert_eq!(named(&json, "Spain")["years"], 25);
}

#[test]
fn the_json_has_the_promised_keys() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("forest.csv"), "code,km2\nCA,130000\nUT,70000").unwrap();
    let flags =
        "--json --hindcast --bootstrap 20 --method published --forest forest.csv --chance 2";
    let json: Value = serde_json::from_str(&printed(&area(folder.path(), US, flags))).unwrap();
    assert_eq!(json["unit"], "acres");

    let california = named(&json, "California");
    assert_eq!((&california["years"], &california["total"]), (&38.into(), &24_226_924.0.into()));
    let family = california["family"].as_str().unwrap();
    assert!(california["fits"][family]["ks_distance"].as_f64().unwrap() < 0.1);
    let bound = |key: &str| california["at_risk"][4][key].as_f64().unwrap();
    assert_eq!(bound("probability"), 0.02);
    assert!(
        bound("low") < bound("area") && bound("area") < bound("high").min(bound("mean_beyond"))
    );
    assert_relative_eq!(bound("proportion"), bound("area") / 32_123_700.0, max_relative = 1e-6);

    let delaware = named(&json, "Delaware");
    assert!(delaware["reason"].as_str().unwrap().starts_with("Too few years with fire"));
    assert!(delaware["total"].is_number() && delaware["at_risk"].is_null());

    let cases = json["hindcast"].as_array().unwrap();
    let exceeded =
        cases.iter().filter(|case| case["observed"].as_f64() > case["forecast"].as_f64());
    assert_eq!(json["scores"]["published"]["exceeded"], exceeded.count());
    assert_eq!((cases.len(), &cases[0]["territory"]), (757, &"Alabama".into()));
}

#[test]
fn every_figure_is_written_in_both_languages() {
    for (language, answer) in [("en", "The chance is 5%"), ("es", "Hay una probabilidad del 5")] {
        let folder = tempfile::tempdir().unwrap();
        let flags = format!("--hindcast --bootstrap 10 --out . --language {language}");
        assert!(printed(&area(folder.path(), MEXICO, &flags)).starts_with(answer));
        let figures = "map ranking history density return-periods fits track-record total-density \
            side-by-side";
        for id in figures.split(' ') {
            let svg = std::fs::read_to_string(folder.path().join(format!("figures/{id}.svg")));
            assert!(!svg.unwrap().contains("NaN"), "{id}");
        }
    }
}

#[test]
fn the_world_map_shows_the_share_of_forest_at_risk() {
    let Some(data) = reference::path("data/area") else { return };
    let out = tempfile::tempdir().unwrap();
    let flags = "--forest worldbank_forest_area_km2.csv --bootstrap 0 --out";
    let flags = format!("{flags} {}", out.path().display());
    printed(&area(&data, "owid_annual-area-burnt-by-wildfires.csv", &flags));
    let numbers = std::fs::read_to_string(out.path().join("figures/map.csv")).unwrap();
    assert!(numbers.lines().next().unwrap().contains("Share of forest at risk"));
    assert!(numbers.lines().any(|line| line.starts_with("Portugal,0.")));
    let pairs =
        std::fs::read_to_string(out.path().join("figures/shares-side-by-side.csv")).unwrap();
    assert!(pairs.contains("5% (1 year in 20)") && pairs.contains("1% (1 year in 100)"), "{pairs}");
}

fn warning_with(json: &Value, wanted: &str) -> bool {
    json["warnings"].as_array().unwrap().iter().any(|each| each.as_str().unwrap().contains(wanted))
}

#[test]
fn the_worlds_unfinished_year_is_left_out_unless_it_is_kept() {
    let Some(data) = reference::path("data/area") else { return };
    let world = |flags: &str| {
        let flags = format!("--bootstrap 0 --json {flags}");
        parsed(&area(&data, "owid_annual-area-burnt-by-wildfires.csv", &flags))
    };
    for (language, notice) in [("en", "so it was left out"), ("es", "así que se excluyó")] {
        let json = world(&format!("--language {language}"));
        assert_relative_eq!(json["total"]["median"].as_f64().unwrap(), 380e6, max_relative = 0.03);
        assert_eq!([&json["year"], &json["left_out_year"]], [2025, 2025]);
        assert!(warning_with(&json, notice), "{}", json["warnings"]);
        assert_eq!(named(&json, "Afghanistan")["by_year"]["2012"], 10_430.0);
        assert!(named(&json, "Afghanistan")["by_year"]["2025"].is_null());
    }
    let kept = world("--keep-unfinished-year");
    assert_eq!((&kept["year"], &kept["left_out_year"]), (&2026.into(), &Value::Null));
    assert!(warning_with(&kept, "2025 looks incomplete. If it is"));
}

#[test]
fn la_pampas_bound_is_one_that_its_own_years_seldom_passed() {
    let Some(data) = reference::path("data/area") else { return };
    for flags in ["--language en", "--language es --keep-unfinished-year"] {
        let flags = format!("--bootstrap 0 --json {flags}");
        let json = parsed(&area(&data, "argentina_hectareas_2017_2026_wide.csv", &flags));
        let pampa = named(&json, "La Pampa");
        let bound = pampa["at_risk"][1]["area"].as_f64().unwrap();
        let years = pampa["by_year"].as_object().unwrap().values();
        assert!(years.filter(|area| area.as_f64().unwrap() > bound).count() <= 1, "{pampa}");
        assert!(pampa["growth_rate"].as_f64().unwrap() > -0.1, "{pampa}");
        assert!(!warning_with(&json, "La Pampa"));
    }
}

/// A folder with `place.csv`: one territory's areas from 1951.
fn place(areas: impl Iterator<Item = f64>) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let rows = String::from_iter(
        (1951..).zip(areas).map(|(year, area)| format!("Vale,{year},{area:.1}\n")),
    );
    std::fs::write(folder.path().join("place.csv"), format!("zone,year,ha\n{rows}")).unwrap();
    folder
}

#[test]
fn a_bound_that_the_record_often_exceeded_is_warned_of_by_either_method() {
    // Four vast years, which the least-distance fit ignores and the trend leaves behind.
    let folder =
        place((0..20).map(|year| if year < 4 { 9e4 } else { f64::from(100 + year * 7 % 11) }));
    for method in ["recommended", "published"] {
        for (language, count) in [("en", "Vale (4 of 20 years)"), ("es", "Vale (4 de 20 años)")] {
            let flags = format!("--bootstrap 0 --json --method {method} --language {language}");
            let json = parsed(&area(folder.path(), "place.csv", &flags));
            assert!(warning_with(&json, count), "{method}: {}", json["warnings"]);
        }
    }
}

#[test]
fn each_bound_in_the_headline_follows_its_own_track_record() {
    let us =
        |flags: &str| parsed(&area(Path::new("."), US, &format!("--bootstrap 0 --json {flags}")));
    let headline = |json: &Value| json["answer"]["text"].as_str().unwrap().to_owned();
    let unchecked = us("");
    assert_eq!(unchecked["track_record"]["verdict"], "unchecked");
    assert!(headline(&unchecked).starts_with("Unchecked. The chance is 5%"));

    // 23 totals cannot show the skill of a 1-in-20 bound, but can that of a 1-in-5 one.
    let checked = us("--hindcast");
    let record = &checked["track_record"];
    assert_eq!([&record["subject"], &record["total"]["verdict"]], ["territories", "unchecked"]);
    assert_eq!((&record["cases"], &record["blocks"]), (&757.into(), &23.into()));
    assert!(headline(&checked).contains("That total is unchecked"));
    let common = us("--hindcast --chance 20");
    assert_eq!(
        [&common["track_record"]["subject"], &common["track_record"]["benchmark"]],
        ["total", "matching_percentile"]
    );
    assert_eq!(common["track_record"]["ranges"]["level"], 0.8);

    let published = us("--hindcast --method published");
    assert_eq!(published["track_record"]["ranges_hold"], false);
    assert!(headline(&published).contains("passed too often"));
}

#[test]
fn without_skill_the_headline_gives_the_record() {
    // Every value recurs, so the record's percentile is exact and no fitted curve can beat it.
    let folder = place((0..70).map(|year| f64::from(100 + 100 * (year * 2 % 5))));
    for (language, range) in
        [("en", "from 100\u{a0}ha to 500\u{a0}ha"), ("es", "de 100\u{a0}ha a 500\u{a0}ha")]
    {
        let flags = format!("--bootstrap 0 --hindcast --json --language {language}");
        let json = parsed(&area(folder.path(), "place.csv", &flags));
        assert_eq!(json["track_record"]["verdict"], "worse");
        assert!(json["answer"]["text"].as_str().unwrap().contains(range), "{}", json["answer"]);
    }
}

#[test]
fn a_short_record_is_described_and_not_forecast() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("short.csv"), "zone,2001,2002\nA,4,8\nB,0,1").unwrap();
    let summary = printed(&area(folder.path(), "short.csv", "--unit acres --hindcast --out ."));
    assert!(summary.starts_with("No territory has enough for an outlook"), "{summary}");
    assert!(summary.contains("6\u{a0}acres a year") && summary.contains("no track record"));
}

#[test]
fn bad_input_exits_with_its_cause_and_the_flag_that_settles_it() {
    let folder = tempfile::tempdir().unwrap();
    let cases = [
        ("state,ha\nA,4\nB,5", "", "has no year"),
        ("state,year,first,second\nA,2001,4,5\nA,2002,6,7\nB,2001,1,2", "", "--area COLUMN"),
        ("state,year,ha\nA,2001,4\nA,2002,6", "--territory county", "named “county”"),
        ("state,year,ha\nA,2001,4\nA,2002,6", "--chance 150", "from 0.01 to 99"),
        ("state,year,ha\nA,2001,4\nA,2002,6", "--geojson bad.csv", "GeoJSON"),
    ];
    for (text, flags, cause) in cases {
        std::fs::write(folder.path().join("bad.csv"), text).unwrap();
        let output = area(folder.path(), "bad.csv", flags);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && message.contains(cause), "{message}");
    }
}

#[test]
fn the_command_joins_files_and_says_how_each_was_understood() {
    let folder = tempfile::tempdir().unwrap();
    for (name, year) in [("a.csv", 2001), ("b.csv", 2002)] {
        let rows = format!("date,SIZE_HA\n{year}-12-03,400\n{}-01-09,250", year + 1);
        std::fs::write(folder.path().join(name), rows).unwrap();
    }
    let lines = [
        (
            "en",
            "a.csv: Burned area of one place, 2002, in years that end in June, from “SIZE_HA”: 650\u{a0}ha in all, joined with one other file",
        ),
        (
            "es",
            "b.csv: Superficie quemada de un solo lugar, 2003, en años que terminan en junio, según «SIZE_HA»: 650\u{a0}ha en total, unido a otro archivo",
        ),
    ];
    for (language, line) in lines {
        let flags = format!("b.csv --year-starts 7 --language {language}");
        let summary = String::from_utf8(area(folder.path(), "a.csv", &flags).stderr).unwrap();
        assert!(summary.lines().any(|each| each == line), "{summary}");
    }
}

#[test]
fn a_question_shows_the_likely_columns_with_their_values() {
    let folder = tempfile::tempdir().unwrap();
    let rows = "state,year,crews,mapped ha,reported ha\nA,2001,1,41,52\nA,2002,2,63,74";
    std::fs::write(folder.path().join("two.csv"), rows).unwrap();
    let message = String::from_utf8(area(folder.path(), "two.csv", "").stderr).unwrap();
    assert!(
        message.contains("“reported ha” (52; 74) and “mapped ha + reported ha” (93; 137)."),
        "{message}"
    );
}

#[test]
fn agencies_files_are_read_to_their_totals() {
    let Some(data) = reference::path("data/agencies/area") else { return };
    let files = [
        ("bc_fire_perimeters.csv", 15_407_749.3, 1, "ha"),
        ("burned_area_california.csv", 20_243_241.0, 1, "acres"),
        ("korea_2015_2024.csv", 40_031.74, 1, "ha"),
        ("fpa_fod_large_fires.csv", 29_364_765.7, 34, "acres"),
    ];
    for (file, total, count, unit) in files {
        let json = parsed(&area(&data, file, "--bootstrap 0 --json"));
        let territories = json["territories"].as_array().unwrap();
        let sum: f64 = territories.iter().map(|each| each["total"].as_f64().unwrap()).sum();
        assert_relative_eq!(sum, total, max_relative = 1e-6);
        assert_eq!((territories.len(), &json["unit"]), (count, &unit.into()), "{file}");
    }
    let weeks = parsed(&area(&data, "owid_cumulative_area_by_week.csv", "--bootstrap 0 --json"));
    assert_eq!(named(&weeks, "Angola")["total"], 430_973_511.0);
    assert_eq!(named(&weeks, "Angola")["left_out_area"], 88_185.0);
}

#[test]
fn the_sheet_of_areas_is_read_and_not_that_of_counts() {
    let book = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/inputs/invented-counts-and-areas.xlsx");
    let json = parsed(&area(Path::new("."), book, "--bootstrap 0 --json"));
    let total = |name| named(&json, name)["total"].as_f64().unwrap();
    assert_relative_eq!(total("Northmark") + total("Southmark"), 10_938.0);
    assert!(
        warning_with(&json, "“Burnt area (ha)” was read") && !warning_with(&json, "most numbers")
    );
}
