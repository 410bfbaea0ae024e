//! Finds the rows of a list that are not wildfires.

use tables::Column;

use super::Label;
use super::Term;
use super::vocabulary::{
    CAUSE, COMPLEX_MARK, ESCAPED, FIRES, PRESCRIBED, PRESCRIBED_MARK, WILDFIRE, YES,
};

/// A column with more values than this names no kinds of fire.
const MOST_KINDS: usize = 24;
/// Unless each value has a kind in it, as `2003-04 Wildfire` has.
const MOST_DATED_KINDS: usize = 400;

/// Whether a value says that a fire was a prescribed burn. One that escaped is a wildfire.
pub(crate) fn is_prescribed(value: &str) -> bool {
    let label = Label::new(value);
    label.says(PRESCRIBED) && !label.says(ESCAPED)
}

/// The values by which a column marks prescribed burns among other fires.
pub(crate) fn prescribed(column: &Column) -> Vec<String> {
    let heading = Label::heading(column.name());
    // As a cause, a prescribed burn is mostly one that escaped.
    if !names_kinds(column) || heading.says_any(&[CAUSE, ESCAPED]) {
        return Vec::new();
    }
    if heading.says(PRESCRIBED) && column.texts().any(|value| is_just(value, YES)) {
        return column.texts().filter(|value| is_just(value, YES)).map(String::from).collect();
    }
    let mut found = marked(column, PRESCRIBED_MARK);
    found.extend(column.texts().filter(|value| is_prescribed(value)).map(String::from));
    if found.len() < column.texts().len() { found } else { Vec::new() }
}

/// The values by which a column marks complexes, whose fires have rows of their own.
pub(crate) fn complexes(column: &Column) -> Vec<String> {
    if names_kinds(column) { marked(column, COMPLEX_MARK) } else { Vec::new() }
}

fn names_kinds(column: &Column) -> bool {
    let has_kind = |value| Label::new(value).says_any(&[FIRES, PRESCRIBED]);
    let values = column.texts().len();
    values <= MOST_KINDS || (values <= MOST_DATED_KINDS && column.texts().all(has_kind))
}

/// The values that are one of a term's short marks, which count only beside one for wildfires.
fn marked(column: &Column, mark: Term) -> Vec<String> {
    if !column.texts().any(|value| is_just(value, WILDFIRE)) {
        return Vec::new();
    }
    column.texts().filter(|value| is_just(value, mark)).map(String::from).collect()
}

fn is_just(value: &str, term: Term) -> bool {
    term.has(&tables::names::fold(value))
}
