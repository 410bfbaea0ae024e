//! From values to pixels, along one axis.

use crate::Axis;
use crate::model::axis::Scale;

/// Greater values are drawn as this one, so that differences cannot overflow.
const GREATEST_VALUE: f64 = 1e150;
/// A range narrower than this share of its values is drawn as a constant.
const LEAST_RELATIVE_SPAN: f64 = 1e-9;

/// A range of values spread over a range of pixels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ruler {
    log: bool,
    /// The ends, as logarithms on a log axis.
    low: f64,
    high: f64,
    start: f64,
    end: f64,
}

impl Ruler {
    /// The range that an axis needs for these values, with `padding` as a share of it at each free
    /// end. It has no pixels until it is [`placed`](Self::placed).
    pub fn fitting(axis: &Axis, values: &[f64], padding: f64) -> Self {
        let log = axis.scale == Scale::Log;
        let ruler = |(low, high)| Self { log, low, high, start: 0.0, end: 1.0 };
        if let Some(names) = axis.category_names() {
            return ruler((-0.5, names.len().max(1) as f64 - 0.5));
        }
        let usable = |value: f64| {
            let value = if log { value.log10() } else { value };
            value.is_finite().then(|| value.clamp(-GREATEST_VALUE, GREATEST_VALUE))
        };
        let (min, max) = (axis.min.and_then(usable), axis.max.and_then(usable));
        let zero = axis.includes_zero.then_some(0.0);
        let values = values.iter().copied().chain(zero).filter_map(usable).chain(min).chain(max);
        let (least, most) = values
            .fold((f64::NAN, f64::NAN), |(least, most), value| (value.min(least), value.max(most)));
        if least.is_nan() {
            return ruler((0.0, 1.0));
        }

        let (least, most) = (min.unwrap_or(least), max.unwrap_or(most));
        let margin = (most - least) * padding;
        let (mut low, mut high) = (min.unwrap_or(least - margin), max.unwrap_or(most + margin));
        // Padding must not suggest a negative area, or a chance above 100%.
        if !log && least >= 0.0 && axis.scale != Scale::Years {
            low = low.max(0.0);
        }
        let whole = if log { 0.0 } else { 1.0 };
        if axis.format.percent && most <= whole {
            high = high.min(whole);
        }
        ruler(widened(&axis.scale, low.min(high), low.max(high)))
    }

    /// Puts the low end at the pixel `start` and the high end at `end`.
    pub fn placed(self, start: f64, end: f64) -> Self {
        Self { start, end, ..self }
    }

    /// The lowest and highest values.
    pub fn range(&self) -> (f64, f64) {
        (self.value_at(self.start), self.value_at(self.end))
    }

    pub fn length(&self) -> f64 {
        (self.end - self.start).abs()
    }

    /// The pixel of a value, or NaN if it is not finite.
    pub fn position(&self, value: f64) -> f64 {
        let value = match self.log {
            _ if !value.is_finite() => return f64::NAN,
            true if value <= 0.0 => self.low,
            true => value.log10(),
            false => value.clamp(-GREATEST_VALUE, GREATEST_VALUE),
        };
        let fraction = ((value - self.low) / (self.high - self.low)).clamp(-1e6, 1e6);
        self.start + fraction * (self.end - self.start)
    }

    /// The pixel of a value, or of the nearer end if it lies beyond.
    pub fn position_within(&self, value: f64) -> f64 {
        let position = self.position(value.clamp(f64::MIN, f64::MAX));
        position.clamp(self.start.min(self.end), self.start.max(self.end))
    }

    pub fn value_at(&self, position: f64) -> f64 {
        let fraction = (position - self.start) / (self.end - self.start);
        let value = self.low * (1.0 - fraction) + self.high * fraction;
        if self.log { 10_f64.powf(value.clamp(-300.0, 300.0)) } else { value }
    }

    pub fn covers(&self, value: f64) -> bool {
        (self.position(value) - self.position_within(value)).abs() < 0.01
    }
}

/// Gives a constant some room on both sides.
fn widened(scale: &Scale, low: f64, high: f64) -> (f64, f64) {
    let size = low.abs().max(high.abs());
    if high - low > (size * LEAST_RELATIVE_SPAN).max(1.0 / GREATEST_VALUE) {
        return (low, high);
    }
    match scale {
        Scale::Linear if size < 1.0 / GREATEST_VALUE => (0.0, 1.0),
        Scale::Linear => (low - size / 2.0, high + size / 2.0),
        _ => {
            let room = (size * 1e-6).max(1.0);
            (low - room, high + room)
        }
    }
}
