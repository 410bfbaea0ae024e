//! Reads a cost table that has a column for each year.

use std::collections::{BTreeMap, BTreeSet};

use tables::{Kind, Table};

use super::amounts::Amounts;
use super::ledger::{Ledger, Repeats};
use super::sheet::Sheet;
use super::years::Period;
use crate::cost::Fault;
use crate::roles::ColumnRole;

impl Sheet {
    pub(super) fn read_across(&mut self, table: &Table, amounts: &[Amounts]) -> Result<(), Fault> {
        let is_amounts = |name: &str| amounts.iter().any(|each| each.column.name() == name);
        let texts = table
            .columns
            .iter()
            .filter(|column| column.kind() == Kind::Text && !is_amounts(column.name()));
        let texts = Vec::from_iter(texts);
        // "Budget" and "Actual" under one region's name need both columns to tell them apart.
        let name_by = |count: usize, row| {
            Vec::from_iter(texts[..count].iter().filter_map(|column| column.text(row))).join(" ")
        };
        let different =
            |count| BTreeSet::from_iter((0..table.len()).map(|row| name_by(count, row))).len();
        let most = different(texts.len());
        let count = (texts.len().min(1)..texts.len())
            .find(|&count| different(count) == most)
            .unwrap_or(texts.len());

        let mut ledger = Ledger::new(table, Repeats::Refused);
        let dated = amounts.iter().filter(|each| !each.column.heading.is_total);
        let dated =
            Vec::from_iter(dated.filter_map(|each| Some((each.column.heading.year?, each))));
        let mut years = BTreeMap::<i32, usize>::new();
        dated.iter().for_each(|(year, _)| *years.entry(*year).or_default() += 1);
        let has_kinds = years.values().filter(|&&columns| columns > 1).count() * 2 > years.len();
        for row in 0..table.len() {
            let label = Some(name_by(count, row)).filter(|name| !name.is_empty());
            let label = label.unwrap_or_else(|| format!("row {}", table.source_row(row)));
            let units = Vec::from_iter(texts[count..].iter().filter_map(|column| column.text(row)));
            for &(year, source) in &dated {
                let is_word = |word: &&str| !word.contains(|letter: char| letter.is_ascii_digit());
                let kind = Vec::from_iter(source.column.name().split([' ', '_']).filter(is_word))
                    .join(" ");
                // A year that is only requested or enacted, after those that are over, is no cost.
                let is_apart = has_kinds || ColumnRole::Spending.score(&kind).is_none();
                let name = if is_apart { format!("{label} {kind}") } else { label.clone() };
                let unit = format!(
                    "{} {} {}",
                    if is_apart { "" } else { &kind },
                    source.unit,
                    units.join(" ")
                );
                let place = ledger.open(name.trim(), &unit, table.is_total(row));
                ledger.enter(place, source, row, Period { year, month: None })?;
            }
        }
        self.columns = ledger.close(&mut self.notices);
        Ok(())
    }
}
