//! The places that have forecasts, and the run to show at them.

use std::sync::Arc;

use chrono::NaiveDate;
use methods::weather::Date;
use methods::weather::archive::{Archive, Depth, Element, Place};

use super::calibration::Calibration;
use super::intake::census::{self, CountedPlace};
use super::intake::{self, InputFile};
use super::job::Site;
use super::{Observation, Problem, Settings, Shard};

/// The places that have forecasts, in order of name. In a shard, those of others have no values.
#[derive(Clone)]
pub(super) struct Places {
    pub depth: Depth,
    pub all: Vec<Arc<Place>>,
    /// How many runs there are, over all places.
    pub run_count: u64,
    /// The dates of the oldest and the newest.
    pub issued: Option<(NaiveDate, NaiveDate)>,
}

impl Places {
    pub fn of(archive: Archive) -> Result<Self, Problem> {
        let has_forecasts = |place: &Place| !place.forecasts.runs().is_empty();
        if !archive.places.iter().any(has_forecasts) {
            return Err(Problem::NoForecasts { latest: latest_observation(&archive) });
        }
        let all: Vec<_> = archive.places.into_iter().filter(has_forecasts).map(Arc::new).collect();
        let dates = || all.iter().flat_map(|place| place.forecasts.runs()).map(|run| run.date());
        let (run_count, issued) = (dates().count() as u64, dates().min().zip(dates().max()));
        Ok(Self { depth: archive.depth, run_count, issued, all })
    }

    /// Reads only a shard's own places, and the one that decides for all shards which run is shown.
    /// `None` if that cannot be done without the others.
    pub fn of_shard(
        shard: Shard,
        files: &[InputFile],
        settings: &Settings,
        calibration: Option<&Calibration>,
        reading: &mut intake::Reading,
    ) -> Result<Option<Self>, Problem> {
        let Some(counted) = census::take(files) else { return Ok(None) };
        let dates = || counted.iter().flat_map(|place| &place.runs).map(|run| run.date());
        let Some((oldest, newest)) = dates().min().zip(dates().max()) else { return Ok(None) };
        let target = settings.issue_date()?.unwrap_or(newest);
        let has_target = |place: &CountedPlace| place.runs.iter().any(|run| run.date() == target);
        let Some(deciding) = counted.iter().position(has_target) else {
            let nearest = dates().min_by_key(|&date| (date - target).abs()).unwrap_or(newest);
            return Err(Problem::NoSuchRun { date: target, nearest });
        };

        let is_wanted = |index: usize| shard.holds(index) || index == deciding;
        let wanted = (0..counted.len()).filter(|&index| is_wanted(index));
        let archive = census::read_only(wanted.map(|index| &counted[index]), files, reading)
            .map_err(Problem::Files)?;
        let is_counted = |place: &Place| {
            counted.binary_search_by(|counted| counted.name.cmp(&place.name)).is_ok()
        };
        let places = Self {
            depth: archive.depth,
            all: archive.places.into_iter().filter(is_counted).map(Arc::new).collect(),
            run_count: dates().count() as u64,
            issued: Some((oldest, newest)),
        };
        let sites = places.sites(calibration);
        let is_decided = sites.len() == counted.len()
            && choose_run(&sites[deciding..=deciding], Some(target), settings.midday_utc).is_ok();
        Ok(is_decided.then_some(places))
    }

    /// Each place with its part of the calibration.
    pub fn sites(&self, calibration: Option<&Calibration>) -> Vec<Site> {
        let is_alone = self.all.len() == 1;
        let site = |place: &Arc<Place>| Site {
            saved: calibration.and_then(|calibration| calibration.find(place, is_alone)).cloned(),
            place: Arc::clone(place),
        };
        self.all.iter().map(site).collect()
    }
}

fn latest_observation(archive: &Archive) -> Option<Observation> {
    let observed = &archive.places.first()?.observed;
    observed.times().iter().rev().find_map(|&time| {
        let hdw = observed.at(Element::Wind, time)? * observed.at(Element::Vpd, time)?;
        Some(Observation { date: time.date(), hdw, depth: archive.depth })
    })
}

/// The date of the run to show, and how many days it reaches. A run must have one whole day.
pub(super) fn choose_run(
    sites: &[Site],
    wanted: Option<NaiveDate>,
    midday_utc: Option<u8>,
) -> Result<(Date, u16), Problem> {
    let newest = sites.iter().filter_map(|site| site.place.forecasts.runs().last()).max();
    let target = wanted.or(newest.map(|run| run.date())).ok_or(Problem::NoWholeDay)?;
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
