//! One place's forecasts and observations, cut down to its daytime hours.

use chrono::Datelike;
use serde::{Deserialize, Serialize};

use super::archive::{Element, Forecasts, Hour, Place};
use super::daily::{from_maxima, largest};
use super::daytime::STEP_HOURS;
use super::{Date, Daytime, Ensemble, History, Variable};

/// Later leads are left out. No ensemble for the medium range runs longer.
pub const LONGEST_HORIZON_DAYS: u16 = 46;

/// One ensemble run at one place. A *step* is one daytime hour of one day.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Run {
    /// When it was issued.
    pub issued: Hour,
    /// The local date of day 1.
    pub first_date: Date,
    steps_per_day: usize,
    member_count: usize,
    /// Steps by members, for each element. A step has all its members or none.
    values: [Vec<f32>; 2],
}

impl Run {
    /// How many members it has.
    pub fn member_count(&self) -> usize {
        self.member_count
    }

    /// How many days it reaches ahead.
    pub fn day_count(&self) -> usize {
        self.step_count() / self.steps_per_day
    }

    /// The year in which it was issued.
    pub fn year(&self) -> i32 {
        self.issued.date().year()
    }

    /// For each member and day, the largest wind, the largest deficit and their product.
    pub fn daily(&self) -> Ensemble {
        let mut ensemble = Ensemble::empty(self.day_count(), self.member_count);
        let day_length = self.steps_per_day * self.member_count;
        for day in 0..self.day_count() {
            for member in 0..self.member_count {
                let [wind, vpd] = self.values.each_ref().map(|values| {
                    let steps = values[day * day_length..][..day_length].chunks(self.member_count);
                    largest(steps.map(|members| members[member]))
                });
                for (variable, value) in Variable::ALL.into_iter().zip(from_maxima(wind, vpd)) {
                    ensemble.day_mut(variable, day)[member] = value;
                }
            }
        }
        ensemble
    }

    pub(super) fn step_count(&self) -> usize {
        self.values[0].len() / self.member_count
    }

    /// The members at a step, unless it is a gap.
    pub(super) fn members(&self, element: Element, step: usize) -> Option<&[f32]> {
        let start = step * self.member_count;
        let members = self.values[element as usize].get(start..start + self.member_count)?;
        members[0].is_finite().then_some(members)
    }

    pub(super) fn members_mut(&mut self, element: Element, step: usize) -> &mut [f32] {
        &mut self.values[element as usize][step * self.member_count..][..self.member_count]
    }

    /// The local date of a step, and which of the daytime's hours it is.
    pub(super) fn time_of(&self, step: usize) -> (Date, usize) {
        (self.first_date + step / self.steps_per_day, step % self.steps_per_day)
    }

    /// The daytime of one of a place's runs, up to its last whole day. `None` if it has none.
    fn cut(forecasts: &Forecasts, index: usize, daytime: &Daytime) -> Option<Self> {
        let issued = forecasts.runs()[index];
        let leads = forecasts.lead_hours();
        let has_values = |&member: &usize| {
            let value = |lead| forecasts.members(Element::Wind, index, lead)[member];
            (0..leads.len()).any(|lead| value(lead).is_finite())
        };
        let present: Vec<usize> = (0..forecasts.member_count()).filter(has_values).collect();
        let at = |element, time: Hour| {
            let lead = leads.binary_search(&u16::try_from(time.0 - issued.0).ok()?).ok()?;
            let members = forecasts.members(element, index, lead);
            without_gaps(present.iter().map(|&member| members[member]).collect())
        };
        let between = |element, time: Hour| {
            let before = at(element, time.after(-STEP_HOURS))?;
            let after = at(element, time.after(STEP_HOURS))?;
            Some(before.into_iter().zip(after).map(|(a, b)| a.midpoint(b)).collect())
        };

        let first_date = daytime.first_after(issued);
        let day_count = (leads.last()? / 24 + 1).min(LONGEST_HORIZON_DAYS);
        let mut values = [Vec::new(), Vec::new()];
        let mut whole_length = 0;
        for day in 0..usize::from(day_count) {
            let mut is_whole = true;
            for (element, values) in Element::ALL.into_iter().zip(&mut values) {
                for (hour, time) in daytime.on(first_date + day).enumerate() {
                    // Only midday lies between two daytime hours. The others border on the night.
                    let is_midday = hour == 1 && daytime.hour_count() == 3;
                    let members =
                        at(element, time).or_else(|| between(element, time).filter(|_| is_midday));
                    is_whole &= members.is_some();
                    values.extend(members.unwrap_or_else(|| vec![f32::NAN; present.len()]));
                }
            }
            if is_whole {
                whole_length = values[0].len();
            }
        }
        (whole_length > 0).then(|| Self {
            issued,
            first_date,
            steps_per_day: daytime.hour_count(),
            member_count: present.len(),
            values: values.map(|values| values[..whole_length].to_vec()),
        })
    }
}

/// Members that have a value stand in, by turns, for those that have none.
fn without_gaps(mut members: Vec<f32>) -> Option<Vec<f32>> {
    if !members.iter().all(|value| value.is_finite()) {
        let known: Vec<f32> = members.iter().copied().filter(|value| value.is_finite()).collect();
        let mut stand_ins = known.iter().cycle();
        for gap in members.iter_mut().filter(|value| !value.is_finite()) {
            *gap = *stand_ins.next()?;
        }
    }
    members.iter_mut().for_each(|value| *value = value.max(0.0));
    Some(members).filter(|members| !members.is_empty())
}

/// One place's runs, at most one a day, and what was observed at the same hours.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    daytime: Daytime,
    runs: Vec<Run>,
    /// The dates on which anything was observed, ascending.
    dates: Vec<Date>,
    /// Dates by daytime hours, for each element.
    observed: [Vec<f32>; 2],
}

impl Record {
    /// Takes a place's daytime hours. Of several runs on one date, keeps the one issued nearest to
    /// the hour `cycle_utc`, so that no day's weather counts twice.
    pub fn new(place: &Place, daytime: Daytime, cycle_utc: u32) -> Self {
        let times = place.forecasts.runs();
        let indices: Vec<usize> = (0..times.len()).collect();
        let same_dates = indices.chunk_by(|&a, &b| Date::of(times[a]) == Date::of(times[b]));
        let runs = same_dates.filter_map(|indices| {
            let mut indices = indices.to_vec();
            indices.sort_by_key(|&index| times[index].of_day().abs_diff(cycle_utc));
            indices.into_iter().find_map(|index| Run::cut(&place.forecasts, index, &daytime))
        });
        let runs = runs.collect();

        let observed_times = place.observed.times().iter();
        let mut dates: Vec<Date> =
            observed_times.map(|&time| daytime.first_after(time) - 1).collect();
        dates.dedup();
        let observed = Element::ALL.map(|element| {
            let times = dates.iter().flat_map(|&date| daytime.on(date));
            let values = times.map(|time| place.observed.at(element, time));
            let values = values.map(|value| value.filter(|value| value.is_finite()));
            values.map(|value| value.map_or(f32::NAN, |value| value.max(0.0))).collect()
        });
        Self { daytime, runs, dates, observed }
    }

    /// The hours that were kept.
    pub fn daytime(&self) -> &Daytime {
        &self.daytime
    }

    /// The runs that have at least one whole day, oldest first.
    pub fn runs(&self) -> &[Run] {
        &self.runs
    }

    /// The run issued on a date in UTC.
    pub fn run_on(&self, date: Date) -> Option<&Run> {
        let index = self.runs.binary_search_by_key(&date, |run| Date::of(run.issued)).ok()?;
        Some(&self.runs[index])
    }

    /// The observed daily values.
    pub fn history(&self) -> History {
        let [winds, vpds] = self.observed.each_ref().map(|values| {
            values.chunks(self.daytime.hour_count()).map(|day| largest(day.iter().copied()))
        });
        let values = winds.zip(vpds).map(|(wind, vpd)| from_maxima(wind, vpd));
        self.dates.iter().copied().zip(values).collect()
    }

    /// What was observed at one of a date's daytime hours.
    pub(super) fn observed(&self, element: Element, (date, hour): (Date, usize)) -> Option<f32> {
        let index = self.dates.binary_search(&date).ok()? * self.daytime.hour_count() + hour;
        self.observed[element as usize].get(index).copied().filter(|value| value.is_finite())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A run from `(lead, winds, deficits)`.
    fn run<const MEMBERS: usize>(steps: &[(u16, [f32; MEMBERS], [f32; MEMBERS])]) -> Run {
        let leads = steps.iter().map(|step| step.0).collect();
        let mut forecasts = Forecasts::empty(vec![Hour(0)], leads, MEMBERS);
        for (lead, (_, winds, vpds)) in steps.iter().enumerate() {
            forecasts.members_mut(Element::Wind, 0, lead).copy_from_slice(winds);
            forecasts.members_mut(Element::Vpd, 0, lead).copy_from_slice(vpds);
        }
        let place = Place { forecasts, ..Place::default() };
        Record::new(&place, Daytime::of(&place, None), 0).runs.remove(0)
    }

    #[test]
    fn the_largest_wind_meets_the_largest_deficit_whatever_their_hours() {
        let night = (30, [99.0], [99.0]);
        let run = run(&[(12, [5.0], [1.0]), (18, [2.0], [7.0]), (24, [3.0], [4.0]), night]);
        assert_eq!(run.day_count(), 1);
        assert_eq!(run.daily().day(Variable::Hdw, 0), Some(&[35.0][..]));
    }

    #[test]
    fn a_missing_midday_is_the_mean_of_its_neighbours() {
        let run = run(&[(12, [2.0], [1.0]), (24, [4.0], [7.0])]);
        assert_eq!(run.members(Element::Wind, 1), Some(&[3.0][..]));
        assert_eq!(run.members(Element::Vpd, 1), Some(&[4.0][..]));
    }

    #[test]
    fn an_absent_member_is_dropped_and_a_single_gap_is_filled() {
        let gap = f32::NAN;
        let run = run(&[(12, [2.0, gap, gap], [1.0; 3]), (24, [4.0, 6.0, gap], [1.0; 3])]);
        assert_eq!(run.members(Element::Wind, 0), Some(&[2.0, 2.0][..]));
    }
}
