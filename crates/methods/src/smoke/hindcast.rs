//! Forecasts of past seasons, each made with everything redone without that season.

use serde::{Deserialize, Serialize};

use super::errors::Prediction;
use super::method::Method;
pub use super::point::Point;
use super::point::points;
use super::published::{Grid, Regression, Term, Tuning};
use super::published_ranges::Forecaster;
use super::recommended::{Ages, Learner};
use super::record::{Case, Record, Training};

/// The hindcast of one season.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Fold {
    /// The year in which the season starts.
    pub season: i32,
    /// Its weeks or months.
    pub points: Vec<Point>,
    /// The terms that the published method chose without it; none for the recommended method.
    pub terms: Vec<Term>,
}

/// Hindcasts seasons by one method at one lead.
pub struct Hindcast<'a> {
    record: &'a Record,
    lead: u32,
    cases: Vec<Case>,
    fitter: Fitter,
}

enum Fitter {
    Recommended(Learner),
    Published(Tuning, Grid),
}

impl<'a> Hindcast<'a> {
    /// Makes the predictors, `lead` periods ahead.
    pub fn new(record: &'a Record, method: Method, lead: u32) -> Self {
        let fitter = match method {
            Method::Recommended => Fitter::Recommended(Learner::new(record, lead, &Ages::FRESH)),
            Method::Published(tuning, grid) => Fitter::Published(tuning, grid),
        };
        Self::with(record, lead, fitter)
    }

    /// The benchmark of persistence: the recommended method without any index, on the same periods.
    pub fn of_persistence(record: &'a Record, lead: u32) -> Self {
        let learner = Learner::new(&record.keeping(|_| false), lead, &Ages::FRESH);
        Self::with(record, lead, Fitter::Recommended(learner))
    }

    fn with(record: &'a Record, lead: u32, fitter: Fitter) -> Self {
        Self { record, lead, cases: record.cases(lead, record.usable(lead)), fitter }
    }

    /// A season's expected values. `None` if the other seasons are too few.
    pub fn season(&self, season: i32) -> Option<Fold> {
        self.fold(season, false)
    }

    /// The same with quantiles, which come from a second hindcast among the other seasons.
    pub fn season_with_ranges(&self, season: i32) -> Option<Fold> {
        self.fold(season, true)
    }

    fn fold(&self, season: i32, with_ranges: bool) -> Option<Fold> {
        let Self { record, lead, .. } = *self;
        let (left_out, others): (Vec<&Case>, Vec<&Case>) =
            self.cases.iter().partition(|case| case.observation.season == season);
        let training = Training::new(others, record.is_anomaly);
        let (predictions, terms): (Vec<Prediction>, _) = match &self.fitter {
            Fitter::Recommended(learner) => {
                let model = learner.without_season(season)?;
                (left_out.iter().map(|case| model.predict(case.observation)).collect(), Vec::new())
            }
            &Fitter::Published(tuning, grid) if with_ranges => {
                let model = Forecaster::fit(&training, tuning, grid)?;
                let terms = model.regression.terms(record, lead);
                (left_out.iter().map(|case| model.predict(case)).collect(), terms)
            }
            &Fitter::Published(tuning, grid) => {
                let regression = Regression::select(&training, tuning, grid)?;
                let points = regression.points(record, &training, left_out);
                return Some(Fold { season, points, terms: regression.terms(record, lead) });
            }
        };
        let expected = predictions.iter().map(|prediction| prediction.expected);
        let observations = left_out.iter().map(|case| case.observation);
        let mut points = points(record, &training, observations.zip(expected));
        for (point, prediction) in points.iter_mut().zip(&predictions) {
            point.range = with_ranges.then_some(prediction.range);
        }
        Some(Fold { season, points, terms })
    }
}
