//! How the method did on years that it had not seen.

use document::{Block, Section, TrackRecord, Verdict};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table};
use methods::cost::{Hindcast, Pair, Scores, difference_p_value};
use study::cost::Report;
use words::say;

use super::headings;
use super::model::p_value_cell;
use super::money::Money;

/// Errors that differ by less than this share are about level.
const LEVEL_SHARE: f64 = 0.05;
/// Fewer hindcasts than this cannot tell methods apart.
const FEWEST_YEARS: usize = 5;

fn hindcasts(report: &Report) -> &[Hindcast] {
    report.track_record.as_ref().map_or(&[], |record| &record.hindcasts)
}

/// The share by which the forecast's error is below a benchmark's, and what that amounts to.
fn against(report: &Report, benchmark: fn(&Hindcast) -> f64) -> (f64, Verdict) {
    let rmse = |value: fn(&Hindcast) -> f64| Scores::new(&report.hindcast_pairs(value)).rmse;
    let gain = 1.0 - rmse(|past| past.forecast) / rmse(benchmark);
    let verdict = match gain {
        _ if hindcasts(report).len() < FEWEST_YEARS => Verdict::Unclear,
        LEVEL_SHARE.. => Verdict::Better,
        _ if gain <= -LEVEL_SHARE => Verdict::Worse,
        _ => Verdict::Unclear,
    };
    (gain, verdict)
}

fn outcome(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Better => "better",
        Verdict::Unclear => "level",
        Verdict::Worse => "worse",
    }
}

pub(super) fn verdict(report: &Report, money: &Money) -> Option<TrackRecord> {
    let (record, words) = (report.track_record.as_ref()?, money.words);
    let years = record.hindcasts.len();
    let (gain, verdict) = against(report, |past| past.moving_average);
    let sentence = match years {
        0 if !record.failed_years.is_empty() => say!(words, "cost-track-failed"),
        0 => say!(words, "cost-track-none", years = record.training_years),
        1..FEWEST_YEARS => say!(words, "cost-track-few", years = years),
        _ => say!(
            words,
            "cost-track",
            outcome = outcome(verdict),
            years = years,
            share = words.percent(gain.abs(), 0),
            held = record.hindcasts.iter().filter(|past| past.is_covered()).count(),
        ),
    };
    Some(TrackRecord { verdict, sentence })
}

pub(super) fn section(report: &Report, money: &Money) -> Section {
    let words = money.words;
    let mut blocks = vec![history(report, money).into()];
    if hindcasts(report).len() >= FEWEST_YEARS && !report.forecast.record.predictors.is_empty() {
        let (gain, verdict) = against(report, |past| past.trend);
        let share = words.percent(gain.abs(), 0);
        blocks.push(Block::Text(say!(
            words,
            "cost-track-climate",
            outcome = outcome(verdict),
            share = share
        )));
    }
    if !hindcasts(report).is_empty() {
        let forecasts = [
            (say!(words, "cost-this-outlook"), report.hindcast_pairs(|past| past.forecast)),
            (say!(words, "cost-bare-trend"), report.hindcast_pairs(|past| past.trend)),
            (say!(words, "cost-moving-average"), report.hindcast_pairs(|past| past.moving_average)),
        ];
        blocks.push(scores("hindcast-scores", "cost-table-scores", &forecasts, money).into());
    }
    if let Some((low, high)) = report.track_record.as_ref().and_then(|record| record.gain_interval)
    {
        let [low, high] = [low, high].map(|share| words.percent(share, 0));
        blocks.push(Block::Note(say!(words, "cost-track-interval", low = low, high = high)));
    }
    let key =
        if hindcasts(report).is_empty() { "cost-section-history" } else { "cost-section-track" };
    Section::new("track-record", say!(words, key), blocks)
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

fn history(report: &Report, money: &Money) -> Figure {
    let (forecast, words) = (&*report.forecast, money.words);
    let (record, years) = (&forecast.record, forecast.record.years());
    let at = |year: i32, amount: f64| (f64::from(year), money.shown(amount));
    let observed: Vec<_> =
        years.iter().filter_map(|&year| Some(at(year, record.total(year)?))).collect();
    let first_average = years.first().map_or(0, |first| first + 9 + forecast.lead.years());
    let last_average = years.last().map_or(0, |&last| last.max(forecast.target.year));
    let averages = (first_average..=last_average)
        .filter_map(|year| Some(at(year, record.moving_average(year - forecast.lead.years())?)));

    let past = hindcasts(report);
    let band = |key, ends: fn(&Hindcast) -> [f64; 2]| {
        let ranges = past.iter().map(|past| {
            let [low, high] = ends(past).map(|amount| money.shown(amount));
            (f64::from(past.year), low, high)
        });
        Layer::band(say!(words, key), ranges)
    };
    let hindcast_layers = [
        band("cost-interval-90", |past| [past.q05, past.q95]),
        band("cost-interval-50", |past| [past.q25, past.q75]),
        Layer::line(
            say!(words, "cost-hindcast"),
            past.iter().map(|past| at(past.year, past.forecast)),
        ),
    ];
    let [low, high] = [0.05, 0.95].map(|p| money.shown(forecast.total.quantile(p)));
    let (year, middle) = at(forecast.target.year, forecast.model.predictive.point());
    let coming = say!(words, "cost-forecast-for", year = forecast.target.year);

    let chart =
        Chart::new(Axis::years(say!(words, "cost-year")), money.axis("cost-axis-cost").with_zero())
            .layers(hindcast_layers.into_iter().filter(|_| !past.is_empty()))
            .layer(
                Layer::line(say!(words, "cost-moving-average"), averages)
                    .colour(Colour::Benchmark)
                    .dashed(),
            )
            .layer(Layer::error_bars(coming, [(year, low, middle, high)]))
            .layer(Layer::points(say!(words, "cost-observed"), observed).colour(Colour::Observed));
    let caption =
        if past.is_empty() { "cost-history-caption-plain" } else { "cost-history-caption" };
    Figure::new("history", say!(words, "cost-history"), chart).caption(say!(words, caption))
}
