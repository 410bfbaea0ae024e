//! The ranges that a chart's axes need.

use super::{bars, rules};
use crate::layout::ruler::Ruler;
use crate::model::axis::Scale;
use crate::model::layer::Mark;
use crate::{Axis, Chart};

/// The rulers of `x` and `y`. That of `x` also covers all of `sharing`.
pub(super) fn rulers(chart: &Chart, sharing: &[Chart]) -> (Ruler, Ruler) {
    let mut xs: Vec<f64> = sharing.iter().flat_map(|chart| values(chart).0).collect();
    let mut ys = values(chart).1;
    let has_dots = sharing
        .iter()
        .any(|chart| chart.has(|mark| matches!(mark, Mark::Points(_) | Mark::ErrorBars(_))));
    let mut x_padding = if has_dots { 0.025 } else { 0.0 };
    let has_words_on_top = (bars::shows_values(chart) && !chart.horizontal)
        || chart.layers.iter().any(|layer| rules::sides(layer).is_some())
        || chart.has(|mark| matches!(mark, Mark::Blocks(_)));
    let y_padding = if has_words_on_top { 0.12 } else { 0.05 };
    if chart.has(|mark| matches!(mark, Mark::Diagonal)) {
        xs.extend(&ys);
        ys.clone_from(&xs);
        x_padding = y_padding;
    }
    if chart.has(|mark| matches!(mark, Mark::Bars(_) | Mark::Area(_) | Mark::Tail { .. })) {
        ys.push(base(&chart.y, &ys));
    }
    (Ruler::fitting(&chart.x, &xs, x_padding), Ruler::fitting(&chart.y, &ys, y_padding))
}

/// Where bars and areas start: zero, or on a log axis a power of ten below them all.
fn base(axis: &Axis, values: &[f64]) -> f64 {
    if axis.scale != Scale::Log {
        return 0.0;
    }
    let least = values.iter().copied().filter(|&value| value > 0.0).fold(f64::INFINITY, f64::min);
    10_f64.powf((least / 1.2).log10().floor())
}

/// Every `x` and every `y` that should be in view.
fn values(chart: &Chart) -> (Vec<f64>, Vec<f64>) {
    let (mut xs, mut ys) = (Vec::new(), Vec::new());
    let in_view = |x: f64| {
        !(chart.x.min.is_some_and(|min| x < min) || chart.x.max.is_some_and(|max| x > max))
    };
    for layer in &chart.layers {
        match &layer.mark {
            Mark::XRule(x) => xs.push(*x),
            Mark::YRule(y) => ys.push(*y),
            Mark::Tail { curve, .. } => {
                xs.extend(curve.iter().map(|&(x, _)| x));
                ys.extend(curve.iter().filter(|&&(x, _)| in_view(x)).map(|&(_, y)| y));
            }
            mark => {
                for datum in mark
                    .series()
                    .iter()
                    .flatten()
                    .filter(|datum| !datum.is_gap() && in_view(datum.x))
                {
                    xs.push(datum.x);
                    ys.extend([datum.y, datum.low, datum.high]);
                }
            }
        }
    }
    let half_slot = bars::slot(chart) / 2.0;
    for bar in bars::all(chart) {
        xs.extend([bar.x - half_slot, bar.x + half_slot]);
        ys.push(bar.end);
    }
    (xs, ys)
}
