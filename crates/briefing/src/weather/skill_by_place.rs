//! Skill from place to place: the paper's Figures 7, 11 and 12.

use document::{Block, Field, FigureBlock, Section};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Panels, Ramp, Row, Shading, Table};
use methods::weather::Period;
use methods::weather::verification::{
    Bootstrap, Season, Skill, SkillOverPlaces, skill_over_places,
};
use study::weather::PlaceFindings;
use words::say;

use super::labels;
use super::scene::{PLACE_PATH, Scene};
use super::skill::skill_axis;

/// The days ahead that the paper maps, counted from 1.
const MAPPED_DAYS: [usize; 4] = [6, 8, 10, 12];
/// With more places, only the picked day and period are mapped, so that the page stays quick.
const MOST_PLACES_IN_EVERY_MAP: usize = 1000;
/// The same classes on every map, so that they can be compared.
const SKILL_BREAKS: [f64; 9] = [-0.4, -0.2, -0.1, -0.03, 0.0, 0.03, 0.1, 0.2, 0.4];

pub fn section(scene: &Scene) -> Option<Section> {
    let words = scene.words;
    let seasons = scored_seasons(scene);
    let mut blocks = vec![over_places(scene, &seasons)?.into()];
    let season = scene.season.filter(|season| seasons.contains(season));
    let (periods, days) = mapped(scene);
    let periods: Vec<_> =
        periods.into_iter().filter_map(|at| period_map(scene, at, season)).collect();
    let days: Vec<_> = days.into_iter().filter_map(|day| day_map(scene, day, season)).collect();
    if !periods.is_empty() || !days.is_empty() {
        let offered = [None].into_iter().chain(seasons.into_iter().map(Some));
        let offered = offered.map(|season| (season, labels::season(season, words)));
        let control = Field::one("/view/season", say!(words, "weather-season"), &season, offered);
        blocks.push(Block::Controls(vec![control]));
    }
    let maps = periods.into_iter().chain(days);
    blocks.extend(maps.map(|map| Block::from(FigureBlock::half(map).on_pick(PLACE_PATH))));
    let title = say!(words, "weather-section-skill-by-place");
    Some(Section::new("skill-by-place", title, blocks).folded())
}

fn scored_seasons(scene: &Scene) -> Vec<Season> {
    let scores = scene.report.verification.over(scene.variable, None).scores;
    let is_scored = |&season: &Season| scores.skill(Some(season), Bootstrap::NONE).is_some();
    Season::ALL.into_iter().filter(is_scored).collect()
}

/// The periods and the days that get a map.
fn mapped(scene: &Scene) -> (Vec<Period>, Vec<usize>) {
    if scene.places().len() > MOST_PLACES_IN_EVERY_MAP {
        return (vec![scene.period], Vec::from_iter(scene.day().map(|day| day.day + 1)));
    }
    let scored_days = scene.report.verification.days(scene.variable).count();
    let days: Vec<usize> = MAPPED_DAYS.into_iter().filter(|&day| day <= scored_days).collect();
    (scene.periods_in_order(), if days.is_empty() { vec![scored_days] } else { days })
}

/// The median and the 99th percentile of the places' skill, by day and season.
fn over_places(scene: &Scene, seasons: &[Season]) -> Option<Figure> {
    let words = scene.words;
    let by_day = |&season: &Season| {
        let places = scene.places().map(|place| &place.hindcast.verification);
        let days = skill_over_places(places, scene.variable, Some(season));
        days.iter().any(Option::is_some).then_some((season, days))
    };
    let seasons: Vec<_> = seasons.iter().filter_map(by_day).collect();
    seasons.first()?;
    let panel = |key, value: fn(SkillOverPlaces) -> f64| {
        let lines = seasons.iter().map(|(season, days)| {
            let days = (1_u32..).zip(days);
            let points = days.map(|(day, skill)| (f64::from(day), skill.map_or(f64::NAN, value)));
            Layer::line(labels::season(Some(*season), words), points)
                .colour(Colour::Series(*season as usize))
        });
        Chart::new(Axis::years(say!(words, "weather-days-ahead")), skill_axis(say!(words, key)))
            .layers(lines)
            .layer(Layer::y_rule("", 0.0))
    };
    let panels = Panels::new([
        panel("weather-median-place", |skill| skill.median),
        panel("weather-best-places", |skill| skill.percentile_99),
    ]);
    let title = say!(words, "weather-over-places", variable = scene.variable_name(scene.variable));
    let figure = Figure::new("skill-over-places", title, panels);
    Some(figure.caption(say!(words, "weather-over-places-caption")))
}

/// A place's skill in a period: that of its mean, or in a file too old to have it, of its terciles.
fn period_skill(
    scene: &Scene,
    place: &PlaceFindings,
    period: Period,
    season: Option<Season>,
) -> Option<Skill> {
    let scores = &place.hindcast.verification;
    let terciles = || Some(&scores.period(scene.variable, period)?.scores);
    scores.period_mean(scene.variable, period).or_else(terciles)?.skill(season, Bootstrap::NONE)
}

fn period_map(scene: &Scene, period: Period, season: Option<Season>) -> Option<Figure> {
    let skill =
        |place: &_| Some(period_skill(scene, place, period, season)?.against_climatology.value);
    // The picked period's map keeps the name that scripts know.
    let id = match period == scene.period {
        true => "skill-map".to_owned(),
        false => format!("skill-map-days-{}-{}", period.0, period.1),
    };
    map(scene, id, "climatology", period, season, skill)
}

/// `day` is counted from 1.
fn day_map(scene: &Scene, day: usize, season: Option<Season>) -> Option<Figure> {
    let skill = |place: &PlaceFindings| {
        let tally = place.hindcast.verification.days(scene.variable).nth(day.checked_sub(1)?)?;
        Some(tally.scores.skill(season, Bootstrap::NONE)?.against_raw.value)
    };
    let period = Period(day as u16, day as u16);
    map(scene, format!("raw-skill-map-day-{day}"), "raw", period, season, skill)
}

fn map(
    scene: &Scene,
    id: String,
    benchmark: &str,
    days: Period,
    season: Option<Season>,
    skill: impl Fn(&PlaceFindings) -> Option<f64>,
) -> Option<Figure> {
    let words = scene.words;
    scene.places().find_map(&skill)?;
    let legend = say!(words, "weather-skill");
    let shading = Shading::classes(legend, Ramp::BrownTeal, SKILL_BREAKS).percent().decimals(0);
    let map = scene.map(shading, |place| skill(place).into())?;
    let mut title = say!(
        words,
        &format!("weather-skill-map-{benchmark}"),
        variable = scene.variable_name(scene.variable),
        days = labels::period(days, words),
    );
    if season.is_some() {
        title = format!("{title} · {}", labels::season(season, words));
    }
    let caption = say!(words, &format!("weather-skill-map-{benchmark}-caption"));
    Some(Figure::new(id, title, map).caption(caption))
}

/// Each place's skill in the picked period, where there are several.
pub fn table(scene: &Scene) -> Option<Block> {
    let words = scene.words;
    let row = |place: &PlaceFindings| {
        let skill = period_skill(scene, place, scene.period, None)?;
        let [climatology, raw] = [skill.against_climatology, skill.against_raw]
            .map(|estimate| labels::share_cell(estimate.value, words));
        let cells =
            [Cell::text(&place.name), labels::count_cell(skill.cases, words), climatology, raw];
        Some(Row::new(cells).pick_key(&place.name))
    };
    let title = say!(
        words,
        "weather-skill-by-place",
        variable = scene.variable_name(scene.variable),
        days = labels::period(scene.period, words),
    );
    let headings = labels::all(["place", "cases", "against-climatology", "against-raw"], words);
    let table = Table::new("skill-by-place", title, headings).rows(scene.places().filter_map(row));
    (table.rows.len() > 1).then(|| Block::Table { table, on_pick: Some(PLACE_PATH.to_owned()) })
}
