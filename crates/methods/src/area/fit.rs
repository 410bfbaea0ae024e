//! The published fit: each family at its least Kolmogorov-Smirnov distance from the positive years.
//!
//! The distance is D = max(D⁺, D⁻), where D⁺ = maxᵢ(i/n − F(yᵢ)) and D⁻ = maxᵢ(F(yᵢ) − (i − 1)/n).
//! It has kinks, but two facts lead to its global minimum:
//!
//! 1. For a fixed shape, D⁺ rises with the scale and D⁻ falls, so the best scale makes them equal.
//! 2. At that scale, if F is furthest above the steps at a smaller area than where it is furthest
//!    below them, F is too flat there, and any wider member of the family does worse at one of the
//!    two points. The order of the two points thus says on which side the best shape lies.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::{Distribution, Family, Record, Unfit, kolmogorov};
use crate::numerics::optimize::{bisect, increasing_root};
use crate::numerics::sample;

/// How far from the sample's own spread the best one is sought, in natural logs. It can be much
/// narrower, since the distance ignores outliers, but never much wider.
const NARROWER_RANGE: f64 = 16.0;
const WIDER_RANGE: f64 = 2.0;
const LOG_SPREAD_TOLERANCE: f64 = 2e-7;
const BALANCE_TOLERANCE: f64 = 1e-8;

/// Distances closer than this are tied, as happens where repeated values set the distance.
const TIED_DISTANCE: f64 = 1e-6;

/// One family's best fit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    /// The fitted distribution.
    pub distribution: Distribution,
    /// D, the greatest gap between it and the empirical distribution function.
    pub ks_distance: f64,
}

impl Fit {
    /// Fits one family to the years with fire.
    pub fn new(family: Family, record: &Record) -> Result<Self, Unfit> {
        Ok(LogSample::of(record)?.fit(family))
    }
}

/// The best fit of every family to one record.
///
/// ```
/// use fire_outlook_methods::area::{Family, Fits, Record};
/// use fire_outlook_methods::numerics::normal;
///
/// // Twenty years at the midpoints of a lognormal's steps.
/// let score = |year| normal::quantile((f64::from(year) + 0.5) / 20.0);
/// let record: Record = (0..20).map(|year| (year, score(year).exp())).collect();
/// let best = Fits::new(&record).map(|fits| fits.best()).expect("twenty years are enough");
/// assert_eq!(best.distribution.family, Family::Lognormal);
/// assert!((best.ks_distance - 0.025).abs() < 1e-6);
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fits {
    fits: [Fit; 4],
    sample_size: usize,
}

impl Fits {
    /// Fits all four families to the years with fire.
    pub fn new(record: &Record) -> Result<Self, Unfit> {
        let sample = LogSample::of(record)?;
        Ok(Self { fits: Family::ALL.map(|family| sample.fit(family)), sample_size: sample.0.len() })
    }

    /// The fits, in the order of [`Family::ALL`].
    pub fn all(&self) -> &[Fit; 4] {
        &self.fits
    }

    /// The fit with the least distance.
    pub fn best(&self) -> Fit {
        let [first, others @ ..] = self.fits;
        others.into_iter().fold(first, |best, fit| if beats(&fit, &best) { fit } else { best })
    }

    /// The number of years fitted.
    pub fn sample_size(&self) -> usize {
        self.sample_size
    }

    /// The p-value that the paper reports. It treats the parameters as known in advance, and so is
    /// far too large; see [`super::bootstrap`].
    pub fn textbook_p_value(&self, fit: &Fit) -> f64 {
        kolmogorov::p_value(fit.ks_distance, self.sample_size)
    }
}

fn beats(fit: &Fit, rival: &Fit) -> bool {
    fit.ks_distance < rival.ks_distance - TIED_DISTANCE
}

/// How one family did over all territories: a row of the paper's Table 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FamilyRank {
    /// The family.
    pub family: Family,
    /// The sum of its ranks, 1 being the closest fit. Tied families share the better rank.
    pub rank_sum: usize,
    /// The share of territories that it fits best.
    pub best_share: f64,
}

/// Ranks the families over the territories, best first.
pub fn rank_families(territories: &[&Fits]) -> [FamilyRank; 4] {
    let mut ranks = std::array::from_fn(|position| {
        let family = Family::ALL[position];
        let rank = |fits: &&Fits| {
            let better = |rival: &&Fit| beats(rival, &fits.fits[position]);
            1 + fits.fits.iter().filter(better).count()
        };
        let wins = |fits: &&&Fits| fits.best().distribution.family == family;
        FamilyRank {
            family,
            rank_sum: territories.iter().map(rank).sum(),
            best_share: territories.iter().filter(wins).count() as f64
                / territories.len().max(1) as f64,
        }
    });
    ranks.sort_by_key(|rank| rank.rank_sum);
    ranks
}

/// The logarithms of the positive areas, ascending.
struct LogSample(Vec<f64>);

/// The greatest gap on one side of the steps, and the log area at which it lies.
#[derive(Clone, Copy)]
struct Gap {
    size: f64,
    at: f64,
}

/// A distribution with its gaps: `below` is D⁺, where F lies under the steps, and `above` is D⁻.
#[derive(Clone, Copy)]
struct Trial {
    shape: f64,
    log_scale: f64,
    below: Gap,
    above: Gap,
}

impl Trial {
    fn distance(&self) -> f64 {
        self.below.size.max(self.above.size)
    }

    /// Whether this distribution is narrower (`Less`) or wider than the best one. Gaps on both
    /// sides of one step cannot be bettered.
    fn width(&self) -> Ordering {
        self.below.at.total_cmp(&self.above.at)
    }
}

impl LogSample {
    fn of(record: &Record) -> Result<Self, Unfit> {
        record.check()?;
        let logs = record.positive().map(|(_, area)| area.ln());
        Ok(Self(sample::sorted(logs)))
    }

    fn fit(&self, family: Family) -> Fit {
        let log_spread = sample::variance(&self.0).sqrt().ln();
        let mut centre = sample::quantile(&self.0, 0.5);
        let mut try_spread = |log_spread: f64| {
            let spread = log_spread.exp();
            let shape = family.shape_with_spread(spread);
            let trial = self.balance(family, shape, centre - family.centre(shape), spread);
            centre = trial.log_scale + family.centre(shape);
            trial
        };
        let mut best = try_spread(log_spread);
        if family != Family::Exponential {
            let range = match best.width() {
                Ordering::Less => log_spread..log_spread + WIDER_RANGE,
                Ordering::Greater => log_spread - NARROWER_RANGE..log_spread,
                Ordering::Equal => log_spread..log_spread,
            };
            let compare = |log_spread| {
                let trial = try_spread(log_spread);
                if trial.distance() < best.distance() {
                    best = trial;
                }
                trial.width()
            };
            bisect(compare, range, LOG_SPREAD_TOLERANCE);
        }
        Fit {
            distribution: Distribution { family, shape: best.shape, scale: best.log_scale.exp() },
            ks_distance: best.distance(),
        }
    }

    /// The best distribution of a given shape: the one whose two gaps are equal.
    fn balance(&self, family: Family, shape: f64, log_scale: f64, reach: f64) -> Trial {
        let mut trial = self.measure(family, shape, log_scale);
        let imbalance = |log_scale| {
            if log_scale != trial.log_scale {
                trial = self.measure(family, shape, log_scale);
            }
            let slope = |gap: Gap| family.density(shape, gap.at - log_scale);
            (trial.below.size - trial.above.size, slope(trial.below) + slope(trial.above))
        };
        increasing_root(imbalance, log_scale, reach, BALANCE_TOLERANCE);
        trial
    }

    fn measure(&self, family: Family, shape: f64, log_scale: f64) -> Trial {
        let step = 1.0 / self.0.len() as f64;
        let none = Gap { size: f64::NEG_INFINITY, at: log_scale };
        let (mut below, mut above) = (none, none);
        for (rank, &at) in self.0.iter().enumerate() {
            let excess = family.cdf(shape, at - log_scale) - rank as f64 * step;
            for (gap, size) in [(&mut above, excess), (&mut below, step - excess)] {
                if size > gap.size {
                    *gap = Gap { size, at };
                }
            }
        }
        Trial { shape, log_scale, below, above }
    }
}
