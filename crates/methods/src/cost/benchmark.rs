//! The simple forecasts that the outlook must beat, each with the distribution that belongs to it.

use nalgebra::{DMatrix, DVector};

use super::predictive::{Margin, t_quantiles};
use super::record::MOVING_AVERAGE_YEARS;
use super::{Distribution, Record, Target, Yearly};
use crate::numerics::least_squares::LeastSquares;
use crate::numerics::sample;

/// A forecast that anyone can make in a spreadsheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Benchmark {
    /// The mean of the last ten known years.
    MovingAverage,
    /// A least-squares line through all the known years.
    Trend,
}

impl Benchmark {
    /// The forecast of the total, as the sum of each region's.
    pub fn point(self, record: &Record, target: Target) -> Option<f64> {
        let mut total = 0.0;
        for region in &record.regions {
            total += match self {
                Self::MovingAverage => region.moving_average(target.last_known_year)?,
                Self::Trend => self.fit(&region.costs, target)?.coefficients[0],
            };
        }
        Some(total)
    }

    /// The textbook prediction distribution about that point: Student's t with the scale
    /// s·√(1 + h), where s is the standard error of the known totals about the mean or the line,
    /// and h the leverage of the year. It stops at zero where the outlook's does.
    ///
    /// `None` if too few years have a total to give a spread.
    pub fn distribution(self, record: &Record, target: Target) -> Option<Distribution> {
        let known = record.until(target.last_known_year);
        let fit = self.fit(&known.totals(), target)?;
        let row = &[1.0, 0.0][..fit.coefficients.len()];
        let scale = (fit.residual_variance() * (1.0 + fit.leverage(row))).sqrt();
        let centre = self.point(&known, target)?;
        let floor = known.regions.iter().map(|region| region.least_possible_cost()).sum();
        let quantiles = t_quantiles(fit.degrees_of_freedom() as f64)?;
        let costs = quantiles.iter().map(|t| (centre + scale * t).clamp(floor, f64::INFINITY));
        let margin = Margin::Curve(costs.collect());
        margin.is_finite().then(|| margin.distribution())
    }

    /// The fit whose first coefficient is the forecast.
    fn fit(self, costs: &Yearly, target: Target) -> Option<LeastSquares> {
        let (first_year, terms) = match self {
            Self::MovingAverage => (target.last_known_year - MOVING_AVERAGE_YEARS + 1, 1),
            Self::Trend => (i32::MIN, 2),
        };
        let known = costs.range(first_year..=target.last_known_year);
        let (offsets, costs): (Vec<f64>, Vec<f64>) =
            known.map(|(year, &cost)| (f64::from(year - target.year), cost)).unzip();
        let design =
            DMatrix::from_fn(costs.len(), terms, |row, power| offsets[row].powi(power as i32));
        LeastSquares::fit(&design, &DVector::from_vec(costs)).ok()
    }
}

/// What recent years cost: all that there is to go on where the outlook has no skill.
#[derive(Clone, Debug, PartialEq)]
pub struct UsualCosts {
    ascending: Vec<f64>,
}

impl UsualCosts {
    /// The last ten totals up to `last_year`, or as many as there are. `None` with fewer than two.
    pub fn new(record: &Record, last_year: i32) -> Option<Self> {
        let totals = record.totals();
        let recent = totals.range(..=last_year).rev().take(MOVING_AVERAGE_YEARS as usize);
        let ascending = sample::sorted(recent.map(|(_, &total)| total));
        (ascending.len() > 1).then_some(Self { ascending })
    }

    /// The totals, from the least to the greatest.
    pub fn totals(&self) -> &[f64] {
        &self.ascending
    }

    /// The least and the greatest.
    pub fn range(&self) -> (f64, f64) {
        (self.ascending[0], self.ascending[self.ascending.len() - 1])
    }

    /// In how many of the years a budget would have been enough.
    pub fn years_within(&self, budget: f64) -> usize {
        self.ascending.partition_point(|&total| total <= budget)
    }
}
