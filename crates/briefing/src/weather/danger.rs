//! The map of each place's chance of passing its own 90th percentile.

use figures::{Figure, Ramp, Shading};
use methods::weather::danger::RAISED_CHANCE;
use words::say;

use super::scene::Scene;

/// The classes of the map: up to the usual chance, somewhat raised, and three steps of markedly so.
const MAP_BREAKS: [f64; 5] = [0.1, 0.2, RAISED_CHANCE, 0.5, 0.7];

/// On the day of most danger, if any is raised.
pub fn map(scene: &Scene) -> Option<Figure> {
    let (words, day) = (scene.words, scene.raised_days.first()?.day);
    let shading = Shading::classes(say!(words, "weather-strip"), Ramp::Heat, MAP_BREAKS);
    let map = scene.map(shading.percent().decimals(0), |place| {
        place.daily_chances.on(scene.variable, day).into()
    })?;
    let date = words.weekday_and_date((scene.outlook.first_date + day).civil());
    let title = say!(words, "weather-danger-map", variable = scene.short_name(), date = date);
    let figure = Figure::new("danger-map", scene.marked(title), map);
    Some(figure.caption(say!(words, "weather-danger-map-caption")))
}
