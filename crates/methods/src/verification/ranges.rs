//! Whether ranges and bounds miss as often as they say.

use serde::{Deserialize, Serialize};
use statrs::function::beta::checked_beta_reg;

use super::{FEWEST_BLOCKS, SIGNIFICANCE, student_critical_value};
use crate::numerics::normal;

/// Ranges are needlessly wide only if they miss less than this share of what they allow themselves.
const WIDE_SHARE_OF_MISSES: f64 = 0.75;
/// The incomplete beta function loses its accuracy beyond this, and no verdict needs more.
const MOST_INDEPENDENT_CASES: f64 = 10_000.0;

/// How a range did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum RangeVerdict {
    /// It missed about as often as it said.
    Hold,
    /// It missed more often than chance allows.
    TooNarrow,
    /// It missed so seldom that it could be narrower.
    TooWide,
    /// There are too few cases to say.
    Unchecked,
}

/// The cases in one year, season or month.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct BlockMisses {
    /// How many there are.
    pub cases: usize,
    /// How many fell outside their range.
    pub misses: usize,
}

/// Counts the cases of a block, each as whether it fell outside its range.
impl FromIterator<bool> for BlockMisses {
    fn from_iter<Cases: IntoIterator<Item = bool>>(cases: Cases) -> Self {
        cases.into_iter().fold(Self::default(), |sum, is_miss| Self {
            cases: sum.cases + 1,
            misses: sum.misses + usize::from(is_miss),
        })
    }
}

/// The record of a range, or of a bound.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RangeCheck {
    /// The record in a word.
    pub verdict: RangeVerdict,
    /// The share of cases that it should hold, such as 0.9.
    pub level: f64,
    /// How many cases there were.
    pub cases: usize,
    /// How many fell outside.
    pub misses: usize,
    /// The chance of so many misses or more, if the range were true to its level.
    pub chance_of_as_many_misses: f64,
}

impl RangeCheck {
    /// Tests the misses against a binomial law, one side at a time. `None` if there is no case.
    ///
    /// ```
    /// use fire_outlook_methods::verification::{BlockMisses, RangeCheck, RangeVerdict};
    ///
    /// let years = |misses| (0..19).map(move |year| BlockMisses::from_iter([year < misses]));
    /// assert_eq!(RangeCheck::of(0.9, years(4)).unwrap().verdict, RangeVerdict::Hold);
    /// assert_eq!(RangeCheck::of(0.9, years(5)).unwrap().verdict, RangeVerdict::TooNarrow);
    /// ```
    pub fn of(level: f64, blocks: impl IntoIterator<Item = BlockMisses>) -> Option<Self> {
        let blocks: Vec<BlockMisses> = blocks.into_iter().filter(|block| block.cases > 0).collect();
        if blocks.is_empty() {
            return None;
        }
        let cases: usize = blocks.iter().map(|block| block.cases).sum();
        let misses: usize = blocks.iter().map(|block| block.misses).sum();
        let trials = independent_cases(&blocks, cases as f64, misses as f64 / cases as f64);
        Some(Self::test(level, BlockMisses { cases, misses }, blocks.len(), trials))
    }

    /// The same where only the total of some blocks is known. Each block then counts as one case.
    pub fn of_total(level: f64, total: BlockMisses, blocks: usize) -> Option<Self> {
        (total.cases > 0 && blocks > 0).then(|| Self::test(level, total, blocks, blocks as f64))
    }

    fn test(level: f64, total: BlockMisses, blocks: usize, trials: f64) -> Self {
        let BlockMisses { cases, misses } = total;
        let (miss_share, allowed_share) = (misses as f64 / cases as f64, 1.0 - level);
        let as_many = chance_of_at_least(miss_share * trials, trials, allowed_share);
        let as_few = chance_of_at_least((1.0 - miss_share) * trials, trials, level);
        let verdict = if as_many < SIGNIFICANCE {
            RangeVerdict::TooNarrow
        } else if blocks < FEWEST_BLOCKS {
            RangeVerdict::Unchecked
        } else if as_few < SIGNIFICANCE && miss_share < WIDE_SHARE_OF_MISSES * allowed_share {
            RangeVerdict::TooWide
        } else {
            RangeVerdict::Hold
        };
        Self { verdict, level, cases, misses, chance_of_as_many_misses: as_many }
    }

    /// The share of the cases that fell outside.
    pub fn miss_share(&self) -> f64 {
        self.misses as f64 / self.cases as f64
    }
}

/// How many independent cases these are worth, from one for each block to one for each case.
///
/// It is the cases over the design effect: the variance of the blocks' misses over the binomial
/// one. After Korn and Graubard (1998), it is cut by (z/t)², as few blocks give a rough variance.
fn independent_cases(blocks: &[BlockMisses], cases: f64, miss_share: f64) -> f64 {
    let count = blocks.len() as f64;
    let binomial_variance = cases * miss_share * (1.0 - miss_share);
    if blocks.len() < 2 || binomial_variance == 0.0 {
        return count;
    }
    let excess = |block: &BlockMisses| block.misses as f64 - miss_share * block.cases as f64;
    let squares: f64 = blocks.iter().map(|block| excess(block).powi(2)).sum();
    let design_effect = (squares * count / (count - 1.0) / binomial_variance).max(1.0);
    let roughness = student_critical_value(blocks.len()) / normal::quantile(1.0 - SIGNIFICANCE);
    (cases / (design_effect * roughness.powi(2))).max(count).min(MOST_INDEPENDENT_CASES)
}

/// P(X ≥ k) for X binomial in n trials of chance p, as Iₚ(k, n − k + 1), which takes fractions too.
fn chance_of_at_least(successes: f64, trials: f64, chance: f64) -> f64 {
    checked_beta_reg(successes, trials - successes + 1.0, chance).unwrap_or(1.0)
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;

    fn check(cases: usize, misses: &[usize]) -> RangeCheck {
        RangeCheck::of(0.9, misses.iter().map(|&misses| BlockMisses { cases, misses })).unwrap()
    }

    #[test]
    fn single_cases_get_the_exact_binomial_test() {
        let two_of_five = check(1, &[1, 0, 0, 1, 0]).chance_of_as_many_misses;
        let expected = 1.0 - 0.9_f64.powi(5) - 5.0 * 0.1 * 0.9_f64.powi(4);
        assert_relative_eq!(two_of_five, expected, max_relative = 1e-9);
    }

    #[test]
    fn misses_that_come_together_count_as_one() {
        assert_eq!(check(50, &[10; 10]).verdict, RangeVerdict::TooNarrow);
        assert_eq!(check(50, &[50, 0, 0, 0, 50, 0, 0, 0, 0, 0]).verdict, RangeVerdict::Hold);
    }

    #[test]
    fn a_range_is_too_wide_only_on_good_evidence() {
        assert_eq!(check(1, &[0; 19]).verdict, RangeVerdict::Hold);
        assert_eq!(check(1, &[0; 30]).verdict, RangeVerdict::TooWide);
        assert_eq!(check(50, &[1, 2, 1, 0, 1, 2, 1, 1]).verdict, RangeVerdict::TooWide);
    }

    #[test]
    fn a_few_cases_can_fail_but_cannot_pass() {
        assert_eq!(check(1, &[1, 1, 1, 0]).verdict, RangeVerdict::TooNarrow);
        assert_eq!(check(1, &[0; 4]).verdict, RangeVerdict::Unchecked);
    }
}
