//! Axes, and how their values are written.

use chrono::{DateTime, NaiveDate, NaiveDateTime, NaiveTime};
use serde::{Deserialize, Serialize};

const SECONDS_PER_DAY: f64 = 86_400.0;

/// Where a date lies on an [`Axis::dates`]: days since 1970.
pub fn day(date: NaiveDate) -> f64 {
    moment(date.and_time(NaiveTime::MIN))
}

/// Where a date and time lie on an [`Axis::dates`].
pub fn moment(time: NaiveDateTime) -> f64 {
    time.and_utc().timestamp() as f64 / SECONDS_PER_DAY
}

/// The inverse of [`moment`], to the second.
pub(crate) fn time_at(days: f64) -> Option<NaiveDateTime> {
    let seconds = (days * SECONDS_PER_DAY).round();
    let time = DateTime::from_timestamp(seconds as i64, 0)?;
    seconds.is_finite().then(|| time.naive_utc())
}

/// How a number is written on hover and in a figure's table.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct NumberFormat {
    /// Goes straight before the digits, such as `$`.
    pub prefix: String,
    /// Follows the digits after a space, such as `ha`.
    pub unit: String,
    /// Places after the decimal mark; three significant figures if absent.
    pub decimals: Option<u8>,
    /// Whether the value is a fraction to be written as a percentage.
    pub percent: bool,
    /// Whether the value is written in thousands of its own unit.
    pub in_thousands: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Scale {
    Linear,
    Log,
    Years,
    Dates,
    Categories(Vec<String>),
}

/// One direction of a chart. It spans the data unless it is given limits.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    pub(crate) label: String,
    pub(crate) scale: Scale,
    pub(crate) format: NumberFormat,
    pub(crate) min: Option<f64>,
    pub(crate) max: Option<f64>,
    pub(crate) includes_zero: bool,
    pub(crate) ticks: Option<Vec<(f64, String)>>,
}

impl Axis {
    fn new(label: impl Into<String>, scale: Scale) -> Self {
        Self {
            label: label.into(),
            scale,
            format: NumberFormat::default(),
            min: None,
            max: None,
            includes_zero: false,
            ticks: None,
        }
    }

    /// Evenly spaced numbers. The label should name the unit.
    pub fn linear(label: impl Into<String>) -> Self {
        Self::new(label, Scale::Linear)
    }

    /// Evenly spaced ratios. Values of zero or less lie on the axis's lower edge.
    pub fn log(label: impl Into<String>) -> Self {
        Self::new(label, Scale::Log)
    }

    /// Fractions, written as percentages: 0.25 is "25%".
    pub fn percent(label: impl Into<String>) -> Self {
        let mut axis = Self::linear(label);
        axis.format.percent = true;
        axis
    }

    /// Whole numbers without a thousands separator: years, or counts of days or weeks.
    pub fn years(label: impl Into<String>) -> Self {
        Self::new(label, Scale::Years)
    }

    /// Dates, placed by [`day`] or [`moment`].
    pub fn dates(label: impl Into<String>) -> Self {
        Self::new(label, Scale::Dates)
    }

    /// Named slots, at 0, 1, 2 and so on.
    pub fn categories(
        label: impl Into<String>,
        names: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        let names = names.into_iter().map(Into::into).collect();
        Self::new(label, Scale::Categories(names))
    }

    /// Fixes the lower limit; what lies beyond is cut off.
    pub fn min(mut self, min: f64) -> Self {
        self.min = Some(min);
        self
    }

    /// Fixes the upper limit; what lies beyond is cut off.
    pub fn max(mut self, max: f64) -> Self {
        self.max = Some(max);
        self
    }

    /// Fixes both limits.
    pub fn range(self, min: f64, max: f64) -> Self {
        self.min(min).max(max)
    }

    /// Reaches zero even if the data do not. Bars and areas always do.
    pub fn with_zero(mut self) -> Self {
        self.includes_zero = true;
        self
    }

    /// Writes `prefix` before each value, such as `$`.
    pub fn prefix(mut self, prefix: impl Into<String>) -> Self {
        self.format.prefix = prefix.into();
        self
    }

    /// Writes `unit` after each value on hover. Ticks go without it.
    pub fn unit(mut self, unit: impl Into<String>) -> Self {
        self.format.unit = unit.into();
        self
    }

    /// Writes 2,500 as 2.5, for a label that names the larger unit. Dragging still gives 2,500.
    pub fn in_thousands(mut self) -> Self {
        self.format.in_thousands = true;
        self
    }

    /// Rounds values on hover and in the table to this many places.
    pub fn decimals(mut self, decimals: u8) -> Self {
        self.format.decimals = Some(decimals);
        self
    }

    /// Uses these ticks and labels, thinned if they do not fit.
    pub fn ticks(mut self, ticks: impl IntoIterator<Item = (f64, impl Into<String>)>) -> Self {
        let ticks = ticks.into_iter().map(|(at, label)| (at, label.into()));
        self.ticks = Some(ticks.collect());
        self
    }

    /// Shows no ticks and no values on hover, as suits the height of a density.
    pub fn without_ticks(mut self) -> Self {
        self.ticks = Some(Vec::new());
        self
    }

    pub(crate) fn category_names(&self) -> Option<&[String]> {
        match &self.scale {
            Scale::Categories(names) => Some(names),
            _ => None,
        }
    }

    pub(crate) fn hides_values(&self) -> bool {
        self.ticks.as_ref().is_some_and(Vec::is_empty)
    }
}
