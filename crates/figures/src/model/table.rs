//! Tables for reading, sorting and export.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

/// Rows under headings.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// A short name that is the same in every language; it names the downloaded file.
    pub id: String,
    /// What the table holds.
    pub caption: String,
    /// The headings, with their units.
    pub columns: Vec<String>,
    /// The rows, each with a cell for each heading.
    pub rows: Vec<Row>,
    /// A mark that every export carries, such as "Simulated".
    pub stamp: Option<String>,
}

/// One row of a [`Table`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    /// The cells, from the left.
    pub cells: Vec<Cell>,
    /// What a click on the row reports, if it can be picked.
    pub key: Option<String>,
}

/// What a reader sees, and the value behind it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    /// Rounded, and in the reader's language.
    pub text: String,
    /// The unrounded number, for sorting and export.
    pub number: Option<f64>,
}

impl Cell {
    /// Words.
    pub fn text(text: impl Into<String>) -> Self {
        Self { text: text.into(), number: None }
    }

    /// A number and how it is written. One that is not finite leaves the cell empty.
    pub fn number(number: f64, text: impl Into<String>) -> Self {
        if number.is_finite() {
            Self { text: text.into(), number: Some(number) }
        } else {
            Self::empty()
        }
    }

    /// No value.
    pub fn empty() -> Self {
        Self::default()
    }

    fn exported(&self) -> Cow<'_, str> {
        self.number.map_or_else(|| defused(&self.text), |number| number.to_string().into())
    }
}

impl Row {
    /// A row of these cells.
    pub fn new(cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { cells: cells.into_iter().collect(), key: None }
    }

    /// Lets the row be clicked, and gives the key that the click reports.
    pub fn pick_key(mut self, key: impl Into<String>) -> Self {
        self.key = Some(key.into());
        self
    }
}

impl Table {
    /// A table with these headings and no rows yet.
    pub fn new(
        id: impl Into<String>,
        caption: impl Into<String>,
        columns: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        Self {
            id: id.into(),
            caption: caption.into(),
            columns: columns.into_iter().map(Into::into).collect(),
            ..Self::default()
        }
    }

    /// Adds a row of these cells.
    pub fn row(self, cells: impl IntoIterator<Item = Cell>) -> Self {
        self.rows([Row::new(cells)])
    }

    /// Adds these rows.
    pub fn rows(mut self, rows: impl IntoIterator<Item = Row>) -> Self {
        self.rows.extend(rows);
        self
    }

    /// Whether a column holds numbers, and so is set flush right.
    pub fn is_numeric(&self, column: usize) -> bool {
        let mut cells = self.rows.iter().filter_map(|row| row.cells.get(column));
        cells.any(|cell| cell.number.is_some())
    }

    /// The table as CSV, with unrounded numbers and a decimal point in every language. A stamp
    /// becomes a last column, so that it stays with any rows that are copied out. Text
    /// beyond ASCII brings a byte order mark, without which Excel garbles accents.
    pub fn to_csv(&self) -> String {
        let stamp = self.stamp.as_deref().map(defused);
        let headings = self.columns.iter().map(|heading| defused(heading));
        let mut csv = csv_line(headings.chain(stamp.clone()));
        for row in &self.rows {
            let cells = (0..self.columns.len())
                .map(|column| row.cells.get(column).map(Cell::exported).unwrap_or_default());
            csv += &csv_line(cells.chain(stamp.clone()));
        }
        if !csv.is_ascii() {
            csv.insert(0, '\u{feff}');
        }
        csv
    }
}

/// Puts an apostrophe before text that a spreadsheet would run as a formula.
fn defused(text: &str) -> Cow<'_, str> {
    if text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']) {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

/// Semicolons and tabs are quoted too, since some spreadsheets split on them.
fn csv_line<'a>(fields: impl Iterator<Item = Cow<'a, str>>) -> String {
    let quoted = fields.map(|field| {
        if field.contains([',', ';', '\t', '"', '\n', '\r']) {
            format!("\"{}\"", field.replace('"', "\"\"")).into()
        } else {
            field
        }
    });
    quoted.collect::<Vec<Cow<str>>>().join(",") + "\n"
}
