//! The figure of past costs, with the forecasts that would have been made of them.

use figures::{Axis, Chart, Colour, Figure, Layer};
use methods::cost::Hindcast;
use study::cost::Report;
use words::say;

use super::money::Money;

pub(super) fn figure(report: &Report, money: &Money) -> Figure {
    let (forecast, words) = (&*report.forecast, money.words);
    let (record, years) = (&forecast.record, forecast.record.years());
    let at = |year: i32, amount: f64| (f64::from(year), money.shown(amount));
    let observed = record.totals().into_iter().map(|(year, total)| at(year, total));
    let past = report.own_record().map_or(&[][..], |own| &own.hindcasts);
    // In a short record the first hindcasts are held against an average of fewer than ten years.
    let first_full = years.first().map_or(0, |first| first + 9 + forecast.years_ahead());
    let first_average = past.first().map_or(first_full, |first| first.year.min(first_full));
    let last_average = years.last().map_or(0, |&last| last.max(forecast.target.year));
    let averages = (first_average..=last_average)
        .filter_map(|year| Some(at(year, record.moving_average(year - forecast.years_ahead())?)));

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
