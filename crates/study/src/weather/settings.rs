//! The user's choices for a fire-weather study.

use chrono::NaiveDate;
use methods::weather::archive::Position;
use methods::weather::{LONGEST_HORIZON_DAYS, Period, Training};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smart_default::SmartDefault;

use super::intake::Selection;
use super::{Problem, Shard};
use crate::{Kind, Options};

/// The most periods that one study can have.
pub const MOST_PERIODS: usize = 20;
/// The most bootstrap samples.
pub const MOST_BOOTSTRAP_SAMPLES: u32 = 10_000;

/// The nearest of the usual periods. It comes last, so that the others keep their place in lists.
pub(super) const FIRST_DAYS: Period = Period(1, 3);

/// The user's choices for a fire-weather study.
#[derive(Clone, Debug, PartialEq, SmartDefault, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Settings {
    /// The date in UTC of the run to show. By default it is the newest.
    #[schemars(extend("format" = "date", "x-shelf" = "common"))]
    pub issued: Option<String>,
    /// The ranges of days that get a tercile outlook.
    #[default(vec![Period(4, 8), Period(6, 10), Period(8, 14), FIRST_DAYS])]
    #[schemars(extend("x-flag" = "days FIRST-LAST"))]
    pub periods: Vec<Period>,
    /// The first and last day of one more period.
    #[schemars(inner(range(min = 1, max = LONGEST_HORIZON_DAYS)))]
    #[schemars(extend("format" = "days", "x-flag" = "extra-period FIRST-LAST", "x-shelf" = "common"))]
    pub extra_period: Vec<f64>,
    /// Which past runs the published method learns from: those of the same month in other years, or
    /// those around the issue date.
    pub training: Training,
    /// The names of the places in the regional mean. By default all count.
    #[schemars(extend("x-flag" = "region NAME"))]
    pub region: Vec<String>,
    /// The edges of the regional mean, in degrees.
    #[schemars(extend("format" = "edges", "x-flag" = "region-bounds SOUTH,NORTH,WEST,EAST"))]
    pub region_bounds: Vec<f64>,
    /// The hour of UTC in the middle of the daytime. By default it follows from the longitude.
    #[schemars(range(max = 24), extend("x-flag" = "midday-utc HOUR"))]
    pub midday_utc: Option<u8>,
    /// Whether the report keeps every member of every hindcast. By default it does, unless the
    /// archive is very large.
    #[schemars(extend("x-shelf" = "none"))]
    pub hindcast_members: Option<bool>,
    /// Works on one share of the places, and only writes it to the `--out` folder, for `merge`.
    #[schemars(extend("x-flag" = "shard I/N", "x-shelf" = "none"))]
    pub shard: Option<Shard>,
    /// Which points of a grid are read.
    #[serde(skip_serializing_if = "Selection::is_empty")]
    pub points: Selection,
}

/// A setting whose value cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BadSetting {
    /// The issue date is not a date.
    Issued,
    /// A period is not a range of days within the longest horizon, or there are too many.
    Period,
    /// The region's edges are not four degrees in order.
    RegionBounds,
    /// Midday is not an hour of the day.
    Midday,
    /// The shard's index is not between 1 and its count.
    Shard,
    /// There are too many bootstrap samples.
    Bootstrap,
}

/// The places that make up the regional mean.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Region {
    names: Vec<String>,
    bounds: Option<[f64; 4]>,
}

impl Region {
    /// Whether the user has chosen some of the places.
    pub fn is_chosen(&self) -> bool {
        !self.names.is_empty() || self.bounds.is_some()
    }

    /// A western edge that lies east of the eastern one makes a region across the date line.
    pub(super) fn holds(&self, name: &str, position: Option<Position>) -> bool {
        let is_inside = |[south, north, west, east]: [f64; 4]| {
            let eastward = |longitude: f64| (longitude - west).rem_euclid(360.0);
            position.is_some_and(|Position { latitude, longitude }| {
                (south..=north).contains(&latitude)
                    && (east - west >= 360.0 || eastward(longitude) <= eastward(east))
            })
        };
        (self.names.is_empty() || self.names.iter().any(|chosen| chosen == name))
            && self.bounds.is_none_or(is_inside)
    }
}

impl Settings {
    pub(super) fn check(&self, options: &Options) -> Result<(), BadSetting> {
        let fault = Kind::Weather.out_of_bounds(options, self);
        let checks = [
            (fault.is_none_or(|fault| fault.member.key != "midday_utc"), BadSetting::Midday),
            (self.shard.is_none_or(Shard::is_valid), BadSetting::Shard),
            (
                options.bootstrap.is_none_or(|samples| samples <= MOST_BOOTSTRAP_SAMPLES),
                BadSetting::Bootstrap,
            ),
        ];
        checks.into_iter().try_for_each(|(is_sound, fault)| is_sound.then_some(()).ok_or(fault))
    }

    pub(super) fn issue_date(&self) -> Result<Option<NaiveDate>, Problem> {
        let parse = |text: &str| NaiveDate::parse_from_str(text.trim(), "%Y-%m-%d");
        self.issued.as_deref().map(parse).transpose().map_err(|_| BadSetting::Issued.into())
    }

    /// Every period once, the extra one first.
    pub(super) fn all_periods(&self) -> Result<Vec<Period>, BadSetting> {
        let extra = match self.extra_period[..] {
            [] => None,
            [first, last] if first.fract() == 0.0 && last.fract() == 0.0 => {
                Some(Period(first as u16, last as u16))
            }
            _ => return Err(BadSetting::Period),
        };
        let mut periods = Vec::new();
        for period @ Period(first, last) in extra.into_iter().chain(self.periods.iter().copied()) {
            if !periods.contains(&period) {
                periods.push(period);
            }
            if first == 0
                || first > last
                || last > LONGEST_HORIZON_DAYS
                || periods.len() > MOST_PERIODS
            {
                return Err(BadSetting::Period);
            }
        }
        Ok(periods)
    }

    pub(super) fn chosen_region(&self) -> Result<Region, BadSetting> {
        let bounds = match self.region_bounds[..] {
            [] => None,
            [south, north, west, east]
                if [-90.0, south, north, 90.0].is_sorted()
                    && west.abs().max(east.abs()) <= 360.0 =>
            {
                Some([south, north, west, east])
            }
            _ => return Err(BadSetting::RegionBounds),
        };
        Ok(Region { names: self.region.clone(), bounds })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_region_may_cross_the_date_line_or_span_the_globe() {
        let holds = |west, east, longitude| {
            let region = Region { names: Vec::new(), bounds: Some([-50.0, -30.0, west, east]) };
            region.holds("", Some(Position { latitude: -40.0, longitude }))
        };
        assert!(holds(170.0, -170.0, -175.0) && holds(170.0, 190.0, 178.0));
        assert!(!holds(170.0, -170.0, 0.0) && holds(-180.0, 180.0, 0.0));
    }
}
