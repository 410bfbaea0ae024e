//! A cost table in any layout, as columns by year.

use std::collections::{BTreeMap, BTreeSet};

use methods::cost::Yearly;
use tables::{Kind, Table, names};

use super::columns::{Sorting, YearlyColumn, check_one_multiple};
use super::ledger::{Ledger, Repeats};
use super::money::{self, Amounts};
use super::rows::Rows;
use super::years::{self, Dating, Period};
use crate::Input;
use crate::cost::{Fault, FileReading, Holds, InputSettings, Notice, Obstacle, Settings, naming};
use crate::roles::vocabulary::{DOLLARS, FISCAL, PRICES};
use crate::roles::{Choice, ColumnRole, Question, Survey};

const MOST_YEARS: i32 = 200;
/// A table with so many years in its header has the years across.
const FEWEST_YEARS_ACROSS: usize = 3;
/// A table with so many months in its header has the months across.
const FEWEST_MONTHS_ACROSS: usize = 10;

/// The numbers of a table, by year.
#[derive(Clone, Debug, Default)]
pub struct Sheet {
    pub columns: Vec<YearlyColumn>,
    /// The titles and notes around the table, and whatever else speaks for all of it.
    pub notes: Vec<String>,
    /// The month in which the fiscal year starts.
    pub first_month: u32,
    /// Whether that is the default, in a table that seems to have a fiscal year of its own.
    pub is_year_start_in_doubt: bool,
    /// The last year, if the file marks it as unfinished or its rows stop early.
    pub unfinished_year: Option<i32>,
    /// The responses that the user named, but for those that chose a long table's amounts.
    pub responses: Vec<String>,
    pub notices: Vec<Notice>,
}

impl Sheet {
    /// Takes a row for each year, month or fire, perhaps by region, or else years across.
    pub fn new(
        table: &Table,
        input: &Input<InputSettings>,
        settings: &Settings,
        reading: &mut FileReading,
    ) -> Result<Self, Fault> {
        let survey = Survey::new(table);
        let amounts = Amounts::all(table, &input.table)?;
        let across: BTreeSet<i32> =
            amounts.iter().filter_map(|each| each.column.heading.year).collect();
        let dating = Dating::find(table, &survey, input.settings.year_column.as_deref())?;
        let mut sheet = Self {
            notes: notes(table, &survey, &amounts),
            responses: input.settings.responses.clone(),
            ..Self::default()
        };
        sheet.find_first_month(table, &amounts, settings, reading);
        let beside_last_year = match dating {
            Some(dating) => {
                reading.year_column = Some(dating.main.name().to_owned());
                let rows = Rows::new(table, &survey, &dating, &amounts, sheet.first_month);
                sheet.read_down(table, &dating, &rows, &amounts, reading)?;
                sheet.beside_last_row(table, &rows)
            }
            None if across.len() >= FEWEST_YEARS_ACROSS => {
                sheet.read_across(table, &amounts)?;
                let last = amounts
                    .iter()
                    .filter(|each| each.column.heading.year == across.last().copied());
                last.map(|each| each.column.heading.parts.join(" ")).collect()
            }
            None => return Err(years::no_years(table)),
        };
        let (first, last) = sheet.span().ok_or(Fault::NoCosts)?;
        if last - first >= MOST_YEARS {
            return Err(Fault::TooManyYears { first, last, limit: MOST_YEARS });
        }
        if years::is_marked_unfinished(last, &beside_last_year, &table.notes) {
            sheet.unfinished_year = Some(last);
        }
        Ok(sheet)
    }

    fn span(&self) -> Option<(i32, i32)> {
        let years = || self.columns.iter().flat_map(|column| column.values.keys().copied());
        years().min().zip(years().max())
    }

    fn find_first_month(
        &mut self,
        table: &Table,
        amounts: &[Amounts],
        settings: &Settings,
        reading: &mut FileReading,
    ) {
        let months = months_across(amounts);
        let headed = months.first().map(|(month, _)| *month).filter(|&month| month != 1);
        let stated = self.notes.iter().find_map(|note| years::stated_first_month(note)).or(headed);
        reading.stated_first_month = stated;
        self.first_month = settings.fiscal_year_start;
        if settings.is_year_start_given() {
            return;
        }
        if let Some(month) = stated.filter(|&month| month != self.first_month) {
            self.first_month = month;
            self.notices.push(Notice::YearStartStated { month });
        }
        // October is the US government's month, and it writes neither `2008/09` nor another currency.
        let last_year = table.summary.last_year_as_written.as_deref().unwrap_or_default();
        let is_foreign = |text: String| {
            let is_other_dollar = |word: &String| {
                DOLLARS.has(word) && !word.contains("usd") && !word.starts_with("dollar")
            };
            money::currency(&text).is_some_and(|sign| sign != "$")
                || names::words(&text).iter().any(is_other_dollar)
        };
        let mut texts = amounts.iter().map(Amounts::description).chain(self.notes.iter().cloned());
        self.is_year_start_in_doubt =
            stated.is_none() && (last_year.contains(['/', '-', '–']) || texts.any(is_foreign));
    }

    /// The last year as it is written, with any remarks in its rows.
    fn beside_last_row(&self, table: &Table, rows: &Rows) -> String {
        let last = self.span().map(|(_, last)| last);
        if rows.are_summed() || last != table.summary.years.map(|(_, last)| last) {
            return String::new();
        }
        let mut beside = BTreeSet::from_iter(table.summary.last_year_as_written.clone());
        for column in table.columns.iter().filter(|column| column.kind() == Kind::Text) {
            let last_rows = rows.dated.iter().filter(|(_, period)| Some(period.year) == last);
            beside.extend(last_rows.filter_map(|&(row, _)| column.text(row)).map(String::from));
        }
        Vec::from_iter(beside).join(" ")
    }

    fn read_down(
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
        let amounts =
            Vec::from_iter(amounts.iter().filter(|each| !taken.contains(&each.column.name())));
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
                let name = rows.name(row).unwrap_or_else(|| whole.clone());
                for (month, source) in &months {
                    let place =
                        ledger.open(&name, &source.unit, names::mentions(&name, names::TOTAL));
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
        let mut regions = BTreeSet::new();
        if !self.responses.is_empty() {
            regions.extend(rows.dated.iter().filter_map(|&(row, _)| rows.name(row)));
        }
        let mut costs = Vec::new();
        self.responses.retain(|wanted| {
            let is_region = names::find(regions.iter().map(String::as_str), wanted).is_some();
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

    fn read_across(&mut self, table: &Table, amounts: &[Amounts]) -> Result<(), Fault> {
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

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.columns.iter().map(|column| column.name.as_str())
    }

    /// The place of the column that a user means.
    pub fn find(&self, wanted: &str) -> Result<usize, Fault> {
        names::find(self.names(), wanted).ok_or_else(|| Fault::NoSuchColumn {
            wanted: wanted.to_owned(),
            columns: self.names().map(str::to_owned).collect(),
        })
    }
}

/// The table's notes, the headings over its years and names, and any text that every row repeats.
fn notes(table: &Table, survey: &Survey, amounts: &[Amounts]) -> Vec<String> {
    let mut notes = table.notes.clone();
    for profile in &survey.profiles {
        if amounts.iter().any(|each| each.column.name() == profile.column.name()) {
            continue;
        }
        notes.push(profile.heading.clone());
        if let [only] = &profile.texts()[..]
            && profile.cells.len() > 1
        {
            notes.push(only.clone());
        }
    }
    notes
}

fn months_across<'a, 'b>(amounts: &'a [Amounts<'b>]) -> Vec<(u32, &'a Amounts<'b>)> {
    let months = amounts.iter().filter_map(|each| Some((names::month(each.column.name())?, each)));
    let months = Vec::from_iter(months);
    if months.len() >= FEWEST_MONTHS_ACROSS { months } else { Vec::new() }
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
        for &(row, period) in &rows.dated {
            let Some(region) = rows.name(row) else { continue };
            let name = match (is_cost, is_regional) {
                (true, _) => region,
                (_, true) => format!("{region}_{heading}"),
                _ => heading.to_owned(),
            };
            let account = ledger.find(&name).unwrap_or_else(|| {
                ledger.open(&name, &unit, is_cost && names::mentions(&name, names::TOTAL))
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
