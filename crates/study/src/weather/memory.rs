//! What a study keeps from one run to the next, so that a change redoes only what it touches.
//!
//! | Kept | Until there is a change of |
//! |---|---|
//! | The archive | a file's corrections, or the points that are read |
//! | The forecasts | those, or the method, the seed, the daytime or the run |
//! | The hindcast | those, but of the run only its hour |

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use methods::weather::{Date, Hindcast, Model, Period, Recipe};
use serde_json::{Value, json};

use super::job::Site;
use super::places::Places;
use super::{Basis, PlaceFindings, Problem, Weather, intake};
use crate::Study;

#[derive(Default)]
pub(super) struct Memory {
    archive: Option<KeptArchive>,
    pub fits: SharedFits,
}

struct KeptArchive {
    /// The settings that it was read with.
    settings: Value,
    reading: intake::Reading,
    places: Result<Places, Problem>,
}

impl Memory {
    /// Whether the study's files have been read with the settings that it has now.
    pub fn has_read(&self, study: &Study<Weather>) -> bool {
        self.archive.as_ref().is_some_and(|kept| kept.settings == reading_settings(study))
    }

    /// The kept places, or else those that `read` gives.
    pub fn places(
        &mut self,
        study: &Study<Weather>,
        reading: &mut intake::Reading,
        read: impl FnOnce(&mut intake::Reading) -> Result<Places, Problem>,
    ) -> Result<Places, Problem> {
        if !self.has_read(study) {
            *self = Self::default();
        }
        let kept = self.archive.get_or_insert_with(|| {
            let mut reading = intake::Reading::default();
            KeptArchive { settings: reading_settings(study), places: read(&mut reading), reading }
        });
        reading.clone_from(&kept.reading);
        kept.places.clone()
    }
}

fn reading_settings(Study { inputs, settings, .. }: &Study<Weather>) -> Value {
    // What a shard reads depends on the run that it shows.
    let share = settings.shard.map(|shard| (shard, &settings.issued, settings.midday_utc));
    json!([inputs, settings.points, share])
}

/// The fits of one archive, which a run adds to as it ends each stage.
#[derive(Clone, Default)]
pub(super) struct SharedFits(Arc<Mutex<Fits>>);

impl SharedFits {
    pub fn lock(&self) -> MutexGuard<'_, Fits> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Default)]
pub(super) struct Fits {
    pub forecasts: Option<KeptForecasts>,
    pub hindcasts: Option<KeptHindcasts>,
}

#[derive(Clone)]
pub(super) struct KeptForecasts {
    pub grounds: ForecastGrounds,
    /// Whether their models cover the whole year.
    pub is_calibrated: bool,
    pub places: Vec<Arc<PlaceFindings>>,
}

#[derive(Clone)]
pub(super) struct KeptHindcasts {
    pub grounds: HindcastGrounds,
    /// The periods that have been scored.
    pub periods: Vec<Period>,
    pub places: Vec<PlaceHindcast>,
}

#[derive(Clone, Default)]
pub(super) struct PlaceHindcast {
    pub found: Arc<Hindcast>,
    /// Each year's model, where it is slow to fit.
    pub models: Vec<(i32, Arc<Model>)>,
}

/// All that the forecasts of an archive depend on.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct ForecastGrounds {
    recipe: Recipe,
    seed: u64,
    midday_utc: Option<u8>,
    issued: Date,
}

impl ForecastGrounds {
    pub fn of(&Basis { recipe, seed, midday_utc, issued, .. }: &Basis) -> Self {
        Self { recipe, seed, midday_utc, issued }
    }
}

/// All that the hindcast of an archive depends on, apart from its periods.
#[derive(Clone, PartialEq)]
pub(super) struct HindcastGrounds {
    recipe: Recipe,
    seed: u64,
    midday_utc: Option<u8>,
    keeps_cases: bool,
    /// The hour of each place's run.
    cycles_utc: Vec<u32>,
}

impl HindcastGrounds {
    pub fn of(basis: &Basis, sites: &[Site]) -> Self {
        let &Basis { recipe, seed, midday_utc, keeps_cases, issued, .. } = basis;
        let cycles_utc = sites.iter().map(|site| site.cycle_utc(Some(issued))).collect();
        Self { recipe, seed, midday_utc, keeps_cases, cycles_utc }
    }
}
