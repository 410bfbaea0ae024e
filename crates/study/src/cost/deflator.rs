//! Puts costs into the money of one year, once and only once.

use methods::cost::{Calendar, Month, Monthly, Prices, Region};

use super::files::Files;
use super::intake::{Costs, PriceBasis};
use super::{Fault, FileReading, Holds, Notice, Problem};

/// Costs are deflated with prices projected no further than this.
const MOST_PROJECTED_MONTHS: i32 = 12;
/// A gap of up to a year is bridged, since prices move smoothly over so short a time.
const MOST_BRIDGED_MONTHS: usize = 12;

/// The price index that puts costs into the money of one year.
pub(super) struct Deflator {
    input: usize,
    prices: Prices,
    /// The year whose money all the costs are in already, if there is one.
    price_year: Option<i32>,
    pub base_year: i32,
}

impl Deflator {
    /// The deflator file or, failing that, the cost table's own column of prices.
    pub fn new(
        files: &Files,
        calendar: Calendar,
        base_year: i32,
        readings: &mut [FileReading],
    ) -> Result<Option<Self>, Problem> {
        let Costs { input: costs, sheet, holds, prices: basis, .. } = &files.costs;
        let mut columns =
            sheet.columns.iter().zip(holds).filter(|(_, held)| **held == Holds::Prices);
        let own = || {
            let months = columns.next()?.0.values.iter().flat_map(|(&year, &level)| {
                let first = *calendar.year(year).start();
                (0..12).map(move |month| (first.plus(month), level))
            });
            Some((*costs, Monthly::from_values(months)))
        };
        let Some((input, index)) = files.deflator.clone().or_else(own) else {
            return Ok(None);
        };
        let unused = columns.map(|(column, _)| Notice::PricesNotUsed { name: column.name.clone() });
        readings[*costs].notices.extend(unused);

        let price_year = basis.is_real().then(|| basis.year().unwrap_or(base_year));
        let is_year_stated = basis.year().is_some();
        readings[*costs].notices.extend(match basis {
            PriceBasis::Doubtful(name) => Some(Notice::PerhapsReal { name: name.clone() }),
            _ => price_year.map(|year| Notice::AlreadyReal { year, is_year_stated }),
        });

        let (index, bridged) = bridge(&index);
        if !bridged.is_empty() {
            let months = bridged.into_iter().map(Month::first_day).collect();
            readings[input].notices.push(Notice::PricesBridged { months });
        }
        let prices = Prices::new(index, calendar).ok_or(Fault::NotPrices.in_input(input))?;
        Ok(Some(Self { input, prices, price_year, base_year }))
    }

    /// How much of a year's money one unit of the base year's is.
    pub fn factor(&self, year: i32) -> Option<f64> {
        Some(self.prices.level(year)? / self.prices.level(self.base_year)?)
    }

    /// Whether the index ends before this year does.
    pub fn is_projected(&self, year: i32) -> bool {
        self.prices.months_projected(year) > 0
    }

    /// Checks that each of these years has a price level, even if a projected one.
    pub fn require(&self, mut years: Vec<i32>) -> Result<(), Problem> {
        years.retain(|&year| self.prices.level(year).is_none());
        self.refuse(years)
    }

    fn refuse(&self, mut years: Vec<i32>) -> Result<(), Problem> {
        if years.is_empty() {
            return Ok(());
        }
        years.sort_unstable();
        years.dedup();
        Err(Fault::PricesMissing { years }.in_input(self.input))
    }

    /// Puts the costs of these years into the money of the base year.
    pub fn apply(&self, regions: &mut [Region], years: Vec<i32>) -> Result<(), Problem> {
        if self.price_year == Some(self.base_year) {
            return Ok(());
        }
        let mut years = self.price_year.map_or(years, |year| vec![year]);
        years.retain(|&year| {
            self.prices.months_projected(year) > MOST_PROJECTED_MONTHS
                || self.prices.level(year).is_none()
        });
        if self.prices.level(self.base_year).is_none() {
            years.push(self.base_year);
        }
        self.refuse(years)?;
        for (&year, cost) in regions.iter_mut().flat_map(|region| &mut region.costs) {
            *cost /= self.factor(self.price_year.unwrap_or(year)).unwrap_or(f64::NAN);
        }
        Ok(())
    }
}

/// Fills each short gap at a steady rate of inflation, and gives the months that were filled.
fn bridge(index: &Monthly) -> (Monthly, Vec<Month>) {
    let (mut levels, mut bridged, mut gap) = (Vec::<(Month, f64)>::new(), Vec::new(), Vec::new());
    let Some((first, last)) = index.span() else {
        return (index.clone(), bridged);
    };
    for month in (0..).map(|count| first.plus(count)).take_while(|&month| month <= last) {
        let Some(level) = index.mean(month..=month) else {
            gap.push(month);
            continue;
        };
        if let Some(&(_, before)) = levels.last()
            && gap.len() <= MOST_BRIDGED_MONTHS
        {
            let growth = (level / before).powf(1.0 / (gap.len() + 1) as f64);
            levels
                .extend((1..).zip(&gap).map(|(step, &month)| (month, before * growth.powi(step))));
            bridged.append(&mut gap);
        }
        gap.clear();
        levels.push((month, level));
    }
    (Monthly::from_values(levels), bridged)
}
