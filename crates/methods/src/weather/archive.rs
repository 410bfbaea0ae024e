//! Ensemble forecasts and observations of wind and vapour pressure deficit, place by place.
//!
//! Whatever the files held, wind is in m/s, the deficit in hPa, times are UTC and a gap is NaN.

use chrono::{DateTime, NaiveDate, NaiveDateTime, NaiveTime};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const SECONDS_PER_HOUR: i64 = 3600;

/// A whole hour of UTC, counted from the start of 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Hour(pub i32);

impl Hour {
    /// The whole hour nearest to a time in UTC.
    pub fn nearest(time: NaiveDateTime) -> Self {
        let seconds = time.and_utc().timestamp() + SECONDS_PER_HOUR / 2;
        Self(seconds.div_euclid(SECONDS_PER_HOUR) as i32)
    }

    /// 00 UTC on a date.
    pub fn start_of(date: NaiveDate) -> Self {
        Self::nearest(date.and_time(NaiveTime::MIN))
    }

    /// The date and time in UTC.
    pub fn time(self) -> NaiveDateTime {
        DateTime::from_timestamp(i64::from(self.0) * SECONDS_PER_HOUR, 0)
            .unwrap_or_default()
            .naive_utc()
    }

    /// The date in UTC.
    pub fn date(self) -> NaiveDate {
        self.time().date()
    }

    /// The hour of the UTC day, from 0 to 23.
    pub fn of_day(self) -> u32 {
        self.0.rem_euclid(24) as u32
    }

    /// The time so many hours later, or earlier if `hours` is negative.
    #[must_use]
    pub fn after(self, hours: impl Into<i32>) -> Self {
        Self(self.0.saturating_add(hours.into()))
    }
}

/// The two factors of the Hot-Dry-Windy index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Element {
    /// Wind speed, in m/s.
    Wind,
    /// Vapour pressure deficit, in hPa.
    Vpd,
}

impl Element {
    /// Both elements, wind first.
    pub const ALL: [Self; 2] = [Self::Wind, Self::Vpd];
}

/// Where in the air the values were taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Depth {
    /// At the surface alone, which gives the much smaller "surface HDW".
    #[default]
    Surface,
    /// The largest in the lowest 500 m.
    Layer,
}

/// A point on the globe, in degrees.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Position {
    /// North of the equator, from −90 to 90.
    pub latitude: f64,
    /// East of Greenwich, from −180 to 180.
    pub longitude: f64,
}

impl Position {
    /// The name of a place that has no other, such as `37.5N 120W`, exact to about 10 m.
    pub fn name(self) -> String {
        let written = |degrees: f64, [positive, negative]: [char; 2]| {
            let rounded = (degrees * 1e4).round() / 1e4;
            let side = if rounded < 0.0 { negative } else { positive };
            format!("{}{side}", rounded.abs())
        };
        let latitude = written(self.latitude, ['N', 'S']);
        format!("{latitude} {}", written(self.longitude, ['E', 'W']))
    }
}

/// Every place's forecasts and observations.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Archive {
    /// The sites or grid points, in order of name.
    pub places: Vec<Place>,
    /// Where in the air the forecasts were taken.
    pub depth: Depth,
}

/// A site or grid point.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Place {
    /// Its name in the file, or its coordinates written out. No two places share one.
    pub name: String,
    /// Where it is, if that is known.
    pub position: Option<Position>,
    /// Its ensemble forecasts; there may be none.
    pub forecasts: Forecasts,
    /// Its observed record, which may be empty or reach beyond the forecasts.
    pub observed: Observed,
}

/// One place's ensemble runs, as a block of runs by leads by members for each element.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Forecasts {
    runs: Vec<Hour>,
    lead_hours: Vec<u16>,
    member_count: usize,
    values: [Vec<f32>; 2],
}

impl Forecasts {
    /// A block in which every value is still a gap. `runs` and `lead_hours` must ascend.
    pub fn empty(runs: Vec<Hour>, lead_hours: Vec<u16>, member_count: usize) -> Self {
        debug_assert!(runs.is_sorted() && lead_hours.is_sorted());
        let length = runs.len() * lead_hours.len() * member_count;
        Self {
            runs,
            lead_hours,
            member_count,
            values: Element::ALL.map(|_| vec![f32::NAN; length]),
        }
    }

    /// The issue times, ascending.
    pub fn runs(&self) -> &[Hour] {
        &self.runs
    }

    /// The leads that any run has, ascending.
    pub fn lead_hours(&self) -> &[u16] {
        &self.lead_hours
    }

    /// The size of the ensemble.
    pub fn member_count(&self) -> usize {
        self.member_count
    }

    /// The members at these indices into [`Self::runs`] and [`Self::lead_hours`].
    pub fn members(&self, element: Element, run: usize, lead: usize) -> &[f32] {
        &self.values[element as usize][self.span(run, lead)]
    }

    /// The same members, to be filled in.
    pub fn members_mut(&mut self, element: Element, run: usize, lead: usize) -> &mut [f32] {
        let span = self.span(run, lead);
        &mut self.values[element as usize][span]
    }

    fn span(&self, run: usize, lead: usize) -> std::ops::Range<usize> {
        let start = (run * self.lead_hours.len() + lead) * self.member_count;
        start..start + self.member_count
    }
}

/// One place's observations by valid time.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Observed {
    times: Vec<Hour>,
    values: [Vec<f32>; 2],
}

impl Observed {
    /// Gathers readings of `[wind, deficit]` given in any order.
    ///
    /// Where an hour repeats, each element keeps its first value that is not a gap.
    pub fn from_readings(mut readings: Vec<(Hour, [f32; 2])>) -> Self {
        readings.retain(|(_, values)| values.iter().any(|value| !value.is_nan()));
        readings.sort_by_key(|&(time, _)| time);
        let mut observed = Self::default();
        for same_hour in readings.chunk_by(|a, b| a.0 == b.0) {
            observed.times.push(same_hour[0].0);
            for (element, column) in observed.values.iter_mut().enumerate() {
                let mut values = same_hour.iter().map(|(_, values)| values[element]);
                column.push(values.find(|value| !value.is_nan()).unwrap_or(f32::NAN));
            }
        }
        observed
    }

    /// The hours at which anything was observed, ascending.
    pub fn times(&self) -> &[Hour] {
        &self.times
    }

    /// One element at each of [`Self::times`].
    pub fn values(&self, element: Element) -> &[f32] {
        &self.values[element as usize]
    }

    /// The same values, to be changed.
    pub fn values_mut(&mut self, element: Element) -> &mut [f32] {
        &mut self.values[element as usize]
    }

    /// What was observed at an hour, if anything.
    pub fn at(&self, element: Element, time: Hour) -> Option<f32> {
        let index = self.times.binary_search(&time).ok()?;
        Some(self.values(element)[index]).filter(|value| !value.is_nan())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_round_to_the_nearest_hour_on_both_sides_of_1970() {
        for year in [1965, 2019] {
            let date = NaiveDate::from_ymd_opt(year, 5, 3).unwrap();
            let hour = Hour::nearest(date.and_hms_opt(23, 40, 0).unwrap());
            assert_eq!(hour, Hour::start_of(date).after(24));
            assert_eq!((hour.date(), hour.of_day()), (date.succ_opt().unwrap(), 0));
        }
    }

    #[test]
    fn repeated_hours_fill_each_others_gaps() {
        let observed = Observed::from_readings(vec![
            (Hour(7), [f32::NAN, 4.0]),
            (Hour(5), [f32::NAN; 2]),
            (Hour(7), [2.0, 9.0]),
            (Hour(1), [3.0, f32::NAN]),
        ]);
        assert_eq!(observed.times(), [Hour(1), Hour(7)]);
        assert_eq!(observed.at(Element::Wind, Hour(7)), Some(2.0));
        assert_eq!(observed.at(Element::Vpd, Hour(7)), Some(4.0));
        assert_eq!(observed.at(Element::Vpd, Hour(1)), None);
    }
}
