//! Reads a cost table whose years run down: a row for each year, month or fire, perhaps by region.

use std::collections::BTreeMap;

use methods::cost::Yearly;
use tables::{Table, names};

use super::amounts::{Amounts, months_across};
use super::column::{YearlyColumn, check_one_multiple};
use super::ledger::{Ledger, Repeats};
use super::rows::Rows;
use super::sheet::Sheet;
use super::sorting::Sorting;
use super::years::{self, Dating, Period};
use crate::cost::{Fault, FileReading, Holds, Notice, Obstacle, naming};
use crate::roles::vocabulary::{BOOKKEEPING, CODE, FISCAL, LATITUDE, LONGITUDE, PRICES, TOTAL};
use crate::roles::{Choice, ColumnRole, Label, Question};

impl Sheet {
    pub(super) fn read_down(
        &mut self,
        table: &Table,
        dating: &Dating,
        rows: &Rows,
        amounts: &[Amounts],
        reading: &mut FileReading,
    ) -> Result<(), Fault> {
        let taken = [Some(dating.main), dating.finer]
            .into_iter()
            .flatten()
            .chain(rows.labels.iter().copied());
        let taken = Vec::from_iter(taken.map(|column| column.name()));
        let months = months_across(amounts);
        let mut amounts =
            Vec::from_iter(amounts.iter().filter(|each| !taken.contains(&each.column.name())));
        if rows.is_list || !rows.labels.is_empty() {
            self.leave_out_particulars(&mut amounts, rows.is_list);
        }
        self.notices.extend(rows.cautions.iter().cloned().map(Notice::Caution));
        let repeats = if rows.is_list { Repeats::Added } else { Repeats::Refused };
        let mut ledger = Ledger::new(table, repeats);

        if !months.is_empty() {
            let is_fiscal = months[0].0 != 1 || FISCAL.occurs_in(dating.main.name());
            let period = if is_fiscal { Period::in_fiscal_year } else { Period::of_month };
            let whole = format!(
                "{}–{}",
                months[0].1.column.name(),
                months[months.len() - 1].1.column.name()
            );
            for &(row, Period { year, .. }) in &rows.dated {
                let name = rows.region(row).map_or(&whole, |region| &rows.regions[region]);
                for (month, source) in &months {
                    let place = ledger.open(name, &source.unit, TOTAL.occurs_in(name));
                    ledger.enter(place, source, row, period(year, *month, self.first_month))?;
                }
            }
        } else if rows.labels.is_empty() {
            for source in amounts {
                let place =
                    ledger.open(source.column.name(), &source.unit, source.column.heading.is_total);
                for &(row, period) in &rows.dated {
                    ledger.enter(place, source, row, period)?;
                }
            }
        } else {
            let costs = self.choose_amounts(table, rows, &amounts, reading)?;
            enter_by_region(&mut ledger, rows, &amounts, &costs)?;
        }

        let is_summed = rows.are_summed() || !months.is_empty();
        reading.summed_rows = is_summed.then_some(rows.dated.len());
        let [first, last] = years::partial_years(ledger.periods(), rows.is_list);
        self.unfinished_year = last;
        self.columns = ledger.close(&mut self.notices);
        if rows.is_list && !rows.labels.is_empty() {
            self.fill_quiet_years();
        }
        if is_summed {
            // A year's own weather is not known before it, so only prepared yearly rows may predict.
            self.columns.retain(|column| {
                column.is_money()
                    || PRICES.occurs_in(&column.name)
                    || !naming::is_predictor(&column.name)
            });
        }
        if let Some(year) = first {
            self.columns
                .iter_mut()
                .for_each(|column| column.values.retain(|&other, _| other != year));
            self.notices.push(Notice::PartialFirstYear { year });
        }
        Ok(())
    }

    /// In a list, a region without a fire in a year that has some cost nothing.
    fn fill_quiet_years(&mut self) {
        let years = self.columns.iter().flat_map(|column| column.values.keys().copied());
        let years = Vec::from_iter(years);
        for column in self.columns.iter_mut().filter(|column| !PRICES.occurs_in(&column.name)) {
            years.iter().for_each(|&year| _ = column.values.entry(year).or_default());
        }
    }

    /// Where the columns are not regions, those that describe a row are no costs: its codes, its
    /// place and, in a list that marks its money, whatever else it tells of each fire.
    fn leave_out_particulars(&self, amounts: &mut Vec<&Amounts>, is_list: bool) {
        let is_money = |each: &Amounts| ColumnRole::Spending.score(&each.description()) > Some(0);
        let marks_money = is_list && amounts.iter().any(|each| is_money(each));
        if !self.responses.is_empty() {
            return;
        }
        amounts.retain(|each| {
            let label = Label::heading(each.column.name());
            let describes =
                marks_money || label.says_any(&[CODE, LATITUDE, LONGITUDE, BOOKKEEPING]);
            !describes || is_money(each) || label.says(PRICES)
        });
    }

    /// In a long table the names are the regions, so some of its columns of numbers are the cost.
    fn choose_amounts(
        &mut self,
        table: &Table,
        rows: &Rows,
        amounts: &[&Amounts],
        reading: &mut FileReading,
    ) -> Result<Vec<usize>, Fault> {
        let totals = Vec::from_iter(amounts.iter().map(|source| {
            let mut values = Yearly::new();
            for (year, value) in rows
                .dated
                .iter()
                .filter_map(|&(row, period)| Some((period.year, source.value(row)?)))
            {
                *values.entry(year).or_default() += value;
            }
            let (name, is_total) =
                (source.column.name().to_owned(), source.column.heading.is_total);
            YearlyColumn { name, description: source.description(), is_total, values }
        }));
        let sorting = Sorting::new(&totals, false);
        let mut costs = Vec::new();
        self.responses.retain(|wanted| {
            let is_region = names::find(rows.regions.iter().map(String::as_str), wanted).is_some();
            let place = names::find(totals.iter().map(|total| total.name.as_str()), wanted);
            costs.extend(place.filter(|_| !is_region));
            is_region || place.is_none()
        });

        let mut question = None;
        if costs.is_empty() {
            costs = sorting.costs();
            // Regions may go unmarked, but two amounts are added only if both are called costs.
            let is_cost =
                |&place: &usize| ColumnRole::Spending.score(&totals[place].name) > Some(2);
            let choice = |&place: &usize| {
                let values = table.data_rows().filter_map(|row| amounts[place].value(row));
                Choice::new(&totals[place].name, values)
            };
            let has_total = sorting.holds.contains(&Holds::Total);
            question = sorting.question().or_else(|| {
                let choices = costs.iter().map(choice).collect();
                (costs.len() > 1 && !has_total && !costs.iter().all(is_cost))
                    .then_some(Question { role: ColumnRole::Spending, choices })
            });
            self.notices.extend(sorting.notices.iter().cloned());
            if costs.len() > 1 && !has_total {
                let names = costs.iter().map(|&place| totals[place].name.clone()).collect();
                self.notices.push(Notice::AmountsAdded { names });
            }
        }
        let offered = (0..totals.len())
            .filter(|&place| !naming::is_predictor(&totals[place].name) || costs.contains(&place));
        let is_used = |place| question.is_none() && costs.contains(&place);
        reading.amounts =
            offered.map(|place| (totals[place].name.clone(), is_used(place))).collect();
        if let Some(question) = question {
            reading.obstacle = Some(Obstacle::Question(question));
            return Err(Fault::NoCosts);
        }
        let stated = costs.iter().map(|&place| &totals[place]);
        check_one_multiple(stated)?;
        Ok(costs)
    }
}

/// Enters each region's costs under its name, and predictors and prices under their own.
fn enter_by_region(
    ledger: &mut Ledger,
    rows: &Rows,
    amounts: &[&Amounts],
    costs: &[usize],
) -> Result<(), Fault> {
    for (place, source) in amounts.iter().enumerate() {
        let (heading, is_cost) = (source.column.name(), costs.contains(&place));
        if !is_cost && !naming::is_predictor(heading) && !PRICES.occurs_in(heading) {
            continue;
        }
        ledger.layer = place;
        let is_regional = !is_cost && varies_by_region(source, rows);
        let unit = if is_cost { source.description() } else { source.unit.clone() };
        let mut accounts = vec![None; rows.regions.len()];
        for &(row, period) in &rows.dated {
            let Some(region) = rows.region(row) else { continue };
            let account = *accounts[region].get_or_insert_with(|| {
                let name = match (is_cost, is_regional) {
                    (true, _) => rows.regions[region].clone(),
                    (_, true) => format!("{}_{heading}", rows.regions[region]),
                    _ => heading.to_owned(),
                };
                ledger.open(&name, &unit, is_cost && TOTAL.occurs_in(&name))
            });
            ledger.enter(account, source, row, period)?;
        }
    }
    Ok(())
}

fn varies_by_region(source: &Amounts, rows: &Rows) -> bool {
    let mut seen = BTreeMap::new();
    let mut values =
        rows.dated.iter().filter_map(|&(row, period)| Some((period, source.value(row)?)));
    values.any(|(period, value)| *seen.entry(period).or_insert(value) != value)
}
