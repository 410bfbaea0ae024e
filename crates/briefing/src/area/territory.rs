//! The picked territory: its history, its coming year and its fits.

use document::{Block, Field, FigureBlock, Section};
use figures::{Axis, Chart, Colour, Figure, Layer};
use methods::area::hindcast::Case;
use methods::area::{Fit, Model, bootstrap};
use methods::numerics::sample;
use study::area::{Bound, Estimate};
use words::say;

use super::scene::{Scene, TERRITORY_PATH, reason};

const CURVE_STEPS: u32 = 120;

/// The curves reach from an area that is exceeded this often, among years with fire, to one that
/// is exceeded this seldom.
const PLOTTED_CHANCES: (f64, f64) = (0.995, 0.002);

const PLOTTED_RETURN_PERIODS_YEARS: (f64, f64) = (2.0, 200.0);

const NOTABLE_GROWTH_RATE: f64 = 0.005;

pub fn section(scene: &Scene) -> Section {
    let Scene { report, words, .. } = scene;
    let territory = scene.territory();
    let mut blocks = Vec::new();
    if report.territories.len() > 1 {
        let names = report.territories.iter().map(|each| (&each.name, scene.label(each)));
        let label = say!(words, "area-territory");
        let picker = Field::one(TERRITORY_PATH, label, &&territory.name, names);
        blocks.push(Block::Controls(vec![picker]));
    }
    match &territory.estimate {
        Ok(estimate) => {
            let bound = &estimate.bounds[scene.chance];
            blocks.push(Block::Text(outlook(scene, estimate, bound)));
            let figures = [
                history(scene),
                density(scene, &estimate.model, bound),
                return_periods(scene, &estimate.model),
                fits(scene, estimate),
            ];
            blocks.extend(figures.map(|figure| FigureBlock::half(figure).into()));
        }
        Err(unfit) => {
            let (name, reason) = (scene.label(territory), reason(*unfit, words));
            blocks.push(Block::Text(say!(
                words,
                "area-answer-unfit",
                name = name,
                reason = reason
            )));
            blocks.push(history(scene).into());
        }
    }
    Section::new("territory", scene.label(territory), blocks)
}

fn outlook(scene: &Scene, estimate: &Estimate, bound: &Bound) -> String {
    let Scene { report, words, .. } = scene;
    let territory = scene.territory();
    let mut sentences = vec![say!(
        words,
        "area-answer-one",
        odds = scene.odds(bound.probability),
        year = report.coming_year(),
        name = scene.label(territory),
        area = scene.amount(bound.area),
    )];
    if let Some(interval) = territory.interval(scene.chance) {
        let (low, high) = (words.rounded(interval.low), scene.amount(interval.high));
        sentences.push(say!(words, "area-interval", low = low, high = high));
    }
    sentences.push(say!(words, "area-beyond", area = scene.amount(bound.mean_beyond)));
    if let Some(forest) = territory.forest_area {
        sentences.push(say!(words, "area-of-forest", share = scene.percent(bound.area / forest)));
    }
    if let Some(rate) = growth_rate(&estimate.model) {
        let key = if rate < 0.0 { "area-trend-down" } else { "area-trend-up" };
        sentences.push(say!(words, key, rate = words.percent(rate.exp_m1().abs(), 1)));
    }
    sentences.join(" ")
}

/// The model's trend, if it is worth a mention.
fn growth_rate(model: &Model) -> Option<f64> {
    match model {
        Model::Recommended(predictive) => Some(predictive.growth_rate),
        Model::Published(_) => None,
    }
    .filter(|rate| rate.abs() >= NOTABLE_GROWTH_RATE)
}

fn figure(scene: &Scene, id: &str, chart: Chart) -> Figure {
    let say = |part: &str| {
        let name = scene.label(scene.territory());
        let key = format!("area-{id}-{part}");
        say!(scene.words, &key, name = name, year = scene.report.coming_year())
    };
    Figure::new(id, say("title"), chart).caption(say("caption"))
}

fn history(scene: &Scene) -> Figure {
    let Scene { report, words, .. } = scene;
    let territory = scene.territory();
    let recorded = territory.record.entries().iter().map(|&(year, area)| (year.into(), area));
    let mut layers =
        vec![Layer::bars(say!(words, "area-burned"), recorded).colour(Colour::Reference)];

    let cases = report.hindcast.iter().flatten().filter(|case| case.territory == scene.picked);
    let cases: Vec<&Case> = cases.collect();
    if !cases.is_empty() {
        let label = say!(words, "area-earlier-bounds", chance = scene.tested_chance());
        let bounds = cases.iter().map(|case| (case.year.into(), report.own(case.bounds)));
        layers.push(Layer::line(label, bounds));
    }
    let broken = cases.iter().filter(|case| case.observed > report.own(case.bounds));
    let broken = Vec::from_iter(broken.map(|case| (case.year.into(), case.observed)));
    if !broken.is_empty() {
        layers.push(Layer::points(say!(words, "area-exceeded"), broken).colour(Colour::Danger));
    }
    layers.extend(scene.bound(territory).map(|bound| {
        let (chance, year) = (scene.percent(bound.probability), report.coming_year());
        let label = say!(words, "area-coming-bound", chance = chance, year = year);
        Layer::y_rule(label, bound.area).colour(Colour::Danger)
    }));
    let chart = Chart::new(Axis::years(say!(words, "area-year")), scene.burned_axis(Axis::linear));
    figure(scene, "history", chart.layers(layers))
}

/// Values from `low` to `high` in even ratios.
fn ratios(low: f64, high: f64) -> impl Iterator<Item = f64> + Clone {
    let at = move |step| low * (high / low).powf(f64::from(step) / f64::from(CURVE_STEPS));
    (0..=CURVE_STEPS).map(at)
}

/// The picked territory's years with fire, ascending.
fn positive_areas(scene: &Scene) -> Vec<f64> {
    sample::sorted(scene.territory().record.positive().map(|(_, area)| area))
}

/// The density of the area's logarithm, so that on a log axis equal ink is equal chance.
fn density(scene: &Scene, model: &Model, bound: &Bound) -> Figure {
    let words = scene.words;
    let fire_chance = 1.0 - model.cdf(0.0);
    let high = model.at_risk((fire_chance * PLOTTED_CHANCES.1).min(bound.probability / 10.0));
    let smallest = sample::quantile(&positive_areas(scene), 0.0).min(high);
    let low = model.at_risk(fire_chance * PLOTTED_CHANCES.0).max(smallest / 10.0);
    let curve = Vec::from_iter(ratios(low, high).map(|area| (area, area * model.density(area))));

    let tail = say!(words, "area-tail", chance = scene.percent(bound.probability));
    let tail = Layer::area_between(tail, curve.clone(), bound.area.max(low), f64::INFINITY);
    let rule = Layer::x_rule(scene.amount(bound.area), bound.area).colour(Colour::Danger);
    let likelihood = Axis::linear(say!(words, "area-likelihood")).without_ticks();
    let chart = Chart::new(scene.burned_axis(Axis::log), likelihood)
        .layer(Layer::area("", curve))
        .layer(tail.colour(Colour::Danger))
        .layers((bound.area >= low).then_some(rule));
    figure(scene, "density", chart)
}

fn return_periods(scene: &Scene, model: &Model) -> Figure {
    let words = scene.words;
    let territory = scene.territory();
    let (shortest, longest) = PLOTTED_RETURN_PERIODS_YEARS;
    let band = territory.uncertainty.as_ref().map(|uncertainty| {
        let label = say!(words, "area-band", coverage = scene.percent(bootstrap::COVERAGE));
        let ranges = uncertainty.band.iter().map(|it| (it.probability.recip(), it.low, it.high));
        Layer::band(label, ranges)
    });
    let curve = ratios(shortest, longest).map(|years| (years, model.at_risk(years.recip())));

    let recorded = ranked_years(scene, say!(words, "area-recorded-years"), 0.0);
    let points = match growth_rate(model) {
        Some(rate) => {
            let label = say!(words, "area-levelled-years", year = scene.report.coming_year());
            vec![recorded.light(), ranked_years(scene, label, rate)]
        }
        None => vec![recorded],
    };

    let chart =
        Chart::new(Axis::log(say!(words, "area-return-period")), scene.burned_axis(Axis::log))
            .layers(band)
            .layer(Layer::line(say!(words, "area-indicator-at-risk"), curve))
            .layers(points);
    figure(scene, "return-periods", chart)
}

/// The worse half of the years at return periods (n + 1) / rank, after growing to the coming year.
fn ranked_years(scene: &Scene, label: String, growth_rate: f64) -> Layer {
    let record = &scene.territory().record;
    let growth = |year: i32| (growth_rate * f64::from(scene.report.coming_year() - year)).exp();
    let mut years =
        Vec::from_iter(record.positive().map(|(year, area)| (year, area * growth(year))));
    years.sort_by(|(_, first), (_, second)| second.total_cmp(first));
    let span = record.entries().len() as f64 + 1.0;
    years.truncate((span / PLOTTED_RETURN_PERIODS_YEARS.0) as usize);
    let points = (1..).zip(&years).map(|(rank, &(_, area))| (span / f64::from(rank), area));
    Layer::points(label, points)
        .names(years.iter().map(|(year, _)| year.to_string()))
        .colour(Colour::Observed)
}

fn fits(scene: &Scene, estimate: &Estimate) -> Figure {
    let words = scene.words;
    let areas = positive_areas(scene);
    let (low, high) = (sample::quantile(&areas, 0.0) / 1.5, sample::quantile(&areas, 1.0) * 1.5);
    let rises = (1..).zip(&areas).map(|(rank, &area)| (area, f64::from(rank) / areas.len() as f64));
    let steps = [(low, 0.0)].into_iter().chain(rises).chain([(high, 1.0)]);

    let best = estimate.fits.best();
    let curve = |(position, fit): (usize, &Fit)| {
        let points = ratios(low, high).map(|area| (area, fit.distribution.cdf(area)));
        let family = scene.family(fit.distribution.family);
        let line = match *fit == best {
            true => Layer::line(say!(words, "area-closest", family = family), points),
            false => Layer::line(family, points).dashed(),
        };
        line.colour(Colour::Series(position))
    };
    let share = Axis::percent(say!(words, "area-share-of-years")).range(0.0, 1.0);
    let chart = Chart::new(scene.burned_axis(Axis::log), share)
        .layer(Layer::steps(say!(words, "area-recorded-years"), steps))
        .layers(estimate.fits.all().iter().enumerate().map(curve));
    figure(scene, "fits", chart)
}
