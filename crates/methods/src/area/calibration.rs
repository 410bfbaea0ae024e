//! How far to widen the forecasts, learnt from their own misses in earlier years.
//!
//! Real records hold more surprises than any fitted curve expects: droughts run on, and agencies
//! change how they fight and count fires. So each bound's distance from the median is multiplied by
//! a *widening*, which is chosen so that the earlier years' 5% bounds would have been exceeded in 5%
//! of cases. Widening the area itself, and not its logarithm, keeps the bounds of the most erratic
//! territories from growing out of all proportion.

use std::collections::BTreeMap;
use std::ops::Range;

use super::Predictive;
use crate::numerics::optimize::bisect;

/// The chance of the bound that is calibrated. A rarer one has too few misses to learn from.
pub(super) const PROBABILITY: f64 = 0.05;

/// The misses of this many latest years count. Older ones were made on another kind of record.
pub(super) const REMEMBERED_YEARS: i32 = 25;

/// The widening before any miss is seen, which is nearly all that a short record or a lone territory
/// has. It is about what an exponential tail needs if its 5% bound is in truth exceeded 8% of the time, as
/// fitted curves' bounds tend to be on real records.
const PRIOR_WIDENING: f64 = 1.2;

/// The prior counts as this many independent cases, as it would if the true chance of exceeding the
/// 5% bound differed between records by about 3 points: 0.05 × 0.95 / 0.028².
const PRIOR_CASES: f64 = 60.0;

/// The correlation between two territories' exceeding their bounds in one year. However many
/// territories it has, a year then counts as fewer than ten cases.
const SAME_YEAR_CORRELATION: f64 = 0.1;

/// Beyond these widenings the fitted curve would no longer describe the record at all.
const WIDENINGS: Range<f64> = 0.5..4.0;

const WIDENING_TOLERANCE: f64 = 1e-4;

/// For each year, the widening that each territory's bound needed to just hold.
pub(super) type Misses = BTreeMap<i32, Vec<f64>>;

/// The widening that would have put the bound at `observed`. There is none where fire is so rare
/// that the bound lies below the median year with fire.
pub(super) fn needed_widening(predictive: &Predictive, observed: f64) -> Option<f64> {
    let reach = predictive.at_risk(PROBABILITY) - predictive.scale;
    (reach > 0.0).then(|| (observed - predictive.scale) / reach)
}

/// The widening for the year after `last_year`.
pub(super) fn widening(misses: &Misses, last_year: i32) -> f64 {
    let remembered = misses.range(last_year - REMEMBERED_YEARS + 1..=last_year);
    let compare = |widening: f64| {
        // The imagined cases have an exponential tail, from one half at the median.
        let prior_chance = 0.5 * (2.0 * PROBABILITY).powf(widening / PRIOR_WIDENING);
        let mut excess = PRIOR_CASES * (prior_chance - PROBABILITY);
        for (_, needed) in remembered.clone() {
            let count = needed.len() as f64;
            let exceeded = needed.iter().filter(|&&needed| needed > widening).count() as f64;
            excess +=
                (exceeded - PROBABILITY * count) / (1.0 + (count - 1.0) * SAME_YEAR_CORRELATION);
        }
        0.0_f64.total_cmp(&excess)
    };
    bisect(compare, WIDENINGS, WIDENING_TOLERANCE)
}

#[cfg(test)]
mod tests {
    use approx::assert_abs_diff_eq;

    use super::*;

    /// Years whose territories' needs are spread evenly up to `most`.
    fn misses(years: Range<i32>, territories: u32, most: f64) -> Misses {
        let needs =
            (0..territories).map(|rank| most * f64::from(rank + 1) / f64::from(territories));
        years.map(|year| (year, needs.clone().collect())).collect()
    }

    #[test]
    fn without_misses_of_remembered_years_the_prior_stands() {
        assert_abs_diff_eq!(widening(&Misses::new(), 2000), 1.2, epsilon = 1e-3);
        assert_abs_diff_eq!(widening(&misses(1900..1976, 9, 3.0), 2000), 1.2, epsilon = 1e-3);
        assert_abs_diff_eq!(widening(&misses(2001..2020, 9, 3.0), 2000), 1.2, epsilon = 1e-3);
    }

    #[test]
    fn many_years_of_misses_outweigh_the_prior() {
        assert_abs_diff_eq!(widening(&misses(0..25, 200, 2.0), 24), 1.9, epsilon = 0.03);
        assert_abs_diff_eq!(widening(&misses(0..25, 200, 1.0), 24), 0.96, epsilon = 0.03);
    }

    #[test]
    fn one_year_of_many_territories_counts_for_less_than_many_years_of_few() {
        let one_year = widening(&misses(0..1, 200, 2.0), 24);
        assert!(one_year + 0.2 < widening(&misses(0..20, 10, 2.0), 24), "{one_year}");
    }
}
