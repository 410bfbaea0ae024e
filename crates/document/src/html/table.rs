//! Tables that scroll on a narrow screen and shrink to fit on paper.

use figures::{Row, Table};
use words::{Words, say};

use super::markup::{Markup, tag};

/// A table of at most so many rows is kept on one printed page.
const SHORT_ROWS: usize = 12;
/// A cell of at most so many letters is kept on one line, and a longer one wraps to no fewer.
const LINE_LETTERS: usize = 22;

/// The table under its caption and stamp.
pub(super) fn with_caption(table: &Table, most_rows: usize, words: &Words) -> Markup {
    let stamp = tag("span").class("stamp").around_any(table.stamp.as_deref().unwrap_or_default());
    let caption = tag("figcaption").around_all([Markup::from(&table.caption), stamp]);
    let class = if table.rows.len() > SHORT_ROWS { "long" } else { "" };
    tag("figure").class(class).around_all([caption, bare(table, most_rows, words)])
}

/// The first rows of the table, and a note if there are more.
pub(super) fn bare(table: &Table, most_rows: usize, words: &Words) -> Markup {
    let alignments: Vec<&str> = (0..table.columns.len())
        .map(|column| if table.is_numeric(column) { "number" } else { "" })
        .collect();
    let headings = (table.columns.iter().zip(&alignments))
        .map(|(heading, class)| tag("th").with("scope", "col").class(class).around(heading));
    let rows = table.rows.iter().take(most_rows).map(|cells| row(cells, &alignments));
    let grid = tag("table")
        .with("aria-label", &table.caption)
        .with("style", &format!("--letters: {}", least_width_in_letters(table, most_rows)))
        .around_all([
            tag("thead").around(tag("tr").around_all(headings)),
            tag("tbody").around_all(rows),
        ]);
    // What scrolls must be within the keyboard's reach.
    let scroller = tag("div").class("scroller").with("tabindex", "0").around(grid);
    if table.rows.len() <= most_rows {
        return scroller;
    }
    let total = words.number(table.rows.len() as f64, 0);
    let note = say!(words, "report-first-rows", shown = most_rows, total = total);
    Markup::from_iter([scroller, tag("p").class("note").around(note)])
}

fn row(row: &Row, alignments: &[&'static str]) -> Markup {
    let cells = alignments.iter().enumerate().map(|(column, &alignment)| {
        let text = row.cells.get(column).map_or("", |cell| &cell.text);
        let is_prose = text.chars().count() > LINE_LETTERS;
        let cell = if column == 0 { tag("th").with("scope", "row") } else { tag("td") };
        cell.class(if is_prose { "prose" } else { alignment }).around(text)
    });
    tag("tr").around_all(cells)
}

/// How wide the table is with all its text wrapped, from which the style sheet sizes its print.
fn least_width_in_letters(table: &Table, most_rows: usize) -> usize {
    let letters = |text: &str| text.chars().count();
    let longest_word = |text: &str| text.split(' ').map(letters).max().unwrap_or(0);
    let widths = table.columns.iter().enumerate().map(|(column, heading)| {
        let cells = table.rows.iter().take(most_rows).filter_map(|row| row.cells.get(column));
        let widths = cells.map(|cell| letters(&cell.text).min(LINE_LETTERS));
        widths.fold(longest_word(heading), usize::max) + 2
    });
    widths.sum()
}
