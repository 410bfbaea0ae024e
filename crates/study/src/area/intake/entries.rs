//! Reads each of a table's areas, with its territory and its time.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use tables::names::key;
use tables::{Column, Table};

use super::calendar::{Calendar, When};
use super::categories::Filter;
use super::shape::Shape;
use super::{columns, territories};
use crate::area::{Flaw, Notice};

/// The Earth's surface is half of this many square metres.
const ENORMOUS: f64 = 1e15;

/// The year of every value in a table without years.
pub const UNDATED: i32 = 0;

/// One area.
#[derive(Clone, Copy)]
pub struct Entry {
    pub row: usize,
    pub column: usize,
    /// Its territory's position among the labels.
    pub place: usize,
    pub when: When,
    pub area: f64,
    /// Whether it adds up others, and so counts only in a year that has no other.
    pub is_sum: bool,
}

/// A table's areas.
#[derive(Default)]
pub struct Entries {
    pub all: Vec<Entry>,
    /// Each territory's name as first written, then its other names and codes.
    pub labels: Vec<Vec<String>>,
    pub notices: Vec<Notice>,
    by_spelling: FxHashMap<String, usize>,
    by_key: BTreeMap<String, usize>,
}

/// A column of labels, read downwards.
struct Labels<'a> {
    column: &'a Column,
    fills_down: bool,
    row: usize,
}

impl<'a> Labels<'a> {
    fn new(table: &'a Table, column: usize) -> Self {
        let column = &table.columns[column];
        Self { column, fills_down: columns::is_grouped(table, column), row: 0 }
    }

    fn advance(&mut self, row: usize) -> tables::Cell<'a> {
        if !self.fills_down || self.column.cell(row) != tables::Cell::Missing {
            self.row = row;
        }
        self.column.cell(self.row)
    }
}

impl Entries {
    /// `only_name` is the territory of a table that names none.
    pub fn read(
        table: &Table,
        shape: &Shape,
        filter: &Filter,
        calendar: &Calendar,
        only_name: &str,
    ) -> Self {
        let aliases = shape.territory.map_or(Vec::new(), |at| territories::aliases(table, at));
        let mut names = shape.territory.map(|column| Labels::new(table, column));
        let mut years = shape.year.map(|column| Labels::new(table, column));
        let mut entries = Self { all: Vec::with_capacity(table.len()), ..Self::default() };
        for labels in names.iter().chain(&years).filter(|labels| labels.fills_down) {
            entries.notices.push(Notice::FilledDown(labels.column.name().to_owned()));
        }

        for row in 0..table.len() {
            let name = names.as_mut().map_or(Some(only_name.into()), |all| all.advance(row).text());
            let year = years.as_mut().map_or(Some(UNDATED), |all| all.advance(row).year());
            if !filter.keeps(row) {
                continue;
            }
            let is_sum = filter.is_sum(row);
            for source in &shape.area.sources {
                let column = source.column;
                let Some(area) = table.columns[column].number(row) else { continue };
                let when = source.year.or(year).and_then(|year| calendar.when(year, row, column));
                let (flaw, culprit) = match (source.territory.as_deref().or(name.as_deref()), when)
                {
                    (None, _) => (Flaw::NoTerritory, shape.territory),
                    (_, None) => (Flaw::NoYear, shape.year),
                    _ if area < 0.0 => (Flaw::Negative, None),
                    _ if area > ENORMOUS => (Flaw::Enormous, None),
                    (Some(name), Some(when)) => {
                        let aliases = aliases.iter().filter_map(|alias| alias.text(row));
                        let place = entries.place(name, aliases.map(String::from));
                        entries.all.push(Entry { row, column, place, when, area, is_sum });
                        continue;
                    }
                };
                if !is_sum {
                    entries.note(flaw, table, row, culprit.unwrap_or(column));
                }
            }
        }
        entries
    }

    fn place(&mut self, name: &str, aliases: impl Iterator<Item = String>) -> usize {
        if let Some(&place) = self.by_spelling.get(name) {
            return place;
        }
        let place = *self.by_key.entry(key(name)).or_insert(self.labels.len());
        if place == self.labels.len() {
            self.labels.push(std::iter::once(name.to_owned()).chain(aliases).collect());
        }
        self.by_spelling.insert(name.to_owned(), place);
        place
    }

    /// The territories' positions, in the order of their names.
    pub fn places_by_name(&self) -> impl Iterator<Item = usize> {
        self.by_key.values().copied()
    }

    pub fn note(&mut self, found: Flaw, table: &Table, row: usize, column: usize) {
        for notice in &mut self.notices {
            if let Notice::Flawed { flaw, count, .. } = notice
                && *flaw == found
            {
                *count += 1;
                return;
            }
        }
        let (row, column) = (table.source_row(row), table.columns[column].name().to_owned());
        self.notices.push(Notice::Flawed { flaw: found, count: 1, row, column });
    }
}
