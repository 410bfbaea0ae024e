//! Years of two digits, whose century only the rest of their column can tell.

use super::figures;

/// Without other evidence, two-digit years run from 1946 to 2045.
const LAST_OF_THIS_CENTURY: u32 = 45;

/// The last two digits of the year in `68`, `68.0` or `'68`.
pub(crate) fn year(text: &str) -> Option<u32> {
    let text = text.strip_suffix(".0").unwrap_or(text);
    let digits = text.trim_start_matches(['\'', '’']).trim_end_matches('*').as_bytes();
    figures::value(Some(digits).filter(|digits| matches!(digits.len(), 1 | 2))?)
}

/// The last two digits of the year in which `95/96` or `13 - 14` ends.
pub(crate) fn span(text: &str) -> Option<u32> {
    let (first, last) = Some(text).filter(|text| text.len() <= 10)?.split_once(['/', '-', '–'])?;
    let two_digits = |text: &str| year(Some(text.trim()).filter(|text| text.len() >= 2)?);
    let last = two_digits(last)?;
    ((two_digits(first)? + 1) % 100 == last).then_some(last)
}

/// Which of the years 00 to 99 occur.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct ShortYears(u128);

impl ShortYears {
    pub fn include(&mut self, year: u32) {
        self.0 |= 1 << year;
    }

    /// The year in which the record starts: the one after the longest gap, so that `17` to `99`
    /// and on to `05` starts in 1917.
    pub fn first(self) -> Option<i32> {
        let years: Vec<u32> = (0..100).filter(|year| self.0 >> year & 1 == 1).collect();
        let (&lowest, &highest) = (years.first()?, years.last()?);
        let widest = years.windows(2).max_by_key(|pair| pair[1] - pair[0]);
        let first = match widest {
            Some(&[before, after]) if after - before > lowest + 100 - highest => 1900 + after,
            _ if highest <= LAST_OF_THIS_CENTURY => 2000 + lowest,
            _ => 1900 + lowest,
        };
        Some(first as i32)
    }
}

/// The year that ends in two digits, in a record that starts in `first`.
pub(crate) fn in_full(year: u32, first: i32) -> i32 {
    first + (year as i32 - first).rem_euclid(100)
}
