//! Adds a table's values up by territory and year.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::ops::RangeInclusive;

use methods::area::Record;
use tables::names::fold;
use tables::{Column, Table};

use super::categories::Filter;
use super::columns;
use super::shape::Shape;
use crate::area::{Flaw, Layout, Notice};

/// The Earth's surface is half of this many square metres.
const ENORMOUS: f64 = 1e15;

/// The year of every value in a table without years.
const UNDATED: i32 = 0;

/// One name in a table, with its values.
#[derive(Clone, Debug)]
pub struct Series {
    /// The name as first written, then other names and codes.
    pub labels: Vec<String>,
    pub record: Record,
}

impl Series {
    pub fn name(&self) -> &str {
        &self.labels[0]
    }
}

pub fn labels_of(series: &[Series]) -> Vec<&[String]> {
    series.iter().map(|series| series.labels.as_slice()).collect()
}

/// The first and last year of any series.
pub fn span(series: &[Series]) -> Option<(i32, i32)> {
    let years = || series.iter().flat_map(|each| each.record.entries()).map(|&(year, _)| year);
    years().min().zip(years().max()).filter(|&(_, last)| last != UNDATED)
}

/// A table's values by territory and year.
pub struct Tally {
    /// In the order of their names, whatever the order of the rows.
    pub series: Vec<Series>,
    pub added_values: usize,
    pub notices: Vec<Notice>,
}

#[derive(Default)]
struct Sums {
    labels: Vec<String>,
    parts: BTreeMap<i32, f64>,
    /// What rows of totals say. It counts only for a year that has no other row.
    totals: BTreeMap<i32, f64>,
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

#[derive(Default)]
struct Counter {
    sums: Vec<Sums>,
    by_spelling: HashMap<String, usize>,
    by_key: BTreeMap<String, usize>,
    added_values: usize,
    notices: Vec<Notice>,
}

impl Tally {
    /// `only_name` is the territory of a table that names none. Each value counts `multiple` units.
    pub fn new(
        table: &Table,
        shape: &Shape,
        filter: &Filter,
        only_name: &str,
        multiple: f64,
    ) -> Self {
        let aliases = shape.territory.map_or(Vec::new(), |column| columns::aliases(table, column));
        let mut names = shape.territory.map(|column| Labels::new(table, column));
        let mut years = shape.year.map(|column| Labels::new(table, column));
        let mut counter = Counter::default();
        for labels in names.iter().chain(&years).filter(|labels| labels.fills_down) {
            counter.notices.push(Notice::FilledDown(labels.column.name().to_owned()));
        }

        for row in 0..table.len() {
            let name = names.as_mut().map_or(Some(only_name.into()), |all| all.advance(row).text());
            let year = years.as_mut().map_or(Some(UNDATED), |all| all.advance(row).year());
            if !filter.keeps(row) {
                continue;
            }
            let is_sum = filter.is_sum(row);
            for source in &shape.area.sources {
                let column = &table.columns[source.column];
                let Some(area) = column.number(row) else { continue };
                let (flaw, culprit) =
                    match (source.territory.as_deref().or(name.as_deref()), source.year.or(year)) {
                        (None, _) => (Flaw::NoTerritory, shape.territory),
                        (_, None) => (Flaw::NoYear, shape.year),
                        _ if area < 0.0 => (Flaw::Negative, None),
                        _ if area > ENORMOUS => (Flaw::Enormous, None),
                        (Some(name), Some(year)) => {
                            let aliases = aliases.iter().filter_map(|alias| alias.text(row));
                            let position = counter.position(name, aliases.map(String::from));
                            counter.add(position, year, area * multiple, is_sum);
                            continue;
                        }
                    };
                if !is_sum {
                    counter.note(flaw, table, row, culprit.unwrap_or(source.column));
                }
            }
        }
        if counter.added_values > 0 && shape.layout != Layout::Fires {
            counter.note_duplicates(table, shape.area.sources[0].column);
        }
        counter.finish(shape.layout)
    }
}

impl Counter {
    /// Spellings that differ only in case, accents or punctuation are one territory.
    fn position(&mut self, name: &str, aliases: impl Iterator<Item = String>) -> usize {
        if let Some(&position) = self.by_spelling.get(name) {
            return position;
        }
        let key = Some(fold(name)).filter(|key| !key.is_empty()).unwrap_or_else(|| name.to_owned());
        let position = *self.by_key.entry(key).or_insert(self.sums.len());
        if position == self.sums.len() {
            let labels = std::iter::once(name.to_owned()).chain(aliases).collect();
            self.sums.push(Sums { labels, ..Sums::default() });
        }
        self.by_spelling.insert(name.to_owned(), position);
        position
    }

    fn add(&mut self, position: usize, year: i32, area: f64, is_sum: bool) {
        let sums = &mut self.sums[position];
        if is_sum {
            let total = sums.totals.entry(year).or_insert(area);
            *total = total.max(area);
        } else {
            self.added_values += usize::from(sums.parts.contains_key(&year));
            *sums.parts.entry(year).or_insert(0.0) += area;
        }
    }

    fn note(&mut self, found: Flaw, table: &Table, row: usize, column: usize) {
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

    fn note_duplicates(&mut self, table: &Table, area: usize) {
        let mut seen = HashSet::new();
        for row in table.data_rows().filter(|&row| table.columns[area].number(row) > Some(0.0)) {
            if !seen.insert(Vec::from_iter(table.columns.iter().map(|column| column.text(row)))) {
                self.note(Flaw::Duplicate, table, row, area);
            }
        }
    }

    fn finish(mut self, layout: Layout) -> Tally {
        let years: BTreeSet<i32> =
            self.sums.iter().flat_map(|sums| sums.parts.keys().copied()).collect();
        let listed: Option<RangeInclusive<i32>> = (years.first().zip(years.last()))
            .filter(|_| layout == Layout::Fires)
            .map(|(&first, &last)| first..=last);
        let listed = || listed.clone().into_iter().flatten();
        let empty = Vec::from_iter(listed().filter(|year| !years.contains(year)));
        if !empty.is_empty() {
            self.notices.push(Notice::YearsWithoutFire(empty));
        }

        let series = |position: usize| {
            let Sums { labels, parts, mut totals } = std::mem::take(&mut self.sums[position]);
            totals.extend(parts);
            let zeros = listed().map(|year| (year, 0.0));
            Series { labels, record: totals.into_iter().chain(zeros).collect() }
        };
        Tally {
            series: self.by_key.into_values().map(series).collect(),
            added_values: self.added_values,
            notices: self.notices,
        }
    }
}
