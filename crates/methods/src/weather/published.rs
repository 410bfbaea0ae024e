//! The paper's method: EMOS with a choice of power for each element, lead and month, then ECC-Q.

use std::collections::{BTreeMap, BTreeSet};

use chrono::Datelike;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::archive::Element;
use super::calendar::steps_apart;
use super::daily::moments;
use super::emos::{Coefficients, Pair};
use super::learning::{FEWEST_PAIRS, REACH_MONTHS};
use super::truncated::{Level, TruncatedNormal};
use super::{Record, Run, Withheld, ecc};
use crate::numerics::random::stream;
use crate::verification::scores::sample_crps;

/// The powers ξ on offer.
pub const POWERS: [f64; 5] = [0.2, 0.3, 0.4, 0.5, 1.0];

/// With fewer pairs, training takes in the neighbouring parts of the year.
const ENOUGH_PAIRS: usize = 50;
/// The size of the sample by which powers are compared.
const SAMPLE_SIZE: usize = 20;

/// Which past runs the published method learns from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Training {
    /// Those issued in the same month.
    #[default]
    Month,
    /// Those issued in the same third of a month or the next on either side: about 15 days
    /// before and after the issue date.
    Operational,
}

impl Training {
    fn parts_per_year(self) -> usize {
        match self {
            Self::Month => 12,
            Self::Operational => 36,
        }
    }

    /// How many parts either side of its own a part always trains on.
    fn reach(self) -> usize {
        usize::from(self == Self::Operational)
    }

    fn part_of(self, run: &Run) -> usize {
        let date = run.issued.date();
        let third = (date.day0() / 10).min(2);
        (3 * date.month0() + third) as usize * self.parts_per_year() / 36
    }
}

/// A value raised to each of [`POWERS`], at the cost of one.
fn raised(value: f32) -> [f64; 5] {
    let value = f64::from(value);
    let tenth = value.powf(0.1);
    let fifth = tenth * tenth;
    [fifth, fifth * tenth, fifth * fifth, value.sqrt(), value]
}

/// The inverse of one of [`POWERS`].
fn lowered(value: f64, power: usize) -> f64 {
    match power {
        0 => value.powi(5),
        1 => value.powi(3) * value.cbrt(),
        2 => value * value * value.sqrt(),
        3 => value * value,
        _ => value,
    }
}

/// The calibration of one element at one step in one part of the year.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Margin {
    /// An index into [`POWERS`].
    power: usize,
    coefficients: Coefficients,
    pair_count: usize,
    is_widened: bool,
}

impl Margin {
    fn predict(&self, members: &[f32]) -> TruncatedNormal {
        let (mean, variance) = moments(members.iter().map(|&member| raised(member)[self.power]));
        self.coefficients.predict(mean, variance)
    }
}

/// For each part of the year that is calibrated, each element's margin at each step.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Model {
    training: Training,
    parts: BTreeMap<usize, [Vec<Option<Margin>>; 2]>,
}

impl Model {
    pub fn fit(
        training: Training,
        record: &Record,
        withheld: &Withheld,
        only_for: Option<&[&Run]>,
    ) -> Self {
        let wanted: BTreeSet<usize> = match only_for {
            Some(runs) => runs.iter().map(|run| training.part_of(run)).collect(),
            None => (0..training.parts_per_year()).collect(),
        };
        let mut parts: BTreeMap<_, [Vec<_>; 2]> =
            wanted.into_iter().map(|part| (part, Default::default())).collect();
        let runs: Vec<_> = record.runs().iter().map(|run| (training.part_of(run), run)).collect();
        let step_count = record.runs().iter().map(Run::step_count).max().unwrap_or_default();
        let levels = Level::equidistant(SAMPLE_SIZE);
        for element in Element::ALL {
            for step in 0..step_count {
                let mut lessons = vec![Vec::new(); training.parts_per_year()];
                for &(part, run) in &runs {
                    let time = run.time_of(step);
                    let observed =
                        record.observed(element, time).filter(|_| !withheld.holds(time.0));
                    lessons[part].extend(run.members(element, step).zip(observed));
                }
                let mut trainer = Trainer::new(training, lessons, &levels);
                for (&part, margins) in &mut parts {
                    margins[element as usize].push(trainer.margin(part));
                }
            }
        }
        parts.retain(|_, margins| margins.iter().flatten().any(Option::is_some));
        Self { training, parts }
    }

    /// ECC-Q: m equidistant quantiles of each margin, in the order of the raw members.
    pub fn calibrate(&self, run: &Run, seed: u64) -> Option<Run> {
        self.parts.get(&self.training.part_of(run))?;
        let levels = Level::equidistant(run.member_count());
        let mut random = stream(seed, "ecc", &[run.issued.0 as u64]);
        let mut calibrated = run.clone();
        for element in Element::ALL {
            for step in 0..run.step_count() {
                let members = calibrated.members_mut(element, step);
                let Some((margin, raw)) =
                    self.margin(run, element, step).zip(run.members(element, step))
                else {
                    members.fill(f32::NAN);
                    continue;
                };
                let forecast = margin.predict(raw);
                let quantile = |&level| lowered(forecast.quantile(level), margin.power) as f32;
                ecc::reorder(levels.iter().map(quantile), raw, &mut random, members);
            }
        }
        Some(calibrated)
    }

    /// The probability integral transform: the forecast chance of no more than was observed.
    pub fn pit(&self, run: &Run, element: Element, step: usize, observed: f32) -> Option<f64> {
        let margin = self.margin(run, element, step)?;
        Some(margin.predict(run.members(element, step)?).cdf(raised(observed)[margin.power]))
    }

    pub fn powers(&self, run: &Run, element: Element) -> Vec<Option<f64>> {
        let power = |step| Some(POWERS[self.margin(run, element, step)?.power]);
        (0..run.step_count()).map(power).collect()
    }

    pub fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    pub fn training_pairs(&self, run: &Run) -> usize {
        self.margins(run).next().map_or(0, |margin| margin.pair_count)
    }

    pub fn is_widened(&self, run: &Run) -> bool {
        self.margins(run).any(|margin| margin.is_widened)
    }

    fn margins(&self, run: &Run) -> impl Iterator<Item = &Margin> {
        self.parts.get(&self.training.part_of(run)).into_iter().flatten().flatten().flatten()
    }

    fn margin(&self, run: &Run, element: Element, step: usize) -> Option<&Margin> {
        self.parts.get(&self.training.part_of(run))?[element as usize].get(step)?.as_ref()
    }
}

/// Raw members, and what was then observed.
type Lesson<'a> = (&'a [f32], f32);

/// Fits one element at one step. Neighbouring parts of the year need each other's fits, and a
/// short archive gives several parts the same pairs, so it does each piece of work only once.
struct Trainer<'a> {
    training: Training,
    levels: &'a [Level],
    /// For each part of the year.
    lessons: Vec<Vec<Lesson<'a>>>,
    /// By part, for each power.
    pairs: BTreeMap<usize, Vec<[Pair; 5]>>,
    /// By the parts that were trained on, for each power.
    fits: BTreeMap<Vec<usize>, [Coefficients; 5]>,
    /// By part: the summed sample CRPS of its own dates, for each power.
    scores: BTreeMap<usize, [f64; 5]>,
}

impl<'a> Trainer<'a> {
    fn new(training: Training, lessons: Vec<Vec<Lesson<'a>>>, levels: &'a [Level]) -> Self {
        let (pairs, fits, scores) = Default::default();
        Self { training, levels, lessons, pairs, fits, scores }
    }

    /// Chooses the power with the least sample CRPS over this part and its two neighbours.
    fn margin(&mut self, part: usize) -> Option<Margin> {
        let window = self.window(part);
        let pair_count = self.count(&window);
        let season = self.within(part, REACH_MONTHS * self.lessons.len() / 12);
        if pair_count < FEWEST_PAIRS || season.is_empty() {
            return None;
        }
        let neighbours = self.within(part, 1);
        let judges = if neighbours.is_empty() { season } else { neighbours };
        let scores: Vec<[f64; 5]> = judges.into_iter().map(|judge| self.score(judge)).collect();
        let total = |power: usize| scores.iter().map(|scores| scores[power]).sum::<f64>();
        let power = (0..POWERS.len()).min_by(|&a, &b| total(a).total_cmp(&total(b)))?;
        let is_widened = window != self.within(part, self.training.reach());
        Some(Margin { power, coefficients: self.fit(window)[power], pair_count, is_widened })
    }

    /// The parts that have lessons and are no more than `reach` from this one.
    fn within(&self, part: usize, reach: usize) -> Vec<usize> {
        let parts = self.lessons.len();
        let is_near = |&other: &usize| steps_apart(part, other, parts) <= reach;
        (0..parts).filter(is_near).filter(|&other| !self.lessons[other].is_empty()).collect()
    }

    fn count(&self, parts: &[usize]) -> usize {
        parts.iter().map(|&part| self.lessons[part].len()).sum()
    }

    /// The parts to train on: as few as hold enough pairs.
    fn window(&self, part: usize) -> Vec<usize> {
        let whole_year = self.lessons.len() / 2;
        (self.training.reach()..whole_year)
            .map(|reach| self.within(part, reach))
            .find(|window| self.count(window) >= ENOUGH_PAIRS)
            .unwrap_or_else(|| self.within(part, whole_year))
    }

    fn pairs(&mut self, part: usize) -> &[[Pair; 5]] {
        let raise = |&(members, observed): &Lesson| {
            let members: Vec<[f64; 5]> = members.iter().copied().map(raised).collect();
            let observed = raised(observed);
            std::array::from_fn(|power| {
                let (mean, variance) = moments(members.iter().map(|member| member[power]));
                Pair { mean, variance, observed: observed[power] }
            })
        };
        self.pairs.entry(part).or_insert_with(|| self.lessons[part].iter().map(raise).collect())
    }

    fn fit(&mut self, window: Vec<usize>) -> [Coefficients; 5] {
        if let Some(&fits) = self.fits.get(&window) {
            return fits;
        }
        let fits = std::array::from_fn(|power| {
            let mut pairs = Vec::new();
            for &part in &window {
                pairs.extend(self.pairs(part).iter().map(|pairs| pairs[power]));
            }
            Coefficients::fit(&pairs)
        });
        self.fits.insert(window, fits);
        fits
    }

    /// Scores a part's own dates with its own fits, on the original scale.
    fn score(&mut self, part: usize) -> [f64; 5] {
        if let Some(&scores) = self.scores.get(&part) {
            return scores;
        }
        let fits = self.fit(self.window(part));
        let levels = self.levels;
        let mut scores = [0.0; 5];
        for pairs in self.pairs(part) {
            let [.., unraised] = pairs;
            for (power, pair) in pairs.iter().enumerate() {
                let forecast = fits[power].predict(pair.mean, pair.variance);
                let sample: [f64; SAMPLE_SIZE] =
                    std::array::from_fn(|rank| lowered(forecast.quantile(levels[rank]), power));
                scores[power] += sample_crps(&sample, unraised.observed);
            }
        }
        self.scores.insert(part, scores);
        scores
    }
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;

    #[test]
    fn the_shortcuts_are_the_powers_and_their_inverses() {
        for value in [0.0, 0.37, 42.0] {
            for (index, power) in POWERS.into_iter().enumerate() {
                let result = raised(value)[index];
                assert_relative_eq!(result, f64::from(value).powf(power), max_relative = 1e-14);
                assert_relative_eq!(lowered(result, index), value.into(), max_relative = 1e-13);
            }
        }
    }
}
