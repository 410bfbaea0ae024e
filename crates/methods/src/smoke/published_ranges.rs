//! Ranges for the published method, which has none of its own: its errors on seasons for which the
//! whole search is redone.

use super::errors::{Caution, Errors, Miss, Prediction, STEEPEST_GROWTH};
use super::published::{Grid, Regression, Tuning};
use super::record::{Case, Normal, Observation, Training};

/// Seasons are left out in at most this many groups, as each group costs a search.
const GROUPS: usize = 6;
/// A season's errors move together, and count here as two independent ones.
const CAUTION: Caution = Caution { steepest_growth: STEEPEST_GROWTH, widening: 1.0 };

/// A published model with its errors.
pub(super) struct Forecaster {
    pub regression: Regression,
    normal: Normal,
    errors: Errors,
}

impl Forecaster {
    pub fn fit(training: &Training, tuning: Tuning, grid: Grid) -> Option<Self> {
        let mut all_misses = Vec::new();
        for group in groups(training) {
            all_misses.extend(misses(training, tuning, &group)?);
        }
        Self::new(training, tuning, grid, all_misses)
    }

    /// For each group of seasons, a forecaster that has seen none of them, not even in its errors.
    /// The search without two groups gives errors to both, which halves the work.
    pub fn without_each_group(training: &Training, tuning: Tuning) -> Vec<(Vec<i32>, Self)> {
        let groups = groups(training);
        let mut by_group: Vec<Vec<Miss>> = groups.iter().map(|_| Vec::new()).collect();
        for first in 0..groups.len() {
            for second in 0..first {
                let both = [&groups[first][..], &groups[second]].concat();
                for miss in misses(training, tuning, &both).unwrap_or_default() {
                    let other = if groups[first].contains(&miss.season) { second } else { first };
                    by_group[other].push(miss);
                }
            }
        }
        let fit = |(group, misses): (Vec<i32>, Vec<Miss>)| {
            let others = training.without(|season| group.contains(&season));
            Some((group, Self::new(&others, tuning, Grid::Coarse, misses)?))
        };
        groups.into_iter().zip(by_group).filter_map(fit).collect()
    }

    fn new(training: &Training, tuning: Tuning, grid: Grid, misses: Vec<Miss>) -> Option<Self> {
        Some(Self {
            regression: Regression::select(training, tuning, grid)?,
            normal: training.normal.clone(),
            errors: Errors::new(misses, CAUTION)?,
        })
    }

    pub fn predict(&self, case: &Case) -> Prediction {
        let (day, anomaly) = (case.observation.day, self.regression.anomaly(case));
        let (expected, usual) = (self.normal.restore(day, anomaly), self.normal.at(day));
        let outcome = |error| self.normal.restore(day, expected - usual + error);
        Prediction { expected, ..self.errors.around(day, anomaly, usual, outcome) }
    }
}

fn groups(training: &Training) -> Vec<Vec<i32>> {
    let seasons = training.seasons();
    let count = seasons.len().min(GROUPS);
    (0..count).map(|group| seasons.iter().copied().skip(group).step_by(count).collect()).collect()
}

/// The errors on some seasons of a search without them.
fn misses(training: &Training, tuning: Tuning, left_out: &[i32]) -> Option<Vec<Miss>> {
    let others = training.without(|season| left_out.contains(&season));
    let regression = Regression::select(&others, tuning, Grid::Coarse)?;
    let miss = |case: &&Case| {
        let Observation { season, day, value, .. } = case.observation;
        let anomaly = regression.anomaly(case);
        Miss { season, day, anomaly, error: value - others.normal.restore(day, anomaly) }
    };
    let cases = training.cases.iter();
    Some(cases.filter(|case| left_out.contains(&case.observation.season)).map(miss).collect())
}
