//! NIFC's costs and NOAA's indices, and the results that R gives for them.

use std::collections::BTreeMap;

use approx::assert_relative_eq;
use serde_json::Value;

use super::run::{EQUATIONS, Folder, number};

fn path(relative: &str) -> Option<String> {
    Some(reference::path(&format!("data/{relative}"))?.display().to_string())
}

#[test]
fn the_system_matches_systemfit() {
    let Some(table) = path("cost/prepared_table.csv") else { return };
    let expected: Value =
        serde_json::from_slice(&reference::read("reference/cost_sur.json").unwrap()).unwrap();
    let [first, second] = EQUATIONS;
    let json = Folder::with(&[]).json(&[
        &table,
        "--equation",
        first,
        "--equation",
        second,
        "--for",
        "2023",
        "--budget",
        "2500",
    ]);
    let check = |pointer: &str, max_relative| {
        assert_relative_eq!(
            number(&json, pointer),
            number(&expected, pointer),
            max_relative = max_relative
        );
    };
    for index in 0..2 {
        for term in expected["equations"][index]["terms"].as_object().unwrap().keys() {
            check(&format!("/equations/{index}/terms/{term}/estimate"), 1e-6);
            check(&format!("/equations/{index}/terms/{term}/standard_error"), 1e-6);
        }
        for statistic in ["r_squared", "durbin_watson", "jarque_bera"] {
            check(&format!("/equations/{index}/{statistic}"), 1e-6);
        }
        check(&format!("/residual_covariance/{index}/1"), 1e-6);
    }
    for statistic in ["mean", "q05", "q50", "q95"] {
        check(&format!("/forecast/total/{statistic}"), 0.015);
    }
    check("/forecast/probability_within_budget", 0.02);
}

fn columns(path: impl AsRef<std::path::Path>) -> BTreeMap<String, Vec<f64>> {
    let mut reader = csv::Reader::from_path(path).expect("a CSV file");
    let mut columns = BTreeMap::<_, Vec<_>>::new();
    for row in reader.deserialize::<BTreeMap<String, f64>>() {
        for (name, value) in row.expect("a row of numbers") {
            columns.entry(name).or_default().push(value);
        }
    }
    columns
}

const DOWNLOADS: [&str; 8] = [
    "cost/nifc_suppression_costs.csv",
    "cost/GDPDEF.csv",
    "indices/sstoi.indices.txt",
    "indices/soi.txt",
    "indices/ersst.v5.pdo.dat",
    "indices/ao.long.csv",
    "indices/norm.nao.monthly.b5001.current.ascii",
    "indices/climdiv-pdsist-v1.0.0-20230106.txt",
];

#[test]
fn the_raw_downloads_give_the_prepared_table() {
    let Some(downloads) = DOWNLOADS.into_iter().map(path).collect::<Option<Vec<_>>>() else {
        return;
    };
    let folder = Folder::with(&[]);
    let arguments: Vec<&str> =
        downloads.iter().map(String::as_str).chain(["--for", "2023", "--out", "."]).collect();
    assert_eq!(folder.json(&arguments)["forecast"]["year"], 2023);

    let built = columns(folder.path("prepared-table.csv"));
    for (name, expected) in columns(path("cost/prepared_table.csv").unwrap()) {
        let (name, unit) = match name.as_str() {
            "forest_service" => ("Forest Service", 1e6),
            "interior" => ("DOI Agencies", 1e6),
            name => (name, 1.0),
        };
        let values: Vec<f64> = built[name].iter().map(|value| value / unit).collect();
        assert_relative_eq!(values[..], expected[..], epsilon = 1e-5);
    }
}

#[test]
fn an_index_that_ends_early_has_its_missing_months_named() {
    let Some((costs, drought)) = path(DOWNLOADS[0]).zip(path(DOWNLOADS[7])) else { return };
    let (folder, index) = (Folder::with(&[]), format!("pdsi={drought}#120"));
    let arguments = [&costs, "--index", &index, "--for", "2024"];
    let (_, warnings) = folder.result(&arguments);
    assert!(warnings.contains("missing March 2023, June 2023 and September 2023"), "{warnings}");
    let equation = ["--equation", "forest_service ~ pdsi_jun_sep_1"];
    folder.refuses(&[&arguments[..], &equation].concat(), "missing June 2023 to September 2023");
}

#[test]
fn the_recommended_hindcast_beats_the_moving_average() {
    let Some(table) = path("cost/prepared_table.csv") else { return };
    let json = Folder::with(&[]).json(&[&table, "--hindcast"]);
    assert_eq!(
        (&json["hindcast"][0]["year"], &json["hindcast"][18]["year"]),
        (&2005.into(), &2023.into())
    );
    let rmse = |forecast| number(&json, &format!("/hindcast_scores/{forecast}/rmse"));
    assert_eq!((rmse("moving_average").round(), rmse("trend").round()), (907.0, 780.0));
    assert!(rmse("forecast") <= 0.88 * rmse("moving_average"));
    assert!(number(&json, "/hindcast_scores/years_within_90") >= 15.0);
}

#[test]
fn a_damaged_year_and_a_discontinued_region_are_reported() {
    let Some(table) = path("cost/nifc_lightning_caused_acres.csv") else { return };
    let (_, warnings) = Folder::with(&[]).result(&[&table]);
    assert!(warnings.contains("038") && warnings.contains("Western Great Basin"), "{warnings}");
}
