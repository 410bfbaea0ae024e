//! What the reader should know of the data and the method before acting.

use methods::smoke::{Period, STALE_WEEKS, Timeline};
use study::Method;
use words::say;

use super::problem::why_unusable;
use super::writer::Writer;

/// With fewer seasons than this, a track record is itself very uncertain.
const AMPLE_SEASONS: usize = 12;

impl Writer<'_> {
    pub fn warnings(self) -> Vec<String> {
        let Self { report, subject, words, .. } = self;
        let set_aside = |(name, why): &(String, _)| {
            say!(words, "smoke-set-aside", reason = why_unusable(name, *why, words))
        };
        let mut warnings: Vec<String> = subject.set_aside.iter().map(set_aside).collect();
        let seasons = subject.record.seasons(subject.lead).len();
        if seasons < AMPLE_SEASONS {
            warnings.push(say!(words, "smoke-few-seasons", seasons = seasons));
        }
        if subject.options.method == Method::Published {
            warnings.push(self.say("smoke-published-overfits"));
        }
        let Some(target) = &subject.target else { return warnings };
        match subject.options.method {
            Method::Published => warnings.extend(self.index_holding_back(target.issue)),
            Method::Recommended => warnings.extend(self.stale_indices(target.issue)),
        }
        warnings.extend(self.late_response(target.issue, target.season));
        let periods = report.track_record(subject.lead);
        if periods.is_some_and(|record| record.verified.ranges_hold() == Some(false)) {
            let lead = self.lead(subject.lead);
            warnings.push(say!(words, "smoke-periods-narrow", step = self.step(), lead = lead));
        }
        if report.is_complete && report.season_mean.is_none() {
            warnings.push(say!(words, "smoke-no-forecast", season = self.season(target.season)));
        }
        warnings
    }

    fn is_stale(self, age: u32) -> bool {
        age > self.subject.record.calendar.periods_in(STALE_WEEKS)
    }

    fn period_date(self, period: Period) -> String {
        self.date(self.subject.record.calendar.date(period))
    }

    /// Names the index that dates the forecast, if the response or most indices are much newer.
    fn index_holding_back(self, issue: Period) -> Option<String> {
        let record = &self.subject.record;
        let mut ends: Vec<Period> = record.indices.iter().map(Timeline::last).collect();
        ends.sort_unstable();
        let newest = record.response.last().max(*ends.get(ends.len() / 2)?);
        let oldest = record.indices.iter().position(|index| index.last() == issue)?;
        (newest > issue && self.is_stale(newest.abs_diff(issue))).then(|| {
            let (name, date) = (&self.subject.indices[oldest], self.period_date(issue));
            say!(self.words, "smoke-stale-index", name = name, date = date)
        })
    }

    fn stale_indices(self, issue: Period) -> Vec<String> {
        let warning = |(name, index): (&String, &Timeline)| {
            let age = index.age_at(issue).filter(|&age| self.is_stale(age))?;
            let date = self.period_date(issue - age as Period);
            Some(say!(self.words, "smoke-old-index", name = name, date = date))
        };
        self.subject.indices.iter().zip(&self.subject.record.indices).filter_map(warning).collect()
    }

    /// Says if the response misses the latest part of the season, or is too old to help.
    fn late_response(self, issue: Period, season: i32) -> Option<String> {
        let Self { subject, words, .. } = self;
        let age = subject.record.response.age_at(issue).filter(|&age| age > 0)?;
        let key = if subject.record.observation(issue).is_some_and(|now| now.season == season) {
            "smoke-unobserved"
        } else if self.is_stale(age) && subject.options.method == Method::Recommended {
            "smoke-old-response"
        } else {
            return None;
        };
        let date = self.period_date(issue - age as Period);
        Some(say!(words, key, step = self.step(), name = &subject.response, date = date))
    }
}
