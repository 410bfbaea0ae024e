//! The track record of the place in focus, or of all together: by day, period and season.

use document::{Block, FigureBlock, Section};
use figures::{Axis, Cell, Chart, Colour, Figure, HeatMap, Layer, Ramp, Row, Shading, Table};
use methods::verification::Comparison;
use methods::weather::verification::{Bootstrap, DayTally, Scores, Season};
use words::{Words, say};

use super::labels;
use super::scene::Scene;
use crate::track_record::{gain_cell, verdict_label};

/// Some forecasts against both benchmarks.
#[derive(Clone, Copy)]
pub struct ScoreRow {
    climatology: Comparison,
    raw: Comparison,
}

impl ScoreRow {
    pub fn of(scores: &Scores) -> Option<Self> {
        Some(Self { climatology: scores.against_climatology()?, raw: scores.against_raw()? })
    }

    pub fn cells(self, words: &Words) -> [Cell; 4] {
        [
            labels::count_cell(self.climatology.cases as u32, words),
            gain_cell(self.climatology, words),
            gain_cell(self.raw, words),
            Cell::text(verdict_label(self.climatology.verdict, words)),
        ]
    }
}

/// The headings of [`ScoreRow::cells`].
pub fn headings(scene: &Scene) -> [String; 4] {
    let [cases, climatology, raw] =
        labels::all(["cases", "against-climatology", "against-raw"], scene.words);
    [cases, climatology, raw, say!(scene.words, "record-verdict")]
}

pub fn section(scene: &Scene) -> Option<Section> {
    let mut blocks = vec![by_day(scene)?.into()];
    let seasons = by_season(scene);
    match by_period(scene) {
        Some(periods) => blocks.extend([periods, seasons].map(FigureBlock::half).map(Block::from)),
        None => blocks.push(seasons.into()),
    }
    Some(Section::new("track-record", say!(scene.words, "weather-section-record"), blocks))
}

/// A title that names the variable and, where there are several places, whose scores these are.
pub fn title(scene: &Scene, key: &str) -> String {
    let title = say!(scene.words, key, variable = scene.variable_name(scene.variable));
    match scene.place {
        Some(place) if scene.places().len() > 1 => format!("{title} · {}", place.name),
        _ => title,
    }
}

pub fn skill_axis(label: String) -> Axis {
    Axis::percent(label).with_zero().decimals(0)
}

fn by_day(scene: &Scene) -> Option<Figure> {
    let words = scene.words;
    let scored = |(day, tally): (usize, &DayTally)| {
        let climatology = scene.verdicts.on(day).comparison?;
        Some((day as u32 + 1, ScoreRow { climatology, raw: tally.scores.against_raw()? }))
    };
    let days: Vec<_> =
        scene.verification.days(scene.variable).enumerate().filter_map(scored).collect();
    days.first()?;
    let series = |key, colour, comparison: fn(&ScoreRow) -> Comparison| {
        let days = days.iter().map(|(day, row)| (f64::from(*day), comparison(row)));
        let ranges = (days.clone())
            .filter_map(|(day, found)| found.interval.map(|(low, high)| (day, low, high)));
        let points = days.map(|(day, found)| (day, found.gain));
        [
            Layer::band("", ranges).colour(colour),
            Layer::line(say!(words, key), points).colour(colour),
        ]
    };
    let [days_ahead, skill] = labels::all(["days-ahead", "skill"], words);
    let chart = Chart::new(Axis::years(days_ahead), skill_axis(skill))
        .layers(series("weather-against-raw", Colour::Benchmark, |row| row.raw))
        .layers(series("weather-against-climatology", Colour::Forecast, |row| row.climatology))
        .layer(Layer::y_rule("", 0.0));
    let row = |&(day, row): &(u32, ScoreRow)| {
        Row::new([labels::count_cell(day, words)].into_iter().chain(row.cells(words)))
    };
    let table =
        Table::new("skill", "", [say!(words, "weather-day")].into_iter().chain(headings(scene)));
    let figure = Figure::new("skill", title(scene, "weather-skill-chart"), chart)
        .caption(say!(words, "weather-skill-caption"));
    Some(figure.with_table(table.rows(days.iter().map(row))))
}

/// The skill of each period's mean: the paper's Figure 12, for one place or all together.
fn by_period(scene: &Scene) -> Option<Figure> {
    let words = scene.words;
    let scored = |period| {
        let row = ScoreRow::of(scene.verification.period_mean(scene.variable, period)?)?;
        Some((labels::period(period, words), row))
    };
    let periods: Vec<_> = scene.periods_in_order().into_iter().filter_map(scored).collect();
    periods.first()?;
    let series = |key, colour, comparison: fn(&ScoreRow) -> Comparison| {
        let bars = (0_u32..).zip(&periods).map(|(slot, (_, row))| {
            let Comparison { gain, interval, .. } = comparison(row);
            let (low, high) = interval.unwrap_or((gain, gain));
            (f64::from(slot), low, gain, high)
        });
        Layer::error_bars(say!(words, key), bars).colour(colour)
    };
    let names = Axis::categories("", periods.iter().map(|(name, _)| name));
    let chart = Chart::new(names, skill_axis(say!(words, "weather-skill")))
        .layer(series("weather-against-climatology", Colour::Forecast, |row| row.climatology))
        .layer(series("weather-against-raw", Colour::Benchmark, |row| row.raw))
        .layer(Layer::y_rule("", 0.0));
    let figure = Figure::new("skill-by-period", title(scene, "weather-period-chart"), chart);
    Some(figure.caption(say!(words, "weather-period-caption")))
}

fn by_season(scene: &Scene) -> Figure {
    let words = scene.words;
    let days = scene.verification.days(scene.variable);
    let columns = (1..=days.clone().count()).map(|day| day.to_string());
    let [rows_label, columns_label, legend] =
        labels::all(["season", "days-ahead", "against-climatology"], words);
    let shading = Shading::diverging(legend, Ramp::BrownTeal, 0.0).percent().decimals(0);
    let mut map = HeatMap::new(rows_label, columns_label, columns, shading);
    for season in Season::ALL.map(Some) {
        let skill = days.clone().map(|day| day.scores.skill(season, Bootstrap::NONE));
        let values: Vec<_> = skill.map(|skill| Some(skill?.against_climatology.value)).collect();
        if values.iter().any(Option::is_some) {
            map = map.row(labels::season(season, words), values);
        }
    }
    Figure::new("skill-by-season", title(scene, "weather-season-chart"), map)
        .caption(say!(words, "weather-season-caption"))
}
