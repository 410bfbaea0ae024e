//! All territories at a glance: the map, the ranking and the table.

use atlas::Atlas;
use document::{Block, Cover, Field, FigureBlock, Section};
use figures::{Axis, Cell, Chart, Colour, Feature, Figure, Geometry, Layer, Map, Row, Table};
use methods::area::Unfit;
use study::area::{Geography, Territory, Unit};
use words::say;

use super::evidence::Evidences;
use super::form::KEEP_UNFINISHED_PATH;
use super::indicator::Indicator;
use super::scene::{Scene, TERRITORY_PATH, reason, unit_symbol};
use super::{answer, summary, territory};
use crate::Assets;

/// The ranking shows this many territories; the table has them all.
const MOST_BARS: usize = 15;
const USUAL_UNITS: [Unit; 3] = [Unit::Hectares, Unit::Acres, Unit::SquareKilometres];

pub fn cover(scene: &Scene, evidences: &Evidences, assets: &Assets) -> Cover {
    let Scene { report, words, .. } = scene;
    let mut cover = answer::sentences(scene, evidences);
    let places = match &report.territories[..] {
        [only] => scene.label(only),
        all => say!(
            words,
            "area-count",
            count = words.number(all.len() as f64, 0),
            division = scene.division()
        ),
    };
    let subject =
        say!(words, "area-subject", places = places, first = report.years.0, last = report.years.1);
    cover.subject = crate::track_record::capitalised(&subject);
    cover.facts = summary::highlights(scene);
    cover.facts.truncate(3);
    cover.verdict = evidences.plain(scene);
    cover.controls = controls(scene);
    cover.pictures = match report.territories.len() {
        1 => vec![FigureBlock::full(territory::subject(scene).history())],
        _ => {
            let figures = map(scene, assets).into_iter().chain([ranking(scene)]);
            figures.map(|figure| FigureBlock::full(figure).on_pick(TERRITORY_PATH)).collect()
        }
    };
    (cover.steps_across, cover.steps_down) = (chance_field(scene), territory::picker(scene));
    cover
}

fn controls(scene: &Scene) -> Vec<Field> {
    let Scene { report, words, indicator, .. } = scene;
    let indicators = Indicator::ALL.into_iter().filter(|each| each.applies(scene));
    let indicators = indicators.map(|each| (each, each.name(scene)));
    let shown = Field::one("/view/indicator", say!(words, "area-show"), indicator, indicators);
    let own = (!USUAL_UNITS.contains(&report.unit)).then_some(report.unit);
    let units = USUAL_UNITS.into_iter().chain(own).map(|unit| (unit, unit_symbol(unit, words)));
    let fields = [
        (report.territories.len() > 1).then_some(shown),
        chance_field(scene),
        indicator.is_change().then(|| period_field(scene)),
        Some(Field::one("/view/units/area", say!(words, "unit-shown"), &scene.shown_unit, units)),
        last_year_button(scene),
    ];
    fields.into_iter().flatten().collect()
}

fn chance_field(scene: &Scene) -> Option<Field> {
    let ascending = methods::numerics::sample::sorted(scene.report.probabilities.iter().copied());
    let chances = ascending.into_iter().map(|each| (each, scene.odds(each)));
    let label = say!(scene.words, "area-chance");
    scene
        .report
        .has_outlook()
        .then(|| Field::one("/view/probability", label, &scene.probability(), chances))
}

fn last_year_button(Scene { report, words, .. }: &Scene) -> Option<Field> {
    if let Some(year) = report.left_out_year {
        let label = say!(words, "area-keep-last-year", year = year);
        return Some(Field::button(KEEP_UNFINISHED_PATH, label, true));
    }
    let label = say!(words, "area-drop-last-year", year = report.years.1);
    report.ends_early.then(|| Field::button("/settings/last_year", label, report.years.1 - 1))
}

/// Needs a period to be on offer.
pub fn period_field(scene: &Scene) -> Field {
    let Scene { report, words, .. } = scene;
    let periods = report.periods.iter().map(|&n| (n, say!(words, "area-years", count = n)));
    let present = report.periods[scene.period];
    Field::one("/view/change_years", say!(words, "area-period"), &present, periods)
}

fn map(scene: &Scene, assets: &Assets) -> Option<Figure> {
    let Scene { report, words, indicator, .. } = scene;
    let regions = match &report.geography {
        Geography::Unmapped => return None,
        Geography::Sheet(sheet) => Atlas::new(|path| assets.get(path)).map(sheet)?.regions,
        Geography::Own(map) => map.regions.clone(),
    };
    let mut owners: Vec<Option<&Territory>> = vec![None; regions.len()];
    for territory in &report.territories {
        if let Some(owner) = territory.place.and_then(|place| owners.get_mut(place.region)) {
            *owner = Some(territory);
        }
    }
    let feature = |(index, (region, owner)): (usize, (atlas::Region, Option<&Territory>))| {
        let Some(territory) = owner else {
            return Feature::new(scene.region_name(index), Geometry::Rings(region.rings), None);
        };
        let value = indicator.of(territory, scene).map(|value| value * indicator.factor(scene));
        let feature = Feature::new(scene.label(territory), Geometry::Rings(region.rings), value)
            .pick_key(&territory.name);
        match &territory.estimate {
            Err(unfit) if value.is_none() => feature.note(reason(*unfit, words)),
            _ => feature,
        }
    };
    let map = Map::new(
        regions.into_iter().zip(owners).enumerate().map(feature),
        indicator.shading(scene),
    )
    .selected(&scene.territory().name);
    let caption = format!("{} {}", indicator.meaning(scene), say!(words, "area-grey"));
    Some(Figure::new("map", title(scene), map).caption(caption))
}

fn title(scene: &Scene) -> String {
    let name = scene.indicator.name(scene);
    if scene.indicator.is_recorded() {
        return name;
    }
    say!(scene.words, "area-title-at-chance", name = name, odds = scene.odds(scene.probability()))
}

fn ranking(scene: &Scene) -> Figure {
    let Scene { words, indicator, .. } = scene;
    let mut ranked = scene.ranked(*indicator);
    let count = ranked.len();
    // The largest falls matter as much as the largest rises.
    ranked.sort_by(|(_, first), (_, second)| second.abs().total_cmp(&first.abs()));
    ranked.truncate(MOST_BARS);
    ranked.sort_by(|(_, first), (_, second)| second.total_cmp(first));

    let colour = |&(_, value): &(_, f64)| match indicator.is_change() {
        true if value > 0.0 => Colour::Above,
        true => Colour::Below,
        false => Colour::Forecast,
    };
    let bars = Layer::category_bars("", ranked.iter().map(|&(_, value)| value))
        .colours(ranked.iter().map(colour));
    let names = ranked.iter().map(|(territory, _)| scene.label(territory));
    let chart = Chart::new(Axis::categories("", names), indicator.axis(scene))
        .layer(bars)
        .scaled(1.0, indicator.factor(scene))
        .horizontal()
        .pick_keys(ranked.iter().map(|(territory, _)| &territory.name))
        .selected(&scene.territory().name);
    let key = if ranked.len() < count { "area-ranking" } else { "area-ranking-all" };
    let title = say!(words, key, shown = ranked.len(), count = count);
    Figure::new("ranking", title, chart).caption(say!(
        words,
        "area-ranking-caption",
        name = indicator.name(scene)
    ))
}

/// Every territory, from the most at risk.
pub fn table(scene: &Scene) -> Section {
    let Scene { report, words, .. } = scene;
    let mut territories = Vec::from_iter(&report.territories);
    let order = |territory| {
        [Indicator::AtRisk, Indicator::Mean].map(|each| each.of(territory, scene).unwrap_or(-1.0))
    };
    territories.sort_by(|first, second| {
        order(second).partial_cmp(&order(first)).unwrap_or(std::cmp::Ordering::Equal)
    });

    let mut table = Table::new("territories", table_caption(scene), [""; 0]);
    table.rows = territories.iter().map(|each| Row::new([]).pick_key(&each.name)).collect();
    let mut add = |heading: String, cell: &dyn Fn(&Territory) -> Cell| {
        let cells = Vec::from_iter(territories.iter().map(|territory| cell(territory)));
        if cells.iter().any(|cell| *cell != Cell::empty()) {
            table.columns.push(heading);
            table.rows.iter_mut().zip(cells).for_each(|(row, cell)| row.cells.push(cell));
        }
    };
    add(scene.division_name(), &|each| Cell::text(scene.label(each)));
    let is_shown = |indicator: &Indicator| *indicator != Indicator::Mean || !report.has_outlook();
    for indicator in Indicator::ALL.into_iter().filter(is_shown) {
        add(indicator.heading(scene), &|each| match indicator.of(each, scene) {
            value if indicator.is_share() => scene.percent_cell(value.unwrap_or(f64::NAN), 2),
            value => scene.area_cell(value),
        });
        if indicator == Indicator::AtRisk {
            let ends = |each: &Territory| each.interval(scene.chance).map(|it| (it.low, it.high));
            add(say!(words, "area-low"), &|each| scene.area_cell(ends(each).unzip().0));
            add(say!(words, "area-high"), &|each| scene.area_cell(ends(each).unzip().1));
        }
    }
    add(say!(words, "area-years-recorded"), &|each| scene.count_cell(each.record.entries().len()));
    add(scene.with_unit(say!(words, "area-total-recorded")), &|each| {
        let total = each.record.recorded_total() * scene.factor();
        scene.fixed_cell(total, usize::from(total < 100.0))
    });
    add(say!(words, "area-remark"), &|each| match each.estimate {
        Ok(_) => Cell::empty(),
        Err(Unfit::TooShort { positive_years }) => {
            Cell::text(say!(words, "area-only-years", count = positive_years))
        }
        Err(unfit) => Cell::text(reason(unfit, words)),
    });
    let block = Block::Table { table, on_pick: Some(TERRITORY_PATH.to_owned()) };
    Section::new(
        "territories",
        say!(words, "area-section-table", division = scene.division()),
        vec![block],
    )
}

fn table_caption(scene: &Scene) -> String {
    let Scene { report, words, .. } = scene;
    match report.has_outlook() {
        true => {
            let odds = scene.odds(scene.probability());
            say!(words, "area-table-caption", odds = odds, year = report.coming_year())
        }
        false => say!(words, "area-table-recorded", first = report.years.0, last = report.years.1),
    }
}
