//! Skill scores, with intervals from a bootstrap of whole months.

use std::collections::BTreeMap;

use chrono::Datelike;
use rand::Rng;
use serde::{Deserialize, Serialize};

use crate::numerics::random::stream;
use crate::numerics::sample;
use crate::weather::archive::Hour;

/// With fewer months to draw from, a bootstrap says nothing.
const FEWEST_MONTHS: usize = 4;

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
pub struct Scores(BTreeMap<Month, (u32, [f32; 3])>);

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
        let (counts, months): (Vec<u32>, Vec<[f32; 3]>) = months.map(|(_, sums)| *sums).unzip();
        let cases = Some(counts.iter().sum()).filter(|&cases| cases > 0)?;

        let mut random = stream(bootstrap.seed, "skill", &[]);
        let mut draw = || months[random.random_range(0..months.len() as u32) as usize];
        let samples = if months.len() < FEWEST_MONTHS { 0 } else { bootstrap.samples };
        let samples: Vec<[f64; 2]> =
            (0..samples).map(|_| skills(months.iter().map(|_| draw()))).collect();
        let values = skills(months.iter().copied());
        let [against_raw, against_climatology] = [0, 1].map(|benchmark| {
            let samples = sample::sorted(samples.iter().map(|skills| skills[benchmark]));
            let interval = (sample::quantile(&samples, 0.05), sample::quantile(&samples, 0.95));
            Estimate {
                value: values[benchmark],
                interval: (!samples.is_empty()).then_some(interval),
            }
        });
        Some(Skill { cases, against_raw, against_climatology })
    }

    pub(super) fn count(&mut self, month: Month, scores: [f64; 3]) {
        self.add_to(month, &(1, scores.map(|score| score as f32)));
    }

    pub(super) fn add(&mut self, other: &Self) {
        other.0.iter().for_each(|(&month, sums)| self.add_to(month, sums));
    }

    fn add_to(&mut self, month: Month, (cases, scores): &(u32, [f32; 3])) {
        let (count, sums) = self.0.entry(month).or_default();
        *count += cases;
        sums.iter_mut().zip(scores).for_each(|(sum, score)| *sum += score);
    }
}

/// A benchmark that is never wrong, as in a place that is always calm, cannot be beaten.
fn skills(months: impl Iterator<Item = [f32; 3]>) -> [f64; 2] {
    let add = |sums: [f64; 3], month: [f32; 3]| {
        [0, 1, 2].map(|index| sums[index] + f64::from(month[index]))
    };
    let [forecast, raw, climatology] = months.fold([0.0; 3], add);
    [raw, climatology]
        .map(|benchmark| if benchmark > 0.0 { 1.0 - forecast / benchmark } else { 0.0 })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn skill_is_a_ratio_of_sums_within_the_season() {
        let mut scores = Scores::default();
        for month in 0..24 {
            let is_winter = matches!(month % 12, 11 | 0 | 1);
            scores.count(Month(month), [if is_winter { 1.0 } else { 3.0 }, 10.0, 4.0]);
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
