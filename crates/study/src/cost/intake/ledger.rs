//! Collects a table's cells under names and periods, and sums them by fiscal year.

use std::collections::{BTreeMap, HashMap};

use methods::cost::Yearly;
use tables::Table;

use super::amounts::Amounts;
use super::column::YearlyColumn;
use super::years::Period;
use crate::cost::{Fault, Notice};
use crate::roles::vocabulary::PRICES;
use crate::roles::{Caution, checks};

/// What a second value for one name and period is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Repeats {
    /// Another fire's.
    Added,
    /// A mistake, unless it equals the first.
    Refused,
}

struct Account {
    column: YearlyColumn,
    /// The sum and the number of the values for each period, in each layer.
    entries: BTreeMap<(Period, usize), (f64, usize)>,
}

pub struct Ledger<'a> {
    table: &'a Table,
    repeats: Repeats,
    accounts: Vec<Account>,
    places: HashMap<String, usize>,
    /// Values in different layers are added, as two kinds of cost for one region are.
    pub layer: usize,
}

impl<'a> Ledger<'a> {
    pub fn new(table: &'a Table, repeats: Repeats) -> Self {
        Self { table, repeats, accounts: Vec::new(), places: HashMap::new(), layer: 0 }
    }

    /// The place of the account with this name, if it is open.
    fn find(&self, name: &str) -> Option<usize> {
        self.places.get(name).copied()
    }

    /// The place of the account with this name, which is opened if need be.
    pub fn open(&mut self, name: &str, unit: &str, is_total: bool) -> usize {
        if let Some(place) = self.find(name) {
            return place;
        }
        let (name, description) = (name.to_owned(), format!("{name} {unit}"));
        self.places.insert(name.clone(), self.accounts.len());
        let column = YearlyColumn { name, description, is_total, values: Yearly::new() };
        self.accounts.push(Account { column, entries: BTreeMap::new() });
        self.accounts.len() - 1
    }

    /// Files a cell.
    pub fn enter(
        &mut self,
        place: usize,
        source: &Amounts,
        row: usize,
        period: Period,
    ) -> Result<(), Fault> {
        let Some(value) = source.value(row) else {
            return Ok(());
        };
        let Account { column, entries } = &mut self.accounts[place];
        let (sum, count) = entries.entry((period, self.layer)).or_default();
        if *count == 0 || self.repeats == Repeats::Added {
            (*sum, *count) = (*sum + value, *count + 1);
        } else if *sum != value {
            let (year, row) = (period.year, self.table.source_row(row));
            return Err(Fault::RepeatedYear { year, column: column.name.clone(), row });
        }
        Ok(())
    }

    /// Every period that has a value.
    pub fn periods(&self) -> impl Iterator<Item = Period> {
        self.accounts.iter().flat_map(|account| account.entries.keys().map(|(period, _)| *period))
    }

    /// Each account by fiscal year: the mean of prices, and the sum of anything else.
    pub fn close(self, notices: &mut Vec<Notice>) -> Vec<YearlyColumn> {
        let mut columns = Vec::new();
        for Account { mut column, entries } in self.accounts {
            let is_mean = PRICES.occurs_in(&column.name) && !column.is_money();
            let (mut amounts, mut counts) = (BTreeMap::<Period, f64>::new(), Yearly::new());
            for ((period, _), (sum, count)) in entries {
                *amounts.entry(period).or_default() += sum;
                *counts.entry(period.year).or_default() += count as f64;
            }
            if !is_mean && self.repeats == Repeats::Refused && undo_running_totals(&mut amounts) {
                notices.push(Notice::Caution(Caution::Cumulative { name: column.name.clone() }));
            }
            for (Period { year, .. }, amount) in amounts {
                let amount = if is_mean { amount / counts[&year] } else { amount };
                *column.values.entry(year).or_default() += amount;
            }
            if !column.values.is_empty() {
                columns.push(column);
            }
        }
        columns
    }
}

/// Turns totals that run from some month of each year into each period's own amounts.
fn undo_running_totals(amounts: &mut BTreeMap<Period, f64>) -> bool {
    let run = |period: &Period, start: i32| {
        (12 * period.year + period.month.unwrap_or(0) - start).div_euclid(12)
    };
    let entries = Vec::from_iter(amounts.iter().map(|(&period, &amount)| (period, amount)));
    let runs = |start| entries.chunk_by(move |a, b| run(&a.0, start) == run(&b.0, start));
    let values = |run: &[(Period, f64)]| Vec::from_iter(run.iter().map(|(_, amount)| *amount));
    // One bill a year, after months of nothing, also never falls; a running total stays up.
    let stays_up = |start| {
        let is_up =
            |run: &&[(Period, f64)]| run.iter().filter(|(_, amount)| *amount > 0.0).count() > 2;
        2 * runs(start).filter(is_up).count() > runs(start).count()
    };
    // Amounts that rise from one year into the next as well are merely growing.
    let restarts = entries.windows(2).any(|pair| pair[1].1 < pair[0].1);
    let is_running =
        |&start: &i32| stays_up(start) && checks::is_cumulative(runs(start).map(values));
    let Some(start) = (0..12).find(is_running).filter(|_| restarts) else {
        return false;
    };
    for pair in runs(start).flat_map(|run| run.windows(2)) {
        amounts.insert(pair[1].0, pair[1].1 - pair[0].1);
    }
    true
}
