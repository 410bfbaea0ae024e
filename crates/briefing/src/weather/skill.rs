//! The track record: skill by day, season and place.

use document::{Block, FigureBlock, Section, TrackRecord, Verdict};
use figures::{Axis, Cell, Chart, Colour, Figure, HeatMap, Layer, Ramp, Row, Shading, Table};
use methods::weather::Variable;
use methods::weather::verification::{Bootstrap, Estimate, Season, Skill};
use study::weather::PlaceFindings;
use words::say;

use super::labels;
use super::scene::{PLACE_PATH, Scene};

/// Without an interval, a skill score must be this far from zero to count.
const CLEAR_SKILL: f64 = 0.05;

/// A gain smaller than this may be certain, but is of no use to anyone.
const USEFUL_SKILL: f64 = 0.03;

fn verdict(Estimate { value, interval }: Estimate) -> Verdict {
    match interval.unwrap_or((value - CLEAR_SKILL, value + CLEAR_SKILL)) {
        (low, _) if low > 0.0 && value >= USEFUL_SKILL => Verdict::Better,
        (_, high) if high < 0.0 => Verdict::Worse,
        _ => Verdict::Unclear,
    }
}

/// Each day that was scored, counted from 1.
fn by_day(scene: &Scene, variable: Variable) -> Vec<(u32, Skill)> {
    let days = (1..).zip(scene.verification().0.days(variable));
    days.filter_map(|(day, tally)| Some((day, tally.scores.skill(None, scene.basis.bootstrap())?)))
        .collect()
}

/// How far ahead the outlook beat climatology, and what it did after that.
pub fn track_record(scene: &Scene) -> Option<TrackRecord> {
    let words = scene.words;
    let days = by_day(scene, scene.variable);
    let Some(&(first_day, first)) = days.first() else {
        let was_tried = scene.basis.has_hindcast && scene.report.is_complete;
        let sentence = say!(words, "weather-record-none");
        return was_tried.then_some(TrackRecord { verdict: Verdict::Unclear, sentence });
    };
    let verdicts = days.iter().map(|(day, skill)| (*day, verdict(skill.against_climatology)));
    let last_better =
        verdicts.clone().take_while(|&(_, verdict)| verdict == Verdict::Better).last();
    let first_worse = verdicts.clone().find(|&(_, verdict)| verdict == Verdict::Worse);
    let (verification, place) = scene.verification();
    let years = verification.over(scene.variable, None).scores.years().len();
    let place = place.map_or_else(|| scene.all_places(), str::to_owned);
    let tested = say!(words, "weather-record-tested", years = years, place = place);
    let gain = words.percent(first.against_climatology.value, 0);
    let (verdict, outcome) = match (last_better, first_worse) {
        (Some((last, _)), worse) => {
            let beat =
                say!(words, "weather-record-better", last = last, first = first_day, gain = gain);
            let later = match worse {
                Some((day, _)) => say!(words, "weather-record-later-worse", day = day),
                None if days.last().is_some_and(|&(day, _)| day > last) => {
                    say!(words, "weather-record-later-level")
                }
                None => String::new(),
            };
            (Verdict::Better, format!("{beat} {later}"))
        }
        (None, Some((day, _))) => (Verdict::Worse, say!(words, "weather-record-worse", day = day)),
        (None, None) => (
            Verdict::Unclear,
            say!(words, "weather-record-unclear", first = first_day, gain = gain),
        ),
    };
    Some(TrackRecord { verdict, sentence: format!("{tested} {}", outcome.trim_end()) })
}

pub fn section(scene: &Scene) -> Option<Section> {
    let days = Some(by_day(scene, scene.variable)).filter(|days| !days.is_empty())?;
    let mut blocks = vec![chart(scene, &days).into()];
    let seasons = by_season(scene);
    match map(scene) {
        Some(map) => blocks.extend(
            [FigureBlock::half(map).on_pick(PLACE_PATH), FigureBlock::half(seasons)]
                .map(Block::from),
        ),
        None => blocks.push(seasons.into()),
    }
    Some(Section::new("track-record", say!(scene.words, "weather-section-record"), blocks))
}

/// A title that names the variable and, where there are several places, whose scores these are.
pub fn title(scene: &Scene, key: &str) -> String {
    let title = say!(scene.words, key, variable = scene.variable_name(scene.variable));
    match scene.verification().1 {
        Some(name) if scene.places().len() > 1 => format!("{title} · {name}"),
        _ => title,
    }
}

/// The headings of [`cells`].
pub fn headings(scene: &Scene) -> [String; 3] {
    labels::all(["cases", "against-climatology", "against-raw"], scene.words)
}

pub fn cells(skill: Skill, scene: &Scene) -> [Cell; 3] {
    let [climatology, raw] = [skill.against_climatology, skill.against_raw]
        .map(|estimate| labels::skill_cell(estimate, scene.words));
    [labels::count_cell(skill.cases, scene.words), climatology, raw]
}

fn chart(scene: &Scene, days: &[(u32, Skill)]) -> Figure {
    let words = scene.words;
    let series = |key, colour, estimate: fn(&Skill) -> Estimate| {
        let estimates = days.iter().map(|(day, skill)| (f64::from(*day), estimate(skill)));
        let ranges = estimates
            .clone()
            .filter_map(|(day, estimate)| estimate.interval.map(|(low, high)| (day, low, high)));
        let points = estimates.map(|(day, estimate)| (day, estimate.value));
        [
            Layer::band("", ranges).colour(colour),
            Layer::line(say!(words, key), points).colour(colour),
        ]
    };
    let skill = Axis::percent(say!(words, "weather-skill")).with_zero().decimals(0);
    let chart = Chart::new(Axis::years(say!(words, "weather-days-ahead")), skill)
        .layers(series("weather-against-raw", Colour::Benchmark, |skill| skill.against_raw))
        .layers(series("weather-against-climatology", Colour::Forecast, |skill| {
            skill.against_climatology
        }))
        .layer(Layer::y_rule("", 0.0));
    let row = |&(day, skill): &(u32, Skill)| {
        Row::new([labels::count_cell(day, words)].into_iter().chain(cells(skill, scene)))
    };
    let table =
        Table::new("skill", "", [say!(words, "weather-day")].into_iter().chain(headings(scene)));
    Figure::new("skill", title(scene, "weather-skill-chart"), chart)
        .caption(say!(words, "weather-skill-caption"))
        .with_table(table.rows(days.iter().map(row)))
}

fn shading(scene: &Scene) -> Shading {
    Shading::diverging(say!(scene.words, "weather-against-climatology"), Ramp::BrownTeal, 0.0)
        .percent()
        .decimals(0)
}

fn by_season(scene: &Scene) -> Figure {
    let words = scene.words;
    let days = scene.verification().0.days(scene.variable);
    let columns = (1..=days.clone().count()).map(|day| day.to_string());
    let [rows_label, columns_label] = labels::all(["season", "days-ahead"], words);
    let mut map = HeatMap::new(rows_label, columns_label, columns, shading(scene));
    for (season, first_month) in Season::ALL.into_iter().zip([12, 3, 6, 9]) {
        let skill = days.clone().map(|day| day.scores.skill(Some(season), Bootstrap::NONE));
        let values: Vec<_> = skill.map(|skill| Some(skill?.against_climatology.value)).collect();
        if values.iter().any(Option::is_some) {
            map = map.row(
                format!(
                    "{}–{}",
                    words.short_month(first_month),
                    words.short_month(first_month + 2)
                ),
                values,
            );
        }
    }
    Figure::new("skill-by-season", title(scene, "weather-season-chart"), map)
        .caption(say!(words, "weather-season-caption"))
}

/// A place's daily skill over the days of the picked period.
fn of_place(scene: &Scene, place: &PlaceFindings) -> Option<Skill> {
    place
        .hindcast
        .verification
        .over(scene.variable, Some(scene.period))
        .scores
        .skill(None, Bootstrap::NONE)
}

fn period_title(scene: &Scene) -> String {
    let days = labels::period(scene.period, scene.words);
    say!(
        scene.words,
        "weather-skill-by-place",
        variable = scene.variable_name(scene.variable),
        days = days
    )
}

fn map(scene: &Scene) -> Option<Figure> {
    let map = scene.map(shading(scene), |place| {
        of_place(scene, place).map(|skill| skill.against_climatology.value).into()
    })?;
    Some(
        Figure::new("skill-map", period_title(scene), map)
            .caption(say!(scene.words, "weather-skill-map-caption")),
    )
}

/// The skill of each place, where there are several.
pub fn by_place(scene: &Scene) -> Option<Block> {
    let row = |place: &PlaceFindings| {
        let cells = cells(of_place(scene, place)?, scene);
        Some(Row::new([Cell::text(&place.name)].into_iter().chain(cells)).pick_key(&place.name))
    };
    let headings = [say!(scene.words, "weather-place")].into_iter().chain(headings(scene));
    let table = Table::new("skill-by-place", period_title(scene), headings)
        .rows(scene.places().filter_map(row));
    (table.rows.len() > 1).then(|| Block::Table { table, on_pick: Some(PLACE_PATH.to_owned()) })
}
