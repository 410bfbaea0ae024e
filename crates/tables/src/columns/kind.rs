//! Decides whether a column holds numbers, dates or text.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::Evidence;
use super::format::Spelling;
use crate::vocabulary::{CODE, FORECAST_TIME, JULIAN, SERIAL, YEARLY_COUNT};
use crate::{Heading, Kind, Precision, dates, names};

impl Evidence {
    /// `is_first` says that no column to the left holds numbers or dates.
    pub(super) fn kind(&self, heading: &Heading, is_first: bool) -> (Kind, Spelling) {
        let dates = self.dates.values().sum::<usize>() + self.months_or_spans;
        let values = self.numbers + dates;
        if values + self.texts.count + self.totals + self.possible_names == 0 {
            return (Kind::Empty, Spelling::Written);
        }
        if let Some(first) = self.first_short_year(heading) {
            return (Kind::Date(Precision::Year), Spelling::ShortYears(first));
        }
        // One phrase over and over among numbers, such as "no fires", is a remark.
        let is_remark = self.repeats == self.texts.count && values >= 3;
        if values == 0 || (values < self.texts.count && !is_remark) {
            return (Kind::Text, Spelling::Written);
        }
        if let Some((precision, spelling)) = self.date_kind(heading, is_first, dates) {
            return (Kind::Date(precision), spelling);
        }
        (if self.holds_codes(heading) { Kind::Text } else { Kind::Number }, Spelling::Written)
    }

    /// The first year, if the column is named as one of years and holds two digits or `95/96`.
    fn first_short_year(&self, heading: &Heading) -> Option<i32> {
        let name = heading.parts.last().map_or("", String::as_str);
        let dates = self.dates.values().sum::<usize>() + self.months_or_spans;
        // Spans may be mixed with ones in full, as in `98/99` and `1999/00`.
        let cells = self.numbers - self.years + self.texts.count;
        if self.short_count <= dates + self.years || 20 * self.short_count < 19 * cells {
            return None;
        }
        let is_named = if self.numbers == 0 {
            names::mentions(name, &[names::YEAR, names::SEASON, names::DATE, &["fiscal"]].concat())
        } else {
            let is_year = names::mentions(name, names::YEAR) || name.eq_ignore_ascii_case("yy");
            is_year && names::words(name).len() <= 2 && heading.year.is_none()
        };
        let first = self.short_years.first()?;
        // 1, 2, 3 and so on may just number the years.
        let is_numbering = first % 100 <= 1 && self.zero_padded == 0;
        (is_named && !is_numbering && !names::mentions(name, YEARLY_COUNT)).then_some(first)
    }

    fn date_kind(
        &self,
        heading: &Heading,
        is_first: bool,
        dates: usize,
    ) -> Option<(Precision, Spelling)> {
        let name = heading.parts.last().map_or("", String::as_str);
        let mentions = |lists: &[&[&str]]| lists.iter().any(|words| names::mentions(name, words));
        let names_time = heading.year.is_none()
            && !names::mentions(name, &["to date", "per year", "per month", "per day"])
            && mentions(&[
                names::DATE,
                names::YEAR,
                names::SEASON,
                names::MONTH,
                names::DAY,
                names::WEEK,
                FORECAST_TIME,
            ]);
        let values = self.numbers + dates;
        let written_years = self.dates.get(&Precision::Year).copied().unwrap_or(0);
        let years = self.years + written_years + self.months_or_spans;
        // A name lets a few damaged cells pass; without one, an amount could pass for a date.
        let is_enough = |count: usize, is_likely: bool| {
            (names_time && 5 * count >= 3 * values) || (is_likely && 20 * count >= 19 * values)
        };
        let extent = self.marked[0].extent;
        let varies = extent.high > extent.low || heading.parts.is_empty();
        let is_bare = heading.year.is_none() && heading.unit.is_none();
        let is_leading =
            (is_first || (heading.parts.is_empty() && values >= 10)) && is_bare && varies;
        let has_months = self.dates.contains_key(&Precision::Month);
        if !has_months && is_enough(years, is_leading || 2 * written_years > values) {
            return Some((Precision::Year, Spelling::Written));
        }
        let compact: usize = self.compact.values().sum();
        if dates >= self.numbers || (dates > 0 && is_enough(dates + compact, false)) {
            let precision = commonest(&self.dates).unwrap_or(Precision::Month);
            return Some((precision, Spelling::Written));
        }
        // Few amounts of eight digits make a date, but one in eight of six digits does.
        let is_telling = is_first || !self.compact.contains_key(&Precision::Month);
        let is_unnamed_date = is_telling && is_bare && values >= 3 && !mentions(&[CODE, SERIAL]);
        if is_enough(compact, is_unnamed_date || (heading.parts.is_empty() && is_first)) {
            return Some((commonest(&self.compact)?, Spelling::Written));
        }
        let extent = if extent.is_empty() { self.marked[1].extent } else { extent };
        let could_be_serial = extent.low >= 1.0 && (15_000.0..75_000.0).contains(&extent.high);
        // "Data" is a date in Italian and Portuguese, and "time" may be a duration.
        let is_dated =
            mentions(&[&["date", "dates", "datetime", "timestamp", "fecha"], FORECAST_TIME]);
        let is_plain_name = names::words(name).len() == 1 && !mentions(&[names::YEAR]);
        let is_within = |range: RangeInclusive<f64>| {
            range.contains(&extent.low) && range.contains(&extent.high)
        };
        let is_named_date = (names_time && is_dated) || mentions(&[JULIAN]);
        if is_named_date && (is_within(dates::JULIAN_DAYS) || is_within(dates::ORDINAL_DAYS)) {
            return Some((Precision::Day, Spelling::Julian));
        }
        // From 1973 to 2096: no count of seconds or days is as large.
        if is_named_date && (1e11..4e12).contains(&extent.high) {
            return Some((Precision::Instant, Spelling::UnixMilliseconds));
        }
        (names_time && could_be_serial && (is_dated || (is_first && is_plain_name))).then(|| {
            let is_whole = self.digits == self.numbers;
            (if is_whole { Precision::Day } else { Precision::Clock }, Spelling::Serial)
        })
    }

    /// Codes are digits of much the same length, some with zeros in front or letters among them.
    fn holds_codes(&self, heading: &Heading) -> bool {
        let is_named = names::mentions(&heading.name, CODE);
        let is_even = self.lengths.high - self.lengths.low <= 1.0;
        let has_letters = self.coded == self.texts.count && self.coded > usize::from(!is_named);
        let is_padded = self.zero_padded > 0 && (is_even || 10 * self.zero_padded >= self.digits);
        let is_too_long = self.lengths.low > 15.0;
        self.digits == self.numbers
            && (is_padded || is_too_long || (has_letters && (is_even || is_named)))
    }
}

/// The usual precision. Days among times are midnights that were saved without their time.
fn commonest(counts: &BTreeMap<Precision, usize>) -> Option<Precision> {
    let (&usual, _) = counts.iter().max_by_key(|&(_, count)| count)?;
    if usual == Precision::Day { counts.keys().next_back().copied() } else { Some(usual) }
}
