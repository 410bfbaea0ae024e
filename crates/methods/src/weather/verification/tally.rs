//! What is counted for each day ahead and for each period.

use rand::Rng;
use serde::{Deserialize, Serialize};

use super::{Month, Scores};
use crate::numerics::random::Random;
use crate::numerics::sample;
use crate::verification::BlockMisses;
use crate::verification::scores::{sample_crps, tercile_score};
use crate::weather::{Chances, Tercile};

/// The bins of a histogram. With 11 members, each is one rank.
pub const BINS: usize = 12;
/// The central intervals that are checked: those between the outermost of 11 members, and the next.
pub const INTERVALS: [f64; 2] = [10.0 / 12.0, 8.0 / 12.0];

const CHANCE_BINS: usize = 10;

/// Counts of values from 0 to 1. It is flat if the forecasts are calibrated.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Histogram([u32; BINS]);

impl Histogram {
    /// The share of the cases in each bin, if there are any.
    pub fn shares(&self) -> Option<[f64; BINS]> {
        let total: u32 = self.0.iter().sum();
        (total > 0).then(|| self.0.map(|count| f64::from(count) / f64::from(total)))
    }

    pub(crate) fn count(&mut self, value: f64) {
        self.0[((value * BINS as f64) as usize).min(BINS - 1)] += 1;
    }

    /// Counts the observation's rank, spread evenly over its share of the range and over any ties.
    fn count_rank(&mut self, ascending: &[f64], observed: f64, random: &mut Random) {
        let below = ascending.partition_point(|&member| member < observed);
        let places = ascending.partition_point(|&member| member <= observed) - below + 1;
        let rank = below as f64 + places as f64 * random.random::<f64>();
        self.count(rank / (ascending.len() + 1) as f64);
    }

    fn add(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0).for_each(|(count, more)| *count += more);
    }
}

/// How a central interval did.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Coverage {
    cases: u32,
    hits: u32,
    width: f32,
}

impl Coverage {
    /// The share of the observations that fell inside.
    pub fn share(&self) -> f64 {
        f64::from(self.hits) / f64::from(self.cases)
    }

    /// Its mean width over that of another on the same cases.
    pub fn width_over(&self, other: &Self) -> f64 {
        f64::from(self.width / other.width)
    }

    pub(super) fn misses(&self) -> BlockMisses {
        BlockMisses {
            cases: self.cases as usize,
            misses: self.cases.saturating_sub(self.hits) as usize,
        }
    }

    fn count(&mut self, level: f64, ascending: &[f64], observed: f64) {
        let [low, high] = central_interval(level, ascending);
        let hits = (low..=high).contains(&observed).into();
        self.add(&Self { cases: 1, hits, width: (high - low) as f32 });
    }

    fn add(&mut self, other: &Self) {
        self.cases += other.cases;
        self.hits += other.hits;
        self.width += other.width;
    }
}

/// The k-th of m members is taken to have k/(m + 1) of the probability below it.
fn central_interval(level: f64, ascending: &[f64]) -> [f64; 2] {
    let count = ascending.len() as f64;
    let inset = ((1.0 - level) / 2.0 * (count + 1.0) - 1.0) / (count - 1.0).max(1.0);
    [inset, 1.0 - inset].map(|level| sample::quantile(ascending, level))
}

/// Counts the CRPS of the calibrated, raw and climatological members, each ascending.
pub(super) fn count_crps(
    scores: &mut Scores,
    month: Month,
    samples: &[Vec<f64>; 3],
    observed: f64,
) {
    let [low, high] = central_interval(INTERVALS[0], &samples[0]);
    let losses = samples.each_ref().map(|sample| sample_crps(sample, observed));
    scores.count(month, losses, Some(!(low..=high).contains(&observed)));
}

/// The scores of one variable on one day ahead, or on several.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct DayTally {
    /// The CRPS.
    pub scores: Scores,
    /// The observations' ranks among the calibrated members, and among the raw ones.
    pub ranks: [Histogram; 2],
    /// The PIT of the published method's hourly distributions of wind and deficit.
    pub pit: Histogram,
    /// For each of [`INTERVALS`]: of the calibrated, raw and climatological forecasts.
    pub coverage: [[Coverage; 3]; 2],
}

impl DayTally {
    /// Takes the calibrated, raw and climatological members, each ascending.
    pub(crate) fn count(
        &mut self,
        month: Month,
        samples: &[Vec<f64>; 3],
        observed: f64,
        random: &mut Random,
    ) {
        count_crps(&mut self.scores, month, samples, observed);
        for (histogram, sample) in self.ranks.iter_mut().zip(samples) {
            histogram.count_rank(sample, observed, random);
        }
        for (level, coverages) in INTERVALS.into_iter().zip(&mut self.coverage) {
            for (coverage, sample) in coverages.iter_mut().zip(samples) {
                coverage.count(level, sample, observed);
            }
        }
    }

    pub(super) fn add(&mut self, other: &Self) {
        self.scores.add(&other.scores);
        self.pit.add(&other.pit);
        self.ranks.iter_mut().zip(&other.ranks).for_each(|(ranks, more)| ranks.add(more));
        let coverages = self.coverage.as_flattened_mut().iter_mut();
        coverages
            .zip(other.coverage.as_flattened())
            .for_each(|(coverage, more)| coverage.add(more));
    }
}

/// The forecasts whose chance of an event fell in one tenth of the range.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Reliability {
    /// How many there were.
    pub cases: u32,
    events: u32,
    chances: f32,
}

impl Reliability {
    /// The mean chance that was given.
    pub fn forecast(&self) -> f64 {
        f64::from(self.chances) / f64::from(self.cases)
    }

    /// How often the event then happened.
    pub fn observed(&self) -> f64 {
        f64::from(self.events) / f64::from(self.cases)
    }

    fn add(&mut self, other: &Self) {
        self.cases += other.cases;
        self.events += other.events;
        self.chances += other.chances;
    }
}

/// The scores of one variable's tercile outlooks for one period.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct PeriodTally {
    /// The ranked probability score. The climatology gives each third a chance of a third.
    pub scores: Scores,
    /// For below, near and above normal.
    pub reliability: [[Reliability; CHANCE_BINS]; 3],
}

impl PeriodTally {
    /// Takes the calibrated and the raw chances.
    pub(crate) fn count(
        &mut self,
        month: Month,
        [calibrated, raw]: [Chances; 2],
        outcome: Tercile,
    ) {
        let score = |below, above| tercile_score(below, above, outcome as usize);
        let of = |chances: Chances| score(chances.of(Tercile::Below), chances.of(Tercile::Above));
        self.scores.count(month, [of(calibrated), of(raw), score(1.0 / 3.0, 1.0 / 3.0)], None);
        for tercile in [Tercile::Below, Tercile::Normal, Tercile::Above] {
            let chance = calibrated.of(tercile);
            let bin = ((chance * CHANCE_BINS as f64) as usize).min(CHANCE_BINS - 1);
            let case = Reliability {
                cases: 1,
                events: (outcome == tercile).into(),
                chances: chance as f32,
            };
            self.reliability[tercile as usize][bin].add(&case);
        }
    }

    pub(super) fn add(&mut self, other: &Self) {
        self.scores.add(&other.scores);
        let bins = self.reliability.as_flattened_mut().iter_mut();
        bins.zip(other.reliability.as_flattened()).for_each(|(bin, more)| bin.add(more));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::stream;

    #[test]
    fn the_intervals_of_eleven_members_end_on_members() {
        let members: Vec<f64> = (1..=11).map(f64::from).collect();
        for (level, width) in INTERVALS.into_iter().zip([10.0, 8.0]) {
            let mut coverage = Coverage::default();
            coverage.count(level, &members, 1.5);
            assert_eq!((coverage.width, coverage.hits == 1), (width, width == 10.0));
        }
    }

    #[test]
    fn ties_spread_over_all_ranks() {
        let (mut histogram, mut random) = (Histogram::default(), stream(1, "test", &[]));
        (0..12_000).for_each(|_| histogram.count_rank(&[0.0; 5], 0.0, &mut random));
        assert!(histogram.0.iter().all(|count| count.abs_diff(1000) < 120), "{histogram:?}");
    }
}
