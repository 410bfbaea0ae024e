//! The recommended method, for records of a few dozen seasons at most:
//!
//! y(t) = μ + b·(season − mean season) + s(t) · Σ wₖ·aₖ·gₖ(zₖ(t)).
//!
//! Each signal zₖ is a weighted sum of the indices' means over the last month, three months and
//! six months. Its link gₖ is straight or convex, and s is the usual size of anomalies at that
//! time of the season. The weights wₖ come from leaving whole seasons out, and what they leave
//! goes to climatology. The trend b stands for land use, policy and the instrument.

mod ensemble;
mod signal;

use serde::{Deserialize, Serialize};

use self::ensemble::{Ensemble, Row};
use super::method::{Method, Predictor};
use super::profile::Profile;
use super::record::{Case, Record, Training};
use super::search::Scale;
use super::{Period, Timeline};
use crate::numerics::sample::mean;

const WINDOWS_WEEKS: [u32; 3] = [4, 13, 26];
/// Smooths an index's own seasonal cycle, which is taken out in case it is not an anomaly.
const INDEX_CYCLE_WIDTH_DAYS: f64 = 14.0;
/// A trend and its standard error need three seasons.
const FEWEST_TRAINING_SEASONS: usize = 3;

/// What the recommended model rests on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Drivers {
    /// Each index's weight in the signal: positive if higher values bring a higher response.
    pub loadings: Vec<f64>,
    /// The weight left to climatology, from 0 to 1.
    pub climatology_weight: f64,
    /// The change from one season to the next, in the response's unit; zero if it is unclear.
    pub trend_a_year: f64,
}

/// Fits all seasons at one lead. `None` if they are too few.
pub fn drivers(record: &Record, lead: u32) -> Option<Drivers> {
    let cases = Method::Recommended.cases(record, lead);
    let blend = Blend::fit(&Training::new(&cases, record.is_anomaly))?;
    let windows = WINDOWS_WEEKS.len();
    let loading = |index: usize| {
        let predictors = index * windows..(index + 1) * windows;
        predictors.map(|predictor| blend.ensemble.loading(predictor)).sum()
    };
    Some(Drivers {
        loadings: (0..record.indices.len()).map(loading).collect(),
        climatology_weight: blend.ensemble.climatology_weight(),
        trend_a_year: blend.trend.slope,
    })
}

/// The means of each index over the windows that end `lead` periods before `period`.
pub(super) fn recent_means(record: &Record, period: Period, lead: u32) -> Vec<f64> {
    let means_of = |index: &Timeline| {
        WINDOWS_WEEKS.map(|weeks| {
            let lags = lead..lead + record.calendar.periods_in(weeks);
            let values = lags.map(|lag| index.at(period - lag as Period));
            mean(&values.filter(|value| !value.is_nan()).collect::<Vec<_>>())
        })
    };
    record.indices.iter().flat_map(means_of).collect()
}

/// The fitted model.
pub(super) struct Blend {
    scaling: Scaling,
    trend: Trend,
    ensemble: Ensemble,
}

impl Blend {
    pub fn fit(training: &Training) -> Option<Self> {
        if training.seasons().len() < FEWEST_TRAINING_SEASONS {
            return None;
        }
        let scaling = Scaling::new(training);
        let cases = training.cases.iter().zip(&training.anomalies);
        let mut rows: Vec<Row> = cases.map(|(case, &anomaly)| scaling.row(case, anomaly)).collect();
        // The trend is sought in what the indices leave, where it stands out more clearly.
        let mut ensemble = Ensemble::fit(&rows)?;
        let trend = Trend::fit(&rows, &ensemble.left_out_predictions);
        if trend.slope != 0.0 {
            for row in &mut rows {
                row.anomaly -= trend.at(row.season);
            }
            ensemble = Ensemble::fit(&rows)?;
        }
        Some(Self { scaling, trend, ensemble })
    }
}

impl Predictor for Blend {
    fn anomaly(&self, case: &Case) -> f64 {
        let row = self.scaling.row(case, f64::NAN);
        self.trend.at(row.season) + self.ensemble.predict(&row)
    }
}

/// Turns cases into rows, by what the training seasons alone say.
struct Scaling {
    amplitude: Profile,
    /// Each predictor's scale, and the seasonal cycle of its standard scores.
    predictors: Vec<(Profile, Scale)>,
}

impl Scaling {
    fn new(training: &Training) -> Self {
        let days = || training.cases.iter().map(|case| case.observation.day);
        let predictor = |column: usize| {
            let values = || days().zip(training.cases.iter().map(|case| case.predictors[column]));

            let level = Scale::of(values().map(|(_, value)| value));
            let scores = || values().map(|(day, value)| (day, level.apply(value)));
            let cycle = Profile::new(scores(), INDEX_CYCLE_WIDTH_DAYS);
            (cycle, level)
        };
        let columns = training.cases.first().map_or(0, |case| case.predictors.len());
        let centre = mean(&training.anomalies);
        let departures = training.anomalies.iter().map(|anomaly| anomaly - centre);
        Self {
            amplitude: Profile::of_size(days().zip(departures)),
            predictors: (0..columns).map(predictor).collect(),
        }
    }

    fn row(&self, case: &Case, anomaly: f64) -> Row {
        let day = case.observation.day;
        let score = |(&value, (cycle, scale)): (&f64, &(Profile, Scale))| {
            if value.is_nan() { 0.0 } else { scale.apply(value) - cycle.at(day) }
        };
        Row {
            season: case.observation.season,
            predictors: case.predictors.iter().zip(&self.predictors).map(score).collect(),
            amplitude: self.amplitude.at(day),
            anomaly,
        }
    }
}

/// A straight line through the seasons' mean errors, its slope shrunk by max(0, 1 − 1/t²).
struct Trend {
    middle_season: f64,
    slope: f64,
}

impl Trend {
    fn fit(rows: &[Row], predictions: &[f64]) -> Self {
        let pairs: Vec<(&Row, &f64)> = rows.iter().zip(predictions).collect();
        let mean_error = |season: &[(&Row, &f64)]| {
            let (mut sum, mut total_weight) = (0.0, 0.0);
            for (row, prediction) in season {
                let weight = row.amplitude.powi(-2);
                sum += weight * (row.anomaly - *prediction);
                total_weight += weight;
            }
            (f64::from(season[0].0.season), sum / total_weight)
        };
        let (years, errors): (Vec<f64>, Vec<f64>) =
            pairs.chunk_by(|a, b| a.0.season == b.0.season).map(mean_error).unzip();
        let (middle_season, level) = (mean(&years), mean(&errors));
        let centred = || years.iter().zip(&errors).map(|(x, y)| (x - middle_season, y - level));
        let spread: f64 = centred().map(|(x, _)| x * x).sum();
        let slope = centred().map(|(x, y)| x * y).sum::<f64>() / spread;
        let residual_squares: f64 = centred().map(|(x, y)| (y - slope * x).powi(2)).sum();
        let slope_variance = residual_squares / (years.len() as f64 - 2.0) / spread;
        let is_clear = slope * slope > slope_variance;
        Self { middle_season, slope: if is_clear { slope - slope_variance / slope } else { 0.0 } }
    }

    fn at(&self, season: i32) -> f64 {
        self.slope * (f64::from(season) - self.middle_season)
    }
}
