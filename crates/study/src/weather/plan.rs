//! From the inputs to what is to be computed.

use std::collections::BTreeMap;

use chrono::{Datelike, NaiveDate};
use methods::weather::archive::Place;
use methods::weather::{Period, Recipe};

use super::calibration::Calibration;
use super::intake::{Digests, InputFile};
use super::job::Site;
use super::memory::Memory;
use super::places::{Places, choose_run};
use super::settings::FIRST_DAYS;
use super::stored::{self, Stored, StoredFault};
use super::{Basis, Findings, Problem, Settings, Shard, ShardFault, Weather, intake, shard};
use crate::content::Content;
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
    contents: &[Content],
    digests: Digests,
    memory: Option<&mut Memory>,
    reading: &mut Reading,
) -> Result<(Findings, Vec<Site>), Problem> {
    let (calibration, merged) = open_stored(contents, reading)?;
    if let Some(findings) = merged {
        return Ok((findings, Vec::new()));
    }
    let mut files = InputFile::all(&study.inputs, contents, &study.settings.points);
    files.retain(|file| !reading.stored.contains_key(&file.index));
    let read = |reading: &mut intake::Reading| {
        read_places(&files, digests, &study.settings, calibration.as_ref(), reading)
    };
    let places = match memory {
        Some(memory) => memory.places(study, &mut reading.weather, read)?,
        None => read(&mut reading.weather)?,
    };
    let Places { depth, run_count, .. } = places;
    let sites = places.sites(calibration.as_ref());
    reading.places = sites.iter().map(|site| site.place.name.clone()).collect();
    reading.issued = places.issued;

    let (settings, options) = (&study.settings, &study.options);
    settings.check(options)?;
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
        inputs_checksum: settings.shard.map_or(0, |_| checksum(study, contents)),
    };
    let is_ours = |index, site: &Site| {
        settings.shard.is_none_or(|shard| shard.holds(index))
            && !site.place.forecasts.runs().is_empty()
    };
    let sites = (0..).zip(sites).filter_map(|(index, site)| is_ours(index, &site).then_some(site));
    Ok((Findings { basis, places: Vec::new() }, sites.collect()))
}

fn read_places(
    files: &[InputFile],
    digests: Digests,
    settings: &Settings,
    calibration: Option<&Calibration>,
    reading: &mut intake::Reading,
) -> Result<Places, Problem> {
    if let Some(shard) = settings.shard.filter(|shard| shard.is_valid() && shard.count > 1) {
        match Places::of_shard(shard, files, settings, calibration, reading)? {
            Some(places) => return Ok(places),
            None => *reading = intake::Reading::default(),
        }
    }
    Places::of(intake::read_files(files, digests, reading).map_err(Problem::Files)?)
}

/// The last calibration, and the shards' findings joined.
fn open_stored(
    contents: &[Content],
    reading: &mut Reading,
) -> Result<(Option<Calibration>, Option<Findings>), Problem> {
    let (mut calibration, mut shards) = (None, Vec::new());
    for (input, &content) in contents.iter().enumerate() {
        if !stored::is_stored(content) {
            continue;
        }
        let bytes = content.whole().map_err(|_| StoredFault::Damaged);
        let opened = bytes.and_then(|bytes| stored::open(&bytes));
        let summary = match opened.map_err(|fault| Problem::Stored { input, fault })? {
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
    match (0..contents.len()).find(|input| !is_shard(input)) {
        Some(input) if !shards.is_empty() => Err(Problem::Shards(ShardFault::Foreign { input })),
        _ => Ok((calibration, shard::merge(shards).map_err(Problem::Shards)?)),
    }
}

/// Covers the files and how they are read, but not their names.
fn checksum(study: &Study<Weather>, contents: &[Content]) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    let corrections = study.inputs.iter().map(|input| (&input.table, &input.settings));
    let settings = serde_json::json!([corrections.collect::<Vec<_>>(), study.settings.points]);
    hasher.update(settings.to_string().as_bytes());
    for part in contents.iter().flat_map(|content| content.parts()).map_while(Result::ok) {
        hasher.update(&part);
    }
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
