//! The track record in words and as JSON, the same for every outlook.

use document::PlainVerdict;
use methods::verification::{Comparison, RangeCheck, TrackRecord, Verdict};
use serde::Serialize;
use serde_json::{Value, json};
use words::{Words, say};

/// With more cases, a range's record is given as a share and not as a count.
const MOST_CASES_COUNTED: usize = 50;
/// With fewer blocks, the sentence admits that the record is short.
const AMPLE_BLOCKS: usize = 10;

/// What an outlook must beat.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Benchmark {
    /// What is usual at that time of year.
    Climatology,
    TenYearAverage,
    /// The 95th percentile of the earlier years.
    PastPercentile,
    /// The percentile of the earlier years that matches a bound at another chance than 5%.
    MatchingPercentile,
}

/// The loss whose gain is judged.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Score {
    Crps,
    RankedProbability,
    Pinball,
    Rmse,
}

/// What makes one block of cases.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum BlockSpan {
    Year,
    Season,
    Month,
}

/// What the outcome should have stayed within.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum RangeShape {
    Central,
    UpperBound,
}

/// How an outlook is judged.
#[derive(Clone, Copy, Debug)]
pub struct Yardstick {
    pub benchmark: Benchmark,
    pub score: Score,
    pub block: BlockSpan,
    pub range: RangeShape,
}

/// A track record, with what is needed to speak of it.
#[derive(Clone, Copy, Debug)]
pub struct Evidence {
    pub yardstick: Yardstick,
    /// `None` until a hindcast has finished. One that found no case gives an empty record.
    pub record: Option<TrackRecord>,
}

impl Evidence {
    pub fn verdict(&self) -> Verdict {
        self.record.unwrap_or_default().verdict()
    }

    pub fn ranges_hold(&self) -> Option<bool> {
        self.record?.ranges_hold()
    }

    /// Whether the record shows that the outlook knows no more than its benchmark.
    pub fn has_no_skill(&self) -> bool {
        matches!(self.verdict(), Verdict::NoGain | Verdict::Worse)
    }

    /// The headline, with what nobody should read it without: that it is unchecked, that its edge
    /// may be luck, or that its ranges fail.
    pub fn qualify(&self, answer: String, words: &Words) -> String {
        let benchmark = self.benchmark(words);
        let answer = match self.verdict() {
            Verdict::Unchecked => say!(words, "record-answer-unchecked", answer = answer),
            Verdict::Perhaps => {
                say!(words, "record-answer-perhaps", answer = answer, benchmark = benchmark)
            }
            Verdict::Better | Verdict::NoGain | Verdict::Worse => answer,
        };
        if self.ranges_hold() != Some(false) {
            return answer;
        }
        say!(words, "record-answer-narrow", answer = answer, shape = key(self.yardstick.range))
    }

    /// The verdict and the ranges, once a hindcast has finished. `scope` says which forecasts these
    /// are, as in "31 weeks ahead", and `more` is any sentence of the outlook's own.
    pub fn summary(
        &self,
        scope: Option<&str>,
        more: Option<String>,
        words: &Words,
    ) -> Option<document::TrackRecord> {
        let record = self.record?;
        let verdict = self.verdict_sentence(record.comparison, words);
        let sentences = [
            Some(match scope {
                Some(scope) => say!(words, "record-scoped", scope = scope, verdict = verdict),
                None => capitalised(&verdict),
            }),
            record.ranges.map(|ranges| self.ranges_sentence(ranges, words)),
            more,
        ];
        let sentences: Vec<String> = sentences.into_iter().flatten().collect();
        Some(document::TrackRecord { verdict: self.tone(), sentence: sentences.join(" ") })
    }

    fn tone(&self) -> document::Verdict {
        match self.verdict() {
            Verdict::Better if self.ranges_hold() != Some(false) => document::Verdict::Better,
            Verdict::Worse => document::Verdict::Worse,
            _ => document::Verdict::Unclear,
        }
    }

    /// The verdict for the cover, once a hindcast has finished.
    pub fn plain(&self, words: &Words) -> Option<PlainVerdict> {
        let (record, verdict) = (self.record?, key(self.verdict()));
        let tested = record.comparison.map(|Comparison { gain, blocks, .. }| {
            say!(
                words,
                &format!("plain-tested-{verdict}"),
                tested = self.tested(blocks, words),
                size = words.percent(gain.abs(), 0),
                benchmark = self.benchmark(words),
            )
        });
        let ranges = record.ranges.filter(|_| record.ranges_hold().is_some()).map(|ranges| {
            say!(
                words,
                &format!("plain-{}", key(self.yardstick.range)),
                verdict = key(ranges.verdict)
            )
        });
        let sentences =
            [tested.unwrap_or_else(|| say!(words, "plain-no-cases"))].into_iter().chain(ranges);
        let is_marred = self.verdict() == Verdict::Better && self.ranges_hold() == Some(false);
        Some(PlainVerdict {
            verdict: self.tone(),
            label: say!(
                words,
                "plain-label",
                verdict = if is_marred { "too-sure" } else { &verdict }
            ),
            sentence: Vec::from_iter(sentences).join(" "),
        })
    }

    fn tested(&self, blocks: usize, words: &Words) -> String {
        say!(words, &format!("record-tested-{}", key(self.yardstick.block)), count = blocks)
    }

    /// The value of the key `track_record`.
    pub fn json(&self) -> Value {
        let record = self.record.unwrap_or_default();
        let mut json = comparison_json(record.comparison);
        json["benchmark"] = json!(self.yardstick.benchmark);
        json["score"] = json!(self.yardstick.score);
        json["block"] = json!(self.yardstick.block);
        json["ranges_hold"] = json!(record.ranges_hold());
        json["ranges"] = json!(record.ranges.map(|ranges| {
            json!({
                "verdict": ranges.verdict,
                "level": ranges.level,
                "cases": ranges.cases,
                "misses": ranges.misses,
            })
        }));
        json
    }

    fn benchmark(&self, words: &Words) -> String {
        say!(words, "record-benchmark", benchmark = key(self.yardstick.benchmark))
    }

    fn verdict_sentence(&self, comparison: Option<Comparison>, words: &Words) -> String {
        let Some(comparison) = comparison else {
            return say!(words, "record-no-cases");
        };
        let Comparison { verdict, gain, blocks, .. } = comparison;
        let tested = self.tested(blocks, words);
        let Some((low, high)) = comparison.interval else {
            return say!(words, "record-too-few", tested = tested);
        };
        let sentence = say!(
            words,
            &format!("record-{}", key(verdict)),
            benchmark = self.benchmark(words),
            tested = tested,
            gain = words.percent(gain, 0),
            size = words.percent(gain.abs(), 0),
            interval = say!(
                words,
                "record-interval",
                low = interval_end(low, words),
                high = interval_end(high, words)
            ),
        );
        if blocks >= AMPLE_BLOCKS {
            return sentence;
        }
        format!("{sentence} {}", say!(words, "record-short"))
    }

    fn ranges_sentence(&self, ranges: RangeCheck, words: &Words) -> String {
        let RangeCheck { verdict, level, cases, misses, .. } = ranges;
        let shape = self.yardstick.range;
        let (count, decimals) = match shape {
            RangeShape::Central => (cases - misses, 0),
            RangeShape::UpperBound => (misses, 1),
        };
        let count = if cases <= MOST_CASES_COUNTED {
            count.to_string()
        } else {
            words.percent(count as f64 / cases as f64, decimals)
        };
        say!(
            words,
            &format!("record-range-{}", key(shape)),
            level = words.percent(level, 0),
            odds = words.rounded(1.0 / (1.0 - level)),
            count = count,
            cases = words.number(cases as f64, 0),
            verdict = key(verdict),
        )
    }
}

/// A comparison's `verdict`, `gain`, `interval`, `cases` and `blocks`.
pub fn comparison_json(comparison: Option<Comparison>) -> Value {
    json!({
        "verdict": comparison.map_or(Verdict::Unchecked, |comparison| comparison.verdict),
        "gain": comparison.map(|comparison| comparison.gain),
        "interval": comparison.and_then(|comparison| comparison.interval),
        "cases": comparison.map_or(0, |comparison| comparison.cases),
        "blocks": comparison.map_or(0, |comparison| comparison.blocks),
    })
}

/// A verdict in a word or two, for a table.
pub fn verdict_label(verdict: Verdict, words: &Words) -> String {
    say!(words, "record-label", verdict = key(verdict))
}

/// A gain with its interval, for a table: "15% (−5% to 29%)".
pub fn gain_cell(comparison: Comparison, words: &Words) -> figures::Cell {
    let gain = words.percent(comparison.gain, 0);
    let text = match comparison.interval {
        Some((low, high)) => {
            let [low, high] = [low, high].map(|share| interval_end(share, words));
            say!(words, "record-gain-with-interval", gain = gain, low = low, high = high)
        }
        None => gain,
    };
    figures::Cell::number(comparison.gain, text)
}

/// A verdict turns on which side of zero an end lies, so rounding must not hide that.
fn interval_end(share: f64, words: &Words) -> String {
    words.percent(share, usize::from(share != 0.0 && share.abs() < 0.005))
}

/// The catalogue's name for a variant: its JSON name, with hyphens.
fn key(variant: impl Serialize) -> String {
    json!(variant).as_str().unwrap_or_default().replace('_', "-")
}

pub fn capitalised(sentence: &str) -> String {
    let mut letters = sentence.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use methods::verification::{BlockLosses, BlockMisses};
    use words::Locale;

    use super::*;

    fn evidence(losses: &[f64], misses: usize, range: RangeShape) -> Evidence {
        let years = losses.iter().map(|&loss| BlockLosses::from_iter([(loss, 10.0)]));
        let misses = (0..losses.len()).map(|year| BlockMisses::from_iter([year < misses]));
        let (benchmark, score, block) = (Benchmark::TenYearAverage, Score::Crps, BlockSpan::Year);
        Evidence {
            yardstick: Yardstick { benchmark, score, block, range },
            record: Some(TrackRecord {
                comparison: Comparison::of(years),
                ranges: RangeCheck::of(0.9, misses),
            }),
        }
    }

    #[test]
    fn ranges_that_fail_reach_the_headline_and_take_the_green_away() {
        let words = &crate::words(Locale::ENGLISH);
        let failing = evidence(&[8.0; 19], 5, RangeShape::Central);
        let summary = failing.summary(None, None, words).unwrap();
        assert_eq!(summary.verdict, document::Verdict::Unclear);
        assert!(summary.sentence.starts_with("Better than the ten-year average"), "{summary:?}");
        assert!(summary.sentence.contains("held in 14 of 19"), "{summary:?}");
        assert!(failing.qualify("Costly.".into(), words).contains("too narrow"));
        assert_eq!(failing.json()["ranges_hold"], false);
        let plain = failing.plain(words).unwrap();
        assert_eq!(plain.label, "Useful, but too sure of itself");
        assert!(plain.sentence.contains("20% less error") && plain.sentence.contains("too often"));

        let sound = evidence(&[8.0; 19], 2, RangeShape::Central);
        assert_eq!(sound.qualify("Costly.".into(), words), "Costly.");
        assert_eq!(sound.summary(None, None, words).unwrap().verdict, document::Verdict::Better);
    }

    #[test]
    fn without_a_hindcast_the_answer_is_marked() {
        let words = &crate::words(Locale::ENGLISH);
        let pending = Evidence { record: None, ..evidence(&[], 0, RangeShape::Central) };
        assert_eq!(pending.qualify("Costly.".into(), words), "Unchecked. Costly.");
        assert_eq!(pending.summary(None, None, words), None);
        assert_eq!(pending.json()["verdict"], "unchecked");
        assert_eq!(pending.json()["ranges_hold"], Value::Null);
    }

    #[test]
    fn every_verdict_has_its_own_sentence_in_both_languages() {
        let erratic = [2.0, 14.0, 4.0, 12.0, 3.0, 13.0];
        let records: [&[f64]; 6] = [&[8.0; 6], &erratic, &[10.0; 6], &[12.0; 6], &[8.0; 2], &[]];
        for words in [Locale::ENGLISH, Locale::SPANISH].map(crate::words) {
            let mut sentences = std::collections::BTreeSet::new();
            for losses in records {
                for range in [RangeShape::Central, RangeShape::UpperBound] {
                    let summary = evidence(losses, 0, range).summary(None, None, &words);
                    sentences.insert(summary.unwrap().sentence);
                    assert!(evidence(losses, 0, range).plain(&words).is_some());
                }
            }
            assert_eq!(sentences.len(), 11, "{sentences:#?}");
        }
    }
}
