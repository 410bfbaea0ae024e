//! Which track record speaks for the answer.

use methods::area::hindcast;
use methods::verification::{TrackRecord, Verdict};
use serde_json::Value;
use study::area::TrackRecords;
use words::say;

use super::scene::Scene;
use crate::track_record::{Benchmark, BlockSpan, Evidence, RangeShape, Score, Yardstick};

/// The track records of the bounds at the reader's chance.
pub struct Evidences {
    /// Of every territory's own bound, pooled.
    pub territories: Evidence,
    /// Of the total's, if the answer states one.
    pub total: Option<Evidence>,
}

impl Evidences {
    pub fn of(scene: &Scene) -> Self {
        let is_usual = scene.probability() == hindcast::PROBABILITY;
        let yardstick = Yardstick {
            benchmark: if is_usual {
                Benchmark::PastPercentile
            } else {
                Benchmark::MatchingPercentile
            },
            score: Score::Pinball,
            block: BlockSpan::Year,
            range: RangeShape::UpperBound,
        };
        let records = scene.report.track_records.get(scene.chance);
        let evidence = |part: fn(&TrackRecords) -> TrackRecord| Evidence {
            yardstick,
            record: records.map(part),
        };
        Self {
            territories: evidence(|records| records.territories),
            total: scene.total().map(|_| evidence(|records| records.total)),
        }
    }

    /// The total's, since the answer opens with the total. But that has only one case a year: where
    /// those say nothing and the territories' do, the territories' lead and the total is marked.
    pub fn leading_total(&self) -> Option<Evidence> {
        let says_something = |evidence: &Evidence| {
            evidence.verdict() != Verdict::Unchecked || evidence.ranges_hold() == Some(false)
        };
        self.total.filter(|total| says_something(total) || !says_something(&self.territories))
    }

    /// Both records in words, the leading one first.
    pub fn summary(&self, scene: &Scene) -> Option<document::TrackRecord> {
        let words = scene.words;
        if scene.report.hindcast.as_ref()?.is_empty() && scene.report.total_hindcast.is_empty() {
            let reason = say!(words, "area-track-none", needed = hindcast::MIN_EARLIER_YEARS);
            return self.territories.summary(None, Some(reason), words);
        }
        let Some(total) = self.total else { return self.territories.summary(None, None, words) };
        let mut parts = [(self.territories, "area-section-table"), (total, "area-scope-total")];
        if self.leading_total().is_some() {
            parts.reverse();
        }
        let [(first, first_scope), (second, second_scope)] = parts;
        let scope = |key| say!(words, key, division = scene.division());
        let more = second.summary(Some(&scope(second_scope)), None, words)?;
        first.summary(Some(&scope(first_scope)), Some(more.sentence), words)
    }

    /// The leading record for the cover, which says so if it is not that of the headline's total.
    pub fn plain(&self, scene: &Scene) -> Option<document::PlainVerdict> {
        let (words, leading_total) = (scene.words, self.leading_total());
        let mut plain = leading_total.unwrap_or(self.territories).plain(words)?;
        if self.total.is_some() && leading_total.is_none() {
            let scope = say!(words, "area-section-table", division = scene.division());
            plain.label =
                say!(words, "record-scoped", scope = scope, verdict = plain.label.to_lowercase());
        }
        Some(plain)
    }

    /// The leading record, with both beneath it.
    pub fn json(&self) -> Value {
        let leading_total = self.leading_total();
        let mut json = leading_total.unwrap_or(self.territories).json();
        json["subject"] = if leading_total.is_some() { "total" } else { "territories" }.into();
        json["territories"] = self.territories.json();
        json["total"] = self.total.as_ref().map(Evidence::json).into();
        json
    }
}
