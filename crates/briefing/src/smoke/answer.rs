//! The top of the briefing: the answer, its key figures, the verdict and the warnings.

use document::{Fact, TrackRecord};
use methods::smoke::skill::{Skill, Verdict};
use methods::smoke::{Period, Timeline};
use study::Method;
use words::say;

use super::problem::why_unusable;
use super::writer::Writer;

/// A third of the seasons is favoured once its chance reaches this.
const LEAST_LEAN: f64 = 0.42;
/// With fewer seasons than this, a track record is itself very uncertain.
const AMPLE_SEASONS: usize = 12;
/// An index that ends this long before other data holds the forecast back.
const STALE_WEEKS: u32 = 13;

impl Writer<'_> {
    pub fn answer(self) -> String {
        let Self { report, subject, words, .. } = self;
        if let (Some(mean), Some(target)) = (&report.season_mean, &subject.target) {
            let [below, normal, above] = mean.chances;
            let (key, chance) = match below.max(normal).max(above) {
                most if most < LEAST_LEAN => ("smoke-answer-even", above),
                most if most == above => ("smoke-answer-above", above),
                most if most == below => ("smoke-answer-below", below),
                _ => ("smoke-answer-normal", normal),
            };
            let season = self.season(target.season);
            return say!(words, key, season = season, chance = words.chance(chance));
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
            let (low, high) = (words.rounded(mean.range.q10), self.amount(mean.range.q90));
            let issued = subject.record.calendar.known_from(target.issue);
            return vec![
                Fact::new(self.say("smoke-expected-mean"), self.amount(mean.expected)),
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

    /// The verdict at the study's lead, and at the forecast's own if that is another.
    pub fn verdict(self) -> Option<TrackRecord> {
        let Self { report, subject, words, .. } = self;
        let skill = &report.track_record(subject.lead)?.skill;
        let mut verdict = plain(skill.verdict());
        let mut sentence = say!(
            words,
            "smoke-verdict",
            seasons = skill.seasons,
            lead = self.lead(subject.lead),
            outcome = self.outcome(skill),
        );
        let lead = subject.forecast_lead();
        if let Some(record) = report.track_record(lead).filter(|_| lead != subject.lead) {
            let outcome = self.outcome(&record.skill);
            sentence += " ";
            sentence +=
                &say!(words, "smoke-verdict-here", lead = self.lead(lead), outcome = outcome);
            if plain(record.skill.verdict()) != verdict {
                verdict = document::Verdict::Unclear;
            }
        }
        Some(TrackRecord { verdict, sentence })
    }

    fn outcome(self, skill: &Skill) -> String {
        let key = match skill.verdict() {
            Verdict::Better => "smoke-outcome-better",
            Verdict::PerhapsBetter => "smoke-outcome-perhaps",
            Verdict::NoSkill => "smoke-outcome-none",
            Verdict::Worse => "smoke-outcome-worse",
        };
        say!(self.words, key, share = self.words.percent(skill.gain.abs(), 0))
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

fn plain(verdict: Verdict) -> document::Verdict {
    match verdict {
        Verdict::Better => document::Verdict::Better,
        Verdict::PerhapsBetter | Verdict::NoSkill => document::Verdict::Unclear,
        Verdict::Worse => document::Verdict::Worse,
    }
}
