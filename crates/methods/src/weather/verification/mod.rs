//! Scores of past forecasts. They are sums, so that years and places add up.

mod skill;
mod tally;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use self::skill::{Estimate, Month, Scores, Season, Skill};
pub use self::tally::{BINS, Coverage, DayTally, Histogram, INTERVALS, PeriodTally, Reliability};
use super::{Period, Variable};
pub use crate::verification::Bootstrap;
pub use crate::verification::scores::sample_crps;

/// Every score of a hindcast, for one place or many.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Verification {
    days: Vec<[DayTally; 3]>,
    periods: BTreeMap<Period, [PeriodTally; 3]>,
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
