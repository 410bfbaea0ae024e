//! Climatology and six small models, weighted by their errors on seasons left out.

use super::pursuit::Pursuit;
use super::signal::{Moments, Signal};
use crate::numerics::sample::{mean, quantile, sorted, variance};

/// A light ridge lets indices correct one another; a heavy one nearly averages them.
const RIDGES: [f64; 2] = [0.2, 2.0];
const LINKS: [Link; 2] = [Link::Straight, Link::Convex];
/// The prior weight of each member, by ridge and then by link. The last two have sharp lags, and
/// get little because among hundreds of lags some always fit by chance.
const MEMBER_PRIORS: [f64; 6] = [1.0, 1.0, 1.0, 1.0, 0.1, 0.1];
/// Neighbouring seasons are not quite independent, so each counts as this much of an observation.
const EVIDENCE_PER_SEASON: f64 = 0.7;

/// Climatology's prior weight, which grows with the lead as the indices' memory fades: 2.4 at
/// first, 4 at three months, 20 at six, and never so much that clear skill cannot outweigh it.
fn climatology_prior(lead_days: f64) -> f64 {
    const MEMORY_DAYS: f64 = 120.0;
    2.4 * libm::exp((lead_days / MEMORY_DAYS).powi(2)).min(50.0)
}

/// A case as the ensemble sees it.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub season: i32,
    /// Recent means at the issue date, standardised.
    pub means: &'a [f64],
    /// The same just before the response. Only training looks at them.
    pub latest_means: &'a [f64],
    pub lags: &'a [f64],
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
        let shape = self.link.apply(self.signal.at(row.means, row.lags));
        row.amplitude * self.slope * (shape - self.centre)
    }
}

/// The candidates fitted to one set of seasons.
struct Candidates {
    mean_anomaly: f64,
    members: Vec<Member>,
}

impl Candidates {
    /// Climatology's prediction and then each member's.
    fn predictions(&self, row: &Row) -> Vec<f64> {
        let effects = self.members.iter().map(|member| member.effect(row));
        std::iter::once(0.0).chain(effects).map(|effect| self.mean_anomaly + effect).collect()
    }
}

/// Fits the candidates with any one season left out, from sums that are made once.
struct Fitter<'a> {
    seasons: &'a [&'a [Row<'a>]],
    moments: Moments,
    latest_moments: Moments,
    pursuit: Pursuit<'a>,
}

impl<'a> Fitter<'a> {
    fn new(seasons: &'a [&'a [Row<'a>]], damping: &Damping) -> Self {
        let samples = |predictors: fn(&Row<'a>) -> &'a [f64]| -> Vec<Vec<_>> {
            let sample = |row| (predictors(row), damping.apply(row));
            seasons.iter().map(|season| season.iter().map(sample).collect()).collect()
        };
        Self {
            seasons,
            moments: Moments::new(&samples(|row| row.means)),
            latest_moments: Moments::new(&samples(|row| row.latest_means)),
            pursuit: Pursuit::new(samples(|row| row.lags)),
        }
    }

    fn candidates(&mut self, left_out: Option<usize>) -> Candidates {
        let kept = self.seasons.iter().enumerate().filter(|&(season, _)| Some(season) != left_out);
        let rows: Vec<&Row> = kept.flat_map(|(_, &season)| season).collect();
        let mean_anomaly = rows.iter().map(|row| row.anomaly).sum::<f64>() / rows.len() as f64;
        let (correlations, latest) =
            (self.moments.correlations(left_out), self.latest_moments.correlations(left_out));
        let broad = RIDGES.map(|ridge| correlations.signal(&latest, ridge));
        let members_of = |signal: Signal| {
            let signals: Vec<f64> = rows.iter().map(|row| signal.at(row.means, row.lags)).collect();
            LINKS.map(|link| Member::fit(&rows, mean_anomaly, signal.clone(), &signals, link))
        };
        let signals = broad.into_iter().chain([self.pursuit.signal(left_out)]);
        Candidates { mean_anomaly, members: signals.flat_map(members_of).collect() }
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
    /// Fits rows of at least two seasons, in order of season.
    pub fn fit(rows: &[Row], lead_days: f64) -> Self {
        let seasons: Vec<&[Row]> = rows.chunk_by(|a, b| a.season == b.season).collect();
        let mut fitter = Fitter::new(&seasons, &Damping::of(rows));
        let hindcast = |(position, season): (usize, &&[Row])| -> Vec<Vec<f64>> {
            let candidates = fitter.candidates(Some(position));
            season.iter().map(|row| candidates.predictions(row)).collect()
        };
        let hindcasts: Vec<_> = seasons.iter().enumerate().map(hindcast).collect();
        let weights = weigh(&seasons, &hindcasts, lead_days);
        Self {
            candidates: fitter.candidates(None),
            left_out_predictions: (hindcasts.iter().flatten())
                .map(|predictions| weighted(&weights, predictions))
                .collect(),
            weights,
        }
    }

    pub fn predict(&self, row: &Row) -> f64 {
        weighted(&self.weights, &self.candidates.predictions(row))
    }

    pub fn climatology_weight(&self) -> f64 {
        self.weights[0]
    }

    /// Each member's weight and signal.
    pub fn signals(&self) -> impl Iterator<Item = (f64, &Signal)> {
        let signals = self.candidates.members.iter().map(|member| &member.signal);
        self.weights[1..].iter().copied().zip(signals)
    }
}

fn weighted(weights: &[f64], predictions: &[f64]) -> f64 {
    weights.iter().zip(predictions).map(|(weight, prediction)| weight * prediction).sum()
}

/// wₖ ∝ priorₖ · Eₖ^(−0.7·S), where Eₖ is the sum of candidate k's RMSE over the S seasons: a
/// likelihood in which a season is one observation, with tails that allow for extreme ones.
fn weigh(seasons: &[&[Row]], hindcasts: &[Vec<Vec<f64>>], lead_days: f64) -> Vec<f64> {
    let total_error = |candidate: usize| -> f64 {
        let rmse = |(rows, predictions): (&&[Row], &Vec<Vec<f64>>)| {
            let pairs = rows.iter().zip(predictions);
            let squares =
                pairs.map(|(row, predicted)| (row.anomaly - predicted[candidate]).powi(2));
            (squares.sum::<f64>() / rows.len() as f64).sqrt()
        };
        seasons.iter().zip(hindcasts).map(rmse).sum::<f64>().max(f64::MIN_POSITIVE)
    };
    let errors: Vec<f64> = (0..=MEMBER_PRIORS.len()).map(total_error).collect();
    let least = errors.iter().copied().fold(f64::INFINITY, f64::min);
    let evidence = EVIDENCE_PER_SEASON * seasons.len() as f64;
    let priors = std::iter::once(climatology_prior(lead_days)).chain(MEMBER_PRIORS);
    let weights: Vec<f64> = priors
        .zip(errors)
        .map(|(prior, error)| prior * libm::pow(least / error, evidence))
        .collect();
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
