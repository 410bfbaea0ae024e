//! The tercile outlooks: their maps, bars and tables.

use document::{Block, Cover, FigureBlock, Section};
use figures::{Axis, Cell, Chart, Figure, Layer, Reading, Row, Shading, Table, TercileLabels};
use methods::weather::{Period, PeriodOutlook, Tercile};
use words::say;

use super::labels::{self, TERCILES};
use super::scene::{PLACE_PATH, Scene};
use super::{danger, meteogram};
use crate::track_record::verdict_label;

/// The periods of the place in focus, and whichever pictures the cover has not shown.
pub fn section(scene: &Scene, cover: &Cover) -> Section {
    let words = scene.words;
    let is_new = |figure: &Figure| cover.pictures.iter().all(|shown| shown.figure.id != figure.id);
    let mut blocks = Vec::from_iter(meteogram::figure(scene).filter(is_new).map(Block::from));
    let maps = [danger::map(scene), map(scene), observed_map(scene)].into_iter().flatten();
    blocks.extend(maps.filter(is_new).map(|map| FigureBlock::half(map).on_pick(PLACE_PATH).into()));
    if let Some(table) = period_table(scene) {
        blocks.extend([FigureBlock::half(bars(scene)).into(), table.into()]);
    }
    blocks.push(Block::Note(say!(words, "weather-no-fuels")));
    let title =
        say!(words, "weather-section-outlook", date = words.date(scene.basis.issued.civil()));
    Section::new("outlook", title, blocks)
}

/// The picked period's outlook for each place, where there are several.
pub fn every_place(scene: &Scene) -> Option<Section> {
    let words = scene.words;
    let rows: Vec<Row> = (scene.places())
        .filter_map(|place| {
            let cells = cells(&scene.outlook_at(place)?, scene);
            Some(Row::new([Cell::text(&place.name)].into_iter().chain(cells)).pick_key(&place.name))
        })
        .collect();
    (rows.len() > 1).then(|| {
        let headings = [say!(words, "weather-place")].into_iter().chain(headings(scene));
        let table = Table::new("places", title(scene, "weather-map"), headings).rows(rows);
        let blocks = vec![Block::Table {
            table: labels::without_empty_columns(table),
            on_pick: Some(PLACE_PATH.to_owned()),
        }];
        Section::new("places", say!(words, "weather-section-places"), blocks).folded()
    })
}

fn title(scene: &Scene, key: &str) -> String {
    say!(
        scene.words,
        key,
        variable = scene.short_name(),
        days = labels::period(scene.period, scene.words),
        dates = scene.dates(scene.period),
    )
}

/// The picked period's forecast at every place.
pub fn map(scene: &Scene) -> Option<Figure> {
    let has_thirds = scene.places().any(|place| scene.outlook_at(place).is_some());
    if has_thirds { tercile_map(scene) } else { median_map(scene) }
}

fn tercile_map(scene: &Scene) -> Option<Figure> {
    let words = scene.words;
    let [label, below, normal, above, equal_chances] =
        labels::all(["chance", "below", "normal", "above", "equal-chances"], words);
    let shading = Shading::terciles(label, TercileLabels { below, normal, above, equal_chances });
    let reading = |PeriodOutlook { chances, .. }| {
        let [below, normal, above] = TERCILES.map(|(tercile, _)| chances.of(tercile));
        let favoured = chances.category().favoured().map(|tercile| match tercile {
            Tercile::Below => figures::Tercile::Below,
            Tercile::Normal => figures::Tercile::Normal,
            Tercile::Above => figures::Tercile::Above,
        });
        Reading::Terciles { below, normal, above, favoured }
    };
    let map =
        scene.map(shading, |place| scene.outlook_at(place).map_or(Reading::Missing, reading))?;
    let title = scene.marked(title(scene, "weather-map"));
    Some(Figure::new("outlook-map", title, map).caption(say!(words, "weather-map-caption")))
}

/// With no climatology there are no thirds, so the map shows amounts.
fn median_map(scene: &Scene) -> Option<Figure> {
    let shading = Shading::sequential(scene.variable_heading(scene.variable), figures::Ramp::Heat);
    let map = scene.map(shading, |place| {
        let median = place.outlook.members().median_over(scene.variable, scene.period);
        median.map(|median| median * scene.factor(scene.variable)).into()
    })?;
    let title = scene.marked(title(scene, "weather-map"));
    Some(
        Figure::new("outlook-map", title, map)
            .caption(say!(scene.words, "weather-median-map-caption")),
    )
}

/// What happened, once that is known.
fn observed_map(scene: &Scene) -> Option<Figure> {
    scene.places().find_map(|place| scene.outlook_at(place)?.observed)?;
    let words = scene.words;
    let classes = TERCILES.map(|(tercile, colour)| (labels::tercile(tercile, words), colour));
    let map =
        scene.map(Shading::categories(say!(words, "weather-observed"), classes), |place| {
            let outcome = scene.outlook_at(place).and_then(|outlook| outlook.outcome());
            outcome.map_or(Reading::Missing, |tercile| Reading::Category(tercile as usize))
        })?;
    let figure = Figure::new("observed-map", title(scene, "weather-observed-map"), map);
    Some(figure.caption(say!(words, "weather-observed-map-caption")))
}

fn outlooks<'a>(scene: &'a Scene) -> impl Iterator<Item = (Period, PeriodOutlook)> + 'a {
    let periods = scene.periods_in_order().into_iter();
    periods.filter_map(|period| Some((period, scene.period_outlook(period)?)))
}

fn focus_title(scene: &Scene, key: &str) -> String {
    scene.marked(say!(
        scene.words,
        key,
        variable = scene.variable_name(scene.variable),
        place = scene.name()
    ))
}

fn bars(scene: &Scene) -> Figure {
    let words = scene.words;
    let periods = outlooks(scene).map(|(period, _)| labels::period(period, words));
    let layers = TERCILES.map(|(tercile, colour)| {
        let chances = outlooks(scene)
            .map(|(_, outlook)| labels::whole_percents(outlook.chances)[tercile as usize]);
        Layer::category_bars(labels::tercile(tercile, words), chances).colour(colour)
    });
    let chances = Axis::percent(say!(words, "weather-chance")).range(0.0, 1.0).decimals(0);
    let chart =
        Chart::new(Axis::categories("", periods), chances).layers(layers).stacked().horizontal();
    Figure::new("chances", focus_title(scene, "weather-bars"), chart)
        .caption(say!(words, "weather-bars-caption"))
}

fn period_table(scene: &Scene) -> Option<Table> {
    let words = scene.words;
    let row = |(period, outlook)| {
        let when = [labels::period(period, words), scene.dates(period)].map(Cell::text);
        let record = scene.period_evidence(period).record;
        let verdict = record.map(|record| verdict_label(record.verdict(), words));
        let verdict = verdict.map_or_else(Cell::empty, Cell::text);
        Row::new(when.into_iter().chain(cells(&outlook, scene)).chain([verdict]))
    };
    let headings =
        labels::all(["period", "dates-heading"], words).into_iter().chain(headings(scene));
    let headings = headings.chain([say!(words, "weather-section-record")]);
    let table = Table::new("outlooks", focus_title(scene, "weather-table"), headings)
        .rows(outlooks(scene).map(row));
    Some(labels::without_empty_columns(table)).filter(|table| !table.rows.is_empty())
}

fn headings(scene: &Scene) -> impl Iterator<Item = String> + use<> {
    let (words, unit) = (scene.words, scene.unit(scene.variable));
    let amounts =
        ["weather-median-in", "weather-normal-in"].map(|key| say!(words, key, unit = &unit));
    let chances = labels::all(["below", "normal", "above", "favoured"], words);
    chances.into_iter().chain(amounts).chain([say!(words, "weather-observed")])
}

fn cells(outlook: &PeriodOutlook, scene: &Scene) -> impl Iterator<Item = Cell> + use<> {
    let words = scene.words;
    let PeriodOutlook { chances, terciles, median, .. } = *outlook;
    let [first, last] = [terciles.lower, terciles.upper].map(|bound| scene.amount(bound));
    let rest = [
        Cell::text(labels::category(chances.category(), words)),
        scene.amount_cell(scene.variable, Some(median)),
        Cell::text(say!(words, "weather-range", first = first, last = last)),
        outlook
            .outcome()
            .map_or_else(Cell::empty, |tercile| Cell::text(labels::tercile(tercile, words))),
    ];
    TERCILES
        .map(|(tercile, _)| {
            Cell::number(
                chances.of(tercile),
                words.chance(labels::whole_percents(chances)[tercile as usize]),
            )
        })
        .into_iter()
        .chain(rest)
}
