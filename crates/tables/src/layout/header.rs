//! Picks the header out of the rows above a row of data.

use std::ops::Range;

use super::outline::{Axis, Outline};
use crate::shape::Shape;

const MOST_ROWS: usize = 6;

/// The rows among `above` that name most of the columns in which `row` has values.
pub fn covering(above: &[Outline], row: &Outline, is_spaced: bool) -> Option<Range<usize>> {
    let last = above.iter().rposition(|names| {
        let (named, columns) = names.cover(row);
        2 * named > columns && could_name(names, row, is_spaced)
    })?;
    Some(with_upper_rows(above, last, row, is_spaced))
}

/// For a first table, also a header with gaps from merged cells, or one that is too short.
pub fn partial(above: &[Outline], row: &Outline) -> Option<Range<usize>> {
    let last = above.iter().rposition(|names| {
        names.cover(row).0 > 0 && !names.is_prose && could_name(names, row, false)
    })?;
    Some(with_upper_rows(above, last, row, false))
}

fn could_name(names: &Outline, row: &Outline, is_spaced: bool) -> bool {
    if names.is_comment {
        // Where spaces separate, the `#` may be a word of its own.
        return names.width() == row.width() || (is_spaced && names.width() == row.width() + 1);
    }
    !names.names.start_with_label && (names.filled() >= 2 || names.indent() > row.indent())
}

fn with_upper_rows(above: &[Outline], last: usize, row: &Outline, is_spaced: bool) -> Range<usize> {
    let mut first = last;
    while first > 0 && last - first + 1 < MOST_ROWS {
        let (upper, lower) = (&above[first - 1], &above[first]);
        let is_title = upper.is_comment || upper.names.start_with_label;
        let belongs = if is_spaced {
            let names_groups = lower.names.have_repeats && upper.width() < lower.width();
            lower.names.are_units || (names_groups && !lower.follows_gap)
        } else {
            is_upper_row(upper, lower, row)
        };
        if is_title || !belongs {
            break;
        }
        first -= 1;
    }
    first..last + 1
}

/// Whether a row of cells is part of the header below it, and not a title that has separators.
fn is_upper_row(upper: &Outline, lower: &Outline, row: &Outline) -> bool {
    if lower.names.are_units && upper.filled() >= lower.filled().max(2) {
        return true;
    }
    if lower.follows_gap || upper.is_prose {
        return false;
    }
    let left = lower.indent().min(row.indent());
    let is_indented = upper.indent() > left;
    let has_gaps = lower.width() - left > lower.filled();
    if upper.filled() == 1 {
        return is_indented && (has_gaps || lower.axis != Axis::No);
    }
    let reaches_values = row.columns_of(Shape::Value).next() < Some(upper.width());
    let is_padded = upper.cells >= lower.width();
    let is_twin = upper.filled() == lower.filled() && upper.width() == lower.width();
    let names_groups = upper.filled() > 2 && (lower.names.have_repeats || upper.names.have_repeats);
    reaches_values
        && (is_indented
            || names_groups
            || (is_padded
                && has_gaps
                && lower.shape(left) == Shape::Blank
                && upper.width() > left + 1)
            || (is_twin && lower.filled() >= 3 && upper.values == 0))
}
