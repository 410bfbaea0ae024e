//! The paper's Figures 3 and 4: the fall and the spring forecasts of years that were left out of
//! their fit, against the actual costs.

use document::{Block, FigureBlock, Section};
use figures::{Axis, Chart, Colour, Figure, Layer};
use methods::cost::{Fit, Lead, Scores, Yearly};
use study::cost::Report;
use words::say;

use super::money::Money;

/// The room left above the highest amount and below the lowest, as a share of it.
const HEADROOM: f64 = 0.05;

/// One lead's forecasts of the total.
struct Forecasts {
    lead: Lead,
    past: Yearly,
    /// That of the outlook's own year, if the lead's months have come.
    coming: Option<f64>,
}

pub(super) fn section(report: &Report, money: &Money) -> Option<Section> {
    let all = forecasts(report);
    if all.is_empty() {
        return None;
    }
    // The figures share an axis, so that they can be compared by eye.
    let totals = report.forecast.record.totals();
    let amounts = all.iter().flat_map(|one| one.past.values().chain(&one.coming));
    let (low, high) = amounts
        .chain(totals.values())
        .map(|&amount| money.shown(amount) * (1.0 + HEADROOM))
        .fold((0.0, 0.0), |(low, high), amount| (amount.min(low), amount.max(high)));
    let axis = money.axis("cost-axis-cost");
    let axis = if low < high { axis.range(low, high) } else { axis };

    let place = if all.len() > 1 { FigureBlock::half } else { FigureBlock::full };
    let figures = all.iter().map(|one| place(figure(report, one, axis.clone(), money)).into());
    let mut blocks: Vec<Block> = figures.collect();
    if all.len() == 1 {
        blocks.push(Block::Note(say!(money.words, "cost-validation-one-lead")));
    }
    let title = say!(money.words, "cost-section-validation");
    Some(Section::new("cross-validation", title, blocks).folded())
}

fn is_published(report: &Report) -> bool {
    matches!(report.forecast.model.fit, Fit::System(_))
}

/// The published method leaves out one year, as the paper does. The recommended one forecasts from
/// a level that drifts, so it leaves out every later year too.
fn forecasts(report: &Report) -> Vec<Forecasts> {
    let mut by_lead = report.leave_one_out.clone();
    if !is_published(report) {
        for record in report.track_record.iter().flat_map(|record| &record.by_lead) {
            if record.years_ahead == record.lead.years() && !record.hindcasts.is_empty() {
                let past = record.hindcasts.iter().map(|past| (past.year, past.forecast));
                by_lead.push((record.lead, past.collect()));
            }
        }
    }
    let forecast = &*report.forecast;
    by_lead
        .sort_by_key(|(lead, _)| forecast.calendar.last_known_month(*lead, forecast.target.year));
    let own = (forecast.lead, forecast.model.predictive.point());
    let with_coming = |(lead, past)| {
        let coming = report.other_forecasts.iter().chain([&own]).find(|found| found.0 == lead);
        Forecasts { lead, past, coming: coming.map(|found| found.1) }
    };
    by_lead.into_iter().map(with_coming).collect()
}

fn figure(report: &Report, forecasts: &Forecasts, axis: Axis, money: &Money) -> Figure {
    let (forecast, words) = (&*report.forecast, money.words);
    let at = |(&year, &amount): (&i32, &f64)| (f64::from(year), money.shown(amount));
    let year = forecast.target.year;
    let coming = forecasts.coming.map(|amount| {
        Layer::points(say!(words, "cost-forecast-for", year = year), [at((&year, &amount))])
    });
    let totals = forecast.record.totals();
    let observed = Layer::line(say!(words, "cost-observed"), totals.iter().map(at));
    let chart = Chart::new(Axis::years(say!(words, "cost-year")), axis)
        .layer(observed.colour(Colour::Observed))
        .layer(Layer::line(say!(words, "cost-hindcast"), forecasts.past.iter().map(at)))
        .layers(coming);

    let pairs = forecasts.past.iter().filter_map(|(&year, &amount)| forecast.pair(year, amount));
    let pairs: Vec<_> = pairs.collect();
    let key =
        if is_published(report) { "cost-validation-left-out" } else { "cost-validation-unseen" };
    let error = money.text(Scores::new(&pairs).rmse);
    let lead = match forecasts.lead {
        Lead::Fall => "fall",
        Lead::Spring => "spring",
        Lead::YearAhead => "year-ahead",
    };
    Figure::new(
        format!("cross-validation-{lead}"),
        say!(words, "cost-validation", lead = lead),
        chart,
    )
    .caption(say!(words, key, error = error))
}
