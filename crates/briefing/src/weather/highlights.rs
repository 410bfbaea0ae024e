//! The key figures of the summary: the periods that it leaves unsaid, and the highest day.

use document::Fact;
use methods::verification::Verdict;
use methods::weather::{Period, danger};
use words::say;

use super::labels;
use super::scene::Scene;

/// Beside the date of issue.
const MOST_FACTS: usize = 3;

pub fn all(scene: &Scene) -> Vec<Fact> {
    let words = scene.words;
    let mut periods = Vec::from_iter(scene.periods_in_order().first().copied());
    periods.retain(|&nearest| nearest != scene.period);
    let is_in_headline = scene.warned_day().is_none() && !scene.counts_places();
    if !is_in_headline {
        periods.push(scene.period);
    }
    let periods = periods.into_iter().filter_map(|period| period_fact(scene, period));
    let issued = Fact::new(say!(words, "weather-issued"), words.date(scene.basis.issued.civil()));
    periods.chain(peak_facts(scene)).take(MOST_FACTS).chain([issued]).collect()
}

fn period_fact(scene: &Scene, period: Period) -> Option<Fact> {
    let words = scene.words;
    let chances = scene.period_outlook(period)?.chances;
    let evidence = scene.period_evidence(period);
    let value = match labels::clear_lean(chances) {
        _ if evidence.has_no_skill() => say!(words, "thirds-too-early"),
        None => say!(words, "thirds-unclear"),
        Some(tercile) => {
            let chance = words.chance(labels::whole_percents(chances)[tercile as usize]);
            format!("{}, {chance}", labels::tercile(tercile, words))
        }
    };
    let mut label = labels::period(period, words);
    if scene.place.is_none() {
        label = say!(words, "weather-of-region", label = label);
    }
    if evidence.verdict() == Verdict::Perhaps {
        label = say!(words, "weather-marked-perhaps", label = label);
    }
    Some(Fact::new(label, value))
}

fn peak_facts(scene: &Scene) -> Vec<Fact> {
    let words = scene.words;
    let Some(peak) = scene.peak() else { return Vec::new() };
    let date = scene.date(peak.day);
    let mut label = match scene.raised_days.first() {
        Some(_) => say!(words, "weather-expected-on", date = date),
        None => {
            let days = scene.trusted_days().min(scene.outlook.members().day_count());
            say!(words, "weather-peak", date = date, days = days)
        }
    };
    if scene.place.is_none() {
        label = say!(words, "weather-of-region", label = label);
    }
    let amount = format!("{} {}", scene.amount(peak.quantile(0.5)), scene.unit(scene.variable));
    let amount = Fact::new(label, amount);
    let chance = peak.chance_beyond(danger::LEVEL).filter(|_| scene.raised_days.is_empty());
    let chance =
        chance.map(|chance| Fact::new(say!(words, "weather-unusual-chance"), words.chance(chance)));
    [amount].into_iter().chain(chance).collect()
}
