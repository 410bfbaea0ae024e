//! The headline, and its track record in a sentence.

use document::{TrackRecord, Verdict};
use methods::weather::danger::{RAISED_CHANCE, RaisedDay};
use methods::weather::{Category, Chances, PeriodOutlook, Tercile};
use words::say;

use super::focus::comparable_places;
use super::labels;
use super::scene::Scene;
use super::subject::{Subject, Topic};

pub fn sentence(scene: &Scene, Subject { topic, evidence, .. }: &Subject) -> String {
    let sentence = match *topic {
        Topic::Danger(raised) => danger(scene, raised),
        Topic::Terciles(outlook) if evidence.has_no_skill() => return too_early(scene, outlook),
        Topic::Terciles(_) if scene.counts_places() => favoured_places(scene),
        Topic::Terciles(outlook) => terciles(scene, outlook.chances),
        Topic::Peak => peak(scene),
    };
    match scene.outlook.calibrated {
        Some(_) => evidence.qualify(sentence, scene.words),
        None => say!(scene.words, "weather-answer-uncalibrated", sentence = sentence),
    }
}

/// "At Ridge", or "across the region".
fn place(scene: &Scene) -> String {
    match scene.place {
        Some(place) => say!(scene.words, "weather-at-place", name = &place.name),
        None => say!(scene.words, "weather-across-region"),
    }
}

/// "Drier air than normal", and so on. `class` is a third, or the worst tenth.
fn weather(scene: &Scene, class: &str) -> String {
    say!(scene.words, &format!("weather-{}-{class}", labels::variable_key(scene.variable)))
}

fn danger(scene: &Scene, worst: RaisedDay) -> String {
    let words = scene.words;
    let date = words.date((scene.outlook.first_date + worst.day).civil());
    let (weather, chance) = (weather(scene, "worst"), words.chance(worst.chance));
    let sentence = if scene.counts_places() {
        let places = comparable_places(scene.report);
        say!(
            words,
            "weather-answer-danger-places",
            date = date,
            day = worst.day + 1,
            weather = weather,
            least = words.percent(RAISED_CHANCE, 0),
            raised = words.number(worst.place_count as f64, 0),
            count = words.number(places.len() as f64, 0),
            chance = chance,
            name = &places[worst.worst_place].name,
        )
    } else {
        say!(
            words,
            "weather-answer-danger",
            date = date,
            day = worst.day + 1,
            weather = weather,
            chance = chance,
            place = place(scene),
        )
    };
    let mut others: Vec<usize> = scene.raised_days[1..].iter().map(|other| other.day).collect();
    if others.is_empty() {
        return sentence;
    }
    others.sort_unstable();
    // Days in a row are named by their ends.
    let spells = others.chunk_by(|a, b| a + 1 == *b).flat_map(|spell| match *spell {
        [first, _, .., last] => vec![scene.dates(labels::days_from_zero(first, last))],
        _ => spell.iter().map(|&day| scene.date(day)).collect(),
    });
    say!(words, "weather-answer-danger-also", sentence = sentence, dates = words.list(spells))
}

fn terciles(scene: &Scene, chances: Chances) -> String {
    let words = scene.words;
    let chance = |tercile: Tercile| words.chance(labels::whole_percents(chances)[tercile as usize]);
    let (days, dates) = (labels::period(scene.period, words), scene.dates(scene.period));
    match labels::clear_lean(chances) {
        Some(tercile) => say!(
            words,
            "weather-answer-favoured",
            days = days,
            dates = dates,
            chance = chance(tercile),
            weather = weather(scene, labels::tercile_key(tercile)),
            place = place(scene),
        ),
        None => say!(
            words,
            "weather-answer-equal",
            days = days,
            dates = dates,
            above = chance(Tercile::Above),
            below = chance(Tercile::Below),
            weather = weather(scene, "above"),
            place = place(scene),
        ),
    }
}

fn favoured_places(scene: &Scene) -> String {
    let words = scene.words;
    let categories =
        scene.places().filter_map(|place| Some(scene.outlook_at(place)?.chances.category()));
    let [above, below] = [Category::Above, Category::Below].map(|category| {
        words.number(categories.clone().filter(|&other| other == category).count() as f64, 0)
    });
    say!(
        words,
        "weather-answer-places",
        days = labels::period(scene.period, words),
        dates = scene.dates(scene.period),
        weather = weather(scene, "above"),
        above = above,
        below = below,
        count = words.number(categories.count() as f64, 0),
    )
}

fn too_early(scene: &Scene, PeriodOutlook { terciles, .. }: PeriodOutlook) -> String {
    let words = scene.words;
    let sentence = say!(
        words,
        "weather-answer-too-early",
        days = labels::period(scene.period, words),
        dates = scene.dates(scene.period),
        place = place(scene),
        variable = scene.variable_name(scene.variable),
        low = labels::amount(terciles.lower, words),
        high = labels::amount(terciles.upper, words),
        unit = labels::unbroken_unit(scene.variable),
    );
    // It knows of a period once most of its days are within the limit, or at least once it begins.
    let (limit, days) = (scene.verdicts.limit_days(), scene.period.days());
    let wait_days = days.start.midpoint(days.end).saturating_sub(limit).min(days.start);
    let prospect = match (limit, wait_days) {
        (0, _) => say!(words, "weather-answer-never-knows"),
        (_, 0) => say!(words, "weather-answer-knows-days", limit = limit),
        _ => {
            let date = words.short_date((scene.basis.issued + wait_days).civil());
            say!(words, "weather-answer-knows-from", date = date)
        }
    };
    format!("{sentence} {prospect}")
}

fn peak(scene: &Scene) -> String {
    let words = scene.words;
    let Some(peak) = scene.peak() else {
        return say!(words, "weather-answer-no-day", place = place(scene));
    };
    say!(
        words,
        "weather-answer-peak",
        variable = scene.variable_name(scene.variable),
        place = place(scene),
        date = words.date(peak.date.civil()),
        amount = labels::amount(peak.quantile(0.5), words),
        unit = labels::unbroken_unit(scene.variable),
        days = scene.trusted_days().min(scene.outlook.members().day_count()),
    )
}

/// The verdict on the headline's own days, and how far ahead there is skill.
pub fn track_record(scene: &Scene, subject: &Subject) -> Option<TrackRecord> {
    let words = scene.words;
    subject.evidence.record?;
    if scene.verification.is_empty() {
        let sentence = say!(words, "weather-record-none");
        return Some(TrackRecord { verdict: Verdict::Unclear, sentence });
    }
    let scope = say!(
        words,
        "weather-record-scope",
        days = labels::period(subject.days, words),
        place = scene.place.map_or_else(|| scene.all_places(), |place| place.name.clone()),
    );
    let limit = scene.verdicts.limit_days();
    let reach = (limit > 0).then(|| say!(words, "weather-record-limit", limit = limit));
    subject.evidence.summary(Some(&scope), reach, words)
}
