//! The picked territory, and all territories together.

use document::{Block, Field, FigureBlock, Section};
use methods::area::hindcast;
use study::area::Estimate;
use words::say;

use super::charts::{Subject, trending};
use super::scene::{Scene, TERRITORY_PATH, reason};

/// The picked territory.
pub fn subject<'a>(scene: &'a Scene<'a>) -> Subject<'a> {
    let territory = scene.territory();
    let cases =
        scene.report.hindcast.iter().flatten().filter(|case| case.territory == scene.picked);
    Subject {
        scene,
        territory,
        label: scene.label(territory),
        cases: cases.copied().collect(),
        prefix: "",
    }
}

/// The choice of a territory, where there are several.
pub fn picker(scene: &Scene) -> Option<Field> {
    let territories = &scene.report.territories;
    let names = territories.iter().map(|each| (&each.name, scene.label(each)));
    (territories.len() > 1)
        .then(|| Field::one(TERRITORY_PATH, scene.division_name(), &&scene.territory().name, names))
}

/// How the picked territory's record was fitted.
pub fn fits(scene: &Scene) -> Option<Section> {
    let figure = subject(scene).fits(scene.territory().estimate.as_ref().ok()?);
    let blocks = vec![Block::Controls(Vec::from_iter(picker(scene))), figure.into()];
    Some(Section::new("fits", say!(scene.words, "area-section-fits"), blocks))
}

pub fn section(scene: &Scene) -> Section {
    let Scene { report, words, .. } = scene;
    let (territory, subject) = (scene.territory(), subject(scene));
    let mut blocks = vec![Block::Controls(Vec::from_iter(picker(scene)))];
    // A lone territory's history is on the cover.
    let history = (report.territories.len() > 1).then(|| subject.history());
    let name = &subject.label;
    match &territory.estimate {
        Ok(estimate) => {
            let bound = &estimate.bounds[scene.chance];
            let (odds, area) = (scene.odds(bound.probability), scene.amount(bound.area));
            let year = report.coming_year();
            let answer =
                say!(words, "area-answer-one", odds = odds, year = year, name = name, area = area);
            blocks.push(Block::Text(elaborate(answer, &subject, estimate)));
            let figures =
                [subject.density(&estimate.model, bound), subject.return_periods(&estimate.model)];
            blocks.extend(history.map(Block::from));
            blocks.extend(figures.map(|figure| FigureBlock::half(figure).into()));
        }
        Err(unfit) => {
            let text =
                say!(words, "area-answer-unfit", name = name, reason = reason(*unfit, words));
            blocks.extend([Block::Text(text)].into_iter().chain(history.map(Block::from)));
        }
    }
    Section::new("territory", crate::track_record::capitalised(&subject.label), blocks)
}

pub fn total(scene: &Scene) -> Option<Section> {
    let Scene { report, words, .. } = scene;
    let (territory, estimate) = scene.total()?;
    let (label, cases) = (
        say!(words, "area-all-territories", division = scene.division()),
        report.total_hindcast.clone(),
    );
    let subject = Subject { scene, territory, label, cases, prefix: "total-" };
    let bound = &estimate.bounds[scene.chance];

    let opening = say!(words, "area-total-bound", area = scene.amount(bound.area));
    let mut text = elaborate(opening, &subject, estimate);
    if let Some(score) = hindcast::scores(&subject.cases).map(|scores| report.own(scores)) {
        let record = say!(words, "area-total-record", count = score.exceeded, cases = score.cases);
        text = format!("{text} {record}");
    }
    let blocks = vec![
        Block::Text(text),
        FigureBlock::half(subject.history()).into(),
        FigureBlock::half(subject.density(&estimate.model, bound)).into(),
        Block::Note(say!(words, "area-total-note")),
    ];
    Some(Section::new("total", subject.label, blocks))
}

/// Follows a sentence that gives the bound with what else is known of it.
fn elaborate(opening: String, subject: &Subject, estimate: &Estimate) -> String {
    let Subject { scene, territory, .. } = subject;
    let words = scene.words;
    let bound = &estimate.bounds[scene.chance];
    let mut sentences = vec![opening];
    if let Some(interval) = territory.interval(scene.chance) {
        let (low, high) = (scene.amount(interval.low), scene.amount(interval.high));
        sentences.push(say!(words, "area-interval", low = low, high = high));
    }
    sentences.push(say!(words, "area-beyond", area = scene.amount(bound.mean_beyond)));
    if let Some(forest) = territory.forest_area {
        sentences.push(say!(words, "area-of-forest", share = scene.percent(bound.area / forest)));
    }
    if let Some(check) = scene.often_exceeded(territory) {
        sentences.push(say!(
            words,
            "area-often-exceeded",
            count = check.misses,
            years = check.cases
        ));
    }
    if let Some(rate) = trending(&estimate.model).map(|predictive| predictive.growth_rate) {
        let key = if rate < 0.0 { "area-trend-down" } else { "area-trend-up" };
        sentences.push(say!(words, key, rate = words.percent(rate.exp_m1().abs(), 1)));
    }
    sentences.join(" ")
}
