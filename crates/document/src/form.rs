//! What surrounds a result: how the files were read, the settings, and why there is no result.

use figures::Table;
use serde::{Deserialize, Serialize};

use crate::{Fact, Field};

/// Everything about a study that the user can correct or choose.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Form {
    /// How each input was read: one panel for each, in order.
    pub files: Vec<FilePanel>,
    /// The few settings that most users touch.
    pub settings: Vec<Field>,
    /// The settings that are folded away.
    pub expert_settings: Vec<Field>,
}

/// How one file was read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FilePanel {
    /// One line that is always shown: "Burned area in hectares, 12 territories, 1990–2023".
    pub summary: String,
    /// What was found: format, years covered, rows set aside, values read as missing.
    pub facts: Vec<Fact>,
    /// What looks wrong. These are shown without being asked for, and on standard error.
    pub warnings: Vec<String>,
    /// Corrections: role, columns, units, sheet, decimal mark.
    pub fields: Vec<Field>,
    /// The first rows, as understood.
    pub preview: Option<Table>,
}

/// Why there is no result, and what to do.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    /// What kind of obstacle it is.
    pub severity: Severity,
    /// The cause, with the file, row and column where known, and the remedy.
    pub text: String,
    /// The controls that settle it on the page.
    pub fields: Vec<Field>,
    /// The flag that settles it on the command line, such as `--sheet NAME`.
    pub flag: Option<String>,
}

/// What kind of obstacle a message describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Severity {
    /// The files are sound, and more are needed. The next file joins them.
    Incomplete,
    /// Something is ambiguous, and the user can settle it.
    Question,
    /// A file or setting cannot be used. The next file takes its place.
    Unusable,
}

impl Message {
    /// A message with no controls and no flag.
    pub fn new(severity: Severity, text: String) -> Self {
        Self { severity, text, fields: Vec::new(), flag: None }
    }

    /// Adds a control that settles the matter on the page.
    pub fn field(mut self, field: Field) -> Self {
        self.fields.push(field);
        self
    }

    /// Names the flag that settles the matter on the command line.
    pub fn flag(self, flag: &str) -> Self {
        Self { flag: Some(flag.to_owned()), ..self }
    }
}
