//! What helps a user to fill in a form and to answer a message.

use std::collections::BTreeMap;

use figures::Table;
use serde::{Deserialize, Serialize};

use crate::Field;

/// What goes with a [`Form`](crate::Form) and its [`Message`](crate::Message).
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Guidance {
    /// How fields are best filled in, by their paths.
    pub hints: BTreeMap<String, Hint>,
    /// The top of each input that is a table, by the input's index.
    pub columns: BTreeMap<usize, FileColumns>,
    /// What looked wrong in the files and the settings.
    pub warnings: Vec<String>,
    /// The message without its list of choices, for where those are buttons.
    pub short_question: Option<String>,
    /// The indices of inputs that claim one role and cannot be joined. The last is in use.
    pub rivals: Vec<usize>,
    /// Whether the files might be meant for another outlook.
    pub is_in_doubt: bool,
}

impl Guidance {
    /// The hint for a path, to be added to.
    pub fn hint(&mut self, path: &str) -> &mut Hint {
        self.hints.entry(path.to_owned()).or_default()
    }
}

/// How one field is best filled in.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Hint {
    /// What stands in for a plain box.
    pub entry: Entry,
    /// Whether its numbers must be whole.
    pub is_whole: bool,
    /// The least that they may be.
    pub least: Option<f64>,
    /// The most that they may be.
    pub most: Option<f64>,
    /// The names that its text may use.
    pub names: Vec<String>,
    /// Some of the file's values for each choice, by the choice's JSON.
    pub examples: BTreeMap<String, String>,
}

/// A way to enter a value.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Entry {
    /// As its control suggests.
    #[default]
    Plain,
    /// A date picker, perhaps with a first and a last date as `YYYY-MM-DD`.
    Date(Option<[String; 2]>),
    /// A first and a last day.
    Days,
    /// The four edges of a box, typed or from two clicks on a map.
    Edges,
    /// Lines of coordinates, typed or clicked on a map.
    Positions,
}

/// A file's first rows, and what each column is used for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileColumns {
    /// The rows, as they were read.
    pub table: Table,
    /// One for each of its columns.
    pub uses: Vec<ColumnUse>,
}

/// What one column is used for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ColumnUse {
    /// Its role, unless it is not used.
    pub role: Option<String>,
    /// The choice of another role, if there is one.
    pub field: Option<Field>,
}
