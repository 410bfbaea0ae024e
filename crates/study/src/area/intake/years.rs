//! Finds the column that gives each row its year.

use tables::{Cell, Kind, Table};

use super::columns;
use crate::area::{Fault, Part};
use crate::roles::{ColumnRole, Survey};

/// The least score of a date that is not the day on which its row was loaded.
const FIRES_OWN_DATE: i32 = 2;

/// Two columns of years may differ in one row out of this many, as around New Year.
const ROWS_PER_DISAGREEMENT: usize = 10;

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
