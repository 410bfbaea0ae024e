//! Climatology and four small models, weighted by their errors on seasons left out.

use super::signal::{Moments, Signal};
use crate::numerics::sample::{mean, quantile, sorted, variance};

/// A light ridge lets indices correct one another; a heavy one nearly averages them.
const RIDGES: [f64; 2] = [0.2, 2.0];
const LINKS: [Link; 2] = [Link::Straight, Link::Convex];
/// Before any season is seen, climatology is as likely to be best as all the rest together.
const CLIMATOLOGY_PRIOR: f64 = (RIDGES.len() * LINKS.len()) as f64;

/// A case as the ensemble sees it.
#[derive(Clone)]
pub struct Row {
    pub season: i32,
    /// Standardised.
    pub predictors: Vec<f64>,
    /// The usual size of anomalies at this time of the season.
    pub amplitude: f64,
    pub anomaly: f64,
}

/// How the response follows the signal.
#[derive(Clone, Copy)]
enum Link {
    Straight,
    /// A dry year adds more fire than a wet year takes away. The curve is held level beyond
    /// signals that a short record could have shown.
    Convex,
}

impl Link {
    fn apply(self, signal: f64) -> f64 {
        match self {
            Self::Straight => signal,
            Self::Convex => libm::exp(0.8 * signal.clamp(-3.0, 2.5)),
        }
    }
}

/// Adds amplitude · slope · (link(signal) − centre) to the mean.
struct Member {
    signal: Signal,
    link: Link,
    centre: f64,
    slope: f64,
}

impl Member {
    fn fit(rows: &[&Row], mean_anomaly: f64, signal: Signal, signals: &[f64], link: Link) -> Self {
        let shapes: Vec<f64> = signals.iter().map(|&signal| link.apply(signal)).collect();
        let centre = mean(&shapes);
        let (mut cross, mut square) = (0.0, 0.0);
        for (row, shape) in rows.iter().zip(shapes) {
            let effect = row.amplitude * (shape - centre);
            cross += effect * (row.anomaly - mean_anomaly);
            square += effect * effect;
        }
        let slope = if square > 0.0 { (cross / square).max(0.0) } else { 0.0 };
        Self { signal, link, centre, slope }
    }

    fn effect(&self, row: &Row) -> f64 {
        let shape = self.link.apply(self.signal.at(&row.predictors));
        row.amplitude * self.slope * (shape - self.centre)
    }
}

/// The candidates fitted to one set of seasons.
struct Candidates {
    mean_anomaly: f64,
    members: Vec<Member>,
}

impl Candidates {
    fn fit(rows: &[&Row], moments: &Moments) -> Self {
        let mean_anomaly = rows.iter().map(|row| row.anomaly).sum::<f64>() / rows.len() as f64;
        let correlations = moments.correlations();
        let members_at = |ridge| {
            let signal = correlations.signal(ridge);
            let signals: Vec<f64> = rows.iter().map(|row| signal.at(&row.predictors)).collect();
            LINKS.map(|link| Member::fit(rows, mean_anomaly, signal.clone(), &signals, link))
        };
        Self { mean_anomaly, members: RIDGES.into_iter().flat_map(members_at).collect() }
    }

    /// Climatology's prediction and then each member's.
    fn predictions(&self, row: &Row) -> Vec<f64> {
        let effects = self.members.iter().map(|member| member.effect(row));
        std::iter::once(0.0).chain(effects).map(|effect| self.mean_anomaly + effect).collect()
    }
}

pub struct Ensemble {
    candidates: Candidates,
    /// Climatology's weight and then each member's.
    weights: Vec<f64>,
    /// For each training row, the weighted prediction of candidates fitted without its season.
    pub left_out_predictions: Vec<f64>,
}

impl Ensemble {
    /// Fits rows that are in order of season.
    pub fn fit(rows: &[Row]) -> Option<Self> {
        let predictor_count = rows.first()?.predictors.len();
        let seasons: Vec<&[Row]> = rows.chunk_by(|a, b| a.season == b.season).collect();
        let damping = Damping::of(rows);
        let moments_of = |season: &&[Row]| {
            let rows = season.iter().map(|row| (&row.predictors[..], damping.apply(row)));
            Moments::of(rows, predictor_count)
        };
        let moments: Vec<Moments> = seasons.iter().map(moments_of).collect();
        let all_moments = Moments::sum(&moments)?;

        let hindcast = |(season, moments): (&&[Row], &Moments)| -> Vec<Vec<f64>> {
            let others: Vec<&Row> =
                rows.iter().filter(|row| row.season != season[0].season).collect();
            let candidates = Candidates::fit(&others, &all_moments.without(moments));
            season.iter().map(|row| candidates.predictions(row)).collect()
        };
        let hindcasts: Vec<_> = seasons.iter().zip(&moments).map(hindcast).collect();
        let weights = weigh(&seasons, &hindcasts);
        Some(Self {
            candidates: Candidates::fit(&rows.iter().collect::<Vec<_>>(), &all_moments),
            left_out_predictions: (hindcasts.iter().flatten())
                .map(|predictions| weighted(&weights, predictions))
                .collect(),
            weights,
        })
    }

    pub fn predict(&self, row: &Row) -> f64 {
        weighted(&self.weights, &self.candidates.predictions(row))
    }

    pub fn climatology_weight(&self) -> f64 {
        self.weights[0]
    }

    /// A predictor's weight in the members' signals, averaged over the ensemble.
    pub fn loading(&self, predictor: usize) -> f64 {
        let members = self.candidates.members.iter().zip(&self.weights[1..]);
        members.map(|(member, weight)| weight * member.signal.weights[predictor]).sum()
    }
}

fn weighted(weights: &[f64], predictions: &[f64]) -> f64 {
    weights.iter().zip(predictions).map(|(weight, prediction)| weight * prediction).sum()
}

/// wₖ ∝ priorₖ · Eₖ^(−S), where Eₖ is the sum of candidate k's RMSE over the S seasons: a
/// likelihood in which a season is one observation, with tails that allow for extreme ones.
fn weigh(seasons: &[&[Row]], hindcasts: &[Vec<Vec<f64>>]) -> Vec<f64> {
    let total_error = |candidate: usize| -> f64 {
        let rmse = |(rows, predictions): (&&[Row], &Vec<Vec<f64>>)| {
            let pairs = rows.iter().zip(predictions);
            let squares =
                pairs.map(|(row, predicted)| (row.anomaly - predicted[candidate]).powi(2));
            (squares.sum::<f64>() / rows.len() as f64).sqrt()
        };
        seasons.iter().zip(hindcasts).map(rmse).sum::<f64>().max(f64::MIN_POSITIVE)
    };
    let errors: Vec<f64> = (0..=RIDGES.len() * LINKS.len()).map(total_error).collect();
    let least = errors.iter().copied().fold(f64::INFINITY, f64::min);
    let mut weights: Vec<f64> =
        errors.iter().map(|error| libm::pow(least / error, seasons.len() as f64)).collect();
    weights[0] *= CLIMATOLOGY_PRIOR;
    let total: f64 = weights.iter().sum();
    weights.iter().map(|weight| weight / total).collect()
}

/// Pulls in extreme anomalies, so that one great fire year does not choose the predictors.
struct Damping {
    median: f64,
    deviation: f64,
}

impl Damping {
    fn of(rows: &[Row]) -> Self {
        let relative = sorted(rows.iter().map(|row| row.anomaly / row.amplitude));
        Self {
            median: quantile(&relative, 0.5),
            deviation: variance(&relative).sqrt().max(f64::MIN_POSITIVE),
        }
    }

    fn apply(&self, row: &Row) -> f64 {
        libm::asinh(1.5 * (row.anomaly / row.amplitude - self.median) / self.deviation)
    }
}
