//! The `area` command, as a script and as a reader use it.

use std::path::Path;
use std::process::Output;

use approx::assert_relative_eq;
use serde_json::Value;

use crate::shell::{printed, run};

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
        let figures = "map ranking history density return-periods fits track-record total-density";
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
