//! The series on one calendar, with every choice settled.

use std::sync::Arc;

use chrono::NaiveDate;
use methods::smoke::forecast::Target;
use methods::smoke::published::{Term, Tuning};
use methods::smoke::{
    Calendar, FEWEST_SEASONS, Months, Record, Timeline, Unusable, character, published,
};

use super::inputs::{self, FileReading, Source, Sources};
use super::{Problem, Settings, Smoke, recognise};
use crate::{Options, Study};

const LONGEST_LEAD_WEEKS: u32 = 104;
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
}

impl Subject {
    pub(super) fn read(study: &Study<Smoke>, reading: &mut Reading) -> Result<Self, Problem> {
        let Study { inputs, options, settings } = study;
        let sources = inputs::read(inputs, &mut reading.files);
        check(settings, options)?;
        let Sources { response, indices } = sources?;

        let record = align(&response, &indices, settings)?;
        (reading.months, reading.is_anomaly) = (Some(record.months), Some(record.is_anomaly));
        check_response(&record, response.input)?;

        let lead = record.calendar.periods_in(settings.lead_weeks);
        let faults = record.screen_indices(lead);
        let (mut names, mut set_aside) = (Vec::new(), Vec::new());
        for (index, &fault) in indices.into_iter().zip(&faults) {
            match fault {
                Some(fault) => set_aside.push((index.name, fault)),
                None => names.push(index.name),
            }
        }
        if names.is_empty() {
            return Err(Problem::NoUsableIndex(set_aside));
        }
        let record = record.keeping(|index| faults[index].is_none());
        let seasons = record.seasons(lead).len();
        if seasons < FEWEST_SEASONS {
            return Err(Problem::TooLittleOverlap { seasons });
        }

        let unit = heading_unit(&reading.files[response.input], &response.series.name);
        Ok(Self {
            target: target(&record, settings.issued).filter(|_| settings.forecast),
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
    Problem::check("first_month", settings.first_month.unwrap_or(1), 1..=12)?;
    Problem::check("last_month", settings.last_month.unwrap_or(1), 1..=12)?;
    Problem::check("lead_weeks", settings.lead_weeks, 1..=LONGEST_LEAD_WEEKS)?;
    Problem::check("gamma", settings.gamma, 0..=1)?;
    Problem::check("bootstrap", options.bootstrap.unwrap_or(0), 0..=MOST_RESAMPLES)
}

fn align(response: &Source, indices: &[Source], settings: &Settings) -> Result<Record, Problem> {
    let points = &response.series.points;
    let calendar = match character::calendar(points) {
        None if points.len() > 1 => return Err(Problem::CoarseResponse { input: response.input }),
        Some(calendar) if !settings.monthly => calendar,
        _ => Calendar::Monthly,
    };
    let found = character::season(points);
    let months = Months::new(
        settings.first_month.unwrap_or(found.first()),
        settings.last_month.unwrap_or(found.last()),
    );
    let looks_like_anomaly =
        || recognise::is_called_anomaly(&response.series.name) || character::is_anomaly(points);
    let timeline = |index: &Source| Timeline::index(calendar, &index.series.points);
    Ok(Record {
        calendar,
        months: months.unwrap_or(found),
        response: Timeline::averaged(calendar, points),
        is_anomaly: settings.anomaly.unwrap_or_else(looks_like_anomaly),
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

/// A date later than the indices reach gives the newest forecast that they allow.
fn target(record: &Record, issued: Option<NaiveDate>) -> Option<Target> {
    let newest = record.newest_issue()?;
    let asked = issued.map(|date| record.calendar.known_on(date));
    Target::after(record, asked.map_or(newest, |asked| asked.min(newest)))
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
