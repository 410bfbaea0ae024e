//! A list with one row for each detection or fire, counted and summed by week or month.

use std::collections::BTreeSet;

use chrono::{Datelike, NaiveDate, Weekday};
use methods::smoke::{Calendar, amounts};
use tables::{Column, Dated, Kind, Series, SeriesFile, Step};

use super::notice::Notice;
use super::{InputSettings, Settings};
use crate::roles::vocabulary::{
    CODE, CONCENTRATION, DETECTIONS, LATITUDE, LONGITUDE, NAME, ONE_FIRE, RADIATIVE_POWER,
};
use crate::roles::{ColumnRole, Decision, Label, Profile, Survey};

/// The name of the series that counts the rows.
const COUNT: &str = "count";

/// Whether the rows are single fires: each has a place, a name or a number of its own.
pub(super) fn names_single_fires(dated: &Dated) -> bool {
    let survey = Survey::new(dated.table());
    let varies = |profile: &Profile| 2 * profile.texts().len() > profile.cells.len();
    let with = |term| {
        survey.profiles.iter().filter(move |profile| Label::heading(&profile.heading).says(term))
    };
    let has_places = with(LATITUDE).next().is_some() && with(LONGITUDE).next().is_some();
    let has_own_places = with(LATITUDE).zip(with(LONGITUDE)).any(|(latitudes, longitudes)| {
        let point =
            |&(row, _): &(usize, _)| [latitudes, longitudes].map(|each| each.column.identity(row));
        2 * BTreeSet::from_iter(latitudes.cells.iter().map(point)).len() > latitudes.cells.len()
    });
    let has_own_names = with(ONE_FIRE)
        .any(|profile| Label::heading(&profile.heading).says_any(&[NAME, CODE]) && varies(profile));
    let is_of_detections = has_places && has_radiative_power(&survey);
    (has_own_places || has_own_names || is_of_detections) && could_be_list(dated)
}

/// Whether a column holds what a satellite measures of each fire that it sees.
fn has_radiative_power(survey: &Survey) -> bool {
    survey.profiles.iter().any(|profile| RADIATIVE_POWER.occurs_in(&profile.heading))
}

/// Whether the dates are of single days or repeat, and nothing is measured that cannot be summed.
pub(super) fn could_be_list(dated: &Dated) -> bool {
    let table = dated.table();
    let is_concentration = |&column: &usize| CONCENTRATION.occurs_in(table.columns[column].name());
    if dated.is_wide() || dated.value_columns().iter().any(is_concentration) {
        return false;
    }
    let dates: Vec<NaiveDate> = table.data_rows().filter_map(|row| dated.date(row)).collect();
    let are_years = dates.iter().all(|date| date.ordinal() == 1);
    let repeat = dates.iter().collect::<BTreeSet<_>>().len() < dates.len();
    !are_years && (repeat || own_calendar(&dates).is_none())
}

/// The calendar of dates that already stand for months or weeks.
pub(super) fn own_calendar(dates: &[NaiveDate]) -> Option<Calendar> {
    let weekday = dates.first()?.weekday();
    if dates.iter().all(|date| date.day() == 1) {
        return Some(Calendar::Monthly);
    }
    dates.iter().all(|date| date.weekday() == weekday).then_some(Calendar::Weekly(weekday))
}

/// The list's series, with the one to forecast first: its burned area if it has one, or its count.
pub(super) fn series(
    dated: &Dated,
    input: &InputSettings,
    settings: &Settings,
    notices: &mut Vec<Notice>,
) -> SeriesFile {
    let table = dated.table();
    let survey = Survey::new(table);
    let rows = dated_rows(dated, &survey);
    let dates: Vec<NaiveDate> = rows.iter().map(|&(date, _)| date).collect();
    let own = own_calendar(&dates);
    let calendar = match own {
        _ if settings.monthly => Calendar::Monthly,
        own => own.unwrap_or(Calendar::Weekly(Weekday::Wed)),
    };
    let ones: Vec<_> = dates.iter().map(|&date| (date, 1.0)).collect();
    let is_unfinished =
        own.is_none() && !settings.keep_unfinished && amounts::stops_early(calendar, &ones);
    let unfinished = dates.last().map(|&last| calendar.period(last)).filter(|_| is_unfinished);
    notices.extend(unfinished.map(|period| Notice::Unfinished(calendar.date(period))));
    let undated = table.data_rows().count() - rows.len();
    notices.extend((undated > 0).then_some(Notice::Undated(undated)));

    let series = |name: &str, mut points: Vec<(NaiveDate, f64)>| {
        points.retain(|&(date, _)| Some(calendar.period(date)) != unfinished);
        let step = if calendar == Calendar::Monthly { Step::Month } else { Step::Week };
        Series { name: name.to_owned(), step, points: amounts::totals(calendar, &points) }
    };
    let sum = |column: &Column| {
        let points = rows.iter().filter_map(|&(date, row)| Some((date, column.number(row)?)));
        series(column.name(), points.collect())
    };
    let area = match survey.decide(ColumnRole::BurnedArea, &[]) {
        // The area beside a satellite's detection is that of its pixel.
        Decision::Sure(place) if !has_radiative_power(&survey) => Some(place),
        _ => None,
    };
    let areas = survey.scores(ColumnRole::BurnedArea);
    let wanted = input.response.as_deref().and_then(|name| table.find(name));
    let is_offered = |&place: &usize| {
        let column = &table.columns[place];
        let adds_up = areas[place] > Some(1) || DETECTIONS.occurs_in(column.name());
        column.kind() == Kind::Number && Some(place) != area && (adds_up || Some(place) == wanted)
    };
    let is_taken = table.columns.iter().any(|column| column.name() == COUNT);
    let mut all = Vec::from_iter(area.map(|place| sum(&table.columns[place])));
    all.push(series(if is_taken { "rows" } else { COUNT }, ones));
    all.extend((0..table.columns.len()).filter(is_offered).map(|place| sum(&table.columns[place])));
    all.retain(|series| !series.points.is_empty());
    let mut summary = table.summary.clone();
    summary.years =
        dates.first().zip(dates.last()).map(|(first, last)| (first.year(), last.year()));
    SeriesFile { series: all, summary, ..SeriesFile::default() }
}

/// The rows in order of date. Of several dates, that of the fire's start is wanted.
fn dated_rows(dated: &Dated, survey: &Survey) -> Vec<(NaiveDate, usize)> {
    let table = dated.table();
    let by = |date: &dyn Fn(usize) -> Option<NaiveDate>| {
        let mut rows: Vec<_> =
            table.data_rows().filter_map(|row| Some((date(row)?, row))).collect();
        rows.sort_unstable();
        rows
    };
    let days = |rows: &[(NaiveDate, usize)]| rows.chunk_by(|a, b| a.0 == b.0).count();
    let usual = by(&|row| dated.date(row));
    let Decision::Sure(place) = survey.decide(ColumnRole::Date, &[]) else {
        return usual;
    };
    let named = by(&|row| Some(table.columns[place].date(row)?.date()));
    if 2 * days(&named) >= days(&usual) { named } else { usual }
}
