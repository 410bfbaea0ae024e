//! Weighs rival models by their errors on seasons left out.

/// Neighbouring seasons are not quite independent, so each counts as this much of an observation.
const EVIDENCE_PER_SEASON: f64 = 0.7;

/// wₖ ∝ priorₖ · Eₖ^(−0.7·S), where Eₖ is the sum of model k's RMSE over the S seasons: a
/// likelihood in which a season is one observation, with tails that allow for extreme ones.
///
/// The errors come by season, then by case, then by model.
pub fn weigh(priors: &[f64], errors: &[Vec<Vec<f64>>]) -> Vec<f64> {
    let total_error = |model: usize| -> f64 {
        let rmse = |season: &Vec<Vec<f64>>| {
            let squares = season.iter().map(|case| case[model].powi(2));
            (squares.sum::<f64>() / season.len() as f64).sqrt()
        };
        errors.iter().map(rmse).sum::<f64>().max(f64::MIN_POSITIVE)
    };
    let totals: Vec<f64> = (0..priors.len()).map(total_error).collect();
    let least = totals.iter().copied().fold(f64::INFINITY, f64::min);
    let evidence = EVIDENCE_PER_SEASON * errors.len() as f64;
    let weight = |(prior, total): (&f64, f64)| prior * libm::pow(least / total, evidence);
    let weights: Vec<f64> = priors.iter().zip(totals).map(weight).collect();
    let sum: f64 = weights.iter().sum();
    weights.iter().map(|weight| weight / sum).collect()
}

pub fn weighted(weights: &[f64], values: &[f64]) -> f64 {
    weights.iter().zip(values).map(|(weight, value)| weight * value).sum()
}
