//! The top of the briefing: the answer, its key figures and the verdict that it follows.

use chrono::NaiveDate;
use document::{Cover, Fact, FigureBlock, OddsTable, TrackRecord};
use methods::smoke::forecast::{SeasonMean, Target, Usual, first_skilful};
use methods::verification::Verdict;
use study::Method;
use study::smoke::Report;
use words::say;

use super::writer::{Writer, whole_percents};
use crate::thirds::{self, LIKELY, Lean};
use crate::track_record::{Benchmark, BlockSpan, Evidence, RangeShape, Score, Yardstick};

/// A third of the seasons is favoured once its chance reaches this.
const LEAST_LEAN: f64 = 0.42;

const VERY_LIKELY: f64 = 0.85;

/// What stands behind the headline: the record of the season's outlook from this time of year, or,
/// where there is no such outlook, that of single weeks or months at the study's lead.
pub(super) fn evidence(report: &Report) -> Evidence {
    let (score, record) = if report.season_mean.is_some() {
        (Score::RankedProbability, report.checks.season.as_ref().map(|found| found.track_record))
    } else {
        (Score::Rmse, report.track_record(report.subject.lead).map(|found| found.verified))
    };
    let has_found_no_case = report.is_complete && report.subject.options.hindcast;
    Evidence {
        yardstick: yardstick(score),
        record: record.or(has_found_no_case.then(Default::default)),
    }
}

pub(super) fn yardstick(score: Score) -> Yardstick {
    let (benchmark, block) = (Benchmark::Climatology, BlockSpan::Season);
    Yardstick { benchmark, score, block, range: RangeShape::Central }
}

/// When an outlook that has no skill yet should start to know.
pub(super) fn skilful_from(report: &Report) -> Option<NaiveDate> {
    Some(report.subject.record.calendar.known_from(first_skilful(&report.checks.later)?.issue))
}

/// The index of the third that is favoured, if any is. A tie goes to the worse end.
fn favoured(chances: [f64; 3]) -> Option<usize> {
    let most = chances.into_iter().fold(LEAST_LEAN, f64::max);
    [2, 0, 1].into_iter().find(|&third| chances[third] == most)
}

impl<'a> Writer<'a> {
    /// The outlook for the season as a whole, if there is one.
    pub fn outlook(self) -> Option<(&'a Target, &'a SeasonMean)> {
        self.subject.target.as_ref().zip(self.report.season_mean.as_ref())
    }

    /// What past seasons say, if the outlook is known to say no more or has no thirds to speak of.
    pub fn only_the_usual(self) -> Option<Usual> {
        let has_no_skill = evidence(self.report).has_no_skill();
        self.report.checks.usual.filter(|usual| has_no_skill || !usual.has_thirds)
    }

    pub fn cover(self) -> Cover {
        let Self { report, subject, words, .. } = self;
        let evidence = evidence(report);
        let (claim, details) = match (self.outlook(), self.only_the_usual()) {
            (Some((target, _)), Some(usual)) => self.usual_range(target, usual),
            (Some((target, mean)), None) => {
                (self.lean(target, mean, evidence.verdict()), Vec::new())
            }
            (None, _) => (self.without_outlook(evidence.has_no_skill()), Vec::new()),
        };
        let mut cover = Cover::new(evidence.qualify(claim, words), details);
        cover.subject = match &subject.target {
            Some(target) => {
                let date = words.date(subject.record.calendar.known_from(target.issue));
                say!(words, "smoke-subject", name = self.response_name(), date = date)
            }
            None => self.response_name(),
        };
        cover.odds = self.odds();
        cover.facts = self.plain_facts();
        cover.verdict = evidence.plain(words);
        cover.pictures =
            vec![FigureBlock::full(self.fan_figure().unwrap_or_else(|| self.cycle_figure()))];
        cover
    }

    fn odds(self) -> Option<OddsTable> {
        let (_, mean) = self.outlook().filter(|_| self.only_the_usual().is_none())?;
        let chances = whole_percents(mean.chances);
        let is_proven = evidence(self.report).verdict() == Verdict::Better;
        let lean = favoured(chances).map_or(Lean::Unclear, |third| Lean::Towards(third, is_proven));
        let row = thirds::row(String::new(), chances, lean, self.words);
        thirds::table(self.say("smoke-terciles-title"), vec![row], self.words)
    }

    /// The season's expected level beside the usual one.
    fn plain_facts(self) -> Vec<Fact> {
        let Some((_, mean)) = self.outlook().filter(|_| self.only_the_usual().is_none()) else {
            return Vec::new();
        };
        let [low, high] = [self.bare_amount(mean.range.q10), self.amount(mean.range.q90)];
        vec![
            Fact::new(self.say("smoke-expected-mean"), self.amount(mean.expected)),
            Fact::new(
                self.say("smoke-range-80"),
                say!(self.words, "smoke-from-to", low = low, high = high),
            ),
            Fact::new(self.say("smoke-usual-mean"), self.amount(mean.usual)),
        ]
    }

    fn lean(self, target: &Target, mean: &SeasonMean, verdict: Verdict) -> String {
        let words = self.words;
        let chances = whole_percents(mean.chances);
        let (key, chance) = match favoured(chances) {
            Some(third) => (
                ["smoke-answer-below", "smoke-answer-normal", "smoke-answer-above"][third],
                chances[third],
            ),
            None => ("smoke-answer-even", chances[2]),
        };
        let odds = match (verdict, chance) {
            (Verdict::Better, VERY_LIKELY..) => "very-likely",
            (Verdict::Better, LIKELY..) => "likely",
            _ => "leaning",
        };
        let season = self.season(target.season);
        say!(words, key, season = season, odds = odds, chance = words.chance(chance))
    }

    fn usual_range(self, target: &Target, usual: Usual) -> (String, Vec<String>) {
        let Self { report, subject, words, .. } = self;
        let [low, high] = usual.range;
        let (low, high) = (self.bare_amount(low), self.amount(high));
        let range =
            if subject.record.is_anomaly { "smoke-usual-anomalies" } else { "smoke-usual-means" };
        let opening =
            if usual.has_thirds { "smoke-answer-too-early" } else { "smoke-answer-no-thirds" };
        let mut sentences = vec![say!(words, range, step = self.step(), low = low, high = high)];
        if let Some([mean, usual]) = usual.so_far {
            let (mean, usual) = (self.amount(mean), self.amount(usual));
            sentences.push(say!(words, "smoke-so-far", mean = mean, usual = usual));
        }
        match skilful_from(report) {
            Some(date) => sentences.push(say!(words, "smoke-knows-from", date = words.date(date))),
            None if report.checks.later.is_empty() => {}
            None => sentences.push(self.say("smoke-knows-late")),
        }
        (say!(words, opening, season = self.season(target.season)), sentences)
    }

    fn without_outlook(self, has_no_skill: bool) -> String {
        let Self { report, subject, words, .. } = self;
        let (response, lead) = (self.response_name(), self.lead(subject.lead));
        if has_no_skill {
            return say!(words, "smoke-answer-no-skill", response = response, lead = lead);
        }
        let (key, share) = match (report.track_record(subject.lead), report.analysis()) {
            (Some(record), _) => ("smoke-answer-hindcast", record.score.r_squared.max(0.0)),
            (None, Some(analysis)) => ("smoke-answer-model", analysis.model.r_squared),
            (None, None) if subject.settings.forecast => return self.say("smoke-answer-none"),
            (None, None) => return self.say("smoke-answer-not-asked"),
        };
        say!(words, key, share = words.percent(share, 0), response = response, lead = lead)
    }

    pub fn highlights(self) -> Vec<Fact> {
        let Self { report, subject, words, .. } = self;
        if let Some((target, mean)) = self.outlook() {
            let range = |key, [low, high]: [f64; 2]| {
                let (low, high) = (self.bare_amount(low), self.amount(high));
                Fact::new(self.say(key), say!(words, "smoke-from-to", low = low, high = high))
            };
            let is_anomaly = subject.record.is_anomaly;
            let expected =
                if is_anomaly { "smoke-expected-anomaly" } else { "smoke-expected-mean" };
            let mut facts = match self.only_the_usual() {
                Some(usual) => vec![range("smoke-usual-range", usual.range)],
                None => vec![
                    Fact::new(self.say(expected), self.amount(mean.expected)),
                    range("smoke-range-80", [mean.range.q10, mean.range.q90]),
                ],
            };
            let issued = subject.record.calendar.known_from(target.issue);
            facts.push(Fact::new(self.say("smoke-usual-mean"), self.amount(mean.usual)));
            facts.push(Fact::new(self.say("smoke-issued"), words.date(issued)));
            return facts;
        }
        let Some(analysis) = report.analysis() else { return Vec::new() };
        vec![
            Fact::new(self.say("smoke-terms"), analysis.model.terms.len().to_string()),
            Fact::new(self.say("smoke-r2-in-sample"), words.number(analysis.model.r_squared, 2)),
            Fact::new(self.say("smoke-periods"), words.number(analysis.fitted.len() as f64, 0)),
        ]
    }

    /// The verdict at the outlook's own range, and what the indices add there.
    pub fn verdict(self) -> Option<TrackRecord> {
        let Self { report, subject, words, .. } = self;
        let lead = self.lead(subject.forecast_lead());
        let scope = match self.outlook() {
            Some((_, mean)) if mean.observed_periods > 0 => {
                let observed = self.lead(mean.observed_periods as u32);
                say!(words, "smoke-scope-under-way", observed = observed)
            }
            Some(_) => say!(words, "smoke-scope-season", lead = lead),
            None => self.periods_scope(),
        };
        let lead = if self.outlook().is_some() { subject.forecast_lead() } else { subject.lead };
        let indices = match subject.options.method {
            Method::Recommended => self.what_indices_add(lead),
            Method::Published => None,
        };
        evidence(report).summary(Some(&scope), indices, words)
    }

    /// "Single weeks, 4 weeks ahead".
    pub fn periods_scope(self) -> String {
        let lead = self.lead(self.subject.lead);
        say!(self.words, "smoke-scope-periods", step = self.step(), lead = lead)
    }

    pub fn what_indices_add(self, lead: u32) -> Option<String> {
        let gain = self.report.checks.gain_from_indices.get(&lead)?;
        let outcome = match gain.verdict {
            Verdict::Better => "better",
            Verdict::Perhaps => "perhaps",
            Verdict::NoGain => "none",
            Verdict::Worse => "worse",
            Verdict::Unchecked => return None,
        };
        let (lead, share) = (self.lead(lead), self.words.percent(gain.gain.abs(), 0));
        Some(say!(self.words, "smoke-indices-add", outcome = outcome, lead = lead, share = share))
    }
}
