//! Finds two columns that are one amount, in two units or at two prices.

/// The fewest rows from which a ratio is judged.
const FEWEST_ROWS: usize = 5;
/// A steady ratio stays within this share of its middle value, which allows for rounding.
const STEADY_TOLERANCE: f64 = 0.01;
/// A drifting ratio's steps differ from one another by less than this share of the amounts' own.
/// Inflation varies by a few points from year to year, and fire by tens of points.
const SMOOTHNESS: f64 = 0.15;
/// The most by which its steps may differ, whatever the amounts do.
const ROUGHEST_DRIFT: f64 = 0.05;

/// How the first of two columns stands to the second.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ratio {
    /// It is always so many times the second, as in another unit.
    Steady(f64),
    /// The ratio moves smoothly, as a price level does.
    Drifting {
        /// The ratio in the first row.
        first: f64,
        /// The ratio in the last row.
        last: f64,
    },
}

/// The ratio of two columns, if it is steady or drifts smoothly down rows in order of time.
pub fn ratio(first: &[f64], second: &[f64]) -> Option<Ratio> {
    let pairs = first.iter().zip(second).filter(|&(&first, &second)| first > 0.0 && second > 0.0);
    let (first, second): (Vec<f64>, Vec<f64>) = pairs.map(|(a, b)| (a.ln(), b.ln())).unzip();
    if first.len() < FEWEST_ROWS {
        return None;
    }
    let logs = Vec::from_iter(first.iter().zip(&second).map(|(first, second)| first - second));
    let own_roughness = roughness(&first).min(roughness(&second));
    // Two columns that hardly move are in a steady ratio whatever they hold.
    if own_roughness < STEADY_TOLERANCE {
        return None;
    }
    let mut sorted = logs.clone();
    sorted.sort_by(f64::total_cmp);
    let middle = sorted[sorted.len() / 2];
    let steady = logs.iter().filter(|log| (*log - middle).abs() <= STEADY_TOLERANCE).count();
    if 10 * steady >= 9 * logs.len() {
        return Some(Ratio::Steady(middle.exp()));
    }
    (roughness(&logs) < ROUGHEST_DRIFT.min(SMOOTHNESS * own_roughness))
        .then(|| Ratio::Drifting { first: logs[0].exp(), last: logs[logs.len() - 1].exp() })
}

/// The standard deviation of the steps from each value to the next.
fn roughness(values: &[f64]) -> f64 {
    let steps = Vec::from_iter(values.windows(2).map(|pair| pair[1] - pair[0]));
    let mean = steps.iter().sum::<f64>() / steps.len() as f64;
    (steps.iter().map(|step| (step - mean).powi(2)).sum::<f64>() / steps.len() as f64).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_are_steady_prices_drift_and_neighbours_do_neither() {
        let amounts = [120.0, 45.0, 980.0, 310.0, 77.0, 1540.0];
        let acres = amounts.map(|hectares: f64| (hectares * 2.471).round());
        assert!(
            matches!(ratio(&acres, &amounts), Some(Ratio::Steady(by)) if (by - 2.471).abs() < 0.01)
        );
        let nominal =
            Vec::from_iter((0..).zip(amounts).map(|(year, real)| real * 1.04_f64.powi(year)));
        assert!(
            matches!(ratio(&nominal, &amounts), Some(Ratio::Drifting { first, last }) if last > first)
        );
        assert_eq!(ratio(&[100.0, 50.0, 700.0, 350.0, 60.0, 1600.0], &amounts), None);
    }
}
