//! How a file was read, in words and controls. Every outlook builds on these.

pub(crate) mod columns;
mod corrections;
mod errors;
mod findings;
mod remarks;
pub mod roles;

use document::{Fact, Field, FilePanel, Message};
use study::{Input, Outlook, Study};
use tables::{Error, Options, Summary};
use words::{Words, say};

/// One of a study's files, as messages and controls refer to it.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    /// Its place among the study's inputs; `None` for a file that is read on its own.
    pub index: Option<usize>,
    /// Its name.
    pub name: &'a str,
    /// The user's corrections so far.
    pub options: &'a Options,
}

impl<'a> Source<'a> {
    /// The input at an index of a study.
    pub fn new<Settings>(index: usize, input: &'a Input<Settings>) -> Self {
        Self { index: Some(index), name: &input.name, options: &input.table }
    }

    /// Why the file was not read and what to do, with the control and the flag that settle it.
    ///
    /// The choice among several series is the outlook's own setting: add [`series_field`] for it.
    pub fn explain(self, error: &Error, words: &Words) -> Message {
        errors::explain(self, error, words)
    }

    /// How the file was read. A file that was not read has no summary, and gets only the controls.
    ///
    /// The outlook replaces the summary line and puts its own facts and fields in front.
    pub fn panel(self, summary: Option<&Summary>, words: &Words) -> FilePanel {
        let fields = corrections::all(self, summary, words);
        let Some(summary) = summary else {
            return FilePanel {
                summary: say!(words, "tables-not-read"),
                fields,
                ..FilePanel::default()
            };
        };
        FilePanel {
            summary: findings::line(summary, words),
            facts: findings::facts(summary, words),
            warnings: findings::warnings(self.options, summary, words),
            fields,
            preview: Some(findings::preview(summary, words)),
        }
    }

    /// Only the facts about what was converted, read as missing or set aside.
    pub fn omissions(summary: &Summary, words: &Words) -> Vec<Fact> {
        findings::omissions(summary, words)
    }

    /// The JSON pointer of one of the reading options.
    fn path(self, key: &str) -> String {
        format!("/inputs/{}/table/{key}", self.index.unwrap_or(0))
    }

    /// The flag that sets one of the reading options.
    fn flag(self, key: &str, values: &str) -> String {
        match self.index {
            Some(_) => format!("--set {}={values}", self.path(key)),
            None => format!("--{} {values}", key.replace('_', "-")),
        }
    }
}

/// The choice among a file's series. It writes the name to `path`, or `null` for none.
pub fn series_field(path: String, names: &[String], chosen: Option<&str>, words: &Words) -> Field {
    let none = chosen.is_none().then(|| (None, say!(words, "tables-choose")));
    let offered = names.iter().map(|name| (Some(name.as_str()), name.clone()));
    Field::one(path, say!(words, "tables-series"), &chosen, none.into_iter().chain(offered))
}

/// Whether a place has no name but that of one of the study's files.
pub(crate) fn is_a_file_name<O: Outlook>(name: &str, study: &Study<O>) -> bool {
    let ending = |input: &Input<_>| input.name.strip_prefix(name).map(str::to_owned);
    study
        .inputs
        .iter()
        .filter_map(ending)
        .any(|ending| ending.is_empty() || ending.starts_with('.'))
}

/// The first few of some names, for a sentence: "a, b, c and 12 more".
pub fn first_few<Name: AsRef<str>>(names: impl IntoIterator<Item = Name>, words: &Words) -> String {
    const MOST: usize = 12;
    let mut names = names.into_iter();
    let mut shown: Vec<String> =
        names.by_ref().take(MOST).map(|name| name.as_ref().to_owned()).collect();
    match names.count() {
        0 => {}
        more => shown.push(say!(words, "tables-more", count = words.number(more as f64, 0))),
    }
    words.list(shown)
}
