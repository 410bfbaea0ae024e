//! The key figures and the caveats.

use document::Fact;
use study::Method;
use study::area::{Bound, Geography, Territory};
use words::say;

use super::evidence::Evidences;
use super::indicator::Indicator;
use super::scene::Scene;
use crate::reading::first_few;

/// A bound this many times the worst recorded year rests on the fitted shape alone.
const FAR_BEYOND: f64 = 5.0;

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

pub fn warnings(scene: &Scene, evidences: &Evidences) -> Vec<String> {
    let Scene { report, words, .. } = scene;
    let mut warnings = Vec::new();
    if let Some(year) = report.left_out_year {
        warnings.push(say!(words, "area-warning-left-out", year = year));
    } else if report.ends_early {
        warnings.push(say!(words, "area-warning-partial", year = report.years.1));
    }
    warnings.extend(often_exceeded(scene));
    // Otherwise the answer says so itself.
    if evidences.leading_total().is_some() && evidences.territories.ranges_hold() == Some(false) {
        warnings.push(say!(words, "area-warning-territories-too-low"));
    }
    let unfit = report.territories.iter().filter(|territory| territory.estimate.is_err());
    let unfit = Vec::from_iter(unfit.map(|territory| scene.label(territory)));
    if !unfit.is_empty() && (report.has_outlook() || scene.total().is_some()) {
        let (count, names) = (unfit.len(), first_few(&unfit, words));
        warnings.push(say!(
            words,
            "area-warning-unfit",
            count = count,
            division = scene.division(),
            names = names
        ));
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

/// Names the total and the territories whose own years often exceeded their bound, the largest first.
fn often_exceeded(scene: &Scene) -> Option<String> {
    let words = scene.words;
    let describe = |territory: &Territory, name: String| {
        let check = scene.often_exceeded(territory)?;
        Some(say!(
            words,
            "area-exceeded-in",
            name = name,
            count = check.misses,
            years = check.cases
        ))
    };
    let total = scene.total().and_then(|(total, _)| describe(total, say!(words, "area-the-total")));
    let territories = scene.ranked(Indicator::AtRisk).into_iter();
    let territories = territories.filter_map(|(each, _)| describe(each, scene.label(each)));
    let names = Vec::from_iter(total.into_iter().chain(territories));
    if names.is_empty() {
        return None;
    }
    let (names, odds) = (first_few(&names, words), scene.odds(scene.probability()));
    Some(say!(words, "area-warning-often-exceeded", names = names, odds = odds))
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
