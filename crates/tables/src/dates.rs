//! Reading dates.
use crate::{Moment, Precision};
pub(crate) fn whole_year(number: f64) -> Option<i32> {
    (number.fract() == 0.0 && (1700.0..=2200.0).contains(&number)).then_some(number as i32)
}
pub(crate) fn year(text: &str) -> Option<i32> {
    whole_year(text.parse().ok()?)
}
pub(crate) fn parse(text: &str) -> Option<Moment> {
    use chrono::{NaiveDate, NaiveDateTime};
    let day = |format| {
        NaiveDate::parse_from_str(text, format).ok().map(|date| Moment::on(date, Precision::Day))
    };
    let time = || {
        NaiveDateTime::parse_from_str(text, "%Y-%m-%dT%H:%MZ")
            .ok()
            .map(|time| Moment { time, precision: Precision::Instant })
    };
    day("%Y-%m-%d")
        .or_else(|| day("%Y%m%d").filter(|_| text.len() == 8))
        .or_else(time)
        .or_else(|| Moment::of_year(year(text)?))
}
