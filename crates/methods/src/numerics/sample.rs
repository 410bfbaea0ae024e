//! Summaries of a sample. An empty sample gives NaN.

/// The arithmetic mean.
pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// The variance, with divisor n − 1.
pub fn variance(values: &[f64]) -> f64 {
    let centre = mean(values);
    let squares: f64 = values.iter().map(|value| (value - centre).powi(2)).sum();
    squares / values.len().saturating_sub(1) as f64
}

/// The values in ascending order.
pub fn sorted(values: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let mut values: Vec<f64> = values.into_iter().collect();
    values.sort_unstable_by(f64::total_cmp);
    values
}

/// The quantile of ascending values, interpolated at position p·(n − 1) as R and Excel do.
///
/// ```
/// use fire_outlook_methods::numerics::sample::quantile;
///
/// assert_eq!(quantile(&[10.0, 20.0, 40.0], 0.75), 30.0);
/// ```
pub fn quantile(ascending: &[f64], probability: f64) -> f64 {
    let Some(last) = ascending.len().checked_sub(1) else {
        return f64::NAN;
    };
    let position = probability.clamp(0.0, 1.0) * last as f64;
    let below = position as usize;
    let (lower, upper) = (ascending[below], ascending[(below + 1).min(last)]);
    lower + (upper - lower) * (position - below as f64)
}
