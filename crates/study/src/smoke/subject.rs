//! The series on one calendar, with every choice settled.

use std::sync::Arc;

use chrono::NaiveDate;
use methods::smoke::forecast::Target;
use methods::smoke::published::{Term, Tuning};
use methods::smoke::{
    Calendar, FEWEST_SEASONS, Months, Period, Record, Timeline, Unusable, amounts, character,
    published,
};

use super::inputs::{self, FileReading, Source, Sources};
use super::{Problem, Settings, Smoke, recognise};
use crate::{Kind, Method, Options, Study};

const DEFAULT_RESAMPLES: u32 = 1000;
const MOST_RESAMPLES: u32 = 100_000;

/// How the files were understood.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    /// One for each input.
    pub files: Vec<FileReading>,
    /// The season in use.
    pub months: Option<Months>,
    /// Whether the response is taken as an anomaly.
    pub is_anomaly: Option<bool>,
}

/// What a study is about.
#[derive(Debug)]
pub struct Subject {
    /// The response and the indices in use.
    pub record: Arc<Record>,
    /// The response's name.
    pub response: String,
    /// Its unit, if known.
    pub unit: Option<String>,
    /// The name of each of the record's indices.
    pub indices: Vec<String>,
    /// The indices that could not be used: the name of each, and why.
    pub set_aside: Vec<(String, Unusable)>,
    /// The lead of the track record and the published models, in the record's periods.
    pub lead: u32,
    /// What is forecast, unless no forecast was asked for.
    pub target: Option<Target>,
    /// The study's own settings.
    pub settings: Settings,
    /// The settings that every outlook has.
    pub options: Options,
    /// The observations with their seasonal cycle still in, where the response is their anomaly
    /// and its file has both.
    pub measure: Option<Measure>,
}

/// A series on the record's calendar.
#[derive(Debug)]
#[non_exhaustive]
pub struct Measure {
    /// Its heading.
    pub name: String,
    /// Its values.
    pub values: Timeline,
}

impl Subject {
    pub(super) fn read(study: &Study<Smoke>, reading: &mut Reading) -> Result<Self, Problem> {
        let Study { inputs, options, settings } = study;
        let sources = inputs::read(inputs, settings, &mut reading.files);
        check(settings, options)?;
        let Sources { response, indices, measure } = sources?;
        let needs_indices = options.method == Method::Published;
        if needs_indices && indices.is_empty() {
            return Err(Problem::NoIndex);
        }

        let record = align(&response, &indices, settings)?;
        (reading.months, reading.is_anomaly) = (Some(record.months), Some(record.is_anomaly));
        check_response(&record, response.input)?;

        let lead = record.calendar.periods_in(settings.lead_weeks);
        let mut faults = record.screen_indices(lead);
        if !needs_indices {
            set_aside_until_enough_overlap(&record, lead, &mut faults);
        }
        let (mut names, mut set_aside) = (Vec::new(), Vec::new());
        for (index, &fault) in indices.iter().zip(&faults) {
            match fault {
                Some(fault) => set_aside.push((index.name.clone(), fault)),
                None => names.push(index.name.clone()),
            }
        }
        if needs_indices && names.is_empty() {
            return Err(Problem::NoUsableIndex(set_aside));
        }
        let record = record.keeping(|index| faults[index].is_none());
        let seasons = record.seasons(lead).len();
        if seasons < FEWEST_SEASONS {
            return Err(Problem::TooLittleOverlap { seasons });
        }

        let unit = heading_unit(&reading.files[response.input], &response.series.name);
        let issue = match options.method {
            Method::Published => published_issue(&record, settings.issued),
            Method::Recommended => {
                Some(recommended_issue(&record, &response, &indices, settings.issued))
            }
        };
        let target = issue.and_then(|issue| Target::after(&record, issue));
        let measure = measure.map(|series| Measure {
            values: Timeline::averaged(record.calendar, &series.points),
            name: series.name,
        });
        Ok(Self {
            target: target.filter(|_| settings.forecast),
            measure,
            record: Arc::new(record),
            response: without_unit(&response.name, unit).to_owned(),
            unit: settings.unit.clone().or(unit.map(str::to_owned)),
            indices: names,
            set_aside,
            lead,
            settings: settings.clone(),
            options: options.clone(),
        })
    }

    /// A term as scripts know it: `nino_4`, `nino_4:dmi_12`, or `nino_4:nino_4` for a square.
    pub fn term_name(&self, term: Term) -> String {
        let name = |lag: published::Lag| format!("{}_{}", self.indices[lag.index], lag.periods);
        match term {
            Term::Main(only) => name(only),
            Term::Product(first, second) => format!("{}:{}", name(first), name(second)),
        }
    }

    /// The lead of the middle of the forecast, or else the study's lead.
    pub fn forecast_lead(&self) -> u32 {
        self.target.as_ref().map_or(self.lead, Target::middle_lead)
    }

    pub(super) fn tuning(&self) -> Tuning {
        Tuning { penalty: self.settings.penalty, gamma: self.settings.gamma }
    }

    pub(super) fn resamples(&self) -> u32 {
        self.options.bootstrap.unwrap_or(DEFAULT_RESAMPLES)
    }
}

fn check(settings: &Settings, options: &Options) -> Result<(), Problem> {
    if let Some(fault) = Kind::Smoke.out_of_bounds(options, settings) {
        let (least, most) = fault.whole_range().into_inner();
        let allowed = least.max(0).unsigned_abs()..=most.unsigned_abs();
        return Err(Problem::Setting { key: &fault.member.key, allowed });
    }
    Problem::check("bootstrap", options.bootstrap.unwrap_or(0), 0..=MOST_RESAMPLES)
}

fn align(response: &Source, indices: &[Source], settings: &Settings) -> Result<Record, Problem> {
    let points = &response.series.points;
    let calendar = match character::calendar(points) {
        None if points.len() > 1 => return Err(Problem::CoarseResponse { input: response.input }),
        Some(calendar) if !settings.monthly => calendar,
        _ => Calendar::Monthly,
    };
    let found = amounts::season(points).unwrap_or_else(|| character::season(points));
    let months = Months::new(
        settings.first_month.unwrap_or(found.first()),
        settings.last_month.unwrap_or(found.last()),
    );
    let timeline = |index: &Source| Timeline::index(calendar, &index.series.points);
    Ok(Record {
        calendar,
        months: months.unwrap_or(found),
        response: Timeline::averaged(calendar, points),
        is_anomaly: settings.anomaly.unwrap_or_else(|| recognise::is_anomaly(&response.series)),
        indices: indices.iter().map(timeline).collect(),
    })
}

fn check_response(record: &Record, input: usize) -> Result<(), Problem> {
    let seasons = record.keeping(|_| false).seasons(1).len();
    if seasons < FEWEST_SEASONS {
        return Err(Problem::TooFewSeasons { input, seasons, months: record.months });
    }
    let mut values = record.observations().map(|seen| seen.value);
    let first = values.next();
    let varies = values.any(|value| Some(value) != first);
    varies.then_some(()).ok_or(Problem::ConstantResponse { input })
}

/// Leaves out the shortest index for as long as the indices share too few seasons.
fn set_aside_until_enough_overlap(record: &Record, lead: u32, faults: &mut [Option<Unusable>]) {
    while record.keeping(|index| faults[index].is_none()).seasons(lead).len() < FEWEST_SEASONS {
        let seasons = |index| (record.keeping(|other| other == index).seasons(lead).len(), index);
        let kept = (0..faults.len()).filter(|&index| faults[index].is_none());
        let Some((seasons, shortest)) = kept.map(seasons).min() else { return };
        faults[shortest] = Some(Unusable::TooShort { seasons });
    }
}

/// A date later than the indices reach gives the newest forecast that they allow.
fn published_issue(record: &Record, issued: Option<NaiveDate>) -> Option<Period> {
    let newest = record.newest_issue()?;
    Some(issued.map_or(newest, |date| record.calendar.known_on(date).min(newest)))
}

/// The same for all the data. A week with any value from after the date is not yet known on it.
fn recommended_issue(
    record: &Record,
    response: &Source,
    indices: &[Source],
    issued: Option<NaiveDate>,
) -> Period {
    let calendar = record.calendar;
    // Read as an index, the response loses a last week or month that is unfinished.
    let newest = record.freshest_issue(Timeline::index(calendar, &response.series.points).last());
    let Some(issued) = issued else { return newest };
    let asked = calendar.known_on(issued);
    let mut points = indices.iter().chain([response]).flat_map(|source| &source.series.points);
    let is_unfinished = points.any(|&(date, _)| date > issued && calendar.period(date) == asked);
    (asked - Period::from(is_unfinished)).min(newest)
}

fn heading_unit<'a>(file: &'a FileReading, series: &str) -> Option<&'a str> {
    let mut headings = file.summary.as_ref()?.columns.iter();
    headings.find(|heading| heading.name == series)?.unit.as_deref()
}

/// "Carbon monoxide" for "Carbon monoxide (ppb)".
fn without_unit<'a>(name: &'a str, unit: Option<&str>) -> &'a str {
    let bare = || {
        let bracketed = name.strip_suffix([')', ']'])?.strip_suffix(unit?)?;
        Some(bracketed.strip_suffix(['(', '['])?.trim_end())
    };
    bare().filter(|bare| !bare.is_empty()).unwrap_or(name)
}
