//! A file's first rows, with a control for each column's role.

use document::{ColumnUse, Field, FileColumns};
use serde::Serialize;
use tables::{Heading, Kind, Summary};
use words::{Words, say};

use super::findings;

/// The roles that one column has and could have.
pub struct Roles<'a, Settings> {
    input: usize,
    column: &'a str,
    settings: &'a Settings,
    present: Option<String>,
    /// Each other role, with the input's settings as they would be.
    others: Vec<(String, Settings)>,
    words: &'a Words,
}

impl<'a, Settings: Clone + PartialEq + Serialize> Roles<'a, Settings> {
    /// A column with the catalogue key of its role, unless it is not used.
    pub fn new(
        (input, settings): (usize, &'a Settings),
        column: &'a str,
        present: Option<&str>,
        words: &'a Words,
    ) -> Self {
        let present = present.map(|key| say!(words, key));
        Self { input, column, settings, present, others: Vec::new(), words }
    }

    /// Offers a role, by its catalogue key and the correction that gives it.
    pub fn offer(&mut self, key: &str, correct: impl FnOnce(&mut Settings)) {
        let label = say!(self.words, key);
        if label != self.present_label() {
            let mut settings = self.settings.clone();
            correct(&mut settings);
            self.others.push((label, settings));
        }
    }

    fn present_label(&self) -> String {
        self.present.clone().unwrap_or_else(|| say!(self.words, NOT_USED))
    }

    /// One role can undo another, so a choice writes all of the input's settings.
    pub fn finish(mut self) -> ColumnUse {
        self.others.retain(|(_, settings)| settings != self.settings);
        let others = self.others.iter().map(|(label, settings)| (settings, label.clone()));
        let field = (!self.others.is_empty()).then(|| {
            let offered = [(self.settings, self.present_label())].into_iter().chain(others);
            let path = format!("/inputs/{}/settings", self.input);
            Field::one(path, field_label(self.column, self.words), &self.settings, offered)
        });
        ColumnUse { role: self.present, field }
    }
}

/// The catalogue key of the lack of a role.
pub const NOT_USED: &str = "column-not-used";

pub fn field_label(column: &str, words: &Words) -> String {
    say!(words, "column-role", column = column)
}

/// The catalogue key of the role of a column that dates a file's series.
pub fn dating(heading: &Heading) -> Option<&'static str> {
    let is_period = ["year", "month", "week", "yr", "mon", "ano", "mes", "semana"]
        .contains(&&*tables::names::fold(&heading.name));
    (is_period || matches!(heading.kind, Kind::Date(_))).then_some("column-dates")
}

/// Whether a column holds values of series that are named otherwise than by their columns: one of
/// twelve months across, or the one column of numbers beside a column of names.
pub fn feeds(series: &[String], heading: &Heading, summary: &Summary) -> bool {
    let has_values = |column: &Heading| column.kind == Kind::Number && dating(column).is_none();
    let is_named = |column: &Heading| series.contains(&column.name);
    let is_month = summary.header_rows == 0 || tables::names::month(&heading.name).is_some();
    let is_alone = summary.columns.iter().filter(|column| has_values(column)).count() == 1;
    !series.is_empty()
        && !summary.columns.iter().any(is_named)
        && has_values(heading)
        && (is_month || is_alone)
}

pub fn of(
    summary: &Summary,
    used_for: impl Fn(&Heading) -> ColumnUse,
    words: &Words,
) -> FileColumns {
    let table = findings::preview(summary, words);
    FileColumns {
        uses: summary.columns.iter().take(table.columns.len()).map(used_for).collect(),
        table,
    }
}

/// Some names with one more, or with one fewer.
pub fn with(names: &[String], name: &str, is_wanted: bool) -> Vec<String> {
    let others = names.iter().filter(|other| *other != name).cloned();
    others.chain(is_wanted.then(|| name.to_owned())).collect()
}
