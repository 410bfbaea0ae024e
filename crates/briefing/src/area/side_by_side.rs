//! The paper's figures 2 and 3: every territory's 5% and 1% bounds, as areas and as shares of forest.

use document::{FigureBlock, Section};
use figures::{Axis, Chart, Colour, Figure, Layer};
use study::area::{Estimate, Territory};
use words::say;

use super::indicator::Indicator;
use super::scene::{Scene, TERRITORY_PATH};

/// The paper's two chances. The first orders the territories.
const CHANCES: [(f64, Colour); 2] = [(0.05, Colour::Forecast), (0.01, Colour::Danger)];

/// More territories are split over several figures, whose own scales keep the small ones readable.
const TERRITORIES_PER_FIGURE: usize = 40;
const MOST_FIGURES: usize = 6;

/// A territory, with its value at each of [`CHANCES`].
type Pair<'a> = (&'a Territory, [f64; 2]);

pub fn section(scene: &Scene) -> Option<Section> {
    let figures = [(Indicator::AtRisk, "side-by-side"), (Indicator::Share, "shares-side-by-side")];
    let figures = figures.into_iter().flat_map(|(indicator, id)| split(scene, indicator, id));
    let blocks = figures.map(|figure| FigureBlock::full(figure).on_pick(TERRITORY_PATH).into());
    let blocks = Vec::from_iter(blocks);
    if blocks.is_empty() || scene.report.territories.len() < 2 {
        return None;
    }
    let title = say!(scene.words, "area-section-side-by-side");
    Some(Section::new("side-by-side", title, blocks).folded())
}

fn split<'a>(scene: &Scene<'a>, indicator: Indicator, id: &str) -> Vec<Figure> {
    let pair = |(territory, estimate): (&'a Territory, &Estimate)| {
        let whole = if indicator.is_share() { territory.forest_area? } else { 1.0 };
        Some((territory, CHANCES.map(|(chance, _)| estimate.model.at_risk(chance) / whole)))
    };
    let mut pairs: Vec<Pair> = scene.report.fitted().filter_map(pair).collect();
    pairs.sort_by(|(_, first), (_, second)| second[0].total_cmp(&first[0]));

    let parts = pairs.len().div_ceil(TERRITORIES_PER_FIGURE).clamp(1, MOST_FIGURES);
    let part_size = pairs.len().div_ceil(parts).max(1);
    let words = scene.words;
    let mut figures = Vec::new();
    for (part, shown) in pairs.chunks(part_size).enumerate() {
        let mut title = say!(words, "area-side-by-side-title", name = indicator.name(scene));
        if parts > 1 {
            let (first, last) = (part * part_size + 1, part * part_size + shown.len());
            let count = pairs.len();
            title = say!(
                words,
                "area-side-by-side-part",
                title = title,
                first = first,
                last = last,
                count = count
            );
        }
        let part_id = if part == 0 { id.to_owned() } else { format!("{id}-{}", part + 1) };
        let caption = say!(words, &format!("area-{id}-caption"), year = scene.report.coming_year());
        figures.push(Figure::new(part_id, title, chart(scene, indicator, shown)).caption(caption));
    }
    figures
}

fn chart(scene: &Scene, indicator: Indicator, pairs: &[Pair]) -> Chart {
    let bars = |(position, (chance, colour)): (usize, (f64, Colour))| {
        let values = pairs.iter().map(|(_, values)| values[position]);
        Layer::category_bars(scene.odds(chance), values).colour(colour)
    };
    let names = pairs.iter().map(|(territory, _)| scene.label(territory));
    Chart::new(Axis::categories("", names), indicator.axis(scene))
        .layers(CHANCES.into_iter().enumerate().map(bars))
        .scaled(1.0, indicator.factor(scene))
        .horizontal()
        .pick_keys(pairs.iter().map(|(territory, _)| &territory.name))
        .selected(&scene.territory().name)
}
