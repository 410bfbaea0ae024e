//! Searches along one dimension.

use std::cmp::Ordering;
use std::ops::Range;

/// Enough to widen a bracket past any finite root and then halve it to rounding error.
const MAX_STEPS: usize = 200;

/// Where an increasing function is zero, to within `tolerance` in its value.
///
/// `function` gives its value and slope. Newton's step is taken while it stays inside the bracket
/// found so far, and the bracket is halved otherwise, so kinks and flat stretches do no harm. No
/// step is longer than `reach`, which doubles each time it is used in full.
///
/// ```
/// use fire_outlook_methods::numerics::optimize::increasing_root;
///
/// let root = increasing_root(|x| (x.exp() - 2.0, x.exp()), -50.0, 1.0, 1e-12);
/// assert!((root - 2_f64.ln()).abs() < 1e-12);
/// ```
pub fn increasing_root(
    mut function: impl FnMut(f64) -> (f64, f64),
    start: f64,
    mut reach: f64,
    tolerance: f64,
) -> f64 {
    let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
    let mut point = start;
    let mut previous_miss = f64::INFINITY;
    for _ in 0..MAX_STEPS {
        let (value, slope) = function(point);
        if value.abs() <= tolerance {
            break;
        }
        if value < 0.0 {
            low = point;
        } else {
            high = point;
        }
        let length = (value / slope).abs().min(reach);
        if length == reach {
            reach *= 2.0;
        }
        let newton = point - length.copysign(value);
        let is_converging = low < newton && newton < high && value.abs() < 0.5 * previous_miss;
        let is_bracketed = (high - low).is_finite();
        let next = if is_converging || !is_bracketed { newton } else { low.midpoint(high) };
        if next == point {
            break;
        }
        (point, previous_miss) = (next, value.abs());
    }
    point
}

/// Narrows `range` around a target by halving it, until it is no wider than `tolerance`.
///
/// `compare` says whether its argument lies below (`Less`), above or at the target. The result is
/// the last point compared.
///
/// ```
/// use fire_outlook_methods::numerics::optimize::bisect;
///
/// let root = bisect(|x| (x * x).total_cmp(&2.0), 0.0..2.0, 1e-9);
/// assert!((root - 2_f64.sqrt()).abs() < 1e-9);
/// ```
pub fn bisect(
    mut compare: impl FnMut(f64) -> Ordering,
    mut range: Range<f64>,
    tolerance: f64,
) -> f64 {
    let mut middle = range.start;
    for _ in 0..MAX_STEPS {
        middle = range.start.midpoint(range.end);
        match compare(middle) {
            Ordering::Less => range.start = middle,
            Ordering::Greater => range.end = middle,
            Ordering::Equal => break,
        }
        if range.end - range.start <= tolerance {
            break;
        }
    }
    middle
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_root_is_found_across_a_flat_stretch() {
        let ramp = |x: f64| {
            let slope = f64::from((x - 1000.0).abs() < 1.0);
            ((x - 1000.0).clamp(-1.0, 1.0), slope)
        };
        assert!((increasing_root(ramp, 0.0, 1.0, 1e-12) - 1000.0).abs() < 1e-12);
    }

    #[test]
    fn a_root_is_found_where_newton_alone_would_cycle() {
        let signed_root = |x: f64| (x.abs().sqrt().copysign(x), 0.5 / x.abs().sqrt());
        assert!(increasing_root(signed_root, 1.0, 10.0, 1e-6).abs() < 1e-11);
    }
}
