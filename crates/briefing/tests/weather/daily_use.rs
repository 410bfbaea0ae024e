//! Saved calibrations, runs with no archive, and shards.

use document::Severity;
use serde_json::json;
use study::File;
use words::Locale;

use crate::{archive, briefing, finish, newest, numbers, refusal, table, today, warns, whole};

fn kept(name: &str, bytes: &[u8]) -> File {
    File { name: name.to_owned(), bytes: bytes.to_vec() }
}

fn kept_calibration() -> File {
    kept("a.firecal", include_bytes!("data/simulated-recommended-1.firecal"))
}

fn edited(file: File, from: &str, to: &str) -> File {
    let text = String::from_utf8(file.bytes).expect("a table");
    File { bytes: text.replace(from, to).into_bytes(), ..file }
}

#[test]
fn a_calibration_and_the_days_run_give_what_the_whole_archive_gives() {
    let archive = archive(2);
    for (method, training) in
        [("recommended", "month"), ("published", "month"), ("published", "operational")]
    {
        let settings =
            [("/options/method", json!(method)), ("/settings/training", json!(training))];
        let full = finish([whole(&archive)], &settings);
        let daily = finish([today(&archive), full.download("calibration").unwrap()], &[]);
        let [full, daily] = [full, daily].map(|session| numbers(&*session));
        assert_eq!(full["outlooks"].as_array().unwrap().len(), 2 * 3 * 2);
        for key in ["method", "training", "outlooks", "daily", "region", "verification"] {
            assert!(full[key] == daily[key], "{method}, {training}: {key}");
        }
    }
}

#[test]
fn the_files_of_version_1_still_open_to_the_same_numbers() {
    let run = || kept("run.csv", include_bytes!("data/simulated-run.csv"));
    let published = kept("b.firecal", include_bytes!("data/simulated-published-1.firecal"));
    let shard = kept("c.fireshard", include_bytes!("data/simulated-1.fireshard"));
    for (files, median) in [
        (vec![kept_calibration(), run()], 65.569),
        (vec![published, run()], 74.831),
        (vec![shard], 65.569),
    ] {
        let found = numbers(&*finish(files, &[]));
        assert_eq!(found["calibrated"], true);
        assert!(
            (found["outlooks"][0]["median"].as_f64().unwrap() - median).abs() < 1e-3,
            "{}",
            found["outlooks"][0]
        );
        assert!(
            found["verification"]["hdw"]["by_day"][0]["against_raw"]["value"].as_f64().unwrap()
                > 0.0
        );
    }
}

#[test]
fn a_calibration_of_version_1_is_saved_again_whole_and_keeps_its_verdict() {
    let run = || kept("run.csv", include_bytes!("data/simulated-run.csv"));
    let shard = kept("c.fireshard", include_bytes!("data/simulated-1.fireshard"));
    let saved = finish([shard], &[]).download("calibration").unwrap();
    assert!(saved.bytes.starts_with(b"FireOutlook calibration 2\n"));
    let [old, new] = [kept_calibration(), saved].map(|file| numbers(&*finish([file, run()], &[])));
    assert!(old["daily"] == new["daily"] && old["verification"] == new["verification"]);
    let first_day = &old["verification"]["hdw"]["by_day"][0];
    assert_eq!(
        [&first_day["verdict"], &first_day["ranges_hold"]],
        [&json!("better"), &json!(true)]
    );
}

#[test]
fn a_damaged_or_newer_calibration_is_refused() {
    let File { name, bytes } = kept_calibration();
    let refused = |bytes: &[u8]| refusal(&*finish([kept(&name, bytes)], &[])).text;
    for position in [14, 25, 28, bytes.len() / 2, bytes.len() - 1] {
        let mut altered = bytes.clone();
        altered[position] ^= 1;
        assert!(refused(&altered).starts_with("a.firecal is damaged"), "altered at {position}");
        assert!(
            refused(&bytes[..position]).starts_with("a.firecal is damaged"),
            "cut at {position}"
        );
    }
    assert!(refused(b"FireOutlook calibration 3\n").contains("newer Fire Outlook (format 3)"));
    assert_eq!(refusal(&*finish([kept_calibration()], &[])).severity, Severity::Incomplete);
}

#[test]
fn a_calibration_serves_only_its_own_place_and_season() {
    let with = |from, to| finish([kept_calibration(), edited(today(&archive(1)), from, to)], &[]);
    let renamed = with("site0,", "ridge,");
    assert_eq!(numbers(&*renamed)["calibrated"], true);
    assert!(warns(&*renamed, "ridge uses the calibration saved for site0"));
    assert!(warns(&*with("site0,38,", "ridge,45,"), "Uncalibrated: ridge"));
    assert!(warns(&*with("2002-08-", "2003-01-"), "does not cover this time of year"));
    assert!(warns(&*with("2002-08-", "2001-08-"), "may already have seen this weather"));
}

#[test]
fn a_run_with_no_archive_is_shown_raw_and_marked() {
    let archive = archive(1);
    let alone = finish([today(&archive)], &[]);
    assert!(
        briefing(&*alone, Locale::ENGLISH)
            .answer
            .starts_with("Uncalibrated. Hot-Dry-Windy index at site0 peaks on")
    );
    assert!(alone.download("calibration").is_none());
    let found = numbers(&*alone);
    assert_eq!((&found["calibrated"], &found["outlooks"]), (&json!(false), &json!([])));
    assert_eq!(found["daily"][0]["members"], found["daily"][0]["raw"]);

    let observed = &archive.places[0].observed;
    let rows = observed.times().iter().filter(|&&time| time < newest(&archive)).map(|&time| {
        let [wind, vpd] = methods::weather::archive::Element::ALL
            .map(|element| observed.at(element, time).unwrap());
        format!("\nsite0,{}Z,{wind},{vpd}", time.time())
    });
    let text = rows.fold("site,time,wind_ms,vpd_hpa".to_owned(), |text, row| text + &row);
    let with_climate = finish([today(&archive), kept("station.csv", text.as_bytes())], &[]);
    assert_eq!(numbers(&*with_climate)["outlooks"][0]["calibrated"], false);
    let briefing = briefing(&*with_climate, Locale::ENGLISH);
    assert!(briefing.answer.starts_with("Uncalibrated. Days 1–2"), "{}", briefing.answer);
    let mut forecasts = briefing.figures().filter(|figure| figure.id != "climatology");
    assert!(forecasts.all(|figure| figure.title.ends_with("(uncalibrated)")));
}

#[test]
fn shards_merge_to_exactly_one_run_and_to_nothing_else() {
    let archive = archive(3);
    let shard = |file: File, index: u32| {
        let settings = [("/settings/shard", json!({"index": index, "count": 4}))];
        let session = finish([file], &settings);
        briefing(&*session, Locale::SPANISH);
        session.download("shard").unwrap()
    };
    let shards = [3, 1, 4, 2].map(|index| shard(whole(&archive), index));
    let [one, merged] = [finish([whole(&archive)], &[]), finish(shards.clone(), &[])];
    assert!(numbers(&*one) == numbers(&*merged));
    assert!(one.download("calibration") == merged.download("calibration"));

    let missing = refusal(&*finish(shards[..3].to_vec(), &[]));
    assert_eq!(missing.severity, Severity::Incomplete);
    assert!(missing.text.ends_with("beginning with: 2."), "{}", missing.text);
    let other_data = table(
        "archive.csv",
        &archive,
        |run| run.0 % 5 != 0 || run == newest(&archive),
        Some(newest(&archive)),
    );
    let mixed = shards[..3].iter().cloned().chain([shard(other_data, 2)]);
    assert!(
        refusal(&*finish(mixed, &[])).text.starts_with("shard-2-of-4.fireshard does not belong")
    );
}
