//! The answer, the key figures and the caveats.

use document::Fact;
use methods::area::MIN_POSITIVE_YEARS;
use study::Method;
use study::area::{Bound, Geography};
use words::say;

use super::indicator::Indicator;
use super::scene::{Scene, reason};
use crate::reading::first_few;

/// A bound this many times the worst recorded year rests on the fitted shape alone.
const FAR_BEYOND: f64 = 5.0;

pub fn answer(scene: &Scene) -> String {
    let Scene { report, words, .. } = scene;
    let Some((worst, area)) = scene.worst() else {
        return String::new();
    };
    let (name, area) = (scene.label(worst), scene.amount(area));
    let (odds, year) = (scene.odds(scene.probability()), report.coming_year());
    let count = report.territories.len();
    let total = scene.total().map(|(_, total)| {
        let (area, count) = (total.bounds[scene.chance].area, words.number(count as f64, 0));
        say!(
            words,
            "area-answer",
            odds = &odds,
            year = year,
            area = scene.amount(area),
            count = count
        )
    });
    match (total, &worst.estimate) {
        (Some(total), Ok(_)) => {
            format!("{total} {}", say!(words, "area-answer-worst", name = name, area = area))
        }
        (Some(total), Err(_)) => total,
        (None, Ok(_)) => {
            say!(words, "area-answer-one", odds = odds, year = year, name = name, area = area)
        }
        (None, Err(unfit)) if count == 1 => {
            say!(words, "area-answer-unfit", name = name, reason = reason(*unfit, words))
        }
        (None, Err(_)) => {
            say!(words, "area-answer-none", needed = MIN_POSITIVE_YEARS, name = name, area = area)
        }
    }
}

/// The key figures of whatever the answer opens with.
pub fn highlights(scene: &Scene) -> Vec<Fact> {
    let Scene { report, words, .. } = scene;
    let worst = scene.worst().and_then(|(worst, _)| Some((worst, worst.estimate.as_ref().ok()?)));
    let Some((_, estimate)) = scene.total().or(worst) else {
        return Vec::new();
    };
    let Bound { probability, area: bound, mean_beyond: beyond, .. } = estimate.bounds[scene.chance];
    let median = estimate.model.at_risk(0.5);
    let at_risk = say!(words, "area-highlight-bound", odds = scene.odds(probability));
    let mut facts = vec![
        Fact::new(say!(words, "area-highlight-typical"), scene.amount(median)),
        Fact::new(at_risk, scene.amount(bound)),
        Fact::new(say!(words, "area-highlight-beyond"), scene.amount(beyond)),
    ];
    if report.territories.len() > 1
        && let Some((worst, _)) = worst
    {
        facts.push(Fact::new(say!(words, "area-highlight-worst"), scene.label(worst)));
    }
    facts
}

pub fn warnings(scene: &Scene) -> Vec<String> {
    let Scene { report, words, .. } = scene;
    let mut warnings = Vec::new();
    if report.ends_early {
        warnings.push(say!(words, "area-warning-partial", year = report.years.1));
    }
    let unfit = report.territories.iter().filter(|territory| territory.estimate.is_err());
    let unfit = Vec::from_iter(unfit.map(|territory| scene.label(territory)));
    if !unfit.is_empty() && (report.has_outlook() || scene.total().is_some()) {
        let (count, names) = (unfit.len(), first_few(&unfit, words));
        warnings.push(say!(words, "area-warning-unfit", count = count, names = names));
    }
    let implausible = report.fitted().filter(|(territory, _)| {
        let largest = Indicator::Largest.of(territory, scene).unwrap_or_default();
        Indicator::AtRisk.of(territory, scene) > Some(FAR_BEYOND * largest)
    });
    let implausible = Vec::from_iter(implausible.map(|(territory, _)| scene.label(territory)));
    if !implausible.is_empty() {
        let names = first_few(&implausible, words);
        warnings.push(say!(words, "area-warning-far-beyond", names = names, times = FAR_BEYOND));
    }
    warnings
}

pub fn credits(scene: &Scene) -> Vec<String> {
    let Scene { report, words, .. } = scene;
    let method = match report.method {
        Method::Published => say!(words, "area-credit-published"),
        Method::Recommended => say!(words, "area-credit-recommended"),
    };
    let map = matches!(report.geography, Geography::Sheet(_));
    let map = map.then(|| say!(words, "area-credit-maps"));
    let source = report.source.iter().map(|note| say!(words, "area-credit-data", source = note));
    [method].into_iter().chain(source).chain(map).collect()
}
