//! Forecasts of past seasons, each made with everything redone without that season.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::Range;
use super::method::{Fitted, Method, Predictor};
use super::published::Term;
use super::record::{Case, Record, Training};
use crate::numerics::sample::mean;

/// A prediction beside what happened, in the response's own terms.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    /// The week or month.
    pub date: NaiveDate,
    /// The year in which its season starts.
    pub season: i32,
    /// The response.
    pub observed: f64,
    /// The expected response.
    pub forecast: f64,
    /// The benchmark: the mean of the seasons that the model saw.
    pub climatology: f64,
    /// Their seasonal cycle; zero where the response is an anomaly.
    pub normal: f64,
    /// The forecast's quantiles, where they were asked for.
    pub range: Option<Range>,
}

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
    method: Method,
    lead: u32,
    cases: Vec<Case>,
}

impl<'a> Hindcast<'a> {
    /// Makes the predictors, `lead` periods ahead.
    pub fn new(record: &'a Record, method: Method, lead: u32) -> Self {
        Self { record, method, lead, cases: record.cases(lead, record.usable(lead)) }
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
        let (left_out, others): (Vec<&Case>, Vec<&Case>) =
            self.cases.iter().partition(|case| case.observation.season == season);
        let training = Training::new(others, self.record.is_anomaly);
        let model = self.method.fit(&training)?;
        let mut points = points(self.record, &training, &model, left_out.iter().copied());
        if with_ranges {
            let errors = self.method.errors(&training)?;
            for (point, case) in points.iter_mut().zip(left_out) {
                let day = case.observation.day;
                point.range = Some(errors.range(&training.normal, day, model.anomaly(case)));
            }
        }
        let terms = match model {
            Fitted::Published(regression) => regression.terms(self.record, self.lead),
            Fitted::Recommended(_) => Vec::new(),
        };
        Some(Fold { season, points, terms })
    }
}

/// What a model fitted to `training` predicts for `cases`.
pub(super) fn points<'a>(
    record: &Record,
    training: &Training,
    model: &impl Predictor,
    cases: impl IntoIterator<Item = &'a Case>,
) -> Vec<Point> {
    let (normal, mean_anomaly) = (&training.normal, mean(&training.anomalies));
    let point = |case: &Case| {
        let seen = &case.observation;
        Point {
            date: record.date(seen),
            season: seen.season,
            observed: seen.value,
            forecast: normal.restore(seen.day, model.anomaly(case)),
            climatology: normal.restore(seen.day, mean_anomaly),
            normal: normal.at(seen.day),
            range: None,
        }
    };
    cases.into_iter().map(point).collect()
}
