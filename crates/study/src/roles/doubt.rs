//! What the user is asked, or told, about the meaning of a file.

use super::ColumnRole;

/// A choice shows this many of the file's values.
const EXAMPLES: usize = 3;

/// Which column has a role, where the file does not settle it.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    /// What is sought.
    pub role: ColumnRole,
    /// The likely answers, the likeliest first.
    pub choices: Vec<Choice>,
}

/// One answer to a [`Question`].
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    /// The name that the setting takes.
    pub name: String,
    /// A few of its values.
    pub examples: Vec<String>,
}

impl Choice {
    /// A choice, with the first few of its values that differ.
    pub fn new(name: &str, values: impl IntoIterator<Item = impl ToString>) -> Self {
        let mut examples = Vec::new();
        for value in values {
            let value = value.to_string();
            if !examples.contains(&value) {
                examples.push(value);
            }
            if examples.len() == EXAMPLES {
                break;
            }
        }
        Self { name: name.to_owned(), examples }
    }
}

/// Something that a check against the data found, and that the file's owner should know.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "the fields are named for what they hold")]
pub enum Caution {
    /// A column or a row is the sum of others, and was not added to them.
    Total { name: String, parts: Vec<String> },
    /// Two columns are one amount, and only one was used.
    SameAmount { used: String, left_out: String },
    /// The values are running totals, and were not added up.
    Cumulative { name: String },
    /// These fires are listed more than once, and were counted once.
    RepeatedFires { names: Vec<String> },
    /// So many rows are prescribed burns, and were left out.
    PrescribedBurns { rows: usize },
    /// The values become about a thousand times larger or smaller in this year.
    ThousandfoldStep { name: String, year: i32 },
    /// The last period is marked as unfinished, or stops early, and was left out.
    Unfinished { period: String },
    /// These years at the end hold only zeros, and were left out.
    TrailingZeros { years: Vec<i32> },
}
