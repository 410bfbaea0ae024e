//! Whether past chances meant what they said.

use document::{Block, FigureBlock, Section};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table};
use methods::weather::verification::{BINS, DayTally, Histogram, INTERVALS};
use words::say;

use super::labels::{self, TERCILES};
use super::scene::Scene;
use super::{skill, skill_by_place};

/// A point of the reliability diagram needs this many forecasts to mean anything.
const FEWEST_CASES: u32 = 10;

pub fn section(scene: &Scene) -> Option<Section> {
    let tally = scene.verification.over(scene.variable, Some(scene.period));
    let figures = [ranks(scene, &tally), diagram(scene), pit(scene, &tally)];
    let mut blocks: Vec<Block> =
        figures.into_iter().flatten().map(|figure| FigureBlock::half(figure).into()).collect();
    let tables =
        [tercile_skill(scene), coverage(scene)].into_iter().filter(|table| !table.rows.is_empty());
    blocks.extend(tables.map(Block::from).chain(skill_by_place::table(scene)));
    let title = say!(scene.words, "weather-section-reliability");
    (!blocks.is_empty()).then(|| Section::new("reliability", title, blocks).folded())
}

fn title(scene: &Scene, key: &str) -> String {
    format!("{} · {}", skill::title(scene, key), labels::period(scene.period, scene.words))
}

/// Bars for each histogram, with the line that calibrated forecasts would reach.
fn histograms(
    scene: &Scene,
    id: &str,
    bins: Axis,
    histograms: &[(&Histogram, &str, Colour)],
) -> Option<Figure> {
    let words = scene.words;
    let mut chart =
        Chart::new(bins, Axis::percent(say!(words, "weather-share-of-days")).decimals(1));
    for &(histogram, key, colour) in histograms {
        chart =
            chart.layer(Layer::category_bars(say!(words, key), histogram.shares()?).colour(colour));
    }
    let chart = chart.layer(Layer::y_rule("", 1.0 / BINS as f64).colour(Colour::Observed));
    let figure = Figure::new(id, title(scene, &format!("weather-{id}")), chart);
    Some(figure.caption(say!(words, &format!("weather-{id}-caption"))))
}

fn bins(label: String) -> Axis {
    Axis::categories(label, (1..=BINS).map(|bin| bin.to_string()))
}

fn ranks(scene: &Scene, tally: &DayTally) -> Option<Figure> {
    let [calibrated, raw] = &tally.ranks;
    let series = [
        (calibrated, "weather-calibrated", Colour::Forecast),
        (raw, "weather-raw", Colour::Benchmark),
    ];
    histograms(scene, "ranks", bins(say!(scene.words, "weather-rank")), &series)
}

fn pit(scene: &Scene, tally: &DayTally) -> Option<Figure> {
    let series = [(&tally.pit, "weather-calibrated", Colour::Forecast)];
    histograms(scene, "pit", bins(say!(scene.words, "weather-twelfth")), &series)
}

fn diagram(scene: &Scene) -> Option<Figure> {
    let words = scene.words;
    let tally = scene.verification.period(scene.variable, scene.period)?;
    let [given, happened, ideal] = labels::all(["chance-given", "how-often", "ideal"], words);
    let axis = |label| Axis::percent(label).range(0.0, 1.0).decimals(0);
    let mut chart = Chart::new(axis(given), axis(happened)).layer(Layer::diagonal(ideal));
    for ((tercile, colour), bins) in TERCILES.into_iter().zip(&tally.reliability) {
        let bins = bins.iter().filter(|bin| bin.cases >= FEWEST_CASES);
        let points = bins.clone().map(|bin| (bin.forecast(), bin.observed()));
        let names = bins.map(|bin| {
            say!(words, "weather-forecast-count", count = words.number(bin.cases.into(), 0))
        });
        chart = chart.layer(Layer::line("", points.clone()).colour(colour).light()).layer(
            Layer::points(labels::tercile(tercile, words), points).names(names).colour(colour),
        );
    }
    let figure = Figure::new("reliability", title(scene, "weather-reliability"), chart);
    Some(figure.caption(say!(words, "weather-reliability-caption")))
}

fn tercile_skill(scene: &Scene) -> Table {
    let words = scene.words;
    let rows = scene.verification.periods(scene.variable).filter_map(|(period, tally)| {
        let cells = skill::ScoreRow::of(&tally.scores)?.cells(words);
        Some(Row::new([Cell::text(labels::period(period, words))].into_iter().chain(cells)))
    });
    let headings = [say!(words, "weather-period")].into_iter().chain(skill::headings(scene));
    Table::new("tercile-skill", skill::title(scene, "weather-tercile-skill"), headings).rows(rows)
}

fn coverage(scene: &Scene) -> Table {
    let words = scene.words;
    let headings = INTERVALS.into_iter().flat_map(|level| {
        ["weather-held", "weather-held-raw", "weather-width", "weather-width-raw"]
            .map(|key| say!(words, key, level = words.percent(level, 1)))
    });
    let row = |(day, tally): (u32, &DayTally)| {
        let shares = tally.coverage.iter().flat_map(|[calibrated, raw, climatology]| {
            [
                calibrated.share(),
                raw.share(),
                calibrated.width_over(climatology),
                raw.width_over(climatology),
            ]
        });
        Row::new(
            [labels::count_cell(day, words)]
                .into_iter()
                .chain(shares.map(|share| labels::share_cell(share, words))),
        )
    };
    let days = (1..)
        .zip(scene.verification.days(scene.variable))
        .filter(|(_, tally)| !tally.scores.is_empty());
    let headings = [say!(words, "weather-day")].into_iter().chain(headings);
    Table::new("coverage", skill::title(scene, "weather-coverage"), headings).rows(days.map(row))
}
