//! How often the bound was exceeded in years that it had not seen.

use std::collections::BTreeMap;

use document::{Block, FigureBlock, Section};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table};
use methods::area::hindcast::{self, ByMethod, Case, Score};
use words::say;

use super::scene::{Scene, TERRITORY_PATH};

fn cases<'a>(scene: &Scene<'a>) -> Option<&'a [Case]> {
    scene.report.hindcast.as_deref()
}

fn named<T>(values: ByMethod<T>, scene: &Scene) -> [(String, T); 3] {
    [
        (say!(scene.words, "method-recommended"), values.recommended),
        (say!(scene.words, "method-published"), values.published),
        (say!(scene.words, "area-benchmark"), values.percentile),
    ]
}

pub fn section(scene: &Scene) -> Option<Section> {
    let words = scene.words;
    let cases = cases(scene)?;
    let scores = named(hindcast::scores(cases)?, scene);
    let blocks = vec![
        FigureBlock::half(by_method(scene, &scores)).into(),
        FigureBlock::half(by_year(scene, cases)).into(),
    ];
    Some(Section::new("track-record", say!(words, "area-section-track"), blocks))
}

fn exceedance_chart(scene: &Scene, x: Axis, bars: Layer) -> Chart {
    let aim = say!(scene.words, "area-aim", chance = scene.tested_chance());
    Chart::new(x, Axis::percent(say!(scene.words, "area-share-exceeded")))
        .layer(bars)
        .layer(Layer::y_rule(aim, hindcast::PROBABILITY).colour(Colour::Observed))
}

fn by_method(scene: &Scene, scores: &[(String, Score); 3]) -> Figure {
    let words = scene.words;
    let bars = Layer::category_bars("", scores.iter().map(|(_, score)| score.exceeded_share()))
        .colours([Colour::Forecast, Colour::Reference, Colour::Benchmark]);
    let methods = Axis::categories("", scores.iter().map(|(name, _)| name));
    let title = say!(words, "area-by-method-title");
    Figure::new("track-record", title, exceedance_chart(scene, methods, bars))
        .caption(say!(words, "area-by-method-caption"))
}

fn by_year(scene: &Scene, cases: &[Case]) -> Figure {
    let words = scene.words;
    let mut years: BTreeMap<i32, Vec<Case>> = BTreeMap::new();
    for case in cases {
        years.entry(case.year).or_default().push(*case);
    }
    let share = |(year, cases): (i32, Vec<Case>)| {
        Some((year.into(), scene.report.own(hindcast::scores(&cases)?).exceeded_share()))
    };
    let bars = Layer::bars("", years.into_iter().filter_map(share));
    let chart = exceedance_chart(scene, Axis::years(say!(words, "area-year")), bars);
    Figure::new("track-record-by-year", say!(words, "area-by-year-title"), chart)
        .caption(say!(words, "area-by-year-caption"))
}

fn table(id: &str, first_heading: String, scene: &Scene) -> Table {
    let words = scene.words;
    let headings =
        ["area-cases", "area-exceeded", "area-share", "area-loss"].map(|key| say!(words, key));
    Table::new(id, say!(words, &format!("area-{id}")), [first_heading].into_iter().chain(headings))
}

fn row(name: String, score: Score, scene: &Scene) -> Row {
    Row::new([
        Cell::text(name),
        scene.count_cell(score.cases),
        scene.count_cell(score.exceeded),
        scene.percent_cell(score.exceeded_share(), 1),
        scene.fixed_cell(score.pinball_loss, 3),
    ])
}

/// The scores of each method.
pub fn scores(scene: &Scene) -> Option<Table> {
    let rows =
        named(hindcast::scores(cases(scene)?)?, scene).map(|(name, score)| row(name, score, scene));
    Some(table("scores", say!(scene.words, "method"), scene).rows(rows))
}

/// The scores of the chosen method in each territory.
pub fn by_territory(scene: &Scene) -> Option<Section> {
    let Scene { report, words, .. } = scene;
    let territory_row = |cases: &[Case]| {
        let territory = &report.territories[cases[0].territory];
        let score = report.own(hindcast::scores(cases)?);
        Some(row(scene.label(territory), score, scene).pick_key(&territory.name))
    };
    let cases = cases(scene).filter(|cases| !cases.is_empty())?;
    let rows = cases
        .chunk_by(|first, second| first.territory == second.territory)
        .filter_map(territory_row);
    let table = table("scores-by-territory", scene.division_name(), scene).rows(rows);
    let blocks = vec![
        Block::Table { table, on_pick: Some(TERRITORY_PATH.to_owned()) },
        Block::Note(say!(words, "area-loss-note")),
    ];
    Some(Section::new("scores", say!(words, "area-section-scores"), blocks).folded())
}
