//! What the climate indices and a trend say of the anomaly:
//!
//! v(t) = b·(season − mean season) + s(t) · Σ wₖ·aₖ·gₖ(zₖ(t)).
//!
//! Two of the signals z are weighted sums of the indices' means over the last month, three months
//! and six months; the third is a sum of three sharp lags. Each has a straight and a convex link g,
//! and s is the usual size of anomalies at that time of the season. The weights wₖ come from
//! leaving whole seasons out, and what they leave goes to climatology.

use super::ensemble::{Ensemble, Row};
use super::trend::Trend;
use crate::numerics::sample::{mean, variance};
use crate::smoke::predictors::WINDOWS_WEEKS;
use crate::smoke::profile::Profile;
use crate::smoke::record::Case;
use crate::smoke::scale::Scale;

/// Smooths an index's own seasonal cycle, which is taken out in case it is not an anomaly.
const INDEX_CYCLE_WIDTH_DAYS: f64 = 14.0;
/// The fitted effect of the indices and the trend.
pub struct IndexEffect {
    scaling: Scaling,
    amplitude: Profile,
    trend: Trend,
    /// `None` where there is no index.
    ensemble: Option<Ensemble>,
    /// The effect on each training case, of signals fitted without its season.
    pub left_out: Vec<f64>,
}

impl IndexEffect {
    /// Fits cases of at least three seasons, oldest first, none of whose lags is missing.
    pub fn fit(cases: &[&Case], anomalies: &[f64], trend_shown_before: Option<i32>) -> Self {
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
        let has_indices = !cases[0].means.is_empty();
        let fit = |rows: &[Row]| has_indices.then(|| Ensemble::fit(rows, cases[0].lead_days));
        let effects = |ensemble: Option<&Ensemble>| {
            ensemble.map_or(vec![0.0; cases.len()], |ensemble| ensemble.left_out_effects.clone())
        };

        // The trend is added to the indices' effect at this lead, so it is sought in what that leaves.
        let mut ensemble = fit(&rows);
        let trend = Trend::fit(&rows, &effects(ensemble.as_ref()), trend_shown_before);
        if trend.slope != 0.0 {
            for row in &mut rows {
                row.anomaly -= trend.at(row.season);
            }
            ensemble = fit(&rows);
        }
        let mut trends = Vec::new();
        for season in rows.chunk_by(|a, b| a.season == b.season) {
            trends.resize(trends.len() + season.len(), trend.left_out_at(season[0].season));
        }
        let of_indices = effects(ensemble.as_ref());
        let left_out =
            trends.iter().zip(of_indices).map(|(trend, effect)| trend + effect).collect();
        Self { scaling, amplitude, trend, ensemble, left_out }
    }

    pub fn at(&self, case: &Case) -> f64 {
        let means = self.scaling.scores(case);
        let row = row(case, &means, &self.amplitude);
        let of_indices = self.ensemble.as_ref().map_or(0.0, |ensemble| ensemble.effect(&row));
        self.trend.at(row.season) + of_indices
    }

    pub fn trend_a_year(&self) -> f64 {
        self.trend.slope
    }

    pub fn climatology_weight(&self) -> f64 {
        self.ensemble.as_ref().map_or(1.0, Ensemble::climatology_weight)
    }

    /// Each index's weight in the signals, given the cases that they were fitted to.
    pub fn loadings(&self, cases: &[&Case]) -> Vec<f64> {
        let mut loadings = vec![0.0; cases[0].means.len() / WINDOWS_WEEKS.len()];
        for (share, signal) in self.ensemble.iter().flat_map(Ensemble::signals) {
            for (mean, weight) in signal.weights.iter().enumerate() {
                loadings[mean / WINDOWS_WEEKS.len()] += share * weight;
            }
            for &(lag, weight) in &signal.lags {
                let values: Vec<f64> = cases.iter().map(|case| case.lags[lag]).collect();
                let index = lag * loadings.len() / cases[0].lags.len();
                loadings[index] += share * weight * variance(&values).sqrt();
            }
        }
        loadings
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
