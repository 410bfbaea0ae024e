//! What has been found, place by place. No place's findings depend on any other's.

use std::sync::Arc;

use methods::weather::archive::{Depth, Hour, Position};
use methods::weather::danger::DailyChances;
use methods::weather::verification::Bootstrap;
use methods::weather::{Date, Daytime, Hindcast, Model, Outlook, Period, PeriodOutlook, Recipe};
use serde::{Deserialize, Serialize};

use super::Region;

/// What has been found for a study, or for one shard of it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Findings {
    /// What all places have in common.
    pub basis: Basis,
    /// The places that have forecasts, in order of name.
    pub places: Vec<Arc<PlaceFindings>>,
}

/// What all places have in common, and all shards of one study.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Basis {
    /// How the forecasts are calibrated.
    pub recipe: Recipe,
    /// The root of every random stream.
    pub seed: u64,
    /// How many bootstrap samples make an interval.
    pub bootstrap_samples: u32,
    /// Where in the air the values are.
    pub depth: Depth,
    /// The date in UTC of the run that is shown.
    pub issued: Date,
    /// The periods that get a tercile outlook.
    pub periods: Vec<Period>,
    /// The periods that were asked for, and that end after the run does.
    pub periods_out_of_reach: Vec<Period>,
    /// The places in the regional mean.
    pub region: Region,
    /// The hour in the middle of the daytime, if the user chose it.
    pub midday_utc: Option<u8>,
    /// Whether a hindcast was asked for.
    pub has_hindcast: bool,
    /// Whether the hindcast keeps its members, and not only their scores.
    pub keeps_cases: bool,
    /// The issue date for which the saved calibration was fitted, if one is used.
    pub calibrated_on: Option<Date>,
    /// A checksum of the input files, which tells the shards of different studies apart.
    pub(super) inputs_checksum: u32,
}

impl Basis {
    /// How to find the intervals of skill scores.
    pub fn bootstrap(&self) -> Bootstrap {
        Bootstrap { samples: self.bootstrap_samples, seed: self.seed }
    }
}

/// What has been found for one place.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PlaceFindings {
    /// Its name.
    pub name: String,
    /// Where it is, if that is known.
    pub position: Option<Position>,
    /// The hours that make up its days.
    pub daytime: Daytime,
    /// When its run was issued. `None` if it has none on the study's date.
    pub issued: Option<Hour>,
    /// Its forecast, which has no days if it has no run.
    pub outlook: Arc<Outlook>,
    /// For each of the study's periods and each variable.
    pub periods: Vec<[Option<PeriodOutlook>; 3]>,
    /// How its run was calibrated.
    pub training: TrainingNotes,
    /// Its forecasts of unseen years. Empty until they have been made.
    pub hindcast: Arc<Hindcast>,
    /// Each day's chance of passing the 90th percentile.
    #[serde(default)]
    pub daily_chances: DailyChances,
    pub(super) model: Arc<Model>,
}

impl PlaceFindings {
    /// Whether its calibration was stored by a recommended method that has since been improved.
    pub fn has_earlier_method(&self) -> bool {
        self.model.is_of_version_1()
    }
}

/// How a run was calibrated.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct TrainingNotes {
    /// How many past forecasts of each lead it learned from.
    pub pairs: usize,
    /// Whether neighbouring months were taken in for lack of pairs.
    pub is_widened: bool,
    /// Whether the published method had to learn from the run's own year, for lack of others.
    pub uses_own_year: bool,
    /// For wind and for deficit, the power that the published method chose at each daytime hour.
    pub powers: [Vec<Option<f64>>; 2],
    /// The name of the place in the saved calibration that was used.
    pub saved_as: Option<String>,
}
