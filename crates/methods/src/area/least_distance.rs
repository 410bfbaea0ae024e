//! The search for a family's least Kolmogorov-Smirnov distance.
//!
//! The distance is D = max(D⁺, D⁻), where D⁺ = maxᵢ(i/n − F(yᵢ)) and D⁻ = maxᵢ(F(yᵢ) − (i − 1)/n).
//! It has kinks, but three facts lead quickly to its global minimum:
//!
//! 1. For a fixed shape, D⁺ rises with the scale and D⁻ falls, so the best scale makes them equal.
//! 2. At that scale, if F is furthest above the steps at a smaller area than where it is furthest
//!    below them, F is too flat there, and any wider member of the family does worse at one of the
//!    two points. The order of the two points thus says on which side the best shape lies.
//! 3. Only about three steps touch the best fit. So the search looks at a few steps, and takes in
//!    any other that its answer misses by more. When there is none, that answer is best for all.

use std::cmp::Ordering;
use std::ops::Range;

use super::family::Shaped;
use super::{Distribution, Family, Fit, Record, Unfit};
use crate::numerics::optimize::{bisect, increasing_root};
use crate::numerics::sample;

/// How far from the sample's own spread the best one is sought, in natural logs. It can be much
/// narrower, since the distance ignores outliers, but never much wider.
const SPREAD_RANGE: Range<f64> = -16.0..2.0;

/// The first stride away from the sample's own spread.
const FIRST_STRIDE: f64 = 0.25;

/// The search is made twice: roughly, to find the steps that matter, and then finely.
const LOG_SPREAD_TOLERANCES: [f64; 2] = [1e-2, 2e-7];
const BALANCE_TOLERANCE: f64 = 1e-8;

/// The empirical distribution function of the log areas.
pub(super) struct LogSample {
    logs: Vec<f64>,
    log_spread: f64,
}

/// The greatest gap on one side of the steps, and the step at which it lies.
#[derive(Clone, Copy)]
struct Gap {
    size: f64,
    rank: usize,
}

/// A distribution with its gaps: `below` is D⁺, where F lies under the steps, and `above` is D⁻.
#[derive(Clone, Copy)]
struct Trial {
    shaped: Shaped,
    log_scale: f64,
    below: Gap,
    above: Gap,
}

impl Trial {
    fn distance(&self) -> f64 {
        self.below.size.max(self.above.size)
    }
}

/// One family's search.
struct Search<'a> {
    sample: &'a LogSample,
    family: Family,
    /// The ranks of the steps that are looked at.
    watched: Vec<usize>,
    /// Where the last trial put the body of the distribution, as a start for the next.
    centre: f64,
}

impl LogSample {
    pub fn of(record: &Record) -> Result<Self, Unfit> {
        record.check()?;
        let logs = sample::sorted(record.positive().map(|(_, area)| area.ln()));
        Ok(Self { log_spread: sample::variance(&logs).sqrt().ln(), logs })
    }

    pub fn len(&self) -> usize {
        self.logs.len()
    }

    pub fn fit(&self, family: Family) -> Fit {
        let watched = [1, 3, 5].map(|sixths| self.len() * sixths / 6).to_vec();
        let centre = sample::quantile(&self.logs, 0.5);
        let mut search = Search { sample: self, family, watched, centre };
        let [_, best] = LOG_SPREAD_TOLERANCES.map(|tolerance| search.best_of_all(tolerance));
        let (shape, scale) = (best.shaped.shape, best.log_scale.exp());
        Fit { distribution: Distribution { family, shape, scale }, ks_distance: best.distance() }
    }

    fn measure(&self, shaped: Shaped, log_scale: f64, ranks: impl Iterator<Item = usize>) -> Trial {
        let step = 1.0 / self.len() as f64;
        let none = Gap { size: f64::NEG_INFINITY, rank: 0 };
        let (mut below, mut above) = (none, none);
        for rank in ranks {
            let excess = shaped.cdf(self.logs[rank] - log_scale) - rank as f64 * step;
            for (gap, size) in [(&mut above, excess), (&mut below, step - excess)] {
                if size > gap.size {
                    *gap = Gap { size, rank };
                }
            }
        }
        Trial { shaped, log_scale, below, above }
    }

    /// Whether a balanced trial is narrower (`Less`) or wider than the best one. Gaps on both sides
    /// of one step cannot be bettered.
    fn width(&self, trial: &Trial) -> Ordering {
        self.logs[trial.below.rank].total_cmp(&self.logs[trial.above.rank])
    }
}

impl Search<'_> {
    fn best_of_all(&mut self, tolerance: f64) -> Trial {
        loop {
            let Trial { shaped, log_scale, .. } = self.best_of_watched(tolerance);
            let trial = self.sample.measure(shaped, log_scale, 0..self.sample.len());
            let known = self.watched.len();
            for rank in [trial.below.rank, trial.above.rank] {
                if let Err(position) = self.watched.binary_search(&rank) {
                    self.watched.insert(position, rank);
                }
            }
            if self.watched.len() == known {
                return trial;
            }
        }
    }

    /// The search runs over the spread's logarithm, less that of the sample.
    fn best_of_watched(&mut self, tolerance: f64) -> Trial {
        let sample = self.sample;
        let mut best = self.balance(0.0);
        let side = sample.width(&best);
        if self.family == Family::Exponential || side == Ordering::Equal {
            return best;
        }
        let mut compare = |offset| {
            let trial = self.balance(offset);
            if trial.distance() < best.distance() {
                best = trial;
            }
            sample.width(&trial)
        };
        let (mut near, mut far) = (0.0, -FIRST_STRIDE * f64::from(side as i8));
        while SPREAD_RANGE.contains(&far) && compare(far) == side {
            (near, far) = (far, 2.0 * far);
        }
        bisect(compare, near.min(far)..near.max(far), tolerance);
        best
    }

    /// The best distribution of a given spread: the one whose two gaps are equal.
    fn balance(&mut self, offset: f64) -> Trial {
        let sample = self.sample;
        let spread = (sample.log_spread + offset).exp();
        let shaped = Shaped::new(self.family, self.family.shape_with_spread(spread));
        let measure = |log_scale| sample.measure(shaped, log_scale, self.watched.iter().copied());
        let start = self.centre - shaped.centre();
        let mut trial = measure(start);
        let imbalance = |log_scale| {
            if log_scale != trial.log_scale {
                trial = measure(log_scale);
            }
            let slope = |gap: Gap| shaped.density(sample.logs[gap.rank] - log_scale);
            (trial.below.size - trial.above.size, slope(trial.below) + slope(trial.above))
        };
        increasing_root(imbalance, start, spread, BALANCE_TOLERANCE);
        self.centre = trial.log_scale + shaped.centre();
        trial
    }
}
