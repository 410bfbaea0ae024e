//! Proper scores of one forecast. Each is a loss: smaller is better.

/// The continuous ranked probability score of an ascending sample x, for the outcome y (Grimit et
/// al. 2006): mean |xᵢ − y| − ½·mean |xᵢ − xⱼ|, here in one pass.
///
/// ```
/// use fire_outlook_methods::verification::scores::sample_crps;
///
/// assert_eq!(sample_crps(&[1.0, 3.0], 2.0), 0.5);
/// ```
pub fn sample_crps(ascending: &[f64], observed: f64) -> f64 {
    let count = ascending.len() as f64;
    let term = |(rank, &member): (usize, &f64)| {
        let above = if member > observed { count } else { 0.0 };
        (member - observed) * (above - rank as f64 - 0.5)
    };
    2.0 * ascending.iter().enumerate().map(term).sum::<f64>() / (count * count)
}

/// The pinball loss of q as the quantile at level τ, for the outcome y:
/// max(τ·(y − q), (1 − τ)·(q − y)).
///
/// ```
/// use fire_outlook_methods::verification::scores::pinball_loss;
///
/// assert_eq!(pinball_loss(0.75, 10.0, 14.0), 3.0);
/// assert_eq!(pinball_loss(0.75, 10.0, 6.0), 1.0);
/// ```
pub fn pinball_loss(level: f64, quantile: f64, observed: f64) -> f64 {
    let excess = observed - quantile;
    (level * excess).max((level - 1.0) * excess)
}

/// The Brier score of the chance p of an event: (p − o)², where o is 1 if it came and 0 if not.
pub fn brier_score(chance: f64, has_happened: bool) -> f64 {
    (chance - f64::from(has_happened)).powi(2)
}

/// The ranked probability score of three ordered classes, from the chances of the lowest and the
/// highest. `outcome` is 0, 1 or 2. It is the sum of the two Brier scores, not their mean.
///
/// ```
/// use fire_outlook_methods::verification::scores::tercile_score;
///
/// assert_eq!(tercile_score(0.25, 0.5, 2), 0.0625 + 0.25);
/// ```
pub fn tercile_score(chance_below: f64, chance_above: f64, outcome: usize) -> f64 {
    brier_score(chance_below, outcome == 0) + brier_score(chance_above, outcome == 2)
}

/// The share of a benchmark's loss that was avoided: 0 is a tie and 1 is perfect. A benchmark that
/// is never wrong, as in a place that is always calm, cannot be beaten.
pub fn gain(loss: f64, benchmark_loss: f64) -> f64 {
    if benchmark_loss > 0.0 { 1.0 - loss / benchmark_loss } else { 0.0 }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::numerics::sample;

    proptest! {
        #[test]
        fn the_one_pass_crps_is_the_definition(
            members in prop::collection::vec(0.0..50.0_f64, 1..30),
            observed in 0.0..60.0_f64,
        ) {
            let mean_distance = |from: f64| {
                members.iter().map(|member| (member - from).abs()).sum::<f64>() / members.len() as f64
            };
            let spread: Vec<f64> = members.iter().map(|&member| mean_distance(member)).collect();
            let definition = mean_distance(observed) - 0.5 * sample::mean(&spread);
            prop_assert!((sample_crps(&sample::sorted(members), observed) - definition).abs() < 1e-10);
        }
    }
}
