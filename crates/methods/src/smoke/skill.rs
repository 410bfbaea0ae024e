//! How good a set of predictions was, and whether it beat climatology.

use serde::{Deserialize, Serialize};

use super::errors::Range;
use super::hindcast::Fold;
pub use super::point::Score;
use super::point::{Point, squared_errors};
use crate::verification::scores::gain;
use crate::verification::{
    self, BlockLosses, BlockMisses, Bootstrap, Comparison, RangeCheck, TrackRecord,
    percentile_interval,
};

/// The track record of weekly or monthly forecasts: their root mean squared error against that of
/// climatology, and their 80% ranges.
pub fn track_record(folds: &[Fold]) -> TrackRecord {
    let misses = |fold: &Fold| -> BlockMisses {
        let is_miss = |point: &Point| Some(!point.range?.holds(point.observed));
        fold.points.iter().filter_map(is_miss).collect()
    };
    TrackRecord {
        comparison: compare(folds, |point| Some(point.climatology)),
        ranges: RangeCheck::of(Range::OUTER_LEVEL, folds.iter().map(misses)),
    }
}

/// One hindcast's root mean squared error against another's, on the periods that both have.
pub fn against(folds: &[Fold], benchmark: &[Fold]) -> Option<Comparison> {
    compare(folds, |point| {
        let fold = benchmark.iter().find(|fold| fold.season == point.season)?;
        Some(fold.points.iter().find(|other| other.date == point.date)?.forecast)
    })
}

fn compare(folds: &[Fold], benchmark: impl Fn(&Point) -> Option<f64>) -> Option<Comparison> {
    let losses = |point: &Point| {
        let square = |prediction: f64| (point.observed - prediction).powi(2);
        Some((square(point.forecast), square(benchmark(point)?)))
    };
    let season = |fold: &Fold| fold.points.iter().filter_map(losses).collect::<BlockLosses>();
    Comparison::of_squared_errors(folds.iter().map(season))
}

/// Whether a hindcast beat climatology.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// It did, and not only through the luck of a few seasons.
    Better,
    /// It did, but with so few seasons that may be luck.
    PerhapsBetter,
    /// It did about as well.
    NoSkill,
    /// It did worse.
    Worse,
}

/// The shared verdict, under the names that the JSON key `skill` has always had.
impl From<verification::Verdict> for Verdict {
    fn from(verdict: verification::Verdict) -> Self {
        match verdict {
            verification::Verdict::Better => Self::Better,
            verification::Verdict::Perhaps => Self::PerhapsBetter,
            verification::Verdict::NoGain | verification::Verdict::Unchecked => Self::NoSkill,
            verification::Verdict::Worse => Self::Worse,
        }
    }
}

/// A hindcast against climatology.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Skill {
    /// The share of climatology's squared error that the forecasts removed.
    pub gain: f64,
    /// Its 90% interval, from resampling whole seasons; `None` without resamples.
    pub interval: Option<[f64; 2]>,
    /// The seasons in which the forecasts had the smaller error.
    pub seasons_won: usize,
    /// All seasons.
    pub seasons: usize,
}

impl Skill {
    /// Compares the hindcasts of some seasons with climatology.
    pub fn of(folds: &[Fold], resamples: u32, seed: u64) -> Self {
        let seasons: Vec<[f64; 2]> =
            folds.iter().map(|fold| squared_errors(&fold.points)).collect();
        let resampling = Bootstrap { samples: resamples, seed };
        let of_sample = |drawn: &[[f64; 2]]| pooled_gain(drawn.iter().copied());
        let interval = percentile_interval(&seasons, resampling, "smoke skill", of_sample);
        Self {
            gain: pooled_gain(seasons.iter().copied()),
            interval: interval.map(<[f64; 2]>::from),
            seasons_won: seasons.iter().filter(|[ours, benchmark]| ours < benchmark).count(),
            seasons: seasons.len(),
        }
    }

    /// The comparison in a word, by the rule of release 0.1.0.
    #[deprecated = "`track_record` gives the verdict that every outlook shares"]
    pub fn verdict(&self) -> Verdict {
        const USEFUL_SKILL: f64 = 0.05;
        let won_most = 3 * self.seasons_won >= 2 * self.seasons;
        let is_clear = self.interval.map_or(won_most, |[lowest, _]| lowest > 0.0);
        match self.gain {
            gain if gain >= USEFUL_SKILL && is_clear => Verdict::Better,
            gain if gain >= 2.0 * USEFUL_SKILL => Verdict::PerhapsBetter,
            gain if gain > -2.0 * USEFUL_SKILL => Verdict::NoSkill,
            _ => Verdict::Worse,
        }
    }
}

fn pooled_gain(seasons: impl Iterator<Item = [f64; 2]>) -> f64 {
    let [ours, benchmark] =
        seasons.fold([0.0; 2], |sum, next| [sum[0] + next[0], sum[1] + next[1]]);
    gain(ours, benchmark)
}
