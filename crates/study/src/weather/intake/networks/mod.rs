//! What is known of each station network beyond what its files say: units, zone and flags.

mod catalogue;
mod flags;

use methods::weather::atmosphere::saturation_pressure_hpa;

use super::{Role, Unit};
pub use catalogue::NETWORKS;
pub use flags::{Flags, Verdict};

/// One publisher's layout of observations.
pub struct Network {
    /// Its published name.
    pub name: &'static str,
    /// A table is the network's if it has all the headings of any one of these.
    signatures: &'static [&'static [&'static str]],
    /// A further test, where two editions have the same headings.
    only_if: Option<fn(&[Report]) -> bool>,
    /// Its weather and any other columns whose names do not explain them, the best first. If there
    /// are none, the names explain everything.
    pub fields: &'static [Field],
    /// The zone of times that state none.
    pub zone: Option<&'static str>,
    pub flags: Flags,
    /// The column that marks rows as summaries of a day or a month, and its marks.
    pub summaries: Option<(&'static str, &'static [&'static str])>,
    /// Whether several reports may bear the same time. The first is then kept without a word.
    pub repeats_reports: bool,
    /// Whether `07/01/2024` is in July.
    pub puts_month_first: bool,
}

/// One of a network's columns.
pub struct Field {
    heading: &'static str,
    pub role: Role,
    /// Its unit, unless the file states another.
    pub unit: Option<Unit>,
}

/// One of a table's first rows, in the file's own units.
pub struct Report {
    pub station: String,
    pub temperature: Option<f64>,
    pub dew_point: Option<f64>,
    pub humidity_percent: Option<f64>,
}

/// A heading without its unit, case and punctuation, which change when a file is saved again.
pub fn key(heading: &str) -> String {
    tables::names::fold(heading.split(['(', '[']).next().unwrap_or_default()).replace(' ', "")
}

impl Network {
    /// Whether it has its headings among these [`key`]s.
    pub fn is_among(&self, keys: &[String]) -> bool {
        let has_all = |headings: &&[&str]| headings.iter().all(|name| keys.contains(&key(name)));
        self.signatures.iter().any(has_all)
    }

    /// Whether a table with its headings is of this edition. Few networks need to see `reports`.
    pub fn is_edition<E>(
        &self,
        reports: impl FnOnce() -> Result<Vec<Report>, E>,
    ) -> Result<bool, E> {
        self.only_if.map_or(Ok(true), |test| Ok(test(&reports()?)))
    }

    /// The field with this [`key`], and its rank among the others.
    pub fn field(&self, wanted: &str) -> Option<(usize, &'static Field)> {
        self.fields.iter().enumerate().find(|(_, field)| key(field.heading) == wanted)
    }
}

/// Whether NOAA's Local Climatological Data are metric, as version 2 is and version 1 can be.
///
/// The dew point gives the stated humidity on one scale of temperature only. Failing that, version
/// 2 has letters in its stations' codes, and Fahrenheit comes in whole degrees.
fn is_metric(reports: &[Report]) -> bool {
    /// Less than this, in points of humidity for each report, could be rounding.
    const TELLING_PERCENT: f64 = 1.0;
    let advantage = |report: &Report| {
        let (air, dew, humidity) =
            (report.temperature?, report.dew_point?, report.humidity_percent?);
        let error = |unit: Unit| {
            let [air, dew] = [air, dew].map(|value| saturation_pressure_hpa(unit.convert(value)));
            (100.0 * dew / air - humidity).abs()
        };
        Some(error(Unit::Fahrenheit) - error(Unit::Celsius))
    };
    let advantages: Vec<f64> = reports.iter().filter_map(advantage).collect();
    let total: f64 = advantages.iter().sum();
    if total.abs() > TELLING_PERCENT * advantages.len() as f64 {
        return total > 0.0;
    }
    reports.iter().any(|report| {
        report.station.starts_with(char::is_alphabetic)
            || report.temperature.is_some_and(|degrees| degrees.fract() != 0.0)
    })
}
