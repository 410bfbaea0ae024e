//! A table held column by column.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{Moment, Precision, Row, Summary, Suspect, names};

const MOST_UNREADABLE: usize = 100_000;

/// What a column holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// Nothing but missing values.
    #[default]
    Empty,
    /// Numbers.
    Number,
    /// Names, and codes such as `06` and `2A`.
    Text,
    /// Years, dates or times.
    Date(Precision),
}

/// What is known of a column apart from its values.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Heading {
    /// A name that no other column has: the header, or `column 3` where there is none.
    pub name: String,
    /// The header's cells from top to bottom, with merged cells spread; empty without a header.
    pub parts: Vec<String>,
    /// The unit as written: in brackets, in a row of units, or as the cells' currency sign.
    pub unit: Option<String>,
    /// The year in the header of a wide table: `1990`, `FY2019`, `hectares_2017`.
    pub year: Option<i32>,
    /// Whether the header is that of a total or an average of other columns.
    pub is_total: bool,
    /// What the column holds.
    pub kind: Kind,
}

/// One value of a table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell<'a> {
    /// A blank, or a code for a missing value.
    Missing,
    /// Something that does not fit its column, and is reported as a [`Suspect`].
    Unreadable(&'a str),
    /// A finite number.
    Number(f64),
    /// A name or a code.
    Text(&'a str),
    /// A year, date or time.
    Date(Moment),
}

impl<'a> Cell<'a> {
    /// The number. A year and a code made of digits count as numbers too.
    #[inline]
    pub fn number(self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(number),
            Self::Date(moment) if moment.precision == Precision::Year => Some(moment.year().into()),
            Self::Text(text) => text.parse::<u32>().ok().map(f64::from),
            _ => None,
        }
    }

    /// The value as clean text: a decimal point, no thousands marks, ISO dates.
    pub fn text(self) -> Option<Cow<'a, str>> {
        match self {
            Self::Missing | Self::Unreadable(_) => None,
            Self::Number(number) => Some(number.to_string().into()),
            Self::Text(text) => Some(text.into()),
            Self::Date(moment) => Some(moment.to_string().into()),
        }
    }

    /// The year, date or time.
    #[inline]
    pub fn date(self) -> Option<Moment> {
        match self {
            Self::Date(moment) => Some(moment),
            _ => None,
        }
    }

    /// The year of a date, or a number or text that can be a year.
    pub fn year(self) -> Option<i32> {
        match self {
            Self::Date(moment) => Some(moment.year()),
            Self::Number(number) => crate::dates::whole_year(number),
            Self::Text(text) => crate::dates::year(text),
            Self::Missing | Self::Unreadable(_) => None,
        }
    }
}

/// A table, with every column as long as [`Table::len`].
#[derive(Clone, Debug, Default)]
pub struct Table {
    /// The columns, from left to right.
    pub columns: Vec<Column>,
    /// The titles and notes above and below the table.
    pub notes: Vec<String>,
    /// How it was read.
    pub summary: Summary,
    rows: Vec<Origin>,
}

#[derive(Clone, Copy, Debug)]
struct Origin {
    source_row: u32,
    is_total: bool,
}

impl Table {
    pub(crate) fn new(headings: &[Heading], notes: Vec<String>) -> Self {
        let columns = headings.iter().cloned().map(Column::new).collect();
        Self { columns, notes, ..Self::default() }
    }

    pub(crate) fn push(&mut self, row: &Row<'_>) {
        for (column, &cell) in self.columns.iter_mut().zip(row.cells) {
            column.push(cell, row.source_row);
        }
        let source_row = u32::try_from(row.source_row).unwrap_or(u32::MAX);
        self.rows.push(Origin { source_row, is_total: row.is_total });
    }

    /// The number of rows, totals included.
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// Whether there are no rows.
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// The indices of the rows that are not totals.
    pub fn data_rows(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.len()).filter(|&row| !self.is_total(row))
    }

    /// Whether a row is labelled as a total, an average or a trend.
    pub fn is_total(&self, row: usize) -> bool {
        self.rows.get(row).is_some_and(|origin| origin.is_total)
    }

    /// Where a row is in the file, counted from 1: the number for messages.
    pub fn source_row(&self, row: usize) -> usize {
        self.rows.get(row).map_or(0, |origin| origin.source_row as usize)
    }

    /// The index of the column that a user means; see [`names::find`].
    pub fn find(&self, name: &str) -> Option<usize> {
        names::find(self.columns.iter().map(Column::name), name)
    }
}

/// A column of a [`Table`].
#[derive(Clone, Debug)]
pub struct Column {
    /// Its name, unit and kind.
    pub heading: Heading,
    /// The cells that did not fit the column and were read as missing, up to 100,000.
    pub unreadable: Vec<Suspect>,
    values: Values,
}

#[derive(Clone, Debug)]
enum Values {
    /// NaN stands for a missing value.
    Numbers(Vec<f64>),
    Dates(Vec<Option<Moment>>),
    Texts(Texts),
}

impl Column {
    fn new(heading: Heading) -> Self {
        let values = match heading.kind {
            Kind::Empty | Kind::Number => Values::Numbers(Vec::new()),
            Kind::Date(_) => Values::Dates(Vec::new()),
            Kind::Text => Values::Texts(Texts::default()),
        };
        Self { heading, unreadable: Vec::new(), values }
    }

    fn push(&mut self, cell: Cell<'_>, source_row: usize) {
        if let Cell::Unreadable(text) = cell
            && self.unreadable.len() < MOST_UNREADABLE
        {
            self.unreadable.push(Suspect::unreadable(source_row, &self.heading, text));
        }
        match &mut self.values {
            Values::Numbers(numbers) => numbers.push(cell.number().unwrap_or(f64::NAN)),
            Values::Dates(dates) => dates.push(cell.date()),
            Values::Texts(texts) => texts.push(cell.text().as_deref()),
        }
    }

    /// The column's name.
    pub fn name(&self) -> &str {
        &self.heading.name
    }

    /// What the column holds.
    pub fn kind(&self) -> Kind {
        self.heading.kind
    }

    /// The value in a row; an unreadable one is missing.
    pub fn cell(&self, row: usize) -> Cell<'_> {
        match &self.values {
            Values::Numbers(numbers) => {
                numbers.get(row).copied().filter(|number| !number.is_nan()).map(Cell::Number)
            }
            Values::Dates(dates) => dates.get(row).copied().flatten().map(Cell::Date),
            Values::Texts(texts) => texts.get(row).map(Cell::Text),
        }
        .unwrap_or(Cell::Missing)
    }

    /// See [`Cell::number`].
    pub fn number(&self, row: usize) -> Option<f64> {
        self.cell(row).number()
    }

    /// See [`Cell::text`].
    pub fn text(&self, row: usize) -> Option<Cow<'_, str>> {
        self.cell(row).text()
    }

    /// See [`Cell::date`].
    pub fn date(&self, row: usize) -> Option<Moment> {
        self.cell(row).date()
    }

    /// See [`Cell::year`].
    pub fn year(&self, row: usize) -> Option<i32> {
        self.cell(row).year()
    }
}

/// Texts, each stored once, since names repeat down a long table.
#[derive(Clone, Debug, Default)]
struct Texts {
    distinct: Vec<Arc<str>>,
    index: HashMap<Arc<str>, u32>,
    rows: Vec<u32>,
}

impl Texts {
    const MISSING: u32 = u32::MAX;

    fn push(&mut self, text: Option<&str>) {
        let key = text.map_or(Self::MISSING, |text| self.key(text));
        self.rows.push(key);
    }

    fn key(&mut self, text: &str) -> u32 {
        if let Some(&key) = self.index.get(text) {
            return key;
        }
        let key = self.distinct.len() as u32;
        let text = Arc::<str>::from(text);
        self.distinct.push(Arc::clone(&text));
        self.index.insert(text, key);
        key
    }

    fn get(&self, row: usize) -> Option<&str> {
        self.distinct.get(*self.rows.get(row)? as usize).map(AsRef::as_ref)
    }
}
