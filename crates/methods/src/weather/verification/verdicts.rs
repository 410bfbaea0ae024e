//! The track record of each day and period, and how far ahead there is skill.

use super::{INTERVALS, Verification};
use crate::verification::{RangeCheck, TrackRecord, Verdict};
use crate::weather::{Period, Variable};

/// Ensembles have skill for about a week nearly everywhere, so that is assumed until disproved.
const ASSUMED_SKILL_DAYS: usize = 7;

/// The track record of each day ahead. The default is that of no hindcast.
#[derive(Clone, Debug, Default)]
pub struct DailyVerdicts(Vec<TrackRecord>);

impl DailyVerdicts {
    /// The record of a day, counted from 0.
    pub fn on(&self, day: usize) -> TrackRecord {
        self.0.get(day).copied().unwrap_or_default()
    }

    /// The limit of skill: the last day, counted from 1, that beat the climatology before any day
    /// failed to. It is 0 if there is none.
    pub fn limit_days(&self) -> usize {
        let mut before_failure = self.0[..self.first_failure().unwrap_or(self.0.len())].iter();
        before_failure.rposition(|day| day.verdict() == Verdict::Better).map_or(0, |day| day + 1)
    }

    /// How many days a headline may speak of: those within the limit of skill, and those of the
    /// first week that come before any failure.
    pub fn trusted_days(&self) -> usize {
        let assumed = self.first_failure().unwrap_or(usize::MAX).min(ASSUMED_SKILL_DAYS);
        self.limit_days().max(assumed)
    }

    fn first_failure(&self) -> Option<usize> {
        self.0.iter().position(|day| matches!(day.verdict(), Verdict::NoGain | Verdict::Worse))
    }
}

impl Verification {
    /// Judges each day by its CRPS against the climatology, and by its widest interval.
    pub fn daily_verdicts(&self, variable: Variable) -> DailyVerdicts {
        let records = self.days(variable).map(|tally| TrackRecord {
            comparison: tally.scores.against_climatology(),
            ranges: match tally.scores.misses() {
                Some(months) => RangeCheck::of(INTERVALS[0], months),
                None => {
                    let total = tally.coverage[0][0].misses();
                    RangeCheck::of_total(INTERVALS[0], total, tally.scores.month_count())
                }
            },
        });
        DailyVerdicts(records.collect())
    }

    /// Judges a period's outlook by the score of its tercile chances against a third each, and by
    /// the widest interval of its mean.
    pub fn period_record(&self, variable: Variable, period: Period) -> TrackRecord {
        let terciles = self.period(variable, period);
        let misses = self.period_mean(variable, period).and_then(|scores| scores.misses());
        TrackRecord {
            comparison: terciles.and_then(|tally| tally.scores.against_climatology()),
            ranges: misses.and_then(|months| RangeCheck::of(INTERVALS[0], months)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::verification::{BlockLosses, Comparison};

    /// A letter for each day: better, perhaps or none.
    fn verdicts(days: &str) -> DailyVerdicts {
        let record = |letter| {
            let losses = match letter {
                'b' => [8.0; 6],
                'p' => [2.0, 14.0, 4.0, 12.0, 3.0, 13.0],
                _ => [10.0; 6],
            };
            let months = losses.map(|loss| BlockLosses::from_iter([(loss, 10.0)]));
            TrackRecord { comparison: Comparison::of(months), ranges: None }
        };
        DailyVerdicts(days.chars().map(record).collect())
    }

    #[test]
    fn skill_ends_at_the_first_failure_and_is_assumed_for_a_week_at_most() {
        for (days, limit, trusted) in [
            ("bbpbpnb", 4, 5),
            ("bbbbbbbbbppp", 9, 9),
            ("pppppppppp", 0, 7),
            ("nbbb", 0, 0),
            ("", 0, 7),
        ] {
            let verdicts = verdicts(days);
            assert_eq!(
                (verdicts.limit_days(), verdicts.trusted_days()),
                (limit, trusted),
                "{days}"
            );
        }
    }
}
