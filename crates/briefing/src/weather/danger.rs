//! The chance of passing the 90th percentile: by day for a place, and as a map for many.

use document::{Block, FigureBlock};
use figures::{Axis, Chart, Colour, Figure, Layer, Ramp, Shading};
use methods::weather::danger::{LEVEL, RAISED_CHANCE};
use words::say;

use super::labels;
use super::scene::{PLACE_PATH, Scene};

/// The classes of the map: up to the usual chance, somewhat raised, and three steps of markedly so.
const MAP_BREAKS: [f64; 5] = [0.1, 0.2, RAISED_CHANCE, 0.5, 0.7];
/// The chart reaches at least this high, so that a quiet fortnight looks quiet.
const LEAST_TOP_CHANCE: f64 = 0.5;

pub fn figure(scene: &Scene) -> Option<Block> {
    if scene.counts_places() {
        return Some(FigureBlock::full(map(scene)?).on_pick(PLACE_PATH).into());
    }
    bars(scene).map(Block::from)
}

fn bars(scene: &Scene) -> Option<Figure> {
    let words = scene.words;
    let days = scene.days_of(scene.variable).iter();
    let days: Vec<_> = days.filter_map(|day| Some((day, day.chance_beyond(LEVEL)?))).collect();
    let highest = days.iter().map(|&(_, chance)| chance).reduce(f64::max)?;
    let colours = days.iter().map(|&(day, chance)| match chance {
        _ if day.day >= scene.trusted_days() => Colour::Reference,
        RAISED_CHANCE.. => Colour::Danger,
        _ => Colour::Forecast,
    });
    let bars = Layer::category_bars("", days.iter().map(|&(_, chance)| chance)).colours(colours);
    let [chance, usual] = labels::all(["chance", "usual-chance"], words);
    let top = ((highest * 10.0).floor() / 10.0 + 0.1).clamp(LEAST_TOP_CHANCE, 1.0);
    let dates = Axis::categories("", days.iter().map(|(day, _)| scene.date(day.day)));
    let chart = Chart::new(dates, Axis::percent(chance).range(0.0, top).decimals(0))
        .layer(bars)
        .layer(Layer::y_rule(usual, 1.0 - LEVEL).colour(Colour::Observed));
    let variable = scene.variable_name(scene.variable);
    let title = say!(words, "weather-danger-bars", variable = variable, place = scene.name());
    let caption =
        say!(words, "weather-danger-bars-caption", least = words.percent(RAISED_CHANCE, 0));
    Some(Figure::new("daily-chances", scene.marked(title), chart).caption(caption))
}

/// The day that the headline warns of.
fn map(scene: &Scene) -> Option<Figure> {
    let (words, day) = (scene.words, scene.raised_days.first()?.day);
    let shading = Shading::classes(say!(words, "weather-chance"), Ramp::Heat, MAP_BREAKS);
    let map = scene.map(shading.percent().decimals(0), |place| {
        place.daily_chances.on(scene.variable, day).into()
    })?;
    let variable = scene.variable_name(scene.variable);
    let title = say!(words, "weather-danger-map", variable = variable, date = scene.date(day));
    let figure = Figure::new("danger-map", scene.marked(title), map);
    Some(figure.caption(say!(words, "weather-danger-map-caption")))
}
