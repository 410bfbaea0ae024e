//! Scores of past forecasts. They are sums, so that years and places add up.

mod places;
mod skill;
mod tally;
mod verdicts;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use self::places::{SkillOverPlaces, skill_over_places};
pub use self::skill::{Estimate, Month, Scores, Season, Skill};
pub use self::tally::{BINS, Coverage, DayTally, Histogram, INTERVALS, PeriodTally, Reliability};
pub use self::verdicts::DailyVerdicts;
use super::{Period, Variable};
pub use crate::verification::Bootstrap;
pub use crate::verification::scores::sample_crps;

/// Every score of a hindcast, for one place or many.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Verification {
    days: Vec<[DayTally; 3]>,
    periods: BTreeMap<Period, [PeriodTally; 3]>,
    /// The CRPS of each period's mean. Files of format version 1 have none.
    #[serde(default)]
    period_means: BTreeMap<Period, [Scores; 3]>,
}

impl Verification {
    /// The scores of each day ahead, from day 1.
    pub fn days(&self, variable: Variable) -> impl Iterator<Item = &DayTally> + Clone {
        self.days.iter().map(move |day| &day[variable as usize])
    }

    /// The scores of the days of a period, or of all days, taken together.
    pub fn over(&self, variable: Variable, period: Option<Period>) -> DayTally {
        let days = period.map_or(0..self.days.len(), Period::days);
        let mut total = DayTally::default();
        self.days(variable).take(days.end).skip(days.start).for_each(|day| total.add(day));
        total
    }

    /// The scores of each period's tercile outlooks.
    pub fn periods(&self, variable: Variable) -> impl Iterator<Item = (Period, &PeriodTally)> {
        self.periods.iter().map(move |(&period, tallies)| (period, &tallies[variable as usize]))
    }

    /// The scores of one period's tercile outlooks.
    pub fn period(&self, variable: Variable, period: Period) -> Option<&PeriodTally> {
        Some(&self.periods.get(&period)?[variable as usize])
    }

    /// The CRPS of the forecasts of a period's mean, against the same means of the raw ensemble and
    /// of the other years.
    pub fn period_mean(&self, variable: Variable, period: Period) -> Option<&Scores> {
        Some(&self.period_means.get(&period)?[variable as usize])
    }

    /// Whether no forecast of HDW could be scored.
    pub fn is_empty(&self) -> bool {
        self.days(Variable::Hdw).all(|day| day.scores.is_empty())
    }

    /// Adds the scores of another year or place.
    pub fn add(&mut self, other: &Self) {
        for variable in Variable::ALL {
            for (day, tally) in other.days(variable).enumerate() {
                self.day_mut(variable, day).add(tally);
            }
            for (period, tally) in other.periods(variable) {
                self.period_mut(variable, period).add(tally);
            }
        }
        for (&period, more) in &other.period_means {
            let scores = self.period_means.entry(period).or_default();
            scores.iter_mut().zip(more).for_each(|(scores, more)| scores.add(more));
        }
    }

    /// Forgets the scores of every other period.
    pub fn retain_periods(&mut self, periods: &[Period]) {
        self.periods.retain(|period, _| periods.contains(period));
        self.period_means.retain(|period, _| periods.contains(period));
    }

    /// Takes the calibrated, raw and climatological means of a period, each ascending.
    pub(super) fn count_period_mean(
        &mut self,
        (variable, period): (Variable, Period),
        month: Month,
        samples: &[Vec<f64>; 3],
        observed: f64,
    ) {
        let scores = &mut self.period_means.entry(period).or_default()[variable as usize];
        tally::count_crps(scores, month, samples, observed);
    }

    pub(super) fn day_mut(&mut self, variable: Variable, day: usize) -> &mut DayTally {
        if self.days.len() <= day {
            self.days.resize_with(day + 1, Default::default);
        }
        &mut self.days[day][variable as usize]
    }

    pub(super) fn period_mut(&mut self, variable: Variable, period: Period) -> &mut PeriodTally {
        &mut self.periods.entry(period).or_default()[variable as usize]
    }
}
