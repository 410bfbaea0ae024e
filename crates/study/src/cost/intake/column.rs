//! One column of numbers by year, and what it holds as far as it can tell by itself.

use methods::cost::Yearly;
use tables::names;

use super::money::{self, PriceBasis};
use crate::cost::{Fault, Holds, naming};
use crate::roles::ColumnRole;
use crate::roles::vocabulary::*;

/// Costs are seldom negative, and anomalies often.
const MOST_NEGATIVE_SHARE: f64 = 0.2;

/// One column of a table with a row a year.
#[derive(Clone, Debug, Default)]
pub struct YearlyColumn {
    pub name: String,
    /// The name with any unit and heading that the file gives it.
    pub description: String,
    pub is_total: bool,
    pub values: Yearly,
}

impl YearlyColumn {
    pub fn is_money(&self) -> bool {
        ColumnRole::Spending.score(&self.description) > Some(0)
    }

    pub fn size(&self) -> f64 {
        self.values.values().map(|value| value.abs()).sum::<f64>() / self.values.len() as f64
    }

    pub fn says(&self, term: Term) -> bool {
        term.occurs_in(&self.description)
    }

    /// Whether it is headed as the cost itself, and not as that of some region or agency.
    pub fn is_the_cost(&self) -> bool {
        let plain = [
            COST,
            ACTUAL,
            AMOUNT,
            FIRES,
            FILLER,
            DOLLARS,
            EUROS,
            POUNDS,
            REAIS,
            THOUSANDS,
            MILLIONS,
            BILLIONS,
            REAL,
            PERHAPS_REAL,
            NOMINAL,
            NET,
            GROSS,
            PRICES,
            TOTAL,
        ];
        let marks = [THOUSANDS_MARK, MILLIONS_MARK, BILLIONS_MARK];
        let is_plain = |word: &String| {
            word.parse().is_ok_and(|year: u32| year > 1900)
                || ["r", "us", "mil"].contains(&word.as_str())
                || plain.iter().chain(&marks).any(|term| term.has(word))
        };
        let label = Label::heading(&self.name);
        let is_headed_so = label.says_any(&[COST, ACTUAL, AMOUNT, REAL]) || self.says_total();
        self.is_money() && is_headed_so && label.words.iter().all(is_plain)
    }

    pub fn says_total(&self) -> bool {
        TOTAL.occurs_in(&self.name)
    }
}

pub fn by_itself(column: &YearlyColumn) -> Holds {
    let (name, label) = (&column.name, Label::new(&column.name));
    let values = || column.values.values();
    let negatives = values().filter(|&&value| value < 0.0).count();
    let swings = negatives as f64 > MOST_NEGATIVE_SHARE * column.values.len() as f64;
    let counts_rows =
        values().count() > 2 && values().zip(values().skip(1)).all(|(a, b)| (b - a).abs() == 1.0);
    let is_other = ColumnRole::Spending.score(&column.description).is_none();
    let is_statistic = names::mentions(name, names::STATISTIC) && !naming::is_predictor(name);
    // "2021 prices" heads money, and "CPI (2021=100)" an index.
    let is_index = label.says(PRICES)
        && !column.is_money()
        && (!PriceBasis::of(name).is_real() || label.says(INDEX) || name.contains("100"));
    let is_outcome = label.says_any(&[OUTCOME, AREA_UNIT]);

    if is_index {
        Holds::Prices
    } else if column.is_money() && !is_statistic {
        if column.is_total { Holds::Total } else { Holds::Costs }
    } else if is_other && is_outcome && !label.says(RATIO) && !name.contains('%') {
        Holds::Outcome
    } else if is_statistic || (label.says(INFLATION) && !label.says(REAL)) || counts_rows {
        Holds::Other
    } else if naming::is_predictor(name) && !name.contains('%') {
        Holds::Predictor
    } else if is_other {
        Holds::Other
    } else if naming::is_forecast(name) || swings {
        Holds::Predictor
    } else if column.is_total {
        Holds::Total
    } else {
        Holds::Costs
    }
}

/// Refuses costs that state different multiples.
pub fn check_one_multiple<'a>(costs: impl Iterator<Item = &'a YearlyColumn>) -> Result<(), Fault> {
    let mut stated =
        costs.filter_map(|column| Some((&column.name, money::multiple(&column.description)?)));
    if let Some((first, multiple)) = stated.next()
        && let Some((second, _)) = stated.find(|other| other.1 != multiple)
    {
        return Err(Fault::MixedUnits { first: first.clone(), second: second.clone() });
    }
    Ok(())
}
