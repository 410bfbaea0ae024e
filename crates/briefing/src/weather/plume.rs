//! The forecast day by day, over the climatology.

use document::{Block, Field, Section};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Panels, Row, Table};
use methods::numerics::sample;
use methods::weather::{DayOutlook, Ensemble, PERCENTILES, Variable, danger};
use words::say;

use super::scene::Scene;
use super::{climate, labels};

/// More lines than this make a haze.
const MOST_MEMBERS_SHOWN: usize = 15;

/// The days in numbers.
pub fn days(scene: &Scene) -> Section {
    let words = scene.words;
    let mut blocks = vec![labels::without_empty_columns(table(scene)).into()];
    blocks.extend(scene.place.map(|place| {
        let hours = words.list(place.daytime.hours_utc().map(|hour| format!("{hour:02}")));
        Block::Note(say!(words, "weather-daytime", hours = hours))
    }));
    Section::new("days", say!(words, "weather-section-days", place = scene.name()), blocks)
}

/// The members that the outlook is made of.
pub fn members(scene: &Scene) -> Section {
    let words = scene.words;
    let mut blocks = vec![Block::Controls(Vec::from_iter(scene.unit_field()))];
    // One day makes no line.
    blocks.extend((scene.days_of(scene.variable).len() > 1).then(|| plume(scene).into()));
    if let Some(day) = scene.day().filter(|day| day.members.len() > 1) {
        let offered = scene.days_of(scene.variable).iter().map(|day| {
            (
                day.day + 1,
                say!(
                    words,
                    "weather-day-on",
                    day = day.day + 1,
                    date = words.short_date(day.date.civil())
                ),
            )
        });
        let control = Field::one("/view/day", say!(words, "weather-day"), &(day.day + 1), offered);
        blocks.extend([Block::Controls(vec![control]), distribution(scene, day).into()]);
    }
    Section::new("members", say!(words, "weather-section-members"), blocks)
}

fn plume(scene: &Scene) -> Figure {
    let words = scene.words;
    let panels = Panels::new(Variable::ALL.map(|variable| panel(scene, variable)));
    let title = scene.marked(say!(words, "weather-plume", place = scene.name()));
    Figure::new("plume", title, panels)
        .caption(say!(words, "weather-plume-caption"))
        .with_table(plume_table(scene))
}

fn shown(ensemble: &Ensemble) -> std::ops::Range<usize> {
    0..ensemble.member_count().min(MOST_MEMBERS_SHOWN)
}

fn x(day: &DayOutlook) -> f64 {
    figures::day(day.date.civil())
}

fn percentile(day: &DayOutlook, percent: u8) -> Option<f64> {
    Some(day.climate.as_ref()?.quantile(f64::from(percent) / 100.0))
}

fn panel(scene: &Scene, variable: Variable) -> Chart {
    let (words, days) = (scene.words, scene.days_of(variable));
    let line = |value: &dyn Fn(&DayOutlook) -> Option<f64>| {
        let points: Vec<_> =
            days.iter().map(|day| (x(day), value(day).unwrap_or(f64::NAN))).collect();
        Some(points).filter(|points| points.iter().any(|point| point.1.is_finite()))
    };
    let members = |ensemble: &Ensemble| {
        let value =
            |day: &DayOutlook, member: usize| Some(ensemble.day(variable, day.day)?[member].into());
        shown(ensemble).filter_map(|member| line(&|day| value(day, member))).collect::<Vec<_>>()
    };
    let [raw, calibrated, middle, observed] =
        labels::all(["raw-members", "calibrated-members", "forecast-median", "observed"], words);
    let climates: Vec<_> = days.iter().map(|day| (day.date, day.climate.as_ref())).collect();
    let outlook = scene.outlook;
    let layers = [
        outlook
            .calibrated
            .as_ref()
            .map(|ensemble| Layer::members(calibrated, members(ensemble)).colour(Colour::Forecast)),
        Some(Layer::members(raw, members(&outlook.raw)).colour(Colour::Benchmark).light()),
        line(&|day| Some(day.quantile(0.5))).map(|points| Layer::line(middle, points)),
        line(&|day| day.observed)
            .map(|points| Layer::points(observed, points).colour(Colour::Observed)),
    ];
    let values = Axis::linear(scene.variable_heading(variable)).with_zero().decimals(1);
    Chart::new(Axis::dates(""), values)
        .layers(climate::layers(&climates, words))
        .layers(layers.into_iter().flatten())
        .scaled(1.0, scene.factor(variable))
}

/// Every line of the plume, a row for each variable and day.
fn plume_table(scene: &Scene) -> Table {
    let (words, outlook) = (scene.words, scene.outlook);
    let ensembles = [
        ("weather-raw-member", Some(&outlook.raw)),
        ("weather-calibrated-member", outlook.calibrated.as_ref()),
    ];
    let ensembles = ensembles.into_iter().filter_map(|(key, ensemble)| Some((key, ensemble?)));
    let headings = (labels::all(["variable", "date", "forecast-median", "observed"], words)
        .into_iter())
    .chain(PERCENTILES.map(|percent| say!(words, "weather-climate-percentile", percent = percent)))
    .chain(ensembles.clone().flat_map(|(key, ensemble)| {
        shown(ensemble)
            .map(|member| member + 1)
            .map(move |number| say!(words, key, number = number))
    }));
    let row = |variable, day: &DayOutlook| {
        let members = ensembles.clone().flat_map(|(_, ensemble)| {
            let members = ensemble.day(variable, day.day);
            shown(ensemble).map(move |member| Some(members?[member].into()))
        });
        let values = [Some(day.quantile(0.5)), day.observed].into_iter();
        let values =
            values.chain(PERCENTILES.map(|percent| percentile(day, percent))).chain(members);
        let when = [scene.variable_heading(variable), day.date.civil().to_string()].map(Cell::text);
        Row::new(when.into_iter().chain(values.map(|value| scene.amount_cell(variable, value))))
    };
    let rows = Variable::ALL
        .into_iter()
        .flat_map(|variable| scene.days_of(variable).iter().map(move |day| (variable, day)));
    Table::new("plume", "", headings).rows(rows.map(|(variable, day)| row(variable, day)))
}

/// The chance of passing each amount, which needs no smoothing and can be read off directly.
fn distribution(scene: &Scene, day: &DayOutlook) -> Figure {
    let (words, variable) = (scene.words, scene.variable);
    let curve = |key, colour, ascending: &[f64]| {
        let count = ascending.len() as f64;
        let steps =
            (1_u32..).zip(ascending).map(|(rank, &value)| (value, 1.0 - f64::from(rank) / count));
        Layer::steps(say!(words, key), [(0.0, 1.0)].into_iter().chain(steps)).colour(colour)
    };
    let raw = scene
        .outlook
        .raw
        .day(variable, day.day)
        .map(|raw| sample::sorted(raw.iter().copied().map(f64::from)));
    let layers = [
        day.climate
            .as_ref()
            .map(|climate| curve("weather-climatology", Colour::Reference, climate.values())),
        raw.map(|raw| curve("weather-raw", Colour::Benchmark, &raw)),
        scene
            .outlook
            .calibrated
            .as_ref()
            .map(|_| curve("weather-calibrated", Colour::Forecast, &day.members)),
        day.observed.map(|observed| {
            Layer::x_rule(say!(words, "weather-observed"), observed).colour(Colour::Observed)
        }),
    ];
    let amounts = Axis::linear(scene.variable_heading(variable)).decimals(1);
    let chances = Axis::percent(say!(words, "weather-chance-of-more")).range(0.0, 1.0).decimals(0);
    let title = say!(
        words,
        "weather-distribution",
        variable = scene.variable_name(variable),
        date = words.date(day.date.civil()),
        place = scene.name(),
    );
    Figure::new(
        "day",
        scene.marked(title),
        Chart::new(amounts, chances)
            .layers(layers.into_iter().flatten())
            .scaled(scene.factor(variable), 1.0),
    )
    .caption(say!(words, "weather-distribution-caption"))
}

fn table(scene: &Scene) -> Table {
    let words = scene.words;
    let row = |day: &DayOutlook| {
        let when = [
            labels::count_cell(day.day as u32 + 1, words),
            Cell::text(day.date.civil().to_string()),
        ];
        let [low, median, high] = [0.1, 0.5, 0.9].map(|level| Some(day.quantile(level)));
        let amounts = [low, median, high, percentile(day, 50)]
            .map(|value| scene.amount_cell(scene.variable, value));
        let rest = [
            labels::chance_cell(day.chance_beyond(danger::LEVEL), words),
            scene.amount_cell(scene.variable, day.observed),
        ];
        Row::new(when.into_iter().chain(amounts).chain(rest))
    };
    let headings = labels::all(
        ["day", "date", "low", "median", "high", "climate-median", "unusual-chance", "observed"],
        words,
    );
    let caption = say!(
        words,
        "weather-daily",
        variable = scene.variable_heading(scene.variable),
        place = scene.name()
    );
    Table::new("daily", scene.marked(caption), headings)
        .rows(scene.days_of(scene.variable).iter().map(row))
}
