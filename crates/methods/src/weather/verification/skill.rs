//! Skill scores, with intervals from a bootstrap of whole months.

use std::collections::BTreeMap;

use chrono::Datelike;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::verification::{
    BlockLosses, BlockMisses, Bootstrap, Comparison, percentile_interval, scores,
};
use crate::weather::archive::Hour;

/// With fewer months to draw from, a bootstrap says nothing.
const FEWEST_MONTHS: usize = 4;

/// Where each forecast stands among a month's sums.
const CALIBRATED: usize = 0;
const RAW: usize = 1;
const CLIMATOLOGY: usize = 2;

/// A month of a year, counted from January of year 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Month(i32);

impl Month {
    pub(crate) fn of(time: Hour) -> Self {
        let date = time.date();
        Self(12 * date.year() + date.month0() as i32)
    }
}

/// Three months. They are not named for the weather, which depends on the hemisphere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Season {
    /// December to February.
    Djf,
    /// March to May.
    Mam,
    /// June to August.
    Jja,
    /// September to November.
    Son,
}

impl Season {
    /// The seasons, in order.
    pub const ALL: [Self; 4] = [Self::Djf, Self::Mam, Self::Jja, Self::Son];

    fn of(month: Month) -> Self {
        Self::ALL[(month.0 + 1).rem_euclid(12) as usize / 3]
    }
}

/// A skill score: 1 − the forecasts' mean score over the benchmark's. 0 is a tie and 1 perfect.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Estimate {
    /// The score on all cases.
    pub value: f64,
    /// The 5th and 95th percentiles of the bootstrap.
    pub interval: Option<(f64, f64)>,
}

/// How forecasts compare with their two benchmarks.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Skill {
    /// How many forecasts were scored.
    pub cases: u32,
    /// Against the ensemble as it came.
    pub against_raw: Estimate,
    /// Against the climatology of the other years.
    pub against_climatology: Estimate,
}

/// Summed scores by month of issue, of the calibrated, raw and climatological forecasts.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Scores(BTreeMap<Month, MonthSums>);

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct MonthSums {
    cases: u32,
    losses: [f32; 3],
    /// The cases outside the calibrated forecast's widest interval, where they were counted.
    misses: Option<u32>,
}

impl Scores {
    /// Whether nothing was scored.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The years in which the scored runs were issued, ascending.
    pub fn years(&self) -> Vec<i32> {
        let mut years: Vec<i32> = self.0.keys().map(|month| month.0.div_euclid(12)).collect();
        years.dedup();
        years
    }

    /// The skill in a season, or in the whole year.
    ///
    /// The bootstrap draws whole months, with all their places: neighbouring days and places share
    /// their weather, and drawing single forecasts would make the interval far too narrow.
    pub fn skill(&self, season: Option<Season>, bootstrap: Bootstrap) -> Option<Skill> {
        let in_season = |month| season.is_none_or(|season| season == Season::of(month));
        let months = self.0.iter().filter(|&(&month, _)| in_season(month));
        let cases = months.clone().map(|(_, sums)| sums.cases).sum();
        if cases == 0 {
            return None;
        }
        let months: Vec<[f32; 3]> = months.map(|(_, sums)| sums.losses).collect();

        let bootstrap = if months.len() < FEWEST_MONTHS { Bootstrap::NONE } else { bootstrap };
        let [against_raw, against_climatology] = [RAW, CLIMATOLOGY].map(|benchmark| {
            let gain = |months: &[[f32; 3]]| {
                let total = |index: usize| months.iter().map(|sums| f64::from(sums[index])).sum();
                scores::gain(total(CALIBRATED), total(benchmark))
            };
            let interval = percentile_interval(&months, bootstrap, "skill", gain);
            Estimate { value: gain(&months), interval }
        });
        Some(Skill { cases, against_raw, against_climatology })
    }

    /// The calibrated forecasts against the climatology, with the verdict.
    pub fn against_climatology(&self) -> Option<Comparison> {
        self.against(CLIMATOLOGY)
    }

    /// The calibrated forecasts against the ensemble as it came, with the verdict.
    pub fn against_raw(&self) -> Option<Comparison> {
        self.against(RAW)
    }

    fn against(&self, benchmark: usize) -> Option<Comparison> {
        Comparison::of(self.0.values().map(|sums| BlockLosses {
            cases: sums.cases as usize,
            forecast: sums.losses[CALIBRATED].into(),
            benchmark: sums.losses[benchmark].into(),
        }))
    }

    pub(super) fn month_count(&self) -> usize {
        self.0.len()
    }

    /// Each month's misses, unless some were not counted.
    pub(super) fn misses(&self) -> Option<Vec<BlockMisses>> {
        let of = |sums: &MonthSums| {
            Some(BlockMisses { cases: sums.cases as usize, misses: sums.misses? as usize })
        };
        self.0.values().map(of).collect()
    }

    pub(super) fn count(&mut self, month: Month, losses: [f64; 3], is_miss: Option<bool>) {
        let losses = losses.map(|loss| loss as f32);
        self.add_to(month, MonthSums { cases: 1, losses, misses: is_miss.map(u32::from) });
    }

    pub(super) fn add(&mut self, other: &Self) {
        other.0.iter().for_each(|(&month, &sums)| self.add_to(month, sums));
    }

    fn add_to(&mut self, month: Month, more: MonthSums) {
        let add = |sums: &mut MonthSums| {
            sums.cases += more.cases;
            sums.losses.iter_mut().zip(more.losses).for_each(|(sum, loss)| *sum += loss);
            sums.misses = sums.misses.zip(more.misses).map(|(misses, more)| misses + more);
        };
        self.0.entry(month).and_modify(add).or_insert(more);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn skill_is_a_ratio_of_sums_within_the_season() {
        let mut scores = Scores::default();
        for month in 0..24 {
            let is_winter = matches!(month % 12, 11 | 0 | 1);
            scores.count(Month(month), [if is_winter { 1.0 } else { 3.0 }, 10.0, 4.0], None);
        }
        let bootstrap = Bootstrap { samples: 100, seed: 1 };
        let winter = scores.skill(Some(Season::Djf), bootstrap).unwrap();
        assert_eq!((winter.cases, winter.against_raw.value), (6, 0.9));
        assert_eq!(winter.against_climatology.interval, Some((0.75, 0.75)));

        let year = scores.skill(None, bootstrap).unwrap().against_climatology;
        let (low, high) = year.interval.unwrap();
        assert_eq!(year.value, 0.375);
        assert!(0.27 < low && low < 0.35 && 0.4 < high && high < 0.48, "{low} {high}");
        assert_eq!(scores.skill(None, Bootstrap::NONE).unwrap().against_raw.interval, None);
    }
}
