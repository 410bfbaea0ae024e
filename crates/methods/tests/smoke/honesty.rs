//! Nothing that a forecast is judged on, or could not have known, reaches it.

use fire_outlook_methods::smoke::forecast::{Forecast, Target};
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

#[test]
fn a_seasons_responses_do_not_reach_its_hindcast() {
    let record = Record { months: Months::new(10, 1).unwrap(), ..smoky(1, 1.0) };
    let is_in_season = |period| record.months.season(WEEKLY.date(period)) == Some(2010);
    let changed = Record { response: scrambled(&record.response, is_in_season), ..record.clone() };
    for method in METHODS {
        assert_eq!(hindcast(&record, method, 4, 2010), hindcast(&changed, method, 4, 2010));
        assert_ne!(hindcast(&record, method, 4, 2011), hindcast(&changed, method, 4, 2011));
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
