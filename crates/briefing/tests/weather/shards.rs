//! A shard keeps only its own places, and the shards together still give one run's numbers.

use std::fmt::Write;

use serde_json::{Value, json};
use study::File;

use crate::{archive, finish, newest, numbers, refusal, table, whole};

fn text_file(name: &str, text: String) -> File {
    File { name: name.to_owned(), bytes: text.into_bytes() }
}

fn without_rows(file: File, is_dropped: impl Fn(&str) -> bool) -> File {
    let text = String::from_utf8(file.bytes).expect("text");
    text_file(
        &file.name,
        text.lines().filter(|row| !is_dropped(row)).collect::<Vec<_>>().join("\n"),
    )
}

/// The numbers of three shards merged, which must be those of one run. Only the warnings about the
/// files are lost on the way.
fn merged(files: &[File], settings: &[(&str, Value)]) -> Value {
    let shard = |index: u32| {
        let share = [("/settings/shard", json!({ "index": index, "count": 3 }))];
        finish(files.to_vec(), &[settings, &share].concat()).download("shard").expect("a shard")
    };
    let [mut merged, mut alone] =
        [finish((1..=3).map(shard), &[]), finish(files.to_vec(), settings)]
            .map(|session| numbers(&*session));
    (merged["warnings"], alone["warnings"]) = (Value::Null, Value::Null);
    assert!(merged == alone, "the merged shards differ from one run");
    merged
}

#[test]
fn places_may_lack_the_newest_run_or_all_of_its_days() {
    let archive = archive(4);
    let today = format!(",{}T", newest(&archive).date());
    let is_today_at = |row: &str, site: &str| row.starts_with(site) && row.contains(&today);
    merged(&[without_rows(whole(&archive), |row| is_today_at(row, "site0"))], &[]);

    // A download that stopped at the first lead leaves no whole day, so the run before is shown.
    let first_lead = format!("Z,{},", archive.places[0].forecasts.lead_hours()[0]);
    let is_late = |row: &str| is_today_at(row, "site") && !row.contains(&first_lead);
    let found = merged(&[without_rows(whole(&archive), is_late)], &[]);
    assert!(!found["sites"][0]["issued"].as_str().expect("a time").starts_with(&today[1..]));
}

#[test]
fn stations_in_files_of_their_own_find_their_sites() {
    let archive = archive(5);
    let mut files = vec![table("runs.csv", &archive, |_| true, None)];
    for (index, place) in archive.places.iter().enumerate().rev().skip(1) {
        let latitude = place.position.expect("a position").latitude + 0.1;
        let mut text = "station,latitude,longitude,time,wind_ms,vpd_hpa\n".to_owned();
        let [winds, deficits] =
            methods::weather::archive::Element::ALL.map(|element| place.observed.values(element));
        for ((time, wind), deficit) in place.observed.times().iter().zip(winds).zip(deficits) {
            let time = format!("{}T{:02}:00Z", time.date(), time.of_day());
            let _ = writeln!(text, "RAWS {index},{latitude},-110,{time},{wind:.2},{deficit:.2}");
        }
        files.push(text_file(&format!("station-{index}.csv"), text));
    }
    let found = merged(&files, &[]);
    assert!(found["verification"]["hdw"]["by_period"][0]["cases"].as_u64() > Some(200));
}

#[test]
fn a_unit_is_told_from_all_places_and_not_from_a_shards_own() {
    let mut text = "site,init,lead_h,member,wind_ms,temperature,rh\n".to_owned();
    for (site, fahrenheit) in [("alp", 40), ("crag", 45), ("desert", 95), ("peak", 42)] {
        for (lead, member) in (0..48).flat_map(|lead| (0..3).map(move |member| (3 * lead, member)))
        {
            let temperature = fahrenheit + member + lead % 24 / 6;
            let (wind, humidity) = (3 + lead % 5, 20 + lead % 7);
            let _ = writeln!(
                text,
                "{site},2024-08-01T00:00Z,{lead},{member},{wind},{temperature},{humidity}"
            );
        }
    }
    merged(&[text_file("run.csv", text)], &[]);
}

#[test]
fn a_shard_of_a_run_that_is_not_there_names_the_nearest() {
    let archive = archive(3);
    let settings = [
        ("/settings/shard", json!({ "index": 2, "count": 3 })),
        ("/settings/issued", json!("2099-01-01")),
    ];
    let text = refusal(&*finish([whole(&archive)], &settings)).text;
    assert_eq!(text, refusal(&*finish([whole(&archive)], &settings[1..])).text);
}

#[test]
fn shards_that_read_their_files_differently_are_not_merged() {
    let file = whole(&archive(2));
    let shard = |index: u32, more: &[(&str, Value)]| {
        let share = [("/settings/shard", json!({ "index": index, "count": 2 }))];
        finish([file.clone()], &[more, &share].concat()).download("shard").expect("a shard")
    };
    for change in [
        ("/settings/points/box", json!([30, 45, -120, -100])),
        ("/inputs/0/table/missing", json!("3.00")),
    ] {
        let text = refusal(&*finish([shard(1, &[]), shard(2, &[change])], &[])).text;
        assert!(text.contains("shard-2-of-2"), "{text}");
    }
}
