//! The track record of the outlook for a season's mean.

use fire_outlook_methods::smoke::forecast::{Replay, SeasonRecord, Target, first_skilful};
use fire_outlook_methods::smoke::{Method, Record};
use fire_outlook_methods::verification::Verdict;

use crate::records::{WEEKLY, date, planted, rewritten, smoky};

pub fn replayed(record: &Record, method: Method, replay: &Replay) -> Vec<SeasonRecord> {
    let leads = replay.leads(record).into_iter();
    let forecasts: Vec<_> = leads.flat_map(|lead| replay.forecasts(record, method, lead)).collect();
    replay.records(record, &forecasts)
}

fn target(record: &Record, month: u32, day: u32) -> Target {
    Target::after(record, record.calendar.known_on(date(2019, month, day))).expect("a season")
}

fn from(record: &Record, month: u32, day: u32) -> SeasonRecord {
    let replay = Replay::of(record, &target(record, month, day));
    replayed(record, Method::Recommended, &replay).remove(0)
}

#[test]
fn each_earlier_season_is_scored_by_its_own_mean() {
    let record = smoky(1, 1.0).monthly();
    let outlooks = from(&record, 10, 31).outlooks;
    assert!(outlooks.iter().map(|past| past.season).eq(2001..=2018));
    for past in outlooks {
        let months = record.observations().filter(|seen| seen.season == past.season);
        let mean = months.map(|seen| seen.value).sum::<f64>() / 4.0;
        approx::assert_relative_eq!(past.observed, mean, max_relative = 1e-12);
        assert_eq!(past.outlook.observed_periods, 2);
    }
}

#[test]
fn a_late_response_is_as_late_in_every_past_season() {
    let mut record = smoky(1, 1.0).keeping(|index| index == 0);
    let end = WEEKLY.period(date(2019, 8, 1));
    let until_end = |period, value| if period < end { value } else { f64::NAN };
    record.response = rewritten(&record.response, until_end);
    let outlooks = from(&record, 12, 4).outlooks;
    assert!(outlooks.len() > 12 && outlooks.iter().all(|past| past.outlook.observed_periods == 0));
}

#[test]
fn without_a_signal_the_outlook_knows_only_once_the_season_is_under_way() {
    let record = planted(1, 1.0, |_| 0.0).monthly();
    let replay = Replay::later(&record, &target(&record, 1, 31));
    let records = replayed(&record, Method::Recommended, &replay);
    let first = first_skilful(&records).unwrap();
    assert!(record.calendar.date(first.issue) >= date(2019, 9, 1));
}

/// The shares of simulated records that are called better, and whose ranges are said to fail.
fn shares(runs: u32, record: impl Fn(u64) -> Record, month: u32) -> [f64; 2] {
    let (mut better, mut failing) = (0, 0);
    for seed in 0..runs {
        let found = from(&record(seed.into()).monthly(), month, 30).track_record;
        better += u32::from(found.verdict() == Verdict::Better);
        failing += u32::from(found.ranges_hold() == Some(false));
    }
    [better, failing].map(|count| f64::from(count) / f64::from(runs))
}

fn assert_luck_is_told_from_skill(runs: u32) {
    let [lucky, failing] = shares(runs, |seed| smoky(seed, 0.0), 4);
    let [skilful, _] = shares(runs, |seed| smoky(seed, 1.0), 11);
    println!("better: {lucky} by luck, {skilful} with skill; ranges fail: {failing}");
    assert!(lucky <= 0.07 && failing <= 0.07 && skilful >= 0.8);
}

#[test]
fn luck_is_told_from_skill() {
    assert_luck_is_told_from_skill(30);
}

#[test]
#[ignore = "takes a minute"]
fn luck_is_told_from_skill_in_many_records() {
    assert_luck_is_told_from_skill(200);
}
