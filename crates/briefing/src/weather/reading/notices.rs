//! What was assumed or set aside, in words.

use study::weather::intake::{Holds, Notice};
use words::{Words, say};

use super::labels;
use crate::reading::first_few;

pub fn say(notice: &Notice, words: &Words) -> String {
    match notice {
        Notice::UnitAssumed { column, unit } => {
            say!(
                words,
                "weather-files-unit-assumed",
                column = column,
                unit = labels::spelling(unit)
            )
        }
        Notice::Impossible { column, count, value, place, time } => {
            let time = labels::time(*time);
            let when = if place.is_empty() { time } else { format!("{place}, {time}") };
            let value = words.significant(*value, 5);
            say!(
                words,
                "weather-files-impossible",
                column = column,
                count = *count,
                value = value,
                when = when
            )
        }
        Notice::NotNumbers { column, row, text } => {
            say!(words, "weather-files-not-numbers", column = column, row = *row, text = text)
        }
        Notice::RowsUnplaced { count, first_row } => {
            say!(words, "weather-files-unplaced", count = *count, row = *first_row)
        }
        Notice::ForecastRows { count } => {
            say!(words, "weather-files-forecast-rows", count = *count)
        }
        Notice::Repeats { count, first_row: Some(row) } => {
            say!(words, "weather-files-repeats-from", count = *count, row = *row)
        }
        Notice::Repeats { count, first_row: None } => {
            say!(words, "weather-files-repeats", count = *count)
        }
        Notice::IssueAssumed { issued } => {
            say!(words, "weather-files-issue-assumed", time = labels::time(*issued))
        }
        Notice::TimeAssumed { column } => {
            say!(words, "weather-files-time-assumed", column = column)
        }
        Notice::HoldsAssumed { column, holds: Holds::Forecasts } => {
            say!(words, "weather-files-control-assumed", column = column)
        }
        Notice::HoldsAssumed { column, holds: Holds::Observations } => {
            say!(words, "weather-files-observed-assumed", column = column)
        }
        Notice::Disagrees { count } => say!(words, "weather-files-disagrees", count = *count),
        Notice::LocalTime => say!(words, "weather-files-local-time"),
        Notice::NoClock => say!(words, "weather-files-no-clock"),
        Notice::PressureAssumed => say!(words, "weather-files-pressure-assumed"),
        Notice::GroundAssumed => say!(words, "weather-files-ground-assumed"),
        Notice::MixedDepth => say!(words, "weather-files-mixed-depth"),
        Notice::SameSite { site } => say!(words, "weather-files-same-site", site = site),
        Notice::Paired { count, site, station, distance_km } => say!(
            words,
            "weather-files-paired",
            count = *count,
            site = site,
            station = station,
            distance = words.significant(*distance_km, 2),
        ),
        Notice::Unmatched { stations } => {
            say!(words, "weather-files-unmatched", stations = first_few(stations, words))
        }
    }
}
