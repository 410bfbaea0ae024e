//! Sorts the values of one table into series.

use chrono::NaiveDate;
use rustc_hash::{FxHashMap, FxHashSet};

use super::calendar::{Calendar, Clue, Values};
use super::{Series, step};
use crate::summary::excerpt;
use crate::vocabulary::SERIES_LABEL;
use crate::{Aside, Error, Kind, Remark, SetAside, Summary, Table, names};

const MOST_LABEL_COLUMNS: usize = 16;

/// A value, with the row that it came from.
type Entry = (NaiveDate, f64, usize);

/// How a table's values are sorted into series.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gathering {
    /// Whether values of one series and date are added up. Otherwise they must be the same.
    pub sums_repeats: bool,
    /// Whether they are averaged instead.
    pub averages_repeats: bool,
    /// The columns that never tell series apart.
    pub unused_labels: Vec<usize>,
}

/// A series, and the names that it would have from other columns that say the same as its label.
pub struct Named {
    pub series: Series,
    pub other_names: Vec<String>,
}

/// The table's series, whose names may be empty. What was assumed or left out goes in the summary.
pub fn series(
    table: &Table,
    calendar: &Calendar,
    gathering: &Gathering,
    summary: &mut Summary,
) -> Result<Vec<Named>, Error> {
    let rows: Vec<(usize, Clue)> =
        table.data_rows().filter_map(|row| Some((row, calendar.rows[row]?))).collect();
    note_undated(table, calendar, summary);
    summary.remarks.extend(calendar.remarks.iter().cloned());
    let label_columns = label_columns(table, calendar, &rows, &gathering.unused_labels);
    let synonyms = synonyms(table, &label_columns, &rows);
    let all_values: Vec<&Values> =
        calendar.values.iter().filter(|values| !label_columns.contains(&values.column)).collect();
    let has_one_measure = all_values.iter().all(|values| values.name == all_values[0].name);

    let mut measures = Numbering::default();
    let measure_of: Vec<usize> =
        all_values.iter().map(|values| measures.of(&values.name)).collect();
    let (mut labels, mut places) = (Numbering::default(), FxHashMap::default());
    let mut found: Vec<(Vec<String>, Vec<Entry>)> = Vec::new();
    for &(row, clue) in &rows {
        let texts = label_columns.iter().filter_map(|&column| table.columns[column].text(row));
        let area = calendar.areas.iter().map(|areas| areas[row].as_str().into());
        let label = area.chain(texts).collect::<Vec<_>>().join(" ");
        let label_number = labels.of_label(&label);
        for (values, &measure) in all_values.iter().zip(&measure_of) {
            let place = *places.entry((label_number, measure)).or_insert_with(|| {
                let measure = if has_one_measure && !label.is_empty() { "" } else { &values.name };
                let others = synonyms.iter().filter_map(|&column| table.columns[column].text(row));
                let labels = [label.as_str().into()].into_iter().chain(others);
                let names = labels.map(|label| format!("{label} {measure}").trim().to_owned());
                found.push((names.collect(), Vec::new()));
                found.len() - 1
            });
            if let Some((date, value)) =
                clue.with(values.clue).zip(table.columns[values.column].number(row))
            {
                found[place].1.push((date, value, table.source_row(row)));
            }
        }
    }
    found.retain(|(_, entries)| !entries.is_empty());
    if found.is_empty() {
        return Err(Error::NoValues);
    }
    if gathering.sums_repeats || gathering.averages_repeats {
        let averages = gathering.averages_repeats;
        let count = found.iter_mut().map(|(_, entries)| merge_repeats(entries, averages)).sum();
        summary.remarks.extend((count > 0 && !averages).then_some(Remark::Summed { count }));
    }
    let named = |(mut names, entries): (Vec<String>, Vec<Entry>)| {
        Ok(Named { series: in_order(names.remove(0), entries)?, other_names: names })
    };
    found.into_iter().map(named).collect()
}

/// Adds up or averages the values of each date, and says how many fewer they are.
fn merge_repeats(entries: &mut Vec<Entry>, averages: bool) -> usize {
    let before = entries.len();
    entries.sort_by_key(|&(date, ..)| date);
    let merge = |same: &[Entry]| {
        let (date, _, row) = same[0];
        let sum: f64 = same.iter().map(|&(_, value, _)| value).sum();
        (date, if averages { sum / same.len() as f64 } else { sum }, row)
    };
    *entries = entries.chunk_by(|first, second| first.0 == second.0).map(merge).collect();
    before - entries.len()
}

/// The other columns that have one text for each of a lone label's, as a name has for its code.
fn synonyms(table: &Table, label_columns: &[usize], rows: &[(usize, Clue)]) -> Vec<usize> {
    let &[label] = label_columns else {
        return Vec::new();
    };
    let follows_label = |&other: &usize| {
        let mut texts = FxHashMap::default();
        rows.iter().all(|&(row, _)| {
            let text = table.columns[other].identity(row);
            *texts.entry(table.columns[label].identity(row)).or_insert(text) == text
        })
    };
    let is_text = |&other: &usize| other != label && table.columns[other].kind() == Kind::Text;
    (0..table.columns.len())
        .filter(is_text)
        .take(MOST_LABEL_COLUMNS)
        .filter(follows_label)
        .collect()
}

/// Gives each distinct name a number.
#[derive(Default)]
struct Numbering(FxHashMap<String, usize>);

impl Numbering {
    fn of(&mut self, name: &str) -> usize {
        let next = self.0.len();
        self.0.get(name).copied().unwrap_or_else(|| *self.0.entry(name.to_owned()).or_insert(next))
    }

    /// Gives all the spellings of a label one number.
    fn of_label(&mut self, label: &str) -> usize {
        if let Some(&number) = self.0.get(label) {
            return number;
        }
        let number = self.of(&names::key(label));
        self.0.insert(label.to_owned(), number);
        number
    }
}

fn note_undated(table: &Table, calendar: &Calendar, summary: &mut Summary) {
    let undated: Vec<usize> =
        table.data_rows().filter(|&row| calendar.rows[row].is_none()).collect();
    for row in undated {
        let source_row = table.source_row(row);
        summary.set_aside.add(|| {
            let texts: Vec<_> =
                table.columns.iter().filter_map(|column| column.text(row)).collect();
            SetAside { row: source_row, reason: Aside::Undated, text: excerpt(&texts.join(", ")) }
        });
    }
}

/// The columns that tell rows with the same date apart, taken from the left until none are left.
fn label_columns(
    table: &Table,
    calendar: &Calendar,
    rows: &[(usize, Clue)],
    unused: &[usize],
) -> Vec<usize> {
    let Some(first) = calendar.values.first().filter(|_| calendar.areas.is_none()) else {
        return Vec::new();
    };
    let candidates = table.columns.iter().enumerate().filter(|(index, column)| {
        let is_numbered =
            column.kind() == Kind::Number && names::mentions(column.name(), SERIES_LABEL);
        let is_label =
            column.kind() == Kind::Text || (is_numbered && *index + 1 < table.columns.len());
        is_label && !calendar.used.contains(index) && !unused.contains(index)
    });
    let mut candidates: Vec<_> = candidates.take(MOST_LABEL_COLUMNS).collect();
    candidates.sort_by_key(|(_, column)| column.kind() != Kind::Text);

    let dates: Vec<_> = rows.iter().map(|(_, clue)| clue.with(first.clue)).collect();
    let distinct = |groups: &[usize]| dates.iter().zip(groups).collect::<FxHashSet<_>>().len();
    let (mut chosen, mut groups) = (Vec::new(), vec![0; rows.len()]);
    let mut told_apart = distinct(&groups);
    let is_wide = first.clue.with(Clue::default()).is_some();
    for (index, column) in candidates {
        // The only row of a wide table is still named by its label.
        let names_only_row = is_wide && rows.len() == 1 && chosen.is_empty();
        if told_apart == rows.len() && !names_only_row {
            break;
        }
        let mut numbers = FxHashMap::default();
        let finer = rows.iter().zip(&groups).map(|(&(row, _), &group)| {
            let next = numbers.len();
            *numbers.entry((group, column.identity(row))).or_insert(next)
        });
        let finer: Vec<usize> = finer.collect();
        // A column that differs in every row of a long table names rows, and not series.
        let names_rows = !is_wide && numbers.len() == rows.len() && rows.len() > 12;
        let now_apart = distinct(&finer);
        if (now_apart > told_apart && !names_rows) || names_only_row {
            (groups, told_apart) = (finer, now_apart);
            chosen.push(index);
        }
    }
    chosen
}

fn in_order(name: String, mut entries: Vec<Entry>) -> Result<Series, Error> {
    entries.sort_by_key(|&(date, ..)| date);
    entries.dedup_by_key(|&mut (date, value, _)| (date, value));
    if let Some(pair) = entries.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        let series = excerpt(if name.is_empty() { super::UNNAMED } else { &name });
        return Err(Error::RepeatedDate { row: pair[1].2, series, date: pair[1].0.to_string() });
    }
    let mut points: Vec<_> = entries.into_iter().map(|(date, value, _)| (date, value)).collect();
    Ok(Series { name, step: step::settle(&mut points), points })
}
