//! A region's past, set out as every form of the ensemble needs it.

use nalgebra::{DMatrix, DVector};

use crate::cost::{Predictor, Region};
use crate::numerics::least_squares::LeastSquares;
use crate::numerics::sample;

/// All costs are raised until none is below this share of the costs around it. A year that cost
/// next to nothing would otherwise be a far outlier in logarithms, and blow up the forecast.
const LOWEST_SHARE: f64 = 0.25;
/// The costs around one are those of this many years on either side: about a decade in all.
const NEIGHBOURS: usize = 5;
/// In judging the spread, an error counts this much of the next year's. The spread of costs drifts
/// as their level does, and this gives it the memory of a ten-year average too.
const YEARLY_DISCOUNT: f64 = 0.9;

/// A region's past. All but `costs` and `recency` have one more row, for the year of the forecast.
pub(super) struct History {
    pub costs: DVector<f64>,
    pub years_elapsed: DVector<f64>,
    /// Centred, with the mean in place of a missing value.
    pub predictors: DMatrix<f64>,
    /// What is added to every cost before its logarithm is taken.
    pub offset: f64,
    /// The smooth positive level that a growing spread follows.
    pub levels: DVector<f64>,
    /// The weight of each year's error in the spread.
    pub recency: DVector<f64>,
}

impl History {
    /// Gives `None` if the costs are too large to compute with.
    pub fn new(region: &Region, candidates: &[&Predictor], year: i32) -> Option<Self> {
        let last_year = *region.costs.keys().next_back()?;
        let years: Vec<i32> = region.costs.keys().copied().chain([year]).collect();
        let years_elapsed =
            DVector::from_fn(years.len(), |row, _| f64::from(years[row] - years[0]));
        let costs = DVector::from_iterator(region.costs.len(), region.costs.values().copied());
        let recency =
            DVector::from_fn(costs.len(), |row, _| YEARLY_DISCOUNT.powi(last_year - years[row]));

        let mut predictors = DMatrix::zeros(years.len(), candidates.len());
        for (mut column, predictor) in predictors.column_iter_mut().zip(candidates) {
            let past = predictor.values_in(region.costs.keys());
            // The mean of equal values may differ from them by rounding, and pass for a signal.
            if past.iter().any(|&value| value != past[0]) {
                let mean = sample::mean(&past);
                for (cell, year) in column.iter_mut().zip(&years) {
                    *cell = predictor.values.get(year).map_or(0.0, |value| value - mean);
                }
            }
        }
        let offset = offset(&costs);
        let levels = levels(&costs.add_scalar(offset), &years_elapsed)?;
        Some(Self { costs, years_elapsed, predictors, offset, levels, recency })
    }

    /// The degrees of freedom of the spread: Kish's effective number of years, (Σw)² / Σw², less
    /// the share that a trend takes. Costs that lie far apart leave too little weight for that
    /// rule, so there are at least three, the fewest with a finite variance.
    pub fn degrees_of_freedom(&self) -> f64 {
        const FEWEST: f64 = 3.0;
        let years = self.costs.len() as f64;
        let effective_years = self.recency.sum().powi(2) / self.recency.norm_squared();
        (effective_years * (years - 2.0) / years).max(FEWEST)
    }
}

/// The least amount that lifts every cost to [`LOWEST_SHARE`] of those around it.
fn offset(costs: &DVector<f64>) -> f64 {
    if costs.amax() == 0.0 {
        return 1.0;
    }
    let mut offset: f64 = 0.0;
    for (row, cost) in costs.iter().enumerate() {
        let around = row.saturating_sub(NEIGHBOURS)..costs.len().min(row + NEIGHBOURS + 1);
        offset = offset.max(LOWEST_SHARE * costs.rows_range(around).abs().mean() - cost);
    }
    offset
}

/// A straight line through positive costs, by their relative errors. Steady growth through the same
/// costs gives the weights, and a floor that keeps the line above zero.
fn levels(costs: &DVector<f64>, years_elapsed: &DVector<f64>) -> Option<DVector<f64>> {
    let design =
        DMatrix::from_fn(costs.len(), 2, |row, power| years_elapsed[row].powi(power as i32));
    let growth = LeastSquares::fit(&design, &costs.map(f64::ln)).ok()?;
    let curve: DVector<f64> = years_elapsed.map(|elapsed| growth.predict(&[1.0, elapsed]).exp());
    let relative = |row: usize, _: usize, value: f64| -> f64 { value / curve[row] };
    let line =
        LeastSquares::fit(&design.map_with_location(relative), &costs.map_with_location(relative))
            .ok()?;
    Some(
        years_elapsed.zip_map(&curve, |elapsed: f64, level: f64| {
            line.predict(&[1.0, elapsed]).max(0.5 * level)
        }),
    )
}
