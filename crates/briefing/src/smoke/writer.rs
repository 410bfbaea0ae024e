//! The names, amounts and axes that every part of the briefing shares.

use chrono::{Datelike, NaiveDate};
use figures::{Axis, Cell, Colour, Layer, day};
use methods::numerics::sample::variance;
use methods::smoke::hindcast::Point;
use methods::smoke::published::{Lag, Term};
use methods::smoke::{Calendar, Months, Range};
use study::Method;
use study::smoke::{Report, Subject};
use words::{Words, say};

use super::View;
use crate::indices;
use crate::track_record::capitalised;

/// Writes one report for one reader. Each section of the briefing adds its own methods.
#[derive(Clone, Copy)]
pub(super) struct Writer<'a> {
    pub report: &'a Report,
    pub subject: &'a Subject,
    pub view: &'a View,
    pub words: &'a Words,
    /// For every amount: enough for three digits of the response's standard deviation.
    decimals: usize,
}

impl<'a> Writer<'a> {
    pub fn new(report: &'a Report, view: &'a View, words: &'a Words) -> Self {
        let subject = &report.subject;
        let values: Vec<f64> = subject.record.observations().map(|seen| seen.value).collect();
        let decimals = (2.0 - variance(&values).sqrt().log10().floor()).clamp(0.0, 12.0) as usize;
        Self { report, subject, view, words, decimals }
    }

    /// The sentence for a key whose only blank, if it has one, is the step: `week` or `month`.
    pub fn say(self, key: &str) -> String {
        say!(self.words, key, step = self.step())
    }

    pub fn step(self) -> &'static str {
        match self.subject.record.calendar {
            Calendar::Weekly(_) => "week",
            Calendar::Monthly => "month",
        }
    }

    /// "4 weeks" or "1 month".
    pub fn lead(self, periods: u32) -> String {
        say!(self.words, "smoke-lead", step = self.step(), count = periods)
    }

    pub fn method(self, method: Method) -> String {
        self.say(match method {
            Method::Recommended => "smoke-recommended-unseen",
            Method::Published => "smoke-published-unseen",
        })
    }

    /// "2015", or "2015–16" for a season that crosses New Year.
    pub fn year(self, season: i32) -> String {
        if self.subject.record.months.crosses_new_year() {
            format!("{season}–{:02}", (season + 1).rem_euclid(100))
        } else {
            season.to_string()
        }
    }

    /// "September to December 2015".
    pub fn season(self, season: i32) -> String {
        say!(
            self.words,
            "smoke-season",
            months = months(self.subject.record.months, self.words),
            year = self.year(season),
        )
    }

    /// A period's date for a sentence or a table.
    pub fn date(self, date: NaiveDate) -> String {
        match self.subject.record.calendar {
            Calendar::Weekly(_) => self.words.date(date),
            Calendar::Monthly => self.words.month_and_year(date),
        }
    }

    /// The same, short and without its year.
    pub fn short_date(self, date: NaiveDate) -> String {
        match self.subject.record.calendar {
            Calendar::Weekly(_) => self.words.short_date(date),
            Calendar::Monthly => self.words.short_month(date.month()).to_owned(),
        }
    }

    /// A value of the response for a sentence.
    pub fn bare_amount(self, value: f64) -> String {
        match self.decimals {
            0 => self.words.rounded(value.round()),
            decimals => self.words.number(value, decimals),
        }
    }

    /// The same with its unit.
    pub fn amount(self, value: f64) -> String {
        self.followed_by_unit(self.bare_amount(value))
    }

    pub fn followed_by_unit(self, number: String) -> String {
        self.subject.unit.iter().fold(number, |number, unit| format!("{number}\u{a0}{unit}"))
    }

    /// A heading, with the response's unit in brackets.
    pub fn with_unit(self, label: &str) -> String {
        let unit = self.subject.unit.as_ref();
        unit.map_or_else(|| label.to_owned(), |unit| format!("{label} ({unit})"))
    }

    /// An axis in the response's unit.
    pub fn amount_axis(self, label: &str) -> Axis {
        Axis::linear(self.with_unit(label)).unit(self.subject.unit.clone().unwrap_or_default())
    }

    /// The heading of what is forecast, without the marks of a machine's name.
    pub fn response_name(self) -> String {
        capitalised(&self.subject.response.replace('_', " "))
    }

    pub fn index_name(self, index: usize) -> String {
        indices::title(&self.subject.indices[index])
    }

    pub fn response_axis(self) -> Axis {
        let name = &self.response_name();
        if self.subject.record.is_anomaly {
            self.amount_axis(&say!(self.words, "smoke-response-anomaly", name = name))
        } else {
            self.amount_axis(name)
        }
    }

    pub fn date_axis(self) -> Axis {
        Axis::dates(self.say("smoke-period"))
    }

    /// "Niño 3.4 (lag 4) × DMI (lag 12)".
    pub fn term(self, term: Term) -> String {
        let name = |lag: Lag| {
            say!(self.words, "smoke-lagged", name = self.index_name(lag.index), lag = lag.periods)
        };
        match term {
            Term::Main(only) => name(only),
            Term::Product(first, second) if first == second => format!("{}²", name(first)),
            Term::Product(first, second) => format!("{} × {}", name(first), name(second)),
        }
    }

    pub fn amount_cell(self, value: f64) -> Cell {
        self.number_cell(value, self.decimals)
    }

    pub fn number_cell(self, value: f64, decimals: usize) -> Cell {
        Cell::number(value, self.words.number(value, decimals))
    }

    /// The 80% and 50% bands of some dated ranges.
    pub fn fan(self, ranges: &[(NaiveDate, Range)]) -> [Layer; 2] {
        let outer = ranges.iter().map(|(date, range)| (day(*date), range.q10, range.q90));
        let inner = ranges.iter().map(|(date, range)| (day(*date), range.q25, range.q75));
        if let [(date, range)] = ranges {
            let bar = |key, low, high| {
                Layer::error_bars(self.say(key), [(day(*date), low, f64::NAN, high)])
            };
            let outer = bar("smoke-range-80", range.q10, range.q90).light();
            return [outer, bar("smoke-range-50", range.q25, range.q75)];
        }
        [
            Layer::band(self.say("smoke-range-80"), outer),
            Layer::band(self.say("smoke-range-50"), inner),
        ]
    }

    pub fn observed(self, points: impl IntoIterator<Item = (f64, f64)>) -> Layer {
        Layer::points(self.say("smoke-observed"), points).colour(Colour::Observed)
    }

    /// The past periods at the study's lead, from whichever fit or hindcast has them.
    pub fn past_points(self) -> Vec<Point> {
        match (self.report.analysis(), self.report.track_record(self.subject.lead)) {
            (Some(analysis), _) => analysis.fitted.clone(),
            (None, Some(record)) => record.points().copied().collect(),
            (None, None) => Vec::new(),
        }
    }

    /// The past season that the reader chose, or else the most intense.
    pub fn chosen_season(self) -> Option<i32> {
        let points = &self.past_points();
        let is_on_record = |&season: &i32| points.iter().any(|point| point.season == season);
        let excess = |season: &[Point]| -> f64 {
            season.iter().map(|point| point.observed - point.normal).sum()
        };
        let most_intense = seasons(points).max_by(|a, b| excess(a).total_cmp(&excess(b)));
        self.view.season().filter(is_on_record).or(most_intense.map(|season| season[0].season))
    }
}

/// A line, or a dot where there is only one point.
pub(super) fn line(label: String, points: impl IntoIterator<Item = (f64, f64)>) -> Layer {
    let points = Vec::from_iter(points);
    if points.len() == 1 { Layer::points(label, points) } else { Layer::line(label, points) }
}

/// One value of each of a season's points, by date.
pub(super) fn dated<'a>(
    points: impl IntoIterator<Item = &'a Point>,
    season: i32,
    value: fn(&Point) -> f64,
) -> impl Iterator<Item = (f64, f64)> {
    let in_season = points.into_iter().filter(move |point| point.season == season);
    in_season.map(move |point| (day(point.date), value(point)))
}

/// Splits points that are in order of date.
pub(super) fn seasons(points: &[Point]) -> impl Iterator<Item = &[Point]> {
    points.chunk_by(|a, b| a.season == b.season)
}

/// Pairs each value with its position on an axis of categories.
pub(super) fn slots<Value>(
    values: impl IntoIterator<Item = Value>,
) -> impl Iterator<Item = (f64, Value)> {
    (0_u32..).map(f64::from).zip(values)
}

/// "September to December".
pub(super) fn months(months: Months, words: &Words) -> String {
    let (first, last) = (words.month(months.first()), words.month(months.last()));
    if first == last {
        first.to_owned()
    } else {
        say!(words, "smoke-months", first = first, last = last)
    }
}

/// Three chances in whole percent that add up to 100. The smallest takes up the rounding.
pub(super) fn whole_percents(chances: [f64; 3]) -> [f64; 3] {
    let mut percents = chances.map(|chance| (100.0 * chance).round());
    let excess = percents.iter().sum::<f64>() - 100.0;
    let can_take_it = percents.iter_mut().filter(|percent| **percent > excess);
    if let Some(smallest) = can_take_it.min_by(|a, b| a.total_cmp(b)) {
        *smallest -= excess;
    }
    percents.map(|percent| percent / 100.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounded_chances_add_up() {
        assert_eq!(whole_percents([0.146, 0.247, 0.607]), [0.14, 0.25, 0.61]);
        assert_eq!(whole_percents([0.006, 0.087, 0.907]), [0.01, 0.08, 0.91]);
    }
}
