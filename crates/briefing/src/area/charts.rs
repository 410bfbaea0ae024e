//! The figures of one territory, or of all together.

use figures::{Axis, Chart, Colour, Figure, Layer};
use methods::area::hindcast::Case;
use methods::area::{Fit, Model, Predictive, bootstrap};
use methods::numerics::sample;
use study::area::{Bound, Estimate, Territory};
use words::say;

use super::scene::Scene;

const CURVE_STEPS: u32 = 120;

/// The curves reach from an area that is exceeded this often, among years with fire, to one that
/// is exceeded this seldom.
const PLOTTED_CHANCES: (f64, f64) = (0.995, 0.002);

const PLOTTED_RETURN_PERIODS_YEARS: (f64, f64) = (2.0, 200.0);

const NOTABLE_GROWTH_RATE: f64 = 0.005;

/// A territory, or all together.
pub struct Subject<'a> {
    pub scene: &'a Scene<'a>,
    pub territory: &'a Territory,
    pub label: String,
    /// Its forecasts of past years.
    pub cases: Vec<Case>,
    /// What its figures' ids start with.
    pub prefix: &'static str,
}

/// The recommended model, if its trend is worth a mention.
pub fn trending(model: &Model) -> Option<&Predictive> {
    match model {
        Model::Recommended(predictive) => Some(predictive),
        Model::Published(_) => None,
    }
    .filter(|predictive| predictive.growth_rate.abs() >= NOTABLE_GROWTH_RATE)
}

/// Values from `low` to `high` in even ratios.
fn ratios(low: f64, high: f64) -> impl Iterator<Item = f64> + Clone {
    let at = move |step| low * (high / low).powf(f64::from(step) / f64::from(CURVE_STEPS));
    (0..=CURVE_STEPS).map(at)
}

impl Subject<'_> {
    fn figure(&self, id: &str, chart: Chart) -> Figure {
        let scene = self.scene;
        let say = |part: &str| {
            let key = format!("area-{id}-{part}");
            say!(scene.words, &key, name = &self.label, year = scene.report.coming_year())
        };
        Figure::new(format!("{}{id}", self.prefix), say("title"), chart).caption(say("caption"))
    }

    pub fn history(&self) -> Figure {
        let scene = self.scene;
        let Scene { report, words, .. } = scene;
        let territory = self.territory;
        let recorded = territory.record.entries().iter().map(|&(year, area)| (year.into(), area));
        let mut layers =
            vec![Layer::bars(say!(words, "area-burned"), recorded).colour(Colour::Reference)];

        let cases = &self.cases;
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
        let chart =
            Chart::new(Axis::years(say!(words, "area-year")), scene.burned_axis(Axis::linear));
        self.figure("history", chart.layers(layers).scaled(1.0, scene.factor()))
    }

    /// The years with fire, ascending.
    fn positive_areas(&self) -> Vec<f64> {
        sample::sorted(self.territory.record.positive().map(|(_, area)| area))
    }

    /// The density of the area's logarithm, so that on a log axis equal ink is equal chance.
    pub fn density(&self, model: &Model, bound: &Bound) -> Figure {
        let scene = self.scene;
        let words = scene.words;
        let fire_chance = 1.0 - model.cdf(0.0);
        let high = model.at_risk((fire_chance * PLOTTED_CHANCES.1).min(bound.probability / 10.0));
        let smallest = sample::quantile(&self.positive_areas(), 0.0).min(high);
        let low = model.at_risk(fire_chance * PLOTTED_CHANCES.0).max(smallest / 10.0);
        let curve =
            Vec::from_iter(ratios(low, high).map(|area| (area, area * model.density(area))));

        let tail = say!(words, "area-tail", chance = scene.percent(bound.probability));
        let tail = Layer::area_between(tail, curve.clone(), bound.area.max(low), f64::INFINITY);
        let rule = Layer::x_rule(scene.amount(bound.area), bound.area).colour(Colour::Danger);
        let likelihood = Axis::linear(say!(words, "area-likelihood")).without_ticks();
        let chart = Chart::new(scene.burned_axis(Axis::log), likelihood)
            .layer(Layer::area("", curve))
            .layer(tail.colour(Colour::Danger))
            .layers((bound.area >= low).then_some(rule));
        self.figure("density", chart.scaled(scene.factor(), 1.0))
    }

    pub fn return_periods(&self, model: &Model) -> Figure {
        let scene = self.scene;
        let words = scene.words;
        let territory = self.territory;
        let (shortest, longest) = PLOTTED_RETURN_PERIODS_YEARS;
        let band = territory.uncertainty.as_ref().map(|uncertainty| {
            let label = say!(words, "area-band", coverage = scene.percent(bootstrap::COVERAGE));
            let ranges =
                uncertainty.band.iter().map(|it| (it.probability.recip(), it.low, it.high));
            Layer::band(label, ranges)
        });
        let curve = ratios(shortest, longest).map(|years| (years, model.at_risk(years.recip())));

        let recorded = self.ranked_years(say!(words, "area-recorded-years"), |area, _| area);
        let points = match trending(model) {
            Some(predictive) => {
                let label = say!(words, "area-levelled-years", year = scene.report.coming_year());
                let level = |area, years_ago| predictive.levelled(area, years_ago);
                vec![recorded.light(), self.ranked_years(label, level)]
            }
            None => vec![recorded],
        };

        let chart =
            Chart::new(Axis::log(say!(words, "area-return-period")), scene.burned_axis(Axis::log))
                .layers(band)
                .layer(Layer::line(say!(words, "area-indicator-at-risk"), curve))
                .layers(points);
        self.figure("return-periods", chart.scaled(1.0, scene.factor()))
    }

    /// The worse half of the years at return periods (n + 1) / rank, given how to level an area
    /// of so many years ago.
    fn ranked_years(&self, label: String, level: impl Fn(f64, f64) -> f64) -> Layer {
        let scene = self.scene;
        let record = &self.territory.record;
        let years_ago = |year: i32| f64::from(scene.report.coming_year() - year);
        let mut years = Vec::from_iter(
            record.positive().map(|(year, area)| (year, level(area, years_ago(year)))),
        );
        years.sort_by(|(_, first), (_, second)| second.total_cmp(first));
        let span = record.entries().len() as f64 + 1.0;
        years.truncate((span / PLOTTED_RETURN_PERIODS_YEARS.0) as usize);
        let points = (1..).zip(&years).map(|(rank, &(_, area))| (span / f64::from(rank), area));
        Layer::points(label, points)
            .names(years.iter().map(|(year, _)| year.to_string()))
            .colour(Colour::Observed)
    }

    pub fn fits(&self, estimate: &Estimate) -> Figure {
        let scene = self.scene;
        let words = scene.words;
        let areas = self.positive_areas();
        let (low, high) =
            (sample::quantile(&areas, 0.0) / 1.5, sample::quantile(&areas, 1.0) * 1.5);
        let rises =
            (1..).zip(&areas).map(|(rank, &area)| (area, f64::from(rank) / areas.len() as f64));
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
        self.figure("fits", chart.scaled(scene.factor(), 1.0))
    }
}
