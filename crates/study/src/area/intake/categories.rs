//! Columns that divide a territory's year, such as causes, and which of their rows count.

use tables::{Cell, Kind, Table};

use super::columns::distinct_texts;
use super::shape::Shape;
use super::vocabulary::{self, VARIABLE, area_score};
use crate::area::{Category, InputSettings, Layout, Role, Unit};

/// A column with more values than this is not offered as a filter.
const MOST_VALUES: usize = 24;

/// Chooses rows by their categories.
pub struct Filter<'a> {
    table: &'a Table,
    /// Each category with its column, and those of its values that are sums of the others.
    categories: Vec<(usize, Category, Vec<String>)>,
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
            let kept = match chosen {
                Some(chosen) => chosen.clone(),
                None if is_list => values.clone(),
                None => areas_among(column.name(), &values, role),
            };
            let sums = values.iter().filter(|value| !is_list && vocabulary::is_summary(value));
            let sums = sums.cloned().collect();
            Some((position, Category { column: column.name().to_owned(), values, kept }, sums))
        };
        Self { table, categories: table.columns.iter().enumerate().filter_map(category).collect() }
    }

    fn holds(&self, column: usize, row: usize, values: &[String]) -> bool {
        let cell = self.table.columns[column].cell(row);
        values.iter().any(|value| cell == Cell::Text(value))
    }

    pub fn keeps(&self, row: usize) -> bool {
        self.categories.iter().all(|(column, category, _)| {
            category.kept == category.values || self.holds(*column, row, &category.kept)
        })
    }

    /// Whether the row adds up other rows, as one for "All causes" does.
    pub fn is_sum(&self, row: usize) -> bool {
        self.table.is_total(row)
            || self.categories.iter().any(|(column, _, sums)| self.holds(*column, row, sums))
    }

    /// The values that every row used has, such as "Forest area (sq. km)". They describe the areas.
    pub fn constants(&self) -> impl Iterator<Item = &str> {
        self.categories.iter().filter_map(|(_, category, _)| match category.kept.as_slice() {
            [only] => Some(only.as_str()),
            _ => None,
        })
    }

    /// A column whose rows in use are in more than one unit, and so cannot be compared.
    pub fn mixed_units(&self) -> Option<&Category> {
        let is_mixed = |category: &&Category| {
            let mut units = category.kept.iter().filter_map(|value| Unit::written_in(value));
            VARIABLE.occur_in(&category.column)
                && units.next().is_some_and(|first| units.any(|other| other != first))
        };
        self.categories.iter().map(|(_, category, _)| category).find(is_mixed)
    }

    /// The categories that leave a choice. Unless values were added up, only a filter in use does.
    pub fn choices(&self, has_sums: bool) -> Vec<Category> {
        let matters = |category: &&Category| {
            category.kept != category.values || (has_sums && category.values.len() > 1)
        };
        self.categories.iter().map(|(_, category, _)| category).filter(matters).cloned().collect()
    }
}

/// Where a column says what each row measures, the values that mean area. Otherwise all of them.
fn areas_among(heading: &str, values: &[String], role: Role) -> Vec<String> {
    let scores = Vec::from_iter(values.iter().map(|value| area_score(value, role)));
    let best = scores.iter().copied().max().flatten();
    let has_unit = values.iter().any(|value| Unit::written_in(value).is_some());
    let names_measures = VARIABLE.occur_in(heading) || (has_unit && scores.contains(&None));
    let is_kept = |score: Option<i32>| !names_measures || best < Some(2) || score == best;
    let kept = values.iter().zip(scores).filter(|&(_, score)| is_kept(score));
    kept.map(|(value, _)| value.clone()).collect()
}
