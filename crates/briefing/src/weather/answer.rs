//! The headline, and its track record in a sentence.

use document::{Cover, PlainVerdict, TrackRecord, Verdict};
use methods::weather::danger::{RAISED_CHANCE, RaisedDay};
use methods::weather::{Category, Chances, PeriodOutlook, Tercile};
use words::say;

use super::focus::comparable_places;

use super::scene::Scene;
use super::subject::{Subject, Topic};
use super::{labels, whereabouts};

/// A claim, and the sentences that follow it in smaller type.
type Sentences = (String, Vec<String>);

/// A cover that has its headline and the detail under it.
pub fn sentences(scene: &Scene, Subject { topic, evidence, .. }: &Subject) -> Cover {
    let is_too_early = matches!(topic, Topic::Terciles(_)) && evidence.has_no_skill();
    let (claim, mut details) = match *topic {
        Topic::Danger(raised) => danger(scene, raised),
        Topic::Terciles(outlook) if is_too_early => too_early(scene, outlook),
        Topic::Terciles(_) if scene.counts_places() => (favoured_places(scene), Vec::new()),
        Topic::Terciles(outlook) => terciles(scene, outlook.chances),
        Topic::Peak => (peak(scene), vec![say!(scene.words, "weather-answer-add-observations")]),
    };
    details.extend(other_raised_days(scene));
    let headline = match scene.outlook.calibrated {
        _ if is_too_early => claim,
        Some(_) => evidence.qualify(claim, scene.words),
        None => say!(scene.words, "weather-answer-uncalibrated", sentence = claim),
    };
    Cover::new(headline, details)
}

/// "At Ridge", "here", or "across the region".
fn place(scene: &Scene) -> String {
    match scene.place {
        Some(_) if scene.is_nameless => say!(scene.words, "weather-here"),
        Some(place) => say!(scene.words, "weather-at-place", name = &place.name),
        None => say!(scene.words, "weather-across-region"),
    }
}

/// "Drier air than normal", and so on. `class` is a third, or the worst tenth.
fn weather(scene: &Scene, class: &str) -> String {
    say!(scene.words, &format!("weather-{}-{class}", labels::variable_key(scene.variable)))
}

fn danger(scene: &Scene, worst: RaisedDay) -> Sentences {
    let (words, civil) = (scene.words, (scene.outlook.first_date + worst.day).civil());
    let date = format!("{} {}", words.weekday(civil), words.date(civil));
    let (weather, chance) = (weather(scene, "worst"), words.chance(worst.chance));
    let meaning = say!(words, "weather-answer-unusual-means");
    if !scene.counts_places() {
        let key = "weather-answer-danger";
        let claim =
            say!(words, key, date = date, weather = weather, chance = chance, place = place(scene));
        return (claim, vec![meaning]);
    }
    let places = comparable_places(scene.report);
    let mut raised = places.clone();
    raised.retain(|place| place.daily_chances.on(scene.variable, worst.day) >= Some(RAISED_CHANCE));
    let claim = say!(
        words,
        "weather-answer-danger-places",
        date = date,
        weather = weather,
        least = words.percent(RAISED_CHANCE, 0),
        raised = words.number(worst.place_count as f64, 0),
        count = words.number(places.len() as f64, 0),
        whereabouts = whereabouts::clause(&raised, &places, words),
    );
    let name = &places[worst.worst_place].name;
    (claim, vec![say!(words, "weather-answer-reaches", chance = chance, name = name), meaning])
}

/// The days of raised danger that the headline does not name.
fn other_raised_days(scene: &Scene) -> Option<String> {
    let is_one_named = scene.warned_day().is_some();
    let others = scene.raised_days.iter().skip(usize::from(is_one_named));
    let mut others: Vec<usize> = others.map(|other| other.day).collect();
    others.first()?;
    others.sort_unstable();
    // Days in a row are named by their ends.
    let spells = others.chunk_by(|a, b| a + 1 == *b).flat_map(|spell| match *spell {
        [first, _, .., last] => vec![scene.dates(labels::days_from_zero(first, last))],
        _ => spell.iter().map(|&day| scene.date(day)).collect(),
    });
    let key =
        if is_one_named { "weather-answer-danger-also" } else { "weather-answer-danger-days" };
    Some(say!(scene.words, key, dates = scene.words.list(spells)))
}

fn terciles(scene: &Scene, chances: Chances) -> Sentences {
    let words = scene.words;
    let chance = |tercile: Tercile| words.chance(labels::whole_percents(chances)[tercile as usize]);
    let (days, dates) = (labels::period(scene.period, words), scene.dates(scene.period));
    let Some(tercile) = labels::clear_lean(chances) else {
        let [above, below] = [Tercile::Above, Tercile::Below].map(chance);
        let weather = weather(scene, "above");
        return (
            say!(words, "weather-answer-equal", days = days, dates = dates, place = place(scene)),
            vec![say!(
                words,
                "weather-answer-both-ways",
                weather = weather,
                above = above,
                below = below
            )],
        );
    };
    let claim = say!(
        words,
        "weather-answer-favoured",
        days = days,
        dates = dates,
        chance = chance(tercile),
        weather = weather(scene, labels::tercile_key(tercile)),
        place = place(scene),
    );
    (claim, Vec::new())
}

fn favoured_places(scene: &Scene) -> String {
    let words = scene.words;
    let places = Vec::from_iter(scene.places().filter(|place| scene.outlook_at(place).is_some()));
    let [above, below] = [Category::Above, Category::Below].map(|category| {
        let is_favoured =
            |place: &_| scene.outlook_at(place).map(|at| at.chances.category()) == Some(category);
        Vec::from_iter(places.iter().copied().filter(|place| is_favoured(place)))
    });
    // The sentence opens with whichever is the more widespread.
    let (class, more, fewer) = match above.len() >= below.len() {
        true => ("above", above, below),
        false => ("below", below, above),
    };
    say!(
        words,
        "weather-answer-places",
        days = labels::period(scene.period, words),
        dates = scene.dates(scene.period),
        weather = weather(scene, class),
        more = words.number(more.len() as f64, 0),
        whereabouts = whereabouts::clause(&more, &places, words),
        fewer = words.number(fewer.len() as f64, 0),
        count = words.number(places.len() as f64, 0),
    )
}

fn too_early(scene: &Scene, PeriodOutlook { terciles, .. }: PeriodOutlook) -> Sentences {
    let words = scene.words;
    let (days, dates) = (labels::period(scene.period, words), scene.dates(scene.period));
    let claim =
        say!(words, "weather-answer-too-early", days = days, dates = dates, place = place(scene));
    let usual = say!(
        words,
        "weather-answer-normally",
        variable = scene.plain_name(scene.variable),
        low = scene.amount(terciles.lower),
        high = scene.plain_amount(terciles.upper),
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
    (claim, vec![usual, prospect])
}

fn peak(scene: &Scene) -> String {
    let words = scene.words;
    let Some(peak) = scene.peak() else {
        return say!(words, "weather-answer-no-day", place = place(scene));
    };
    say!(
        words,
        "weather-answer-peak",
        variable = scene.plain_name(scene.variable),
        place = place(scene),
        date = words.date(peak.date.civil()),
        amount = scene.plain_amount(peak.quantile(0.5)),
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
        place = if scene.place.is_some() { scene.name() } else { scene.all_places() },
    );
    let limit = scene.verdicts.limit_days();
    let reach = (limit > 0).then(|| say!(words, "weather-record-limit", limit = limit));
    subject.evidence.summary(Some(&scope), reach, words)
}

/// The same for the cover. A sound outlook is labelled by how far ahead it is of use.
pub fn plain_verdict(scene: &Scene, subject: &Subject) -> Option<PlainVerdict> {
    let (words, limit) = (scene.words, scene.verdicts.limit_days());
    let mut plain = subject.evidence.plain(words)?;
    if scene.verification.is_empty() {
        plain.sentence = say!(words, "weather-record-none");
    } else if plain.verdict == Verdict::Better && limit >= usize::from(subject.days.0) {
        plain.label = say!(words, "weather-useful-to", limit = limit);
    }
    Some(plain)
}
