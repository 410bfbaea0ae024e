//! The numbers, and the settings that change them.

use chrono::Datelike;
use methods::weather::archive::Element;
use serde_json::{Value, json};

use crate::{archive, finish, newest, numbers, refusal, table, warns, whole};

fn values(array: &Value) -> Vec<f64> {
    array.as_array().expect("an array").iter().filter_map(Value::as_f64).collect()
}

#[test]
fn the_json_has_the_keys_that_scripts_rely_on() {
    let archive = archive(1);
    for (method, member_count) in [("recommended", 99), ("published", 5)] {
        let found = numbers(&*finish([whole(&archive)], &[("/options/method", json!(method))]));
        for outlook in found["outlooks"].as_array().unwrap() {
            let total: f64 =
                ["above", "normal", "below"].map(|key| outlook[key].as_f64().unwrap()).iter().sum();
            assert!((total - 1.0).abs() < 1e-12 && outlook["category"].is_string(), "{outlook}");
        }
        let (outlook, case) = (&found["outlooks"][0], &found["hindcast"][0]);
        assert_eq!(
            [&outlook["site"], &outlook["variable"], &outlook["days"]],
            [&json!("site0"), &json!("hdw"), &json!([1, 2])]
        );
        let first_run = archive.places[0].forecasts.runs()[0].date();
        assert_eq!(
            [&case["site"], &case["issued"], &case["day"]],
            [&json!("site0"), &json!(first_run), &json!(1)]
        );
        assert!(case["observed"].is_f64());
        assert_eq!(
            ["members", "raw", "climatology"].map(|key| values(&case[key]).len()),
            [member_count, 5, 5]
        );
    }
    assert!(
        numbers(&*finish([whole(&archive)], &[("/options/hindcast", json!(false))]))
            .get("hindcast")
            .is_none()
    );
}

#[test]
fn an_outlook_does_not_see_the_weather_that_it_forecasts() {
    let calm = archive(1);
    let issued = calm.places[0].forecasts.runs()[70];
    let mut stormy = calm.clone();
    let observed = &mut stormy.places[0].observed;
    let first_after = observed.times().partition_point(|&time| time <= issued);
    observed.values_mut(Element::Wind)[first_after..].iter_mut().for_each(|wind| *wind += 5.0);
    for training in ["month", "operational"] {
        for method in ["recommended", "published"] {
            let settings = [
                ("/settings/issued", json!(issued.date())),
                ("/settings/training", json!(training)),
                ("/options/method", json!(method)),
                ("/options/hindcast", json!(false)),
            ];
            let [calm, stormy] = [&calm, &stormy].map(|archive| {
                numbers(&*finish([whole(archive)], &settings))["outlooks"][0].take()
            });
            assert_eq!(
                [&calm["median"], &calm["terciles"]],
                [&stormy["median"], &stormy["terciles"]]
            );
            assert!(calm["observed"].as_f64() < stormy["observed"].as_f64());
        }
    }
}

#[test]
fn the_region_is_the_mean_of_its_places_member_by_member() {
    let file = whole(&archive(3));
    for setting in [
        ("/settings/region", json!(["site1", "site2"])),
        ("/settings/region_bounds", json!([38.5, 41, -111, -109])),
    ] {
        let found =
            numbers(&*finish([file.clone()], &[setting, ("/options/hindcast", json!(false))]));
        let first_day = |site: &str| {
            values(
                &found["daily"].as_array().unwrap().iter().find(|day| day["site"] == site).unwrap()
                    ["members"],
            )
        };
        let region = values(&found["region"]["daily"][0]["members"]);
        assert_eq!(region.len(), 99);
        for ((a, b), mean) in first_day("site1").into_iter().zip(first_day("site2")).zip(region) {
            assert!((a.midpoint(b) - mean).abs() < 1e-3);
        }
    }
}

#[test]
fn a_single_year_is_calibrated_and_said_to_have_no_track_record() {
    let archive = archive(1);
    let file = table("2002.csv", &archive, |run| run.date().year() == 2002, Some(newest(&archive)));
    let session = finish(
        [file],
        &[("/options/method", json!("published")), ("/settings/extra_period", json!([8, 14]))],
    );
    let found = numbers(&*session);
    assert_eq!((&found["calibrated"], &found["hindcast"]), (&json!(true), &json!([])));
    for warning in [
        "learned from the run’s own year",
        "widened to neighbouring months",
        "too short for days 8–14",
    ] {
        assert!(warns(&*session, warning), "{warning}");
    }
    let record = crate::briefing(&*session, words::Locale::ENGLISH).track_record.unwrap();
    assert!(record.sentence.starts_with("There is no track record yet"));
}

#[test]
fn a_silly_setting_gets_a_reason() {
    let file = crate::today(&archive(2));
    for (path, value, reason) in [
        ("/settings/issued", json!("tomorrow"), "Write the issue date as"),
        (
            "/settings/issued",
            json!("1999-01-01"),
            "No run was issued on 1999-01-01. The nearest is that of 2002-08-",
        ),
        ("/settings/periods", json!([[0, 3]]), "A period is"),
        ("/settings/periods", json!([[5, 3]]), "A period is"),
        ("/settings/extra_period", json!([1, 1e9]), "“Your own period” must be from 1 to 46"),
        ("/settings/extra_period", json!([2, 2.5]), "A period is"),
        ("/settings/extra_period", json!([3]), "A period is"),
        ("/settings/region", json!(["Atlantis"]), "The region names “Atlantis”"),
        ("/settings/region_bounds", json!([42, 32, 0, 1]), "The region needs four edges"),
        ("/settings/midday_utc", json!(25), "“Midday (hour UTC)” must be from 0 to 24"),
        ("/settings/shard", json!({"index": 0, "count": 0}), "A shard’s number"),
        ("/options/bootstrap", json!(u32::MAX), "Use at most 10,000"),
    ] {
        let text = refusal(&*finish([file.clone()], &[(path, value)])).text;
        assert!(text.starts_with(reason), "{path}: {text}");
    }
}
