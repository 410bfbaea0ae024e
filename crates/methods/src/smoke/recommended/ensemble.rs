//! Climatology and six small models, weighted by their errors on seasons left out.

use super::pursuit::Pursuit;
use super::signal::{Moments, Signal};
use super::weights::{weigh, weighted};
use crate::numerics::sample::{mean, quantile, sorted, variance};

/// A light ridge lets indices correct one another; a heavy one nearly averages them.
const RIDGES: [f64; 2] = [0.2, 2.0];
const LINKS: [Link; 2] = [Link::Straight, Link::Convex];
/// The prior weight of each member, by ridge and then by link. The last two have sharp lags, and
/// get little because among hundreds of lags some always fit by chance.
const MEMBER_PRIORS: [f64; 6] = [1.0, 1.0, 1.0, 1.0, 0.1, 0.1];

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
    /// What climatology adds to the mean, which is nothing, and then what each member does.
    fn effects(&self, row: &Row) -> Vec<f64> {
        std::iter::once(0.0).chain(self.members.iter().map(|member| member.effect(row))).collect()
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
    /// For each training row, the weighted effect of candidates fitted without its season. It
    /// leaves out their mean, which falls as the season left out rises and so would betray it.
    pub left_out_effects: Vec<f64>,
}

impl Ensemble {
    /// Fits rows of at least two seasons, in order of season.
    pub fn fit(rows: &[Row], lead_days: f64) -> Self {
        let seasons: Vec<&[Row]> = rows.chunk_by(|a, b| a.season == b.season).collect();
        let mut fitter = Fitter::new(&seasons, &Damping::of(rows));
        let (mut effects, mut errors) = (Vec::new(), Vec::new());
        for (position, season) in seasons.iter().enumerate() {
            let candidates = fitter.candidates(Some(position));
            let mut of_season = Vec::new();
            for row in *season {
                let of_row = candidates.effects(row);
                let error = |effect| row.anomaly - candidates.mean_anomaly - effect;
                of_season.push(of_row.iter().map(error).collect());
                effects.push(of_row);
            }
            errors.push(of_season);
        }
        let priors = [&[climatology_prior(lead_days)][..], &MEMBER_PRIORS].concat();
        let weights = weigh(&priors, &errors);
        Self {
            candidates: fitter.candidates(None),
            left_out_effects: effects.iter().map(|effects| weighted(&weights, effects)).collect(),
            weights,
        }
    }

    /// What the indices add to the mean anomaly.
    pub fn effect(&self, row: &Row) -> f64 {
        weighted(&self.weights, &self.candidates.effects(row))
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
