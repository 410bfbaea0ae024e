//! Gives each column of numbers one precision.

use words::Locale;

use crate::{Cell, Table};

/// In a longer column, the smallest number does not get to set everyone's precision.
const MOST_ROWS_READ_ONE_BY_ONE: usize = 12;
/// Nor does one that is less than this share of the middling number.
const NEGLIGIBLE_SHARE: f64 = 1e-3;
const MOST_DECIMALS: usize = 6;

/// A cell that holds nothing but its number, and perhaps a currency sign or a percent sign.
struct Written {
    /// As a reader sees it: 25 for 25%.
    size: f64,
    decimals: usize,
    prefix: String,
    suffix: String,
}

impl Table {
    /// Rewrites the numbers of each column with the same count of decimals: that of its middling
    /// number. One that would then read as zero is written as less than the last place.
    pub fn even_out(&mut self, locale: Locale) {
        for column in 0..self.columns.len() {
            let cells = self.rows.iter_mut().filter_map(|row| row.cells.get_mut(column));
            let mut cells: Vec<_> =
                cells.filter_map(|cell| Some((Written::of(cell, locale)?, cell))).collect();
            let Some(decimals) = common_decimals(&mut cells) else { continue };
            for (written, cell) in cells.into_iter().filter(|(each, _)| each.decimals != decimals) {
                cell.text = written.with(decimals, locale);
            }
        }
    }
}

fn common_decimals(cells: &mut [(Written, &mut Cell)]) -> Option<usize> {
    let first = cells.first()?.0.decimals;
    if cells.iter().all(|(written, _)| written.decimals == first) {
        return None;
    }
    cells.sort_by(|(a, _), (b, _)| a.size.abs().total_cmp(&b.size.abs()));
    let others = &cells[cells.partition_point(|(written, _)| written.size == 0.0)..];
    let (middling, _) = others.get(others.len() / 2)?;
    let matters = |written: &&Written| written.size.abs() >= NEGLIGIBLE_SHARE * middling.size.abs();
    let smallest = others.iter().map(|(written, _)| written).find(matters)?;
    // Trailing zeros may have been dropped, so its neighbours of the same size have a say.
    let magnitude = |written: &Written| written.size.abs().log10().floor();
    let peers = others.iter().filter(|(written, _)| magnitude(written) == magnitude(middling));
    let usual = peers.map(|(written, _)| written.decimals).max()?;
    let two_digits = ((1.0 - magnitude(smallest)) as usize).min(smallest.decimals);
    let least = if cells.len() <= MOST_ROWS_READ_ONE_BY_ONE { two_digits } else { 0 };
    Some(usual.max(least).min(MOST_DECIMALS))
}

impl Written {
    fn of(cell: &Cell, locale: Locale) -> Option<Self> {
        let (number, text) = (cell.number?, cell.text.trim_start_matches('−'));
        let is_digit = |letter: char| letter.is_ascii_digit();
        let (start, end) = (text.find(is_digit)?, text.rfind(is_digit)? + 1);
        let (prefix, digits, suffix) = (&text[..start], &text[start..end], &text[end..]);
        let is_plain = digits.chars().all(|letter| is_digit(letter) || ".,".contains(letter));
        if !is_plain || prefix.contains(['<', '>']) || !["", "%"].contains(&suffix.trim()) {
            return None;
        }
        let mark = if locale.decimal_comma { ',' } else { '.' };
        Some(Self {
            size: if suffix.is_empty() { number } else { 100.0 * number },
            decimals: digits.split_once(mark).map_or(0, |(_, fraction)| fraction.len()),
            prefix: prefix.to_owned(),
            suffix: suffix.to_owned(),
        })
    }

    fn with(&self, decimals: usize, locale: Locale) -> String {
        let Self { size, prefix, suffix, .. } = self;
        let last_place = 0.1_f64.powi(decimals as i32);
        let (sign, shown) = match *size {
            size if size > 0.0 && size < last_place / 2.0 => ("<", last_place),
            size if size <= -last_place / 2.0 => ("−", -size),
            size => ("", size.abs()),
        };
        format!("{sign}{prefix}{}{suffix}", locale.number(shown, decimals))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Row;

    fn evened(values: &[f64], locale: Locale) -> Vec<String> {
        let rows =
            values.iter().map(|&value| Row::new([Cell::number(value, locale.rounded(value))]));
        let mut table = Table::new("", "", [""]).rows(rows);
        table.even_out(locale);
        table.rows.into_iter().map(|row| row.cells[0].text.clone()).collect()
    }

    #[test]
    fn a_column_has_one_count_of_decimals() {
        assert_eq!(
            evened(&[123.4, 12.0, -45.67, 0.0], Locale::ENGLISH),
            ["123.4", "12.0", "−45.7", "0.0"]
        );
        assert_eq!(evened(&[1500.0, 2.5], Locale::SPANISH), ["1.500,0", "2,5"]);
    }

    #[test]
    fn a_tiny_number_sets_no_precision_and_is_not_shown_as_zero() {
        assert_eq!(evened(&[2500.0, 0.02, 3100.0], Locale::ENGLISH), ["2,500", "<1", "3,100"]);
        let values = [[2500.0; 20].as_slice(), &[0.02]].concat();
        assert_eq!(evened(&values, Locale::ENGLISH)[19..], ["2,500", "<1"]);
    }
}
