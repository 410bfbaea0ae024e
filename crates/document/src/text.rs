//! A briefing as a short summary for the terminal.

use figures::Table;
use words::{Words, say};

use crate::{Block, Briefing, Fact};

const MOST_ROWS: usize = 15;
/// Columns that would reach past this many letters are left out.
const LINE_WIDTH: usize = 100;
const WIDEST_CELL: usize = 32;
/// Headings wrap to their column's cells, but to no fewer letters than this.
const NARROWEST_HEADING: usize = 12;
const GUTTER: &str = "  ";

/// The answer, the key figures, the track record and the top of the first table. Sentences stay on
/// one line each, so that they can be searched for. Warnings are left for standard error.
pub fn summary(briefing: &Briefing, words: &Words) -> String {
    let open_sections = briefing.sections.iter().filter(|section| !section.folded);
    let first_table =
        open_sections.flat_map(|section| &section.blocks).find_map(|block| match block {
            Block::Table { table, .. } if !table.rows.is_empty() => Some(table),
            _ => None,
        });
    let paragraphs = [
        briefing.simulated.as_deref().map(one_line),
        Some(one_line(&briefing.answer)),
        Some(facts(&briefing.highlights)),
        briefing.track_record.as_ref().map(|record| {
            format!("{}: {}", say!(words, "report-track-record"), one_line(&record.sentence))
        }),
        first_table.map(|table| top_of(table, words)),
    ];
    let paragraphs = paragraphs.into_iter().flatten().filter(|text| !text.is_empty());
    paragraphs.collect::<Vec<_>>().join("\n\n")
}

/// Text from a file must neither break a line nor steer the terminal.
fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}

fn letters(text: &str) -> usize {
    text.chars().count()
}

fn facts(facts: &[Fact]) -> String {
    let width = facts.iter().map(|fact| letters(&fact.label)).max().unwrap_or(0).min(LINE_WIDTH);
    let line =
        |Fact { label, value }: &Fact| one_line(&format!("{GUTTER}{label:width$}{GUTTER}{value}"));
    facts.iter().map(line).collect::<Vec<_>>().join("\n")
}

fn top_of(table: &Table, words: &Words) -> String {
    let mut used = 0;
    let columns: Vec<Column> = (0..table.columns.len())
        .map(|index| Column::new(table, index))
        .take_while(|column| {
            used += GUTTER.len() + column.width;
            used <= LINE_WIDTH
        })
        .collect();
    // Headings differ in height, so lines are counted from the bottom.
    let height = columns.iter().map(|column| column.lines.len()).max().unwrap_or(0);
    let line = |from_bottom| {
        let cells = columns.iter().map(|column| column.padded(from_bottom));
        cells.fold(String::new(), |line, cell| line + GUTTER + &cell).trim_end().to_owned()
    };

    let mut lines = vec![one_line(&table.caption)];
    lines.extend((0..height).rev().map(line));
    if table.rows.len() > MOST_ROWS {
        let total = words.number(table.rows.len() as f64, 0);
        lines.push(say!(words, "summary-part-of-table", shown = MOST_ROWS, total = total));
    }
    lines.join("\n")
}

/// A heading, a rule and the cells, from the top down.
struct Column {
    lines: Vec<String>,
    width: usize,
    is_numeric: bool,
}

impl Column {
    fn new(table: &Table, index: usize) -> Self {
        let widest = |lines: &[String]| lines.iter().map(|line| letters(line)).max().unwrap_or(0);
        let cells: Vec<String> = (table.rows.iter().take(MOST_ROWS))
            .map(|row| shortened(row.cells.get(index).map_or("", |cell| &cell.text)))
            .collect();
        let mut lines = wrapped(&table.columns[index], widest(&cells).max(NARROWEST_HEADING));
        let width = widest(&lines).max(widest(&cells));
        lines.push("-".repeat(width));
        lines.extend(cells);
        Self { lines, width, is_numeric: table.is_numeric(index) }
    }

    fn padded(&self, from_bottom: usize) -> String {
        let text = self.lines.iter().nth_back(from_bottom).map_or("", String::as_str);
        let width = self.width;
        if self.is_numeric { format!("{text:>width$}") } else { format!("{text:width$}") }
    }
}

fn shortened(text: &str) -> String {
    let (text, kept) = (one_line(text), WIDEST_CELL - 1);
    if letters(&text) > WIDEST_CELL { format!("{text:.kept$}…") } else { text }
}

fn wrapped(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_ascii_whitespace().map(shortened) {
        match lines.last_mut() {
            Some(line) if letters(line) + 1 + letters(&word) <= width => {
                *line += &format!(" {word}");
            }
            _ => lines.push(word),
        }
    }
    lines
}
