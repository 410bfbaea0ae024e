//! What the reader should know before trusting the outlook.

use methods::weather::{Recipe, Variable};
use study::weather::PlaceFindings;
use words::say;

use super::scene::Scene;
use crate::reading::first_few;

/// With fewer past forecasts, the recommended method's calibration is rough.
const FEW_PAIRS: usize = 60;
/// A climatology with fewer values rests on less than a year and a half.
const FEW_CLIMATE_VALUES: usize = 100;

pub fn all(scene: &Scene) -> Vec<String> {
    let (words, basis) = (scene.words, scene.basis);
    let about = |key: &str, applies: &dyn Fn(&PlaceFindings) -> bool| {
        let places = scene.places().filter(|place| applies(place));
        let names: Vec<&str> = places.map(|place| place.name.as_str()).collect();
        let places = match names.len() {
            0 => return None,
            count if count > 3 && count == scene.places().len() => scene.all_places(),
            _ => first_few(names, words),
        };
        Some(say!(words, key, places = places))
    };
    let is_raw =
        |place: &PlaceFindings| place.issued.is_some() && place.outlook.calibrated.is_none();
    let is_saved = |place: &PlaceFindings| place.training.saved_as.is_some();
    let out_of_reach =
        basis.periods_out_of_reach.iter().map(|period| format!("{}–{}", period.0, period.1));
    let climates = scene.days_of(Variable::Hdw).iter().filter_map(|day| day.climate.as_ref());
    let climate_values = climates.map(|climate| climate.values().len()).min();

    let warnings = [
        scene.report.shard.map(|shard| {
            say!(words, "weather-warn-shard", index = shard.index, count = shard.count)
        }),
        about("weather-warn-uncalibrated", &|place| is_raw(place) && !is_saved(place)),
        about("weather-warn-out-of-season", &|place| is_raw(place) && is_saved(place)),
        about("weather-warn-no-run", &|place| place.issued.is_none()),
        about("weather-warn-fewer-days", &has_fewer_days),
        about("weather-warn-no-terciles", &|place| {
            place.issued.is_some() && scene.outlook_at(place).is_none()
        }),
        about("weather-warn-own-year", &|place| place.training.uses_own_year && !is_raw(place)),
        about("weather-warn-widened", &|place| place.training.is_widened),
        about("weather-warn-few-pairs", &|place| {
            basis.recipe == Recipe::Recommended && (1..FEW_PAIRS).contains(&place.training.pairs)
        }),
        climate_values
            .filter(|&count| count < FEW_CLIMATE_VALUES)
            .map(|count| say!(words, "weather-warn-short-climate", count = count)),
        about("weather-warn-few-hours", &|place| {
            place.daytime.hours_utc().len() < 3 && !has_afternoon(place)
        }),
        about("weather-warn-no-position", &|place| {
            place.position.is_none() && basis.midday_utc.is_none() && !is_saved(place)
        }),
        (out_of_reach.len() > 0)
            .then(|| say!(words, "weather-warn-out-of-reach", periods = words.list(out_of_reach))),
        renamed(scene),
        basis.calibrated_on.filter(|&date| date > basis.issued).map(|date| {
            say!(words, "weather-warn-later-calibration", date = words.date(date.civil()))
        }),
        (basis.region.is_chosen() && scene.report.region.is_none())
            .then(|| say!(words, "weather-warn-small-region")),
    ];
    warnings.into_iter().flatten().collect()
}

/// Whether the run reaches further than its calibration does.
fn has_fewer_days(place: &PlaceFindings) -> bool {
    let (raw, members) = (&place.outlook.raw, place.outlook.members());
    (0..raw.day_count()).any(|day| {
        raw.day(Variable::Hdw, day).is_some() && members.day(Variable::Hdw, day).is_none()
    })
}

/// A place that took the calibration of another name.
fn renamed(scene: &Scene) -> Option<String> {
    scene.places().find_map(|place| {
        let saved = place.training.saved_as.as_ref().filter(|&saved| *saved != place.name)?;
        Some(say!(scene.words, "weather-warn-renamed", place = &place.name, saved = saved))
    })
}

/// Early afternoon is close enough to the day's peak that fire services observe at no other hour.
fn has_afternoon(place: &PlaceFindings) -> bool {
    let solar_hour =
        |hour: u8| Some((f64::from(hour) + place.position?.longitude / 15.0).rem_euclid(24.0));
    place.daytime.hours_utc().filter_map(solar_hour).any(|hour| (12.0..=16.0).contains(&hour))
}
