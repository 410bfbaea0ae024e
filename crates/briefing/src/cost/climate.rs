//! What the predictors do to the forecast, and what other values would do.

use chrono::Datelike;
use document::{Block, Control, Field, FigureBlock, Section, pointer_segment};
use figures::{Axis, Cell, Chart, Colour, Figure, Layer, Row, Table};
use methods::cost::{Distribution, Draws, Effect, Family, PhaseEffect, Regime, Window};
use study::cost::Forecast;
use words::{Words, say};

use super::budget::{Budget, density_axes, density_curve};
use super::money::Money;
use super::{View, headings};
use crate::indices;

const MOST_PREDICTORS: usize = 8;
/// Effects are slight when a standard deviation moves the total by less than this share of its 90%
/// interval.
const SLIGHT_SHARE: f64 = 0.02;
/// The axis of effects reaches this share of that interval each way, so that small ones look small.
const LEAST_AXIS_SHARE: f64 = 0.1;
/// A what-if is simulated again at each step of a drag.
const MOST_WHAT_IF_DRAWS: usize = 50_000;

/// A predictor's name with the months that it stands for: "Niño 3, Oct 2021–Feb 2022".
pub(super) fn label(name: &str, forecast: &Forecast, words: &Words) -> String {
    let Some((index, window)) = Window::parse(name) else {
        return name.to_owned();
    };
    let is_known =
        forecast.record.predictor(name).is_some_and(|found| found.family != Family::Other);
    let index = match index {
        _ if is_known && index.len() <= 4 && !index.starts_with("nino") => index.to_uppercase(),
        _ => indices::title(index),
    };
    let months = forecast.calendar.window(window, forecast.target.year);
    let [first, last] = [months.start(), months.end()].map(|month| month.first_day());
    let [from, to] = [first, last].map(|day| words.short_month(day.month()));
    let start = match first.year() {
        _ if first == last => String::new(),
        year if year == last.year() => format!("{from}–"),
        year => format!("{from} {year}–"),
    };
    format!("{index}, {start}{to} {}", last.year())
}

pub(super) fn effects(forecast: &Forecast, view: &View, budget: &Budget) -> Option<Section> {
    let (money, words) = (&budget.money, budget.money.words);
    let effects = &forecast.effects[..forecast.effects.len().min(MOST_PREDICTORS)];
    if effects.is_empty() {
        return None;
    }
    // A value outlasts its slider, when other files make that predictor a minor one.
    let mut changed = view.what_if.clone();
    changed.retain(|name, _| effects.iter().any(|effect| effect.name == *name));
    let value = |effect: &Effect| changed.get(&effect.name).copied().unwrap_or(effect.value);
    let labels: Vec<String> =
        effects.iter().map(|effect| label(&effect.name, forecast, words)).collect();

    let sliders = effects.iter().zip(&labels).map(|(effect, label)| {
        let path = format!("/view/what_if/{}", pointer_segment(&effect.name));
        Field::new(path, label.clone(), slider(effect, value(effect), words))
    });
    let reset = Field::button("/view/what_if", say!(words, "cost-what-if-reset"), ());

    let amounts: Vec<f64> = effects.iter().map(|effect| effect.of(value(effect))).collect();
    let ranges = (0_u32..).zip(effects).map(|(slot, effect)| {
        let (low, high) = extremes(effect);
        let [low, high] = [low, high].map(|value| money.shown(effect.of(value)));
        (f64::from(slot), low.min(high), f64::NAN, low.max(high))
    });
    let bars = Layer::category_bars(
        say!(words, "cost-effect-now"),
        amounts.iter().map(|&amount| money.shown(amount)),
    );
    let spread = forecast.total.quantile(0.95) - forecast.total.quantile(0.05);
    let least_reach = LEAST_AXIS_SHARE * spread;
    let is_small = |effect: &Effect| {
        <[f64; 2]>::from(extremes(effect)).iter().all(|&end| effect.of(end).abs() < least_reach)
    };
    let mut axis = money.axis("cost-axis-effect");
    if effects.iter().all(is_small) {
        axis = axis.range(-money.shown(least_reach), money.shown(least_reach));
    }
    let chart = Chart::new(Axis::categories(say!(words, "cost-predictor"), &labels), axis)
        .layer(
            Layer::error_bars(say!(words, "cost-effect-range"), ranges).colour(Colour::Reference),
        )
        .layer(bars)
        .horizontal();
    let bars = Figure::new("effects", say!(words, "cost-effects"), chart)
        .caption(say!(words, "cost-effects-caption"));

    let draws = Draws { count: forecast.draws.count.min(MOST_WHAT_IF_DRAWS), ..forecast.draws };
    let other = (!changed.is_empty()).then(|| forecast.model.what_if(&changed).ok()).flatten();
    let other = other.map(|predictive| predictive.total(draws));
    let reach = effects.iter().map(|effect| effect.of_one_deviation().abs()).fold(0.0, f64::max);
    let is_slight = reach < SLIGHT_SHARE * spread;
    let slight = is_slight.then(|| Block::Text(say!(words, "cost-effects-slight")));
    let blocks = slight.into_iter().chain([
        Block::Controls(sliders.chain([reset]).collect()),
        FigureBlock::half(bars).into(),
        FigureBlock::half(what_if(forecast, other.as_ref(), budget)).into(),
    ]);
    Some(Section::new("effects", say!(words, "cost-section-effects"), blocks.collect()))
}

/// The least and greatest value so far, the forecast's own included.
fn extremes(effect: &Effect) -> (f64, f64) {
    let ends = [effect.past.first(), effect.past.last()].map(|end| *end.unwrap_or(&effect.value));
    (ends[0].min(effect.value), ends[1].max(effect.value))
}

fn slider(effect: &Effect, value: f64, words: &Words) -> Control {
    let (low, high) = extremes(effect);
    let decimals = 1 - (high - low).log10().floor().clamp(-12.0, 12.0) as i32;
    let per_unit = 10_f64.powi(decimals);
    Control::Slider {
        value,
        minimum: (low * per_unit).floor() / per_unit,
        maximum: (high * per_unit).ceil() / per_unit,
        step: 1.0 / per_unit,
        text: words.rounded(value),
    }
}

fn what_if(forecast: &Forecast, other: Option<&Distribution>, budget: &Budget) -> Figure {
    let (money, words) = (&budget.money, budget.money.words);
    let (low, high) = budget.span();
    let (low, high) = other.map_or((low, high), |other| {
        (low.min(other.quantile(0.005)), high.max(other.quantile(0.99)))
    });
    let curve =
        |key, total| Layer::area(say!(words, key), density_curve(total, (low, high), money));
    let chart = density_axes(money)
        .layer(curve("cost-forecast", &forecast.total))
        .layers(other.map(|other| curve("cost-what-if", other).colour(Colour::Benchmark)))
        .layer(
            Layer::x_rule(budget.label(), money.shown(budget.amount.clamp(low, high)))
                .colour(Colour::Observed),
        );
    let caption = match other {
        None => say!(words, "cost-what-if-hint"),
        Some(other) => budget.with_caveat(say!(
            words,
            "cost-what-if-caption",
            mean = money.text(other.mean()),
            was = money.text(forecast.total.mean()),
            budget = budget.text(),
            chance = budget.chance(other),
        )),
    };
    Figure::new("what-if", say!(words, "cost-what-if"), chart).caption(caption)
}

fn regime_key(regime: Regime) -> &'static str {
    match regime {
        Regime::AllWarm => "all-warm",
        Regime::AllCool => "all-cool",
        Regime::WarmNinoCoolDecadal => "warm-nino-cool-decadal",
        Regime::CoolNinoWarmDecadal => "cool-nino-warm-decadal",
        Regime::OnlyForecastWarm => "only-forecast-warm",
        Regime::OnlyForecastCool => "only-forecast-cool",
    }
}

pub(super) fn phase_effects(forecast: &Forecast) -> Vec<PhaseEffect> {
    forecast.effects.iter().filter_map(PhaseEffect::new).collect()
}

/// Each regime that these rows can tell apart, with its change in cost.
pub(super) fn regimes(rows: &[PhaseEffect]) -> impl Iterator<Item = (&'static str, f64)> {
    Regime::ALL.into_iter().filter_map(|regime| Some((regime_key(regime), regime.change(rows)?)))
}

/// The paper's Table 6.
pub(super) fn phases(forecast: &Forecast, money: &Money) -> Option<Section> {
    let (words, rows) = (money.words, phase_effects(forecast));
    if rows.is_empty() {
        return None;
    }
    let totals = regimes(&rows).map(|(key, change)| {
        Row::new([Cell::text(say!(words, &format!("cost-regime-{key}"))), money.cell(change)])
    });
    let columns = headings(["cost-regime", "cost-change"], words);
    let totals = Table::new("regimes", money.label("cost-table-regimes"), columns).rows(totals);

    let mean = |mean: f64| Cell::number(mean, words.number(mean, 2));
    let largest = rows.iter().map(|row| row.coefficient.abs()).fold(0.0, f64::max);
    let parts = rows.iter().map(|row| {
        let [warm, cool] =
            [true, false].map(|is_warm| money.cell_beside(row.change(is_warm), largest));
        let (name, coefficient) = (
            Cell::text(label(&row.name, forecast, words)),
            money.cell_beside(row.coefficient, largest),
        );
        Row::new([name, coefficient, mean(row.warm_mean), mean(row.cool_mean), warm, cool])
    });
    let columns = [
        "cost-predictor",
        "cost-per-unit",
        "cost-warm-mean",
        "cost-cool-mean",
        "cost-warm-effect",
        "cost-cool-effect",
    ];
    let parts = Table::new("phases", money.label("cost-table-phases"), headings(columns, words))
        .rows(parts);
    let blocks = vec![Block::Text(say!(words, "cost-phases-text")), totals.into(), parts.into()];
    Some(Section::new("phases", say!(words, "cost-section-phases"), blocks).folded())
}
