//! A cost table in any layout, as columns by year.

use std::collections::BTreeSet;

use methods::area::LastYear;
use tables::{Table, names};

use super::amounts::{Amounts, months_across};
use super::column::YearlyColumn;
use super::money;
use super::rows::Rows;
use super::years::{self, Dating};
use crate::Input;
use crate::cost::{Fault, FileReading, InputSettings, Notice, Settings};
use crate::roles::vocabulary::DOLLARS;
use crate::roles::{Survey, ending};

const MOST_YEARS: i32 = 200;
/// A table with so many years in its header has the years across.
const FEWEST_YEARS_ACROSS: usize = 3;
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
        if let Some(summary) = &mut reading.summary {
            for remark in amounts.iter().flat_map(|each| &each.remarks) {
                summary.suspects.first.push(remark.clone());
                summary.suspects.count += 1;
            }
        }
        // A remark beside one fire or one month says nothing of its year.
        let mut yearly_rows = Vec::new();
        match dating {
            Some(dating) => {
                reading.year_column = Some(dating.main.name().to_owned());
                let rows = Rows::new(table, &survey, &dating, &amounts, sheet.first_month);
                sheet.read_down(table, &dating, &rows, &amounts, reading)?;
                if !rows.are_summed() {
                    yearly_rows = rows.dated;
                }
            }
            None if across.len() >= FEWEST_YEARS_ACROSS => sheet.read_across(table, &amounts)?,
            None => return Err(years::no_years(table)),
        }
        let (first, last) = sheet.span().ok_or(Fault::NoCosts)?;
        if last - first >= MOST_YEARS {
            return Err(Fault::TooManyYears { first, last, limit: MOST_YEARS });
        }
        let row_of = |year| Some(yearly_rows.iter().rfind(|(_, period)| period.year == year)?.0);
        if ending::by_marks(table, last, row_of) == LastYear::Unfinished {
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
