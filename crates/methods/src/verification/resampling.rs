//! The bootstrap over whole blocks.

use rand::Rng;
use serde::{Deserialize, Serialize};

use super::SIGNIFICANCE;
use crate::numerics::random::stream;
use crate::numerics::sample;

/// How to find intervals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bootstrap {
    /// How many samples to draw.
    pub samples: u32,
    /// The root of the random stream.
    pub seed: u64,
}

impl Bootstrap {
    /// No intervals.
    pub const NONE: Self = Self { samples: 0, seed: 0 };
}

/// The 5th and 95th percentiles of a statistic, over samples of the blocks drawn with replacement.
/// `purpose` names the random stream. `None` without samples or blocks.
///
/// With few blocks this interval is too narrow, so no verdict rests on it alone; see
/// [`Comparison`](super::Comparison).
pub fn percentile_interval<Block: Copy>(
    blocks: &[Block],
    bootstrap: Bootstrap,
    purpose: &str,
    statistic: impl Fn(&[Block]) -> f64,
) -> Option<(f64, f64)> {
    if bootstrap.samples == 0 || blocks.is_empty() {
        return None;
    }
    let mut random = stream(bootstrap.seed, purpose, &[]);
    let mut drawn = blocks.to_vec();
    let values = sample::sorted((0..bootstrap.samples).map(|_| {
        drawn.fill_with(|| blocks[random.random_range(0..blocks.len() as u32) as usize]);
        statistic(&drawn)
    }));
    Some((sample::quantile(&values, SIGNIFICANCE), sample::quantile(&values, 1.0 - SIGNIFICANCE)))
}
