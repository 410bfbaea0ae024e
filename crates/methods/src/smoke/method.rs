//! What the hindcast and the forecast need from either method.

use serde::{Deserialize, Serialize};

use super::errors::{Errors, Miss};
use super::published::{Grid, Regression, Tuning};
use super::recommended::Blend;
use super::record::{Case, Observation, Training};

/// A method's errors come from leaving out groups of seasons in turn: at most this many groups.
const RECOMMENDED_GROUPS: usize = 10;
/// Fewer for the published method, as each group costs a search.
const PUBLISHED_GROUPS: usize = 6;

/// A way to get from past seasons to a prediction.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    /// See [`super::recommended`].
    Recommended,
    /// See [`super::published`].
    Published(Tuning, Grid),
}

/// A fitted model.
pub(super) trait Predictor {
    /// The expected departure from the seasonal cycle.
    fn anomaly(&self, case: &Case) -> f64;
}

/// The model of either method.
pub(super) enum Fitted {
    Recommended(Blend),
    Published(Regression),
}

impl Predictor for Fitted {
    fn anomaly(&self, case: &Case) -> f64 {
        match self {
            Self::Recommended(blend) => blend.anomaly(case),
            Self::Published(regression) => regression.anomaly(case),
        }
    }
}

impl Method {
    pub(super) fn fit(self, training: &Training) -> Option<Fitted> {
        match self {
            Self::Recommended => Blend::fit(training).map(Fitted::Recommended),
            Self::Published(tuning, grid) => {
                Regression::select(training, tuning, grid).map(Fitted::Published)
            }
        }
    }

    /// The errors made on the training seasons when the whole fit is redone without them.
    pub(super) fn errors(self, training: &Training) -> Option<Errors> {
        let seasons = training.seasons();
        let (method, groups) = match self {
            Self::Recommended => (self, seasons.len().min(RECOMMENDED_GROUPS)),
            Self::Published(tuning, _) => {
                (Self::Published(tuning, Grid::Coarse), seasons.len().min(PUBLISHED_GROUPS))
            }
        };
        let mut misses = Vec::new();
        for group in 0..groups {
            let left_out: Vec<i32> = seasons.iter().copied().skip(group).step_by(groups).collect();
            let others = training.without(|season| left_out.contains(&season));
            let model = method.fit(&others)?;
            let cases = training.cases.iter();
            for case in cases.filter(|case| left_out.contains(&case.observation.season)) {
                let Observation { season, day, value, .. } = case.observation;
                let anomaly = model.anomaly(case);
                let error = value - others.normal.restore(day, anomaly);
                misses.push(Miss { season, day, anomaly, error });
            }
        }
        Errors::new(misses)
    }
}
