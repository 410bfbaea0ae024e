//! Nothing that a forecast is judged on, or could not have known, reaches it.

use fire_outlook_methods::smoke::forecast::{Forecast, Replay, Target};
use fire_outlook_methods::smoke::hindcast::{Hindcast, Point};
use fire_outlook_methods::smoke::published::{Grid, Penalty, Tuning};
use fire_outlook_methods::smoke::{Method, Months, Period, Record, Timeline};

use crate::records::{WEEKLY, date, rewritten, smoky};

const METHODS: [Method; 2] = [
    Method::Recommended,
    Method::Published(Tuning { penalty: Penalty::Mcp, gamma: 0.0 }, Grid::Coarse),
];

/// A season's hindcast, without what was observed.
fn hindcast(record: &Record, method: Method, lead: u32, season: i32) -> Vec<Point> {
    let fold = Hindcast::new(record, method, lead).season_with_ranges(season).expect("a hindcast");
    fold.points.into_iter().map(|point| Point { observed: 0.0, ..point }).collect()
}

fn scrambled(timeline: &Timeline, is_changed: impl Fn(Period) -> bool) -> Timeline {
    rewritten(timeline, |period, value| if is_changed(period) { 40.0 - 7.0 * value } else { value })
}

fn with_indices_changed_after(record: &Record, issue: Period) -> Record {
    let changed = record.indices.iter().map(|index| scrambled(index, |period| period > issue));
    Record { indices: changed.collect(), ..record.clone() }
}

fn with_all_changed(record: &Record, is_changed: impl Fn(Period) -> bool) -> Record {
    let indices = record.indices.iter().map(|index| scrambled(index, &is_changed)).collect();
    Record { response: scrambled(&record.response, &is_changed), indices, ..record.clone() }
}

#[test]
fn a_seasons_responses_do_not_reach_its_published_hindcast() {
    let record = Record { months: Months::new(10, 1).unwrap(), ..smoky(1, 1.0) };
    let is_in_season = |period| record.months.season(WEEKLY.date(period)) == Some(2010);
    let changed = Record { response: scrambled(&record.response, is_in_season), ..record.clone() };
    let [_, method] = METHODS;
    assert_eq!(hindcast(&record, method, 4, 2010), hindcast(&changed, method, 4, 2010));
    assert_ne!(hindcast(&record, method, 4, 2011), hindcast(&changed, method, 4, 2011));
}

/// Everything changes from a week's issue date until well after its season, in every series.
#[test]
fn later_weeks_do_not_reach_a_recommended_hindcast() {
    let record = Record { months: Months::new(10, 1).unwrap(), ..smoky(1, 1.0) };
    let end = WEEKLY.period(date(2011, 5, 25));
    for (lead, week) in [(1, date(2010, 11, 17)), (4, date(2010, 10, 6)), (25, date(2010, 12, 1))] {
        let issue = WEEKLY.period(week) - lead as Period;
        let changed = with_all_changed(&record, |period| period > issue && period <= end);
        let [before, after] =
            [&record, &changed].map(|record| hindcast(record, Method::Recommended, lead, 2010));
        let known = before.partition_point(|point| point.date <= week);
        assert_eq!(before[..known], after[..known], "lead {lead}");
        assert_ne!(before[known], after[known], "lead {lead}");
    }
}

#[test]
fn later_weeks_do_not_reach_the_replayed_outlook_for_a_season() {
    let record = smoky(4, 1.0);
    let target = Target::after(&record, WEEKLY.period(date(2019, 11, 20))).unwrap();
    let of_2010 = |record: &Record, method| {
        let replay = Replay::of(record, &target);
        let found = crate::season::replayed(record, method, &replay).remove(0);
        found.outlooks.into_iter().find(|past| past.season == 2010).unwrap()
    };
    let later = WEEKLY.period(date(2010, 11, 24))..WEEKLY.period(date(2011, 1, 1));
    let response = scrambled(&record.response, |period| later.contains(&period));
    let changed = Record { response, ..record.clone() };
    for method in METHODS {
        let (before, after) = (of_2010(&record, method), of_2010(&changed, method));
        assert_eq!(before.outlook, after.outlook);
        assert_ne!(before.observed, after.observed);
    }
}

#[test]
fn nothing_after_the_issue_date_reaches_a_forecast() {
    let record = smoky(2, 1.0);
    let issue = WEEKLY.period(date(2015, 8, 5));
    let target = Target::after(&record, issue).unwrap();
    let mut later = with_indices_changed_after(&record, issue);
    later.response = scrambled(&record.response, |period| period > issue);
    let sooner = with_indices_changed_after(&record, issue - 1);
    for method in METHODS {
        for period in [target.periods[0], target.periods[12]] {
            let forecast = |record| Forecast::new(record, method, &target, period).unwrap();
            assert_eq!(forecast(&record), forecast(&later));
        }
    }
    let first = |record| Forecast::new(record, Method::Recommended, &target, target.periods[0]);
    assert_ne!(first(&record), first(&sooner));
}

#[test]
fn indices_after_the_issue_date_do_not_reach_the_last_seasons_hindcast() {
    let (record, lead) = (smoky(3, 1.0), 13);
    let week = date(2019, 10, 16);
    let changed = with_indices_changed_after(&record, WEEKLY.period(week) - lead as Period);
    for method in METHODS {
        let [before, after] =
            [&record, &changed].map(|record| hindcast(record, method, lead, 2019));
        let known = before.partition_point(|point| point.date <= week);
        assert_eq!(before[..known], after[..known]);
        assert_ne!(before[known..], after[known..]);
    }
}
