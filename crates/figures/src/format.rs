//! Values as text: on ticks, on hover and in tables.

use chrono::{Datelike, NaiveTime};
use words::{Language, Locale, Words};

use crate::model::axis::{NumberFormat, Scale, time_at};
use crate::{Axis, Cell};

const MILLION: f64 = 1e6;
/// Sizes outside this range are written with an exponent.
const PLAIN_SIZES: std::ops::Range<f64> = 1e-6..1e13;

/// The few words that figures add to their authors' labels.
pub(crate) fn phrases(locale: Locale) -> Words {
    let catalogue = match locale.language {
        Language::English => include_str!("../../../www/translations/en/figures.ftl"),
        Language::Spanish => include_str!("../../../www/translations/es/figures.ftl"),
    };
    Words::new(locale, &[catalogue])
}

/// `label: value`, or the value alone if there is no label.
pub(crate) fn labelled(label: &str, value: &str) -> String {
    if label.is_empty() { value.to_owned() } else { format!("{label}: {value}") }
}

fn with_digits(value: f64, digits: u8, locale: Locale) -> String {
    if value == 0.0 || !value.is_finite() || PLAIN_SIZES.contains(&value.abs()) {
        return locale.significant(value, digits);
    }
    let scientific = format!("{value:.2e}");
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
    format!("{}e{exponent}", locale.rounded(mantissa.parse().unwrap_or(f64::NAN)))
}

impl NumberFormat {
    /// What a value is divided by to be written.
    pub fn divisor(&self) -> f64 {
        if self.in_thousands { 1e3 } else { 1.0 }
    }

    /// The value without its unit, for where a heading or an axis gives that.
    pub fn bare(&self, value: f64, locale: Locale) -> String {
        let value = value / self.divisor();
        let digits = match (self.percent, self.decimals) {
            (true, Some(decimals)) => locale.percent(value, decimals.into()),
            (true, None) => {
                locale.percent(value, usize::from(value != 0.0 && value.abs() < 0.0995))
            }
            (false, Some(decimals)) => locale.number(value, decimals.into()),
            (false, None) => with_digits(value, 3, locale),
        };
        self.prefixed(&digits)
    }

    pub fn with_unit(&self, value: f64, locale: Locale) -> String {
        format!("{} {}", self.bare(value, locale), self.unit).trim_end().to_owned()
    }

    /// A round value, as briefly as it can be written. `largest` is the greatest size among its
    /// neighbours, so that they all switch to millions together.
    pub fn tick(
        &self,
        value: f64,
        decimals: Option<usize>,
        largest: f64,
        locale: Locale,
    ) -> String {
        let plain = |value: f64| with_digits(value, 10, locale);
        let digits = if self.percent {
            locale.percent(0.0, 0).replace('0', &plain(100.0 * value))
        } else if value != 0.0 && (MILLION..PLAIN_SIZES.end).contains(&largest) {
            format!("{}M", plain(value / MILLION))
        } else {
            match decimals {
                Some(decimals) if value != 0.0 && PLAIN_SIZES.contains(&largest) => {
                    locale.number(value, decimals)
                }
                _ => plain(value),
            }
        };
        self.prefixed(&digits)
    }

    fn prefixed(&self, digits: &str) -> String {
        match digits.strip_prefix('−') {
            Some(size) => format!("−{}{size}", self.prefix),
            None => format!("{}{digits}", self.prefix),
        }
    }
}

impl Axis {
    /// The name of the category or the author's tick at this value.
    fn name_at(&self, value: f64) -> Option<&str> {
        if let Some(names) = self.category_names() {
            let name = names.get(value.round() as usize).filter(|_| value > -0.5);
            return Some(name.map_or("", String::as_str));
        }
        let tick = self.ticks.iter().flatten().find(|(at, _)| *at == value);
        tick.map(|(_, label)| label.as_str())
    }

    /// A value as it is shown on hover.
    pub(crate) fn describe(&self, value: f64, locale: Locale) -> String {
        match (self.name_at(value), &self.scale, time_at(value)) {
            (Some(name), ..) => name.to_owned(),
            (None, Scale::Years, _) => format!("{value:.0}"),
            (None, Scale::Dates, Some(time)) => {
                let date = format!("{} {}", locale.short_date(time.date()), time.year());
                date + &clock(time.time())
            }
            _ => self.format.with_unit(value, locale),
        }
    }

    /// A value as it is shown in a table. Dates are written so that they sort.
    pub(crate) fn cell(&self, value: f64, locale: Locale) -> Cell {
        match (&self.scale, time_at(value)) {
            _ if !value.is_finite() => Cell::empty(),
            (Scale::Categories(_), _) => Cell::text(self.describe(value, locale)),
            (Scale::Dates, Some(time)) => Cell::text(time.date().to_string() + &clock(time.time())),
            (Scale::Years, _) => Cell::number(value, self.describe(value, locale)),
            _ => Cell::number(value / self.format.divisor(), self.format.bare(value, locale)),
        }
    }
}

/// The time of day after a space, or nothing at midnight.
fn clock(time: NaiveTime) -> String {
    if time == NaiveTime::MIN { String::new() } else { format!(" {:.5}", time.to_string()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sign_goes_before_the_prefix() {
        let axis = Axis::linear("").prefix("$").unit("million");
        assert_eq!(axis.describe(-2512.3, Locale::ENGLISH), "−$2,510 million");
    }

    #[test]
    fn ticks_are_brief() {
        let plain = NumberFormat::default();
        assert_eq!(plain.tick(5e5, Some(0), 2e6, Locale::SPANISH), "0,5M");
        assert_eq!(plain.tick(1.0, Some(1), 1.5, Locale::ENGLISH), "1.0");
        assert_eq!(plain.tick(2.5e-9, Some(10), 5e-9, Locale::ENGLISH), "2.5e-9");
        assert_eq!(Axis::percent("").format.tick(0.005, None, 1.0, Locale::ENGLISH), "0.5%");
    }

    #[test]
    fn a_time_is_shown_only_when_there_is_one() {
        let axis = Axis::dates("");
        assert_eq!(axis.describe(365.0, Locale::SPANISH), "1 ene 1971");
        assert_eq!(axis.cell(365.25, Locale::SPANISH).text, "1971-01-01 06:00");
    }
}
