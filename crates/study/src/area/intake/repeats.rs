//! Finds what is listed twice, in one file or in two.

use std::collections::HashSet;
use std::hash::{BuildHasher, DefaultHasher, Hash, Hasher};

use rustc_hash::{FxBuildHasher, FxHashMap};
use tables::{Column, Kind, Table, names};

use super::entries::{Entries, Entry};
use super::labels;
use super::shape::Shape;
use crate::area::{Finding, Flaw, Layout};
use crate::roles::vocabulary::{REMARK, UPKEEP};
use crate::roles::{Caution, Label, checks};

/// The column that numbers a list's fires, or failing that names them.
pub fn identifier(table: &Table) -> Option<&Column> {
    let filled = || table.columns.iter().filter(|column| column.kind() != Kind::Empty);
    (filled().find(|column| labels::identifies_fires(column.name()) && is_serial(column)))
        .or_else(|| filled().find(|column| is_serial(column)))
        .or_else(|| filled().find(|column| labels::identifies_fires(column.name())))
}

fn is_serial(column: &Column) -> bool {
    labels::numbers_fires(column.name())
}

fn are_copies(table: &Table, first: usize, second: usize) -> bool {
    table.columns.iter().all(|column| column.cell(first) == column.cell(second))
}

/// Counts a numbered fire once if its rows are the same in every cell. Rows that agree only in the
/// fire, the year and the area, or that name no number, may be different fires, and are only named.
pub fn settle_fires(entries: &mut Entries, table: &Table) -> (Option<Caution>, Option<Finding>) {
    let Some(identifier) = identifier(table) else { return (None, None) };
    if identifier.texts().len() == table.len() {
        return (None, None);
    }
    let is_numbered = is_serial(identifier);
    let mut first_rows = FxHashMap::with_capacity_and_hasher(entries.all.len(), FxBuildHasher);
    let (mut copies, mut alike) = (Vec::new(), Vec::new());
    entries.all.retain(|entry| {
        let Some(fire) = identifier.identity(entry.row) else { return true };
        if entry.area == 0.0 {
            return true;
        }
        // A short key keeps the map of a long list small enough to be quick.
        let fire = (fire, entry.place, entry.column, entry.when.year, entry.area.to_bits());
        let fire = FxBuildHasher.hash_one(fire);
        let first_row = *first_rows.entry(fire).or_insert(entry.row);
        if first_row == entry.row || identifier.cell(first_row) != identifier.cell(entry.row) {
            return true;
        }
        let name = identifier.text(entry.row).unwrap_or_default();
        let is_copy = are_copies(table, first_row, entry.row);
        if is_copy && is_numbered {
            copies.push(name.into_owned());
            return false;
        }
        if is_copy || is_numbered {
            alike.push(name.into_owned());
        }
        true
    });
    let distinct = |mut names: Vec<String>| {
        names.sort();
        names.dedup();
        (!names.is_empty()).then_some(names)
    };
    let caution = distinct(copies).map(|names| Caution::RepeatedFires { names });
    (caution, distinct(alike).map(Finding::LikelyRepeats))
}

/// Notes the rows of a table of sums that repeat an earlier one in every cell.
pub fn note_copied_rows(entries: &mut Entries, table: &Table, area: usize) {
    let rows = table.data_rows().filter(|&row| table.columns[area].number(row) > Some(0.0));
    for row in checks::copied_rows(table, rows) {
        entries.note(Flaw::Duplicate, table, row, area);
    }
}

/// The values of the files read so far, each known by a hash of what it is a value of.
#[derive(Default)]
pub struct Seen(HashSet<u64>);

impl Seen {
    /// Leaves out the entries that another file has given, and says how many they were.
    pub fn sift(&mut self, entries: &mut Entries, table: &Table, shape: &Shape) -> usize {
        let is_list = shape.layout == Layout::Fires;
        let serial = identifier(table).filter(|column| is_list && is_serial(column));
        let is_label = |&(at, column): &(usize, &Column)| {
            column.kind() == Kind::Text
                && ![shape.territory, shape.year].contains(&Some(at))
                && !Label::new(column.name()).says_any(&[REMARK, UPKEEP])
        };
        let labels = table.columns.iter().enumerate().filter(is_label).map(|(_, column)| column);
        let labels = Vec::from_iter(labels);
        let places = Vec::from_iter(entries.labels.iter().map(|labels| names::key(&labels[0])));
        let subject = |entry: &Entry| {
            let year = (&places[entry.place], entry.when.year, entry.is_sum);
            if let Some(number) = serial.and_then(|serial| serial.text(entry.row)) {
                return hash((year, number));
            }
            let mut texts = Vec::from_iter(labels.iter().filter_map(|each| each.text(entry.row)));
            texts.sort();
            let size = is_list.then_some(entry.area.to_bits());
            hash((year, entry.when.day.map(f64::to_bits), texts, size))
        };
        let subjects = Vec::from_iter(entries.all.iter().map(subject));
        // Where a file has several values for one subject, only the area tells them apart.
        let shared =
            HashSet::<u64>::from_iter(checks::repeats(&subjects).iter().map(|&at| subjects[at]));

        let (before, mut own) = (entries.all.len(), Vec::new());
        let mut subjects = subjects.into_iter();
        entries.all.retain(|entry| {
            let Some(subject) = subjects.next() else { return true };
            let exact = hash((subject, entry.area.to_bits()));
            let is_shared = shared.contains(&subject);
            own.push(exact);
            own.extend((!is_shared).then_some(subject));
            !self.0.contains(&exact) && (is_shared || !self.0.contains(&subject))
        });
        self.0.extend(own);
        before - entries.all.len()
    }
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
