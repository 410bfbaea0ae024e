//! A place's calibration, by either method.

use serde::{Deserialize, Serialize};

use super::archive::Element;
use super::{Ensemble, Record, Run, Training, Withheld, published, recommended, version_1};

/// How to calibrate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Recipe {
    /// Regression of daily anomalies, shared across leads and seasons and faded to climatology.
    Recommended,
    /// The paper's EMOS and ECC-Q.
    Published(Training),
}

/// What turns a place's raw run into a calibrated forecast.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Model(Kind);

#[derive(Clone, Debug, Serialize, Deserialize)]
enum Kind {
    Recommended(Box<recommended::Model>),
    Published(published::Model),
    RecommendedVersion1(Box<version_1::Model>),
}

impl Model {
    /// Fits every time of year that the record can teach. With `only_for`, it may leave out what
    /// those runs do not need; their forecasts are the same either way.
    pub fn fit(
        recipe: Recipe,
        record: &Record,
        withheld: &Withheld,
        only_for: Option<&[&Run]>,
    ) -> Self {
        Self(match recipe {
            Recipe::Recommended => {
                Kind::Recommended(recommended::Model::fit(record, withheld).into())
            }
            Recipe::Published(training) => {
                Kind::Published(published::Model::fit(training, record, withheld, only_for))
            }
        })
    }

    /// Whether it has learned nothing, and so can calibrate no run.
    pub fn is_empty(&self) -> bool {
        match &self.0 {
            Kind::Recommended(model) => model.training_pairs() == 0,
            Kind::Published(model) => model.is_empty(),
            Kind::RecommendedVersion1(model) => model.training_pairs() == 0,
        }
    }

    /// Whether it is the recommended method as release 0.1.0 had it.
    pub fn is_of_version_1(&self) -> bool {
        matches!(self.0, Kind::RecommendedVersion1(_))
    }

    /// The calibrated daily values, unless the model has learned too little of this time of year.
    pub fn forecast(&self, run: &Run, seed: u64) -> Option<Ensemble> {
        let ensemble = match &self.0 {
            Kind::Recommended(model) => model.forecast(run, seed),
            Kind::Published(model) => model.calibrate(run, seed)?.daily(),
            Kind::RecommendedVersion1(model) => model.forecast(run, seed),
        };
        Some(ensemble).filter(|ensemble| !ensemble.is_empty())
    }

    /// How many past forecasts of day 1 this run's calibration learned from.
    pub fn training_pairs(&self, run: &Run) -> usize {
        match &self.0 {
            Kind::Recommended(model) => model.training_pairs(),
            Kind::Published(model) => model.training_pairs(run),
            Kind::RecommendedVersion1(model) => model.training_pairs(),
        }
    }

    /// Whether this run's month held too few pairs, so that its neighbours were taken in.
    pub fn is_widened(&self, run: &Run) -> bool {
        self.published().is_some_and(|model| model.is_widened(run))
    }

    /// The power ξ chosen at each of a run's daytime hours. The recommended method chooses none.
    pub fn powers(&self, run: &Run, element: Element) -> Vec<Option<f64>> {
        self.published().map(|model| model.powers(run, element)).unwrap_or_default()
    }

    pub(super) fn published(&self) -> Option<&published::Model> {
        match &self.0 {
            Kind::Recommended(_) | Kind::RecommendedVersion1(_) => None,
            Kind::Published(model) => Some(model),
        }
    }
}
