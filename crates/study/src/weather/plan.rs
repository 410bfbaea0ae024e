//! From the inputs to what is to be computed.

use std::collections::BTreeMap;
use std::sync::Arc;

use chrono::{Datelike, NaiveDate};
use methods::weather::archive::{Archive, Element, Place};
use methods::weather::{Date, Period, Recipe};

use super::calibration::Calibration;
use super::job::Site;
use super::settings::FIRST_DAYS;
use super::stored::{self, Stored};
use super::{Basis, Findings, Observation, Problem, Shard, ShardFault, Weather, intake, shard};
use crate::{Method, Study};

const DEFAULT_BOOTSTRAP_SAMPLES: u32 = 100;
/// Past this many forecasts of a day, the hindcast's members would fill more than 100 MB.
const MOST_CASES_KEPT: u64 = 200_000;
/// About how many runs one job of the hindcast forecasts.
const RUNS_PER_JOB: usize = 200;

/// How the files were understood.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    /// The files of forecasts and observations.
    pub weather: intake::Reading,
    /// The calibrations and shards, by their index among the inputs.
    pub stored: BTreeMap<usize, StoredFile>,
    /// The names of the places that have forecasts.
    pub places: Vec<String>,
    /// The dates of the oldest and the newest run.
    pub issued: Option<(NaiveDate, NaiveDate)>,
}

/// What a file from an earlier study holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoredFile {
    /// A calibration.
    Calibration {
        /// How it was made.
        recipe: Recipe,
        /// The issue date for which it was fitted.
        issued: NaiveDate,
        /// How many places it covers.
        place_count: usize,
        /// Whether it is the last among the inputs, which is the one that counts.
        is_used: bool,
    },
    /// The findings of one shard.
    Shard(Shard),
}

/// The findings so far, and the places that are still to be worked on.
pub(super) fn prepare(
    study: &Study<Weather>,
    reading: &mut Reading,
) -> Result<(Findings, Vec<Site>), Problem> {
    let (calibration, merged) = open_stored(study, reading)?;
    if let Some(findings) = merged {
        return Ok((findings, Vec::new()));
    }
    let archive = intake::read(&study.inputs, &mut reading.weather).map_err(Problem::Files)?;
    let depth = archive.depth;
    let sites = sites(archive, calibration.as_ref())?;
    reading.places = sites.iter().map(|site| site.place.name.clone()).collect();
    reading.issued = issue_dates(&sites).min().zip(issue_dates(&sites).max());

    let (settings, options) = (&study.settings, &study.options);
    settings.check(options.bootstrap)?;
    if let Some(name) = settings.region.iter().find(|name| !reading.places.contains(name)) {
        return Err(Problem::NoSuchPlace { name: name.clone(), places: reading.places.clone() });
    }
    let (issued, horizon_days) = choose_run(&sites, settings.issue_date()?, settings.midday_utc)?;
    let (mut periods, periods_out_of_reach): (Vec<_>, Vec<_>) =
        settings.all_periods()?.into_iter().partition(|period| period.1 <= horizon_days);
    let has_only_first_days = periods == [FIRST_DAYS] && horizon_days > FIRST_DAYS.1;
    if periods.is_empty() || (has_only_first_days && !periods_out_of_reach.is_empty()) {
        periods.insert(0, Period(1, horizon_days));
    }
    let recipe = match options.method {
        Method::Recommended => Recipe::Recommended,
        Method::Published => Recipe::Published(settings.training),
    };
    let calibration = calibration.filter(|_| sites.iter().any(|site| site.saved.is_some()));
    let run_count = issue_dates(&sites).count() as u64;
    let basis = Basis {
        recipe: calibration.as_ref().map_or(recipe, |calibration| calibration.recipe),
        seed: options.seed,
        bootstrap_samples: options.bootstrap.unwrap_or(DEFAULT_BOOTSTRAP_SAMPLES),
        depth: calibration.as_ref().map_or(depth, |calibration| calibration.depth),
        issued,
        periods,
        periods_out_of_reach,
        region: settings.chosen_region()?,
        midday_utc: settings.midday_utc,
        has_hindcast: options.hindcast,
        keeps_cases: (settings.hindcast_members)
            .unwrap_or(run_count * u64::from(horizon_days) <= MOST_CASES_KEPT),
        calibrated_on: calibration.map(|calibration| calibration.issued),
        inputs_checksum: settings.shard.map_or(0, |_| checksum(study)),
    };
    let is_ours = |index| settings.shard.is_none_or(|shard| shard.holds(index));
    let sites =
        (0..).zip(sites).filter_map(|(index, site)| is_ours(index).then_some(site)).collect();
    Ok((Findings { basis, places: Vec::new() }, sites))
}

/// The last calibration, and the shards' findings joined.
fn open_stored(
    study: &Study<Weather>,
    reading: &mut Reading,
) -> Result<(Option<Calibration>, Option<Findings>), Problem> {
    let (mut calibration, mut shards) = (None, Vec::new());
    for (input, file) in
        study.inputs.iter().enumerate().filter(|(_, file)| stored::is_stored(&file.bytes))
    {
        let summary =
            match stored::open(&file.bytes).map_err(|fault| Problem::Stored { input, fault })? {
                Stored::Calibration(opened) => {
                    for earlier in reading.stored.values_mut() {
                        if let StoredFile::Calibration { is_used, .. } = earlier {
                            *is_used = false;
                        }
                    }
                    let Calibration { recipe, issued, places, .. } = calibration.insert(opened);
                    let (issued, place_count) = (issued.civil(), places.len());
                    StoredFile::Calibration { recipe: *recipe, issued, place_count, is_used: true }
                }
                Stored::Shard(shard, findings) => {
                    shards.push((input, shard, findings));
                    StoredFile::Shard(shard)
                }
            };
        reading.stored.insert(input, summary);
    }
    let is_shard = |input: &usize| matches!(reading.stored.get(input), Some(StoredFile::Shard(_)));
    match (0..study.inputs.len()).find(|input| !is_shard(input)) {
        Some(input) if !shards.is_empty() => Err(Problem::Shards(ShardFault::Foreign { input })),
        _ => Ok((calibration, shard::merge(shards).map_err(Problem::Shards)?)),
    }
}

/// The places that have forecasts, each with its part of the calibration.
fn sites(archive: Archive, calibration: Option<&Calibration>) -> Result<Vec<Site>, Problem> {
    let has_forecasts = |place: &Place| !place.forecasts.runs().is_empty();
    let count = archive.places.iter().filter(|place| has_forecasts(place)).count();
    if count == 0 {
        return Err(Problem::NoForecasts { latest: latest_observation(&archive) });
    }
    let site = |place: Place| Site {
        saved: calibration.and_then(|calibration| calibration.find(&place, count == 1)).cloned(),
        place: Arc::new(place),
    };
    Ok(archive.places.into_iter().filter(has_forecasts).map(site).collect())
}

fn latest_observation(archive: &Archive) -> Option<Observation> {
    let observed = &archive.places.first()?.observed;
    observed.times().iter().rev().find_map(|&time| {
        let hdw = observed.at(Element::Wind, time)? * observed.at(Element::Vpd, time)?;
        Some(Observation { date: time.date(), hdw, depth: archive.depth })
    })
}

fn issue_dates(sites: &[Site]) -> impl Iterator<Item = NaiveDate> {
    sites.iter().flat_map(|site| site.place.forecasts.runs()).map(|run| run.date())
}

/// The date of the run to show, and how many days it reaches. A run must have one whole day.
fn choose_run(
    sites: &[Site],
    wanted: Option<NaiveDate>,
    midday_utc: Option<u8>,
) -> Result<(Date, u16), Problem> {
    let target = wanted.or_else(|| issue_dates(sites).max()).ok_or(Problem::NoWholeDay)?;
    let distance = |date: Date| (date.civil() - target).num_days().abs();
    let mut nearest: Option<(Date, u16)> = None;
    for site in sites {
        // Cutting a record is the costly part, so pass over the places that cannot come nearer.
        let is_nearer =
            |date: Date| nearest.is_none_or(|(best, _)| distance(date) < distance(best));
        if site.place.forecasts.runs().iter().any(|&run| is_nearer(Date::of(run))) {
            let record = site.record(None, midday_utc);
            let runs =
                record.runs().iter().map(|run| (Date::of(run.issued), run.day_count() as u16));
            nearest = nearest.into_iter().chain(runs).min_by_key(|&(date, _)| distance(date));
        }
    }
    match nearest.ok_or(Problem::NoWholeDay)? {
        (date, _) if wanted.is_some() && date.civil() != target => {
            Err(Problem::NoSuchRun { date: target, nearest: date.civil() })
        }
        found => Ok(found),
    }
}

fn checksum(study: &Study<Weather>) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    study.inputs.iter().for_each(|input| hasher.update(&input.bytes));
    hasher.finalize()
}

/// A place's years of issue, in groups that each make one job of the hindcast.
pub(super) fn groups_of_years(place: &Place) -> Vec<Vec<i32>> {
    let mut groups: Vec<Vec<i32>> = Vec::new();
    let mut run_count = 0;
    for runs in place.forecasts.runs().chunk_by(|a, b| a.date().year() == b.date().year()) {
        if groups.is_empty() || run_count + runs.len() > RUNS_PER_JOB {
            groups.push(Vec::new());
            run_count = 0;
        }
        if let Some(group) = groups.last_mut() {
            group.push(runs[0].date().year());
        }
        run_count += runs.len();
    }
    groups
}
