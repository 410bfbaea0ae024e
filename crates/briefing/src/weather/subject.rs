//! What the headline speaks of, and the track record of just that.

use methods::weather::danger::RaisedDay;
use methods::weather::{Period, PeriodOutlook};

use super::focus::Focus;
use super::labels::days_from_zero;
use crate::track_record::Evidence;

pub struct Subject {
    pub topic: Topic,
    /// The days ahead that it covers.
    pub days: Period,
    pub evidence: Evidence,
}

/// In order of precedence.
pub enum Topic {
    /// A day with a raised chance of passing the 90th percentile.
    Danger(RaisedDay),
    /// The picked period.
    Terciles(PeriodOutlook),
    /// Without a climatology there is no normal, only amounts.
    Peak,
}

impl Subject {
    pub fn of(focus: &Focus) -> Self {
        let one_day = |topic, day: usize| Self {
            topic,
            days: days_from_zero(day, day),
            evidence: focus.day_evidence(day),
        };
        if let Some(raised) = focus.warned_day() {
            return one_day(Topic::Danger(raised), raised.day);
        }
        match focus.period_outlook(focus.period) {
            Some(outlook) => Self {
                topic: Topic::Terciles(outlook),
                days: focus.period,
                evidence: focus.period_evidence(focus.period),
            },
            None => one_day(Topic::Peak, focus.peak().map_or(0, |peak| peak.day)),
        }
    }
}
