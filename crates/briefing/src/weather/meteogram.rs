//! The coming days of one place: each day's chance of being unusual, over a box of its outcomes.

use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table};
use methods::weather::danger::{LEVEL, RAISED_CHANCE};
use methods::weather::{DayOutlook, Variable};
use words::say;

use super::labels;
use super::scene::Scene;

/// The whisker holds 8 outcomes in 10, and the box half.
const BOX_LEVELS: [f64; 5] = [0.1, 0.25, 0.5, 0.75, 0.9];
/// Twice the usual chance, the chance that a headline warns of, and likelier than not.
const ALARM_CHANCES: [f64; 3] = [0.2, RAISED_CHANCE, 0.5];

pub fn figure(scene: &Scene) -> Option<Figure> {
    let (words, variable, days) = (scene.words, scene.variable, scene.days_of(scene.variable));
    let has_spread = days.first()?.members.len() > 1;
    let usual = |day: &DayOutlook, level| {
        day.climate.as_ref().map_or(f64::NAN, |past| past.quantile(level))
    };
    let has_climate = days.iter().any(|day| day.climate.is_some());
    let [normal, unusual, outcomes, forecast, chance, too_far, observed] = labels::all(
        ["zone-normal", "zone-unusual", "boxes", "one-forecast", "strip", "too-far", "observed"],
        words,
    );
    let normals = days.iter().map(|day| (usual(day, 1.0 / 3.0), usual(day, 2.0 / 3.0)));
    let extremes = days.iter().map(|day| (usual(day, LEVEL), f64::INFINITY));
    let boxes = days.iter().map(|day| BOX_LEVELS.map(|level| day.quantile(level)));
    let seen = (0_u32..).zip(days).filter_map(|(slot, day)| Some((slot.into(), day.observed?)));
    // One forecast makes no chance.
    let chances = days.iter().filter(|_| has_climate && has_spread);
    let chances = chances.map(|day| day.chance_beyond(LEVEL).unwrap_or(f64::NAN));

    let names = days.iter().map(|day| words.weekday_and_date(day.date.civil()));
    let heading = match variable {
        Variable::Hdw => scene.plain_name(variable),
        _ => format!("{} ({})", scene.plain_name(variable), scene.unit(variable)),
    };
    let mut chart =
        Chart::new(Axis::categories("", names), Axis::linear(heading).with_zero().decimals(1))
            .layer(Layer::blocks(normal, normals))
            .layer(Layer::blocks(unusual, extremes).colour(Colour::Danger).light())
            .layer(Layer::boxes(if has_spread { outcomes } else { forecast }, boxes))
            .layer(Layer::points(observed, seen).colour(Colour::Observed))
            .headed_by_chances(chance, chances, ALARM_CHANCES)
            .scaled(1.0, scene.factor(variable));
    if let Some(first) = days.iter().position(|day| day.day >= scene.trusted_days()) {
        chart = chart.faded_from(first, too_far);
    }
    let title = scene.marked(say!(words, "weather-meteogram", place = scene.name()));
    let caption = if has_climate { "weather-meteogram-caption" } else { "weather-meteogram-bare" };
    Some(
        Figure::new("daily-chances", title, chart)
            .caption(say!(words, caption))
            .with_table(numbers(scene)),
    )
}

fn numbers(scene: &Scene) -> Table {
    let (words, variable) = (scene.words, scene.variable);
    let row = |day: &DayOutlook| {
        let usual =
            [1.0 / 3.0, 2.0 / 3.0, LEVEL].map(|level| Some(day.climate.as_ref()?.quantile(level)));
        let amounts = BOX_LEVELS.map(|level| Some(day.quantile(level))).into_iter().chain(usual);
        let first = [
            Cell::text(day.date.civil().to_string()),
            labels::chance_cell(day.chance_beyond(LEVEL), words),
        ];
        Row::new(first.into_iter().chain(amounts.map(|amount| scene.amount_cell(variable, amount))))
    };
    let levels = BOX_LEVELS
        .map(|level| say!(words, "weather-outcomes-below", share = words.percent(level, 0)));
    let amounts =
        levels.into_iter().chain(labels::all(["normal-from", "normal-to", "unusual-from"], words));
    let amounts = amounts.map(|heading| format!("{heading} ({})", scene.unit(variable)));
    let headings = labels::all(["date", "unusual-chance"], words).into_iter().chain(amounts);
    labels::without_empty_columns(
        Table::new("", "", headings).rows(scene.days_of(variable).iter().map(row)),
    )
}
