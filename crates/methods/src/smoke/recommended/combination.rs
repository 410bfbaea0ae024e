//! Joins the response's own recent values with the effect of the indices.
//!
//! Three rival regressions are weighed by their errors on seasons left out: the recent values
//! alone, the indices alone, and both. All quantities are standardised departures.

use nalgebra::{DMatrix, DVector};

use super::signal::{Moments, Sample};
use super::weights::{weigh, weighted};
use crate::smoke::search::vector::dot;

/// The ridge penalty is this over the number of seasons: a prior worth about one season.
const RIDGE_SEASONS: f64 = 0.9;

/// What the combination knows of a case.
pub struct Clues {
    /// The response's recent means, from the shortest to the longest.
    pub recent: Vec<f64>,
    /// The effect of the indices and the trend.
    pub index_effect: f64,
}

#[derive(Clone, Copy)]
enum Rival {
    Recent,
    Indices,
    /// The recent values already hold some of what the indices have done. So this starts from the
    /// indices' whole effect, and learns how much of it to take back.
    Both,
}

/// Fires nearly always persist, so the rival that denies it starts with the least weight.
const RIVALS: [(Rival, f64); 3] = [(Rival::Recent, 0.5), (Rival::Indices, 0.2), (Rival::Both, 1.0)];

impl Rival {
    fn predictors(self, clues: &Clues) -> Vec<f64> {
        match self {
            Self::Recent => clues.recent.clone(),
            Self::Indices => Vec::new(),
            Self::Both => [&clues.recent[..], &[-clues.index_effect]].concat(),
        }
    }

    /// What the regression is added to.
    fn start(self, clues: &Clues) -> f64 {
        match self {
            Self::Recent => 0.0,
            Self::Indices | Self::Both => clues.index_effect,
        }
    }
}

/// A ridge regression with no negative slope: a bad week is never a sign of a good one.
struct Line {
    intercept: f64,
    slopes: Vec<f64>,
}

impl Line {
    fn fit((means, covariances): (DVector<f64>, DMatrix<f64>), ridge: f64) -> Self {
        let target = means.len() - 1;
        let mut slopes = vec![0.0; target];
        let mut kept: Vec<usize> = (0..target).collect();
        while !kept.is_empty() {
            let size = kept.len();
            let among = DMatrix::from_fn(size, size, |a, b| covariances[(kept[a], kept[b])]);
            let with_target = DVector::from_fn(size, |a, _| covariances[(kept[a], target)]);
            let Some(factor) = (among + ridge * DMatrix::identity(size, size)).cholesky() else {
                break;
            };
            let solution = factor.solve(&with_target);
            let (lowest, slope) = solution.argmin();
            if slope >= 0.0 {
                kept.iter().zip(&solution).for_each(|(&column, &slope)| slopes[column] = slope);
                break;
            }
            kept.remove(lowest);
        }
        Self { intercept: means[target] - dot(&slopes, &means.as_slice()[..target]), slopes }
    }

    fn at(&self, rival: Rival, clues: &Clues) -> f64 {
        rival.start(clues) + self.intercept + dot(&self.slopes, &rival.predictors(clues))
    }
}

/// A case to learn from.
pub struct Outcome {
    pub season: i32,
    pub clues: Clues,
    pub departure: f64,
}

pub struct Combination {
    lines: [Line; RIVALS.len()],
    weights: Vec<f64>,
    /// For each outcome, the weighted prediction of lines fitted without its season.
    pub left_out: Vec<f64>,
}

impl Combination {
    /// Fits outcomes of at least two seasons, in order of season.
    pub fn fit(outcomes: &[Outcome]) -> Self {
        let seasons: Vec<&[Outcome]> = outcomes.chunk_by(|a, b| a.season == b.season).collect();
        let moments = RIVALS.map(|(rival, _)| moments(rival, &seasons));
        let ridge = RIDGE_SEASONS / seasons.len() as f64;
        let lines =
            |left_out| moments.each_ref().map(|sums| Line::fit(sums.covariances(left_out), ridge));
        let (mut all_predictions, mut errors) = (Vec::new(), Vec::new());
        for (position, season) in seasons.iter().enumerate() {
            let lines = lines(Some(position));
            let mut of_season = Vec::new();
            for Outcome { clues, departure, .. } in *season {
                let predicted = predictions(&lines, clues);
                of_season.push(predicted.iter().map(|predicted| departure - predicted).collect());
                all_predictions.push(predicted);
            }
            errors.push(of_season);
        }
        let weights = weigh(&RIVALS.map(|(_, prior)| prior), &errors);
        let left_out = all_predictions.iter().map(|each| weighted(&weights, each)).collect();
        Self { lines: lines(None), weights, left_out }
    }

    pub fn predict(&self, clues: &Clues) -> f64 {
        weighted(&self.weights, &predictions(&self.lines, clues))
    }
}

fn predictions(lines: &[Line; RIVALS.len()], clues: &Clues) -> [f64; RIVALS.len()] {
    std::array::from_fn(|rival| lines[rival].at(RIVALS[rival].0, clues))
}

fn moments(rival: Rival, seasons: &[&[Outcome]]) -> Moments {
    let row = |Outcome { clues, departure, .. }: &Outcome| {
        (rival.predictors(clues), departure - rival.start(clues))
    };
    let rows: Vec<Vec<_>> = seasons.iter().map(|season| season.iter().map(row).collect()).collect();
    let samples: Vec<Vec<Sample>> = (rows.iter())
        .map(|season| {
            season.iter().map(|(predictors, target)| (&predictors[..], *target)).collect()
        })
        .collect();
    Moments::new(&samples)
}
