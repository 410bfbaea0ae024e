//! How the run was calibrated, and the files that carry the work to a later study.

use document::{Block, FigureBlock, Section};
use figures::{Figure, HeatMap, Ramp, Reading, Shading};
use methods::weather::{POWERS, Variable};
use study::weather::{PlaceFindings, Report};
use words::{Words, say};

use super::labels;
use super::scene::{PLACE_PATH, Scene};

/// The ids of the downloads.
pub const CALIBRATION: &str = "calibration";
pub const SHARD: &str = "shard";

/// The variables that have a power, in the order of `TrainingNotes::powers`.
const ELEMENTS: [Variable; 2] = [Variable::Wind, Variable::Vpd];

pub fn section(scene: &Scene) -> Option<Section> {
    let words = scene.words;
    let pairs = scene.place.map(|place| place.training.pairs);
    let pairs = pairs.or_else(|| scene.places().map(|place| place.training.pairs).max());
    let mut blocks = Vec::from_iter(pairs.filter(|&pairs| pairs > 0).map(|pairs| {
        let method = labels::recipe(scene.basis.recipe, words);
        Block::Text(say!(
            words,
            "weather-training",
            method = method,
            pairs = words.number(pairs as f64, 0)
        ))
    }));
    blocks.extend(scene.basis.calibrated_on.map(|date| {
        Block::Text(say!(words, "weather-calibration-used", date = words.date(date.civil())))
    }));
    if scene.places().any(PlaceFindings::has_earlier_method) {
        blocks.push(Block::Text(say!(words, "weather-calibration-earlier")));
    }
    if scene.report.has_new_calibration() {
        blocks.push(Block::Text(say!(words, "weather-calibration-help")));
        blocks.push(Block::Download {
            id: CALIBRATION.to_owned(),
            label: say!(words, "weather-calibration-save"),
        });
    }
    let maps = (0..ELEMENTS.len()).filter_map(|element| power_map(scene, element));
    blocks.extend(maps.map(|map| Block::from(FigureBlock::half(map).on_pick(PLACE_PATH))));
    blocks.extend(scene.place.and_then(|place| powers_by_day(scene, place)).map(Block::from));
    (!blocks.is_empty())
        .then(|| Section::new("calibration", say!(words, "weather-section-calibration"), blocks))
}

pub fn shard(report: &Report, words: &Words) -> Option<Section> {
    let shard = report.shard.filter(|_| report.is_complete)?;
    let download =
        Block::Download { id: SHARD.to_owned(), label: say!(words, "weather-shard-save") };
    let title = say!(words, "weather-stored-shard", index = shard.index, count = shard.count);
    Some(Section::new("shard", title, vec![download]))
}

fn shading(words: &Words) -> Shading {
    Shading::ordered(
        say!(words, "weather-power"),
        Ramp::Blues,
        POWERS.map(|power| words.number(power, 1)),
    )
}

fn power(place: &PlaceFindings, element: usize, day: usize, hour: usize) -> Reading {
    let chosen = place.training.powers[element].get(day * place.daytime.hours_utc().len() + hour);
    let index = chosen.and_then(|&chosen| POWERS.iter().position(|&power| Some(power) == chosen));
    index.map_or(Reading::Missing, Reading::Category)
}

/// The power at midday on the picked day.
fn power_map(scene: &Scene, element: usize) -> Option<Figure> {
    scene.places().find(|place| !place.training.powers[element].is_empty())?;
    let (words, day, variable) = (scene.words, scene.day()?.day, ELEMENTS[element]);
    let map = scene.map(shading(words), |place| {
        power(place, element, day, place.daytime.hours_utc().len() / 2)
    })?;
    let title =
        say!(words, "weather-power-map", variable = scene.variable_name(variable), day = day + 1);
    let id = format!("power-{}", labels::variable_key(variable));
    Some(Figure::new(id, title, map).caption(say!(words, "weather-power-caption")))
}

fn powers_by_day(scene: &Scene, place: &PlaceFindings) -> Option<Figure> {
    place.training.powers[0].first()?;
    let (words, days) = (scene.words, 0..place.outlook.raw.day_count());
    let columns = days.clone().map(|day| (day + 1).to_string());
    let mut map = HeatMap::new("", say!(words, "weather-days-ahead"), columns, shading(words));
    for (element, variable) in ELEMENTS.into_iter().enumerate() {
        for (hour, utc) in place.daytime.hours_utc().enumerate() {
            let name = format!("{}, {utc:02} UTC", scene.variable_name(variable));
            map = map.row(name, days.clone().map(|day| power(place, element, day, hour)));
        }
    }
    let title = say!(words, "weather-powers", place = &place.name);
    Some(Figure::new("powers", title, map).caption(say!(words, "weather-power-caption")))
}
