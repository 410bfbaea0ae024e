//! Columns that divide a territory's year, such as causes, and which of their rows count.

use tables::{Cell, Kind, Table};

use super::columns::distinct_texts;
use super::labels::{self, area_score};
use super::shape::Shape;
use crate::area::{Category, InputSettings, Layout, Role, Unit};
use crate::roles::vocabulary::{CAUSE, VARIABLE};

/// A column with more values than this is not offered as a filter.
const MOST_VALUES: usize = 24;

/// Chooses rows by their categories.
pub struct Filter<'a> {
    table: &'a Table,
    rules: Vec<Rule>,
}

/// What is done with the rows of one category.
struct Rule {
    column: usize,
    category: Category,
    /// Those of its values that are sums of the others.
    sums: Vec<String>,
    is_chosen: bool,
    /// The values that were left out as prescribed burns. A blank is not one of them.
    prescribed: Vec<String>,
}

impl<'a> Filter<'a> {
    pub fn new(table: &'a Table, shape: &Shape, settings: &InputSettings, role: Role) -> Self {
        let category = |(position, column): (usize, &tables::Column)| {
            if column.kind() != Kind::Text
                || [shape.territory, shape.year].contains(&Some(position))
            {
                return None;
            }
            let chosen = settings.only.get(column.name());
            let values = distinct_texts(table, column, chosen.map_or(MOST_VALUES, |_| usize::MAX))?;
            let is_list = shape.layout == Layout::Fires;
            // As a cause, a prescribed burn is mostly one that escaped.
            let leaves_out = is_list && chosen.is_none() && !CAUSE.occurs_in(column.name());
            let (prescribed, wild): (Vec<_>, Vec<_>) =
                values.iter().cloned().partition(|value| labels::is_prescribed(value));
            let prescribed = if leaves_out && !wild.is_empty() { prescribed } else { Vec::new() };
            let kept = match chosen {
                Some(chosen) => chosen.clone(),
                None if !prescribed.is_empty() => wild,
                None if is_list => values.clone(),
                None => areas_among(column.name(), &values, role),
            };
            let sums = values.iter().filter(|value| !is_list && labels::is_summary(value));
            let sums = sums.cloned().collect();
            let category = Category { column: column.name().to_owned(), values, kept };
            Some(Rule { column: position, category, sums, is_chosen: chosen.is_some(), prescribed })
        };
        Self { table, rules: table.columns.iter().enumerate().filter_map(category).collect() }
    }

    fn holds(&self, column: usize, row: usize, values: &[String]) -> bool {
        values.iter().any(|value| self.table.columns[column].cell(row) == Cell::Text(value))
    }

    pub fn keeps(&self, row: usize) -> bool {
        self.rules.iter().all(|Rule { column, category, prescribed, .. }| {
            if !prescribed.is_empty() {
                return !self.holds(*column, row, prescribed);
            }
            category.kept == category.values || self.holds(*column, row, &category.kept)
        })
    }

    /// How many rows are left out as prescribed burns.
    pub fn prescribed_rows(&self) -> usize {
        let is_prescribed = |&row: &usize| {
            self.rules.iter().any(|rule| self.holds(rule.column, row, &rule.prescribed))
        };
        if self.rules.iter().all(|rule| rule.prescribed.is_empty()) {
            return 0;
        }
        self.table.data_rows().filter(is_prescribed).count()
    }

    /// A column and a value by which prescribed burns are counted, though nobody chose them.
    pub fn counted_prescribed(&self) -> Option<(&str, &str)> {
        self.rules.iter().filter(|rule| !rule.is_chosen).find_map(|Rule { category, .. }| {
            let value = category.kept.iter().find(|value| labels::is_prescribed(value))?;
            Some((category.column.as_str(), value.as_str()))
        })
    }

    /// The columns that have several values in use.
    pub fn dividing_columns(&self) -> impl Iterator<Item = usize> {
        self.rules.iter().filter(|rule| rule.category.kept.len() > 1).map(|rule| rule.column)
    }

    /// Whether the row adds up other rows, as one for "All causes" does.
    pub fn is_sum(&self, row: usize) -> bool {
        self.table.is_total(row)
            || self.rules.iter().any(|rule| self.holds(rule.column, row, &rule.sums))
    }

    /// The values that every row used has, such as "Forest area (sq. km)". They describe the areas.
    pub fn constants(&self) -> impl Iterator<Item = &str> {
        self.rules.iter().filter_map(|rule| match rule.category.kept.as_slice() {
            [only] => Some(only.as_str()),
            _ => None,
        })
    }

    /// A column whose rows in use are in more than one unit, and so cannot be compared.
    pub fn mixed_units(&self) -> Option<&Category> {
        let is_mixed = |category: &&Category| {
            let mut units = category.kept.iter().filter_map(|value| Unit::written_in(value));
            VARIABLE.occurs_in(&category.column)
                && units.next().is_some_and(|first| units.any(|other| other != first))
        };
        self.rules.iter().map(|rule| &rule.category).find(is_mixed)
    }

    /// The categories that leave a choice. Unless values were added up, only a filter in use does.
    pub fn choices(&self, has_sums: bool) -> Vec<Category> {
        let matters = |category: &&Category| {
            category.kept != category.values || (has_sums && category.values.len() > 1)
        };
        self.rules.iter().map(|rule| &rule.category).filter(matters).cloned().collect()
    }
}

/// Where a column says what each row measures, the values that mean area. Otherwise all of them.
fn areas_among(heading: &str, values: &[String], role: Role) -> Vec<String> {
    let scores = Vec::from_iter(values.iter().map(|value| area_score(value, role)));
    let best = scores.iter().copied().max().flatten();
    let has_unit = values.iter().any(|value| Unit::written_in(value).is_some());
    let names_measures = VARIABLE.occurs_in(heading) || (has_unit && scores.contains(&None));
    let is_kept = |score: Option<i32>| !names_measures || best < Some(2) || score == best;
    let kept = values.iter().zip(scores).filter(|&(_, score)| is_kept(score));
    kept.map(|(value, _)| value.clone()).collect()
}
