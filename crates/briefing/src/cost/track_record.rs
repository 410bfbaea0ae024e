//! How the method did on years that it had not seen.

use document::{Block, Section, TrackRecord};
use figures::{Cell, Row, Table};
use methods::cost::{DistributionScores, Hindcast, Pair, Scores, Skill, difference_p_value};
use methods::verification::{Comparison, Verdict};
use study::cost::{LeadRecord, Report};
use words::{Words, say};

use super::model::p_value_cell;
use super::money::Money;
use super::{headings, history, lead_name};
use crate::track_record::{
    Benchmark, BlockSpan, Evidence, RangeShape, Score, Yardstick, gain_cell, verdict_label,
};

const YARDSTICK: Yardstick = Yardstick {
    benchmark: Benchmark::TenYearAverage,
    score: Score::Rmse,
    block: BlockSpan::Year,
    range: RangeShape::Central,
};

/// The track record at the forecast's own range.
pub(super) fn evidence(report: &Report) -> Evidence {
    Evidence { yardstick: YARDSTICK, record: report.own_record().map(|own| own.skill.track_record) }
}

pub(super) fn summary(report: &Report, words: &Words) -> Option<TrackRecord> {
    let own = report.own_record()?;
    let is_stale = own.years_ahead > own.lead.years();
    let scope = is_stale.then(|| say!(words, "cost-track-scope", years = own.years_ahead));
    evidence(report).summary(scope.as_deref(), remarks(report, own, words), words)
}

/// Why there is no record; or that it is short, and where its gain comes from.
fn remarks(report: &Report, own: &LeadRecord, words: &Words) -> Option<String> {
    if own.hindcasts.is_empty() {
        let key = if own.failed_years.is_empty() { "cost-track-none" } else { "cost-track-failed" };
        return Some(say!(words, key, years = own.training_years));
    }
    let mut remarks = Vec::new();
    if own.is_short {
        let years = report.forecast.record.years().len();
        remarks.push(say!(words, "cost-track-short", years = years, training = own.training_years));
    }
    let has_gain = matches!(own.skill.track_record.verdict(), Verdict::Better | Verdict::Perhaps);
    let against_trend = own.skill.trend.rmse.map(|comparison| comparison.verdict);
    if has_gain && matches!(against_trend, Some(Verdict::NoGain | Verdict::Worse)) {
        remarks.push(say!(words, "cost-track-trend"));
    }
    (!remarks.is_empty()).then(|| remarks.join(" "))
}

pub(super) fn section(report: &Report, money: &Money) -> Section {
    let words = money.words;
    let mut blocks = vec![history::figure(report, money).into()];
    let Some(own) = report.own_record().filter(|own| !own.hindcasts.is_empty()) else {
        return Section::new("track-record", say!(words, "cost-section-history"), blocks);
    };
    blocks.push(gains(&own.skill, words).into());
    let pairs = |value: fn(&Hindcast) -> f64| report.forecast.pairs(&own.hindcasts, value);
    let forecasts = [
        (say!(words, "cost-this-outlook"), pairs(|past| past.forecast)),
        (say!(words, "cost-bare-trend"), pairs(|past| past.trend)),
        (say!(words, "cost-moving-average"), pairs(|past| past.moving_average)),
    ];
    blocks.push(scores("hindcast-scores", "cost-table-scores", &forecasts, money).into());
    if own.skill.forecast.ranges.is_some() {
        blocks.push(distributions(&own.skill, money).into());
        blocks.push(Block::Note(say!(words, "cost-distributions-note")));
    }
    blocks.extend(leads(report, words).map(Block::from));
    Section::new("track-record", say!(words, "cost-section-track"), blocks)
}

fn gain_and_verdict(comparison: Comparison, words: &Words) -> [Cell; 2] {
    [gain_cell(comparison, words), Cell::text(verdict_label(comparison.verdict, words))]
}

/// The gain over each benchmark, by each score.
fn gains(skill: &Skill, words: &Words) -> Table {
    let mut rows = Vec::new();
    for (name, against) in
        [("cost-moving-average", skill.moving_average), ("cost-bare-trend", skill.trend)]
    {
        for (score, comparison) in [("cost-rmse", against.rmse), ("cost-crps", against.crps)] {
            let Some(comparison) = comparison else { continue };
            let names = headings([name, score], words).map(Cell::text);
            rows.push(Row::new(names.into_iter().chain(gain_and_verdict(comparison, words))));
        }
    }
    let columns = headings(["cost-against", "cost-score", "cost-gain", "record-verdict"], words);
    Table::new("hindcast-gains", say!(words, "cost-table-gains"), columns).rows(rows)
}

fn distributions(skill: &Skill, money: &Money) -> Table {
    let words = money.words;
    let forecasts = [
        ("cost-this-outlook", skill.forecast),
        ("cost-bare-trend", skill.trend.scores),
        ("cost-moving-average", skill.moving_average.scores),
    ];
    let rows = forecasts.into_iter().filter_map(|(name, scores)| {
        let DistributionScores { crps, range_width, ranges, .. } = scores;
        let (cases, held) = ranges.map(|ranges| (ranges.cases, ranges.cases - ranges.misses))?;
        let count = say!(words, "cost-held-count", held = held, cases = cases);
        Some(Row::new([
            Cell::text(say!(words, name)),
            money.cell_beside(crps, skill.forecast.crps),
            money.cell_beside(range_width, skill.forecast.range_width),
            Cell::number(held as f64, count),
        ]))
    });
    let columns = headings(["cost-forecast", "cost-crps", "cost-width", "cost-held"], words);
    Table::new("hindcast-ranges", money.label("cost-table-distributions"), columns).rows(rows)
}

/// The verdict at each lead, where more than one was tried.
fn leads(report: &Report, words: &Words) -> Option<Table> {
    let records = &report.track_record.as_ref()?.by_lead;
    if records.len() < 2 {
        return None;
    }
    let rows = records.iter().filter_map(|record| {
        let years_ahead = Cell::number(record.years_ahead.into(), record.years_ahead.to_string());
        let names = [Cell::text(lead_name(record.lead, words)), years_ahead];
        let comparison = record.skill.track_record.comparison?;
        Some(Row::new(names.into_iter().chain(gain_and_verdict(comparison, words))))
    });
    let columns = ["cost-setting-lead", "cost-years-ahead", "cost-gain", "record-verdict"];
    let caption = say!(words, "cost-table-leads");
    Some(Table::new("hindcast-leads", caption, headings(columns, words)).rows(rows))
}

/// The scores of forecasts of the same years, each tested against the last.
pub(super) fn scores(
    id: &str,
    caption: &str,
    forecasts: &[(String, Vec<Pair>)],
    money: &Money,
) -> Table {
    let words = money.words;
    let benchmark = forecasts.last().map_or(&[][..], |(_, pairs)| pairs);
    let rows = forecasts.iter().map(|(name, pairs)| {
        let Scores { rmse, mape, direction } = Scores::new(pairs);
        let [mape, direction] =
            [mape, direction].map(|share| Cell::number(share, words.percent(share, 0)));
        let p_value = p_value_cell(difference_p_value(pairs, benchmark), words);
        Row::new([Cell::text(name), money.cell(rmse), mape, direction, p_value])
    });
    let columns = ["cost-forecast", "cost-rmse", "cost-mape", "cost-direction", "cost-difference"];
    let caption = money.label_with(say!(words, caption, years = benchmark.len()));
    Table::new(id, caption, headings(columns, words)).rows(rows)
}
