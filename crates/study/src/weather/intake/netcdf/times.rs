//! Brings a coordinate's times to UTC, and finds the days that they may stand for.

use chrono::DateTime;
use methods::weather::archive::Position;
use netcdf_reader::{NcAttribute, NcVariable};

use super::attributes;
use super::calendar::{self, Calendar, DAY_HOURS, Stamp, TimeScale};
use super::refusal::Refusal;
use crate::weather::intake::zones::Zone;
use crate::weather::intake::{Fault, NetCdfFault};

/// Attributes, of the time or of the file, that give the zone of times whose units give none.
const ZONE_ATTRIBUTES: [&str; 4] = ["time_zone", "timezone", "tz", "utc_offset"];
/// A day is an hour off when the clocks change, or if its first and last hourly values bound it.
const DAY_LEEWAY_HOURS: f64 = 1.01;

/// What a file and its user say of its clock.
pub struct Clock<'a> {
    pub file_attributes: &'a [NcAttribute],
    pub typed_offset_hours: Option<f64>,
    /// Somewhere in the file, to settle a zone such as CST.
    pub position: Option<Position>,
}

/// The times of one variable. A gap is NaN.
pub struct Times {
    /// Since the start of 1970 in UTC.
    pub hours: Vec<f64>,
    /// The offset that was applied, where the times themselves state no zone.
    pub applied_offset_hours: Option<f64>,
    /// Present if the times are whole days apart.
    pub days: Option<Days>,
}

/// Times that are whole days apart, and so may each stand for a day.
pub struct Days {
    /// When each day begins: at its bound, or else at 00 UTC of the date that it is stamped with.
    pub start_hours: Vec<f64>,
    /// Whether bounds say that each lasts a day.
    pub are_bounded: bool,
    pub are_counted_in_days: bool,
    pub are_at_midnight: bool,
}

impl Clock<'_> {
    /// Times that are counted from an origin. `bounds` has two numbers for each, or none.
    pub fn counted(
        &self,
        variable: &NcVariable,
        numbers: &[f64],
        bounds: &[f64],
    ) -> Result<Times, Refusal> {
        let name = attributes::text(&variable.attributes, "calendar");
        let Some(calendar) = Calendar::named(&name) else {
            let cause =
                NetCdfFault::Calendar { variable: variable.name.clone(), name: name.clone() };
            return Err(Refusal::new(cause, unreadable(variable, &name)));
        };
        let units = attributes::text(&variable.attributes, "units");
        let scale =
            TimeScale::parse(&units, calendar).ok_or_else(|| unreadable(variable, &units))?;
        let (stated_offset_hours, are_counted_in_days) = match &scale {
            TimeScale::Counted { origin, unit_hours, .. } => {
                (self.stated_offset_hours(variable, origin)?, *unit_hours == DAY_HOURS)
            }
            TimeScale::SpelledDates => (None, true),
        };
        let on_own_clock = |numbers: &[f64]| -> Vec<f64> {
            numbers.iter().map(|&number| scale.hours(number).unwrap_or(f64::NAN)).collect()
        };
        let own_hours = on_own_clock(numbers);
        let days = Days::of(&own_hours, &on_own_clock(bounds), are_counted_in_days);
        Ok(self.in_utc(variable, &own_hours, |_| stated_offset_hours, days))
    }

    /// Times that are written out.
    pub fn written(&self, variable: &NcVariable, texts: &[String]) -> Result<Times, Refusal> {
        let (mut own_hours, mut offsets) = (Vec::new(), Vec::new());
        for text in texts {
            let stamp = Stamp::parse(text, Calendar::Proleptic);
            own_hours.push(stamp.as_ref().map_or(f64::NAN, |stamp| stamp.hours));
            offsets
                .push(stamp.map_or(Ok(None), |stamp| self.stated_offset_hours(variable, &stamp))?);
        }
        let are_dates = texts.iter().all(|text| text.trim().len() <= "2024-08-01".len());
        let days = Days::of(&own_hours, &[], are_dates);
        Ok(self.in_utc(variable, &own_hours, |index| offsets[index], days))
    }

    fn in_utc(
        &self,
        variable: &NcVariable,
        own_hours: &[f64],
        stated_offset_hours: impl Fn(usize) -> Option<f64>,
        days: Option<Days>,
    ) -> Times {
        let zone = [&variable.attributes[..], self.file_attributes]
            .into_iter()
            .flat_map(|attributes| ZONE_ATTRIBUTES.map(|name| zone_text(attributes, name)))
            .find_map(|text| self.zone(&text));
        let mut times = Times { hours: Vec::new(), applied_offset_hours: None, days };
        for (index, &hours) in own_hours.iter().enumerate() {
            let offset_hours = stated_offset_hours(index).unwrap_or_else(|| {
                let of_zone = || zone.as_ref().map(|offset_at| offset_at(hours));
                let applied = self.typed_offset_hours.or_else(of_zone).unwrap_or(0.0);
                times.applied_offset_hours.get_or_insert(applied);
                applied
            });
            times.hours.push(hours - offset_hours);
        }
        times
    }

    /// The offset of a time that states its zone. Only the user can settle a zone that is unknown.
    fn stated_offset_hours(
        &self,
        variable: &NcVariable,
        stamp: &Stamp,
    ) -> Result<Option<f64>, Refusal> {
        if stamp.zone.is_empty() {
            return Ok(None);
        }
        match self.zone(stamp.zone) {
            Some(offset_at) => Ok(Some(offset_at(stamp.hours))),
            None if self.typed_offset_hours.is_some() => Ok(None),
            None => {
                let (variable, zone) = (variable.name.clone(), stamp.zone.to_owned());
                Err(Refusal::new(NetCdfFault::Zone { variable, zone }, Fault::BadOffset))
            }
        }
    }

    /// A zone's offset from UTC at each hour of its own clock.
    fn zone(&self, text: &str) -> Option<Box<dyn Fn(f64) -> f64>> {
        if let Some(offset_hours) = calendar::offset_hours(text) {
            return Some(Box::new(move |_| offset_hours));
        }
        let (zone, position) = (Zone::named(text)?, self.position);
        let offset_at = move |hours: f64| {
            let local = DateTime::from_timestamp((hours * 3600.0) as i64, 0).unwrap_or_default();
            zone.offset_hours(local.naive_utc(), position)
        };
        // A zone that has no offset at one time, for want of a position, has none at any.
        let usual_hours = offset_at(0.0)?;
        Some(Box::new(move |hours| offset_at(hours).unwrap_or(usual_hours)))
    }
}

impl Days {
    /// Takes times and bounds on the file's own clock.
    fn of(hours: &[f64], bounds: &[f64], are_counted_in_days: bool) -> Option<Self> {
        let is_a_day = |hours: f64| (hours - DAY_HOURS).abs() < DAY_LEEWAY_HOURS;
        let steps = hours.windows(2).map(|pair| (pair[1] - pair[0]).abs());
        // A list of several stations' records repeats its dates.
        let shortest_step = steps.filter(|&step| step > 0.0).reduce(f64::min);
        if !shortest_step.is_none_or(is_a_day) {
            return None;
        }
        let spans = bounds.chunks_exact(2).map(|pair| (pair[1] - pair[0]).abs());
        let are_bounded = bounds.len() == 2 * hours.len() && spans.clone().any(|span| span > 0.0);
        if are_bounded && !spans.filter(|span| !span.is_nan()).all(is_a_day) {
            return None;
        }
        // Single precision can put midnight a moment early.
        let date_start = |hours: f64| ((hours + 1.0 / 120.0) / DAY_HOURS).floor() * DAY_HOURS;
        let start_hours = if are_bounded {
            bounds.chunks_exact(2).map(|pair| pair[0].min(pair[1])).collect()
        } else {
            hours.iter().copied().map(date_start).collect()
        };
        let is_past_midnight = |&hours: &f64| hours - date_start(hours) > 1.0 / 120.0;
        let are_at_midnight = !hours.iter().any(is_past_midnight);
        Some(Self { start_hours, are_bounded, are_counted_in_days, are_at_midnight })
    }
}

fn zone_text(attributes: &[NcAttribute], name: &str) -> String {
    match attributes::find(attributes, name).and_then(|attribute| attribute.value.as_f64()) {
        Some(hours) => hours.to_string(),
        None => attributes::text(attributes, name),
    }
}

fn unreadable(variable: &NcVariable, text: &str) -> Fault {
    Fault::Calendar { variable: variable.name.clone(), text: text.to_owned() }
}
