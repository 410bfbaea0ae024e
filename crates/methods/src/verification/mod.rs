//! The track record: whether forecasts of unseen cases beat a benchmark, and whether their ranges
//! held. All four outlooks are judged here, by the same rules.
//!
//! Cases come in *blocks*: years, seasons or months. Those within a block share their weather, so
//! only whole blocks count as independent evidence.

pub mod scores;

mod comparison;
mod ranges;
mod resampling;

pub use comparison::{BlockLosses, Comparison, USEFUL_GAIN, Verdict};
pub use ranges::{BlockMisses, RangeCheck, RangeVerdict};
pub use resampling::{Bootstrap, percentile_interval};

/// With fewer blocks, a hindcast cannot tell skill from luck.
pub const FEWEST_BLOCKS: usize = 5;

/// The chance that luck alone passes either test: of the gain, or of the ranges.
pub const SIGNIFICANCE: f64 = 0.05;

/// All that a hindcast says of one kind of forecast. The default is that of no hindcast.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct TrackRecord {
    /// The forecasts against their benchmark, if any were scored.
    pub comparison: Option<Comparison>,
    /// How their ranges did, if they had any.
    pub ranges: Option<RangeCheck>,
}

impl TrackRecord {
    /// Whether the forecasts beat the benchmark.
    pub fn verdict(&self) -> Verdict {
        self.comparison.map_or(Verdict::Unchecked, |comparison| comparison.verdict)
    }

    /// Whether the ranges held, unless there are too few cases to say.
    pub fn ranges_hold(&self) -> Option<bool> {
        match self.ranges?.verdict {
            RangeVerdict::Hold | RangeVerdict::TooWide => Some(true),
            RangeVerdict::TooNarrow => Some(false),
            RangeVerdict::Unchecked => None,
        }
    }
}

/// The value that Student's t passes with the chance [`SIGNIFICANCE`], for a mean of `blocks`.
///
/// It is Fisher's expansion about the normal quantile z (Abramowitz and Stegun 26.7.5), which is
/// within 0.1% from five blocks on.
fn student_critical_value(blocks: usize) -> f64 {
    let z = crate::numerics::normal::quantile(1.0 - SIGNIFICANCE);
    let freedom = (blocks.max(2) - 1) as f64;
    let square = z * z;
    let terms = [
        1.0,
        (square + 1.0) / 4.0,
        ((5.0 * square + 16.0) * square + 3.0) / 96.0,
        (((3.0 * square + 19.0) * square + 17.0) * square - 15.0) / 384.0,
    ];
    z * terms.iter().rev().fold(0.0, |sum, term| term + sum / freedom)
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;

    #[test]
    fn the_critical_values_are_those_of_the_tables() {
        for (blocks, value) in [(5, 2.1318), (11, 1.8125), (31, 1.6973)] {
            assert_relative_eq!(student_critical_value(blocks), value, max_relative = 1e-3);
        }
    }
}
