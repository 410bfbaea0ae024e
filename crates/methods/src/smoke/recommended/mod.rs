//! The recommended method, for records of a few dozen seasons at most:
//!
//! y(t) = μ + b·(season − mean season) + s(t) · Σ wₖ·aₖ·gₖ(zₖ(t)).
//!
//! Two of the signals z are weighted sums of the indices' means over the last month, three months
//! and six months; the third is a sum of three sharp lags. Each has a straight and a convex link g,
//! and s is the usual size of anomalies at that time of the season. The weights wₖ come from
//! leaving whole seasons out, and what they leave goes to climatology. The trend b stands for land
//! use, policy and the instrument.

mod ensemble;
mod pursuit;
mod signal;

use serde::{Deserialize, Serialize};

use self::ensemble::{Ensemble, Row};
use super::method::Predictor;
use super::predictors::WINDOWS_WEEKS;
use super::profile::Profile;
use super::record::{Case, Record, Training};
use super::search::Scale;
use crate::numerics::sample::{mean, variance};

/// Smooths an index's own seasonal cycle, which is taken out in case it is not an anomaly.
const INDEX_CYCLE_WIDTH_DAYS: f64 = 14.0;
/// A trend counts once its squared t statistic passes this.
const TREND_DOUBT: f64 = 3.0;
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
    let cases = record.cases(lead, record.usable(lead));
    let blend = Blend::fit(&Training::new(&cases, record.is_anomaly))?;
    let mut loadings = vec![0.0; record.indices.len()];
    for (share, signal) in blend.ensemble.signals() {
        for (mean, weight) in signal.weights.iter().enumerate() {
            loadings[mean / WINDOWS_WEEKS.len()] += share * weight;
        }
        for &(lag, weight) in &signal.lags {
            let values: Vec<f64> = cases.iter().map(|case| case.lags[lag]).collect();
            let index = lag / record.calendar.periods_a_year() as usize;
            loadings[index] += share * weight * variance(&values).sqrt();
        }
    }
    Some(Drivers {
        loadings,
        climatology_weight: blend.ensemble.climatology_weight(),
        trend_a_year: blend.trend.slope,
    })
}

/// The fitted model.
pub(super) struct Blend {
    scaling: Scaling,
    amplitude: Profile,
    trend: Trend,
    ensemble: Ensemble,
}

impl Blend {
    pub fn fit(training: &Training) -> Option<Self> {
        if training.seasons().len() < FEWEST_TRAINING_SEASONS {
            return None;
        }
        let Training { cases, anomalies, .. } = training;
        let centre = mean(anomalies);
        let days = cases.iter().map(|case| case.observation.day);
        let amplitude = Profile::of_size(days.zip(anomalies.iter().map(|value| value - centre)));
        let scaling = Scaling::new(cases, |case| &case.means);
        let latest_scaling = Scaling::new(cases, |case| &case.latest_means);
        let scores: Vec<_> =
            cases.iter().map(|case| [scaling.scores(case), latest_scaling.scores(case)]).collect();
        let mut rows: Vec<Row> = (cases.iter().zip(&scores).zip(anomalies))
            .map(|((case, [means, latest_means]), &anomaly)| Row {
                latest_means,
                anomaly,
                ..row(case, means, &amplitude)
            })
            .collect();

        // A trend does not depend on the lead, and stands out best in what the latest indices leave.
        let latest: Vec<Row> =
            rows.iter().map(|&row| Row { means: row.latest_means, ..row }).collect();
        let trend = Trend::fit(&rows, &Ensemble::fit(&latest, 0.0).left_out_predictions);
        for row in &mut rows {
            row.anomaly -= trend.at(row.season);
        }
        let ensemble = Ensemble::fit(&rows, cases[0].lead_days);
        Some(Self { scaling, amplitude, trend, ensemble })
    }
}

impl Predictor for Blend {
    fn anomaly(&self, case: &Case) -> f64 {
        let means = self.scaling.scores(case);
        let row = row(case, &means, &self.amplitude);
        self.trend.at(row.season) + self.ensemble.predict(&row)
    }
}

/// A case with only what is known of it at its issue date.
fn row<'a>(case: &'a Case, means: &'a [f64], amplitude: &Profile) -> Row<'a> {
    Row {
        season: case.observation.season,
        means,
        latest_means: &[],
        lags: &case.lags,
        amplitude: amplitude.at(case.observation.day),
        anomaly: f64::NAN,
    }
}

/// Standardises some of a case's predictors, by what the training seasons alone say.
struct Scaling {
    predictors: fn(&Case) -> &[f64],
    /// Each predictor's scale, and the seasonal cycle of its standard scores.
    columns: Vec<(Scale, Profile)>,
}

impl Scaling {
    fn new(cases: &[&Case], predictors: fn(&Case) -> &[f64]) -> Self {
        let column = |column: usize| {
            let values =
                || cases.iter().map(|case| (case.observation.day, predictors(case)[column]));
            let scale = Scale::of(values().map(|(_, value)| value));
            let scores = values().map(|(day, value)| (day, scale.apply(value)));
            (scale, Profile::new(scores, INDEX_CYCLE_WIDTH_DAYS))
        };
        Self { predictors, columns: (0..predictors(cases[0]).len()).map(column).collect() }
    }

    fn scores(&self, case: &Case) -> Vec<f64> {
        let score = |(&value, (scale, cycle)): (&f64, &(Scale, Profile))| {
            if value.is_nan() { 0.0 } else { scale.apply(value) - cycle.at(case.observation.day) }
        };
        (self.predictors)(case).iter().zip(&self.columns).map(score).collect()
    }
}

/// A straight line through the seasons' mean errors, its slope shrunk by max(0, 1 − 3/t²).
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
        let doubt = TREND_DOUBT * slope_variance;
        Self {
            middle_season,
            slope: if slope * slope > doubt { slope - doubt / slope } else { 0.0 },
        }
    }

    fn at(&self, season: i32) -> f64 {
        self.slope * (f64::from(season) - self.middle_season)
    }
}
