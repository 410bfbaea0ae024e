//! Turns a cost table into each region's costs by fiscal year, with their unit and their prices.

mod across;
mod amounts;
mod column;
mod down;
mod ledger;
mod money;
mod rows;
mod sheet;
mod sorting;
mod years;

use methods::cost::Yearly;
use tables::Table;

pub(super) use self::column::YearlyColumn;
use self::column::check_one_multiple;
pub(super) use self::money::PriceBasis;
pub(super) use self::sheet::Sheet;
use self::sorting::Sorting;
use super::{Fault, FileReading, Holds, InputSettings, Notice, Obstacle, Settings, Unit};
use crate::Input;
use crate::roles::vocabulary::{AREA_UNIT, BURNED, COUNT, FIRES};
use crate::roles::{Caution, ColumnRole, Label, checks};

/// The cost table.
pub(super) struct Costs {
    pub input: usize,
    /// Its numbers, without the years at the end that are left out.
    pub sheet: Sheet,
    pub holds: Vec<Holds>,
    /// Whether the user named the regions.
    pub are_named: bool,
    pub unit: Unit,
    pub prices: PriceBasis,
}

impl Costs {
    /// Decides what each column holds, with the user's corrections, and records that.
    pub fn new(
        place: usize,
        mut sheet: Sheet,
        input: &Input<InputSettings>,
        settings: &Settings,
        reading: &mut FileReading,
    ) -> Result<Self, Fault> {
        let are_named = !sheet.responses.is_empty();
        let is_directed = !settings.groups.is_empty() || !settings.equations.is_empty();
        let sorting = Sorting::new(&sheet.columns, is_directed);
        let question = sorting.question().filter(|_| !are_named && settings.equations.is_empty());
        let Sorting { mut holds, notices, .. } = sorting;
        reading.notices = sheet.notices.clone();
        reading.notices.extend(notices.into_iter().filter(|_| !are_named));
        reading.columns = sheet.names().map(|name| (name.to_owned(), Holds::Other)).collect();
        correct(&mut holds, &sheet, &input.settings)?;
        reading.columns.iter_mut().zip(&holds).for_each(|(column, held)| column.1 = *held);

        reading.obstacle = question.map(Obstacle::Question);
        if input.settings.responses.is_empty() && !is_directed && holds.contains(&Holds::Costs) {
            // A file's name is weaker evidence than its title, and so only brings a warning.
            match title_of_other_figures(&sheet, &input.name) {
                Some(title) if title == input.name => reading.notices.push(Notice::NamedAsOther),
                Some(title) => reading.obstacle = Some(Obstacle::NotMoney { title }),
                None => {}
            }
        }
        if reading.obstacle.is_some() || !holds.contains(&Holds::Costs) {
            return Err(Fault::NoCosts);
        }
        if !settings.keep_unfinished_year {
            leave_out_last_years(&mut sheet, &holds, &mut reading.notices);
        }

        let costs = Vec::from_iter(held_as(Holds::Costs, &sheet, &holds));
        for column in &costs {
            if let Some(year) = checks::thousandfold_step(&column.values) {
                let name = column.name.clone();
                reading.notices.push(Notice::Caution(Caution::ThousandfoldStep { name, year }));
            }
        }
        check_one_multiple(costs.iter().copied())?;
        let totals = held_as(Holds::Total, &sheet, &holds).filter(|total| total.is_money());
        let headings = Vec::from_iter(costs.iter().map(|column| column.description.as_str()));
        let totals = totals.map(|total| total.description.as_str());
        let notes = || sheet.notes.iter().map(String::as_str);
        let unit = unit(headings.iter().copied().chain(notes()).chain(totals), &input.settings);
        let prices = prices(&headings, notes(), input.settings.constant_prices);
        (reading.unit, reading.is_real) = (unit.clone(), prices.is_real());
        Ok(Self { input: place, sheet, holds, are_named, unit, prices })
    }

    /// Both tables as one, if the later has the same columns and adds years without contradiction.
    pub fn continued_by(self, later: &Self) -> Option<Sheet> {
        let is_alike = self.unit == later.unit
            && self.prices == later.prices
            && self.sheet.columns.len() == later.sheet.columns.len();
        if !is_alike {
            return None;
        }
        let mut sheet = later.sheet.clone();
        for earlier in self.sheet.columns {
            let column = sheet.columns.iter_mut().find(|column| column.name == earlier.name)?;
            for (year, value) in earlier.values {
                if *column.values.entry(year).or_insert(value) != value {
                    return None;
                }
            }
        }
        Some(sheet)
    }
}

/// Whether two tables' notes state the same unit and the same prices.
pub(super) fn have_like_money(first: &Table, second: &Table) -> bool {
    let money = |table: &Table| {
        let notes = || table.notes.iter().map(String::as_str);
        (unit(notes(), &InputSettings::default()), prices(&[], notes(), None))
    };
    money(first) == money(second)
}

fn held_as<'a>(
    wanted: Holds,
    sheet: &'a Sheet,
    holds: &'a [Holds],
) -> impl Iterator<Item = &'a YearlyColumn> {
    sheet
        .columns
        .iter()
        .zip(holds)
        .filter(move |(_, held)| **held == wanted)
        .map(|(column, _)| column)
}

fn correct(holds: &mut [Holds], sheet: &Sheet, settings: &InputSettings) -> Result<(), Fault> {
    let responses = Some(&sheet.responses).filter(|names| !names.is_empty());
    for (kind, names) in
        [(Holds::Predictor, settings.predictors.as_ref()), (Holds::Costs, responses)]
    {
        let Some(names) = names else { continue };
        holds.iter_mut().filter(|held| **held == kind).for_each(|held| *held = Holds::Other);
        for name in names {
            holds[sheet.find(name)?] = kind;
        }
    }
    Ok(())
}

/// The note or the file's name that speaks of areas or of counts, where nothing speaks of money.
fn title_of_other_figures(sheet: &Sheet, file_name: &str) -> Option<String> {
    let texts = || sheet.notes.iter().map(String::as_str).chain([file_name]);
    let is_money =
        |text: &str| ColumnRole::Spending.score(text) > Some(0) || money::currency(text).is_some();
    if texts().any(is_money) || sheet.columns.iter().any(YearlyColumn::is_money) {
        return None;
    }
    let is_other = |text: &&str| {
        let label = Label::new(text);
        label.says_any(&[AREA_UNIT, BURNED]) || (label.says(COUNT) && label.says(FIRES))
    };
    texts().find(is_other).map(|text| text.trim().to_owned())
}

/// Leaves out years of zeros at the end, and an unfinished year. Their predictors stay.
fn leave_out_last_years(sheet: &mut Sheet, holds: &[Holds], notices: &mut Vec<Notice>) {
    let mut sizes = Yearly::new();
    for (&year, cost) in held_as(Holds::Costs, sheet, holds).flat_map(|column| &column.values) {
        *sizes.entry(year).or_default() += cost.abs();
    }
    let unfinished = sheet.unfinished_year.filter(|year| sizes.remove(year).is_some());
    let zeros = checks::trailing_zeros(&sizes);
    for (column, held) in sheet.columns.iter_mut().zip(holds) {
        if !matches!(held, Holds::Predictor | Holds::Prices) {
            column.values.retain(|year, _| !zeros.contains(year) && Some(*year) != unfinished);
        }
    }
    let unfinished = unfinished.map(|year| Caution::Unfinished { period: year.to_string() });
    let zeros = (!zeros.is_empty()).then_some(Caution::TrailingZeros { years: zeros });
    notices.extend(zeros.into_iter().chain(unfinished).map(Notice::Caution));
}

/// The unit that the user states, or else the first of some texts.
fn unit<'a>(texts: impl Iterator<Item = &'a str>, settings: &InputSettings) -> Unit {
    let texts = Vec::from_iter(texts);
    let currency =
        settings.currency.as_deref().or(texts.iter().find_map(|text| money::currency(text)));
    let multiple = settings.multiple.or(texts.iter().find_map(|text| money::multiple(text)));
    Unit {
        currency: currency.unwrap_or_default().to_owned(),
        multiple: multiple.unwrap_or_default(),
    }
}

/// The prices that the user, the costs' headings or the notes state, in that order.
fn prices<'a>(
    headings: &[&str],
    notes: impl Iterator<Item = &'a str>,
    is_real: Option<bool>,
) -> PriceBasis {
    let is_clear = |basis: &PriceBasis| basis.is_real() || *basis == PriceBasis::Nominal;
    let headed = Vec::from_iter(headings.iter().map(|text| PriceBasis::of(text)));
    let noted = Vec::from_iter(notes.map(PriceBasis::of));
    let year = headed.iter().chain(&noted).find_map(PriceBasis::year);
    let stated = headed.iter().chain(&noted).find(|basis| is_clear(basis));
    match (is_real, stated) {
        (Some(true), _) | (None, Some(PriceBasis::Real(_))) => PriceBasis::Real(year),
        (Some(false), _) | (None, Some(_)) => PriceBasis::Nominal,
        (None, None) => {
            let mut doubts = headed.into_iter().filter(|basis| *basis != PriceBasis::Unstated);
            doubts.next().unwrap_or(PriceBasis::Unstated)
        }
    }
}
