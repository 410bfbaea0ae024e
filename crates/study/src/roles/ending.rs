//! Whether the years at a table's ends are whole, by what it says and by the days that it covers.

use std::collections::BTreeMap;

use methods::area::LastYear;
use tables::{Table, names};

use super::Label;
use super::vocabulary::{ESTIMATE, UNFINISHED, UP_TO};

/// The mean length of a month, to set months beside dates.
pub(crate) const DAYS_PER_MONTH: f64 = 30.4;
/// A note is about the year that is among its first so many words.
const OPENING_WORDS: usize = 3;

/// The days of a year on which its entries start and stop.
#[derive(Clone, Copy)]
pub(crate) struct Days {
    pub first: f64,
    pub last: f64,
}

impl Days {
    /// Stretches a year's days to take these in.
    pub fn add_to(self, days: &mut BTreeMap<i32, Self>, year: i32) {
        let known = days.entry(year).or_insert(self);
        *known = Self { first: known.first.min(self.first), last: known.last.max(self.last) };
    }
}

/// What it shows that the last year's entries stop when they do.
pub(crate) fn by_last_day(days: &BTreeMap<i32, Days>) -> LastYear {
    LastYear::from_end_days(&Vec::from_iter(days.values().map(|days| days.last)))
}

/// The first year, if its entries start far later than any other's.
pub(crate) fn late_start(days: &BTreeMap<i32, Days>) -> Option<i32> {
    let mirrored = Vec::from_iter(days.values().rev().map(|days| -days.first));
    let first_year = *days.keys().next()?;
    (LastYear::from_end_days(&mirrored) == LastYear::Unfinished).then_some(first_year)
}

/// What a table says of its last year: beside the year, in a row of it, or in a note.
pub(crate) fn by_marks(
    table: &Table,
    year: i32,
    row_of: impl Fn(i32) -> Option<usize>,
) -> LastYear {
    let beside = |wanted: i32| {
        let mut texts = Vec::new();
        if table.summary.years.is_some_and(|(_, last)| last == wanted) {
            texts.extend(table.summary.last_year_as_written.clone());
        }
        let row = row_of(wanted);
        for column in &table.columns {
            texts.extend((column.heading.year == Some(wanted)).then(|| column.name().to_owned()));
            texts.extend(row.and_then(|row| column.text(row)).map(String::from));
        }
        texts.join(" ")
    };
    let is_marked = |text: &str| Label::new(text).says_any(&[UNFINISHED, ESTIMATE]);
    // The year before may be provisional too, but a mark on every year says nothing of the last.
    let (last, earlier) = (beside(year), beside(year - 2));
    let is_footnoted = |note: &String| note.starts_with('*') && is_marked(note);
    if (is_marked(&last) && !is_marked(&earlier))
        || (last.contains('*') && table.notes.iter().any(is_footnoted))
    {
        return LastYear::Unfinished;
    }
    table.notes.iter().map(|note| by_note(note, year)).max().unwrap_or(LastYear::Whole)
}

fn by_note(note: &str, year: i32) -> LastYear {
    let words = names::words(note);
    let as_year = |word: &String| {
        word.trim_start_matches("fy").parse().ok().filter(|&number: &i32| number > 1800)
    };
    let Some(place) = words.iter().position(|word| as_year(word) == Some(year)) else {
        return LastYear::Whole;
    };
    let is_span = words.iter().filter_map(as_year).any(|other| other < year - 1);
    if is_span || !UNFINISHED.occurs_in(note) {
        return LastYear::Whole;
    }
    // "Costs through 2023" may only say where the table ends.
    let may_be_the_end = UP_TO.occurs_in(&words[..place].join(" "));
    if may_be_the_end || (place >= OPENING_WORDS && UP_TO.occurs_in(note)) {
        return LastYear::Doubtful;
    }
    LastYear::Unfinished
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_note_about_the_last_year_is_told_from_one_about_the_table() {
        for (note, finding) in [
            ("2023 is through August", LastYear::Unfinished),
            ("The figures for FY2023 are provisional", LastYear::Unfinished),
            ("Costs through 2023", LastYear::Doubtful),
            ("1990 through 2023", LastYear::Whole),
            ("Published in 2023", LastYear::Whole),
        ] {
            assert_eq!(by_note(note, 2023), finding, "{note}");
        }
    }
}
