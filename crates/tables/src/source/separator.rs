//! Finds the separator: the one that cuts the most text into numbers and dates.

use std::collections::BTreeMap;

use super::lines::TextLines;
use super::spaced::{Columns, with_plain_spaces};
use super::{Position, split_text};
use crate::Separator;
use crate::shape::Shape;

const SAMPLE_ROWS: usize = 300;
const SAMPLE_BYTES: usize = 1 << 18;

pub fn detect(text: &str) -> Separator {
    // Of equals the last wins, and a comma is the likeliest to be part of a cell.
    let (separator, best) =
        [Separator::Comma, Separator::Bar, Separator::Semicolon, Separator::Tab]
            .map(|separator| (separator, Trial::of(text, separator)))
            .into_iter()
            .max_by_key(|(_, trial)| (trial.value_bytes, trial.split_rows))
            .unwrap_or((Separator::Comma, Trial::default()));
    let cut = (0..=4 * SAMPLE_BYTES).rev().find_map(|end| text.get(..end.min(text.len())));
    let spaces = Trial::of(&with_plain_spaces(cut.unwrap_or(text).into()), Separator::Spaces);
    // Names such as `Zone 10` have numbers between spaces too, but leave most of the text uncut.
    let spaces_cut_most = 2 * spaces.value_bytes > spaces.cell_bytes.max(4 * best.value_bytes);
    let is_convincing = best.is_headed()
        && 2 * best.valued_rows() >= spaces.valued_rows()
        && 2 * best.gapped_rows < best.split_rows
        && !spaces_cut_most;
    // A table of nothing but words may still have numbers inside its names and sentences.
    let is_even = |&[_, rows]: &[usize; 2]| rows >= 3 && 5 * rows >= 4 * spaces.split_rows;
    let is_of_words =
        best.value_bytes == 0 && !spaces_cut_most && best.widths.values().any(is_even);
    if spaces.value_bytes > best.value_bytes && !is_convincing && !is_of_words {
        Separator::Spaces
    } else if best.split_rows == 0 {
        Separator::Comma
    } else {
        separator
    }
}

/// What a separator makes of the first rows. Rows that it does not split count for nothing.
#[derive(Default)]
struct Trial {
    split_rows: usize,
    /// The rows with a run of spaces inside their first cell.
    gapped_rows: usize,
    /// The length of the values, and of all cells in the rows that have values.
    value_bytes: usize,
    cell_bytes: usize,
    /// For each number of cells, how many rows have values and how many have none.
    widths: BTreeMap<usize, [usize; 2]>,
}

impl Trial {
    fn of(text: &str, separator: Separator) -> Self {
        let mut trial = Self::default();
        let mut fields = Vec::new();
        let lines = TextLines::new(text, separator, Position::START).map_while(Result::ok);
        let mut bytes = 0;
        for (index, line) in lines.filter(|line| !line.text.starts_with('#')).enumerate() {
            if index >= SAMPLE_ROWS || (bytes > SAMPLE_BYTES && index > 2) {
                break;
            }
            bytes += line.text.len();
            fields.clear();
            split_text(line.text, separator, &Columns::Words, &mut fields);
            if fields.len() > 1 {
                let values = fields.iter().filter(|field| Shape::of(field.text) == Shape::Value);
                let value_bytes: usize = values.map(|field| field.text.len()).sum();
                trial.split_rows += 1;
                trial.gapped_rows += usize::from(fields[0].text.contains("   "));
                if value_bytes > 0 {
                    trial.cell_bytes += fields.iter().map(|field| field.text.len()).sum::<usize>();
                }
                trial.value_bytes += value_bytes;
                trial.widths.entry(fields.len()).or_default()[usize::from(value_bytes == 0)] += 1;
            }
        }
        trial
    }

    fn valued_rows(&self) -> usize {
        self.widths.values().map(|[valued, _]| valued).sum()
    }

    /// Whether most rows have values and one width, and a row of names has that width too.
    fn is_headed(&self) -> bool {
        self.widths.values().any(|&[valued, named]| named > 0 && 2 * valued >= self.split_rows)
    }
}
