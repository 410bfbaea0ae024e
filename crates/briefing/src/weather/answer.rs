//! The answer in a sentence, and the key figures.

use document::Fact;
use methods::weather::{Category, Tercile};
use words::say;

use super::labels;
use super::scene::Scene;

/// Above this quantile of the climatology, a day is unusual enough to plan for.
pub const EXTREME_LEVEL: f64 = 0.9;

pub fn sentence(scene: &Scene) -> String {
    let words = scene.words;
    let place = match scene.place {
        Some(place) => say!(words, "weather-at-place", name = &place.name),
        None => say!(words, "weather-across-region"),
    };
    let sentence = terciles(scene, &place).or_else(|| peak(scene, &place));
    let sentence = sentence.unwrap_or_else(|| say!(words, "weather-answer-empty"));
    match scene.outlook.calibrated {
        Some(_) => sentence,
        None => say!(words, "weather-answer-uncalibrated", sentence = sentence),
    }
}

fn terciles(scene: &Scene, place: &str) -> Option<String> {
    let words = scene.words;
    let chances = scene.pick(scene.periods)?.chances;
    let chance = |tercile: Tercile| words.chance(labels::whole_percents(chances)[tercile as usize]);
    let variable = labels::variable_key(scene.variable);
    let weather =
        |tercile| say!(words, &format!("weather-{variable}-{}", labels::tercile_key(tercile)));
    let (days, dates) = (labels::period(scene.period, words), scene.dates(scene.period));
    if scene.place.is_none() && !scene.basis.region.is_chosen() {
        // A map that is half red and half blue has a mean that says little, so count its places.
        let [above, below] = [Category::Above, Category::Below].map(|category| {
            words.number(categories(scene).filter(|&other| other == category).count() as f64, 0)
        });
        return Some(say!(
            words,
            "weather-answer-places",
            days = days,
            dates = dates,
            weather = weather(Tercile::Above),
            above = above,
            below = below,
            count = words.number(categories(scene).count() as f64, 0),
        ));
    }
    Some(match chances.category().favoured() {
        Some(tercile) => say!(
            words,
            "weather-answer-favoured",
            days = days,
            dates = dates,
            chance = chance(tercile),
            weather = weather(tercile),
            place = place,
        ),
        None => say!(
            words,
            "weather-answer-equal",
            days = days,
            dates = dates,
            above = chance(Tercile::Above),
            below = chance(Tercile::Below),
            weather = weather(Tercile::Above),
            place = place,
        ),
    })
}

/// Without a climatology there is no normal, only amounts.
fn peak(scene: &Scene, place: &str) -> Option<String> {
    let (words, peak) = (scene.words, scene.peak()?);
    Some(say!(
        words,
        "weather-answer-peak",
        variable = scene.variable_name(scene.variable),
        place = place,
        date = words.date(peak.date.civil()),
        amount = labels::amount(peak.quantile(0.5), words),
        unit = labels::unbroken_unit(scene.variable),
    ))
}

pub fn highlights(scene: &Scene) -> Vec<Fact> {
    let words = scene.words;
    let issued = Fact::new(say!(words, "weather-issued"), words.date(scene.basis.issued.civil()));
    let peak = scene.peak().map(|peak| {
        let label = say!(words, "weather-peak", date = words.short_date(peak.date.civil()));
        Fact::new(
            label,
            format!(
                "{} {}",
                labels::amount(peak.quantile(0.5), words),
                labels::unbroken_unit(scene.variable)
            ),
        )
    });
    let extreme = scene.peak().and_then(|peak| peak.chance_beyond(EXTREME_LEVEL));
    let extreme =
        extreme.map(|chance| Fact::new(say!(words, "weather-peak-extreme"), words.chance(chance)));

    let region = scene.pick(scene.periods).filter(|_| scene.place.is_none()).map(|outlook| {
        let [.., above] = labels::whole_percents(outlook.chances);
        Fact::new(say!(words, "weather-region-above"), words.chance(above))
    });
    [region, peak, extreme, Some(issued)].into_iter().flatten().collect()
}

/// The label of each place that has one.
fn categories(scene: &Scene) -> impl Iterator<Item = Category> {
    scene.places().filter_map(|place| Some(scene.pick(&place.periods)?.chances.category()))
}
