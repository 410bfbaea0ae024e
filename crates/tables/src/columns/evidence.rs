//! What the cells of one column look like, counted before any of them is read.

use std::collections::BTreeMap;

use super::is_total_label;
use crate::dates::short::{self, ShortYears};
use crate::dates::{self, Written};
use crate::missing::{self, Declared, Extent};
use crate::source::{Field, Form};
use crate::{DecimalMark, Moment, Precision, number};

/// A count of cells, with the first of them for a message.
#[derive(Clone, Debug, Default)]
pub struct Witness {
    pub count: usize,
    pub row: usize,
    pub text: String,
}

impl Witness {
    fn add(&mut self, row: usize, text: &str) {
        if self.count == 0 {
            (self.row, self.text) = (row, crate::summary::excerpt(text));
        }
        self.count += 1;
    }
}

/// The numbers of a column if it has one decimal mark or the other.
#[derive(Clone, Debug, Default)]
pub struct Marked {
    /// The cells that are numbers only with this mark.
    pub proofs: usize,
    /// The cells such as `1.234` that have this mark, which could also group thousands.
    pub unsure: Witness,
    pub extent: Extent,
    /// The values that resemble codes, and how often each occurs.
    pub codes: Vec<(f64, usize)>,
}

/// The dates such as `01/02/2024`.
#[derive(Clone, Debug, Default)]
pub struct Orders {
    pub day_first: usize,
    pub month_first: usize,
    /// The dates that differ between the two orders.
    pub unsure: Witness,
    /// Of those, how many fall on the first of a month if the day, or the month, comes first.
    pub on_the_first: [usize; 2],
    pub years: Extent,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Evidence {
    /// The cells that are not blank.
    pub filled: usize,
    /// The marks for a missing number that could be names, such as `ND`.
    pub(super) possible_names: usize,
    pub(super) totals: usize,
    pub(super) numbers: usize,
    pub(super) marked: [Marked; 2],
    pub(super) sign: Option<&'static str>,
    /// The numbers that are nothing but digits, and how long they and the codes are.
    pub(super) digits: usize,
    pub(super) lengths: Extent,
    pub(super) zero_padded: usize,
    /// The whole numbers from 1 to 999, which show no thousands mark.
    pub(super) small: usize,
    pub(super) years: usize,
    /// The cells that could be years of two digits, such as `68` and `95/96`, and those years.
    pub(super) short_count: usize,
    pub(super) short_years: ShortYears,
    /// The numbers that could be dates such as `20240131`.
    pub(super) compact: BTreeMap<Precision, usize>,
    pub(super) dates: BTreeMap<Precision, usize>,
    pub(super) orders: Orders,
    /// The dates such as `2010-11`, which the others show to be months or spans.
    pub(super) months_or_spans: usize,
    pub(super) texts: Witness,
    /// The texts that repeat the first, that mix digits and letters, and that have two letters.
    pub(super) repeats: usize,
    pub(super) coded: usize,
    pub(super) two_letters: usize,
}

impl Evidence {
    pub fn add(&mut self, field: Field, row: usize, declared: &Declared) {
        let text = field.text;
        if text.is_empty() {
            return;
        }
        self.filled += 1;
        if let Some(year) = short::year(text).or_else(|| short::span(text)) {
            self.short_count += 1;
            self.short_years.include(year);
        }
        if self.add_number(field, row, declared) {
            return;
        }
        if declared.missing.has_text(text) {
            return;
        }
        if let Some(written) = dates::parse(text) {
            self.add_date(written, row, text);
        } else if missing::is_mark(text) && !declared.kept.has_text(text) {
            self.possible_names += usize::from(text != "NA" && !missing::is_mark_among_names(text));
        } else if is_total_label(text, true) {
            self.totals += 1;
        } else {
            self.texts.add(row, text);
            self.repeats += usize::from(text == self.texts.text);
            self.two_letters += usize::from(text.len() == 2);
            let is_code = text.bytes().all(|byte| byte.is_ascii_alphanumeric());
            if is_code && text.bytes().any(|byte| byte.is_ascii_digit()) {
                self.coded += 1;
                self.lengths.include(text.len() as f64);
            }
        }
    }

    fn add_number(&mut self, Field { text, form }: Field, row: usize, declared: &Declared) -> bool {
        let has = |mark| text.as_bytes().contains(&mark);
        let with_point = number::parse(text, DecimalMark::Point);
        let with_comma = if form == Form::Number || !(has(b'.') || has(b',')) {
            with_point
        } else {
            number::parse(text, DecimalMark::Comma)
        };
        let Some(value) = with_point.or(with_comma) else {
            return false;
        };
        if declared.missing.numbers.contains(&value) {
            return true;
        }
        self.numbers += 1;
        match (with_point, with_comma) {
            (Some(_), None) => self.marked[0].proofs += 1,
            (None, Some(_)) => self.marked[1].proofs += 1,
            _ if with_point != with_comma => {
                self.marked[usize::from(has(b','))].unsure.add(row, text)
            }
            _ => {}
        }
        for (marked, value) in self.marked.iter_mut().zip([with_point, with_comma]) {
            value.into_iter().for_each(|value| marked.add(value));
        }
        let is_year = |value: Option<f64>| value.and_then(dates::whole_year).is_some();
        self.years += usize::from(is_year(with_point) || is_year(with_comma));
        if let Some(moment) = dates::compact(text) {
            *self.compact.entry(moment.precision).or_default() += 1;
        }
        if text.bytes().all(|byte| byte.is_ascii_digit()) {
            self.digits += 1;
            self.lengths.include(text.len() as f64);
            self.zero_padded += usize::from(text.len() > 1 && text.starts_with('0'));
            self.small += usize::from((1.0..1000.0).contains(&value));
        } else if self.sign.is_none() && text.bytes().any(|byte| !(b'+'..=b'9').contains(&byte)) {
            self.sign = number::sign(text);
        }
        true
    }

    fn add_date(&mut self, written: Written, row: usize, text: &str) {
        match written {
            Written::MonthOrSpan { .. } => {
                self.months_or_spans += 1;
                return;
            }
            Written::Ordered { day_first, month_first } => {
                self.orders.add(day_first, month_first, row, text);
            }
            Written::Plain(_) => {}
        }
        if let Some(moment) = written.any() {
            *self.dates.entry(moment.precision).or_default() += 1;
        }
    }

    pub(super) fn with(&self, mark: DecimalMark) -> &Marked {
        &self.marked[usize::from(mark == DecimalMark::Comma)]
    }
}

impl Marked {
    fn add(&mut self, value: f64) {
        if !missing::resembles_code(value) {
            self.extent.include(value);
        } else if let Some((_, count)) = self.codes.iter_mut().find(|(code, _)| *code == value) {
            *count += 1;
        } else if self.codes.len() < 16 {
            self.codes.push((value, 1));
        }
    }
}

impl Orders {
    fn add(
        &mut self,
        day_first: Option<Moment>,
        month_first: Option<Moment>,
        row: usize,
        text: &str,
    ) {
        use chrono::Datelike;
        match (day_first, month_first) {
            (Some(one), Some(other)) if one != other => {
                self.unsure.add(row, text);
                self.years.include(one.year().into());
                self.on_the_first[0] += usize::from(one.time.day() == 1);
                self.on_the_first[1] += usize::from(other.time.day() == 1);
            }
            (Some(_), None) => self.day_first += 1,
            (None, Some(_)) => self.month_first += 1,
            _ => {}
        }
    }
}
