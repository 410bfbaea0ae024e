//! Values that stand for a whole day belong to that day, whatever hour they are stamped with.
//!
//! Read as an instant, 00 UTC on 2 August is the afternoon of 1 August in California.

use methods::weather::archive::Position;
use rustc_hash::FxHashMap;
use tables::names::{mentions, words};

use super::{DAY_MINUTES, DEGREES_PER_HOUR, minutes};
use crate::weather::intake::columns::Column;
use crate::weather::intake::draft::Draft;
use crate::weather::intake::store::{Minute, PlaceValues, Slot};
use crate::weather::intake::{CheckNotice, DetailedNotice, Format, Notice, Role};

/// The hour by the sun at which fire weather is usually at its worst.
const AFTERNOON_SOLAR_HOUR: f64 = 14.0;
/// Every ensemble has values at multiples of this many hours of UTC.
const COMMON_STEP_HOURS: f64 = 6.0;
/// The midday of a place whose longitude is not known, as the outlook takes it.
const UNPLACED_HOUR_UTC: f64 = 18.0;
/// It takes a few values to show that they come once a day.
const FEWEST_DAYS: usize = 3;

/// Whether the name of a file or a variable says that its values are daily.
pub fn is_called_daily(name: &str) -> bool {
    mentions(name, &["daily", "diario", "diaria", "diarios", "quotidien", "giornaliero"])
}

/// The indices of the places whose values are daily. Each is left stamped with its day's start.
pub fn recognise(draft: &mut Draft) -> Vec<usize> {
    let is_marked = draft.is_daily || draft.reading.notices.contains(&Notice::NoClock);
    let places = if is_marked { (0..draft.store.places.len()).collect() } else { find_days(draft) };
    if !places.is_empty() {
        draft
            .reading
            .notices
            .retain(|notice| !matches!(notice, Notice::NoClock | Notice::LocalTime));
        let extremes = draft.columns.iter().filter(|column| is_extreme(column));
        let extremes = extremes.map(|column| column.name.clone()).collect();
        draft.detailed_notice(DetailedNotice::Check(CheckNotice::Daily { extremes }));
    }
    places
}

/// Sets each day's values at the hour of the forecasts that is nearest to its afternoon.
pub fn move_to_afternoon(place: &mut PlaceValues, position: Option<Position>) {
    let east_hours = position.map(|position| position.longitude / DEGREES_PER_HOUR);
    let hour_utc = east_hours.map_or(UNPLACED_HOUR_UTC, |east_hours| {
        ((AFTERNOON_SOLAR_HOUR - east_hours) / COMMON_STEP_HOURS).round() * COMMON_STEP_HOURS
    });
    retime(place, |start_minutes| {
        // A day that does not start at 00 UTC has the date of its middle, by the sun.
        let middle_hours = f64::from(start_minutes) / 60.0 + 12.0 + east_hours.unwrap_or(0.0);
        (middle_hours / 24.0).floor() * 24.0 + hour_utc
    });
}

/// Finds the places of a table that have one row for each day, stamped with some time of day.
fn find_days(draft: &mut Draft) -> Vec<usize> {
    let offset_minutes = draft.reading.utc_offset_hours.map(|hours| (hours * 60.0).round() as i32);
    // Runs and soundings often do come once a day, for one instant.
    let is_record = !draft.store.has_forecasts() && !draft.reading.has_levels;
    let is_summary = |column: &Column| {
        is_extreme(column) || (column.is_weather() && column.meaning.is_statistic)
    };
    // Beside a column of leads, "daily" tells how often the runs come.
    let has_leads = draft.columns.iter().any(|column| column.role() == Role::Lead);
    let is_named_so = (is_called_daily(draft.name) && !has_leads)
        || (is_record && draft.columns.iter().any(is_summary));
    // Other formats say for themselves whether they are daily.
    let is_table = draft.reading.table.is_some();

    let (mut daily, mut is_in_doubt) = (Vec::new(), false);
    for (index, place) in draft.store.places.iter_mut().enumerate() {
        let Some(minute_utc) = once_a_day_at(place) else { continue };
        // Spreadsheets write midnight after a date.
        let has_bare_dates =
            offset_minutes.is_some_and(|offset| (minute_utc + offset) % DAY_MINUTES == 0);
        if is_table && (is_named_so || (is_record && has_bare_dates)) {
            // Zones that were written with the times are lost, but 00 and 12 UTC are meant as UTC.
            let is_utc = minute_utc % (DAY_MINUTES / 2) == 0;
            retime(place, |minutes| {
                day_start_hours(minutes, offset_minutes.or(is_utc.then_some(0)))
            });
            daily.push(index);
        } else {
            is_in_doubt |= is_record && minute_utc == 0;
        }
    }
    // Only for these can the user settle it, by the file's name.
    if is_in_doubt && (is_table || draft.reading.format == Format::NetCdf) {
        draft.detailed_notice(DetailedNotice::Check(CheckNotice::OnceADay));
    }
    daily
}

/// When the day that a time stands for starts, if its clock is so far ahead of UTC.
fn day_start_hours(minutes: i32, offset_minutes: Option<i32>) -> f64 {
    /// Puts the day's middle a little after its stamp, so that a local midnight is in its own day.
    const UNKNOWN_CLOCK_HOURS: f64 = 9.0;
    match offset_minutes {
        Some(offset) => f64::from((minutes + offset).div_euclid(DAY_MINUTES)) * 24.0,
        None => f64::from(minutes) / 60.0 - UNKNOWN_CLOCK_HOURS,
    }
}

/// The minute of the UTC day at which all of a place's values hold, if there is one.
fn once_a_day_at(place: &PlaceValues) -> Option<i32> {
    let mut times: Vec<i32> = Vec::new();
    for time in place.slots.keys().copied().map(minutes) {
        // Summer time moves a local hour by one hour of UTC.
        let apart = (time - times.first().unwrap_or(&time)).rem_euclid(DAY_MINUTES);
        if ![0, 60, DAY_MINUTES - 60].contains(&apart) {
            return None;
        }
        times.push(time);
    }
    times.sort_unstable();
    times.dedup();
    let has_one_a_day = times.windows(2).all(|pair| pair[1] - pair[0] >= DAY_MINUTES - 60);
    (times.len() >= FEWEST_DAYS && has_one_a_day).then(|| times[0].rem_euclid(DAY_MINUTES))
}

/// Moves a place's values from each minute since 1970 to some hour since 1970.
fn retime(place: &mut PlaceValues, hours_for: impl Fn(i32) -> f64) {
    let moved = |slot: Slot| {
        let valid = Minute::ORIGIN.after_hours(hours_for(minutes(slot)));
        Slot { valid: valid.unwrap_or(slot.valid), ..slot }
    };
    // A file may hold daily observations beside six-hourly runs, which would collide if moved.
    for has_run in [false, true] {
        let is_own = |slot: &Slot| slot.issued.is_some() == has_run;
        let own = place.slots.iter().filter(|(slot, _)| is_own(slot));
        let days: FxHashMap<Slot, u32> =
            own.clone().map(|(&slot, &index)| (moved(slot), index)).collect();
        if days.len() == own.count() {
            place.slots.retain(|slot, _| !is_own(slot));
            place.slots.extend(days);
        }
    }
}

/// Whether a column is named as a highest or a lowest value: `wind_max`, `tasmax`, `minimum_rh`.
fn is_extreme(column: &Column) -> bool {
    let is_mark = |word: &String| {
        ["max", "min"]
            .iter()
            .any(|mark| word.ends_with(mark) || word.starts_with(&format!("{mark}im")))
    };
    column.is_weather() && words(&column.name).iter().any(is_mark)
}
