//! What a cell looks like before anything is known of its column.

use crate::{dates, missing, number};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Blank,
    /// A word or sign for a missing value.
    Mark,
    /// A number or a date, under some convention.
    Value,
    Text,
}

impl Shape {
    pub fn of(text: &str) -> Self {
        if text.is_empty() {
            Self::Blank
        } else if number::is_number(text) || dates::parse(text).is_some() {
            Self::Value
        } else if missing::is_mark(text) {
            Self::Mark
        } else {
            Self::Text
        }
    }
}
