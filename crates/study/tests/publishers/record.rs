//! The simulated fires, and their sums by period.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use chrono::{Datelike, NaiveDate};
use methods::numerics::random::stream;
use rand::Rng;

pub const YEARS: RangeInclusive<i32> = 2008..=2019;
pub const PLACES: usize = 3;
/// The fires of each month in a middling year.
const SEASON: [f64; 12] = [1.0, 1.0, 1.0, 1.0, 2.0, 4.0, 9.0, 14.0, 10.0, 4.0, 1.0, 1.0];

/// One fire, or the sum of several.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub date: NaiveDate,
    pub place: usize,
    pub count: f64,
    pub area: f64,
    pub cost: f64,
}

/// Every fire, in order of date. Each month has at least one.
pub fn fires() -> Vec<Row> {
    let mut random = stream(1, "publishers' fires", &[]);
    let mut fires = Vec::new();
    for year in YEARS {
        let severity = random.random_range(0.6..1.6);
        for (month, usual) in (1..).zip(SEASON) {
            for _ in 0..(usual * severity).ceil() as usize {
                let date = NaiveDate::from_ymd_opt(year, month, random.random_range(1..=28));
                let area = f64::from(random.random_range(10..900));
                let cost = area * f64::from(random.random_range(20..400));
                let place = random.random_range(0..PLACES);
                fires.push(Row { date: date.unwrap(), place, count: 1.0, area, cost });
            }
        }
    }
    fires.sort_by_key(|fire| fire.date);
    fires
}

/// The first day of the period that holds a date.
pub type Period = fn(NaiveDate) -> NaiveDate;

pub const YEAR: Period = |date| date.with_ordinal(1).unwrap();
pub const QUARTER: Period = |date| MONTH(date).with_month0(date.month0() / 3 * 3).unwrap();
pub const MONTH: Period = |date| date.with_day(1).unwrap();

/// The sums for each period and place.
pub fn by_place(period: Period) -> Vec<Row> {
    summed(fires().into_iter().map(|fire| Row { date: period(fire.date), ..fire }))
}

/// The sums for each period.
pub fn by(period: Period) -> Vec<Row> {
    summed(by_place(period).into_iter().map(|row| Row { place: 0, ..row }))
}

/// The sums for every day, with or without a fire.
pub fn daily() -> Vec<Row> {
    let first = NaiveDate::from_yo_opt(*YEARS.start(), 1).unwrap();
    let days = first.iter_days().take_while(|date| YEARS.contains(&date.year()));
    let quiet = days.map(|date| Row { date, place: 0, count: 0.0, area: 0.0, cost: 0.0 });
    summed(quiet.chain(by(|date| date)))
}

/// Each row with all that went before it in its year.
pub fn to_date(mut rows: Vec<Row>) -> Vec<Row> {
    for year in rows.chunk_by_mut(|first, second| first.date.year() == second.date.year()) {
        for at in 1..year.len() {
            year[at] = year[at].plus(year[at - 1]);
        }
    }
    rows
}

/// One of the rows' amounts, summed by calendar year.
pub fn yearly(rows: &[Row], amount: fn(&Row) -> f64) -> BTreeMap<i32, f64> {
    let mut sums = BTreeMap::new();
    for row in rows {
        *sums.entry(row.date.year()).or_default() += amount(row);
    }
    sums
}

/// A price index that is 100 in 2015, and rises unevenly from each year to the next.
pub fn price(year: i32) -> f64 {
    let years = f64::from(year - 2015);
    100.0 * (0.03 * years + 0.01 * years.sin()).exp()
}

fn summed(rows: impl Iterator<Item = Row>) -> Vec<Row> {
    let mut sums = BTreeMap::<_, Row>::new();
    for row in rows {
        sums.entry((row.date, row.place)).and_modify(|sum| *sum = sum.plus(row)).or_insert(row);
    }
    sums.into_values().collect()
}

impl Row {
    fn plus(self, other: Self) -> Self {
        let (count, area) = (self.count + other.count, self.area + other.area);
        Self { count, area, cost: self.cost + other.cost, ..self }
    }
}
