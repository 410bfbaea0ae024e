//! Finds the column that gives each row its year.

use chrono::Datelike;
use rustc_hash::FxHashSet;
use tables::{Cell, Kind, Moment, Precision, Table};

use super::columns;
use super::entries::{Entries, Entry};
use crate::area::{Fault, Flaw, Part};
use crate::roles::{ColumnRole, Survey};

/// The least score of a date that is not the day on which its row was loaded.
const FIRES_OWN_DATE: i32 = 2;

/// Two columns of years may differ in one row out of this many, as around New Year.
const ROWS_PER_DISAGREEMENT: usize = 10;

/// No list of fires pauses for longer than this after its first year, or before its last.
const LONGEST_PAUSE_YEARS: i32 = 25;

/// The column headed as years, or else the fires' dates, or else one of nothing but years.
pub fn find(table: &Table, survey: &Survey) -> Result<Option<usize>, Fault> {
    let (years, dates) = (survey.scores(ColumnRole::Year), survey.scores(ColumnRole::Date));
    let all = || 0..table.columns.len();
    let is_headed = |at: usize| columns::is_years(table, &table.columns[at]);
    let headed = best(&years, all().filter(|&at| is_headed(at)));
    let dated = best(&dates, all().filter(|&at| dates[at] >= Some(FIRES_OWN_DATE)));
    for rivals in [headed, dated] {
        if !rivals.is_empty() {
            return settle(table, survey, rivals).map(Some);
        }
    }
    let unheaded = |is_dated: bool| {
        let is_date = |at: usize| matches!(table.columns[at].kind(), Kind::Date(_));
        all().find(|&at| years[at].is_some() && is_date(at) == is_dated)
    };
    Ok(unheaded(true).or_else(|| unheaded(false)))
}

/// Asks about the dates that seem to be only those of loading, if the table has any.
pub fn ask_about_other_dates(table: &Table) -> Result<(), Fault> {
    let is_date = |&at: &usize| {
        let column = &table.columns[at];
        matches!(column.kind(), Kind::Date(_)) && column.heading.year.is_none()
    };
    match Vec::from_iter((0..table.columns.len()).filter(is_date)).as_slice() {
        [] => Ok(()),
        dates => Err(columns::which(table, Part::Year, dates)),
    }
}

fn best(scores: &[Option<i32>], among: impl Iterator<Item = usize> + Clone) -> Vec<usize> {
    let top = among.clone().filter_map(|at| scores[at]).max();
    among.filter(|&at| top.is_some() && scores[at] == top).collect()
}

/// Of columns with equal evidence, the one that covers most years, unless a rival contradicts it.
fn settle(table: &Table, survey: &Survey, mut rivals: Vec<usize>) -> Result<usize, Fault> {
    let spread = |at: usize| survey.profiles[at].years().len();
    let widest = rivals.iter().map(|&at| spread(at)).max().unwrap_or_default();
    rivals.retain(|&at| 4 * spread(at) >= 3 * widest);
    let filled = |at: usize| survey.profiles[at].cells.len();
    let fullest = rivals.iter().map(|&at| filled(at)).max().unwrap_or_default();
    rivals.retain(|&at| 10 * filled(at) >= 9 * fullest);

    let first = &survey.profiles[rivals[0]];
    let contradicts = |&at: &usize| {
        let differs = |(row, cell): &&(usize, Cell)| {
            table.columns[at].year(*row).is_some_and(|year| Some(year) != cell.year())
        };
        ROWS_PER_DISAGREEMENT * first.cells.iter().filter(differs).count() > first.cells.len()
    };
    if rivals.iter().any(contradicts) {
        return Err(columns::which(table, Part::Year, &rivals));
    }
    Ok(rivals[0])
}

/// Leaves out a list's fires whose date stands for none, or whose year lies so far from the rest
/// that it must be a slip. Every year in between would otherwise count as one without fire.
pub fn leave_out_strays(entries: &mut Entries, table: &Table, column: Option<usize>) {
    let Some(column) = column else { return };
    let mut years = FxHashSet::default();
    entries.all.iter().for_each(|entry| _ = years.insert(entry.when.year));
    let mut years = Vec::from_iter(years);
    years.sort_unstable();
    let strays = match years[..] {
        [first, second, .., before, last] => [
            (second - first > LONGEST_PAUSE_YEARS).then_some(first),
            (last - before > LONGEST_PAUSE_YEARS).then_some(last),
        ],
        _ => [None; 2],
    };
    let is_stray = |entry: &mut Entry| {
        strays.contains(&Some(entry.when.year))
            || (entry.when.written_year <= 1900
                && table.columns[column].date(entry.row).is_some_and(is_blank))
    };
    for entry in Vec::from_iter(entries.all.extract_if(.., is_stray)) {
        entries.note(Flaw::NoYear, table, entry.row, column);
    }
}

/// Whether a date is what spreadsheets and map servers write for zero, in any time zone.
fn is_blank(moment: Moment) -> bool {
    let date = moment.date();
    moment.precision >= Precision::Day
        && matches!((date.year(), date.month(), date.day()), (1899, 11 | 12, 29..) | (1900, 1, 1))
}
