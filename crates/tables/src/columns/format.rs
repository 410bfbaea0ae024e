//! Reads the cells of one column in the way that was decided for all of them.

use crate::dates::short;
use crate::missing::{self, Declared, Extent, Verdict};
use crate::source::{Field, Form};
use crate::{Cell, DateOrder, DecimalMark, Kind, Moment, Precision, dates, names, number};

/// How the dates of a column are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Written,
    /// As a spreadsheet's count of days.
    Serial,
    /// As the count of days in a workbook that starts them in 1904.
    SerialFrom1904,
    Julian,
    UnixMilliseconds,
    /// As two digits, in a record that starts in this year.
    ShortYears(i32),
}

impl Spelling {
    /// Whether the dates are numbers that may have decimals.
    pub(super) fn is_count(self) -> bool {
        !matches!(self, Self::Written | Self::ShortYears(_))
    }

    fn counted(self, number: f64) -> Option<Moment> {
        match self {
            Self::SerialFrom1904 => dates::serial(number + dates::DAYS_TO_1904),
            Self::Julian => dates::julian(number),
            Self::UnixMilliseconds => dates::unix(number),
            _ => dates::serial(number),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Format {
    pub kind: Kind,
    /// Whether some of its cells label rows as totals.
    pub labels_totals: bool,
    /// Whether "mean" or "max" here is a row of figures about the others, and not a category.
    pub labels_statistics: bool,
    pub(super) spelling: Spelling,
    pub(super) decimal: DecimalMark,
    pub(super) order: DateOrder,
    pub(super) extent: Extent,
    /// What each value that resembles a code is; the first match counts.
    pub(super) verdicts: Vec<(f64, Verdict)>,
    /// Among two-letter codes, `NA` is Namibia.
    pub(super) keeps_na: bool,
}

impl Format {
    pub(super) fn new(kind: Kind, spelling: Spelling) -> Self {
        Self {
            kind,
            labels_totals: false,
            labels_statistics: false,
            spelling,
            decimal: DecimalMark::Point,
            order: DateOrder::DayFirst,
            extent: Extent::default(),
            verdicts: Vec::new(),
            keeps_na: false,
        }
    }

    /// The cell, and whether it is a number that was kept though it may be a code.
    #[inline(always)]
    pub fn read<'a>(&self, field: Field<'a>, declared: &Declared) -> (Cell<'a>, bool) {
        // Nearly every cell of a large file: a plain number within the range already seen.
        if self.kind == Kind::Number
            && let Some(value) = number::plain(field.text, self.mark(field))
            && (self.extent.low..=self.extent.high).contains(&value)
            && self.verdicts.iter().all(|&(code, _)| code != value)
        {
            return (Cell::Number(value), false);
        }
        self.read_any(field, declared)
    }

    #[inline(never)]
    fn read_any<'a>(&self, field: Field<'a>, declared: &Declared) -> (Cell<'a>, bool) {
        let cell = match self.kind {
            _ if field.is_blank() => Cell::Missing,
            Kind::Number | Kind::Empty => match self.number(field) {
                Some(value) => match self.verdict(value) {
                    Verdict::Real => Cell::Number(value),
                    Verdict::Doubtful => return (Cell::Number(value), true),
                    Verdict::Code => Cell::Missing,
                },
                None => self.misfit(field, declared),
            },
            Kind::Date(precision) => match self.date(field, precision) {
                Some(moment) => Cell::Date(moment),
                None => self.misfit(field, declared),
            },
            Kind::Text => self.name(field.text, declared),
        };
        (cell, false)
    }

    #[inline]
    fn number(&self, field: Field) -> Option<f64> {
        number::parse(field.text, self.mark(field))
    }

    #[inline]
    fn mark(&self, field: Field) -> DecimalMark {
        if field.form == Form::Number { DecimalMark::Point } else { self.decimal }
    }

    /// Whether a value is real. In a large file, a code may turn up that the sample lacked.
    #[inline]
    pub fn verdict(&self, value: f64) -> Verdict {
        if let Some(&(_, verdict)) = self.verdicts.iter().find(|(code, _)| *code == value) {
            verdict
        } else if (value < self.extent.low || value > self.extent.high)
            && missing::resembles_code(value)
        {
            self.extent.judge(value, 1)
        } else {
            Verdict::Real
        }
    }

    #[inline]
    fn date(&self, field: Field, precision: Precision) -> Option<Moment> {
        let is_years = precision == Precision::Year;
        let moment = if self.spelling.is_count()
            && let Some(number) = self.number(field)
        {
            self.spelling.counted(number)?
        } else if let Spelling::ShortYears(first) = self.spelling
            && let Some(year) = short::year(field.text).or_else(|| short::span(field.text))
        {
            Moment::of_year(short::in_full(year, first))?
        } else if is_years && let Some(year) = year_from_number(field.text) {
            Moment::of_year(year)?
        } else if let Some(moment) = dates::compact(field.text) {
            moment
        } else {
            dates::parse(field.text)?.resolve(self.order, is_years)?
        };
        match moment.precision {
            same if same == precision => Some(moment),
            Precision::Day if precision > Precision::Day => Some(Moment { precision, ..moment }),
            Precision::Clock | Precision::Instant if precision >= Precision::Day => Some(moment),
            _ => None,
        }
    }

    fn name<'a>(&self, text: &'a str, declared: &Declared) -> Cell<'a> {
        let is_mark = missing::is_mark_among_names(text) || (text == "NA" && !self.keeps_na);
        if (is_mark && !declared.kept.has_text(text)) || declared.missing.has_text(text) {
            Cell::Missing
        } else {
            Cell::Text(text)
        }
    }

    #[cold]
    fn misfit<'a>(&self, field: Field<'a>, declared: &Declared) -> Cell<'a> {
        let is_code = |code| declared.missing.numbers.contains(&code) || code <= -999.0;
        let is_missing = missing::is_mark(field.text)
            || declared.missing.has_text(field.text)
            || self.number(field).is_some_and(is_code);
        if is_missing { Cell::Missing } else { Cell::Unreadable(field.text) }
    }
}

/// A year that was saved as a number: `2019`, `2019.0` or `2,019`.
#[inline]
fn year_from_number(text: &str) -> Option<i32> {
    let with = |mark| dates::whole_year(number::parse(text, mark)?);
    with(DecimalMark::Point).or_else(|| with(DecimalMark::Comma))
}

/// Whether a cell marks its row as a total: `Grand total`, `Total Canada`, `10 yr average`.
pub(crate) fn is_total_label(text: &str, or_statistic: bool) -> bool {
    const STEMS: [&[u8]; 12] = [
        b"tot", b"sum", b"som", b"av", b"mea", b"med", b"moy", b"end", b"min", b"max", b"dia",
        b"imo",
    ];
    let bytes = text.as_bytes();
    let has = |stem: &&[u8]| bytes.windows(stem.len()).any(|part| part.eq_ignore_ascii_case(stem));
    if bytes.len() > 60 || !STEMS.iter().any(has) {
        return false;
    }
    let folded = names::fold(text);
    let is_total = |word: Option<&str>| {
        word.is_some_and(|word| word.contains("tota") && names::TOTAL.contains(&word))
    };
    is_total(folded.split(' ').next())
        || is_total(folded.split(' ').next_back())
        || names::is_summary(text, or_statistic)
}
