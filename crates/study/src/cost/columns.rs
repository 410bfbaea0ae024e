//! Which columns of a cost table are regions, which are predictors, and in what unit.

use super::sheet::{Sheet, YearlyColumn};
use super::{Fault, InputSettings, Multiple, vocabulary};

/// Costs are seldom negative, and anomalies often.
const MOST_NEGATIVE_SHARE: f64 = 0.2;
/// An unlabelled total matches the sum of the rest to within this share, in most years.
const TOTAL_TOLERANCE: f64 = 0.005;

/// What a column of a cost table holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
    /// A region's costs.
    Costs,
    /// A candidate predictor.
    Predictor,
    /// A price index.
    Prices,
    /// A total of other columns.
    Total,
    /// Something known only after the season, such as the area burned.
    Outcome,
    /// Anything else.
    Other,
}

/// What each column holds, with the user's corrections.
pub(super) fn classify(sheet: &Sheet, settings: &InputSettings) -> Result<Vec<Holds>, Fault> {
    let mut holds = detect(sheet);
    let responses = Some(&settings.responses).filter(|names| !names.is_empty());
    for (kind, names) in
        [(Holds::Predictor, settings.predictors.as_ref()), (Holds::Costs, responses)]
    {
        let Some(names) = names else { continue };
        holds.iter_mut().filter(|held| **held == kind).for_each(|held| *held = Holds::Other);
        for name in names {
            holds[sheet.find(name)?] = kind;
        }
    }
    Ok(holds)
}

fn detect(sheet: &Sheet) -> Vec<Holds> {
    let columns = &sheet.columns;
    let mut holds: Vec<Holds> = columns.iter().map(by_itself).collect();
    let costs = |holds: &[Holds]| -> Vec<usize> {
        (0..holds.len()).filter(|&place| holds[place] == Holds::Costs).collect()
    };
    // Where some columns are marked as money, the unmarked ones are something else.
    let marked: Vec<usize> = costs(&holds).into_iter().filter(|&i| is_money(&columns[i])).collect();
    let candidates = costs(&holds);
    if let Some(total) = unlabelled_total(sheet, &candidates) {
        holds[total] = Holds::Total;
    } else if !marked.is_empty() {
        for place in candidates.into_iter().filter(|&place| !is_money(&columns[place])) {
            holds[place] = Holds::Other;
        }
        if let Some(total) = unlabelled_total(sheet, &marked) {
            holds[total] = Holds::Total;
        }
    }
    // A total is the cost where nothing else is.
    if costs(&holds).is_empty() {
        let totals = || (0..holds.len()).filter(|&place| holds[place] == Holds::Total);
        if let Some(total) = totals().find(|&i| is_money(&columns[i])).or(totals().next()) {
            holds[total] = Holds::Costs;
        }
    }
    holds
}

fn is_money(column: &YearlyColumn) -> bool {
    vocabulary::is_cost(&column.description) || vocabulary::currency(&column.description).is_some()
}

fn by_itself(column: &YearlyColumn) -> Holds {
    let name = &column.name;
    let negatives = column.values.values().filter(|&&value| value < 0.0).count();
    let swings = negatives as f64 > MOST_NEGATIVE_SHARE * column.values.len() as f64;
    let values = || column.values.values();
    let counts_rows =
        values().count() > 2 && values().zip(values().skip(1)).all(|(a, b)| (b - a).abs() == 1.0);
    if vocabulary::is_beside_costs(name) || (counts_rows && !is_money(column)) {
        Holds::Other
    } else if is_money(column) {
        if column.is_total { Holds::Total } else { Holds::Costs }
    } else if vocabulary::is_prices(name) {
        Holds::Prices
    } else if vocabulary::is_outcome(name) {
        Holds::Outcome
    } else if vocabulary::is_predictor(name) || vocabulary::is_forecast(name) || swings {
        Holds::Predictor
    } else if column.is_total {
        Holds::Total
    } else {
        Holds::Costs
    }
}

/// The one of three or more columns that is the sum of the others, such as `National`.
fn unlabelled_total(sheet: &Sheet, places: &[usize]) -> Option<usize> {
    let size = |&place: &usize| sheet.columns[place].values.values().sum::<f64>();
    let largest = places.iter().copied().max_by(|a, b| size(a).total_cmp(&size(b)))?;
    let values = &sheet.columns[largest].values;
    let is_sum = |&(year, &total): &(&i32, &f64)| {
        let all: f64 = places.iter().filter_map(|&i| sheet.columns[i].values.get(year)).sum();
        (all - 2.0 * total).abs() <= TOTAL_TOLERANCE * total.abs()
    };
    (places.len() >= 3 && 2 * values.iter().filter(is_sum).count() > values.len())
        .then_some(largest)
}

/// The unit of a cost table.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Unit {
    /// The sign written before an amount; empty where it is unknown.
    pub currency: String,
    /// How much money one unit is.
    pub multiple: Multiple,
}

impl Unit {
    /// The unit that the user, the columns of costs or the table's notes state, in that order.
    pub(super) fn new(
        sheet: &Sheet,
        holds: &[Holds],
        settings: &InputSettings,
    ) -> Result<Self, Fault> {
        let costs = || sheet.columns.iter().zip(holds).filter(|(_, held)| **held == Holds::Costs);
        let mut stated = costs().filter_map(|(column, _)| {
            Some((&column.name, vocabulary::multiple(&column.description)?))
        });
        if let Some((first, multiple)) = stated.next()
            && let Some((second, _)) = stated.find(|other| other.1 != multiple)
        {
            return Err(Fault::MixedUnits { first: first.clone(), second: second.clone() });
        }
        let texts = || costs().map(|(column, _)| &*column.description).chain([&*sheet.notes]);
        let currency = settings.currency.as_deref().or(texts().find_map(vocabulary::currency));
        Ok(Self {
            currency: currency.unwrap_or_default().to_owned(),
            multiple: settings
                .multiple
                .or(texts().find_map(vocabulary::multiple))
                .unwrap_or_default(),
        })
    }
}
