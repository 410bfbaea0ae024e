//! The words, signs and numbers that stand for a missing value.

use crate::vocabulary::MISSING;
use crate::{DecimalMark, Options, names, number};

/// Marks that can mean nothing else, even among names.
const MARKS: &[&str] = &[
    "n/a",
    "n.a.",
    "n.a",
    "nan",
    "-nan",
    "<na>",
    "null",
    "s/d",
    "s.d.",
    "s/i",
    "n/d",
    "n.d.",
    "n.d",
    "n/c",
    "n.c.",
    "n/r",
    "#n/a",
    "#n/d",
    "#n/v",
    "#div/0!",
    "#value!",
    "#ref!",
    "#num!",
    "#name?",
    "#null!",
    "#¡valor!",
    "#¡div/0!",
    "#valeur!",
    "no data",
    "nodata",
    "not available",
    "sin dato",
    "sin datos",
    "sem dados",
    "sem dado",
    "non disponible",
    "non disponibile",
    "\\n",
];
/// Marks among numbers that could be Namibia, North Dakota or a category among names.
const MARKS_AMONG_NUMBERS: &[&str] =
    &["na", "nd", "sd", "nc", "nr", "m", "mm", "x", "none", "missing", "nat", "unknown"];
/// The sizes of the usual codes, apart from the huge ones.
const CODES: [f64; 24] = [
    9.9,
    9.99,
    9.999,
    99.0,
    99.9,
    99.99,
    99.999,
    99.9999,
    999.0,
    999.9,
    999.99,
    999.999,
    6999.0,
    7999.0,
    8888.0,
    9999.0,
    9999.9,
    9999.99,
    32767.0,
    32768.0,
    99999.0,
    99999.9,
    999_999.0,
    9_999_999.0,
];
const HUGE: f64 = 1e20;

fn is_among(text: &str, marks: &[&str]) -> bool {
    text.len() <= 16 && marks.iter().any(|mark| mark.eq_ignore_ascii_case(text))
}

/// Whether a text stands for a missing number or date.
pub(crate) fn is_mark(text: &str) -> bool {
    is_among(text, MARKS_AMONG_NUMBERS) || is_mark_among_names(text)
}

pub(crate) fn is_mark_among_names(text: &str) -> bool {
    let is_sign = |letter| "-–—−.…*?:_/$ ".contains(letter);
    let could_be_listed = text.starts_with(['n', 'N', 's', 'S', '#', '-', '<', '\\']);
    (could_be_listed && is_among(text, MARKS)) || text.chars().all(is_sign)
}

/// Whether a number is one that files use as a code.
#[inline]
pub(crate) fn resembles_code(value: f64) -> bool {
    let size = value.abs();
    size >= HUGE || (size >= 99.0 || value <= -9.9) && CODES.contains(&size)
}

/// The codes that the user or the file's notes declare.
#[derive(Clone, Debug, Default)]
pub(crate) struct Declared {
    pub missing: Codes,
    pub kept: Codes,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Codes {
    pub numbers: Vec<f64>,
    texts: Vec<String>,
}

impl Codes {
    fn typed(list: &str) -> Self {
        let phrases = list.split(';').map(str::trim).filter(|phrase| !phrase.is_empty());
        let codes = phrases.flat_map(|phrase| phrase.split_whitespace().chain([phrase]));
        let texts: Vec<String> = codes.map(|code| code.trim_end_matches(',').to_owned()).collect();
        Self { numbers: texts.iter().filter_map(|text| either_mark(text)).collect(), texts }
    }

    pub fn has_text(&self, text: &str) -> bool {
        self.texts.iter().any(|code| code.eq_ignore_ascii_case(text))
    }
}

impl Declared {
    pub fn new<'a>(options: &Options, notes: impl Iterator<Item = &'a str>) -> Self {
        let (mut missing, kept) = (Codes::typed(&options.missing), Codes::typed(&options.keep));
        for code in notes.flat_map(declared_in).take(16) {
            if !kept.numbers.contains(&code) {
                missing.numbers.push(code);
            }
        }
        Self { missing, kept }
    }
}

fn either_mark(text: &str) -> Option<f64> {
    number::parse(text, DecimalMark::Point).or_else(|| number::parse(text, DecimalMark::Comma))
}

/// The codes in `Missing: -99`, or the one on a line of its own as NOAA PSL prints it.
fn declared_in(note: &str) -> Vec<f64> {
    if let Some(code) = either_mark(note) {
        return Vec::from_iter(Some(code).filter(|&code| resembles_code(code) || code == -9.0));
    }
    if note.len() > 400 || !names::mentions(note, MISSING) {
        return Vec::new();
    }
    let words = note.split([' ', ':', '=', '(', ')', '"', '\'', ';']);
    let numbers = words.filter_map(|word| either_mark(word.trim_end_matches(['.', ','])));
    // "Data for 1998 are missing" and "Missing months: 14" declare nothing, but `888` is a code.
    let repeats_a_digit = |code: f64| {
        [111.0, 1111.0, 11_111.0]
            .iter()
            .any(|ones| (1..=9).any(|digit| ones * f64::from(digit) == code))
    };
    numbers.filter(|&code| code < 0.0 || resembles_code(code) || repeats_a_digit(code)).collect()
}

/// The smallest and largest of a column's values, apart from those that resemble codes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    pub low: f64,
    pub high: f64,
}

impl Default for Extent {
    fn default() -> Self {
        Self { low: f64::INFINITY, high: f64::NEG_INFINITY }
    }
}

/// What a number that resembles a code is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Real,
    /// Kept, with a warning.
    Doubtful,
    Code,
}

impl Extent {
    pub fn include(&mut self, value: f64) {
        *self = Self { low: self.low.min(value), high: self.high.max(value) };
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high
    }

    /// Judges an undeclared code, which occurs `count` times, by the rest of its column.
    pub fn judge(self, value: f64, count: usize) -> Verdict {
        let (size, largest) = (value.abs(), self.low.abs().max(self.high.abs()));
        let (is_code, is_doubtful) = if self.is_empty() {
            (size >= HUGE || value <= -999.0, value <= -99.0 || size >= 9999.0)
        } else if size >= HUGE {
            (largest < HUGE / 1e3, false)
        } else if value > -99.0 && value < 0.0 {
            // nClimDiv's code for rain. With one decimal, it could be the one frost of a record.
            let is_among_amounts = self.low >= 0.0 && size > 9.9;
            let is_far = size > 2.0 * largest;
            (is_among_amounts || (is_far && count >= 2 && self.low < 0.0), is_far)
        } else if value < 0.0 {
            let is_far = size > 2.0 * largest || (size >= 999.0 && value < 3.0 * self.low);
            (self.low >= 0.0 || is_far, value < 1.5 * self.low)
        } else {
            (self.cannot_reach(value, count), value > 99.0 && value > 1.5 * largest)
        };
        match (is_code, is_doubtful) {
            (true, _) => Verdict::Code,
            (false, true) => Verdict::Doubtful,
            (false, false) => Verdict::Real,
        }
    }

    /// Amounts such as burned areas have long tails, so one large value among them may be real.
    fn cannot_reach(self, value: f64, count: usize) -> bool {
        let is_far = value > 3.0 * self.low.abs().max(self.high.abs());
        let is_amount = self.low >= 0.0 && self.low <= self.high / 10.0;
        let is_remote = value > self.high + 10.0 * (self.high - self.low);
        let repeats = if value.fract() == 0.0 { 3 } else { 2 };
        is_far && (self.low < 0.0 || count >= repeats || (is_remote && !is_amount))
    }
}
