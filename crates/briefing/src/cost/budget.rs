//! The forecast against a budget: its figures, and its table.

use document::{Block, Control, Field, FigureBlock, Section};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table};
use methods::cost::{Distribution, Fit, UsualCosts};
use study::cost::Forecast;
use words::{Words, say};

use super::money::{self, Money};
use super::{View, headings};
use crate::track_record::Evidence;

const BUDGET_PATH: &str = "/view/budget";
const CURVE_POINTS: u32 = 120;
const USUAL_CONFIDENCE_PERCENT: f64 = 90.0;

/// The budget that the reader has set, in the cost table's unit and the base year's money.
pub(super) fn chosen(forecast: &Forecast, view: &View) -> Option<f64> {
    let dragged = view.budget.map(|shown| tidy(shown) / money::shown_unit(forecast).1);
    Some(dragged.or(forecast.budget)? / forecast.nominal_factor.unwrap_or(1.0))
}

/// Keeps a typed number, and rounds a dragged one, which has more digits than anyone types.
fn tidy(value: f64) -> f64 {
    let round = |digits: usize| format!("{value:.*e}", digits - 1).parse().unwrap_or(value);
    if round(10) == value { value } else { round(3) }
}

/// The forecast, held against a budget.
pub(super) struct Budget<'a> {
    forecast: &'a Forecast,
    pub money: Money<'a>,
    /// The reader's budget or, until there is one, the ten-year average.
    pub amount: f64,
    pub is_chosen: bool,
    pub confidence: f64,
    pub evidence: Evidence,
    /// What recent years cost, where the forecast has shown that it knows no more.
    pub usual: Option<UsualCosts>,
}

impl<'a> Budget<'a> {
    pub fn new(forecast: &'a Forecast, evidence: Evidence, view: &View, words: &'a Words) -> Self {
        let usual = || UsualCosts::new(&forecast.record, forecast.target.last_known_year);
        let chosen = chosen(forecast, view);
        let percent = view.confidence_percent.unwrap_or(USUAL_CONFIDENCE_PERCENT);
        Self {
            forecast,
            money: Money::of_budget(forecast, words),
            amount: chosen.or(forecast.moving_average()).unwrap_or(forecast.total.mean()),
            is_chosen: chosen.is_some(),
            confidence: percent.clamp(1.0, 99.0) / 100.0,
            evidence,
            usual: evidence.has_no_skill().then(usual).flatten(),
        }
    }

    pub fn has_failed_ranges(&self) -> bool {
        self.evidence.ranges_hold() == Some(false)
    }

    /// A caption that gives a chance, with what the track record has against that chance.
    pub fn with_caveat(&self, caption: String) -> String {
        let key = if self.has_failed_ranges() {
            "cost-caveat-narrow"
        } else if self.evidence.has_no_skill() {
            "cost-caveat-no-skill"
        } else {
            return caption;
        };
        format!("{caption} {}", say!(self.money.words, key))
    }

    pub fn text(&self) -> String {
        if self.is_chosen { self.money.exact(self.amount) } else { self.money.text(self.amount) }
    }

    pub fn chance(&self, total: &Distribution) -> String {
        self.money.words.chance(total.probability_within(self.amount))
    }

    pub fn section(&self) -> Section {
        let blocks = vec![
            Block::Controls(vec![self.confidence_field()]),
            FigureBlock::full(self.shortfall()).on_drag(BUDGET_PATH).into(),
            self.table().into(),
        ];
        let title = say!(self.money.words, "cost-section-budget", year = self.forecast.target.year);
        Section::new("budget", title, blocks)
    }

    pub fn picture(&self) -> FigureBlock {
        FigureBlock::full(self.density()).on_drag(BUDGET_PATH)
    }

    pub fn field(&self) -> Field {
        let (money, words) = (&self.money, self.money.words);
        // Converting to the table's unit and back must not leave a trail of digits.
        let shown = format!("{:.9e}", money.shown(self.amount)).parse().ok();
        let budget = Control::Number {
            value: shown.filter(|_| self.is_chosen),
            placeholder: words.rounded(money.shown(self.amount)),
        };
        Field::new(BUDGET_PATH, money.label("cost-field-budget"), budget)
    }

    fn confidence_field(&self) -> Field {
        let words = self.money.words;
        let confidence = Control::Slider {
            value: (100.0 * self.confidence).round(),
            minimum: 50.0,
            maximum: 99.0,
            step: 1.0,
            text: words.percent(self.confidence, 0),
        };
        Field::new("/view/confidence_percent", say!(words, "cost-field-confidence"), confidence)
    }

    /// The budget, and whether it is the reader's own.
    pub fn label(&self) -> String {
        let key = if self.is_chosen { "cost-marker-budget" } else { "cost-marker-average" };
        say!(self.money.words, key, amount = self.text())
    }

    fn marker(&self) -> Layer {
        Layer::marker(self.label(), self.money.shown(self.amount))
    }

    /// The amounts that the figures span. They take in the study's own budget, but not a dragged
    /// one, under which the axis would move.
    pub fn span(&self) -> (f64, f64) {
        let (mut low, mut high) = span(&self.forecast.total);
        if let Some((least, greatest)) = self.usual.as_ref().map(UsualCosts::range) {
            (low, high) = (low.min(least), high.max(greatest));
        }
        let given = chosen(self.forecast, &View::default()).or(self.forecast.moving_average());
        let (given, width) = (given.unwrap_or(low), high - low);
        let given = given.clamp(low - width, high + width);
        (low.min(given - 0.03 * width), high.max(given + 0.03 * width))
    }

    fn density(&self) -> Figure {
        let (Forecast { total, record, target, .. }, money) = (self.forecast, &self.money);
        let words = money.words;
        let observed = record.total(target.year).map(|cost| {
            Layer::x_rule(say!(words, "cost-observed"), money.shown(cost)).colour(Colour::Observed)
        });
        let usual = self.usual.as_ref().map(|usual| {
            let label = say!(words, "cost-usual", years = usual.totals().len());
            let totals = usual.totals().iter().map(|&total| (money.shown(total), 0.0));
            Layer::points(label, totals).colour(Colour::Benchmark)
        });
        let curve = density_curve(total, self.span(), money);
        let (budget, chance) = (money.shown(self.amount), total.probability_within(self.amount));
        // Rounded apart, the two chances could add up to 101%.
        let rounded = (100.0 * chance).round() / 100.0;
        let sides = [("cost-holds", rounded), ("cost-short", 1.0 - rounded)];
        let [holds, short] =
            sides.map(|(key, chance)| say!(words, key, chance = words.chance(chance)));
        // Large type is for chances that can be relied on.
        let is_sound = self.usual.is_none() && !self.has_failed_ranges();
        let chart = density_axes(money)
            .layer(Layer::area_between("", curve.clone(), f64::NEG_INFINITY, budget))
            .layer(
                Layer::area_between("", curve.clone(), budget, f64::INFINITY)
                    .colour(Colour::Danger),
            )
            .layer(Layer::line("", curve))
            .layers(usual)
            .layers(observed)
            .layer(if is_sound { self.marker().sides(holds, short) } else { self.marker() });
        let key =
            if self.is_chosen { "cost-density-caption" } else { "cost-density-caption-average" };
        Figure::new("forecast", say!(words, "cost-density", year = target.year), chart).caption(
            self.with_caveat(say!(words, key, budget = self.text(), chance = self.chance(total))),
        )
    }

    fn shortfall(&self) -> Figure {
        let (total, money, words) = (&self.forecast.total, &self.money, self.money.words);
        let risk = |amount| 1.0 - total.probability_within(amount);
        let (needed, confidence) =
            (total.quantile(self.confidence), words.percent(self.confidence, 0));
        let label = say!(words, "cost-shortfall-chance");
        let chart =
            Chart::new(money.axis("cost-axis-budget"), Axis::percent(&label).range(0.0, 1.0))
                .layer(Layer::line(label, curve(self.span(), money, risk)).colour(Colour::Danger))
                .layer(Layer::points(
                    say!(words, "cost-needed", confidence = &confidence),
                    [(money.shown(needed), 1.0 - self.confidence)],
                ))
                .layer(self.marker());
        Figure::new("shortfall", say!(words, "cost-shortfall"), chart).caption(self.with_caveat(
            say!(
                words,
                "cost-shortfall-caption",
                budget = self.text(),
                chance = words.chance(risk(self.amount)),
                confidence = confidence,
                needed = money.text(needed),
            ),
        ))
    }

    fn table(&self) -> Table {
        let (Forecast { total, regions, record, model, .. }, money) = (self.forecast, &self.money);
        let words = money.words;
        // Only Karlberg's correction gives a point forecast that is not the mean.
        let has_points = matches!(&model.fit, Fit::System(system) if system.equations.iter().any(|fit| fit.equation().is_log));
        let row = |name: &str, distribution: &Distribution, point: f64| {
            let quantiles = [0.025, 0.05, 0.5, 0.95, 0.975].map(|p| distribution.quantile(p));
            let amounts = [distribution.mean()]
                .into_iter()
                .chain(quantiles)
                .chain(has_points.then_some(point));
            Row::new([Cell::text(name)].into_iter().chain(amounts.map(|amount| money.cell(amount))))
        };
        let parts = record.regions.iter().zip(regions).zip(model.predictive.points());
        let parts =
            parts.map(|((region, distribution), &point)| row(&region.name, distribution, point));
        let all = match &record.regions[..] {
            [only] => only.name.clone(),
            _ => say!(words, "cost-total"),
        };
        let rows = [row(&all, total, model.predictive.point())]
            .into_iter()
            .chain(parts.filter(|_| regions.len() > 1));

        let columns = [
            "cost-region",
            "cost-expected",
            "cost-low-95",
            "cost-low-90",
            "cost-median",
            "cost-high-90",
            "cost-high-95",
        ];
        let columns = headings(columns, words)
            .into_iter()
            .chain(has_points.then(|| say!(words, "cost-point")));
        Table::new("forecast", money.label("cost-table-forecast"), columns).rows(rows)
    }
}

/// The amounts between which a distribution is worth drawing.
pub(super) fn span(distribution: &Distribution) -> (f64, f64) {
    let [least, low, high, far] = [0.001, 0.025, 0.975, 0.998].map(|p| distribution.quantile(p));
    let margin = 0.1 * (high - low);
    let floor = if least >= 0.0 { 0.0 } else { f64::NEG_INFINITY };
    ((least - margin).max(floor), far.min(high + 4.0 * margin) + margin)
}

/// A function of the amount, ready to draw.
pub(super) fn curve(
    (low, high): (f64, f64),
    money: &Money,
    value: impl Fn(f64) -> f64,
) -> Vec<(f64, f64)> {
    let amount = |step| low + (high - low) * f64::from(step) / f64::from(CURVE_POINTS);
    (0..=CURVE_POINTS).map(amount).map(|amount| (money.shown(amount), value(amount))).collect()
}

pub(super) fn density_curve(
    distribution: &Distribution,
    span: (f64, f64),
    money: &Money,
) -> Vec<(f64, f64)> {
    curve(span, money, |amount| distribution.density(amount) / money.factor)
}

pub(super) fn density_axes(money: &Money) -> Chart {
    let likelihood = Axis::linear(say!(money.words, "cost-likelihood")).without_ticks();
    Chart::new(money.axis("cost-axis-cost"), likelihood)
}

/// A density with its 95% and 90% intervals shaded.
pub(super) fn density_chart(distribution: &Distribution, span: (f64, f64), money: &Money) -> Chart {
    let curve = density_curve(distribution, span, money);
    let interval = |key, tail: f64| {
        let [from, to] = [tail, 1.0 - tail].map(|p| money.shown(distribution.quantile(p)));
        Layer::area_between(say!(money.words, key), curve.clone(), from, to)
    };
    density_axes(money)
        .layer(Layer::line(say!(money.words, "cost-forecast"), curve.clone()))
        .layer(interval("cost-interval-95", 0.025).light())
        .layer(interval("cost-interval-90", 0.05))
}
