//! Numbers as people write them.

use unicode_normalization::UnicodeNormalization;

use crate::DecimalMark;

/// No number is longer than this, so that a long text is turned down at once.
const MOST_BYTES: usize = 48;
const POWERS_OF_TEN: [f64; 16] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
/// Longer signs come before the ones that they contain.
const SIGNS: [&str; 21] = [
    "US$", "CA$", "AU$", "NZ$", "MX$", "R$", "C$", "A$", "$", "€", "£", "¥", "%", "USD", "EUR",
    "CAD", "AUD", "MXN", "BRL", "ARS", "CLP",
];

impl DecimalMark {
    /// The decimal mark and the thousands mark.
    #[inline]
    fn bytes(self) -> (u8, u8) {
        match self {
            Self::Point => (b'.', b','),
            Self::Comma => (b',', b'.'),
        }
    }

    pub(crate) fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

/// A finite number, written with the given decimal mark.
#[inline]
pub(crate) fn parse(text: &str, mark: DecimalMark) -> Option<f64> {
    plain(text, mark).or_else(|| decorated(text, mark))
}

pub(crate) fn is_number(text: &str) -> bool {
    parse(text, DecimalMark::Point).or_else(|| parse(text, DecimalMark::Comma)).is_some()
}

/// The currency or percent sign of a number.
pub(crate) fn sign(text: &str) -> Option<&'static str> {
    SIGNS.into_iter().find(|sign| text.contains(sign))
}

/// Nearly every number: a minus, digits and a decimal mark. Up to fifteen digits and their power
/// of ten are exact in a float, so that one division rounds correctly (Clinger 1990).
#[inline(always)]
pub(crate) fn plain(text: &str, mark: DecimalMark) -> Option<f64> {
    let (decimal, _) = mark.bytes();
    let (is_negative, figures) = match text.as_bytes() {
        [b'-', figures @ ..] => (true, figures),
        figures => (false, figures),
    };
    if figures.len() > 15 {
        return None;
    }
    let (mut digits, mut decimals) = (0_i64, None);
    for (index, &byte) in figures.iter().enumerate() {
        if byte.is_ascii_digit() {
            digits = digits * 10 + i64::from(byte - b'0');
        } else if byte == decimal && decimals.is_none() {
            decimals = Some(figures.len() - 1 - index);
        } else {
            return None;
        }
    }
    if figures.len() == usize::from(decimals.is_some()) {
        return None;
    }
    let digits = if is_negative { -digits } else { digits };
    Some(digits as f64 / POWERS_OF_TEN[decimals.unwrap_or(0)])
}

fn decorated(text: &str, mark: DecimalMark) -> Option<f64> {
    if text.len() > MOST_BYTES {
        return None;
    }
    let (decimal, thousands) = mark.bytes();
    // Columns are tried with both marks, so `12.5` with a decimal comma is the common case here.
    let could_group = text.bytes().nth_back(3) == Some(thousands);
    if !could_group && plain(text, mark.other()).is_some() {
        return None;
    }
    if let [_, _, _, b'0'..=b'9', b'-', b'0'..=b'9', ..] = text.as_bytes() {
        // Dates are common too, and no number has a hyphen between its digits.
        return None;
    }
    if !text.bytes().any(|byte| byte.is_ascii_digit()) {
        let is_full_width = text.contains(|letter| ('０'..='９').contains(&letter));
        return is_full_width.then(|| parse(&text.nfkc().collect::<String>(), mark)).flatten();
    }
    let (is_negative, figures) = undress(text)?;
    let (mantissa, exponent) =
        figures.split_at(figures.find(['e', 'E', 'd', 'D']).unwrap_or(figures.len()));
    let (whole, fraction) = mantissa.split_once(char::from(decimal)).unwrap_or((mantissa, ""));
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    // `2D3` is a code, and `0.2D+03` is Fortran.
    let is_code = exponent.starts_with(['d', 'D']) && fraction.is_empty();
    // Before an exponent, as in `9.999e+20`, a mark never groups thousands.
    let is_whole = is_digits(whole) || (exponent.is_empty() && is_grouped(whole, thousands));
    if is_code || !is_digits(fraction) || !is_whole {
        return None;
    }
    let power = exponent.get(1..).map(|power| power.replace('−', "-"));
    let mut clean = String::with_capacity(text.len() + 2);
    clean.extend(whole.chars().filter(char::is_ascii_digit));
    clean.extend([".", fraction]);
    clean.extend(power.iter().flat_map(|power| ["e", power]));
    let number = clean.parse::<f64>().ok().filter(|number| number.is_finite())?;
    // Adding zero turns a negative zero into zero.
    Some(if is_negative { -number + 0.0 } else { number })
}

/// Takes off a minus or brackets, a currency sign and a footnote's stars, in any order.
fn undress(text: &str) -> Option<(bool, &str)> {
    let mut text = text.trim_matches(['*', '†', '‡']);
    let (mut minuses, mut signs) = (0, 0);
    loop {
        text = text.trim();
        let is_figure = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_digit);
        if is_figure(text.as_bytes().first()) && is_figure(text.as_bytes().last()) {
            break;
        }
        let bracketed = text.strip_prefix('(').and_then(|text| text.strip_suffix(')'));
        let unsigned = |sign: &&str| text.strip_prefix(*sign).or_else(|| text.strip_suffix(*sign));
        if let Some(rest) = bracketed
            .or_else(|| text.strip_suffix('-'))
            .or_else(|| text.strip_prefix(['-', '−', '–', '‐', '‑', '‒']))
        {
            (text, minuses) = (rest, minuses + 1);
        } else if let Some(rest) = SIGNS.iter().find_map(unsigned) {
            (text, signs) = (rest, signs + 1);
        } else {
            text = text.strip_prefix('+').unwrap_or(text);
            break;
        }
    }
    (minuses <= 1 && signs <= 1).then_some((minuses == 1, text))
}

/// Whether digits fall in threes between thousands marks, spaces or apostrophes. In India all
/// groups but the last are pairs.
fn is_grouped(whole: &str, thousands: u8) -> bool {
    let Some(mark) = whole.chars().find(|letter| !letter.is_ascii_digit()) else {
        return false;
    };
    if mark != char::from(thousands) && !" \u{a0}\u{202f}\u{2009}'’".contains(mark) {
        return false;
    }
    let groups: Vec<&str> = whole.split(mark).collect();
    let [first, middle @ .., last] = &groups[..] else {
        return false;
    };
    let all_of = |length| middle.iter().all(|group| group.len() == length);
    groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && last.len() == 3
        && (all_of(3) || (mark == ',' && first.len() < 3 && all_of(2)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use DecimalMark::{Comma, Point};

    #[test]
    fn every_spelling_gives_its_number() {
        let cases = [
            ("-0.6E-01", Point, -0.06),
            (".53", Point, 0.53),
            ("-.53", Point, -0.53),
            ("+7.", Point, 7.0),
            ("0.2D+03", Point, 200.0),
            ("$161,505,000", Point, 161_505_000.0),
            ("($1,200.50)", Point, -1200.5),
            ("$ (12)", Point, -12.0),
            ("-$3", Point, -3.0),
            ("−4,5", Comma, -4.5),
            ("1.234.567,8 €", Comma, 1_234_567.8),
            ("1\u{202f}234,5", Comma, 1234.5),
            ("1'234.5", Point, 1234.5),
            ("12,34,567", Point, 1_234_567.0),
            ("R$ 1.000", Comma, 1000.0),
            ("12.5%", Point, 12.5),
            ("8,5e3", Comma, 8500.0),
            ("417*", Point, 417.0),
            ("*1,540,000", Point, 1_540_000.0),
            ("** $12.5", Point, 12.5),
            ("0.06-", Point, -0.06),
            ("４．２", Point, 4.2),
            ("11.6017065281751234", Point, 11.601_706_528_175_123),
        ];
        for (text, mark, number) in cases {
            assert_eq!(parse(text, mark), Some(number), "{text}");
        }
    }

    #[test]
    fn what_only_resembles_a_number_is_turned_down() {
        let texts = [
            "", "-", ".", "2A", "2D3", "1e", "e5", "1e999", "inf", "NaN", "1,23", "0,123",
            "1234,567", "1.2.3", "--1", "(-1)", "1 2", "<5", "12 ha", "2009_13", "$5%",
        ];
        for text in texts {
            assert_eq!(parse(text, Point), None, "{text}");
        }
        for text in ["9.999e+20", "12.5", "-0.25", "1.2345", ".5", "7.", "2009-01-13"] {
            assert_eq!(parse(text, Comma), None, "{text}");
        }
    }
}
