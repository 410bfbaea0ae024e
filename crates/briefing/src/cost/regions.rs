//! The regions, side by side.

use document::{Block, Field, FigureBlock, Section};
use figures::{Axis, Chart, Colour, Figure, Layer};
use study::cost::Forecast;
use words::say;

use super::View;
use super::budget::{Budget, density_chart, span};

const REGION_PATH: &str = "/view/region";

pub(super) fn section(forecast: &Forecast, view: &View, budget: &Budget) -> Option<Section> {
    let (money, words) = (&budget.money, budget.money.words);
    let names: Vec<&str> = forecast.record.regions.iter().map(|region| &*region.name).collect();
    if names.len() < 2 {
        return None;
    }
    let picked = names.iter().position(|&name| Some(name) == view.region.as_deref()).unwrap_or(0);
    let (name, distribution) = (names[picked], &forecast.regions[picked]);

    let slots = || (0_u32..).map(f64::from);
    let intervals = slots().zip(&forecast.regions).map(|(slot, distribution)| {
        let [low, high] = [0.05, 0.95].map(|p| money.shown(distribution.quantile(p)));
        (slot, low, money.shown(distribution.mean()), high)
    });
    let last_year = forecast.last_fitted_year();
    let averages = slots()
        .zip(&forecast.record.regions)
        .filter_map(|(slot, region)| Some((slot, money.shown(region.moving_average(last_year)?))));
    let regions = Axis::categories(say!(words, "cost-region"), names.clone());
    let chart = Chart::new(regions, money.axis("cost-axis-cost").with_zero())
        .layer(
            Layer::bars(say!(words, "cost-moving-average"), averages)
                .colour(Colour::Benchmark)
                .light(),
        )
        .layer(Layer::error_bars(say!(words, "cost-forecast-and-interval"), intervals))
        .horizontal()
        .pick_keys(names.clone())
        .selected(name);
    let all = Figure::new("regions", say!(words, "cost-regions"), chart)
        .caption(say!(words, "cost-regions-caption"));

    let title = say!(words, "cost-region-density", region = name, year = forecast.target.year);
    let range = money.likely(distribution);
    let one = Figure::new("region", title, density_chart(distribution, span(distribution), money))
        .caption(budget.with_caveat(say!(
            words,
            "cost-region-caption",
            mean = money.text(distribution.mean()),
            range = range
        )));

    let offered = names.iter().map(|&name| (name, name.to_owned()));
    let blocks = vec![
        Block::Controls(vec![Field::one(REGION_PATH, say!(words, "cost-region"), &name, offered)]),
        FigureBlock::half(all).on_pick(REGION_PATH).into(),
        FigureBlock::half(one).into(),
    ];
    Some(Section::new("regions", say!(words, "cost-section-regions"), blocks))
}
