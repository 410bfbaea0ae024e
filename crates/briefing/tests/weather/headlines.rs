//! The headline says what the track record supports, and leads with danger.

use methods::weather::archive::{Archive, Element};
use serde_json::{Value, json};
use words::Locale;

use crate::{archive, briefing, finish, numbers, today, whole};

/// Sets the newest run at every site to its usual level, and to three times that on one site's day.
fn with_newest_run(mut archive: Archive, storm: Option<(usize, usize)>) -> Archive {
    for (site, place) in archive.places.iter_mut().enumerate() {
        let forecasts = &mut place.forecasts;
        let run_count = forecasts.runs().len();
        for lead in 0..forecasts.lead_hours().len() {
            let factor = if storm == Some((site, lead / 3 + 1)) { 3.0 } else { 0.9 };
            for element in Element::ALL {
                let past = (0..run_count).map(|run| forecasts.members(element, run, lead)[0]);
                let usual = past.sum::<f32>() / run_count as f32;
                forecasts.members_mut(element, run_count - 1, lead).fill(factor * usual);
            }
        }
    }
    archive
}

/// A year's shift keeps the seasons and loses the weather.
fn blind(mut archive: Archive) -> Archive {
    for element in Element::ALL {
        archive.places[0].observed.values_mut(element).rotate_left(3 * 365);
    }
    archive
}

fn answer(found: &Value) -> &str {
    found["answer"]["text"].as_str().expect("an answer")
}

#[test]
fn a_dangerous_day_leads_with_its_own_chance_and_track_record() {
    let session = finish([whole(&with_newest_run(archive(3), Some((2, 3))))], &[]);
    let found = numbers(&*session);
    let days = found["daily"].as_array().unwrap();
    let day = days.iter().find(|day| day["site"] == "site2" && day["day"] == 3).unwrap();
    let chance = Locale::ENGLISH.chance(day["chance_above_q90"].as_f64().unwrap());
    assert!(
        answer(&found).starts_with("On Saturday 31 August 2002, the chance of"),
        "{}",
        answer(&found)
    );
    assert!(answer(&found).contains(&format!("at site2 is {chance}")), "{}", answer(&found));
    let record = &found["track_record"];
    assert_eq!([&record["days"], &record["site"]], [&json!([3, 3]), &json!("site2")]);

    let spanish = briefing(&*session, Locale::SPANISH);
    assert!(spanish.answer.contains("sábado 31 de agosto"), "{}", spanish.answer);
    assert_eq!(spanish.figures().next().unwrap().id, "daily-chances");
    assert!(spanish.highlights[0].label.starts_with("Días 1–2"));
}

#[test]
fn among_many_places_the_headline_counts_those_in_danger_and_names_the_worst() {
    let session = finish([whole(&with_newest_run(archive(10), Some((7, 2))))], &[]);
    let shown = briefing(&*session, Locale::ENGLISH);
    assert!(shown.answer.contains("at 1 of 10 places"), "{}", shown.answer);
    assert!(shown.answer.contains("at site7"), "{}", shown.answer);
    assert_eq!(shown.figures().next().unwrap().id, "danger-map");
}

#[test]
fn a_quiet_run_leads_with_its_period_scored_as_a_period() {
    let found = numbers(&*finish([whole(&with_newest_run(archive(1), None))], &[]));
    assert!(answer(&found).starts_with("Days 1–2"), "{}", answer(&found));
    let (record, scores) = (&found["track_record"], &found["verification"]["hdw"]);
    assert_eq!([&record["verdict"], &record["days"]], [&json!("better"), &json!([1, 2])]);
    assert_eq!(record["gain"], scores["terciles"][0]["against_climatology"]["value"]);
    assert_eq!(scores["by_period"][1]["days"], json!([2, 4]));
    assert!(scores["by_period"][1]["against_climatology"]["value"].as_f64().unwrap() > 0.1);
}

#[test]
fn forecasts_with_no_skill_say_that_it_is_too_early_however_alarming_the_run() {
    let file = whole(&with_newest_run(blind(archive(1)), Some((0, 2))));
    for method in ["recommended", "published"] {
        let session = finish([file.clone()], &[("/options/method", json!(method))]);
        let [english, spanish] =
            [Locale::ENGLISH, Locale::SPANISH].map(|locale| briefing(&*session, locale).answer);
        assert!(english.contains("too early to tell") && english.contains("normally"), "{english}");
        assert!(spanish.contains("demasiado pronto"), "{spanish}");
    }
}

#[test]
fn the_answer_is_unchecked_until_a_hindcast_or_a_calibration_brings_a_record() {
    let archive = archive(1);
    let unchecked = numbers(&*finish([whole(&archive)], &[("/options/hindcast", json!(false))]));
    assert!(answer(&unchecked).starts_with("Unchecked. "));
    assert_eq!(unchecked["track_record"]["verdict"], "unchecked");

    let full = finish([whole(&archive)], &[]);
    let files = [today(&archive), full.download("calibration").unwrap()];
    let daily = numbers(&*finish(files, &[("/options/hindcast", json!(false))]));
    assert_eq!(daily["track_record"]["verdict"], "better");
    assert_eq!(answer(&daily), answer(&numbers(&*full)));
}
