//! The `weather` and `merge` commands.

use std::ffi::OsStr;
use std::io::Write;
use std::path::Path;
use std::process::Command;

use serde_json::Value;
use study::Run;
use study::saved::Bundle;
use study::weather::{Weather, example};
use tempfile::TempDir;

use crate::shell::{PROGRAM, json, refusal, run};

const GRID_STUDY: &str = "weather simulated-grid.csv --hindcast --bootstrap 20 --days 3-5";

/// A folder with a grid of five points over two summers.
fn with_grid() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let mut bytes = Vec::new();
    example::write_grid(5, 60, &mut bytes).unwrap();
    std::fs::write(folder.path().join("simulated-grid.csv"), bytes).unwrap();
    folder
}

#[test]
fn shards_run_by_gnu_parallel_merge_into_one_run() {
    let version = Command::new("parallel").arg("--version").output();
    if !version.is_ok_and(|output| output.stdout.starts_with(b"GNU parallel")) {
        return writeln!(std::io::stderr(), "skipped the merging of shards: needs GNU parallel")
            .unwrap();
    }
    let folder = with_grid();
    let folder = folder.path();
    let line = format!("{GRID_STUDY} --out shards --shard {{}}/3 ::: 1 2 3");
    let mut parallel = Command::new("parallel");
    parallel.current_dir(folder).env("PARALLEL_HOME", folder).args(["--quote", PROGRAM]);
    let output = parallel.args(line.split(' ').map(OsStr::new)).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let whole = json(folder, GRID_STUDY);
    assert!(whole["hindcast"].as_array().unwrap().len() > 1000);
    assert!(json(folder, "merge shards") == whole, "the merged shards differ from one run");
}

#[test]
fn merged_shards_are_saved_as_a_study_and_a_missing_one_is_named() {
    let folder = with_grid();
    let folder = folder.path();
    let shard = |index| {
        run(folder, format!("weather simulated-grid.csv --shard {index}/2").split(' ')).stdout
    };
    assert_eq!(shard(1), b"simulated-shard-1-of-2.fireshard\n");
    assert!(refusal(folder, "merge .").contains('2'));
    shard(2);
    json(folder, "merge . --save merged.fireoutlook");

    let bundle = Bundle::open(&std::fs::read(folder.join("merged.fireoutlook")).unwrap()).unwrap();
    let report = Run::complete(&bundle.into_study::<Weather>().unwrap()).unwrap();
    assert_eq!(report.findings.places.len(), 5);
    refusal(folder, "weather simulated-grid.csv --shard 3/2");
}

#[test]
fn the_same_run_as_csv_and_as_netcdf_gives_the_same_outlook() {
    let Some(data) = reference::path("data/weather") else { return };
    let scratch = tempfile::tempdir().unwrap();
    for (name, copy) in [
        ("fcr_gefs11_wind_vpd.csv", "archive.csv"),
        ("layouts/gefs_nomads_long_fcre_20190901_00z.csv", "run.csv"),
        ("layouts/gefs_fcr_201909_REPACKED_netcdf4.nc", "runs.nc"),
    ] {
        std::fs::copy(data.join(name), scratch.path().join(copy)).unwrap();
    }
    let folder = scratch.path();
    json(folder, "weather archive.csv --save-calibration saved");
    let outlooks = |file| {
        let line = format!("weather {file} saved --issued 2019-09-01 --coordinates fcre=37,-80");
        json(folder, &line)["outlooks"].take()
    };
    let from_csv = outlooks("run.csv");
    assert!(from_csv[0]["site"] == "fcre" && from_csv[0]["above"].is_f64());
    assert_eq!(from_csv, outlooks("runs.nc"));
}

#[test]
fn files_that_give_no_outlook_say_why() {
    let Some(layouts) = reference::path("data/weather/layouts") else { return };
    for (file, cause) in [
        ("openmeteo_archive_daily_berlin.csv", "no humidity"),
        ("openmeteo_archive_daily_berlin.csv --language es", "no incluyen humedad"),
        ("wyoming_classic_OUN_1999050400.txt", "156.5"),
    ] {
        let message = refusal(&layouts, &format!("weather {file}"));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn the_example_leans_both_ways_and_needs_no_warning() {
    let output = run(Path::new("."), ["example", "weather", "--json"]);
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    let result: Value = serde_json::from_slice(&output.stdout).unwrap();
    let outlooks = result["outlooks"].as_array().unwrap().iter();
    let first_period = outlooks.filter(|row| row["variable"] == "hdw" && row["days"][0] == 4);
    for category in ["above", "below"] {
        assert!(first_period.clone().filter(|row| row["category"] == category).count() >= 10);
    }
}

#[test]
fn on_a_real_dangerous_day_the_headline_leads_with_that_day() {
    let Some(folder) = reference::path("data/weather") else { return };
    let line = "weather fcr_gefs11_wind_vpd.csv --issued 2020-04-08 --hindcast --language";
    for (language, opening) in
        [("en", "On Wednesday 8 April 2020"), ("es", "El miércoles 8 de abril de 2020")]
    {
        let found = json(&folder, &format!("{line} {language}"));
        let answer = found["answer"]["text"].as_str().unwrap();
        let percent = 100.0 * found["daily"][0]["chance_above_q90"].as_f64().unwrap();
        assert!(percent >= 30.0 && answer.contains(&format!(" {percent:.0}")), "{answer}");
        assert!(answer.starts_with(opening), "{answer}");
        assert_eq!(found["track_record"]["verdict"], "better");
        assert!(found["outlooks"].as_array().unwrap().iter().any(|at| at["days"][1] == 3));
    }
}

#[test]
fn calibrations_and_shards_of_version_2_keep_their_numbers() {
    let kept = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/calibrations/version-2");
    let today = "../../released/0.1.0/inputs/simulated-today.csv --days 2-5";
    for (line, median) in [
        (format!("weather simulated-recommended.firecal {today}"), 96.0301),
        (format!("weather simulated-published.firecal {today}"), 115.5553),
        ("merge simulated-shard-1-of-1.fireshard".to_owned(), 95.7172),
    ] {
        let found = json(&kept, &line);
        assert!((found["outlooks"][0]["median"].as_f64().unwrap() - median).abs() < 1e-3, "{line}");
        assert_eq!(found["verification"]["hdw"]["by_period"][0]["cases"], 108, "{line}");
    }
}
