//! Tables as people lay them out, settings, and what cannot be used.

use approx::assert_relative_eq;
use serde_json::{Value, json};

use super::run::{Folder, cost, monthly, number, table, two_regions, wobble};

fn total(json: &Value) -> &Value {
    &json["forecast"]["total"]
}

fn terms(json: &Value) -> Vec<&str> {
    let terms = json["equations"][0]["terms"].as_object().expect("terms");
    terms.keys().map(String::as_str).collect()
}

#[test]
fn every_layout_gives_the_same_forecast() {
    let sum = |year| cost(year, 0) + cost(year, 1);
    let long = table("Year,Region,Acres,Cost", |y| {
        format!("north,{y}1,{}\n{y},south,9,{}", cost(y, 0), cost(y, 1))
    });
    let row = |cell: &dyn Fn(i32) -> i32| {
        (1990..2020).map(|year| format!(",{}", cell(year))).collect::<String>()
    };
    let across = format!(
        "Region{}\nnorth{}\nsouth{}\nTotal{}\n",
        row(&|year| year),
        row(&|year| cost(year, 0)),
        row(&|year| cost(year, 1)),
        row(&sum)
    );
    let extras = table("FY,Fires,north,south,National,Budget", |y| {
        format!("{y}0,{},{},{},700", cost(y, 0), cost(y, 1), sum(y))
    });
    let expected = Folder::with(&[("costs.csv", &two_regions())]).json(&["costs.csv"]);
    for text in [long, across, extras] {
        assert_eq!(
            Folder::with(&[("costs.csv", &text)]).json(&["costs.csv"])["forecast"],
            expected["forecast"],
            "{text}"
        );
    }
}

#[test]
fn the_order_of_the_columns_changes_nothing() {
    let swapped = table("year,id,south,north", |year| {
        format!("{},{},{}", year - 1989, cost(year, 1), cost(year, 0))
    });
    let folder = Folder::with(&[("costs.csv", &two_regions()), ("swapped.csv", &swapped)]);
    let bound = |file| number(&folder.json(&[file]), "/forecast/total/q95");
    assert_relative_eq!(bound("swapped.csv"), bound("costs.csv"), max_relative = 1e-9);
}

#[test]
fn a_group_is_forecast_as_the_sum_of_its_members() {
    let summed = table("year,Total", |year| (cost(year, 0) + cost(year, 1)).to_string());
    let folder = Folder::with(&[("costs.csv", &two_regions()), ("summed.csv", &summed)]);
    let grouped = folder.json(&["costs.csv", "--group", "All = North + south"]);
    assert_eq!(total(&grouped), total(&folder.json(&["summed.csv"])));
    assert_eq!(grouped["equations"][0]["response"], "All");
}

#[test]
fn changing_a_cost_leaves_that_hindcast_and_earlier_ones_alone() {
    let hindcasts = |method, factor| {
        let text = table("year,north,south,soi_aug_1", |year| {
            let north = cost(year, 0) * if year == 2015 { factor } else { 1 };
            format!("{north},{},{}", cost(year, 1), wobble(year, 0) + wobble(year, 2))
        });
        let json = Folder::with(&[("costs.csv", &text)]).json(&[
            "costs.csv",
            "--hindcast",
            "--method",
            method,
        ]);
        let mut years = json["hindcast"].as_array().unwrap().clone();
        years.iter_mut().for_each(|year| year["observed"] = Value::Null);
        years
    };
    for method in ["recommended", "published"] {
        let (before, after) = (hindcasts(method, 1), hindcasts(method, -5));
        assert_eq!(before[5]["year"], 2015);
        assert_eq!(before[..6], after[..6]);
        assert_ne!(before[6], after[6]);
    }
}

#[test]
fn districts_are_averaged_with_their_weights() {
    let districts = monthly("date,d1,d2", (2019, 12), |month| {
        format!("{},{}", wobble(month, 0), wobble(month, 1))
    });
    let mean = monthly("date,value", (2019, 12), |month| {
        (0.75 * wobble(month, 0) + 0.25 * wobble(month, 1)).to_string()
    });
    let folder =
        Folder::with(&[("costs.csv", &two_regions()), ("d.csv", &districts), ("mean.csv", &mean)]);
    let slope = |indices: &[&str]| {
        let json = folder
            .json(&[&["costs.csv", "--equation", "north ~ pdsi_jul_sep_2"], indices].concat());
        number(&json, "/equations/0/terms/pdsi_jul_sep_2/estimate")
    };
    let expected = slope(&["--index", "pdsi=mean.csv"]);
    assert_relative_eq!(slope(&["--index", "pdsi=d.csv#d1:3,d2:1"]), expected, max_relative = 1e-9);
    assert_relative_eq!(
        slope(&["--index", "pdsi=d.csv#d1:6", "--index", "pdsi=d.csv#d2:2"]),
        expected,
        max_relative = 1e-9
    );
    folder.refuses(&["costs.csv", "--index", "pdsi=d.csv"], "--index NAME=FILE#SERIES");
    folder.refuses(&["costs.csv", "--index", "pdsi=d.csv#d1:0"], "weight above zero");
}

#[test]
fn each_lead_uses_only_what_is_known_by_then() {
    let nino = monthly("date,nino3", (2020, 3), |month| wobble(month, 0).to_string());
    let prepared = table("year,north,soi_feb_0,soi_aug_1", |y| {
        format!("{},{},{}", cost(y, 0), wobble(y, 1), wobble(y, 2))
    });
    let folder = Folder::with(&[
        ("costs.csv", &two_regions()),
        ("nino.csv", &nino),
        ("prepared.csv", &prepared),
    ]);
    let at = |files: &[&str], lead| folder.json(&[files, &["--lead", lead]].concat());
    let raw = ["costs.csv", "nino.csv"];
    assert_eq!(terms(&at(&raw, "fall")), ["nino3_mar_sep_1", "nino3_oct_feb_1", "year"]);
    assert!(terms(&at(&raw, "spring")).contains(&"nino3_oct_feb_0"));
    let ahead = at(&raw, "year-ahead");
    assert_eq!(
        (terms(&ahead), &ahead["forecast"]["year"]),
        (vec!["nino3_mar_sep_2", "nino3_oct_feb_2", "year"], &json!(2021))
    );
    let supplied = folder.json(&["costs.csv", "--index-forecast", "nino3=nino.csv"]);
    assert_eq!(terms(&supplied), ["nino3_forecast_oct_feb_0", "year"]);

    assert_eq!(terms(&at(&["prepared.csv"], "fall")), ["soi_aug_1", "year"]);
    assert_eq!(terms(&at(&["prepared.csv"], "year-ahead")), ["soi_aug_2", "year"]);
    folder.refuses(&["prepared.csv", "--equation", "north ~ soi_feb_0"], "not yet known");
    let scores = &folder.json(&["costs.csv", "nino.csv", "--method", "published"])["leave_one_out"];
    assert!(
        ["fall", "spring", "moving_average"].iter().all(|name| scores[name]["years"] == 20),
        "{scores}"
    );
}

#[test]
fn costs_and_a_nominal_budget_are_put_into_the_base_years_money() {
    let level = |year: i32| 1.03_f64.powi(year - 2019);
    let nominal = table("year,north", |year| (f64::from(cost(year, 0)) * level(year)).to_string());
    let real = table("year,north", |year| cost(year, 0).to_string());
    let prices =
        monthly("date,level", (2019, 9), |month| (level((month + 3) / 12) * 80.0).to_string());
    let folder =
        Folder::with(&[("nominal.csv", &nominal), ("real.csv", &real), ("prices.csv", &prices)]);
    let deflated =
        |more: &[&str]| folder.json(&[&["nominal.csv", "--deflator", "prices.csv"], more].concat());
    let mean = |json: &Value| number(json, "/forecast/total/mean");
    let expected = mean(&folder.json(&["real.csv"]));
    assert_relative_eq!(mean(&deflated(&[])), expected, max_relative = 1e-9);
    assert_relative_eq!(
        mean(&deflated(&["--base-year", "2009"])),
        expected * level(2009),
        max_relative = 1e-9
    );
    let budget = deflated(&["--for", "2015", "--budget", "400", "--nominal"]);
    assert_relative_eq!(
        number(&budget, "/forecast/budget"),
        400.0 / level(2015),
        max_relative = 1e-9
    );
}

#[test]
fn negative_costs_and_gaps_get_a_result_and_a_warning() {
    let text = table("year,north,south", |year| match year {
        1999 => format!("{},-12", cost(year, 0)),
        2003..=2005 => format!(",{}", cost(year, 1)),
        _ => format!("{},{}", cost(year, 0), cost(year, 1)),
    });
    let folder = Folder::with(&[("costs.csv", &text)]);
    for method in
        [&["--hindcast"][..], &["--method", "published"], &["--logs", "--ar1", "--iterate"]]
    {
        let (json, warnings) = folder.result(&[&["costs.csv"], method].concat());
        assert_relative_eq!(number(&json, "/forecast/total/q50"), 1080.0, max_relative = 0.1);
        assert!(warnings.contains("north has no cost for 2003 to 2005"), "{warnings}");
        assert!(warnings.contains("south has a negative cost for 1999"), "{warnings}");
    }
}

#[test]
fn collinear_predictors_and_too_many_equations_get_a_result_or_a_reason() {
    let twins = table("year,north,x,y", |year| {
        format!("{},{},{}", cost(year, 0), wobble(year, 0), 2.0 * wobble(year, 0))
    });
    let header: String = (0..35).map(|region| format!(",r{region}")).collect();
    let many = table(&format!("year{header}"), |y| {
        (0..35).map(|r| cost(y, r).to_string()).collect::<Vec<_>>().join(",")
    });
    let folder = Folder::with(&[("twins.csv", &twins), ("many.csv", &many)]);
    assert_eq!(terms(&folder.json(&["twins.csv", "--method", "published"])).len(), 3);
    assert!(number(&folder.json(&["twins.csv"]), "/forecast/total/q05") > 0.0);
    folder.refuses(&["twins.csv", "--equation", "north ~ x + y"], "y is collinear");
    assert_relative_eq!(
        number(&folder.json(&["many.csv"]), "/forecast/total/q50"),
        35.0 * 540.0,
        max_relative = 0.05
    );
    folder.refuses(&["many.csv", "--method", "published"], "30 years are too few for 35 equations");
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let folder = Folder::with(&[
        ("costs.csv", &two_regions()),
        ("twice.csv", &(two_regions() + "2001,5,6\n")),
        ("short.csv", "year,north\n2001,5\n2002,7\n2003,6\n"),
        ("undated.csv", "region,cost\nnorth,5\nsouth,7\n"),
        ("units.csv", &two_regions().replace("north,south", "north (millions),south (thousands)")),
        ("late.csv", "date,deflator\n2000-01-01,90\n2001-01-01,92\n2002-01-01,95\n"),
    ]);
    folder.refuses(&["twice.csv"], "row 32 gives “north” a second, different value for 2001");
    folder.refuses(&["short.csv"], "too few years");
    folder.refuses(&["undated.csv"], "no column of years");
    folder.refuses(&["units.csv"], "different units");
    for (flags, phrase) in [
        (["--deflator", "late.csv"], "does not cover fiscal 1990 to 2000"),
        (["--response", "east"], "no column of numbers named “east”"),
        (["--equation", "north = year"], "Write an equation as"),
        (["--equation", "north ~ rain"], "no predictor named “rain”"),
        (["--equation", "east ~ year"], "Choose from north and south"),
        (["--group", "north + south"], "Write a group as"),
        (["--for", "2100"], "from 1991 to 2029"),
        (["--budget", "-1"], "zero or more"),
        (["--budget", "NaN"], "plain number"),
        (["--draws", "0"], "from 1000"),
        (["--fiscal-year-start", "13"], "from 1 to 12"),
        (["--base-year", "2000000000"], "must be from"),
        (["--nominal", "--hindcast"], "needs a price deflator"),
    ] {
        folder.refuses(&[&["costs.csv"], &flags[..]].concat(), phrase);
    }
}
