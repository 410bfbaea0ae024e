//! Columns that divide a territory's year, such as causes, and which of their rows count.

use tables::{Column, Kind, Table};

use super::columns::distinct_texts;
use super::labels::{self, area_score};
use super::shape::Shape;
use crate::area::{Category, InputSettings, Layout, Role, Unit};
use crate::roles::burns;
use crate::roles::vocabulary::VARIABLE;

/// A column with more values than this is not offered as a filter.
const MOST_VALUES: usize = 24;

/// Chooses rows by their categories.
pub struct Filter<'a> {
    table: &'a Table,
    rules: Vec<Rule<'a>>,
}

/// What is done with the rows of one category.
struct Rule<'a> {
    place: usize,
    column: &'a Column,
    category: Category,
    is_chosen: bool,
    /// What becomes of the rows of each of the column's texts.
    fates: Vec<Fate>,
    keeps_blanks: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    Counted,
    /// It adds up the other values.
    Sum,
    Prescribed,
    Complex,
    Unwanted,
}

impl<'a> Rule<'a> {
    fn new(
        place: usize,
        column: &'a Column,
        chosen: Option<&Vec<String>>,
        is_list: bool,
        role: Role,
    ) -> Option<Self> {
        let (mut prescribed, mut complexes) = (Vec::new(), Vec::new());
        if is_list && chosen.is_none() {
            (prescribed, complexes) = (burns::prescribed(column), burns::complexes(column));
        }
        let is_in_use = chosen.is_some() || !prescribed.is_empty();
        let values = distinct_texts(column, if is_in_use { usize::MAX } else { MOST_VALUES })?;
        let is_wild = |value: &&String| !prescribed.contains(value) && !complexes.contains(value);
        let kept = match chosen {
            Some(chosen) => chosen.clone(),
            None if is_list => values.iter().filter(is_wild).cloned().collect(),
            None => areas_among(column.name(), &values, role),
        };
        let fate = |value: &str| {
            let is_among = |values: &[String]| values.iter().any(|other| other == value);
            match is_among(&kept) {
                true if !is_list && labels::is_summary(value) => Fate::Sum,
                true => Fate::Counted,
                false if is_among(&prescribed) => Fate::Prescribed,
                false if is_among(&complexes) => Fate::Complex,
                false => Fate::Unwanted,
            }
        };
        let fates = Vec::from_iter(column.texts().map(fate));
        Some(Self {
            keeps_blanks: !fates.contains(&Fate::Unwanted),
            category: Category { column: column.name().to_owned(), values, kept },
            is_chosen: chosen.is_some(),
            place,
            column,
            fates,
        })
    }

    fn fate(&self, row: usize) -> Fate {
        match self.column.identity(row) {
            Some(text) => self.fates[text as usize],
            None if self.keeps_blanks => Fate::Counted,
            None => Fate::Unwanted,
        }
    }
}

impl<'a> Filter<'a> {
    pub fn new(table: &'a Table, shape: &Shape, settings: &InputSettings, role: Role) -> Self {
        let is_category = |&(place, column): &(usize, &Column)| {
            column.kind() == Kind::Text && ![shape.territory, shape.year].contains(&Some(place))
        };
        let rule = |(place, column): (usize, &'a Column)| {
            let chosen = settings.only.get(column.name());
            Rule::new(place, column, chosen, shape.layout == Layout::Fires, role)
        };
        let rules = table.columns.iter().enumerate().filter(is_category).filter_map(rule);
        Self { table, rules: rules.collect() }
    }

    pub fn keeps(&self, row: usize) -> bool {
        self.rules.iter().all(|rule| matches!(rule.fate(row), Fate::Counted | Fate::Sum))
    }

    /// How many rows are left out as prescribed burns.
    pub fn prescribed_rows(&self) -> usize {
        self.count(Fate::Prescribed)
    }

    /// How many are left out as complexes.
    pub fn complex_rows(&self) -> usize {
        self.count(Fate::Complex)
    }

    fn count(&self, fate: Fate) -> usize {
        let rules = Vec::from_iter(self.rules.iter().filter(|rule| rule.fates.contains(&fate)));
        if rules.is_empty() {
            return 0;
        }
        self.table
            .data_rows()
            .filter(|&row| rules.iter().any(|rule| rule.fate(row) == fate))
            .count()
    }

    /// A column and a value by which prescribed burns are counted, though nobody chose them.
    pub fn counted_prescribed(&self) -> Option<(&str, &str)> {
        self.rules.iter().filter(|rule| !rule.is_chosen).find_map(|Rule { category, .. }| {
            let value = category.kept.iter().find(|value| burns::is_prescribed(value))?;
            Some((category.column.as_str(), value.as_str()))
        })
    }

    /// The columns that have several values in use.
    pub fn dividing_columns(&self) -> impl Iterator<Item = usize> {
        self.rules.iter().filter(|rule| rule.category.kept.len() > 1).map(|rule| rule.place)
    }

    /// Whether the row adds up other rows, as one for "All causes" does.
    pub fn is_sum(&self, row: usize) -> bool {
        self.table.is_total(row) || self.rules.iter().any(|rule| rule.fate(row) == Fate::Sum)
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
