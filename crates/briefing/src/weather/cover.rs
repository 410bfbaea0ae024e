//! The first screen: the headline, the picture that it speaks of, and what changes them.

use document::{Cover, Field, FigureBlock, OddsTable};
use methods::verification::Verdict;
use methods::weather::Variable;
use words::say;

use super::scene::{PLACE_PATH, Scene};
use super::subject::{Subject, Topic};
use super::{answer, danger, labels, meteogram, outlook};
use crate::thirds::{self, Lean};

pub fn cover(scene: &Scene, subject: &Subject) -> Cover {
    let words = scene.words;
    let mut cover = answer::sentences(scene, subject);
    let place = if scene.counts_places() { scene.all_places() } else { scene.name() };
    cover.subject = say!(
        words,
        "weather-subject",
        place = place,
        date = words.date(scene.basis.issued.civil())
    );
    cover.subject = crate::track_record::capitalised(&cover.subject);
    cover.odds = odds(scene);
    cover.verdict = answer::plain_verdict(scene, subject);

    let map = match subject.topic {
        Topic::Danger(_) => danger::map(scene),
        _ => outlook::map(scene),
    };
    let map = map.map(|map| FigureBlock::full(map).on_pick(PLACE_PATH));
    let days =
        (!scene.counts_places() || map.is_none()).then(|| meteogram::figure(scene)).flatten();
    let (periods, places) = (period_field(scene), scene.place_field());
    cover.controls.extend(periods.clone().filter(|_| map.is_some()));
    cover.controls.push(variable_field(scene));
    cover.controls.extend(scene.unit_field().filter(|_| scene.variable == Variable::Wind));
    cover.controls.extend(places.clone());
    cover.pictures = days.map(FigureBlock::full).into_iter().chain(map).collect();
    (cover.steps_across, cover.steps_down) = (periods, places);
    cover
}

fn variable_field(scene: &Scene) -> Field {
    let words = scene.words;
    let name = |variable| say!(words, &format!("weather-short-{}", labels::variable_key(variable)));
    let offered = Variable::ALL.map(|variable| (variable, name(variable)));
    Field::one("/view/variable", say!(words, "weather-variable"), &scene.variable, offered)
}

/// The day that is warned of, if there is one, and then each period.
fn period_field(scene: &Scene) -> Option<Field> {
    let words = scene.words;
    let worst = scene.raised_days.first().map(|raised| (None, scene.date(raised.day)));
    let periods = scene.periods_in_order().into_iter();
    let periods = periods.map(|period| (Some(period), labels::period(period, words)));
    let offered = Vec::from_iter(worst.into_iter().chain(periods));
    let present = scene.warned_day().is_none().then_some(scene.period);
    (offered.len() > 1)
        .then(|| Field::one("/view/period", say!(words, "weather-period"), &present, offered))
}

fn odds(scene: &Scene) -> Option<OddsTable> {
    const MOST_ROWS: usize = 4;
    let words = scene.words;
    let row = |period| {
        let (chances, evidence) =
            (scene.period_outlook(period)?.chances, scene.period_evidence(period));
        let lean = match labels::clear_lean(chances) {
            _ if evidence.has_no_skill() => Lean::TooEarly,
            None => Lean::Unclear,
            Some(third) => Lean::Towards(third as usize, evidence.verdict() == Verdict::Better),
        };
        Some(thirds::row(
            labels::period(period, words),
            labels::whole_percents(chances),
            lean,
            words,
        ))
    };
    let has_spread = scene.outlook.members().member_count() > 1;
    let rows =
        scene.periods_in_order().into_iter().filter(|_| has_spread).filter_map(row).take(MOST_ROWS);
    let heading = if scene.place.is_some() { "weather-odds-place" } else { "weather-odds-region" };
    thirds::table(say!(words, heading), rows.collect(), words)
}
