//! Whether forecasts beat their benchmark, by more than luck would.

use serde::{Deserialize, Serialize};

use super::{Bootstrap, FEWEST_BLOCKS, percentile_interval, scores, student_critical_value};

/// A smaller gain may be certain, but is of no use to anyone.
pub const USEFUL_GAIN: f64 = 0.03;

/// The blocks drawn in all. Many blocks need few samples, as their t is then close to Student's.
const DRAWS: usize = 40_000;
const FEWEST_SAMPLES: usize = 200;
const MOST_SAMPLES: usize = 1000;
/// No end of an interval lies more standard errors away. A sample that lacks the one block that
/// holds most of a loss has hardly any spread, and so a t without bound.
const LARGEST_CRITICAL_VALUE: f64 = 6.0;

/// Whether forecasts beat their benchmark on cases that they had not seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// The gain is worth having, and its 90% interval lies above zero.
    Better,
    /// The gain is worth having, but may be luck.
    Perhaps,
    /// There is no gain worth having, and no clear loss.
    #[serde(rename = "none")]
    NoGain,
    /// The loss matters, and its 90% interval lies below zero.
    Worse,
    /// There are too few cases, or there was no hindcast.
    Unchecked,
}

/// The summed losses of the cases in one year, season or month.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BlockLosses {
    /// How many cases there are.
    pub cases: usize,
    /// The forecasts' loss.
    pub forecast: f64,
    /// The benchmark's loss on the same cases.
    pub benchmark: f64,
}

/// Sums the cases of a block, each as the forecast's loss and the benchmark's.
impl FromIterator<(f64, f64)> for BlockLosses {
    fn from_iter<Cases: IntoIterator<Item = (f64, f64)>>(cases: Cases) -> Self {
        cases.into_iter().fold(Self::default(), |sum, (forecast, benchmark)| Self {
            cases: sum.cases + 1,
            forecast: sum.forecast + forecast,
            benchmark: sum.benchmark + benchmark,
        })
    }
}

/// Forecasts against a benchmark, on the same cases.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Comparison {
    /// The comparison in a word.
    pub verdict: Verdict,
    /// The share of the benchmark's loss that was avoided.
    pub gain: f64,
    /// The gain's 90% interval, unless there are too few blocks.
    pub interval: Option<(f64, f64)>,
    /// How many cases were scored.
    pub cases: usize,
    /// How many blocks they fall in.
    pub blocks: usize,
}

impl Comparison {
    /// Compares summed losses, such as the CRPS. The blocks come in order of time. `None` if they
    /// hold no case.
    ///
    /// ```
    /// use fire_outlook_methods::verification::{BlockLosses, Comparison, Verdict};
    ///
    /// let years = |losses: [f64; 6]| losses.map(|loss| BlockLosses::from_iter([(loss, 10.0)]));
    /// let steady = Comparison::of(years([8.0, 7.0, 9.0, 8.0, 7.5, 8.5])).unwrap();
    /// let erratic = Comparison::of(years([2.0, 14.0, 4.0, 12.0, 3.0, 13.0])).unwrap();
    /// assert_eq!(steady.gain, erratic.gain);
    /// assert_eq!((steady.verdict, erratic.verdict), (Verdict::Better, Verdict::Perhaps));
    /// ```
    pub fn of(blocks: impl IntoIterator<Item = BlockLosses>) -> Option<Self> {
        Self::with_gain(blocks, |gain| gain)
    }

    /// The same for squared errors. The gain is that in their root mean, so that it is as large as
    /// other scores would make it.
    pub fn of_squared_errors(blocks: impl IntoIterator<Item = BlockLosses>) -> Option<Self> {
        Self::with_gain(blocks, |gain| 1.0 - (1.0 - gain).sqrt())
    }

    /// Leaves it unchecked unless it has this many cases, as the forecast of a rare event needs.
    #[must_use]
    pub fn needing_cases(self, fewest_cases: usize) -> Self {
        if self.cases >= fewest_cases {
            return self;
        }
        Self { verdict: Verdict::Unchecked, interval: None, ..self }
    }

    fn with_gain(
        blocks: impl IntoIterator<Item = BlockLosses>,
        rescale: impl Fn(f64) -> f64,
    ) -> Option<Self> {
        let is_scored =
            |block: &BlockLosses| block.cases > 0 && (block.forecast + block.benchmark).is_finite();
        let blocks: Vec<BlockLosses> = blocks.into_iter().filter(is_scored).collect();
        if blocks.is_empty() {
            return None;
        }
        let (forecast, benchmark) = totals(&blocks);
        let gain = rescale(scores::gain(forecast, benchmark));
        let interval = gain_interval(&blocks).map(|(low, high)| (rescale(low), rescale(high)));
        let verdict = match interval {
            None => Verdict::Unchecked,
            Some((low, _)) if gain >= USEFUL_GAIN && low > 0.0 => Verdict::Better,
            Some(_) if gain >= USEFUL_GAIN => Verdict::Perhaps,
            Some((_, high)) if gain <= -USEFUL_GAIN && high < 0.0 => Verdict::Worse,
            Some(_) => Verdict::NoGain,
        };
        let cases = blocks.iter().map(|block| block.cases).sum();
        Some(Self { verdict, gain, interval, cases, blocks: blocks.len() })
    }
}

fn totals(blocks: &[BlockLosses]) -> (f64, f64) {
    blocks.iter().fold((0.0, 0.0), |sum, block| (sum.0 + block.forecast, sum.1 + block.benchmark))
}

/// The studentised bootstrap of log(F/B), where F and B are the two summed losses.
///
/// Plain percentiles call a forecast with no skill better about one time in ten, and far more often
/// where it wins most years by a little and loses a few by much. Dividing each sample's departure
/// by its own standard error allows for that skew. The interval is never narrower than Student's,
/// and is widened where each block resembles the one before.
fn gain_interval(blocks: &[BlockLosses]) -> Option<(f64, f64)> {
    if blocks.len() < FEWEST_BLOCKS {
        return None;
    }
    let Some(whole) = LogRatio::of(blocks) else {
        // One of the two was never wrong.
        let (forecast, benchmark) = totals(blocks);
        return Some((scores::gain(forecast, benchmark), scores::gain(forecast, benchmark)));
    };
    let studentised = |drawn: &[BlockLosses]| {
        let Some(drawn) = LogRatio::of(drawn) else { return 0.0 };
        let t = (drawn.value - whole.value) / drawn.standard_error.max(f64::MIN_POSITIVE);
        t.clamp(-LARGEST_CRITICAL_VALUE, LARGEST_CRITICAL_VALUE)
    };
    // The seed is fixed, so that a verdict follows from the losses alone.
    let samples = (DRAWS / blocks.len()).clamp(FEWEST_SAMPLES, MOST_SAMPLES) as u32;
    let (low_t, high_t) =
        percentile_interval(blocks, Bootstrap { samples, seed: 0 }, "verdict", studentised)?;
    let student = student_critical_value(blocks.len());
    let error = whole.standard_error * persistence_factor(blocks);
    // On the logarithmic scale alone, a nearly perfect forecast could never be shown better.
    let factor = |t: f64| libm::exp(-t * error).min(1.0 + LARGEST_CRITICAL_VALUE * error);
    let gain_at = |t: f64| 1.0 - libm::exp(whole.value) * factor(t);
    Some((gain_at(low_t.min(-student)), gain_at(high_t.max(student))))
}

/// log(F/B), with its standard error by the delta method.
struct LogRatio {
    value: f64,
    standard_error: f64,
}

impl LogRatio {
    fn of(blocks: &[BlockLosses]) -> Option<Self> {
        let (forecast, benchmark) = totals(blocks);
        if forecast <= 0.0 || benchmark <= 0.0 {
            return None;
        }
        let count = blocks.len() as f64;
        let squares: f64 = influences(blocks).map(|influence| influence * influence).sum();
        Some(Self {
            value: libm::log(forecast / benchmark),
            standard_error: (squares * count / (count - 1.0)).sqrt(),
        })
    }
}

/// What each block adds to log(F/B): its share of F less its share of B.
fn influences(blocks: &[BlockLosses]) -> impl Iterator<Item = f64> {
    let (forecast, benchmark) = totals(blocks);
    blocks.iter().map(move |block| block.forecast / forecast - block.benchmark / benchmark)
}

/// √(1 + 2r), where r is the correlation of each block's influence with the next one's, if positive.
fn persistence_factor(blocks: &[BlockLosses]) -> f64 {
    let influences: Vec<f64> = influences(blocks).collect();
    let squares: f64 = influences.iter().map(|influence| influence * influence).sum();
    let products: f64 = influences.windows(2).map(|pair| pair[0] * pair[1]).sum();
    (1.0 + 2.0 * products.max(0.0) / squares.max(f64::MIN_POSITIVE)).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn against_ten(losses: &[f64]) -> Vec<BlockLosses> {
        losses.iter().map(|&loss| BlockLosses::from_iter([(loss, 10.0)])).collect()
    }

    fn verdict(losses: &[f64]) -> Verdict {
        Comparison::of(against_ten(losses)).unwrap().verdict
    }

    #[test]
    fn a_certain_gain_must_also_be_worth_having() {
        assert_eq!(verdict(&[9.9; 20]), Verdict::NoGain);
        assert_eq!(verdict(&[9.5; 20]), Verdict::Better);
        assert_eq!(verdict(&[10.1; 20]), Verdict::NoGain);
        assert_eq!(verdict(&[10.5; 20]), Verdict::Worse);
    }

    #[test]
    fn a_nearly_perfect_forecast_is_better_though_one_year_holds_its_whole_loss() {
        assert_eq!(verdict(&[0.01, 4.0, 0.02, 0.01, 0.03, 0.01]), Verdict::Better);
    }

    #[test]
    fn a_loss_that_may_be_luck_is_not_worse() {
        assert_eq!(verdict(&[4.0, 18.0, 5.0, 17.0, 6.0, 19.0]), Verdict::NoGain);
    }

    #[test]
    fn too_few_blocks_or_cases_are_unchecked_however_good() {
        assert_eq!(verdict(&[1.0; FEWEST_BLOCKS - 1]), Verdict::Unchecked);
        let comparison = Comparison::of(against_ten(&[1.0; 9])).unwrap();
        assert_eq!(comparison.needing_cases(9).verdict, Verdict::Better);
        assert_eq!(comparison.needing_cases(10).verdict, Verdict::Unchecked);
        assert_eq!(Comparison::of([BlockLosses::default()]), None);
    }

    #[test]
    fn squared_errors_gain_by_their_root() {
        let comparison = Comparison::of_squared_errors(against_ten(&[2.5; 6])).unwrap();
        assert_eq!(comparison.gain, 0.5);
    }

    #[test]
    fn a_flawless_forecast_or_benchmark_gives_finite_numbers() {
        assert_eq!(verdict(&[0.0; 6]), Verdict::Better);
        let calm = Comparison::of([BlockLosses::from_iter([(0.0, 0.0)]); 6]).unwrap();
        assert_eq!((calm.verdict, calm.interval), (Verdict::NoGain, Some((0.0, 0.0))));
    }

    #[test]
    fn gains_that_come_in_a_run_count_for_less() {
        let width = |losses| {
            let (low, high) = Comparison::of(against_ten(losses)).unwrap().interval.unwrap();
            high - low
        };
        let run = width(&[7.0, 7.0, 7.0, 7.0, 11.0, 11.0, 11.0, 11.0]);
        assert!(run > 1.3 * width(&[7.0, 11.0, 7.0, 11.0, 7.0, 11.0, 7.0, 11.0]));
    }
}
