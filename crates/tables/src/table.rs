//! A table held column by column.

use std::borrow::Cow;
use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use crate::{Column, Moment, Precision, Row, Summary, names};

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

impl Kind {
    /// What a column holds that is of this kind in one table and of another in the next.
    fn shared_with(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::Empty, kind) | (kind, Self::Empty) => Some(kind),
            (Self::Text, Self::Number) | (Self::Number, Self::Text) => Some(Self::Text),
            (Self::Date(one), Self::Date(other)) if one.min(other) >= Precision::Day => {
                Some(Self::Date(one.max(other)))
            }
            _ => (self == other).then_some(self),
        }
    }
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
    /// Something that does not fit its column, and is reported as a [`Suspect`](crate::Suspect).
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

    /// Some rows of several tables, one after another, with the first table's notes. `None` unless
    /// the tables have the same names, in any order, over columns that hold alike.
    pub fn joined(parts: &[(&Self, &[usize])]) -> Option<Self> {
        let (first, _) = parts.first()?;
        let mut headings = first.summary.columns.clone();
        let mut aligned = Vec::new();
        for (table, _) in parts {
            let columns = table.aligned_with(first)?;
            for (heading, column) in headings.iter_mut().zip(&columns) {
                heading.kind = heading.kind.shared_with(column.kind())?;
            }
            aligned.push(columns);
        }
        let mut joined = Self::new(&headings, first.notes.clone());
        joined.summary = Summary { columns: headings, ..first.summary.clone() };
        for (place, ((table, rows), sources)) in parts.iter().zip(aligned).enumerate() {
            for (column, source) in joined.columns.iter_mut().zip(sources) {
                rows.iter().for_each(|&row| column.push(source.cell(row), 0));
            }
            joined.rows.extend(rows.iter().filter_map(|&row| table.rows.get(row)));
            if place > 0 {
                joined.summary.continue_with(&table.summary);
            }
        }
        joined.summary.rows = joined.data_rows().count();
        Some(joined)
    }

    /// Its columns in the order of another table's, if the two have the same names and units.
    pub fn aligned_with(&self, other: &Self) -> Option<Vec<&Column>> {
        if self.columns.len() != other.columns.len() {
            return None;
        }
        let key = |column: &Column| (column.name().to_lowercase(), column.heading.unit.clone());
        let own: HashMap<_, _> = self.columns.iter().map(|column| (key(column), column)).collect();
        other.columns.iter().map(|column| own.get(&key(column)).copied()).collect()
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
