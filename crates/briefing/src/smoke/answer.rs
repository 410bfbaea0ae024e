//! The top of the briefing: the answer, its key figures, the verdict and the warnings.

use document::{Fact, TrackRecord};
use methods::smoke::skill::Verdict;
use methods::smoke::{Period, Timeline};
use study::Method;
use words::say;

use super::problem::why_unusable;
use super::writer::{Writer, whole_percents};

/// A third of the seasons is favoured once its chance reaches this.
const LEAST_LEAN: f64 = 0.42;
const LIKELY: f64 = 0.6;
const VERY_LIKELY: f64 = 0.85;
/// With fewer seasons than this, a track record is itself very uncertain.
const AMPLE_SEASONS: usize = 12;
/// An index that ends this long before other data holds the forecast back.
const STALE_WEEKS: u32 = 13;

impl Writer<'_> {
    pub fn answer(self) -> String {
        let Self { report, subject, words, .. } = self;
        if let (Some(mean), Some(target)) = (&report.season_mean, &subject.target) {
            let [below, normal, above] = whole_percents(mean.chances);
            let (key, chance) = match below.max(normal).max(above) {
                most if most < LEAST_LEAN => ("smoke-answer-even", above),
                most if most == above => ("smoke-answer-above", above),
                most if most == below => ("smoke-answer-below", below),
                _ => ("smoke-answer-normal", normal),
            };
            let season = self.season(target.season);
            let odds = match chance {
                VERY_LIKELY.. => "very-likely",
                LIKELY.. => "likely",
                _ => "leaning",
            };
            return say!(words, key, season = season, odds = odds, chance = words.chance(chance));
        }
        match report.analysis() {
            Some(analysis) => say!(
                words,
                "smoke-answer-model",
                share = words.percent(analysis.model.r_squared, 0),
                response = &subject.response,
                lead = self.lead(subject.lead),
            ),
            None => self.say("smoke-answer-none"),
        }
    }

    pub fn highlights(self) -> Vec<Fact> {
        let Self { report, subject, words, .. } = self;
        if let (Some(mean), Some(target)) = (&report.season_mean, &subject.target) {
            let (low, high) = (self.bare_amount(mean.range.q10), self.amount(mean.range.q90));
            let issued = subject.record.calendar.known_from(target.issue);
            let is_anomaly = subject.record.is_anomaly;
            let expected =
                if is_anomaly { "smoke-expected-anomaly" } else { "smoke-expected-mean" };
            return vec![
                Fact::new(self.say(expected), self.amount(mean.expected)),
                Fact::new(
                    self.say("smoke-range-80"),
                    say!(words, "smoke-from-to", low = low, high = high),
                ),
                Fact::new(self.say("smoke-usual-mean"), self.amount(mean.usual)),
                Fact::new(self.say("smoke-issued"), words.date(issued)),
            ];
        }
        let Some(analysis) = report.analysis() else { return Vec::new() };
        vec![
            Fact::new(self.say("smoke-terms"), analysis.model.terms.len().to_string()),
            Fact::new(self.say("smoke-r2-in-sample"), words.number(analysis.model.r_squared, 2)),
            Fact::new(self.say("smoke-periods"), words.number(analysis.fitted.len() as f64, 0)),
        ]
    }

    /// The verdict at the study's lead, and at the forecast's own if it is another there.
    pub fn verdict(self) -> Option<TrackRecord> {
        let Self { report, subject, words, .. } = self;
        let skill = &report.track_record(subject.lead)?.skill;
        let share = words.percent(skill.gain.abs(), 0);
        let record = say!(
            words,
            "smoke-verdict",
            seasons = skill.seasons,
            lead = self.lead(subject.lead),
            outcome = outcome(skill.verdict()),
            share = share,
        );
        let lead = subject.forecast_lead();
        let here = report.track_record(lead).map(|record| record.skill.verdict());
        Some(match here.filter(|&here| outcome(here) != outcome(skill.verdict())) {
            None => TrackRecord { verdict: plain(skill.verdict()), sentence: format!("{record}.") },
            Some(here) => {
                let lead = self.lead(lead);
                let contrast =
                    say!(words, "smoke-verdict-here", lead = lead, outcome = outcome(here));
                let sentence = format!("{record}; {contrast}.");
                TrackRecord { verdict: document::Verdict::Unclear, sentence }
            }
        })
    }

    pub fn warnings(self) -> Vec<String> {
        let Self { report, subject, words, .. } = self;
        let set_aside = |(name, why): &(String, _)| {
            say!(words, "smoke-set-aside", reason = why_unusable(name, *why, words))
        };
        let mut warnings: Vec<String> = subject.set_aside.iter().map(set_aside).collect();
        let seasons = report.analysis().map(|analysis| analysis.refitted_by_season.len());
        if let Some(seasons) = seasons.filter(|&seasons| seasons < AMPLE_SEASONS) {
            warnings.push(say!(words, "smoke-few-seasons", seasons = seasons));
        }
        if subject.options.method == Method::Published {
            warnings.push(self.say("smoke-published-overfits"));
        }
        if let Some(target) = &subject.target {
            warnings.extend(self.stale_index(target.issue));
            if report.is_complete && report.season_mean.is_none() {
                warnings.push(say!(
                    words,
                    "smoke-no-forecast",
                    season = self.season(target.season)
                ));
            }
        }
        warnings
    }

    /// Names the index that dates the forecast, if the response or most indices are much newer.
    fn stale_index(self, issue: Period) -> Option<String> {
        let record = &self.subject.record;
        let calendar = record.calendar;
        let mut ends: Vec<Period> = record.indices.iter().map(Timeline::last).collect();
        ends.sort_unstable();
        let newest = record.response.last().max(*ends.get(ends.len() / 2)?);
        let oldest = record.indices.iter().position(|index| index.last() == issue)?;
        (newest.abs_diff(issue) > calendar.periods_in(STALE_WEEKS)).then(|| {
            let (name, date) = (&self.subject.indices[oldest], self.date(calendar.date(issue)));
            say!(self.words, "smoke-stale-index", name = name, date = date)
        })
    }
}

/// The catalogue's variant for a verdict.
fn outcome(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Better => "better",
        Verdict::PerhapsBetter => "perhaps",
        Verdict::NoSkill | Verdict::Worse => "none",
    }
}

fn plain(verdict: Verdict) -> document::Verdict {
    match verdict {
        Verdict::Better => document::Verdict::Better,
        Verdict::PerhapsBetter | Verdict::NoSkill => document::Verdict::Unclear,
        Verdict::Worse => document::Verdict::Worse,
    }
}
