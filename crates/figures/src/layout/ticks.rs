//! Chooses round values to label, as many as fit.

use chrono::{Datelike, NaiveDate};
use words::Locale;

use super::ruler::Ruler;
use super::text::Font;
use crate::model::axis::{Scale, time_at};
use crate::{Axis, day};

/// No axis is offered more ticks than this.
const MOST_TICKS: f64 = 60.0;

/// A value and its label.
pub(super) type Tick = (f64, String);

/// The way an axis runs, which decides how much room its labels need.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Run {
    Across,
    Upright,
}

/// The most ticks that leave room between their labels.
pub(super) fn choose(axis: &Axis, ruler: &Ruler, run: Run, locale: Locale) -> Vec<Tick> {
    let (low, high) = ruler.range();
    let candidates = match (&axis.ticks, &axis.scale) {
        (Some(ticks), _) => return thinned(ticks.clone(), ruler, run),
        (None, Scale::Categories(names)) => return thinned(numbered(names), ruler, run),
        (None, Scale::Linear) => linear(axis, low, high, locale),
        (None, Scale::Log) => logarithmic(axis, low, high, locale),
        (None, Scale::Years) => whole_numbers(low, high),
        (None, Scale::Dates) => dates(low, high, locale),
    };
    let comfortable = match run {
        Run::Across => (ruler.length() / 11.0).clamp(40.0, 80.0),
        Run::Upright => (ruler.length() / 7.5).clamp(22.0, 50.0),
    };
    let fitting = |least_count: usize, spacing: f64| {
        let fits =
            move |ticks: &&Vec<Tick>| ticks.len() >= least_count && fit(ticks, ruler, run, spacing);
        candidates.iter().filter(fits)
    };
    // Tight spacing is better than an axis with one or two ticks.
    let ticks = (fitting(3, comfortable).next())
        .or_else(|| fitting(3, 0.0).next_back())
        .or_else(|| fitting(2, 0.0).next())
        .or_else(|| candidates.iter().rfind(|ticks| !ticks.is_empty()));
    let ticks = ticks.cloned().unwrap_or_default();
    thinned(ticks, ruler, run)
}

pub(super) fn numbered(names: &[String]) -> Vec<Tick> {
    (0_u32..).map(f64::from).zip(names.iter().cloned()).collect()
}

/// Every tick, or every second, or third: the most that fit. Of labels that count up one by one,
/// such as years, the round ones are kept.
pub(super) fn thinned(mut ticks: Vec<Tick>, ruler: &Ruler, run: Run) -> Vec<Tick> {
    ticks.retain(|(value, _)| ruler.covers(*value));
    let first = first_of_count(&ticks);
    let is_round = |stride: &usize| {
        first.is_none() || round_steps(*stride as f64).next() == Some(*stride as f64)
    };
    let every = |stride: usize| {
        let skipped = first.map_or(0, |first| first.next_multiple_of(stride) - first);
        ticks.iter().skip(skipped).step_by(stride).cloned().collect::<Vec<_>>()
    };
    let mut choices = (1..=ticks.len()).filter(is_round).map(every);
    choices.find(|ticks| fit(ticks, ruler, run, 0.0)).unwrap_or_default()
}

/// The first label as a number, if the labels count up one by one.
fn first_of_count(ticks: &[Tick]) -> Option<usize> {
    let first = usize::from(ticks.first()?.1.parse::<u16>().ok()?);
    let counts = ticks.iter().zip(first..).all(|((_, label), count)| label.parse() == Ok(count));
    counts.then_some(first)
}

fn fit(ticks: &[Tick], ruler: &Ruler, run: Run, least_spacing: f64) -> bool {
    ticks.windows(2).all(|pair| {
        let needed = match run {
            Run::Across => {
                Font::TICK.width(&pair[0].1).midpoint(Font::TICK.width(&pair[1].1)) + 14.0
            }
            Run::Upright => Font::TICK.size + 3.0,
        };
        (ruler.position(pair[1].0) - ruler.position(pair[0].0)).abs() >= needed.max(least_spacing)
    })
}

/// Steps of 1, 2 or 5 times a power of ten, from the first that is at least `least`.
pub(super) fn round_steps(least: f64) -> impl Iterator<Item = f64> {
    let exponent = least.log10().floor().clamp(-300.0, 300.0) as i32;
    (exponent..exponent + 4)
        .flat_map(|exponent| [1.0, 2.0, 5.0].map(|digit| digit * 10_f64.powi(exponent)))
        .filter(move |&step| step >= least)
}

/// The multiples of `step` from `low` to `high`.
pub(super) fn multiples(step: f64, low: f64, high: f64) -> Vec<f64> {
    let (first, last) = ((low / step - 1e-9).ceil(), (high / step + 1e-9).floor());
    // Dividing by 10 gives exactly 0.3, where multiplying by 0.1 does not.
    let value = |count: f64| {
        if step < 1.0 { count / step.recip().round() } else { count * step }
    };
    let counts = (0..=MOST_TICKS as u32).map(|index| first + f64::from(index));
    counts.take_while(|&count| count <= last).map(value).collect()
}

/// Each of `digits` times every `stride`th power of ten, from `low` to `high`.
pub(super) fn powers(digits: &[f64], stride: f64, low: f64, high: f64) -> Vec<f64> {
    multiples(stride, low.log10() - 1.0, high.log10())
        .into_iter()
        .flat_map(|exponent| digits.iter().map(move |digit| digit * 10_f64.powf(exponent)))
        .filter(|value| (low * (1.0 - 1e-9)..=high * (1.0 + 1e-9)).contains(value))
        .collect()
}

fn labelled(values: Vec<f64>, label: impl Fn(f64) -> String) -> Vec<Tick> {
    values.into_iter().map(|value| (value, label(value))).collect()
}

fn linear(axis: &Axis, low: f64, high: f64, locale: Locale) -> Vec<Vec<Tick>> {
    let ticks = |step: f64| {
        let (values, divisor) = (multiples(step, low, high), axis.format.divisor());
        let largest = values.iter().fold(0.0, |largest, value| value.abs().max(largest)) / divisor;
        let decimals = (-(step / divisor).log10() - 1e-9).ceil() as usize;
        labelled(values, |value| axis.format.tick(value / divisor, Some(decimals), largest, locale))
    };
    round_steps((high - low) / 20.0).map(ticks).collect()
}

fn logarithmic(axis: &Axis, low: f64, high: f64, locale: Locale) -> Vec<Vec<Tick>> {
    let decades = high.log10() - low.log10();
    if decades < 0.8 {
        return linear(axis, low, high, locale);
    }
    let within_decades = [&[1.0, 2.0, 5.0][..], &[1.0, 3.0]].map(|digits| (digits, 1.0));
    let whole_decades = round_steps((decades / 20.0).max(1.0)).map(|stride| (&[1.0][..], stride));
    let patterns = within_decades.into_iter().filter(|_| decades < 4.0).chain(whole_decades);
    let label = |value| axis.format.tick(value, None, value, locale);
    patterns.map(|(digits, stride)| labelled(powers(digits, stride, low, high), label)).collect()
}

fn whole_numbers(low: f64, high: f64) -> Vec<Vec<Tick>> {
    let label = |value: f64| (value as i64).to_string().replace('-', "−");
    let steps = round_steps(((high - low) / MOST_TICKS).max(1.0));
    steps.map(|step| labelled(multiples(step, low, high), label)).collect()
}

fn dates(low: f64, high: f64, locale: Locale) -> Vec<Vec<Tick>> {
    let date_at = |days: f64| time_at(days).map(|time| time.date());
    let (Some(first), Some(last)) = (date_at(low), date_at(high)) else {
        return Vec::new();
    };
    let span = high - low;

    let by_days = [1.0, 2.0, 3.0, 7.0, 14.0]
        .into_iter()
        .filter(|step| span < 80.0 && span / step < MOST_TICKS)
        .map(|step| {
            let start = low.ceil();
            let days = multiples(step, 0.0, high - start).into_iter().map(|days| start + days);
            days.filter_map(|days| Some((days, locale.short_date(date_at(days)?)))).collect()
        });

    let month_count = |date: NaiveDate| f64::from(date.year()) * 12.0 + f64::from(date.month0());
    let month_tick = |count: f64| {
        let date = NaiveDate::from_ymd_opt(
            (count / 12.0).floor() as i32,
            count.rem_euclid(12.0) as u32 + 1,
            1,
        )?;
        let shows_year = date.month() == 1 && span > 366.0;
        let label = if shows_year {
            date.year().to_string()
        } else {
            locale.short_month(date.month()).to_owned()
        };
        (day(date) >= low).then(|| (day(date), label))
    };
    let (from, to) = (month_count(first), month_count(last));
    let years = round_steps(((to - from) / 12.0 / MOST_TICKS).max(1.0)).map(|years| years * 12.0);
    let steps = [1.0, 2.0, 3.0, 6.0].into_iter().filter(|_| to - from < 48.0).chain(years);
    let by_months =
        steps.map(|step| multiples(step, from, to).into_iter().filter_map(month_tick).collect());
    by_days.chain(by_months).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: &Axis, values: [f64; 2], length: f64) -> String {
        let ruler = Ruler::fitting(axis, &values, 0.0).placed(0.0, length);
        let ticks = choose(axis, &ruler, Run::Across, Locale::ENGLISH);
        ticks.into_iter().map(|(_, label)| label).collect::<Vec<_>>().join(" | ")
    }

    #[test]
    fn ticks_are_round_and_thin_out_when_narrow() {
        let axis = Axis::years("");
        assert_eq!(
            labels(&axis, [1994.0, 2023.0], 600.0),
            "1995 | 2000 | 2005 | 2010 | 2015 | 2020"
        );
        assert_eq!(labels(&axis, [1994.0, 2023.0], 200.0), "2000 | 2010 | 2020");
        assert_eq!(labels(&Axis::linear(""), [-0.1, 0.3], 250.0), "−0.1 | 0 | 0.1 | 0.2 | 0.3");
        assert_eq!(labels(&Axis::log(""), [700.0, 2e6], 300.0), "1,000 | 10,000 | 100,000 | 1M");
    }

    #[test]
    fn numbered_categories_keep_their_round_names() {
        let leads = Axis::categories("", (1..=32).map(|lead| lead.to_string()));
        assert_eq!(labels(&leads, [0.0; 2], 300.0), "5 | 10 | 15 | 20 | 25 | 30");
    }

    #[test]
    fn dates_go_from_days_to_months_to_years() {
        let axis = Axis::dates("");
        assert_eq!(labels(&axis, [0.0, 14.0], 150.0), "1 Jan | 8 Jan | 15 Jan");
        assert_eq!(labels(&axis, [240.0, 370.0], 400.0), "Sep | Oct | Nov | Dec | Jan");
        assert_eq!(labels(&axis, [0.0, 3700.0], 200.0), "1970 | 1975 | 1980");
    }
}
